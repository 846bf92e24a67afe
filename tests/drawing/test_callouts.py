# SPDX-License-Identifier: LGPL-2.1-or-later
"""Angles, radii and leader notes, which a page knows only as the call-outs of their kinds."""

import math
from random import Random

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

from support.overlap import overlaps
from support.pages import END_ON, page_with, printed
from support.parts import at, face_where, flat_face, rod, solid
from tolerancewb import ToleranceError, api
from tolerancewb.drawing.annotation import annotate
from tolerancewb.drawing.objects import dimensions_on, views_of
from tolerancewb.drawing.sheets.whole import annotate_all
from tolerancewb.drawing.stored.reading import stacked_on
from tolerancewb.drawing.stored.symbols import balloons_on, leaders_on, symbols_on
from tolerancewb.drawing.techdraw.pages import settle, settle_if_touched
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.model.handlers import CalloutForm
from tolerancewb.model.storage.schema import Kind

FRONT = (0, -1, 0), (1, 0, 0)
BRACKET = [("Angle", 30), ("Angle", 45), ("Angle", 120), ("Radius", 6), ("Radius", 8)]


def facing(part, x, z):
    normal = Vector(x, 0, z).normalize()
    return face_where(
        part,
        lambda f: isinstance(f.Surface, Part.Plane) and f.normalAt(0, 0).isEqual(normal, 1e-6),
    )


def curved(part, form, radius=None):
    return face_where(
        part, lambda f: isinstance(f.Surface, form) and (not radius or f.Surface.Radius == radius)
    )


def bracket(doc):
    """A profile with a 45° chamfer, a 30° slope, and a concave and a convex fillet."""
    knee = 100 - 30 * math.sqrt(3)
    corners = [
        (0, 0),
        (100, 0),
        (100, 15),
        (knee, 45),
        (30, 45),
        (30, 70),
        (6, 70),
        (0, 64),
        (0, 0),
    ]
    shape = Part.Face(Part.makePolygon([Vector(x, 0, z) for x, z in corners]))
    shape = shape.extrude(Vector(0, 30, 0))
    for radius, middle in ((6, Vector(30, 15, 45)), (8, Vector(0, 15, 0))):
        edges = [edge for edge in shape.Edges if edge.CenterOfMass.isEqual(middle, 1e-6)]
        shape = shape.makeFillet(radius, edges)
    part = solid(doc, "Bracket", shape)
    slope = facing(part, 1, math.sqrt(3))
    api.attach_angle(facing(part, -1, 1), flat_face(part, 70), "45° ±0.5°")
    api.attach_angle(slope, flat_face(part, 0), "30° ±0°20′")
    api.attach_angle(slope, flat_face(part, 100, axis=Vector(1, 0, 0)), "120° ±1°")
    api.attach_radius(curved(part, Part.Cylinder, 6), "R6 ±0.1")
    api.attach_radius(curved(part, Part.Cylinder, 8), "R8 max")
    return part


def block(doc, kind, size):
    """A box whose upper left edge, as seen from the front, is chamfered or rounded."""
    box, part = doc.addObject("Part::Box", "Blank"), doc.addObject(f"Part::{kind}", "Block")
    box.Length, box.Width, box.Height = 60, 30, 40
    part.Base, part.Edges = box, [(2, size, size)]
    doc.recompute()
    return box, part


def measured(page):
    return sorted((d.Type, round(d.getRawValue(), 4)) for d in dimensions_on(page) if d.Visibility)


def problems(doc):
    return [problem.message for problem in api.check(doc).problems]


def test_a_new_drawing_of_a_part_turned_in_space_has_each_in_true_size(doc):
    bracket(doc).Placement = at(30, 6, 7, Vector(1, 2, 3), 40)
    drawing = annotate_all(doc, with_balloons=True)
    (page,) = drawing.pages
    assert (measured(page), len(views_of(page))) == (BRACKET, 1)
    assert (drawing.unshown, drawing.problems, drawing.notices) == ([], [], [])
    numbers = [row["number"] for row in api.check(doc).to_dict()["inspection"]]
    assert sorted(balloon.Says for balloon in balloons_on(page)) == sorted(numbers)


