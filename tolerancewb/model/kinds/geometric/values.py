# SPDX-License-Identifier: LGPL-2.1-or-later
"""Values from the handbook's tables, for the sizes that a feature has in the model."""

from __future__ import annotations

from contextlib import suppress
from decimal import Decimal
from typing import cast

from FreeCAD import Vector

import Part  # isort: skip - importing Part before FreeCAD crashes a plain Python

from tolerancewb.engine.decimals import exact, snap
from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.fits.bearings.seats import seat_roughness
from tolerancewb.engine.geometric import characteristics
from tolerancewb.engine.geometric.characteristics import Characteristic, Family
from tolerancewb.engine.geometric.grades import Zone, graded_tolerance
from tolerancewb.engine.geometric.roughness import Roughness, suggest_roughness
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.model.kinds.fit.declared import all_fits, seat_kind
from tolerancewb.model.kinds.size.declared import DeclaredSize, sizes_on
from tolerancewb.model.shapes.geometry import Cone, Cylinder, Plane, across
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel

_POINTS_AN_EDGE = 73
_MOST_DIRECTIONS = 8


def by_grade(target: Target, characteristic: Characteristic | str, grade: int | str) -> Zone:
    """Return the tolerance of a grade, by the size of the feature that governs it."""
    what = characteristics.characteristic(str(characteristic))
    return graded_tolerance(what.name, _governing_size(target, what), grade)


def suggested_roughness(model: ToleranceModel, target: Target) -> Roughness | None:
    """Return that of a ground bearing seat, or else the one that suits the feature's size."""
    sizes = [
        size
        for size in sizes_on(model, target.part)
        if size.measure and size.measure.side and set(target.surfaces) <= set(size.measure.features)
    ]
    found = filter(None, (_suited_to(model, size) for size in sizes))
    return min(found, key=lambda roughness: roughness.value_um, default=None)


def _suited_to(model: ToleranceModel, size: DeclaredSize) -> Roughness | None:
    limits = size.limits
    if not isinstance(limits, Limits):
        return None
    is_seat = any(
        (kind := seat_kind(fit)) and size is (fit.shaft if kind == "shaft" else fit.hole)
        for fit in all_fits(model)
    )
    if is_seat and limits.tolerance_class:
        listed = seat_roughness("seat", limits.nominal_mm, limits.tolerance_class.grade)
        if listed:
            return Roughness(exact(listed.ra_ground))
    with suppress(ToleranceError):  # too fine for any value
        return suggest_roughness(limits).roughness
    return None


def _governing_size(target: Target, what: Characteristic) -> Decimal:
    first = target.surfaces[0]
    if len(target.surfaces) == 1 and isinstance(first, Cylinder | Cone):
        if what.name == "straightness" or what.family is Family.ORIENTATION:
            return snap(first.length)
        small = first.small_diameter if isinstance(first, Cone) else first.diameter
        return snap((first.diameter + small) / 2)
    planes = [each for each in target.surfaces if isinstance(each, Plane)]
    if not planes:
        raise ModelError(
            Message("A grade goes by a length or a diameter, and {} has neither", target)
        )
    if what.name == "symmetry" and target.size:
        return target.size.value_mm
    return min(map(_longer_side, planes))


def _longer_side(plane: Plane) -> Decimal:
    """Return the longer side of the tightest rectangle around a face, however it is turned."""
    face = plane.outline.face
    edges = sorted(cast(Part.Wire, face.OuterWire).Edges, key=lambda edge: -edge.Length)
    curves = [edge.Curve for edge in edges]
    circles = [curve for curve in curves if isinstance(curve, Part.Circle)]
    points: list[Vector] = [p for edge in edges for p in edge.discretize(_POINTS_AN_EDGE)]
    normal = face.normalAt(0, 0)
    lines = [curve.Direction for curve in curves if isinstance(curve, Part.Line)]
    farthest = max(points, key=lambda point: (point - face.CenterOfMass).Length)
    boxes = []
    for line in lines[:_MOST_DIRECTIONS] or [farthest - face.CenterOfMass]:
        first = across(line, normal).normalize()
        reaches = ([point.dot(axis) for point in points] for axis in (first, first.cross(normal)))
        boxes.append([max(reach) - min(reach) for reach in reaches])
    side = max(min(boxes, key=lambda box: box[0] * box[1]))
    diameters = (2 * circle.Radius for circle in circles)  # points fall just short of a diameter
    return snap(next((each for each in diameters if 0 <= each - side < each / 1000), side))
