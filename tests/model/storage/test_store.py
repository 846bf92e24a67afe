# SPDX-License-Identifier: LGPL-2.1-or-later
import os
import subprocess
import zipfile

import FreeCAD
import pytest

from support.parts import bushing, end_play, flat_face, round_face
from tolerancewb import ToleranceError, api

RESAVE = """
import importlib.util, os, FreeCAD
assert importlib.util.find_spec("tolerancewb") is None
doc = FreeCAD.openDocument(os.environ["MODEL"])
for obj in doc.Objects:
    obj.touch()
doc.recompute()
assert all(obj.isValid() for obj in doc.Objects)
doc.save()
"""


def test_a_file_opens_and_resaves_whole_without_the_addon(doc, tmp_path):
    housing, _, shaft = bushing(doc)
    api.attach_fit(round_face(housing, 52), round_face(shaft, 52), "52H7/g6", 0.005, 0.06)
    api.attach_distance(flat_face(housing, 0), flat_face(housing, 30), "30 ±0.1")
    api.add_chain(flat_face(housing, 0), flat_face(housing, 30), 29.9, name="Высота <b>")
    api.attach_datum(flat_face(housing, 0), "A")
    api.attach_geometric(round_face(housing, 52), "perpendicularity", 0.02, ["A"], "M")
    api.attach_roughness(round_face(shaft, 52), 0.8)
    api.attach(round_face(shaft, 52), "52g6 Ⓔ")
    before, path = api.check(doc).to_dict(), tmp_path / "stage.FCStd"
    doc.saveAs(str(path))
    FreeCAD.closeDocument(doc.Name)
    assert b"tolerancewb" not in zipfile.ZipFile(path).read("Document.xml")

    (tmp_path / "resave.py").write_text(RESAVE)
    bare = {"HOME": str(tmp_path), "FREECAD_USER_HOME": str(tmp_path), "MODEL": str(path)}
    run = subprocess.run(
        ["freecadcmd", "-c", "import runpy; runpy.run_path('resave.py')"],
        env={**os.environ, **bare},
        cwd=tmp_path,
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert (run.returncode, run.stderr) == (0, "")

    reopened = FreeCAD.openDocument(str(path))
    assert api.check(reopened).to_dict() == before
    reopened.Bore.Radius = 27
    reopened.recompute()
    assert reopened.Size.Status == "broken"


def test_objects_from_a_later_release_are_reported_and_left_alone(doc):
    cup, *_ = end_play(doc)
    size = api.attach(round_face(cup, 50), "H7")
    size.FormatVersion, size.Designation = 99, "something new"
    doc.recompute()
    assert "format 99" in api.check(doc).problems[0].message
    assert size.Status == "pass"
    with pytest.raises(ToleranceError, match="Update the workbench"):
        api.attach(round_face(cup, 50), "H8")


def test_a_tolerance_counts_wherever_it_is_filed(doc):
    cup, *_ = end_play(doc)
    api.attach(round_face(cup, 50), "H7")
    doc.removeObject("Tolerances")
    assert len(api.check(doc).sizes) == 1
