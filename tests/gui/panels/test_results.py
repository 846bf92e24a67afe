# SPDX-License-Identifier: LGPL-2.1-or-later
import FreeCAD
import FreeCADGui
import pytest

from support.gui import catch_up, check, pump, run, select, selection
from support.parts import bushing, end_play, flat_face, round_face
from tolerancewb import api
from tolerancewb.gui.panels.base import Panel
from tolerancewb.gui.panels.results import results_dock
from tolerancewb.gui.qt import QtCore
from tolerancewb.gui.results import reading
from tolerancewb.model.kinds.stack_up import checking

pytestmark = pytest.mark.gui


@pytest.fixture
def faces(doc):
    housing, _, shaft = bushing(doc)
    hole, pin = round_face(housing, 52), round_face(shaft, 52)
    api.attach_fit(hole, pin, "52H7/g6")
    return hole, pin


@pytest.fixture
def readings(monkeypatch):
    made, read = [], reading.read
    monkeypatch.setattr(reading, "read", lambda doc: made.append(doc.Name) or read(doc))
    return made


def names(items):
    return sorted(item.text().partition("\n")[0] for item in items)


def test_a_row_picks_its_faces_and_a_face_picks_its_rows(doc, faces):
    results = check().results
    results.setCurrentRow(1)
    catch_up()
    assert selection() == set(faces)
    assert names(results.selectedItems()) == [doc.Fit.Label]
    select(faces[1])
    catch_up()
    assert names(results.selectedItems()) == sorted([doc.Fit.Label, doc.Fit.Shaft.Label])
    assert selection() == {faces[1]}
    select((doc.Fit.Hole, ""))
    catch_up()
    assert names(results.selectedItems()) == [doc.Fit.Hole.Label]
    select()
    catch_up()
    assert not results.selectedItems()


def test_many_recomputes_cause_one_reading_without_sampling(doc, readings, monkeypatch):
    _, _, upper, lid = end_play(doc)
    chain = api.add_chain(flat_face(upper, 39.6), flat_face(lid, 40), minimum=-5)
    monkeypatch.setattr(checking, "evaluate", None)
    dock = check()
    readings.clear()
    for minimum in (-4, -3, 0.3):
        chain.RequiredMinimum = minimum
        doc.recompute()
    for _ in range(500):
        if dock.verdict.text() == "Passes":
            QtCore.QThread.msleep(20)
            pump()
    assert dock.verdict.text() == "Fails: 1 to put right"
    assert readings == [doc.Name]


def test_nothing_is_read_while_nothing_is_shown(doc, faces, readings):
    check().close()
    FreeCADGui.activateWorkbench("PartWorkbench")
    readings.clear()
    doc.Shaft.Radius = 20
    doc.recompute()
    catch_up()
    assert not readings
    results_dock().show()
    catch_up()
    result = api.check(doc)
    assert (len(result.problems), result.fits[0].status) == (1, "broken")
    assert results_dock().verdict.text() == "Fails: 2 to put right"


def test_it_follows_the_active_document(doc, faces):
    dock = check()
    other = FreeCAD.newDocument()
    catch_up()
    assert (dock.verdict.text(), dock.results.count()) == ("", 0)
    FreeCAD.closeDocument(other.Name)
    FreeCAD.setActiveDocument(doc.Name)
    catch_up()
    assert dock.verdict.text() == "Passes"
    FreeCAD.closeDocument(doc.Name)
    assert (dock.verdict.text(), dock.results.count()) == ("", 0)


def test_it_works_beside_a_task_panel_and_gives_it_no_picks(faces):
    panel = run("NewStackup")
    dock = check()
    assert dock.isVisible()
    dock.results.setCurrentRow(1)
    assert selection() == set(faces)
    assert not any(field.face() for field in panel.fields)
    dock.results.itemDoubleClicked.emit(dock.results.item(1))
    assert Panel.current is panel
    assert "Close the open task" in dock.hint.text()


def test_a_row_of_something_just_deleted_is_harmless(doc, faces):
    dock = check()
    for obj in (doc.Fit, doc.Shaft):
        doc.removeObject(obj.Name)
    dock.results.setCurrentRow(1)
    dock.results.itemDoubleClicked.emit(dock.results.item(1))
    assert Panel.current is None
    catch_up()
    assert dock.verdict.text() == "Fails: 1 to put right"
