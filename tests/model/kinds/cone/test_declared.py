# SPDX-License-Identifier: LGPL-2.1-or-later
"""Cones and cone fits follow the model, or say that they cannot."""

import pytest
from FreeCAD import Vector

from support.cones import cone_face, frustum, seated, spindle
from support.parts import rod, round_face, solid
from tolerancewb import ToleranceError, api
from tolerancewb.cli import text


def test_a_bare_class_follows_and_a_stated_taper_breaks(doc):
    tool = doc.addObject("Part::Cone", "Tool")
    tool.Radius1, tool.Radius2, tool.Height = 20, 17.5, 50
    cut = doc.addObject("Part::Cut", "Hub")
    cut.Base, cut.Tool = solid(doc, "Blank", rod(90, 50)), tool
    doc.recompute()
    stored = api.attach_cone(cone_face(cut), "H8 AT7")
    assert stored.Label == "⌀40 H8 1:10 AT7 (Hub)"
    tool.Radius1, tool.Radius2 = 30, 28.75
    doc.recompute()
    assert stored.Label == "⌀60 H8 1:20 AT7 (Hub)"
    assert api.check(doc).to_dict()["cones"][0]["axial_lower"] == -0.92
    assert api.attach_cone(cone_face(cut), "H8 1:20") is stored
    tool.Radius2 = 27.5
    doc.recompute()
    (problem,) = api.check(doc).problems
    assert problem.object == stored.Label
    assert "tapers 1:10" in problem.message


def test_a_lost_cone_never_moves_to_a_chamfer_and_can_be_reattached(doc):
    part = solid(doc, "Spindle", spindle())
    stored = api.attach_cone(cone_face(part), "h7")
    part.Shape = rod(40, 49).fuse(frustum(40, 38, 1, 49))
    doc.recompute()
    assert (stored.Status, "outer cone is gone" in stored.Message) == ("broken", True)
    other = solid(doc, "Next", spindle(50, 45))
    with pytest.raises(ToleranceError, match="belongs on a conical shaft"):
        api.reattach(stored, round_face(other, 30))
    api.reattach(stored, cone_face(other))
    assert stored.Label == "⌀50 h7 1:10 (Next)"
    assert api.transfer([stored], solid(doc, "Last", spindle(50, 45))) == []
    assert stored.Label == "⌀50 h7 1:10 (Last)"


def test_a_fit_by_construction_counts_the_modelled_position(doc, tmp_path):
    sleeve, plug = seated(doc)
    doc.UndoMode, before = 1, len(doc.Objects)
    fit = api.attach_cone_fit(cone_face(sleeve), cone_face(plug), "H8/f7 AT7", 0.02, 0.1)
    assert (fit.Minimum.Value, fit.Maximum.Value, fit.Status) == (0.025, 0.089, "pass")
    doc.undo()
    assert len(doc.Objects) == before
    doc.redo()
    plug.Placement.Base = Vector(0, 0, -0.5)
    doc.recompute()
    result = api.check(doc)
    assert not result.passed
    assert result.cone_fits[0].message == "Clearance 0.139 is above the required 0.1"
    page = api.export_report(doc, tmp_path / "report.html").read_text(encoding="utf-8")
    for output in (page, "\n".join(text.check(result))):
        assert all(part in output for part in ("0.075 … 0.139 mm", "315 µrad", "GB/T 12360"))
    plug.Placement.Base = Vector(100, 0, 0)
    assert "does not sit" in api.check(doc).cone_fits[0].message


def test_a_fit_by_displacement_between_cones_of_two_sizes(doc):
    hub = solid(doc, "Hub", rod(120, 80).cut(frustum(70, 68.4, 80)))
    shaft = solid(doc, "Shaft", frustum(70.2, 68.4, 90))
    api.attach_cone_fit(cone_face(hub), cone_face(shaft), "H8/h7", -0.106, -0.041, "displacement")
    (fit,) = api.check(doc).to_dict()["cone_fits"]
    assert (fit["status"], fit["final"]) == ("pass", {"minimum": 0.9, "maximum": 7.95})


def test_refusals_change_nothing(doc):
    sleeve, plug = seated(doc)
    inner, outer, before = cone_face(sleeve), cone_face(plug), len(doc.Objects)
    for call, cause in (
        (lambda: api.attach_cone(inner, "h7"), "capital letters"),
        (lambda: api.attach_cone(inner, "41 AT7"), "stated for 41"),
        (lambda: api.attach_cone(inner, "1:10"), "a class, an angle grade or both"),
        (lambda: api.attach_cone(round_face(plug, 30), "h7"), "not conical"),
        (lambda: api.attach_cone_fit(outer, outer, "H8/h7"), "an inner and an outer"),
        (lambda: api.attach_cone_fit(inner, cone_face(plug, 1), "H8/h7"), "outer one 90°"),
        (lambda: api.attach_cone_fit(inner, outer), "no tolerance on"),
    ):
        with pytest.raises(ToleranceError, match=cause):
            call()
    assert len(doc.Objects) == before


def test_a_taper_is_followed_when_a_new_chamfer_trims_it(doc):
    part = solid(doc, "Taper", frustum(40, 36, 40, 0))
    stored = api.attach_cone(cone_face(part), "h7")
    part.Shape = frustum(40, 36.1, 39, 0).fuse(frustum(36.1, 34, 1, 39))
    doc.recompute()
    assert (stored.Status, stored.Label) == ("pass", "⌀40 h7 1:10 (Taper)")
