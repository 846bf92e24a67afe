# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a stack-up measures: from where, to where, and in which direction."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import product

from FreeCAD import Vector

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.model.assembly.picks import Located
from tolerancewb.model.kinds.stack_up.tracing.contacts import shared_point
from tolerancewb.model.shapes.geometry import (
    SAME_AXIS_MM,
    SAME_SIZE_MM,
    Cylinder,
    Plane,
    across,
    along,
    coaxial,
    faces_along,
    parallel,
    position,
    turned,
)


@dataclass(frozen=True)
class Endpoint:
    """A plane, an axis, or one flank of a cylinder."""

    located: Located
    side: int = 0
    """+1 for the flank that lies ahead of the axis, -1 for the one behind it."""
    role: str = ""
    """Names what it stands for if not the feature: its zone's origin, or a median plane."""

    def level(self, direction: Vector) -> float:
        """Return the position along a direction."""
        placed = self.located.placed
        reach = self.side * placed.diameter / 2 if isinstance(placed, Cylinder) else 0
        return float(position(placed).dot(direction) + reach)


@dataclass(frozen=True)
class Gap:
    """The closing link of a stack-up."""

    start: Endpoint
    end: Endpoint
    reverse: bool = False
    chosen: Vector | None = None
    """A direction in the first part's own frame, where the two faces do not decide it."""

    @property
    def direction(self) -> Vector:
        """The unit direction in which the gap counts positive."""
        found = _direction(self.start.located, self.end.located, self.chosen)
        return found.negative() if self.reverse else found

    @property
    def value(self) -> float:
        """What the model measures."""
        direction = self.direction
        return self.end.level(direction) - self.start.level(direction)


def new_gap(
    start: Located, end: Located, direction: Vector | None = None, surfaces: bool | None = None
) -> Gap:
    """Describe the gap between two features so that it is positive, unless their parts collide.

    A cylinder stands for its axis, or with ``surfaces`` for its nearest flank. That is the default
    for two diameters on one axis.
    """
    a, b = start.placed, end.placed
    chosen = None
    if direction is not None:
        if direction.Length < 1e-9:
            raise ModelError(Message("A direction cannot be the zero vector"))
        chosen = turned(direction, start.instance.matrix.inverse()).normalize()
    nested = False
    if isinstance(a, Cylinder) and isinstance(b, Cylinder) and parallel(a.direction, b.direction):
        offset = across(b.centre - a.centre, a.direction).Length
        nested = offset < abs(a.diameter - b.diameter) / 2 - SAME_SIZE_MM
        if coaxial(a, b):
            chosen = _any_radial(start) if chosen is None else chosen
            surfaces = nested if surfaces is None else surfaces
    gap = Gap(Endpoint(start), Endpoint(end), chosen=chosen)
    if not (surfaces and nested) and gap.value < -SAME_SIZE_MM and not _collide(start, end):
        gap = replace(gap, reverse=True)
    if not surfaces:
        return gap
    sides = [(1, -1) if isinstance(placed, Cylinder) else (0,) for placed in (a, b)]
    options = [
        replace(gap, start=Endpoint(start, first), end=Endpoint(end, second))
        for first, second in product(*sides)
        if (first == second if nested else first != second)
    ]
    gap = min(options or [gap], key=lambda option: (round(abs(option.value), 3), -option.value))
    if nested and gap.value < 0:
        flipped = Endpoint(start, -gap.start.side), Endpoint(end, -gap.end.side)
        return Gap(*flipped, reverse=True, chosen=chosen)
    return gap


def _direction(start: Located, end: Located, chosen: Vector | None) -> Vector:
    a, b = start.placed, end.placed
    if chosen is not None:
        direction = turned(chosen, start.instance.matrix).normalize()
    elif isinstance(a, Plane):
        direction = a.direction
    elif isinstance(b, Plane):
        direction = b.direction.negative()
    else:
        between = across(b.centre - a.centre, a.direction)
        if not parallel(a.direction, b.direction):
            between = along(between, a.direction.cross(b.direction).normalize())
        if between.Length <= SAME_AXIS_MM:
            raise ModelError(
                Message("The axes of {} and {} meet, so a direction must be given", start, end)
            )
        direction = between.normalize()
    if not (faces_along(a, direction) and faces_along(b, direction)):
        if chosen is None:
            raise ModelError(
                Message("{} and {} are not parallel, so no one gap lies between them", start, end)
            )
        raise ModelError(
            Message("{} and {} are not both square to the direction of the stack-up", start, end)
        )
    return direction


def _any_radial(located: Located) -> Vector:
    axis = located.feature.direction
    options = [across(unit, axis) for unit in (Vector(1, 0, 0), Vector(0, 1, 0))]
    return max(options, key=lambda option: round(option.Length, 3)).normalize()


def _collide(start: Located, end: Located) -> bool:
    """Whether two opposed faces, each behind the other, have both parts' material between them."""
    a, b = start.placed, end.placed
    if not (isinstance(a, Plane) and isinstance(b, Plane)) or a.direction.dot(b.direction) > 0:
        return False
    if start.instance.body(a.solid) == end.instance.body(b.solid):
        return False
    point = shared_point(a, b)
    if point is None:
        return False
    halfway = point + along(b.point - a.point, a.direction) / 2
    return _holds(start, halfway) and _holds(end, halfway)


def _holds(located: Located, point: Vector) -> bool:
    instance = located.instance
    local = point if instance.is_scaled else instance.matrix.inverse().multVec(point)
    return bool(instance.geometry.solids[located.feature.solid].isInside(local, 1e-6, False))
