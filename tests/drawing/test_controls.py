# SPDX-License-Identifier: LGPL-2.1-or-later
"""Datums, frames, roughness, exact dimensions and Ⓔ on a page. Proportions are ISO 7083's."""

import string

import numpy as np
import Part
import pytest
from FreeCAD import Vector

from support.overlap import UNITS_PER_MM, Print, Word
from support.pages import END_ON, page_with, sectioned
from support.parts import face_where, flat_face, rod, round_face, solid, tube
from tolerancewb import api
from tolerancewb.drawing.annotation import annotate
from tolerancewb.drawing.objects import dimensions_on
from tolerancewb.drawing.sheets.whole import annotate_all
from tolerancewb.drawing.stored.dimensions import toleranced_dimensions
from tolerancewb.drawing.stored.symbols import leaders_on, middle_of, symbols_on
from tolerancewb.drawing.symbols import bodies, glyphs
from tolerancewb.drawing.symbols.svg import paths_of, svg_of
from tolerancewb.drawing.techdraw.pages import settle
from tolerancewb.engine.geometric.characteristics import CHARACTERISTICS
from tolerancewb.engine.geometric.frames import GeometricTolerance


def said(page):
    return sorted(sign.Says for sign in symbols_on(page))


def sign_of(page, start):
    (found,) = (sign for sign in symbols_on(page) if sign.Says.startswith(start))
    return found


def leader_of(page, sign):
    (leader,) = (each for each in leaders_on(page) if each.LeaderOf == sign.Name)
    return np.reshape(leader.LeaderLines, (-1, 2, 2))


def problems(doc):
    return [problem.message for problem in api.check(doc).problems]


def stepped(length=50, diameter=30):
    return rod(20, 40).fuse(rod(diameter, length, 40)).removeSplitter()


def shaft_page(doc):
    """The ⌀20 step lies from 105 to 145 on the sheet, the ⌀30 from there to 195, at 130."""
    shaft = solid(doc, "Shaft", stepped())
    api.attach(round_face(shaft, 20), "k6 Ⓔ")
    api.attach_datum(round_face(shaft, 20), "A")
    api.attach_geometric(round_face(shaft, 30), "cylindricity", 0.004)
    api.attach_geometric(round_face(shaft, 30), "run-out", 0.02, ["A"])
    api.attach_geometric(flat_face(shaft, 40), "perpendicularity", 0.01, ["A"])
    api.attach_roughness(round_face(shaft, 30), 0.8)
    page, view = page_with(doc, [shaft])
    outcome = annotate(page)
    assert (outcome.unshown, outcome.notices) == ([], [])
    return shaft, page, view


def drilled(doc):
    places = [(x, y) for x in (-30, 30) for y in (-20, 20)]
    block = Part.makeBox(90, 60, 10, Vector(-45, -30, 0))
    plate = solid(doc, "Plate", block.cut([rod(8, 10, 0, x, y) for x, y in places]))
    holes = [
        face_where(plate, lambda f, at=at: (f.CenterOfMass - Vector(*at, 5)).Length < 0.1)
        for at in places
    ]
    return plate, holes


def test_each_symbol_is_its_own_and_fits_its_compartment():
    drawn = [tuple(glyphs.symbol(each.name, 0, 0)) for each in CHARACTERISTICS]
    assert len(set(drawn)) == 14
    assert max(abs(n) for s in drawn for stroke in s for p in stroke.points for n in p) < 3
    letters = string.ascii_uppercase + string.digits + "⌀ⓂⓁⒺ.,/-×az?"
    assert len({tuple(glyphs.lettered(letter, 0, 0)) for letter in letters}) == len(letters)


def test_a_frame_has_iso_proportions_and_needs_no_font():
    frame = GeometricTolerance.parse("position | ⌀0.05/100 M | A-B | C(L)")
    figure = bodies.frames_body([frame, frame], 1, ",").figure
    assert figure.height_mm == 14
    assert (figure.strokes[0].points[2], figure.strokes[0].width_mm) == ((7, 7), 0.35)
    assert "<text" not in svg_of(figure)


