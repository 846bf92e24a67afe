# SPDX-License-Identifier: LGPL-2.1-or-later
import math

import Part
import pytest
from FreeCAD import Vector

from support.parts import face_where, flat_face, rod, round_face, solid
from tolerancewb import ToleranceError, api


def filleted(doc, radius):
    box = doc.addObject("Part::Box", "Blank")
    box.Length, box.Width, box.Height = 40, 30, 20
    part = doc.addObject("Part::Fillet", "Block")
    part.Base, part.Edges = box, [(1, radius, radius)]
    doc.recompute()
    return part, round_face(part, 2 * radius)


def saddle(doc):
    """A block with a half shell of radius 6 in its top, which is at 20."""
    groove = Part.makeCylinder(6, 30, Vector(20, 0, 20), Vector(0, 1, 0))
    part = solid(doc, "Saddle", Part.makeBox(40, 30, 20).cut(groove))
    return part, round_face(part, 12)


@pytest.mark.parametrize(
    "text", ["R6 ±0.1", "r 6,0 +/-0,1", "6 ±0.1", "±0.1", "R±.1", "R5.9/6.1", "R5.9/R6.1"]
)
def test_a_radius_is_checked_listed_and_inspected(doc, text):
    stored = api.attach_radius(filleted(doc, 6)[1], text)
    found = api.check(doc).to_dict()
    assert (stored.Label, stored.Status, found["passed"]) == ("R6 ±0.1 (Block)", "pass", True)
    (radius,), (row,) = found["radii"], found["inspection"]
    assert [radius[key] for key in ("nominal", "minimum", "maximum")] == [6, 5.9, 6.1]
    assert (row["text"], row["minimum"], row["maximum"]) == ("R6 ±0.1", 5.9, 6.1)


def test_a_shoulders_fillet_and_a_ball_end_have_radii(doc):
    shaft = rod(30, 10).fuse(rod(20, 30)).removeSplitter()
    corner = [
        e for e in shaft.Edges if abs(e.Length - 20 * math.pi) + abs(e.CenterOfMass.z - 10) < 1e-6
    ]
    shaft = shaft.makeFillet(1.5, corner).fuse(Part.makeSphere(10, Vector(0, 0, 30)))
    part = solid(doc, "Shaft", shaft)
    torus, ball = (
        face_where(part, lambda face, form=form: isinstance(face.Surface, form))
        for form in (Part.Toroid, Part.Sphere)
    )
    assert api.attach_radius(torus, "0/-0.2").Label == "R1.5 0/-0.2 (Shaft)"
    assert api.attach_radius(ball, "R10 ±0.05").Label == "SR10 ±0.05 (Shaft)"
    assert api.check(doc).passed


@pytest.mark.parametrize("text", ["Rmax 6", "max R6", "R max. 6", "≤R6"])
def test_the_r_may_stand_on_either_side_of_max(doc, text):
    assert api.attach_radius(filleted(doc, 6)[1], text).Label == "R6 max (Block)"


def test_a_changed_fillet_never_passes_with_its_old_radius(doc):
    part, face = filleted(doc, 6)
    stored = api.attach_radius(face, "R6 ±0.1")
    part.Edges = [(1, 5, 5)]
    doc.recompute()
    assert stored.Status == "broken"
    assert not api.check(doc).passed
    stored.Designation = "±0.1"
    doc.recompute()
    assert (stored.Label, stored.Status) == ("R5 ±0.1 (Block)", "pass")


@pytest.mark.parametrize(("text", "limit"), [("R0.8 max", 0.8), ("R≤0,8", 0.8), ("max", 0.5)])
def test_a_radius_may_have_a_single_limit(doc, text, limit):
    part, face = filleted(doc, 0.5)
    stored = api.attach_radius(face, text)
    found = api.check(doc).to_dict()
    assert (stored.Label, found["passed"]) == (f"R{limit} max (Block)", True)
    for row in (*found["radii"], *found["inspection"]):
        assert (row["minimum"], row["maximum"]) == (None, limit)
    part.Edges = [(1, 1, 1)]
    doc.recompute()
    assert stored.Status == ("pass" if text == "max" else "broken")


def test_a_stack_up_takes_both_limits_of_a_radius_and_refuses_a_single_one(doc):
    part, face = saddle(doc)
    chain = api.add_chain(flat_face(part, 0), face, 0, 100, surfaces=True)
    api.attach_radius(face, "R6 +0.7/0")
    (found,) = api.check(doc).chains
    (link,) = (link for link in found.analysis.links if not link.assumed)
    assert (link.size.minimum, link.size.maximum, abs(link.sensitivity)) == (12, 13.4, 0.5)
    api.attach_radius(face, "R6 min")
    doc.recompute()
    assert chain.Status == "broken"
    assert "R6 min has no upper limit" in chain.Message


def test_what_is_no_radius_is_refused(doc):
    (part, face), pin = filleted(doc, 6), solid(doc, "Pin", rod(12, 10))
    for where, text, cause in (
        (face, "R12 ±0.1", "model measures 6"),
        (face, "⌀12 ±0.1", "not the radius"),
        (face, "SR6 ±0.1", "not the radius"),
        (face, "CR6 ±0.1", "not the radius"),
        (face, "R6 ±7", "below 0"),
        (face, "6 R7", "no ISO 286 class"),
        (face, "R6", "has no tolerance"),
        (face, "R6 H7", "no ISO 286 class"),
        (flat_face(part, 0), "±0.1", "has no radius"),
        (round_face(pin, 12), "R6 ±0.1", "whole hole or shaft"),
    ):
        with pytest.raises(ToleranceError, match=cause):
            api.attach_radius(where, text)
    assert api.check(doc).to_dict()["radii"] == []


def test_a_half_shell_has_a_radius_or_a_diameter_but_not_both(doc):
    face = saddle(doc)[1]
    radius = api.attach_radius(face, "R6 +0.1/0")
    with pytest.raises(ToleranceError, match="already on"):
        api.attach(face, "H7")
    doc.removeObject(radius.Name)
    api.attach(face, "H7")
    with pytest.raises(ToleranceError, match="a diameter"):
        api.attach_radius(face, "R6 +0.1/0")
