# SPDX-License-Identifier: LGPL-2.1-or-later
"""With a drawing open, Undo and Redo hold the user's steps only, and the page follows both."""

import random

import FreeCAD
import FreeCADGui
import pytest

from support.gui import catch_up, check, pump, select
from support.pages import END_ON, page_with, printed
from support.parts import at, link, round_face, solid, tube
from tolerancewb import api
from tolerancewb.drawing import freshness
from tolerancewb.drawing.objects import is_busy
from tolerancewb.drawing.stored.dimensions import toleranced_dimensions
from tolerancewb.drawing.techdraw import removal
from tolerancewb.drawing.techdraw.pages import add_view
from tolerancewb.gui.qt import QtCore
from tolerancewb.model.storage import store

pytestmark = pytest.mark.gui


def wait(doc):
    """Lets the window work until it is idle, without a recompute."""
    quiet = 0
    while quiet < 3:
        QtCore.QThread.msleep(2)
        pump()
        quiet = 0 if is_busy() or doc.Name in freshness.waiting else quiet + 1
    catch_up()


def command(doc, name):
    FreeCADGui.runCommand(f"Std_{name}")
    wait(doc)


def edit(doc, change, name="Edit"):
    doc.openTransaction(name)
    change()
    doc.recompute()
    doc.commitTransaction()
    wait(doc)


def delete(doc, obj):
    select((obj, ""))
    command(doc, "Delete")


@pytest.fixture
def page(doc):
    """A pin in a bush, with a fit and a datum on an open page."""
    blank, drill, pin = (doc.addObject("Part::Cylinder", n) for n in ("Blank", "Drill", "Pin"))
    blank.Radius, drill.Radius, pin.Radius, pin.Height = 30, 15, 15, 30
    bush = doc.addObject("Part::Cut", "Bush")
    bush.Base, bush.Tool = blank, drill
    doc.recompute()
    api.attach_fit(round_face(bush, 30), round_face(pin, 30), "H7/g6")
    api.attach_datum(round_face(bush, 30), "A")
    made, _ = page_with(doc, [bush, pin], END_ON, 0.5)
    add_view(made, [bush], *END_ON, (70, 130))
    api.annotate(made)
    made.ViewObject.doubleClicked()
    wait(doc)
    return made


def state(page, folder):
    """What the page prints, what else is on it, and what the check finds."""
    doc = page.Document
    drawn = [obj for obj in doc.findObjects("TechDraw::DrawView") if not removal.is_set_aside(obj)]
    assert set(drawn) == set(page.Views)
    found = sorted(each.message for each in api.check(doc).problems)
    return sorted(printed(page, folder)), sorted(obj.TypeId for obj in drawn), found


EDITS = {
    "lose the hole": lambda doc: setattr(doc.Drill, "Placement", at(x=100)),
    "delete the pin": lambda doc: doc.removeObject("Pin"),
    "delete a size": lambda doc: doc.removeObject("Size"),
    "delete the datum": lambda doc: doc.removeObject("Datum"),
    "resize": lambda doc: setattr(doc.Blank, "Radius", doc.Blank.Radius.Value + 2),
    "change a class": lambda doc: setattr(doc.Size, "Designation", "F8"),
    "attach": lambda doc: api.attach(outside(doc), "h9"),
    "add a frame": lambda doc: api.attach_geometric(outside(doc), "circularity", 0.02),
    "number": lambda doc: api.add_balloons(doc.Page),
}


def outside(doc):
    return round_face(doc.Bush, 2 * doc.Blank.Radius.Value)


def walk(page, folder, names, moves):
    """Makes the edits, then undoes and redoes them. Each state must be as it first was."""
    doc = page.Document
    steps, states = doc.UndoNames, [state(page, folder)]
    for name in names:
        edit(doc, lambda name=name: EDITS[name](doc), name)
        steps = [name, *steps]
        assert doc.UndoNames == steps
        states.append(state(page, folder))
    undone = 0
    for move in moves:
        undone += 1 if move == "Undo" else -1
        command(doc, move)
        assert state(page, folder) == states[-1 - undone], (move, undone)
        command(doc, "Refresh")
        assert (doc.UndoNames, doc.RedoNames) == (steps[undone:], steps[:undone][::-1])
    return states


@pytest.mark.parametrize("name", list(EDITS)[:4])
def test_one_undo_takes_an_edit_back_and_redo_stays(page, tmp_path, name):
    before, after = walk(page, tmp_path, [name], ["Undo", "Redo", "Undo"])
    assert (before[2], after != before) == ([], True)
    assert any("H7" in text for text in before[0])


