# SPDX-License-Identifier: LGPL-2.1-or-later
import Part
import pytest
from FreeCAD import Vector

from support.parts import (
    at,
    bushing,
    end_play,
    flat_face,
    link,
    plate,
    rod,
    round_face,
    solid,
    tube,
)
from tolerancewb import ToleranceError, api


def deviations(doc):
    return [(s["nominal"], s["upper"], s["lower"]) for s in api.check(doc).to_dict()["sizes"]]


def test_a_size_is_stored_in_the_group_with_its_format(doc):
    housing, _, _ = bushing(doc)
    size = api.attach(round_face(housing, 52), "Ø52 H7")
    assert doc.Tolerances.Group == [size]
    assert (size.Label, size.FitClass, size.FormatVersion) == ("⌀52 H7 (Housing)", "H7", 2)
    assert (size.NominalValue.Value, size.UpperTolerance.Value) == (52, 0.03)
    assert size.LinkedGeometry == (housing, [round_face(housing, 52)[1]])


def test_a_face_a_hair_over_a_range_boundary_stays_in_its_range(doc):
    api.attach(round_face(solid(doc, "Ring", tube(70, 50.00000000001, 9)), 50), "H7")
    assert deviations(doc) == [(50, 0.025, 0)]


def test_attaching_again_replaces_the_tolerance(doc):
    housing, _, _ = bushing(doc)
    first = api.attach(round_face(housing, 52), "H7")
    assert api.attach(round_face(housing, 52), "+0.1/0") is first
    assert deviations(doc) == [(52, 0.1, 0)]


def test_equal_sizes_get_labels_that_keep_their_class(doc):
    rings = solid(doc, "Rings", Part.makeCompound([rod(8, 5), rod(8, 5, x=20)]))
    labels = [api.attach((rings, name), "h6").Label for name in ("Face1", "Face4")]
    assert labels == ["⌀8 h6 (Rings)", "⌀8 h6 (Rings) #2"]


def test_a_label_follows_the_model_until_the_user_renames_it(doc):
    housing, bore, _ = bushing(doc)
    size = api.attach(round_face(housing, 52), "H7")
    bore.Radius = 27
    doc.recompute()
    assert size.Label == "⌀54 H7 (Housing)"
    size.Label = "Bearing seat"
    bore.Radius = 28
    doc.recompute()
    assert (size.Label, size.NominalValue.Value) == ("Bearing seat", 56)


def test_a_features_face_and_the_bodys_face_are_one_hole(doc):
    body = plate(doc, [(20, 30, 30), (8, 70, 30)])
    body.Placement = at(5, 5, 5, Vector(1, 0, 0), 90)
    first = api.attach(round_face(doc.Pocket, 20), "H7")
    assert api.attach(round_face(body, 20, "Pocket."), "H8") is first
    assert api.attach(round_face(body, 20), "H9") is first
    assert first.LinkedGeometry[0] is body


def test_a_tolerance_picked_through_containers_and_links_belongs_to_the_part(doc):
    pin, top = solid(doc, "Pin", rod(8, 20)), doc.addObject("App::Part", "Top")
    link(doc, "One", pin, at(10), top)
    link(doc, "Two", pin, at(30), top)
    size = api.attach((top, "One.Face1"), "m6")
    assert api.attach((doc.Two, ["Face1"]), "m6") is size
    assert size.LinkedGeometry[0] is pin
    assert deviations(doc) == [(8, 0.015, 0.006)]


def test_a_fit_is_one_undo_step(doc):
    housing, _, shaft = bushing(doc)
    before = [obj.Name for obj in doc.Objects]
    api.attach_fit(round_face(housing, 52), round_face(shaft, 52), "52H7/g6")
    doc.undo()
    assert [obj.Name for obj in doc.Objects] == before
    doc.redo()
    assert deviations(doc) == [(52, 0.03, 0), (52, -0.01, -0.029)]
    api.attach_fit(round_face(housing, 52), round_face(shaft, 52), "H7/p6")
    doc.undo()
    assert api.check(doc).fits[0].fit.min_clearance == 0.01


def test_attaching_the_same_again_leaves_no_undo_step_open(doc):
    housing, bore, _ = bushing(doc)
    api.attach(round_face(housing, 52), "H7")
    api.attach(round_face(housing, 52), "H7")
    bore.Radius = 27
    assert (doc.UndoCount, doc.HasPendingTransaction) == (1, False)


