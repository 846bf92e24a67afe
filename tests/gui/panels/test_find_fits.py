# SPDX-License-Identifier: LGPL-2.1-or-later
import FreeCAD
import FreeCADGui
import Part
import pytest

from support.gui import Button, press, pump, refusals, run, select, type_into
from support.parts import at, link, rod, round_face, solid, tube
from tolerancewb import api
from tolerancewb.gui.panels.base import Panel
from tolerancewb.gui.qt import QtCore, QtGui, QtWidgets

pytestmark = pytest.mark.gui


@pytest.fixture
def panel(doc):
    solid(doc, "Shaft", rod(25, 90))
    solid(doc, "Gear", tube(60, 25, 10))
    link(doc, "Copy", solid(doc, "Bush", tube(40, 25, 10, 20)), at(z=30))
    solid(doc, "Cover", tube(60, 25.4, 5, 70))
    solid(doc, "Ring", tube(60, 24.9, 5, 80))
    return run("FindFits")


def items(item):
    for index in range(item.childCount()):
        yield item.child(index)
        yield from items(item.child(index))


def rows(panel):
    return {item.text(0): item.text(1) for item in items(panel.pairs.invisibleRootItem())}


def marks(doc):
    scene = FreeCADGui.getDocument(doc.Name).ActiveView.getSceneGraph()
    return sum(node.getName().getString() == "PairMarks" for node in scene.getChildren())


def click(panel, start):
    tree = panel.pairs
    item = next(i for i in items(tree.invisibleRootItem()) if i.text(0).startswith(start))
    tree.scrollToItem(item)
    point, left = (
        QtCore.QPointF(tree.visualItemRect(item).center()),
        QtCore.Qt.MouseButton.LeftButton,
    )
    for kind in (QtCore.QEvent.Type.MouseButtonPress, QtCore.QEvent.Type.MouseButtonRelease):
        plain = QtCore.Qt.KeyboardModifier.NoModifier
        event = QtGui.QMouseEvent(kind, point, point, left, left, plain)
        QtWidgets.QApplication.sendEvent(tree.viewport(), event)
    pump()


def test_the_three_kinds_are_listed_apart(panel):
    assert [text for text in rows(panel) if ", " not in text] == [
        "Mating pairs (3)",
        "⌀25 (3×)",
        "Modelled with clearance (1)",
        "⌀25 in ⌀25.4 (1×)",
        "Near misses (1)",
        "⌀25 in ⌀24.9 (1×)\n    the shaft is 0.1 mm larger than the hole",
    ]
    assert not panel.assign_button.isEnabled()
    click(panel, "Ring")
    assert "Shaft does not mate with Ring: the shaft is 0.1" in panel.pair_refusal.text()
    press(Button.Close)
    assert Panel.current is None


def test_the_picked_row_is_highlighted_until_the_panel_closes(doc, panel):
    click(panel, "Gear")
    shown = {(s.Object, *s.SubElementNames) for s in FreeCADGui.Selection.getSelectionEx("", 0)}
    assert shown == {round_face(doc.Gear, 25), round_face(doc.Shaft, 25)}
    assert marks(doc) == 1
    press(Button.Close)
    assert (FreeCADGui.Selection.getSelection(), marks(doc)) == ([], 0)


def test_the_panel_and_its_marks_go_with_the_document(doc, panel):
    click(panel, "Gear")
    FreeCAD.closeDocument(doc.Name)
    pump()
    assert Panel.current is None


def test_a_group_takes_one_fit_in_one_undo_step(doc, panel):
    click(panel, "⌀25 (")
    type_into(panel.designation, "H7/p6")
    assert panel.clearance.text() == "Interference 0.001 … 0.035 mm"
    assert (len(panel.zones.zones), panel.assign_button.text()) == (2, "Assign to 3 pairs")
    panel.assign_button.click()
    assert (rows(panel)["⌀25 (3×)"], doc.UndoCount, len(api.check(doc).fits)) == ("H7/p6", 1, 2)
    assert len(panel.pairs.chosen()) == 3
    doc.undo()
    assert rows(panel)["⌀25 (3×)"] == "none"


def test_a_conflict_on_a_shared_seat_stands_beside_the_fit(panel):
    click(panel, "Gear")
    type_into(panel.designation, "H7/k6")
    panel.assign_button.click()
    assert rows(panel)["⌀25 (3×)"] == "1 of 3"
    click(panel, "Bush")
    type_into(panel.designation, "H7/g6")
    assert "already makes" in panel.designation.refusal.text()
    assert not panel.assign_button.isEnabled()


def test_a_clearance_pair_takes_a_tolerance_on_each_side(panel):
    click(panel, "Cover")
    panel.assign_button.click()
    assert rows(panel)["Cover, Shaft"] == "0.400 … 0.600"


def test_a_bearing_becomes_one_part(doc):
    bearing = solid(doc, "Bearing", Part.makeCompound([tube(20, 10, 5), tube(30, 20, 5)]))
    panel = run("FindFits")
    panel.bought_button.click()
    assert "Select one part" in panel.bought_refusal.text()
    assert "⌀20 (1×)" in rows(panel)
    select((bearing, ""))
    panel.bought_button.click()
    assert (rows(panel), refusals(panel)) == ({}, ["No shaft was found in a hole"])


def test_a_failed_part_is_named_above_the_list(doc, panel):
    doc.addObject("Part::Box", "Block").Length = 0
    doc.recompute()
    assert "Block: Fails to recompute" in panel.state.text()
