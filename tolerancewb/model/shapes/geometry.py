# SPDX-License-Identifier: LGPL-2.1-or-later
"""Cylinders, planes, cones and freeform faces as plain values, and how two of them relate."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import cast

from FreeCAD import BoundBox, Matrix, Vector

import Part  # isort: skip - importing Part before FreeCAD crashes a plain Python

from collections.abc import Iterator, Sequence

import numpy as np

from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.model.cache import Memo

SAME_SIZE_MM = 1e-3
"""Diameters, and the levels of planes, that differ by no more than this are the same."""
SAME_AXIS_MM = 0.01
MIN_OVERLAP_MM = 0.01
SIDE_NAMES = {Side.HOLE: Message("hole"), Side.SHAFT: Message("shaft")}
_CONE_NAMES = {Side.HOLE: Message("inner cone"), Side.SHAFT: Message("outer cone")}
_PARALLEL_SINE = math.sin(math.radians(0.05))
_FULL_WRAP_DEGREES = 185
_OPPOSED_WRAP_DEGREES = 115  # two flats may take half the diameter; gear teeth leave less
_POLYGON_CORNERS = range(4, 9)  # of a square, hexagonal or octagonal bar that is turned to size
_SKEW = Vector(0.8018, 0.5117, 0.3089)  # no modelled direction is square to this one


class _Derivable:
    @cached_property
    def derived(self) -> Memo:
        """What other modules have worked out from this, and want to keep as long as it."""
        return Memo()


@dataclass(frozen=True, eq=False)
class Cylinder(_Derivable):
    """A hole or a shaft, however many faces it is made of."""

    side: Side
    diameter: float
    centre: Vector
    """The middle of the axis."""
    direction: Vector
    """The unit axis. Its sign means nothing."""
    length: float
    wrap_degrees: float
    faces: tuple[int, ...]
    """The N of each ``FaceN`` in the part's shape."""
    solid: int
    threaded: bool = False
    """True for the tapped length of a PartDesign hole."""
    opposed: bool = False
    """Whether its faces lie opposite each other, as those between two flats do."""
    lands: int = 1
    """The number of separate arcs that it has around its axis."""

    @property
    def kind(self) -> Message:
        """``hole`` or ``shaft``."""
        return SIDE_NAMES[self.side]

    @property
    def is_full(self) -> bool:
        """False for fillets, slot ends and half shells: no two points lie opposite each other."""
        if self.opposed and self.lands in _POLYGON_CORNERS:
            return True
        return self.wrap_degrees > (_OPPOSED_WRAP_DEGREES if self.opposed else _FULL_WRAP_DEGREES)

    @property
    def ends(self) -> tuple[Vector, Vector]:
        """Both ends of the axis."""
        half = self.direction * (self.length / 2)
        return self.centre - half, self.centre + half

    def moved(self, matrix: Matrix) -> Cylinder:
        """Return this cylinder after a rigid motion or a reflection."""
        return replace(
            self,
            centre=matrix.multVec(self.centre),
            direction=canonical(turned(self.direction, matrix)),
        )


@dataclass(frozen=True, eq=False)
class Plane(_Derivable):
    """A flat face."""

    point: Vector
    direction: Vector
    """The unit normal, out of the material."""
    faces: tuple[int, ...]
    solid: int
    outline: Outline
    matrix: Matrix | None = None
    """From the outline's frame to this plane's, if they differ."""

    kind = Message("plane")

    @cached_property
    def box(self) -> BoundBox:
        """A box around the face; the tightest one unless the plane was turned."""
        box = self.outline.box
        return box if self.matrix is None else box.transformed(self.matrix)

    @property
    def centre(self) -> Vector:
        """The point of the plane that is nearest to the middle of its box."""
        middle = self.box.Center
        return self.point + across(middle - self.point, self.direction)

    def moved(self, matrix: Matrix) -> Plane:
        """Return this plane after a rigid motion or a reflection."""
        return replace(
            self,
            point=matrix.multVec(self.point),
            direction=turned(self.direction, matrix),
            matrix=matrix if self.matrix is None else product(matrix, self.matrix),
        )


