# SPDX-License-Identifier: LGPL-2.1-or-later
"""Plates with a row of holes, and the faces of those holes."""

import Part
from FreeCAD import Vector

from support.parts import face_where, rod, solid

ROW = (10, 30, 60, 100)


def drilled(holes, z=0):
    """A plate of 120 × 40 × 10, with a hole of each diameter by its x."""
    box = Part.makeBox(120, 40, 10, Vector(0, -20, z))
    return box.cut([rod(diameter, 10, z, x) for x, diameter in holes.items()])


def holed_plate(doc, name="Lid", diameter=6.6, z=0):
    return solid(doc, name, drilled(dict.fromkeys(ROW, diameter), z))


def hole_at(part, x):
    def wanted(face):
        return isinstance(face.Surface, Part.Cylinder) and abs(face.Surface.Center.x - x) < 1e-6

    return face_where(part, wanted)


def holes_of(part, places=ROW):
    return [hole_at(part, x) for x in places]
