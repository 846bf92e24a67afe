# SPDX-License-Identifier: LGPL-2.1-or-later
import Part
import pytest
from FreeCAD import Vector

from support.chains import chain_of, declare, span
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
    selection,
    type_into,
)
from support.parts import end_play, flat_face, rod, round_face, solid, tube
from tolerancewb import api
from tolerancewb.gui.panels.base import Panel
from tolerancewb.gui.qt import QtWidgets

pytestmark = pytest.mark.gui


@pytest.fixture
def gap(doc):
    cup, lower, upper, lid = end_play(doc)
    api.attach_distance(flat_face(cup, 0), flat_face(cup, 40), "+0.1/0")
    api.attach_distance(flat_face(lower, 0), flat_face(lower, 25), "0/-0.1")
    return flat_face(upper, 39.6), flat_face(lid, 40)


def test_links_shares_totals_and_verdict(doc, gap):
    panel = run("NewStackup", *gap)
    rows = map(panel.links.topLevelItem, range(panel.links.topLevelItemCount()))
    assert {(r.text(0), r.text(1), panel.links.itemWidget(r, 2).value()) for r in rows} == {
        ("− Upper", "14.6 ±0.2 assumed", 89),
        ("− Lower", "25 0/-0.1", 6),
        ("+ Cup", "40 +0.1/0", 6),
    }
    # 0.5 ± (0.2 + 0.05 + 0.05), and 0.5 ± √0.045
    assert "Worst case 0.200 … 0.800 mm\nRSS 0.2879 … 0.7121 mm" in panel.outcome.totals.text()
    type_into(panel.required.maximum, "0.6")
    assert panel.verdict.text() == "Fails: Worst case 0.8 is above the required 0.6"
    name = """<b>Ann's "play" {0} \\"""
    type_into(panel.name, name)
    press(Button.Ok)
    assert (doc.Chain.Label, doc.Chain.Status) == (name, "fail")


def test_editing_keeps_the_object_and_its_direction(doc, gap):
    chain = api.add_chain(*gap, maximum=0.6, name="End play")
    chain.Reversed = True
    panel = double_click(chain)
    assert "Nominal -0.400 mm" in panel.outcome.totals.text()
    type_into(panel.required.maximum, "")
    type_into(panel.required.minimum, "-0.8")
    press(Button.Ok)
    (result,) = api.check(doc).chains
    assert (result.name, str(result.requirement), chain.Reversed) == (
        "End play",
        "at least -0.8",
        True,
    )


def row(table, text):
    rows = map(table.topLevelItem, range(table.topLevelItemCount()))
    return next(item for item in rows if text in item.text(0))


def click_in_row(table, text):
    click(table.itemWidget(row(table, text), table.columnCount() - 1))


def type_in_row(panel, text, designation):
    panel.links.editItem(row(panel.links, text), 1)
    editor = panel.links.findChild(QtWidgets.QLineEdit)
    type_into(editor, designation)
    hit_enter(editor)


def names(doc):
    return [obj.Name for obj in doc.Objects]


def test_a_row_highlights_its_faces_and_they_are_not_picks(doc, gap):
    panel = run("NewStackup", *gap)
    panel.links.setCurrentItem(row(panel.links, "Cup"))
    assert selection() == {flat_face(doc.Cup, 0), flat_face(doc.Cup, 40)}
    assert tuple(field.face() for field in panel.fields) == gap
    press(Button.Cancel)
    assert not selection()


@pytest.mark.parametrize("undo_mode", [0, 1])
def test_cancel_leaves_nothing(doc, gap, undo_mode):
    doc.UndoMode = undo_mode
    before = names(doc), doc.UndoCount, doc.Distance.Designation
    panel = run("NewStackup", *gap)
    click_in_row(panel.links, "Upper")
    type_in_row(panel, "Cup", "±0.01")
    assert row(panel.links, "Upper").text(1) == "14.6 ±0.2"
    assert "0.190 … 0.710" in panel.outcome.totals.text()
    press(Button.Cancel)
    assert (names(doc), doc.UndoCount, doc.Distance.Designation) == before


def test_a_recompute_drops_declarations_and_says_so(doc, gap):
    panel = run("NewStackup", *gap)
    click_in_row(panel.links, "Upper")
    assert "OK also stores 14.6 ±0.2 (Upper)" in panel.notes.text()
    doc.Upper.touch()
    doc.recompute()
    assert row(panel.links, "Upper").text(1) == "14.6 ±0.2 assumed"
    assert "dropped" in panel.notes.text()


