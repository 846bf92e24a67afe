# SPDX-License-Identifier: LGPL-2.1-or-later
"""A feature's size and place as plain numbers, to compare it with what it was before an edit."""

from __future__ import annotations

import math
import zlib
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from FreeCAD import Vector

from tolerancewb.model.shapes.geometry import (
    MIN_OVERLAP_MM,
    SAME_AXIS_MM,
    SAME_SIZE_MM,
    Cone,
    Cylinder,
    Freeform,
    Surface,
    across,
    coordinates,
    parallel,
)

_SAME_CONE_DEGREES = 10


class Checksums(NamedTuple):
    """Checksums, each of which stays the same while that side of a feature does."""

    whole: int
    line: int
    outline: int
    """Of a diameter, or of the box around a flat face."""


@dataclass(frozen=True)
class Form:
    """The size and place of a feature in its part's frame."""

    kind: str
    direction: tuple[float, ...]
    """An axis or a normal; of a freeform face, the mean of its normals."""
    centre: tuple[float, ...]
    size: float
    """A diameter, or the square root of another face's area."""
    span: tuple[float, ...]
    """A cylinder's length, a cone's length and small diameter, or the box around another face."""

    @classmethod
    def of(cls, feature: Surface) -> Form:
        """Measure a feature."""
        return feature.derived.value(Form, lambda: cls._measure(feature))

    @classmethod
    def _measure(cls, feature: Surface) -> Form:
        direction, centre = feature.direction, feature.centre
        if isinstance(feature, Cylinder):
            size, span = feature.diameter, [feature.length]
        elif isinstance(feature, Cone):
            size, span = feature.diameter, [feature.length, feature.small_diameter]
        else:
            box = feature.outline.box if isinstance(feature, Freeform) else feature.box
            size, span = feature.outline.area**0.5, [box.XLength, box.YLength, box.ZLength]
        if isinstance(feature, Freeform):  # its sampled point depends on how it is stored
            direction, centre = feature.facing, feature.outline.face.CenterOfMass
        return cls(
            feature.kind,
            rounded(*coordinates(direction)),
            rounded(*coordinates(centre)),
            round(size, 6),
            rounded(*span),
        )

    @cached_property
    def checksums(self) -> Checksums:
        """What is remembered about a feature that only matters as another one's sibling."""
        outline = self.span if self.kind == "plane" else (self.size, *self.span[1:])
        return Checksums(
            _checksum(*self.centre, self.size, *self.span),
            _checksum(*self.line),
            _checksum(*outline),
        )

    @cached_property
    def line(self) -> tuple[float, ...]:
        """Where its axis, or the normal through its middle, passes the origin."""
        return coordinates(across(Vector(*self.centre), Vector(*self.direction)))

    @cached_property
    def height(self) -> float:
        """Its position along its direction."""
        return Vector(*self.centre).dot(Vector(*self.direction))

    @cached_property
    def ends(self) -> tuple[float, float]:
        """Where a cylinder or a cone begins and ends along its axis."""
        low, high = (round(self.height + side * self.span[0] / 2, 4) + 0.0 for side in (-1, 1))
        return low, high

    def points_like(self, feature: Surface) -> bool:
        """Whether a feature is of this kind and points this way."""
        direction = Vector(*self.direction)
        return (
            feature.kind == self.kind
            and parallel(feature.direction, direction)
            and feature.direction.dot(direction) > 0
        )

    @property
    def is_cone(self) -> bool:
        """True for an inner and an outer cone."""
        return self.kind.endswith("cone")

    @property
    def is_freeform(self) -> bool:
        """True for a face that is not flat, cylindrical or conical."""
        return self.kind == Freeform.kind

    def may_become(self, other: Form) -> bool:
        """Whether an edit can be meant: a chamfer never takes the place of a taper."""
        if not self.is_cone:
            return True
        a, b = (math.atan2(f.size - f.span[1], 2 * f.span[0]) for f in (self, other))
        lengths = sorted((self.span[0], other.span[0]))
        return math.degrees(abs(a - b)) < _SAME_CONE_DEGREES and lengths[1] < 5 * lengths[0]

    def congruent(self, other: Form) -> bool:
        """Whether the two differ in place at most."""
        pairs = zip((self.size, *self.span), (other.size, *other.span), strict=True)
        return all(abs(a - b) <= 5 * SAME_SIZE_MM for a, b in pairs)

    def in_line(self, other: Form) -> bool:
        """Whether the two have one axis, or lie straight above each other."""
        return self._shift(other)[1] <= SAME_AXIS_MM

    def is_coaxial(self, other: Form) -> bool:
        """Whether the two are in line, and point the same way or opposite ways."""
        return self.in_line(other) and parallel(Vector(*self.direction), Vector(*other.direction))

    def distance_to(self, other: Form) -> float:
        """How far the other one's middle lies ahead, along this one's direction."""
        return self._shift(other)[0]

    def level(self, other: Form) -> bool:
        """Whether the two have the same position along their direction."""
        return abs(self.distance_to(other)) <= SAME_SIZE_MM

    def identical(self, other: Form) -> bool:
        """Whether nothing about the feature changed."""
        return self.congruent(other) and self.in_line(other) and self.level(other)

    def is_twin(self, feature: Surface) -> bool:
        """Whether a feature is of this kind, and exactly here."""
        if feature.kind != self.kind:
            return False
        new = Form.of(feature)
        if self.is_freeform:
            return self.congruent(new) and math.dist(self.centre, new.centre) <= SAME_AXIS_MM
        return new == self or (self.points_like(feature) and self.identical(new))

    def has_extent_of(self, feature: Surface) -> bool:
        """Whether a feature is exactly here. A flat face may have gained or lost holes."""
        if self.kind != "plane" or not self.points_like(feature):
            return self.is_twin(feature)
        return self.identical(replace(Form.of(feature), size=self.size))

    def contains(self, other: Form) -> bool:
        """Whether the other is what is left of this one, as after a chamfer."""
        if self.is_freeform or not self.trimmed(other):
            return False
        is_flat = self.kind == "plane"
        shifts = [a - b for a, b in zip(self.centre, other.centre, strict=True)]
        reaches = zip(
            shifts if is_flat else [self.distance_to(other)], self.span, other.span, strict=False
        )
        return all(
            abs(shift) + own / 2 <= whole / 2 + SAME_SIZE_MM for shift, whole, own in reaches
        )

    def touches(self, other: Form) -> bool:
        """Whether the two lie on one surface, and overlap or meet."""
        if self.kind == "plane":
            return self.trimmed(other)
        if self.is_freeform or self.is_cone:
            return True  # not worked out, so the caller must assume it
        reach = (self.span[0] + other.span[0]) / 2 + SAME_AXIS_MM
        is_same_size = abs(self.size - other.size) <= SAME_SIZE_MM
        return is_same_size and self.in_line(other) and abs(self.distance_to(other)) <= reach

    def lies_over(self, other: Form) -> bool:
        """Whether the two overlap, but for a change of level or of diameter."""
        if self.kind != "plane":
            return not self.is_freeform and self.overlaps(other)
        lowered = Vector(*other.centre) - Vector(*self.direction) * self.distance_to(other)
        return self.trimmed(replace(other, centre=coordinates(lowered)))

    def trimmed(self, other: Form) -> bool:
        """Whether the surface stayed where it was and only its boundary changed."""
        if self.is_cone:
            taper, middle = (self.size - self.span[1]) / self.span[0], self.distance_to(other)
            ends = (other.size, other.span[0]), (other.span[1], -other.span[0])
            return self.overlaps(other) and all(
                abs(self.size + taper * (middle + (reach - self.span[0]) / 2) - size)
                <= SAME_SIZE_MM
                for size, reach in ends
            )
        if self.kind != "plane":
            return abs(self.size - other.size) <= SAME_SIZE_MM and self.overlaps(other)
        return self.level(other) and all(
            abs(a - b) <= (width + other_width) / 2 + SAME_SIZE_MM
            for a, b, width, other_width in zip(
                self.centre, other.centre, self.span, other.span, strict=True
            )
        )

    def overlaps(self, other: Form) -> bool:
        """Whether two cylinders share a stretch of one axis."""
        reach = (self.span[0] + other.span[0]) / 2 - MIN_OVERLAP_MM
        return self.in_line(other) and abs(self.distance_to(other)) < reach

    def _shift(self, other: Form) -> tuple[float, float]:
        shift, direction = Vector(*other.centre) - Vector(*self.centre), Vector(*self.direction)
        return shift.dot(direction), across(shift, direction).Length


def rounded(*values: float) -> tuple[float, ...]:
    """Drop the noise that would make an unchanged feature look changed in the file."""
    return tuple(round(value, 6) + 0.0 for value in values)


def _checksum(*values: float) -> int:
    # The offset keeps round sizes off a tie.
    return zlib.crc32(repr([round(value * 200 + 0.137) for value in values]).encode())


class AxialSection(NamedTuple):
    """A cylinder or a cone of a row: a checksum of its diameters, and its ends along the axis."""

    outline: int
    low: float
    high: float


def section_of(form: Form) -> AxialSection:
    """Describe a cylinder or a cone as one of a row."""
    return AxialSection(form.checksums.outline, *form.ends)
