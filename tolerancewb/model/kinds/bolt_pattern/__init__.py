# SPDX-License-Identifier: LGPL-2.1-or-later
"""Patterns of bolts or pins between two parts, and whether they always assemble."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import ClassVar

from tolerancewb.engine.geometric.fasteners import PatternResult
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import PATTERNS, Finding
from tolerancewb.model.assembly.pairing import Seat
from tolerancewb.model.handlers import Highlight, KindHandler, Scope, disagreements
from tolerancewb.model.kinds.bolt_pattern.declared import read_bolts
from tolerancewb.model.kinds.bolt_pattern.patterns import PatternCheck, check_patterns
from tolerancewb.model.objects import ShapeObject, StoredObject, finding
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.snapshot import ToleranceModel, per_model
from tolerancewb.model.storage import store
from tolerancewb.model.storage.schema import INPUT, STATE, TWO_PLACED_FACES, Kind


@dataclass(frozen=True, eq=False)
class DeclaredPattern:
    """A pattern whose fastener is stated, or one that was found by its position tolerances."""

    obj: StoredObject | None
    result: PatternResult
    seats: Sequence[Seat]


class BoltPatternHandler(KindHandler[DeclaredPattern]):
    properties: ClassVar = {
        Kind.BOLTS: [
            *STATE,
            *TWO_PLACED_FACES,
            ("Designation", "String", INPUT, "The fastener, such as M6 or 6m6"),
            ("Fixed", "Bool", INPUT, "Whether it is screwed or pressed into the second hole"),
        ],
    }
    icon = "BoltPattern"
    scope = Scope.PARTS
    topic = PATTERNS
    has_conditions = True

    def read(self, model: ToleranceModel) -> list[DeclaredPattern]:
        found = _patterns(model)
        owners = {result.owner: obj for obj, result in found.stored if obj}
        return [
            DeclaredPattern(owners.get(result.owner), result, found.seats.get(result, ()))
            for result in found.results
        ]

    def judge(self, model: ToleranceModel, declared: DeclaredPattern) -> PatternResult:
        return declared.result

    def problems(self, model: ToleranceModel) -> Iterator[Finding]:
        for first, other in disagreements(_bolted_holes(model), ("Designation", "Fixed")):
            yield finding(
                other, Message("{} gives the same holes another fastener. Delete one", first.Label)
            )

    def notes(self, model: ToleranceModel) -> tuple[Finding, ...]:
        return _patterns(model).notes

    def other_parts(self, model: ToleranceModel, declared: DeclaredPattern) -> list[ShapeObject]:
        return _round_parts(model)

    def other_inputs(self, model: ToleranceModel) -> list[ShapeObject]:
        return _round_parts(model)

    def show(self, model: ToleranceModel, declared: DeclaredPattern) -> None:
        obj, result = declared.obj, declared.result
        if obj and result.count:
            store.relabel(obj, f"{result.count}× {obj.Designation}", ", ".join(result.parts))

    def highlights(self, model: ToleranceModel, declared: DeclaredPattern) -> list[Highlight]:
        return [
            Highlight(seat.instance.part, (seat.feature,), instance=seat.instance)
            for seat in declared.seats
        ]


@per_model
def _patterns(model: ToleranceModel) -> PatternCheck:
    return check_patterns(model)


def _round_parts(model: ToleranceModel) -> list[ShapeObject]:
    """Return the parts that have a hole or a shaft. Any of them may lie on a bolt's axis."""
    return model.parts.readings.value(
        _round_parts,
        lambda: [part for part in model.parts.by_part if geometry_of(part).cylinders],
    )


def _bolted_holes(model: ToleranceModel) -> Iterator[tuple[Hashable, StoredObject]]:
    for bolts in read_bolts(model):
        if bolts.obj and bolts.ends:
            holes = frozenset((part, round(hole.diameter, 3)) for part, hole in bolts.ends)
            yield (bolts.obj.Document, holes), bolts.obj


HANDLER = BoltPatternHandler()
