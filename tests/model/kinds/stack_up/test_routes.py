# SPDX-License-Identifier: LGPL-2.1-or-later
"""Rival paths, pins, added links, closed gaps and over-dimensioned parts."""

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

from support.chains import chain_of, declare, links, notes, span
from support.parts import at, end_play, flat_face, link, solid, tube
from tolerancewb import ToleranceError, api


def block(doc, name, x, z, length, height):
    obj = doc.addObject("Part::Box", name)
    obj.Length, obj.Width, obj.Height, obj.Placement = length, 10, height, at(x, 0, z)
    doc.recompute()
    return obj


@pytest.fixture
def bridge(doc):
    """A beam on two posts, which both decide its height."""
    base, beam = block(doc, "Base", 0, -5, 100, 5), block(doc, "Beam", 0, 20, 100, 5)
    declare(block(doc, "Left", 0, 0, 10, 20), 0, 20, "±0.01")
    block(doc, "Right", 90, 0, 10, 20)
    return api.add_chain(flat_face(base, 0), flat_face(beam, 20), name="Height")


def test_the_declared_path_wins_and_its_rival_is_shown(doc, bridge):
    chain = chain_of(doc)
    assert links(chain) == [("Left", 20, False)]
    assert chain["rivals"] == [
        {"links": ["Right"], "assumed": 1, "worst_case": {"minimum": 19.8, "maximum": 20.2}}
    ]
    assert "rival path" not in notes(doc)
    declare(doc.Right, 0, 20, "±0.05")
    assert "A rival path is as short" in notes(doc)


def test_a_pinned_path_survives_declaring_editing_and_saving(doc, bridge, tmp_path):
    api.pin_path(bridge, 0)
    api.declare_link(bridge, "Right", "±0.05")
    doc.Left.Height = doc.Right.Height = 22
    doc.Beam.Placement = at(z=22)
    doc.recompute()
    doc.saveAs(str(tmp_path / "bridge.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "bridge.FCStd"))
    assert span(chain_of(doc)) == (21.95, 22.05)
    assert chain_of(doc)["rivals"][0]["links"] == ["Left"]


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        (lambda doc: setattr(doc.Right, "Height", 19), "Right no longer touches Beam"),
        (lambda doc: doc.removeObject("Right"), "passes Right, which is gone"),
    ],
)
def test_a_pinned_path_that_no_longer_holds_is_broken_until_unpinned(doc, bridge, edit, cause):
    api.pin_path(bridge, 0)
    edit(doc)
    assert cause in chain_of(doc)["message"]
    api.pin_path(bridge, None)
    assert span(chain_of(doc)) == (19.99, 20.01)


def test_an_added_link_counts_and_can_be_removed(doc, bridge):
    api.add_link(bridge, "Paint", "0.1 ±0.02", "-")
    assert span(chain_of(doc)) == (19.87, 19.93)
    assert "make the gap 19.9 mm, where the model measures 20 mm" in notes(doc)
    api.add_link(bridge, "Paint", "+0.04/0", -0.5)
    assert span(chain_of(doc)) == (19.97, 20.01)
    api.remove_link(bridge, "Paint")
    assert span(chain_of(doc)) == (19.99, 20.01)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda c: api.pin_path(c, 1), "has 1 rival paths"),
        (lambda c: api.declare_link(c, "Post"), "Its links are Left"),
        (lambda c: api.add_link(c, "Left", "±0.1"), "named Left already"),
        (lambda c: api.add_link(c, " ", "±0.1"), "needs a name"),
        (lambda c: api.add_link(c, "Paint", "±0.1", 0), "other than zero"),
        (lambda c: api.add_link(c, "Paint", "h7"), "size"),
        (lambda c: api.remove_link(c, "Left"), "no added link"),
        (lambda c: api.pin_path(c.Document.Left, 0), "not a stack-up"),
    ],
)
def test_refusals_leave_the_chain_as_it_was(doc, bridge, call, cause):
    before = doc.Content
    with pytest.raises(ToleranceError, match=cause):
        call(bridge)
    assert doc.Content == before


