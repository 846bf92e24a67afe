# SPDX-License-Identifier: LGPL-2.1-or-later
"""A plate and a housing with many tolerances, each on a page."""

import math

import Part
from FreeCAD import Vector

from support.parts import face_where, flat_face, rod, round_face, solid
from tolerancewb import api
from tolerancewb.drawing.techdraw import pages

X, Y, Z = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)


def crowded_plate(doc, columns, rows, notches, size="A3"):
    """Holes that all differ, in a grid, and a staircase of distances: (page, view)."""
    width, height = 40 * columns, 36 * rows + 3 * notches
    shape = Part.makeBox(width, height, 5)
    stairs = [(width * (i + 1) / (notches + 1), height - 3 * (i + 1)) for i in range(notches)]
    cuts = [Part.makeBox(width, height, 5, Vector(x, y, 0)) for x, y in stairs]
    diameters = [4 + i / 4 for i in range(columns * rows)]
    for i, diameter in enumerate(diameters):
        at = Vector(20 + 40 * (i % columns), 18 + 36 * (i // columns), 0)
        cuts.append(Part.makeCylinder(diameter / 2, 5, at))
    plate = solid(doc, "Plate", shape.cut(cuts).removeSplitter())

    def wall(axis, level):
        def is_it(face):
            box = face.BoundBox
            return all(abs(getattr(box, axis + end) - level) < 1e-6 for end in ("Min", "Max"))

        return face_where(plate, is_it)

    for diameter in diameters:
        api.attach(round_face(plate, diameter), "H7")
    for x, y in stairs:
        api.attach_distance(wall("X", 0), wall("X", x), f"{x:g} ±0.1")
        api.attach_distance(wall("Y", 0), wall("Y", y), f"{y:g} +0.2/0")
    page = pages.new_page(doc, "Plate", size=size)
    middle = page.Template.Width.Value * 0.45, page.Template.Height.Value * 0.5
    return page, pages.add_view(page, [plate], (0, 0, 1), (1, 0, 0), middle)


def crowded_housing(doc):
    """Five bores with two seats each, 12 holes from above, 6 from the front, and 17 distances."""
    tools, diameters, distances = [], [], []
    for i in range(5):
        x, low, high = 35 + 62 * i, 8 + i, 46 - i
        bore, lower, upper = 20 + i, 28 + i, 36 + i
        tools += [rod(bore, 60, 0, x, 75), rod(lower, low, 0, x, 75), rod(upper, 30, high, x, 75)]
        diameters += [bore, lower, upper]
        distances += [(Z, 0, low), (Z, high, 60)]
    for i in range(12):
        diameters.append(5 + i / 2)
        tools.append(rod(diameters[-1], 60, 0, 30 + 50 * (i % 6), 28 + 94 * (i // 6)))
    for i in range(6):
        diameters.append(12 + i)
        tools.append(Part.makeCylinder(diameters[-1] / 2, 15, Vector(40 + 48 * i, 0, 30), Y))
    tools += [Part.makeBox(200, 20, 60, Vector(x, y, 0)) for x, y in ((150, 144), (250, 138))]
    distances += [(X, 0, 150), (X, 0, 250), (X, 0, 320), (Z, 0, 60)]
    distances += [(Y, 0, 138), (Y, 0, 144), (Y, 0, 150)]
    housing = solid(doc, "Housing", Part.makeBox(320, 150, 60).cut(tools).removeSplitter())
    for diameter in diameters:
        api.attach(round_face(housing, diameter), "H7")
    for axis, start, end in distances:
        faces = (flat_face(housing, level, axis=axis) for level in (start, end))
        api.attach_distance(*faces, f"{end - start} ±0.1")
    page = pages.new_page(doc, "Housing", size="A1")
    pages.add_view(page, [housing], -Y, X, (330, 520))
    top = pages.add_view(page, [housing], Z, X, (330, 340))
    pages.add_section(page, top, -Y, X, (330, 140), origin=(160, 75, 30))
    return page


def gear(x, y=0, z=0, teeth=30):
    """A spur gear of about ⌀54 and 10 high, with four flat faces to a tooth."""
    radii = [24, 27, 27, 24] * teeth
    turns = (2 * math.pi * n / len(radii) for n in range(len(radii)))
    corners = [
        Vector(x + radius * math.cos(turn), y + radius * math.sin(turn), z)
        for radius, turn in zip(radii, turns, strict=True)
    ]
    return Part.Face(Part.makePolygon([*corners, corners[0]])).extrude(Vector(0, 0, 10))
