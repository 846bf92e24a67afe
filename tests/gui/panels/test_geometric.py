# SPDX-License-Identifier: LGPL-2.1-or-later
import re

import FreeCADGui
import pytest
from FreeCAD import Vector

from support.gui import (
    Button,
    check,
    choose,
    click,
    console_text,
    double_click,
    press,
    pump,
    refusals,
    run,
    select,
    selection,
    type_into,
)
from support.keys import block
from support.parts import flat_face, rod, round_face, solid
from tolerancewb import api
from tolerancewb.gui.panels.reattach import ReattachPanel
from tolerancewb.gui.qt import QtWidgets
from tolerancewb.model.storage import store

pytestmark = pytest.mark.gui
X = Vector(1, 0, 0)


@pytest.fixture
def shaft(doc):
    """Seats ⌀25 (A) and ⌀20 (B), with ⌀30 between them."""
    shape = rod(25, 20).fuse([rod(30, 40, 20), rod(20, 20, 60)])
    part = solid(doc, "Shaft", shape.removeSplitter())
    api.attach_datum(round_face(part, 25), "A")
    api.attach_datum(round_face(part, 20), "B")
    return part


@pytest.fixture
def plate(doc):
    """Three holes ⌀6.6, a bore ⌀12 (B) and a slot 8 wide, over a face A."""
    holes = [rod(6.6, 10, 0, x, 10) for x in (10, 30, 50)]
    shape = block(60, 0, 0, 60, 10).cut([*holes, rod(12, 10, 0, 30, 30), block(8, 26, 50)])
    part = solid(doc, "Plate", shape)
    api.attach_datum(flat_face(part, 0), "A")
    api.attach_datum(round_face(part, 12), "B")
    return part


def is_ok_enabled():
    boxes = FreeCADGui.getMainWindow().findChildren(QtWidgets.QDialogButtonBox)
    (box,) = (box for box in boxes if box.isVisible())
    return box.button(Button.Ok).isEnabled()


def items(box):
    return [box.itemText(n) for n in range(box.count())]


def stored(doc, kind="frame"):
    return [each.text for each in api.check(doc).controls if each.kind == kind]


def turn_to(panel, page):
    panel.tabs.setCurrentIndex(panel.pages.index(page))
    pump()
    return page


def test_run_out_to_a_common_datum_by_grade_is_one_recorded_undo_step(doc, shaft):
    panel, steps = run("Geometric", round_face(shaft, 30)), doc.UndoCount
    page = panel.frame
    assert not is_ok_enabled()
    choose(page.characteristic, "Circular run-out")
    assert items(page.datums[0].letters) == ["None", "A-B", "A", "B"]
    assert not any(w.isVisible() for w in (page.diameter, page.modifier, page.datums[0].modifier))
    empty = page.picture.grab().toImage()
    choose(page.grade, "6")
    assert page.value.text() == "0.01"  # GB/T 1184, over 18 up to 30
    assert page.picture.grab().toImage() != empty
    press(Button.Ok)
    assert (stored(doc), doc.UndoCount) == (["circular run-out | 0.01 | A-B"], steps + 1)
    doc.undo()
    FreeCADGui.doCommand(re.findall(r"tolerancewb\.api\.attach.*", console_text())[-1])
    assert stored(doc) == ["circular run-out | 0.01 | A-B"]


def test_the_offers_follow_a_later_pick_and_cancel_leaves_nothing(doc, plate):
    before, steps = doc.Objects, doc.UndoCount
    panel = run("Geometric")
    page = panel.frame
    assert refusals(panel) == ["Select a face, or both walls of a slot or a tab"]
    select(flat_face(plate, 10))
    assert page.characteristic.value() == "flatness"
    assert "Cylindricity" not in items(page.characteristic)
    assert not any(w.isVisible() for w in (page.diameter, page.modifier, page.datums[0]))
    choose(page.grade, "7")
    select(round_face(plate, 12))
    assert panel.fields[0].button.text() == "Plate, ⌀12"
    assert not panel.fields[1].isVisible()
    assert "Flatness" not in items(page.characteristic)
    assert (page.characteristic.value(), page.value.text()) == ("position", "")
    assert items(page.datums[0].letters) == ["None", "A"]
    type_into(page.value, "20 µm")
    assert is_ok_enabled()
    press(Button.Cancel)
    assert (doc.Objects, doc.UndoCount) == (before, steps)


def test_equal_holes_get_one_position_and_are_edited_together(doc, plate):
    api.attach(round_face(plate, 6.6), "H13")  # +0.22/0
    panel, steps = run("Geometric", round_face(plate, 6.6)), doc.UndoCount
    page = panel.frame
    type_into(page.value, "0,3")
    choose(page.modifier, "MMR")
    choose(page.datums[0].letters, "A")
    choose(page.datums[1].letters, "B")
    assert not page.datums[0].modifier.isVisible()
    choose(page.datums[1].modifier, "MMR")
    assert re.findall(r"[0-9.]+", page.material.text()) == ["6.3", "0.22", "0.52"]
    assert panel.same.text() == "The same on the 3 equal holes"
    click(panel.same)
    assert len(selection()) == 3
    assert "others lack its limits" in page.material.text()
    press(Button.Ok)
    assert (stored(doc), doc.UndoCount) == (["position | ⌀0.3 Ⓜ | A | B Ⓜ"] * 3, steps + 1)
    assert len(store.stored(doc, store.Kind.FRAME)) == 1
    panel = double_click(doc.Frame)
    assert panel.same.isChecked()
    choose(panel.frame.modifier, "LMR")
    assert "⌀7.12 mm" in panel.frame.material.text()
    choose(panel.frame.datums[1].letters, "None")
    press(Button.Ok)
    assert stored(doc) == ["position | ⌀0.3 Ⓛ | A"] * 3


