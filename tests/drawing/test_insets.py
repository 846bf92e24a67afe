# SPDX-License-Identifier: LGPL-2.1-or-later
import re
from xml.etree import ElementTree

import FreeCAD
import pytest
from PySide import QtCore

from support.pages import page_with
from support.parts import end_play, flat_face, rod, round_face, solid, tube
from tolerancewb import ToleranceError, api, chains, watch
from tolerancewb.drawing import annotation, insets
from tolerancewb.drawing.files.export import export_svg
from tolerancewb.drawing.stored.pages import further_sheets, tables_on
from tolerancewb.drawing.techdraw import figures, pages
from tolerancewb.engine.figures import Figure, Stroke
from tolerancewb.model.storage import store

SVG = "{http://www.w3.org/2000/svg}"


def texts(symbol):
    return [node.text for node in ElementTree.fromstring(symbol.Symbol).iter(f"{SVG}text")]


def problems(doc):
    return [f"{problem.object}: {problem.message}" for problem in api.check(doc).problems]


def typed(doc, count=2):
    links = [chains.link(f"Disc {n}", "2.5 ±0.1") for n in range(count)]
    return api.add_typed_chain(doc, chains.chain(links, name="Pack"))


def set_general(doc, letter):
    store.group_of(doc).GeneralTolerance = letter
    pages.settle(doc)


def sheet_with(doc, tmp_path, said):
    """A page of the user's own, whose title block has a field for the note unless it is None."""
    field = f'<text freecad:editable="Tolerances" x="200" y="190"><tspan>{said}</tspan></text>'
    path = tmp_path / "template.svg"
    path.write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="297mm" height="210mm" viewBox="0 0 297 210"'
        ' xmlns:freecad="http://www.freecadweb.org/wiki/index.php?title=Svg_Namespace">'
        f'<rect x="10" y="10" width="277" height="190"/>{"" if said is None else field}</svg>'
    )
    page = doc.addObject("TechDraw::DrawPage", "Page")
    page.Template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
    page.Template.Template = str(path)
    if said is not None:
        page.Template.EditableTexts = {"Tolerances": said}
    pages.add_view(page, [solid(doc, "Pin", rod(10, 20))], (0, 0, 1), (1, 0, 0), (60, 150))
    return page


def test_the_fit_table_gives_iso_286_and_follows_the_model(doc):
    sleeve = solid(doc, "Sleeve", tube(52, 30, 25))
    api.attach(round_face(sleeve, 52), "g6")
    bore = api.attach(round_face(sleeve, 30), "H7")
    api.attach_distance(flat_face(sleeve, 0), flat_face(sleeve, 25), "25 ±0.1")
    page, _ = page_with(doc, [sleeve], ((0, 0, 1), (1, 0, 0)))
    api.annotate(page)
    table = api.add_fit_table(page)
    assert texts(table)[6:] == [
        *("⌀30", "H7", "+0.021", "0", "30.021", "30.000"),
        *("⌀52", "g6", "-0.010", "-0.029", "51.990", "51.971"),
    ]
    table.X, table.Y = 70, 40
    bore.Designation = "F8"
    assert "Fit table on Sheet: No longer says" in "".join(problems(doc))
    pages.settle(doc)
    assert texts(table)[6:12] == ["⌀30", "F8", "+0.053", "+0.020", "30.053", "30.020"]
    assert api.add_fit_table(page) is table
    assert (table.X.Value, table.Y.Value, problems(doc)) == (70, 40, [])
    assert not hasattr(table, "Proxy")


def test_a_diagram_alone_on_a_page_follows_its_chain_until_that_is_deleted(doc):
    _, _, upper, lid = end_play(doc)
    chain = api.add_chain(flat_face(upper, 39.6), flat_face(lid, 40), 0, 2, "End play")
    diagram = api.add_chain_diagram(pages.new_page(doc, "Sheet"), chain)
    assert " ".join(texts(diagram)).count("(assumed)") == 3
    assert {"Worst case -0.3 ... 1.1", "FAILS"} <= set(texts(diagram))  # ±0.3, ±0.2 and ±0.2
    set_general(doc, "f")
    assert {"Worst case 0.05 ... 0.75", "Passes"} <= set(texts(diagram))
    doc.removeObject(lid.Name)
    pages.settle(doc)
    assert texts(diagram)[1].startswith("BROKEN")
    doc.removeObject(chain.Name)
    pages.settle(doc)
    assert texts(diagram) == ["End play", "LOST: this stack-up was deleted"]
    assert "Shows End play, which was deleted" in problems(doc)[0]


def test_a_stale_diagram_fails_the_check_and_is_corrected_on_opening(doc, tmp_path):
    chain, path = typed(doc), str(tmp_path / "pack.FCStd")
    name = api.add_chain_diagram(pages.new_page(doc, "Sheet"), chain).Name
    with watch.drawings_as_saved():
        chain.UseMaximum, chain.RequiredMaximum = True, 6
        doc.recompute()
        doc.saveAs(path)
        assert len(problems(doc)) == 1
    FreeCAD.closeDocument(doc.Name)
    opened = FreeCAD.openDocument(path)
    assert "Required at most 6 by worst case" in texts(opened.getObject(name))
    assert not problems(opened)


