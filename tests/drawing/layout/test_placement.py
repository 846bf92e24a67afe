# SPDX-License-Identifier: LGPL-2.1-or-later
"""Where labels go. Overlaps are measured on the exported page."""

import random
from itertools import accumulate, pairwise

import FreeCAD
import pytest

from support.overlap import Print
from support.pages import SIDE, page_with, stepped_shaft
from support.parts import flat_face, rod, round_face, solid
from support.plates import crowded_housing, crowded_plate
from tolerancewb import api
from tolerancewb.drawing.annotation import annotate
from tolerancewb.drawing.layout.shapes import shape_of
from tolerancewb.drawing.objects import position_on_page
from tolerancewb.drawing.techdraw import pages


def positions(dimensions):
    return {d.Name: (d.X.Value, d.Y.Value) for d in dimensions}


def note(page, text, x, y):
    obj = page.Document.addObject("TechDraw::DrawViewAnnotation", "Note")
    obj.Text = [text]
    page.addView(obj)
    obj.X, obj.Y = x, y
    return obj


def measured_rod(doc):
    bar = solid(doc, "Bar", rod(20, 80))
    api.attach_distance(flat_face(bar, 0), flat_face(bar, 80), "80 ±0.1")
    return bar


@pytest.mark.gui
def test_each_kind_of_overlap_is_detected(doc, tmp_path):
    page, _ = page_with(doc, [solid(doc, "Bar", rod(20, 80))])
    places = {
        "clear": (60, 170),
        "one": (220, 170),
        "other": (224, 171),
        "edge": (150, 140),
        "block": (215, 32),
        "frame": (287, 120),
        "i": (4, 60),
    }
    for text, at in places.items():
        note(page, text, *at)
    found = Print(page, tmp_path).overlaps()

    def about(text):
        return " ".join(line for line in found if f"'{text}'" in line)

    assert not about("clear")
    assert "overlaps" in about("one")
    assert "'other'" in about("one")
    assert "lies on a line" in about("edge")
    for text in ("block", "frame", "i"):
        assert "title block, the frame or beyond" in about(text)


@pytest.fixture
def large_deviations():
    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Dimensions")
    settings.SetFloat("TolSizeAdjust", 0.8)
    yield
    settings.RemFloat("TolSizeAdjust")


@pytest.mark.gui
@pytest.mark.usefixtures("large_deviations")
def test_crowded_plate(doc, tmp_path):
    page, _ = crowded_plate(doc, 4, 3, 3)
    outcome = annotate(page)
    assert (len(outcome.annotations), outcome.notices) == (18, [])
    printed = Print(page, tmp_path)
    assert printed.overlaps(hatching=True) == []
    assert min(word.letter_mm for word in printed.words) >= 2.5


@pytest.mark.gui
def test_crowded_housing_has_no_overlap_and_no_diameter_stands_in_another_bore(doc, tmp_path):
    page = crowded_housing(doc)
    outcome = annotate(page)
    assert (len(outcome.annotations), outcome.notices) == (50, [])
    assert Print(page, tmp_path).overlaps() == []
    across = [
        d
        for d in outcome.annotations
        if d.References2D[0][0] is doc.Section and "⌀" in d.FormatSpec
    ]
    assert len(across) == 15
    for dimension in across:  # the section is 320 by 60, and its bores are 62 apart
        axis = sum(point.x for point in dimension.getLinearPoints()) / 2
        x, y = dimension.X.Value, dimension.Y.Value
        assert abs(x) > 160 or abs(y) > 30 or abs(x - axis) < 62 - 20


@pytest.mark.gui
@pytest.mark.parametrize("seed", [0, 6, 10, 16, 20, 534, 610])
def test_random_shaft(doc, tmp_path, seed):
    """Some labels barely fit between the large arrowheads of 0.20; 1.1 would snap others aside."""
    rng = random.Random(seed)
    diameters = rng.sample(range(12, 60), rng.randint(4, 8))
    levels = list(accumulate((rng.randint(6, 30) for _ in diameters), initial=0))
    steps = [rod(d, b - a, a) for d, (a, b) in zip(diameters, pairwise(levels), strict=True)]
    shaft = solid(doc, "Shaft", steps[0].fuse(steps[1:]).removeSplitter())
    for diameter in diameters:
        api.attach(round_face(shaft, diameter), rng.choice(["p6", "g6", "js6", "h9"]))
    for a, b in {tuple(sorted(rng.sample(levels, 2))) for _ in range(4)}:
        deviations = rng.choice(["±0.1", "+0.2/0", "0/-0.05"])
        api.attach_distance(flat_face(shaft, a), flat_face(shaft, b), f"{b - a} {deviations}")
    page, _ = page_with(doc, [shaft])
    outcome = annotate(page)
    assert (outcome.notices, outcome.unshown) == ([], [])
    assert Print(page, tmp_path).overlaps() == []


