# SPDX-License-Identifier: LGPL-2.1-or-later
from itertools import accumulate

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

from support.designs import Round
from support.parts import (
    bushing,
    circle,
    dimension_circle,
    flat_face,
    plate,
    rod,
    round_face,
    sketched,
    solid,
    tube,
)
from support.random_edits import face_numbers
from tolerancewb import api
from tolerancewb.model.kinds.size.declared import all_sizes
from tolerancewb.model.snapshot import ToleranceModel


def where(doc):
    """The diameter and position of the first size's hole, or "lost"."""
    doc.recompute()
    found = all_sizes(ToleranceModel(doc))[0].measure
    if found is None:
        assert not api.check(doc).passed
        return "lost"
    (hole,) = found.features
    return tuple(round(value, 4) for value in (hole.diameter, hole.centre.x, hole.centre.y))


def rim(shape, diameter, z):
    return next(
        number
        for number, edge in enumerate(shape.Edges, 1)
        if isinstance(edge.Curve, Part.Circle)
        and abs(2 * edge.Curve.Radius - diameter) + abs(edge.Curve.Center.z - z) < 1e-6
    )


@pytest.fixture
def body(doc):
    made = plate(doc, [(20, 20, 40), (20, 60, 40), (20, 100, 40)])
    middle = next(
        f"Face{n}"
        for n, face in enumerate(made.Shape.Faces, 1)
        if isinstance(face.Surface, Part.Cylinder) and face.Surface.Center.x == 60
    )
    api.attach((made, middle), "H7")
    return made


