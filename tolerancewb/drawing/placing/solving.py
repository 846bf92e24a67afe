# SPDX-License-Identifier: LGPL-2.1-or-later
"""Give each label in turn the cheapest place that those before it have left."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from tolerancewb.drawing.placing.obstacles import COLLISION, Ink, Obstacles
from tolerancewb.drawing.placing.offers import Leaders, Length
from tolerancewb.drawing.placing.places import Floats, Grid, Places, may_touch

_ROUNDS, _MOST_TO_RETRY = 3, 8
_SAME_MM = 0.01
_APART = 30.0
_FIRST_GUESSES = 1, 40, 120
_FEWEST_AT_ONCE = 2
_REACH_CELLS = 3  # how far from a box or a line its ink can be

_Label = Length | int
"""A length, or the number of a leader."""


class Choice(NamedTuple):
    """Which of its places a label has, what that costs, and where its box is."""

    number: int
    cost: float
    centre: list[float]
    direction: list[float]


def solve(sheet: Obstacles, lengths: Sequence[Length], leaders: Leaders | None) -> list[Choice]:
    """Place the lengths, then the leaders. Those that find no place go first in the next round."""
    if lengths:
        likely = [each.at(np.array([each.drawbacks.argmin()])).extensions[0] for each in lengths]
        sheet.add_strokes(np.concatenate(likely), Ink.WANTED)
    labels: list[_Label] = [*lengths, *range(len(leaders.figures) if leaders else 0)]
    rounds, order = [], labels
    for _ in range(_ROUNDS):
        chosen = _Round(sheet.copy(), leaders).place(order)
        stuck = [label for label in order if chosen[label].cost >= COLLISION]
        rounds.append((len(stuck), [chosen[label] for label in labels]))
        if stuck == order[: len(stuck)] or len(stuck) > _MOST_TO_RETRY:
            break
        order = [*stuck, *(label for label in order if label not in stuck)]
    return min(rounds, key=lambda result: result[0])[1]


class _Round:
    """One try, on a map of its own."""

    def __init__(self, sheet: Obstacles, leaders: Leaders | None) -> None:
        self._sheet, self._leaders = sheet, leaders
        self._chosen: dict[_Label, Choice] = {}

    def place(self, order: list[_Label]) -> dict[_Label, Choice]:
        last = max((n + 1 for n, label in enumerate(order) if isinstance(label, Length)), default=0)
        for label in order[:last]:
            self._place(label)
        left = np.array(order[last:])
        while self._leaders and len(left) >= _FEWEST_AT_ONCE:
            count, left = len(left), self._place_together(self._leaders, left)
            if count - len(left) < _FEWEST_AT_ONCE:
                break
        for label in left.tolist():
            self._place(label)
        return self._chosen

    def _place(self, label: _Label) -> None:
        at: Callable[[Grid], Places]
        if isinstance(label, Length):
            centres, at = label.figure.centres(label.rows, label.levels), label.at
            drawbacks = label.drawbacks + self._apart(label)
        else:
            assert self._leaders
            centres, at = self._leaders.centres[:, label], partial(self._leaders.at, label)
            drawbacks = self._leaders.drawbacks[label]
        number, cost = self._sheet.best_of(centres, at, drawbacks)
        self._take([label], [number], [cost], at(np.array([number])))

    def _place_together(self, leaders: Leaders, which: Grid) -> Grid:
        """Place the leaders whose best places are out of each other's way, and return the rest."""
        numbers, costs, is_sure = self._guess(leaders, which)
        places = leaders.at(which, numbers)
        near: Grid = np.triu(may_touch(places, _REACH_CELLS * self._sheet.cell_mm), 1)
        for n in np.flatnonzero(near.any(axis=1)):
            if is_sure[n]:
                is_sure &= ~near[n]
        if is_sure.any():
            labels, numbers, costs = (each[is_sure].tolist() for each in (which, numbers, costs))
            self._take(labels, numbers, costs, places.only(is_sure.nonzero()[0]))
        return which[~is_sure]

    def _take(
        self, labels: list[_Label], numbers: Iterable[int], costs: Iterable[float], places: Places
    ) -> None:
        self._sheet.take(places)
        choices = map(Choice, numbers, costs, places.centres.tolist(), places.directions.tolist())
        self._chosen.update(zip(labels, choices, strict=True))

    def _guess(self, leaders: Leaders, which: Grid) -> tuple[Grid, Floats, Grid]:
        """Return a good place for each, its cost, and whether it is clear and none is cheaper."""
        drawbacks = leaders.drawbacks[which]
        least = self._sheet.least_costs(leaders.centres[:, which]) + drawbacks
        numbers, costs = np.zeros(len(which), int), np.full(len(which), COLLISION)
        unsure = np.arange(len(which))
        for count in _FIRST_GUESSES:
            tried = np.sort(least[unsure].argpartition(count)[:, :count])
            places = leaders.at(which[unsure].repeat(count), tried.ravel())
            own, limits = drawbacks[unsure[:, None], tried].ravel(), costs[unsure].repeat(count)
            found = self._sheet.costs_below(places, own, limits).reshape(-1, count)
            least[unsure[:, None], tried] = math.inf
            best = found.argmin(axis=1)[:, None]
            number, cost = (np.take_along_axis(each, best, 1)[:, 0] for each in (tried, found))
            numbers[unsure] = np.where(cost < costs[unsure], number, numbers[unsure])
            costs[unsure] = np.minimum(cost, costs[unsure])
            is_sure = (least.min(axis=1).round(3) >= costs) & (costs < COLLISION)
            if not len(unsure := (~is_sure).nonzero()[0]):
                break
        return numbers, costs, is_sure

    def _apart(self, label: Length) -> Floats | float:
        """A length belongs on the side of the smaller ones that it spans, outside them."""
        if label.sides is None:
            return 0.0
        taken = {
            other.sides[choice.number // len(other.levels)]
            for other, choice in self._chosen.items()
            if isinstance(other, Length) and other.sides is not None and _encloses(label, other)
        } - {0}
        if not taken:
            return 0.0
        is_apart = (label.sides != min(taken)) & (label.sides != max(taken))
        return np.asarray(_APART * is_apart).repeat(len(label.levels))


def _encloses(outer: Length, inner: Length) -> bool:
    """Whether both are in one view, and the one lies within the other."""
    own, its = outer.figure, inner.figure
    within = own.low - _SAME_MM < its.low and its.high < own.high + _SAME_MM
    return bool(within and own.along @ its.along > 0.999 and (own.origin == its.origin).all())
