# SPDX-License-Identifier: LGPL-2.1-or-later
"""The text box and the lines that TechDraw draws for a dimension, wherever its label is put.

Positions are millimetres on paper from the sheet's lower left corner.
"""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

import numpy as np

from tolerancewb.drawing import compat, dimensions
from tolerancewb.drawing.labels import writing
from tolerancewb.drawing.pages import position_on_page
from tolerancewb.drawing.placing.lettering import lettering_of
from tolerancewb.drawing.placing.places import Floats, Grid, Places, left_of

_OVERHANG_MM = 2.0
_X, _Y = np.array([1.0, 0.0]), np.array([0.0, 1.0])


class Figure:
    """A dimension of which only the label is known, such as an angle."""

    def __init__(self, dimension: Any, origin: Floats) -> None:
        self.dimension = dimension
        is_styled = dimensions.is_ours(dimension) and not writing.is_borrowed(dimension)
        self.text = lettering_of(dimension, is_styled=is_styled)
        self.origin = origin
        style = dimension.ViewObject
        self.standard = getattr(style, "StandardAndStyle", "ISO Oriented")
        arrow = getattr(style, "Arrowsize", None)
        self.tail_mm = compat.arrow_tail_mm() if arrow is None else 2 * arrow.Value

    def fingerprint(self) -> Hashable:
        """Return all that its places depend on."""
        own = (value for value in vars(self).values() if value is not self.dimension)
        return self.dimension.Type, *(v.tobytes() if isinstance(v, np.ndarray) else v for v in own)

    def as_placed(self) -> Places:
        """Return its present place."""
        own = np.array([self.dimension.X.Value, self.dimension.Y.Value])
        grip = self.origin + own + self.text.drift
        places = self._gripped_at(grip)
        if self.text.trail:
            places = self._gripped_at(grip + places.directions[0] * self.text.trail / 2)
        if self.standard == "ISO Oriented":
            return places
        return Places(places.size, grip[None], _X[None], places.lines, places.extensions)

    def position(self, centre: Sequence[float], direction: Sequence[float]) -> tuple[float, float]:
        """Return the X and Y that give the label's box a centre and a direction."""
        text = self.text
        at = complex(*centre) + complex(*direction) * complex(
            -text.trail / 2, text.grip - text.rise
        )
        at -= complex(*text.drift) + complex(*self.origin)
        return at.real, at.imag

    def _gripped_at(self, grip: Floats) -> Places:
        none = np.empty((1, 0, 2, 2))
        return Places((self.text.width, self.text.width / 2), grip[None], _X[None], none, none)

    def _point(self, vector: Any) -> Floats:
        return np.asarray(self.origin + (vector.x, -vector.y))  # noqa: RUF005 - an array


class Linear(Figure):
    """A distance. A place is a ``row`` across it, and a ``level`` along it."""

    def __init__(self, dimension: Any, origin: Floats) -> None:
        super().__init__(dimension, origin)
        ends = np.array([self._point(point) for point in dimension.getLinearPoints()])
        run = {"DistanceX": _X, "DistanceY": _Y}.get(dimension.Type, ends[1] - ends[0])
        along = readable(complex(*run) / math.hypot(*run)) if run.any() else 1
        self.along = np.array([along.real, along.imag], float)
        self.up = left_of(self.along)
        self.ends = ends[(ends @ self.along).argsort()]
        self.low, self.high = (float(level) for level in self.ends @ self.along)

    def at(self, rows: Floats, levels: Floats) -> Places:
        """Return the places with the dimension line on a row, and the text at a level."""
        half, count = self.text.width / 2, len(rows)
        first, last = levels - half, levels + half
        tail = self.tail_mm * ((first < self.low) | (last > self.high))
        own = np.empty((count, 4, 2, 2))  # the line, two extension lines, the box: (level, row)
        own[:, 0, 0, 0] = np.minimum(first, self.low - tail)
        own[:, 0, 1, 0] = np.maximum(last, self.high + tail)
        own[:, 0, :, 1] = rows[:, None]
        own[:, 1:3, :, 0] = [[self.low], [self.high]]
        own[:, 1:3, 0, 1] = feet = self.ends @ self.up
        own[:, 1:3, 1, 1] = rows[:, None] + np.sign(rows[:, None] - feet) * _OVERHANG_MM
        own[:, 3, 0, 0], own[:, 3, 0, 1], own[:, 3, 1] = levels, rows + self.text.rise, (1, 0)
        placed = (own.reshape(-1, 2) @ np.array([self.along, self.up])).reshape(own.shape)
        size = self.text.width, self.text.height
        return Places(size, placed[:, 3, 0], placed[:, 3, 1], placed[:, :1], placed[:, 1:3])

    def centres(self, rows: Floats, levels: Floats) -> Floats:
        """Return the middles of the text for each row with each level: (2, places)."""
        aside, along = (rows + self.text.rise) * self.up[:, None], levels * self.along[:, None]
        return np.asarray(aside[..., None] + along[:, None]).reshape(2, -1)

    def _gripped_at(self, grip: Floats) -> Places:
        return self.at(np.array([grip @ self.up - self.text.grip]), np.array([grip @ self.along]))