@pytest.mark.gui
def test_they_print_clear_of_everything_in_a_turned_view(doc, tmp_path):
    page, view = page_with(doc, [bracket(doc)], FRONT)
    view.Rotation = 20
    api.annotate(page)
    assert measured(page) == BRACKET
    labels = {"45° ±0.5°", "30° ±0°20'", "120° ±1°", "R6 ±0.1", "R8 max"}
    assert labels <= set(printed(page, tmp_path))
    assert overlaps(page, tmp_path) == []
    api.export_page(page, tmp_path / "page.pdf")


def test_a_fillet_and_a_ball_end_of_a_shaft_get_a_section(doc):
    shape = rod(30, 10).fuse(rod(20, 30)).removeSplitter()
    corner = [
        e for e in shape.Edges if abs(e.Length - 20 * math.pi) + abs(e.CenterOfMass.z - 10) < 1e-6
    ]
    part = solid(
        doc, "Shaft", shape.makeFillet(1.5, corner).fuse(Part.makeSphere(10, Vector(0, 0, 30)))
    )
    api.attach_radius(curved(part, Part.Toroid), "0/-0.2")
    api.attach_radius(curved(part, Part.Sphere), "±0.05")
    (page,) = api.make_drawing(doc)
    assert measured(page) == [("Radius", 1.5), ("Radius", 10)]
    assert sorted(d.WrittenText[0] for d in dimensions_on(page)) == ["R1.5", "SR10 ±0.05"]
    assert sorted(map(stacked_on, dimensions_on(page))) == [("", ""), ("0", "-0.2")]


def test_a_view_that_distorts_them_has_none_and_names_all(doc):
    part = bracket(doc)
    for axes in (END_ON, ((0.2, -1, 0.2), (1, 0, 0))):
        outcome = annotate(page_with(doc, [part], axes)[0])
        assert outcome.annotations == []
        assert [f.message[:29] for f in outcome.unshown] == ["No view shows it in true size"] * 5


@pytest.mark.parametrize("degrees", [45, 135])
def test_a_chamfer_is_measured_on_the_side_that_is_stated_and_follows(doc, tmp_path, degrees):
    box, part = block(doc, "Chamfer", 5)
    stored = api.attach_angle(facing(part, -1, 1), flat_face(part, 40), f"{degrees}° ±1°")
    page, _ = page_with(doc, [part], FRONT)
    api.annotate(page)
    doc.saveAs(str(tmp_path / "block.FCStd"))
    names = page.Name, box.Name, stored.Name
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "block.FCStd"))
    page, box, stored = map(doc.getObject, names)
    settle(doc)
    box.Length, box.Height = 90, 30
    settle(doc)
    (view,) = views_of(page)
    assert (measured(page), problems(doc)) == ([("Angle", degrees)], [])
    assert len(view.getVisibleEdges()) == 5 + (degrees == 45)
    doc.removeObject(stored.Name)
    settle(doc)
    assert (dimensions_on(page), len(view.getVisibleEdges())) == ([], 5)


def test_a_radius_follows_the_model_and_shows_that_it_is_broken(doc):
    _, part = block(doc, "Fillet", 6)
    stored = api.attach_radius(curved(part, Part.Cylinder), "±0.1")
    page, _ = page_with(doc, [part], FRONT)
    (dimension,) = api.annotate(page)
    part.Edges = [(2, 8, 8)]
    settle(doc)
    assert (measured(page), dimension.WrittenText[0]) == ([("Radius", 8)], "R8 ±0.1")
    stored.Designation = "R6 ±0.1"
    settle(doc)
    assert dimension.WrittenText[0] == "R8 ?"
    assert any(each.startswith("Cannot show") for each in problems(doc))
    stored.Designation = "R8 ±0.2"
    settle(doc)
    assert (dimension.WrittenText[0], problems(doc)) == ("R8 ±0.2", [])


def test_a_lost_angle_gives_way_to_a_red_note_and_comes_back(doc):
    _, part = block(doc, "Chamfer", 5)
    copy = solid(doc, "Copy", part.Shape.copy())
    api.attach_angle(facing(copy, -1, 1), flat_face(copy, 40), "45° ±1°")
    page, _ = page_with(doc, [copy], FRONT)
    (dimension,) = api.annotate(page)
    copy.Shape = Part.makeBox(60, 30, 40)
    settle(doc)
    assert (measured(page), dimension.LostNote.Text) == ([], ["45° ±1° LOST"])
    assert any(each.startswith("Cannot show") for each in problems(doc))
    copy.Shape = part.Shape.copy()
    settle(doc)
    assert (measured(page), problems(doc)) == ([("Angle", 45)], [])


