# SPDX-License-Identifier: LGPL-2.1-or-later
"""The base of panels that work on a hole and its shaft."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.gui.panels.picking import PickingPanel, faces_of, sides_of
from tolerancewb.gui.qt import translate
from tolerancewb.gui.widgets.picker import armed
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.assembly.picks import pick_cone
from tolerancewb.model.kinds.fit.edits import measure_mates
from tolerancewb.model.kinds.size import edits
from tolerancewb.model.objects import Document, StoredObject
from tolerancewb.model.shapes.measures import Measure


class MatesPanel(PickingPanel):
    """Takes the faces in either order, and finds the second itself if only one part mates."""

    def __init__(
        self, doc: Document, title: str, icon: str, stored: StoredObject | None = None
    ) -> None:
        labels = [translate("Tolerance", "Hole"), translate("Tolerance", "Shaft")]
        super().__init__(doc, title, icon, labels, stored)

    def stored_faces(self) -> list[Face | None]:
        sizes = sides_of(self.model, self.stored) if self.stored else []
        return [next(iter(faces_of(self.model, size)), None) for size in sizes]

    def place(self, face: Face) -> None:
        found = _measured(face)
        if found is None:
            if side := cone_side(face):
                self.fields[side is Side.SHAFT].button.setChecked(True)
            super().place(face)
            return
        inner = found.side is Side.HOLE
        if found.rivals:  # a wall of both a slot and a tab goes where the user points
            inner = inner and armed(self.fields) is self.fields[0]
        own, other = self.fields if inner else self.fields[::-1]
        own.set_face(face)
        other.button.setChecked(True)
        if other.face() is None:
            other.set_face(self._only_mate(found))

    def place_all(self, faces: Sequence[Face | None]) -> None:
        swap = _are_mates(faces[::-1]) and not _are_mates(faces)
        sides = [cone_side(face) for face in faces]
        swap = swap or (sides[:1] == [Side.SHAFT] and Side.SHAFT not in sides[1:])
        super().place_all(faces[::-1] if swap else faces)

    def _only_mate(self, found: Measure) -> Face | None:
        mates = {
            other.measure.key: face
            for pair in (*self.model.pairs, *self.model.clearance_pairs)
            for own, other, face in (
                (pair.inner, pair.outer, pair.shaft),
                (pair.outer, pair.inner, pair.hole),
            )
            if own.measure.is_same(found)
        }
        return next(iter(mates.values())) if len(mates) == 1 else None


def cone_side(face: Face | None) -> Side | None:
    """Say whether a face is an inner or an outer cone, if it is either."""
    with suppress(ToleranceError):
        return pick_cone(face)[1].side if face else None
    return None


def _measured(face: Face | None) -> Measure | None:
    with suppress(ToleranceError):
        return edits.measure_faces(face) if face else None
    return None


def _are_mates(faces: Sequence[Face | None]) -> bool:
    picked = [face for face in faces if face]
    with suppress(ToleranceError):
        return len(picked) == 2 and bool(measure_mates(*picked))
    return False
