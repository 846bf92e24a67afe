# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a hole, a shaft or a pair of faces measures, and the limits that a designation gives it."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal

from tolerancewb.engine.decimals import snap
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Length, Message, joined
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.single_limit import Bound, StatedLimits
from tolerancewb.engine.sizes.specs import SIZE_MATCH_MM, SizeSpec
from tolerancewb.model.objects import ShapeObject
from tolerancewb.model.shapes.geometry import (
    SAME_SIZE_MM,
    SIDE_NAMES,
    Cylinder,
    Feature,
    Plane,
    separation,
)
from tolerancewb.model.shapes.widths import opposite_walls

HALF_SHELL_DEGREES = 160


@dataclass(frozen=True)
class Measure:
    """A diameter, or the distance between two planes or axes, of one part."""

    part: ShapeObject
    features: tuple[Feature, ...]
    """One cylinder, or two planes or axes; in the part's frame."""
    value_mm: Decimal
    side: Side | None
    """Whether it is an inner or an outer size; ``None`` for a step or a centre distance."""
    rivals: tuple[Measure, ...] = field(default=(), compare=False)
    """The other slots and tabs that one picked wall may mean, until ``meant_by`` has chosen."""

    @property
    def is_diameter(self) -> bool:
        """True for a hole or a shaft."""
        return len(self.features) == 1

    @property
    def kind(self) -> Message:
        """``hole``, ``shaft``, ``slot``, ``tab`` or ``distance``."""
        if self.side is None:
            return Message("distance")
        if self.is_diameter:
            return SIDE_NAMES[self.side]
        return Message("slot") if self.side is Side.HOLE else Message("tab")

    @property
    def is_size(self) -> bool:
        """Whether it has opposite points: a step, a fillet and a half shell have none."""
        first = self.features[0]
        return self.side is not None and (not isinstance(first, Cylinder) or first.is_full)

    @property
    def prefix(self) -> str:
        """The sign that stands before the size."""
        return "⌀" if self.is_diameter else ""

    def __str__(self) -> Message:
        return Message(
            "the {}{} {} of {}",
            self.prefix,
            Length(self.value_mm, bare=True),
            self.kind,
            self.part.Label,
        )

    @property
    def key(self) -> Hashable:
        """A value that is equal for measures of the same thing, in either order."""
        return self.part, frozenset(self.features)

    def is_same(self, other: Measure) -> bool:
        """Whether both measure the same thing."""
        return self.key == other.key

    @property
    def choices(self) -> list[Measure]:
        """Everything that the pick may mean."""
        return [replace(self, rivals=()), *self.rivals]

    def meant_by(self, spec: SizeSpec) -> Measure:
        """Return the one choice that has a designation's size and suits its class."""
        if not self.rivals:
            return self
        left = self.choices
        if spec.tolerance_class:
            left = [m for m in left if m.side is spec.tolerance_class.side] or left
        if spec.limit_mm is not None:
            limit, sign = spec.limit_mm, 1 if spec.bound is Bound.MAXIMUM else -1
            within = [m for m in left if sign * m.value_mm <= sign * limit]
            left = [m for m in within if m.value_mm == limit] or within or left
        if spec.bounds_mm or spec.nominal_mm is not None:
            low, high = spec.bounds_mm or (spec.nominal_mm or Decimal(0),) * 2
            near = [m for m in left if low - SIZE_MATCH_MM <= m.value_mm <= high + SIZE_MATCH_MM]
            left = near or left
        if len(left) > 1:
            each = (Message("a {} {}", Length(m.value_mm, bare=True), m.kind) for m in left)
            sizes = joined(Message(" and of "), each)
            raise ModelError(
                Message(
                    "Face{} of {} is a wall of {}. State one of these sizes, or select both walls",
                    self.features[0].faces[0],
                    self.part.Label,
                    sizes,
                )
            )
        return left[0]

    def limits(self, spec: SizeSpec) -> StatedLimits:
        """Apply a designation, unless it contradicts the model."""
        wanted = spec.tolerance_class
        if wanted is not None and self.side is not None and wanted.side is not self.side:
            case = (
                Message("capital letters") if self.side is Side.HOLE else Message("small letters")
            )
            raise ModelError(
                Message(
                    "{} is a {} class, but this is {}: its class takes {}",
                    wanted,
                    SIDE_NAMES[wanted.side],
                    self,
                    case,
                )
            )
        if spec.envelope and not self.is_size:
            raise ModelError(
                Message(
                    "Ⓔ needs a whole hole or shaft, a slot or a tab, but {} has no "
                    "opposite points. Leave Ⓔ out",
                    self,
                )
            )
        return spec.stated(self.value_mm)


