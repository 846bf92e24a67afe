# SPDX-License-Identifier: LGPL-2.1-or-later
import FreeCAD
import Part
import pytest
import TechDraw
from FreeCAD import Vector

from support.dimensioning import HOLES, circle_at, draw, drilled, line_at, state, vertex_at
from support.pages import END_ON, SIDE, page_with, sectioned
from support.parts import face_where, flat_face, rod, round_face, solid, tube
from tolerancewb import api
from tolerancewb.drawing import compat
from tolerancewb.drawing.objects import dimensions_on
from tolerancewb.drawing.stored.dimensions import shows_tolerance, toleranced_dimensions
from tolerancewb.drawing.stored.measured import anchor_of
from tolerancewb.drawing.techdraw.pages import settle
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.model.kinds.size.edits import measure_faces

X = Vector(1, 0, 0)


def hole_at(part, x, y):
    return face_where(
        part,
        lambda f: (
            isinstance(f.Surface, Part.Cylinder)
            and (f.CenterOfMass.x - x) ** 2 + (f.CenterOfMass.y - y) ** 2 < 1e-6
        ),
    )


def recognised(view, drawn, *faces):
    """The keys of those dimensions that are taken for a size."""
    projection, features = ProjectedView(view), measure_faces(*faces).features
    anchors = {key: anchor_of(projection, each, features) for key, each in drawn.items()}
    for key, anchor in anchors.items():
        assert anchor is None or (anchor.type, list(anchor.names)) == state(drawn[key])[:2]
    return {key for key, anchor in anchors.items() if anchor}


def test_each_way_to_dimension_a_plate_is_taken_for_its_own_size_only(doc):
    plate = drilled(doc)
    page, view = page_with(doc, [plate], END_ON)
    left, right, top = line_at(view, -50, 0), line_at(view, 50, 0), line_at(view, 0, 30)
    corner, opposite = vertex_at(view, -50, -30), vertex_at(view, 50, 30)
    centres = [vertex_at(view, *hole) for hole in HOLES]
    ways = {
        "edges": ("Distance", left, right),
        "edges in X": ("DistanceX", right, left),
        "one edge": ("Distance", top),
        "corners": ("DistanceX", corner, opposite),
        "edge and corner": ("Distance", left, opposite),
        "diagonal": ("Distance", corner, opposite),
        "height": ("DistanceY", left),
        "centres": ("Distance", *centres[:2]),
        "other centres": ("DistanceX", *centres[2:]),
        "edge and centre": ("DistanceX", left, centres[0]),
        "circle": ("Diameter", circle_at(view, *HOLES[0])),
        "other circle": ("Diameter", circle_at(view, *HOLES[1])),
        "radius": ("Radius", circle_at(view, 0, 0)),
    }
    drawn = {key: draw(page, view, *way) for key, way in ways.items()}
    TechDraw.makeExtentDim(view, [], 0)
    (drawn["extent"],) = doc.findObjects("TechDraw::DrawViewDimExtent")
    settle(doc)
    walls = flat_face(plate, -50, axis=X), flat_face(plate, 50, axis=X)
    first, second = (hole_at(plate, *hole) for hole in HOLES[:2])
    widths = {"edges", "edges in X", "one edge", "corners", "edge and corner", "extent"}
    assert recognised(view, drawn, *walls) == widths
    assert recognised(view, drawn, first, second) == {"centres"}
    assert recognised(view, drawn, walls[0], first) == {"edge and centre"}
    assert recognised(view, drawn, first) == {"circle"}
    assert recognised(view, drawn, round_face(plate, 20)) == set()


def test_of_two_equal_journals_only_the_dimensioned_one_is_taken(doc):
    shaft = solid(doc, "Shaft", rod(20, 30).fuse([rod(10, 30, 30), rod(20, 30, 60)]))
    back, front = (
        face_where(shaft, lambda f, z=z: abs(f.CenterOfMass.z - z) < 1e-6) for z in (15, 75)
    )
    page, side = page_with(doc, [shaft], SIDE)
    drawn = {
        "flanks": draw(page, side, "DistanceY", line_at(side, -30, 10), line_at(side, -30, -10)),
        "length": draw(page, side, "DistanceX", line_at(side, -30, 10)),
    }
    assert recognised(side, drawn, back) == {"flanks"}
    assert recognised(side, drawn, front) == set()
    assert recognised(side, drawn, flat_face(shaft, 0), flat_face(shaft, 30)) == {"length"}
    assert recognised(side, drawn, flat_face(shaft, 60), flat_face(shaft, 90)) == set()
    page, end = page_with(doc, [shaft], END_ON)
    drawn = {"circle": draw(page, end, "Diameter", circle_at(end, 0, 0))}
    assert recognised(end, drawn, front) == {"circle"}
    assert recognised(end, drawn, back) == set()


