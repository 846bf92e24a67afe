# SPDX-License-Identifier: LGPL-2.1-or-later
"""A face is known by where it comes from. Each expected size is worked out from the edit."""

import json

import Draft
import FreeCAD
import Part
import pytest
from FreeCAD import Vector

from support.parametric.trial import without_the_addon
from support.parts import (
    at,
    circle,
    dimension_circle,
    face_where,
    flat_face,
    link,
    plate,
    rectangle,
    rod,
    round_face,
    sketched,
    solid,
)
from tolerancewb import api
from tolerancewb.model.assembly.instances import instances
from tolerancewb.model.references.reference import references

X, Y = Vector(1, 0, 0), Vector(0, 1, 0)
THROUGH = {"Type": "ThroughAll", "Reversed": True}
VERSION = tuple(map(int, FreeCAD.Version()[:2]))


def nominal(size):
    """The size after a recompute, or "lost", which must fail the check."""
    size.Document.recompute()
    if size.Status == "broken":
        assert not api.check(size.Document).passed
        return "lost"
    return round(size.NominalValue.Value, 6)


def centre(tolerance):
    tolerance.Document.recompute()
    if tolerance.Status == "broken":
        return "lost"
    _, face = references(tolerance)[0].read_surface(instances(tolerance.Document))
    return round(face.centre.x, 6), round(face.centre.y, 6)


def hole_at(part, x, y):
    return face_where(
        part,
        lambda f: (
            isinstance(f.Surface, Part.Cylinder)
            and abs(f.Surface.Center.x - x) + abs(f.Surface.Center.y - y) < 1e-6
        ),
    )


def lines(corners):
    points = [Vector(*corner) for corner in corners]
    return [Part.LineSegment(a, b) for a, b in zip(points, points[1:] + points[:1], strict=True)]


def reshape(sketch, corners):
    geometry = sketch.Geometry
    for line, wanted in zip(geometry, lines(corners), strict=True):
        line.EndPoint = Vector(-999, -999)  # a line's ends may never coincide
        line.StartPoint, line.EndPoint = wanted.StartPoint, wanted.EndPoint
    sketch.Geometry = geometry


def stair(x):
    treads = [(x + 30, 10), (x + 20, 10), (x + 20, 15), (x + 10, 15), (x + 10, 20), (x, 20)]
    return [(0, 0), (x + 30, 0), *treads, (x, 25), (0, 25)]


def bracket(length, base):
    lip = [(length, base + 5), (length - 10, base + 5), (length - 10, base)]
    return [(0, 0), (length, 0), *lip, (15, base), (15, 40), (0, 40)]


TAKEOVERS = pytest.mark.parametrize(
    ("before", "after", "level"),
    [
        pytest.param(stair(40), stair(20), 20, id="a lower tread takes its outline"),
        pytest.param(bracket(80, 10), bracket(100, 15), 15, id="the base takes the lip's place"),
    ],
)


@TAKEOVERS
def test_a_face_stays_with_its_sketch_line(doc, before, after, level):
    body = doc.addObject("PartDesign::Body", "Block")
    sketched(body, "Pad", "Pad", lines(before), Length=30)
    height = api.attach_distance(*(flat_face(body, y, axis=Y) for y in (0, level)), "±0.02")
    reshape(doc.PadSketch, after)
    assert nominal(height) == 20


@TAKEOVERS
def test_without_history_a_face_is_lost_when_another_takes_over(doc, before, after, level):
    def prism(corners):
        return Part.Face(Part.Wire([line.toShape() for line in lines(corners)])).extrude(
            Vector(0, 0, 30)
        )

    block = solid(doc, "Block", prism(before))
    height = api.attach_distance(*(flat_face(block, y, axis=Y) for y in (0, level)), "±0.02")
    block.Shape = Part.Solid(Part.Shell(prism(after).Faces[::-1]))
    assert nominal(height) in (20, "lost")


def drilled_by(doc, make_tool):
    """A bar, and a row of holes that the tool makes from a drill at x = 10."""
    bar, drill = doc.addObject("Part::Box", "Bar"), doc.addObject("Part::Cylinder", "Drill")
    bar.Length, bar.Width, drill.Radius, drill.Placement = 200, 40, 3, at(10, 20)
    doc.recompute()
    cut = doc.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = bar, make_tool(drill)
    doc.recompute()
    return cut


