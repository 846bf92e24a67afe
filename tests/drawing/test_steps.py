# SPDX-License-Identifier: LGPL-2.1-or-later
"""Planning and laying out change nothing, and one placer on one map places every annotation."""

import ast
import dataclasses
from pathlib import Path

import FreeCAD
import pytest

from support.hole_patterns import holed_plate, holes_of
from support.pages import END_ON, SIDE
from support.parts import flat_face
from tolerancewb import api, drawing
from tolerancewb.drawing import annotation
from tolerancewb.drawing.layout import placer, sheet
from tolerancewb.drawing.layout.page import PageLayouter
from tolerancewb.drawing.objects import dimensions_on
from tolerancewb.drawing.stored.symbols import balloons_on, symbols_on
from tolerancewb.drawing.techdraw import pages

ROOT = Path(drawing.__file__).parent
READERS = "plan", "layout", "stored", "views", "labels", "symbols"
WRITING_CALLS = {
    *("addObject", "removeObject", "addView", "addProperty", "recompute", "touch", "purgeTouched"),
    *("add_hidden", "add_all_hidden", "note_hidden", "setattr"),
}


class Changes(list):
    def slotChangedObject(self, obj, name):
        self.append((obj.Name, name))

    def slotCreatedObject(self, obj):
        self.append(obj.Name)

    slotDeletedObject = slotRecomputedObject = slotCreatedObject

    def slotAppendDynamicProperty(self, obj, name):
        self.append(name)


def writes_in(path):
    """FreeCAD's properties start with a capital, and no attribute of this package does."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store):
            if node.attr[0].isupper() and node.attr != "ZMax":  # of a bounding box
                yield node.attr
        elif isinstance(node, ast.Call):
            name = ast.unparse(node.func)
            if name.rpartition(".")[2] in WRITING_CALLS or name == "store.update":
                yield name


def test_only_techdraw_writes_to_a_page():
    found = {path.relative_to(ROOT).as_posix(): set(writes_in(path)) for path in ROOT.rglob("*.py")}
    assert {"store.update", "Visibility"} <= found["techdraw/dimensions.py"]
    assert {n: calls for n, calls in found.items() if calls and not n.startswith("techdraw/")} == {
        "following.py": {"doc.recompute"}
    }
    for package in READERS:
        for path in (ROOT / package).glob("*.py"):
            assert "drawing.techdraw" not in path.read_text(encoding="utf-8"), path


@pytest.fixture
def page(doc):
    """A pattern with a frame, a datum, a roughness, a table that must grow, and balloons."""
    lid = holed_plate(doc)
    api.attach_datum(flat_face(lid, 0), "A")
    api.attach(holes_of(lid), "H13")
    api.attach_geometric(holes_of(lid), "position", "⌀0.2", "A")
    api.attach_roughness(flat_face(lid, 10), "Ra 1.6")
    api.attach_distance(flat_face(lid, 0), flat_face(lid, 10), "±0.1")
    made = pages.new_page(doc, "Sheet", size="A3")
    pages.add_view(made, [lid], *END_ON, (130, 200))
    pages.add_view(made, [lid], *SIDE, (320, 190))
    api.add_fit_table(made)
    return made


def test_planning_and_laying_out_leave_the_document_alone(page, monkeypatch):
    results = {}

    def watched(owner, name):
        step = getattr(owner, name)

        def run(*arguments, **options):
            changes = Changes()
            FreeCAD.addDocumentObserver(changes)
            try:
                results[name] = step(*arguments, **options)
            finally:
                FreeCAD.removeDocumentObserver(changes)
            results[name, "changes"] = [*results.get((name, "changes"), ()), *changes]
            return results[name]

        monkeypatch.setattr(owner, name, run)

    readers = "plan_note", "plan_dimensions", "plan_retirement", "plan_page", "arrange", "lay_out"
    for name in (*readers, "_write"):
        watched(PageLayouter if hasattr(PageLayouter, name) else annotation, name)
    api.add_balloons(page)
    dimensions_on(page)[0].X, symbols_on(page)[0].X, balloons_on(page)[0].X = 45, 280, 30
    api.annotate(page)
    assert [results[name, "changes"] for name in readers] == [[]] * len(readers)
    assert results["_write", "changes"]
    plan = results["plan_page"]
    for value in (plan, plan.dimensions[0], plan.symbols[0], plan.tables[0], plan.balloons[0]):
        with pytest.raises(dataclasses.FrozenInstanceError):
            value.text = ""


def test_one_placer_on_one_map_places_everything(page, monkeypatch):
    api.annotate(page)
    (table,) = (view for view in page.Views if hasattr(view, "InsetKind"))
    maps, placed = [], set()
    read, place = sheet.SheetMap.__init__, placer.Placer.place

    def reading(self, *arguments, **options):
        maps.append(self)
        read(self, *arguments, **options)

    def placing(self, items):
        placed.update(type(item).__name__ for item in items)
        return place(self, items)

    monkeypatch.setattr(sheet.SheetMap, "__init__", reading)
    monkeypatch.setattr(placer.Placer, "place", placing)
    page.addProperty("App::PropertyBool", "HasBalloons").HasBalloons = True
    table.InsetSize, table.Scale = FreeCAD.Vector(), 1.01
    annotation.update(page, annotation.ToleranceModel(page.Document), [], asked=False)
    assert placed == {"DistanceLabel", "FreeLabel", "SymbolWithLeader", "TableBox", "BalloonRing"}
    assert len(maps) == 1


def test_a_pattern_is_one_counted_dimension_with_one_frame(page):
    api.add_balloons(page)
    assert sorted(each.WrittenText[0] for each in dimensions_on(page)) == ["10 ±0.1", "4× ⌀6.6 H13"]
    assert [each.Count for each in symbols_on(page) if each.SignKind == "Frame"] == [4]
    assert sorted(each.Says for each in balloons_on(page)) == ["1", "2", "3", "4"]
    assert api.check(page.Document).problems == ()
