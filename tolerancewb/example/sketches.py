# SPDX-License-Identifier: LGPL-2.1-or-later
"""Sketches and PartDesign features for parts that turn about the X axis."""

from __future__ import annotations

from collections.abc import Sequence
from importlib import import_module
from typing import Protocol, cast

import Part
from FreeCAD import Placement, Rotation, Vector

from tolerancewb.model.objects import Body, Document, ShapeObject

Point = tuple[float, float]
_START, _END, _CENTRE = 1, 2, 3  # Sketcher's numbers for the points of a curve
_X, _Y, _Z = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)

FRONT_HALF = Placement(Vector(), Rotation(_X, 180))
"""A plane for turned outlines that leaves their seam in the half that a section cuts away."""


class SketchBody(Body, Protocol):
    """A PartDesign body to which sketches and features are added."""

    def newObject(self, type_name: str, name: str, /) -> ShapeObject: ...


class _SketchObject(ShapeObject, Protocol):
    GeometryCount: int

    def addGeometry(self, curves: Part.Geometry | list[Part.Geometry], /) -> int: ...
    def addConstraint(self, constraints: list[object], /) -> object: ...


def new_body(doc: Document, name: str) -> SketchBody:
    """Add an empty body."""
    return cast(SketchBody, doc.addObject("PartDesign::Body", name))


def across(x: float) -> Placement:
    """Return the plane square to the axis at ``x``. Its coordinates are (Y, Z); it faces +X."""
    return Placement(Vector(x, 0, 0), Rotation(_Y, _Z, _X, "ZXY"))


def level(z: float) -> Placement:
    """Return the horizontal plane at ``z``. Its coordinates are (X, Y); it faces up."""
    return Placement(Vector(0, 0, z), Rotation())


def upright(y: float) -> Placement:
    """Return the vertical plane at ``y``. Its coordinates are (X, Z); it faces the front."""
    return Placement(Vector(0, y, 0), Rotation(_X, 90))


class SketchBuilder:
    """A sketch in a body, and the feature that is made from it."""

    def __init__(self, body: SketchBody, name: str, plane: Placement) -> None:
        self._body, self._name = body, name
        self._sketch = cast(
            _SketchObject, body.newObject("Sketcher::SketchObject", f"{name}Sketch")
        )
        self._sketch.Placement = plane
        self._rules: list[tuple[str | float, ...]] = []

    def outline(self, corners: Sequence[Point]) -> SketchBuilder:
        """Add a closed polygon, fully constrained from the origin."""
        first, count = self._sketch.GeometryCount, len(corners)
        sides = list(zip(corners, [*corners[1:], corners[0]], strict=True))
        self.curves([Part.LineSegment(Vector(*a, 0), Vector(*b, 0)) for a, b in sides])
        for index, (corner, following) in enumerate(sides):
            line = first + index
            self._rules.append(("Coincident", line, _END, first + (index + 1) % count, _START))
            for axis, (keep, fix) in enumerate(
                [("Vertical", "DistanceX"), ("Horizontal", "DistanceY")]
            ):
                if following[axis] == corner[axis]:
                    self._rules.append((keep, line))
                if corners[index - 1][axis] != corner[axis]:
                    self._rules.append((fix, line, _START, float(corner[axis])))
        return self

    def rectangle(self, low: Point, high: Point) -> SketchBuilder:
        """Add a rectangle between two opposite corners."""
        return self.outline([low, (high[0], low[1]), high, (low[0], high[1])])

    def circles(self, diameter: float, centres: Sequence[Point] = ((0, 0),)) -> SketchBuilder:
        """Add fully constrained circles of one size."""
        for x, y in centres:
            circle = self._sketch.addGeometry(Part.Circle(Vector(x, y, 0), _Z, diameter / 2))
            self._rules += [
                ("Diameter", circle, float(diameter)),
                ("DistanceX", circle, _CENTRE, float(x)),
                ("DistanceY", circle, _CENTRE, float(y)),
            ]
        return self

    def slot(self, start: float, length: float, width: float) -> SketchBuilder:
        """Add the round-ended outline of a parallel key along the horizontal axis."""
        radius, end = width / 2, start + length
        left = [Vector(start + radius, radius), Vector(start, 0), Vector(start + radius, -radius)]
        right = [Vector(end - radius, -radius), Vector(end, 0), Vector(end - radius, radius)]
        sides = [Part.LineSegment(left[2], right[0]), Part.LineSegment(right[2], left[0])]
        return self.curves([Part.ArcOfCircle(*left), Part.ArcOfCircle(*right), *sides])

    def curves(self, curves: Sequence[Part.Geometry]) -> SketchBuilder:
        """Add curves as they are, without constraints."""
        self._sketch.addGeometry(list(curves))
        return self

    def make(self, kind: str, **properties: object) -> ShapeObject:
        """Add a ``Pad``, ``Pocket``, ``Hole``, or a ``Revolution`` or ``Groove`` about X."""
        constraint = import_module("Sketcher").Constraint
        self._sketch.addConstraint([constraint(*rule) for rule in self._rules])
        self._sketch.Visibility = False
        self._body.Document.recompute()  # a Hole reads its base as its properties are set
        previous = self._body.Tip
        feature = self._body.newObject(f"PartDesign::{kind}", self._name)
        usual: dict[str, object] = {"Profile": self._sketch, "Refine": True}
        if kind in ("Revolution", "Groove"):
            usual |= {"ReferenceAxis": (self._sketch, ["H_Axis"]), "Angle": 360}
        for name, value in (usual | properties).items():
            setattr(feature, name, value)
        if previous is not None:
            previous.Visibility = False
        return feature
