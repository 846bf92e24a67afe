# SPDX-License-Identifier: LGPL-2.1-or-later
import pytest

from support.gui import Button, choose, double_click, press, pump, refusals, run, type_into
from support.parts import rod, round_face, solid, tube
from tolerancewb import api

pytestmark = pytest.mark.gui


def mates(doc, size):
    ring, shaft = solid(doc, "Ring", tube(size * 1.5, size, 40)), solid(doc, "Shaft", rod(size, 80))
    return round_face(ring, size), round_face(shaft, size)


def test_the_finder_attaches_the_marked_fit_in_place_of_another_duty(doc):
    faces = mates(doc, 52)
    stored = api.attach_matched_fit(*faces, "H7/f6 MF")
    panel = run("ChooseFit", *faces)
    choose(panel.topics, "Fit finder")
    page = panel.page
    choose(page.mode.editor, "Class of a size")
    type_into(page.typed.editor, "52 +0.03/0")
    assert panel.summary.text() == "52 H7"
    choose(page.mode.editor, "Fit for a clearance")
    type_into(page.least.editor, "0,01")
    type_into(page.most.editor, "0.02")
    assert "No hole-basis fit" in refusals(panel)[0]
    assert not page.table.isVisible()
    type_into(page.most.editor, "60 µm")
    assert panel.summary.text() == "52 H7/g6: Clearance 0.010 … 0.059 mm"
    page.table.setCurrentItem(page.table.topLevelItem(1))
    pump()
    press(Button.Ok)
    (result,) = api.check(doc).fits
    assert (str(result.fit), str(result.requirement)) == ("52 H6/g5", "0.01 … 0.06")
    assert not stored.Duty
    doc.undo()
    assert "matched" in stored.Duty


def test_a_matched_fit_is_attached_and_measured_later(doc):
    panel = run("ChooseFit", *mates(doc, 3000))
    choose(panel.topics, "Matched fit")
    type_into(panel.page.designation.editor, "H6/f6 MF")
    type_into(panel.page.entries["first_class"].editor, "H8")
    press(Button.Ok)
    (stored,) = (obj for obj in doc.Objects if getattr(obj, "Duty", ""))
    panel = double_click(stored)
    type_into(panel.page.entries["measured"].editor, "3000,195")
    assert panel.summary.text() == "3000 H6/f6 MF: make the mate 2999.840 … 3000.050 mm"
    press(Button.Ok)
    values = [step.value for step in api.check(doc).fits[0].working.steps]
    assert {"3000 H8 MF", "2999.840 … 3000.050 mm"} <= set(values)
