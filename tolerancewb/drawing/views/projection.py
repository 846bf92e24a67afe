# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a view draws: its parts, where a point of the model lands, and its edges.

Positions in a view are model millimetres from its centre, with Y up.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import cast

from FreeCAD import BoundBox, Matrix, Placement, Rotation, Vector

import Part  # isort: skip - importing Part before FreeCAD crashes a plain Python

from typing import TypeVar

import FreeCAD

from tolerancewb.drawing import compat
from tolerancewb.drawing.objects import CosmeticLine, PartView, base_of, is_detail, is_section
from tolerancewb.drawing.views import cuts
from tolerancewb.model.assembly.instances import Instance, instances_under
from tolerancewb.model.objects import DocumentObject
from tolerancewb.model.shapes.geometry import SAME_SIZE_MM, parallel, product, turned
from tolerancewb.model.storage.links import is_array

_UNREADABLE = ("TechDraw::DrawComplexSection", "TechDraw::DrawBrokenView")
_X, _Z = Vector(1, 0, 0), Vector(0, 0, 1)
_SLACK_PER_MM = 0.003
_T = TypeVar("_T")


@dataclass(frozen=True)
class ViewEdge:
    """An edge or a vertex of a view."""

    name: str
    points: tuple[Vector, ...]
    hidden: bool = False
    centre: Vector | None = None
    """With ``radius``, only for a circle or an arc."""
    radius: float = 0.0
    is_spline: bool = False


