# SPDX-License-Identifier: LGPL-2.1-or-later
"""Recognise a face by where it comes from, and let geometry confirm that."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cached_property

from tolerancewb.model.objects import ShapeObject
from tolerancewb.model.references.lineage.sketches import CurveMatch, Profile
from tolerancewb.model.references.lineage.sources import BLEND, CAP, SIDE, FaceSource
from tolerancewb.model.references.lineage.tracing import Lineage, lineage_of
from tolerancewb.model.references.recognition import by_geometry
from tolerancewb.model.references.recognition.forms import Form
from tolerancewb.model.references.recognition.pieces import choose_blend, choose_piece
from tolerancewb.model.references.recognition.signature import Signature
from tolerancewb.model.shapes.geometry import Surface

_LEAST_COSINE = 0.1
"""Between a side's normals before and after an edit: it may turn by less than a right angle."""


def matcher(source: FaceSource, lineage: Lineage) -> Callable[[FaceSource], bool]:
    """Return a test of whether a source of the part as it is now is a remembered one."""
    places = {each.place for each in _traced(source, lineage)}

    def is_same(now: FaceSource) -> bool:
        if not _has_same_role(source, now):
            return False
        return not source.curves or any(curve.place in places for curve in now.curves)

    return is_same


def faces_from(source: FaceSource, kind: str, lineage: Lineage) -> list[Surface]:
    """Return the faces of one kind that a remembered source makes now."""
    is_same, made = matcher(source, lineage), lineage.made_by(source.step, kind, source.copies)
    if source.curves:
        key = _by_curve, source.step, kind, source.copies
        rows = lineage.derived.value(key, lambda: _by_curve(made, lineage))
        found = {row for each in _traced(source, lineage) for row in rows.get(each.place, ())}
        made = [made[row] for row in sorted(found)]
    return [face for face in made if any(map(is_same, lineage.of(face)))]


def _by_curve(faces: Sequence[Surface], lineage: Lineage) -> dict[int | None, list[int]]:
    """Return the indices of the faces that stand on each sketch curve."""
    found = defaultdict[int | None, list[int]](list)
    for row, face in enumerate(faces):
        for curve in (curve for source in lineage.of(face) for curve in source.curves):
            found[curve.place].append(row)
    return found


def may_return(signature: Signature, lineage: Lineage) -> bool:
    """Whether a missing face's source is still there, only covered, suppressed or not repeated."""
    if any(faces_from(each, signature.form.kind, lineage) for each in signature.sources):
        return False  # geometry disagreed
    return any(
        each.role and all(found.is_sure for found in _traced(each, lineage))
        for each in signature.sources
    )


