# SPDX-License-Identifier: LGPL-2.1-or-later
import FreeCAD
import Part
import pytest
from FreeCAD import Vector

from support.parts import at, rod, round_face, solid, tube
from tolerancewb import ToleranceError, api
from tolerancewb.model.kinds.fit import engagement
from tolerancewb.model.kinds.fit.design_cases import pressed_joint
from tolerancewb.model.kinds.fit.edits import measure_mates
from tolerancewb.model.shapes import walls
from tolerancewb.model.shapes.materials import material_constants
from tolerancewb.model.snapshot import ToleranceModel

LOAD = {"torque": 800, "axial_force": 20000, "friction": 0.11, "shaft_roughness": 0.8}
STRONG = {"hub_strength": 400, "shaft_strength": 320}


def build(doc, hub=None, shaft=None):
    solid(doc, "Hub", hub or tube(100, 50, 60))
    solid(doc, "Shaft", shaft or tube(50, 10, 100, -20))
    return round_face(doc.Hub, 50), round_face(doc.Shaft, 50)


def box(x, y, z, *corner):
    return Part.makeBox(x, y, z, Vector(*corner))


def give(part, **card):
    if not hasattr(part, "Material"):
        part.addProperty("App::PropertyMap", "Material")
    part.Material = card


def test_shortening_or_thinning_the_hub_fails_the_check(doc):
    api.attach_press_fit(*build(doc), **LOAD, **STRONG)
    (fit,) = api.check(doc).fits
    assert (str(fit.fit), fit.status, doc.UndoCount) == ("50 H7/u6", "pass", 1)
    assert "1477 N·m or 59.09 kN" in [step.value for step in fit.working.steps]
    for shape, passed in (
        (tube(100, 50, 39), True),  # it slips under 60 · 37736 / 59090 = 38.3
        (tube(100, 50, 38), False),
        (tube(60, 50, 60), False),
    ):
        doc.Hub.Shape = shape
        doc.recompute()
        result = api.check(doc)
        assert (result.passed, "may slip" not in result.fits[0].message) == (passed, passed)


@pytest.mark.parametrize(
    ("hub", "expected"),
    [
        (lambda: tube(100, 50, 40).fuse(tube(70, 50, 20, 40)).removeSplitter(), (60, 70, 100)),
        (lambda: box(80, 120, 60, -40, -60, 0).cut(rod(50, 60)), (60, 80, 144.22)),
        (lambda: Part.makeCone(50, 40, 60).cut(rod(50, 60)), (60, 80, 100)),
        (lambda: tube(100, 50, 60).cut(rod(10, 60, x=42)), (60, 74, 100)),
        (lambda: tube(100, 50, 60).cut(box(28, 14, 60, 0, -7, 0)), (60, 92.28, 100)),
        (lambda: tube(100, 50, 60).cut(rod(52, 4, 20)), (56, 98, 100)),
        (lambda: tube(100, 50, 80).fuse(tube(60, 50, 20, 80)).removeSplitter(), (80, 100, 100)),
    ],
    ids=["stepped", "block", "tapered", "drilled", "keyed", "grooved", "overhanging"],
)
def test_the_walls_of_a_hub(doc, hub, expected):
    faces = build(doc, hub())
    doc.Hub.Placement = doc.Shaft.Placement = at(5, 6, 7, Vector(1, 2, 3), 130)
    joint = pressed_joint(ToleranceModel(doc), *measure_mates(*faces))
    assert (
        tuple(map(float, (joint.length_mm, joint.hub_outside_mm, joint.thickest_mm[0]))) == expected
    )
    assert joint.shaft_bore_mm == 10


def test_the_thick_part_of_a_stepped_hub_decides_on_the_shafts_stress(doc):
    hub = tube(100, 50, 40).fuse(tube(70, 50, 20, 40)).removeSplitter()
    api.attach_press_fit(*build(doc, hub), "H7/u6", torque=100, **STRONG | {"shaft_strength": 270})
    assert "shaft may yield: its stress reaches 273.6 MPa" in api.check(doc).fits[0].message


def test_a_blind_bore_counts_and_a_slit_hub_is_refused(doc):
    slit = tube(100, 50, 60).cut(box(60, 2, 60, 0, -1, 0))
    faces = build(doc, slit, rod(50, 60).cut(rod(30, 20)))
    joint = pressed_joint(ToleranceModel(doc), *measure_mates(*faces))
    assert (joint.hub_outside_mm, joint.shaft_bore_mm, joint.thickest_mm[1]) == (None, 30, 0)
    with pytest.raises(ToleranceError, match="no closed ring"):
        api.attach_press_fit(*faces, **LOAD, **STRONG)


def test_walls_are_measured_once_and_only_when_needed(doc):
    sides = measure_mates(*build(doc))
    geometry = ToleranceModel(doc).pairs[0].inner.instance.geometry
    assert engagement.joint_of(ToleranceModel(doc), *sides).length_mm == 60

    def measured():
        return [each for each in geometry.derived.values() if isinstance(each, walls.Wall)]

    assert measured() == []
    pressed_joint(ToleranceModel(doc), *sides)
    (first,) = measured()
    doc.recompute()
    pressed_joint(ToleranceModel(doc), *sides)
    assert measured()[0] is first


def test_the_check_follows_the_material_and_no_strength_is_assumed(doc):
    faces = build(doc)
    give(doc.Hub, Name="Steel C45", YoungsModulus="210 GPa", UltimateTensileStrength="700 MPa")
    with pytest.raises(ToleranceError, match="hub's yield strength"):
        api.attach_press_fit(*faces, **LOAD, shaft_strength=320)
    give(doc.Hub, Name="Steel C45", PoissonRatio="0,3", YieldStrength="400 N/mm^2")
    api.attach_press_fit(*faces, **LOAD, shaft_strength=320)
    assert api.check(doc).passed
    give(doc.Hub, Name="EN-GJL-250", YieldStrength="900 MPa", UltimateTensileStrength="250 MPa")
    assert "hub may crack" in api.check(doc).fits[0].message
    give(doc.Hub, Name="Steel", YieldStrength="400")
    assert api.check(doc).fits[0].status == "broken"


@pytest.mark.skipif(int(FreeCAD.Version()[0]) < 1, reason="ShapeMaterial came with FreeCAD 1.0")
def test_freecads_own_materials(doc):
    import Materials

    part = solid(doc, "Part", rod(5, 5))
    assert material_constants(part) == {}
    found = {}
    for material in Materials.MaterialManager().Materials.values():
        part.ShapeMaterial = material
        found[material.Name] = material_constants(part)
    steel = next(constants for name, constants in found.items() if "S235JR" in name)
    expected = {"material": "steel", "modulus": 210000, "poisson": 0.3, "strength": 235}
    assert steel == pytest.approx(expected)
    irons = {constants["material"] for name, constants in found.items() if "GJL" in name}
    assert irons == {"soft-grey-iron", "grey-iron"}


def test_nothing_is_stored_when_no_fit_will_do_and_a_damaged_load_is_broken(doc):
    faces = build(doc)
    with pytest.raises(ToleranceError, match="No fit will do"):
        api.attach_press_fit(*faces, torque=9000, **STRONG)
    assert doc.UndoCount == 0
    fit = api.attach_press_fit(*faces, **LOAD, **STRONG)
    fit.Duty = '{"topic": "press", "torque": {}}'
    assert api.check(doc).fits[0].status == "broken"
