# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the edges of a view that show a diameter or a distance of the model."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from FreeCAD import Vector

from tolerancewb.drawing.views.edge_index import SAME_VALUE_MM as SAME_VALUE_MM
from tolerancewb.drawing.views.edge_index import CentreLine, EdgeRun, ExtensionLine, index_of
from tolerancewb.drawing.views.projection import ProjectedView, ViewEdge
from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.kinds.cone.declared import Rim
from tolerancewb.model.shapes.geometry import (
    MIN_OVERLAP_MM,
    SAME_AXIS_MM,
    SAME_SIZE_MM,
    Cone,
    Cylinder,
    Feature,
    Plane,
    Surface,
    axial_overlap,
    coaxial,
    parallel,
    position,
    separation,
    square,
)

_WHOLE_DEGREES = 359
_BEYOND_CONE_MM = 4, 18
_X, _Y, _TO_VIEWER = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)


@dataclass(frozen=True)
class Anchor:
    """What a dimension hangs on."""

    type: str
    """TechDraw's name: ``Diameter``, ``DistanceX``, ``Distance``, ``Angle`` and so on."""
    names: tuple[str, ...]
    hidden: bool
    middle: Vector
    along: Vector
    """The direction in which it measures."""
    outward: Vector
    """The direction in which the outline is nearest."""
    step: tuple[float, float] | None = None
    """For a diameter seen from the side: where its face starts and ends, along ``outward``."""
    gaps: tuple[float, ...] = ()
    """For an angle: how far from the apex each edge starts."""
    guides: tuple[CentreLine | ExtensionLine | None, ...] = ()
    """If it hangs on a line that the view lacks: an item for each name, which is filled in."""


def find_anchor(view: ProjectedView, features: Sequence[Feature]) -> Anchor | None:
    """Match one cylinder, or two planes or axes, placed as the view sees them."""
    if not view.edges or any(is_cut_away(view, feature) for feature in features):
        return None
    first, last = features[0], features[-1]
    if len(features) == 2:
        return _distance(view, first, last)
    if not isinstance(first, Cylinder):
        return None
    if isinstance(first, Rim):
        return _large_end(view, first)
    return _circle(view, first) if is_end_on(view, first) else _flanks(view, first)


def circle_of(view: ProjectedView, cylinder: Cylinder) -> Anchor | None:
    """Match a cylinder that is seen along its axis."""
    return None if is_cut_away(view, cylinder) else _circle(view, cylinder)


def flanks_of(
    view: ProjectedView, cylinder: Cylinder
) -> tuple[Vector, tuple[list[EdgeRun], list[EdgeRun]]]:
    """Return the direction across a cylinder that is seen from the side, and its two flanks."""
    along = _upright(view.direction(cylinder.direction).cross(_TO_VIEWER))
    return along, ([], []) if is_cut_away(view, cylinder) else _sides(view, cylinder, along)


def marks_of_plane(view: ProjectedView, plane: Plane) -> tuple[Vector, list[EdgeRun]]:
    """Return the direction square to a plane that is seen edge-on, and its strokes."""
    along = _upright(view.direction(plane.direction))
    level = view.point(plane.point).dot(along)
    return along, [] if is_cut_away(view, plane) else _marks(view, along, level, _corners(plane))


def _large_end(view: ProjectedView, rim: Rim) -> Anchor | None:
    axis = view.direction(rim.cone.direction)
    if not square(axis, _TO_VIEWER):
        return None
    along = _upright(axis.cross(_TO_VIEWER))
    low, high = (corners(view, rim.cone, along, side) for side in (-1, 1))
    anchor = _best_pair(view, low, high, along, rim.diameter)
    if anchor is None:
        return None
    outward = _flat(axis).normalize()  # along the flanks, extension lines would blur the taper
    near, far = (anchor.middle.dot(outward) + gap / view.scale for gap in _BEYOND_CONE_MM)
    return replace(anchor, outward=outward, step=(near, far))


def _circle(view: ProjectedView, cylinder: Cylinder) -> Anchor | None:
    centre = _flat(view.point(cylinder.centre))
    found = [
        (round((edge.centre - centre).Length, 3), edge.hidden, edge.name, edge.centre)
        for edge in index_of(view).circles(centre, cylinder.diameter)
        if edge.centre is not None and view.holds(edge.centre, edge.radius)
    ]
    if not found or _has_twin_in_front(view, cylinder):
        return None
    _, hidden, name, middle = min(found, key=lambda item: item[:2])
    return Anchor("Diameter", (name,), hidden, middle, _X, _Y)


def _has_twin_in_front(view: ProjectedView, cylinder: Cylinder) -> bool:
    """Whether the circle would be read as that of a nearer hole or shaft of the same size."""
    twins = index_of(view).twins(cylinder, _X)
    front = max(view.point(end).z for end in cylinder.ends) if twins else 0.0
    return any(
        coaxial(twin, cylinder)
        and not is_cut_away(view, twin)
        and min(view.point(end).z for end in twin.ends) > front - SAME_SIZE_MM
        for twin in twins
    )


