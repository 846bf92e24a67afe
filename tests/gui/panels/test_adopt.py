# SPDX-License-Identifier: LGPL-2.1-or-later
import FreeCADGui
import pytest

from support.dimensioning import HOLES, circle_at, draw, drilled
from support.gui import pump, refusals, run, select
from support.pages import END_ON, page_with
from support.parts import rod, solid
from tolerancewb import api
from tolerancewb.drawing.techdraw.pages import settle
from tolerancewb.gui.panels.base import Panel

pytestmark = pytest.mark.gui


def use_fit_tool(dimension, wanted):
    tool = pytest.importorskip("TechDrawTools.TaskHoleShaftFit")
    select((dimension, ""))
    task = tool.TaskHoleShaftFit(FreeCADGui.Selection.getSelectionEx())
    task.on_HoleShaftChanged(wanted.islower())
    task.form.cbField.setCurrentText(wanted)
    task.accept()


def test_adopt_without_a_drawing_says_what_to_select(doc):
    assert "Select one TechDraw page" in refusals(run("Adopt"))[0]


def test_the_panel_lists_misprints_first_and_one_undo_takes_all_back(doc):
    page, view = page_with(doc, [drilled(doc)], END_ON)
    draw(page, view, "Diameter", circle_at(view, *HOLES[0]), text="4× ⌀%.2w H7")
    wrong = draw(page, view, "Diameter", circle_at(view, 0, 0), text="⌀%.2w H7", deviations=(1, 0))
    panel = run("Adopt")
    assert "1 adopted, 1 left alone" in panel.summary.text()
    assert "+0.021/0" in panel.results.item(1).text()
    panel.results.itemClicked.emit(panel.results.item(1))
    assert FreeCADGui.Selection.getSelection() == [wrong]
    assert (len(api.check(doc).sizes), doc.HasPendingTransaction) == (4, False)
    doc.undo()
    pump()
    assert (Panel.current, len(api.check(doc).sizes)) == (None, 0)


def test_classes_from_techdraws_own_fit_tool_are_adopted(doc):
    page, view = page_with(doc, [drilled(doc)], END_ON)
    for centre, wanted in (((0, 0), "H7"), (HOLES[0], "F8"), (HOLES[1], "N7")):
        use_fit_tool(draw(page, view, "Diameter", circle_at(view, *centre)), wanted)
    settle(doc)
    result = api.adopt(page)
    assert (result.against_standard, result.unread) == ([], [])
    found = {(s.limits.upper, s.limits.lower) for s in api.check(doc).sizes}
    assert found == {(0.021, 0), (0.035, 0.013), (-0.004, -0.019)}  # ISO 286-2


def test_a_wrong_value_from_techdraws_own_fit_tool_is_reported(doc):
    page, view = page_with(doc, [solid(doc, "Disc", rod(300, 10))], END_ON, 0.5)
    use_fit_tool(draw(page, view, "Diameter", circle_at(view, 0, 0)), "n6")
    (finding,) = api.adopt(page).against_standard
    assert finding.message == "It prints +0.073/+0.041, but ⌀300 n6 is +0.066/+0.034"


def test_the_panel_names_what_it_does_not_use(doc):
    page, view = page_with(doc, [drilled(doc)], END_ON)
    draw(page, view, "Diameter", circle_at(view, *HOLES[0]), text="⌀%.2w M10 tap", label="Tapped")
    note = doc.addObject("TechDraw::DrawViewAnnotation", "Note")
    note.Text = ["All holes ±0.1"]
    page.addView(note)
    results = run("Adopt").results
    texts = [results.item(row).text() for row in range(results.count())]
    assert [text.partition("\n")[0] for text in texts] == ["Not read", "Note", "Not used", "Tapped"]
    assert "thread note" in texts[-1]
