# SPDX-License-Identifier: LGPL-2.1-or-later
"""The shape of a balloon, and its candidate places round a label.

Positions are millimetres on paper from the sheet's lower left corner.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from tolerancewb.drawing.layout.placer import Candidates, ChosenPlace, Placeable
from tolerancewb.drawing.layout.sheet import SheetMap
from tolerancewb.drawing.paper import Floats, Place, Places, left_of, xy
from tolerancewb.drawing.plan.balloons import PlannedBalloon
from tolerancewb.drawing.symbols import glyphs
from tolerancewb.engine.figures import Figure, Stroke

_RADIUS_MM, _LETTER_SCALE, _PEN_MM = 3.0, 2.5 / glyphs.HEIGHT_MM, 0.25
_ROUND_UP_TO_MM = 4.4
"""The length of a text that fits a circle. A longer one draws the ring out."""
_GAPS_MM = (1.2, 1.8, 2.5, 4.5, 6.0, 9.0, 13.0, 18.0, 25.0)
_TURNS = 48
_SHORTEST_LEADER_MM = 3.0
"""A shorter one is left out: it would read as a minus sign."""
_CLEAR_OF_LABEL_MM = 1.5
"""A leader's start lies in its own label's margin, and is not scored."""
_PER_MM_OF_LEADER, _BELOW_LABEL = 6.0, 8.0


class PlacedBalloon(NamedTuple):
    """A balloon with its leader."""

    figure: Figure
    at: Floats
    """The middle of that figure."""
    beside: Floats
    """From the middle of its label to that of its ring."""
    is_clear: bool


class BalloonRing(Placeable):
    """The ring with the numbers of one label."""

    def __init__(self, planned: PlannedBalloon, label: Place) -> None:
        self._label, self._text, beside = label, planned.text, planned.moved_beside
        self.is_fixed = beside is not None
        if beside is None:
            self._centres = _around(label, planned.text)
        else:
            self._centres = xy(label.centre + complex(beside.x, beside.y))[None]

    def candidates(self, sheet: SheetMap, placed: Mapping[Placeable, ChosenPlace]) -> Candidates:
        return Candidates.upright(sheet.raster, *_places(self._label, self._text, self._centres))

    def result(self, chosen: ChosenPlace) -> PlacedBalloon:
        """Draw it at its place."""
        centre = self._centres[chosen.track]
        figure, at = _figure(self._label, self._text, centre)
        return PlacedBalloon(figure, at, centre - xy(self._label.centre), chosen.is_clear)


def _around(label: Place, text: str) -> Floats:
    """Return the middles that a balloon may have."""
    turns = np.arange(_TURNS) * 2 * math.pi / _TURNS
    rays = np.stack([np.cos(turns), np.sin(turns)], axis=1)
    on_box = rays / abs(rays).max(axis=1, keepdims=True)
    normals = np.where(abs(on_box) > 1 - 1e-9, on_box, 0.0)
    normals = normals / np.hypot(*normals.T)[:, None] @ _axes(label)
    tips = xy(label.centre) + on_box * np.array(label.size) / 2 @ _axes(label)
    reach = _RADIUS_MM + abs(normals[:, :1]) * _stretch(text)
    return np.concatenate([tips + normals * (reach + gap) for gap in _GAPS_MM])


def _places(label: Place, text: str, centres: Floats) -> tuple[Places, Floats]:
    """Return balloons with their leaders, and the cost of each."""
    tips, ends = _leaders(label, text, centres)
    lengths = np.hypot(*(ends - tips).T)
    hidden = np.minimum(1, _CLEAR_OF_LABEL_MM / np.maximum(lengths, 1e-9))[:, None]
    lines = np.stack([tips + (ends - tips) * hidden, ends], axis=1)[:, None]
    size = 2 * (_RADIUS_MM + _stretch(text)), 2 * _RADIUS_MM
    found = Places(size, centres, lines, lines[:, :0])
    along, up = ((centres - xy(label.centre)) @ _axes(label).T).T
    aside = abs(up) / 4 + (along < 0) + _BELOW_LABEL * (up < -1)
    return found, _PER_MM_OF_LEADER * lengths + aside


def _figure(label: Place, text: str, centre: Floats) -> tuple[Figure, Floats]:
    """Return a balloon with its leader, and where the middle of that figure lies."""
    stretch, down = _stretch(text), np.array([1, -1])
    turns = np.linspace(-math.pi / 2, math.pi / 2, 19)
    half = np.stack([np.cos(turns), np.sin(turns)], axis=1) * _RADIUS_MM + [stretch, 0]
    lines = [np.concatenate([half, -half, half[:1]])]
    strokes = [Stroke((), _PEN_MM)]
    tip, end = np.concatenate(_leaders(label, text, centre[None]))
    if math.dist(tip, end) > _SHORTEST_LEADER_MM:
        lines.append((np.array([tip, end]) - centre) * down)
        strokes.append(Stroke(()))
    for stroke in glyphs.lettered(text, -glyphs.width_of(text) / 2, 0):
        lines.append(np.array(stroke.points) * _LETTER_SCALE)
        strokes.append(Stroke((), _PEN_MM, filled=stroke.filled))
    low, high = np.concatenate(lines).min(axis=0), np.concatenate(lines).max(axis=0)
    drawn = tuple(
        Stroke(tuple(map(tuple, (line - low).tolist())), stroke.width_mm, filled=stroke.filled)
        for line, stroke in zip(lines, strokes, strict=True)
    )
    width, height = (high - low).tolist()
    return Figure(width, height, drawn, ()), centre + (low + high) / 2 * down


def _stretch(text: str) -> float:
    return max(0.0, glyphs.width_of(text) * _LETTER_SCALE - _ROUND_UP_TO_MM) / 2


def _axes(label: Place) -> Floats:
    return np.stack([xy(label.direction), left_of(xy(label.direction))])


def _leaders(label: Place, text: str, centres: Floats) -> tuple[Floats, Floats]:
    """Return their ends on the label's box, and those on the rings."""
    half, axes, stretch = np.array(label.size) / 2, _axes(label), np.array([_stretch(text), 0])
    tips = xy(label.centre) + np.clip((centres - xy(label.centre)) @ axes.T, -half, half) @ axes
    spines = np.clip(tips, centres - stretch, centres + stretch)
    lengths = np.maximum(np.hypot(*(tips - spines).T), _RADIUS_MM)[:, None]
    return tips, spines + (tips - spines) * _RADIUS_MM / lengths
