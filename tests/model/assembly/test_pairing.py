# SPDX-License-Identifier: LGPL-2.1-or-later
import random

import Part
import pytest
from FreeCAD import Vector

from support.keys import X
from support.parts import at, circle, link, plate, rod, round_face, sketched, solid, tube
from tolerancewb import ToleranceError, api
from tolerancewb.model.snapshot import ToleranceModel


def found(doc):
    """The (shaft, hole) sizes of the equal pairs, the clearance pairs and the near misses."""
    model = ToleranceModel(doc)
    kinds = model.pairs, model.clearance_pairs, model.near_misses
    return [sorted((p.outer.diameter, p.inner.diameter) for p in pairs) for pairs in kinds]


def printed_pair(doc):
    bush, pin = solid(doc, "Bush", tube(10, 3.2, 5)), solid(doc, "Pin", rod(3, 9))
    return round_face(bush, 3.2), round_face(pin, 3)


def clearances(doc):
    return [(r.fit.min_clearance, r.fit.max_clearance) for r in api.check(doc).fits]


@pytest.mark.parametrize(("shaft", "widest"), [(1, 1.6), (3, 3.6), (10, 12), (15, 18), (100, 103)])
def test_how_much_clearance_still_makes_a_pair(doc, shaft, widest):
    solid(doc, "Pin", rod(shaft, 30))
    solid(doc, "Near", tube(200, widest, 5))
    solid(doc, "Far", tube(200, widest + 0.01, 5, 10))
    assert found(doc) == [[], [(shaft, widest)], []]


def test_a_shaft_belongs_to_the_tightest_hole_of_each_stretch(doc):
    solid(doc, "Shaft", rod(10, 50))
    solid(doc, "Liner", tube(10.5, 10, 20))
    solid(doc, "Bush", tube(11, 10.5, 20))
    solid(doc, "Housing", tube(30, 11, 20))
    solid(doc, "Cover", tube(30, 10.4, 5, 20))
    assert found(doc) == [[(10, 10), (10.5, 10.5), (11, 11)], [(10, 10.4)], []]


@pytest.mark.parametrize(
    ("size", "place", "reason"),
    [
        (10, at(0.05), "the axes are 0.05 mm apart"),
        (10, at(axis=X, angle=1), "the axes are tilted by 1°"),
        (10.2, at(), "the shaft is 0.2 mm larger than the hole"),
        (10.2, at(1), "the shaft is 0.2 mm larger than the hole and the axes are 1 mm apart"),
    ],
)
def test_a_near_miss_has_its_reason_and_fails_nothing(doc, size, place, reason):
    solid(doc, "Bush", tube(30, 10, 10))
    solid(doc, "Pin", rod(size, 10)).Placement = place
    doc.recompute()
    assert found(doc) == [[], [], [(size, 10)]]
    result = api.check(doc)
    assert [note.message for note in result.notes] == [
        f"Nearly mates with Pin at ⌀10, but {reason}"
    ]
    assert result.passed


def test_the_kinds_do_not_depend_on_where_the_assembly_stands(doc):
    top = doc.addObject("App::Part", "Top")
    top.addObject(solid(doc, "Bush", tube(30, 10, 40)))
    for index, (size, x) in enumerate([(10, 0), (9.8, 0), (10, 2), (10, 4)]):
        top.addObject(solid(doc, "Pin", rod(size, 5, 10 * index, x)))
    rng = random.Random(3)
    for _ in range(20):
        x, y, z, *axis = (rng.uniform(-500, 500) for _ in range(6))
        top.Placement = at(x, y, z, Vector(*axis), rng.uniform(0, 360))
        assert found(doc) == [[(10, 10)], [(9.8, 10)], [(10, 10)]]


def test_a_bought_part_has_no_pairs_inside(doc):
    rings = Part.makeCompound([tube(20, 10, 5), tube(30, 20, 5), tube(40, 30.2, 5)])
    bearing = solid(doc, "Bearing", rings)
    solid(doc, "Shaft", rod(10, 20))
    inside = next(pair for pair in api.find_fits(doc) if pair.diameter == 20)
    assert found(doc) == [[(10, 10), (20, 20)], [(30, 30.2)], []]
    api.treat_as_one_part(bearing)
    assert found(doc) == [[(10, 10)], [], []]
    with pytest.raises(ToleranceError, match="both faces are on Bearing"):
        api.attach_fits([inside], "H7/g6")


