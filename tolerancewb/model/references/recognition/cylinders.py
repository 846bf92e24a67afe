# SPDX-License-Identifier: LGPL-2.1-or-later
"""Match a cylinder or a cone: first its axis, then its section along that axis.

The sections of a stepped shaft or bore are aligned by edit distance. A match holds only if every
alignment that puts the section elsewhere, or deletes it, costs clearly more. Looks alone mislead:
when a section is deleted, an equal one may slide into its place.
"""

from __future__ import annotations

from collections.abc import Sequence

from tolerancewb.model.references.recognition.candidates import Candidate, only
from tolerancewb.model.references.recognition.forms import AxialSection, Checksums, section_of
from tolerancewb.model.references.recognition.signature import Signature
from tolerancewb.model.shapes.geometry import SAME_AXIS_MM


def find_round(signature: Signature, siblings: list[Candidate]) -> Candidate | None:
    """Return what became of a cylinder or a cone, or ``None`` when in any doubt.

    It keeps its axis: by geometry alone, a move looks like one hole deleted and another added.
    """
    line = signature.form.checksums.line
    if _row_has_shifted(signature, siblings):
        return None
    own = [checksums for checksums in signature.siblings if checksums.line == line]
    return _on_axis(signature, own, [each for each in siblings if each.checksums.line == line])


def _on_axis(
    signature: Signature, before: Sequence[Checksums], now: list[Candidate]
) -> Candidate | None:
    old, steps = signature.form, {section_of(each.form): each for each in now}
    if len(before) == len(now) == 1:
        is_same = signature.step or old.congruent(now[0].form) or old.overlaps(now[0].form)
        return now[0] if is_same else None
    if section_of(old) not in signature.row:
        return only([each for each in now if old.identical(each.form)])
    if found := follow(section_of(old), signature.row, list(steps), play_mm=old.size / 5):
        return steps[found]
    if old.is_cone:  # trimming changes its diameters, so that it looks like another cone
        known = {checksums.outline for checksums in before}
        if kept := only(
            [c for c in now if old.trimmed(c.form) and c.checksums.outline not in known]
        ):
            return kept
    return None


def _row_has_shifted(signature: Signature, siblings: list[Candidate]) -> bool:
    """Whether a neighbour may have come into the old place, as when a row's pitch is doubled."""
    line = signature.form.checksums.line
    before = dict.fromkeys(checksums.line for checksums in signature.siblings)
    now = dict.fromkeys(each.checksums.line for each in siblings)
    if line not in now or list(now).index(line) == list(before).index(line):
        return False
    outline = signature.form.checksums.outline
    went = any(
        checksums.outline == outline and checksums.line not in now
        for checksums in signature.siblings
    )
    came = any(
        each.checksums.outline == outline and each.checksums.line not in before for each in siblings
    )
    return went and came


# What an edit costs, in halves of a changed size.
_TRIMMED, _CHANGED, _ADDED_OR_DELETED = 1, 2, 3
_CLEAR_LEAD, _HIGHEST_COST = 3, 9
_MOST_TRIMMED = 0.08
_MOST_SECTIONS = 200
"""The work grows with the square of a row's length."""


def follow(
    own: AxialSection, before: Sequence[AxialSection], now: Sequence[AxialSection], play_mm: float
) -> AxialSection | None:
    """Return what became of one section of a row, or ``None`` when in any doubt.

    Sections with less than ``play_mm`` between them push each other along.
    """
    if not now or set(before) <= set(now) or max(len(before), len(now)) > _MOST_SECTIONS:
        return own if own in now else None
    before, now = sorted(before, key=_order), sorted(now, key=_order)
    pushed = [any(_meet(each, other, play_mm) for other in now if other != each) for each in now]
    costs = [[_cost(old, *new) for new in zip(now, pushed, strict=True)] for old in before]
    slot = before.index(own)
    ahead = _least_costs(costs[:slot], len(now))
    behind = _least_costs([row[::-1] for row in costs[:slot:-1]], len(now))[::-1]
    kept = [ahead[n] + cost + behind[n + 1] for n, cost in enumerate(costs[slot])]
    deleted = min(map(sum, zip(ahead, behind, strict=True))) + _ADDED_OR_DELETED
    best, second = sorted([*kept, deleted])[:2]
    if best < deleted and second - best >= (1 if best <= _ADDED_OR_DELETED else _CLEAR_LEAD):
        found = kept.index(best)
        in_turn = [row[n] for n, row in enumerate(costs)] if len(before) == len(now) else []
        in_order = bool(in_turn) and sum(in_turn) == best
        # Where sections came or went, a newcomer may look more like it than its changed self does.
        is_credible = best <= _HIGHEST_COST and (in_order or _is_intact(own, now[found]))
        if is_credible or (in_order and max(in_turn) <= _CHANGED):
            return now[found]
    return _longest_piece(own, before, now)


def _least_costs(costs: Sequence[Sequence[int]], count: int) -> list[int]:
    """Return what it costs to turn these old sections into the first 0, 1, … ``count`` new ones."""
    least = [n * _ADDED_OR_DELETED for n in range(count + 1)]
    for row in costs:
        above, least = least, [least[0] + _ADDED_OR_DELETED]
        for n, cost in enumerate(row):
            least.append(min(above[n] + cost, min(above[n + 1], least[n]) + _ADDED_OR_DELETED))
    return least


def _cost(old: AxialSection, new: AxialSection, is_pushed: bool) -> int:
    stays = _same(old.low, new.low) or _same(old.high, new.high)
    cost = _CHANGED * ((old.outline != new.outline) + (not stays and not is_pushed))
    if _same(old.high - old.low, new.high - new.low):
        return cost
    return cost + (_TRIMMED if old.outline == new.outline and _inside(new, old) else _CHANGED)


def _is_intact(old: AxialSection, new: AxialSection) -> bool:
    """Whether a section has only been shifted, or trimmed by as little as a chamfer takes."""
    length = old.high - old.low
    taken = length - (new.high - new.low)
    return old.outline == new.outline and -SAME_AXIS_MM <= taken <= _MOST_TRIMMED * length


def _longest_piece(
    own: AxialSection, before: Sequence[AxialSection], now: Sequence[AxialSection]
) -> AxialSection | None:
    """Return the most that is left of a section that was cut into, while all others stayed."""
    came = [each for each in now if each not in before]
    if set(before) - set(now) != {own} or not all(_inside(each, own) for each in came):
        return None
    pieces = [each for each in came if each.outline == own.outline]
    return max(pieces, key=lambda each: each.high - each.low, default=None)


def _order(section: AxialSection) -> tuple[float, float]:
    return section.low, -section.high


def _same(a: float, b: float) -> bool:
    return abs(a - b) <= SAME_AXIS_MM


def _inside(inner: AxialSection, outer: AxialSection) -> bool:
    return outer.low - SAME_AXIS_MM <= inner.low and inner.high <= outer.high + SAME_AXIS_MM


def _meet(a: AxialSection, b: AxialSection, play_mm: float) -> bool:
    return max(a.low, b.low) - min(a.high, b.high) <= play_mm
