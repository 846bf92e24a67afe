# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the cheapest of thousands of places, and work out only the few that have a chance."""

from __future__ import annotations

import math
from collections.abc import Callable
from itertools import count
from typing import NamedTuple

import numpy as np

from tolerancewb.drawing.placing.obstacles import COLLISION, Obstacles
from tolerancewb.drawing.placing.places import Floats, Grid, Place, Places

_TRIES_BEFORE_PROBING = 1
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
    """Gives the lines that all places on a rail have."""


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
    least = sheet.least_costs(offer.cells) + offer.drawbacks
    found, limit, colliding = None, math.inf, 0
    cores: dict[int, float] = {}
    for tries in count():
        if tries == _TRIES_BEFORE_PROBING and least.min() < limit:
            probes = sheet.raster.probes(offer.size, offer.directions)
            np.maximum(least, sheet.least_costs(offer.cells, probes) + offer.drawbacks, out=least)
        stop, rail = divmod(int(least.argmin()), least.shape[1])
        bound = least.item(stop, rail)
        colliding += bound >= COLLISION
        if found and (bound >= limit or colliding > _MOST_COLLIDING):
            break
        least[stop, rail] = math.inf
        place = offer.at(stop, rail)
        cost = offer.drawbacks.item(stop, rail) + sheet.box_cost(place)
        if cost + cores.get(rail, 0.0) < limit:
            lines = sheet.line_cost(place, per_edge)
            if cost + lines < limit:
                found, limit = Choice(place, cost + lines, rail), cost + lines - _TIE
            if limit <= bound:
                break
            if lines and offer.core and rail not in cores:
                cores[rail] = sheet.line_cost(offer.core(rail), per_edge)
                least[:, rail] += cores[rail]
    assert found
    return found
