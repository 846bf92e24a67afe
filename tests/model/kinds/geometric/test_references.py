# SPDX-License-Identifier: LGPL-2.1-or-later
import FreeCAD
import Part
import pytest

from support.parts import dimension_circle, flat_face, link, plate, round_face, solid, tube
from tolerancewb import ToleranceError, api
from tolerancewb.model.kinds.geometric.controls import controls_of
from tolerancewb.model.reattach import lost
from tolerancewb.model.snapshot import ToleranceModel


def controlled(part):
    """One control of each kind on a 40 × 20 × 10 bush."""
    bore, foot, top = round_face(part, 20), flat_face(part, 0), flat_face(part, 10)
    return [
        api.attach_datum(foot, "A"),
        api.attach_geometric(bore, "perpendicularity", 0.02, ["A"]),
        api.attach_roughness(bore, 0.8),
        api.attach_exact(foot, top),
    ]


def states(doc):
    return [(each.part, each.status.value) for each in api.check(doc).controls]


@pytest.fixture
def bush(doc):
    doc.UndoMode = 1
    return solid(doc, "Bush", tube(40, 20, 10))


def test_they_follow_a_resized_and_moved_hole(doc):
    body = plate(doc, [(10, 20, 20), (12, 60, 20)])
    api.attach_datum(flat_face(body, 0), "A")
    api.attach_geometric(round_face(body, 10), "perpendicularity", 0.1, ["A"])
    exact = api.attach_exact(round_face(body, 10), round_face(body, 12))
    for x in (20, 30):
        dimension_circle(doc.PocketSketch, 0, 14, x, 20)
        doc.recompute()
    frame = list(controls_of(ToleranceModel(doc)))[1]
    assert (frame.target.description, exact.NominalValue.Value) == ("⌀14 hole", 30)


def test_those_of_a_deleted_part_fail_by_name_until_undo(doc, bush):
    labels = {obj.Label for obj in controlled(bush)}
    doc.openTransaction("Delete")
    doc.removeObject("Bush")
    doc.recompute()
    doc.commitTransaction()
    assert {each.object for each in api.check(doc).problems} == labels
    assert len(lost(ToleranceModel(doc))) == 5
    doc.undo()
    assert states(doc) == [("Bush", "pass")] * 4


def test_what_lost_the_same_face_follows_in_one_undo_step(doc, bush):
    datum, frame, _, exact = controlled(bush)
    api.attach(round_face(bush, 20), "H7")
    doc.removeObject("Bush")
    new = solid(doc, "New", tube(40, 22, 10))
    with pytest.raises(ToleranceError, match="belongs on a hole"):
        api.reattach(frame, flat_face(new, 0))
    api.reattach(frame, round_face(new, 22))
    api.reattach(datum, flat_face(new, 0))
    api.reattach(exact, flat_face(new, 10))
    assert api.check(doc).passed
    doc.undo()
    assert [end.owner for end in lost(ToleranceModel(doc))] == [exact]


def test_transfer_takes_them_to_the_next_revision(doc, bush):
    objects = controlled(bush)
    assert api.transfer(objects, solid(doc, "New", tube(44, 20, 10))) == []
    assert states(doc) == [("New", "pass")] * 4


def test_a_frame_stays_behind_if_its_letter_means_something_else_there(doc, bush):
    objects, new = controlled(bush), solid(doc, "New", tube(40, 20, 10))
    api.attach_datum(flat_face(new, 10), "A")
    assert api.transfer(objects, new) == objects[:2]


def test_one_is_not_put_on_top_of_another(doc, bush):
    datum, *_ = controlled(bush)
    api.attach_datum(flat_face(bush, 10), "B")
    with pytest.raises(ToleranceError, match=r"Datum B .* is already on"):
        api.reattach(datum, flat_face(bush, 10))


def test_a_new_letter_goes_into_the_frames_of_that_part_only(doc, bush):
    datum, frame, *_ = controlled(bush)
    other = controlled(solid(doc, "Other", tube(40, 20, 10)))[1]
    assert api.attach_datum(flat_face(bush, 0), "C") is datum
    assert (frame.Designation[-1], other.Designation[-1]) == ("C", "A")
    assert "ReadOnly" in datum.getEditorMode("Designation")
    doc.undo()
    assert (datum.Designation, frame.Designation[-1]) == ("A", "A")


def test_a_datum_needs_a_plane_or_an_axis(doc):
    box = Part.makeBox(20, 20, 20)
    block = solid(doc, "Block", box.makeFillet(3, box.Edges[:1]))
    with pytest.raises(ToleranceError, match="R3 arc of Block is a fillet"):
        api.attach_datum(round_face(block, 6), "A")
    with pytest.raises(ToleranceError, match="freeform Face1 of Ball has none"):
        api.attach_datum((solid(doc, "Ball", Part.makeSphere(5)), "Face1"), "A")
    assert api.attach_roughness(round_face(block, 6), 1.6).Status == "pass"


def test_they_come_from_a_linked_file_and_go_onto_its_parts(doc, bush, tmp_path):
    controlled(bush)
    doc.saveAs(str(tmp_path / "bush.FCStd"))
    stage = FreeCAD.newDocument("Stage")
    stage.saveAs(str(tmp_path / "stage.FCStd"))
    shown = link(stage, "Shown", bush)
    api.attach_geometric(flat_face(shown, 10), "parallelism", 0.05, ["A"])
    api.attach_datum(flat_face(shown, 0), "B")
    for each in (doc, stage):
        each.save()
    for each in (stage, doc):
        FreeCAD.closeDocument(each.Name)
    reopened = FreeCAD.openDocument(str(tmp_path / "stage.FCStd"))
    assert states(reopened) == [("Bush", "pass")] * 5
    assert {each.frame.letters for each in api.check(reopened).controls if each.frame} == {("B",)}