def one_of(choices: Sequence[Measure]) -> Measure:
    """Return a measure that leaves the choice between several to its designation."""
    return replace(choices[0], rivals=tuple(choices[1:]))


def feature_of_size(part: ShapeObject, feature: Feature) -> Measure:
    """Measure the hole, shaft, slot or tab that one picked face belongs to."""
    name = Message("Face{} of {}", feature.faces[0], part.Label)
    if isinstance(feature, Plane):
        widths = [measure(part, [feature, wall]) for wall in opposite_walls(part, feature)]
        if not widths:
            raise ModelError(
                Message(
                    "{} is flat, and no wall lies opposite it. Select a hole, a shaft, a "
                    "wall of a slot or a tab, or two faces for a distance",
                    name,
                )
            )
        return one_of(widths)
    if not feature.is_full and feature.wrap_degrees < HALF_SHELL_DEGREES:
        raise ModelError(
            Message(
                "{} is a fillet or an arc of {:.0f}°, so it has no diameter to measure. "
                "Select a hole, a shaft or a half shell",
                name,
                feature.wrap_degrees,
            )
        )
    found = measure(part, [feature])
    require_plain(found)
    return found


def require_plain(found: Measure) -> None:
    """Refuse the diameter of a thread. Its axis may still end a distance."""
    first = found.features[0]
    if found.is_diameter and isinstance(first, Cylinder) and first.threaded:
        raise ModelError(
            Message(
                "Face{} of {} is threaded, and a thread takes no tolerance of size and no fit",
                first.faces[0],
                found.part.Label,
            )
        )


def measure(part: ShapeObject, features: Sequence[Feature]) -> Measure:
    """Measure a cylinder's diameter, or the distance between two planes or axes."""
    if len(features) == 1:
        (cylinder,) = features
        if not isinstance(cylinder, Cylinder):
            raise ModelError(
                Message(
                    "Face{} of {} is flat. Select a hole or a shaft, or two faces for a distance",
                    cylinder.faces[0],
                    part.Label,
                )
            )
        return Measure(part, (cylinder,), snap(cylinder.diameter), cylinder.side)
    a, b = features
    both = Message("Face{} and Face{} of {}", a.faces[0], b.faces[0], part.Label)
    between = separation(a, b)
    if between is None:
        raise ModelError(
            Message("{} are not parallel, so there is no one distance between them", both)
        )
    if between.Length <= SAME_SIZE_MM:
        raise ModelError(Message("{} coincide, so there is no distance between them", both))
    return Measure(part, (a, b), snap(between.Length), side_of(features))


def side_of(features: Sequence[Feature]) -> Side | None:
    """Say whether a diameter or a distance is an inner or an outer size, if it is either."""
    a, b = features[0], features[-1]
    if len(features) == 1 and isinstance(a, Cylinder):
        return a.side
    between = separation(a, b)
    flat = isinstance(a, Plane) and isinstance(b, Plane)
    if between is None or not flat or a.direction.dot(b.direction) >= 0:
        return None
    return Side.HOLE if between.dot(a.direction) > 0 else Side.SHAFT
