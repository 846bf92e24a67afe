# SPDX-License-Identifier: LGPL-2.1-or-later
import random

import Part
import pytest
from FreeCAD import Vector

from support.parts import at, rod, rounded_bar, solid, tube
from tolerancewb.model.shapes.features import geometry_of


def sizes(doc, shape):
    found = geometry_of(solid(doc, "Piece", shape)).cylinders
    return sorted((c.kind, round(c.diameter, 4), round(c.length, 4)) for c in found if c.is_full)


def revolved():
    points = [Vector(10, 0, 0), Vector(15, 0, 0), Vector(15, 0, 12), Vector(10, 0, 12)]
    return Part.Face(Part.makePolygon([*points, points[0]])).revolve(Vector(), Vector(0, 0, 1), 360)


def extruded_downwards():
    wires = [Part.Wire(Part.makeCircle(radius)) for radius in (15, 10)]
    return Part.makeFace(wires, "Part::FaceMakerBullseye").extrude(Vector(0, 0, -12))


def halves():
    pieces = [Part.makeCylinder(15, 12, Vector(), Vector(0, 0, 1), 180) for _ in range(2)]
    pieces[1].rotate(Vector(), Vector(0, 0, 1), 180)
    return pieces[0].fuse(pieces[1]).cut(rod(20, 12))


@pytest.mark.parametrize(
    "make",
    [
        pytest.param(lambda: tube(30, 20, 12), id="boolean"),
        pytest.param(revolved, id="revolved"),
        pytest.param(extruded_downwards, id="extruded"),
        pytest.param(halves, id="two halves"),
        pytest.param(lambda: tube(30, 20, 12).mirror(Vector(), Vector(1, 0, 1)), id="mirrored"),
        pytest.param(lambda: tube(30, 20, 12).toNurbs(), id="splines"),
        pytest.param(lambda: tube(30, 20, 12).Solids[0].reversed(), id="inside out"),
    ],
)
def test_a_tube_is_one_hole_and_one_shaft_however_it_was_made(doc, make):
    assert sizes(doc, make()) == [("hole", 20, 12), ("shaft", 30, 12)]


def test_flat_spline_faces_are_planes_with_outward_normals(doc):
    planes = geometry_of(solid(doc, "Piece", tube(30, 20, 12).toNurbs())).planes
    found = sorted((round(p.point.z, 6), round(p.direction.z, 6)) for p in planes)
    assert found == [(0, -1), (12, 1)]


def test_a_slightly_oval_rod_is_no_shaft(doc):
    oval = Part.Face(Part.Wire(Part.Ellipse(Vector(), 10.01, 10).toShape()))
    assert sizes(doc, oval.extrude(Vector(0, 0, 9))) == []


def test_fillets_and_slot_ends_are_not_features_of_size(doc):
    block = Part.makeBox(60, 40, 10)
    upright = [edge for edge in block.Edges if edge.BoundBox.ZLength > 9]
    slot = rod(8, 10, 0, 20, 20).fuse(
        [rod(8, 10, 0, 40, 20), Part.makeBox(20, 8, 10, Vector(20, 16))]
    )
    assert sizes(doc, block.makeFillet(5, upright).cut(slot)) == []


def test_a_fillet_in_many_pieces_is_still_a_fillet(doc):
    pieces = [Part.makeCylinder(5, 4, Vector(0, 0, z), Vector(0, 0, 1), 90) for z in (0, 4, 8)]
    assert sizes(doc, pieces[0].fuse(pieces[1:])) == []


@pytest.mark.parametrize(
    ("corners", "across_flats", "diameter"),
    [(6, 12.7, 13.75), (6, 9.525, 10.25), (6, 12.7, 14.3), (4, 10, 13), (8, 20, 21.2)],
)
def test_the_turned_corners_of_a_bar_are_one_shaft(doc, corners, across_flats, diameter):
    bar = rounded_bar(corners, across_flats, diameter)
    assert sizes(doc, bar) == [("shaft", diameter, 40)]
    assert ("hole", diameter, 40) in sizes(doc, rod(50, 40).cut(bar))


def test_corners_that_cannot_be_measured_across_and_many_teeth_are_no_shaft(doc):
    assert sizes(doc, rounded_bar(5, 20, 23.5)) == []
    assert sizes(doc, rounded_bar(20, 40, 40.3)) == []


def test_a_keyway_does_not_split_a_bore(doc):
    hub = tube(60, 25, 20).cut(Part.makeBox(8, 16, 20, Vector(-4, 0, 0)))
    assert sizes(doc, hub) == [("hole", 25, 20), ("shaft", 60, 20)]


def test_each_solid_of_a_compound_has_its_own_features(doc):
    found = geometry_of(solid(doc, "Rings", Part.makeCompound([rod(9, 5), rod(9, 7, 5)])))
    assert sorted((c.solid, round(c.length, 6)) for c in found.cylinders) == [(0, 5), (1, 7)]