@pytest.mark.parametrize("seed", range(3))
def test_any_edits_are_undone_and_redone_in_any_order(page, tmp_path, seed):
    chance = random.Random(seed)
    names = [*chance.sample(list(EDITS)[4:], 3), chance.choice(list(EDITS)[:4])]
    moves, undone = [], 0
    while len(moves) < 8:
        back = undone == 0 or (undone < len(names) and chance.random() < 0.7)
        undone += 1 if back else -1
        moves.append("Undo" if back else "Redo")
    walk(page, tmp_path, names, moves)


def test_a_label_that_was_moved_comes_back_where_it_was(doc, page):
    edit(doc, lambda: api.attach(outside(doc), "h9"))
    (label,) = (each for each in toleranced_dimensions(page) if "h9" in each.FormatSpec)
    edit(doc, lambda: store.update(label, X=-61.0, Y=47.0))
    for move in ("Undo", "Undo"):
        command(doc, move)
    assert label not in page.Views
    for move in ("Redo", "Redo"):
        command(doc, move)
    assert [each for each in toleranced_dimensions(page) if "h9" in each.FormatSpec] == [label]
    assert (label.X.Value, label.Y.Value, label.Visibility) == (-61, 47, True)


def test_what_an_edit_has_put_on_the_page_goes_with_its_undo(doc, page, tmp_path):
    """Without the pin, the view of both is one of the bush alone, and gets the bush's datum."""
    edit(doc, lambda: doc.removeObject("View001"))
    api.annotate(page)
    before, after = walk(page, tmp_path, ["delete the pin"], ["Undo", "Redo", "Undo"])
    symbol = "TechDraw::DrawViewSymbol"
    assert (symbol in before[1], symbol in after[1], before[2]) == (False, True, [])


def test_the_delete_key_is_one_step_and_the_results_panel_none(doc, page, tmp_path):
    before, count = state(page, tmp_path), doc.UndoCount
    delete(doc, doc.Datum)
    assert doc.UndoCount == count + 1
    command(doc, "Undo")
    check()
    wait(doc)
    assert (doc.UndoCount, doc.RedoCount, state(page, tmp_path)) == (count, 1, before)


def test_a_page_waits_while_another_command_could_take_its_changes_for_a_step(doc, page):
    edit(doc, lambda: api.attach(outside(doc), "h9"))
    count = doc.UndoCount
    FreeCAD.setActiveTransaction("Export")
    doc.undo()
    wait(doc)
    assert not doc.HasPendingTransaction
    FreeCAD.closeActiveTransaction()
    while doc.Name in freshness.undone:
        wait(doc)
    wait(doc)
    assert (doc.UndoCount, doc.RedoCount, api.check(doc).problems) == (count - 1, 1, ())


def test_what_was_set_aside_is_deleted_when_the_file_opens(doc, page, tmp_path):
    edit(doc, lambda: api.attach(outside(doc), "h9"))
    command(doc, "Undo")
    assert any(map(removal.is_set_aside, doc.Objects))
    doc.saveAs(str(tmp_path / "bush.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "bush.FCStd"))
    wait(doc)
    assert (any(map(removal.is_set_aside, doc.Objects)), doc.UndoCount) == (False, 0)


def test_save_as_of_a_linked_part_makes_no_step_and_keeps_its_label(doc, tmp_path):
    part = FreeCAD.newDocument("Ring")
    api.attach(round_face(solid(part, "Ring", tube(80, 50, 10)), 50), "H7")
    part.saveAs(str(tmp_path / "ring.FCStd"))
    doc.saveAs(str(tmp_path / "stage.FCStd"))
    FreeCAD.setActiveDocument(doc.Name)
    shown = link(doc, "Shown", part.Ring)
    api.treat_as_one_part(shown, False)
    (label,) = api.annotate(page_with(doc, [shown], END_ON)[0])
    edit(doc, lambda: store.update(label, X=-61.0, Y=47.0))
    steps = doc.UndoNames
    part.saveAs(str(tmp_path / "ring_b.FCStd"))
    wait(doc)
    assert (doc.UndoNames, doc.Part.PartElsewhere) == (steps, "ring_b.FCStd#Ring#")
    doc.save()
    for each in (doc, part):
        FreeCAD.closeDocument(each.Name)
    FreeCAD.openDocument(str(tmp_path / "ring_b.FCStd"))
    doc = FreeCAD.openDocument(str(tmp_path / "stage.FCStd"))
    wait(doc)
    (label,) = toleranced_dimensions(doc.Page)
    assert (label.X.Value, label.Y.Value, api.check(doc).problems) == (-61, 47, ())
