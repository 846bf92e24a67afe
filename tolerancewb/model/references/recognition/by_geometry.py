# SPDX-License-Identifier: LGPL-2.1-or-later
"""Recognise a face by its size and place among the like faces of its modelling step.

This decides alone where a face has no history, and is a second opinion where curves were added to
its sketch or deleted from it.
"""

from __future__ import annotations

from tolerancewb.model.objects import ShapeObject
from tolerancewb.model.references.lineage.tracing import lineage_of
from tolerancewb.model.references.recognition import freeforms
from tolerancewb.model.references.recognition.candidates import (
    Candidate,
    SortedCandidates,
    candidate_faces,
    only,
)
from tolerancewb.model.references.recognition.cylinders import find_round
from tolerancewb.model.references.recognition.flats import find_flat, wall_of
from tolerancewb.model.references.recognition.forms import Form
from tolerancewb.model.references.recognition.signature import Signature
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.geometry import Surface
from tolerancewb.model.shapes.history import identity, object_of


def find(signature: Signature, part: ShapeObject, linked: Surface | None) -> Surface | None:
    """Return the face that looks like a signature's, or ``None`` when in any doubt.

    ``linked`` is the face that FreeCAD's own link names now.
    """
    old = signature.form
    if old.is_freeform:
        return freeforms.recognise(signature, part, linked)
    if signature.was_lost:
        return _restored(signature, part, signature.step)
    if geometry_of(part).layout != signature.layout:
        linked = None
    if linked and old.is_twin(linked):
        return linked
    found = _among(signature, part, signature.step) or _remade(signature, part)
    if found is None or not old.may_become(found.form):
        return None
    # While the faces keep their kinds and their order, a link rarely slips.
    rival = linked if linked is not found.feature else None
    is_disputed = (
        rival and old.points_like(rival) and Form.of(rival).checksums not in signature.siblings
    )
    return None if is_disputed and not signature.sources else found.feature


def counterpart(signature: Signature, part: ShapeObject) -> Surface | None:
    """Return the feature of another part that stands for this one, or ``None`` in any doubt."""
    if signature.form.is_freeform:
        return freeforms.twin(signature.form, part)
    old = signature.form
    if signature.was_lost:
        return _restored(signature, part, None)
    if signature.step:  # its siblings say nothing about a whole part
        siblings = candidate_faces(old, part, None)
        found = only([each for each in siblings if old.identical(each.form)]) or only(
            [each for each in siblings if old.trimmed(each.form) and old.span == each.form.span]
        )
    else:
        found = _among(signature, part, None)
    return found.feature if found and old.may_become(found.form) else None


def makes_its_kind(signature: Signature, part: ShapeObject) -> bool:
    """Whether the step that made a face still makes any like it."""
    form, step = signature.form, signature.step
    return bool(
        freeforms.sibling_checksums(part, step)
        if form.is_freeform
        else candidate_faces(form, part, step)
    )


def siblings_now(signature: Signature, part: ShapeObject, step: str | None) -> SortedCandidates:
    """Return the faces to compare with. A sketch circle needs none but those on its own axis."""
    is_drawn = signature.form.kind != "plane" and any(each.curves for each in signature.sources)
    return candidate_faces(signature.form, part, step, in_line=is_drawn and bool(signature.step))


def face_count(part: ShapeObject, step: str | None) -> int:
    """Return how many holes, shafts and flat faces a step made; with ``None``, all steps."""
    features, lineage = geometry_of(part).features, lineage_of(part)
    return len(features) if step is None else lineage.counts[step]


def _restored(signature: Signature, part: ShapeObject, step: str | None) -> Surface | None:
    """Take a missed feature back only when it, all its siblings and its wall are as they were."""
    siblings = siblings_now(signature, part, step)
    if sorted(each.checksums for each in siblings) != sorted(signature.siblings):
        return None
    if signature.wall:
        wall = wall_of(signature.form, part)
        if wall is None or not signature.wall.form.identical(Form.of(wall)):
            return None
    return next((each.feature for each in siblings if signature.form.identical(each.form)), None)


def _among(signature: Signature, part: ShapeObject, step: str | None) -> Candidate | None:
    """Find a feature among those that a step made; with ``None``, that any step made."""
    if signature.form.checksums not in signature.siblings:
        return None
    siblings: list[Candidate] = siblings_now(signature, part, step)
    if signature.form.kind == "plane":
        return _shoulder(signature, part, step, siblings)
    if (
        signature.circle_number
        and step
        and (drawn := _on_circle(signature, part, siblings)) is not None
    ):
        alone = (
            sum(checksums.line == signature.form.checksums.line for checksums in signature.siblings)
            == 1
        )
        if alone and len(drawn) == 1:
            return drawn[0]
        siblings = drawn or [each for each in siblings if signature.form.identical(each.form)]
    return find_round(signature, siblings)


def _on_circle(
    signature: Signature, part: ShapeObject, siblings: list[Candidate]
) -> list[Candidate] | None:
    """Return those that stand on the sketch circle; ``None`` if circles have no numbers here."""
    lineage = lineage_of(part)
    numbers = {
        each: {curve.number for source in lineage.of(each.feature) for curve in source.curves}
        for each in siblings
    }
    if not any(map(any, numbers.values())):
        return None
    return [each for each in siblings if signature.circle_number in numbers[each]]


def _shoulder(
    signature: Signature, part: ShapeObject, step: str | None, siblings: list[Candidate]
) -> Candidate | None:
    """Find a flat face by the cylinder that it belongs to, if it has one."""
    old, found = signature.form, find_flat(signature, siblings, face_count(part, step))
    is_end = old.checksums == signature.siblings[-1] and siblings[-1:] == [found]
    if signature.wall is None:
        is_stacked = sum(each.line == old.checksums.line for each in signature.siblings) > 1
        is_alike = found and (old.level(found.form) or old.congruent(found.form))
        return found if is_end or is_alike or not is_stacked else None
    wall = _among(signature.wall, part, None if step is None else signature.wall.step)
    own = [
        each
        for each in siblings
        if wall
        and each.form.is_coaxial(wall.form)
        and each.form.distance_to(wall.form) * old.distance_to(signature.wall.form) > 0
        and wall_of(each.form, part) is wall.feature
    ]
    if own or found is None:
        return only(own)
    return found if is_end or (old.trimmed(found.form) and not wall_of(found.form, part)) else None


def _remade(signature: Signature, part: ShapeObject) -> Candidate | None:
    """Find the very same face when another step makes it now, as after copying or reordering."""
    old, step = signature.form, signature.step
    is_same_part = signature.part == identity(part)
    if step and is_same_part and (not object_of(part.Document, step) or face_count(part, step)):
        return None  # another step may have put an equal face in its place
    others = [each for each in candidate_faces(old, part, None) if each.step != step]
    found = only([each for each in others if old.identical(each.form)])
    if found is None and not is_same_part:
        kept = [each for each in others if each.checksums[1:] == old.checksums[1:]]
        return only([each for each in kept if old.trimmed(each.form)])
    return found
