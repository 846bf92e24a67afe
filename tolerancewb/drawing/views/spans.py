# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a dimension measures on paper: a circle, or the gap between two ends."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from FreeCAD import Vector

from tolerancewb.drawing.objects import DimensionView
from tolerancewb.drawing.views.edge_index import SAME_VALUE_MM
from tolerancewb.drawing.views.projection import ProjectedView, ViewEdge

_AXES = {"DistanceX": Vector(1, 0, 0), "DistanceY": Vector(0, 1, 0)}


@dataclass(frozen=True)
class End:
    """A line or a point at one ``level`` of a measuring direction, from ``low`` to ``high``."""

    level: float
    low: float
    high: float
    hidden: bool = False
    radius: float = 0.0
    """That of the circle, if the dimension hangs on one and measures from its centre."""


@dataclass(frozen=True)
class Span:
    """A length in a view, in model millimetres."""

    value: float
    along: Vector
    ends: tuple[End, End]
    """The lower level first."""
    is_circle: bool = False

    @property
    def hidden(self) -> bool:
        """Whether it hangs on a hidden line."""
        return any(end.hidden for end in self.ends)

    @property
    def sideways(self) -> Vector:
        """The direction below a horizontal span, or to the right of a vertical one."""
        return _sideways(self.along)

    @property
    def middle(self) -> Vector:
        """The point between its ends."""
        a, b = self.ends
        aside = (a.low + a.high + b.low + b.high) / 4
        return Vector(self.along * ((a.level + b.level) / 2) + self.sideways * aside)


def names_of(dimension: DimensionView) -> tuple[str, ...]:
    """Return the edges and vertices that a dimension hangs on."""
    return tuple(name for _, names in dimension.References2D for name in names)


def is_extent(dimension: DimensionView) -> bool:
    """Whether a dimension measures from one side of its edges, or of its view, to the other."""
    return bool(dimension.isDerivedFrom("TechDraw::DrawViewDimExtent"))


def span_of(
    view: ProjectedView, kind: str, names: Sequence[str], extent: bool = False
) -> Span | None:
    """Return what a type of dimension measures on these strokes; ``None`` unless it is a size."""
    named = {stroke.name: stroke for stroke in view.edges}
    if any(name.startswith("Vertex") for name in names):
        named.update((stroke.name, stroke) for stroke in view.vertices)
    if not named or any(name and name not in named for name in names):
        return None
    strokes = [named[name] for name in names if name]
    if extent:
        return _extent(strokes or view.edges, _AXES[kind]) if kind in _AXES else None
    if kind == "Diameter" and len(strokes) == 1:
        return _circle(strokes[0])
    if kind != "Distance" and kind not in _AXES:
        return None
    if len(strokes) == 1 and strokes[0].centre is None:
        edge = strokes[0]
        strokes = [replace(edge, points=(edge.points[index],)) for index in (0, -1)]
    return _between(strokes[0], strokes[1], kind) if len(strokes) == 2 else None


def _circle(stroke: ViewEdge) -> Span | None:
    if stroke.centre is None:
        return None
    x, y, radius = stroke.centre.x, stroke.centre.y, stroke.radius
    left, right = (End(x + offset, -y, -y, stroke.hidden) for offset in (-radius, radius))
    return Span(2 * radius, _AXES["DistanceX"], (left, right), is_circle=True)


def _between(a: ViewEdge, b: ViewEdge, kind: str) -> Span | None:
    along = _AXES[kind] if kind in _AXES else _direction(_points(a), _points(b))
    if along is None:
        return None
    first, second = _end(a, along), _end(b, along)
    if first is None or second is None:
        return None
    facing = min(first.high, second.high) - max(first.low, second.low) > -SAME_VALUE_MM
    if kind == "Distance" and not facing:  # TechDraw takes the shortest gap
        return None
    return _span(first, second, along)


def _extent(strokes: Sequence[ViewEdge], along: Vector) -> Span | None:
    """An end is the longest line at the outermost level, or else a point there."""
    points = [point for stroke in strokes for point in stroke.points]
    lines = [end for s in strokes if s.centre is None and (end := _end(s, along))]
    ends = []
    for outermost in (min, max):
        point = outermost(points, key=along.dot)
        level, aside = point.dot(along), point.dot(_sideways(along))
        there = [line for line in lines if abs(line.level - level) < SAME_VALUE_MM]
        ends.append(max(there, key=lambda e: e.high - e.low, default=End(level, aside, aside)))
    return _span(ends[0], ends[1], along)


def _span(a: End, b: End, along: Vector) -> Span | None:
    value = abs(a.level - b.level)
    if value < SAME_VALUE_MM:
        return None
    return Span(value, along, (a, b) if a.level < b.level else (b, a))


def _points(stroke: ViewEdge) -> tuple[Vector, ...]:
    return stroke.points if stroke.centre is None else (stroke.centre,)


def _direction(a: Sequence[Vector], b: Sequence[Vector]) -> Vector | None:
    """Return the direction square to a line, or from point to point, as its text reads."""
    line = max(a, b, key=len)
    way = _sideways(line[-1] - line[0]) if len(line) > 1 else b[0] - a[0]
    if way.Length < SAME_VALUE_MM:
        return None
    way.normalize()
    upright = (axis for axis in _AXES.values() if way.cross(axis).Length < 1e-7)
    return next(upright, way if way.x > 0 else way * -1)


def _end(stroke: ViewEdge, along: Vector) -> End | None:
    levels = [point.dot(along) for point in _points(stroke)]
    if max(levels) - min(levels) > SAME_VALUE_MM:
        return None
    run = [point.dot(_sideways(along)) for point in _points(stroke)]
    return End(levels[0], min(run), max(run), stroke.hidden, stroke.radius)


def _sideways(along: Vector) -> Vector:
    return Vector(along.y, -along.x, 0)