def test_the_decimal_sign_is_the_locales_and_no_reason_to_fail(doc):
    page, chain, before = pages.new_page(doc, "Sheet"), typed(doc), QtCore.QLocale()
    QtCore.QLocale.setDefault(QtCore.QLocale("de_DE"))
    try:
        diagram = api.add_chain_diagram(page, chain)
    finally:
        QtCore.QLocale.setDefault(before)
    assert "2,5 ±0,1" in texts(diagram)
    assert not problems(doc)


def test_adding_is_one_undo_step_and_a_refusal_leaves_nothing(doc):
    page, chain, long = pages.new_page(doc, "Sheet"), typed(doc), typed(doc, 60)
    before = doc.Objects
    for arguments, cause in (
        ((chain, chain), "not a TechDraw page"),
        ((page, None), "not a stack-up"),
        ((page, long), "larger sheet"),
    ):
        with pytest.raises(ToleranceError, match=cause):
            api.add_chain_diagram(*arguments)
    assert api.add_chain_diagram(page, chain) is api.add_chain_diagram(page, chain)
    assert len(doc.Objects) == len(before) + 1
    doc.undo()
    assert doc.Objects == before


def test_what_finds_no_room_goes_on_a_further_sheet_and_follows_there(doc):
    drum = solid(doc, "Drum", rod(230, 240, 30))
    disc = solid(doc, "Disc", tube(52, 30, 25))
    page, _ = page_with(doc, [drum, disc])
    chain = typed(doc)
    api.attach(round_face(disc, 52), "g6")
    before, notices = doc.Objects, []
    diagram = insets.add_chain_diagram(page, chain, notices)
    (sheet,) = further_sheets(page)
    assert [n.message for n in notices] == [
        "Sheet has no room for it, so it is on Sheet, continued"
    ]
    assert api.add_chain_diagram(page, chain) is diagram
    doc.undo()
    assert doc.Objects == before
    diagram, table = api.add_chain_diagram(page, chain), api.add_fit_table(page)
    (sheet,) = further_sheets(page)
    assert (tables_on(page), tables_on(sheet)) == ([], [diagram, table])
    api.annotate(page)
    assert "g6" in texts(table)
    assert not problems(doc)
    insets.remove(diagram)
    insets.remove(table)
    assert doc.findObjects("TechDraw::DrawPage") == [page]
    assert doc.findObjects("TechDraw::DrawSVGTemplate") == [page.Template]


@pytest.mark.parametrize(
    ("said", "written", "is_told"),
    [
        (" ", "ISO 2768-m", False),
        ("DIN ISO 2768 mK", "DIN ISO 2768 mK", False),
        ("DIN ISO 2768-1-fH", "DIN ISO 2768-1-mH", True),
        ("±0.1", "±0.1", True),
    ],
)
def test_the_note_respects_what_the_field_says(doc, tmp_path, said, written, is_told):
    page = sheet_with(doc, tmp_path, said)
    notices = annotation.annotate(page).notices
    assert page.Template.EditableTexts["Tolerances"] == written
    assert [said in notice.message for notice in notices] == [True] * is_told
    assert not problems(doc)


def test_the_note_follows_the_setting_unless_the_user_has_edited_it(doc, tmp_path):
    page = sheet_with(doc, tmp_path, " ")
    api.annotate(page)
    set_general(doc, "c")
    assert page.Template.EditableTexts == {"Tolerances": "ISO 2768-c"}
    page.Template.EditableTexts = {"Tolerances": "ISO 2768-f"}
    set_general(doc, "v")
    assert "says “ISO 2768-f”, but the model takes ISO 2768-v" in problems(doc)[0]
    page.Template.EditableTexts = {"Tolerances": "±0.1"}
    assert not problems(doc)
    _, _, upper, lid = end_play(doc)
    api.add_chain(flat_face(upper, 39.6), flat_face(lid, 40))
    assert "says “±0.1”" in problems(doc)[0]


def test_without_a_field_the_note_is_one_text(doc, tmp_path):
    page = sheet_with(doc, tmp_path, None)
    api.annotate(page)
    api.annotate(page)
    set_general(doc, "f")
    (note,) = doc.findObjects("TechDraw::DrawViewAnnotation")
    assert note.Text == ["General tolerances ISO 2768-f"]


@pytest.mark.gui
def test_a_symbol_prints_at_its_true_size_whatever_the_pages_scale(doc, tmp_path):
    page = pages.new_page(doc, "Sheet")
    page.Scale = 2
    figures.create(page, "Ruler", Figure(123.4, 56.7, (Stroke(((0, 0), (123.4, 56.7))),), ()))
    root = ElementTree.parse(export_svg(page, tmp_path / "page.svg")).getroot()
    group = next(g for g in root.iter(f"{SVG}g") if any("1234,567" in p.get("d", "") for p in g))
    across, _, _, down, _, _ = map(float, re.findall(r"[-\d.e]+", group.get("transform")[7:]))
    unit_mm = 297 / float(root.get("viewBox").split()[2])
    assert (1234 * across * unit_mm, 567 * down * unit_mm) == pytest.approx((123.4, 56.7), abs=0.15)
