# SPDX-License-Identifier: LGPL-2.1-or-later
import FreeCAD
import pytest

from support.parts import at, link, rod, round_face, solid, tube
from tolerancewb import ToleranceError, api
from tolerancewb.model.kinds.part.thermal import (
    operating_temperatures,
    set_expansion,
    set_temperatures,
    thermal_of,
)
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.part_settings import set_bought

KEY = "ThermalExpansionCoefficient"


@pytest.fixture
def pair(doc):
    housing, shaft = solid(doc, "Housing", tube(80, 52, 20)), solid(doc, "Shaft", rod(52, 20))
    api.attach_fit(round_face(housing, 52), round_face(shaft, 52), "H7/g6", 0.005)
    return housing, shaft


def thermal(part):
    model = ToleranceModel(part.Document)
    return thermal_of(model, next(i for i in model.instances if i.part is part))


def give_card(part, text):
    card = part.Document.addObject("App::MaterialObjectPython", "Card")
    card.Material = {"Name": "Alloy", KEY: text}
    card.addProperty("App::PropertyLinkSubList", "References")
    card.References = [(part, "Solid1")]


def test_each_setting_is_one_undo_step(doc, pair):
    steps = doc.UndoCount
    set_temperatures(doc, [80, -40])
    assert set_expansion(pair[0], 23, 15).Label == "23 µm/(m·K), +15 K (Housing)"
    assert (operating_temperatures(doc), thermal(pair[0])) == ((-40, 80), (23, 15))
    assert doc.UndoCount == steps + 2
    doc.undo()
    doc.undo()
    assert (operating_temperatures(doc), thermal(pair[0])) == ((), (None, 0))


def test_clearing_leaves_no_record_unless_the_part_is_bought(doc, pair):
    count = len(doc.Objects)
    set_expansion(pair[0], 23)
    assert (set_expansion(pair[0], None), len(doc.Objects)) == (None, count)
    set_bought(pair[1])
    set_expansion(pair[1], 11.5)
    assert set_expansion(pair[1], None).Label == "Bought (Shaft)"


def test_the_nearest_setting_prevails_over_containers_and_materials(doc, pair):
    box = doc.addObject("App::Part", "Unit")
    box.addObjects(list(pair))
    give_card(pair[0], "23 µm/m/K")
    assert [thermal(part) for part in pair] == [(23, 0), (None, 0)]
    set_expansion(box, 17, 10)
    set_expansion(pair[1], 0)
    assert [thermal(part) for part in pair] == [(17, 10), (0, 10)]


@pytest.mark.parametrize("text", ["23.1 µm/m/K", "0.0000231 m/m/K", "2,31e-5 1/K", "0.0231 mm/m/K"])
def test_a_material_card_is_read_in_its_unit(pair, text):
    give_card(pair[0], text)
    pair[1].addProperty("App::PropertyMap", "Material")
    pair[1].Material = {KEY: text}
    assert [thermal(part) for part in pair] == [(23.1, 0)] * 2


@pytest.mark.parametrize(
    "text", ["23", "23 1/K", "23 mm", "much", "1/0", "1 mm + 1 K", "1 mm - 1 K", "1 mm^100"]
)
def test_a_card_that_cannot_be_right_is_refused_by_name(pair, text):
    give_card(pair[0], text)
    with pytest.raises(ToleranceError, match="Alloy of Housing"):
        thermal(pair[0])


def test_two_materials_on_one_part_are_refused(pair):
    give_card(pair[0], "23 µm/m/K")
    give_card(pair[0], "12 µm/m/K")
    with pytest.raises(ToleranceError, match="expand differently"):
        thermal(pair[0])


