# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the cheapest of thousands of places, and work out only the few that have a chance."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from tolerancewb.drawing.layout.obstacles import COLLISION, Obstacles
from tolerancewb.drawing.paper import Floats, Grid, Place, Places

_PROBED_AT_ONCE = 12.0
_MOST_COLLIDING = 40
"""How many are compared when none can be clear."""
_TIE = 5e-4
_LEVEL = np.ones(1, complex)


class Candidates(NamedTuple):
    """The places of a box that slides along any of some rails. Arrays are (stops, rails)."""

    size: tuple[float, float]
    directions: Grid
    """Of the box on each rail, or on all."""
    cells: Grid
    """Of its middle."""
    costs: Floats
    at: Callable[[int, int], Place]
    """Takes a stop and a rail."""
    core: Callable[[int], Place] | None = None
    """Gives the lines that all places on a rail have. Without it, they grow from stop to stop."""


class Choice(NamedTuple):
    """A place, what it costs, and which rail it is on."""

    place: Place
    cost: float
    track: int


def best_row(sheet: Obstacles, places: Places, costs: Floats, per_edge: float = 0.0) -> Choice:
    """Return the cheapest of some places, counting the caller's own costs. Its rail is its row."""
    cells = sheet.raster.points(places.centres.T[:, None])
    offer = Candidates(places.size, _LEVEL, cells, costs[None], lambda _, row: places.at(row))
    return best(sheet, offer, per_edge)


def best(sheet: Obstacles, offer: Candidates, per_edge: float = 0.0) -> Choice:
    """Try places in the order of the least that they can cost, until none can be cheaper."""
    least = sheet.least_costs(offer.cells[None]) + offer.costs
    found, limit, colliding = None, math.inf, 0
    probed: float | None = None  # up to which cost; before the first try it is not worth while
    priced: set[int] = set()
    while True:
        stop, track = divmod(int(least.argmin()), least.shape[1])
        bound = least.item(stop, track)
        if probed is None:
            probed = -math.inf
        elif probed < bound < min(limit, COLLISION):
            probed = bound + max(_PROBED_AT_ONCE, bound / 2)
            _probe(sheet, offer, least, probed)
            continue
        colliding += bound >= COLLISION
        if found and (bound >= limit or colliding > _MOST_COLLIDING):
            break
        place = offer.at(stop, track)
        cost = offer.costs.item(stop, track) + sheet.box_cost(place)
        if cost >= COLLISION > bound:  # its lines matter only if no place is clear
            least[stop, track] = cost
            continue
        least[stop, track] = math.inf
        lines = sheet.line_cost(place, per_edge) if cost < limit else 0.0
        if cost + lines < limit:
            found, limit = Choice(place, cost + lines, track), cost + lines - _TIE
        if limit <= bound:
            break
        if lines and not offer.core:
            further = least[stop:, track]
            np.maximum(further, offer.costs[stop:, track] + lines, out=further)
        elif lines and offer.core and track not in priced:
            priced.add(track)
            core = offer.core(track)
            shared = lines if core.lines == place.lines else sheet.line_cost(core, per_edge)
            least[:, track] += shared
    assert found
    return found


def _probe(sheet: Obstacles, offer: Candidates, least: Floats, up_to: float) -> None:
    """Raise the least costs of the likeliest places, by the ink at a few points of their boxes."""
    (numbers,) = (least.ravel() <= up_to).nonzero()
    probes = sheet.raster.probes(offer.size, offer.directions)
    cells = probes.take(numbers % probes.shape[1], axis=1) + offer.cells.take(numbers)
    costs = sheet.least_costs(cells) + offer.costs.take(numbers)
    least.put(numbers, np.maximum(costs, least.take(numbers)))
