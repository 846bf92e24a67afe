# SPDX-License-Identifier: LGPL-2.1-or-later
"""A face is followed when an edit changes its angle. Expected values come from the edit."""

import json
import math
import random

import FreeCAD
import Part
import pytest
import Sketcher
from FreeCAD import Vector

from support.parametric.trial import without_the_addon
from support.parts import at, circle, face_where, flat_face, rectangle, sketched
from tolerancewb import api
from tolerancewb.model.assembly.instances import instances
from tolerancewb.model.references.reference import references

X, Y = Vector(1, 0, 0), Vector(0, 1, 0)
STAIR = [(0, 0), (40, 0), (40, 10), (39, 10), (39, 20), (38, 20), (38, 30), (0, 30)]
RISERS = {40: 5, 39: 15, 38: 25}
"""The x of three parallel sides of the stair, and the y of the middle of each."""


def lines(corners):
    points = [Vector(*corner) for corner in corners]
    return [Part.LineSegment(a, b) for a, b in zip(points, points[1:] + points[:1], strict=True)]


def through(part, *point):
    return face_where(part, lambda f: f.distToShape(Part.Vertex(Vector(*point)))[0] < 1e-5)


def surface(tolerance):
    tolerance.Document.recompute()
    assert tolerance.Status == "pass", tolerance.Message
    return references(tolerance)[0].read_surface(instances(tolerance.Document))[1]


def normal(tolerance):
    return pytest.approx(tuple(surface(tolerance).direction), abs=1e-6)


def sin(degrees):
    return math.sin(math.radians(degrees))


def cos(degrees):
    return math.cos(math.radians(degrees))


def riser(part, x, y, tilt=0):
    """The side of the stair that leans inwards from this place on the ground."""
    return through(part, x - 5 * math.tan(math.radians(tilt)), y, 5)


def draft(body, base, faces, angle):
    step = body.newObject("PartDesign::Draft", "Draft")
    step.Base = base, [name for _, name in faces]
    step.NeutralPlane, step.Angle = (body.Origin.OriginFeatures[3], [""]), angle
    body.Document.recompute()
    return step


@pytest.fixture
def body(doc):
    return doc.addObject("PartDesign::Body", "Boss")


@pytest.fixture
def stair(body):
    pad = sketched(body, "Pad", "Pad", lines(STAIR), Length=10)
    return draft(body, pad, [riser(pad, *each) for each in RISERS.items()], 0.5)


def finishes(body):
    return {y: api.attach_roughness(riser(body, x, y, 0.5), 3.2) for x, y in RISERS.items()}


def test_an_angle_follows_its_draft(doc, body):
    pad = sketched(body, "Pad", "Pad", rectangle(40, 30), Length=20)
    step = draft(body, pad, [riser(pad, 40, 15)], 3)
    angle = api.attach_angle(riser(body, 40, 15, 3), flat_face(body, 0), "±0.5°")
    for step.Angle, step.Reversed, text in (
        (3.1, False, "86.9"),
        (1, False, "89"),
        (2, True, "92"),
    ):
        doc.recompute()
        assert (angle.Label, angle.Status) == (f"{text}° ±0.5° (Boss)", "pass")


def test_parallel_drafted_faces_each_keep_their_own_tolerance(doc, body, stair):
    stored, rng = finishes(body), random.Random(1)
    body.Placement = at(7, 8, 9)
    for _ in range(4):
        stair.Angle = angle = rng.uniform(0.2, 20)
        doc.Pad.Length = rng.uniform(5, 20)
        for y, finish in stored.items():
            assert normal(finish) == (cos(angle), 0, sin(angle))
            assert surface(finish).centre.y == pytest.approx(y)


def test_a_face_keeps_its_tolerance_when_it_leaves_the_draft(doc, body, stair):
    stored = finishes(body)
    stair.Base, stair.Angle = (doc.Pad, [riser(doc.Pad, 39, 15)[1]]), 2
    for y, finish in stored.items():
        assert normal(finish) == ((cos(2), 0, sin(2)) if y == 15 else (1, 0, 0))
        assert surface(finish).centre.y == pytest.approx(y)


