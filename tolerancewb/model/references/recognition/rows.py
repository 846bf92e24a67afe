# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find a step again in a row of steps on one axis, by the fewest edits that explain the change.

A step is followed only if every account that puts it elsewhere, or deletes it, needs clearly more
editing. Looks alone mislead: when a step is deleted, an equal one may slide into its place.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from tolerancewb.model.shapes.geometry import SAME_AXIS_MM

# What an edit costs, in halves of a changed size.
_TRIMMED, _CHANGED, _ADDED_OR_DELETED = 1, 2, 3
_CLEAR_LEAD, _LONGEST_ACCOUNT = 3, 9
_MOST_TRIMMED = 0.08
_MOST_STEPS = 200
"""The work grows with the square of a row's length."""


class Step(NamedTuple):
    """A cylinder or a cone of a row: a checksum of its diameters, and its ends along the axis."""

    outline: int
    low: float
    high: float


def follow(own: Step, before: Sequence[Step], now: Sequence[Step], play_mm: float) -> Step | None:
    """Return what became of one step of a row, or ``None`` when in any doubt.

    Steps with less than ``play_mm`` between them push each other along.
    """
    if not now or set(before) <= set(now) or max(len(before), len(now)) > _MOST_STEPS:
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
        # Where steps came or went, a newcomer may look more like it than its changed self does.
        is_credible = best <= _LONGEST_ACCOUNT and (in_order or _is_intact(own, now[found]))
        if is_credible or (in_order and max(in_turn) <= _CHANGED):
            return now[found]
    return _longest_piece(own, before, now)


def _least_costs(costs: Sequence[Sequence[int]], count: int) -> list[int]:
    """Return what it costs to turn these old steps into the first 0, 1, … ``count`` new ones."""
    least = [n * _ADDED_OR_DELETED for n in range(count + 1)]
    for row in costs:
        above, least = least, [least[0] + _ADDED_OR_DELETED]
        for n, cost in enumerate(row):
            least.append(min(above[n] + cost, min(above[n + 1], least[n]) + _ADDED_OR_DELETED))
    return least


def _cost(old: Step, new: Step, is_pushed: bool) -> int:
    stays = _same(old.low, new.low) or _same(old.high, new.high)
    cost = _CHANGED * ((old.outline != new.outline) + (not stays and not is_pushed))
    if _same(old.high - old.low, new.high - new.low):
        return cost
    return cost + (_TRIMMED if old.outline == new.outline and _inside(new, old) else _CHANGED)


def _is_intact(old: Step, new: Step) -> bool:
    """Whether a step has only been shifted, or trimmed by as little as a chamfer takes."""
    length = old.high - old.low
    taken = length - (new.high - new.low)
    return old.outline == new.outline and -SAME_AXIS_MM <= taken <= _MOST_TRIMMED * length


def _longest_piece(own: Step, before: Sequence[Step], now: Sequence[Step]) -> Step | None:
    """Return the most that is left of a step that was cut into, while all others stayed."""
    came = [each for each in now if each not in before]
    if set(before) - set(now) != {own} or not all(_inside(each, own) for each in came):
        return None
    pieces = [each for each in came if each.outline == own.outline]
    return max(pieces, key=lambda each: each.high - each.low, default=None)


def _order(step: Step) -> tuple[float, float]:
    return step.low, -step.high


def _same(a: float, b: float) -> bool:
    return abs(a - b) <= SAME_AXIS_MM


def _inside(inner: Step, outer: Step) -> bool:
    return outer.low - SAME_AXIS_MM <= inner.low and inner.high <= outer.high + SAME_AXIS_MM


def _meet(a: Step, b: Step, play_mm: float) -> bool:
    return max(a.low, b.low) - min(a.high, b.high) <= play_mm
