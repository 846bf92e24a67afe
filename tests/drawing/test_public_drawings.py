# SPDX-License-Identifier: LGPL-2.1-or-later
"""Other people's models, given a few tolerances."""

import FreeCAD
import pytest

from support.overlap import overlaps
from tolerancewb import api
from tolerancewb.drawing.sheets.whole import annotate_all
from tolerancewb.model.storage.files import opened

pytestmark = pytest.mark.gui


def overlaps_in(drawing, folder, authors=()):
    found = []
    for page in drawing.pages:
        found += [
            f"{page.Label}: {overlap}"
            for overlap in overlaps(page, folder)
            if overlap not in authors
        ]
    assert (drawing.unshown, drawing.problems) == ([], [])
    return found


def test_a_part_with_a_dimensioned_page_of_its_own(public_model, tmp_path):
    """Its views are of the body's last feature."""
    with opened(public_model("cuvette_holder_techdraw.FCStd")) as doc:
        part, authors = doc.Body, overlaps(doc.Page, tmp_path)
        api.attach((part, "Face117"), "2H9")
        api.attach((part, "Face145"), "2H7")
        api.attach_distance((part, "Face6"), (part, "Face7"), "32 ±0.05")
        api.attach_distance((part, "Face1"), (part, "Face68"), "43.5 0/-0.1")
        api.attach_distance((part, "Face14"), (part, "Face45"), "25 ±0.02")
        drawing = annotate_all(doc)
        assert overlaps_in(drawing, tmp_path, authors) == []
        assert [len(outcome.annotations) for outcome in drawing.pages.values()] == [5]


def test_a_milled_part_from_a_step_file(public_model, tmp_path):
    with opened(public_model("nist_ctc_01_asme1_ap242.stp")) as doc:
        (part,) = (obj for obj in doc.findObjects("Part::Feature") if obj.Shape.Solids)
        for number, designation in [(1, "25 +0.15/0"), (51, "20H8"), (53, "20H8")]:
            api.attach((part, f"Face{number}"), designation)
        for number in (72, 74, 76, 90):
            api.attach((part, f"Face{number}"), "35H7")
        api.attach_distance((part, "Face5"), (part, "Face25"), "800 ±0.5")
        api.attach_distance((part, "Face72"), (part, "Face74"), "650 ±0.1")
        api.attach_distance((part, "Face98"), (part, "Face3"), "50 0/-0.2")
        drawing = annotate_all(doc)
        assert overlaps_in(drawing, tmp_path) == []
        assert len(drawing.pages) == 1


@pytest.mark.skipif(
    int(FreeCAD.Version()[0]) >= 26, reason="TechDraw 26.3 raises on a dimension between splines"
)
def test_an_assembly_from_a_step_file(public_model, tmp_path):
    with opened(public_model("as1-oc-214.stp")) as doc:
        pairs = {
            (p.inner.instance.part.Label, p.outer.instance.part.Label): p
            for p in api.find_fits(doc)
        }
        for hole, shaft, fit in [("l-bracket", "rod", "H8/f7"), ("plate", "bolt", "H11/h9")]:
            api.attach_fit(pairs[hole, shaft].hole, pairs[hole, shaft].shaft, fit)
        drawing = annotate_all(doc)
        assert overlaps_in(drawing, tmp_path) == []
        assert len(drawing.pages) == 5
