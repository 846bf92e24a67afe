# SPDX-License-Identifier: LGPL-2.1-or-later
"""The places that a dimension's label could have, and the drawbacks of each on an empty sheet."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tolerancewb.drawing import compat
from tolerancewb.drawing.placing.figures import Circles, Linear, Radial, readable
from tolerancewb.drawing.placing.places import Floats, Grid, Places, Rect
from tolerancewb.drawing.placing.sheet import caption_of
from tolerancewb.drawing.views.choosing import Entry
from tolerancewb.engine.sizes.classes import Side

_FIRST_ROW_MM, _ROW_MM, _ROWS = 9.0, 11.0, 12
_TIGHT_ROW_MM = 5.0
_CLEAR_OF_SHOULDER_MM, _ROOM_FOR_DATUM_MM = 2.0, 10.0
_LEADER_DEGREES = np.add.outer([0, 90, 270, 180], np.arange(15, 76, 7.5)).ravel()
_BEST_DEGREES = 45
_FURTHER_MM = np.array([0, 2, 4, 7, 10, 14, 18, 23, 28, 34, 40, 48, 56, 66, 78, 92, 110])
# Drawbacks of a place, in the unit of ``obstacles.COLLISION``.
_PER_MM_AWAY, _PER_DEGREE = 0.5, 0.5
_OFF_THE_STEP, _OFF_CENTRE, _BEYOND_ARROWS, _BETWEEN_ROWS = 70.0, 4.0, 14.0, 9.0
_INSIDE_OUTLINE, _ROUND_CAPTION, _LIKE_ITS_TWIN = 70.0, 25.0, 300.0
_TIGHT, _IN_OTHER_VIEW, _BURIED = 55.0, 200.0, 100.0
_AWAY_MM = _FIRST_ROW_MM + np.arange(2 * _ROWS) * _ROW_MM / 2
_OFF_ROW = _BETWEEN_ROWS * (np.arange(2 * _ROWS) % 2)
_OUTSIDE_MM = _FURTHER_MM[:6]
_RADIANS = np.radians(_LEADER_DEGREES)


@dataclass(frozen=True, eq=False)
class Length:
    """The places of a distance: each of some rows with each of some levels."""

    figure: Linear
    rows: Floats
    levels: Floats
    drawbacks: Floats
    sides: Floats | None
    """For each row 1 or -1 on either side of the view, and 0 inside it. A diameter has none."""

    @classmethod
    def of(
        cls, entry: Entry, figure: Linear, box: Rect, others: Sequence[Rect], has_twin: bool
    ) -> Length:
        """Offer places around and in the box of its view, and rather not in those of ``others``."""
        rows, row_costs = _rows(figure, entry, box, has_twin)
        levels, level_costs = _levels(figure, is_diameter=entry.anchor.step is not None)
        near, far = _extent(figure, box)
        sides = 1.0 * (rows > far) - (rows < near) if entry.anchor.step is None else None
        drawbacks = (row_costs[:, None] + level_costs).ravel()
        if others:
            on_row_zero = figure.at(np.zeros(len(levels)), levels).lines[:, 0].mean(axis=1)
            middles = rows[:, None, None] * figure.up + on_row_zero
            drawbacks += _in_other_view(middles.reshape(-1, 2), others)
        return cls(figure, rows, levels, drawbacks, sides)

    def at(self, numbers: Grid) -> Places:
        """Return some of them."""
        row, level = np.divmod(numbers, len(self.levels))
        return self.figure.at(self.rows[row], self.levels[level])


class Leaders:
    """The places of diameters and radii on their circles, a row of places for each figure.

    Their rays are neither level nor upright, with the text near the circle or outside the view.
    """

    def __init__(
        self, figures: Sequence[Radial], boxes: Sequence[Rect], others: Sequence[Sequence[Rect]]
    ) -> None:
        self.figures, self._circles = figures, Circles.of(figures)
        own = Circles(*(each[:, None] for each in self._circles))
        rays, (left, bottom, right, top) = np.exp(1j * _RADIANS), np.array(boxes).T[..., None]
        way_out = np.minimum(
            (np.where(rays.real > 0, right, left) - own.x) / rays.real,
            (np.where(rays.imag > 0, top, bottom) - own.y) / rays.imag,
        )
        gaps = np.empty((*way_out.shape, len(_FURTHER_MM) + len(_OUTSIDE_MM)))
        gaps[..., : len(_FURTHER_MM)] = _FURTHER_MM
        gaps[..., len(_FURTHER_MM) :] = (way_out - own.radius).clip(0)[..., None] + _OUTSIDE_MM
        slope = np.degrees(np.arcsin(abs(rays.imag)))
        odd = _PER_DEGREE * abs(slope - _BEST_DEGREES) + 3 * (rays.real < 0) + 2 * (rays.imag < 0)
        self.drawbacks = (_PER_MM_AWAY * gaps + odd[:, None]).reshape(len(figures), -1)
        gaps += (own.radius + _past_arrow_mm() + own.width / 2)[..., None]
        feet = own.x + 1j * own.y + readable(rays) * 1j * own.rise
        centres = np.array([rays.real, rays.imag])[:, None, :, None] * gaps
        centres += np.array([feet.real, feet.imag])[..., None]
        self.centres = centres.reshape(2, len(figures), -1)
        self._distances = gaps.reshape(len(figures), -1)
        self._radians = _RADIANS.repeat(gaps.shape[2])
        for which, foreign in enumerate(others):
            if foreign:
                lines = self.at(which, np.arange(len(self._radians))).lines[:, 0]
                self.drawbacks[which] += _in_other_view(lines.mean(axis=1), foreign)

    def at(self, which: Grid | int, numbers: Grid) -> Places:
        """Return some places, each of the figure that ``which`` names."""
        figures = which + np.zeros_like(numbers)
        return self._circles.at(figures, self._radians[numbers], self._distances[figures, numbers])


def _in_other_view(middles: Floats, boxes: Sequence[Rect]) -> Floats:
    """A dimension line within another view would be read as a part of that."""
    x, y = middles.T
    within = [(x > b.left) & (x < b.right) & (y > b.bottom) & (y < b.top) for b in boxes]
    return np.asarray(_IN_OTHER_VIEW * np.any(within, axis=0))


def _extent(figure: Linear, box: Rect) -> tuple[float, float]:
    """Return the first and the last row that cross a view."""
    right, up = figure.up.tolist()
    rows = [x * right + y * up for x in (box.left, box.right) for y in (box.bottom, box.top)]
    return min(rows), max(rows)


def _rows(figure: Linear, entry: Entry, box: Rect, has_twin: bool) -> tuple[Floats, Floats]:
    """Return where the dimension line could be: beside the view, on its step, or in the view."""
    near, far = _extent(figure, box)
    round_caption = _ROUND_CAPTION * abs(figure.up[1]) * bool(caption_of(entry.callout.view.view))
    parts = 2 + min(40, int((far - near) / 3))
    inner = near + np.arange(1, parts) * ((far - near) / parts)
    tight = far + _TIGHT_ROW_MM, near - _TIGHT_ROW_MM
    # Below the view, the text is on the inside of its line.
    rows = np.concatenate([far + _AWAY_MM, near - _AWAY_MM - 3, inner, tight])
    inside = np.full(len(inner), _INSIDE_OUTLINE)
    costs = np.concatenate([_OFF_ROW, _OFF_ROW + round_caption, inside, (_TIGHT, _TIGHT)])
    costs += _PER_MM_AWAY * abs(rows[:, None] - figure.ends @ figure.up).sum(axis=1) / 2
    if _has_buried_datum(entry):
        return rows, np.asarray(costs + _BURIED * ((rows > near) & (rows < far)), float)
    if entry.anchor.step is None:
        return rows, np.asarray(costs, float)
    outward = figure.up @ [entry.anchor.outward.x, entry.anchor.outward.y]
    start, end = np.array(entry.anchor.step) * entry.callout.view.scale * outward
    play = max(0, int(abs(end - start) / 2 - _CLEAR_OF_SHOULDER_MM))
    shifts = np.arange(-play, play + 1, 1 + play // 15)
    on_step = figure.origin @ figure.up + (start + end) / 2 + shifts
    off_middle = _PER_MM_AWAY * abs(shifts + figure.text.rise / 2)
    costs += _OFF_THE_STEP + _LIKE_ITS_TWIN * has_twin
    return np.concatenate([on_step, rows]), np.concatenate([off_middle, costs], dtype=float)


def _has_buried_datum(entry: Entry) -> bool:
    """Within the view, a bore's datum would lie in the wall, and a short step's on its shoulder."""
    if not entry.has_datum:
        return False
    start, end = entry.anchor.step or (0, math.inf)
    is_short = abs(end - start) * entry.callout.view.scale < _ROOM_FOR_DATUM_MM
    return is_short or entry.callout.content.measure.side is Side.HOLE


def _levels(figure: Linear, is_diameter: bool) -> tuple[Floats, Floats]:
    """Return where the text could be along its line: between the arrows, or beyond one."""
    middle, half = (figure.low + figure.high) / 2, (figure.high - figure.low) / 2
    spare = _past_arrow_mm() - 3.5 if is_diameter else 0.5  # a p or a g can reach a large arrowhead
    play = half - figure.text.width / 2 - spare
    steps = min(10, math.ceil(play / 2)) if play >= 0 else -1
    within = np.arange(steps + 1) * (play / max(steps, 1))
    further = _FURTHER_MM[:-3]
    shifts = np.concatenate([within, half + figure.text.width / 2 + _past_arrow_mm() + further])
    costs = np.concatenate(
        [_OFF_CENTRE * (within > 0) + 0.2 * within, _BEYOND_ARROWS + 0.7 * further]
    )
    return middle + np.concatenate([shifts, -shifts]), np.concatenate([costs, costs + 0.1])


def _past_arrow_mm() -> float:
    """Text starts a millimetre behind an arrowhead, which is half as long as the arrow."""
    return compat.arrow_tail_mm() / 2 + 1
