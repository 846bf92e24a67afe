# SPDX-License-Identifier: LGPL-2.1-or-later
"""Slots and tabs: the sizes between two opposed flat walls."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from FreeCAD import BoundBox

import Part  # isort: skip - importing Part before FreeCAD crashes a plain Python

from FreeCAD import Matrix

from tolerancewb.model.objects import ShapeObject
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.geometry import SAME_SIZE_MM, Plane, along, boxes_meet, parallel

_LEAST_AREA_MM2 = 1e-4


def opposite_walls(part: ShapeObject, wall: Plane) -> list[Plane]:
    """Return the walls that a flat face looks at: across a slot first, then through a tab.

    A wall that is hidden behind nearer ones is left out. Of several faces in one plane, the one
    that covers most of the face stands for them all.
    """
    opposed = [
        other
        for other in geometry_of(part).planes
        if other.solid == wall.solid
        and other.direction.dot(wall.direction) < 0
        and _in_line(wall, other)
    ]
    ahead = [other for other in opposed if _level(wall, other) > SAME_SIZE_MM]
    behind = [other for other in opposed if _level(wall, other) < -SAME_SIZE_MM]
    return [*_visible(wall, ahead), *_visible(wall, behind)]


def lies_between(tab: Sequence[Plane], slot: Sequence[Plane]) -> bool:
    """Whether the two walls of a tab stand between those of a slot, all in one frame."""
    return all(
        _in_line(wall, side) and _level(wall, side) >= -SAME_SIZE_MM
        for wall in slot
        for side in tab
    )


def _level(wall: Plane, other: Plane) -> float:
    """Return how far in front of a wall a parallel one stands."""
    return float((other.point - wall.point).dot(wall.direction))


def _in_line(wall: Plane, other: Plane) -> bool:
    """Whether two faces are parallel, and their boxes meet when seen along the normal."""
    if not parallel(wall.direction, other.direction):
        return False
    box = BoundBox(other.box)
    box.move(along(wall.point - other.point, wall.direction))
    return boxes_meet(wall.box, box)


def _visible(wall: Plane, others: list[Plane]) -> Iterator[Plane]:
    uncovered: Part.Shape = wall.outline.face
    waiting = sorted(others, key=lambda other: abs(_level(wall, other)))
    while waiting and uncovered.Area > _LEAST_AREA_MM2:
        level = [o for o in waiting if abs(_level(waiting[0], o)) <= SAME_SIZE_MM]
        waiting = waiting[len(level) :]
        covers = {}
        for other in level:
            onto = Matrix()
            onto.move(along(wall.point - other.point, wall.direction))
            shadow = other.outline.face.transformed(onto)
            before = uncovered.Area
            if before > _LEAST_AREA_MM2:
                uncovered = uncovered.cut(shadow)
            covers[other] = before - uncovered.Area
        largest = max(level, key=covers.__getitem__)
        if covers[largest] > _LEAST_AREA_MM2:
            yield largest
