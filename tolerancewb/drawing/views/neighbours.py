# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the holes and shafts of about a diameter's size that a view draws beside it.

A reader takes a text for the size of the last such feature that its line has passed.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
from FreeCAD import Vector
from numpy.typing import NDArray

from tolerancewb.drawing.views.edge_index import index_of
from tolerancewb.drawing.views.lookalikes import ABOUT_THE_SIZE
from tolerancewb.drawing.views.matching import circle_of, flanks_of, is_end_on
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.model.shapes.geometry import SAME_SIZE_MM, Cylinder, Feature

_X = Vector(1, 0, 0)
_Floats = NDArray[np.float64]


class Neighbours(NamedTuple):
    """Their middles as seen from that of the diameter, and their sizes, in mm on paper."""

    levels: _Floats
    """In the measuring direction; for a circle, to the right."""
    rows: _Floats
    """To the left of that direction; for a circle, upwards."""
    radii: _Floats
    reaches: _Floats
    """How far each extends to either side of its row."""
    own_row: float
    """That of the diameter's middle, from the middle of the view."""

    def fingerprint(self) -> bytes:
        """Return all that they consist of."""
        return np.hstack(self).tobytes()


class _Drawn(NamedTuple):
    """The holes and shafts of a view whose axes are square to one direction."""

    table: _Floats
    """Level, row, radius and reach in the model, with a column for each one that is drawn."""
    holes: _Floats
    """The diameters of the holes, whether they are drawn or not."""


_known: WeakKeyDictionary[ProjectedView, dict[tuple[float, float], _Drawn]] = WeakKeyDictionary()


def neighbours(
    view: ProjectedView, features: Sequence[Feature], count: int, along: Vector
) -> Neighbours | None:
    """Return those of a diameter, if it has any. Holes that its count includes are none."""
    own = features[0]
    if len(features) > 1 or not isinstance(own, Cylinder):
        return None
    is_circle = is_end_on(view, own)
    along = _X if is_circle else along
    drawn = _drawn_in(view, along)
    level, row, radius, _ = _measure(view, own, along)
    levels, rows, radii, reaches = drawn.table - np.array([[level], [row], [0], [0]])
    apart = np.hypot(levels, rows) if is_circle else abs(levels)
    wanted = abs(radii - radius) <= ABOUT_THE_SIZE * np.maximum(radii, radius)
    wanted &= apart > radii + radius
    if 1 < (abs(drawn.holes - own.diameter) <= SAME_SIZE_MM).sum() <= count:
        wanted &= 2 * abs(radii - radius) > SAME_SIZE_MM
    if not wanted.any():
        return None
    levels, rows, radii, reaches = np.array([levels, rows, radii, reaches])[:, wanted] * view.scale
    return Neighbours(levels, rows, radii, reaches, row * view.scale)


def _drawn_in(view: ProjectedView, along: Vector) -> _Drawn:
    known, key = _known.setdefault(view, {}), (round(along.x, 9), round(along.y, 9))
    if key not in known:
        every = index_of(view).axes(along, 0, math.inf)
        columns = [_measure(view, each, along) for each in every if _is_drawn(view, each)]
        holes = np.array([each.diameter for each in every if each.side is Side.HOLE])
        known[key] = _Drawn(np.array(columns, float).reshape(-1, 4).T, holes)
    return known[key]


def _measure(view: ProjectedView, cylinder: Cylinder, along: Vector) -> tuple[float, ...]:
    left, middle = Vector(-along.y, along.x, 0), view.point(cylinder.centre)
    lean, radius = (
        min(1.0, abs(view.direction(cylinder.direction).dot(left))),
        cylinder.diameter / 2,
    )
    reach = lean * cylinder.length / 2 + math.sqrt(1 - lean**2) * radius
    return middle.dot(along), middle.dot(left), radius, reach


def _is_drawn(view: ProjectedView, cylinder: Cylinder) -> bool:
    if is_end_on(view, cylinder):
        return circle_of(view, cylinder) is not None
    return any(flanks_of(view, cylinder)[1])
