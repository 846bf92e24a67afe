# SPDX-License-Identifier: LGPL-2.1-or-later
"""Measure the walls around a hole and inside a shaft, in sections along their axis."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import Part
from FreeCAD import Vector

from tolerancewb.engine.sizes.classes import Side
from tolerancewb.model.shapes.features import PartGeometry
from tolerancewb.model.shapes.geometry import (
    SAME_SIZE_MM,
    Cylinder,
    Plane,
    parallel,
    point_of,
    square,
)

_MAX_STRETCHES = 40
_INSET_MM = 0.002
_DEFLECTION_MM = 0.01


@dataclass(frozen=True)
class Wall:
    """The diameter on the far side of the material: a hub's outside, or a shaft's bore."""

    thinnest: float
    thickest: float
    is_interrupted: bool
    """Whether the fitted face is anywhere less than a whole circle."""
    grooves: float = 0
    """The length over which it is relieved all round."""


class _Loop(NamedTuple):
    nearest: float
    farthest: float


def wall_of(geometry: PartGeometry, seat: Cylinder, mate: Cylinder) -> Wall | None:
    """Measure where a mate, given in the same frame, covers a seat. ``None`` without a ring.

    A shape is measured once, however often the document is recomputed.
    """
    shift = (mate.centre - seat.centre).dot(seat.direction)
    low = round(max(-seat.length / 2, shift - mate.length / 2), 6)
    high = round(min(seat.length / 2, shift + mate.length / 2), 6)
    key = Wall, seat.faces, low, high
    return geometry.derived.value(key, lambda: _measure(geometry, seat, low, high))


def _measure(geometry: PartGeometry, seat: Cylinder, low: float, high: float) -> Wall | None:
    solid, is_hub = geometry.solids[seat.solid], seat.side is Side.HOLE
    found: list[Wall | None] = []
    radius, grooves = seat.diameter / 2, 0.0
    for level, length in _levels(geometry, seat, low, high):
        centre = seat.centre + seat.direction * level
        wires = solid.slice(seat.direction, centre.dot(seat.direction))
        loops = [_loop(wire, centre) for wire in wires]
        if is_hub:
            found.append(_around(loops, radius))
            touches = any(loop.nearest <= radius + SAME_SIZE_MM for loop in loops)
        else:
            found.append(_inside(loops, radius, solid, centre))
            touches = any(loop.farthest >= radius - SAME_SIZE_MM for loop in loops)
        grooves += 0 if touches else length
    rings = [wall for wall in found if wall]
    if not rings:
        return None
    thin, thick = (min, max) if is_hub else (max, min)
    return Wall(
        thin(wall.thinnest for wall in rings),
        thick(wall.thickest for wall in rings),
        any(wall is None or wall.is_interrupted for wall in found),
        grooves,
    )


def _levels(
    geometry: PartGeometry, seat: Cylinder, low: float, high: float
) -> Iterator[tuple[float, float]]:
    """Yield each stretch between corners as middle and length, and its ends unless all is prism."""
    solid = geometry.solids[seat.solid]
    corners = {round((point_of(v) - seat.centre).dot(seat.direction), 3) for v in solid.Vertexes}
    bounds = [low, *sorted(level for level in corners if low < level < high), high]
    stretches = [(a, b) for a, b in pairwise(bounds) if b - a > 3 * _INSET_MM]
    if len(stretches) > _MAX_STRETCHES:
        return
    straight = sum(
        len(feature.faces)
        for feature in geometry.features
        if feature.solid == seat.solid
        and isinstance(feature, Cylinder | Plane)
        and (
            parallel(feature.direction, seat.direction)
            or (isinstance(feature, Plane) and square(feature.direction, seat.direction))
        )
    )
    for start, stop in stretches:
        yield (start + stop) / 2, stop - start
        if straight < solid.countElement("Face"):
            yield from ((start + _INSET_MM, 0), (stop - _INSET_MM, 0))


def _loop(wire: Part.Wire, centre: Vector) -> _Loop:
    points = (point for edge in wire.Edges for point in edge.discretize(Deflection=_DEFLECTION_MM))
    nearest = wire.distToShape(Part.Vertex(centre))[0]
    return _Loop(nearest, max((point - centre).Length for point in points))


def _around(loops: list[_Loop], radius: float) -> Wall | None:
    """The ring reaches to the nearest edge or hole, less the depth of a keyway."""
    if len(loops) < 2:
        return None
    bore, *others = sorted(loops)
    reach = max(loop.farthest for loop in others)
    if bore.farthest >= reach or others[0].nearest <= radius + SAME_SIZE_MM:
        return None  # cut through, as by the hole of a set screw
    wall = max(others[0].nearest - bore.farthest, 0)
    return Wall(2 * (radius + wall), 2 * reach, bore.farthest > radius + SAME_SIZE_MM)


def _inside(loops: list[_Loop], radius: float, solid: Part.Solid, centre: Vector) -> Wall | None:
    """The bore takes in every hole, and in a hollow shaft the depth of a keyway."""
    if not loops:
        return None
    *holes, outer = sorted(loops, key=lambda loop: loop.farthest)
    notch = max(radius - outer.nearest, 0)
    is_filled = solid.isInside(centre, 1e-6, True)
    if not holes:
        return Wall(0, 0, notch > SAME_SIZE_MM) if is_filled else None
    if holes[-1].farthest >= radius - SAME_SIZE_MM:
        return None  # cut in two by a cross hole
    least = 0 if is_filled else min(loop.nearest for loop in loops)
    return Wall(2 * (holes[-1].farthest + notch), 2 * least, notch > SAME_SIZE_MM)
