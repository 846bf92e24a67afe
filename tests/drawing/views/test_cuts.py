# SPDX-License-Identifier: LGPL-2.1-or-later
"""Cuts follow the shape and the plane, and lose no part where the kernel fails."""

import math

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from support.parts import rod, round_face, solid
from tolerancewb import api
from tolerancewb.drawing.annotation import annotate
from tolerancewb.drawing.techdraw import pages
from tolerancewb.drawing.views import cuts, sections
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.model.assembly.instances import instances_under


def test_the_box_of_what_a_cut_leaves():
    ball, above = Part.makeSphere(5), Part.makeBox(40, 40, 1, Vector(0, 0, 9))
    for level, width in ((-3, 8), (-4, 6), (2, 10), (-3, 8)):
        box = cuts.box_below([ball, above], level)
        assert (box.XLength, box.ZMax) == pytest.approx((width, level), abs=1e-3)
    ball.translate(Vector(0, 0, 1))
    assert cuts.box_below([ball], -3).XLength == pytest.approx(6, abs=1e-3)


def test_outlines_follow_shape_and_placement(doc):
    part = solid(doc, "Rod", rod(10, 30))

    def length(x):
        (edges,) = cuts.outlines(instances_under(part)[0], Vector(x, 0, 0), Vector(1, 0, 0))
        return sum(edge.Length for edge in edges)

    assert [length(3), length(4)] == pytest.approx([2 * (8 + 30), 2 * (6 + 30)])
    part.Shape = rod(10, 50)
    assert length(3) == pytest.approx(2 * (8 + 50))
    part.Placement = Placement(Vector(7, 0, 0), Rotation(Vector(0, 0, 1), 90))
    assert length(3) == pytest.approx(2 * (6 + 50))


TIP_MM = 45 - 60 - 18 * (1 - math.cos(math.asin(6 / 18)))


def domed_pin():
    """Along Y, from its dome at ``TIP_MM`` to 45, turned by 180° in single precision."""

    def at(radius, y):
        return Vector(0, y, radius)

    half = math.asin(6 / 18)
    centre = 60 - 18 * math.cos(half)
    corner = at(9 + 3 * math.sqrt(0.5), 3 - 3 * math.sqrt(0.5))
    dome = at(18 * math.sin(half / 2), centre + 18 * math.cos(half / 2))
    edges = [
        Part.makeLine(at(0, 0), at(9, 0)),
        Part.Arc(at(9, 0), corner, at(12, 3)).toShape(),
        *Part.makePolygon([at(12, 3), at(12, 8), at(6, 8), at(6, 60)]).Edges,
        Part.Arc(at(6, 60), dome, at(0, centre + 18)).toShape(),
        Part.makeLine(at(0, centre + 18), at(0, 0)),
    ]
    pin = Part.Face(Part.Wire(edges)).revolve(Vector(), Vector(0, 1, 0), 360)
    turn = Rotation(Vector(0, 0, 1), 180 - math.degrees(8.742278e-8))
    pin.Placement = Placement(Vector(-4.5e-6, 45, 0), turn)
    return pin


@pytest.mark.parametrize("level", [0, 4e-4])
def test_a_cut_through_the_axis_of_an_askew_pin_leaves_half_of_it(doc, level):
    box = cuts.box_below(domed_pin().Solids, level)
    assert (box.YMin, box.XLength, box.ZMin, box.ZMax) == pytest.approx(
        (TIP_MM, 24, -12, 0), abs=2e-3
    )
    (pin,) = instances_under(solid(doc, "Pin", domed_pin()))
    (edges,) = cuts.outlines(pin, Vector(0, 0, level), Vector(0, 0, 1))
    around = 2 * (9 + 1.5 * math.pi + 5 + 6 + 52 + 18 * math.asin(6 / 18))
    assert sum(edge.Length for edge in edges) == pytest.approx(around, abs=0.01)


def wheel_on_pin(doc, level):
    axis = Vector(0, 1, 0)
    disc, bore = (Part.makeCylinder(radius, 20, Vector(), axis) for radius in (40, 6))
    wheel, pin = solid(doc, "Wheel", disc.cut(bore)), solid(doc, "Pin", domed_pin())
    api.attach_fit(round_face(wheel, 12), round_face(pin, 12), "H7/g6")
    page = pages.new_page(doc, "Sheet", size="A3")
    base = pages.add_view(page, [pin, wheel], (0, 1, 0), (1, 0, 0), (90, 170))
    section = pages.add_section(page, base, (0, 0, 1), (0, 1, 0), (270, 170), origin=(0, 0, level))
    return page, section


def drawn_length(section):
    return Part.Compound(section.getVisibleEdges()).BoundBox.XLength


@pytest.mark.parametrize("level", [0, 4e-4])
def test_a_section_that_lacks_its_pin_is_cut_again(doc, level):
    """The kernel of 0.20 fails at the first level, and that of 1.1 at the second."""
    page, section = wheel_on_pin(doc, level)
    lacked = drawn_length(section) < 21
    assert sections.lacking_parts(ProjectedView(section)) == ["Pin"] * lacked
    outcome = annotate(page)
    assert drawn_length(section) == pytest.approx(45 - TIP_MM, abs=0.01)
    assert abs(section.SectionOrigin.z - level) < 1e-3
    assert ["lacked Pin" in notice.message for notice in outcome.notices] == [True] * lacked
    assert (len(outcome.annotations), outcome.unshown, api.check(doc).passed) == (1, [], True)


def test_a_section_that_cannot_be_cut_again_fails_the_check(doc):
    page, section = wheel_on_pin(doc, 0)
    for level in (0, 4e-4):
        section.setExpression(".SectionOrigin.z", f"{level} mm")
        pages.settle(doc)
        if drawn_length(section) < 21:
            break
    else:
        pytest.skip("This kernel cuts the pin at both levels")
    assert "The section lacks Pin" in annotate(page).unshown[0].message
    assert ["lacks Pin" in problem.message for problem in api.check(doc).problems] == [True]
    section.setExpression(".SectionOrigin.z", None)
    annotate(page)
    assert api.check(doc).passed
