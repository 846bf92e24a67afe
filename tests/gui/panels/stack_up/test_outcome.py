# SPDX-License-Identifier: LGPL-2.1-or-later
import re

import FreeCAD
import pytest

from support.chains import chain_of, span
from support.gui import (
    Button,
    choose,
    click,
    console_text,
    double_click,
    hit_enter,
    press,
    pump,
    refusals,
    run,
    type_into,
)
from support.parts import end_play, flat_face
from tolerancewb import api
from tolerancewb.example import build_example
from tolerancewb.gui.panels.base import Panel
from tolerancewb.gui.qt import QtWidgets

pytestmark = pytest.mark.gui

RESULT, LINK, DESIGN = range(3)


@pytest.fixture
def gap(doc):
    cup, lower, upper, lid = end_play(doc)
    api.attach_distance(flat_face(cup, 0), flat_face(cup, 40), "+0.1/0")
    api.attach_distance(flat_face(lower, 0), flat_face(lower, 25), "0/-0.1")
    return flat_face(upper, 39.6), flat_face(lid, 40)


def designations(doc):
    return {obj.Name: getattr(obj, "Designation", "") for obj in doc.Objects}


def typed_panel(*links):
    click(run("NewStackup").type_links)
    panel = Panel.current
    for sign, name, size in links:
        choose(panel.link_form.sign, sign)
        type_into(panel.link_form.name, name)
        type_into(panel.link_form.designation, size)
        hit_enter(panel.link_form.designation)
    return panel


def test_the_examples_end_play_passes_by_apply_alone_and_undo_restores_it():
    doc = build_example()
    doc.UndoMode = 1
    doc.Chain.RequiredMaximum = span(chain_of(doc))[1] - 0.02
    doc.recompute()
    doc.clearUndos()  # 26.3 keeps 20 steps
    before, steps = designations(doc), doc.UndoCount
    for answer in (Button.Cancel, Button.Ok):
        assert (designations(doc), doc.UndoCount, doc.Chain.Status) == (before, steps, "fail")
        panel = double_click(doc.Chain)
        assert panel.verdict.text().startswith("Fails")
        click(panel.suggestions.buttons[0])
        assert (panel.verdict.text(), panel.suggestions.isVisible()) == ("Passes", False)
        press(answer)
    assert (api.check(doc).passed, doc.UndoCount) == (True, steps + 1)
    doc.undo()
    assert (designations(doc), chain_of(doc)["status"]) == (before, "fail")
    FreeCAD.closeDocument(doc.Name)


def test_a_suggestion_names_the_chains_that_share_its_link(doc, gap):
    api.add_chain(*gap, name="Twin")
    panel = run("NewStackup", *gap)
    type_into(panel.required.minimum, "0.3")
    type_into(panel.required.maximum, "0.7")
    # 0.5 ± 0.2, of which the other two links take ±0.1
    assert panel.suggestions.texts[0].text() == "Upper at 14.6 ±0.1 (also in Twin) would pass"
    panel.tabs.setCurrentIndex(DESIGN)
    choose(panel.design.method, "Allocate equal tolerances")
    click(panel.design.apply)
    assert panel.verdict.text() == "Passes"
    press(Button.Ok)
    assert span(api.check(doc).to_dict()["chains"][1]) == pytest.approx((0.3, 0.7), abs=0.01)


def test_the_criterion_is_live_stored_and_checked_by_monte_carlo(doc, gap):
    panel = run("NewStackup", *gap)
    type_into(panel.required.maximum, "0.7")
    # 0.2 / (√0.045 / 3) = 2.828 σ, whose tail is erfc(2) / 2
    assert "Cpk 0.94, 2339 ppm outside" in panel.outcome.totals.text()
    assert ">0.7<" in panel.outcome.plot.svg("#000")
    click(panel.outcome.run)
    low, high = re.search(r"outside \(95 %: (.+) … (.+)\)", panel.outcome.sampled.text()).groups()
    assert 2100 < float(low) < 2339 < float(high) < 2600
    choose(panel.criterion.method, "Rejects")
    assert (panel.verdict.text(), panel.outcome.sampled.text()) == ("Passes", "")
    type_into(panel.required.maximum, "0.5")
    assert panel.verdict.text().startswith("Fails: 500000 ppm")
    type_into(panel.required.maximum, "0.7")
    type_into(panel.criterion.max_ppm, "few")
    assert "few" in refusals(panel)[0]
    assert panel.outcome.plot.result is None
    type_into(panel.criterion.max_ppm, "63,5")
    assert panel.verdict.text().startswith("Fails: 2339 ppm")
    press(Button.Ok)
    assert chain_of(doc)["criterion"] == "at most 63.5 ppm"
    assert "api.set_criterion(" in console_text()
    assert double_click(doc.Chain).criterion.max_ppm.text() == "63.5"