class Search:
    """The search for one remembered face."""

    def __init__(self, signature: Signature, part: ShapeObject, linked: Surface | None) -> None:
        self.signature, self.part, self.linked = signature, part, linked
        self.lineage, self.old = lineage_of(part), signature.form

    def result(self) -> Surface | None:
        """Return the face, or ``None`` if it is gone or its source and its geometry disagree."""
        made = {
            source: faces
            for source in self.signature.sources
            if (faces := faces_from(source, self.old.kind, self.lineage))
        }
        if not made:
            return self._drawn_again()
        found = self._among(made)
        if found is None:
            return None
        own = [source for source, faces in made.items() if found in faces]
        if not (self.old.may_become(Form.of(found)) or any(map(self._is_certain, own))):
            return None
        return found if any(self._is_confirmed(source, found) for source in own) else None

    @cached_property
    def _by_geometry(self) -> Surface | None:
        return by_geometry.find(self.signature, self.part, self.linked)

    def _among(self, made: dict[FaceSource, list[Surface]]) -> Surface | None:
        (source, first), *_ = made.items()
        faces = [face for face in first if all(face in others for others in made.values())]
        if (
            not faces
        ):  # faces that were merged have parted: a top that has lost a flush boss is still whole
            parted = {face for faces in made.values() for face in faces if face.kind == "plane"}
            return _only([face for face in parted if self.old.has_extent_of(face)])
        tests = [matcher(each, self.lineage) for each in self.signature.piece.neighbours]
        if source.role == BLEND:
            found = choose_blend(faces, tests, self.lineage)
            return found or self._if_in_place(self._by_geometry, faces)
        if source.role:
            return choose_piece(self.signature, faces, tests, self.lineage)
        alike = [face for face in faces if self.old.is_freeform or self.old.points_like(face)]
        if len(alike) == self.signature.piece.among == 1 and not self.old.is_freeform:
            return alike[0]
        return self._by_geometry if self._by_geometry in alike else None

    def _is_certain(self, source: FaceSource) -> bool:
        """Whether a source names its face so surely that a cone may have any new angle."""
        if source.role == SIDE:
            return any(each.is_sure for each in _traced(source, self.lineage))
        return source.role == BLEND

    def _is_confirmed(self, source: FaceSource, face: Surface) -> bool:
        """Where curves came or went, a number may have passed to another curve."""
        if not source.curves or source.role.startswith(CAP):
            return True
        (curve,) = _traced(source, self.lineage)
        if curve.is_sure or not source.curves[0].beside:
            return True
        rival, new = self._by_geometry, Form.of(face)
        if rival is face:
            return True
        if not self.old.touches(new):  # a number is only handed on to a curve that shares an end
            return rival is None or not self.old.is_twin(rival) or curve.keeps_neighbours
        is_plain = self.old.kind == "plane" and self.signature.wall is None
        is_intact = self.old.kind != "plane" and self.old.congruent(new)
        return rival is None and (curve.keeps_neighbours or is_plain or is_intact)

    def _drawn_again(self) -> Surface | None:
        """Return the face that stands in for one whose source is gone, or cannot be traced."""
        face = self._by_geometry
        if face is None:
            return None
        pairs = ((old, now) for old in self.signature.sources for now in self.lineage.of(face))
        return face if any(self._replaces(old, now, face) for old, now in pairs) else None

    def _replaces(self, old: FaceSource, now: FaceSource, face: Surface) -> bool:
        is_in_place = self.old.has_extent_of(face)
        if not (old.role and now.role):
            return is_in_place
        if (old.step, old.copies) != (now.step, now.copies):
            return False
        sketch = self.lineage.sketch_of(old.step)
        if old.sketch is None or sketch is None:
            return old.sketch is now.sketch  # an imported solid was replaced by its next revision
        if old.role != now.role:
            return False
        if old.sketch.owner != sketch.state.owner:
            return is_in_place
        if old.role.startswith(CAP):
            return self._is_only_cap(now) and self.old.lies_over(Form.of(face))
        if sketch.find(old.curves[0], old.sketch).place is not None:
            return False  # its own curve is still there, and makes another face or none
        if not sketch.may_replace(now.curves[0].place, old.curves[0], old.sketch):
            return False
        is_turned = self.old.kind != "plane" or self.signature.wall is not None
        is_shifted = (
            is_turned and self.old.congruent(new := Form.of(face)) and self.old.in_line(new)
        )
        is_redrawn = is_shifted and sketch.lost_neighbours(old.curves[0], old.sketch)
        return is_redrawn or self.old.is_twin(face)

    def _is_only_cap(self, now: FaceSource) -> bool:
        made = self.lineage.made_by(now.step, self.old.kind, now.copies)
        caps = {
            each for face in made for each in self.lineage.of(face) if _has_same_role(now, each)
        }
        return len(caps) == 1

    def _if_in_place(self, face: Surface | None, faces: Sequence[Surface]) -> Surface | None:
        if face is None or face not in faces:
            return None
        return face if self.old.is_freeform or self.old.trimmed(Form.of(face)) else None


def _traced(source: FaceSource, lineage: Lineage) -> list[CurveMatch]:
    """Return what became of each curve of a source."""
    if source.sketch is None:
        return []
    sketch: Profile | None = lineage.sketch_of(source.step)
    if sketch is None:  # its step is suppressed, beyond the tip or deleted
        return []
    if sketch.state.owner != source.sketch.owner:
        return [CurveMatch(None)] * len(source.curves)
    return [sketch.find(curve, source.sketch) for curve in source.curves]


def _has_same_role(old: FaceSource, now: FaceSource) -> bool:
    """A shoulder that faces the other way is another one, though its line is the same."""
    cosine = sum(a * b for a, b in zip(old.facing, now.facing, strict=False))
    return (
        (old.step, old.role, old.copies) == (now.step, now.role, now.copies)
        and (not old.facing or cosine > _LEAST_COSINE)
        and (old.mapped == now.mapped or not (old.mapped and now.mapped))
    )


def _only(faces: Sequence[Surface]) -> Surface | None:
    return faces[0] if len(faces) == 1 else None