@pytest.mark.skipif(int(FreeCAD.Version()[0]) < 1, reason="ShapeMaterial came with FreeCAD 1.0")
def test_the_shape_material_counts_but_not_the_default(pair):
    import Materials

    assert thermal(pair[0]) == (None, 0)
    library = {m.Name: m for m in Materials.MaterialManager().Materials.values()}
    pair[0].ShapeMaterial = library["Aluminum-Generic"]
    assert thermal(pair[0]) == (23.1, 0)
    found = set()
    for material in library.values():
        if "KinematicViscosity" in material.PhysicalProperties:  # a fluid expands by volume
            continue
        pair[0].ShapeMaterial = material
        found.add(thermal(pair[0])[0])
    assert None in found
    assert all(1 < value < 300 for value in found - {None})


def test_a_fit_fails_at_the_temperature_that_it_names(doc, pair):
    set_temperatures(doc, [-40, 80])
    set_expansion(pair[0], 23)
    (result,) = api.check(doc).fits
    assert (result.status, result.operating) == ("broken", ())
    assert result.message.startswith("Shaft has no expansion coefficient")
    set_expansion(pair[1], 11.5)
    (found,) = api.check(doc).to_dict()["fits"]
    # 52 x 0.99862 - 51.99 x 0.99931, and 52 x 1.00138 - 51.99 x 1.00069
    assert found["message"] == "Clearance -0.0259 is below the required 0.005 at -40 °C"
    assert found["status"] == "fail"
    states = [(at["temperature"], at["min_clearance"]) for at in found["temperatures"]]
    assert states == [(-40, -0.025887), (80, 0.045887)]


def test_a_fit_without_a_requirement_notes_a_change_of_kind(doc, pair):
    doc.Fit.UseMinimum = False
    set_temperatures(doc, [20])
    set_expansion(pair[1], 11.5, 120)
    result = api.check(doc)
    assert result.passed
    assert "Turns from clearance to interference at 20 °C" in [n.message for n in result.notes]


def test_an_occurrence_that_runs_warmer_counts_only_where_it_mates(doc, pair):
    hot = doc.addObject("App::Part", "Hot")
    hot.addObject(link(doc, "Spare", pair[1], at(200, 0, 0)))
    doc.addObject("App::Part", "Cool").addObjects(list(pair))
    doc.recompute()
    set_temperatures(doc, [20])
    set_expansion(hot, 11.5, 120)
    assert api.check(doc).fits[0].status == "pass"
    hot.addObject(link(doc, "Second", pair[0], at(200, 0, 0)))
    set_expansion(pair[0], 0)
    doc.recompute()
    assert api.check(doc).fits[0].status == "fail"


def test_a_bad_value_from_the_property_editor_breaks_the_fit(doc, pair):
    set_temperatures(doc, [80])
    set_expansion(pair[0], 23).Expansion = 0.000023
    assert api.check(doc).fits[0].message.startswith("Housing: An expansion coefficient is in")
    doc.Tolerances.OperatingTemperatures = [-500]
    assert "between -273.15" in api.check(doc).fits[0].message


def test_a_fit_takes_its_chance_from_the_stored_distributions(doc, pair):
    api.attach_fit(round_face(pair[0], 52), round_face(pair[1], 52), "+0.02/0 / +0.03/+0.01")
    doc.Fit.Hole.Distribution = doc.Fit.Shaft.Distribution = "uniform"
    assert api.check(doc).to_dict()["fits"][0]["clearance_chance"] == pytest.approx(1 / 8, 1e-3)


def test_a_report_names_the_coefficients_of_a_fit(doc, pair, tmp_path):
    set_expansion(pair[0], 23)
    set_expansion(pair[1], 11.5)
    assert api.check(doc).fits[0].expansions == ()
    set_temperatures(doc, 80)
    api.export_report(doc, tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assumptions = page.partition(">Assumptions<")[2]
    assert "Housing expands by 23 µm/(m·K)" in assumptions
    assert "Shaft expands by 11.5 µm/(m·K)" in assumptions


def test_clearing_what_was_never_set_is_no_undo_step(doc, pair):
    steps = doc.UndoCount
    assert api.set_expansion(pair[0], None) is None
    api.set_temperatures(doc, [])
    assert doc.UndoCount == steps
