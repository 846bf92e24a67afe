# SPDX-License-Identifier: LGPL-2.1-or-later
import math

import Part
import pytest
from FreeCAD import Vector

from support.parts import at, face_where, flat_face, link, rod, round_face, solid
from tolerancewb import ToleranceError, api


def wedge(doc, degrees):
    """A block with a parametric slope that rises at this angle: (part, cutter, base, slope)."""
    block, cutter = (doc.addObject("Part::Box", name) for name in ("Block", "Cutter"))
    block.Length, block.Width, block.Height = 40, 20, 200
    cutter.Length, cutter.Width, cutter.Height = 500, 40, 500
    part = doc.addObject("Part::Cut", "Wedge")
    part.Base, part.Tool = block, cutter
    tilt(cutter, degrees)
    normal = Vector(-math.sin(math.radians(degrees)), 0, math.cos(math.radians(degrees)))
    slope = face_where(part, lambda face: face.normalAt(0, 0).isEqual(normal, 1e-6))
    return part, cutter, flat_face(part, 0), slope


def tilt(cutter, degrees):
    cutter.Placement = at(y=-10, axis=Vector(0, -1, 0), angle=degrees)
    cutter.Document.recompute()


def test_an_angle_is_checked_listed_and_inspected(doc):
    part, _, base, slope = wedge(doc, 30)
    part.Placement = at(5, 6, 7, Vector(1, 2, 3), 40)
    stored = api.attach_angle(slope, base, "30° +1°/-0.5°")
    found = api.check(doc).to_dict()
    assert (stored.Label, stored.Status, found["passed"]) == ("30° +1°/-0.5° (Wedge)", "pass", True)
    (angle,), (row,) = found["angles"], found["inspection"]
    assert [angle[key] for key in ("nominal", "minimum", "maximum")] == [30, 29.5, 31]
    assert (row["minimum"], row["maximum"], row["unit"]) == (29.5, 31, "°")
    assert api.attach_angle(base, slope, "±1°") is stored


def test_a_chamfer_takes_the_outside_angle_and_keeps_to_it(doc):
    box = Part.makeBox(30, 20, 10)
    part = solid(doc, "Block", box.makeChamfer(3, [box.Edges[1]]))
    chamfer = face_where(part, lambda face: 0.7 < abs(face.normalAt(0, 0).z) < 0.8)
    stored = api.attach_angle(flat_face(part, 10), chamfer, "45° ±0.5°")
    assert stored.Designation == "45° ±0.5° (outside)"
    assert api.check(doc).to_dict()["angles"][0]["nominal"] == 45
    stored.Designation = "45° ±0.5°"
    assert "include 135°" in api.check(doc).problems[0].message


def test_a_changed_slope_never_passes_with_its_old_angle(doc):
    _, cutter, base, slope = wedge(doc, 30)
    stored = api.attach_angle(base, slope, "30° ±0.5°")
    tilt(cutter, 32)
    assert stored.Status == "broken"
    assert not api.check(doc).passed
    tilt(cutter, 30)
    assert stored.Status == "pass"


def test_an_angle_without_a_value_follows_the_model(doc):
    _, cutter, base, slope = wedge(doc, 30)
    stored = api.attach_angle(base, slope, "±0.5°")
    tilt(cutter, 32)
    assert (stored.Label, stored.Status) == ("32° ±0.5° (Wedge)", "pass")


def test_faces_without_an_angle_are_refused(doc):
    part, _, base, slope = wedge(doc, 30)
    pin, copy = solid(doc, "Pin", rod(5, 10)), link(doc, "Copy", part, at(x=100))
    other = link(doc, "Other", part, at(x=200))
    for faces, cause in (
        ((flat_face(pin, 0), flat_face(pin, 10)), "parallel"),
        ((base, base), "parallel"),
        ((flat_face(pin, 0), round_face(pin, 5)), "two flat faces"),
        ((slope, flat_face(pin, 0)), "one part"),
        (((copy, base[1]), (other, slope[1])), "one part"),
    ):
        with pytest.raises(ToleranceError, match=cause):
            api.attach_angle(*faces, "±1°")
    assert api.check(doc).to_dict()["angles"] == []


def test_a_pasted_copy_that_says_something_else_breaks_both(doc):
    *_, base, slope = wedge(doc, 30)
    copy = doc.copyObject(api.attach_angle(base, slope, "±0.5°"))
    assert api.check(doc).passed
    copy.Designation = "±1°"
    assert ["another tolerance" in each.message for each in api.check(doc).problems] == [True] * 2
