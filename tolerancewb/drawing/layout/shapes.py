# SPDX-License-Identifier: LGPL-2.1-or-later
"""The text box and the lines that TechDraw draws for a dimension, wherever its label is put.

Positions are millimetres on paper from the sheet's lower left corner.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Hashable
from typing import Any

import numpy as np

from tolerancewb.drawing import compat
from tolerancewb.drawing.layout.lettering import lettering_of
from tolerancewb.drawing.objects import centre_of, view_of
from tolerancewb.drawing.paper import Place, Segment, xy
from tolerancewb.drawing.stored.dimensions import is_borrowed, shows_tolerance
from tolerancewb.drawing.views.tips import LeaderTip

_BY_TEXT = 20.0
_OVERHANG_MM = 2.0


class DimensionShape:
    """A dimension of which only the label is known, such as an angle."""

    def __init__(self, dimension: Any, origin: complex) -> None:
        self.dimension, self.origin = dimension, origin
        is_styled = shows_tolerance(dimension) and not is_borrowed(dimension)
        self.text = lettering_of(dimension, is_styled=is_styled)
        style = dimension.ViewObject
        self.standard = getattr(style, "StandardAndStyle", "ISO Oriented")
        arrow = getattr(style, "Arrowsize", None)
        self.tail_mm = compat.arrow_tail_mm() if arrow is None else 2 * arrow.Value

    def fingerprint(self) -> Hashable:
        """Return all that its places depend on."""
        return tuple({**vars(self), "dimension": None}.values())

    def as_placed(self) -> Place:
        """Return its present place."""
        own = complex(self.dimension.X.Value, self.dimension.Y.Value)
        grip = self.origin + own + complex(*self.text.drift)
        place = self._gripped_at(grip)
        if self.text.trail:
            place = self._gripped_at(grip + place.direction * self.text.trail / 2)
        return (
            place if self.standard == "ISO Oriented" else place._replace(centre=grip, direction=1)
        )

    def position(self, place: Place) -> complex:
        """Return the X and Y that give the label a place."""
        text = self.text
        grip = place.centre + place.direction * complex(-text.trail / 2, text.grip - text.rise)
        return grip - complex(*text.drift) - self.origin

    def _gripped_at(self, grip: complex) -> Place:
        return Place((self.text.width, self.text.width / 2), grip)

    def _point(self, vector: Any) -> complex:
        return self.origin + complex(vector.x, -vector.y)


class LinearShape(DimensionShape):
    """A distance. A place is a ``row`` across it, and a ``level`` along it."""

    def __init__(self, dimension: Any, origin: complex) -> None:
        super().__init__(dimension, origin)
        first, second = map(self._point, dimension.getLinearPoints())
        run = {"DistanceX": 1, "DistanceY": 1j}.get(dimension.Type, second - first) or 1
        self.along = complex(readable(run / abs(run)))
        low, high = sorted((first / self.along, second / self.along), key=lambda end: end.real)
        self.low, self.high = low.real, high.real
        self.feet = low.imag, high.imag
        """The rows from which its extension lines start."""

    def at(self, row: float, level: float) -> Place:
        """Return the place with the dimension line on a row, and the text at a level."""
        first, last = level - self.text.width / 2, level + self.text.width / 2
        tail = self.tail_mm * (first < self.low or last > self.high)
        return self._place(row, level, min(first, self.low - tail), max(last, self.high + tail))

    def core(self, row: float) -> Place:
        """Return a place with those lines that all places on a row have."""
        return self._place(row, self.low, self.low, self.high)

    def row_of(self, point: complex) -> float:
        """Return the row that a point lies on."""
        return (point / self.along).imag

    def _place(self, row: float, level: float, start: float, end: float) -> Place:
        along = self.along
        line = complex(start, row) * along, complex(end, row) * along
        extensions = (
            self._extension(self.low, self.feet[0], row),
            self._extension(self.high, self.feet[1], row),
        )
        centre = complex(level, row + self.text.rise) * along
        return Place(self.text.size, centre, along, (line,), extensions)

    def _extension(self, level: float, foot: float, row: float) -> Segment:
        end = row + _OVERHANG_MM * ((row > foot) - (row < foot))
        return complex(level, foot) * self.along, complex(level, end) * self.along

    def _gripped_at(self, grip: complex) -> Place:
        own = grip / self.along
        return self.at(own.imag - self.text.grip, own.real)


class RadialShape(DimensionShape):
    """A diameter or a radius on its circle. A place is a ray and a distance from the centre."""

    def __init__(
        self, dimension: Any, origin: complex, circle: tuple[complex, float] | None = None
    ) -> None:
        """``circle`` is a centre in the view and a radius; else TechDraw is asked for them."""
        super().__init__(dimension, origin)
        if circle is None:
            centre, on_circle = map(self._point, dimension.getArcPoints()[:2])
            circle = centre - origin, abs(on_circle - centre)
        self.centre, self.radius = origin + circle[0], circle[1]
        self.is_diameter = dimension.Type == "Diameter"

    def at(self, ray: complex, distance: float) -> Place:
        """Return the place with the text beside a ray, which has the length 1."""
        end, reading = distance + self.text.width / 2, readable(ray)
        beyond = self.radius + self.tail_mm * (end > self.radius)
        line = self.centre - ray * beyond * self.is_diameter, self.centre + ray * max(end, beyond)
        centre = self.centre + ray * distance + reading * 1j * self.text.rise
        return Place(self.text.size, centre, reading, (line,))

    def _on_bent_leader(self, grip: complex) -> Place:
        """The ray ends beside the level text, on the side of the circle, and a shelf goes on."""
        half = math.copysign(self.text.width / 2, (grip - self.centre).real)
        level = grip - 1j * self.text.height / 2 * self.standard.startswith("ISO")
        length, angle = cmath.polar(level - half - self.centre)
        ray = self.at(cmath.rect(1, angle), length - self.text.width / 2).lines
        return Place(self.text.size, grip, 1, (*ray, (level - half, level + half)))

    def _gripped_at(self, grip: complex) -> Place:
        if self.standard.endswith("Referencing"):
            return self._on_bent_leader(grip)
        way = grip - self.centre
        length = max(abs(way), self.text.grip)
        angle = cmath.phase(way) - math.copysign(math.asin(self.text.grip / length), way.real)
        return self.at(cmath.rect(1, angle), math.sqrt(length**2 - self.text.grip**2))


def shape_of(dimension: Any, origin: complex | None = None) -> DimensionShape:
    """Return the figure of a dimension that is attached to a view, whose middle may be given."""
    origin = complex(*centre_of(view_of(dimension))) if origin is None else origin
    kind = dimension.Type
    if kind in ("Distance", "DistanceX", "DistanceY"):
        return LinearShape(dimension, origin)
    return (RadialShape if kind in ("Diameter", "Radius") else DimensionShape)(dimension, origin)


def readable(directions: Any) -> Any:
    """Turn round those along which text would be upside down. They are complex numbers."""
    return directions * (1 - 2 * (directions.real + 1e-3 * directions.imag < 0))


def in_line(dimension: Any) -> list[LeaderTip]:
    """Return the two ends of a dimension line, between which its value is measured."""
    figure = shape_of(dimension)
    if not isinstance(figure, LinearShape | RadialShape):
        return []
    place = figure.as_placed()
    start, stop = map(xy, place.lines[0])
    way = (stop - start) / np.hypot(*(stop - start))
    if isinstance(figure, LinearShape):
        low, high = (start + way * (level - start @ way) for level in (figure.low, figure.high))
    else:
        low, high = (xy(figure.centre) + way * figure.radius * side for side in (-1, 1))
    return [
        LeaderTip(
            at, out, _BY_TEXT * ((xy(place.centre) - at) @ out > 0), shared_mm=(end - at) @ out
        )
        for at, out, end in ((low, -way, start), (high, way, stop))
    ]
