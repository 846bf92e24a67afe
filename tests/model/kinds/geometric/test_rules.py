# SPDX-License-Identifier: LGPL-2.1-or-later
"""What the check says of frames: correct drawings pass, and each fault is named."""

import re

import Part
import pytest
from FreeCAD import Vector

from support.bearings import rings
from support.parts import face_where, flat_face, rod, round_face, solid, tube
from tolerancewb import ToleranceError, api
from tolerancewb.engine.geometric.frames import GeometricTolerance
from tolerancewb.model.kinds.frame.edits import save_frame
from tolerancewb.model.kinds.geometric import rules, values
from tolerancewb.model.kinds.geometric.edits import pick_target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store

X = Vector(1, 0, 0)
CORRECT = """
    seat: run-out | 0.01 | A-B; cylindricity | 0.004; roundness | 0.002
    collar: run-out | 0.01 | A-B; cylindricity | 0.02
    collar: coaxiality | ⌀0.01 | A-B; cylindricity | 0.02
    collar: coaxiality | ⌀0 M | C | A M; straightness | ⌀0.02
    collar: position | ⌀0.01 | C | A; straightness | 0.02
    collar: total run-out | 0.02 | C | A; straightness | 0.005/100
    shoulder: run-out | 0.01 | A-B; flatness | 0.02
    shoulder: parallelism | 0.01/100 | C; flatness | 0.02; perpendicularity | 0.03 | A
    shoulder: position | 0.2 | C; parallelism | 0.1 | C; flatness | 0.05; straightness | 0.02
    slot: symmetry | 0.02 | A-B; parallelism | 0.01 | A
    cross: symmetry | 0.1 | A; perpendicularity | 0.05 | A; parallelism | 0.1 | C
    offset: position | ⌀0.1 | C | A M | S; parallelism | ⌀0.05 | A
    cone: run-out | 0.01 | A-B; roundness | 0.0101; coaxiality | ⌀0.1 | A
"""
FAULTY = """
    seat: run-out | 0.01 | Z = has no datum Z
    seat: cylindricity | 0.01 | B = takes no datum
    seat: run-out | 0.01 = needs a datum
    offset: position | ⌀0.1 | A | B | C | S = at most three
    offset: position | ⌀0.1 | A | A-B = more than once
    seat: run-out | 0.01 | A = itself
    shoulder: flatness | 0.1 M = needs a feature of size
    cone: coaxiality | ⌀0.1 L | A = needs a feature of size
    offset: position | ⌀0.1 | C M = on datum C needs a feature of size
    seat: cylindricity | 0.1 M = takes no Ⓜ
    collar: run-out | 0.1 | A M = fixed axis
    seat: roundness | ⌀0.1 = leave out the ⌀
    slot: position | ⌀0.1 | A = needs an axis
    collar: coaxiality | 0.1 | A = write ⌀0.1
    shoulder: flatness | 0 = zero
    seat: flatness | 0.1 = is for a plane
    shoulder: cylindricity | 0.1 = is for a cylinder
    shoulder: symmetry | 0.1 | A = both walls
    collar: run-out | 0.1 | C = needs a datum axis
    shoulder: parallelism | 0.1 | A = not parallel to datum A
    collar: perpendicularity | ⌀0.1 | A = not square to datum A
    offset: coaxiality | ⌀0.1 | A = not coaxial with datum A
    offset: run-out | 0.1 | A-B = not coaxial with datum A-B
    offset: symmetry | 0.1 | S = not centred on datum S
    collar: run-out | 0.1 | A-D = A and D are not coaxial
    collar: position | ⌀0.1 | A-C = an axis and a plane
    shoulder: parallelism | 0.02 | C; flatness | 0.03 = wider than the parallelism 0.02
    shoulder: total run-out | 0.02 | A; flatness | 0.03 = wider than the total run-out
    collar: run-out | 0.02 | A; roundness | 0.03 = wider than the circular run-out
    collar: total run-out | 0.02 | A; cylindricity | 0.03 = wider than the total run-out
    collar: coaxiality | ⌀0.02 M | A; straightness | ⌀0.03 M = wider than the coaxiality
    collar: coaxiality | ⌀0 M | A; straightness | ⌀0.2 = wider than the coaxiality
    slot: symmetry | 0.02 | A; flatness | 0.03 = wider than the symmetry
"""
DOUBTFUL = """
    offset: position | ⌀0.1 M | C = has none declared
    collar: cylindricity | 0.1 = tighter than the size's 0.1
    shoulder: parallelism | 0.2 | C = tighter than the distance's 0.2
    shoulder: parallelism | 0.02 | C; flatness | 0.02 = adds nothing
    shoulder: position | 0.02 | C; parallelism | 0.03 | C = adds nothing
    shoulder: flatness | 0.03; parallelism | 0.02 | C = wider than
    shoulder: angularity | 0.1 | A = perpendicularity says so
    cross: position | ⌀0.1 | A-D = exact dimension between
"""


