# SPDX-License-Identifier: LGPL-2.1-or-later
"""Look up a view's edges and features by their place, without going through all of them."""

from __future__ import annotations

import math
from bisect import bisect
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from operator import itemgetter
from typing import Generic, TypeVar
from weakref import WeakKeyDictionary, proxy

from FreeCAD import Vector

from tolerancewb.drawing.views.projection import ProjectedView, ViewEdge
from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.shapes.geometry import SAME_SIZE_MM, Cylinder, Plane, parallel, square

SAME_VALUE_MM = 2e-4
_T = TypeVar("_T")


@dataclass(frozen=True)
class CentreLine:
    """A chain line that a view must be given: midway between two edges, or beside one."""

    edges: tuple[str, str]
    middle: Vector
    shift: Vector | None = None


@dataclass(frozen=True)
class ExtensionLine:
    """A thin line that a view must be given, to continue an edge beyond the apex of an angle."""

    start: Vector
    end: Vector
    lead_in: ExtensionLine | None = None
    """The line from the edge to its start. TechDraw takes an angle's leg to lie on one side."""

    @property
    def middle(self) -> Vector:
        """The point between its ends."""
        return (self.start + self.end) / 2


@dataclass(frozen=True)
class EdgeRun:
    """A stroke that lies at one level of a measuring direction, from ``low`` to ``high``."""

    stroke: ViewEdge
    level: float
    low: float
    high: float
    guide: CentreLine | None = None
    """Only for a stroke that is still to be drawn."""


class _Sorted(Generic[_T]):
    """Things that are found by a number."""

    def __init__(self, items: Iterable[tuple[float, _T]]) -> None:
        self._rows = sorted((number, turn, each) for turn, (number, each) in enumerate(items))

    def near(self, number: float, slack: float) -> list[_T]:
        """Return those with about this number, in the order in which they were given."""
        first = bisect(self._rows, (number - slack,))
        rows = self._rows[first : bisect(self._rows, (number + slack, math.inf), first)]
        return [each for _, _, each in sorted(rows, key=itemgetter(1))]


class EdgeIndex:
    """The index of one projection."""

    def __init__(self, view: ProjectedView) -> None:
        self._view: ProjectedView = proxy(view)
        self._straight: dict[tuple[float, float], _Sorted[EdgeRun]] = {}
        self._levels: dict[tuple[float, float, float], _Sorted[Cylinder]] = {}
        self._axes: dict[tuple[float, float], _Sorted[Cylinder]] = {}
        self._planes: dict[tuple[float, float], _Sorted[Plane]] = {}

    def straight(self, along: Vector, level: float) -> list[EdgeRun]:
        """Return the parts' strokes that are square to a direction, at about one level of it."""
        key = round(along.x, 9), round(along.y, 9)
        if key not in self._straight:
            self._straight[key] = _Sorted(self._square_to(along))
        return self._straight[key].near(level, self._view.slack)

    def circles(self, centre: Vector, diameter: float) -> list[ViewEdge]:
        """Return the circles and arcs of a size around about one point."""
        slack = self._view.slack
        return [
            edge
            for edge, at in self._circles.near(centre.x, slack)
            if abs(2 * edge.radius - diameter) < SAME_VALUE_MM
            and math.hypot(at.x - centre.x, at.y - centre.y) < slack
        ]

    def vertices(self, point: Vector) -> list[ViewEdge]:
        """Return the vertices at a point."""
        near = self._vertices.near(point.x, SAME_VALUE_MM)
        gaps = ((each, each.points[0] - point) for each in near)
        return [each for each, gap in gaps if math.hypot(gap.x, gap.y) < SAME_VALUE_MM]

    def twins(self, cylinder: Cylinder, along: Vector) -> list[Cylinder]:
        """Return the parts' cylinders of one size that lie at one level of a direction on paper."""
        view, key = self._view, (round(cylinder.diameter, 6), along.x, along.y)
        if key not in self._levels:
            same = self._cylinders.near(cylinder.diameter, SAME_SIZE_MM)
            if len(same) < 2:  # itself
                return []
            placed = (instance.place(each) for instance, each in same)
            self._levels[key] = _Sorted((view.point(c.centre).dot(along), c) for c in placed)
        return self._levels[key].near(view.point(cylinder.centre).dot(along), SAME_SIZE_MM * 10)

    def axes(self, along: Vector, level: float, slack: float) -> list[Cylinder]:
        """Return the parts' holes and shafts whose axes lie at about one level of a direction."""
        view, key = self._view, (round(along.x, 9), round(along.y, 9))
        if key not in self._axes:
            own = view.in_model(along) - view.in_model(Vector())
            placed = (i.place(c) for i in view.instances for c in i.geometry.cylinders if c.is_full)
            across = (each for each in placed if square(each.direction, own))
            self._axes[key] = _Sorted((view.point(each.centre).dot(along), each) for each in across)
        return self._axes[key].near(level, slack)

    def planes(self, along: Vector, level: float, slack: float) -> list[Plane]:
        """Return the parts' flat faces that are square to a direction, at about one level of it."""
        view, key = self._view, (round(along.x, 9), round(along.y, 9))
        if key not in self._planes:
            own = view.in_model(along) - view.in_model(Vector())
            placed = (i.place(plane) for i in view.instances for plane in i.geometry.planes)
            facing = (each for each in placed if parallel(each.direction, own))
            self._planes[key] = _Sorted(
                (view.point(each.point).dot(along), each) for each in facing
            )
        return self._planes[key].near(level, slack)

    @cached_property
    def _vertices(self) -> _Sorted[ViewEdge]:
        return _Sorted((vertex.points[0].x, vertex) for vertex in self._view.vertices)

    @cached_property
    def _circles(self) -> _Sorted[tuple[ViewEdge, Vector]]:
        edges = self._view.edges
        return _Sorted((e.centre.x, (e, e.centre)) for e in edges if e.centre is not None)

    @cached_property
    def _cylinders(self) -> _Sorted[tuple[Instance, Cylinder]]:
        instances = self._view.instances
        return _Sorted((c.diameter, (i, c)) for i in instances for c in i.geometry.cylinders)

    def _square_to(self, along: Vector) -> Iterator[tuple[float, EdgeRun]]:
        drawn = {edge.name for edge in self._view.guide_lines}
        sideways = Vector(along.y, -along.x, 0)
        for edge in self._view.edges:
            if edge.centre is None and edge.name not in drawn:
                levels = [point.dot(along) for point in edge.points]
                if max(levels) - min(levels) <= SAME_VALUE_MM:
                    runs = [point.dot(sideways) for point in edge.points]
                    yield levels[0], EdgeRun(edge, levels[0], min(runs), max(runs))


_known: WeakKeyDictionary[ProjectedView, EdgeIndex] = WeakKeyDictionary()


def index_of(view: ProjectedView) -> EdgeIndex:
    """Return the index of a projection that has edges."""
    if view not in _known:
        _known[view] = EdgeIndex(view)
    return _known[view]
