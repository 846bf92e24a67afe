# SPDX-License-Identifier: LGPL-2.1-or-later
"""A small document that has every stored kind and an annotated page."""

import Part

from support.cones import cone_face, seated
from support.pages import END_ON, sectioned
from support.parts import at, face_where, flat_face, rod, round_face, solid, tube
from tolerancewb import api, chains
from tolerancewb.drawing.techdraw import pages

BOLTS = (-36, 36)


def build(doc):
    """A sleeve and a ring in a cup under a bolted lid, and beside them a taper in its socket."""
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
    for part, diameter, zone in ((lid, 6.6, "0.3 M"), (cup, 5, 0.2)):
        api.attach_datum(flat_face(part, 40), "A")
        for x in BOLTS:
            api.attach_geometric(_hole(part, diameter, x), "position", zone, ["A"])
        api.attach_exact(*(_hole(part, diameter, x) for x in BOLTS))
    for x in BOLTS:
        api.attach(_hole(lid, 6.6, x), "H13")
    api.add_bolt_pattern(round_face(lid, 6.6), round_face(cup, 5), "M6", fixed=True)
    api.attach_roughness(round_face(cup, 52), 0.8)


def _hole(part, diameter, x):
    def wanted(face):
        surface = face.Surface
        is_round = isinstance(surface, Part.Cylinder)
        return is_round and abs(2 * surface.Radius - diameter) + abs(surface.Center.x - x) < 1e-6

    return face_where(part, wanted)
