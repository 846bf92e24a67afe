# SPDX-License-Identifier: LGPL-2.1-or-later
"""The stored form of links that are typed rather than found in the model."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from tolerancewb.engine.chains import building
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.convention import plain
from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.limits import Limits

_DEVIATIONS = ("nominal", "upper", "lower")


def to_text(links: Sequence[Link]) -> str:
    """Return the stored form."""
    return json.dumps(list(map(_row, links))) if links else ""


def from_text(text: str) -> tuple[Link, ...]:
    """Read the stored form."""
    try:
        return tuple(map(_link, json.loads(text or "[]")))
    except (ValueError, KeyError, TypeError, AttributeError):
        raise ModelError(Message("Its typed links are damaged")) from None


def _row(link: Link) -> dict[str, Any]:
    size, process = link.size, link.distribution
    return {
        "name": link.name,
        "size": str(size) if size.tolerance_class else None,
        **{name: plain(getattr(size, f"{name}_mm")) for name in _DEVIATIONS},
        "direction": plain(link.sensitivity),
        "distribution": process.shape.value,
        "cpk": process.cpk,
        "shift": process.shift,
        "measurements": process.measurements_mm,
        "fixed": link.fixed,
        "side": link.side and link.side.value,
        "cost": link.cost,
        "expansion": link.expansion,
        "temperature_rise": link.temperature_rise,
    }


def _link(row: dict[str, Any]) -> Link:
    nominal, upper, lower = (exact(row.pop(name)) for name in _DEVIATIONS)
    size = Limits(nominal, upper, lower)
    process = building.process(*map(row.pop, ("distribution", "cpk", "shift", "measurements")))
    designation = row.pop("size")
    made = building.link(size=designation or "±0", **row)
    same = (made.size.upper_mm, made.size.lower_mm) == (size.upper_mm, size.lower_mm)
    return replace(made, size=made.size if designation and same else size, distribution=process)
