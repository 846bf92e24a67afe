# SPDX-License-Identifier: LGPL-2.1-or-later
"""Whether two parts touch: flat face on flat face, or a shaft lying on a flat face."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from FreeCAD import Matrix, Vector

from tolerancewb.model.shapes.geometry import box_around

import Part  # isort: skip - importing Part before FreeCAD crashes a plain Python

from tolerancewb.model.cache import Memo
from tolerancewb.model.shapes.geometry import (
    SAME_SIZE_MM,
    Box,
    Cylinder,
    Outline,
    Plane,
    along,
    coplanar,
    meeting,
    product,
)

_MIN_AREA_MM2 = 1e-3
_MOST_REMEMBERED = 4096
"""Of the faces that have lain on one face. Each edit of those parts adds more."""


def touching(up: Sequence[Plane], down: Sequence[Plane]) -> Iterator[tuple[int, int]]:
    """Yield the indices of each pair of opposed faces that coincide and overlap."""
    for i, j in meeting([_box(plane) for plane in up], [_box(plane) for plane in down]):
        if coplanar(up[i], down[j]) and shared_point(up[i], down[j]) is not None:
            yield i, j


def resting(shafts: Sequence[Cylinder], planes: Sequence[Plane]) -> Iterator[tuple[int, int]]:
    """Yield the indices of each shaft and the flat face it lies on. All faces look one way."""
    if not planes:
        return
    normal = planes[0].direction
    lines = [[end - normal * (shaft.diameter / 2) for end in shaft.ends] for shaft in shafts]
    for i, j in meeting([box_around(*line) for line in lines], [_box(p) for p in planes]):
        plane, (a, b) = planes[j], lines[i]
        if abs((a - plane.point).dot(normal)) <= SAME_SIZE_MM and plane.matrix is not None:
            inset = (b - a) / 100  # a line that only ends at the face does not lie on it
            ends = [plane.matrix.inverse().multVec(end) for end in (a + inset, b - inset)]
            line = Part.makeLine(*ends)
            if line.distToShape(plane.outline.face)[0] <= SAME_SIZE_MM:
                yield i, j


def shared_point(a: Plane, b: Plane) -> Vector | None:
    """Return a point of one placed face that a parallel one covers, seen along their normal."""
    assert a.matrix is not None
    assert b.matrix is not None
    onto = Matrix()
    onto.move(along(a.point - b.point, a.direction))
    relative = product(a.matrix.inverse(), product(onto, b.matrix))
    at = tuple(round(value, 10) for value in relative.A)
    known = a.outline.derived.value(_shared_point, Memo)
    if len(known) > _MOST_REMEMBERED:
        known.clear()
    point = known.value((b.outline, at), lambda: _shared_point(a.outline, b.outline, at))
    return None if point is None else a.matrix.multVec(point)


def _shared_point(a: Outline, b: Outline, relative: tuple[float, ...]) -> Vector | None:
    other = b.face.transformed(Matrix(*relative), True)
    for piece in a.face.common(other, SAME_SIZE_MM / 10).Faces:
        if piece.Area > _MIN_AREA_MM2:
            points, triangles = piece.copy().tessellate(piece.Area**0.5 / 100)
            corners = max(([points[i] for i in t] for t in triangles), key=_double_area)
            middle: Vector = (corners[0] + corners[1] + corners[2]) / 3
            return middle
    return None


def _double_area(corners: list[Vector]) -> float:
    return (corners[1] - corners[0]).cross(corners[2] - corners[0]).Length


def _box(plane: Plane) -> Box:
    box, margin = plane.box, SAME_SIZE_MM
    return (
        box.XMin - margin,
        box.YMin - margin,
        box.ZMin - margin,
        box.XMax + margin,
        box.YMax + margin,
        box.ZMax + margin,
    )
