# SPDX-License-Identifier: LGPL-2.1-or-later
"""A map of what is printed on a sheet, which says what it costs to put a new thing somewhere.

Positions are millimetres on paper from the sheet's lower left corner.
"""

from __future__ import annotations

import copy
import math
import zlib
from collections.abc import Hashable, Iterable, Sequence
from enum import IntFlag
from functools import reduce
from operator import or_
from typing import TypeVar

import numpy as np

from tolerancewb.drawing.layout.raster import Raster
from tolerancewb.drawing.paper import Floats, Grid, Place, Rect, Segment

_Map = TypeVar("_Map", bound="Obstacles")
COLLISION = 1000.0
"""A cost from which on a place is not clear. Smaller costs compare with millimetres of detour."""
_ON_HATCHING, _ON_PART, _ON_WANTED = 150.0, 12.0, 40.0
_PER_MM_ON_A_LINE = 3.0
_FREE_MM_ON_LINES = 6  # a line cannot help meeting the edges that it points at
_LOST_IN_EDGE_MM = 12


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
_BLOCKING = int(Ink.TEXT | Ink.BORDER)
_SOLID, _STROKES = int(SOLID), int(Ink.EDGE | Ink.LINE)
_LINE, _TEXT, _PART = int(Ink.LINE), int(Ink.TEXT), int(Ink.PART)
_ALL_BUT_PART = 255 - _PART
_WITHOUT = {
    kinds: bytes(ink for ink in range(128) if not ink & kinds)
    for kinds in (_SOLID, _BLOCKING, _STROKES, _LINE, _ALL_BUT_PART)
}
_IS_EDGE = bytes(ink & int(Ink.EDGE) for ink in range(256))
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
    """What a sheet holds so far. Ask for the costs of some places, then ``take`` one."""

    def __init__(self, frame: Rect) -> None:
        self.frame = frame
        self.raster = Raster(frame.right, frame.top)
        self._cells: Grid = np.full(math.prod(self.raster.shape), int(Ink.BORDER), np.uint8)
        self.grid[self.raster.window(frame.grown(-1))] = 0
        self._lost = b"\1" * round(_LOST_IN_EDGE_MM / self.raster.cell_mm)
        self._lines: tuple[_Line, ...] = ()

    @property
    def grid(self) -> Grid:
        """``Ink`` by column and row."""
        return self._cells.reshape(self.raster.shape)

    def copy(self: _Map) -> _Map:
        """Return a map on which places can be tried."""
        twin = copy.copy(self)
        twin._cells = self._cells.copy()
        return twin

    def fingerprint(self) -> Hashable:
        """Return a value that differs when anything is added."""
        return zlib.crc32(self._cells.data), self._lines

    def add_rect(self, rect: Rect, ink: Ink = Ink.TEXT) -> None:
        """Note a filled rectangle."""
        self.grid[self.raster.window(rect)] |= int(ink)

    def add_strokes(self, segments: Floats, ink: Ink = Ink.EDGE) -> None:
        """Note lines that text keeps clear of."""
        self.add_cells(self.raster.thickened(self.raster.segments(segments)), ink)

    def add_cells(self, cells: Grid, ink: Ink) -> None:
        """Note cells of its raster."""
        self._cells[cells] |= int(ink)

    def add_region(self, outline: Floats, ink: Ink = Ink.HATCHING) -> None:
        """Note what closed loops of segments enclose."""
        ends, cell_mm = outline.reshape(-1, 2), self.raster.cell_mm
        window = self.raster.window(Rect(*ends.min(axis=0), *ends.max(axis=0)))
        patch = self.grid[window]
        levels = (np.arange(patch.shape[1]) + window[1].start + 0.5) * cell_mm
        (x1, y1), (x2, y2) = outline[:, 0].T, outline[:, 1].T
        row, cut = np.nonzero((y1 < levels[:, None]) != (y2 < levels[:, None]))
        x = x1[cut] + (levels[row] - y1[cut]) / (y2 - y1)[cut] * (x2 - x1)[cut]
        column = np.clip((x / cell_mm).astype(int) - window[0].start, 0, len(patch))
        flips = np.zeros((len(patch) + 1, len(levels)), int)
        np.add.at(flips, (column, row), 1)
        patch[flips.cumsum(axis=0)[:-1] % 2 == 1] |= int(ink)

    def take(self, place: Place) -> None:
        """Note a box and its lines."""
        self._cells[self.raster.box(place, margin_cells=1)] = _TEXT  # which outweighs all else
        self.add_lines(place.lines, place.extensions)

    def add_lines(self, lines: Sequence[Segment], extensions: Sequence[Segment] = ()) -> None:
        """Note dimension lines or leaders, which others should not cross."""
        for number, (start, end) in enumerate((*lines, *extensions)):
            self._lines += ((start.real, start.imag, end.real, end.imag, number >= len(lines)),)
            self._cells[self.raster.thickened(self.raster.line(start, end))] |= _LINE

    def least_costs(self, cells: Grid) -> Floats:
        """Return the least that boxes cost which cover some cells: (cells of a box, ...)."""
        ink = self._cells.take(cells, mode="clip")
        kinds: Grid = np.bitwise_or.reduce(ink) if len(ink) > 1 else ink[0]
        return _COST_OF_MEETING.take(kinds)

    def box_cost(self, place: Place) -> float:
        """Return what it costs to put a box where it is."""
        ink = self._cells.take(self.raster.box(place)).tobytes()
        met = _only(ink, _ALL_BUT_PART)
        kinds = reduce(or_, set(met), _PART * (_PART in ink))
        cost: float = _COST_OF_MEETING.item(kinds)
        return cost + 4 * COLLISION * len(_only(met, _SOLID)) / len(ink)

    def line_cost(self, place: Place, per_edge: float = 0.0) -> float:
        """Return what a place's lines cost: through text, along other lines or across them.

        ``per_edge`` is what it costs a line to run onto an edge.
        """
        cost, blocked, shared, is_lost = 0.0, 0, 0, False
        for number, (start, end) in enumerate((*place.lines, *place.extensions)):
            ink = self._cells.take(self.raster.line(start, end)).tobytes()
            met, is_extension = _only(ink, _SOLID), number >= len(place.lines)
            if not met:
                continue
            blocked += len(_only(met, _BLOCKING))
            if _only(met, _LINE):
                cost += _crossing_cost(start, end, is_extension, self._lines)
            if not is_extension:
                shared += len(_only(met, _STROKES))
                if per_edge or len(met) >= len(self._lost):
                    on_edge = ink.translate(_IS_EDGE)
                    is_lost |= self._lost in on_edge
                    cost += per_edge * on_edge.count(b"\0\1")
        shared_mm, blocked_mm = shared * self.raster.cell_mm, blocked * self.raster.cell_mm
        cost += _PER_MM_ON_A_LINE * (max(shared_mm - _FREE_MM_ON_LINES, 0) + blocked_mm)
        return cost + COLLISION * (blocked > 0 or is_lost)


