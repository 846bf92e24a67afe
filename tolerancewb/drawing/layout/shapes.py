# SPDX-License-Identifier: LGPL-2.1-or-later
"""The text box and the lines that TechDraw draws for a dimension, wherever its label is put.

Positions are millimetres on paper from the sheet's lower left corner.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Hashable
from itertools import pairwise
from typing import TypeVar

import numpy as np
from FreeCAD import Vector

from tolerancewb.drawing import compat
from tolerancewb.drawing.layout.lettering import lettering_of
from tolerancewb.drawing.objects import DimensionView, centre_of, view_of
from tolerancewb.drawing.paper import Grid, Place, Segment, xy
from tolerancewb.drawing.stored.dimensions import is_borrowed, shows_tolerance
from tolerancewb.drawing.views.tips import LeaderTip

_BY_TEXT = 20.0
_Directions = TypeVar("_Directions", complex, Grid)
_OVERHANG_MM, _SAME_MM, _CHORD_RADIANS = 2.0, 1e-6, 0.3


class DimensionShape:
    """A dimension of which only the label is known, such as an area."""

    def __init__(self, dimension: DimensionView, origin: complex) -> None:
        self.dimension, self.origin = dimension, origin
        is_styled = shows_tolerance(dimension) and not is_borrowed(dimension)
        self.text = lettering_of(dimension, is_styled=is_styled)
        style = dimension.ViewObject
        self.standard = getattr(style, "StandardAndStyle", compat.ISO_STYLE_KEY)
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
            place
            if self.standard == compat.ISO_STYLE_KEY
            else place._replace(centre=grip, direction=1)
        )

    def position(self, place: Place) -> complex:
        """Return the X and Y that give the label a place."""
        text = self.text
        grip = place.centre + place.direction * complex(-text.trail / 2, text.grip - text.rise)
        return grip - complex(*text.drift) - self.origin

    def _gripped_at(self, grip: complex) -> Place:
        return Place((self.text.width, self.text.width / 2), grip)

    def _point(self, vector: Vector) -> complex:
        return self.origin + complex(vector.x, -vector.y)


class LinearShape(DimensionShape):
    """A distance. A place is a ``row`` across it, and a ``level`` along it."""

    def __init__(self, dimension: DimensionView, origin: complex) -> None:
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
        self, dimension: DimensionView, origin: complex, circle: tuple[complex, float] | None = None
    ) -> None:
        """``circle`` is a centre in the view and a radius; else TechDraw is asked for them."""
        super().__init__(dimension, origin)
        self.is_diameter = dimension.Type == "Diameter"
        self.middle, self.half_span = complex(1), math.pi
        """The direction to the middle of a radius's arc, and the angle from there to its ends."""
        if circle is None:
            centre, on_circle, _, start, end, middle = map(
                self._point, dimension.getArcPoints()[:6]
            )
            circle = centre - origin, abs(on_circle - centre)
            if not self.is_diameter and abs(start - end) > _SAME_MM and middle != centre:
                self.middle = (middle - centre) / abs(middle - centre)
                self.half_span = abs(cmath.phase((start - centre) / self.middle))
        self.centre, self.radius = origin + circle[0], circle[1]

    def at(self, ray: complex, distance: float) -> Place:
        """Return the place with the text beside a ray of length 1, or behind the centre."""
        end, reading = distance + self.text.width / 2, readable(ray)
        beyond = self.radius + self.tail_mm * (end > self.radius)
        start = -beyond if self.is_diameter else min(end - self.text.width, 0)
        line = self.centre + ray * start, self.centre + ray * max(end, beyond)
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
        ray, distance = cmath.rect(1, angle), math.sqrt(length**2 - self.text.grip**2)
        off_middle = abs(cmath.phase(ray / self.middle))
        is_behind = math.pi - off_middle < self.half_span < off_middle
        return self.at(-ray, -distance) if is_behind else self.at(ray, distance)


class AngularShape(DimensionShape):
    """An angle. A place is the radius of its arc, and a turn from the middle of that."""

    def __init__(self, dimension: DimensionView, origin: complex) -> None:
        super().__init__(dimension, origin)
        first, second, self.apex = map(self._point, dimension.getAnglePoints())
        start, end = (first - self.apex) or 1, (second - self.apex) or 1
        if cmath.phase(end / start) < 0:
            start, end = end, start
        self.legs = abs(start), abs(end)
        """How far its edges reach from the apex, the clockwise one first."""
        self.half_span = cmath.phase(end / start) / 2
        self.middle = cmath.rect(1, cmath.phase(start) + self.half_span)

    def at(self, radius: float, turn: float) -> Place:
        """Return the place with the text above its arc, as it reads."""
        ray, half_text = self.middle * cmath.rect(1, turn), self.text.width / 2 / radius
        reading = readable(ray * 1j)
        reach = self.half_span + self.tail_mm / radius * (abs(turn) + half_text > self.half_span)
        first, last = min(-reach, turn - half_text), max(reach, turn + half_text)
        turns = np.linspace(first, last, 2 + int((last - first) / _CHORD_RADIANS))
        arc = (self.apex + self.middle * radius * np.exp(1j * turns)).tolist()
        ways = (self.middle * cmath.rect(1, side * self.half_span) for side in (-1, 1))
        extensions = [
            (
                self.apex + way * leg,
                self.apex + way * (radius + math.copysign(_OVERHANG_MM, radius - leg)),
            )
            for way, leg in zip(ways, self.legs, strict=True)
        ]
        centre = self.apex + ray * radius + reading * 1j * self.text.rise
        return Place(self.text.size, centre, reading, list(pairwise(arc)), extensions)

    def _gripped_at(self, grip: complex) -> Place:
        length, angle = cmath.polar((grip - self.apex) / self.middle)
        ray = self.middle * cmath.rect(1, angle)
        outwards = (readable(ray * 1j) * 1j / ray).real
        return self.at(max(length - outwards * self.text.grip, 1.0), angle)


def shape_of(dimension: DimensionView, origin: complex | None = None) -> DimensionShape:
    """Return the shape of a dimension that is attached to a view, whose middle may be given."""
    if origin is None:
        view = view_of(dimension)
        assert view is not None
        origin = complex(*centre_of(view))
    kind = dimension.Type
    if kind in ("Distance", "DistanceX", "DistanceY"):
        return LinearShape(dimension, origin)
    if kind in ("Angle", "Angle3Pt"):
        return AngularShape(dimension, origin)
    return (RadialShape if kind in ("Diameter", "Radius") else DimensionShape)(dimension, origin)


def readable(directions: _Directions) -> _Directions:
    """Turn round those along which text would be upside down. They are complex numbers."""
    turned: _Directions = directions * (1 - 2 * (directions.real + 1e-3 * directions.imag < 0))
    return turned


def in_line(dimension: DimensionView) -> list[LeaderTip]:
    """Return the two ends of a dimension line, between which its value is measured."""
    shape = shape_of(dimension)
    if not isinstance(shape, LinearShape | RadialShape) or dimension.Type == "Radius":
        return []
    place = shape.as_placed()
    start, stop = map(xy, place.lines[0])
    way = (stop - start) / np.hypot(*(stop - start))
    if isinstance(shape, LinearShape):
        low, high = (start + way * (level - start @ way) for level in (shape.low, shape.high))
    else:
        low, high = (xy(shape.centre) + way * shape.radius * side for side in (-1, 1))
    return [
        LeaderTip(
            at, out, _BY_TEXT * ((xy(place.centre) - at) @ out > 0), shared_mm=(end - at) @ out
        )
        for at, out, end in ((low, -way, start), (high, way, stop))
    ]
