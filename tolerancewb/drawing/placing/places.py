# SPDX-License-Identifier: LGPL-2.1-or-later
"""Boxes and lines on a sheet, many at a time.

Positions are millimetres on paper from the sheet's lower left corner. Segments are arrays of the
shape (..., 2, 2): two ends, each with x and y.
"""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Grid = NDArray[Any]

_LEFT = np.array([-1.0, 1.0])
_CORNERS = np.array([(u, v, 1) for u in (-0.5, 0.5) for v in (-0.5, 0.5)])


class Rect(NamedTuple):
    """An upright rectangle."""

    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, x: float, y: float, width: float, height: float) -> Rect:
        """Make one from its centre and its size."""
        return cls(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    @property
    def width(self) -> float:
        """Its size from left to right."""
        return self.right - self.left

    @property
    def height(self) -> float:
        """Its size from bottom to top."""
        return self.top - self.bottom

    def grown(self, by: float) -> Rect:
        """Return it with each side moved outwards."""
        return Rect(self.left - by, self.bottom - by, self.right + by, self.top + by)


class Places(NamedTuple):
    """Alternatives for a box and its lines, a row for each."""

    size: tuple[float, float]
    centres: Floats
    directions: Floats
    """Unit vectors along the box's width."""
    lines: Floats
    """Dimension lines or leaders: (places, lines, 2, 2)."""
    extensions: Floats
    """Lines that may run along an edge and cross one another, in the same shape."""
    sizes: Floats | None = None
    """The size of each box, if they differ. None is larger than ``size``."""

    @classmethod
    def with_leader(cls, size: tuple[float, float], centres: ArrayLike, tip: ArrayLike) -> Places:
        """Return upright boxes, each with a leader from ``tip`` to the nearest of its points."""
        at, half = np.asarray(centres, float), np.asarray(size) / 2
        start = np.broadcast_to(np.asarray(tip, float), at.shape)
        leaders = np.stack([start, np.clip(start, at - half, at + half)], axis=1)[:, None]
        return cls(size, at, np.broadcast_to([1.0, 0.0], at.shape), leaders, leaders[:, :0])

    def only(self, rows: ArrayLike) -> Places:
        """Return some of them."""
        i = np.asarray(rows)
        centres, directions, lines, extensions = (each.take(i, 0) for each in self[1:5])
        sizes = None if self.sizes is None else self.sizes[i]
        return Places(self.size, centres, directions, lines, extensions, sizes)

    def points(self, step_mm: float, margin_mm: float = 0.0) -> Floats:
        """Return points that cover each box: (2, places, points), all x before all y."""
        counts = (math.ceil((side + 2 * margin_mm) / step_mm) for side in self.size)
        return self._spread(_lattice(*counts), margin_mm)

    def rim_points(self, step_mm: float) -> Floats:
        """Return a few of those points, which lie along the boxes' long sides."""
        along, across = (math.ceil(side / step_mm) for side in self.size)
        return self._spread(_rim(along, across), 0.0)

    def corners(self) -> Floats:
        """Return the corners of each box and the ends of its lines, in the same way."""
        ends = np.concatenate([self.lines, self.extensions], axis=1).transpose(3, 0, 1, 2)
        box = self._spread(_CORNERS.T, 0.0)
        return np.concatenate([box, ends.reshape(2, len(self.centres), -1)], axis=2)

    def _spread(self, own: Floats, margin_mm: float) -> Floats:
        width, height = self.size if self.sizes is None else self.sizes.T
        frames = np.empty((2, len(self.centres), 3))
        frames[..., 0] = self.directions.T * (width + 2 * margin_mm)
        frames[..., 1] = left_of(self.directions).T * (height + 2 * margin_mm)
        frames[..., 2] = self.centres.T
        return np.asarray(frames @ own)


def may_touch(places: Places, margin_mm: float) -> Grid:
    """Say for each pair whether it fails to lie apart along or across either one's text."""
    axes = np.array([places.directions, left_of(places.directions)])
    seen = axes @ places.corners().transpose(2, 0, 1)[:, None]  # corner, axis, on whose, of whom
    low, high = seen.min(axis=0), seen.max(axis=0)
    own_low, own_high = (each.diagonal(0, 1, 2)[..., None] for each in (low, high))
    apart = (np.maximum(low - own_high, own_low - high) > margin_mm).any(axis=0)
    return np.asarray(~(apart | apart.T))


def left_of(directions: Floats) -> Floats:
    """Turn directions by a right angle, anticlockwise."""
    return np.asarray(directions[..., ::-1] * _LEFT)


@lru_cache(maxsize=256)
def _lattice(along: int, across: int) -> Floats:
    """Return points that cover a unit square around the origin, and that point: x, y and 1."""
    u, v = (np.linspace(-0.5, 0.5, max(1, steps) + 1) for steps in (along, across))
    x, y = np.append(np.repeat(u, len(v)), 0), np.append(np.tile(v, len(u)), 0)
    return np.array([x, y, np.ones(len(x))])


@lru_cache(maxsize=256)
def _rim(along: int, across: int) -> Floats:
    columns = _lattice(along, across)[:, :-1].reshape(3, max(1, along) + 1, -1)
    return np.asarray(columns[:, ::-3][..., [0, -1]].reshape(3, -1))
