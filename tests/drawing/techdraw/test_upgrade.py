# SPDX-License-Identifier: LGPL-2.1-or-later
"""Pages that were saved in format 1 print right as soon as they open, on any build."""

import importlib
import shutil
from itertools import pairwise

import FreeCAD
import numpy as np
import pytest

from support.kept import STORED
from support.overlap import UNITS_PER_MM, Print
from support.pages import page_with, printed, sectioned, sleeved
from support.parts import round_face, solid, tube
from tolerancewb import api, watch
from tolerancewb.drawing.files import texts
from tolerancewb.drawing.stored.dimensions import toleranced_dimensions
from tolerancewb.drawing.stored.pages import tables_on
from tolerancewb.drawing.stored.symbols import leaders_on
from tolerancewb.drawing.symbols.svg import paths_of
from tolerancewb.drawing.techdraw import pages

every_file = pytest.mark.parametrize(
    "file", sorted(STORED.glob("format-1/*.FCStd")), ids=lambda file: file.stem
)


def reopened(doc, folder):
    doc.saveCopy(str(folder / "saved.FCStd"))
    copy = FreeCAD.openDocument(str(folder / "saved.FCStd"))
    pages.settle(copy)
    return copy


def printed_by_techdraw(page, folder):
    page.ViewObject.show()
    pages.settle(page.Document)
    importlib.import_module("TechDrawGui").exportPageAsSvg(page, str(folder / "own.svg"))
    return [text.strip() for text in texts.in_svg((folder / "own.svg").read_bytes())]


@every_file
def test_a_kept_file_is_corrected_as_it_opens(file, doc, tmp_path):
    kept = FreeCAD.openDocument(str(shutil.copy(file, tmp_path)))
    drawn = kept.findObjects("TechDraw::DrawViewDimension")
    stacked = [each for each in drawn if each.ArbitraryTolerances]
    assert stacked
    for each in stacked:
        assert each.OverTolerance.Value == float(each.FormatSpecOverTolerance)
        assert each.UnderTolerance.Value == float(each.FormatSpecUnderTolerance)
    symbols_kept = kept.findObjects("TechDraw::DrawViewSymbol")
    assert any(hasattr(each, "LeaderOf") for each in symbols_kept)
    assert not any(each.LockPosition for each in symbols_kept)
    assert not any(set("−…") & set(each.Symbol) for each in symbols_kept)


@pytest.mark.gui
@every_file
def test_a_kept_file_prints_its_signs_and_has_its_leaders_in_place(file, doc, tmp_path):
    kept = FreeCAD.openDocument(str(shutil.copy(file, tmp_path)))
    for page in kept.findObjects("TechDraw::DrawPage"):
        found = printed_by_techdraw(page, tmp_path)
        for each in toleranced_dimensions(page):
            lines = each.FormatSpecOverTolerance.strip(), each.FormatSpecUnderTolerance.strip()
            assert not each.ArbitraryTolerances or lines in pairwise(found)
        sheet = Print(page, tmp_path)
        for leader in leaders_on(page):
            points = np.concatenate([points for points, _ in paths_of(leader)])
            own = points * (UNITS_PER_MM, -UNITS_PER_MM) + (0, sheet.size[1])
            gaps = np.linalg.norm(sheet.strokes.reshape(-1, 1, 2) - own, axis=2)
            assert gaps.min(axis=0).max() < 2.5, leader.Name


@pytest.mark.parametrize("follows", [True, False])
def test_signs_and_the_fraction_bar_are_corrected_on_any_page(doc, tmp_path, follows):
    ring, sleeve, _ = sleeved(doc)
    page, _ = page_with(doc, [sleeve])
    (size,) = (each for each in api.annotate(page) if "g6" in each.FormatSpec)
    table = api.add_fit_table(page)
    fit = next(each for each in api.annotate(sectioned(doc, [ring, sleeve])[0]) if each.InAssembly)
    api.set_style(fit, fit_style="stacked")
    with watch.drawings_as_saved():
        size.OverTolerance = size.UnderTolerance = 0
        fit.FormatSpecOverTolerance = "H\u03327\u0332"
        table.Symbol = table.Symbol.replace(">-", ">−").replace("osifont", "sans-serif")
        for each in doc.findObjects("TechDraw::DrawPage"):
            each.KeepUpdated = follows
        assert api.check(doc).passed
    copy = reopened(doc, tmp_path)
    size, fit = copy.getObject(size.Name), copy.getObject(fit.Name)
    assert (size.OverTolerance.Value, size.UnderTolerance.Value) == (-0.010, -0.029)
    assert fit.FormatSpecOverTolerance == "H7"
    (table,) = tables_on(copy.getObject(page.Name))
    assert ">-0.010<" in table.Symbol
    assert 'font-family="osifont"' in table.Symbol


@pytest.mark.gui
@pytest.mark.skipif(int(FreeCAD.Version()[0]) < 26, reason="earlier sections keep no label")
def test_a_section_that_repeats_its_caption_stops(doc, tmp_path):
    part = solid(doc, "Ring", tube(52, 30, 25))
    api.attach(round_face(part, 30), "H7")
    page, section = sectioned(doc, [part])
    api.annotate(page)
    section.Label, section.Caption, section.ViewObject.KeepLabel = "Ring A-A", "A-A", True
    assert "Ring A-A" in printed_by_techdraw(page, tmp_path)
    again = reopened(doc, tmp_path).getObject(page.Name)
    assert [text for text in printed(again, tmp_path) if "A-A" in text] == ["A-A"]


@pytest.mark.gui
def test_deviations_stand_apart_in_techdraws_own_export_of_a_page_opened_later(doc, tmp_path):
    part = solid(doc, "Ring", tube(52, 30, 25))
    api.attach(round_face(part, 52), "g6")
    page, _ = page_with(doc, [part])
    api.annotate(page)
    page.ViewObject.hide()
    again = reopened(doc, tmp_path).getObject(page.Name)
    printed_by_techdraw(again, tmp_path)
    words = {word.text: word for word in Print(again, tmp_path, tmp_path / "own.svg").words}
    upper, lower = words["-0.010"], words["-0.029"]
    pitch = abs(upper.corners.mean(axis=0) - lower.corners.mean(axis=0))[0] / UNITS_PER_MM
    assert pitch > 1.15 * upper.letter_mm
