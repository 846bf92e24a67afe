# SPDX-License-Identifier: LGPL-2.1-or-later
"""The one placer: a greedy search over candidate places, on one map of obstacles.

Whatever is placed offers its candidates, each with a cost on an empty sheet. The map adds what a
collision costs. Candidates are tried in the order of a lower bound of their cost, so that only a
few of thousands are worked out. What finds no clear place goes first in the next round.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from tolerancewb.drawing.layout.obstacles import COLLISION, Obstacles
from tolerancewb.drawing.layout.raster import Raster
from tolerancewb.drawing.layout.sheet import SheetMap
from tolerancewb.drawing.objects import DrawView
from tolerancewb.drawing.paper import Floats, Grid, Place, Places, xy

_PROBED_AT_ONCE = 12.0
_MOST_COLLIDING = 40
"""How many are compared when none can be clear."""
_TIE = 5e-4
_ROUNDS, _MOST_TO_RETRY = 3, 8
_UPRIGHT = np.ones(1, complex)


class Candidates(NamedTuple):
    """The places of a box that slides along any of some tracks. Arrays are (steps, tracks)."""

    size: tuple[float, float]
    directions: Grid
    """Of the box on each track, or on all."""
    cells: Grid
    """Of its middle."""
    costs: Floats
    """Before collisions are counted."""
    at: Callable[[int, int], Place]
    """Takes a step and a track."""
    core: Callable[[int], Place] | None = None
    """Gives the lines that all places on a track have. Without it, they grow from step to step."""
    per_edge: float = 0.0
    """What it costs a line to run onto an edge."""

    @classmethod
    def upright(cls, raster: Raster, places: Places, costs: Floats) -> Candidates:
        """Return upright boxes, each on a track of its own."""
        cells = raster.points(places.centres.T[:, None])
        return cls(places.size, _UPRIGHT, cells, costs[None], lambda _, track: places.at(track))

    @classmethod
    def among(cls, raster: Raster, costed: Sequence[tuple[Place, float]]) -> Candidates:
        """Return boxes of one size in any directions, each on a track of its own."""
        places, costs = [place for place, _ in costed], np.array([[cost for _, cost in costed]])
        cells = raster.points(xy(np.array([[place.centre for place in places]])))
        directions = np.array([place.direction for place in places], complex)
        return cls(places[0].size, directions, cells, costs, lambda _, track: places[track])


class ChosenPlace(NamedTuple):
    """The place that was chosen, what it costs, and which track it is on."""

    place: Place
    cost: float
    track: int

    @property
    def is_clear(self) -> bool:
        """Whether it runs into nothing."""
        return self.cost < COLLISION


class Placeable(ABC):
    """A dimension's label, a symbol, a balloon, a table or a note."""

    is_fixed = False
    """Whether the user chose the place of its box, so that only its leader is left to choose."""

    @abstractmethod
    def candidates(self, sheet: SheetMap, placed: Mapping[Placeable, ChosenPlace]) -> Candidates:
        """Return its places, given those that went before it."""

    def footprint(self, placement: ChosenPlace) -> Place:
        """Return the room that others must leave it."""
        return placement.place


class Placer:
    """Places annotations on a sheet in turn, and keeps each out of the way of the next."""

    def __init__(self, sheet: SheetMap) -> None:
        self.sheet = sheet

    def trial(self, avoiding: Iterable[DrawView] = ()) -> Placer:
        """Return a placer whose choices bind nobody, and which also avoids some objects."""
        sheet = self.sheet.copy()
        for obj in avoiding:
            sheet.add_object(obj)
        return Placer(sheet)

    def keep(self, place: Place) -> bool:
        """Take a place that is already settled, and say whether its box is clear."""
        is_clear = self.sheet.box_cost(place) < COLLISION
        self.sheet.take(place)
        return is_clear

    def place(self, items: Sequence[Placeable]) -> list[ChosenPlace]:
        """Give each item the cheapest place that those before it have left, fixed ones first."""
        order, rounds = list(items), []
        for _ in range(_ROUNDS if items else 0):
            sheet, placed = self.sheet.copy(), dict[Placeable, ChosenPlace]()
            for item in sorted(order, key=lambda each: not each.is_fixed):
                found = best(sheet, item.candidates(sheet, placed))
                if item.is_fixed:
                    found = found._replace(cost=sheet.box_cost(found.place))
                placed[item] = found
                sheet.take(item.footprint(found))
            stuck = [item for item in order if not (placed[item].is_clear or item.is_fixed)]
            rounds.append((len(stuck), sheet, [placed[item] for item in items]))
            if stuck == order[: len(stuck)] or len(stuck) > _MOST_TO_RETRY:
                break
            order = [*stuck, *(item for item in order if item not in stuck)]
        if not rounds:
            return []
        _, self.sheet, placements = min(rounds, key=lambda result: result[0])
        return placements


def best(sheet: Obstacles, candidates: Candidates) -> ChosenPlace:
    """Try places in the order of the least that they can cost, until none can be cheaper."""
    least = sheet.least_costs(candidates.cells[None]) + candidates.costs
    found, limit, colliding = None, math.inf, 0
    probed: float | None = None  # up to which cost; before the first try it is not worth while
    priced: set[int] = set()
    while True:
        step, track = divmod(int(least.argmin()), least.shape[1])
        bound = least.item(step, track)
        if probed is None:
            probed = -math.inf
        elif probed < bound < min(limit, COLLISION):
            probed = bound + max(_PROBED_AT_ONCE, bound / 2)
            _probe(sheet, candidates, least, probed)
            continue
        colliding += bound >= COLLISION
        if found and (bound >= limit or colliding > _MOST_COLLIDING):
            break
        place = candidates.at(step, track)
        cost = candidates.costs.item(step, track) + sheet.box_cost(place)
        if cost >= COLLISION > bound:  # its lines matter only if no place is clear
            least[step, track] = cost
            continue
        least[step, track] = math.inf
        lines = sheet.line_cost(place, candidates.per_edge) if cost < limit else 0.0
        if cost + lines < limit:
            found, limit = ChosenPlace(place, cost + lines, track), cost + lines - _TIE
        if limit <= bound:
            break
        if lines and not candidates.core:
            further = least[step:, track]
            np.maximum(further, candidates.costs[step:, track] + lines, out=further)
        elif lines and candidates.core and track not in priced:
            priced.add(track)
            core = candidates.core(track)
            shared = (
                lines if core.lines == place.lines else sheet.line_cost(core, candidates.per_edge)
            )
            least[:, track] += shared
    assert found
    return found


def _probe(sheet: Obstacles, candidates: Candidates, least: Floats, up_to: float) -> None:
    """Raise the least costs of the likeliest places, by the ink at a few points of their boxes."""
    (numbers,) = (least.ravel() <= up_to).nonzero()
    probes = sheet.raster.probes(candidates.size, candidates.directions)
    cells = probes.take(numbers % probes.shape[1], axis=1) + candidates.cells.take(numbers)
    costs = sheet.least_costs(cells) + candidates.costs.take(numbers)
    least.put(numbers, np.maximum(costs, least.take(numbers)))
