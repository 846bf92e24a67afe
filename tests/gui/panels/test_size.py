# SPDX-License-Identifier: LGPL-2.1-or-later
import re

import FreeCAD
import FreeCADGui
import Part
import pytest

from support.gui import Button, console_text, double_click, press, refusals, run, select, type_into
from support.keys import keyed
from support.parts import bushing, flat_face, link, rod, round_face, solid
from tolerancewb import api
from tolerancewb.gui.panels.base import Panel

pytestmark = pytest.mark.gui


def test_limits_and_zone_follow_the_typing_and_ok_is_one_undo_step(doc):
    housing, _, _ = bushing(doc)
    panel = run("AttachTolerance", round_face(housing, 52))
    assert panel.fields[0].button.text() == "Housing, ⌀52"
    assert "52.000 … 52.030 mm" in panel.limits.text()
    picture, steps = panel.zones.grab().toImage(), doc.UndoCount
    type_into(panel.designation, "F8")
    assert "52.030 … 52.076 mm" in panel.limits.text()
    assert panel.zones.grab().toImage() != picture
    press(Button.Ok)
    assert (doc.Size.Designation, doc.UndoCount) == ("F8", steps + 1)
    assert not FreeCADGui.Control.activeDialog()


def test_a_single_limit_is_shown_in_words_and_a_fit_panel_refuses_it(doc):
    housing, _, shaft = bushing(doc)
    panel = run("AttachTolerance", round_face(housing, 52))
    type_into(panel.designation, "52.5 min")
    assert "the model measures 52 mm" in panel.designation.refusal.text()
    type_into(panel.designation, "MIN")
    assert panel.limits.text() == "⌀52 min: at least 52.000 mm"
    press(Button.Ok)
    assert (doc.Size.Designation, doc.Size.Status) == ("min", "pass")
    panel = run("AttachFit", round_face(housing, 52), round_face(shaft, 52))
    assert "a fit needs both limits" in " ".join(refusals(panel))
    press(Button.Cancel)


def test_the_echoed_call_repeats_the_change(doc):
    housing, _, _ = bushing(doc)
    type_into(run("AttachTolerance", round_face(housing, 52)).designation, "±0.1")
    press(Button.Ok)
    doc.undo()
    assert not api.check(doc).sizes
    FreeCADGui.doCommand(re.findall(r"tolerancewb\.api\.attach.*", console_text())[-1])
    assert str(api.check(doc).sizes[0].limits) == "52 ±0.1"


@pytest.mark.parametrize(
    ("text", "cause"), [("h7", "shaft class"), ("50H7", "measures 52"), ("", "Type a designation")]
)
def test_a_refusal_stands_beside_its_field_and_blocks_ok(doc, text, cause):
    housing, _, _ = bushing(doc)
    before = doc.Objects
    panel = run("AttachTolerance", round_face(housing, 52))
    type_into(panel.designation, text)
    press(Button.Ok)
    assert cause in panel.designation.refusal.text()
    assert (len(refusals(panel)), panel.limits.text(), panel.zones.zones) == (1, "", ())
    press(Button.Cancel)
    assert doc.Objects == before


def test_two_flat_faces_picked_while_open_give_a_distance(doc):
    housing, _, _ = bushing(doc)
    panel = run("AttachTolerance")
    select(flat_face(housing, 0))
    assert refusals(panel) == ["Select a second face of the same part"]
    select(flat_face(housing, 30))
    type_into(panel.designation, "+0.2/-0.1")
    assert "29.900 … 30.200 mm" in panel.limits.text()
    press(Button.Ok)
    assert doc.Distance.Designation == "+0.2/-0.1"


def test_one_wall_of_a_keyway_gives_its_width(doc):
    panel = run("AttachTolerance", keyed(doc)[0])
    type_into(panel.designation, "N9")
    assert panel.limits.text() == "Slot 14 N9: 13.957 … 14.000 mm (0/-0.043)"
    press(Button.Ok)
    assert doc.Distance.Label == "14 N9 (Hub)"


def test_a_face_is_picked_through_a_container_and_a_link(doc):
    assembly = doc.addObject("App::Part", "Assembly")
    link(doc, "Pin", solid(doc, "Rod", rod(10, 20)), parent=assembly)
    run("AttachTolerance", round_face(assembly, 10, "Pin."))
    press(Button.Ok)
    assert doc.Size.Label == "⌀10 h6 (Rod)"


@pytest.mark.parametrize("command", ["AttachTolerance", "AttachFit", "NewStackup"])
@pytest.mark.parametrize("picks", [[], [""], ["Face1"], ["Edge1"]])
def test_an_unusable_selection_says_what_to_select(doc, command, picks):
    stretch = FreeCAD.Matrix()
    stretch.scale(1, 2, 3)  # a sphere would have a radius
    ball = solid(doc, "Ball", Part.makeSphere(10).transformGeometry(stretch))
    panel = run(command, *((ball, name) for name in picks))
    press(Button.Ok)
    assert "Select" in panel.face_refusal.text()
    assert panel.face_refusal.isVisible()
    press(Button.Cancel)
    assert (doc.Objects, doc.UndoCount) == ([ball], 0)


def test_three_faces_are_refused_rather_than_two_of_them_taken(doc):
    housing, _, _ = bushing(doc)
    panel = run("AttachTolerance", *((housing, f"Face{n}") for n in (1, 2, 3)))
    assert "3 faces are selected" in panel.face_refusal.text()


def test_no_digit_is_lost_with_freecad_at_no_decimals(doc):
    units = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Units")
    units.SetInt("Decimals", 0)
    try:
        panel = run("AttachTolerance", round_face(bushing(doc, 90)[0], 90))
        assert panel.limits.text() == "⌀90 H7: 90.000 … 90.035 mm (+0.035/0)"
    finally:
        units.SetInt("Decimals", 2)


def test_a_lost_size_is_repaired_by_picking_a_face(doc):
    size = api.attach(round_face(solid(doc, "Old", rod(10, 20)), 10), "g6")
    new = solid(doc, "New", rod(20, 5, z=50))
    doc.removeObject("Old")
    doc.recompute()
    panel = double_click(size)
    assert "deleted" in panel.face_refusal.text()
    select(round_face(new, 20))
    press(Button.Ok)
    assert [result.name for result in api.check(doc).sizes] == ["⌀20 g6 (New)"]
    assert size.Status == "pass"


def test_the_panel_follows_the_model_and_closes_with_its_document(doc):
    housing, bore, _ = bushing(doc, 50)
    panel = run("AttachTolerance", round_face(housing, 50))
    bore.Radius = 26
    doc.recompute()
    assert "52.000 … 52.030" in panel.limits.text()
    FreeCAD.closeDocument(doc.Name)
    assert Panel.current is None
    assert not FreeCADGui.Control.activeDialog()


def test_the_envelope_requirement_is_typed_after_the_tolerance(doc):
    housing, _, _ = bushing(doc)
    panel = run("AttachTolerance", round_face(housing, 52))
    type_into(panel.designation, "H7 (e)")
    assert "52 H7 Ⓔ: 52.000 … 52.030 mm" in panel.limits.text()
    press(Button.Ok)
    assert doc.Size.Designation == "H7 Ⓔ"
