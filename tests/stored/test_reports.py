# SPDX-License-Identifier: LGPL-2.1-or-later
"""The report of a document with every kind of tolerance has no English word in Chinese."""

import re
import shutil

import FreeCAD
import Part
import pytest

from support.hole_patterns import holed_plate, holes_of
from support.kept import STORED
from support.parts import flat_face, round_face, solid
from support.reports import FORMATS, english_in, text_of
from tolerancewb import ToleranceError, api
from tolerancewb.engine.convention import Convention

READ_BACK = "worst", "case", "normal", "uniform", "hole", "shaft", "yes", "Sheet"
"""The values that a stack-up file has in any language."""


def test_no_english_is_left(doc, tmp_path):
    doc = FreeCAD.openDocument(shutil.copy(STORED / "format-1" / "freecad-0.20.FCStd", tmp_path))
    box = Part.makeBox(40, 30, 20, FreeCAD.Vector(0, 200, 0))
    block, plate = (
        solid(doc, "Block", box.makeFillet(6, box.Edges[:1])),
        holed_plate(doc, "Bar", z=99),
    )
    api.attach_radius(round_face(block, 12), "R6 max")
    api.attach_angle(flat_face(block, 0), _side_of(block), "90° ±30′")
    api.attach(holes_of(plate), "H13")
    api.attach_distance(flat_face(block, 0), flat_face(block, 20), "20 max")
    doc.Label = "样例"
    for obj in doc.Objects:
        obj.Label = f"件{obj.ID}"
    result = api.check(doc, pictures=True)
    assert {"angles", "radii"} < {topic.key for topic, found in result.by_topic.items() if found}
    links = "Paint", "Housing", "Bearing", "Spacer"
    allowed = *links, "FreeCAD", "Face", result.source.name, result.source.sha256[:12]
    for suffix in FORMATS[1:]:
        text = text_of(result, tmp_path / f"r{suffix}", Convention(language="zh-CN"))
        text, read_back = text.replace(result.source.sha256, ""), ()
        if suffix in (".csv", ".xlsx"):
            text, read_back = re.sub(r" \[[^]]*\]", "", text), READ_BACK
        assert english_in(text, *allowed, *read_back) == [], suffix


def test_a_script_chooses_the_language(doc, tmp_path):
    page = api.export_report(doc, tmp_path / "r.html", language="DE")
    assert "Toleranzbericht" in page.read_text("utf-8")
    with pytest.raises(ToleranceError, match="choose en, de, zh-CN"):
        api.export_report(doc, page, language="fr")


def _side_of(block):
    return next(
        (block, f"Face{number}")
        for number, face in enumerate(block.Shape.Faces, 1)
        if isinstance(face.Surface, Part.Plane) and face.normalAt(0, 0).x > 0.99
    )
