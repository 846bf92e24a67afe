# SPDX-License-Identifier: LGPL-2.1-or-later
"""Which flanks a gap lies between, which faces touch, and which links are inner or outer sizes."""

import Part
import pytest
from FreeCAD import Vector

from support.chains import chain_of, span
from support.parts import flat_face, rod, round_face, solid, tube
from tolerancewb import ToleranceError, api, chains

X = Vector(1, 0, 0)


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("offset", [4, -4])
def test_the_wall_of_an_eccentric_bush_is_taken_where_it_is_thinnest(doc, order, offset):
    bush = solid(doc, "Bush", rod(60, 20).cut(rod(40, 20, x=offset)))
    outside, bore = round_face(bush, 60), round_face(bush, 40)
    api.attach(outside, "0/-0.2")
    api.attach(bore, "+0.1/0")
    api.attach_distance(outside, bore, "±0.02")
    api.add_chain(*[outside, bore][::order], surfaces=True)
    assert span(chain_of(doc)) == pytest.approx((29.9 - 20.05 - 4.02, 30 - 20 - 3.98))


@pytest.mark.parametrize(("start", "rests"), [(40, False), (-30, False), (35, True), (-25, True)])
def test_a_roller_that_only_reaches_the_edge_of_a_plate_does_not_rest_on_it(doc, start, rests):
    plate = solid(doc, "Plate", Part.makeBox(40, 40, 8))
    roller = solid(doc, "Roller", Part.makeCylinder(10, 30, Vector(start, 20, 18), X))
    api.attach(round_face(roller, 20), "0/-0.1")
    api.attach_distance(flat_face(plate, 0), flat_face(plate, 8), "±0.02")
    ends = flat_face(plate, 0), round_face(roller, 20)
    if rests:
        api.add_chain(*ends)
        assert span(chain_of(doc)) == pytest.approx((7.98 + 9.95, 8.02 + 10))
    else:
        with pytest.raises(ToleranceError, match="No stack-up closes the gap"):
            api.add_chain(*ends)


def test_an_allocation_lays_each_diameter_into_its_material(doc):
    """The wall may vary by 0.2, which is half of 0.2 on each diameter."""
    bush = solid(doc, "Bush", tube(60, 40, 20))
    stored = api.add_chain(round_face(bush, 60), round_face(bush, 40), 9.8, 10)
    for kept, expected in (("Bush ⌀60", (40, 40.2)), ("Bush ⌀40", (59.8, 60))):
        other = "Bush ⌀40" if kept == "Bush ⌀60" else "Bush ⌀60"
        found = chains.allocate(api.get_chain(stored), "equal tolerance", kept).to_dict()["links"]
        (link,) = (each for each in found if each["name"] == other)
        assert (link["minimum"], link["maximum"]) == expected


@pytest.mark.parametrize("sizes", [("0/-0.02", "0/-0.2"), ("0/-0.2", "0/-0.02")])
def test_a_shaft_in_two_bores_floats_by_the_tighter_one(doc, sizes):
    stator = solid(
        doc, "Stator", tube(70, 20, 10).fuse([tube(70, 50, 30, 10), tube(70, 22, 10, 40)])
    )
    rotor = solid(doc, "Rotor", rod(20, 15).fuse([rod(49, 20, 15), rod(22, 15, 35)]))
    for diameter, size in zip((20, 22), sizes, strict=True):
        api.attach(round_face(stator, diameter), "+0.02/0")
        api.attach(round_face(rotor, diameter), size)
    api.attach(round_face(stator, 50), "+0.1/0")
    api.attach(round_face(rotor, 49), "0/-0.04")
    api.add_chain(round_face(rotor, 49), round_face(stator, 50))
    assert span(chain_of(doc)) == pytest.approx((0.5 - 0.02, 0.5 + 0.05 + 0.02 + 0.02))


@pytest.mark.parametrize("order", [1, -1])
def test_a_shaft_in_two_bushes_floats_by_the_one_with_less_clearance_in_all(doc, order):
    """One bush has 0.3 mm outside and 0.02 inside, and the other 0.1 on both sides."""
    housing = solid(doc, "Housing", tube(70, 40, 10).fuse(tube(70, 42, 30, 10)))
    shaft = solid(doc, "Shaft", rod(20, 15).fuse(rod(22, 30, 15)))
    for bore, journal, z, plays in ((40, 20, 0, (0.3, 0.02)), (42, 22, 30, (0.1, 0.1))):
        bush = solid(doc, "Bush", tube(bore, journal, 10, z))
        mates = (housing, bush, bore), (bush, shaft, journal)
        for (outer, inner, diameter), play in zip(mates, plays, strict=True):
            api.attach(round_face(outer, diameter), f"+{play / 2}/0")
            api.attach(round_face(inner, diameter), f"0/-{play / 2}")
    api.add_chain(*[round_face(housing, 70), round_face(shaft, 22)][::order], surfaces=False)
    assert span(chain_of(doc)) == pytest.approx((-0.1, 0.1))


def test_tilt_is_judged_at_the_contact_that_is_narrowest_for_its_lever(doc):
    """The gap is at x = 100. One contact runs from 0 to 80, and the other from 70 to 80."""

    def box(left, right, bottom, top):
        return Part.makeBox(right - left, 20, top - bottom, Vector(left, 0, bottom))

    base = solid(doc, "Base", box(0, 105, 0, 5).fuse(box(95, 105, 5, 14)).removeSplitter())
    solid(doc, "Spacer", box(0, 80, 5, 10))
    arm = solid(doc, "Arm", box(70, 80, 10, 15).fuse(box(70, 105, 15, 20)).removeSplitter())
    api.add_chain(flat_face(base, 14), flat_face(arm, 15))
    (warning,) = chain_of(doc)["warnings"]
    assert all(each in warning for each in ("lies 25 mm", "10 mm wide", "by 0.025 mm"))


def test_small_faces_that_look_at_each_other_from_afar_are_offered_as_a_contact(doc):
    lower, upper = (solid(doc, "Block", Part.makeBox(2, 2, 5, Vector(0, 0, z))) for z in (0, 35))
    with pytest.raises(ToleranceError, match=r"nearest facing pair is .*, 30 mm apart"):
        api.add_chain(flat_face(lower, 0), flat_face(upper, 40))
