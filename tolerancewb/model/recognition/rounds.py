# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find a hole, a shaft or a cone among its kin: first its axis, then its step on that axis."""

from __future__ import annotations

from collections.abc import Sequence

from tolerancewb.model.recognition.forms import Form, Marks
from tolerancewb.model.recognition.kin import Candidate, only, rank
from tolerancewb.model.recognition.rows import Step, follow
from tolerancewb.model.recognition.signature import Signature


def find_round(signature: Signature, kin: list[Candidate]) -> Candidate | None:
    """Return what became of a cylinder or a cone, or ``None`` when in any doubt."""
    line = _axis(signature, kin)
    on_axis = [each for each in kin if each.marks.line == line]
    own = [marks for marks in signature.kin if marks.line == signature.form.marks.line]
    if line != signature.form.marks.line:
        return on_axis[own.index(signature.form.marks)] if len(on_axis) == len(own) else None
    return _on_axis(signature, own, on_axis)


def step_of(form: Form) -> Step:
    """Describe a cylinder or a cone as one of a row."""
    return Step(form.marks.outline, *form.ends)


def _on_axis(
    signature: Signature, before: Sequence[Marks], now: list[Candidate]
) -> Candidate | None:
    old, steps = signature.form, {step_of(each.form): each for each in now}
    if len(before) == len(now) == 1:
        is_same = signature.origin.step or old.congruent(now[0].form) or old.overlaps(now[0].form)
        return now[0] if is_same else None
    if step_of(old) not in signature.row:
        return only([each for each in now if old.identical(each.form)])
    if found := follow(step_of(old), signature.row, list(steps), play_mm=old.size / 5):
        return steps[found]
    if old.is_cone:  # trimming changes its diameters, so that it looks like another cone
        known = {marks.outline for marks in before}
        if kept := only([c for c in now if old.trimmed(c.form) and c.marks.outline not in known]):
            return kept
    if signature.origin.circle and len(before) == len(now):
        # A drilled hole keeps its counterbore, however many of its sizes a new thread changes.
        heir = now[before.index(old.marks)]
        likest = max(now, key=lambda each: old.likeness(each.form))
        is_same = heir is likest and heir.origin == signature.origin and old.overlaps(heir.form)
        return heir if is_same else None
    return None


def _axis(signature: Signature, kin: list[Candidate]) -> int | None:
    """Return the line that a hole or a shaft is on now."""
    line, origin = signature.form.marks.line, signature.origin
    if not origin.step:  # without history, a move looks like one hole deleted and another added
        return line
    before = list(dict.fromkeys(marks.line for marks in signature.kin))
    now = list(dict.fromkeys(each.marks.line for each in kin))
    if origin.circle_id and any(each.origin.circle_id for each in kin):
        same = (each.marks.line for each in kin if each.origin.circle_id == origin.circle_id)
        return next(same, _redrawn(signature, kin))
    slot, went, came = before.index(line), set(before) - set(now), set(now) - set(before)
    if line in now:  # a row that shifts by one pitch puts a neighbour in the old place
        return None if went and came and now.index(line) != slot else line
    if len(now) != len(before) or now[slot] not in came:
        return None
    heir = next(each for each in kin if each.marks.line == now[slot])
    if len(went) > 1 and rank(heir.form, kin) != signature.rank:
        return None
    # A newly drawn circle is the last in its sketch, so only its size can give it away.
    maybe_redrawn = origin.circle and before[-1] in went
    same_sizes = [marks.outline for marks in signature.kin] == [each.marks.outline for each in kin]
    return None if maybe_redrawn and not same_sizes else now[slot]


def _redrawn(signature: Signature, kin: list[Candidate]) -> int | None:
    """Return the old line if the deleted circle was drawn again just as it was."""
    old = signature.form
    return old.marks.line if any(old.identical(each.form) for each in kin) else None