@pytest.mark.parametrize("seed", range(8))
def test_sizes_do_not_depend_on_the_pose(doc, seed):
    rng = random.Random(seed)
    inner, length = rng.randint(3, 400) / 4, rng.randint(2, 90)
    shape = tube(inner + 6, inner, length)
    axis = Vector(*(rng.uniform(-1, 1) for _ in range(3)))
    pose = at(*(rng.uniform(-2000, 2000) for _ in range(3)), axis, rng.uniform(0, 360))
    shape = (
        shape.transformGeometry(pose.toMatrix())
        if seed % 2
        else shape.transformed(pose.toMatrix(), True)
    )
    assert sizes(doc, shape) == [("hole", inner, length), ("shaft", inner + 6, length)]


def test_a_part_is_read_again_only_when_its_shape_changes(doc):
    pin = solid(doc, "Pin", rod(8, 20))
    first = geometry_of(pin)
    pin.Placement = at(5, 6, 7)
    doc.recompute()
    assert geometry_of(pin) is first
    pin.Shape = rod(9, 20)
    assert geometry_of(pin).cylinders[0].diameter == pytest.approx(9)


def ring_groove(radius, z):
    return Part.makeTorus(radius, 1.5, Vector(0, 0, z))


def vee_groove():
    points = [Vector(11, 0, 18), Vector(9, 0, 20), Vector(11, 0, 22)]
    return Part.Face(Part.makePolygon([*points, points[0]])).revolve(Vector(), Vector(0, 0, 1), 360)


def of_diameter(doc, shape, diameter=20):
    return [(kind, length) for kind, size, length in sizes(doc, shape) if size == diameter]


@pytest.mark.parametrize("form", ["exact", "splines", "turned over"])
@pytest.mark.parametrize(
    ("kind", "cut"),
    [
        pytest.param("shaft", lambda: tube(30, 19, 1.3, 37), id="circlip near the end"),
        pytest.param("shaft", lambda: [tube(30, 15, 4.8, z) for z in (4, 13, 30)], id="O-rings"),
        pytest.param("shaft", lambda: ring_groove(10, 20), id="round oil groove"),
        pytest.param("shaft", vee_groove, id="vee"),
        pytest.param("hole", lambda: rod(21, 1.1, 2), id="inner circlip"),
        pytest.param("hole", lambda: ring_groove(10, 20), id="inner oil groove"),
        pytest.param("shaft", lambda: cross(6), id="cross hole"),
        pytest.param("hole", lambda: cross(6), id="radial hole"),
        pytest.param("shaft", lambda: Part.makeBox(9, 30, 40, Vector(7, -15)), id="flat"),
        pytest.param("shaft", lambda: Part.makeBox(9, 6, 20, Vector(6.5, -3, 9)), id="keyway"),
        pytest.param(
            "shaft",
            lambda: [Part.makeBox(9, 30, 40, Vector(x, -15)) for x in (6, -15)],
            id="two flats",
        ),
    ],
)
def test_grooves_cross_holes_and_flats_leave_one_feature(doc, kind, cut, form):
    shape = (rod(20, 40) if kind == "shaft" else tube(50, 20, 40)).cut(cut())
    if form == "turned over":
        shape = shape.transformed(at(3, 4, 5, Vector(1, 0.2, 0), 170).toMatrix(), True)
    found = of_diameter(doc, shape.toNurbs() if form == "splines" else shape)
    assert found == [(kind, pytest.approx(40, abs=1e-3))]


def cross(diameter):
    return Part.makeCylinder(diameter / 2, 60, Vector(-30, 0, 20), Vector(1, 0, 0))


@pytest.mark.parametrize(
    ("kind", "length", "make"),
    [
        pytest.param("shaft", 19, lambda: rod(20, 40).fuse(rod(24, 2, 19)), id="collar"),
        pytest.param(
            "shaft",
            19,
            lambda: rod(20, 40).fuse(rod(24, 2, 19)).cut([rod(12, 40), rod(14, 2, 19)]),
            id="collar outside a groove",
        ),
        pytest.param("hole", 19, lambda: tube(50, 20, 40).fuse(tube(30, 16, 2, 19)), id="rib"),
        pytest.param("shaft", 12, lambda: rod(20, 40).cut(tube(30, 19, 16, 12)), id="relief"),
        pytest.param(
            "hole",
            19,
            lambda: tube(36, 20, 40).cut(Part.makeBox(40, 40, 2, Vector(-26, -20, 19))),
            id="fork with a round outside",
        ),
        pytest.param(
            "hole",
            19,
            lambda: Part.makeBox(60, 24, 40, Vector(-12, -12)).cut(rod(20, 40)).cut(rod(36, 2, 19)),
            id="fork whose root is an arc about the pin",
        ),
    ],
)
def test_two_seats_stay_two(doc, kind, length, make):
    assert of_diameter(doc, make()) == [(kind, length)] * 2


def test_a_keyhole_end_can_be_measured_across_so_it_is_a_hole(doc):
    keyhole = rod(20, 5).fuse(Part.makeBox(30, 8, 5, Vector(0, -4)))
    assert of_diameter(doc, rod(90, 5).cut(keyhole)) == [("hole", 5)]


def test_an_inside_out_solid_with_no_face_square_to_an_axis(doc):
    leaning = tube(30, 20, 12).transformed(at(axis=Vector(1, 2, 0), angle=33).toMatrix(), True)
    assert sizes(doc, leaning.Solids[0].reversed()) == [("hole", 20, 12), ("shaft", 30, 12)]
