# SPDX-License-Identifier: LGPL-2.1-or-later
"""Frames in chains, against hand calculations and a search over actual sizes and positions."""

from itertools import product

import Part
import pytest
from FreeCAD import Vector

from support.chains import chain_of, declare, notes, span
from support.parts import at, face_where, flat_face, link, rod, round_face, solid, tube
from tolerancewb import ToleranceError, api
from tolerancewb.model.kinds.stack_up.edits import tracer_of
from tolerancewb.model.kinds.stack_up.tracing import pins

X, Y = Vector(1, 0, 0), Vector(0, 1, 0)


def zones(doc):
    return {k["name"]: (k["nominal"], k["upper"], k["lower"]) for k in chain_of(doc)["links"]}


def assumed(doc):
    return [k["name"] for k in chain_of(doc)["links"] if k["assumed"]]


def about(middle, half):
    return pytest.approx((middle - half, middle + half))


def hole(part, x, y=30):
    return face_where(
        part,
        lambda f: (
            isinstance(f.Surface, Part.Cylinder)
            and (f.CenterOfMass - Vector(x, y, 5)).Length < 1e-6
        ),
    )


@pytest.fixture
def plate(doc):
    """100 × 80 × 10 on datums A, B (x = 0) and C (y = 0), with ⌀10 holes and a ⌀20 bore D."""
    holes = [rod(10, 10, 0, 20, 30), rod(10, 10, 0, 80, 30), rod(10, 10, 0, 50, 70)]
    part = solid(doc, "Plate", Part.makeBox(100, 80, 10).cut([*holes, rod(20, 10, 0, 50, 30)]))
    datums = flat_face(part, 0), flat_face(part, 0, axis=X), flat_face(part, 0, axis=Y)
    for face, letter in zip((*datums, hole(part, 50)), "ABCD", strict=True):
        api.attach_datum(face, letter)
    api.attach(hole(part, 50), "+0.06/0")
    for place in ((20,), (80,), (50, 70)):
        api.attach(hole(part, *place), "+0.1/0")
    return part


def locate(part, datums, *places, modifier=None):
    for place in places:
        made = api.attach_geometric(hole(part, *place), "position", 0.2, datums, modifier)
    return made


def test_a_position_replaces_the_assumed_link_and_brings_its_bonus(doc, plate):
    chain = api.add_chain(flat_face(plate, 0, axis=X), hole(plate, 20))
    locate(plate, "A|B|C", (20,), modifier="M")
    assert zones(doc) == {
        "Plate ⌀10 hole position": (20, 0.1, -0.1),
        "Plate ⌀10 hole bonus": (0, 0.05, -0.05),
    }
    assert (assumed(doc), chain_of(doc)["warnings"]) == ([], [])
    with pytest.raises(ToleranceError, match="Edit the frame"):
        api.declare_link(chain, "Plate ⌀10 hole position", "±0.01")


def test_a_located_hole_is_reached_through_its_datum(doc, plate):
    locate(plate, "A|B|C", (20,))
    api.add_chain(hole(plate, 20), flat_face(plate, 100, axis=X))
    assert span(chain_of(doc)) == about(80, 0.1 + 0.3)
    assert assumed(doc) == ["Plate"]


@pytest.mark.parametrize(("modifier", "order"), [("M", 1), ("M", -1), ("L", 1)])
def test_a_wall_takes_the_bonus_and_the_radius_of_one_actual_size(doc, plate, modifier, order):
    locate(plate, "A|B|C", (20,), modifier=modifier)
    api.add_chain(*[flat_face(plate, 0, axis=X), hole(plate, 20)][::order], surfaces=True)
    walls = [
        20 + way * (0.2 + (size - 10 if modifier == "M" else 10.1 - size)) / 2 - size / 2
        for size, way in product((10, 10.03, 10.07, 10.1), (-1, 0, 1))
    ]
    assert span(chain_of(doc)) == pytest.approx((min(walls), max(walls)))
    assert all(k["fixed"] for k in chain_of(doc)["links"])


@pytest.mark.parametrize(("modifier", "pin"), [("M", -0.05), ("L", -0.05), ("L", 0.07)])
def test_a_pin_takes_the_bonus_and_the_float_of_one_actual_size(doc, plate, modifier, pin):
    locate(plate, "A|B|C", (20,), modifier=modifier)
    face = round_face(solid(doc, "Pin", rod(10, 20, 0, 20, 30)), 10)
    api.attach(face, f"{pin + 0.02:+.2f}/{pin:+.2f}")
    api.add_chain(flat_face(plate, 0, axis=X), face)
    reach = max(
        (0.2 + (size if modifier == "M" else 0.1 - size) + max(size - other, 0)) / 2
        for size, other in product((0, 0.03, 0.07, 0.1), (pin, pin + 0.02))
    )
    assert span(chain_of(doc)) == about(20, reach)


