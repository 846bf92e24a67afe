# SPDX-License-Identifier: LGPL-2.1-or-later
import json

import FreeCAD
import FreeCADGui
import pytest

from support.gui import Button, catch_up, check, press, pump, refusals, run, type_into
from support.parts import bushing, round_face
from tolerancewb import api
from tolerancewb.gui.panels.base import Panel
from tolerancewb.gui.panels.fit import FitPanel
from tolerancewb.gui.qt import QtWidgets

pytestmark = pytest.mark.gui


@pytest.fixture
def fit(doc):
    housing, _, shaft = bushing(doc)
    return api.attach_fit(round_face(housing, 52), round_face(shaft, 52), "H7/g6", 0.02)


def test_the_toolbar_and_the_menu_hold_the_commands_in_the_order_of_the_work():
    FreeCADGui.activateWorkbench("ToleranceWorkbench")
    window = FreeCADGui.getMainWindow()
    menus = window.findChildren(QtWidgets.QMenu)  # with those of earlier visits to the workbench
    (menu,) = (
        m
        for m in menus
        if m.title() == "T&olerance" and m.menuAction() in window.menuBar().actions()
    )
    toolbar = window.findChild(QtWidgets.QToolBar, "Tolerance")
    buttons, entries = ([action.text() for action in each.actions()] for each in (toolbar, menu))
    assert ", ".join(buttons) == (
        "Attach tolerance, Attach fit, Choose fit, Find fits, Geometric tolerance, New stack-up, "
        "Check, Annotate, Export report, Open example"
    )
    assert [text for text in entries if text in buttons] == buttons
    assert set(entries) - set(buttons) == {
        "Temperatures",
        "Re-attach",
        "Adopt tolerances",
        "Open tutorial model",
    }


def test_the_tutorials_model_opens_in_a_new_document(doc):
    run("OpenTutorial")
    opened = FreeCAD.ActiveDocument
    assert [obj.Label for obj in opened.Objects] == ["Bracket", "Axle", "Spacer", "Roller"]
    assert not doc.Objects
    FreeCAD.closeDocument(opened.Name)


def test_check_lists_failures_first_follows_the_model_and_leads_to_the_editor(doc, fit):
    panel = check()
    assert panel.verdict.text() == "Fails: 1 to put right"
    assert "0.01 is below the required 0.02" in panel.results.item(1).text()
    fit.RequiredMinimum = 0.01
    doc.recompute()
    catch_up()
    assert panel.verdict.text() == "Passes"
    panel.results.itemDoubleClicked.emit(panel.results.item(1))
    pump()
    assert isinstance(Panel.current, FitPanel)


def test_an_empty_document_does_not_read_as_passed():
    panel = check()
    assert not panel.verdict.isVisible()
    assert "Nothing to check" in panel.hint.text()
    assert not FreeCADGui.Control.activeDialog()


def test_a_panel_that_others_close_stops_listening(fit):
    run("AttachFit")
    FreeCADGui.Control.closeDialog()
    pump()
    assert Panel.current is None


def test_export_refuses_in_the_panel_and_then_writes(doc, fit, tmp_path):
    panel = run("ExportReport")
    for name, cause in (("report.doc", ".html"), ("missing/report.json", "missing")):
        panel.path.setText(str(tmp_path / name))
        press(Button.Ok)
        assert cause in refusals(panel)[0]
    type_into(panel.path, str(tmp_path / "report.json"))
    press(Button.Ok)
    assert json.loads((tmp_path / "report.json").read_text())["fits"][0]["status"] == "fail"


def test_annotate_in_an_empty_document_says_what_is_missing(doc):
    assert "no page, and no tolerance" in refusals(run("Annotate"))[0]
    assert not doc.Objects


def test_the_example_opens_passes_and_is_annotated_without_duplicates(doc):
    run("OpenExample")
    example = FreeCAD.ActiveDocument
    assert example is not doc
    assert check().verdict.text() == "Passes"
    page = example.findObjects("TechDraw::DrawPage")[0]
    before = len(page.Views)
    assert not refusals(run("Annotate", (page, "")))
    press(Button.Ok)
    assert int(Panel.current.summary.text().rpartition(" ")[2]) > 0
    assert len(page.Views) == before
