# SPDX-License-Identifier: LGPL-2.1-or-later
"""Where a leader may end: on a surface's edge, or in line with a dimension line.

Positions are millimetres on paper from the sheet's lower left corner.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from FreeCAD import Vector

import Part  # isort: skip - importing Part before FreeCAD crashes a plain Python

from typing import cast

from tolerancewb.drawing.objects import centre_of
from tolerancewb.drawing.paper import Floats
from tolerancewb.drawing.views.edge_index import EdgeRun
from tolerancewb.drawing.views.lookalikes import lookalikes
from tolerancewb.drawing.views.matching import circle_of, flanks_of, lies_on, marks_of_plane
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.shapes.geometry import (
    SAME_SIZE_MM,
    Cone,
    Cylinder,
    Plane,
    Surface,
    parallel,
    square,
)

_TO_VIEWER = Vector(0, 0, 1)
_FROM_CORNER_MM, _STEP_MM, _MOST_ON_AN_EDGE = 1.2, 2.0, 11
_EXTENSIONS_MM = 5, 9, 14, 20, 28
_SLANTS = [math.radians(45 + 90 * turn + off) for turn in range(4) for off in (0, -30, 30)]
# Costs, in the unit of ``obstacles.COLLISION``.
_OFF_MIDDLE, _AT_CORNER, _EXTENDED, _BEHIND, _PAST_GROOVE = 0.2, 25.0, 14.0, 90.0, 200.0


@dataclass(frozen=True, eq=False)
class LeaderTip:
    """A point, and the direction in which a leader leaves it."""

    at: Floats
    way: Floats
    cost: float = 0.0
    hidden: bool = False
    shared_mm: float = 0.0
    """For how long the leader lies on its dimension line."""
    extends: Floats | None = None
    """Where the extension line starts on which it stands."""
    is_dot: bool = False
    """True within the outline of a face."""


def on_surface(view: ProjectedView, instance: Instance, own: Surface) -> list[LeaderTip]:
    """Return places on the edges that a view has for a surface, on the side away from the metal."""
    surface = own.moved(instance.matrix)
    if not view.edges:
        return []
    if isinstance(surface, Plane):
        found = _on_plane(view, instance, surface)
    elif isinstance(surface, Cylinder):
        found = _on_cylinder(view, instance, surface)
    elif isinstance(surface, Cone):
        found = _on_cone(view, surface)
    else:
        found = _on_edge(view, surface.centre, surface.direction)
    return _in_sight(view, found)


def within(view: ProjectedView, instance: Instance, own: Surface) -> list[LeaderTip]:
    """Return dots on a face that is turned to the viewer, with nothing in front of them."""
    found, towards = [], view.direction_to_viewer
    shape = instance.geometry.shape.transformed(instance.matrix)
    face = cast(Part.Face, shape.getElement(f"Face{own.faces[0]}").copy())
    points, triangles = face.tessellate(0.002 * face.BoundBox.DiagonalLength)
    corners = [[points[index] for index in triangle] for triangle in triangles]
    corners.sort(key=lambda c: -(c[1] - c[0]).cross(c[2] - c[0]).Length)
    for a, b, c in corners[:3] if view.edges else ():
        u, v = cast("Part.GeometrySurface", face.Surface).parameter((a + b + c) / 3)
        point = face.valueAt(u, v)
        reach = min(shape.BoundBox.DiagonalLength, view.cut_level - view.point(point).z)
        if face.normalAt(u, v).dot(towards) > 0.3 and reach > 20 * SAME_SIZE_MM:
            ray = Part.makeLine(point + towards * (10 * SAME_SIZE_MM), point + towards * reach)
            if not shape.common(ray).Edges:
                ways = (Vector(math.cos(turn), math.sin(turn), 0) for turn in _SLANTS[::3])
                found += [replace(_tip(view, view.point(point), way), is_dot=True) for way in ways]
    return _in_sight(view, iter(found))


def _in_sight(view: ProjectedView, tips: Iterator[LeaderTip]) -> list[LeaderTip]:
    centre = centre_of(view.view)
    found = [tip for tip in tips if view.holds(Vector(*(tip.at - centre) / view.scale))]
    return [tip for tip in found if not tip.hidden] or found


def _tip(
    view: ProjectedView, at: Vector, way: Vector, cost: float = 0.0, hidden: bool = False
) -> LeaderTip:
    on_paper = centre_of(view.view) + np.array([at.x, at.y]) * view.scale
    return LeaderTip(on_paper, np.array([way.x, way.y]) / math.hypot(way.x, way.y), cost, hidden)


def _on_plane(view: ProjectedView, instance: Instance, plane: Plane) -> Iterator[LeaderTip]:
    normal = view.direction(plane.direction)
    if not square(normal, _TO_VIEWER):
        return
    along, marks = marks_of_plane(view, plane)
    sideways = Vector(along.y, -along.x, 0)
    runs = [view.point(plane.box.getPoint(index)).dot(sideways) for index in range(8)]
    middle = view.point(plane.centre)
    depth = min(middle.z, view.cut_level) if not view.is_cut else view.cut_level
    others = lookalikes(view, [plane], along)
    for mark in marks:
        low, high = max(mark.low, min(runs)), min(mark.high, max(runs))
        for at, cost in _along(view, mark, along, low, high):
            true = at + along * (middle.dot(along) - mark.level) + _TO_VIEWER * depth
            behind = _BEHIND * (not lies_on(view, instance, plane, true))
            yield _tip(view, at, normal, cost + behind, mark.stroke.hidden)
        for end, sign in ((low, -1), (high, 1)):
            corner = along * mark.level + sideways * end
            start = _tip(view, corner, normal, hidden=mark.stroke.hidden)
            for length in _EXTENSIONS_MM:
                if any(other.holds(end + sign * length / view.scale) for other in others):
                    break
                at = start.at + np.array([sideways.x, sideways.y]) * sign * length
                yield replace(start, at=at, cost=_EXTENDED + 0.7 * length, extends=start.at)


def _on_cylinder(
    view: ProjectedView, instance: Instance, cylinder: Cylinder
) -> Iterator[LeaderTip]:
    axis, middle = view.direction(cylinder.direction), view.point(cylinder.centre)
    air = -1 if cylinder.side is Side.HOLE else 1
    if parallel(axis, _TO_VIEWER):
        circle = circle_of(view, cylinder)
        for turn in _SLANTS if circle else ():
            assert circle is not None
            ray = Vector(math.cos(turn), math.sin(turn), 0)
            rim = ray * (cylinder.diameter / 2)
            if lies_on(view, instance, cylinder, middle + rim):
                yield _tip(view, circle.middle + rim, ray * air, hidden=circle.hidden)
                if air < 0:  # a small hole has no room for an arrow
                    yield _tip(view, circle.middle + rim, ray, _EXTENDED, circle.hidden)
    elif square(axis, _TO_VIEWER):
        along, flanks = flanks_of(view, cylinder)
        start, end = sorted(view.point(p).dot(Vector(along.y, -along.x, 0)) for p in cylinder.ends)
        others = lookalikes(view, [cylinder], along)
        for side, marks in zip((-1, 1), flanks, strict=True):
            for mark in marks:
                low, high = max(mark.low, start), min(mark.high, end)
                for at, off_middle in _along(view, mark, along, low, high):
                    offset = at.dot(Vector(along.y, -along.x, 0))
                    cost = off_middle + _PAST_GROOVE * any(each.holds(offset) for each in others)
                    yield _tip(view, at, along * side * air, cost, mark.stroke.hidden)
                    if air < 0:
                        yield _tip(view, at, along * side, cost + _BEHIND, mark.stroke.hidden)


def _on_cone(view: ProjectedView, cone: Cone) -> Iterator[LeaderTip]:
    if not square(cone.direction, view.direction_to_viewer):
        return
    for side in (1, -1):
        radial = cone.direction.cross(view.direction_to_viewer) * side
        normal = (radial - cone.direction * (cone.taper / 2)).normalize()
        for share in (0, -0.2, 0.2, -0.35, 0.35):
            on_axis = cone.centre + cone.direction * (cone.length * share)
            point = on_axis + radial * (cone.diameter_at(on_axis) / 2)
            yield from _on_edge(view, point, normal * (-1 if cone.side is Side.HOLE else 1))


def _on_edge(view: ProjectedView, point: Vector, normal: Vector) -> Iterator[LeaderTip]:
    """Yield a point of a surface that is seen edge-on there, if an edge runs through it."""
    at, way = view.point(point), view.direction(normal)
    if not square(way, _TO_VIEWER):
        return
    vertex = Part.Vertex(at.x, at.y, 0)
    for stroke in view.edges:
        reach = max((a - b).Length for a, b in zip(stroke.points, stroke.points[1:], strict=False))
        if min((own - vertex.Point).Length for own in stroke.points) <= reach + view.slack:
            edge = view.view.getEdgeByIndex(int(stroke.name.removeprefix("Edge")))
            gap, ((nearest, _), *_), _ = edge.distToShape(vertex)
            tangent = edge.tangentAt(cast("Part.Curve", edge.Curve).parameter(nearest))
            if gap <= view.slack and abs(tangent.dot(way)) < 0.05:
                yield _tip(view, nearest, way, hidden=stroke.hidden)


def _along(
    view: ProjectedView, mark: EdgeRun, along: Vector, low: float, high: float
) -> Iterator[tuple[Vector, float]]:
    """Yield points of a straight stroke, each with what it costs to stand there."""
    half = (high - low) / 2 * view.scale
    play = max(half - _FROM_CORNER_MM, 0)
    for shift in np.linspace(-play, play, min(_MOST_ON_AN_EDGE, 1 + 2 * int(play / _STEP_MM))):
        shift_mm = float(shift) if play >= _STEP_MM else 0.0
        run = (low + high) / 2 + shift_mm / view.scale
        cost = _OFF_MIDDLE * abs(shift_mm) + _AT_CORNER * (half - abs(shift_mm) < _STEP_MM)
        yield along * mark.level + Vector(along.y, -along.x, 0) * run, cost
