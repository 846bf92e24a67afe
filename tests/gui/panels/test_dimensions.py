# SPDX-License-Identifier: LGPL-2.1-or-later
"""Attach tolerance serves the kinds that it does not name, such as an angle and a radius."""

import re
from pathlib import Path

import FreeCADGui
import Part
import pytest
from FreeCAD import Vector

from support.gui import Button, console_text, double_click, press, refusals, run, select, type_into
from support.parts import bushing, face_where, flat_face, round_face, solid
from tolerancewb import api
from tolerancewb.gui.panels.reattach import ReattachPanel

pytestmark = pytest.mark.gui


@pytest.fixture
def sector(doc):
    """A sixth of a disc of radius 8. Its two sides are Face4 and Face5."""
    return solid(doc, "Sector", Part.makeCylinder(8, 5, Vector(), Vector(0, 0, 1), 60))


def test_two_faces_that_are_not_parallel_give_an_angle(doc, sector):
    panel = run("AttachTolerance", (sector, "Face4"))
    select((sector, "Face5"))
    assert panel.limits.text() == "60° angle"
    type_into(panel.designation, "45° ±0.5°")
    assert "60°" in panel.designation.refusal.text()
    press(Button.Ok)
    type_into(panel.designation, "60° ±0.5°")
    assert not refusals(panel)
    assert re.match(r"Angle 60° ±0.5°: 59.5° … 60.5°", panel.limits.text())
    press(Button.Ok)
    assert (doc.Angle.Label, doc.UndoCount) == ("60° ±0.5° (Sector)", 1)
    assert Path(doc.Angle.ViewObject.Proxy.getIcon()).read_text("utf-8").startswith("<svg")
    doc.undo()
    FreeCADGui.doCommand(re.findall(r"tolerancewb\.api\.attach_angle.*", console_text())[-1])
    assert doc.Angle.Label == "60° ±0.5° (Sector)"


def test_a_double_click_edits_an_angle_and_moves_it_only_to_an_angle(doc, sector):
    angle = api.attach_angle((sector, "Face4"), (sector, "Face5"), "±0.5°")
    panel = double_click(angle)
    select(flat_face(sector, 0), flat_face(sector, 5))
    assert "are parallel" in panel.face_refusal.text()
    select(flat_face(sector, 0), (sector, "Face5"))
    type_into(panel.designation, "±1°")
    press(Button.Ok)
    assert [each["name"] for each in api.check(doc).to_dict()["angles"]] == [angle.Label]
    assert angle.Label == "90° ±1° (Sector)"


def test_a_fillet_gives_a_radius_and_a_lost_one_opens_reattach(doc, sector):
    panel = run("AttachTolerance", round_face(sector, 16))
    assert panel.fields[0].button.text() == "Sector, R8"
    type_into(panel.designation, "H7")
    assert "no ISO 286 class" in panel.designation.refusal.text()
    type_into(panel.designation, "R8 ±0.1")
    assert panel.limits.text() == "Radius R8 ±0.1: 7.900 … 8.100 mm (+0.1/-0.1)"
    press(Button.Ok)
    assert doc.Radius.Label == "R8 ±0.1 (Sector)"
    sector.Shape = Part.makeBox(5, 5, 5)
    doc.recompute()
    assert isinstance(double_click(doc.Radius), ReattachPanel)


def test_a_half_shell_gets_a_diameter_until_an_r_is_typed(doc):
    groove = Part.makeCylinder(6, 30, Vector(20, 0, 20), Vector(0, 1, 0))
    saddle = solid(doc, "Saddle", Part.makeBox(40, 30, 20).cut(groove))
    shell = face_where(saddle, lambda face: isinstance(face.Surface, Part.Cylinder))
    panel = run("AttachTolerance", shell)
    assert panel.limits.text().startswith("⌀12 H7: 12.000 … 12.018 mm")
    type_into(panel.designation, "R±0.2")
    assert panel.limits.text().startswith("Radius R6 ±0.2: 5.800 … 6.200 mm")
    press(Button.Ok)
    type_into(run("AttachTolerance", shell).designation, "±0.1")
    press(Button.Ok)
    assert (doc.Radius.Label, api.check(doc).sizes) == ("R6 ±0.1 (Saddle)", ())


def test_a_whole_hole_takes_the_class_r7_but_no_radius(doc):
    panel = run("AttachTolerance", round_face(bushing(doc)[0], 52))
    type_into(panel.designation, "R26 ±0.1")
    assert "Give its diameter the tolerance" in refusals(panel)[0]
    type_into(panel.designation, "R7")
    assert panel.limits.text().startswith("⌀52 R7: 51.940 … 51.970 mm")


def test_a_single_limit_is_shown_without_a_zone(doc, sector):
    for faces, text, limit in (
        ([round_face(sector, 16)], "R8.5 max", "8.500 mm"),
        ([flat_face(sector, 0), flat_face(sector, 5)], "4 min", "4.000 mm"),
    ):
        panel = run("AttachTolerance", *faces)
        type_into(panel.designation, text)
        assert limit in panel.limits.text()
        assert not panel.zones.isVisible()
        press(Button.Ok)
        assert doc.getObjectsByLabel(f"{text} (Sector)")