def test_a_threaded_hole_is_offered_no_fit_and_takes_none(doc):
    body = plate(doc, [])
    hole = sketched(body, "Hole", "Hole", [circle(5, 30, 30)], z=10, ThreadType="ISOMetricProfile")
    hole.ThreadSize = next(s for s in hole.getEnumerationsOfProperty("ThreadSize") if "M6" in s)
    hole.Threaded = True
    doc.recompute()
    size = hole.Diameter.Value
    solid(doc, "Core", rod(size, 4, 0, 30, 30))
    solid(doc, "Screw", rod(6, 4, 5, 30, 30))
    assert found(doc) == [[], [], []]
    with pytest.raises(ToleranceError, match="is threaded"):
        api.attach(round_face(body, size), "H7")


@pytest.mark.parametrize("text", ["3.2 +0.1/0 / 3 0/-0.1", "+0.1/0 / 0/-0.1", "3.2/3.3 / 2.9/3"])
def test_a_pair_modelled_with_clearance_is_checked_like_any_fit(doc, text):
    stored = api.attach_fit(*printed_pair(doc), text, min_clearance=0.25)
    assert (clearances(doc), stored.Status, api.check(doc).notes) == ([(0.2, 0.4)], "fail", ())


def test_without_a_designation_each_side_keeps_its_tolerance(doc):
    hole, shaft = printed_pair(doc)
    api.attach(hole, "H11")
    with pytest.raises(ToleranceError, match="no tolerance on the ⌀3 shaft of Pin"):
        api.attach_fit(hole, shaft)
    size = api.attach(shaft, "h11")
    api.attach_fit(hole, shaft)
    assert (clearances(doc), size.Designation) == ([(0.2, 0.335)], "h11")


@pytest.mark.parametrize("text", ["H7/g6", "3H7/g6", "3.2H7/g6", "3.2 +0.1/0 / 0/-0.1"])
def test_a_fit_for_one_size_between_two_says_what_to_write(doc, text):
    with pytest.raises(ToleranceError, match=r"as in 3\.2 \+0\.1/0 / 3 0/-0\.1"):
        api.attach_fit(*printed_pair(doc), text)


@pytest.fixture
def two_hubs(doc):
    """One ⌀25 seat in a gear and in two occurrences of a bush."""
    solid(doc, "Shaft", rod(25, 90))
    solid(doc, "Gear", tube(60, 25, 10))
    link(doc, "Copy", solid(doc, "Bush", tube(40, 25, 10, 20)), at(z=30))
    return sorted(api.find_fits(doc), key=lambda pair: pair.inner.instance.label)


def test_many_pairs_take_one_fit_in_one_undo_step(doc, two_hubs):
    before = doc.Objects
    bush, copy, gear = api.attach_fits(two_hubs, "H7/g6")
    assert bush is copy
    assert bush.Shaft is gear.Shaft
    assert (clearances(doc), len(api.check(doc).sizes)) == ([(0.007, 0.041)] * 2, 3)
    api.attach_fits([(pair.hole, pair.shaft) for pair in two_hubs], "H7/p6")
    assert (clearances(doc), doc.UndoCount) == ([(-0.035, -0.001)] * 2, 2)
    doc.undo()
    doc.undo()
    assert doc.Objects == before


def test_a_seat_in_two_holes_keeps_one_class(doc, two_hubs):
    *bushes, gear = two_hubs
    api.attach_fits([gear], "H7/k6")
    with pytest.raises(ToleranceError, match="already makes the ⌀25 shaft of Shaft 25 k6"):
        api.attach_fits(bushes, "H7/g6")
    api.attach_fits(bushes, "F8/k6")
    assert clearances(doc) == [(-0.015, 0.019), (0.005, 0.051)]


def test_one_refused_pair_refuses_them_all(doc, two_hubs):
    pin = round_face(solid(doc, "Pin", rod(24, 5, 200)), 24)
    doc.UndoMode = 0
    before = doc.Objects
    for bad, cause in [((two_hubs[0].hole, pin), "is for one size"), ("Pin", "A pair is")]:
        with pytest.raises(ToleranceError, match=cause):
            api.attach_fits([*two_hubs, bad], "H7/g6")
    doc.Gear.Shape = tube(60, 25, 10, 70)
    with pytest.raises(ToleranceError, match="Gear has changed"):
        api.attach_fits(two_hubs, "H7/g6")
    assert doc.Objects == before
