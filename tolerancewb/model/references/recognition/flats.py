# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find a flat face among its kin."""

from __future__ import annotations

from collections.abc import Sequence

from tolerancewb.model.references.recognition.forms import Form, Marks
from tolerancewb.model.references.recognition.kin import Candidate, rank
from tolerancewb.model.references.recognition.signature import Signature


def find_flat(signature: Signature, now: list[Candidate], census: int) -> Candidate | None:
    """Find a flat face among its kin, unless its outline, place and order point to several."""
    found, old, before = _likest(signature, now, census), signature.form, signature.kin
    if found is None or len(now) != len(before):
        return found
    rivals = [each for each in now if each is not found and each.marks not in before]
    if old.identical(found.form):
        rivals = [each for each in rivals if old.congruent(each.form)]
    if not old.trimmed(found.form) and any(_holds_place(old, each.form) for each in rivals):
        return None
    return None if now[before.index(old.marks)] in rivals else found


def _holds_place(old: Form, new: Form) -> bool:
    return old.level(new) and not old.congruent(new)


def _likest(signature: Signature, now: list[Candidate], census: int) -> Candidate | None:
    old, marks, before = signature.form, signature.form.marks, signature.kin
    same_census = census == signature.census
    changed = [each for each in now if each.marks not in before]
    heir = now[before.index(marks)] if len(now) == len(before) else None
    heir = heir if heir in changed else None
    same_outline = [each for each in changed if each.marks[1:] == marks[1:]]

    twin = next((each for each in now if old.identical(each.form)), None)
    aligned = _aligned(marks, before, now)
    if aligned and len(now) == len(before):
        return aligned
    trimmed = [each for each in changed if old.trimmed(each.form)]
    if aligned and (trimmed == [aligned] or old.congruent(aligned.form)):
        return aligned if twin in (None, aligned) else None
    if twin is not None:
        return None if heir in same_outline else twin

    kept = [each for each in trimmed if each in same_outline]
    is_end = marks == before[-1] and now and now[-1] in changed
    if is_end and old.in_line(now[-1].form) and not kept and (not trimmed or now[-1] in trimmed):
        return now[-1]
    if trimmed:
        if heir not in kept and any(each not in trimmed for each in same_outline):
            return None
        if not kept and len(before) > 1 and not (same_census and heir in trimmed):
            # Another shoulder may have slid into its place.
            trimmed = [each for each in trimmed if not old.in_line(each.form)]
        return heir if heir in kept else max(kept or trimmed, key=_extent, default=None)

    if heir in same_outline and same_census:
        return heir
    was_alone = sum(each[1:] == marks[1:] for each in before) == 1
    if was_alone and len(same_outline) == 1 and old.congruent(same_outline[0].form):
        return same_outline[0]
    return heir if heir and _is_changed_self(signature, heir, now) else None


def _aligned(marks: Marks, before: Sequence[Marks], now: list[Candidate]) -> Candidate | None:
    """Line up two rows of outlines, if one is the other with some left out, in one way only."""
    old, new = [each[1:] for each in before], [each.marks[1:] for each in now]
    slot = before.index(marks)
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


def _is_changed_self(signature: Signature, heir: Candidate, now: list[Candidate]) -> bool:
    """Whether the flat face that holds its place in the order is the same one, resized or moved."""
    return len(now) == 1 or (
        bool(signature.step)
        and heir.marks.outline == signature.form.marks.outline
        and rank(heir.form, now) == signature.rank
    )


def _extent(candidate: Candidate) -> tuple[float, ...]:
    return candidate.form.span