def _has_twin_before(view: ProjectedView, cylinder: Cylinder, along: Vector) -> bool:
    """Whether the flanks would be read as those of a nearer hole or shaft of the same size."""
    height = view.point(cylinder.centre).z
    return any(
        view.point(twin.centre).z > height + SAME_AXIS_MM
        and parallel(twin.direction, cylinder.direction)
        and axial_overlap(twin, cylinder) > MIN_OVERLAP_MM
        and not is_cut_away(view, twin)
        for twin in index_of(view).twins(cylinder, along)
    )


def _flanks(view: ProjectedView, cylinder: Cylinder) -> Anchor | None:
    axis = view.direction(cylinder.direction)
    if not square(axis, _TO_VIEWER):
        return None
    along = _upright(axis.cross(_TO_VIEWER))
    low, high = _sides(view, cylinder, along)
    if bool(low) != bool(high) and cylinder.is_full and cylinder.wrap_degrees < _WHOLE_DEGREES:
        low, high = (  # a keyway or a flat has taken one side away
            low or _opposite(view, high, along, -cylinder.diameter),
            high or _opposite(view, low, along, cylinder.diameter),
        )
    anchor = _best_pair(view, low, high, along, cylinder.diameter)
    if anchor is None:
        return None
    start, end = sorted(view.point(point).dot(anchor.outward) for point in cylinder.ends)
    if view.is_detail:
        reach = max(abs(mark.level) for mark in (*low, *high))
        half = math.sqrt(max(view.outline.XMax**2 - reach**2, 0))
        start, end = max(start, -half), min(end, half)
    return replace(anchor, step=(start, end))


def _sides(
    view: ProjectedView, cylinder: Cylinder, along: Vector
) -> tuple[list[EdgeRun], list[EdgeRun]]:
    """Return the strokes of the lower and of the upper flank of a cylinder seen from the side."""
    level, radius = view.point(cylinder.centre).dot(along), cylinder.diameter / 2
    low, high = (_marks(view, along, level + side, cylinder.ends) for side in (-radius, radius))
    return ([], []) if (low or high) and _has_twin_before(view, cylinder, along) else (low, high)


def _opposite(
    view: ProjectedView, flank: list[EdgeRun], along: Vector, gap: float
) -> list[EdgeRun]:
    found = [_chain_line(mark, mark, along * gap, mark.level + gap) for mark in flank]
    return [mark for mark in found if view.holds(mark.stroke.points[0])]


def _centre_lines(view: ProjectedView, cylinder: Cylinder, along: Vector) -> list[EdgeRun]:
    low, high = _sides(view, cylinder, along)
    return [
        _chain_line(a, b, None, (a.level + b.level) / 2)
        for a in low
        for b in high
        if abs(b.level - a.level - cylinder.diameter) <= SAME_VALUE_MM
        and not (a.stroke.is_spline or b.stroke.is_spline)
    ]


def _chain_line(a: EdgeRun, b: EdgeRun, shift: Vector | None, level: float) -> EdgeRun:
    middle = (a.stroke.points[2] + b.stroke.points[2]) / 2 + (shift or Vector())
    stroke = ViewEdge("", (middle,), a.stroke.hidden or b.stroke.hidden)
    guide = CentreLine((a.stroke.name, b.stroke.name), middle, shift)
    return EdgeRun(stroke, level, (a.low + b.low) / 2, (a.high + b.high) / 2, guide)


def _distance(view: ProjectedView, a: Feature, b: Feature) -> Anchor | None:
    between = separation(a, b)
    if between is None or not square(view.direction(between).normalize(), _TO_VIEWER):
        return None
    along = _upright(view.direction(between))
    first = _marks_of(view, a, along)
    return _best_pair(
        view, first, _marks_of(view, b, along) if first else [], along, between.Length
    )


def _marks_of(view: ProjectedView, feature: Feature, along: Vector) -> list[EdgeRun]:
    if isinstance(feature, Plane):
        marks = _marks(view, along, view.point(position(feature)).dot(along), _corners(feature))
        return [quick for mark in marks for quick in _ends_of_spline(view, mark, along) or [mark]]
    if square(view.direction(feature.direction), _TO_VIEWER):
        return _centre_lines(view, feature, along)
    circle = _circle(view, feature) if is_end_on(view, feature) else None
    if circle is None:
        return []
    level, aside = circle.middle.dot(along), circle.middle.dot(_sideways(along))
    centres = index_of(view).vertices(circle.middle)
    return [
        EdgeRun(replace(centre, hidden=circle.hidden), level, aside, aside) for centre in centres
    ]


def _ends_of_spline(view: ProjectedView, mark: EdgeRun, along: Vector) -> list[EdgeRun]:
    """A circle seen edge-on is a spline, and TechDraw takes seconds to measure between two."""
    if not mark.stroke.is_spline or along not in (_X, _Y):
        return []
    return [
        EdgeRun(replace(vertex, hidden=mark.stroke.hidden), end.dot(along), aside, aside)
        for end in (mark.stroke.points[0], mark.stroke.points[-1])
        for aside in [end.dot(_sideways(along))]
        for vertex in index_of(view).vertices(end)
    ]


