# SPDX-License-Identifier: LGPL-2.1-or-later
"""The parts of the example, each in its own frame with its axis along X.

A turned outline is a list of (x, radius). The housing and the shaft share the assembly's frame.
"""

from __future__ import annotations

from math import acos, cos, pi, radians, sin, tan
from typing import Protocol, cast

import Part
from FreeCAD import Vector

from tolerancewb.example.sketches import FRONT_HALF, SketchBuilder, across, level, new_body, upright
from tolerancewb.model.objects import Document, ShapeObject

_BOLT_CIRCLE = [(34, 0), (0, 34), (-34, 0), (0, -34)]
_MODULE_MM, _TEETH, _PRESSURE_ANGLE = 2.5, 28, radians(20)
_BALLS = 8


class _TappedHole(Protocol):
    ThreadSize: str

    def getEnumerationsOfProperty(self, name: str, /) -> list[str]: ...


def housing(doc: Document) -> ShapeObject:
    """An open casting on a foot, with two ⌀52 bores in line and four M6 holes for the cover."""
    body = new_body(doc, "Housing")
    section = [(-68, -56), (68, -56), (68, -46), (47, -46), (47, -10), (-47, -10), (-47, -46)]
    SketchBuilder(body, "Sump", across(14)).outline([*section, (-68, -46)]).make("Pad", Length=66)
    bosses = [(0, 0), (0, 32), (2, 34), (28, 34), (28, 20), (66, 20), (66, 42), (92, 42), (92, 0)]
    SketchBuilder(body, "Bosses", FRONT_HALF).outline(bosses).make("Revolution")
    SketchBuilder(body, "GearSpace", level(-44)).rectangle((28, -41), (66, 41)).make(
        "Pocket", Type="ThroughAll", Reversed=True
    )
    bore = [(0, 0), (0, 13), (5, 13), (5, 23), (8, 23), (8, 26), (91, 26), (92, 27), (92, 0)]
    SketchBuilder(body, "Bores", FRONT_HALF).outline(bore).make("Groove")
    feet = [(x, y) for x in (26, 68) for y in (-58, 58)]
    SketchBuilder(body, "FootHoles", level(-46)).circles(9, feet).make("Pocket", Length=10)
    tapped = SketchBuilder(body, "TappedHoles", across(92)).circles(5, _BOLT_CIRCLE)
    holes = cast(
        _TappedHole, tapped.make("Hole", ThreadType="ISOMetricProfile", Threaded=True, Depth=15)
    )
    sizes = holes.getEnumerationsOfProperty("ThreadSize")  # "M6" or "M6x1.0", by release
    holes.ThreadSize = next(size for size in sizes if size.split("x")[0] == "M6")
    return body


def shaft(doc: Document) -> ShapeObject:
    """From the left: a ⌀22 output end, a ⌀25 journal, the ⌀30 gear seat, a collar, a journal."""
    body = new_body(doc, "Shaft")
    outline = [
        *[(-40, 0), (-40, 10), (-39, 11), (6, 11), (6, 12), (6.5, 12.5), (35, 12.5)],
        *[(35, 14.5), (35.5, 15), (58, 15), (58, 18), (63, 18), (63, 15.5), (68, 15.5)],
        *[(68, 12.5), (82, 12.5), (83, 11.5), (83, 0)],
    ]
    SketchBuilder(body, "Steps", level(0)).outline(outline).make("Revolution")
    SketchBuilder(body, "GearKeyway", upright(-15)).slot(37.5, 18, 8).make("Pocket", Length=4)
    SketchBuilder(body, "OutputKeyway", upright(-11)).slot(-36, 28, 6).make("Pocket", Length=3.5)
    return body


def key(doc: Document) -> ShapeObject:
    """An 8 × 7 × 18 parallel key, lying in the keyway of the gear seat."""
    body = new_body(doc, "Key")
    SketchBuilder(body, "KeyBlank", upright(-11)).slot(0, 18, 8).make("Pad", Length=7)
    return body