@pytest.mark.parametrize("use_link", [False, True])
def test_a_hole_keeps_its_index_when_an_arrays_pitch_is_doubled(doc, use_link):
    cut = drilled_by(doc, lambda drill: Draft.make_array(drill, X * 20, Y, 4, 1, use_link=use_link))
    span = api.attach_distance(hole_at(cut, 10, 20), hole_at(cut, 50, 20), "±0.02")
    cut.Tool.IntervalX = X * 40
    assert nominal(span) == 80


def test_a_hole_keeps_its_element_of_a_link_array(doc):
    def row(drill):
        array = link(doc, "Row", drill)
        array.ShowElement, array.ElementCount = False, 3
        array.PlacementList = [at(x, 20) for x in (10, 30, 50)]
        return array

    cut = drilled_by(doc, row)
    size = api.attach(hole_at(cut, 50, 20), "H7")
    cut.Tool.PlacementList = [at(x, 20) for x in (10, 50, 90)]
    assert centre(size) == (90, 20)


@pytest.fixture
def row(doc):
    """A plate with holes at x = 10, 30 and 50, from a linear pattern."""
    body = plate(doc, [(6, 10, 20)])
    pattern = body.newObject("PartDesign::LinearPattern", "Row")
    pattern.Originals, pattern.Length, pattern.Occurrences = [doc.Pocket], 40, 3
    pattern.Direction, body.Tip = (body.Origin.OriginFeatures[0], [""]), pattern
    doc.recompute()
    return body


def test_a_hole_of_a_pattern_is_lost_with_its_index_and_comes_back_with_it(doc, row):
    size = api.attach(hole_at(row, 50, 20), "H7")
    doc.Row.Occurrences = 2  # the second hole is now where the third was
    assert centre(size) == "lost"
    doc.Row.Occurrences = 5
    assert centre(size) == (30, 20)


@pytest.mark.skipif(VERSION < (1, 1), reason="a pattern has one direction and one pitch before 1.1")
def test_uneven_spacings_and_a_second_direction_keep_the_index(doc, row):
    size = api.attach(hole_at(row, 50, 20), "H7")
    doc.Row.Mode, doc.Row.Spacings = "Spacing", [40, 15]
    doc.Row.Direction2 = row.Origin.OriginFeatures[1], [""]
    doc.Row.Occurrences2, doc.Row.Length2 = 2, 30
    assert centre(size) == (65, 20)


def test_the_steps_of_a_multi_transform_can_be_reordered_and_deleted(doc):
    body = plate(doc, [(6, 10, 20)])
    grid = body.newObject("PartDesign::MultiTransform", "Grid")
    rows = [doc.addObject("PartDesign::LinearPattern", name) for name in ("AlongX", "AlongY")]
    body.Group += rows
    for each, axis in zip(rows, ("H_Axis", "V_Axis"), strict=True):
        each.Direction, each.Length, each.Occurrences = (doc.PocketSketch, [axis]), 40, 2
    grid.Originals, grid.Transformations, body.Tip = [doc.Pocket], rows, grid
    doc.recompute()
    sizes = [api.attach(hole_at(body, *place), "H7") for place in ((50, 20), (10, 60))]
    grid.Transformations = rows[::-1]
    assert list(map(centre, sizes)) == [(50, 20), (10, 60)]
    grid.Transformations = rows[1:]
    assert list(map(centre, sizes)) == ["lost", (10, 60)]


def test_a_hole_of_a_point_array_stays_while_other_points_come_and_go(doc):
    points = doc.addObject("Part::Compound", "Points")
    marks = {x: doc.addObject("Part::Vertex", "Mark") for x in (20, 40, 60, 80)}
    for x, mark in marks.items():
        mark.X, mark.Y = x, 20
    points.Links = [marks[x] for x in (20, 40, 60)]
    cut = drilled_by(doc, lambda drill: Draft.make_point_array(drill, points, use_link=False))
    size = api.attach(hole_at(cut, 40, 20), "H7")
    for places in ((40, 60), (40, 60, 80), (20, 40)):
        points.Links = [marks[x] for x in places]
        assert centre(size) in ((40, 20), "lost" if places == (20, 40) else None)