def _marks(
    view: ProjectedView, along: Vector, level: float, extent: Sequence[Vector]
) -> list[EdgeRun]:
    """Return the straight strokes at a level that run beside some of the extent."""
    marks, sideways = index_of(view).straight(along, level), _sideways(along)
    reach = [view.point(point).dot(sideways) for point in (extent if marks else ())]
    low, high = min(reach, default=0), max(reach, default=0)
    margin = min(view.slack, (high - low) / 4)
    return [
        mark
        for mark in marks
        if min(mark.high, high) - max(mark.low, low) > margin
        and view.holds(along * mark.level + sideways * min(max(0, mark.low), mark.high))
    ]


def _best_pair(
    view: ProjectedView, first: list[EdgeRun], second: list[EdgeRun], along: Vector, value: float
) -> Anchor | None:
    """Prefer visible strokes, then those with the shortest way out of the outline."""
    kind = "DistanceX" if along == _X else "DistanceY" if along == _Y else "Distance"

    def options() -> Iterator[tuple[tuple[int, int, int], EdgeRun, EdgeRun, float]]:
        for a in first:
            for b in second:
                if abs(abs(a.level - b.level) - value) > SAME_VALUE_MM:
                    continue
                facing = min(a.high, b.high) - max(a.low, b.low) > -SAME_VALUE_MM
                if kind == "Distance" and not facing:  # TechDraw takes the shortest gap
                    continue
                hidden = a.stroke.hidden + b.stroke.hidden
                aside = (a.low + a.high + b.low + b.high) / 4
                for sign in (1, -1):
                    yield (hidden, round(-sign * aside / view.slack / 4), -sign), a, b, aside

    best = min(options(), key=lambda option: option[0], default=None)
    if best is None:
        return None
    (hidden, _, inward), a, b, aside = best
    sideways = _sideways(along)
    middle = along * ((a.level + b.level) / 2) + sideways * aside
    names, guides = (a.stroke.name, b.stroke.name), (a.guide, b.guide) if a.guide or b.guide else ()
    return Anchor(kind, names, hidden > 0, middle, along, sideways * -inward, guides=guides)


def is_end_on(view: ProjectedView, cylinder: Cylinder) -> bool:
    """Whether a view looks along a cylinder's axis."""
    return parallel(view.direction(cylinder.direction), _TO_VIEWER)


def is_cut_away(view: ProjectedView, feature: Feature) -> bool:
    """Whether all of a feature lies in front of a section's plane."""
    if not view.is_cut:
        return False
    if isinstance(feature, Plane):
        return all(map(view.is_cut_away, _corners(feature)))
    return all(map(view.is_cut_away, feature.ends))


def _corners(plane: Plane) -> list[Vector]:
    return [plane.box.getPoint(index) for index in range(8)]


def _flat(vector: Vector) -> Vector:
    return Vector(vector.x, vector.y, 0)


def _upright(direction: Vector) -> Vector:
    """Return the unit direction on paper in which text reads from below or from the right."""
    unit = _flat(direction).normalize()
    for axis in (_X, _Y):
        if unit.cross(axis).Length < 1e-7:
            return axis
    return unit if unit.x > 0 else unit * -1


def _sideways(along: Vector) -> Vector:
    """Return the direction below a horizontal dimension, or to the right of a vertical one."""
    return Vector(along.y, -along.x, 0)


def corners(view: ProjectedView, cone: Cone, along: Vector, side: int) -> list[EdgeRun]:
    """Return the vertices in which one flank of a cone, seen from the side, has its large end."""
    small, large = (Vector(p.x, p.y, 0) for p in map(view.point, cone.ends))
    corner = large + along * (side * cone.diameter / 2)
    flank = (small + along * (side * cone.small_diameter / 2) - corner).normalize()
    found = []
    for edge in view.edges:
        for start, stop in ((edge.points[0], edge.points[-1]), (edge.points[-1], edge.points[0])):
            run = stop - start
            is_flank = run.dot(flank) > 0 and run.cross(flank).Length < 10 * SAME_VALUE_MM
            if is_flank and (start - corner).Length < view.slack and view.holds(start):
                aside = start.dot(Vector(along.y, -along.x, 0))
                found += [
                    EdgeRun(replace(vertex, hidden=edge.hidden), start.dot(along), aside, aside)
                    for vertex in index_of(view).vertices(start)
                ]
    return found


def lies_on(view: ProjectedView, instance: Instance, surface: Surface, point: Vector) -> bool:
    """Whether a point in the view's frame lies on one of a surface's faces."""
    own = instance.matrix.inverse().multVec(view.in_model(point))
    faces = (instance.geometry.shape.getElement(f"Face{number}") for number in surface.faces)
    return any(face.isInside(own, 10 * SAME_SIZE_MM, True) for face in faces)
