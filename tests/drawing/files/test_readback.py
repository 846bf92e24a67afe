# SPDX-License-Identifier: LGPL-2.1-or-later
"""An export is read back, and refused if a tolerance in it is not the model's."""

import subprocess

import FreeCAD
import pytest

from support.pages import END_ON, page_with, printed, stepped_shaft
from support.parts import flat_face, round_face, solid, tube
from tolerancewb import ToleranceError, api, watch
from tolerancewb.drawing.files import dxf, readback, texts
from tolerancewb.drawing.techdraw import pages, writing

RELEASE = tuple(map(int, FreeCAD.Version()[:2]))
PRINTED = [pytest.param(suffix, marks=pytest.mark.gui) for suffix in ("pdf", "svg")]
every_format = pytest.mark.parametrize("suffix", [*PRINTED, "dxf"])


@pytest.fixture
def sleeve(doc):
    """⌀52 g6 is -0.010/-0.029 in ISO 286-2: (page, size, dimension)."""
    part = solid(doc, "Sleeve", tube(52, 30, 25))
    size = api.attach(round_face(part, 52), "g6")
    page, _ = page_with(doc, [part], END_ON)
    return page, size, *api.annotate(page)


def assert_refused(page, folder, suffix, cause):
    earlier = folder / f"page.{suffix}"
    earlier.write_bytes(b"the earlier export")
    with pytest.raises(ToleranceError, match=cause):
        api.export_page(page, earlier)
    assert earlier.read_bytes() == b"the earlier export"


@every_format
def test_a_deviation_that_was_typed_over_is_refused(sleeve, tmp_path, suffix):
    page, _, dimension = sleeve
    dimension.FormatSpecUnderTolerance = "-0.092"
    assert_refused(page, tmp_path, suffix, f"{dimension.Label}: .*51.908 to 51.99")
    api.annotate(page)
    assert api.export_page(page, tmp_path / f"page.{suffix}").stat().st_size > 1000


@every_format
def test_a_page_that_has_not_followed_the_model_is_refused(sleeve, tmp_path, suffix):
    page, size, _ = sleeve
    table = api.add_fit_table(page)
    page.KeepUpdated = False
    size.Designation = "f7"
    assert_refused(page, tmp_path, suffix, f"(?s)it says g6.*{table.Label}")


@pytest.mark.parametrize("suffix", PRINTED)
def test_what_techdraw_prints_otherwise_than_it_is_stored_is_refused(doc, tmp_path, suffix):
    part = solid(doc, "Sleeve", tube(52, 30, 25))
    api.attach_distance(flat_face(part, 0), flat_face(part, 25), "25 +0.1/0")
    page, _ = page_with(doc, [part])
    (dimension,) = api.annotate(page)
    with watch.drawings_as_saved():
        dimension.Inverted = True  # it prints -25
        assert_refused(page, tmp_path, suffix, r"does not show 25 \+0.1 0")


@pytest.mark.skipif(RELEASE < (26, 3), reason="earlier releases keep a typed sign")
@pytest.mark.parametrize("suffix", PRINTED)
def test_lost_signs_are_refused_although_the_table_has_them(sleeve, tmp_path, monkeypatch, suffix):
    page, _, dimension = sleeve
    api.add_fit_table(page)
    monkeypatch.setattr(writing, "keep_signs", lambda _: None)
    dimension.OverTolerance = dimension.UnderTolerance = 0
    assert_refused(page, tmp_path, suffix, "does not show ⌀52 g6 -0.010 -0.029")


@pytest.mark.skipif(RELEASE != (1, 1), reason="only 1.1 prints small deviations in micrometres")
@pytest.mark.parametrize("suffix", PRINTED)
def test_numeric_deviations_that_print_in_micrometres_are_refused(sleeve, tmp_path, suffix):
    page, _, dimension = sleeve
    dimension.FormatSpecOverTolerance = dimension.FormatSpecUnderTolerance = "%+.3f"
    dimension.ArbitraryTolerances = False
    assert api.check(page.Document).passed
    assert_refused(page, tmp_path, suffix, "does not show ⌀52 g6 -0.01 -0.029")


def test_a_dxf_as_techdraw_writes_it_lacks_the_deviations(sleeve, tmp_path, monkeypatch):
    monkeypatch.setattr(dxf, "completed", lambda content, _: content)
    assert_refused(sleeve[0], tmp_path, "dxf", "does not show ⌀52 g6 -0.010 -0.029")


@every_format
@pytest.mark.parametrize("unprinted", ["dimension", "view", "off the sheet"])
def test_a_label_that_is_not_printed_is_not_missed(sleeve, tmp_path, suffix, unprinted):
    page, _, dimension = sleeve
    view = dimension.References2D[0][0]
    if unprinted == "off the sheet":
        view.X = -500
    else:
        (view if unprinted == "view" else dimension).Visibility = False
    assert api.export_page(page, tmp_path / f"page.{suffix}").exists()


@pytest.mark.parametrize(
    ("found", "is_right"),
    [
        (["⌀52 g6", "-0.010", "-0.029"], True),
        (["⌀", "52,0 g6", "−0,01", "−0,029", "Sheet 1"], True),
        (["⌀52 g6 (-0.010/-0.029) THRU"], True),
        (["⌀52 g6", " 0.010", " 0.029"], False),
        (["⌀52 g6", "\ufffd0.010", "-0.029"], False),
        (["⌀52 g6", "-0.029", "-0.010"], False),
        (["⌀52 g6", "-0.01", "-0.03"], False),
        (["⌀52 g6", "-10", "-29"], False),
        (["⌀52 G6", "-0.010", "-0.029"], False),
        (["⌀152 g6", "-0.010", "-0.029"], False),
        (["⌀52 g6", "-0.010", "8", "-0.029"], False),
        (["⌀52 g6"], False),
    ],
)
def test_values_count_and_their_spelling_does_not(sleeve, found, is_right):
    assert (not list(readback.misprints(sleeve[0], found, ".svg"))) == is_right


@pytest.mark.gui
def test_the_pdf_is_read_as_poppler_reads_it(doc, tmp_path):
    page, _ = page_with(doc, [stepped_shaft(doc)])
    api.annotate(page)
    pages.settle(doc)
    file = api.export_page(page, tmp_path / "shaft.pdf")
    poppler = subprocess.check_output(["pdftotext", "-raw", file, "-"], text=True)
    ours = [text.strip() for text in texts.in_pdf(file.read_bytes())]
    for wanted in ("+0.035", "+0.022", "-0.020", "-0.041", "-0.013", "-0.55"):
        assert (ours.count(wanted), poppler.count(wanted)) == (1, 1)
        assert wanted in printed(page, tmp_path)
