# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the cheapest of thousands of places, and work out only the few that have a chance."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from tolerancewb.drawing.placing.obstacles import COLLISION, Obstacles
from tolerancewb.drawing.placing.places import Floats, Grid, Place, Places

_PROBED_AT_ONCE = 12.0
_MOST_COLLIDING = 40
"""How many are compared when none can be clear."""
_TIE = 5e-4
_LEVEL = np.ones(1, complex)


class Offer(NamedTuple):
    """The places of a box that slides along any of some rails. Arrays are (stops, rails)."""

    size: tuple[float, float]
    directions: Grid
    """Of the box on each rail, or on all."""
    cells: Grid
    """Of its middle."""
    drawbacks: Floats
    at: Callable[[int, int], Place]
    """Takes a stop and a rail."""
    core: Callable[[int], Place] | None = None
    """Gives the lines that all places on a rail have. Without it, they grow from stop to stop."""


class Choice(NamedTuple):
    """A place, what it costs, and which rail it is on."""

    place: Place
    cost: float
    rail: int


def best_row(sheet: Obstacles, places: Places, drawbacks: Floats, per_edge: float = 0.0) -> Choice:
    """Return the cheapest of some places, counting the caller's own costs. Its rail is its row."""
    cells = sheet.raster.points(places.centres.T[:, None])
    offer = Offer(places.size, _LEVEL, cells, drawbacks[None], lambda _, row: places.at(row))
    return best(sheet, offer, per_edge)


def best(sheet: Obstacles, offer: Offer, per_edge: float = 0.0) -> Choice:
    """Try places in the order of the least that they can cost, until none can be cheaper."""
    least = sheet.least_costs(offer.cells[None]) + offer.drawbacks
    found, limit, colliding = None, math.inf, 0
    probed: float | None = None  # up to which cost; before the first try it is not worth while
    priced: set[int] = set()
    while True:
        stop, rail = divmod(int(least.argmin()), least.shape[1])
        bound = least.item(stop, rail)
        if probed is None:
            probed = -math.inf
        elif probed < bound < min(limit, COLLISION):
            probed = bound + max(_PROBED_AT_ONCE, bound / 2)
            _probe(sheet, offer, least, probed)
            continue
        colliding += bound >= COLLISION
        if found and (bound >= limit or colliding > _MOST_COLLIDING):
            break
        place = offer.at(stop, rail)
        cost = offer.drawbacks.item(stop, rail) + sheet.box_cost(place)
        if cost >= COLLISION > bound:  # its lines matter only if no place is clear
            least[stop, rail] = cost
            continue
        least[stop, rail] = math.inf
        lines = sheet.line_cost(place, per_edge) if cost < limit else 0.0
        if cost + lines < limit:
            found, limit = Choice(place, cost + lines, rail), cost + lines - _TIE
        if limit <= bound:
            break
        if lines and not offer.core:
            further = least[stop:, rail]
            np.maximum(further, offer.drawbacks[stop:, rail] + lines, out=further)
        elif lines and offer.core and rail not in priced:
            priced.add(rail)
            core = offer.core(rail)
            shared = lines if core.lines == place.lines else sheet.line_cost(core, per_edge)
            least[:, rail] += shared
    assert found
    return found


def _probe(sheet: Obstacles, offer: Offer, least: Floats, up_to: float) -> None:
    """Raise the least costs of the likeliest places, by the ink at a few points of their boxes."""
    (numbers,) = (least.ravel() <= up_to).nonzero()
    probes = sheet.raster.probes(offer.size, offer.directions)
    cells = probes.take(numbers % probes.shape[1], axis=1) + offer.cells.take(numbers)
    costs = sheet.least_costs(cells) + offer.drawbacks.take(numbers)
    least.put(numbers, np.maximum(costs, least.take(numbers)))
