# SPDX-License-Identifier: LGPL-2.1-or-later
"""The fastener that a user states for the holes of two parts."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol, cast

from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.geometric.fasteners import Fastener
from tolerancewb.engine.messages import NOTHING, Message
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.model.assembly.pairing import Seat
from tolerancewb.model.kinds.bolt_pattern.alignment import AlignedPair
from tolerancewb.model.kinds.bolt_pattern.joints import StatedFastener
from tolerancewb.model.objects import ShapeObject, StoredObject
from tolerancewb.model.references.reference import references
from tolerancewb.model.shapes.geometry import SAME_SIZE_MM, Cylinder
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.store import Kind


class StoredBolts(StoredObject, Protocol):
    """A ``BoltPattern``."""

    Fixed: bool


@dataclass(frozen=True, eq=False)
class DeclaredBolts:
    """A stored bolt pattern. It covers all the holes of those two sizes between its two parts."""

    obj: StoredBolts | None
    """``None`` for one that is only planned."""
    ends: tuple[tuple[ShapeObject, Cylinder], ...] = ()
    stated: StatedFastener | None = None
    problem: Message = NOTHING

    def has(self, seat: Seat, end: int) -> bool:
        """Whether a hole is like the first or the second one."""
        part, hole = self.ends[end]
        return (
            seat.instance.part is part
            and seat.feature.side is Side.HOLE
            and abs(seat.feature.diameter - hole.diameter) <= SAME_SIZE_MM
        )

    def covering(self, found: AlignedPair) -> AlignedPair | None:
        """Return an aligned pair in the order of these ends, if it is one of this pattern's."""
        for hole, mate in ((found.hole, found.mate), (found.mate, found.hole)):
            if self.ends and self.has(hole, 0) and self.has(mate, 1):
                return AlignedPair(hole, mate, found.shaft)
        return None


def read_bolts(model: ToleranceModel) -> list[DeclaredBolts]:
    """Resolve the bolt patterns of a model's documents."""
    found = [_read(model, obj) for obj in cast("list[StoredBolts]", model.stored(Kind.BOLTS))]
    return [
        each
        for each in found
        if each.obj and all(model.concerns(each.obj, part) for part, _ in each.ends)
    ]


def require_hole(part: ShapeObject, feature: object) -> tuple[ShapeObject, Cylinder]:
    """Return a part and its hole, or refuse any other face."""
    if not (isinstance(feature, Cylinder) and feature.side is Side.HOLE and feature.is_full):
        raise ModelError(
            Message("A bolt pattern joins two holes, and the face of {} is none", part.Label)
        )
    return part, feature


def _read(model: ToleranceModel, obj: StoredBolts) -> DeclaredBolts:
    ends: tuple[tuple[ShapeObject, Cylinder], ...] = ()
    try:
        ends = tuple(require_hole(*end.read(model.instances)) for end in references(obj))
        return DeclaredBolts(obj, ends, StatedFastener(Fastener.read(obj.Designation), obj.Fixed))
    except ToleranceError as error:
        return DeclaredBolts(obj, ends, problem=error.message)
