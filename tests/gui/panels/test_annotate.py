# SPDX-License-Identifier: LGPL-2.1-or-later
import FreeCAD
import pytest

from support.gui import Button, choose, click, console_text, press, run
from support.overlap import Print
from support.pages import SIDE, page_with
from support.parts import round_face, solid, tube
from tolerancewb import api, chains
from tolerancewb.drawing import compat
from tolerancewb.drawing.labels import styles
from tolerancewb.drawing.stored.pages import tables_on
from tolerancewb.drawing.stored.symbols import balloons_on
from tolerancewb.gui.panels.base import Panel

pytestmark = pytest.mark.gui


@pytest.fixture
def sleeve(doc):
    part = solid(doc, "Sleeve", tube(52, 30, 25))
    api.attach(round_face(part, 52), "g6")
    api.attach(round_face(part, 30), "H7")
    api.add_typed_chain(doc, chains.chain([chains.link("Disc", "2 ±0.1")], name="Pack & shim"))
    yield part
    for key in ("AnnotationStyle", "AnnotationFitStyle"):
        FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Tolerance").RemString(key)


def fill_in():
    panel = run("Annotate")
    choose(panel.style, "Limits of size")
    for box in (panel.fit_table, *panel.chains.values()):
        click(box)
    return panel


def test_cancel_leaves_nothing_and_ok_is_one_step(doc, sleeve):
    page, _ = page_with(doc, [sleeve], SIDE)
    before, steps, style = doc.Objects, doc.UndoCount, styles.preferred_style()
    fill_in()
    press(Button.Cancel)
    assert (doc.Objects, doc.UndoCount, styles.preferred_style()) == (before, steps, style)
    fill_in()
    press(Button.Ok)
    assert Panel.current.summary.text() == "Annotations on Sheet: 1"
    assert "30 H7" in Panel.current.unshown.text()
    assert [inset.InsetKind for inset in tables_on(page)] == ["FitTable", "ChainDiagram"]
    assert (doc.UndoCount, styles.preferred_style()) == (steps + 1, styles.Style.LIMITS)
    click(run("Annotate").fit_table)
    press(Button.Ok)
    assert [inset.InsetKind for inset in tables_on(page)] == ["ChainDiagram"]


def test_a_box_switches_the_balloons(doc, sleeve):
    page, _ = page_with(doc, [sleeve], SIDE)
    for numbers in (["1"], []):
        click(run("Annotate").balloons)
        press(Button.Ok)
        assert [balloon.Says for balloon in balloons_on(page)] == numbers


def test_it_shows_notices(doc, sleeve):
    page, _ = page_with(doc, [sleeve], SIDE)
    note = doc.addObject("TechDraw::DrawViewAnnotation", "Note")
    note.Text = ["ISO 2768-c"]
    page.addView(note)
    run("Annotate")
    press(Button.Ok)
    assert "says “ISO 2768-c”" in Panel.current.notices.text()


def test_without_a_page_it_makes_one(doc, sleeve):
    assert "no page yet" in fill_in().plan.text()
    press(Button.Ok)
    (page,) = doc.findObjects("TechDraw::DrawPage")
    assert Panel.current.summary.text() == f"Annotations on {page.Label}: 2"
    assert len(tables_on(page)) == 2


def test_small_deviations_are_enlarged_only_on_request(doc, sleeve, tmp_path):
    def deviation_mm():
        words = Print(page, tmp_path).words
        return next(word.letter_mm for word in words if word.text.endswith("029"))

    page, _ = page_with(doc, [sleeve], SIDE)
    run("Annotate")
    press(Button.Ok)
    assert compat.deviation_share() == 0.5
    small = deviation_mm()
    try:
        panel = run("Annotate")
        assert "too small" in panel.small_print.text()
        click(panel.enlarge)
        assert compat.deviation_share() == 0.8
        press(Button.Cancel)
        assert deviation_mm() == pytest.approx(small * 0.8 / 0.5, rel=0.1)
        assert run("Annotate").enlarge.isHidden()
    finally:
        settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Dimensions")
        settings.RemFloat("TolSizeAdjust")


def test_a_page_gets_the_chosen_language_and_offers_it_again(doc, sleeve):
    page, _ = page_with(doc, [sleeve], SIDE)
    panel = run("Annotate")
    assert panel.language.currentText() == "English"
    choose(panel.language, "Deutsch")
    press(Button.Ok)
    assert page.DrawingLanguage == "de"
    assert "language='de')" in console_text()
    assert run("Annotate").language.currentText() == "Deutsch"
