# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the corners of a view between which a cone has its large diameter."""

from __future__ import annotations

from dataclasses import replace

from FreeCAD import Vector

from tolerancewb.drawing.views.projection import Projection
from tolerancewb.drawing.views.strokes import SAME_VALUE_MM, Mark, strokes_of
from tolerancewb.model.shapes.geometry import Cone


def corners(view: Projection, cone: Cone, along: Vector, side: int) -> list[Mark]:
    """Return the vertices in which one flank of a cone, seen from the side, has its large end."""
    small, large = (Vector(p.x, p.y, 0) for p in map(view.point, cone.ends))
    corner = large + along * (side * cone.diameter / 2)
    flank = (small + along * (side * cone.small_diameter / 2) - corner).normalize()
    found = []
    for edge in view.edges:
        for start, stop in ((edge.points[0], edge.points[-1]), (edge.points[-1], edge.points[0])):
            run = stop - start
            is_flank = run.dot(flank) > 0 and run.cross(flank).Length < 10 * SAME_VALUE_MM
            if is_flank and (start - corner).Length < view.slack and view.holds(start):
                aside = start.dot(Vector(along.y, -along.x, 0))
                found += [
                    Mark(replace(vertex, hidden=edge.hidden), start.dot(along), aside, aside)
                    for vertex in strokes_of(view).vertices(start)
                ]
    return found
