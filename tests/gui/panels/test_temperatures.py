# SPDX-License-Identifier: LGPL-2.1-or-later
import pytest

from support.gui import Button, double_click, press, refusals, run, type_into
from support.parts import rod, round_face, solid, tube
from tolerancewb import api
from tolerancewb.gui.panels.base import Panel
from tolerancewb.model.kinds.part.thermal import operating_temperatures

pytestmark = pytest.mark.gui


@pytest.fixture
def pair(doc):
    housing, shaft = solid(doc, "Housing", tube(80, 50, 20)), solid(doc, "Shaft", rod(50, 20))
    housing.addProperty("App::PropertyMap", "Material")
    housing.Material = {"Name": "AlMgSi1", "ThermalExpansionCoefficient": "23 µm/m/K"}
    doc.recompute()
    return housing, shaft


def test_temperatures_and_coefficients_are_one_undo_step(doc, pair):
    panel = run("Temperatures")
    housing, shaft = panel.parts
    assert (housing.fields.expansion.placeholderText(), housing.item.text(2)) == ("23", "AlMgSi1")
    assert shaft.item.text(2) == "not known"
    type_into(panel.temperatures, "-20,80")
    assert "one temperature or two" in refusals(panel)[0]
    type_into(panel.temperatures, "80 °C, −20; 37,5")
    type_into(shaft.fields.expansion, "0.0000115")
    assert refusals(panel)[0].startswith("Shaft: An expansion coefficient")
    type_into(shaft.fields.expansion, "11,5")
    press(Button.Ok)
    assert (operating_temperatures(doc), doc.Part.Expansion) == ((-20, 37.5, 80), 11.5)
    assert doc.UndoCount == 1


def test_the_fit_panel_gives_the_chance_and_the_clearance_in_operation(doc, pair):
    faces = [round_face(part, 50) for part in pair]
    panel = run("AttachFit", *faces)
    assert not panel.chance.isVisible()
    type_into(panel.designation, "H7/k6")
    assert panel.chance.text() == "Chance of clearance 69.3 %"
    api.set_temperatures(doc, [80])
    doc.recompute()
    type_into(panel.required.maximum, "0.03")
    assert panel.verdict.text().startswith("Broken: Shaft has no expansion coefficient")
    api.set_expansion(pair[1], 13)
    doc.recompute()
    # 50 x 1.00138 - 50.018 x 1.00078, and 50.025 x 1.00138 - 50.002 x 1.00078
    assert panel.operating.text() == "Clearance at 80 °C: 0.0119 … 0.0531 mm"
    assert panel.verdict.text() == "Fails: Clearance 0.0531 is above the required 0.03 at 80 °C"


def test_the_editor_of_a_part_changes_and_clears_its_setting(doc, pair):
    record = api.set_expansion(pair[1], 12)
    type_into(double_click(record).thermal.rise, "15")
    press(Button.Ok)
    assert (record.Expansion, record.TemperatureRise, record.Bought) == (12, 15, False)
    panel = double_click(record)
    type_into(panel.thermal.rise, "")
    type_into(panel.thermal.expansion, "")
    press(Button.Ok)
    assert (Panel.current, doc.Tolerances.Group) == (None, [])
