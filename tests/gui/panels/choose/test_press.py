# SPDX-License-Identifier: LGPL-2.1-or-later
import json

import pytest

from support.gui import Button, choose, double_click, press, refusals, run, type_into
from support.parts import round_face, solid, tube
from tolerancewb import api

pytestmark = pytest.mark.gui


def fill(panel, **values):
    for key, value in values.items():
        type_into(panel.page.entries[key].editor, str(value))


def test_the_model_fills_the_page_and_ok_attaches_the_fit_with_its_load(doc):
    hub, shaft = solid(doc, "Hub", tube(100, 50, 60)), solid(doc, "Shaft", tube(50, 10, 90))
    hub.addProperty("App::PropertyMap", "Material")
    hub.Material = {"Name": "Steel C45", "YieldStrength": "400 MPa"}
    panel = run("ChooseFit", round_face(hub, 50))
    choose(panel.topics, "Interference fit")
    entries = panel.page.entries
    sizes = [entries[key].get() for key in ("diameter", "length", "hub_outside", "shaft_bore")]
    assert (sizes, entries["hub_strength"].editor.placeholderText()) == ([50, 60, 100, 10], "400")
    fill(panel, torque=800)
    assert refusals(panel) == ["Fill in: Yield strength"]
    fill(panel, shaft_strength=320)
    assert not entries["friction"].isVisible()
    panel.page.more.setChecked(True)
    fill(panel, friction="0,11")
    panel.page.more.setChecked(False)
    assert panel.verdict.text().startswith("Passes: 50 H7/u6")
    press(Button.Ok)
    (stored,) = (obj for obj in doc.Objects if hasattr(obj, "Duty"))
    typed = {"torque": 800, "axial_force": 0, "friction": 0.11, "shaft_strength": 320}
    assert json.loads(stored.Duty) == {"topic": "press", **typed}
    assert api.check(doc).passed
    shaft.Shape = tube(50, 10, 20)
    doc.recompute()
    assert "may slip" in double_click(stored).verdict.text()


def test_the_conical_page_gives_the_printed_example(doc):
    panel = run("ChooseFit")
    choose(panel.topics, "Conical interference fit")
    fill(panel, torque=370000, axial_force=470000, diameter=320, taper="1:50", length=400)
    fill(panel, hub_outside=300)
    assert refusals(panel) == ["The hub's outside diameter must be over 320 mm"]
    panel.page.more.setChecked(True)
    fill(panel, hub_outside=460, sleeve_diameter=300, hub_strength=540, shaft_strength=540)
    fill(panel, sleeve_fit="G7/h7")
    assert panel.verdict.text().startswith("Passes: 320 H7/x6")
    assert "32.70 … 37.35 mm" in panel.working.text()
