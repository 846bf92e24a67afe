# SPDX-License-Identifier: LGPL-2.1-or-later
"""Small models for tests, and faces found by their geometry without the code under test."""

import math

import Part
import Sketcher
from FreeCAD import Placement, Rotation, Vector

Z = Vector(0, 0, 1)


def solid(doc, name, shape):
    obj = doc.addObject("Part::Feature", name)
    obj.Shape = shape
    doc.recompute()
    return obj


def rod(diameter, length, z=0, x=0, y=0):
    return Part.makeCylinder(diameter / 2, length, Vector(x, y, z))


def tube(outer, inner, length, z=0):
    return rod(outer, length, z).cut(rod(inner, length, z))


def at(x=0, y=0, z=0, axis=Z, angle=0):
    return Placement(Vector(x, y, z), Rotation(axis, angle))


def link(doc, name, target, placement=None, parent=None):
    obj = doc.addObject("App::Link", name)
    obj.LinkedObject = target
    obj.Placement = placement or Placement()
    if parent is not None:
        parent.addObject(obj)
    doc.recompute()
    return obj


def face_where(obj, wanted, path=""):
    """The first face that satisfies ``wanted``, as the pair that the API takes."""
    faces = Part.getShape(obj, path).Faces
    return obj, next(f"{path}Face{n}" for n, face in enumerate(faces, 1) if wanted(face))


def round_face(obj, diameter, path=""):
    return face_where(
        obj,
        lambda f: (
            isinstance(f.Surface, Part.Cylinder) and abs(2 * f.Surface.Radius - diameter) < 1e-6
        ),
        path,
    )


def flat_face(obj, level, path="", axis=Z):
    return face_where(
        obj,
        lambda f: (
            isinstance(f.Surface, Part.Plane)
            and f.Surface.Axis.cross(axis).Length < 1e-9
            and abs(f.CenterOfMass.dot(axis) - level) < 1e-6
        ),
        path,
    )


def bushing(doc, diameter=52):
    """A housing whose bore is a parametric cylinder, and a shaft in it: (housing, bore, shaft)."""
    block = doc.addObject("Part::Box", "Block")
    block.Length, block.Width, block.Height = 100, 100, 30
    block.Placement = at(-50, -50)
    bore = doc.addObject("Part::Cylinder", "Bore")
    bore.Radius, bore.Height = diameter / 2, 30
    housing = doc.addObject("Part::Cut", "Housing")
    housing.Base, housing.Tool = block, bore
    shaft = doc.addObject("Part::Cylinder", "Shaft")
    shaft.Radius, shaft.Height = diameter / 2, 60
    shaft.Placement = at(z=-10)
    doc.recompute()
    return housing, bore, shaft


def sketched(body, kind, name, geometry, z=0, **properties):
    """Adds a Pad or a Pocket from a new sketch on a plane at height ``z``."""
    sketch = body.newObject("Sketcher::SketchObject", f"{name}Sketch")
    sketch.Placement = at(z=z)
    sketch.addGeometry(geometry)
    feature = body.newObject(f"PartDesign::{kind}", name)
    feature.Profile = sketch
    for key, value in properties.items():
        setattr(feature, key, value)
    body.Document.recompute()
    return feature


def circle(diameter, x=0, y=0):
    return Part.Circle(Vector(x, y, 0), Z, diameter / 2)


def dimension_circle(sketch, index, diameter, x, y):
    """Resizes and moves a circle as a user does: by constraints, so it stays the same circle."""
    first = sketch.ConstraintCount
    sketch.addConstraint(
        [
            Sketcher.Constraint("Diameter", index, diameter),
            Sketcher.Constraint("DistanceX", index, 3, x),
            Sketcher.Constraint("DistanceY", index, 3, y),
        ]
    )
    sketch.solve()
    for _ in range(3):
        sketch.delConstraint(first)


def rectangle(width, height, x=0, y=0):
    corners = [(x, y), (x + width, y), (x + width, y + height), (x, y + height)]
    points = [Vector(*corner, 0) for corner in corners]
    return [Part.LineSegment(a, b) for a, b in zip(points, points[1:] + points[:1], strict=True)]


def plate(doc, holes, thickness=10):
    """A 120 × 80 PartDesign plate with one through pocket for each (diameter, x, y)."""
    body = doc.addObject("PartDesign::Body", "Plate")
    sketched(body, "Pad", "Pad", rectangle(120, 80), Length=thickness)
    for hole in holes:
        sketched(body, "Pocket", "Pocket", [circle(*hole)], Type="ThroughAll", Reversed=True)
    return body


def end_play(doc):
    """A cup 40 deep holding a 25 and a 14.6 ring, under a lid: 0.4 of play along Z."""
    cup = solid(doc, "Cup", rod(60, 45, -5).cut(rod(50, 40)))
    lower = solid(doc, "Lower", tube(48, 20, 25))
    upper = solid(doc, "Upper", tube(48, 20, 14.6, 25))
    lid = solid(doc, "Lid", rod(60, 4, 40))
    return cup, lower, upper, lid


def rounded_bar(corners, across_flats, diameter):
    """A polygonal bar, 40 long, whose corners are turned to a diameter."""
    reach = across_flats / 2 / math.cos(math.pi / corners)
    turns = [2 * math.pi * n / corners for n in range(corners + 1)]
    outline = Part.makePolygon([Vector(math.cos(a), math.sin(a), 0) * reach for a in turns])
    return Part.Face(outline).extrude(Vector(0, 0, 40)).common(rod(diameter, 40))
