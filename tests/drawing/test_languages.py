# SPDX-License-Identifier: LGPL-2.1-or-later
"""A page is written under its own convention, whoever opens it."""

import re

import FreeCAD
import Part
import pytest

from support.pages import END_ON, page_with
from support.parts import flat_face, rod, round_face, solid, tube
from tolerancewb import ToleranceError, api
from tolerancewb.drawing.objects import dimensions_on
from tolerancewb.drawing.sheets.arrangement import arrange_views
from tolerancewb.drawing.sheets.sight import Scene
from tolerancewb.drawing.sheets.viewpoints import plain_views
from tolerancewb.drawing.stored.pages import language_of, notes_on, tables_on, title_fields
from tolerancewb.drawing.symbols.svg import texts_of
from tolerancewb.drawing.techdraw.pages import settle
from tolerancewb.engine.convention import Convention, Projection
from tolerancewb.model.snapshot import ToleranceModel

ENGLISH = re.compile(r"\b(Size|Class|Upper|Lower|General|drawing|LOST|hole|shaft|Closing)\b")


def words_on(page):
    tables = (text for table in tables_on(page) for text in texts_of(table))
    notes = (line for note in notes_on(page) for line in note.Text)
    labels = (dimension.FormatSpec for dimension in dimensions_on(page))
    return " | ".join([*tables, *notes, *labels, *title_fields(page).values()])


@pytest.mark.parametrize(("typed", "code"), [("DE", "de"), ("zh_CN", "zh-CN")])
def test_a_new_drawing_keeps_its_language_in_its_file(doc, tmp_path, typed, code):
    ring, pin = solid(doc, "Ring", tube(40, 20, 10)), solid(doc, "Pin", rod(20, 30))
    api.attach(round_face(ring, 20), "+0.1/0")
    api.attach(round_face(pin, 20), "0/-0.1")
    api.attach(round_face(ring, 40), "h6")
    pages = api.make_drawing(doc, language=typed)
    api.add_chain_diagram(pages[0], api.add_chain(flat_face(pin, 0), flat_face(pin, 30), name="X"))
    names, before = [page.Name for page in pages], list(map(words_on, pages))
    assert [ENGLISH.findall(f"{page.Label} {words_on(page)}") for page in pages] == [[]] * 3
    doc.saveAs(str(tmp_path / "ring.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "ring.FCStd"))
    pages = list(map(doc.getObject, names))
    for page in pages:
        api.annotate(page)
    assert (list(map(words_on, pages)), set(map(language_of, pages))) == (before, {code})
    assert api.check(doc).problems == ()


def test_a_page_changes_its_language_and_changes_back(doc, tmp_path):
    ring = solid(doc, "Ring", tube(40, 20, 10))
    api.attach(round_face(ring, 20), "H7")
    api.attach(round_face(ring, 40), "h6")
    page, _ = page_with(doc, [ring], END_ON)
    plain = tmp_path / "plain.svg"  # without a field for it, the general note is a text
    plain.write_text('<svg xmlns="http://www.w3.org/2000/svg" width="297mm" height="210mm"/>')
    page.Template.Template, page.Template.EditableTexts = str(plain), {}
    api.annotate(page)
    ring.Shape = rod(40, 10)
    settle(doc)
    english = words_on(page)
    assert ENGLISH.findall(english) == ["General", "LOST"]
    api.annotate(page, language="de")
    assert ENGLISH.findall(words_on(page)) == []
    api.annotate(page, language="en")
    assert words_on(page) == english


def test_an_unknown_language_is_refused_before_anything_is_drawn(doc):
    api.attach(round_face(solid(doc, "Pin", rod(20, 30)), 20), "h6")
    before = len(doc.Objects)
    with pytest.raises(ToleranceError, match="no translation into 'tlh'"):
        api.make_drawing(doc, language="tlh")
    assert len(doc.Objects) == before


@pytest.mark.parametrize(
    ("projection", "side"), [(Projection.FIRST_ANGLE, -1), (Projection.THIRD_ANGLE, 1)]
)
def test_the_view_from_above_stands_where_the_projection_puts_it(doc, projection, side):
    """ISO 5456-2: below the main view in first angle, and above it in third."""
    solid(doc, "Block", Part.makeBox(60, 30, 20))
    scene = Scene(ToleranceModel(doc).instances)
    main, *others = arrange_views(
        scene, plain_views(scene), Convention(projection=projection)
    ).views
    cells = {tuple(round(n) for n in v.chosen.viewpoint.direction): v.cell for v in others}
    assert (main.cell, cells) == ((0, 0), {(0, 0, 1): (0, side), (-1, 0, 0): (-side, 0)})