@pytest.fixture
def faces(doc):
    """A shaft along Z with seats A and B, its end C, an offset hole D and a keyway S."""
    tip = Part.makeCone(10, 8, 20, Vector(0, 0, 80))
    shape = rod(25, 20).fuse([rod(50, 40, 20), rod(24, 20, 60), tip])
    keyway = Part.makeBox(8, 10, 20, Vector(-4, 20, 25))
    cross = Part.makeCylinder(3, 60, Vector(-30, 0, 70), X)
    shaft = solid(doc, "Shaft", shape.cut([keyway, cross, rod(5, 40, 20, x=18)]))
    diameters = {"seat": 25, "other": 24, "collar": 50, "offset": 5, "cross": 6}
    found = {name: [round_face(shaft, size)] for name, size in diameters.items()}
    found |= {"end": [flat_face(shaft, 0)], "shoulder": [flat_face(shaft, 20)]}
    found["slot"] = [flat_face(shaft, x, axis=X) for x in (-4, 4)]
    found["cone"] = [face_where(shaft, lambda face: isinstance(face.Surface, Part.Cone))]
    for letter, name in zip("ABCD", ("seat", "other", "end", "offset"), strict=True):
        api.attach_datum(*found[name], letter)
    api.attach_datum(found["slot"][0], "S", opposite=found["slot"][1])
    api.attach(*found["seat"], "k6")
    api.attach(*found["collar"], "0/-0.1")
    api.attach_distance(*found["end"], *found["shoulder"], "±0.1")
    return found


def cases(doc, faces, text):
    """Yields each line's target, frames and expected words, and clears its frames afterwards."""
    for line in text.strip().splitlines():
        name, frames, words = re.fullmatch(r"\s*(\w+): (.*?)(?: = (.*))?", line).groups()
        yield (
            pick_target(*faces[name]),
            list(map(GeometricTolerance.parse, frames.split(";"))),
            words,
        )
        for obj in store.stored(doc, store.Kind.FRAME):
            doc.removeObject(obj.Name)


def test_correct_drawings_pass_and_faults_are_named(doc, faces):
    for target, frames, words in cases(doc, faces, CORRECT.rstrip() + FAULTY):
        for frame in frames:
            save_frame(ToleranceModel(doc), target, frame)
        result = api.check(doc)
        messages = [problem.message for problem in result.problems]
        assert [words in text for text in messages] == [True] * bool(words), (frames, messages)
        # The shoulder's position repeats its distance from C, which is worth a note.
        repeats = str(frames[0]) == "position | 0.2 | C"
        notes = ["over-dimensioned" in note.message for note in result.notes]
        assert words or notes == [True] * repeats


def test_advice_on_a_planned_frame(doc, faces):
    for target, (*stored, planned), words in cases(doc, faces, DOUBTFUL):
        for frame in stored:
            save_frame(ToleranceModel(doc), target, frame)
        found = rules.review(ToleranceModel(doc), target, planned)
        assert (found.faults, [words in text for text in found.advice]) == ((), [True]), found


def test_offers(faces):
    plane, slot, seat = (
        {
            offer.characteristic.name: offer
            for offer in rules.characteristics_for(pick_target(*faces[name]))
        }
        for name in ("end", "slot", "seat")
    )
    assert not {"roundness", "cylindricity", "coaxiality", "symmetry"} & set(plane)
    assert not any(each.may_be_diameter or each.may_have_modifier for each in plane.values())
    assert (slot["symmetry"].may_be_diameter, slot["symmetry"].may_have_modifier) == (False, True)
    assert (len(seat), "flatness" in seat) == (13, False)