def test_a_fault_disables_ok_and_advice_does_not(doc, plate):
    api.attach_geometric(flat_face(plate, 10), "parallelism", 0.05, ["A"])
    panel = run("Geometric", flat_face(plate, 10))
    for text, cause in (("0.1", "wider than the parallelism"), ("x", "width"), ("0.01 M", "size")):
        type_into(panel.frame.value, text)
        assert cause in refusals(panel)[0]
        assert not is_ok_enabled()
    type_into(panel.frame.value, "0.05")
    assert "adds nothing" in panel.frame.notes.text()
    assert is_ok_enabled()


def test_another_characteristic_edits_the_frame_and_spares_its_neighbour(doc, plate):
    frame = api.attach_geometric(flat_face(plate, 10), "parallelism", 0.05, ["A"])
    page = double_click(frame).frame
    choose(page.characteristic, "Flatness")
    type_into(page.value, "0.1")
    press(Button.Ok)
    assert (stored(doc), frame.Designation) == (["flatness | 0.1"], "flatness | 0.1")
    other = api.attach_geometric(flat_face(plate, 10), "parallelism", 0.2, ["A"])
    panel = double_click(other)
    choose(panel.frame.characteristic, "Flatness")
    assert "is there already" in refusals(panel)[0]


def test_a_missing_datum_is_shown_and_not_replaced_unasked(doc, plate):
    frame = api.attach_geometric(flat_face(plate, 10), "parallelism", 0.05, ["D"])
    assert frame.ViewObject.Proxy.getIcon().endswith("Fail.svg")
    panel = double_click(frame)
    assert refusals(panel) == ["Plate has no datum D"]
    choose(panel.frame.datums[0].letters, "A")
    press(Button.Ok)
    assert frame.ViewObject.Proxy.getIcon().endswith("Geometric.svg")


def test_two_walls_are_a_slot(doc, plate):
    panel = run("Geometric", flat_face(plate, 26, axis=X), flat_face(plate, 34, axis=X))
    type_into(panel.frame.value, "0.04")
    press(Button.Ok)
    assert stored(doc) == ["symmetry | 0.04 | B"]
    assert all(field.face() for field in double_click(doc.Frame).fields)


def test_a_datum_takes_the_next_letter_and_its_frames_follow_a_new_one(doc, shaft):
    api.attach_geometric(round_face(shaft, 30), "run-out", 0.02, ["A-B"])
    panel = run("Geometric", flat_face(shaft, 20))
    page = turn_to(panel, panel.datum)
    assert page.letter.currentText() == "C"
    press(Button.Ok)
    panel = double_click(doc.Datum)
    type_into(panel.datum.letter, "b")
    assert "already the ⌀20 shaft" in refusals(panel)[0]
    type_into(panel.datum.letter, "d")
    press(Button.Ok)
    assert stored(doc, "datum") == ["D", "B", "C"]
    assert stored(doc) == ["circular run-out | 0.02 | D-B"]


def test_roughness_is_suggested_from_the_size_and_can_be_moved(doc, shaft):
    api.attach(round_face(shaft, 30), "h6")
    panel = run("Geometric", round_face(shaft, 30))
    assert turn_to(panel, panel.roughness).value.currentText() == "Ra 0.4"  # 5 % of 13 µm at most
    press(Button.Ok)
    panel = double_click(doc.Roughness)
    select(flat_face(shaft, 20))
    type_into(panel.roughness.value, "1,6")
    press(Button.Ok)
    assert stored(doc, "roughness") == [doc.Roughness.Designation] == ["Ra 1.6"]


def test_two_axes_open_as_an_exact_dimension(doc, plate):
    panel = run("Geometric", round_face(plate, 12), flat_face(plate, 0, axis=X))
    assert panel.page is panel.exact
    press(Button.Ok)
    assert stored(doc, "exact") == ["30"]
    assert not refusals(double_click(doc.Exact))


def test_check_lists_controls_and_a_lost_one_opens_reattach(doc, shaft):
    panel = check()
    assert panel.verdict.text() == "Passes"
    assert panel.results.item(1).text() == "Datum A (Shaft)\n⌀25 shaft"
    doc.removeObject(shaft.Name)
    doc.recompute()
    assert isinstance(double_click(doc.Datum), ReattachPanel)


def test_check_lists_a_bolt_pattern_and_a_double_click_edits_it(doc):
    parts = [solid(doc, "Plate", block(20, -10, -5, 10, 5, z).cut(rod(6.6, 10))) for z in (0, 5)]
    holes = [round_face(part, 6.6) for part in parts]
    for part, hole in zip(parts, holes, strict=True):
        api.attach(hole, "H13")
        api.attach_datum(flat_face(part, 5), "A")
        api.attach_geometric(hole, "position", 0.5, ["A"], "M")
    bolts = api.add_bolt_pattern(*holes, "M6")  # leaves 0.6
    assert check().results.item(0).text() == "Patterns"
    type_into(double_click(bolts).page.fastener.editor, "6.5h8")
    press(Button.Ok)
    assert bolts.Designation == "6.5h8"
    assert check().verdict.text() == "Fails: 1 to put right"
