# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the edges on which a view shows an angle or a radius in true size."""

from __future__ import annotations

import math

import Part  # isort: skip - importing Part before FreeCAD crashes a plain Python
from dataclasses import replace
from typing import NamedTuple

from FreeCAD import Matrix, Vector

from tolerancewb.drawing.views.edge_index import EdgeRun, ExtensionLine, index_of
from tolerancewb.drawing.views.matching import (
    Anchor,
    is_cut_away,
    is_end_on,
    lies_on,
    marks_of_plane,
)
from tolerancewb.drawing.views.projection import ProjectedView, ViewEdge
from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.handlers import Callout, CalloutForm
from tolerancewb.model.shapes.geometry import (
    SAME_SIZE_MM,
    Cylinder,
    Freeform,
    Plane,
    Surface,
    square,
    turned,
)

_TO_VIEWER = Vector(0, 0, 1)
_PAST_APEX_MM = 2.0
"""On paper, how far a leg of an outside angle is drawn on beyond the apex."""
SAME_DEGREES = 1e-3


class _Leg(NamedTuple):
    """An edge as a ray from the apex of an angle to its far end, which is how TechDraw takes it."""

    edge: ViewEdge
    way: Vector
    near: float
    far: float


def callout_anchor(view: ProjectedView, instance: Instance, callout: Callout) -> Anchor | None:
    """Match the call-out of one occurrence of a part."""
    if not view.edges or callout.value is None:
        return None
    if callout.form is CalloutForm.RADIUS:
        return _radius(view, instance, callout.surfaces[0], float(callout.value))
    planes = [instance.place(each) for each in callout.surfaces if isinstance(each, Plane)]
    return _angle(view, planes[0], planes[1], float(callout.value)) if len(planes) == 2 else None


def profile_of(surface: Freeform) -> tuple[Vector, Vector, float] | None:
    """Return the centre and the axis of a torus or a sphere, and its arc's offset from that."""
    form, matrix = surface.outline.face.Surface, surface.matrix or Matrix()
    if not isinstance(form, Part.Toroid | Part.Sphere):
        return None
    offset = form.MajorRadius if isinstance(form, Part.Toroid) else 0.0
    return matrix.multVec(form.Center), turned(form.Axis, matrix).normalize(), offset


def _angle(view: ProjectedView, first: Plane, second: Plane, degrees: float) -> Anchor | None:
    runs = _edge_of(view, first), _edge_of(view, second)
    if runs[0] is None or runs[1] is None:
        return None
    a, b = runs[0].stroke, runs[1].stroke
    along_a, along_b = ((edge.points[-1] - edge.points[0]).normalize() for edge in (a, b))
    share = (b.points[0] - a.points[0]).cross(along_b).z / along_a.cross(along_b).z
    apex = a.points[0] + along_a * share
    legs = sorted((_leg(a, apex), _leg(b, apex)), key=lambda leg: (round(leg.near, 3), leg.far))
    between = math.degrees(legs[0].way.getAngle(legs[1].way))
    names, hidden = (legs[0].edge.name, legs[1].edge.name), a.hidden or b.hidden
    anchor = Anchor(
        "Angle", names, hidden, apex, legs[0].way, legs[1].way, gaps=tuple(leg.near for leg in legs)
    )
    if abs(between - degrees) <= SAME_DEGREES:
        return anchor
    if abs(180 - between - degrees) <= SAME_DEGREES:
        return replace(anchor, gaps=(legs[1].near,), guides=(_produced(view, legs[0], apex), None))
    return None


def _edge_of(view: ProjectedView, plane: Plane) -> EdgeRun | None:
    """Return a straight edge of a face that is seen edge-on: a visible one, near its middle."""
    if not square(view.direction(plane.direction), _TO_VIEWER):
        return None
    along, runs = marks_of_plane(view, plane)
    middle = view.point(plane.centre).dot(Vector(along.y, -along.x, 0))
    return min(
        (run for run in runs if not run.stroke.is_spline),
        key=lambda run: (run.stroke.hidden, abs((run.low + run.high) / 2 - middle)),
        default=None,
    )


def _leg(edge: ViewEdge, apex: Vector) -> _Leg:
    near, far = sorted((edge.points[0] - apex, edge.points[-1] - apex), key=lambda end: end.Length)
    way = Vector(far).normalize()
    return _Leg(edge, way, near.dot(way), far.Length)


def _produced(view: ProjectedView, leg: _Leg, apex: Vector) -> ExtensionLine:
    """Return a line that continues a leg on the other side of the apex."""
    has_gap = leg.near * view.scale > _PAST_APEX_MM / 4
    lead_in = ExtensionLine(apex + leg.way * leg.near, apex) if has_gap else None
    return ExtensionLine(apex, apex - leg.way * (_PAST_APEX_MM / view.scale), lead_in)


def _radius(view: ProjectedView, instance: Instance, own: Surface, radius: float) -> Anchor | None:
    found = [
        (edge.hidden, -(edge.points[2] - edge.points[0]).Length, -edge.points[2].y, edge, centre)
        for centre in _arc_centres(view, own.moved(instance.matrix))
        for edge in index_of(view).circles(centre, 2 * radius)
        if view.holds(edge.points[2])
        if lies_on(view, instance, own, centre + _ray(edge) * radius)
    ]
    if not found:
        return None
    edge, centre = min(found, key=lambda item: (item[0], round(item[1], 3), item[2]))[3:]
    ray = _ray(edge)
    beyond = view.in_model(centre + ray * (radius + 20 * SAME_SIZE_MM))
    solid = instance.geometry.solids[own.solid]
    is_concave = solid.isInside(instance.matrix.inverse().multVec(beyond), SAME_SIZE_MM, True)
    air = ray * (-1 if is_concave else 1)
    return Anchor("Radius", (edge.name,), edge.hidden, edge.points[2], ray, air)


def _ray(arc: ViewEdge) -> Vector:
    """Return the direction from the centre of an arc to its middle."""
    assert arc.centre is not None
    return (arc.points[2] - arc.centre).normalize()


def _arc_centres(view: ProjectedView, surface: Surface) -> list[Vector]:
    """Return the centres of the arcs that a view has for a surface, each at its arc's depth."""
    if isinstance(surface, Cylinder):
        if not is_end_on(view, surface) or is_cut_away(view, surface):
            return []
        low, high = sorted(view.point(end).z for end in surface.ends)
        middle, high = view.point(surface.centre), min(high, view.cut_level)
        return [Vector(middle.x, middle.y, low + (high - low) * share) for share in (0.5, 0.1, 0.9)]
    profile = profile_of(surface) if isinstance(surface, Freeform) else None
    if profile is None or view.is_cut_away(profile[0]):
        return []
    centre, axis, offset = view.point(profile[0]), view.direction(profile[1]), profile[2]
    if not offset:
        return [centre]
    aside = axis.cross(_TO_VIEWER) * offset
    return [centre + aside, centre - aside] if square(axis, _TO_VIEWER) else []
