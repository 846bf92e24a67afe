# SPDX-License-Identifier: LGPL-2.1-or-later
"""Which dimensions a page gets, and how they follow the model."""

import random
from dataclasses import replace

import FreeCAD
import pytest
from FreeCAD import Vector

from support import parts
from support.pages import END_ON, SIDE, page_with, sectioned, sleeved, stepped_shaft
from support.parts import flat_face, rod, round_face, solid
from support.plates import crowded_plate
from tolerancewb import ToleranceError, api
from tolerancewb.drawing.annotation import annotate
from tolerancewb.drawing.layout.shapes import shape_of
from tolerancewb.drawing.objects import position_on_page
from tolerancewb.drawing.techdraw import dimensions, pages


def values(outcome):
    return sorted(round(dimension.getRawValue(), 4) for dimension in outcome.annotations)


def on_pages(doc):
    return doc.findObjects("TechDraw::DrawViewDimension")


def bored(doc, designation="H7"):
    housing, bore, _ = parts.bushing(doc, 50)
    size = api.attach(round_face(housing, 50), designation)
    page, _ = page_with(doc, [housing], END_ON)
    return page, bore, size


def test_diameters_lie_across_their_steps_and_lengths_outside(doc):
    page, _ = page_with(doc, [stepped_shaft(doc)])
    outcome = annotate(page)
    assert (values(outcome), outcome.unshown) == ([10, 20, 25, 26, 30, 50], [])
    at = {round(d.getRawValue()): (d.X.Value, d.Y.Value) for d in outcome.annotations}
    for diameter, (start, end) in {25: (0, 20), 30: (30, 70), 26: (70, 90), 20: (90, 125)}.items():
        assert start < at[diameter][0] + 62.5 < end
    assert at[50][1] < at[10][1] < -18


def test_short_steps_are_dimensioned_across_themselves_with_text_off_the_body(doc):
    shaft = solid(doc, "Shaft", rod(25, 5).fuse([rod(40, 90, 5), rod(30, 5, 95)]))
    for diameter in (25, 30):
        api.attach(round_face(shaft, diameter), "h6")
    outcome = annotate(page_with(doc, [shaft])[0])
    at = {round(d.getRawValue()): (d.X.Value, d.Y.Value) for d in outcome.annotations}
    for diameter, middle in {25: -47.5, 30: 47.5}.items():
        assert middle - 7 < at[diameter][0] < middle  # text stands to the left of its line
    lines = (shape_of(d).as_placed().lines[0][0].real for d in outcome.annotations)
    centre = position_on_page(outcome.annotations[0].References2D[0][0]).x
    assert sorted(lines) == pytest.approx([centre - 47.5, centre + 47.5], abs=0.1)
    assert abs(at[30][1]) > 25  # there the ⌀40 is in its way
    assert outcome.notices == []


def test_one_undo_step_and_a_second_run_keeps_the_moved_label(doc):
    page, _, _ = bored(doc)
    annotate(page)
    doc.undo()
    assert on_pages(doc) == []
    (dimension,) = annotate(page).annotations
    dimension.X = -77
    assert annotate(page).annotations == on_pages(doc) == [dimension]
    assert dimension.X.Value == -77


def test_deviations_follow_a_changed_size(doc):
    page, bore, _ = bored(doc)
    (dimension,) = annotate(page).annotations
    assert dimension.FormatSpecOverTolerance == "+0.025"
    bore.Radius = 26
    assert values(annotate(page)) == [52]
    assert dimension.FormatSpecOverTolerance == "+0.030"


def test_broken_size_loses_its_deviations_and_a_deleted_one_its_dimension(doc):
    page, bore, size = bored(doc, "50H7")
    (dimension,) = annotate(page).annotations
    bore.Radius = 27
    outcome = annotate(page)
    assert (outcome.annotations, [f.object for f in outcome.unshown]) == ([], [size.Label])
    assert (dimension.FormatSpec, dimension.ArbitraryTolerances) == ("⌀%.3w ?", False)
    doc.removeObject(size.Name)
    annotate(page)
    assert on_pages(doc) == []


def test_edges_are_found_again_after_a_hole_is_added(doc):
    body = parts.plate(doc, [(20, 60, 40)])
    api.attach(round_face(body, 20), "H7")
    page, _ = page_with(doc, [body], END_ON)
    annotate(page)
    hole = [parts.circle(8, 15, 15)]
    parts.sketched(body, "Pocket", "Extra", hole, Type="ThroughAll", Reversed=True)
    assert values(annotate(page)) == [20]


