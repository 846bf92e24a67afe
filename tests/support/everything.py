# SPDX-License-Identifier: LGPL-2.1-or-later
"""A small document that holds one stored object of every kind."""

import Part
from FreeCAD import Vector

from support.cones import cone_face, frustum
from support.parts import end_play, flat_face, rod, round_face, solid, tube
from tolerancewb import api, chains


def everything(doc):
    """Returns the faces that each command starts from."""
    cup, lower, upper, lid = end_play(doc)
    pin = solid(doc, "Pin", rod(20, 10, 5))
    api.attach_distance(flat_face(cup, 0), flat_face(cup, 40), "+0.1/0")
    gap, mates = (
        (flat_face(upper, 39.6), flat_face(lid, 40)),
        [round_face(p, 20) for p in (lower, pin)],
    )
    api.attach_fit(*mates, "H7/g6")
    api.add_chain(*gap, minimum=0.1, maximum=0.6, name="End play")
    api.add_typed_chain(doc, chains.chain([chains.link("A", "30 ±0.05")], 29, 31, "Typed"))
    api.attach_roughness(mates[1], 0.8)
    api.attach_exact(flat_face(pin, 5), flat_face(pin, 15))
    api.treat_as_one_part(lid)
    discs = [solid(doc, "Disc", tube(30, 10, 5, z)) for z in (100, 105.1)]
    api.add_contact(flat_face(discs[0], 105), flat_face(discs[1], 105.1))
    taper = frustum(40, 35, 50, 200)
    sleeve, spindle = (
        solid(doc, "Sleeve", rod(70, 50, 200).cut(taper)),
        solid(doc, "Spindle", taper),
    )
    api.attach_cone_fit(cone_face(sleeve), cone_face(spindle), "H8/h7")
    boxes = (Part.makeBox(20, 20, 5, Vector(-10, -10, z)) for z in (300, 305))
    plates = [solid(doc, "Plate", box.cut(rod(6.6, 10, 300))) for box in boxes]
    holes = [round_face(plate, 6.6) for plate in plates]
    for plate, hole in zip(plates, holes, strict=True):
        api.attach(hole, "H13")
        api.attach_datum(flat_face(plate, 305), "A")
        api.attach_geometric(hole, "position", 0.5, ["A"], "M")
    api.add_bolt_pattern(*holes, "M6")
    sector = solid(doc, "Sector", Part.makeCylinder(8, 5, Vector(0, 0, 400), Vector(0, 0, 1), 60))
    api.attach_radius(round_face(sector, 16), "R8 ±0.1")
    api.attach_angle((sector, "Face4"), (sector, "Face5"), "60° ±0.5°")
    doc.recompute()
    return {
        "AttachTolerance": [round_face(cup, 50)],
        "AttachFit": mates,
        "ChooseFit": mates,
        "Geometric": [flat_face(lid, 40)],
        "NewStackup": gap,
    }
