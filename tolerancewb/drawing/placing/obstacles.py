# SPDX-License-Identifier: LGPL-2.1-or-later
"""A map of what is printed on a sheet, which scores many places for a new thing at once.

Positions are millimetres on paper from the sheet's lower left corner.
"""

from __future__ import annotations

import copy
import math
import zlib
from collections.abc import Callable, Hashable
from enum import IntFlag

import numpy as np

from tolerancewb.drawing.placing.places import Floats, Grid, Places, Rect

COLLISION = 1000.0
"""A cost from which on a place is not clear. Smaller costs compare with millimetres of detour."""
_CELL_MM = 0.5
_MOST_CELLS = 3000
_AROUND = np.array([(i, j) for i in (-1, 0, 1) for j in (-1, 0, 1)])
_ON_HATCHING, _ON_PART, _ON_WANTED = 150.0, 12.0, 40.0
_CROSSING, _CROSSING_EXTENSION, _PER_MM_ON_A_LINE = 60.0, 25.0, 3.0
_FREE_MM_ON_LINES = 6  # a line cannot help meeting the edges that it points at
_LOST_IN_EDGE_MM = 12
_SHORTLIST = 12
_PROBE_CELLS = 2.9  # a stroke is three cells wide
_TIE = 5e-4


class Ink(IntFlag):
    """What a spot of the sheet holds."""

    EDGE = 1
    LINE = 2
    """A dimension line, an extension line or a leader."""
    TEXT = 4
    """Also a symbol or a table."""
    BORDER = 8
    """The title block, and all beyond the frame."""
    HATCHING = 16
    PART = 32
    """The box around a view."""
    WANTED = 64
    """Where an extension line is likely to come."""


SOLID = Ink.EDGE | Ink.LINE | Ink.TEXT | Ink.BORDER
_BLOCKING, _STROKES = int(Ink.TEXT | Ink.BORDER), int(Ink.EDGE | Ink.LINE)
_SOLID, _EDGE = int(SOLID), int(Ink.EDGE)
_COST_OF_MEETING = np.array(
    [
        COLLISION * (bool(ink & _SOLID) + 2 * bool(ink & _BLOCKING))
        + _ON_HATCHING * bool(ink & int(Ink.HATCHING))
        + _ON_PART * bool(ink & int(Ink.PART))
        + _ON_WANTED * bool(ink & int(Ink.WANTED))
        for ink in range(2 * Ink.WANTED)
    ]
)


