# SPDX-License-Identifier: LGPL-2.1-or-later
"""A page follows the model with no further command, and the check sees when it does not."""

import FreeCAD
import pytest

from support import parts
from support.pages import END_ON, page_with
from support.parts import round_face, solid
from tolerancewb import api, watch
from tolerancewb.drawing.techdraw.pages import settle
from tolerancewb.model.storage import store

HALVES = [pytest.param(None, id="headless"), pytest.param(None, id="gui", marks=pytest.mark.gui)]


@pytest.fixture(autouse=True, params=HALVES)
def _with_and_without_the_gui():
    """From 1.0 on, the GUI projects in threads."""


def annotated(doc, designation="H7"):
    housing, bore, _ = parts.bushing(doc, 50)
    size = api.attach(round_face(housing, 50), designation)
    (dimension,) = api.annotate(page_with(doc, [housing], END_ON)[0])
    return bore, size, dimension


def stacked(dimension):
    return dimension.FormatSpecOverTolerance.strip(), dimension.FormatSpecUnderTolerance.strip()


def problems(doc):
    return [f"{p.object}: {p.message}" for p in api.check(doc).problems]


def notes(doc):
    texts = (view for view in doc.Page.Views if view.TypeId == "TechDraw::DrawViewAnnotation")
    return [each.Text[0] for each in texts if "LOST" in each.Text[0]]


def reopened(doc, path):
    doc.saveAs(str(path))
    FreeCAD.closeDocument(doc.Name)
    return FreeCAD.openDocument(str(path))


def test_a_size_and_a_class_are_followed(doc):
    bore, size, dimension = annotated(doc)
    bore.Radius = 26
    doc.recompute()
    assert stacked(dimension) == ("+0.030", "0")
    size.Designation = "F8"
    doc.recompute()
    assert ("F8" in dimension.FormatSpec, stacked(dimension)) == (True, ("+0.076", "+0.030"))
    settle(doc)
    assert (dimension.getRawValue(), problems(doc)) == (pytest.approx(52), [])
    assert not [obj.Label for obj in doc.Objects if "Touched" in obj.State]


def test_edges_are_found_again_and_a_new_tolerance_appears(doc):
    body = parts.plate(doc, [(20, 60, 40)])
    api.attach(round_face(body, 20), "H7")
    (dimension,) = api.annotate(page_with(doc, [body], END_ON)[0])
    parts.sketched(body, "Pocket", "P", [parts.circle(8, 15, 15)], Type="ThroughAll", Reversed=True)
    settle(doc)
    assert dimension.getRawValue() == pytest.approx(20)
    api.attach(round_face(body, 8), "H8")
    settle(doc)
    found = doc.findObjects("TechDraw::DrawViewDimension")
    assert sorted(round(each.getRawValue()) for each in found) == [8, 20]


def test_a_removed_tolerance_takes_its_dimension_along_until_undo(doc):
    _, size, _ = annotated(doc)
    with store.transaction(doc, "Delete"):
        doc.removeObject(size.Name)
        doc.recompute()
    assert doc.findObjects("TechDraw::DrawViewDimension") == []
    doc.undo()
    settle(doc)
    (dimension,) = doc.findObjects("TechDraw::DrawViewDimension")
    assert (stacked(dimension), problems(doc)) == (("+0.025", "0"), [])


def test_a_lost_face_is_marked_on_the_page_until_it_is_back(doc):
    ring = solid(doc, "Ring", parts.tube(80, 50, 10))
    size = api.attach(round_face(ring, 50), "H7")
    (dimension,) = api.annotate(page_with(doc, [ring], END_ON)[0])
    ring.Shape = parts.rod(80, 10)
    settle(doc)
    assert (notes(doc), dimension.Visibility) == (["⌀50 H7 LOST"], False)
    assert any(dimension.Label in problem for problem in problems(doc))
    ring.Shape = parts.tube(80, 40, 10)
    settle(doc)
    api.reattach(size, round_face(ring, 40))
    settle(doc)
    assert (notes(doc), dimension.Visibility, problems(doc)) == ([], True, [])
    assert dimension.getRawValue() == pytest.approx(40)


def test_a_damaged_tolerance_is_marked_on_the_page_until_it_is_mended(doc):
    _, size, dimension = annotated(doc)
    size.ToleranceKind = "Sise"
    settle(doc)
    assert (notes(doc), dimension.Visibility) == (["⌀50 H7 LOST"], False)
    size.ToleranceKind = "Size"
    settle(doc)
    assert (notes(doc), dimension.Visibility, problems(doc)) == ([], True, [])


def test_an_edited_tolerance_stays_and_fails_the_check(doc):
    _, _, dimension = annotated(doc)
    dimension.FormatSpecOverTolerance = "+0.05"
    dimension.References2D[0][0].touch()
    settle(doc)
    (problem,) = problems(doc)
    assert (dimension.Label in problem, stacked(dimension)) == (True, ("+0.05", "0"))
    api.annotate(doc.Page)
    assert (stacked(dimension), problems(doc)) == (("+0.025", "0"), [])


def test_a_page_that_is_not_kept_updated_fails_the_check(doc):
    _, size, _ = annotated(doc)
    doc.Page.KeepUpdated = False
    size.Designation = "H8"
    settle(doc)
    assert len(problems(doc)) == 1


def test_a_change_made_without_the_workbench_is_corrected_on_opening(doc, tmp_path, capfd):
    bore, _, dimension = annotated(doc)
    name = dimension.Name
    with watch.drawings_as_saved():
        bore.Radius = 26
        settle(doc)
        doc = reopened(doc, tmp_path / "part.FCStd")
        assert (stacked(doc.getObject(name)), len(problems(doc))) == (("+0.025", "0"), 1)
    doc = reopened(doc, tmp_path / "part.FCStd")
    assert (stacked(doc.getObject(name)), problems(doc)) == (("+0.030", "0"), [])
    assert "was changed without the Tolerance workbench" in "".join(capfd.readouterr())
    settle(doc)
    doc = reopened(doc, tmp_path / "part.FCStd")
    settle(doc)
    assert "was changed" not in "".join(capfd.readouterr())