class Outline(_Derivable):
    """The boundary of a face. Measuring it is slow, so that waits until it is needed."""

    def __init__(self, face: Part.Face) -> None:
        self.face = face

    @cached_property
    def box(self) -> BoundBox:
        """The exact box. ``Face.BoundBox`` changes when the GUI tessellates the face."""
        box: BoundBox = self.face.optimalBoundingBox(False)
        return box

    @cached_property
    def loose_box(self) -> BoundBox:
        """A box that is quick to get, with a margin for what tessellation cuts off."""
        box: BoundBox = self.face.BoundBox
        box.enlarge(box.DiagonalLength / 10)
        return box

    @cached_property
    def area(self) -> float:
        """The area in mm²."""
        return float(self.face.Area)


@dataclass(frozen=True, eq=False)
class Cone(_Derivable):
    """An inner or an outer cone, however many faces it is made of."""

    side: Side
    diameter: float
    """At the large end."""
    taper: float
    """The change of diameter for each millimetre of length."""
    centre: Vector
    """The middle of the axis."""
    direction: Vector
    """The unit axis, towards the large end."""
    length: float
    wrap_degrees: float
    faces: tuple[int, ...]
    solid: int

    @property
    def kind(self) -> Message:
        """``inner cone`` or ``outer cone``."""
        return _CONE_NAMES[self.side]

    @property
    def small_diameter(self) -> float:
        """Zero for one that ends in a point."""
        return max(self.diameter - self.taper * self.length, 0.0)

    @property
    def ends(self) -> tuple[Vector, Vector]:
        """The small and the large end of the axis."""
        half = self.direction * (self.length / 2)
        return self.centre - half, self.centre + half

    def diameter_at(self, point: Vector) -> float:
        """Return the diameter in the section through a point, also beyond the ends."""
        return self.diameter + self.taper * (point - self.ends[1]).dot(self.direction)

    def continues(self, other: Cone) -> bool:
        """Whether another cone lies on this one's surface, or on its extension."""
        ends = zip(other.ends, (other.small_diameter, other.diameter), strict=True)
        return (
            self.direction.dot(other.direction) > 0
            and coaxial(self, other)
            and all(abs(self.diameter_at(end) - size) <= SAME_SIZE_MM for end, size in ends)
        )

    def moved(self, matrix: Matrix) -> Cone:
        """Return this cone after a rigid motion or a reflection."""
        return replace(
            self, centre=matrix.multVec(self.centre), direction=turned(self.direction, matrix)
        )


@dataclass(frozen=True, eq=False)
class Freeform(_Derivable):
    """One face of any other shape: a spline, a torus, a sphere."""

    centre: Vector
    """A point on it, near its middle."""
    direction: Vector
    """The unit normal there, out of the material."""
    faces: tuple[int, ...]
    solid: int
    outline: Outline
    facing: Vector
    """The mean of its normals, in the outline's frame. That of a whole ball is zero."""
    matrix: Matrix | None = None
    """From the outline's frame to this face's, if they differ."""

    kind = Message("freeform face")

    def holds(self, point: Vector) -> bool:
        """Whether a point lies on the face."""
        local = point if self.matrix is None else self.matrix.inverse().multVec(point)
        if not self.outline.loose_box.isInside(local):
            return False
        return bool(self.outline.face.distToShape(Part.Vertex(local))[0] <= SAME_SIZE_MM)

    def moved(self, matrix: Matrix) -> Freeform:
        """Return this face after a rigid motion or a reflection."""
        return replace(
            self,
            centre=matrix.multVec(self.centre),
            direction=turned(self.direction, matrix),
            matrix=matrix if self.matrix is None else product(matrix, self.matrix),
        )