def test_a_mirrored_draft_is_not_taken_for_the_original(doc, body, stair):
    mirror = doc.addObject("Part::Mirroring", "Mirror")
    mirror.Source, mirror.Normal, mirror.Base = body, Y, Vector(0, -5, 0)
    both = doc.addObject("Part::Compound", "Both")
    both.Links = [body, mirror]
    doc.recompute()
    stored = {y: api.attach_roughness(riser(both, 39, y, 0.5), 3.2) for y in (15, -25)}
    stair.Angle = 4
    for y, finish in stored.items():
        assert normal(finish) == (cos(4), 0, sin(4))
        assert surface(finish).centre.y == pytest.approx(y)


def test_a_repeated_pocket_follows_its_draft(doc, body):
    sketched(body, "Pad", "Pad", rectangle(100, 30), -10, Length=20)
    pocket = sketched(body, "Pocket", "Pocket", rectangle(10, 10, 10, 10), 10, Length=10)
    step = draft(body, pocket, [riser(pocket, 10, 15)], 0.5)
    row = body.newObject("PartDesign::LinearPattern", "Row")
    step.SupportTransform = True
    row.Originals, row.Length, row.Occurrences = [step], 40, 3
    row.Direction, body.Tip = (body.Origin.OriginFeatures[0], [""]), row
    doc.recompute()
    wall = face_where(body, lambda f: (f.CenterOfMass - Vector(50, 15, 5)).Length < 0.2)
    finish = api.attach_roughness(wall, 3.2)
    step.Angle, row.Length = 3, 80
    assert surface(finish).direction.x == pytest.approx(cos(3))
    assert surface(finish).centre.x == pytest.approx(90, abs=1)


def test_a_signature_that_names_the_draft_as_its_source_is_read(doc, body, stair, tmp_path):
    finish = finishes(body)[15]
    data = json.loads(finish.Signature)
    data["sources"] = [[data["step"], "", [], None, [], [], ""]]
    data["piece"] = [3, [0, 0, 0], []]
    with without_the_addon():
        finish.Signature = json.dumps(data)
        doc.saveAs(str(tmp_path / "stair.FCStd"))
    name = finish.Name
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "stair.FCStd"))
    assert api.check(doc).passed
    doc.Pad.touch()
    assert surface(doc.getObject(name)).centre.y == pytest.approx(15)
    doc.Draft.Angle = 4
    assert normal(doc.getObject(name)) == (cos(4), 0, sin(4))


def test_a_side_follows_the_taper_of_its_pad(body):
    pad = sketched(body, "Pad", "Pad", rectangle(40, 30), Length=20, TaperAngle=-3)
    finish = api.attach_roughness(riser(body, 40, 15, 3), 3.2)
    for angle in (3.1, 15, 0, -4):
        pad.TaperAngle = -angle
        assert normal(finish) == (cos(angle), 0, sin(angle))


def wedge(body, kind, left=10, **properties):
    """Sweeps a trapezium whose second line rises from (40, 0), at an angle that is constrained."""
    outline = lines([(left, 0), (40, 0), (30, 10), (left, 10)])
    sketch = body.newObject("Sketcher::SketchObject", "Wedge")
    sketch.addGeometry(outline)
    constraint = Sketcher.Constraint
    sketch.addConstraint(
        [
            constraint("Angle", 1, math.radians(135)),
            *(constraint("Coincident", n, 2, (n + 1) % 4, 1) for n in range(4)),
            constraint("Block", 0),
            constraint("Block", 3),
            constraint("Horizontal", 2),
        ]
    )
    step = body.newObject(f"PartDesign::{kind}", kind)
    step.Profile = sketch
    if kind == "Revolution":
        step.ReferenceAxis = sketch, ["V_Axis"]
    for name, value in properties.items():
        setattr(step, name, value)
    body.Document.recompute()
    return step


def set_slope(doc, degrees):
    doc.Wedge.setDatum(0, FreeCAD.Units.Quantity(f"{180 - degrees} deg"))


@pytest.mark.parametrize(("kind", "sign"), [("Pad", 1), ("Pocket", -1)])
def test_a_side_follows_the_angle_in_its_sketch(doc, body, kind, sign):
    if kind == "Pocket":
        sketched(body, "Pad", "Block", rectangle(80, 40, 0, -10), -20, Length=20)
    wedge(body, kind, Length=10)
    finish = api.attach_roughness(through(body, 35, 5, 5 * sign), 3.2)
    for slope in (45.1, 30, 80):
        set_slope(doc, slope)
        assert normal(finish) == (sign * sin(slope), sign * cos(slope), 0)


