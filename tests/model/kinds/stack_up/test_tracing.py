# SPDX-License-Identifier: LGPL-2.1-or-later
import random

import pytest
from FreeCAD import Vector

from support.chains import chain_of, declare, links, span
from support.parts import at, end_play, flat_face, link, rod, solid, tube
from tolerancewb import ToleranceError, api
from tolerancewb.model.storage.files import opened


@pytest.fixture
def stack(doc):
    cup, lower, upper, lid = end_play(doc)
    declare(cup, 0, 40, "40 +0.1/0")
    declare(lower, 0, 25, "0/-0.12")
    declare(upper, 25, 39.6, "±0.05")
    return flat_face(upper, 39.6), flat_face(lid, 40)


@pytest.mark.parametrize("order", [1, -1])
def test_end_play_through_declared_distances_and_contacts(doc, stack, order):
    stored = api.add_chain(*stack[::order], minimum=0.35, maximum=0.67, name="End play")
    chain = chain_of(doc)
    assert links(chain) == [("Cup", 40, False), ("Lower", -25, False), ("Upper", -14.6, False)]
    assert (chain["name"], chain["status"], chain["nominal"]) == ("End play", "pass", 0.4)
    assert span(chain) == (0.35, 0.67) == (stored.Minimum.Value, stored.Maximum.Value)
    half = (0.05**2 + 0.06**2 + 0.05**2) ** 0.5
    assert chain["rss"] == pytest.approx({"minimum": 0.51 - half, "maximum": 0.51 + half})


def test_a_chain_fails_by_its_worst_case_though_rss_would_pass(doc, stack):
    api.add_chain(*stack, minimum=0.4)
    assert chain_of(doc)["message"] == "Worst case 0.35 is below the required 0.4"
    assert not api.check(doc).passed


@pytest.mark.parametrize(("general", "width"), [("f", 0.35), ("m", 0.7), ("c", 1.8), ("v", 3.5)])
def test_undeclared_links_take_the_general_tolerance(doc, general, width):
    _, _, upper, lid = end_play(doc)
    api.add_chain(flat_face(upper, 39.6), flat_face(lid, 40))
    doc.Tolerances.GeneralTolerance = general
    chain = chain_of(doc)
    assert [assumed for *_, assumed in links(chain)] == [True] * 3
    assert span(chain) == pytest.approx((0.4 - width, 0.4 + width))
    assert f"ISO 2768-{general}" in api.check(doc).notes[-1].message


def test_a_part_dimensioned_in_two_steps_contributes_both(doc):
    cup, _, upper, lid = end_play(doc)
    declare(cup, -5, 40, "±0.1")
    declare(cup, -5, 0, "±0.02")
    api.add_chain(flat_face(upper, 39.6), flat_face(lid, 40))
    assert [row[1:] for row in links(chain_of(doc))[:2]] == [(-5, False), (45, False)]


def test_a_closed_gap_is_not_taken_for_a_contact(doc):
    _, _, upper, lid = end_play(doc)
    upper.Shape = tube(48, 20, 15, 25)
    api.add_chain(flat_face(upper, 40), flat_face(lid, 40))
    assert span(chain_of(doc)) == (-0.7, 0.7)


def test_parts_that_collide_give_a_negative_gap(doc):
    _, _, upper, lid = end_play(doc)
    upper.Shape = tube(48, 20, 15.3, 25)
    api.add_chain(flat_face(upper, 40.3), flat_face(lid, 40))
    assert chain_of(doc)["nominal"] == -0.3


@pytest.mark.parametrize("order", [1, -1])
def test_an_overall_length_is_positive(doc, order):
    cup, _, _, lid = end_play(doc)
    api.add_chain(*[flat_face(cup, -5), flat_face(lid, 44)][::order])
    assert links(chain_of(doc)) == [("Cup", 45, True), ("Lid", 4, True)]


def test_a_gap_that_an_edit_closes_turns_negative(doc):
    _, _, upper, lid = end_play(doc)
    api.add_chain(flat_face(upper, 39.6), flat_face(lid, 40))
    upper.Shape = tube(48, 20, 15.5, 25)
    assert chain_of(doc)["nominal"] == -0.5