def test_assembly_section_shows_each_fit_once_and_no_other_size(doc):
    assembly = doc.addObject("App::Part", "Assembly")
    for part in sleeved(doc):
        parts.link(doc, f"{part.Name}Link", part, parts.at(z=7), assembly)
    assembly.Placement = parts.at(x=20, z=5)
    page, section = sectioned(doc, [assembly])
    outcome = annotate(page)
    assert sorted(d.FormatSpec for d in outcome.annotations) == ["⌀%.3w H7/g6", "⌀%.3w H8/f7"]
    assert values(outcome) == [30, 52]
    assert ["Housing alone" in finding.message for finding in outcome.unshown] == [True]
    assert {d.References2D[0][0] for d in outcome.annotations} == {section}


def test_what_no_view_shows_is_listed(doc):
    housing, _, _ = sleeved(doc)
    outcome = annotate(page_with(doc, [housing], SIDE)[1])
    assert values(outcome) == [40]
    (finding,) = outcome.unshown
    assert "52" in finding.object


def test_a_circle_never_gets_the_class_of_the_seat_behind_it(doc):
    shaft = solid(doc, "Shaft", rod(25, 20).fuse([rod(36, 10, 20), rod(25, 20, 30)]))
    for low, name in ((True, "k6"), (False, "h6")):
        face = parts.face_where(
            shaft,
            lambda f, low=low: (
                getattr(f.Surface, "Radius", 0) == 12.5 and (f.CenterOfMass.z < 20) == low
            ),
        )
        api.attach(face, name)
    outcome = annotate(page_with(doc, [shaft], END_ON)[0])
    assert [d.FormatSpec for d in outcome.annotations] == ["⌀%.3w h6"]
    assert len(outcome.unshown) == 1


@pytest.mark.parametrize("seed", range(3))
def test_distances_to_axes_at_any_scale_and_place(doc, seed):
    rng = random.Random(seed)
    x, y = rng.randint(15, 45), rng.randint(15, 35)
    body = parts.plate(doc, [(20, x, y), (10, x + 40, y + 30)])
    api.attach_distance(round_face(body, 20), round_face(body, 10), "±0.02")
    api.attach_distance(round_face(body, 20), flat_face(body, 0, axis=Vector(0, 1, 0)), "±0.1")
    copy = parts.link(doc, "Copy", body, parts.at(rng.uniform(-99, 99), 7, angle=90 * seed))
    page, _ = page_with(doc, [copy], END_ON, rng.choice([0.5, 1, 2]))
    assert values(annotate(page)) == [y, 50]


def test_rotated_view_of_a_part_in_a_moved_container(doc):
    shaft = solid(doc, "Shaft", rod(25, 60))
    api.attach(round_face(shaft, 25), "h6")
    container = doc.addObject("App::Part", "Container")
    container.addObject(shaft)
    container.Placement = parts.at(30, 5, axis=Vector(0, 1, 0), angle=90)
    page, view = page_with(doc, [shaft])
    view.Rotation = 30
    assert values(annotate(page)) == [25]


def test_saved_page_is_updated_not_doubled(doc, tmp_path):
    page, _, _ = bored(doc)
    annotate(page)
    doc.saveAs(str(tmp_path / "part.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    again = FreeCAD.openDocument(str(tmp_path / "part.FCStd"))
    assert values(annotate(again.Page)) == [50]
    assert len(on_pages(again)) == 1


def test_refusals_name_the_cause(doc):
    with pytest.raises(ToleranceError, match="Select a TechDraw page"):
        annotate(solid(doc, "Pin", rod(5, 5)))
    with pytest.raises(ToleranceError, match="no A9 landscape"):
        pages.new_page(doc, "Sheet", size="A9")
    page = pages.new_page(doc, "Sheet")
    page.KeepUpdated = False
    with pytest.raises(ToleranceError, match="Keep Updated"):
        annotate(page)


def test_a_diameter_that_techdraw_measures_otherwise_is_named_and_not_drawn(doc, monkeypatch):
    page, _ = crowded_plate(doc, 2, 1, 0)
    create, edges = dimensions._create, []

    def on_the_first_circle(entry, convention):
        edges.append(entry.anchor.names)
        return create(replace(entry, anchor=replace(entry.anchor, names=edges[0])), convention)

    monkeypatch.setattr(dimensions, "_create", on_the_first_circle)
    outcome = annotate(page)
    assert (values(outcome), on_pages(doc)) == ([4], outcome.annotations)
    (finding,) = outcome.unshown
    assert "4.25" in finding.object
    assert "measures another value" in finding.message


@pytest.mark.parametrize(("scale", "degrees"), [(1, 0), (2, 35), (3, -110)])
def test_a_diameter_stands_beside_the_circle_that_techdraw_gives_it(doc, scale, degrees):
    page, view = crowded_plate(doc, 4, 1, 0, "A2")
    view.Scale, view.Rotation = scale, degrees
    drawn = api.annotate(page)
    assert len(drawn) == 4
    for dimension in drawn:
        centre = dimension.getArcPoints()[0]
        away = abs(complex(dimension.X.Value - centre.x, dimension.Y.Value + centre.y))
        assert 12 < away - dimension.getRawValue() * scale / 2 < 45
