# SPDX-License-Identifier: LGPL-2.1-or-later
"""``./run demo`` as a user runs it, once, and the files that it leaves."""

import json
import os
import subprocess
from pathlib import Path

import FreeCAD
import pytest

from support.overlap import overlaps
from tolerancewb import api
from tolerancewb.drawing.annotation import annotate
from tolerancewb.drawing.stored.symbols import symbols_on
from tolerancewb.drawing.techdraw.pages import settle

RUN = Path(__file__).resolve().parents[2] / "run"

pytestmark = pytest.mark.gui


def run_demo(*arguments, cwd):
    kept = {k: v for k, v in os.environ.items() if not k.startswith(("DISPLAY", "PYTHON"))}
    return subprocess.run(
        [RUN, "demo", *arguments], cwd=cwd, env=kept, capture_output=True, text=True, timeout=800
    )


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    place = tmp_path_factory.mktemp("demo")
    done = run_demo("für mich/out", cwd=place)
    assert done.returncode == 0, done.stderr
    return place / "für mich" / "out", done.stdout


@pytest.fixture(scope="module")
def reopened(demo):
    doc = FreeCAD.openDocument(str(demo[0] / "gearbox.FCStd"))
    settle(doc)
    yield doc
    FreeCAD.closeDocument(doc.Name)


def test_it_prints_the_verdict_and_every_file_that_it_leaves(demo):
    folder, said = demo
    names = ["gearbox.FCStd", "gearbox.pdf", "report.html", "report.json"]
    assert sorted(file.name for file in folder.iterdir()) == names
    assert all(str(folder / name) in said for name in names)
    assert "End play: worst case 0.160 to 0.680 mm" in said
    assert "PASSES" in said


def test_the_pdf_is_one_a2_sheet(demo):
    info = subprocess.check_output(["pdfinfo", demo[0] / "gearbox.pdf"], text=True)
    fields = dict(line.split(":", 1) for line in info.splitlines())
    width, _, height = fields["Page size"].split()[:3]
    assert int(fields["Pages"]) == 1
    assert (float(width), float(height)) == pytest.approx((1684, 1191), abs=2)


def test_the_reports_are_those_of_the_saved_model(demo, reopened):
    report, result = json.loads((demo[0] / "report.json").read_bytes()), api.check(reopened)
    assert result.passed
    assert {key: report[key] for key in result.to_dict()} == result.to_dict()
    assert "End play" in (demo[0] / "report.html").read_text("utf-8")


def test_the_model_opens_visible_and_coloured(reopened):
    parts = reopened.Stage.Group
    assert all(obj.ViewObject.Visibility for obj in [reopened.Stage, *parts])
    bodies = [part for part in parts if part.TypeId == "PartDesign::Body"]
    assert all(body.Tip.ViewObject.Visibility for body in bodies)
    assert len({body.Tip.ViewObject.ShapeColor for body in bodies}) == 6


def test_the_drawing_measures_every_fit_and_the_sizes_of_shaft_housing_and_cover(reopened):
    measured = {}
    for dimension in reopened.findObjects("TechDraw::DrawViewDimension"):
        view = dimension.References2D[0][0].Label
        measured.setdefault(view, []).append(round(dimension.getRawValue(), 3))
    assert {view: sorted(values) for view, values in measured.items()} == {
        "Output shaft": [10, 22, 25, 25, 30],
        "Housing end view": [5, 68, 68],
        "Housing D-D": [52, 52, 84],
        "Cover end view": [6.6, 68, 68],
        "Cover side view": [8.8, 52],
        "Assembly C-C": [25, 25, 25, 30, 52, 52, 52],
    }


def said_on(doc, label):
    (view,) = doc.getObjectsByLabel(label)
    return sorted(sign.Says for sign in symbols_on(doc.Page) if sign.ShownOn == view.Name)


def test_the_cover_has_its_bolt_pattern_at_maximum_material(reopened):
    assert said_on(reopened, "Cover side view") == ["Datum A", "Datum B"]
    assert said_on(reopened, "Cover end view") == ["4× position | ⌀0.3 Ⓜ | A | B"]


def test_the_shaft_has_its_datums_frames_and_roughness(reopened):
    assert said_on(reopened, "Output shaft") == [
        "Datum A",
        "Datum B",
        *["Ra 0.4"] * 2,
        *["Ra 0.8"] * 2,
        *["circular run-out | 0.01 | A-B"] * 2,
        *["cylindricity | 0.004"] * 2,
    ]


def test_nothing_overlaps_on_the_sheet(reopened, tmp_path):
    assert overlaps(reopened.Page, tmp_path, hatching=True) == []
    assert annotate(reopened.Page).notices == []


def test_a_file_in_place_of_the_folder_is_refused(tmp_path):
    (tmp_path / "demo").write_text("mine")
    done = run_demo(cwd=tmp_path)
    assert done.returncode == 2
    assert f"Cannot write the demo to {tmp_path / 'demo'}" in done.stderr
    assert (tmp_path / "demo").read_text() == "mine"
