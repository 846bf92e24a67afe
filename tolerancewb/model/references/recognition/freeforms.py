# SPDX-License-Identifier: LGPL-2.1-or-later
"""Recognise a freeform face after an edit. It has no axis and no level, so the rules are strict."""

from __future__ import annotations

import math
import zlib
from collections.abc import Sequence
from typing import cast

from tolerancewb.model.objects import ShapeObject
from tolerancewb.model.references.lineage.tracing import lineage_of
from tolerancewb.model.references.recognition.forms import Checksums, Form
from tolerancewb.model.references.recognition.signature import Signature
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.geometry import SAME_AXIS_MM, Freeform, Surface
from tolerancewb.model.shapes.history import object_of

_SAME_FACING = 0.5  # between two mean normals: about 30° for faces that are nearly flat
_MAX_GROWTH = 3


def sibling_checksums(part: ShapeObject, step: str) -> tuple[Checksums, ...]:
    """Return what is remembered about the freeform faces that a step made."""
    return tuple(Form.of(each).checksums for each in _siblings(part, step))


def rounded_edges(part: ShapeObject, step: str) -> int:
    """Return a checksum of the edges that a fillet was given: with others it makes other faces."""
    maker = object_of(part.Document, step)
    edges = []
    if (
        maker
        and maker.isDerivedFrom("PartDesign::DressUp")
        and (base := getattr(maker, "Base", None))
    ):
        edges = base[1]
    elif maker and maker.isDerivedFrom("Part::FilletBase"):
        edges = [edge[0] for edge in getattr(maker, "Edges", ())]
    return zlib.crc32(repr(sorted(edges)).encode())


def twin(old: Form, part: ShapeObject) -> Freeform | None:
    """Return the one freeform face of a part that is exactly as remembered."""
    found = [each for each in geometry_of(part).freeforms if _is_twin(old, each)]
    return found[0] if len(found) == 1 else None


def recognise(signature: Signature, part: ShapeObject, linked: Surface | None) -> Freeform | None:
    """Return the face that a signature was taken from, or ``None`` when in any doubt."""
    old, step, before = signature.form, signature.step, signature.siblings
    if signature.was_lost:
        return twin(old, part) if sibling_checksums(part, step) == before else None
    same_layout = geometry_of(part).layout == signature.layout
    is_right = isinstance(linked, Freeform) and same_layout and _is_twin(old, linked)
    found, siblings = cast(Freeform, linked) if is_right else twin(old, part), _siblings(part, step)
    if not siblings or old.checksums not in before:
        return found
    slot, now = before.index(old.checksums), sibling_checksums(part, step)
    came = [each for each, checksums in zip(siblings, now, strict=True) if checksums not in before]
    went = [checksums for checksums in before if checksums not in now]
    if found is not None:  # a row that shifts by one pitch puts a neighbour in the old place
        has_shifted = came and went and siblings[slot : slot + 1] != [found]
        return None if has_shifted else found
    if (
        old.checksums not in went
        or len(came) != len(went)
        or rounded_edges(part, step) != signature.face_count
    ):
        return None
    in_slot = came[went.index(old.checksums)]
    return _in_same_slot(old, in_slot, came, may_have_moved=same_layout and len(siblings) == 1)


def _in_same_slot(
    old: Form, in_slot: Freeform, came: Sequence[Freeform], may_have_moved: bool
) -> Freeform | None:
    """Return the changed face that holds the old one's place in the order, if it alone fits."""
    if not _faces_like(old, Form.of(in_slot)):
        return None
    if may_have_moved and old.congruent(Form.of(in_slot)):
        return in_slot
    near = [each for each in came if _is_near(old, Form.of(each))]
    return in_slot if near == [in_slot] else None


def _siblings(part: ShapeObject, step: str) -> list[Freeform]:
    """Return the freeform faces of a step in the order of their places; none without history."""
    if not step:
        return []
    lineage = lineage_of(part)
    found = [each for each in geometry_of(part).freeforms if lineage.step_of(each) == step]
    return sorted(found, key=lambda each: _order(Form.of(each)))


def _order(form: Form) -> list[float]:
    return [round(value, 3) for value in (*form.centre, form.size)]


def _is_twin(old: Form, face: Freeform) -> bool:
    if abs(face.outline.area**0.5 - old.size) > SAME_AXIS_MM:  # spares measuring the rest
        return False
    new = Form.of(face)
    in_place = math.dist(old.centre, new.centre) <= SAME_AXIS_MM
    return in_place and old.congruent(new) and _faces_like(old, new)


def _faces_like(old: Form, new: Form) -> bool:
    return math.dist(old.direction, new.direction) <= _SAME_FACING


def _is_near(old: Form, new: Form) -> bool:
    """Whether two faces look the same way, and the larger one's box holds the other's middle."""
    small, large = sorted((old.size, new.size))
    spans = map(max, old.span, new.span)
    return (
        _faces_like(old, new)
        and large <= _MAX_GROWTH * small
        and all(
            abs(a - b) <= span / 2 for a, b, span in zip(old.centre, new.centre, spans, strict=True)
        )
    )