class ProjectedView:
    """One reading of a view that has settled."""

    def __init__(self, view: PartView) -> None:
        self.view = view
        self.section = view if is_section(view) else None
        self.detail = view if is_detail(view) else None
        self.is_section, self.is_detail = self.section is not None, self.detail is not None
        self.scale = compat.drawn_scale(view)
        base = None if self.detail is None else self.detail.BaseView
        self._whole: ProjectedView = self if base is None else ProjectedView(base)
        """The view whose direction and cutting plane it has."""

    @property
    def is_cut(self) -> bool:
        """True for a section, and for a detail of one."""
        return self._whole.is_section

    @cached_property
    def instances(self) -> list[Instance]:
        """The occurrences of parts that the view draws, placed as it sees them."""
        return [
            replace(instance, matrix=product(compat.container_matrix(source), instance.matrix))
            for source in _sources(self.view)
            for instance in _occurrences(source)
            if _is_drawn(instance)
        ]

    @property
    def sole_instance(self) -> Instance | None:
        """The one part that it draws, at that part's own size; ``None`` for an assembly."""
        found = self.instances
        return found[0] if len(found) == 1 and not found[0].is_scaled else None

    @cached_property
    def is_readable(self) -> bool:
        """Whether it draws parts, in a way whose relation to the model is known."""
        return _is_readable(self.view) and not self.misdrawn and bool(self.instances)

    @cached_property
    def edges(self) -> list[ViewEdge]:
        """The edges; none unless it is readable."""
        if not self.is_readable:
            return []
        visible, hidden = self.view.getVisibleEdges(), self.view.getHiddenEdges()
        found = []
        for index, edge in _numbered(self.view.getEdgeByIndex, len(visible) + len(hidden)):
            name, points, curve = f"Edge{index}", _points(edge), edge.Curve
            if isinstance(curve, Part.Circle):
                found.append(ViewEdge(name, points, centre=curve.Location, radius=curve.Radius))
            else:
                found.append(ViewEdge(name, points, is_spline=not isinstance(curve, Part.Line)))
        return self._with_hidden(found, hidden)

    def _with_hidden(self, strokes: list[ViewEdge], hidden: list[Part.Edge]) -> list[ViewEdge]:
        """Of two edges that lie on each other, the later one is the hidden one."""
        dashed = Counter(
            _course([Vector(p.x, -p.y, 0) / self.scale for p in _points(edge)]) for edge in hidden
        )
        for index in reversed(range(len(strokes)) if hidden else ()):
            course = _course(strokes[index].points)
            if dashed[course] > 0:
                dashed[course] -= 1
                strokes[index] = replace(strokes[index], hidden=True)
        return strokes

    @cached_property
    def guide_lines(self) -> list[ViewEdge]:
        """Its centre lines and cosmetic edges, if the workbench has drawn any. They come last."""
        view = self.view
        if not getattr(view, "Guides", None):
            return []
        centre, cosmetic = (
            len([compat.centre_line(line) for line in lines])
            for lines in (view.CenterLines, view.CosmeticEdges)
        )
        finders = [view.getCenterLineBySelection] * centre
        finders += [view.getCosmeticEdgeBySelection] * cosmetic
        last = zip(reversed(self.edges), finders, strict=False)
        return [edge for edge, find in last if _finds(find, edge.name)][::-1]

    @cached_property
    def misdrawn(self) -> list[DocumentObject]:
        """The link arrays among its sources: TechDraw misplaces them outside a container."""
        return [source for source in _sources(self.view) if is_array(source)]

    @cached_property
    def vertices(self) -> list[ViewEdge]:
        """The ends of edges and the centres of circles."""
        found = _numbered(self.view.getVertexByIndex, 3 * len(self.edges))
        return [
            ViewEdge(f"Vertex{index}", (cast(Vector, vertex.Point),)) for index, vertex in found
        ]

    @cached_property
    def outline(self) -> BoundBox:
        """A box around the drawn shape."""
        if self.detail is not None:
            radius = float(self.detail.Radius)
            return BoundBox(-radius, -radius, 0, radius, radius, 0)
        box = self._box.transformed(product(self._to_view, self._to_axes.inverse()))
        return BoundBox(box.XMin, box.YMin, 0, box.XMax, box.YMax, 0)

    @cached_property
    def slack(self) -> float:
        """How far an edge may lie from its place: TechDraw centres a view on a coarse mesh."""
        return _SLACK_PER_MM * math.hypot(self._whole._box.XLength, self._whole._box.YLength)

    def point(self, point: Vector) -> Vector:
        """Return where a point lands. Z is its height towards the viewer."""
        return self._to_view.multVec(point)

    def direction(self, direction: Vector) -> Vector:
        """Return a direction in the view's axes."""
        return turned(direction, self._to_view)

    @cached_property
    def direction_to_viewer(self) -> Vector:
        """The unit vector in the model."""
        return turned(_Z, self._to_view.inverse())

    def in_model(self, point: Vector) -> Vector:
        """Undo ``point``."""
        return self._to_view.inverse().multVec(point)

    def is_cut_away(self, point: Vector) -> bool:
        """Whether a point lies in front of the cutting plane."""
        return self.point(point).z > self.cut_level + SAME_SIZE_MM

    def holds(self, point: Vector, margin: float = 0.0) -> bool:
        """Whether a point on paper, with a margin around it, lies inside a detail's circle."""
        return not self.is_detail or math.hypot(point.x, point.y) + margin <= self.outline.XMax

    @cached_property
    def cut_level(self) -> float:
        """The height of the cutting plane towards the viewer."""
        section = self._whole.section
        return math.inf if section is None else self.point(section.SectionOrigin).z

    @cached_property
    def _to_axes(self) -> Matrix:
        view, section = self._whole.view, self._whole.section
        normal = view.Direction if section is None else section.SectionNormal
        axes = Rotation(view.XDirection, Vector(), normal, "ZXY")
        return Placement(Vector(), axes).inverse().toMatrix()

    @cached_property
    def _to_view(self) -> Matrix:
        spin = _spin(compat.drawn_rotation(self.view))
        if self.detail is None:
            return product(spin, product(_shift(self._box.Center * -1), self._to_axes))
        anchor = Vector(self.detail.AnchorPoint.x, self.detail.AnchorPoint.y, 0)
        return product(spin, product(_shift(anchor * -1), self._to_base))

    @cached_property
    def _to_base(self) -> Matrix:
        """The frame of a detail's anchor.

        A detail centres an uncut shape anew, on a box whose sides ignore the X direction.
        """
        base = self._whole
        spin = _spin(compat.rotation_under_detail(base.view))
        if self.is_cut:
            return product(spin, product(_shift(base._box.Center * -1), self._to_axes))
        normal = Vector(base.view.Direction).normalize()
        level = turned(_X if parallel(normal, _Z) else normal.cross(_Z), self._to_axes)
        tilt = _spin(math.degrees(math.atan2(level.y, level.x)))
        spun = product(spin, self._to_axes)
        box = _box_of(self._shapes(product(tilt.inverse(), spun)))
        return product(_shift(tilt.multVec(box.Center) * -1), spun)

    @cached_property
    def _box(self) -> BoundBox:
        """The box, along the view's axes, on which TechDraw centres the view."""
        shapes = self._shapes(self._to_axes)
        box = _box_of(shapes)
        if self.section is None or self._is_drawn_as_large_as(box):
            return box
        level = self._to_axes.multVec(self.section.SectionOrigin).z
        return cuts.box_below([solid for shape in shapes for solid in shape.Solids], level)

    def _shapes(self, matrix: Matrix) -> list[Part.Shape]:
        return [
            cast(
                "Part.Shape",
                Part.getShape(cast("FreeCAD.DocumentObject", source), noElementMap=True),
            ).transformed(product(matrix, compat.container_matrix(source)))
            for source in _sources(self.view)
        ]

    def _is_drawn_as_large_as(self, box: BoundBox) -> bool:
        """Most cuts leave the outline as large as it was, which spares repeating them."""
        edges = self.view.getVisibleEdges()
        if not edges:
            return False
        unspun = _spin(compat.drawn_rotation(self.view))  # these edges have Y downwards
        drawn = _box_of([Part.Compound(edges).transformed(unspun)])
        sides = (drawn.XLength, box.XLength), (drawn.YLength, box.YLength)
        return all(abs(own / self.scale - whole) < 10 * SAME_SIZE_MM for own, whole in sides)


