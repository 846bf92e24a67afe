# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find a hole, a shaft or a cone among its kin: first its axis, then its step on that axis."""

from __future__ import annotations

from collections.abc import Sequence

from tolerancewb.model.references.recognition.forms import Form, Marks
from tolerancewb.model.references.recognition.kin import Candidate, only
from tolerancewb.model.references.recognition.rows import Step, follow
from tolerancewb.model.references.recognition.signature import Signature


def find_round(signature: Signature, kin: list[Candidate]) -> Candidate | None:
    """Return what became of a cylinder or a cone, or ``None`` when in any doubt.

    It keeps its axis: by geometry alone, a move looks like one hole deleted and another added.
    """
    line = signature.form.marks.line
    if _row_has_shifted(signature, kin):
        return None
    own = [marks for marks in signature.kin if marks.line == line]
    return _on_axis(signature, own, [each for each in kin if each.marks.line == line])


def step_of(form: Form) -> Step:
    """Describe a cylinder or a cone as one of a row."""
    return Step(form.marks.outline, *form.ends)


def _on_axis(
    signature: Signature, before: Sequence[Marks], now: list[Candidate]
) -> Candidate | None:
    old, steps = signature.form, {step_of(each.form): each for each in now}
    if len(before) == len(now) == 1:
        is_same = signature.step or old.congruent(now[0].form) or old.overlaps(now[0].form)
        return now[0] if is_same else None
    if step_of(old) not in signature.row:
        return only([each for each in now if old.identical(each.form)])
    if found := follow(step_of(old), signature.row, list(steps), play_mm=old.size / 5):
        return steps[found]
    if old.is_cone:  # trimming changes its diameters, so that it looks like another cone
        known = {marks.outline for marks in before}
        if kept := only([c for c in now if old.trimmed(c.form) and c.marks.outline not in known]):
            return kept
    return None


def _row_has_shifted(signature: Signature, kin: list[Candidate]) -> bool:
    """Whether a neighbour may have come into the old place, as when a row's pitch is doubled."""
    line = signature.form.marks.line
    before = list(dict.fromkeys(marks.line for marks in signature.kin))
    now = list(dict.fromkeys(each.marks.line for each in kin))
    outline = signature.form.marks.outline
    went = any(marks.outline == outline and marks.line not in now for marks in signature.kin)
    came = any(each.marks.outline == outline and each.marks.line not in before for each in kin)
    return went and came and line in now and now.index(line) != before.index(line)
