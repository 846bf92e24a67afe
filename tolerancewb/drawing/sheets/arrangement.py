# SPDX-License-Identifier: LGPL-2.1-or-later
"""Arrange views in their projection, at a standard scale, on a sheet with room for labels."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

from FreeCAD import Vector

from tolerancewb.drawing import compat
from tolerancewb.drawing.compat import SHEETS_MM
from tolerancewb.drawing.layout.template import Area, area_in
from tolerancewb.drawing.sheets.sight import Scene, SightTarget, any_square
from tolerancewb.drawing.sheets.viewpoints import ChosenView, frame_of
from tolerancewb.engine.convention import Convention, Projection
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.model.shapes.geometry import (
    Cylinder,
    across,
    coaxial,
    parallel,
    separation,
    square,
)

Pair = tuple[float, float]
Cell = tuple[int, int]
"""A column and a row, counted to the right and upwards from the main view."""

SCALES = (50, 20, 10, 5, 2, 1, *(1 / (m * 10**e) for e in range(4) for m in (2, 5, 10)))
"""Those of ISO 5455, from 50 : 1 to 1 : 10 000."""
_LARGEST_BY_CHOICE = "A2"
_TABLE_ROW_MM, _TABLE_WIDTH_MM = 6, 120
_CLEAR_MM, _TIER_MM, _LEADER_MM, _CAPTION_MM, _MOST_ROOM_MM = 12, 8, 28, 8, 60
_SYMBOLS_MM = 30, 18
_LEGIBLE_SIZE_MM, _LEGIBLE_VIEW_MM = 4, 50


@dataclass(eq=False)
class PlacedView:
    """A view with its place on the sheet."""

    chosen: ChosenView
    right: Vector
    cell: Cell
    is_aligned: bool
    """Whether its place says from where it looks."""
    position: Pair = (0, 0)

    @property
    def axes(self) -> tuple[Vector, Vector]:
        """The directions of the model that point to the right and upwards."""
        return self.right, self.chosen.viewpoint.direction.cross(self.right)


@dataclass(frozen=True)
class Arrangement:
    """One sheet."""

    size: str
    scale: float
    views: list[PlacedView]


def arrange_views(
    scene: Scene, chosen: Sequence[ChosenView], convention: Convention
) -> Arrangement:
    """Take the smallest sheet on which the views are legible, and on it the largest scale.

    The main view is turned by a right angle if that makes small sizes larger.
    """
    right = _right_of(scene, chosen[0])
    usual, is_legible = _arranged(scene, chosen, right, convention)
    if is_legible:
        return usual
    turned, _ = _arranged(scene, chosen, right.cross(chosen[0].viewpoint.direction), convention)
    return turned if turned.scale > usual.scale else usual


def _arranged(
    scene: Scene, chosen: Sequence[ChosenView], right: Vector, convention: Convention
) -> tuple[Arrangement, bool]:
    views = _in_cells(scene, chosen, right, convention.projection)
    spans = [[scene.span(axis) for axis in view.axes] for view in views]
    extents = [(x[1] - x[0], y[1] - y[0]) for x, y in spans]
    spots = [spot for view in chosen for spot in view.spots]
    wanted_mm = _LEGIBLE_VIEW_MM + _TIER_MM * len(chosen[0].spots)
    legible = max([wanted_mm / max(map(max, extents)), *map(_legible_scale, spots)])
    size, scale, centres = _sheet_for(views, extents, min(legible, SCALES[0]))
    for view, centre, whole in zip(views, centres, spans, strict=True):
        # TechDraw centres a section on what the cut has left.
        left = [scene.span(axis, view.chosen.viewpoint) for axis in view.axes]
        x, y = (centre[n] + scale * (sum(left[n]) - sum(whole[n])) / 2 for n in (0, 1))
        view.position = x, y
    return Arrangement(size, scale, views), scale >= min(legible, SCALES[0])


def _sheet_for(
    views: list[PlacedView], extents: list[Pair], legible: float
) -> tuple[str, float, list[Pair]]:
    best: tuple[str, float, list[Pair]] = "", 0, []
    for size, sheet in SHEETS_MM.items():
        area = area_in(compat.stock_template(size).read_bytes(), *sheet)
        fitting = ((size, scale, _centres(views, extents, scale, area)) for scale in SCALES)
        best = next((found for found in fitting if found[2] and found[1] > best[1]), best)
        if best[1] >= legible or (best[1] and sheet >= SHEETS_MM[_LARGEST_BY_CHOICE]):
            return best
    raise ModelError(Message("The views and their labels do not fit on an A0 sheet at 1 : 10 000"))


def _table_height(views: list[PlacedView]) -> float:
    """Allow a row for each size of hole or shaft, and for the heading and the general note."""
    rows = {
        (round(own.diameter, 3), own.side, side)
        for view in views
        for spot in view.chosen.spots
        for own in spot.own
        if len(spot.own) == 1 and isinstance(own, Cylinder) and not spot.is_callout
        for side in range(1 + spot.is_fit)
    }
    return _TABLE_ROW_MM * (len(rows) + 3)


def _legible_scale(spot: SightTarget) -> float:
    first, last = spot.features[0], spot.features[-1]
    if spot.is_callout:  # its text and its arrow stand outside it
        return _LEGIBLE_SIZE_MM / 2 / first.diameter if isinstance(first, Cylinder) else 0
    if len(spot.own) == 1 and isinstance(first, Cylinder):
        return _LEGIBLE_SIZE_MM / first.diameter
    between = separation(first, last) if len(spot.own) == 2 else None
    return _LEGIBLE_SIZE_MM / 2 / between.Length if between else 0


def _in_cells(
    scene: Scene, chosen: Sequence[ChosenView], right: Vector, projection: Projection
) -> list[PlacedView]:
    """A view lies on the far side of the main view in first angle, on its near side in third."""
    front = chosen[0].viewpoint.direction
    up = front.cross(right)
    side = -1 if projection is Projection.FIRST_ANGLE else 1
    beside = [(right, (side, 0)), (right * -1, (-side, 0)), (up, (0, side)), (up * -1, (0, -side))]
    views, others = [PlacedView(chosen[0], right, (0, 0), True)], []
    for view in sorted(chosen[1:], key=lambda view: view.base is not None):
        direction = view.viewpoint.direction
        cell = next((cell for way, cell in beside if way.dot(direction) > 1 - 1e-9), None)
        if square(direction, up):
            own_right = up.cross(direction)
        else:
            own_right = right if square(direction, right) else _right_of(scene, view)
        if cell is None or any(other.cell == cell for other in views):
            others.append((view, own_right))
        else:
            views.append(PlacedView(view, own_right, cell, True))
    for view, own_right in others:
        views.append(PlacedView(view, own_right, _free_cell([v.cell for v in views]), False))
    return views


def _free_cell(taken: list[Cell]) -> Cell:
    """Return the cell that keeps the grid closest to a landscape sheet."""

    def cost(cell: Cell) -> tuple[float, ...]:
        columns, rows = (len({c[n] for c in (*taken, cell)}) for n in (0, 1))
        return (
            max(columns, 1.4 * rows),
            columns * rows,
            abs(cell[0]) + abs(cell[1]),
            cell[1],
            -cell[0],
        )

    cells = product(range(-3, 4), range(-2, 3))
    return min((cell for cell in cells if cell not in taken), key=cost)


def _right_of(scene: Scene, view: ChosenView) -> Vector:
    """A turned part lies as in the lathe, and anything else along its longer side."""
    front = view.viewpoint.direction
    known = [*frame_of(scene), *(spot.direction for spot in view.spots)]
    known = [across(d, front).normalize() for d in known if square(d, front)] or [any_square(front)]

    def upright(right: Vector) -> int:
        """TechDraw measures on a slant only between edges that face each other, as flanks do."""
        distances = (spot.direction for spot in view.spots if len(spot.own) == 2)
        return sum(parallel(d, right) or square(d, right) for d in distances)

    first = max(known, key=upright)
    seen = [s.features[0] for s in view.spots if len(s.own) == 1 and square(s.direction, front)]
    axes = [feature for feature in seen if isinstance(feature, Cylinder)]
    is_turned = bool(axes) and (len(axes) > 1 or _is_round(scene, axes[0]))
    if is_turned and all(coaxial(axes[0], other) for other in axes):
        first = across(axes[0].direction, front).normalize()
    else:
        first = max(first, front.cross(first), key=lambda d: scene.span(d)[1] - scene.span(d)[0])
    upwards = Vector(0.02, 0.1, 1)
    return max(first, first * -1, key=lambda d: front.cross(d).dot(upwards) + 0.05 * d.x)


def _is_round(scene: Scene, cylinder: Cylinder) -> bool:
    """Whether the material reaches equally far from an axis on four sides."""
    first = any_square(cylinder.direction)
    sides = first, cylinder.direction.cross(first)
    reach = [abs(end - cylinder.centre.dot(side)) for side in sides for end in scene.span(side)]
    return min(reach) > 0.9 * max(reach)


def _room(view: PlacedView) -> Pair:
    """Return the space that labels need on each side of a view, and above and below it."""
    beside = above = leaders = 0
    for spot in view.chosen.spots:
        is_end_on = not square(spot.direction, view.chosen.viewpoint.direction)
        if spot.is_callout or (len(spot.own) == 1 and is_end_on):
            leaders += 1
        elif parallel(spot.direction, view.right) == (len(spot.own) == 1):
            beside += 1
        else:
            above += 1
    wide = max(_CLEAR_MM + _TIER_MM * math.ceil(beside / 2), _LEADER_MM * bool(leaders))
    high = _CLEAR_MM + _TIER_MM * max(math.ceil(above / 2), bool(leaders or beside))
    if any(spot.has_symbols for spot in view.chosen.spots):
        wide, high = wide + _SYMBOLS_MM[0], high + _SYMBOLS_MM[1]
    return min(wide, _MOST_ROOM_MM), min(high, _MOST_ROOM_MM) + _CAPTION_MM / 2


def _centres(views: list[PlacedView], extents: list[Pair], scale: float, area: Area) -> list[Pair]:
    """Return where the views go, clear of the title block and the table; nothing if they can't."""
    halves = [
        [extent[n] * scale / 2 + _room(view)[n] for n in (0, 1)]
        for view, extent in zip(views, extents, strict=True)
    ]
    frame, block, table_mm = area.frame, area.title_block, _table_height(views)
    left, bottom, right, top = frame.left, frame.bottom, frame.right, frame.top
    block_left = block.left if block else right
    block_top = max(
        (b.top for b in area.blocks if b.left >= block_left and b.top < top / 2), default=bottom
    )
    table_top = block_top + min(table_mm, (top - block_top) / 2)
    regions = [(right, table_top), (block_left, bottom)]
    if block_left - left >= _TABLE_WIDTH_MM:  # the table can stand beside the title block
        regions.insert(0, (right, max(block_top, bottom + table_mm)))
    for region_right, region_bottom in regions:
        xs = _spread([v.cell[0] for v in views], [h[0] for h in halves], left, region_right)
        ys = _spread([v.cell[1] for v in views], [h[1] for h in halves], region_bottom, top)
        if xs and ys:
            return list(zip(xs, ys, strict=True))
    return []


def _spread(lines: list[int], halves: list[float], start: float, stop: float) -> list[float]:
    """Return the middle of each view's row or column, with the spare length shared out."""
    widths = dict.fromkeys(sorted(lines), 0.0)
    for line, half in zip(lines, halves, strict=True):
        widths[line] = max(widths[line], 2 * half)
    gap = (stop - start - sum(widths.values())) / (len(widths) + 1)
    middles = {}
    for line, width in widths.items():
        middles[line] = start + gap + width / 2
        start += gap + width
    return [middles[line] for line in lines] if gap >= 0 else []
