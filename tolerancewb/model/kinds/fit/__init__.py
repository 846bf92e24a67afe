# SPDX-License-Identifier: LGPL-2.1-or-later
"""A fit between two stored sizes, with the clearance or the load that is required of it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import ClassVar

from tolerancewb.engine.results import FitResult
from tolerancewb.engine.sizes.single_limit import StatedLimits
from tolerancewb.engine.sizes.specs import with_envelope
from tolerancewb.engine.status import FITS, Finding
from tolerancewb.model.handlers import Highlight, KindHandler, Scope
from tolerancewb.model.kinds.fit.checking import (
    judged,
    mating_notes,
    near_miss_notes,
    seizing_notes,
)
from tolerancewb.model.kinds.fit.declared import DeclaredFit, all_fits, require_ring_kept, seat_kind
from tolerancewb.model.objects import StoredObject
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.schema import INPUT, REQUIREMENT, STATE, Kind, pointer


class FitHandler(KindHandler[DeclaredFit]):
    properties: ClassVar = {
        Kind.FIT: [
            *STATE,
            *REQUIREMENT,
            *pointer("Hole", "LinkGlobal", "The size of the hole"),
            *pointer("Shaft", "LinkGlobal", "The size of the shaft"),
            ("SameSize", "Bool", INPUT, "Whether hole and shaft must have one nominal size"),
            ("Duty", "String", INPUT, "What it was chosen for. Empty it to stop checking that"),
        ],
    }
    icon = "AttachFit"
    scope = Scope.NEIGHBOURS
    topic = FITS
    has_conditions = True
    follows_its_sides = True

    def read(self, model: ToleranceModel) -> list[DeclaredFit]:
        return all_fits(model)

    def judge(self, model: ToleranceModel, declared: DeclaredFit) -> FitResult:
        return judged(model, declared)

    def notes(self, model: ToleranceModel) -> Iterator[Finding]:
        yield from mating_notes(model)
        yield from seizing_notes(judged(model, fit) for fit in all_fits(model))
        yield from near_miss_notes(model)

    def show(self, model: ToleranceModel, declared: DeclaredFit) -> None:
        result, fit = self.judge(model, declared), declared.fit
        if designation := _designation(declared):
            store.relabel(declared.obj, designation, f"{result.hole_part}, {result.shaft_part}")
        store.update(
            declared.obj,
            Minimum=fit.min_clearance if fit else 0.0,
            Maximum=fit.max_clearance if fit else 0.0,
        )

    def highlights(self, model: ToleranceModel, declared: DeclaredFit) -> Iterator[Highlight]:
        hole, shaft, text = declared.hole, declared.shaft, _designation(declared)
        yield from shaft.highlight() if shaft else ()
        yield from hole.highlight(text and with_envelope(text, hole.envelope)) if hole else ()

    def bought_in(self, model: ToleranceModel) -> Iterator[StoredObject]:
        for fit in all_fits(model):
            kind = seat_kind(fit)
            if kind and (ring := fit.hole if kind == "shaft" else fit.shaft):
                yield ring.obj

    def require_size_kept(self, model: ToleranceModel, size: Measure, limits: StatedLimits) -> None:
        require_ring_kept(model, size, limits)


def _designation(declared: DeclaredFit) -> str:
    hole = declared.hole.measure if declared.hole else None
    return f"{hole.prefix}{declared.fit}" if hole and declared.fit else ""


HANDLER = FitHandler()
