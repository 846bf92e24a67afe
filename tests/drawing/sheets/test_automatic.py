# SPDX-License-Identifier: LGPL-2.1-or-later
import random

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

from support.pages import END_ON, page_with, sleeved, stepped_shaft
from support.parts import (
    at,
    circle,
    flat_face,
    link,
    plate,
    rod,
    round_face,
    rounded_bar,
    sketched,
    solid,
    tube,
)
from support.plates import gear
from tolerancewb import ToleranceError, api
from tolerancewb.drawing.objects import views_of
from tolerancewb.drawing.sheets import automatic
from tolerancewb.drawing.stored.dimensions import toleranced_dimensions
from tolerancewb.model.progress import Cancelled, reporting


def kinds(page):
    return sorted(view.TypeId.removeprefix("TechDraw::DrawView") for view in views_of(page))


def measured(page):
    return sorted(round(dimension.getRawValue(), 3) for dimension in toleranced_dimensions(page))


def test_a_shaft_needs_one_view_and_one_undo_step(doc):
    stepped_shaft(doc)
    before, steps = [obj.Name for obj in doc.Objects], doc.UndoCount
    (page,) = api.make_drawing(doc)
    (view,) = views_of(page)
    assert measured(page) == [10, 20, 25, 26, 30, 50]
    assert (abs(view.XDirection.z), view.Scale, page.Template.Width.Value) == (1, 1, 297)
    assert {"Shaft", "1 : 1", "1 / 1"} <= set(page.Template.EditableTexts.values())
    (axis,) = (edge for edge in view.getVisibleEdges() if abs(edge.CenterOfMass.Length) < 1e-6)
    length = doc.Shaft.Shape.BoundBox.ZLength
    assert (axis.BoundBox.XLength, axis.BoundBox.YLength) == pytest.approx((length + 6, 0))
    assert doc.UndoCount == steps + 1
    doc.undo()
    assert [obj.Name for obj in doc.Objects] == before


def test_an_assembly_is_cut_through_its_fits_and_a_bought_part_gets_no_page(doc):
    _, sleeve, _ = sleeved(doc)
    api.treat_as_one_part(sleeve)
    assembly, housing, shaft = made = automatic.make_drawing(doc)
    assert [outcome.unshown for outcome in made.values()] == [[], [], []]
    assert (kinds(assembly), measured(assembly)) == (["Part", "Section"], [30, 52])
    assert (len(kinds(housing)), measured(housing)) == (2, [40, 52])
    assert (kinds(shaft), measured(shaft)) == (["Part"], [30])
    assert api.check(doc).passed


@pytest.mark.parametrize("seed", [1, 2])
def test_axes_may_point_anywhere_and_a_hidden_groove_is_cut_open(doc, seed):
    chance = random.Random(seed)
    shape = tube(60, 30, 40).cut(rod(36, 5, 20))
    bush = solid(doc, "Bush", shape)
    api.attach(round_face(bush, 36), "H11")
    api.attach_distance(flat_face(bush, 20), flat_face(bush, 25), "5 +0.1/0")
    turn = at(5, 70, -9, Vector(*(chance.random() for _ in "xyz")), chance.uniform(20, 160))
    bush.Placement = turn
    doc.recompute()
    ((page, outcome),) = automatic.make_drawing(doc).items()
    assert (kinds(page), measured(page), outcome.unshown) == (["Part", "Section"], [5, 36], [])
    assert {d.Type for d in outcome.annotations} == {"DistanceX", "DistanceY"}


def test_a_slanted_hole_is_cut_along_its_axis(doc):
    bore = Part.makeCylinder(4, 60, Vector(20, 20, -10), Vector(1, 0.5, 2))
    block = solid(doc, "Block", Part.makeBox(80, 60, 20).cut(bore).cut(rod(12, 20, 0, 65, 15)))
    api.attach(round_face(block, 8), "H7")
    api.attach(round_face(block, 12), "H7")
    ((page, outcome),) = automatic.make_drawing(doc).items()
    assert (len(kinds(page)), measured(page), outcome.unshown) == (2, [8, 12], [])


