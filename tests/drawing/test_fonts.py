# SPDX-License-Identifier: LGPL-2.1-or-later
"""Labels are measured in the running fonts, and use only what FreeCAD's own font has."""

import random
import subprocess
from pathlib import Path

import FreeCAD
import numpy as np
import pytest
from matplotlib.ft2font import FT2Font
from PySide import QtGui

from support import every_kind
from support.overlap import UNITS_PER_MM, Print
from support.pages import END_ON, page_with, printed, sectioned, sleeved, stepped_shaft
from support.parts import flat_face, rod, round_face, solid, tube
from tolerancewb import api, chains
from tolerancewb.cli.main import main
from tolerancewb.drawing import compat, fonts
from tolerancewb.drawing.files import texts
from tolerancewb.drawing.layout.lettering import caption_room
from tolerancewb.drawing.layout.shapes import shape_of
from tolerancewb.drawing.stored.pages import tables_on
from tolerancewb.drawing.symbols.svg import texts_of
from tolerancewb.drawing.techdraw import pages

FILE = Path(FreeCAD.getResourceDir(), "Mod/TechDraw/Resources/fonts/osifont-lgpl3fe.ttf")
LACKED_BY_SOME = set("→\u0332")
"""26.3's file has these, and earlier ones do not."""


def lacking(text):
    known = set(map(chr, FT2Font(str(FILE)).get_charmap())) - LACKED_BY_SOME
    return set(text) - known - {"\n"}


def test_every_substitute_is_in_the_font():
    generated = "−0.010 … 0.2 × 30° 5′ 7″ → “A” √2 H\u03327 ⌀ ± ⌲ Ⓜ Ⓔ ≥ µm"
    assert lacking(generated) >= set("−…′″")
    assert lacking(fonts.printable(generated)) == set()
    assert fonts.printable("−0.010 … 间隙") == "-0.010 ... 间隙"


def test_a_page_of_every_kind_has_only_characters_of_the_font(doc):
    every_kind.build(doc)
    links = [
        chains.link("Bore", "20 0/-0.1", expansion=12),
        chains.link("Pin", "19.9 -0.01/-0.2", "-", expansion=12),
    ]
    failing = chains.chain(links, minimum=0.1, maximum=0.2, name="Play")
    api.add_chain_diagram(doc.Page, api.add_typed_chain(doc, failing))
    for dimension in doc.findObjects("TechDraw::DrawViewDimension"):
        api.set_style(dimension, fit_style="stacked")
    found = [
        getattr(dimension, f"FormatSpec{field}")
        for dimension in doc.findObjects("TechDraw::DrawViewDimension")
        for field in ("", "OverTolerance", "UnderTolerance")
    ]
    for page in doc.findObjects("TechDraw::DrawPage"):
        found += [view.Caption for view in page.Views]
        for inset in tables_on(page):
            assert 'font-family="osifont"' in inset.Symbol
            found += [piece.partition(">")[2] for piece in inset.Symbol.split("<text")[1:]]
    assert {"H7", "g6"} <= set(found)
    assert "19.9 -0.01/-0.2" in "".join(found)
    assert lacking("".join(found)) == set("间隙") & set("".join(found))


def test_text_is_as_wide_and_as_high_as_freetype_has_it():
    font, chance = FT2Font(str(FILE)), random.Random(286)
    font.set_size(470, 72)
    for _ in range(40):
        text = "".join(chance.choices("0123456789+-±.⌀×HgpJSЖ/", k=chance.randint(1, 12)))
        glyphs = [font.load_char(ord(letter)) for letter in text]
        top = max(glyph.horiBearingY for glyph in glyphs) / 64
        bottom = min(glyph.horiBearingY - glyph.height for glyph in glyphs) / 64
        found = fonts.extent(text, "osifont", 470)
        width = sum(glyph.linearHoriAdvance for glyph in glyphs) / 65536
        assert found.width == pytest.approx(width, rel=0.03), text
        assert (found.ink_top, found.ink_height) == pytest.approx((top, top - bottom), abs=3), text


@pytest.mark.gui
def test_the_font_of_dimensions_is_installed(doc):
    page_with(doc, [solid(doc, "Bar", rod(20, 80))])
    for family, _ in map(compat.dimension_font, (False, True)):
        assert QtGui.QFontInfo(QtGui.QFont(family)).family() == family


@pytest.fixture(params=[0.5, 0.8])
def share(request):
    compat.set_deviation_share(request.param)
    yield
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Dimensions").RemFloat(
        "TolSizeAdjust"
    )