KIND_NAMES: dict[str, Message] = {
    **{name: name for name in (*SIDE_NAMES.values(), *_CONE_NAMES.values())},
    Freeform.kind: Message("curved face"),
    Plane.kind: Message("flat face"),
}
"""What a user calls the ``kind`` of a surface, which a signature stores as plain text."""

Feature = Cylinder | Plane
"""What sizes, pairs and stack-ups are made of."""
Surface = Feature | Cone | Freeform
"""What can be picked and referenced."""


def coordinates(vector: Vector) -> tuple[float, float, float]:
    """Return a vector as a tuple."""
    return vector.x, vector.y, vector.z


def point_of(vertex: Part.Vertex) -> Vector:
    """Return where a vertex is."""
    return cast(Vector, vertex.Point)


def product(outer: Matrix, inner: Matrix) -> Matrix:
    """Return the matrix that applies ``inner`` first."""
    return cast(Matrix, outer.multiply(inner))


def turned(direction: Vector, matrix: Matrix) -> Vector:
    """Apply a matrix without its translation."""
    return matrix.multVec(direction) - matrix.multVec(Vector())


def reflection(point: Vector, normal: Vector) -> Matrix:
    """Return the matrix that mirrors in a plane."""
    normal = normal / normal.Length
    x, y, z = (
        unit - along(unit, normal) * 2
        for unit in (Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1))
    )
    shift = along(point, normal) * 2
    return Matrix(
        x.x, y.x, z.x, shift.x, x.y, y.y, z.y, shift.y, x.z, y.z, z.z, shift.z, 0, 0, 0, 1
    )


def canonical(axis: Vector) -> Vector:
    """Return the same one of an axis's two directions, whichever is given."""
    return axis if axis.dot(_SKEW) > 0 else axis * -1


def parallel(a: Vector, b: Vector) -> bool:
    """Whether two unit vectors lie along one line, in either sense."""
    return a.cross(b).Length <= _PARALLEL_SINE


def square(a: Vector, b: Vector) -> bool:
    """Whether two unit vectors are at right angles."""
    return abs(a.dot(b)) <= _PARALLEL_SINE


def along(vector: Vector, axis: Vector) -> Vector:
    """Return the part of a vector that lies along a unit axis."""
    return Vector(axis).multiply(vector.dot(axis))


def across(vector: Vector, axis: Vector) -> Vector:
    """Return the part of a vector that is square to a unit axis."""
    return vector - along(vector, axis)


def axial_overlap(a: Cylinder | Cone, b: Cylinder | Cone) -> float:
    """Return the length that two parallel cylinders share; negative is the gap between them."""
    low, high = _shared_range(a, b)
    return high - low


def axis_offset(a: Cylinder | Cone, b: Cylinder | Cone) -> float:
    """Return the distance between two nearly parallel axes in the middle of their overlap."""
    middle = a.centre + a.direction * (sum(_shared_range(a, b)) / 2)
    return across(middle - b.centre, b.direction).Length


def coaxial(a: Cylinder | Cone, b: Cylinder | Cone) -> bool:
    """Whether two cylinders lie on one axis."""
    return parallel(a.direction, b.direction) and axis_offset(a, b) <= SAME_AXIS_MM


def coplanar(a: Plane, b: Plane) -> bool:
    """Whether two faces lie in one plane, whichever way they face."""
    return (
        parallel(a.direction, b.direction)
        and abs((b.point - a.point).dot(a.direction)) <= SAME_SIZE_MM
    )


def boxes_meet(a: BoundBox, b: BoundBox) -> bool:
    """Whether two boxes, which may be flat, touch or overlap."""
    grown = BoundBox(a)
    grown.enlarge(SAME_SIZE_MM)
    return bool(grown.intersect(b))


