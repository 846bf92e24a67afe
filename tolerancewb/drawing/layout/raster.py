# SPDX-License-Identifier: LGPL-2.1-or-later
"""The cells of a sheet that a box or a line covers.

A cell's number counts up the columns, from the left. All that is off the sheet counts as its rim.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Hashable

import numpy as np

from tolerancewb.drawing.paper import Floats, Grid, Place, Rect, xy
from tolerancewb.model.page_update import cached_during_page_update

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
        self._rays: dict[int, Grid] = {}
        self._boxes: dict[Hashable, Grid] = {}
        self._last = np.array(self.shape, np.uint32)[:, None] - 2
        self._around = (_AROUND @ [self.shape[1], 1])[:, None]

    def points(self, points: Floats) -> Grid:
        """Return the cells that hold some points: (2, ...)."""
        scaled = points.reshape(2, -1) * (1 / self.cell_mm)
        scaled += _NUDGE
        whole = scaled.astype(np.int32).view(np.uint32)  # in which a negative number is large
        np.minimum(whole, self._last, out=whole)
        whole[0] *= self.shape[1]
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
        way = (end - start) / length if length else 1
        count, key = int(length / self.cell_mm + 1.5), round(cmath.phase(way) * 1e4)
        ray = self._rays.get(key)
        if ray is None or len(ray) < count:
            ray = self._rays[key] = self._shifts(np.arange(2 * count) * complex(way))
        return ray[:count] + first

    def thickened(self, cells: Grid) -> Grid:
        """Return cells and their neighbours."""
        return np.asarray(cells + self._around)

    def box(self, place: Place, margin_cells: int = 0) -> Grid:
        """Return the cells of a place's box. If that is askew, single ones inside are left out."""
        along, across = self._half(place.size, margin_cells)
        middle = self._inner_cell(place.centre, math.hypot(along, across) + 2)
        if middle is None:
            most = max(self.shape)  # however large a font is
            steps = _lattice(min(along, most), min(across, most)) * (place.direction * self.cell_mm)
            return self.points(xy(steps + place.centre))
        key = along, across, place.direction
        shifts = self._boxes.get(key)
        if shifts is None:
            shifts = self._boxes[key] = self._shifts(_lattice(along, across) * place.direction)
        return shifts + middle

    def probes(self, size: tuple[float, float], directions: Grid) -> Grid:
        """Return what leads from the middle of a box to a few of its cells: (cells, directions)."""
        along, across = self._half(size, -1)
        key = along, across, directions.tobytes()
        if key not in self._boxes:
            points = _PROBES.real * max(along, 0) + _PROBES.imag * (1j * max(across, 0))
            self._boxes[key] = self._shifts(points[:, None] * directions)
        return self._boxes[key]

    def window(self, rect: Rect) -> tuple[slice, slice]:
        """Return the columns and the rows of a rectangle."""
        left, bottom, right, top = (max(0, int(side / self.cell_mm + _NUDGE)) for side in rect)
        return slice(left, right + 1), slice(bottom, top + 1)

    def _half(self, size: tuple[float, float], margin: int) -> tuple[int, int]:
        """Return how many cells a box reaches from its middle."""
        along, across = int(size[0] / self.cell_mm + 1) // 2, int(size[1] / self.cell_mm + 1) // 2
        return along + margin, across + margin

    def _inner_cell(self, point: complex, reach: float) -> int | None:
        """Return a point's cell, if that is so many cells away from the rim."""
        cell, (columns, rows) = point / self.cell_mm + _NUDGE * (1 + 1j), self.shape
        column, row = cell.real, cell.imag
        if reach <= column < columns - reach and reach <= row < rows - reach:
            return int(column) * rows + int(row)
        return None

    def _shifts(self, steps: Grid) -> Grid:
        """Return by how much the number of a cell changes with some steps."""
        whole = np.rint(steps.view(float)).view(complex)
        return np.asarray(whole.real * self.shape[1] + whole.imag, np.intp)


@cached_during_page_update
def _lattice(along: int, across: int) -> Grid:
    """Return the whole points of a rectangle around zero."""
    return (np.arange(-along, along + 1)[:, None] + 1j * np.arange(-across, across + 1)).ravel()
