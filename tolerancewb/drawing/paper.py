# SPDX-License-Identifier: LGPL-2.1-or-later
"""Boxes and lines on a sheet.

Positions are millimetres on paper from the sheet's lower left corner. A single point is a complex
number, with which Python reckons far more quickly than with an array. Many segments are an array of
the shape (..., 2, 2): two ends, each with x and y.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Grid = NDArray[Any]
"""An array of cells, flags or complex points."""
Segment = tuple[complex, complex]

_LEFT = np.array([-1.0, 1.0])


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


class Place(NamedTuple):
    """A box and its lines."""

    size: tuple[float, float]
    centre: complex
    direction: complex = 1
    """Along the box's width, of length 1."""
    lines: Sequence[Segment] = ()
    """Dimension lines or leaders."""
    extensions: Sequence[Segment] = ()
    """Lines that may run along an edge and cross one another."""


class Places(NamedTuple):
    """Alternatives for an upright box and its lines, a row for each."""

    size: tuple[float, float]
    centres: Floats
    lines: Floats
    """Of the shape (places, lines, 2, 2), as are the ``extensions``."""
    extensions: Floats

    def at(self, row: int) -> Place:
        """Return one of them."""
        lines, extensions = segments_of(self.lines[row]), segments_of(self.extensions[row])
        return Place(self.size, complex(*self.centres[row]), 1, lines, extensions)


def segments_of(ends: ArrayLike) -> list[Segment]:
    """Return the segments in an array of their ends."""
    return [(complex(a, b), complex(c, d)) for a, b, c, d in np.reshape(ends, (-1, 4)).tolist()]


def xy(points: complex | Grid) -> Floats:
    """Return the x and the y of a point, or of many: (2, ...)."""
    return np.array([points.real, points.imag], float)


def left_of(directions: Floats) -> Floats:
    """Turn directions by a right angle, anticlockwise."""
    return np.asarray(directions[..., ::-1] * _LEFT)
