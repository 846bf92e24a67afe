# SPDX-License-Identifier: LGPL-2.1-or-later
"""The holes and shafts of a model, and which of them mate, as plain values."""

from __future__ import annotations

from typing import Any

from tolerancewb.engine.errors import ModelError
from tolerancewb.model.assembly.pairing import Pair, seats
from tolerancewb.model.objects import as_sentence
from tolerancewb.model.shapes.failures import broken_helpers, failed_parts
from tolerancewb.model.snapshot import ToleranceModel


def scan(model: ToleranceModel) -> dict[str, list[dict[str, Any]]]:
    """Return what ``tolerancewb scan --json`` prints. Each occurrence of a part is listed."""
    for failed in failed_parts(model.doc):
        raise ModelError(as_sentence(failed))
    notes = [note.to_dict() for note in broken_helpers(model.doc)]
    return {
        "features": [
            {
                "part": seat.instance.label,
                "kind": seat.feature.side.value,
                "diameter": seat.diameter,
            }
            for seat in seats(model.instances)
        ],
        "fits": [{**_parts(pair), "diameter": pair.diameter} for pair in model.pairs],
        "clearance_pairs": [_unequal(pair) for pair in model.clearance_pairs],
        "near_misses": [{**_unequal(miss), "reason": miss.reason} for miss in model.near_misses],
        **({"notes": notes} if notes else {}),
    }


def _parts(pair: Pair) -> dict[str, Any]:
    return {"hole_part": pair.inner.instance.label, "shaft_part": pair.outer.instance.label}


def _unequal(pair: Pair) -> dict[str, Any]:
    sizes = {"hole_diameter": pair.inner.diameter, "shaft_diameter": pair.outer.diameter}
    return {**_parts(pair), **sizes}
