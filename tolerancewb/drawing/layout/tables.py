# SPDX-License-Identifier: LGPL-2.1-or-later
"""Candidate places for a table, a diagram or a note: clear rectangles near the title block."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Mapping

import numpy as np
from FreeCAD import Vector

from tolerancewb.drawing.layout.obstacles import COLLISION, SOLID, Ink
from tolerancewb.drawing.layout.placer import Candidates, ChosenPlace, Placeable, Placer
from tolerancewb.drawing.layout.sheet import SheetMap
from tolerancewb.drawing.objects import DrawPage, DrawView
from tolerancewb.drawing.paper import Floats, Grid, Place, Places
from tolerancewb.drawing.views.projection import ProjectedView

_CLEARANCE_MM = 3.0
_NEAR_CORNER_MM = 100.0
_PER_MM_AWAY = 0.1


class TableBox(Placeable):
    """A box without lines, which keeps clear of all ink and of the boxes around views."""

    def __init__(self, size: tuple[float, float]) -> None:
        self._size = size

    def candidates(self, sheet: SheetMap, placed: Mapping[Placeable, ChosenPlace]) -> Candidates:
        """A box that fits nowhere gets one candidate, off the sheet."""
        for reach_mm in _NEAR_CORNER_MM, math.inf:
            centres, away = _clear_spots(sheet, *self._size, reach_mm)
            if away.min(initial=math.inf) <= reach_mm:
                break
        if not len(away):
            return Candidates.among(sheet.raster, [(Place((1, 1), -10 - 10j), COLLISION)])
        no_lines = np.empty((len(away), 0, 2, 2))
        places = Places(self._size, centres, no_lines, no_lines)
        return Candidates.upright(sheet.raster, places, _PER_MM_AWAY * away)


def place_box(placer: Placer, size: tuple[float, float]) -> Vector | None:
    """Take a clear rectangle as near to the title block as there is one, and return its centre."""
    (found,) = placer.place([TableBox(size)])
    return Vector(found.place.centre.real, found.place.centre.imag, 0) if found.is_clear else None


def free_spot(
    page: DrawPage,
    width_mm: float,
    height_mm: float,
    ignore: Collection[DrawView] = (),
    views: Iterable[ProjectedView] = (),
) -> Vector | None:
    """Place one box on a page on which all else stays."""
    return place_box(Placer(SheetMap(page, views, ignore)), (width_mm, height_mm))


def _clear_spots(
    sheet: SheetMap, width_mm: float, height_mm: float, reach_mm: float
) -> tuple[Floats, Floats]:
    """Return the lowest clear centre in each column, and its distance from the lower right corner.

    The search goes at least ``reach_mm`` from that corner.
    """
    cell_mm, right = sheet.raster.cell_mm, sheet.frame.right
    columns, rows = (
        math.ceil((side + 2 * _CLEARANCE_MM) / cell_mm) for side in (width_mm, height_mm)
    )
    first = int(max(0, (right - reach_mm) / cell_mm - columns - 1))
    grid = sheet.grid[first:, : int(min(sheet.raster.shape[1], reach_mm / cell_mm + rows + 1))]
    clear = _runs(_runs(grid & int(SOLID | Ink.PART) == 0, columns).T, rows).T
    (left,) = np.nonzero(clear.any(axis=1))
    bottom = clear.argmax(axis=1)[left] if len(left) else left
    x, y = (first + left + columns / 2) * cell_mm, (bottom + rows / 2) * cell_mm
    return np.stack([x, y], axis=1), np.hypot(right - x - width_mm / 2, y - height_mm / 2)


def _runs(flags: Grid, length: int) -> Grid:
    """Return where so many set flags begin, along the first axis."""
    reached = 1
    while reached < length:
        step = min(reached, length - reached)
        flags, reached = flags[:-step] & flags[step:], reached + step
    return flags
