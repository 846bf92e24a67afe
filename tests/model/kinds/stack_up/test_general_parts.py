# SPDX-License-Identifier: LGPL-2.1-or-later
import Part
import pytest
from FreeCAD import Vector

from support.chains import chain_of, notes, span
from support.parts import end_play, flat_face, solid, tube
from tolerancewb import ToleranceError, api
from tolerancewb.model.kinds.part.general import sheet_thickness


@pytest.fixture
def stack(doc):
    """40 - 25 - 14.6, which at class m is ±0.3, ±0.2 and ±0.2."""
    cup, _, upper, lid = end_play(doc)
    return cup, api.add_chain(flat_face(upper, 39.6), flat_face(lid, 40))


def test_a_parts_grade_holds_for_its_links_alone(doc, stack, tmp_path):
    cup, chain = stack
    api.set_general_tolerance(cup, "ST7", thickness=2)
    api.set_general_tolerance(doc, "GB/T 1804-f")
    api.set_expansion(cup, None)
    assert span(chain_of(doc)) == (-0.08, 0.88)
    said = "Assumes GB/T 13914-ST7 in 2 mm sheet for Cup"
    assert said in chain.Message
    assert "Assumes GB/T 1804-f for" in notes(doc)
    assert said in api.export_report(doc, tmp_path / "report.html").read_text(encoding="utf-8")
    assert api.declare_link(chain, "Cup").Designation == "±0.28"


def test_setting_is_one_undo_step_and_none_removes_it(doc, stack):
    cup, chain = stack
    steps, count = doc.UndoCount, len(doc.Objects)
    api.set_general_tolerance(cup, "c")
    assert chain.Maximum.Value == 1.6
    assert (doc.UndoCount, span(chain_of(doc))) == (steps + 1, (-0.8, 1.6))
    assert api.set_general_tolerance(cup, None) is None
    assert (len(doc.Objects), span(chain_of(doc))) == (count, (-0.3, 1.1))


def test_bad_settings_are_refused_or_reported(doc, stack):
    cup, _ = stack
    for arguments in ((doc, "ST7", 2), (cup, "ST7"), (cup, "BT3"), (cup, None, 2), ("Cup", "m")):
        with pytest.raises(ToleranceError):
            api.set_general_tolerance(*arguments)
    api.set_general_tolerance(cup, "f").GeneralTolerance = "ST7"
    assert chain_of(doc)["status"] == "broken"
    assert "needs the thickness" in api.check(doc).problems[0].message


def test_the_thickness_is_told_only_of_a_sheet(doc):
    bent = Part.makeBox(60, 40, 30).cut(Part.makeBox(60, 40, 30, Vector(2, 0, 2)))
    shapes = (bent, tube(60, 12, 1.5), Part.makeBox(30, 30, 20), tube(60, 52, 40))
    assert [sheet_thickness(solid(doc, "Part", shape)) for shape in shapes] == [2, 1.5, None, None]