def test_a_check_between_an_edit_and_its_recompute_moves_nothing(doc, row):
    span = api.attach_distance(hole_at(row, 10, 20), hole_at(row, 50, 20), "±0.02")
    doc.Row.Length = 80
    api.attach_distance(flat_face(row, 0), flat_face(row, 10), "±0.1")
    assert float(api.check(doc).sizes[0].limits.nominal) == 40
    assert nominal(span) == 80


def test_a_duplicate_that_is_edited_at_once_follows_its_own_pattern(doc, row):
    span = api.attach_distance(hole_at(row, 10, 20), hole_at(row, 50, 20), "±0.02")
    copy = doc.copyObject(span, True)
    doc.Row001.Length = 80
    assert (nominal(span), nominal(copy)) == (40, 80)


def test_a_duplicate_that_gains_a_step_at_once_keeps_its_tolerances(doc, row):
    copy = doc.copyObject(api.attach(hole_at(row, 50, 20), "H7"), True)
    body = copy.LinkedGeometry[0]
    pocket = body.newObject("PartDesign::SubtractiveBox", "Notch")
    pocket.Length = pocket.Width = pocket.Height = 5
    assert centre(copy) == (50, 20)


def as_format_1(obj):
    """Rewrite an object's signatures as the first stored format has them."""
    for name in ("Signature", "Signature2"):
        data = json.loads(getattr(obj, name))
        old = {key: data[key] for key in ("form", "part", "layout", "kin", "rank", "census", "row")}
        origin = {"origin": [data["step"], 0, 0], "was_lost": False}
        setattr(obj, name, json.dumps(old | origin))
    obj.FormatVersion = 1


def reopened(doc, file):
    doc.saveAs(str(file))
    FreeCAD.closeDocument(doc.Name)
    return FreeCAD.openDocument(str(file))


def test_a_file_of_format_1_gets_its_sources_when_it_opens(doc, row, tmp_path):
    as_format_1(api.attach_distance(hole_at(row, 10, 20), hole_at(row, 50, 20), "±0.02"))
    doc = reopened(doc, tmp_path / "row.FCStd")
    assert doc.Distance.FormatVersion == 1
    doc.Row.Length = 80
    assert (nominal(doc.Distance), doc.Distance.FormatVersion) == (80, 2)


def test_a_file_of_format_1_that_was_edited_elsewhere_is_not_misread(doc, row, tmp_path):
    as_format_1(api.attach_distance(hole_at(row, 10, 20), hole_at(row, 50, 20), "±0.02"))
    with without_the_addon():
        doc.Row.Length = 80
        doc.recompute()
    assert nominal(reopened(doc, tmp_path / "row.FCStd").Distance) in (80, "lost")


def test_a_hole_follows_its_circle_through_a_shape_binder(doc):
    body = plate(doc, [])
    master = doc.addObject("Sketcher::SketchObject", "Master")
    master.addGeometry([circle(6, x, 20) for x in (10, 30, 50)])
    binder = body.newObject("PartDesign::SubShapeBinder", "Binder")
    binder.Support = master
    doc.recompute()
    pocket = body.newObject("PartDesign::Pocket", "Holes")
    pocket.Profile, pocket.Type, pocket.Midplane = binder, "ThroughAll", True
    doc.recompute()
    size = api.attach(hole_at(body, 50, 20), "H7")
    for index, x in ((2, 90), (1, 50)):
        dimension_circle(master, index, 6, x, 20)
    assert centre(size) == (90, 20)


@pytest.mark.parametrize("kind", ["mirror", "clone", "base feature", "boolean"])
def test_a_hole_is_traced_through_a_copy_of_its_body(doc, row, kind):
    row.Placement = at(0, 100)
    x, y = 1, 20
    if kind == "mirror":
        part = doc.addObject("Part::Mirroring", "Mirrored")
        part.Source, part.Normal, x, y = row, X, -1, 120
    elif kind == "clone":
        part = Draft.make_clone(row)
        part.Placement = at()
    elif kind == "base feature":
        part = doc.addObject("PartDesign::Body", "Clone")
        part.newObject("PartDesign::FeatureBase", "Copy").BaseFeature = row
        part.Tip = doc.Copy
    else:
        part, y = doc.addObject("PartDesign::Body", "Joined"), 120
        sketched(part, "Pad", "Foot", rectangle(120, 105), Length=10)
        part.newObject("PartDesign::Boolean", "Union").addObjects([row])
    doc.recompute()
    size = api.attach(hole_at(part, 50 * x, y), "H7")
    doc.Row.Length = 80
    assert centre(size) == (90 * x, y)