def test_typed_and_added_links_are_one_undo_step_and_are_recorded(doc, gap):
    before, steps = names(doc), doc.UndoCount
    panel = run("NewStackup", *gap)
    type_in_row(panel, "Upper", "15 ±0.1")
    assert "14.6" in refusals(panel)[0]
    type_in_row(panel, "Upper", "±0.05")
    for name in ("Paint", "Foil", "Cup"):
        type_into(panel.link_form.name, name)
        type_into(panel.link_form.designation, "±0.01")
        hit_enter(panel.link_form.designation)
    assert refusals(panel) == ["The stack-up has a link named Cup already"]
    click_in_row(panel.links, "Foil")
    type_in_row(panel, "Paint", "±0.02")
    press(Button.Ok)
    assert (span(chain_of(doc)), doc.UndoCount) == ((0.33, 0.67), steps + 1)
    assert "api.attach_distance(" in console_text()
    assert "'Paint', '0 ±0.02', '1')" in console_text()
    click_in_row(double_click(doc.Chain).links, "Paint")
    press(Button.Ok)
    assert span(chain_of(doc)) == (0.35, 0.65)
    doc.undo()
    doc.undo()
    assert names(doc) == before


def test_a_rival_is_pinned_and_a_lost_pin_is_taken_off(doc):
    def block(name, x, z, length, height):
        return solid(doc, name, Part.makeBox(length, 10, height, Vector(x, 0, z)))

    base, beam = block("Base", 0, -5, 100, 5), block("Beam", 0, 20, 100, 5)
    declare(block("Left", 0, 0, 10, 20), 0, 20, "±0.01")
    block("Right", 90, 0, 10, 20)
    panel = run("NewStackup", flat_face(base, 0), flat_face(beam, 20))
    assert row(panel.paths, "Right").text(1) == "19.800 … 20.200 mm"
    click_in_row(panel.paths, "Right")
    press(Button.Ok)
    assert span(chain_of(doc)) == (19.8, 20.2)
    assert "getObject('Chain'), 0)" in console_text()
    doc.removeObject("Right")
    doc.recompute()
    panel = double_click(doc.Chain)
    assert "Right, which is gone" in refusals(panel)[0]
    click_in_row(panel.paths, "pinned")
    press(Button.Ok)
    assert span(chain_of(doc)) == (19.99, 20.01)


def test_the_offered_contact_closes_the_chain_and_has_an_editor(doc):
    _, lower, upper, lid = end_play(doc)
    lower.Shape = tube(48, 20, 24.95, 0.05)
    doc.recompute()
    before = names(doc)
    for answer in (Button.Cancel, Button.Ok):
        assert names(doc) == before
        panel = run("NewStackup", flat_face(upper, 39.6), flat_face(lid, 40))
        assert "has no contact with Lid" in refusals(panel)[0]
        click(panel.close_gap)
        type_in_row(panel, "Closed gap", "±0.01")
        press(answer)
    assert span(chain_of(doc)) == (-0.31, 1.11)
    type_into(double_click(doc.Contact).designation, "±0.02")
    press(Button.Ok)
    assert span(chain_of(doc)) == (-0.32, 1.12)


def test_round_faces_offer_axis_or_surface_and_a_direction(doc):
    plate = Part.makeBox(80, 80, 5).cut(rod(10, 5, 0, 20, 20)).cut(rod(8, 5, 0, 50, 60))
    plate = solid(doc, "Plate", plate)
    panel = run("NewStackup", round_face(plate, 10), round_face(plate, 8))
    assert "Nominal 50.000 mm" in panel.outcome.totals.text()
    choose(panel.options.direction, "Y")
    assert "Nominal 40.000 mm" in panel.outcome.totals.text()
    choose(panel.options.direction, "Z")
    assert "not both square" in refusals(panel)[0]
    choose(panel.options.direction, "Automatic")
    choose(panel.options.measure, "Surface")
    click_in_row(panel.links, "⌀10")
    press(Button.Ok)
    assert chain_of(doc)["nominal"] == 41
    assert double_click(doc.Chain).options.measure.currentText() == "Surface"


def test_the_float_of_a_fit_is_typed_as_a_fit(doc):
    ring, pin = solid(doc, "Ring", tube(40, 20, 10)), solid(doc, "Pin", rod(20, 30))
    panel = run("NewStackup", round_face(ring, 40), round_face(pin, 20))
    choose(panel.options.measure, "Axis")
    type_in_row(panel, "Float", "H7/g6")
    press(Button.Ok)
    pump()
    assert Panel.current is None
    assert span(chain_of(doc)) == (-0.0205, 0.0205)  # half of 21 + 20 µm


def test_an_import_offers_the_sheets_and_the_unit(doc, tmp_path):
    book = pytest.importorskip("openpyxl").Workbook()
    for title, size in (("Old", 1), ("New", 2)):
        sheet = book.create_sheet(title)
        sheet.append(["name", "nominal", "upper", "lower", "direction"])
        sheet.append(["A", size, 0.01, 0, "+"])
    book.save(tmp_path / "links.xlsx")
    click(run("NewStackup").type_links)
    panel = Panel.current
    panel.load(str(tmp_path / "links.xlsx"))
    assert "several sheets" in refusals(panel)[0]
    choose(panel.sheet, "New")
    assert "Worst case 2.000 … 2.010 mm" in panel.outcome.totals.text()
    choose(panel.unit, "in")
    assert "Worst case 50.800 … 51.054 mm" in panel.outcome.totals.text()
