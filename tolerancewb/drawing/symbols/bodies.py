# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a symbol looks like without its leader, to the proportions of ISO 7083 and ISO 1302."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from tolerancewb.drawing.symbols.glyphs import HEIGHT_MM, PEN_MM, lettered, symbol, width_of
from tolerancewb.engine.figures import (
    LINE_MM,
    Figure,
    Label,
    Point,
    Stroke,
    box,
    text_width,
)
from tolerancewb.engine.geometric.frames import GeometricTolerance

ROW_MM = 2 * HEIGHT_MM
_PADDING_MM, _COUNT_MM = 1.5, 5.2
_SHORT_LEG_MM, _LONG_LEG_MM = 5.0, 10.5
_OSIFONT_SHARE, _LEADER_PEN_MM = 0.9, 0.25
_LEAN = math.tan(math.radians(30))


@dataclass(frozen=True)
class SymbolBody:
    """A figure, and where a leader may meet it. Points are from its middle, with Y up."""

    figure: Figure
    ports: tuple[tuple[Point, Point], ...] = ()
    """Each is a point, and the direction in which a leader leaves it."""
    foot: Point | None = None
    """The point of a roughness symbol, which stands on the surface or on its leader."""

    @property
    def size(self) -> Point:
        """Its width and its height."""
        return self.figure.width_mm, self.figure.height_mm


def frames_body(frames: Sequence[GeometricTolerance | None], count: int, point: str) -> SymbolBody:
    """Stack frames under their count. One that cannot be read has a question mark."""
    top = _COUNT_MM * (count > 1)
    strokes, ends = list(lettered(_times(count), 0.5, HEIGHT_MM / 2)), []
    for row, frame in enumerate(frames):
        y, x = top + row * ROW_MM, ROW_MM
        strokes.append(box(0, y, x, y + ROW_MM))
        if frame:
            strokes += symbol(frame.characteristic.name, x / 2, y + ROW_MM / 2)
        for text in (frame.zone.replace(".", point), *map(str, frame.datums)) if frame else "?":
            x += _cell(strokes, text, x, y)
        ends.append(x)
    width, height = max(ends), top + len(frames) * ROW_MM
    widest = top + (ends.index(width) + 0.5) * ROW_MM
    ports = [
        ((0.0, top + ROW_MM / 2), (-1.0, 0.0)),
        ((width, widest), (1.0, 0.0)),
        ((ROW_MM / 2, height), (0.0, -1.0)),
        *([((ROW_MM / 2, 0.0), (0.0, 1.0))] if count == 1 else []),
    ]
    return _body(width, height, strokes, ports)


def datum_body(letter: str) -> SymbolBody:
    """Box a datum's letter."""
    strokes: list[Stroke] = []
    width, half = _cell(strokes, letter, 0, 0), ROW_MM / 2
    ports = [
        ((0.0, half), (-1.0, 0.0)),
        ((width, half), (1.0, 0.0)),
        ((width / 2, ROW_MM), (0.0, -1.0)),
        ((width / 2, 0.0), (0.0, 1.0)),
    ]
    return _body(width, ROW_MM, strokes, ports)


def roughness_body(text: str, count: int) -> SymbolBody:
    """Draw the symbol that permits any process, with the requirement under its bar."""
    height = _LONG_LEG_MM
    left = width_of(_times(count)) + 1 if count > 1 else 0.0
    foot = left + _SHORT_LEG_MM * _LEAN
    knee = foot + height * _LEAN
    width = knee + width_of(text) + 1
    tick = (left, height - _SHORT_LEG_MM), (foot, height), (knee, 0.0), (width, 0.0)
    strokes = [
        Stroke(tick, PEN_MM),
        *lettered(text, knee + 0.5, 1.2 + HEIGHT_MM / 2),
        *lettered(_times(count), 0, 1.2 + HEIGHT_MM / 2),
    ]
    ports = [((0.0, height), (-1.0, 0.0)), ((width, height), (1.0, 0.0))]
    return replace(_body(width, height, strokes, ports), foot=(foot - width / 2, -height / 2))


def note_body(text: str) -> SymbolBody:
    """Write a note on the reference line in which its leader ends, as ISO 128-22 has it."""
    width = _OSIFONT_SHARE * text_width(text) + 2 * _PADDING_MM
    line = Stroke(((0.0, LINE_MM), (width, LINE_MM)), _LEADER_PEN_MM)
    ports = [((0.0, LINE_MM), (-1.0, 0.0)), ((width, LINE_MM), (1.0, 0.0))]
    body = _body(width, LINE_MM, [line], ports)
    label = Label(text, width / 2, LINE_MM / 2, "middle")
    return replace(body, figure=replace(body.figure, labels=(label,)))


def envelope_body(radians: float) -> SymbolBody:
    """Draw Ⓔ, turned to read along a dimension line."""
    side = width_of("Ⓔ")
    turn, middle = complex(math.cos(radians), -math.sin(radians)), complex(side / 2, side / 2)
    strokes = [
        replace(stroke, points=tuple((p.real, p.imag) for p in points))
        for stroke in lettered("Ⓔ", -side / 2, 0)
        for points in [[complex(*point) * turn + middle for point in stroke.points]]
    ]
    return _body(side, side, strokes, [])


def lost_body(text: str) -> SymbolBody:
    """Write in red that a symbol is lost."""
    label = Label(text, 0, LINE_MM / 2, alert=True)
    return SymbolBody(Figure(text_width(text), LINE_MM, (), (label,)))


def _times(count: int) -> str:
    return f"{count}×" if count > 1 else ""


def _cell(strokes: list[Stroke], text: str, left: float, top: float) -> float:
    width = max(ROW_MM, width_of(text) + 2 * _PADDING_MM)
    strokes.append(box(left, top, left + width, top + ROW_MM))
    strokes += lettered(text, left + (width - width_of(text)) / 2, top + ROW_MM / 2)
    return width


def _body(
    width: float, height: float, strokes: list[Stroke], ports: list[tuple[Point, Point]]
) -> SymbolBody:
    centred = tuple(((x - width / 2, height / 2 - y), way) for (x, y), way in ports)
    return SymbolBody(Figure(width, height, tuple(strokes), ()), centred)