class Radial(Figure):
    """A diameter or a radius on its circle. A place is an angle and a distance from the centre."""

    def __init__(self, dimension: Any, origin: Floats) -> None:
        super().__init__(dimension, origin)
        self.centre, on_circle = (self._point(point) for point in dimension.getArcPoints()[:2])
        self.radius = math.dist(on_circle, self.centre)

    def at(self, radians: Floats, distances: Floats) -> Places:
        """Return the places with the text beside a ray."""
        return Circles.of([self]).at(np.zeros(len(radians), int), radians, distances)

    def _on_bent_leader(self, grip: Floats) -> Places:
        """The ray ends beside the level text, on the side of the circle, and a shelf goes on."""
        half = _X * math.copysign(self.text.width / 2, grip[0] - self.centre[0])
        level = grip - _Y * self.text.height / 2 * self.standard.startswith("ISO")
        x, y = level - half - self.centre
        angle = math.atan2(y, x)
        ray = self.at(np.array([angle]), np.hypot([x], [y]) - self.text.width / 2).lines
        lines = np.concatenate([ray, np.array([[[level - half, level + half]]])], axis=1)
        return Places((self.text.width, self.text.height), grip[None], _X[None], lines, ray[:, :0])

    def _gripped_at(self, grip: Floats) -> Places:
        if self.standard.endswith("Referencing"):
            return self._on_bent_leader(grip)
        x, y = grip - self.centre
        length = max(math.hypot(x, y), self.text.grip)
        angle = math.atan2(y, x) - math.copysign(math.asin(self.text.grip / length), x)
        return self.at(np.array([angle]), np.array([math.sqrt(length**2 - self.text.grip**2)]))


class Circles(NamedTuple):
    """Several radial figures, whose places are worked out together."""

    x: Floats
    y: Floats
    radius: Floats
    width: Floats
    height: Floats
    rise: Floats
    tail_mm: Floats
    is_diameter: Floats

    @classmethod
    def of(cls, figures: Sequence[Radial]) -> Circles:
        """Collect what their places depend on."""
        rows = [
            (*f.centre, f.radius, f.text.width, f.text.height, f.text.rise, f.tail_mm, is_diameter)
            for f in figures
            for is_diameter in [f.dimension.Type == "Diameter"]
        ]
        return cls(*np.array(rows).T)

    def at(self, which: Grid, radians: Floats, distances: Floats) -> Places:
        """Return places with the text beside a ray, each for the figure that ``which`` names."""
        own = Circles(*np.array(self).take(which, 1))
        centres, rays = own.x + 1j * own.y, np.exp(1j * radians)
        ends = distances + own.width / 2
        beyond = own.radius + own.tail_mm * (ends > own.radius)
        points = np.empty((len(which), 4), complex)  # the line's two ends, the box, its direction
        points[:, 0] = centres - rays * beyond * own.is_diameter
        points[:, 1] = centres + rays * np.maximum(ends, beyond)
        points[:, 3] = reading = readable(rays)
        points[:, 2] = centres + rays * distances + reading * 1j * own.rise
        placed, sizes = points.view(float).reshape(-1, 4, 2), np.array([own.width, own.height]).T
        lines, (width, height) = placed[:, None, :2], sizes.max(axis=0).tolist()
        return Places((width, height), placed[:, 2], placed[:, 3], lines, lines[:, :0], sizes)


def figure_of(dimension: Any, origin: Floats | None = None) -> Figure:
    """Return the figure of a dimension that is attached to a view, whose middle may be given."""
    origin = centre_of(dimensions.view_of(dimension)) if origin is None else origin
    if dimension.Type in ("Distance", "DistanceX", "DistanceY"):
        return Linear(dimension, origin)
    return (Radial if dimension.Type in ("Diameter", "Radius") else Figure)(dimension, origin)


def centre_of(view: Any) -> Floats:
    """Return where a view's middle is on its sheet."""
    at = position_on_page(view)
    return np.array([at.x, at.y])


def readable(directions: Any) -> Any:
    """Turn round those along which text would be upside down. They are complex numbers."""
    return directions * (1 - 2 * (directions.real + 1e-3 * directions.imag < 0))
