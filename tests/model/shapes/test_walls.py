# SPDX-License-Identifier: LGPL-2.1-or-later
"""The walls that an interference fit is calculated with, against the sizes that were modelled."""

import Part
import pytest
from FreeCAD import Vector

from support.parts import at, link, rod, round_face, solid, tube
from tolerancewb import ToleranceError, api


def pressed(doc, hub, shaft, **options):
    faces = round_face(solid(doc, "Hub", hub), 50), round_face(solid(doc, "Shaft", shaft), 50)
    strengths = {"hub_strength": 400, "shaft_strength": 400}
    api.attach_press_fit(*faces, "H7/s6", torque=10, **strengths, **options)


def duty(doc):
    (fit,) = api.check(doc).to_dict()["fits"]
    return fit["duty"]


def walls(doc):
    return duty(doc)["working"][0]["formula"]


def keyway():
    """5 deep in a shaft of ⌀50."""
    return Part.makeBox(10, 14, 60, Vector(20, -7, 0))


@pytest.mark.parametrize(
    ("shaft", "expected", "is_notched"),
    [
        (lambda: rod(50, 60), "solid", False),
        (lambda: rod(50, 60).cut(keyway()), "solid", True),
        (lambda: tube(50, 16, 60).cut(keyway()), "bore ⌀16 … 26", True),  # 16 + 2 × 5
        (lambda: rod(50, 60).cut(rod(6, 60, x=10)), "bore ⌀0 … 26", False),  # 2 × 10 + 6
        (lambda: tube(50, 16, 60).cut(rod(30, 20)), "bore ⌀16 … 30", False),
    ],
    ids=["solid", "keyed", "hollow and keyed", "oil hole", "counterbored"],
)
def test_the_bore_of_a_shaft(doc, shaft, expected, is_notched):
    pressed(doc, tube(100, 50, 60), shaft())
    assert walls(doc) == f"hub ⌀100, shaft {expected}"
    assert any("interrupts the joint" in each for each in duty(doc)["warnings"]) == is_notched


def test_of_two_occurrences_the_thinnest_and_the_thickest_walls_both_count(doc):
    """One shaft sits in the hub's thick end with its ⌀16 bore, and one in its thin end with ⌀30."""
    hub = tube(100, 50, 30).fuse(tube(70, 50, 30, 30)).removeSplitter()
    pressed(doc, hub, tube(50, 16, 40, -20).cut(rod(30, 20, -20)))
    assert walls(doc) == "hub ⌀100, shaft bore ⌀16"
    link(doc, "Second", doc.Shaft, at(z=65))
    assert walls(doc) == "hub ⌀70 … 100, shaft bore ⌀16 … 30"
    assert duty(doc)["working"][0]["value"] == "⌀50 × 15 mm"


def test_a_set_screw_or_a_cross_hole_leaves_the_rest_of_the_ring(doc):
    across = Part.makeCylinder(3, 120, Vector(-60, 0, 30), Vector(1, 0, 0))
    screw = Part.makeCylinder(3, 60, Vector(0, 0, 45), Vector(0, 1, 0))
    pressed(doc, tube(100, 50, 60).cut(screw), rod(50, 60).cut(across))
    assert walls(doc) == "hub ⌀100, shaft solid"
    assert any("interrupts the joint" in each for each in duty(doc)["warnings"])


def test_a_typed_wall_prevails_and_says_what_the_model_has(doc):
    slit = tube(100, 50, 60).cut(Part.makeBox(60, 2, 60, Vector(0, -1, 0)))
    with pytest.raises(ToleranceError, match="no closed ring"):
        pressed(doc, slit, tube(50, 16, 60))
    for name in ("Hub", "Shaft"):
        doc.removeObject(name)
    pressed(doc, slit, tube(50, 16, 60), hub_outside=80, shaft_bore=20)
    assert walls(doc) == "hub ⌀80, shaft bore ⌀20"
    assert duty(doc)["warnings"][:2] == [
        "The hub's outside diameter was typed, and does not follow the model",
        "The shaft's bore was typed, and does not follow the model, which has 16 mm",
    ]
