# SPDX-License-Identifier: LGPL-2.1-or-later
import pytest

from support.gui import Button, choose, press, refusals, run, type_into
from support.parts import bushing, round_face
from tolerancewb import api
from tolerancewb.model.kinds.fit.declared import all_fits
from tolerancewb.model.kinds.size.declared import all_sizes
from tolerancewb.model.snapshot import ToleranceModel

pytestmark = pytest.mark.gui


def mates(doc, diameter):
    housing, _, shaft = bushing(doc, diameter)
    return round_face(housing, diameter), round_face(shaft, diameter)


def opened(topic, *faces):
    panel = run("ChooseFit", *faces)
    choose(panel.topics, topic)
    return panel, panel.page


def stored(doc):
    return [(size.measure.kind, str(size.limits)) for size in all_sizes(ToleranceModel(doc))]


def test_inspection_starts_from_the_selected_face(doc):
    hole, shaft = mates(doc, 85)
    api.attach_fit(hole, shaft, "H8/f7")
    panel, page = opened("Inspection and gauges", shaft)
    assert panel.summary.text() == "Accept 84.9325 … 84.9605 mm"
    assert "NO-GO" in panel.working.text()
    type_into(page.measured.editor, "84,95 84,961")
    assert "1 of 2 rejected" in panel.verdict.text()
    choose(page.side.editor, "Hole")
    assert page.designation.get() == "85 H8"
    assert "2 of 2 rejected" in panel.verdict.text()


def test_a_matched_part_is_inspected_by_the_limits_it_is_made_to(doc):
    hole, shaft = mates(doc, 60)
    api.attach_matched_fit(hole, shaft, "H7/f7 MF", 60.2, matched_class="f7")
    panel, page = opened("Inspection and gauges", shaft)
    assert panel.summary.text() == "Accept 60.143 … 60.167 mm"
    choose(page.side.editor, "Hole")  # it has a general tolerance, not H7
    assert not page.designation.get()


def test_inch_limits_go_to_the_selected_face(doc):
    panel, page = opened("Inch and millimetre", mates(doc, 49.53)[1])
    type_into(page.designation.editor, '2" +/-.005')
    assert "the model measures 49.53 mm" in refusals(panel)[0]
    type_into(page.designation.editor, '1.950" +/-.016')
    choose(page.method.editor, "B: within the original limits")
    press(Button.Ok)
    assert stored(doc) == [("shaft", "49.53 ±0.4")]


def test_ost_takes_the_side_from_the_face_and_keeps_a_requirement(doc):
    hole, shaft = mates(doc, 60)
    _, page = opened("Old drawings (OST)", shaft)
    page.designation.editor.setText("Х")
    press(Button.Ok)
    assert stored(doc) == [("shaft", "60 -0.03/-0.06")]
    api.attach_fit(hole, shaft, "H7/g6", min_clearance=0.02)
    for kept, sizes in [
        ("The old limits", {"60 +0.03/0", "60 -0.03/-0.06"}),
        ("The nearest ISO class", {"60 H7", "60 f7"}),
    ]:
        panel, page = opened("Old drawings (OST)", hole, shaft)
        page.designation.editor.setText("Х")
        assert refusals(panel)
        page.designation.editor.setText("60 А/Х")
        choose(page.kept.editor, kept)
        press(Button.Ok)
        assert {text for _, text in stored(doc)} == sizes
        assert str(all_fits(ToleranceModel(doc))[0].requirement) == "at least 0.02"
