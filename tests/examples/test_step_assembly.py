# SPDX-License-Identifier: LGPL-2.1-or-later
"""The demo's steps on a STEP assembly made in another CAD system."""

import json

import FreeCAD
import Import
import pytest

from support.parts import flat_face
from tolerancewb import api
from tolerancewb.drawing.techdraw import pages


def test_from_step_file_to_drawing_and_report(doc, public_model, tmp_path):
    Import.insert(str(public_model("as1-oc-214.stp")), doc.Name, merge=False, useLinkGroup=False)
    pairs = api.find_fits(doc)
    root = pairs[0].hole[0]

    def part(face):
        return root.getSubObject(face[1], retType=1)

    def level(face, z):
        return flat_face(root, z, face[1].rpartition("Face")[0])

    # A bolt goes down through a bracket 10 thick and a plate 20 thick. It is 34 long.
    in_plate = next(pair for pair in pairs if part(pair.hole).Label == "plate")
    plate, bolt = in_plate.hole, in_plate.shaft
    bracket = next(
        pair.hole for pair in pairs if pair.shaft == bolt and "bracket" in part(pair.hole).Label
    )
    api.attach_fit(plate, bolt, "10H7/g6", min_clearance=0)
    api.attach_distance(level(plate, 0), level(plate, 20), "20 ±0.1")
    api.attach_distance(level(bracket, 20), level(bracket, 30), "10 +0.2/0")
    api.attach_distance(level(bolt, -4), level(bolt, 30), "34 ±0.25")
    api.add_chain(level(plate, 0), level(bolt, -4), minimum=3, name="Room for the nut")

    page = pages.new_page(doc, "Plate")
    pages.add_view(page, [part(plate)], (0, 0, 1), (1, 0, 0), (80, 130), scale=0.5)
    pages.add_view(page, [part(plate)], (0, -1, 0), (1, 0, 0), (210, 130), scale=0.5)
    api.annotate(page)
    report = json.loads(api.export_report(doc, tmp_path / "report.json").read_bytes())
    doc.saveAs(str(tmp_path / "as1.FCStd"))
    FreeCAD.closeDocument(doc.Name)

    doc = FreeCAD.openDocument(str(tmp_path / "as1.FCStd"))
    pages.settle(doc)
    for result in (report, api.check(doc).to_dict()):
        (fit,), (chain,) = result["fits"], result["chains"]
        assert result["passed"]
        assert (fit["min_clearance"], fit["max_clearance"]) == (0.005, 0.029)
        assert [link["assumed"] for link in chain["links"]] == 3 * [False]
        assert chain["worst_case"] == pytest.approx(
            {"minimum": 33.75 - 10.2 - 20.1, "maximum": 34.25 - 10 - 19.9}
        )
    drawn = doc.findObjects("TechDraw::DrawViewDimension")
    assert sorted(d.getRawValue() for d in drawn) == pytest.approx([10, 20], abs=1e-3)
    assert any("H7" in d.FormatSpec for d in drawn)