@pytest.mark.parametrize("datums", ["A|B|C", "A", "A|D(M)", ""])
def test_two_holes_of_a_pattern_need_no_datum_between_them(doc, plate, datums):
    locate(plate, datums, (20,), (80,), (50, 70))
    api.add_chain(hole(plate, 20), hole(plate, 50, 70))
    assert (span(chain_of(doc)), assumed(doc)) == (about(50, 0.2), [])


def test_datum_shift_includes_the_datums_own_zone(doc, plate):
    locate(plate, "A|D(M)", (20,), (80,))
    api.attach_geometric(hole(plate, 50), "perpendicularity", 0.02, ["A"], "M")
    api.add_chain(hole(plate, 50), hole(plate, 80))
    assert zones(doc) == {
        "Plate datum D shift": (0, 0.04, -0.04),  # a gauge pin of 19.98 in a bore of 20.06
        "Plate ⌀10 hole position": (30, 0.1, -0.1),
    }


@pytest.mark.parametrize(("datums", "fixed"), [("A|D", False), ("A|D|C", True)])
def test_a_pattern_that_may_turn_is_not_located_round_its_datum(doc, plate, datums, fixed):
    locate(plate, datums, (20,), (80,), (50, 70))
    api.add_chain(hole(plate, 50), hole(plate, 50, 70), direction=(1, 0, 0))
    assert assumed(doc) == ([] if fixed else ["Plate"])


def test_an_exact_dimension_without_a_frame_that_fixes_it_stays_assumed(doc, plate):
    ends = flat_face(plate, 0, axis=X), hole(plate, 20)
    locate(plate, "A", (20,))
    api.attach_exact(*ends)
    chain = api.add_chain(*ends)
    assert span(chain_of(doc)) == about(20, 0.2)
    assert "does not locate its feature" in notes(doc)
    assert "No frame gives Exact 20" in notes(doc)
    with pytest.raises(ToleranceError, match="takes no tolerance"):
        api.declare_link(chain, "Plate")


def test_a_frame_that_fails_or_is_broken_is_named_and_left_out(doc, plate):
    frame = locate(plate, "A|B|Z", (20,))
    api.add_chain(flat_face(plate, 0, axis=X), hole(plate, 20))
    for text, why in (("position | ⌀0.2 | A | B | Z", "datums is missing"), ("?", "is broken")):
        frame.Designation = text
        assert assumed(doc) == ["Plate"]
        assert why in chain_of(doc)["warnings"][0]


def test_a_distance_beside_a_position_is_a_rival_that_can_be_pinned(doc, plate):
    ends = flat_face(plate, 0, axis=X), hole(plate, 20)
    frame = locate(plate, "A|B|C", (20,))
    api.attach_distance(*ends, "±0.5")
    chain = api.add_chain(*ends)
    assert "Is over-dimensioned" in notes(doc)
    api.pin_path(chain, 0)
    assert span(chain_of(doc)) == about(20, 0.1)
    doc.removeObject(frame.Name)
    assert span(chain_of(doc)) == about(20, 0.5)


def test_frames_turn_with_an_occurrence(doc, plate):
    locate(plate, "A|B|C", (20,))
    copy = link(doc, "Copy", plate, at(300, 7, 9, Vector(1, 2, 3), 40))
    doc.recompute()
    api.add_chain((copy, flat_face(plate, 0, axis=X)[1]), (copy, hole(plate, 20)[1]))
    assert span(chain_of(doc)) == about(20, 0.1)


def test_symmetry_passes_through_both_median_planes(doc):
    block = Part.makeBox(40, 20, 20).cut(Part.makeBox(10, 20, 5, Vector(15, 0, 15)))
    part = solid(doc, "Fork", block)
    left, near, far, right = (flat_face(part, x, axis=X) for x in (0, 15, 25, 40))
    api.attach_distance(left, right, "0/-0.2")
    api.attach_datum(left, "A", opposite=right)
    api.attach_geometric(near, "symmetry", 0.1, ["A"], "M", opposite=far)
    chain = api.add_chain(left, near)
    assert assumed(doc) == ["Fork 10 slot bonus", "Fork 10 slot"]
    api.declare_link(chain, "Fork 10 slot", "+0.06/0")
    walls = [
        (outer - slot + way * (0.1 + slot - 10)) / 2
        for outer, slot, way in product((39.8, 40), (10, 10.06), (-1, 1))
    ]
    assert span(chain_of(doc)) == pytest.approx((min(walls), max(walls)))