def test_a_borrowed_dimension_survives_undo_and_new_edges_and_is_given_back(doc):
    plate = drilled(doc)
    page, view = page_with(doc, [plate], END_ON)
    width = draw(page, view, "Distance", line_at(view, -50, 0), line_at(view, 50, 0))
    settle(doc)
    before = state(width)
    size = api.attach_distance(flat_face(plate, -50, axis=X), flat_face(plate, 50, axis=X), "±0.2")
    assert api.annotate(page) == [width]
    assert state(width)[:2] == before[:2]
    assert "±0.2" in width.FormatSpec
    doc.undo()
    assert state(width) == before
    assert not shows_tolerance(width)
    doc.redo()
    plate.Shape = plate.Shape.cut([rod(6, 10, 0, 0, y) for y in (-30, 30)])
    settle(doc)
    assert toleranced_dimensions(page) == [width]
    assert (width.Type, width.getRawValue()) == ("Distance", pytest.approx(100))
    doc.removeObject(size.Name)
    settle(doc)
    assert (width.FormatSpec, width.getRawValue()) == (before[2], pytest.approx(100))
    assert not shows_tolerance(width)


def test_an_extent_is_borrowed_and_follows_the_model(doc):
    plate = drilled(doc)
    page, view = page_with(doc, [plate], END_ON)
    TechDraw.makeExtentDim(view, [], 0)
    (extent,) = doc.findObjects("TechDraw::DrawViewDimExtent")
    api.attach_distance(flat_face(plate, -50, axis=X), flat_face(plate, 50, axis=X), "±0.2")
    assert api.annotate(page) == [extent]
    plate.Shape = plate.Shape.cut([rod(6, 10, 0, 0, y) for y in (-30, 30)])
    settle(doc)
    assert (dimensions_on(page), extent.getRawValue()) == ([extent], pytest.approx(100))
    assert api.check(doc).passed


@pytest.mark.parametrize("chosen", [[1], [3], [0, 1, 2, 3]])
def test_the_users_dimension_on_any_of_several_equal_holes_is_the_one_used(doc, chosen):
    plate = drilled(doc)
    page, view = page_with(doc, [plate], END_ON)
    drawn = [draw(page, view, "Diameter", circle_at(view, *HOLES[n])) for n in chosen]
    before = [state(each)[:2] for each in drawn]
    for hole in HOLES:
        api.attach(hole_at(plate, *hole), "H7")
    for _ in range(2):
        assert set(api.annotate(page)) == set(drawn) == set(dimensions_on(page))
    assert [state(each)[:2] for each in drawn] == before
    assert [each.FormatSpec.startswith("4×") for each in drawn] == [len(drawn) == 1] * len(drawn)


def test_a_typed_size_is_borrowed_but_a_thread_note_is_not(doc):
    plate = drilled(doc)
    page, view = page_with(doc, [plate], END_ON)
    note = draw(page, view, "Diameter", circle_at(view, *HOLES[0]), text="M9 x 1mm")
    typed = draw(page, view, "Diameter", circle_at(view, 0, 0), text="⌀20")
    for face in (hole_at(plate, *HOLES[0]), round_face(plate, 20)):
        api.attach(face, "H7")
    shown = api.annotate(page)
    assert (len(shown), typed in shown, note.FormatSpec) == (2, True, "M9 x 1mm")


def test_a_section_tells_a_bore_from_the_outside(doc):
    ring = solid(doc, "Ring", tube(40, 20, 20))
    page, section = sectioned(doc, [ring])
    flanks = line_at(section, 0, 10), line_at(section, 0, -10)
    drawn = {
        "bore": draw(page, section, "DistanceY", *flanks),
        "length": draw(page, section, "DistanceX", flanks[0]),
    }
    assert recognised(section, drawn, round_face(ring, 20)) == {"bore"}
    assert recognised(section, drawn, flat_face(ring, 0), flat_face(ring, 20)) == {"length"}


def test_a_public_drawing_keeps_its_own_dimension_for_a_hole(doc, public_model):
    compat.application()
    model = FreeCAD.openDocument(str(public_model("pieza1_techdraw.FCStd")))
    page, own = model.Page002, model.Dimension009
    page.KeepUpdated = True
    for view in page.Views:
        view.touch()
    settle(model)
    view = own.References2D[0][0]
    round_edge = next(s for s in ProjectedView(view).edges if s.centre is not None)
    own.References2D = [(view, round_edge.name)]  # each release numbers the edges in its own way
    settle(model)
    before, count = state(own), len(dimensions_on(page))
    size = api.attach(round_face(model.Body, 2 * round_edge.radius), "H8")
    (shown,) = api.annotate(page)
    assert shown.Name in ("Dimension009", "Dimension039")
    assert "H8" in shown.FormatSpec
    assert len(dimensions_on(page)) == count
    model.removeObject(size.Name)
    settle(model)
    assert state(own) == before
    assert "H8" not in shown.FormatSpec