def test_an_edited_label_fails_the_check_and_the_export_but_plain_words_stay(doc, tmp_path):
    page, _ = page_with(doc, [block(doc, "Fillet", 6)[1]], FRONT)
    api.attach_radius(curved(doc.Block, Part.Cylinder), "R6 ±0.1")
    (dimension,) = api.annotate(page)
    for edited in ("R%.3w ±0.2", "R%.3w ±0.15", "SR%.3w ±0.1", "R%.3w", "R%.3w ±0.1 max"):
        dimension.FormatSpec = edited
        assert "Does not show the model's R6 ±0.1" in problems(doc)[0]
    with pytest.raises(ToleranceError, match="differs from the model"):
        api.export_page(page, tmp_path / "page.dxf")
    assert "changed in the model" in api.adopt(page).unread[0].message
    dimension.FormatSpec = "4× R%.3w ±0.1 TYP"
    assert problems(doc) == []
    api.annotate(page)
    assert "4x R6 %%p0.1 TYP" in api.export_page(page, tmp_path / "page.dxf").read_text()


def test_a_kind_that_asks_for_a_leader_note_gets_one(doc, monkeypatch, tmp_path):
    monkeypatch.setattr(type(Kind.RADIUS.handler), "form", CalloutForm.NOTE)
    _, part = block(doc, "Fillet", 6)
    stored = api.attach_radius(curved(part, Part.Cylinder), "R6 ±0.1")
    (page,) = api.make_drawing(doc)
    (balloon,), (note,) = api.add_balloons(page), symbols_on(page)
    assert (dimensions_on(page), len(leaders_on(page)), balloon.Says) == ([], 1, "1")
    assert (">R6 ±0.1<" in note.Symbol, problems(doc)) == (True, [])
    assert "R6 %%p0.1" in api.export_page(page, tmp_path / "page.dxf").read_text()
    stored.Designation = "R5 ±0.1"
    settle(doc)
    assert (">?<" in note.Symbol, "#cc0000" in note.Symbol) == (True, True)


@pytest.mark.parametrize(("spec", "is_used"), [("R%.2f TYP", True), ("R%.2f ±0.3", False)])
def test_a_plain_radius_of_the_users_gets_the_tolerance_and_is_given_back(doc, spec, is_used):
    _, part = block(doc, "Fillet", 6)
    page, view = page_with(doc, [part], FRONT)
    own = doc.addObject("TechDraw::DrawViewDimension", "Own")
    (arc,) = (edge.name for edge in ProjectedView(view).edges if edge.radius)
    own.Type, own.References2D = "Radius", [(view, arc)]
    page.addView(own)
    own.FormatSpec = spec
    stored = api.attach_radius(curved(part, Part.Cylinder), "R6 ±0.1")
    (dimension,) = api.annotate(page)
    assert (dimension is own, problems(doc)) == (is_used, [])
    assert own.FormatSpec == ("R%.3w ±0.1 TYP" if is_used else spec)
    doc.removeObject(stored.Name)
    settle(doc)
    assert (dimensions_on(page), own.FormatSpec) == ([own], spec)


@pytest.mark.parametrize("seed", range(3))
def test_any_two_sides_of_a_slotted_prism_get_their_angle(doc, seed):
    """The floor of the slot needs a section, and sides that do not meet need extension lines."""
    random = Random(seed)
    turns = [math.tau * (n + random.uniform(-0.2, 0.2)) / 5 for n in range(5)]
    corners = [Vector(math.cos(turn), 0, math.sin(turn)) * random.uniform(30, 40) for turn in turns]
    shape = Part.Face(Part.makePolygon([*corners, corners[0]])).extrude(Vector(0, 20, 0))
    part = solid(doc, "Prism", shape.cut(Part.makeBox(90, 10, 200, Vector(20, 5, -100))))
    floor = flat_face(part, 20, axis=Vector(1, 0, 0))
    runs = {n: corners[n + 1] - corners[n] for n in (1, 2)}
    first, second = (facing(part, run.z, -run.x) for run in runs.values())
    turned = math.degrees(runs[1].getAngle(runs[2]))
    to_floor = math.degrees(runs[1].getAngle(Vector(0, 0, 1)))
    api.attach_angle(first, second, "±1°")
    api.attach_angle(first, floor, "±1° (outside)")
    drawing = annotate_all(doc)
    found = [value for page in drawing.pages for _, value in measured(page)]
    assert found == pytest.approx(sorted([180 - turned, to_floor]), abs=1e-3)
    assert (drawing.unshown, drawing.problems) == ([], [])


