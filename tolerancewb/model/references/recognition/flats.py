# SPDX-License-Identifier: LGPL-2.1-or-later
"""Match a flat face among its siblings, and find the hole or the shaft that it belongs to."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from tolerancewb.model.objects import ShapeObject
from tolerancewb.model.references.recognition.candidates import Candidate, rank
from tolerancewb.model.references.recognition.forms import Checksums, Form
from tolerancewb.model.references.recognition.signature import Signature
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.geometry import SAME_AXIS_MM, Surface


def find_flat(signature: Signature, now: list[Candidate], face_count: int) -> Candidate | None:
    """Find a flat face among its siblings, unless its outline, place and order point to several."""
    found, old, before = _likest(signature, now, face_count), signature.form, signature.siblings
    if found is None or len(now) != len(before):
        return found
    rivals = [each for each in now if each is not found and each.checksums not in before]
    if old.identical(found.form):
        rivals = [each for each in rivals if old.congruent(each.form)]
    if not old.trimmed(found.form) and any(_holds_place(old, each.form) for each in rivals):
        return None
    return None if now[before.index(old.checksums)] in rivals else found


def _holds_place(old: Form, new: Form) -> bool:
    return old.level(new) and not old.congruent(new)


def _likest(signature: Signature, now: list[Candidate], face_count: int) -> Candidate | None:
    old, checksums, before = signature.form, signature.form.checksums, signature.siblings
    same_count = face_count == signature.face_count
    changed = [each for each in now if each.checksums not in before]
    same_rank = now[before.index(checksums)] if len(now) == len(before) else None
    same_rank = same_rank if same_rank in changed else None
    same_outline = [each for each in changed if each.checksums[1:] == checksums[1:]]

    twin = next((each for each in now if old.identical(each.form)), None)
    aligned = _aligned(checksums, before, now)
    if aligned and len(now) == len(before):
        return aligned
    trimmed = [each for each in changed if old.trimmed(each.form)]
    if aligned and (trimmed == [aligned] or old.congruent(aligned.form)):
        return aligned if twin in (None, aligned) else None
    if twin is not None:
        return None if same_rank in same_outline else twin

    kept = [each for each in trimmed if each in same_outline]
    is_end = checksums == before[-1] and now and now[-1] in changed
    if is_end and old.in_line(now[-1].form) and not kept and (not trimmed or now[-1] in trimmed):
        return now[-1]
    if trimmed:
        if same_rank not in kept and any(each not in trimmed for each in same_outline):
            return None
        if not kept and len(before) > 1 and not (same_count and same_rank in trimmed):
            # Another shoulder may have slid into its place.
            trimmed = [each for each in trimmed if not old.in_line(each.form)]
        return same_rank if same_rank in kept else max(kept or trimmed, key=_extent, default=None)

    if same_rank in same_outline and same_count:
        return same_rank
    was_alone = sum(each[1:] == checksums[1:] for each in before) == 1
    if was_alone and len(same_outline) == 1 and old.congruent(same_outline[0].form):
        return same_outline[0]
    return same_rank if same_rank and _is_changed_self(signature, same_rank, now) else None


def _aligned(
    checksums: Checksums, before: Sequence[Checksums], now: list[Candidate]
) -> Candidate | None:
    """Line up two rows of outlines, if one is the other with some left out, in one way only."""
    old, new = [each[1:] for each in before], [each.checksums[1:] for each in now]
    slot = before.index(checksums)
    found = set()
    for step in (1, -1):
        olds, news = list(enumerate(old))[::step], list(enumerate(new))[::step]
        short, rest = (olds, iter(news)) if len(old) <= len(new) else (news, iter(olds))
        pairs = [(i, next((j for j, other in rest if other == each), -1)) for i, each in short]
        if any(j < 0 for _, j in pairs):
            return None
        found.add(dict(pairs if short is olds else [(j, i) for i, j in pairs]).get(slot))
    index = found.pop()
    return None if found or index is None else now[index]


def _is_changed_self(signature: Signature, same_rank: Candidate, now: list[Candidate]) -> bool:
    """Whether the flat face that holds its place in the order is the same one, resized or moved."""
    return len(now) == 1 or (
        bool(signature.step)
        and same_rank.checksums.outline == signature.form.checksums.outline
        and rank(same_rank.form, now) == signature.rank
    )


def _extent(candidate: Candidate) -> tuple[float, ...]:
    return candidate.form.span


_FLATTEST_CHAMFER = 6  # its length over its depth: about 10°
_LARGEST_CHAMFER = 0.25  # of the radius


def wall_of(flat: Form, part: ShapeObject) -> Surface | None:
    """Return the cylinder around a flat face's rim, or else the widest shaft that stands on it."""
    radius = math.hypot(*flat.span) / math.sqrt(8)
    forms = {each: Form.of(each) for each in geometry_of(part).cylinders}
    forms = {each: form for each, form in forms.items() if flat.is_coaxial(form)}
    around = [each for each in forms if _is_around(flat, radius, forms[each], forms.values())]
    if around:
        return min(around, key=lambda each: forms[each].size)
    standing = [
        each
        for each, form in forms.items()
        if form.kind == "shaft" and abs(flat.distance_to(form) - form.span[0] / 2) <= SAME_AXIS_MM
    ]
    return max(standing, key=lambda each: forms[each].size, default=None)


def _is_around(flat: Form, radius: float, wall: Form, coaxial: Iterable[Form]) -> bool:
    """Whether a cylinder ends at a flat face's rim, with at most a chamfer or a fillet between."""
    side = 1 if wall.kind == "hole" else -1

    def near_end(form: Form) -> float:
        return side * flat.distance_to(form) - form.span[0] / 2

    gap, depth = near_end(wall), wall.size / 2 - radius
    return (
        -SAME_AXIS_MM <= depth <= _LARGEST_CHAMFER * wall.size / 2
        and -SAME_AXIS_MM <= gap <= _FLATTEST_CHAMFER * depth + SAME_AXIS_MM
        and not any(
            near_end(other) < gap - SAME_AXIS_MM and near_end(other) + other.span[0] > SAME_AXIS_MM
            for other in coaxial
            if other.kind == wall.kind and gap > SAME_AXIS_MM
        )
    )
