# SPDX-License-Identifier: LGPL-2.1-or-later
import FreeCAD
import Part
import pytest
from FreeCAD import Vector

from support.parts import at, circle, face_where, flat_face, link, sketched, solid
from tolerancewb import ToleranceError, api
from tolerancewb.model.assembly.picks import pick_surface
from tolerancewb.model.kinds.geometric.controls import controls_of
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.snapshot import ToleranceModel


def curved(obj, where=lambda centre: True, path=""):
    plain = (Part.Plane, Part.Cylinder, Part.Cone)
    return face_where(
        obj, lambda f: not isinstance(f.Surface, plain) and where(f.CenterOfMass), path
    )


def face_of(control):
    """The face that a control is on now, or ``None`` if it is lost."""
    target = next(
        c.target for c in controls_of(ToleranceModel(control.Document)) if c.obj is control
    )
    return target and (target.part, f"Face{target.surfaces[0].faces[0]}")


def dimpled(doc, *places):
    """A block, cut by one ball for each x."""
    tool = solid(doc, "Block", Part.makeBox(100, 40, 10))
    for x in places:
        ball, cut = doc.addObject("Part::Sphere", "Ball"), doc.addObject("Part::Cut", "Cut")
        ball.Radius, ball.Placement = 5, at(x, 20, 11)
        cut.Base, cut.Tool, tool = tool, ball, cut
    doc.recompute()
    return tool


def wave(y, height):
    spline = Part.BSplineCurve()
    spline.interpolate([Vector(x, y + height * k, 0) for x, k in ((0, 0), (20, 1), (60, 0))])
    return spline


@pytest.fixture
def cam(doc):
    """A pad between two splines."""
    body = doc.addObject("PartDesign::Body", "Cam")
    ends = [Part.LineSegment(Vector(x, 0, 0), Vector(x, 30, 0)) for x in (0, 60)]
    sketched(body, "Pad", "Pad", [wave(0, 4), wave(30, 4), *ends], Length=10)
    return body


def test_a_picked_face_gives_a_point_on_it_and_the_normal_there(doc):
    ring = solid(doc, "Ring", Part.makeTorus(20, 3))
    found = pick_surface((ring, "Face1")).feature
    on_circle = Vector(found.centre.x, found.centre.y, 0).normalize() * 20
    assert found.kind == "freeform face"
    assert (found.centre - on_circle - found.direction * 3).Length < 1e-9


def test_they_are_no_features_and_a_scan_does_not_read_them(doc, cam):
    api.find_fits(doc)
    api.check(doc)
    assert not geometry_of(cam)._freeforms
    face = curved(cam)
    for refused in (
        lambda: api.attach(face, "±0.1"),
        lambda: api.attach_exact(face, flat_face(cam, 0)),
        lambda: api.add_chain(face, flat_face(cam, 0)),
    ):
        with pytest.raises(ToleranceError, match="neither cylindrical nor flat"):
            refused()


def test_a_spline_face_is_followed_from_its_pad_and_through_edits(doc, cam):
    def upper(centre):
        return centre.y > 20

    finish = api.attach_roughness(curved(doc.Pad, upper), 0.8)
    assert face_of(finish) == curved(cam, upper)
    doc.Pad.Length = 16
    doc.recompute()
    assert face_of(finish) == curved(cam, upper)
    sketched(cam, "Pocket", "Notch", [circle(6, 60, 30)], Type="ThroughAll", Reversed=True)
    cam.Placement = at(7, 8, 9)
    doc.recompute()
    assert face_of(finish) == curved(cam, lambda centre: centre.y > 28)


def test_a_ball_is_followed_when_moved_or_resized_and_never_swapped(doc):
    part = dimpled(doc, 20, 50)
    finish = api.attach_roughness(curved(part, lambda c: c.x < 30), 0.4)
    doc.Ball.Radius = 7
    doc.recompute()
    assert face_of(finish) == curved(part, lambda c: c.x < 30)
    doc.Ball.Placement = at(80, 20, 11)
    doc.recompute()
    assert face_of(finish) in (None, curved(part, lambda c: c.x > 70))
    api.reattach(finish, curved(part, lambda c: c.x > 70))
    doc.Ball.Placement = at(85, 28, 11)
    doc.recompute()
    assert face_of(finish) == curved(part, lambda c: c.x > 70)
    doc.Ball.Placement = at(85, 28, 50)
    doc.recompute()
    assert face_of(finish) is None
    assert "curved face is gone" in finish.Message


def test_a_fillet_is_followed_until_it_is_put_on_another_edge(doc):
    body = doc.addObject("PartDesign::Body", "Bush")
    pad = sketched(body, "Pad", "Pad", [circle(30), circle(24)], Length=10)

    def top_edge(radius):
        edges = enumerate(pad.Shape.Edges, 1)
        return [
            f"Edge{n}"
            for n, edge in edges
            if edge.BoundBox.ZMin > 9 and getattr(edge.Curve, "Radius", 0) == radius
        ]

    fillet = body.newObject("PartDesign::Fillet", "Fillet")
    fillet.Base, fillet.Radius = (pad, top_edge(15)), 1
    doc.recompute()
    finish = api.attach_roughness(curved(body), 1.6)
    fillet.Radius = 1.5
    doc.recompute()
    assert face_of(finish) == curved(body)
    pad.Length = 25
    doc.recompute()
    assert face_of(finish) == curved(body)
    fillet.Base = pad, top_edge(12)
    doc.recompute()
    assert face_of(finish) is None


def test_a_row_that_shifts_by_one_pitch_is_lost(doc):
    def ovals(*places):
        return [Part.Ellipse(Vector(x, 0, 0), 6, 3) for x in places]

    body = doc.addObject("PartDesign::Body", "Plate")
    sketched(body, "Pad", "Pad", [circle(200)], Length=10)
    sketched(body, "Pocket", "Ovals", ovals(0, 20, 40), Type="ThroughAll", Reversed=True)
    finish = api.attach_roughness(curved(body, lambda c: 10 < c.x < 30), 3.2)
    doc.OvalsSketch.Geometry = ovals(20, 40, 60)
    doc.recompute()
    assert face_of(finish) is None


def test_an_imported_face_is_transferred_only_if_it_is_the_same(doc, cam, tmp_path):
    cam.Shape.exportStep(str(tmp_path / "cam.step"))
    new = solid(doc, "New", Part.read(str(tmp_path / "cam.step")))
    moved = cam.Shape.copy()
    moved.transformShape(at(y=0.5).toMatrix(), True)
    frame = api.attach_geometric(curved(cam, lambda c: c.y > 20), "profile of a surface", 0.2)
    assert api.transfer([frame], solid(doc, "Moved", moved)) == [frame]
    assert api.transfer([frame], new) == []
    assert face_of(frame) == curved(new, lambda c: c.y > 20)


def test_one_on_an_occurrence_survives_reopening(doc, cam, tmp_path):
    copy = link(doc, "Copy", cam, at(x=200, axis=Vector(1, 0, 0), angle=90))
    name = api.attach_roughness((copy, curved(cam)[1]), 0.8).Name
    doc.saveAs(str(tmp_path / "cam.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    reopened = FreeCAD.openDocument(str(tmp_path / "cam.FCStd"))
    assert face_of(reopened.getObject(name)) == curved(reopened.Cam)
