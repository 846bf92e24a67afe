# SPDX-License-Identifier: LGPL-2.1-or-later
"""The cells of a sheet that a box or a line covers.

A cell's number counts up the columns, from the left. All that is off the sheet counts as its rim.
"""

from __future__ import annotations

import math
from collections.abc import Hashable
from functools import lru_cache

import numpy as np

from tolerancewb.drawing.placing.places import Floats, Grid, Place, Rect, xy

_CELL_MM = 0.5
_MOST_CELLS = 3000
_NUDGE = 1e-4  # keeps round coordinates away from where rounding could go either way
_AROUND = np.array([(i, j) for i in (-1, 0, 1) for j in (-1, 0, 1)])
_PROBES = np.append(np.linspace(-1, 1, 20) + 1j * (-1) ** np.arange(20), [-1 - 1j, 1 + 1j])
"""Points of a square, by turns on two of its sides, so that few strokes can pass between them."""


class Raster:
    """The cells of a sheet of one size."""

    def __init__(self, width_mm: float, height_mm: float) -> None:
        self.cell_mm = max(_CELL_MM, max(width_mm, height_mm) / _MOST_CELLS)
        self.shape = int(width_mm / self.cell_mm) + 4, int(height_mm / self.cell_mm) + 4
        self._rows = self.shape[1]
        self._last = np.array(self.shape, np.uint32)[:, None] - 2
        self._boxes: dict[Hashable, tuple[Grid, Grid, int]] = {}
        self._around = (_AROUND @ [self._rows, 1])[:, None]

    def points(self, points: Floats) -> Grid:
        """Return the cells that hold some points: (2, ...)."""
        scaled = points.reshape(2, -1) * (1 / self.cell_mm)
        scaled += _NUDGE
        whole = scaled.astype(np.int32).view(np.uint32)  # in which a negative number is large
        np.minimum(whole, self._last, out=whole)
        whole[0] *= self._rows
        cells: Grid = np.add(whole[0], whole[1], dtype=np.intp)
        return cells.reshape(points.shape[1:])

    def segments(self, segments: Floats) -> Grid:
        """Return a cell for each cell's length of many segments."""
        starts = segments[:, 0].T
        runs = segments[:, 1].T - starts
        steps = np.minimum(np.hypot(*runs) / self.cell_mm, 2 * _MOST_CELLS).astype(int) + 1
        counts, runs = steps + 1, runs / steps
        points = runs.repeat(counts, axis=1)
        points *= np.arange(points.shape[1], dtype=float)
        points += (starts - runs * (counts.cumsum() - counts)).repeat(counts, axis=1)
        return self.points(points)

    def line(self, start: complex, end: complex) -> Grid:
        """The same for one. A cell may be one aside from the line."""
        first = self._inner_cell(start, 2)
        if first is None or self._inner_cell(end, 2) is None:
            return self.segments(np.array([[xy(start), xy(end)]]))
        length = abs(end - start)
        count = int(length / self.cell_mm + 1.5)
        way = _rounded((end - start) / length) if length else 1
        return _ray(way, count.bit_length(), self._rows)[:count] + first

    def thickened(self, cells: Grid) -> Grid:
        """Return cells and their neighbours."""
        return np.asarray(cells + self._around)

    def box(self, place: Place, margin_cells: int = 0) -> Grid:
        """Return the cells of a place's box."""
        key = place.size, place.direction, margin_cells
        if key not in self._boxes:
            along, across = (half + margin_cells for half in self._half(place.size))
            self._boxes[key] = _box(along, across, _rounded(place.direction), self._rows)
        steps, shifts, reach = self._boxes[key]
        middle = self._inner_cell(place.centre, reach)
        if middle is None:
            return self.points(steps * self.cell_mm + xy(place.centre)[:, None])
        return shifts + middle

    def probes(self, size: tuple[float, float], directions: Grid) -> Grid:
        """Return what leads from the middle of a box to a few of its cells: (cells, directions)."""
        along, across = (max(half - 1, 0) for half in self._half(size))
        return _shifts(
            (_PROBES.real * along + _PROBES.imag * 1j * across)[:, None] * directions, self._rows
        )

    def window(self, rect: Rect) -> tuple[slice, slice]:
        """Return the columns and the rows of a rectangle."""
        left, bottom, right, top = (max(0, int(side / self.cell_mm + _NUDGE)) for side in rect)
        return slice(left, right + 1), slice(bottom, top + 1)

    def _half(self, size: tuple[float, float]) -> tuple[int, int]:
        per_mm = 0.5 / self.cell_mm
        return min(round(size[0] * per_mm), _MOST_CELLS), min(round(size[1] * per_mm), _MOST_CELLS)

    def _inner_cell(self, point: complex, reach: int) -> int | None:
        """Return a point's cell, if that is so many cells away from the rim."""
        column, row = point.real / self.cell_mm + _NUDGE, point.imag / self.cell_mm + _NUDGE
        if reach <= column < self.shape[0] - reach and reach <= row < self._rows - reach:
            return int(column) * self._rows + int(row)
        return None


def _rounded(direction: complex) -> complex:
    return complex(round(direction.real * 1e4), round(direction.imag * 1e4)) / 1e4


def _shifts(steps: Grid, rows: int) -> Grid:
    return np.asarray(np.rint(steps.real) * rows + np.rint(steps.imag), np.intp)


@lru_cache(maxsize=512)
def _ray(direction: complex, bits: int, rows: int) -> Grid:
    return _shifts(np.arange(2**bits) * direction, rows)


@lru_cache(maxsize=256)
def _box(along: int, across: int, direction: complex, rows: int) -> tuple[Grid, Grid, int]:
    """Return the cells around a box's middle, as steps and as shifts, and how far they reach."""
    cos, sin = abs(direction.real), abs(direction.imag)
    wide, high = math.ceil(along * cos + across * sin), math.ceil(along * sin + across * cos)
    i, j = np.arange(-wide, wide + 1)[:, None], np.arange(-high, high + 1)
    inside = abs(i * direction.real + j * direction.imag) < along + 0.4
    inside &= abs(j * direction.real - i * direction.imag) < across + 0.4
    steps = np.array(inside.nonzero()) - [[wide], [high]]
    return steps, steps[0] * rows + steps[1], max(wide, high) + 1