def test_a_macros_own_transaction_holds_several_changes(doc):
    housing, _, shaft = bushing(doc)
    doc.openTransaction("Both")
    api.attach(round_face(housing, 52), "H7")
    api.attach(round_face(shaft, 52), "g6")
    doc.commitTransaction()
    assert doc.UndoNames == ["Both"]


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda m: api.attach(m["shaft"], "H7"), "H7 is a hole class, but this is the ⌀50 shaft"),
        (lambda m: api.attach(m["hole"], "g6"), "g6 is a shaft class, but this is the ⌀50 hole"),
        (lambda m: api.attach(m["hole"], "52H7"), "stated for 52 mm, but the model measures 50"),
        (lambda m: api.attach(m["hole"], "H7/g6"), "fit"),
        (lambda m: api.attach(m["ball"], "h6"), "neither cylindrical nor flat"),
        (lambda m: api.attach((m["ball"][0], "Face9"), "h6"), "has no Face9"),
        (lambda m: api.attach((m["ball"][0], "Edge1"), "h6"), "Select a face of Ball"),
        (lambda m: api.attach((m["ball"][0], "Nut.Face1"), "h6"), "no object named Nut"),
        (lambda m: api.attach(None, "h6"), "A face is a pair"),
        (lambda m: api.attach_fit(m["shaft"], m["hole"], "H7/g6"), "Swap the faces"),
        (lambda m: api.attach_fit(m["hole"], m["hole"], "H7/g6"), "needs a hole and a shaft"),
        (lambda m: api.attach_fit(m["hole"], m["pin"], "H7/g6"), "50 mm, but the shaft of Pin"),
        (lambda m: api.attach_fit(m["hole"], m["shaft"], "H7/g6", 0.2, 0.1), "above the required"),
        (lambda m: api.attach_fit(m["hole"], m["shaft"], "52H7/g6"), "model measures 50"),
        (lambda m: api.attach_distance(m["top"], m["end"], "±0.1"), "lies on one part"),
        (lambda m: api.attach_distance(m["top"], m["side"], "±0.1"), "not parallel"),
        (lambda m: api.attach_distance(m["top"], m["top"], "±0.1"), "coincide"),
        (lambda m: api.attach_distance(m["top"], m["foot"], "31 ±0.1"), "model measures 30"),
        (lambda m: api.attach_distance(m["top"], m["foot"], "H11"), "the 30 tab of Housing"),
        (lambda m: api.add_chain(m["top"], m["side"]), "not parallel"),
        (lambda m: api.check(None), "document is needed"),
    ],
)
def test_a_refusal_names_its_cause_and_changes_nothing(doc, call, cause):
    housing, _, shaft = bushing(doc, 50)
    faces = {
        "hole": round_face(housing, 50),
        "shaft": round_face(shaft, 50),
        "pin": round_face(solid(doc, "Pin", rod(48, 9, 200)), 48),
        "ball": (solid(doc, "Ball", Part.makeSphere(4)), "Face1"),
        "top": flat_face(housing, 30),
        "foot": flat_face(housing, 0),
        "side": flat_face(housing, 50, axis=Vector(1, 0, 0)),
        "end": flat_face(shaft, 50),
    }
    doc.UndoMode = 0  # as in a headless run, where nothing can be rolled back
    before = doc.Objects
    with pytest.raises(ToleranceError, match=cause):
        call(faces)
    assert doc.Objects == before


def test_a_scaled_link_cannot_carry_its_parts_tolerance(doc):
    copy = link(doc, "Big", solid(doc, "Pin", rod(8, 20)), at(50))
    copy.Scale = 2
    doc.recompute()
    with pytest.raises(ToleranceError, match="scaled copy of Pin"):
        api.attach((copy, "Face1"), "h6")


def test_distances_between_planes_and_axes(doc):
    body = plate(doc, [(20, 30, 30), (8, 70, 60)])
    api.attach_distance(round_face(body, 20), round_face(body, 8), "±0.02")
    api.attach_distance(flat_face(body, 0, axis=Vector(1, 0, 0)), round_face(body, 8), "js12")
    api.attach_distance(flat_face(body, 10), flat_face(body, 0), "h11")
    assert deviations(doc) == [(50, 0.02, -0.02), (70, 0.15, -0.15), (10, 0, -0.09)]


def test_a_distance_is_the_same_in_either_order(doc):
    cup, *_ = end_play(doc)
    first = api.attach_distance(flat_face(cup, 0), flat_face(cup, 40), "±0.1")
    assert api.attach_distance(flat_face(cup, 40), flat_face(cup, 0), "40/40.2") is first
    assert deviations(doc) == [(40, 0.2, 0)]
