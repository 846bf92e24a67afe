# SPDX-License-Identifier: LGPL-2.1-or-later
"""Cut the parts of a stack-up with one plane, for the picture in a report."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from statistics import median_low

from FreeCAD import Matrix, Vector

import Part  # isort: skip - importing Part before FreeCAD crashes a plain Python

from typing import cast

from tolerancewb.engine.chains.result import Contour, ModelView
from tolerancewb.engine.figures import Point
from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.assembly.picks import Located
from tolerancewb.model.kinds.stack_up.tracing.gaps import Endpoint
from tolerancewb.model.kinds.stack_up.tracing.graph import ConnectionKind
from tolerancewb.model.kinds.stack_up.tracing.steps import RouteStep
from tolerancewb.model.kinds.stack_up.tracing.tracer import Tracer
from tolerancewb.model.progress import tick
from tolerancewb.model.shapes.geometry import SAME_AXIS_MM, Cylinder, across, canonical, turned

_MOST_FACES, _MOST_FACES_IN_ALL = 600, 3000
"""What is cut of one part, and for one picture. Beyond that a part is drawn as its box."""
_MOST_PIECES = 30
"""Of a bought part. Of one with more, only those on the stack-up are drawn."""
_OFF_SEAMS_MM = 0.003
"""A cut exactly along the seam of a cylinder is slow, and may come out in bits."""
_SAG = 1e-3
"""How far a chord may be from its curve, as a share of the part's size."""

Loops = list[tuple[Point, ...]]


@dataclass(frozen=True)
class _Sheet:
    """The cutting plane. ``right`` is along the stack-up."""

    right: Vector
    up: Vector
    depth: float

    @property
    def normal(self) -> Vector:
        return self.right.cross(self.up)

    def flat(self, point: Vector) -> Point:
        return point.dot(self.right), point.dot(self.up)


def view_of(tracer: Tracer) -> ModelView:
    """Return the section of a stack-up's parts, with its links where they run."""
    gap, route = tracer.spec.gap, tracer.route
    passed = [endpoint.located for edge in route.path for endpoint in edge.endpoints]
    passed = [gap.start.located, *passed, gap.end.located]
    sheet = _sheet_through(passed, gap.direction)
    cuts = dict(_cuts(_shown(passed, tracer.model.instances), sheet))
    sign = gap.direction.dot(sheet.right)

    def foot(located: Located, level: float) -> Point:
        return _foot(located, level * sign, cuts.get(located.instance, []), sheet)

    links, level = [], gap.start.level(gap.direction)
    for step in route.steps:
        start, level = _levels(step, level, gap.direction)
        links.append((foot(step.start, start), foot(step.end, level)))
    first, last = (foot(end.located, end.level(gap.direction)) for end in (gap.start, gap.end))
    return ModelView(tuple(_contours(cuts, sheet)), tuple(links), (first, last))


def _sheet_through(passed: Sequence[Located], direction: Vector) -> _Sheet:
    """Take the plane along the stack-up that holds its axes, or else most of its faces' middles."""
    right = canonical(direction)
    features = [located.placed for located in passed]
    cylinders = [each for each in features if isinstance(each, Cylinder)]
    centres = [each.centre for each in cylinders or features]
    units = [
        across(turned(unit, passed[0].instance.matrix), right)
        for unit in (Vector(0, 0, 1), Vector(0, 1, 0), Vector(1, 0, 0))
    ]
    ups = [each.direction for each in cylinders[:1]] or [u for u in units if u.Length > 0.5]
    sheets = []
    for up in (canonical(across(each, right).normalize()) for each in ups):
        depths = [centre.dot(right.cross(up)) for centre in centres]
        depth = median_low(depths)
        missed = sum(abs(each - depth) > SAME_AXIS_MM for each in depths)
        sheets.append((missed, _Sheet(right, up, depth + _OFF_SEAMS_MM)))
    return min(sheets, key=lambda pair: pair[0])[1]


def _shown(passed: Sequence[Located], everything: Sequence[Instance]) -> list[Instance]:
    shown = {located.instance.key: located.instance for located in passed}
    for bought in dict.fromkeys(each.bought_as for each in shown.values() if each.bought_as):
        pieces = [each for each in everything if each.bought_as == bought]
        if len(pieces) <= _MOST_PIECES:
            shown |= {each.key: each for each in pieces if each.key not in shown}
    return list(shown.values())


