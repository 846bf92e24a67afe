# SPDX-License-Identifier: LGPL-2.1-or-later
"""The size that a grade goes by, and what a bearing seat leaves of the frames that it has."""

import Part
import pytest
from FreeCAD import Vector

from support.bearings import rings
from support.parts import flat_face, rod, round_face, solid
from tolerancewb import api
from tolerancewb.model.kinds.geometric.edits import pick_target
from tolerancewb.model.kinds.geometric.values import by_grade


@pytest.mark.parametrize(("cut_at", "side"), [(-37, 100), (40, 60)])
def test_a_disc_with_a_flat_is_graded_by_its_diameter_or_by_its_chord(doc, cut_at, side):
    """What is left of a ⌀100 disc beyond a line. 40 from the centre, the chord is 2 × 30."""
    part = solid(doc, "Disc", rod(100, 5).common(Part.makeBox(200, 200, 5, Vector(cut_at, -99, 0))))
    found = by_grade(pick_target(flat_face(part, 5)), "flatness", 7)
    assert found.working.steps[0].value == f"{side} mm"


@pytest.mark.parametrize(
    ("name", "value", "expected"),
    [
        ("cylindricity", 0.002, {"cylindricity | 0.002"}),
        ("cylindricity", 0.005, {"cylindricity | 0.004"}),
        ("straightness", 0.002, {"straightness | 0.002", "cylindricity | 0.004"}),
    ],
)
def test_a_bearing_seat_keeps_only_a_tighter_frame_of_the_same_kind(doc, name, value, expected):
    """GB/T 275 gives a ⌀25 shaft a cylindricity of 4 µm."""
    bearing, shaft = solid(doc, "Bearing", rings()), solid(doc, "Shaft", rod(25, 30, -5))
    seat = round_face(shaft, 25)
    api.attach_geometric(seat, name, value)
    api.attach_bearing_seat(round_face(bearing, 25), seat, finish=True, load=1500, rating=14000)
    assert {each.text for each in api.check(doc).controls} == {*expected, "Ra 0.4"}


def test_frames_keep_a_letter_while_a_copy_of_their_datum_has_it(doc):
    block = solid(doc, "Block", Part.makeBox(20, 20, 20))
    datum = api.attach_datum(flat_face(block, 0), "A")
    api.attach_geometric(flat_face(block, 20), "parallelism", 0.1, "A")
    doc.copyObject(datum)
    api.attach_datum(flat_face(block, 0), "C")
    assert "parallelism | 0.1 | A" in {each.text for each in api.check(doc).controls}