@pytest.mark.parametrize(("size", "scales"), [(0.05, (10, 20)), (1, (0.5, 1)), (40, (0.02, 0.05))])
def test_a_model_without_tolerances_gets_three_views_in_first_angle(doc, size, scales):
    solid(doc, "Block", Part.makeBox(80 * size, 50 * size, 30 * size))
    (page,) = api.make_drawing(doc)
    views = {tuple(round(c) for c in view.Direction): view for view in views_of(page)}
    front, above, left = views[0, -1, 0], views[0, 0, 1], views[-1, 0, 0]
    assert (above.X, left.Y) == (front.X, front.Y)
    assert above.Y < front.Y
    assert left.X > front.X
    assert [tuple(v.XDirection) for v in (front, above, left)] == [(1, 0, 0), (1, 0, 0), (0, -1, 0)]
    assert front.Scale == above.Scale == left.Scale
    assert front.Scale in scales


def test_limits_and_a_cancel_leave_nothing_behind(doc, monkeypatch):
    with pytest.raises(ToleranceError, match="no solid part"):
        api.make_drawing(doc)
    link(doc, "Twin", solid(doc, "Block", Part.makeBox(9, 9, 9)), at(20))

    def cancel(done, total, what):
        if what.startswith("Projecting") and done:
            raise Cancelled

    with pytest.raises(Cancelled), reporting(cancel):
        api.make_drawing(doc)
    monkeypatch.setattr(automatic, "MAX_FACES", 11)
    with pytest.raises(ToleranceError, match="has 12 faces"):
        api.make_drawing(doc)
    assert [obj.Name for obj in doc.Objects] == ["Block", "Twin"]


def test_a_view_of_a_body_s_last_feature_has_the_body_s_tolerances(doc):
    body = plate(doc, [(8, 20, 20)])
    api.attach(round_face(body, 8), "H7")
    body.Placement = at(30, 5, 7, angle=90)
    page, _ = page_with(doc, [body.Tip], END_ON)
    api.annotate(page)
    assert measured(page) == [8]


def test_linked_parts_with_one_label_go_by_their_files(doc, tmp_path):
    doc.saveAs(str(tmp_path / "assembly.FCStd"))
    links = []
    for name, shape in (("Wheel", tube(50, 20, 20)), ("Axle", rod(20, 40))):
        file = FreeCAD.newDocument(name)
        part = solid(file, "Body", shape)
        file.saveAs(str(tmp_path / f"{name}.FCStd"))
        links.append(link(doc, "Link", part))
    api.attach_fit(*(round_face(each, 20) for each in links), "H7/g6")
    _, wheel, axle = api.make_drawing(doc)
    assert (wheel.Label, axle.Label) == ("Wheel drawing", "Axle drawing")
    assert "Axle" in axle.Template.EditableTexts.values()


@pytest.mark.parametrize("in_container", [False, True])
def test_a_gear_without_a_tolerance_is_left_out_of_the_assembly_and_named(doc, in_container):
    parts = [*sleeved(doc), solid(doc, "Washer", tube(40, 32, 2, 50)), solid(doc, "Gear", gear(90))]
    if in_container:
        doc.addObject("App::Part", "Stage").addObjects(parts)
        doc.recompute()
    page, outcome = next(iter(automatic.make_drawing(doc).items()))
    assert all(view.Source == parts[:-1] for view in views_of(page))
    assert (measured(page), outcome.unshown) == ([30, 52], [])
    assert ["Leaves out Gear." in notice.message for notice in outcome.notices] == [True]


def test_a_rounded_hexagon_takes_a_fit_and_gets_its_diameter(doc):
    bar, ring = (
        solid(doc, "Bar", rounded_bar(6, 12.7, 13.75)),
        solid(doc, "Ring", tube(28, 13.75, 8)),
    )
    api.attach_fit(round_face(ring, 13.75), round_face(bar, 13.75), "H7/g6")
    made = automatic.make_drawing(doc)
    assert [(measured(page), made[page].unshown) for page in made] == [([13.75], [])] * 3


def test_a_body_with_an_unused_broken_binder_is_drawn(doc):
    body = doc.addObject("PartDesign::Body", "Bush")
    sketched(body, "Pad", "Pad", [circle(40), circle(20)], Length=30)
    source = solid(doc, "Source", Part.makeBox(5, 5, 5, Vector(-50, 0, 0)))
    body.newObject("PartDesign::ShapeBinder", "Binder").Support = [(source, "Face6")]
    doc.recompute()
    api.attach(round_face(body, 20), "H7")
    api.attach(round_face(body, 40), "g6")
    source.Shape = Part.makeSphere(3, Vector(-50, 0, 0))
    doc.recompute()
    assert not doc.Binder.isValid()
    ((page, outcome),) = automatic.make_drawing(doc).items()
    assert (kinds(page), measured(page), outcome.unshown) == (["Part", "Section"], [20, 40], [])
    assert api.check(doc).passed