def share_surface(a: Surface, b: Surface) -> bool:
    """Whether two features cover some of the same surface, whichever side the material is on."""
    if isinstance(a, Cylinder) and isinstance(b, Cylinder):
        return (
            abs(a.diameter - b.diameter) <= SAME_SIZE_MM
            and coaxial(a, b)
            and axial_overlap(a, b) > MIN_OVERLAP_MM
        )
    if isinstance(a, Plane) and isinstance(b, Plane):
        return coplanar(a, b) and boxes_meet(a.box, b.box)
    if isinstance(a, Cone) and isinstance(b, Cone):
        return a.continues(b) and axial_overlap(a, b) > MIN_OVERLAP_MM
    if isinstance(a, Freeform) and isinstance(b, Freeform):
        return a.holds(b.centre) or b.holds(a.centre)
    return False


def alike(a: Surface, b: Surface) -> bool:
    """Whether two features are of one kind and point the same way."""
    if isinstance(a, Freeform):  # it has no one direction
        return isinstance(b, Freeform)
    return (
        a.kind == b.kind and parallel(a.direction, b.direction) and a.direction.dot(b.direction) > 0
    )


def separation(a: Feature, b: Feature) -> Vector | None:
    """Return the shortest vector from one plane or axis to another; ``None`` unless parallel."""
    if isinstance(a, Cylinder) and isinstance(b, Cylinder):
        if not parallel(a.direction, b.direction):
            return None
        return across(b.centre - a.centre, a.direction)
    plane, other = (a, b) if isinstance(a, Plane) else (b, a)
    if not faces_along(other, plane.direction):
        return None
    return along(position(b) - position(a), plane.direction)


def faces_along(feature: Feature, direction: Vector) -> bool:
    """Whether a plane or an axis has one position along a direction."""
    if isinstance(feature, Plane):
        return parallel(feature.direction, direction)
    return square(feature.direction, direction)


def position(feature: Feature) -> Vector:
    """Return a point on a plane or an axis."""
    return feature.point if isinstance(feature, Plane) else feature.centre


def _shared_range(a: Cylinder | Cone, b: Cylinder | Cone) -> tuple[float, float]:
    shift = (b.centre - a.centre).dot(a.direction)
    return max(-a.length / 2, shift - b.length / 2), min(a.length / 2, shift + b.length / 2)


Box = tuple[float, float, float, float, float, float]
"""The three lower bounds, then the three upper bounds."""


def box_around(a: Vector, b: Vector, margin: float = 0.0) -> Box:
    """Return the box that holds two points, with a margin on every side."""
    return (
        min(a.x, b.x) - margin,
        min(a.y, b.y) - margin,
        min(a.z, b.z) - margin,
        max(a.x, b.x) + margin,
        max(a.y, b.y) + margin,
        max(a.z, b.z) + margin,
    )


def meeting(first: Sequence[Box], second: Sequence[Box]) -> Iterator[tuple[int, int]]:
    """Yield, in order, the indices of each pair of boxes that meet, by sweep and prune."""
    if not first or not second:
        return
    others = np.array(second)
    # Sweep along the axis on which the boxes are most spread out for their size.
    widths = (others[:, 3:] - others[:, :3]).max(axis=0)
    axis = int(np.argmax(np.ptp(others[:, :3], axis=0) / (widths + 1e-9)))
    order = np.argsort(others[:, axis], kind="stable")
    others = others[order]
    boxes = np.array(first)
    starts = np.searchsorted(others[:, axis], boxes[:, axis] - widths[axis] - 1e-9)
    stops = np.searchsorted(others[:, axis], boxes[:, axis + 3], side="right")
    for index, (box, start, stop) in enumerate(zip(boxes, starts, stops, strict=True)):
        near = others[start:stop]
        hits = ((near[:, :3] <= box[3:]) & (near[:, 3:] >= box[:3])).all(axis=1)
        for other in sorted(order[start:stop][hits].tolist()):
            yield index, other
