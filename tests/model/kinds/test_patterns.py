# SPDX-License-Identifier: LGPL-2.1-or-later
"""The number of a pattern's holes: as it is typed, and when the part gets more of them."""

import Part
import pytest
from FreeCAD import Vector

from support.hole_patterns import drilled, hole_at, holed_plate, holes_of
from support.parts import circle, flat_face, rod, sketched, solid
from tolerancewb import ToleranceError, api


def cylinders(part, diameter):
    return [
        (part, f"Face{n}")
        for n, face in enumerate(part.Shape.Faces, 1)
        if isinstance(face.Surface, Part.Cylinder)
        and abs(2 * face.Surface.Radius - diameter) < 1e-6
    ]


def left_out(doc):
    """The notes on equal features, by the name of their object."""
    doc.recompute()
    result = api.check(doc)
    assert result.passed
    return {n.owner.name: n.message for n in result.notes if n.message.startswith("Equal")}


def note(part, count, noun="holes"):
    return (
        f"Equal {noun} of {part} without such a tolerance: {count}. Select them together with "
        f"the pattern's {noun}, and attach the tolerance again"
    )


def test_new_holes_of_a_polar_pattern_get_a_note_until_they_are_toleranced(doc):
    body = doc.addObject("PartDesign::Body", "Flange")
    sketched(body, "Pad", "Pad", [circle(120), circle(40)], Length=12)
    hole = sketched(body, "Pocket", "Hole", [circle(9, 45)], 12, Type="ThroughAll")
    polar = body.newObject("PartDesign::PolarPattern", "Polar")
    polar.Originals, polar.Axis = [hole], (doc.HoleSketch, ["N_Axis"])
    polar.Angle, polar.Occurrences, body.Tip = 360, 6, polar
    doc.recompute()
    api.attach_datum(flat_face(body, 0), "A")
    attachers = [
        lambda holes: api.attach(holes, "H13"),
        lambda holes: api.attach_geometric(holes, "position", "⌀0.5", ["A"], "M"),
        lambda holes: api.attach_roughness(holes, 6.3),
    ]
    names = [attach(cylinders(body, 9)).Name for attach in attachers]
    assert left_out(doc) == {}
    polar.Occurrences = 8
    for done, attach in enumerate(attachers):
        assert left_out(doc) == dict.fromkeys(names[done:], note("Flange", 2))
        attach(cylinders(body, 9))
    assert left_out(doc) == {}


def test_a_hole_with_its_own_tolerance_or_another_size_is_not_counted(doc):
    lid = solid(doc, "Lid", drilled({10: 6, 30: 6, 50: 6, 70: 6, 90: 8}))
    size = api.attach(holes_of(lid, (10, 30)), "H13")
    frame = api.attach_geometric(holes_of(lid, (10, 30)), "cylindricity", 0.05)
    api.attach(hole_at(lid, 50), "H7")
    api.attach_geometric(hole_at(lid, 50), "roundness", 0.01)
    assert left_out(doc) == {size.Name: note("Lid", 1), frame.Name: note("Lid", 2)}


def test_pins_that_point_another_way_are_counted(doc):
    sideways = Part.makeCylinder(3, 10, Vector(40, 0, -10), Vector(1, 0, 0))
    block = Part.makeBox(50, 20, 20, Vector(-10, -10, -20))
    hub = solid(doc, "Hub", block.fuse([rod(6, 10, 0, 0), rod(6, 10, 0, 20), sideways]))
    upright = [f for f in cylinders(hub, 6) if hub.Shape.getElement(f[1]).CenterOfMass.z > 0]
    size = api.attach(upright, "m6")
    assert left_out(doc) == {size.Name: note("Hub", 1, "pins")}


def test_a_leading_count_must_be_the_number_of_holes(doc):
    lid = holed_plate(doc)
    with pytest.raises(ToleranceError, match="is 6, but the number of selected features is 4"):
        api.attach(holes_of(lid), "6x Ø6.6 H13")
    with pytest.raises(ToleranceError, match="is 4, but the number of selected features is 1"):
        api.attach(hole_at(lid, 10), "4x Ø6.6 H13")
    size = api.attach([*holes_of(lid), hole_at(lid, 10)], "4x Ø6.6 H13")
    assert (size.Label, size.Designation) == ("4× ⌀6.6 H13 (Lid)", "6.6 H13")