def test_equal_fillets_share_one_stacked_label_while_they_agree(doc):
    box = Part.makeBox(60, 30, 40)
    edges = [edge for edge in box.Edges if edge.BoundBox.YLength > 1][:3]
    part = solid(doc, "Block", box.makeFillet(2, edges))
    round_ones = (
        n for n, f in enumerate(part.Shape.Faces, 1) if isinstance(f.Surface, Part.Cylinder)
    )
    stored = [api.attach_radius((part, f"Face{n}"), "R2 +0.2/0") for n in round_ones]
    page, _ = page_with(doc, [part], FRONT)
    (dimension,) = api.annotate(page)
    assert (dimension.WrittenText[0], stacked_on(dimension)) == ("3× R2", ("+0.2", "0"))
    assert problems(doc) == []
    for name, edited in (("FormatSpec", "2× R%.3w"), ("FormatSpecOverTolerance", "+0.3")):
        setattr(dimension, name, edited)
        assert "Does not show the model's 3× R2 +0.2/0" in problems(doc)[0]
        api.annotate(page)
    stored[0].Designation = "R2 max"
    settle(doc)
    assert sorted(each.WrittenText[0] for each in dimensions_on(page)) == ["2× R2", "R2 max"]
    assert problems(doc) == []


def test_a_gib_lies_on_its_base_and_not_on_its_taper(doc):
    corners = [Vector(x, 0, z) for x, z in ((0, 0), (100, 0), (100, 6), (0, 8), (0, 0))]
    part = solid(doc, "Gib", Part.Face(Part.makePolygon(corners)).extrude(Vector(0, 15, 0)))
    api.attach_angle(facing(part, 1, 50), flat_face(part, 0), "±0°2′")
    (view,) = views_of(api.make_drawing(doc)[0])
    assert abs(view.XDirection.x) == pytest.approx(1, abs=1e-9)


@pytest.mark.gui
def test_an_edit_while_the_view_is_still_projected_loses_no_angle(doc):
    box, part = block(doc, "Chamfer", 5)
    api.attach_angle(facing(part, -1, 1), flat_face(part, 40), "45° ±1°")
    page, view = page_with(doc, [part], FRONT)
    api.annotate(page)
    for length in (70, 110):  # no event is processed between the two
        box.Length = length
        doc.recompute()
    settle_if_touched(doc)
    assert Part.Compound(view.getVisibleEdges()).BoundBox.XLength == pytest.approx(110)
    assert (measured(page), problems(doc)) == ([("Angle", 45)], [])


def test_the_angle_of_a_corner_stays_near_that_corner(doc):
    """On a V-block, a wide arc would cross the V and read as its angle."""
    half = [(30, 0), (30, 40), (20, 40), (2, 22), (2, 18)]
    corners = [Vector(x, 0, z) for x, z in (*half, *((-x, z) for x, z in half[::-1]), half[0])]
    part = solid(doc, "Vee", Part.Face(Part.makePolygon(corners)).extrude(Vector(0, 60, 0)))
    base, flank = flat_face(part, 0), facing(part, -1, 1)
    api.attach_angle(flank, facing(part, 1, 1), "90° +0°10′/0")
    api.attach_angle(flank, base, "45° ±0°5′")
    api.attach_angle(flat_face(part, 30, axis=Vector(1, 0, 0)), base, "90° ±0.1°")
    (page,) = api.make_drawing(doc)
    (corner,) = (each for each in dimensions_on(page) if each.FormatSpec == "90° ±0.1°")
    apex = corner.getAnglePoints()[2]
    away = math.hypot(corner.X.Value - apex.x, corner.Y.Value + apex.y) / views_of(page)[0].Scale
    assert away < math.hypot(28, 18)  # the nearest corner of the groove