def _points(edge: Part.Edge) -> tuple[Vector, ...]:
    """Return five points along an edge; ``discretize`` sometimes gives one more or less."""
    points = edge.discretize(5)
    if len(points) != 5:
        first, last = edge.ParameterRange
        points = [edge.valueAt(first + (last - first) * n / 4) for n in range(5)]
    return tuple(points)


def _box_of(shapes: Sequence[Part.Shape]) -> BoundBox:
    box = BoundBox()
    for shape in shapes:
        if not shape.isNull():
            box.add(shape.optimalBoundingBox(False))
    return box


def _spin(degrees: float) -> Matrix:
    return Placement(Vector(), Rotation(_Z, degrees)).toMatrix()


def _shift(by: Vector) -> Matrix:
    return Placement(by, Rotation()).toMatrix()


def _finds(find: Callable[[str], CosmeticLine], name: str) -> bool:
    try:
        return compat.centre_line(find(name)) is not None
    except ValueError:  # how 1.0 and later say no
        return False


def _is_readable(view: PartView) -> bool:
    base = base_of(view)
    if view.TypeId in _UNREADABLE or getattr(view, "UsePreviousCut", False) or view.Perspective:
        return False
    if is_detail(view):
        return base is not None and not is_detail(base) and _is_readable(base)
    return base is None or not is_detail(base)


def _sources(view: PartView) -> list[DocumentObject]:
    base = base_of(view)
    return _sources(base) if base is not None else [*view.Source, *view.XSource]


def _occurrences(source: DocumentObject) -> list[Instance]:
    """A view of a body's last feature shows the body, which holds the tolerances."""
    body = source.getParentGeoFeatureGroup()
    if body is not None and getattr(body, "Tip", None) is source:
        return [replace(instance, matrix=Matrix()) for instance in instances_under(body)]
    return instances_under(source)


def _is_drawn(instance: Instance) -> bool:
    """TechDraw leaves out the hidden members of a container, but draws a hidden source."""
    steps = zip(instance.trail, instance.trail[1:], instance.path.split("."), strict=False)
    for parent, child, name in steps:
        shown = parent.isElementVisible(name)
        if shown == 0 or (shown < 0 and not child.Visibility):
            return False
    return True


def _numbered(get: Callable[[int], _T], most: int) -> Iterator[tuple[int, _T]]:
    for index in range(most):
        try:
            yield index, get(index)
        except ValueError:
            return


def _course(points: Sequence[Vector]) -> frozenset[tuple[float, float]]:
    """The odd offset keeps round coordinates away from where rounding could go either way."""
    return frozenset((round(p.x + 1.37e-4, 3), round(p.y + 1.37e-4, 3)) for p in points[::2])