def test_run_out_from_a_common_datum_parts_coaxial_diameters(doc):
    shaft = solid(doc, "Shaft", rod(20, 10).fuse([rod(40, 30, 10), rod(22, 10, 40)]))
    api.attach_datum(round_face(shaft, 20), "A")
    api.attach_datum(round_face(shaft, 22), "B")
    api.attach_geometric(round_face(shaft, 40), "run-out", 0.03, ["A-B"])
    api.add_chain(round_face(shaft, 20), round_face(shaft, 40), surfaces=False)
    assert span(chain_of(doc)) == about(0, 0.015)
    for size in (20, 22):
        api.attach_geometric(round_face(shaft, size), "run-out", 0.01, ["A-B"])
    assert (span(chain_of(doc)), assumed(doc)) == (about(0, 0.02), [])


def test_a_pinned_path_takes_up_a_coaxiality_that_is_added_later(doc):
    housing = solid(doc, "Housing", tube(60, 40, 10))
    bush, pin = solid(doc, "Bush", tube(40, 20, 10)), solid(doc, "Pin", rod(20, 10))
    api.attach_fit(round_face(housing, 40), round_face(bush, 40), "H7/s6")
    api.attach_fit(round_face(bush, 20), round_face(pin, 20), "H7/s6")
    chain = api.add_chain(round_face(housing, 60), round_face(pin, 20), surfaces=False)
    chain.PinnedPath = pins.to_text(tracer_of(chain).route.waypoints)
    api.attach_datum(round_face(bush, 40), "A")
    api.attach_geometric(round_face(bush, 20), "coaxiality", 0.04, ["A"])
    assert span(chain_of(doc)) == about(0, 0.02)


@pytest.fixture
def stack(doc):
    """A ring of 10 ±0.1 on a base of 5 ±0.05, measured over both."""
    base, ring = solid(doc, "Base", tube(40, 20, 5)), solid(doc, "Ring", tube(30, 22, 10, 5))
    declare(ring, 5, 15, "±0.1")
    api.attach_datum(flat_face(base, 0), "A")
    api.attach_datum(round_face(base, 20), "B")
    api.add_chain(flat_face(base, 0), flat_face(ring, 15), 14.85, 15.15)
    return base


def test_a_contact_face_adds_its_tightest_orientation_unless_a_size_limits_it(doc, stack):
    declare(stack, 0, 5, "±0.05")
    api.attach_geometric(flat_face(stack, 5), "parallelism", 0.02, ["A"])
    assert span(chain_of(doc)) == about(15, 0.15)
    api.attach_geometric(flat_face(stack, 5), "perpendicularity", 0.06, ["B"])
    api.attach_geometric(flat_face(stack, 5), "run-out", 0.04, ["B"])
    assert (span(chain_of(doc)), chain_of(doc)["warnings"]) == (about(15, 0.17), [])
    api.apply_suggestion(doc.getObjectsByLabel("Stack-up")[0], 0)
    assert chain_of(doc)["status"] == "pass"


def test_a_profile_locates_a_face_contains_its_orientation_and_grows_when_warm(doc, stack):
    api.attach_geometric(flat_face(stack, 5), "profile", 0.08, ["A"])
    api.attach_geometric(flat_face(stack, 5), "run-out", 0.04, ["B"])
    assert (span(chain_of(doc)), assumed(doc)) == (about(15, 0.14), [])
    for part in (stack, doc.Ring):
        api.set_expansion(part, 10)
    api.set_temperatures(doc, [120])
    assert chain_of(doc)["temperatures"][0]["nominal"] == pytest.approx(15.015)


@pytest.mark.parametrize(("x", "warns"), [(5, False), (80, True)])
def test_a_gap_far_to_the_side_of_a_contact_warns_of_tilt(doc, x, warns):
    stop = Part.makeBox(10, 10, 4, Vector(x + 5, 0, 5))
    base = solid(doc, "Base", Part.makeBox(100, 20, 5).fuse(stop).removeSplitter())
    foot, arm = Part.makeBox(20, 8, 5, Vector(0, 12, 5)), Part.makeBox(100, 20, 5, Vector(0, 0, 10))
    if not warns:
        foot = foot.fuse(Part.makeBox(8, 12, 5, Vector(0, 0, 5)))
    lever = solid(doc, "Lever", foot.fuse(arm).removeSplitter())
    api.add_chain(flat_face(base, 9), flat_face(lever, 10))
    assert ("Tilt may matter: the gap lies 80.8 mm" in notes(doc)) is warns
    assert len(chain_of(doc)["warnings"]) == warns
