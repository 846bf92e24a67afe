# SPDX-License-Identifier: LGPL-2.1-or-later
"""The centre lines of turned parts.

They are fixed in the middle of their view. A turned part stays centred on its axis whatever its
sizes become, so they stay right, also without the workbench. Other parts do not.
"""

from __future__ import annotations

from collections.abc import Iterable

from FreeCAD import Vector

from tolerancewb.drawing.objects import PartView
from tolerancewb.drawing.sheets.arrangement import Arrangement, PlacedView
from tolerancewb.drawing.sheets.sight import Scene, Viewpoint, any_square
from tolerancewb.drawing.techdraw.guide_lines import add_chain_line
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.model.shapes.geometry import Cylinder, Feature, coaxial, parallel, square

_MESH_SHARE = 0.005
_OVERHANG_MM = 3.0
_X, _Y = Vector(1, 0, 0), Vector(0, 1, 0)


def turned_outline(scene: Scene, toleranced: Iterable[Feature]) -> Cylinder | None:
    """Return the shaft that holds all else, if a toleranced hole or shaft shares its axis."""
    shafts = (each for each in scene.cylinders if each.side is Side.SHAFT and each.is_full)
    widest = max(shafts, key=lambda shaft: shaft.diameter, default=None)
    wanted = (feature for feature in toleranced if isinstance(feature, Cylinder))
    if widest is None or not any(coaxial(widest, each) for each in wanted):
        return None
    first = any_square(widest.direction)
    sides = first, widest.direction.cross(first)
    return widest if all(_fills(scene, widest, side) for side in sides) else None


def add(
    view: PartView, placed: PlacedView, arrangement: Arrangement, scene: Scene, outline: Cylinder
) -> None:
    """Draw the axis, or a cross where it is seen end-on, but no line under a cutting line."""
    viewpoint, (right, up) = placed.chosen.viewpoint, placed.axes
    cuts = [
        v.chosen.viewpoint.direction for v in arrangement.views if v.chosen.base is placed.chosen
    ]
    is_end_on = parallel(outline.direction, viewpoint.direction)
    for on_paper, along, side in ((_X, right, up), (_Y, up, right)):
        is_axis = is_end_on or parallel(outline.direction, along)
        is_free = not any(square(normal, along) for normal in cuts)
        if is_axis and is_free and _fills(scene, outline, side, viewpoint):
            start, stop = scene.span(along, viewpoint)
            half = on_paper * ((stop - start) / 2 + _OVERHANG_MM / arrangement.scale)
            add_chain_line(view, half * -1, half)


def _fills(scene: Scene, shaft: Cylinder, side: Vector, viewpoint: Viewpoint | None = None) -> bool:
    """Whether the material ends at a shaft's surface, both ways along a direction."""
    reach = (abs(end - shaft.centre.dot(side)) for end in scene.span(side, viewpoint))
    return all(abs(2 * each / shaft.diameter - 1) < _MESH_SHARE for each in reach)
