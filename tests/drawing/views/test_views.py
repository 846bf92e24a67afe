# SPDX-License-Identifier: LGPL-2.1-or-later
"""Which view a tolerance goes to, how equal ones are counted, and that none goes missing."""

import random

import FreeCAD
import Part
import pytest
from FreeCAD import Rotation, Vector

from support import parts
from support.pages import END_ON, SIDE, detail_of, group_of, page_with, sectioned, sleeved
from support.parts import flat_face, rod, round_face, solid, tube
from tolerancewb import api
from tolerancewb.drawing.annotation import annotate
from tolerancewb.drawing.techdraw import pages

X, Y, Z = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)
FRONT = (0, -1, 0), (1, 0, 0)


def values(outcome):
    return sorted(round(dimension.getRawValue(), 4) for dimension in outcome.annotations)


def views(outcome):
    return {round(d.getRawValue(), 4): d.References2D[0][0] for d in outcome.annotations}


def counts(outcome):
    return sorted(getattr(dimension, "Count", 1) for dimension in outcome.annotations)


def block(holes, size=(100, 60, 10)):
    """A box with a through hole for each (diameter, x, y)."""
    return Part.makeBox(*size).cut([rod(d, size[2], 0, x, y) for d, x, y in holes])


def hole_at(obj, x, y):
    return parts.face_where(
        obj,
        lambda f: (
            isinstance(f.Surface, Part.Cylinder)
            and (f.Surface.Center - Vector(x, y, 0)).cross(Z).Length < 1e-6
        ),
    )