def _only(ink: bytes, kinds: int) -> bytes:
    """Return those cells that hold any of some kinds."""
    return ink.translate(None, _WITHOUT[kinds])


_Line = tuple[float, float, float, float, bool]
"""The x and y of either end, and whether it is an extension line."""

_CROSSING = 60.0, 25.0, 0.0
"""By how many of the two are extension lines."""
_RUNNING_INTO = 120.0
"""Two dimension lines on each other read as one, with its text between the wrong arrows."""
_BESIDE_MM, _AT_AN_END = 1.0, 0.001


def _crossing_cost(
    start: complex, end: complex, is_extension: bool, lines: Iterable[_Line]
) -> float:
    """Meeting at an end, as the dimensions of a chain do, costs nothing."""
    cost, length = 0.0, abs(end - start)
    if not length:
        return cost
    way = (end - start) / length
    cos, sin, begin, level = way.real, way.imag, (start / way).real, (start / way).imag
    out_of_reach = _BESIDE_MM**2
    for x1, y1, x2, y2, is_other_an_extension in lines:
        near, far = y1 * cos - x1 * sin - level, y2 * cos - x2 * sin - level
        if near * far > out_of_reach:
            continue
        first, last = x1 * cos + y1 * sin - begin, x2 * cos + y2 * sin - begin
        extensions = is_extension + is_other_an_extension
        if (
            abs(near) <= _BESIDE_MM
            and abs(far) <= _BESIDE_MM
            and abs(near - far) < abs(first - last)
        ):
            shared = min(max(first, last), length) - max(min(first, last), 0)
            cost += _RUNNING_INTO * (shared > _BESIDE_MM and not extensions)
        elif near * far < 0:
            its_share = near / (near - far)
            shares = its_share, (first + its_share * (last - first)) / length
            cost += _CROSSING[extensions] * (
                min(shares) > _AT_AN_END and max(shares) < 1 - _AT_AN_END
            )
    return cost
