# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a hole, a shaft or a pair of faces measures, and the limits that a designation gives it."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from tolerancewb.engine.decimals import plain, snap
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.designation import SizeSpec
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.sizes.specs import SIZE_MATCH_MM
from tolerancewb.model.geometry import SAME_SIZE_MM, Cylinder, Feature, Plane, separation
from tolerancewb.model.widths import opposite_walls

HALF_SHELL_DEGREES = 160


@dataclass(frozen=True)
class Measure:
    """A diameter, or the distance between two planes or axes, of one part."""

    part: Any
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
    def kind(self) -> str:
        """``hole``, ``shaft``, ``slot``, ``tab`` or ``distance``."""
        if self.side is None:
            return "distance"
        if self.is_diameter:
            return str(self.side.value)
        return "slot" if self.side is Side.HOLE else "tab"

    @property
    def is_size(self) -> bool:
        """Whether it has opposite points: a step, a fillet and a half shell have none."""
        first = self.features[0]
        return self.side is not None and (not isinstance(first, Cylinder) or first.is_full)

    @property
    def prefix(self) -> str:
        """The sign that stands before the size."""
        return "⌀" if self.is_diameter else ""

    def __str__(self) -> str:
        return f"the {self.prefix}{plain(self.value_mm)} {self.kind} of {self.part.Label}"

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
        if spec.bounds_mm or spec.nominal_mm is not None:
            low, high = spec.bounds_mm or (spec.nominal_mm or Decimal(0),) * 2
            near = [m for m in left if low - SIZE_MATCH_MM <= m.value_mm <= high + SIZE_MATCH_MM]
            left = near or left
        if len(left) > 1:
            sizes = " and of ".join(f"a {plain(m.value_mm)} {m.kind}" for m in left)
            raise ModelError(
                f"Face{self.features[0].faces[0]} of {self.part.Label} is a wall of {sizes}. "
                "State one of these sizes, or select both walls"
            )
        return left[0]

    def limits(self, spec: SizeSpec) -> Limits:
        """Apply a designation, unless it contradicts the model."""
        wanted = spec.tolerance_class
        if wanted is not None and self.side is not None and wanted.side is not self.side:
            case = "capital letters" if self.side is Side.HOLE else "small letters"
            raise ModelError(
                f"{wanted} is a {wanted.side.value} class, but this is {self}: "
                f"its class takes {case}"
            )
        if spec.envelope and not self.is_size:
            raise ModelError(
                f"Ⓔ needs a whole hole or shaft, a slot or a tab, but {self} has no opposite "
                "points. Leave Ⓔ out"
            )
        return spec.limits(self.value_mm)


def one_of(choices: Sequence[Measure]) -> Measure:
    """Return a measure that leaves the choice between several to its designation."""
    return replace(choices[0], rivals=tuple(choices[1:]))


def feature_of_size(part: Any, feature: Feature) -> Measure:
    """Measure the hole, shaft, slot or tab that one picked face belongs to."""
    name = f"Face{feature.faces[0]} of {part.Label}"
    if isinstance(feature, Plane):
        widths = [measure(part, [feature, wall]) for wall in opposite_walls(part, feature)]
        if not widths:
            raise ModelError(
                f"{name} is flat, and no wall lies opposite it. "
                "Select a hole, a shaft, a wall of a slot or a tab, or two faces for a distance"
            )
        return one_of(widths)
    if not feature.is_full and feature.wrap_degrees < HALF_SHELL_DEGREES:
        raise ModelError(
            f"{name} is a fillet or an arc of {feature.wrap_degrees:.0f}°, so it has no diameter "
            "to measure. Select a hole, a shaft or a half shell"
        )
    found = measure(part, [feature])
    require_plain(found)
    return found


def require_plain(found: Measure) -> None:
    """Refuse the diameter of a thread. Its axis may still end a distance."""
    first = found.features[0]
    if found.is_diameter and isinstance(first, Cylinder) and first.threaded:
        raise ModelError(
            f"Face{first.faces[0]} of {found.part.Label} is threaded, "
            "and a thread takes no tolerance of size and no fit"
        )


def measure(part: Any, features: Sequence[Feature]) -> Measure:
    """Measure a cylinder's diameter, or the distance between two planes or axes."""
    if len(features) == 1:
        (cylinder,) = features
        if not isinstance(cylinder, Cylinder):
            raise ModelError(
                f"Face{cylinder.faces[0]} of {part.Label} is flat. "
                "Select a hole or a shaft, or two faces for a distance"
            )
        return Measure(part, (cylinder,), snap(cylinder.diameter), cylinder.side)
    a, b = features
    both = f"Face{a.faces[0]} and Face{b.faces[0]} of {part.Label}"
    between = separation(a, b)
    if between is None:
        raise ModelError(f"{both} are not parallel, so there is no one distance between them")
    if between.Length <= SAME_SIZE_MM:
        raise ModelError(f"{both} coincide, so there is no distance between them")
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
