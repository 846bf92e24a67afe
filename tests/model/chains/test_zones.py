# SPDX-License-Identifier: LGPL-2.1-or-later
"""Where a tolerance zone lies, and how far it lets a feature move, against hand calculations."""

from itertools import product

import Part
import pytest
from FreeCAD import Vector

from support.chains import chain_of, span
from support.parts import flat_face, rod, round_face, solid
from tolerancewb import api

X, Y = Vector(1, 0, 0), Vector(0, 1, 0)


def assumed(doc):
    return [k["name"] for k in chain_of(doc)["links"] if k["assumed"]]


def test_a_slot_is_symmetric_to_an_axis_that_lies_in_its_median_plane(doc):
    """The axis is at x = 30, and the walls are at 26 and 34."""
    shape = rod(20, 40, x=30).cut(Part.makeBox(8, 30, 5, Vector(26, -15, 35)))
    shaft = solid(doc, "Shaft", shape.fuse(rod(12, 10, -10, x=30)))
    near, far = (flat_face(shaft, x, axis=X) for x in (26, 34))
    api.attach_distance(near, far, "+0.04/0")
    api.attach_datum(round_face(shaft, 12), "A")
    api.attach_geometric(near, "symmetry", 0.1, ["A"], opposite=far)
    api.add_chain(round_face(shaft, 12), far)
    assert assumed(doc) == []
    assert span(chain_of(doc)) == pytest.approx((8 / 2 - 0.05, 8.04 / 2 + 0.05))


@pytest.mark.parametrize("pin", [(-0.08, -0.02), (-0.02, 0.04), (0.04, 0.1), (0.12, 0.18)])
def test_two_bonuses_at_least_material_use_up_one_clearance(doc, pin):
    """A hole and its pin both earn a bonus by growing tighter, and then the pin floats less."""
    plate = solid(doc, "Plate", Part.makeBox(40, 60, 10).cut(rod(10, 10, 0, 20, 30)))
    stud = solid(doc, "Stud", rod(10, 20, 0, 20, 30).fuse(rod(16, 5, 20, 20, 30)))
    datums = flat_face(plate, 0), flat_face(plate, 0, axis=X), flat_face(plate, 0, axis=Y)
    for face, letter in zip((*datums, round_face(stud, 16)), "ABCD", strict=True):
        api.attach_datum(face, letter)
    api.attach(round_face(plate, 10), "+0.1/0")
    api.attach(round_face(stud, 10), f"{pin[1]:+}/{pin[0]:+}")
    api.attach_geometric(round_face(plate, 10), "position", 0.2, "A|B|C", "L")
    api.attach_geometric(round_face(stud, 10), "coaxiality", 0.05, "D", "L")
    api.add_chain(datums[1], round_face(stud, 16))
    reach = max(
        (0.2 + (0.1 - hole) + max(hole - shaft, 0) + 0.05 + (shaft - pin[0])) / 2
        for hole, shaft in product((0, 0.04, 0.1), pin)
    )
    assert span(chain_of(doc)) == pytest.approx((20 - reach, 20 + reach))
