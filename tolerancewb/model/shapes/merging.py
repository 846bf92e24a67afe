# SPDX-License-Identifier: LGPL-2.1-or-later
"""Join the round faces of a solid into holes, shafts and cones."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from FreeCAD import Vector

import Part  # isort: skip - importing Part before FreeCAD crashes a plain Python

from typing import cast

from tolerancewb.engine.sizes.classes import Side
from tolerancewb.model.shapes.faces import CurvedFace, CylindricalFace, has_opposite_points
from tolerancewb.model.shapes.geometry import (
    MIN_OVERLAP_MM,
    SAME_AXIS_MM,
    SAME_SIZE_MM,
    Cone,
    Cylinder,
    across,
    axial_overlap,
    coaxial,
)

_SWEEP = Vector(0.5377, 0.3188, 0.7805)
_GROOVE_MM = 5
_GROOVE_PER_DIAMETER = 0.1
_SAME_APEX_MM = 2.0


def merge(
    patches: list[CylindricalFace], curved: Sequence[Part.Face], inside_out: bool
) -> list[Cylinder]:
    """Join the faces that continue each other on one cylinder, also across a groove.

    ``curved`` is every face of the solid that is not flat; a groove's bottom is among them.
    """
    bottoms = [
        CurvedFace(cast(Part.Face, face.reversed()) if inside_out else face) for face in curved
    ]
    merged = []
    for family in _on_one_axis(patches):
        axis = family[0].cylinder.direction
        family.sort(key=lambda p: p.cylinder.centre.dot(axis) - p.cylinder.length / 2)
        for same in _of_one_size(family):
            lands = [same[0]]
            for patch in same[1:]:
                if axial_overlap(lands[-1].cylinder, patch.cylinder) > -MIN_OVERLAP_MM:
                    lands[-1] = _joined(lands[-1], patch)
                else:
                    lands.append(patch)
            runs = [lands[0]]
            for land in lands[1:]:
                if _grooved(runs[-1].cylinder, land.cylinder, bottoms):
                    runs[-1] = _joined(runs[-1], land)
                else:
                    runs.append(land)
            merged += [run.cylinder for run in runs]
    return merged


def _on_one_axis(patches: list[CylindricalFace]) -> list[list[CylindricalFace]]:
    """Group by axis. Sorting by where the axis passes the origin spares comparing every pair."""
    keyed = [(across(p.cylinder.centre, p.cylinder.direction).dot(_SWEEP), p) for p in patches]
    families: list[tuple[float, list[CylindricalFace]]] = []
    for key, patch in sorted(keyed, key=lambda item: item[0]):
        home = None
        for first_key, family in reversed(families):
            if key - first_key > 10 * SAME_AXIS_MM:
                break
            if coaxial(family[0].cylinder, patch.cylinder):
                home = family
                break
        if home is None:
            families.append((key, [patch]))
        else:
            home.append(patch)
    return [family for _, family in families]


def _of_one_size(family: list[CylindricalFace]) -> list[list[CylindricalFace]]:
    groups: list[list[CylindricalFace]] = []
    for patch in family:
        b = patch.cylinder
        for group in groups:
            a = group[0].cylinder
            if a.side is b.side and abs(a.diameter - b.diameter) <= SAME_SIZE_MM:
                group.append(patch)
                break
        else:
            groups.append([patch])
    return groups


def _grooved(a: Cylinder, b: Cylinder, bottoms: list[CurvedFace]) -> bool:
    """Whether all that lies between two lands is a narrow recess, turned about their axis."""
    width, radius = -axial_overlap(a, b), a.diameter / 2
    widest = min(radius, _GROOVE_MM + _GROOVE_PER_DIAMETER * a.diameter, a.length + b.length)
    if not (a.is_full and b.is_full) or width > widest + SAME_SIZE_MM:
        return False
    axis = a.direction if (b.centre - a.centre).dot(a.direction) > 0 else a.direction * -1
    start = a.centre + axis * (a.length / 2)
    radii, facing = ((radius, 2 * radius), -1) if a.side is Side.HOLE else ((0, radius), 1)
    spans = (face.turned_span(start, axis, width, radii, facing) for face in bottoms)
    reached, around = 0.0, 0
    for low, high, degrees in sorted(span for span in spans if span):
        if low <= reached + MIN_OVERLAP_MM:
            reached, around = max(reached, high), around | degrees
    # The root of a fork can be an arc about its pin, but does not go round it.
    return reached >= width - MIN_OVERLAP_MM and has_opposite_points(around)


def _joined(first: CylindricalFace, second: CylindricalFace) -> CylindricalFace:
    a, b = first.cylinder, second.cylinder
    heights = [(end - a.centre).dot(a.direction) for end in (*a.ends, *b.ends)]
    degrees = first.degrees | second.degrees
    return CylindricalFace(
        replace(
            a,
            centre=a.centre + a.direction * ((min(heights) + max(heights)) / 2),
            length=max(heights) - min(heights),
            wrap_degrees=degrees.bit_count(),
            faces=tuple(sorted(a.faces + b.faces)),
            opposed=has_opposite_points(degrees),
            lands=_lands(degrees),
        ),
        degrees,
    )


def _lands(degrees: int) -> int:
    """Count the runs of set bits, of which the last may go on into the first."""
    starts = degrees & ~(degrees << 1 | degrees >> 359)
    return max(starts.bit_count(), 1)


def merge_cones(pieces: Sequence[tuple[Cone, int]]) -> list[Cone]:
    """Join the faces of one solid that lie on one cone, also across a groove or a relief."""

    def apex(piece: tuple[Cone, int]) -> float:
        cone = piece[0]
        point = cone.ends[1] - cone.direction * (cone.diameter / cone.taper)
        return float(point.dot(_SWEEP))

    merged: list[tuple[Cone, int]] = []
    start = 0
    for piece in sorted(pieces, key=apex):
        cone, degrees = piece
        while start < len(merged) and apex(piece) - apex(merged[start]) > _SAME_APEX_MM:
            start += 1
        for index, (other, covered) in enumerate(merged[start:], start):
            if other.side is cone.side and other.continues(cone) and cone.continues(other):
                merged[index] = _one_cone(other, cone, covered | degrees), covered | degrees
                break
        else:
            merged.append(piece)
    return [cone for cone, _ in merged]


def _one_cone(a: Cone, b: Cone, degrees: int) -> Cone:
    heights = [(end - a.centre).dot(a.direction) for end in (*a.ends, *b.ends)]
    low, high = min(heights), max(heights)
    return replace(
        a,
        diameter=max(a.diameter, b.diameter),
        centre=a.centre + a.direction * ((low + high) / 2),
        length=high - low,
        wrap_degrees=degrees.bit_count(),
        faces=tuple(sorted(a.faces + b.faces)),
    )
