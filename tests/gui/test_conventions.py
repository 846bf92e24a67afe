# SPDX-License-Identifier: LGPL-2.1-or-later
"""What FreeCAD's users expect of every command and of every object in the tree."""

import FreeCADGui
import pytest

from support.everything import everything
from support.gui import Button, click, double_click, press, pump, refusals, run, select, type_into
from support.parts import bushing, end_play, flat_face, round_face
from tolerancewb import api
from tolerancewb.gui.panels.base import Panel
from tolerancewb.gui.panels.stack_up.links import ACTION
from tolerancewb.gui.qt import QtWidgets
from tolerancewb.gui.widgets.labels import TextLabel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind

pytestmark = pytest.mark.gui

WITHOUT_FACES = ("FindFits", "Temperatures", "Reattach", "Annotate", "Adopt", "ExportReport")
INPUTS = (QtWidgets.QLineEdit, QtWidgets.QComboBox, QtWidgets.QCheckBox, QtWidgets.QSpinBox)


def state(doc):
    stored = [obj for obj in store.stored(doc, *Kind) if obj.ToleranceKind != "Group"]
    return {obj.Name for obj in doc.Objects}, {obj.Name: store.contents_of(obj) for obj in stored}


def answers(panel):
    return [label.text() for label in panel.form.findChildren(TextLabel) if label.isVisible()]


def has_tip(widget):
    while widget is not None and not widget.toolTip():
        widget = widget.parentWidget()
    return widget is not None


def one_of_each(doc):
    return {kind: store.stored(doc, kind)[0] for kind in Kind}


def look_over(panel, name):
    """Every input has a tooltip, and the form needs no scrolling sideways."""
    inputs = [widget for kind in INPUTS for widget in panel.form.findChildren(kind)]
    assert all(map(has_tip, inputs)), name
    assert panel.form.minimumSizeHint().width() <= 360, name


def test_every_command_takes_faces_before_or_after_and_cancel_leaves_nothing(doc):
    picks = {**everything(doc), **dict.fromkeys(WITHOUT_FACES, ())}
    before = state(doc), doc.UndoCount
    for command, faces in picks.items():
        panel = run(command, *faces)
        look_over(panel, command)
        if faces:
            expected = answers(panel)
            press(Button.Cancel)
            panel = run(command)
            for face in faces:
                select(face)
            assert answers(panel) == expected, command
        panel.reject()
        pump()
        assert (state(doc), doc.UndoCount) == before, command


def test_a_double_click_edits_every_kind_and_ok_alone_changes_nothing(doc):
    everything(doc)
    before = state(doc)
    for kind, obj in one_of_each(doc).items():
        if kind is not Kind.GROUP:
            panel = double_click(obj)
            look_over(panel, kind)
            assert not refusals(panel), kind
            press(Button.Ok)
            assert (Panel.current, state(doc)) == (None, before), kind


def test_everything_can_be_deleted_and_comes_back(doc):
    everything(doc)
    before = state(doc)
    for name in [*(obj.Name for obj in one_of_each(doc).values()), "Pin"]:
        doc.openTransaction("Delete")
        doc.removeObject(name)
        doc.recompute()
        doc.commitTransaction()
        deleted = state(doc)
        if name in ("Size", "Pin"):
            assert (doc.Fit.Status, api.check(doc).passed) == ("broken", False)
        for step, expected in ((doc.undo, before), (doc.redo, deleted), (doc.undo, before)):
            step()
            assert state(doc) == expected, name


def test_the_delete_key_removes_a_fit(doc):
    housing, _, shaft = bushing(doc)
    select((api.attach_fit(round_face(housing, 52), round_face(shaft, 52), "H7/g6"), ""))
    FreeCADGui.runCommand("Std_Delete")
    assert not store.stored(doc, Kind.FIT)
    doc.undo()
    assert doc.Fit.Status == "pass"


def test_previews_leave_redo_alone(doc):
    cup, lower, upper, lid = end_play(doc)
    api.attach(round_face(lower, 48), "g6")
    doc.openTransaction("Delete")
    doc.removeObject(lower.Name)
    doc.recompute()
    doc.commitTransaction()
    api.attach(round_face(cup, 50), "H7")
    doc.undo()
    before = state(doc), doc.UndoCount, doc.RedoCount
    assert "It becomes ⌀48 g6 (Upper)" in run("Reattach", round_face(upper, 48)).outcome.text()
    press(Button.Cancel)
    assert (state(doc), doc.UndoCount, doc.RedoCount) == before
    doc.undo()
    before = state(doc), doc.UndoCount, doc.RedoCount
    panel = run("NewStackup", flat_face(upper, 39.6), flat_face(lid, 40))
    click(panel.links.itemWidget(panel.links.topLevelItem(0), ACTION))
    assert "OK also stores" in panel.notes.text()
    press(Button.Cancel)
    assert (state(doc), doc.UndoCount, doc.RedoCount) == before
    doc.redo()
    doc.redo()
    assert [size.name for size in api.check(doc).sizes][-1] == "⌀50 H7 (Cup)"


def test_an_envelope_that_is_deleted_in_the_fit_panel_is_gone(doc):
    housing, _, shaft = bushing(doc)
    fit = api.attach_fit(round_face(housing, 52), round_face(shaft, 52), "H7 (E)/g6 (E)")
    type_into(double_click(fit).designation, "H7 (E)/g6")
    press(Button.Ok)
    assert (fit.Hole.Designation, fit.Shaft.Designation, doc.UndoCount) == ("H7 Ⓔ", "g6", 2)
