# SPDX-License-Identifier: LGPL-2.1-or-later
"""Recognise a feature after its part was edited, or admit that it is lost.

FreeCAD's links slip to other faces and geometry alone loses a resized hole. So a feature is sought
among its kin: the features of its kind and direction that the same modelling step made.
docs/references.md gives the rules.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any
from weakref import WeakKeyDictionary

from tolerancewb.model.features import geometry_of
from tolerancewb.model.geometry import Surface
from tolerancewb.model.history import Origins, identity, object_of, origins
from tolerancewb.model.recognition import freeforms
from tolerancewb.model.recognition.flats import find_flat
from tolerancewb.model.recognition.forms import Form
from tolerancewb.model.recognition.kin import Candidate, kin_of, only, rank
from tolerancewb.model.recognition.rounds import find_round, step_of
from tolerancewb.model.recognition.shoulders import wall_of
from tolerancewb.model.recognition.signature import Signature

_signed: WeakKeyDictionary[Origins, dict[Surface, Signature]] = WeakKeyDictionary()


def sign(feature: Surface, part: Any) -> Signature:
    """Describe a feature so that ``recognise`` can find it again."""
    made = origins(part)
    known = _signed.setdefault(made, {})  # every recompute asks again, mostly of unchanged parts
    if feature not in known:
        known[feature] = _sign(feature, part, made)
    return known[feature]


def _sign(feature: Surface, part: Any, made: Origins) -> Signature:
    form = Form.of(feature)
    origin = made.of(feature)
    layout = geometry_of(part).layout
    if form.is_freeform:
        marks = freeforms.kin_marks(part, origin.step)
        edges = freeforms.rounded_edges(part, origin.step)
        return Signature(form, identity(part), layout, origin, marks, (), edges)
    kin = kin_of(form, part, origin.step)
    marks = tuple(each.marks for each in kin)
    signature = Signature(
        form, identity(part), layout, origin, marks, rank(form, kin), made.count(origin.step)
    )
    if form.kind != "plane":
        row = tuple(step_of(each.form) for each in kin if each.marks.line == form.marks.line)
        return replace(signature, row=row)
    wall = wall_of(form, part)
    return replace(signature, wall=sign(wall, part)) if wall else signature


def recognise(signature: Signature, part: Any, linked: Surface | None) -> Surface | None:
    """Return the feature that a signature was taken from, or ``None`` when in any doubt.

    ``linked`` is the feature that FreeCAD's own link names now.
    """
    old, step = signature.form, signature.origin.step
    if signature.is_dormant and not _makes_its_kind(signature, part):
        return None
    if old.is_freeform:
        return freeforms.recognise(signature, part, linked)
    if signature.was_lost:
        return _restored(signature, part, step)
    same_layout = geometry_of(part).layout == signature.layout
    if linked and same_layout:
        new = Form.of(linked)
        if new == old or (old.points_like(linked) and old.identical(new)):
            return linked
    found = _among(signature, part, step)
    found = found or _remade(signature, part)
    return found.feature if found and old.may_become(found.form) else None


def as_lost(signature: Signature, part: Any) -> Signature:
    """Note that a feature was missed, so that no newcomer among its kin is taken for it.

    A step that makes nothing of the kind may only be suppressed, or lie beyond the body's tip.
    """
    may_wake = bool(signature.origin.step) and not signature.was_lost
    is_dormant = may_wake and not _makes_its_kind(signature, part)
    return replace(signature, part=identity(part), was_lost=not is_dormant, is_dormant=is_dormant)


def counterpart(signature: Signature, part: Any) -> Surface | None:
    """Return the feature of another part that stands for this one, or ``None`` in any doubt."""
    if signature.form.is_freeform:
        return freeforms.twin(signature.form, part)
    old = signature.form
    if signature.was_lost:
        return _restored(signature, part, None)
    if signature.origin.step:  # its kin say nothing about a whole part
        kin = kin_of(old, part, None)
        found = only([each for each in kin if old.identical(each.form)]) or only(
            [each for each in kin if old.trimmed(each.form) and old.span == each.form.span]
        )
    else:
        found = _among(signature, part, None)
    return found.feature if found and old.may_become(found.form) else None


def _makes_its_kind(signature: Signature, part: Any) -> bool:
    form, step = signature.form, signature.origin.step
    return bool(freeforms.kin_marks(part, step) if form.is_freeform else kin_of(form, part, step))


def _restored(signature: Signature, part: Any, step: str | None) -> Surface | None:
    """Take a missed feature back only when it, all its kin and its wall are as they were."""
    kin = kin_of(signature.form, part, step)
    if tuple(each.marks for each in kin) != signature.kin:
        return None
    if signature.wall:
        wall = wall_of(signature.form, part)
        if wall is None or not signature.wall.form.identical(Form.of(wall)):
            return None
    return next((each.feature for each in kin if signature.form.identical(each.form)), None)


def _among(signature: Signature, part: Any, step: str | None) -> Candidate | None:
    """Find a feature among those that a step made; with ``None``, that any step made."""
    if signature.form.marks not in signature.kin:
        return None
    kin = kin_of(signature.form, part, step)
    if signature.form.kind == "plane":
        return _shoulder(signature, part, step, kin)
    return find_round(signature, kin)


def _shoulder(
    signature: Signature, part: Any, step: str | None, kin: list[Candidate]
) -> Candidate | None:
    """Find a flat face by the cylinder that it belongs to, if it has one."""
    census = len(geometry_of(part).features) if step is None else origins(part).count(step)
    old, found = signature.form, find_flat(signature, kin, census)
    is_end = old.marks == signature.kin[-1] and kin[-1:] == [found]
    if signature.wall is None:
        is_stacked = sum(each.line == old.marks.line for each in signature.kin) > 1
        is_alike = found and (old.level(found.form) or old.congruent(found.form))
        return found if is_end or is_alike or not is_stacked else None
    wall = _among(signature.wall, part, None if step is None else signature.wall.origin.step)
    own = [
        each
        for each in kin
        if wall
        and each.form.is_coaxial(wall.form)
        and each.form.distance_to(wall.form) * old.distance_to(signature.wall.form) > 0
        and wall_of(each.form, part) is wall.feature
    ]
    if own or found is None:
        return only(own)
    return found if is_end or (old.trimmed(found.form) and not wall_of(found.form, part)) else None


def _remade(signature: Signature, part: Any) -> Candidate | None:
    """Find the very same face when another step makes it now, as after copying or reordering."""
    old, step = signature.form, signature.origin.step
    is_same_part = signature.part == identity(part)
    if step and is_same_part and (not object_of(part.Document, step) or origins(part).count(step)):
        return None  # another step may have put an equal face in its place
    others = [each for each in kin_of(old, part, None) if each.origin.step != step]
    found = only([each for each in others if old.identical(each.form)])
    if found is None and not is_same_part:
        kept = [each for each in others if each.marks[1:] == old.marks[1:]]
        return only([each for each in kept if old.trimmed(each.form)])
    return found
