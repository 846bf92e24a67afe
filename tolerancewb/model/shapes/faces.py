# SPDX-License-Identifier: LGPL-2.1-or-later
"""Recognise one FreeCAD face as a plane or a piece of a cylinder or cone, however it is stored."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product

from FreeCAD import Vector

import Part  # isort: skip - importing Part before FreeCAD crashes a plain Python

from typing import Protocol, cast

from tolerancewb.engine.sizes.classes import Side
from tolerancewb.model.shapes.geometry import (
    SAME_SIZE_MM,
    Cone,
    Cylinder,
    Freeform,
    Outline,
    Plane,
    across,
    canonical,
    point_of,
)

_NEITHER = (Part.Cone, Part.Sphere, Part.Toroid)
_FIRST_SAMPLES = ((0.07, 0.07), (0.29, 0.53), (0.53, 0.29), (0.94, 0.71))
_GRID = (0.02, 0.23, 0.47, 0.77, 0.98)
_CELL_COUNTS = (5, 31)  # odd, so that one sample is the middle; the second for a sliver
_FLAT_SINE = 1e-6
_TURNED_SINE = 1e-3
_OPPOSED_DEGREES = 10
_LEAST_SLOPE = 1e-5
_TURN = (1 << 360) - 1


class _HasVertex(Protocol):
    Vertex1: Part.Vertex
    """Far quicker to get than the list of all vertices."""


@dataclass(frozen=True)
class CylindricalFace:
    """One cylindrical face."""

    cylinder: Cylinder
    degrees: int
    """A bit for each degree around the axis that the face covers."""


def read_face(
    face: Part.Face, number: int, solid: int, inside_out: bool
) -> Plane | CylindricalFace | None:
    """Return what a face is, or ``None`` if it is neither flat nor cylindrical.

    The side of the material comes from ``normalAt``: mirroring and extruding flip ``Orientation``.
    """
    try:
        surface = face.Surface
    except TypeError:  # a kind of surface that FreeCAD has no class for; it can still be sampled
        surface = None
    if isinstance(surface, _NEITHER):
        return None
    outward = -1 if inside_out else 1
    if isinstance(surface, Part.Plane):
        normal = face.normalAt(0, 0) * outward
        corner = point_of(cast(_HasVertex, face).Vertex1)
        return Plane(corner, normal, (number,), solid, Outline(face))
    sampler = _Sampler(face, isinstance(surface, Part.SurfaceOfExtrusion))
    try:
        if isinstance(surface, Part.Cylinder):
            found: tuple[Vector, Vector, float] | None = (
                surface.Center,
                surface.Axis,
                surface.Radius,
            )
        elif sampler.is_flat():
            normal = sampler.normal(0.5, 0.5) * outward
            return Plane(sampler.point(0.5, 0.5), normal, (number,), solid, Outline(face))
        else:
            found = sampler.fit_cylinder()
        if found is None:
            return None
        point, axis, radius = found
        axis = canonical(axis)
        spoke = across(sampler.point(0.5, 0.5) - point, axis)
        side = Side.HOLE if sampler.normal(0.5, 0.5).dot(spoke) * outward < 0 else Side.SHAFT
    except Part.OCCError:  # no normal at a sample: a degenerate free-form face
        return None
    low, high, degrees = sampler.extent(point, axis, isinstance(surface, Part.Cylinder))
    centre = point + axis * ((low + high) / 2)
    wrap = degrees.bit_count()
    return CylindricalFace(
        Cylinder(side, 2 * radius, centre, axis, high - low, wrap, (number,), solid), degrees
    )


def read_cone(
    face: Part.Face, number: int, solid: int, inside_out: bool
) -> tuple[Cone, int] | None:
    """Return a conical face, with a bit for each degree around the axis that it covers."""
    try:
        surface = face.Surface
    except TypeError:
        surface = None
    if isinstance(surface, (Part.Sphere, Part.Toroid, Part.SurfaceOfExtrusion)):
        return None
    sampler, analytic = _Sampler(face), isinstance(surface, Part.Cone)
    try:
        found = (
            (surface.Center, surface.Axis)
            if isinstance(surface, Part.Cone)
            else sampler.fit_cone_axis()
        )
        if found is None:
            return None
        (origin, axis), point, normal = found, sampler.point(0.5, 0.5), sampler.normal(0.5, 0.5)
    except Part.OCCError:  # no normal at a sample
        return None
    spoke = across(point - origin, axis)
    radial, origin = normal.dot(spoke), point - spoke
    if abs(radial) <= _LEAST_SLOPE * spoke.Length:
        return None
    slope = -normal.dot(axis) * spoke.Length / radial
    axis, slope = axis * math.copysign(1, slope), abs(slope)
    offsets = (sampler.point(u, v) - origin for u in (() if analytic else _GRID) for v in _GRID)
    errors = (across(at, axis).Length - spoke.Length - slope * at.dot(axis) for at in offsets)
    if slope < _LEAST_SLOPE or any(abs(error) > SAME_SIZE_MM / 2 for error in errors):
        return None
    heights = [(sampler.point(u, v) - origin).dot(axis) for u in (0, 1) for v in (0, 1)]
    low, high = min(heights), max(heights)
    degrees = sampler.extent(origin, axis, analytic, row=0.5)[2]  # an apex has no angle
    cone = Cone(
        Side.HOLE if (radial < 0) != inside_out else Side.SHAFT,
        2 * (spoke.Length + slope * high),
        2 * slope,
        origin + axis * ((low + high) / 2),
        axis,
        high - low,
        degrees.bit_count(),
        (number,),
        solid,
    )
    return cone, degrees


def read_freeform(face: Part.Face, number: int, solid: int, inside_out: bool) -> Freeform | None:
    """Return a face of any shape, or ``None`` if it is too degenerate to be sampled."""
    sampler, outward = _Sampler(face), -1 if inside_out else 1
    try:
        samples = next(filter(None, map(sampler.inside, _CELL_COUNTS)), [])
        normals = [sampler.normal(u, v) * outward for u, v, _ in samples]
    except Part.OCCError:  # no normal at a sample
        return None
    if not samples:
        return None
    total, facing = sum(weight for *_, weight in samples), Vector()
    for normal, (*_, weight) in zip(normals, samples, strict=True):
        facing += normal * (weight / total)
    point = sampler.point(*samples[0][:2])
    return Freeform(point, normals[0], (number,), solid, Outline(face), facing)


def has_opposite_points(degrees: int) -> bool:
    """Whether some of the degrees around an axis lie opposite others."""
    return 2 * (degrees & degrees >> 180).bit_count() > _OPPOSED_DEGREES


class CurvedFace:
    """A face that may be part of a groove. It is sampled only when that is asked."""

    def __init__(self, face: Part.Face) -> None:
        self._face = face

    @cached_property
    def _sampler(self) -> _Sampler:
        return _Sampler(self._face)

    @cached_property
    def _middle(self) -> Vector:
        return self._sampler.point(0.5, 0.5)

    def turned_span(
        self, start: Vector, axis: Vector, width: float, radii: tuple[float, float], facing: int
    ) -> tuple[float, float, int] | None:
        """Return its extent along and around an axis, if it is turned about it in the given ring.

        ``facing`` is 1 for a face that looks away from the axis, and -1 for one that looks at it.
        """
        offset = self._middle - start
        if not (0 < offset.dot(axis) < width and radii[0] < offset.cross(axis).Length < radii[1]):
            return None
        try:
            if self._sampler.normal(0.5, 0.5).dot(across(offset, axis)) * facing <= 0:
                return None
            for sample in _FIRST_SAMPLES:
                around = axis.cross(self._sampler.point(*sample) - start)
                if abs(self._sampler.normal(*sample).dot(around)) > _TURNED_SINE * around.Length:
                    return None
        except Part.OCCError:
            return None
        return self._sampler.extent(start, axis, False)


class _Sampler:
    """Points and normals at fractions of a face's parameter range."""

    def __init__(self, face: Part.Face, straight_in_v: bool = False) -> None:
        self._face = face
        self._range = face.ParameterRange
        self._rows = (_GRID[0], _GRID[-1]) if straight_in_v else _GRID

    def _at(self, u: float, v: float) -> tuple[float, float]:
        u0, u1, v0, v1 = self._range
        return u0 + (u1 - u0) * u, v0 + (v1 - v0) * v

    def point(self, u: float, v: float) -> Vector:
        point: Vector = self._face.valueAt(*self._at(u, v))
        return point

    def normal(self, u: float, v: float) -> Vector:
        normal: Vector = self._face.normalAt(*self._at(u, v))
        return normal

    def inside(self, cells: int) -> list[tuple[float, float, float]]:
        """Return the cells of a grid that lie on the face, with their areas, the middle first."""
        steps, found = [(i + 0.5) / cells for i in range(cells)], []
        for u, v in product(steps, steps):
            if self._face.isPartOfDomain(*self._at(u, v)):
                along_u, along_v = self._face.derivative1At(*self._at(u, v))
                if area := along_u.cross(along_v).Length:
                    found.append((u, v, area))
        return sorted(found, key=lambda cell: round(math.dist(cell[:2], (0.5, 0.5)), 9))

    def is_flat(self) -> bool:
        normal = self.normal(*_FIRST_SAMPLES[0])
        if normal.cross(self.normal(*_FIRST_SAMPLES[1])).Length > _FLAT_SINE:
            return False
        origin = self.point(*_FIRST_SAMPLES[0])
        return all(
            abs((self.point(u, v) - origin).dot(normal)) <= SAME_SIZE_MM / 10
            for u in _GRID
            for v in self._rows
        )

    def fit_cylinder(self) -> tuple[Vector, Vector, float] | None:
        """Two normals give the axis and the radius; a grid of points confirms them."""
        normals = [self.normal(*sample) for sample in _FIRST_SAMPLES]
        best = max(range(1, len(normals)), key=lambda i: normals[0].cross(normals[i]).Length)
        axis, turn = normals[0].cross(normals[best]), normals[0] - normals[best]
        if axis.Length < 1e-3:
            return None
        first = self.point(*_FIRST_SAMPLES[0])
        signed = (first - self.point(*_FIRST_SAMPLES[best])).dot(turn) / turn.dot(turn)
        point, axis, radius = first - normals[0] * signed, axis.normalize(), abs(signed)
        fits = all(
            abs(self.point(u, v).distanceToLine(point, axis) - radius) <= SAME_SIZE_MM
            for u in _GRID
            for v in self._rows
        )
        return (point, axis, radius) if fits else None

    def fit_cone_axis(self) -> tuple[Vector, Vector] | None:
        """The normals of a cone make one angle with its axis, and all pass through it."""
        samples = (0.07, 0.11), (0.37, 0.43), (0.71, 0.79)
        normals = [self.normal(*sample) for sample in samples]
        axis = (normals[1] - normals[0]).cross(normals[2] - normals[0])
        if axis.Length < _LEAST_SLOPE:
            return None
        side = axis.normalize().cross(normals[1])
        if abs(normals[0].dot(side)) < _LEAST_SLOPE:
            return None
        first, second = self.point(*samples[0]), self.point(*samples[1])
        return first + normals[0] * ((second - first).dot(side) / normals[0].dot(side)), axis

    def extent(
        self, origin: Vector, axis: Vector, analytic: bool, row: float = 0
    ) -> tuple[float, float, int]:
        """Return the range along the axis, and the degrees covered around it."""
        steps = [i / 3 for i in range(4)] if analytic else [i / 8 for i in range(9)]
        lines = [[self.point(step, row) - origin for step in steps]]
        if not analytic:  # either parameter may be the one that goes round
            lines.append([self.point(row, step) - origin for step in steps])
        corners = [line[end] for line in lines for end in (0, -1)] + [self.point(1, 1) - origin]
        heights = [corner.dot(axis) for corner in corners]
        x = canonical(across(Vector(0.3, 0.5, 0.81), axis).normalize())
        y = axis.cross(x)
        degrees = 0
        for line in lines:
            angles = [math.degrees(math.atan2(p.dot(y), p.dot(x))) for p in line]
            for a, b in pairwise(angles):
                start, stop = (a, b) if (b - a) % 360 < 180 else (b, a)
                arc = ((1 << (round(stop) - round(start)) % 360) - 1) << round(start) % 360
                degrees |= arc | arc >> 360
        return min(heights), max(heights), degrees & _TURN