def test_faces_on_one_level_that_only_share_an_edge_do_not_touch(doc):
    ring = solid(doc, "Ring", tube(40, 20, 10))
    pin = solid(doc, "Pin", rod(20, 8, 10))
    with pytest.raises(ToleranceError, match="Ring has no contact with Pin"):
        api.add_chain(flat_face(ring, 0), flat_face(pin, 18))


def test_a_part_that_is_moved_away_breaks_the_chain(doc, stack):
    api.add_chain(*stack)
    doc.Lower.Placement = at(200)
    chain = chain_of(doc)
    assert (chain["status"], chain["worst_case"], doc.Chain.Status) == ("broken", None, "broken")


def test_a_broken_link_is_not_replaced_by_an_assumed_one(doc, stack):
    api.add_chain(*stack)
    doc.Distance.Designation = "41 ±0.1"
    chain = chain_of(doc)
    assert chain["status"] == "broken"
    assert "stated for 41" in chain["message"]


def test_each_occurrence_is_a_link_of_its_own(doc):
    washer, top = solid(doc, "Washer", tube(20, 10, 2)), doc.addObject("App::Part", "Top")
    for index in range(3):
        link(doc, f"W{index}", washer, at(z=2 * index), top)
    declare(washer, 0, 2, "±0.1")
    api.add_chain(flat_face(top, 0, "W0."), flat_face(top, 6, "W2."))
    chain = chain_of(doc)
    assert span(chain) == (5.7, 6.3)
    assert chain["rss"]["maximum"] == pytest.approx(6 + 0.1 * 3**0.5)
    with pytest.raises(ToleranceError, match="occurs 3 times"):
        api.add_chain(flat_face(washer, 0), flat_face(top, 6, "W2."))
    doc.removeObject("W2")
    assert "occurrence of Washer" in chain_of(doc)["message"]


@pytest.mark.parametrize("seed", range(6))
def test_a_random_stack_in_a_random_pose(doc, seed):
    rng = random.Random(seed)
    top, level, low, high = doc.addObject("App::Part", "Top"), 0, 0, 0
    for index in range(rng.randint(2, 6)):
        height, upper, lower = rng.randint(1, 40), rng.randint(0, 9), rng.randint(1, 9)
        disc = solid(doc, f"Disc{index}", rod(rng.randint(20, 40), height))
        declare(disc, 0, height, f"+0.0{upper}/-0.0{lower}")
        flipped = rng.random() < 0.5
        disc.Placement = at(
            rng.uniform(-4, 4), 0, level + height * flipped, Vector(1, 0, 0), 180 * flipped
        )
        top.addObject(disc)
        level, low, high = level + height, low + lower, high + upper
    ends = flat_face(top, 0, "Disc0."), flat_face(top, level, f"{disc.Name}.")
    top.Placement = at(9, -70, 3, Vector(rng.random(), rng.random(), rng.random()), 77)
    api.add_chain(*ends)
    assert span(chain_of(doc)) == pytest.approx((level - low / 100, level + high / 100))


def test_a_step_assembly_needs_nothing_but_two_faces(public_model):
    with opened(public_model("as1-oc-214.stp")) as doc:
        parts = {obj.Label: obj for obj in doc.findObjects("Part::Feature")}
        bolt, nut = parts["bolt"], parts["nut002"]
        # From the top of a bolt's head to the far side of its nut: head, bracket, plate, nut.
        ends = [
            (obj, f"Face{n}")
            for obj, extreme in ((bolt, max), (nut, min))
            for parent in [obj.getParentGeoFeatureGroup().getGlobalPlacement()]
            for _, n in [
                extreme(
                    (parent.multVec(face.CenterOfMass).z, n)
                    for n, face in enumerate(obj.Shape.Faces, 1)
                )
            ]
        ]
        api.add_chain(*ends)
        chain = chain_of(doc)
    assert links(chain) == [
        ("bolt", 3, True),
        ("l-bracket", 10, True),
        ("nut002", 3, True),
        ("plate", 20, True),
    ]
    assert span(chain) == (35.4, 36.6)