class Obstacles:
    """What a sheet holds so far. Ask for the ``best`` of some places, then ``take`` it."""

    def __init__(self, frame: Rect) -> None:
        self.frame = frame
        self.cell_mm = max(_CELL_MM, max(frame.right, frame.top) / _MOST_CELLS)
        shape = [int(side / self.cell_mm) + 4 for side in (frame.right, frame.top)]
        self.grid: Grid = np.full(shape, int(Ink.BORDER), np.uint8)
        """``Ink`` by column and row."""
        self.grid[self._window(frame.grown(-1))] = 0
        self._around = (_AROUND @ [shape[1], 1])[:, None]
        self._lines, self._extensions = np.empty((0, 2, 2)), np.empty((0, 2, 2))

    def copy(self) -> Obstacles:
        """Return a map on which places can be tried."""
        twin = copy.copy(self)
        twin.grid = self.grid.copy()
        return twin

    def fingerprint(self) -> Hashable:
        """Return a value that differs when anything is added."""
        return zlib.crc32(self.grid.data), self._lines.tobytes(), self._extensions.tobytes()

    def add_rect(self, rect: Rect, ink: Ink = Ink.TEXT) -> None:
        """Note a filled rectangle."""
        self.grid[self._window(rect)] |= int(ink)

    def add_strokes(self, segments: Floats, ink: Ink = Ink.EDGE) -> None:
        """Note lines that text keeps clear of."""
        cells = self._along(segments, self.cell_mm)[0] + self._around
        self.grid.put(cells, self.grid.take(cells, mode="clip") | int(ink), mode="clip")

    def add_region(self, outline: Floats, ink: Ink = Ink.HATCHING) -> None:
        """Note what closed loops of segments enclose."""
        ends = outline.reshape(-1, 2)
        window = self._window(Rect(*ends.min(axis=0), *ends.max(axis=0)))
        patch = self.grid[window]
        levels = (np.arange(patch.shape[1]) + window[1].start + 0.5) * self.cell_mm
        (x1, y1), (x2, y2) = outline[:, 0].T, outline[:, 1].T
        row, cut = np.nonzero((y1 < levels[:, None]) != (y2 < levels[:, None]))
        x = x1[cut] + (levels[row] - y1[cut]) / (y2 - y1)[cut] * (x2 - x1)[cut]
        column = np.clip((x / self.cell_mm).astype(int) - window[0].start, 0, len(patch))
        flips = np.zeros((len(patch) + 1, len(levels)), int)
        np.add.at(flips, (column, row), 1)
        patch[flips.cumsum(axis=0)[:-1] % 2 == 1] |= int(ink)

    def take(self, places: Places) -> None:
        """Note boxes and their lines."""
        self.grid.ravel()[self._cells(places.points(0.7 * self.cell_mm, 0.4))] |= int(Ink.TEXT)
        self.add_lines(places.lines.reshape(-1, 2, 2), places.extensions.reshape(-1, 2, 2))

    def add_lines(self, lines: Floats, extensions: Floats | None = None) -> None:
        """Note dimension lines or leaders, which others should not cross."""
        self._lines = np.concatenate([self._lines, lines])
        if extensions is not None:
            self._extensions = np.concatenate([self._extensions, extensions])
            lines = np.concatenate([lines, extensions])
        self.add_strokes(lines, Ink.LINE)

    def best(self, places: Places, drawbacks: Floats, per_edge: float = 0.0) -> tuple[int, float]:
        """Return the row of the cheapest place and its cost, counting the caller's own costs.

        ``per_edge`` is what it costs a line to cross an edge.
        """
        return self.best_of(places.centres.T, places.only, drawbacks, per_edge)

    def best_of(
        self,
        centres: Floats,
        places_at: Callable[[Grid], Places],
        drawbacks: Floats,
        per_edge: float = 0.0,
    ) -> tuple[int, float]:
        """The same for places that are worked out only if their ``centres`` leave them a chance."""
        least = self.least_costs(centres) + drawbacks
        best, count = (0, math.inf), _SHORTLIST
        while len(rows := (least < best[1] - _TIE).nonzero()[0]):
            if len(rows) > count:
                bounds = least[rows]
                rows = rows[bounds <= np.partition(bounds, count)[count]]
            least[rows], count = math.inf, 3 * count
            costs = self.costs_below(places_at(rows), drawbacks[rows], best[1], per_edge)
            if costs[n := costs.argmin()] < best[1]:
                best = int(rows[n]), float(costs[n])
        return best

    def least_costs(self, centres: Floats) -> Floats:
        """Return the least that a box of any size costs around each point: (2, ...)."""
        return _COST_OF_MEETING.take(self.grid.take(self._cells(centres)))

    def costs_below(
        self, places: Places, drawbacks: Floats, limits: Floats | float, per_edge: float = 0.0
    ) -> Floats:
        """Return the cost of each place; where that reaches its limit, any cost that does."""
        costs, spare = drawbacks.copy(), limits - drawbacks
        rows = np.arange(len(costs))
        if len(rows) > 2 * _SHORTLIST:  # most of them show by a few points that they collide
            rim = self.grid.take(self._cells(places.rim_points(_PROBE_CELLS * self.cell_mm)))
            costs += (least := _COST_OF_MEETING.take(np.bitwise_or.reduce(rim, axis=1)))
            (rows,) = (least < spare).nonzero()
            places = places.only(rows)
        boxes = self.box_costs(places)
        costs[rows] = drawbacks[rows] + boxes
        (hopeful,) = (boxes < spare[rows]).nonzero()
        if len(hopeful):
            places = places.only(hopeful) if len(hopeful) < len(rows) else places
            crossed = per_edge and per_edge * self._edges_crossed(places.lines)
            costs[rows[hopeful]] += self.line_costs(places) + crossed
        return costs.round(3)

    def box_costs(self, places: Places) -> Floats:
        """Return what it costs to put each box where it is."""
        ink = self.grid.take(self._cells(places.points(_PROBE_CELLS * self.cell_mm)))
        covered = (ink & _SOLID > 0).sum(axis=1) * (4 * COLLISION / ink.shape[1])
        return np.asarray(_COST_OF_MEETING.take(np.bitwise_or.reduce(ink, axis=1)) + covered)

    def line_costs(self, places: Places) -> Floats:
        """Return what each place's lines cost: through text, along other lines or across them."""
        count, own = places.lines.shape[:2]
        both = np.concatenate([places.lines, places.extensions], axis=1)
        cells, counts = self._along(both.reshape(-1, 2, 2), 1.0)
        place, which = np.divmod(np.arange(len(counts)), both.shape[1])
        place, ink = place.repeat(counts), self.grid.take(cells)
        under_own = ink * (which < own).repeat(counts)
        blocked = np.bincount(place[ink & _BLOCKING > 0], minlength=count)
        shared = np.bincount(place[under_own & _STROKES > 0], minlength=count)
        (on_edge,) = (under_own & _EDGE).nonzero()
        last, gap = on_edge[_LOST_IN_EDGE_MM - 1 :], _LOST_IN_EDGE_MM - 1
        last = last[(last - on_edge[: len(last)] == gap) & (last > gap)]
        lost = np.bincount(place[last], minlength=count)
        return np.asarray(
            COLLISION * (blocked + lost > 0)
            + _PER_MM_ON_A_LINE * (np.maximum(shared - _FREE_MM_ON_LINES, 0) + blocked)
            + _CROSSING * _crossings(places.lines, self._lines)
            + _CROSSING_EXTENSION * _crossings(places.lines, self._extensions)
            + _CROSSING_EXTENSION * _crossings(places.extensions, self._lines)
        )

    def _edges_crossed(self, lines: Floats) -> Floats:
        """Count for each place how often its lines run onto an edge."""
        cells, counts = self._along(lines.reshape(-1, 2, 2), 1.0)
        on_edge = self.grid.take(cells) & _EDGE > 0
        place = (np.arange(len(counts)) // lines.shape[1]).repeat(counts)
        enters = on_edge[1:] & ~on_edge[:-1] & (place[1:] == place[:-1])
        return np.asarray(np.bincount(place[1:], enters, len(lines)), float)

    def _along(self, segments: Floats, step_mm: float) -> tuple[Grid, Grid]:
        """Return the cells of points along segments, and how many each segment has."""
        starts, runs = segments[:, 0].T, (segments[:, 1] - segments[:, 0]).T
        counts = np.minimum(np.hypot(*runs) / step_mm, 2 * _MOST_CELLS).astype(int) + 2
        steps = np.arange(counts.sum()) - (counts.cumsum() - counts).repeat(counts)
        points = runs.repeat(counts, axis=1)
        points *= steps / (counts - 1.0).repeat(counts)
        points += starts.repeat(counts, axis=1)
        return self._cells(points), counts

    def _cells(self, points: Floats) -> Grid:
        cells = points * (1 / self.cell_mm)
        cells += 1e-4
        column, row = cells.astype(np.int32)
        columns, rows = self.grid.shape
        # Seen as unsigned, a negative number is large: all that is off the sheet is on its border.
        np.minimum(column.view(np.uint32), columns - 1, out=column.view(np.uint32))
        np.minimum(row.view(np.uint32), rows - 1, out=row.view(np.uint32))
        column *= rows
        return np.asarray(np.add(column, row, dtype=np.intp))

    def _window(self, rect: Rect) -> tuple[slice, slice]:
        left, bottom, right, top = (max(0, int(side / self.cell_mm + 1e-4)) for side in rect)
        return slice(left, right + 1), slice(bottom, top + 1)


def _crossings(new: Floats, old: Floats) -> Grid:
    """Count for each place where its segments cross old ones. Meeting at an end is no crossing."""
    if not (new.size and old.size):
        return np.zeros(len(new), int)
    new_ends, old_ends = (np.ascontiguousarray(each).view(complex)[..., 0] for each in (new, old))
    start, old_start = new_ends[..., :1], old_ends[:, 0]
    run, old_run = new_ends[..., 1:] - start, old_ends[:, 1] - old_start
    gap, area = (old_start - start).conj(), (run.conj() * old_run).imag / 2
    half = abs(area) * 0.998
    inside = (abs((gap * old_run).imag - area) < half) & (abs((gap * run).imag - area) < half)
    return np.asarray(inside.sum(axis=(1, 2)))
