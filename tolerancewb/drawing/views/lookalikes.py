# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the features that a reader could take for the one that a dimension measures.

A reader follows each extension line from its arrow to the first edge that it runs along. So a
dimension line must stay on its own side of every other feature that lies in line with its own.

An offset is a position across the measuring direction, in model millimetres of the view.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from FreeCAD import Matrix, Placement, Rotation, Vector

from tolerancewb.drawing.views.edge_index import index_of
from tolerancewb.drawing.views.matching import (
    circle_of,
    flanks_of,
    is_cut_away,
    is_end_on,
    marks_of_plane,
)
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.model.kinds.cone.declared import Rim
from tolerancewb.model.shapes.geometry import (
    MIN_OVERLAP_MM,
    SAME_SIZE_MM,
    Cylinder,
    Feature,
    Plane,
    parallel,
    position,
    share_surface,
    turned,
)

ABOUT_THE_SIZE = 0.1
"""Diameters that differ by up to this share are mistaken for each other."""
_ONE_LINE_MM, _CLOSE_MM, _OVERHANG_MM = 0.5, 1.0, 2.0
"""On paper: lines that print as one, flanks that look alike, and the end of an extension line."""
_X = Vector(1, 0, 0)

_Range = tuple[float, float]


class Lookalike(NamedTuple):
    """The offsets at which a dimension line would seem to measure another feature."""

    start: float
    stop: float
    is_in_line: bool = True
    """False if a gap can be seen between that feature's edges and the extension lines."""

    def holds(self, offset: float) -> bool:
        """Whether an offset is one of them."""
        return self.start < offset < self.stop


def lookalikes(view: ProjectedView, features: Sequence[Feature], along: Vector) -> list[Lookalike]:
    """Return those of a distance, a flat face, or a diameter that is seen from the side."""
    first = features[0]
    if len(features) == 1 and isinstance(first, Cylinder):
        return [] if is_end_on(view, first) else list(_of_diameter(view, first, along))
    return [each for feature in features for each in _of_end(view, feature, along)]


def is_masked(view: ProjectedView, features: Sequence[Feature], along: Vector) -> bool:
    """Whether a view draws another feature on the very same lines, so that no place is clear."""
    first = features[0]
    if len(features) == 1 and isinstance(first, Cylinder):
        return is_end_on(view, first) and _shares_circle(view, first)
    return any(isinstance(each, Plane) and _lies_behind(view, each, along) for each in features)


def are_about_equal(a: Cylinder, b: Cylinder) -> bool:
    """Whether two diameters look alike."""
    return abs(a.diameter - b.diameter) <= ABOUT_THE_SIZE * max(a.diameter, b.diameter)


def hides(front: Plane, own: Plane, to_viewer: Vector, cut_level: float) -> bool:
    """Whether a face that lies in line with another, and is not cut away, covers all its edge."""
    if _is_the_same(own, front):
        return False
    depth = _reach(front, to_viewer)[0]
    if not _reach(own, to_viewer)[1] < depth < cut_level:
        return False
    sideways = own.direction.cross(to_viewer).normalize()
    (low, high), (start, stop) = _reach(own, sideways), _reach(front, sideways)
    return start < low + MIN_OVERLAP_MM and high - MIN_OVERLAP_MM < stop


def _reach(plane: Plane, direction: Vector) -> _Range:
    """Return from where to where a flat face extends along a unit vector of the model."""
    matrix = Matrix() if plane.matrix is None else plane.matrix
    own, shift = turned(direction, matrix.inverse()), matrix.multVec(Vector()).dot(direction)
    if max(abs(own.x), abs(own.y), abs(own.z)) > 1 - 1e-12:
        ends = [plane.outline.box.getPoint(index).dot(own) for index in range(8)]
        return min(ends) + shift, max(ends) + shift
    level = Placement(Vector(), Rotation(own, _X)).toMatrix()
    box = plane.outline.face.transformed(level).optimalBoundingBox(False)
    return box.XMin + shift, box.XMax + shift


def _of_diameter(view: ProjectedView, own: Cylinder, along: Vector) -> Iterator[Lookalike]:
    level, radius, extent = _level(view, own, along), own.diameter / 2, _extent(view, own, along)
    close = min(_CLOSE_MM / view.scale, radius / 2)
    for other in index_of(view).axes(along, level, close):
        gap = abs(other.diameter / 2 - radius) + abs(_level(view, other, along) - level)
        is_alike = gap <= close or are_about_equal(own, other)
        if not is_alike or is_end_on(view, other) or _is_the_same(own, other):
            continue
        theirs = _extent(view, other, along)
        if _is_groove_in(own, extent, other, theirs):
            yield _groove(view, extent, theirs)
        elif (found := list(_beyond(view, extent, theirs))) and _has_flanks(view, other):
            yield from (each._replace(is_in_line=gap <= close) for each in found)
    outward = 1 if own.side is Side.SHAFT else -1
    for side in (-1, 1):
        for plane in _planes_at(view, along, level + side * radius, side * outward):
            yield from _beyond(view, extent, *_drawn(view, plane, along))


