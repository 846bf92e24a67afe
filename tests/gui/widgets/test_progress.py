# SPDX-License-Identifier: LGPL-2.1-or-later
import FreeCAD
import FreeCADGui
import pytest

from support.gui import Button, click, double_click, press, refusals, run, type_into
from support.pages import page_with, stepped_shaft
from support.parts import end_play, flat_face
from tolerancewb import api, chains
from tolerancewb.gui.panels.results import results_dock
from tolerancewb.gui.qt import QtCore, QtWidgets
from tolerancewb.gui.widgets import progress
from tolerancewb.model.progress import tick

pytestmark = pytest.mark.gui


def dialogs():
    found = FreeCADGui.getMainWindow().findChildren(QtWidgets.QProgressDialog)
    return [dialog for dialog in found if dialog.isVisible()]


@pytest.fixture
def cancel_when(monkeypatch):
    """Makes all work count as long, and presses Cancel once a condition holds."""
    timer = QtCore.QTimer()

    def start(condition=lambda: True):
        monkeypatch.setattr(progress, "_DELAY_S", 0)
        monkeypatch.setattr(progress, "_INTERVAL_S", 0)
        timer.timeout.connect(
            lambda: [d.findChild(QtWidgets.QPushButton).click() for d in dialogs() if condition()]
        )
        timer.start(0)

    yield start
    timer.stop()
    assert not dialogs()


def test_short_work_shows_no_dialog(monkeypatch):
    monkeypatch.setattr(progress, "_DELAY_S", 60)
    with progress.showing_progress("Work"):
        tick(0, 2, "Step")
        assert not dialogs()


@pytest.mark.parametrize("command", ["Check", "NewStackup"])
def test_a_cancelled_panel_does_not_open(doc, cancel_when, command):
    _, _, upper, lid = end_play(doc)
    faces = flat_face(upper, 39.6), flat_face(lid, 40)
    cancel_when()
    assert run(command, *faces) is None
    assert not FreeCADGui.Control.activeDialog()
    assert not results_dock().isVisible()


@pytest.mark.parametrize(("name", "step"), [("a.json", ""), ("a.pdf", "Writing the report")])
def test_a_cancelled_export_writes_nothing(doc, cancel_when, tmp_path, name, step):
    end_play(doc)
    panel = run("ExportReport")
    type_into(panel.path, str(tmp_path / name))
    cancel_when(
        lambda: step in dialogs()[0].labelText() and (not step or dialogs()[0].maximum() > 1)
    )
    press(Button.Ok)
    assert refusals(panel) == ["Cancelled before it was finished"]
    assert not list(tmp_path.iterdir())


def test_cancelled_annotations_are_taken_back(doc, cancel_when):
    page_with(doc, [stepped_shaft(doc)])
    before = {obj.Name for obj in doc.Objects}
    cancel_when(lambda: len(doc.Objects) > len(before))
    panel = run("Annotate")
    press(Button.Ok)
    assert refusals(panel) == ["Cancelled before it was finished"]
    assert {obj.Name for obj in doc.Objects} == before


def test_monte_carlo_can_be_cancelled(doc, cancel_when):
    panel = double_click(api.add_typed_chain(doc, chains.chain([chains.link("A", "30 ±0.05")])))
    cancel_when()
    click(panel.outcome.run)
    assert not panel.outcome.sampled.text()


def test_a_cancelled_example_leaves_no_document(doc, cancel_when):
    cancel_when()
    run("OpenExample")
    assert list(FreeCAD.listDocuments()) == [doc.Name]