def upright_edges(shape, corners):
    return [
        f"Edge{n}"
        for n, edge in enumerate(shape.Edges, 1)
        if any(edge.CenterOfMass.isEqual(Vector(*corner, 5), 1e-6) for corner in corners)
    ]


def test_a_fillet_is_known_by_the_faces_that_it_joins(doc):
    body = plate(doc, [])
    fillet = body.newObject("PartDesign::Fillet", "Fillet")
    fillet.Base, fillet.Radius = (doc.Pad, upright_edges(doc.Pad.Shape, [(0, 0), (120, 0)])), 10
    doc.recompute()
    roughness = api.attach_roughness(hole_at(body, 110, 10), 1.6)
    reshape(doc.PadSketch, [(100, 0), (220, 0), (220, 80), (100, 80)])
    doc.recompute([doc.PadSketch, doc.Pad])  # FreeCAD 1.1 loses the fillet's own edges here
    fillet.Base = doc.Pad, upright_edges(doc.Pad.Shape, [(100, 0), (220, 0)])
    assert centre(roughness) == (210, 10)  # the other fillet is now at 110
    fillet.Base = doc.Pad, upright_edges(doc.Pad.Shape, [(100, 0), (220, 80)])
    assert centre(roughness) == "lost"


def test_the_inside_of_a_shell_is_known_by_the_element_map(doc):
    def outline(x):
        return [(2 * a, 2 * b) for a, b in stair(x)]

    body = doc.addObject("PartDesign::Body", "Cover")
    sketched(body, "Pad", "Pad", lines(outline(40)), Length=30)
    shell = body.newObject("PartDesign::Thickness", "Shell")
    shell.Base = doc.Pad, [flat_face(doc.Pad, 30)[1]]
    shell.Value, shell.Reversed, shell.Join = 2, True, "Intersection"
    doc.recompute()
    height = api.attach_distance(*(flat_face(body, y, axis=Y) for y in (0, 38)), "±0.1")
    reshape(doc.PadSketch, outline(20))
    assert nominal(height) in ((38,) if VERSION >= (1, 0) else (38, "lost"))


def test_a_hole_of_an_imported_operand_moves_with_it(doc):
    blank = solid(
        doc, "Blank", Part.makeBox(200, 40, 10).cut([rod(6, 10, 0, x, 20) for x in (30, 50)])
    )
    cut = doc.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = blank, solid(doc, "Drill", rod(8, 10, 0, 150, 20))
    doc.recompute()
    size = api.attach(hole_at(cut, 50, 20), "H7")
    blank.Placement = at(20)
    assert centre(size) == (70, 20)


def test_a_tolerance_on_merged_steps_is_lost_when_they_part(doc):
    body = doc.addObject("PartDesign::Body", "Shaft")
    for name, z in (("Seat", 0), ("Land", 10)):
        sketched(body, "Pad", name, [circle(20)], z, Length=10)
    size = api.attach(round_face(body, 20), "k6")
    dimension_circle(doc.LandSketch, 0, 25, 0, 0)
    assert nominal(size) == "lost"


def test_a_step_that_merges_with_its_neighbour_keeps_its_tolerance_when_they_part(doc):
    body = doc.addObject("PartDesign::Body", "Shaft")
    for name, z, diameter in (("Seat", 0, 20), ("Land", 10, 25)):
        sketched(body, "Pad", name, [circle(diameter)], z, Length=10)
    size = api.attach(round_face(body, 25), "k6")
    for diameter in (20, 16):
        dimension_circle(doc.LandSketch, 0, diameter, 0, 0)
        assert nominal(size) == diameter


@pytest.mark.parametrize("damage", ['[["Pad#1"]]', "3", '[["a","b",[],null,[[1]],[],""]]', "NaN"])
def test_damaged_sources_are_a_problem(doc, row, damage):
    size = api.attach(hole_at(row, 50, 20), "H7")
    data = json.loads(size.Signature) | {"sources": "?"}
    size.Signature = json.dumps(data).replace('"?"', damage)
    assert nominal(size) == "lost"
