# SPDX-License-Identifier: LGPL-2.1-or-later
"""Cuts through solids. Each takes as long as placing a page, so it is made once for each shape."""

from __future__ import annotations

from FreeCAD import BoundBox, Placement, Rotation, Vector

import Part  # isort: skip - importing Part before FreeCAD crashes a plain Python

from collections.abc import Sequence

from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.geometry import SAME_SIZE_MM

SHIFTS_MM = -2e-5, 2e-5, -2e-4, 2e-4
"""Where the kernel fails to cut a solid, a plane this much higher is tried. No size changes."""
_MOST_PLANES, _MOST_SOLIDS = 16, 64
_OutlinesByPlane = dict[tuple[float, ...], list[list[Part.Edge]]]
_boxes: list[tuple[Part.Shape, tuple[float, ...], BoundBox]] = []


def outlines(instance: Instance, origin: Vector, normal: Vector) -> list[list[Part.Edge]]:
    """Return the edges around the cut faces of each solid, in the part's own frame.

    A solid that the plane misses is left out. One that the kernel fails to cut has no edges.
    """
    m = instance.matrix
    columns = (m.A11, m.A21, m.A31), (m.A12, m.A22, m.A32), (m.A13, m.A23, m.A33)
    own = Vector(*(normal.dot(Vector(*column)) for column in columns)).normalize()
    level = m.inverse().multVec(origin).dot(own)
    part = geometry_of(instance.part)
    known = part.derived.value(outlines, _OutlinesByPlane)
    plane = tuple(round(number, 9) for number in (own.x, own.y, own.z, level))
    if plane not in known:
        if len(known) >= _MOST_PLANES:
            known.clear()
        cut = (_outline(solid, own, level) for solid in part.solids)
        known[plane] = [edges for edges in cut if edges is not None]
    return known[plane]


def box_below(solids: Sequence[Part.Shape], level: float) -> BoundBox:
    """Return the box around what is left of solids when all above a height is cut away."""
    box = BoundBox()
    for solid in sorted(solids, key=lambda each: -each.BoundBox.DiagonalLength):
        most = solid.optimalBoundingBox(False)
        most.ZMax = min(most.ZMax, level - SAME_SIZE_MM)
        may_add = most.isValid() and not (box.isValid() and box.isInside(most))
        if may_add and (left := _box_below(solid, level)).isValid():
            box.add(left)
    return box


def forget() -> None:
    """Release the solids that were cut."""
    _boxes.clear()


def _box_below(solid: Part.Shape, level: float) -> BoundBox:
    where = (*solid.Placement.toMatrix().A, level)
    for known, was, box in _boxes:
        if was == where and known.isPartner(solid):
            return box
    box = solid.optimalBoundingBox(False)
    if box.ZMax > level:
        tries = (_box_of_rest(solid, level + shift) for shift in (0, *SHIFTS_MM))
        box.ZMax = level
        box = next((rest for rest in tries if _has_height_of(rest, box)), box)
    _boxes[:] = [(solid, where, box), *_boxes[: _MOST_SOLIDS - 1]]
    return box


def _box_of_rest(solid: Part.Shape, level: float) -> BoundBox:
    reach, middle = solid.BoundBox.DiagonalLength, solid.BoundBox.Center
    corner = Vector(middle.x - reach, middle.y - reach, level)
    tool = Part.makeBox(2 * reach, 2 * reach, reach + abs(middle.z - level), corner)
    box = BoundBox()
    for rest in solid.cut(tool).Solids:
        box.add(rest.optimalBoundingBox(False))
    return box


def _has_height_of(rest: BoundBox, wanted: BoundBox) -> bool:
    """A failed cut leaves nothing of a solid, or all of it."""
    errors = rest.ZMin - wanted.ZMin, rest.ZMax - wanted.ZMax
    return bool(rest.isValid()) and max(map(abs, errors)) < 10 * SAME_SIZE_MM


def _outline(solid: Part.Shape, normal: Vector, level: float) -> list[Part.Edge] | None:
    for shift in (0, *SHIFTS_MM):
        if wires := solid.slice(normal, level + shift):
            return [edge for wire in wires for edge in wire.Edges]
        if not shift and not _is_crossed(solid, normal, level):
            return None
    return []


def _is_crossed(solid: Part.Shape, normal: Vector, level: float) -> bool:
    upright = Placement(Vector(), Rotation(normal, Vector(0, 0, 1))).toMatrix()
    box = solid.transformed(upright).optimalBoundingBox(False)
    return bool(box.ZMin + 10 * SAME_SIZE_MM < level < box.ZMax - 10 * SAME_SIZE_MM)