def test_leaders_end_on_their_features_and_nothing_is_drawn_twice(doc, tmp_path):
    _, page, _ = shaft_page(doc)
    before = [(obj.Name, obj.X, obj.Y) for obj in page.Views]
    assert len(api.annotate(page)) == 5
    assert [(obj.Name, obj.X, obj.Y) for obj in page.Views] == before
    assert said(page) == [
        "Datum A",
        "Ra 0.8",
        "circular run-out | 0.02 | A; cylindricity | 0.004",
        "perpendicularity | 0.01 | A",
        "Ⓔ",
    ]
    x, y = leader_of(page, sign_of(page, "circular"))[0, 0]
    assert 145 < x < 195
    assert abs(y - 130) == pytest.approx(15, abs=0.1)
    (x, y), (beside, _) = leader_of(page, sign_of(page, "perp"))[0]
    assert x == pytest.approx(145, abs=0.1)
    assert abs(y - 130) > 10
    assert beside < x
    strokes = paths_of(sign_of(page, "Ra"))
    assert min(y for points, _ in strokes for _, y in points) == pytest.approx(145, abs=0.1)
    assert problems(doc) == []
    dxf = api.export_page(page, tmp_path / "page.dxf").read_text()
    assert "perpendicularity | 0.01 | A" in dxf
    assert dxf.count("\nLINE\n") > 200


def test_signs_follow_the_model_the_user_and_the_view(doc):
    shaft, page, view = shaft_page(doc)
    frame = sign_of(page, "circular")
    frame.X, frame.Y = 230, 180
    shaft.Shape = stepped(diameter=34)
    api.attach_geometric(flat_face(shaft, 40), "perpendicularity", 0.03, ["A"])
    settle(doc)
    lines = leader_of(page, frame)
    assert (frame.X.Value, frame.Y.Value) == (230, 180)
    assert lines[0, 0, 1] == pytest.approx(147, abs=0.1)
    reach = abs(lines[-1, 1] - middle_of(frame)) / [frame.PictureSize.x, frame.PictureSize.y]
    assert reach.max() == pytest.approx(0.5, abs=0.01)
    assert "perpendicularity | 0.03 | A" in said(page)
    view.Y = 120
    settle(doc)
    assert frame.Y.Value == pytest.approx(170)
    assert leader_of(page, frame)[0, 0, 1] == pytest.approx(137, abs=0.1)
    assert problems(doc) == []


def test_edited_failing_lost_and_deleted(doc):
    shaft, page, _ = shaft_page(doc)
    rough = sign_of(page, "Ra")
    rough.Symbol = sign_of(page, "Datum").Symbol
    settle(doc)
    assert problems(doc) == ["No longer says what the model says. Annotate again"]
    annotate(page)
    assert problems(doc) == []
    doc.removeObject("Datum")
    api.attach(round_face(shaft, 20), "k6")
    settle(doc)
    assert len(said(page)) == 3
    assert "#cc0000" in sign_of(page, "perp").Symbol
    shaft.Shape = rod(20, 40).fuse(Part.makeBox(30, 30, 50, Vector(-15, -15, 40)))
    settle(doc)
    assert "Ra 0.8 LOST" in rough.Symbol
    assert "Cannot show Ra 0.8: its face is lost, or in no view" in problems(doc)
    shaft.Shape = stepped()
    settle(doc)
    assert "LOST" not in rough.Symbol
    for obj in doc.findObjects("App::FeaturePython"):
        doc.removeObject(obj.Name)
    settle(doc)
    assert len(page.Views) <= 2
    assert symbols_on(page) == leaders_on(page) == []


def test_a_pattern_has_one_frame_and_exact_dimensions_are_boxed(doc):
    plate, holes = drilled(doc)
    for hole in holes:
        api.attach_geometric(hole, "position", 0.2)
    api.attach_exact(holes[0], holes[2])
    api.attach_roughness(flat_face(plate, 10), 3.2)
    hidden = api.attach_roughness(flat_face(plate, 0), 1.6)
    page, _ = page_with(doc, [plate], END_ON)
    assert [finding.object for finding in annotate(page).unshown] == [hidden.Label]
    assert said(page) == ["4× position | ⌀0.2", "Ra 3.2"]
    drawn = {d.WrittenText[0]: d for d in toleranced_dimensions(page)}
    assert {text: d.TheoreticalExact for text, d in drawn.items()} == {"4× ⌀8": False, "60": True}
    drawn["60"].TheoreticalExact = False
    assert "Does not show the model's boxed 60" in problems(doc)[0]
    api.attach_geometric(holes[0], "position", 0.1)
    annotate(page)
    assert said(page) == ["3× position | ⌀0.2", "Ra 3.2", "position | ⌀0.1"]
    assert problems(doc) == []


def test_a_datum_lines_up_with_the_users_dimension_and_leaves_its_text(doc):
    pin = solid(doc, "Pin", rod(20, 40))
    page, view = page_with(doc, [pin], END_ON)
    own = doc.addObject("TechDraw::DrawViewDimension", "Own")
    own.Type, own.References2D = "Diameter", [(view, "Edge0")]
    page.addView(own)
    own.FormatSpec, own.X, own.Y = "⌀%.2w h9", 25, 25
    api.attach_datum(round_face(pin, 20), "A")
    annotate(page)
    assert (dimensions_on(page), own.FormatSpec, said(page)) == ([own], "⌀%.2w h9", ["Datum A"])


