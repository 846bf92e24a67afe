# SPDX-License-Identifier: LGPL-2.1-or-later
"""The fastener that a user states for the holes of two parts."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.geometric.fasteners import Fastener
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.model.assembly.pairing import Seat
from tolerancewb.model.kinds.bolt_pattern.joints import Stated
from tolerancewb.model.kinds.bolt_pattern.stacks import Meeting
from tolerancewb.model.objects import ShapeObject, StoredObject
from tolerancewb.model.references.reference import references
from tolerancewb.model.shapes.geometry import SAME_SIZE_MM, Cylinder
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind


@dataclass(frozen=True, eq=False)
class Bolts:
    """A stored bolt pattern. It covers all the holes of those two sizes between its two parts."""

    obj: StoredObject
    ends: tuple[tuple[Any, Cylinder], ...] = ()
    stated: Stated | None = None
    problem: str = ""

    def has(self, seat: Seat, end: int) -> bool:
        """Whether a hole is like the first or the second one."""
        part, hole = self.ends[end]
        return (
            seat.instance.part is part
            and seat.feature.side is Side.HOLE
            and abs(seat.feature.diameter - hole.diameter) <= SAME_SIZE_MM
        )

    def covering(self, found: Meeting) -> Meeting | None:
        """Return a meeting in the order of these ends, if it is one of this pattern's."""
        for hole, mate in ((found.hole, found.mate), (found.mate, found.hole)):
            if self.ends and self.has(hole, 0) and self.has(mate, 1):
                return Meeting(hole, mate, found.shaft)
        return None


def read_bolts(model: ToleranceModel) -> list[Bolts]:
    """Resolve the bolt patterns of a model's documents."""
    found = [_read(model, o) for doc in model.documents for o in store.stored(doc, Kind.BOLTS)]
    shown = {instance.part for instance in model.instances} if found else set()
    return [
        each
        for each in found
        if each.obj.Document is model.doc or all(part in shown for part, _ in each.ends)
    ]


def require_hole(part: ShapeObject, feature: object) -> tuple[Any, Cylinder]:
    """Return a part and its hole, or refuse any other face."""
    if not (isinstance(feature, Cylinder) and feature.side is Side.HOLE and feature.is_full):
        raise ModelError(
            Message("A bolt pattern joins two holes, and the face of {} is none", part.Label)
        )
    return part, feature


def _read(model: ToleranceModel, obj: StoredObject) -> Bolts:
    ends: tuple[tuple[Any, Cylinder], ...] = ()
    try:
        ends = tuple(require_hole(*end.read(model.instances)) for end in references(obj))
        return Bolts(obj, ends, Stated(Fastener.read(obj.Designation), obj.Fixed))
    except ToleranceError as error:
        return Bolts(obj, ends, problem=str(error))