def test_copies_edits_and_a_lost_datum(doc, faces):
    def said():
        return " ".join(problem.message for problem in api.check(doc).problems)

    frame = api.attach_geometric(*faces["collar"], "run-out", 0.02, ["A"])
    rough = api.attach_roughness(*faces["collar"], 0.8)
    api.attach_exact(*faces["seat"], *faces["offset"])
    assert not said()
    for original, text in ((frame, "run-out | 0.03 | A"), (rough, "1.6")):
        copy = doc.copyObject(original)
        assert not said()
        copy.Designation = text
        assert said().count("another value") == 2
        doc.removeObject(copy.Name)
    first, second = store.stored(doc, store.Kind.DATUM)[:2]
    second.Designation = "a"
    assert "A also names" in said()
    assert "on more than one feature" in said()
    second.Designation = "B"
    shaft = faces["seat"][0][0]
    api.attach_distance(*faces["seat"], *faces["offset"], "±0.1")
    assert "It is exact, but" in said()
    shaft.Shape = shaft.Shape.cut(rod(60, 20))
    doc.recompute()
    assert first.Status == "broken"
    assert "datum A is lost" in said()


def test_values_follow_the_features_sizes(doc, faces):
    def graded(face, name):
        return values.by_grade(pick_target(*face), name, 7).working.steps[0].value

    block = Part.makeBox(100, 80, 5)
    block.rotate(Vector(), Vector(0, 0, 1), 30)
    assert graded([flat_face(solid(doc, "Plate", block), 5)], "flatness") == "100 mm"
    assert graded(faces["collar"], "cylindricity") == "50 mm"
    assert graded(faces["collar"], "parallelism") == "40 mm"
    assert graded(faces["shoulder"], "run-out") == "50 mm"
    assert graded(faces["cone"], "run-out") == "18 mm"
    assert graded(faces["slot"], "symmetry") == "8 mm"
    found = (values.suggested_roughness(ToleranceModel(doc), pick_target(*faces[n])) for n in faces)
    assert list(map(str, found))[:4] == ["Ra 0.4", "None", "Ra 3.2", "None"]


def test_a_bearing_seat_with_its_finish(doc):
    bearing = solid(doc, "Bearing", rings())
    shaft = solid(doc, "Shaft", rod(25, 30, -15).fuse(rod(31, 20, 15)))
    solid(doc, "Housing", tube(80, 52, 15))
    faces = round_face(bearing, 25), round_face(shaft, 25)

    def attached():
        api.attach_bearing_seat(*faces, both=True, finish=True, load=1500, rating=14000)
        result = api.check(doc)
        assert result.passed
        return {(each.part, each.text) for each in result.controls}

    seats = {("Shaft", "cylindricity | 0.004"), ("Housing", "cylindricity | 0.008")}
    roughness = {("Shaft", "Ra 0.4"), ("Shaft", "Ra 1.6"), ("Housing", "Ra 1.6")}
    assert attached() == seats | roughness
    doc.undo()
    assert not api.check(doc).controls
    api.attach_datum(faces[1], "A")
    api.attach_roughness(faces[1], 0.2)
    found = attached()
    assert {("Shaft", "circular run-out | 0.01 | A"), ("Shaft", "Ra 0.2")} <= found


def test_the_general_class(doc):
    store.group_of(doc).FormatVersion = 1  # only then may it lack the property
    store.group_of(doc).removeProperty("GeneralGeometric")
    for typed, note in [
        ("fH", "ISO 2768-fH"),
        ("GB/T 1184-K", "ISO 2768-fK"),
        ("GB/T 1804-c, GB/T 1184-L", "GB/T 1804-c, GB/T 1184-L"),
        ("m", "ISO 2768-m"),
    ]:
        api.set_general_tolerance(doc, typed)
        assert store.general_note(doc) == note
    with pytest.raises(ToleranceError, match="whole document"):
        api.set_general_tolerance(solid(doc, "Pin", rod(5, 9)), "mK")