def gear(doc: Document) -> ShapeObject:
    """A spur gear, 25 wide, with a keyed ⌀30 bore."""
    body = new_body(doc, "Gear")
    SketchBuilder(body, "Teeth", across(0)).curves(_teeth()).make("Pad", Length=25)
    SketchBuilder(body, "GearBore", across(25)).circles(30).make("Pocket", Type="ThroughAll")
    SketchBuilder(body, "HubKeyway", across(25)).rectangle((-18.3, -4), (0, 4)).make(
        "Pocket", Type="ThroughAll"
    )
    return body


def spacer(doc: Document) -> ShapeObject:
    """A ring between a bearing's inner ring and the gear, wider where it meets the gear."""
    body = new_body(doc, "Spacer")
    outline = [(0, 12.5), (0, 16), (5, 16), (5, 19), (10, 19), (10, 12.5)]
    SketchBuilder(body, "Ring", FRONT_HALF).outline(outline).make("Revolution")
    return body


def cover(doc: Document) -> ShapeObject:
    """A blind cover. Its flange starts at x = 0, and its ⌀52 spigot reaches back into the bore."""
    body = new_body(doc, "Cover")
    spigot = [(-2, 0), (-2, 23), (-8.8, 23), (-8.8, 25.5), (-8.3, 26), (0, 26)]
    flange = [(0, 42), (7, 42), (8, 41), (8, 0)]
    SketchBuilder(body, "Spigot", FRONT_HALF).outline(spigot + flange).make("Revolution")
    SketchBuilder(body, "BoltHoles", across(8)).circles(6.6, _BOLT_CIRCLE).make(
        "Pocket", Type="ThroughAll"
    )
    return body


def bearing(doc: Document) -> ShapeObject:
    """A 6205 deep-groove ball bearing, 25 × 52 × 15. It is bought in, so it is a plain solid."""
    axis, pitch_radius, ball_radius = Vector(1, 0, 0), 19.5, 4
    # The balls sink 0.05 into the raceways, which makes rings and balls one solid. The raceways
    # are faceted, because TechDraw takes some fifty times as long to project a torus.
    inner = [(0, 17), (4.2, 17), (5.9, 15.55), (9.1, 15.55), (10.8, 17), (15, 17)]
    inner += [(15, 13), (14.5, 12.5), (0.5, 12.5), (0, 13)]
    outer = [(0, 22), (4.2, 22), (5.9, 23.45), (9.1, 23.45), (10.8, 22), (15, 22)]
    outer += [(15, 25.5), (14.5, 26), (0.5, 26), (0, 25.5)]
    rings = []
    for outline in (inner, outer):
        wire = Part.makePolygon([Vector(x, radius, 0) for x, radius in [*outline, outline[0]]])
        rings.append(Part.Face(wire).revolve(Vector(), axis, 360))
    balls = [
        Part.makeSphere(ball_radius, Vector(7.5, 0, pitch_radius), axis).rotate(
            Vector(), axis, 360 * number / _BALLS
        )
        for number in range(_BALLS)
    ]
    part = cast(ShapeObject, doc.addObject("Part::Feature", "Bearing"))
    part.Label = "Bearing 6205"
    part.Shape = rings[0].fuse([rings[1], *balls]).Solids[0]
    return part


def _teeth() -> list[Part.Geometry]:
    """Return the gear's outline. A flank is an arc through the involute's root, pitch and tip."""
    pitch = _MODULE_MM * _TEETH / 2
    base = pitch * cos(_PRESSURE_ANGLE)
    radii = [pitch - 1.25 * _MODULE_MM, pitch, pitch + _MODULE_MM]

    def flank(tooth: int, side: int) -> list[Vector]:
        points = []
        for radius in radii:
            pressure = acos(min(1, base / radius))
            half = pi / (2 * _TEETH) + _involute(_PRESSURE_ANGLE) - _involute(pressure)
            angle = 2 * pi * tooth / _TEETH + side * half
            points.append(Vector(radius * cos(angle), radius * sin(angle), 0))
        return points

    curves: list[Part.Geometry] = []
    for tooth in range(_TEETH):
        rising, falling = flank(tooth, -1), flank(tooth, 1)
        curves += [
            Part.ArcOfCircle(*rising),
            Part.LineSegment(rising[2], falling[2]),
            Part.ArcOfCircle(*falling),
            Part.LineSegment(falling[0], flank(tooth + 1, -1)[0]),
        ]
    return curves


def _involute(angle: float) -> float:
    return tan(angle) - angle
