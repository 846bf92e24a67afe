# SPDX-License-Identifier: LGPL-2.1-or-later
"""Conical faces are read however they are stored, and stay out of everything else."""

import pytest
from FreeCAD import Vector

import Part  # isort: skip

from support.cones import cone_face, frustum, seated
from support.parts import flat_face, rod, round_face, solid
from tolerancewb import ToleranceError, api
from tolerancewb.model.assembly.picks import pick_cone
from tolerancewb.model.shapes.features import geometry_of


def inside_out(shape):
    shape = shape.copy()
    shape.reverse()
    return shape


SHAPES = {
    "plain": lambda s: s,
    "nurbs": lambda s: s.toNurbs(),
    "mirrored": lambda s: s.mirror(Vector(), Vector(1, 2, 3)),
    "inside out": inside_out,
    "slit": lambda s: s.cut(Part.makeBox(50, 2, 90, Vector(0, -1, -5))),
    "grooved": lambda s: s.cut(rod(60, 5, 20).cut(rod(20, 5, 20))),
}


@pytest.mark.parametrize("way", SHAPES)
@pytest.mark.parametrize("kind", ["outer cone", "inner cone"])
def test_a_cone_is_one_surface_with_its_sizes(doc, way, kind):
    shape = frustum(50, 42, 80)
    shape = shape if kind == "outer cone" else rod(90, 80).cut(shape)
    (cone,) = geometry_of(solid(doc, "Part", SHAPES[way](shape))).cones
    assert cone.kind == kind
    sizes = cone.diameter, cone.small_diameter, cone.length, cone.taper
    assert sizes == pytest.approx((50, 42, 80, 0.1), abs=1e-5)
    assert cone.wrap_degrees > 340


def test_a_point_is_a_cone_and_a_ball_is_not(doc):
    cone = pick_cone(cone_face(solid(doc, "Centre", frustum(20, 0, 10))))[1]
    assert (cone.taper, cone.small_diameter, cone.wrap_degrees) == pytest.approx((2, 0, 360))
    assert geometry_of(solid(doc, "Ball", Part.makeSphere(5).toNurbs())).cones == []


def test_other_commands_neither_read_cones_nor_take_them(doc):
    sleeve, spindle = seated(doc)
    api.attach(round_face(spindle, 30), "h6")
    face, flat = cone_face(spindle), flat_face(sleeve, 0)
    for call in (
        lambda: api.attach(face, "h6"),
        lambda: api.attach_fit(cone_face(sleeve), face, "H7/h6"),
        lambda: api.attach_distance(face, flat, "±0.1"),
        lambda: api.add_chain(face, flat),
    ):
        with pytest.raises(ToleranceError, match="Select a hole, a shaft or a flat face"):
            call()
    assert api.find_fits(doc) == []
    assert api.check(doc).passed
    assert not any("cones" in vars(geometry_of(part)) for part in (sleeve, spindle))