@pytest.mark.gui
@pytest.mark.parametrize(("font", "size"), [("", 0), ("osifont", 5), ("DejaVu Sans", 3.5)])
def test_a_dimension_prints_its_line_and_its_text_where_they_are_expected(
    doc, tmp_path, share, font, size
):
    page, _ = page_with(doc, [stepped_shaft(doc)])
    drawn = api.annotate(page)
    for dimension in drawn if font else ():
        dimension.ViewObject.Font, dimension.ViewObject.Fontsize = font, size
    api.annotate(page)
    sheet = Print(page, tmp_path)

    def on_paper(points):
        return (points[..., 0] + 1j * (sheet.size[1] - points[..., 1])) / UNITS_PER_MM

    for dimension in drawn:
        place = shape_of(dimension).as_placed()
        ends = (on_paper(sheet.strokes) - place.lines[0][0]) / place.direction
        along = ends[(abs(ends[:, 0] - ends[:, 1]).real > 5) & (np.ptp(ends.imag, axis=1) < 0.01)]
        assert abs(along.imag).min() < 0.15, dimension.FormatSpec
        words = [(on_paper(w.corners) - place.centre) / place.direction for w in sheet.words]
        width, height = place.size
        own = [
            w for w in words if abs(w.mean().real) < width / 2 > 0 < height / 2 - abs(w.mean().imag)
        ]
        corners = np.concatenate(own)
        assert len(own) >= 1 + 2 * dimension.ArbitraryTolerances, dimension.FormatSpec
        assert 0.1 < height / 2 - corners.imag.max() < 0.8, dimension.FormatSpec
        assert 0 < width - np.ptp(corners.real) < 3, dimension.FormatSpec


@pytest.mark.gui
def test_a_diameter_that_is_added_to_an_open_page_lies_on_its_circle(doc, tmp_path):
    part = solid(doc, "Sleeve", tube(52, 30, 25))
    api.attach(round_face(part, 52), "g6")
    page, view = page_with(doc, [part], END_ON)
    page.ViewObject.show()
    api.annotate(page)
    sheet = Print(page, tmp_path)
    ends = sheet.strokes / UNITS_PER_MM - (view.X.Value, 210 - view.Y.Value)
    ((start, stop),) = [
        run for run in ends if np.hypot(*(run[1] - run[0])) > 52 > abs(run).min() > 3
    ]
    assert abs(start[0] * stop[1] - start[1] * stop[0]) / np.hypot(*(stop - start)) < 0.1
    assert start @ stop < 0


@pytest.mark.gui
def test_stacked_deviations_stand_apart(doc, tmp_path, share):
    part = solid(doc, "Sleeve", tube(52, 30, 25))
    api.attach_distance(flat_face(part, 0), flat_face(part, 25), "25 -0.010/-0.029")
    _, (page, _) = page_with(doc, [part]), page_with(doc, [part])  # any page, not only the first
    api.annotate(page)
    words = {word.text: word for word in Print(page, tmp_path).words}
    upper, lower = words["-0.010"], words["-0.029"]
    gap_mm = (lower.corners[:, 1].min() - upper.corners[:, 1].max()) / UNITS_PER_MM
    assert 0.15 < gap_mm / upper.letter_mm < 1


@pytest.mark.gui
@pytest.mark.parametrize("caption", ["Cap", "\n\nCap", "Cap\nCup"])
def test_a_caption_prints_where_it_is_expected(doc, tmp_path, caption):
    page, view = page_with(doc, [solid(doc, "Bar", rod(20, 80))])
    view.Caption = caption
    pages.settle(doc)
    sheet, room = Print(page, tmp_path), caption_room(caption)
    corners = np.concatenate([word.corners for word in sheet.words]) / UNITS_PER_MM
    below = corners[:, 1] - (210 - view.Y.Value + 10)
    assert (below.min(), below.max()) == pytest.approx((room.top, room.bottom), abs=0.4)
    assert np.ptp(corners[:, 0]) == pytest.approx(room.width, abs=1.5)


@pytest.mark.gui
def test_a_section_prints_its_caption_once(doc, tmp_path):
    page, section = sectioned(doc, sleeved(doc))
    section.Label = section.Caption = "Housing A-A"
    api.annotate(page)
    assert printed(page, tmp_path).count("Housing A-A") == 1


@pytest.mark.gui
def test_a_page_prints_whole_on_a_machine_without_fonts(doc, tmp_path, monkeypatch):
    part = solid(doc, "Sleeve", tube(52, 30, 25))
    api.attach(round_face(part, 52), "g6")
    api.attach_exact(flat_face(part, 0), flat_face(part, 25))
    page, _ = page_with(doc, [part])
    api.annotate(page)
    table = api.add_fit_table(page)
    assert {"-0.010", "-0.029"} <= set(texts_of(table))
    links = [chains.link("Bore", "20 0/-0.1"), chains.link("Pin", "19.7 0/-0.1", "-")]
    api.add_chain_diagram(page, api.add_typed_chain(doc, chains.chain(links, name="Play")))
    doc.saveCopy(str(tmp_path / "model.FCStd"))
    (tmp_path / "fonts.conf").write_text(
        f"<fontconfig><cachedir>{tmp_path}</cachedir></fontconfig>"
    )
    monkeypatch.setenv("FONTCONFIG_FILE", str(tmp_path / "fonts.conf"))
    monkeypatch.chdir(tmp_path)
    assert main(["annotate", "model.FCStd", "--output", "copy.FCStd", "--pdf", "page.pdf"]) == 0
    monkeypatch.undo()
    used = subprocess.check_output(["pdffonts", tmp_path / "page.pdf"], text=True)
    assert all("osifont" in line for line in used.splitlines()[2:])
    found = texts.in_pdf((tmp_path / "page.pdf").read_bytes())
    assert {"-0.010", "-0.029"} <= set(found)
    assert "\ufffd" not in "".join(found)