def six_holes(doc, classes):
    places = [(20 + 30 * (n % 3), 15 + 30 * (n // 3)) for n in range(6)]
    plate = solid(doc, "Plate", block([(8, *at) for at in places]))
    for at, name in zip(places, classes, strict=False):
        api.attach(hole_at(plate, *at), name)
    return plate, places


@pytest.mark.parametrize("cut", [False, True])
def test_a_detail_takes_what_is_too_small_and_inside_its_circle(doc, cut):
    shape = block([(2, 52, 31), (3, 59, 30), (12, 45, 45)]).fuse(Part.makeBox(30, 15, 4, Y * 55))
    plate = solid(doc, "Plate", shape)
    for diameter in (2, 3, 12):
        api.attach(round_face(plate, diameter), "H7")
    askew = (0, 0, 1), (3, 1, 0)
    page, base = page_with(doc, [plate], SIDE if cut else askew)
    base.Rotation = 25
    if cut:
        base = pages.add_section(page, base, *askew, (80, 80), origin=(0, 0, 7))
        base.Rotation = 25
    pages.settle(doc)
    wide = detail_of(page, base, (0, 0), 30, 1)
    circles = (wide.getEdgeByIndex(n).Curve for n in range(len(wide.getVisibleEdges())))
    at = next(c.Center for c in circles if abs(getattr(c, "Radius", 0) - 1) < 1e-6)
    wide.AnchorPoint, wide.Radius, wide.Scale, wide.Rotation = at, 7, 4, 40
    outcome = annotate(page)
    assert (views(outcome), outcome.unshown) == ({2: wide, 3: base, 12: base}, [])


def test_a_projection_group_uses_no_hidden_edge_while_one_is_visible(doc):
    plate = solid(doc, "Plate", block([(20, 30, 30)]))
    api.attach(round_face(plate, 20), "H7")
    api.attach_distance(flat_face(plate, 0), flat_face(plate, 10), "±0.1")
    api.attach_distance(flat_face(plate, 0, axis=X), round_face(plate, 20), "±0.1")
    page = pages.new_page(doc, "Sheet")
    group = group_of(page, [plate], 0.5)
    for view in group.Views:
        view.HardHidden = True
    outcome = annotate(group)
    assert (values(outcome), outcome.unshown) == ([10, 20, 30], [])
    assert {views(outcome)[value].Type for value in (20, 30)} == {"Top"}


def test_a_dimension_leaves_hidden_edges_for_a_new_view(doc):
    ring = solid(doc, "Ring", tube(40, 20, 10))
    api.attach(round_face(ring, 20), "H7")
    page, side = page_with(doc, [ring])
    side.HardHidden = True
    assert views(annotate(page)) == {20: side}
    end = pages.add_view(page, [ring], *END_ON, (60, 130))
    end.HardHidden = True
    assert views(annotate(page)) == {20: end}
    assert len(doc.findObjects("TechDraw::DrawViewDimension")) == 1


@pytest.mark.parametrize(
    ("classes", "expected"),
    [
        (["H7"] * 6, [6]),
        (["H7"] * 4, [1, 1, 1, 1]),
        (["H7"] * 4 + ["H8"] * 2, [1, 1, 4]),
    ],
)
def test_holes_are_counted_only_where_the_count_says_which(doc, classes, expected):
    plate, _ = six_holes(doc, classes)
    assert counts(annotate(page_with(doc, [plate], END_ON)[0])) == expected


def test_a_group_keeps_its_dimension_and_splits_when_a_member_changes(doc):
    plate, places = six_holes(doc, [])
    api.attach(hole_at(plate, *places[4]), "H7")
    page, _ = page_with(doc, [plate], END_ON)
    (first,) = annotate(page).annotations
    for at in places:
        api.attach(hole_at(plate, *at), "H7")
    assert (annotate(page).annotations, first.Count, len(first.EqualSizes)) == ([first], 6, 5)
    api.attach(hole_at(plate, *places[0]), "H8")
    assert (counts(annotate(page)), first.Count) == ([1, 5], 5)


def test_coaxial_seats_are_not_counted(doc):
    shape = tube(60, 30, 50).cut([rod(40, 10), rod(40, 10, 40)])
    housing = solid(doc, "Housing", shape)
    for number, face in enumerate(housing.Shape.Faces, 1):
        if getattr(face.Surface, "Radius", 0) == 20:
            api.attach((housing, f"Face{number}"), "H7")
    assert counts(annotate(sectioned(doc, [housing])[0])) == [1, 1]


@pytest.mark.parametrize("elements", [False, True])
def test_six_pins_of_a_link_array_are_one_fit(doc, elements):
    plate, places = six_holes(doc, [])
    pin = solid(doc, "Pin", rod(8, 14))
    array = parts.link(doc, "Pins", pin)
    array.ShowElement, array.ElementCount = False, 6
    array.PlacementList = [parts.at(*at) for at in places]
    if elements:
        array.ShowElement = True
    assembly = doc.addObject("App::Part", "Assembly")
    assembly.addObjects([plate, array])
    doc.recompute()
    api.attach_fits(api.find_fits(doc), "H7/m6")
    outcome = annotate(page_with(doc, [assembly], END_ON)[0])
    assert (values(outcome), counts(outcome), outcome.unshown) == ([8], [6], [])
    loose = annotate(page_with(doc, [plate, array], END_ON)[0])
    assert (loose.annotations, len(loose.unshown), loose.unshown[-1].object) == ([], 7, "Pins")


def test_a_hole_behind_the_cut_one_does_not_take_its_edges(doc):
    plate = solid(doc, "Plate", block([(8, 20, 15), (8, 20, 45)]))
    behind = api.attach(hole_at(plate, 20, 45), "H7")
    page, base = page_with(doc, [plate], END_ON)
    outcome = annotate(pages.add_section(page, base, *FRONT, (150, 60), origin=(0, 15, 0)))
    assert (outcome.annotations, [f.object for f in outcome.unshown]) == ([], [behind.Label])


def test_distances_to_axes_in_a_section_follow_the_model(doc, tmp_path):
    blank, plate = solid(doc, "Blank", block([(20, 30, 30)])), doc.addObject("Part::Cut", "Plate")
    plate.Base, plate.Tool = blank, doc.addObject("Part::Cylinder", "Drill")
    plate.Tool.Radius, plate.Tool.Placement = 5, parts.at(70, 30)
    doc.recompute()
    between = api.attach_distance(round_face(plate, 20), round_face(plate, 10), "±0.02")
    api.attach_distance(flat_face(plate, 0, axis=X), round_face(plate, 20), "±0.1")
    page, base = page_with(doc, [plate], END_ON)
    section = pages.add_section(page, base, *FRONT, (150, 60), origin=(0, 30, 0))
    plain = len(section.getVisibleEdges())
    assert values(annotate(section)) == [30, 40]
    doc.undo()
    assert values(annotate(section)) == [30, 40]
    plate.Tool.Placement = parts.at(75, 30)
    blank.Shape = block([(20, 30, 30)]).cut(Part.makeBox(5, 60, 3))  # renumbers the edges
    pages.settle(doc)
    followed = doc.findObjects("TechDraw::DrawViewDimension")
    assert sorted(round(dimension.getRawValue(), 4) for dimension in followed) == [30, 45]
    plain += 2
    assert len(section.getVisibleEdges()) == plain + 2
    name, view = between.Name, section.Name
    doc.saveAs(str(tmp_path / "plate.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    again = FreeCAD.openDocument(str(tmp_path / "plate.FCStd"))
    again.removeObject(name)
    assert values(annotate(again.getObject(view))) == [30]
    assert len(again.getObject(view).getVisibleEdges()) == plain + 1


def keyed(doc):
    """A ⌀45 shaft with a keyway 14 wide along all of it, on the side of Y."""
    return solid(doc, "Shaft", rod(45, 60).cut(Part.makeBox(14, 10, 60, Vector(-7, 17, 0))))


@pytest.mark.parametrize("angle", [0, 30, 90])
def test_a_shaft_with_one_silhouette(doc, angle):
    shaft = keyed(doc)
    api.attach(round_face(shaft, 45), "k6")
    page, view = page_with(doc, [shaft], ((1, 0, 0), (0, 0, 1)), 0.5)
    view.Rotation = angle
    assert values(annotate(page)) == values(annotate(page)) == [45]


def test_a_keyway_and_its_key(doc):
    shaft, key = keyed(doc), solid(doc, "Key", Part.makeBox(14, 9, 40, Vector(-7, 17, 20)))
    api.attach_fit(flat_face(shaft, 7, axis=X), flat_face(key, 7, axis=X), "14N9/h9")
    for sources, sides in (([shaft], 1), ([shaft, key], 2)):
        outcome = annotate(page_with(doc, sources, END_ON)[0])
        assert (values(outcome), outcome.unshown) == ([14], [])
        assert len(outcome.annotations[0].AnnotatedSizes) == sides


def test_a_pair_modelled_with_clearance_states_both_sizes(doc):
    ring, pin = solid(doc, "Ring", tube(40, 20.4, 10)), solid(doc, "Pin", rod(20, 30))
    api.attach(round_face(ring, 20.4), "H11")
    api.attach(round_face(pin, 20), "h9")
    api.attach_fit(round_face(ring, 20.4), round_face(pin, 20))
    outcome = annotate(sectioned(doc, [ring, pin])[0])
    assert (values(outcome), outcome.unshown) == ([20, 20.4], [])


def test_a_size_beside_fits_is_listed_until_another_page_has_it(doc):
    housing, sleeve, shaft = sleeved(doc)
    page, _ = sectioned(doc, [housing, sleeve, shaft])
    assert ["40" in finding.object for finding in annotate(page).unshown] == [True]
    annotate(page_with(doc, [housing])[0])
    assert annotate(page).unshown == []


@pytest.mark.parametrize("seed", range(8))
def test_every_tolerance_is_drawn_once_with_its_value_or_listed(doc, seed):
    rng = random.Random(seed)
    holes = [(rng.choice([6, 8, 8]), x, rng.choice([15, 30])) for x in (15, 35, 60, 85)]
    plate = solid(doc, "Plate", block(holes))
    expected = {api.attach(hole_at(plate, x, y), rng.choice(["H7", "H8"])): d for d, x, y in holes}
    for _, x, y in rng.sample(holes, 2):
        edge = flat_face(plate, 0, axis=X)
        expected[api.attach_distance(edge, hole_at(plate, x, y), "±0.1")] = x
    expected[api.attach_distance(flat_face(plate, 0), flat_face(plate, 10), "±0.1")] = 10
    drawn, sides = [plate], {}
    if seed % 2:
        diameter, x, y = holes[0]
        drawn.append(solid(doc, "Pin", rod(diameter, 20, 0, x, y)))
        fit = api.attach_fit(hole_at(plate, x, y), hole_at(drawn[1], x, y), "H7/g6")
        expected[fit.Shaft], sides[fit.Label] = diameter, [fit.Hole, fit.Shaft]
    turn = Rotation(Vector(rng.random(), rng.random(), rng.random()), rng.uniform(0, 180))
    place = FreeCAD.Placement(Vector(rng.uniform(-99, 99), 7, 3), turn)
    sources = [parts.link(doc, "Copy", part, place) for part in drawn]
    top, front, left = (
        [turn.multVec(axis) for axis in axes] for axes in ((Z, X), (Y * -1, X), (X, Y))
    )
    page, base = page_with(doc, sources, rng.choice([top, front, left]), rng.choice([0.5, 1, 2]))
    base.Rotation, base.HardHidden = rng.choice([0, 90, 35]), rng.random() < 0.5
    if rng.random() < 0.6:
        cut = pages.add_section(page, base, *front, (90, 60), origin=place.multVec(Y * 15))
        cut.Rotation = rng.choice([0, 90, 20])
    outcome = annotate(page)
    named = {f"{size.Name}:{size.ID}": size for size in expected}
    accounted = []
    for dimension in outcome.annotations:
        for name in (*dimension.AnnotatedSizes, *getattr(dimension, "EqualSizes", ())):
            assert dimension.getRawValue() == pytest.approx(expected[named[name]], abs=1e-4)
            accounted.append(named[name].Label)
    for finding in outcome.unshown:
        assert "measures another value" not in finding.message
        accounted += [size.Label for size in sides.get(finding.object, [])] or [finding.object]
    assert sorted(accounted) == sorted(size.Label for size in expected)