def test_distributions_are_stored_with_the_sizes(doc, gap):
    panel = run("NewStackup", *gap)
    panel.tabs.setCurrentIndex(LINK)
    choose(panel.details.link, "Upper")
    type_into(panel.details.cpk, "2")
    hit_enter(panel.details.cpk)
    assert "Statistical 0.3775 … 0.6225" in panel.outcome.totals.text()  # 0.5 ± √0.015
    choose(panel.details.link, "Lower")
    choose(panel.details.shape, "Measured")
    type_into(panel.details.measurements, "0.01 0.02")
    press(Button.Ok)
    assert "far from" in refusals(panel)[0]
    type_into(panel.details.measurements, "24,94; 24.95,24.96, 24.97")
    press(Button.Ok)
    found = {link.name: link.distribution for link in api.get_chain(doc.Chain).links}
    assert (found["Upper"].cpk, found["Lower"].measurements_mm) == (2, (24.94, 24.95, 24.96, 24.97))


def test_a_typed_chain_is_stored_edited_and_undone(doc):
    doc.UndoMode = 1
    panel = typed_panel(("+", "Bore", "20 +0.2/0"), ("−", "Gear", "19.8 0/-0.1"))
    type_into(panel.required.maximum, "0.45")
    press(Button.Ok)
    stored = doc.Tolerances.Group[0]
    assert (stored.ToleranceKind, span(chain_of(doc))) == ("TypedChain", (0.2, 0.5))
    click(double_click(stored).suggestions.buttons[0])
    press(Button.Ok)
    assert stored.Status == "pass"
    assert "NewStackup" in stored.ViewObject.Proxy.getIcon()
    doc.undo()
    assert span(chain_of(doc)) == (0.2, 0.5)
    panel = double_click(stored)
    panel.links.editItem(panel.links.topLevelItem(0), 1)
    editor = panel.links.findChild(QtWidgets.QLineEdit)
    type_into(editor, "H7")
    hit_enter(editor)
    assert "Worst case 0.200 … 0.321 mm" in panel.outcome.totals.text()


def test_a_file_is_imported_and_put_into_a_formula(doc, tmp_path, monkeypatch):
    path = tmp_path / "Centres.csv"
    monkeypatch.setattr(QtWidgets.QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
    panel = typed_panel(("+", "Old", "1 ±0.1"))
    click(panel.browse)
    assert "Cannot read" in refusals(panel)[0]
    assert panel.links.topLevelItemCount() == 1
    path.write_text("name;size;direction\nX;30 ±0,3;+\nY;40 ±0,4;+\n", encoding="utf-8")
    click(panel.browse)
    type_into(panel.formula, "Z")
    assert "Z" in refusals(panel)[0]
    assert panel.links.topLevelItemCount() == 2
    panel.formula.setText("sqrt(X^2 + Y^2)")
    press(Button.Ok)
    assert chain_of(doc)["name"] == "Centres"
    assert span(chain_of(doc)) == pytest.approx((49.5, 50.5), abs=1e-3)


def test_temperatures_are_shown_once_a_typed_link_has_its_expansion(doc):
    api.set_temperatures(doc, [120])
    panel = typed_panel(("+", "Bar", "100 ±0"))
    assert panel.verdict.text().startswith("Broken")
    panel.tabs.setCurrentIndex(LINK)
    pump()
    type_into(panel.details.expansion, "11,5")
    hit_enter(panel.details.expansion)
    assert "At 120 °C, worst case 100.115 … 100.115 mm" in panel.outcome.totals.text()