def test_a_cone_follows_the_angle_in_its_sketch(doc, body):
    wedge(body, "Revolution", Angle=360)
    finish = api.attach_roughness(through(body, 35, 5, 0), 3.2)
    for slope in (45.1, 30, 80):
        set_slope(doc, slope)
        assert surface(finish).small_diameter == pytest.approx(80 - 20 * cos(slope) / sin(slope))


@pytest.mark.parametrize("bore_radius", [0, 10])
@pytest.mark.parametrize("is_symmetric", [False, True])
def test_the_ends_of_a_revolution_follow_its_angle(body, is_symmetric, bore_radius):
    step = wedge(body, "Revolution", bore_radius, Angle=60, Midplane=is_symmetric)
    shares = (0.5, -0.5) if is_symmetric else (1, 0)
    ends = [through(body, 20 * cos(60 * share), 5, -20 * sin(60 * share)) for share in shares]
    last, first = (api.attach_roughness(end, 3.2) for end in ends)
    for angle in (61, 300, 90, 170, 20):
        step.Angle = angle
        to, start = (angle * share for share in shares)
        assert normal(last) == (-sin(to), 0, -cos(to))
        assert normal(first) == (sin(start), 0, cos(start))


def test_the_faces_of_a_placed_revolution_are_told_from_its_ends(doc, body):
    step = wedge(body, "Revolution", 0, Angle=60)
    points = (20 * cos(30), 10, -20 * sin(30)), (20 * cos(60), 5, -20 * sin(60))
    top, end = (api.attach_roughness(through(body, *point), 3.2) for point in points)
    doc.Wedge.Placement = FreeCAD.Placement(Vector(5, 6, 7), FreeCAD.Rotation(X, 90))
    step.Angle = 70
    assert normal(top) == (0, 0, 1)
    assert normal(end) == (-sin(70), cos(70), 0)


def chamfered(body, outline, is_wanted):
    pad = sketched(body, "Pad", "Pad", outline, Length=20)
    step = body.newObject("PartDesign::Chamfer", "Chamfer")
    edges = [f"Edge{n}" for n, e in enumerate(pad.Shape.Edges, 1) if is_wanted(e.CenterOfMass)]
    step.Base, step.ChamferType, step.Size, step.Angle = (pad, edges), "Distance and Angle", 2, 45
    body.Document.recompute()
    return step


def test_a_flat_chamfer_follows_its_angle(body):
    step = chamfered(body, rectangle(40, 30), lambda at: at.z > 19 and abs(at.y - 15) < 1)
    finish = api.attach_roughness(through(body, 39, 15, 19), 3.2)
    for angle in (46, 30, 70):
        step.Angle = angle
        x, _, z = surface(finish).direction
        assert sorted((x, z)) == pytest.approx(sorted((sin(angle), cos(angle))))


def test_a_round_chamfer_follows_its_angle(body):
    step = chamfered(body, [circle(40)], lambda at: abs(at.z - 10) > 9)
    finish = api.attach_roughness(through(body, 0, 19, 19), 3.2)
    for angle in (46, 30, 70):
        step.Angle = angle
        cone = surface(finish)
        legs = sorted((cone.length, (cone.diameter - cone.small_diameter) / 2))
        assert legs == pytest.approx(sorted((2, 2 * sin(angle) / cos(angle))))
        assert cone.centre.z > 10


def test_a_tapered_bore_does_not_take_the_place_of_a_countersink(doc, body):
    sketched(body, "Pad", "Pad", [circle(40)], Length=20)
    hole = sketched(body, "Hole", "Hole", [circle(8)], 20)
    hole.Diameter, hole.Depth, hole.HoleCutType, hole.HoleCutDiameter = 8, 25, "Countersink", 14
    doc.recompute()
    finish = api.attach_roughness(through(body, 6, 0, 19), 3.2)
    hole.HoleCutType, hole.Tapered, hole.TaperedAngle = "None", True, 87
    doc.recompute()
    assert finish.Status == "broken"
