# SPDX-License-Identifier: LGPL-2.1-or-later
"""Where a tolerance zone lies, and how far it lets a feature move, against hand calculations."""

from itertools import product

import Part
import pytest
from FreeCAD import Vector

from support.chains import chain_of, declare, span
from support.parts import face_where, flat_face, rod, round_face, solid, tube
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


@pytest.fixture
def plate(doc):
    """40 × 60 × 10 on datums A, B (x = 0) and C (y = 0), with a ⌀10 +0.1/0 hole at (20, 30)."""
    part = solid(doc, "Plate", Part.makeBox(40, 60, 10).cut(rod(10, 10, 0, 20, 30)))
    datums = flat_face(part, 0), flat_face(part, 0, axis=X), flat_face(part, 0, axis=Y)
    for face, letter in zip(datums, "ABC", strict=True):
        api.attach_datum(face, letter)
    api.attach(round_face(part, 10), "+0.1/0")
    return part


@pytest.mark.parametrize(("axis", "expected"), [(X, (19.9, 20.1)), (Y, (29.8, 30.2))])
def test_a_zone_between_two_planes_holds_an_axis_only_square_to_its_datum(
    doc, plate, axis, expected
):
    """Along Y only the general tolerance is left: ISO 2768-m gives 30 ±0.2."""
    api.attach_geometric(round_face(plate, 10), "position", 0.2, "A|B", diameter=False)
    api.add_chain(flat_face(plate, 0, axis=axis), round_face(plate, 10))
    assert span(chain_of(doc)) == pytest.approx(expected)
    assert assumed(doc) == ([] if axis is X else ["Plate"])


def test_a_warm_pin_floats_by_its_warm_clearance_and_its_hole_keeps_all_its_bonus(doc, plate):
    pin = solid(doc, "Pin", rod(10, 20, 0, 20, 30))
    api.attach(round_face(pin, 10), "-0.02/-0.05")
    api.attach_geometric(round_face(plate, 10), "position", 0.2, "A|B|C", "L")
    api.add_chain(flat_face(plate, 0, axis=X), round_face(pin, 10))
    api.set_expansion(plate, 20)
    api.set_expansion(pin, 10)
    api.set_temperatures(doc, [120])
    (warm,) = chain_of(doc)["temperatures"]
    reach = (0.2 * 1.002 + 0.1 + 10.1 * 1.002 - 9.95 * 1.001) / 2
    assert span(warm) == pytest.approx((20.04 - reach, 20.04 + reach), abs=1e-6)


def test_a_datum_that_lets_the_zones_turn_is_named(doc):
    holes = [rod(10, 10, 0, 20, 30), rod(8, 10, 0, 50, 30), rod(6, 10, 0, 35, 50)]
    part = solid(doc, "Plate", Part.makeBox(70, 60, 10).cut(holes))
    datums = flat_face(part, 0), round_face(part, 10), round_face(part, 8)
    for face, letter in zip(datums, "ABC", strict=True):
        api.attach_datum(face, letter)
    api.attach(round_face(part, 8), "+0.1/0")
    api.attach_geometric(round_face(part, 6), "position", 0.2, "A|B|C(M)")
    api.add_chain(round_face(part, 10), round_face(part, 6), direction=(1, 0, 0))
    assert span(chain_of(doc)) == pytest.approx((14.9, 15.1))
    (warning,) = chain_of(doc)["warnings"]
    assert "Leaves out how far datum C" in warning


def test_symmetry_needs_only_one_wall_of_a_slot_picked(doc):
    part = solid(doc, "Fork", rod(40, 20, x=20).cut(Part.makeBox(10, 60, 5, Vector(15, -30, 15))))
    api.attach_datum(round_face(part, 40), "A")
    api.attach_geometric(flat_face(part, 15, axis=X), "symmetry", 0.1, "A")
    api.add_chain(round_face(part, 40), flat_face(part, 25, axis=X))
    assert assumed(doc) == ["Fork 10 slot"]
    assert span(chain_of(doc)) == pytest.approx((9.8 / 2 - 0.05, 10.2 / 2 + 0.05))


@pytest.mark.parametrize("order", [1, -1])
def test_the_run_out_of_an_end_face_counts_beside_another_parts_profile(doc, order):
    base, ring = solid(doc, "Base", tube(40, 20, 5)), solid(doc, "Ring", tube(30, 22, 10, 5))
    declare(ring, 5, 15, "±0.1")
    api.attach_datum(flat_face(base, 0), "A")
    api.attach_datum(round_face(ring, 22), "B")
    api.attach_geometric(flat_face(base, 5), "profile", 0.08, "A")
    api.attach_geometric(flat_face(ring, 15), "run-out", 0.04, "B")
    api.add_chain(*[flat_face(base, 0), flat_face(ring, 15)][::order])
    reach = 0.08 / 2 + 0.1 + 0.04 / 2
    assert span(chain_of(doc)) == pytest.approx((15 - reach, 15 + reach))


def test_a_common_datum_shifts_once_by_the_looser_of_its_two_journals(doc):
    shaft = solid(doc, "Shaft", rod(20, 10).fuse([rod(40, 30, 10), rod(22, 10, 40)]))
    for diameter, letter, size in ((20, "A", "0/-0.02"), (22, "B", "0/-0.06")):
        api.attach(round_face(shaft, diameter), size)
        api.attach_datum(round_face(shaft, diameter), letter)
    api.attach_geometric(round_face(shaft, 40), "coaxiality", 0.1, ["A-B(M)"])
    api.add_chain(round_face(shaft, 22), round_face(shaft, 40), surfaces=False)
    assert span(chain_of(doc)) == pytest.approx((-(0.1 + 0.06) / 2, (0.1 + 0.06) / 2))


def test_of_two_pads_in_one_plane_the_looser_orientation_counts(doc):
    pads = [Part.makeBox(10, 20, 5, Vector(x, 0, 5)) for x in (0, 30)]
    base = solid(doc, "Base", Part.makeBox(40, 20, 5).fuse(pads).removeSplitter())
    lid = solid(doc, "Lid", Part.makeBox(40, 20, 4, Vector(0, 0, 10)))
    declare(lid, 10, 14, "±0.05")
    api.attach_datum(flat_face(base, 0, axis=X), "A")
    for x, value in ((5, 0.02), (35, 0.06)):
        pad = face_where(base, lambda f, x=x: f.CenterOfMass.isEqual(Vector(x, 10, 10), 1e-6))
        api.attach_geometric(pad, "perpendicularity", value, "A")
    api.add_chain(flat_face(base, 0), flat_face(lid, 14))
    reach = 0.2 + 0.06 / 2 + 0.05  # ISO 2768-m gives 10 ±0.2
    assert span(chain_of(doc)) == pytest.approx((14 - reach, 14 + reach))


def test_the_run_out_of_a_shoulder_between_two_dimensions_of_one_part_does_not_count(doc):
    shaft = solid(doc, "Shaft", rod(30, 10).fuse(rod(20, 15, 10)))
    declare(shaft, 0, 10, "±0.1")
    declare(shaft, 10, 25, "±0.05")
    api.attach_datum(round_face(shaft, 20), "A")
    api.attach_geometric(flat_face(shaft, 10), "run-out", 0.04, "A")
    api.add_chain(flat_face(shaft, 0), flat_face(shaft, 25))
    assert span(chain_of(doc)) == pytest.approx((24.85, 25.15))
