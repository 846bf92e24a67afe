# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the sizes of the model that a length on paper can stand for."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, product

from FreeCAD import Vector

from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.drawing.views.spans import End, Span
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.shapes.geometry import (
    SAME_SIZE_MM,
    Cylinder,
    Feature,
    Plane,
    coaxial,
    coplanar,
    parallel,
    position,
    separation,
    share_surface,
)
from tolerancewb.model.shapes.measures import side_of

_TO_VIEWER = Vector(0, 0, 1)


@dataclass(frozen=True, eq=False)
class Meaning:
    """One cylinder, or two planes or axes, of one occurrence of a part."""

    instance: Instance
    features: tuple[Feature, ...]
    """In the part's frame, and in the order of the span's ends."""
    placed: tuple[Feature, ...]
    """As the view sees them."""

    @property
    def side(self) -> Side | None:
        """Whether it is an inner or an outer size, if it is either."""
        return side_of(self.features)


def meanings(view: ProjectedView, span: Span, only_diameters: bool = False) -> list[Meaning]:
    """Return what lies at a span's ends, without what a reader would take for something nearer."""
    round_ones = list(_diameters(view, span))
    found = [m for m in round_ones if not any(_hides(view, span, o, m) for o in round_ones)]
    if span.is_circle or only_diameters:
        return found
    flat = list(_distances(view, span))
    return found + [m for m in flat if not any(_covers(view, span, o, m) for o in flat)]


def are_one(found: Sequence[Meaning]) -> bool:
    """Whether all are one size, or the two sides of one fit."""
    return all(_is_same(a, b) or _are_mates(a, b) for a, b in combinations(found, 2))


def _is_same(a: Meaning, b: Meaning) -> bool:
    """A face may be split, and a counterbore has the axis of its hole."""
    if a.instance is not b.instance or not len(a.placed) == len(b.placed) == 2:
        return False
    return a.side is b.side and all(map(_is_level, a.placed, b.placed))


def _are_mates(a: Meaning, b: Meaning) -> bool:
    opposed = {a.side, b.side} == {Side.HOLE, Side.SHAFT}
    return opposed and all(map(share_surface, a.placed, b.placed))


def _is_level(a: Feature, b: Feature) -> bool:
    if isinstance(a, Plane) and isinstance(b, Plane):
        return coplanar(a, b)
    return isinstance(a, Cylinder) and isinstance(b, Cylinder) and coaxial(a, b)


def _diameters(view: ProjectedView, span: Span) -> Iterator[Meaning]:
    for instance in view.instances:
        for own in instance.geometry.cylinders:
            if abs(own.diameter - span.value) <= SAME_SIZE_MM:
                placed = instance.place(own)
                if not _is_cut_away(view, placed) and _spans(view, span, placed):
                    yield Meaning(instance, (own,), (placed,))


def _spans(view: ProjectedView, span: Span, cylinder: Cylinder) -> bool:
    axis, centre = view.direction(cylinder.direction), view.point(cylinder.centre)
    if any(end.radius for end in span.ends):
        return False
    if abs((centre - span.middle).dot(span.along)) > view.slack:
        return False
    if parallel(axis, _TO_VIEWER):
        return all(_meets(view, end, [centre.dot(span.sideways)]) for end in span.ends)
    if span.is_circle or not parallel(axis, span.sideways):
        return False
    return all(_meets(view, end, _reach(view, span, cylinder)) for end in span.ends)


def _hides(view: ProjectedView, span: Span, front: Meaning, back: Meaning) -> bool:
    """Among hidden lines, nothing says which of two is meant."""
    (a,), (b,) = front.placed, back.placed
    end_on = parallel(view.direction(b.direction), _TO_VIEWER)
    if span.hidden or a is b or not (end_on or view.is_cut or front.side is Side.SHAFT):
        return False
    near, far = (_depths(view, feature) for feature in (a, b))
    return min(near) > max(far) + (-SAME_SIZE_MM if end_on else SAME_SIZE_MM)


def _distances(view: ProjectedView, span: Span) -> Iterator[Meaning]:
    for instance in view.instances:
        placed = {own: instance.place(own) for own in instance.geometry.features}
        at_ends = (
            [own for own, feature in placed.items() if _lies_at(view, span, end, feature)]
            for end in span.ends
        )
        for a, b in product(*at_ends):
            between = separation(a, b)
            if between is not None and abs(between.Length - span.value) <= SAME_SIZE_MM:
                yield Meaning(instance, (a, b), (placed[a], placed[b]))


def _lies_at(view: ProjectedView, span: Span, end: End, feature: Feature) -> bool:
    if abs(view.point(position(feature)).dot(span.along) - end.level) > view.slack:
        return False
    direction = view.direction(feature.direction)
    if isinstance(feature, Plane):
        suits = not end.radius and parallel(direction, span.along)
    elif end.radius:
        same = abs(2 * end.radius - feature.diameter) <= SAME_SIZE_MM
        suits = same and parallel(direction, _TO_VIEWER)
    else:
        suits = end.low == end.high and parallel(direction, _TO_VIEWER)
    return (
        suits and not _is_cut_away(view, feature) and _meets(view, end, _reach(view, span, feature))
    )


def _covers(view: ProjectedView, span: Span, front: Meaning, back: Meaning) -> bool:
    """Whether one pair of faces is the likelier at one end, and no less likely at the other."""
    if span.hidden or front is back or _are_mates(front, back):
        return False
    leads = []
    for a, b in zip(front.placed, back.placed, strict=True):
        if not _is_level(a, b):
            return False
        lead = 0.0
        if isinstance(a, Plane):
            lead = max(_depths(view, a)) - max(_depths(view, b))
            if abs(lead) <= SAME_SIZE_MM and view.is_cut and front.instance is back.instance:
                lead = _width(view, span, b) - _width(view, span, a)  # the other is a ring round it
        leads.append(lead)
    return max(leads) > SAME_SIZE_MM and min(leads) >= -SAME_SIZE_MM


def _meets(view: ProjectedView, end: End, reach: Sequence[float]) -> bool:
    """A point may touch a face; a line must run beside it."""
    shared = min(end.high, max(reach)) - max(end.low, min(reach))
    shorter = min(end.high - end.low, max(reach) - min(reach))
    return shared > (min(view.slack, shorter / 4) if shorter > SAME_SIZE_MM else -view.slack)


def _extent(feature: Feature) -> Sequence[Vector]:
    if isinstance(feature, Cylinder):
        return feature.ends
    return [feature.box.getPoint(index) for index in range(8)]


def _reach(view: ProjectedView, span: Span, feature: Feature) -> list[float]:
    return [view.point(point).dot(span.sideways) for point in _extent(feature)]


def _width(view: ProjectedView, span: Span, feature: Feature) -> float:
    reach = _reach(view, span, feature)
    return max(reach) - min(reach)


def _depths(view: ProjectedView, feature: Feature) -> list[float]:
    """Return heights towards the viewer. What a section cuts ends at its plane."""
    depths = [view.point(point).z for point in _extent(feature)]
    return [min(depth, view.cut_level) for depth in depths]


def _is_cut_away(view: ProjectedView, feature: Feature) -> bool:
    return view.is_cut and all(map(view.is_cut_away, _extent(feature)))