def test_cones_and_freeform_faces(doc):
    ball = Part.makeSphere(10, Vector(0, 0, 30))
    part = solid(doc, "Stud", Part.makeCone(16, 6, 26).fuse(ball))
    for kind, name in ((Part.Cone, "roundness"), (Part.Sphere, "surface profile")):
        face = face_where(part, lambda f, kind=kind: isinstance(f.Surface, kind))
        api.attach_geometric(face, name, 0.1)
    page, _ = page_with(doc, [part])
    assert annotate(page).unshown == []
    x, y = leader_of(page, sign_of(page, "roundness"))[0, 0] - (130, 130)
    assert abs(y) == pytest.approx(16 - 10 * x / 26, abs=0.2)
    assert np.hypot(*leader_of(page, sign_of(page, "surface"))[0, 0] - (160, 130)) < 10.2


def test_an_assembly_view_has_none_and_says_so(doc):
    ring, pin = solid(doc, "Ring", tube(50, 25, 20)), solid(doc, "Pin", rod(25, 40))
    api.attach_datum(round_face(pin, 25), "A")
    page = sectioned(doc, [ring, pin])[0]
    (finding,) = annotate(page).unshown
    assert finding.message.endswith("Add a view of Pin alone")
    assert symbols_on(page) == toleranced_dimensions(page) == []


def test_views_are_made_for_a_part_that_has_only_controls(doc):
    ring = solid(doc, "Ring", tube(50, 25, 20))
    api.attach_datum(round_face(ring, 25), "A")
    api.attach_geometric(flat_face(ring, 20), "run-out", 0.02, ["A"])
    drawing = annotate_all(doc)
    assert (drawing.unshown, drawing.problems, drawing.notices) == ([], [], [])
    assert said(*drawing.pages) == ["Datum A", "circular run-out | 0.02 | A"]


@pytest.mark.gui
def test_the_printed_page_has_each_sign_where_it_was_put_and_clear(doc, tmp_path):
    shaft, page, _ = shaft_page(doc)
    api.attach_geometric(round_face(shaft, 30), "coaxiality", 0.05, ["A"])
    api.attach_exact(flat_face(shaft, 0), flat_face(shaft, 40))
    assert annotate(page).notices == []
    sheet = Print(page, tmp_path)
    assert sheet.overlaps() == []
    flip = np.array([1, -1]) * UNITS_PER_MM
    ends = sheet.strokes.reshape(-1, 2)
    for symbol in (*symbols_on(page), *leaders_on(page)):
        own = np.concatenate([p for p, _ in paths_of(symbol)]) * flip + (0, sheet.size[1])
        gaps = np.linalg.norm(ends[:, None] - own, axis=2)
        assert gaps.min(axis=0).max() < 2.5, symbol.Name
        if symbol in symbols_on(page):
            low, high = own.min(axis=0) + 5, own.max(axis=0) - 5
            box = Word("", np.array([low, (high[0], low[1]), high, (low[0], high[1])]), 0)
            foreign = (gaps.min(axis=1) > 2.5).reshape(-1, 2).any(axis=1)
            assert not box.is_cut_by(sheet.strokes[foreign]), symbol.Says
            assert not any(map(box.meets, sheet.words)), symbol.Says
    across = sheet.strokes[np.ptp(sheet.strokes[..., 0], axis=1) < 0.1] / UNITS_PER_MM
    axis = sheet.size[1] / UNITS_PER_MM - 130
    lines = across[(across[..., 1].min(axis=1) < axis) & (across[..., 1].max(axis=1) > axis), 0, 0]
    for start, in_line in (("Datum", True), ("coaxiality", True), ("circular", False)):
        gap = abs(lines - leader_of(page, sign_of(page, start))[0, 0, 0]).min()
        assert gap < 0.3 if in_line else gap > 3, start


def test_the_datum_of_a_bore_stands_beside_its_section(doc):
    """The section spans 240 to 300 on the sheet."""
    bush = solid(doc, "Bush", tube(70, 40, 60))
    api.attach(round_face(bush, 40), "H7")
    api.attach_datum(round_face(bush, 40), "A")
    page, _ = sectioned(doc, [bush])
    assert annotate(page).notices == []
    assert (abs(leader_of(page, sign_of(page, "Datum A"))[..., 0] - 270) > 30).all()