@pytest.mark.gui
def test_text_that_barely_fits_does_not_turn_the_arrows_unforeseen(doc, tmp_path):
    page, _ = page_with(doc, [measured_rod(doc)])
    (dimension,) = api.annotate(page)
    view, width = dimension.References2D[0][0], shape_of(dimension).text.width
    for spare in (0.6, 1.3):
        view.Scale = (width + 2 * spare) / 80
        api.annotate(page)
        ((start, end),) = shape_of(dimension).as_placed().lines
        strokes = Print(page, tmp_path).strokes / 10
        drawn = strokes[abs(210 - strokes[:, 0, 1] - start.imag) < 1][..., 0]
        assert start.real - 1.5 < drawn.min() < drawn.max() < end.real + 1.5


@pytest.mark.gui
def test_labels_avoid_what_the_user_has_drawn(doc, tmp_path):
    page, view = page_with(doc, [stepped_shaft(doc)])
    view.Caption = "Shaft"
    first, second, *_ = (position_on_page(d) for d in api.annotate(page))
    note(page, "Hard", first.x, 165)
    balloon = doc.addObject("TechDraw::DrawViewBalloon", "Balloon")
    balloon.SourceView, balloon.Text, balloon.ShapeScale = view, "12", 1.3
    page.addView(balloon)
    balloon.X, balloon.Y, balloon.OriginX, balloon.OriginY = second.x - 150, -33, -30, -15
    outcome = annotate(page)
    assert outcome.notices == []
    found = Print(page, tmp_path).overlaps()
    for dimension in outcome.annotations:
        dimension.Visibility = False
    # In a font with tall lines, the user's balloon points across the user's caption.
    assert found == Print(page, tmp_path).overlaps()


@pytest.mark.gui
def test_dimension_made_without_a_gui_gets_its_font_once(doc):
    page, _ = page_with(doc, [measured_rod(doc)])
    (dimension,) = api.annotate(page)
    style = dimension.ViewObject
    given = style.Fontsize.Value
    dimension.GivenFont, style.Fontsize = "", 5  # as such a file opens
    api.annotate(page)
    assert style.Fontsize.Value == given
    style.Fontsize = 7
    api.annotate(page)
    assert style.Fontsize.Value == 7


def test_small_dimensions_lie_inside_large_ones_and_nothing_moves_again(doc):
    page, _ = crowded_plate(doc, 3, 1, 3)
    drawn = api.annotate(page)
    lengths = sorted((d.getRawValue(), d.Y.Value) for d in drawn if d.Type == "DistanceX")
    rows = [row for _, row in lengths]
    assert len(rows) == 3
    assert 45 / 2 < rows[0] < rows[1] - 7 < rows[2] - 14
    before = positions(drawn)
    assert positions(api.annotate(page)) == before


def test_label_gives_way_to_a_note_until_the_user_moves_it(doc):
    page, _ = page_with(doc, [measured_rod(doc)])
    (dimension,) = api.annotate(page)
    at, own = position_on_page(dimension), (dimension.X.Value, dimension.Y.Value)
    note(page, "Do not scale", at.x, at.y)
    assert annotate(page).notices == []
    assert (position_on_page(dimension) - at).Length > 8
    dimension.X, dimension.Y = own
    (notice,) = annotate(page).notices
    assert "stays where it was put" in notice.message
    assert position_on_page(dimension).isEqual(at, 1e-6)


def test_label_keeps_off_the_frame(doc):
    page, view = page_with(doc, [measured_rod(doc)])
    view.Y = 180
    (dimension,) = api.annotate(page)
    assert dimension.Y.Value < -10


def test_label_with_no_place_goes_to_another_view_and_keeps_its_style(doc):
    bar = measured_rod(doc)
    page = pages.new_page(doc, "Sheet", size="A1")
    views = [pages.add_view(page, [bar], *SIDE, (x, 400)) for x in (180, 600)]
    (first,) = api.annotate(page)
    api.set_style(first, "limits")
    text, covered = first.FormatSpecOverTolerance, first.References2D[0][0]
    cover = doc.addObject("TechDraw::DrawViewSymbol", "Cover")
    cover.Symbol = '<svg xmlns="http://www.w3.org/2000/svg" width="360mm" height="360mm"/>'
    page.addView(cover)
    cover.X, cover.Y = covered.X, covered.Y
    outcome = annotate(page)
    (moved,) = doc.findObjects("TechDraw::DrawViewDimension")
    assert (outcome.annotations, outcome.notices) == ([moved], [])
    assert {covered, moved.References2D[0][0]} == set(views)
    assert (moved.ToleranceStyle, moved.FormatSpecOverTolerance) == ("limits", text)
    assert api.check(doc).passed
    assert api.annotate(page) == [moved]


def test_label_with_no_place_is_named(doc):
    page, _ = page_with(doc, [measured_rod(doc)])
    cover = doc.addObject("TechDraw::DrawViewSymbol", "Cover")
    cover.Symbol = '<svg xmlns="http://www.w3.org/2000/svg" width="297mm" height="210mm"/>'
    page.addView(cover)
    outcome = annotate(page)
    (notice,) = (n for n in outcome.notices if n.object == outcome.annotations[0].Label)
    assert "no clear place" in notice.message


@pytest.mark.gui
def test_annotating_an_open_page_again_changes_nothing(doc):
    page, _ = crowded_plate(doc, 3, 2, 1, "A4")
    page.ViewObject.show()
    annotate(page)
    before = positions(page.Views), doc.UndoCount
    annotate(page)
    assert (positions(page.Views), doc.UndoCount) == before