def _cuts(shown: Sequence[Instance], sheet: _Sheet) -> Iterator[tuple[Instance, Loops]]:
    left = _MOST_FACES_IN_ALL
    for done, instance in enumerate(shown):
        tick(done, len(shown), instance.label)
        faces = instance.geometry.shape.countElement("Face")
        is_quick = faces <= min(left, _MOST_FACES)
        left -= faces * is_quick
        yield instance, _cut(instance, sheet) if is_quick else []


def _cut(instance: Instance, sheet: _Sheet) -> Loops:
    matrix, shape = _matrix(instance), instance.geometry.shape
    back = matrix.inverse()
    normal = turned(sheet.normal, back)
    depth = back.multVec(sheet.normal * sheet.depth).dot(normal)
    try:
        wires = shape.copy().slice(normal, depth)
        rings = [_ring(wire, shape.BoundBox.DiagonalLength * _SAG) for wire in wires]
    except (Part.OCCError, RuntimeError, ValueError):  # a picture is no reason to refuse a report
        return []
    return [tuple(sheet.flat(matrix.multVec(point)) for point in ring) for ring in rings if ring]


def _ring(wire: Part.Wire, sag: float) -> list[Vector]:
    """Return a wire's points in order, whichever way each of its edges runs."""
    points: list[Vector] = []
    for index, edge in enumerate(wire.OrderedEdges):
        more = cast(Part.Edge, edge).discretize(Deflection=sag)
        if index == 1 and _apart(points[0], more) < _apart(points[-1], more):
            points.reverse()
        if points and (points[-1] - more[-1]).Length < (points[-1] - more[0]).Length:
            more.reverse()
        points += more[bool(points) :]
    return points


def _apart(point: Vector, edge: Sequence[Vector]) -> float:
    return float(min((point - edge[0]).Length, (point - edge[-1]).Length))


def _contours(cuts: dict[Instance, Loops], sheet: _Sheet) -> Iterator[Contour]:
    pieces: dict[object, list[Instance]] = {}
    for instance in cuts:
        pieces.setdefault(instance.bought_as or instance.key, []).append(instance)
    for members in pieces.values():
        loops = tuple(loop for instance in members for loop in cuts[instance])
        yield Contour(members[0].body_label, loops or (_box(members, sheet),), bool(loops))


def _box(members: Sequence[Instance], sheet: _Sheet) -> tuple[Point, ...]:
    boxes = [(_matrix(each), each.geometry.shape.BoundBox) for each in members]
    corners = [sheet.flat(m.multVec(box.getPoint(n))) for m, box in boxes for n in range(8)]
    (left, right), (low, high) = ((min(v), max(v)) for v in zip(*corners, strict=True))
    return (left, low), (right, low), (right, high), (left, high)


def _matrix(instance: Instance) -> Matrix:
    return Matrix() if instance.is_scaled else instance.matrix


def _levels(step: RouteStep, reached: float, direction: Vector) -> tuple[float, float]:
    """Return where a link starts and ends, if the link before it ended at ``reached``."""
    length = float(step.link.sensitivity * step.link.size.nominal_mm)
    end = Endpoint(step.end).level(direction)
    if step.via is ConnectionKind.RADIUS and abs(step.link.sensitivity) == 1:
        return end - length / 2, end + length / 2
    if step.via is ConnectionKind.HALF_WIDTH or (
        step.via is ConnectionKind.RADIUS and abs(reached - end) < SAME_AXIS_MM
    ):
        return reached, reached + length
    return (reached, reached + length) if step.is_allowance else (end - length, end)


def _foot(located: Located, x: float, loops: Loops, sheet: _Sheet) -> Point:
    """Return the top of a feature in the section, or its middle if the section misses it."""
    placed = located.placed
    if isinstance(placed, Cylinder):
        return x, max(sheet.flat(end)[1] for end in placed.ends)
    heights = [sheet.flat(placed.box.getPoint(n))[1] for n in range(8)]
    low, high = min(heights) - SAME_AXIS_MM, max(heights) + SAME_AXIS_MM
    on_it = [y for loop in loops for at, y in loop if abs(at - x) < SAME_AXIS_MM and low < y < high]
    return x, max(on_it, default=sheet.flat(placed.centre)[1])
