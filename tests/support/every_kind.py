# SPDX-License-Identifier: LGPL-2.1-or-later
"""A small document that has every stored kind and an annotated page."""

import Part
from FreeCAD import Vector

from support.cones import cone_face, seated
from support.hole_patterns import holes_of
from support.pages import END_ON, sectioned
from support.parts import at, face_where, flat_face, rod, round_face, solid, tube
from tolerancewb import api, chains
from tolerancewb.drawing.techdraw import pages

BOLTS = (-36, 36)
DOWELS = (212, 226, 245)


def build(doc):
    """A sleeve and a ring in a cup under a bolted lid, a taper in its socket, and two plates."""
    cup = rod(90, 45, -5).cut([rod(52, 40), *(rod(5, 12, 28, x) for x in BOLTS)])
    cup = solid(doc, "Cup", cup)
    sleeve = solid(doc, "Bush", tube(52, 30, 25))
    ring = solid(doc, "Ring", tube(48, 30, 14.5, 25.1))
    lid = solid(doc, "Lid", rod(90, 4, 40).cut([rod(6.6, 4, 40, x) for x in BOLTS]))
    socket, spindle = seated(doc)
    socket.Placement = spindle.Placement = at(x=150)
    doc.recompute()

    api.set_general_tolerance(doc, "fH")
    api.attach_fit(round_face(cup, 52), round_face(sleeve, 52), "52H7/g6", 0.005, 0.1)
    api.attach(round_face(sleeve, 30), "H8 Ⓔ")
    api.attach_cone_fit(cone_face(socket), cone_face(spindle), "H8/f7", 0.02, 0.1)
    chain = _stack_ups(doc, cup, sleeve, ring, lid)
    _geometric(cup, lid)
    _bracket(doc)
    _sieve(doc)
    for part, expansion in ((cup, 23), (sleeve, 11.5), (ring, 11.5), (lid, 23)):
        api.set_expansion(part, expansion)
    api.set_temperatures(doc, [80])

    page, _ = sectioned(doc, [cup])
    pages.add_view(page, [cup, sleeve], *END_ON, (90, 60), 0.5)
    api.annotate(page)
    api.add_fit_table(page)
    api.add_chain_diagram(page, chain)
    pages.settle(doc)


def _stack_ups(doc, cup, sleeve, ring, lid):
    api.attach_distance(flat_face(cup, 0), flat_face(cup, 40), "40 +0.1/0")
    api.attach_distance(flat_face(sleeve, 0), flat_face(sleeve, 25), "25 0/-0.05")
    width = api.attach_distance(flat_face(ring, 25.1), flat_face(ring, 39.6), "14.5 ±0.05")
    api.set_distribution(width, "uniform")
    api.add_contact(flat_face(sleeve, 25), flat_face(ring, 25.1), "±0.02")
    chain = api.add_chain(flat_face(ring, 39.6), flat_face(lid, 40), 0.3, 0.7, "End play")
    api.add_link(chain, "Paint", "0.02 ±0.01", "-", expansion=50)
    links = [
        chains.link("Housing", "60 +0.1/0", expansion=11.5),
        chains.link("Bearing", "15 0/-0.12", "-", expansion=11.5),
        chains.link("Spacer", "44.7 ±0.2", "-", expansion=11.5),
    ]
    api.add_typed_chain(doc, chains.chain(links, minimum=0.2, name="Зазор 间隙"))
    return chain


def _geometric(cup, lid):
    """The holes of the lid are one pattern, and those of the cup have a frame each."""
    through, tapped = holes_of(lid, BOLTS), holes_of(cup, BOLTS)
    api.attach_datum(flat_face(lid, 40), "A")
    api.attach_geometric(through, "position", "0.3 M", ["A"])
    api.attach_exact(*through)
    api.attach_datum(flat_face(cup, 40), "A")
    for hole in tapped:
        api.attach_geometric(hole, "position", 0.2, ["A"])
    api.attach_exact(*tapped)
    api.attach(through, "H13")
    api.add_bolt_pattern(round_face(lid, 6.6), round_face(cup, 5), "M6", fixed=True)
    api.attach_roughness(round_face(cup, 52), 0.8)


def _bracket(doc):
    """Three dowel holes, of which the first has left their pattern and the third has a pin."""
    corners = [Vector(x, 0, z) for x, z in ((200, 0), (260, 0), (260, 8), (256, 12), (200, 12))]
    shape = Part.Face(Part.makePolygon([*corners, corners[0]])).extrude(Vector(0, 30, 0))
    (edge,) = [each for each in shape.Edges if each.CenterOfMass.isEqual(Vector(200, 0, 6), 1e-6)]
    shape = shape.makeFillet(4, [edge]).cut([rod(6, 12, 0, x, 15) for x in DOWELS])
    bracket, pin = solid(doc, "Bracket", shape), solid(doc, "Pin", rod(6, 20, 0, DOWELS[2], 15))
    holes = holes_of(bracket, DOWELS)
    api.attach(holes, "H7")
    api.attach_fit(holes[2], round_face(pin, 6), "H7/m6")
    api.attach(holes[0], "H8")
    api.attach_distance(flat_face(bracket, 0), flat_face(bracket, 12), "12 max")
    slope = face_where(bracket, lambda face: 0.7 < abs(face.normalAt(0, 0).z) < 0.8)
    api.attach_angle(flat_face(bracket, 12), slope, "45° ±0.5°")
    api.attach_radius(round_face(bracket, 8), "R4 ±0.1")
    for part in (bracket, pin):
        api.set_expansion(part, 11.5)


def _sieve(doc):
    """So many equal holes that the signatures of two of them share one list of the rest."""
    places = range(305, 435, 5)
    shape = Part.makeBox(135, 10, 2, Vector(300, -5, 0)).cut([rod(3, 2, 0, x) for x in places])
    pattern = api.attach(holes_of(solid(doc, "Sieve", shape), places[:2]), "+0.1/0")
    assert pattern.SharedLists