def _of_end(view: ProjectedView, own: Feature, along: Vector) -> Iterator[Lookalike]:
    level, extent = _level(view, own, along), _extent(view, own, along)
    if isinstance(own, Plane):
        for plane in _planes_at(view, along, level, view.direction(own.direction).dot(along)):
            if not _is_the_same(own, plane):
                yield from _beyond(view, extent, *_drawn(view, plane, along))
        return
    for other in index_of(view).axes(along, level, _ONE_LINE_MM / view.scale):
        if are_about_equal(own, other) and parallel(own.direction, other.direction):
            found = list(_beyond(view, extent, _extent(view, other, along)))
            is_drawn = circle_of if is_end_on(view, other) else _has_flanks
            yield from found if found and is_drawn(view, other) else ()


def _beyond(view: ProjectedView, own: _Range, *others: _Range) -> Iterator[Lookalike]:
    """Where another feature reaches past an end of the own one, all from there on is its side."""
    overhang = _OVERHANG_MM / view.scale
    for low, high in others:
        if high > own[1] + MIN_OVERLAP_MM:
            yield Lookalike(max(low - overhang, own[1]), math.inf)
        if low < own[0] - MIN_OVERLAP_MM:
            yield Lookalike(-math.inf, min(high + overhang, own[0]))


def _is_groove_in(own: Cylinder, extent: _Range, other: Cylinder, theirs: _Range) -> bool:
    is_recessed = (other.diameter < own.diameter) == (own.side is Side.SHAFT)
    is_within = extent[0] < theirs[0] and theirs[1] < extent[1]
    return is_within and is_recessed and other.side is own.side


def _groove(view: ProjectedView, own: _Range, groove: _Range) -> Lookalike:
    """A short land beyond a groove does not look like a part of the seat either."""
    before, after, margin = groove[0] - own[0], own[1] - groove[1], _ONE_LINE_MM / view.scale
    start = own[0] if 2 * before < after else groove[0] - margin
    return Lookalike(start, own[1] if 2 * after < before else groove[1] + margin)


def _shares_circle(view: ProjectedView, own: Cylinder) -> bool:
    centre, slack = view.point(own.centre), _ONE_LINE_MM / view.scale
    for other in index_of(view).axes(_X, centre.x, slack):
        gap = abs(other.diameter - own.diameter) / 2
        if gap > slack or abs(view.point(other.centre).y - centre.y) > slack:
            continue
        if are_about_equal(own, other) and is_end_on(view, other) and not _is_the_same(own, other):
            is_hidden_twin = gap <= SAME_SIZE_MM and not is_cut_away(view, other)
            if is_hidden_twin or circle_of(view, other):
                return True
    return False


def _lies_behind(view: ProjectedView, own: Plane, along: Vector) -> bool:
    """Whether the edge that seems to be a face's is that of a nearer face, hole or shaft."""
    level, slack, towards = (
        _level(view, own, along),
        _ONE_LINE_MM / view.scale,
        view.direction_to_viewer,
    )
    cut_level = view.cut_level - view.point(Vector()).z
    if any(
        hides(each, own, towards, cut_level) for each in index_of(view).planes(along, level, slack)
    ):
        return True
    for other in index_of(view).axes(along, level, math.inf):
        gap = abs(abs(_level(view, other, along) - level) - other.diameter / 2)
        if gap <= slack and not is_end_on(view, other):
            (low, high), (start, stop) = _extent(view, own, along), _extent(view, other, along)
            is_nearer = other.centre.dot(towards) > _reach(own, towards)[1] + SAME_SIZE_MM
            if is_nearer and start < high and low < stop and _has_flanks(view, other):
                return True
    return False


def _planes_at(view: ProjectedView, along: Vector, level: float, facing: float) -> list[Plane]:
    found = index_of(view).planes(along, level, _ONE_LINE_MM / view.scale)
    return [plane for plane in found if view.direction(plane.direction).dot(along) * facing > 0]


def _is_the_same(own: Feature, other: Feature) -> bool:
    """The two sides of a fit are one feature. So are a cone's rim and the step that it ends in."""
    if isinstance(own, Plane) or isinstance(other, Plane):
        return own.faces == other.faces and (position(own) - position(other)).Length < SAME_SIZE_MM
    if isinstance(own, Rim) and abs(own.diameter - other.diameter) <= SAME_SIZE_MM:
        return any((end - own.cone.ends[1]).Length < MIN_OVERLAP_MM for end in other.ends)
    return share_surface(own, other)


def _has_flanks(view: ProjectedView, cylinder: Cylinder) -> bool:
    return any(flanks_of(view, cylinder)[1])


def _drawn(view: ProjectedView, plane: Plane, along: Vector) -> list[_Range]:
    """Return the offsets at which a view has an edge for a flat face."""
    (low, high), (own_along, marks) = _extent(view, plane, along), marks_of_plane(view, plane)
    runs = (sorted(own_along.dot(along) * end for end in (m.low, m.high)) for m in marks)
    return [(max(start, low), min(stop, high)) for start, stop in runs]


def _level(view: ProjectedView, feature: Feature, along: Vector) -> float:
    return view.point(position(feature)).dot(along)


def _extent(view: ProjectedView, feature: Feature, along: Vector) -> _Range:
    """Return the offsets between which a feature lies."""
    sideways = Vector(along.y, -along.x, 0)
    if isinstance(feature, Plane):
        shift = view.point(Vector()).dot(sideways)
        low, high = _reach(feature, view.in_model(sideways) - view.in_model(Vector()))
        return low + shift, high + shift
    low, high = sorted(view.point(end).dot(sideways) for end in feature.ends)
    return low, high