def test_an_earlier_hole_and_a_chamfer_then_save_and_reopen(doc, body, tmp_path):
    doc.PocketSketch.addGeometry(circle(8, 10, 10))
    doc.recompute()
    edges = [
        f"Edge{n}" for n, e in enumerate(body.Shape.Edges, 1) if isinstance(e.Curve, Part.Circle)
    ]
    tip = body.Tip
    body.newObject("PartDesign::Chamfer", "Chamfer").Base = (tip, edges)
    assert where(doc) == (20, 60, 40)
    doc.saveAs(str(tmp_path / "plate.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    assert where(FreeCAD.openDocument(str(tmp_path / "plate.FCStd"))) == (20, 60, 40)


@pytest.mark.parametrize("hole", [(22, 60, 40), (20, 65, 20)])
def test_a_resized_or_moved_hole_is_followed(doc, body, hole):
    dimension_circle(doc.PocketSketch001, 0, *hole)
    assert where(doc) == hole


def test_a_hole_both_resized_and_moved_is_followed(doc, body):
    dimension_circle(doc.PocketSketch001, 0, 12, 55, 60)
    assert where(doc) == (12, 55, 60)


def test_a_circle_replaced_by_another_is_lost(doc, body):
    doc.PocketSketch001.addGeometry(circle(12, 55, 60))
    doc.PocketSketch001.delGeometry(0)
    assert where(doc) == "lost"


def test_a_hole_drawn_later_does_not_inherit_a_lost_tolerance(doc, body):
    sketch = doc.PocketSketch001
    sketch.addGeometry(circle(20, 60, 15))
    assert where(doc) == (20, 60, 40)
    sketch.delGeometry(0)
    assert where(doc) == "lost"
    sketch.addGeometry(circle(20, 60, 65))
    assert where(doc) == "lost"


def test_a_cut_inserted_into_a_chain_of_booleans_loses_nothing(doc):
    housing, bore, _ = bushing(doc)
    api.attach(round_face(housing, 52), "H7")
    earlier = doc.addObject("Part::Cut", "Earlier")
    earlier.Base, earlier.Tool = doc.Block, bore
    housing.Base, housing.Tool = earlier, solid(doc, "Drill", rod(6, 30, x=40))
    bore.Radius = 25
    assert where(doc) == (50, 0, 0)


def stepped(*steps):
    levels = [0, *accumulate(length for _, length in steps)]
    first, *others = [rod(*step, z) for step, z in zip(steps, levels, strict=False)]
    return first.fuse(others).removeSplitter()


@pytest.mark.parametrize(
    ("steps", "level"),
    [
        pytest.param([(20, 30), (30, 10), (20, 10), (16, 10)], 50, id="first seat covers it"),
        pytest.param([(20, 10), (24, 10), (30, 10), (20, 10), (16, 10)], 40, id="step inserted"),
        pytest.param([(20, 10), (30, 10), (12, 10), (16, 10)], None, id="shoulder turned round"),
    ],
)
def test_a_shoulder_of_an_imported_shaft_is_not_confused_with_another(doc, steps, level):
    shaft = solid(doc, "Shaft", stepped((20, 10), (30, 10), (20, 10), (16, 10)))
    distance = api.attach_distance(flat_face(shaft, 0), flat_face(shaft, 30), "±0.1")
    shaft.Shape = stepped(*steps)
    doc.recompute()
    assert (distance.NominalValue.Value or None) == level


def test_the_wall_of_a_new_groove_does_not_pass_for_a_chamfered_end(doc):
    shape = stepped((20, 10), (30, 10))
    shaft = solid(doc, "Shaft", shape)
    distance = api.attach_distance(flat_face(shaft, 0), flat_face(shaft, 20), "±0.1")
    shape = shape.makeChamfer(0.5, [shape.Edges[rim(shape, 20, 0) - 1]])
    shaft.Shape = shape.cut(tube(22, 18, 2, 4))
    doc.recompute()
    assert distance.NominalValue.Value == 20


def test_a_lost_shoulder_stays_lost_when_another_comes_to_lie_there(doc):
    shaft = solid(doc, "Shaft", stepped((20, 10), (36, 10), (16, 10)))
    distance = api.attach_distance(flat_face(shaft, 0), flat_face(shaft, 10), "±0.1")
    for steps in ([(20, 10), (16, 10)], [(20, 10), (36, 5), (16, 10), (30, 10)]):
        shaft.Shape = stepped(*steps)
        doc.recompute()
        assert distance.Status == "broken"


def test_a_hole_that_moved_in_an_imported_part_is_lost(doc):
    part = solid(doc, "Block", Part.makeBox(120, 80, 10).cut(rod(20, 10, x=30, y=40)))
    api.attach(round_face(part, 20), "H7")
    part.Shape = Part.makeBox(120, 80, 10).cut(rod(20, 10, x=60, y=40))
    assert where(doc) == "lost"


def test_a_deleted_hole_is_lost_and_undo_finds_it(doc, body):
    doc.openTransaction("Delete")
    body.removeObject(doc.Pocket001)
    doc.removeObject("Pocket001")
    assert where(doc) == "lost"
    doc.commitTransaction()
    assert "hole is gone from Plate" in doc.Size.Message
    doc.undo()
    assert where(doc) == (20, 60, 40)


def test_a_larger_pocket_that_swallows_the_hole_is_another_hole(doc, body):
    sketched(body, "Pocket", "Larger", [circle(30, 60, 40)], Type="ThroughAll", Reversed=True)
    assert where(doc) == "lost"


def test_a_row_that_shifts_by_one_pitch_does_not_hand_over_to_a_neighbour(doc):
    made = plate(doc, [])
    row = [circle(8, x, 40) for x in (20, 40, 60)]
    sketched(made, "Pocket", "Row", row, Type="ThroughAll", Reversed=True)
    number = next(
        n
        for n, face in enumerate(made.Shape.Faces, 1)
        if isinstance(face.Surface, Part.Cylinder) and face.Surface.Center.x == 40
    )
    api.attach((made, f"Face{number}"), "H7")
    for index, x in enumerate((40, 60, 80)):
        dimension_circle(doc.RowSketch, index, 8, x, 40)
    assert where(doc) in [(8, 60, 40), "lost"]


def test_a_tolerance_follows_its_part_into_a_later_operation(doc):
    housing, bore, _ = bushing(doc)
    api.attach(round_face(housing, 52), "H7")
    chamfer = doc.addObject("Part::Chamfer", "Chamfered")
    chamfer.Base, chamfer.Edges = housing, [(rim(housing.Shape, 52, 30), 1, 1)]
    bore.Placement.Base = Vector(3, 0, 0)
    assert where(doc) == (52, 3, 0)
    assert api.check(doc).sizes[0].part == "Chamfered"


def test_a_damaged_signature_is_a_problem(doc, body):
    doc.Size.Signature = '{"form": 3}'
    assert where(doc) == "lost"


@pytest.mark.parametrize(("length", "may_be_lost"), [(10, False), (9, True), (12, True)])
@pytest.mark.parametrize("backwards", [False, True])
def test_a_resized_step_is_not_taken_for_the_groove_in_its_middle(
    doc, length, may_be_lost, backwards
):
    def grooved(diameter, length):
        steps = [(diameter, 0, 4), (diameter - 1.5, 4, 6), (diameter, 6, length)]
        rods = [Part.makeCylinder(d / 2, b - a, Vector(0, 0, a)) for d, a, b in steps]
        return rods[0].fuse(rods[1:]).removeSplitter()

    part = solid(doc, "Shaft", grooved(30, 10))
    for diameter in (30, 28.5):
        api.attach(round_face(part, diameter), "±0.1")
    faces = grooved(25, length).Faces
    faces.sort(key=lambda face: face.Area, reverse=backwards)
    part.Shape = Part.makeSolid(Part.Shell(faces))
    doc.recompute()
    for size, diameter in zip(api.check(doc).sizes, (25, 23.5), strict=True):
        found = size.limits and size.limits.nominal
        assert found == diameter or (may_be_lost and found is None)


def test_a_step_is_lost_when_one_has_its_diameter_and_another_its_length(doc):
    part = solid(doc, "Shaft", rod(24, 45).fuse(rod(20, 10, 45)))
    api.attach(round_face(part, 20), "±0.1")
    part.Shape = rod(24, 45).fuse([rod(20, 32, 45), rod(30, 10, 77)])
    doc.recompute()
    assert "changed beyond recognition" in api.check(doc).problems[0].message


def revised(doc, before, after, number, of_shoulder=False):
    """The size that a step's tolerance has after a revision, or its upper shoulder's level."""
    shaft = solid(doc, "Shaft", stepped(*before))
    high = sum(length for _, length in before[: number + 1])
    if of_shoulder:
        size = api.attach_distance(flat_face(shaft, 0), flat_face(shaft, high), "±0.1")
    else:
        step = Round("shaft", before[number][0], 0, 0, high - before[number][1], high)
        size = api.attach((shaft, f"Face{face_numbers(shaft, step)[0]}"), "±0.1")
    shaft.Shape = stepped(*after)
    doc.recompute()
    return size.NominalValue.Value or None


SEATS = [(20, 25), (30, 25), (16, 20), (36, 10), (16, 15)]


@pytest.mark.parametrize(
    ("after", "expected"),
    [
        pytest.param([(20, 25), (30, 25), (36, 10), (16, 15)], None, id="an equal one slides in"),
        pytest.param([(20, 25), (30, 25), (24, 11), (36, 10), (16, 15)], None, id="replaced"),
        pytest.param([(20, 25), (30, 25), (16, 11), (24, 10), (36, 10), (16, 15)], None, id="two"),
        pytest.param([(24, 9), (40, 8), (32, 7), (16, 20), (26, 6)], None, id="another shaft"),
        pytest.param([(20, 25), (30, 25), (18, 20), (36, 10), (16, 15)], 18, id="resized"),
        pytest.param([(22, 25), (32, 25), (18, 20), (38, 10), (17, 15)], 18, id="all resized"),
        pytest.param([(20, 25), (16, 20), (36, 10), (16, 15)], 16, id="shifted"),
    ],
)
def test_a_step_is_followed_only_when_no_other_account_is_as_short(doc, after, expected):
    assert revised(doc, SEATS, after, 2) == expected


@pytest.mark.parametrize(
    ("after", "level"),
    [
        pytest.param([(20, 40), (26, 25), (16, 20), (30, 10), (16, 15)], 65, id="three changes"),
        pytest.param([(20, 25), (30, 25), (32, 20), (36, 10), (30, 15)], None, id="covered"),
        pytest.param([(20, 25), (16, 20), (36, 10), (16, 15)], None, id="its step deleted"),
    ],
)
def test_a_shoulder_goes_with_its_step(doc, after, level):
    assert revised(doc, SEATS, after, 1, of_shoulder=True) == level


def test_of_two_equal_bores_the_one_that_is_left_keeps_its_tolerance(doc):
    walls = [tube(60, 20, 10, z) for z in (0, 50)]
    part = solid(doc, "Fork", Part.makeCompound(walls))
    for z in (0, 50):
        bore = Round("hole", 20, 0, 0, z, z + 10)
        api.attach((part, f"Face{face_numbers(part, bore)[0]}"), "H7")
    part.Shape = Part.makeCompound([rod(60, 10), walls[1]])
    doc.recompute()
    assert (doc.Size.Status, doc.Size001.Status) == ("broken", "pass")


def test_a_drilled_hole_is_followed_when_it_gains_a_counterbore_and_all_sizes_change(doc):
    made = plate(doc, [])
    hole = sketched(made, "Hole", "Drilled", [circle(6, 60, 40)], Reversed=True)
    hole.Diameter, hole.Depth = 6, 30
    doc.recompute()
    bore = api.attach(round_face(made, 6), "H7")
    hole.HoleCutType, hole.HoleCutDiameter, hole.HoleCutDepth = "Counterbore", 11, 4
    doc.recompute()
    seat = api.attach(round_face(made, 11), "H11")
    hole.HoleCutDiameter, hole.Diameter, hole.HoleCutDepth = 15, 8, 5
    doc.recompute()
    assert (bore.NominalValue.Value, seat.NominalValue.Value) == (8, 15)


@pytest.mark.parametrize("recomputed_between", [False, True])
def test_a_face_that_slides_into_the_place_of_a_deleted_one_inherits_nothing(
    doc, body, recomputed_between
):
    body.removeObject(doc.Pocket001)
    doc.removeObject("Pocket001")
    if recomputed_between:
        assert where(doc) == "lost"
    dimension_circle(doc.PocketSketch002, 0, 20, 60, 40)
    assert where(doc) == "lost"


def test_a_face_beyond_the_tip_comes_back_but_is_not_handed_on(doc, body):
    body.Tip = doc.Pocket
    assert where(doc) == "lost"
    dimension_circle(doc.PocketSketch, 0, 20, 60, 40)
    assert where(doc) == "lost"
    dimension_circle(doc.PocketSketch, 0, 20, 20, 40)
    body.Tip = doc.Pocket002
    assert where(doc) == (20, 60, 40)


def test_a_lost_shoulder_does_not_come_back_on_a_step_of_another_length(doc):
    shaft = solid(doc, "Shaft", stepped((20, 10), (36, 10), (16, 10)))
    distance = api.attach_distance(flat_face(shaft, 0), flat_face(shaft, 10), "±0.1")
    for collar, status in (([], "broken"), ([(36, 5)], "broken"), ([(36, 10)], "pass")):
        shaft.Shape = stepped((20, 10), *collar, (16, 10))
        doc.recompute()
        assert distance.Status == status


def test_a_step_that_still_makes_faces_hands_none_on_to_another(doc, body):
    doc.PocketSketch001.addGeometry(circle(8, 60, 10))
    assert where(doc) == (20, 60, 40)
    doc.PocketSketch001.delGeometry(0)
    dimension_circle(doc.PocketSketch002, 0, 20, 60, 40)
    assert where(doc) == "lost"