def test_an_assumed_link_is_marked_in_the_tree_and_declared_in_one_step(doc):
    _, _, upper, lid = end_play(doc)
    chain = api.add_chain(flat_face(upper, 39.6), flat_face(lid, 40))
    assert chain.Message == "Assumes ISO 2768-m for Upper, Lower, Cup"
    size = api.declare_link(chain, "Cup")
    assert (size.Label, chain.Message) == ("40 ±0.3 (Cup)", "Assumes ISO 2768-m for Upper, Lower")


def test_without_a_path_the_nearest_facing_pair_is_offered_and_stays_a_link(doc):
    cup, lower, upper, lid = end_play(doc)
    lower.Shape = tube(48, 20, 24.95, 0.05)
    ends = flat_face(upper, 39.6), flat_face(lid, 40)
    with pytest.raises(
        api.NoPathError, match=r"Upper \(with Lower\) has no contact with Lid"
    ) as no:
        api.add_chain(*ends)
    offer = no.value.offer
    assert {offer.face_a, offer.face_b} == {flat_face(cup, 0), flat_face(lower, 0.05)}
    assert offer.distance == 0.05
    contact = api.add_contact(offer.face_a, offer.face_b)
    assert api.add_contact(offer.face_b, offer.face_a, "±0.01") is contact
    api.add_chain(*ends)
    chain = chain_of(doc)
    assert links(chain)[0] == ("Closed gap (Lower, Cup)", -0.05, False)
    assert (chain["nominal"], span(chain)) == (0.4, (-0.31, 1.11))
    doc.removeObject("Lower")
    assert [problem.object for problem in api.check(doc).problems] == [contact.Label]


def test_a_contact_needs_faces_that_look_at_each_other(doc):
    cup, lower, *_ = end_play(doc)
    with pytest.raises(ToleranceError, match="not flat faces that look at each other"):
        api.add_contact(flat_face(cup, 0), flat_face(lower, 25))


def test_a_size_below_the_general_tolerances_must_be_declared(doc):
    shim, ring = solid(doc, "Shim", tube(30, 20, 0.2)), solid(doc, "Ring", tube(30, 20, 9, 0.2))
    with pytest.raises(ToleranceError, match=r"0\.2 mm on Shim has no tolerance"):
        api.add_chain(flat_face(shim, 0), flat_face(ring, 9.2))


def test_an_over_dimensioned_part_is_reported_and_its_loop_is_a_rival(doc):
    cup, _, upper, lid = end_play(doc)
    declare(cup, -5, 40, "±0.1")
    declare(cup, -5, 0, "±0.02")
    assert "over-dimensioned" not in notes(doc)
    declare(cup, 0, 40, "±0.05")
    assert "Cup: Is over-dimensioned: 40 ±0.05 (Cup) follows from 5 ±0.02 (Cup), 45" in notes(doc)
    api.add_chain(flat_face(upper, 39.6), flat_face(lid, 40))
    chain = chain_of(doc)
    assert span(chain) == (-0.05, 0.85)
    assert [rival["worst_case"] for rival in chain["rivals"]] == [
        {"minimum": -0.12, "maximum": 0.92}
    ]


def test_a_bought_bearing_is_one_link_with_its_catalogue_width(doc):
    bearing, top = doc.addObject("App::Part", "Bearing"), doc.addObject("App::Part", "Top")
    outer, inner = solid(doc, "Outer", tube(52, 44, 15)), solid(doc, "Inner", tube(33, 25, 15))
    bearing.addObjects([outer, inner, solid(doc, "Ball", Part.makeSphere(2.7, Vector(19, 0, 7)))])
    link(doc, "Fitted", bearing, at(z=10), top)
    top.addObjects([solid(doc, "Seat", tube(60, 46, 10)), solid(doc, "Nut", tube(32, 25, 8, 25))])
    ends = flat_face(doc.Seat, 10), flat_face(doc.Nut, 25)
    with pytest.raises(api.NoPathError):
        api.add_chain(*ends)
    api.treat_as_one_part(bearing)
    api.declare_link(api.add_chain(*ends), "Fitted", "0/-0.12")
    chain = chain_of(doc)
    assert (links(chain), span(chain)) == ([("Fitted", 15, False)], (14.88, 15))


def test_the_report_shows_the_rivals(doc, bridge, tmp_path):
    page = api.export_report(doc, tmp_path / "report.html").read_text(encoding="utf-8")
    assert "<li>19.8 … 20.2 over Right (assumed)</li>" in page
