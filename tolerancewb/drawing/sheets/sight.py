# SPDX-License-Identifier: LGPL-2.1-or-later
"""Foresee from a mesh what a view will show. Projecting it to find out would take far longer."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import cast

import numpy as np
import Part
from FreeCAD import Vector
from numpy.typing import NDArray

from tolerancewb.engine.sizes.classes import Side
from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.kinds.cone.declared import Rim
from tolerancewb.model.shapes.features import PartGeometry
from tolerancewb.model.shapes.geometry import (
    SAME_SIZE_MM,
    Cylinder,
    Feature,
    Plane,
    across,
    coordinates,
    parallel,
    separation,
    square,
)

Span = tuple[float, float]
Points = NDArray[np.float64]

_DEFLECTION_PER_MM = 4e-4
_PROBES = 24
_FAR_MM = 1e12


@dataclass(frozen=True, eq=False)
class Viewpoint:
    """A view, or with ``cut`` a section through that point."""

    direction: Vector
    """The unit vector to the viewer."""
    cut: Vector | None = None

    @property
    def level(self) -> float:
        """The height towards the viewer above which nothing is drawn."""
        return _FAR_MM if self.cut is None else self.cut.dot(self.direction)


@dataclass(frozen=True, eq=False)
class SightTarget:
    """A diameter, a distance, an angle, a radius or a flat face in one occurrence of a part."""

    instance: Instance
    own: tuple[Feature, ...]
    """In the part's frame."""
    is_fit: bool = False
    has_symbols: bool = False
    """Whether datums, frames or roughness need room there."""
    is_callout: bool = False
    """True for the angle between two planes, and for a radius."""
    is_profile: bool = False
    """True for the radius of a torus or a sphere, for which a cylinder on its axis stands."""

    @cached_property
    def features(self) -> list[Feature]:
        """The features where the occurrence has them."""
        return [self.instance.place(feature) for feature in self.own]

    @cached_property
    def direction(self) -> Vector:
        """The axis of a diameter, a radius or an angle, or the direction of a distance."""
        first, last = self.features[0], self.features[-1]
        if self.is_callout and len(self.own) == 2:
            return first.direction.cross(last.direction).normalize()
        between = separation(first, last) if len(self.own) == 2 else None
        return first.direction if between is None else between.normalize()


class Scene:
    """Some occurrences of parts, as triangles."""

    def __init__(self, instances: Sequence[Instance]) -> None:
        self.instances = instances
        meshes = {geometry: _mesh(geometry) for geometry in {i.geometry for i in instances}}
        placed = []
        for instance in instances:
            matrix = np.eye(4) if instance.is_scaled else np.reshape(instance.matrix.A, (4, 4))
            placed.append(meshes[instance.geometry] @ matrix[:3, :3].T + matrix[:3, 3])
        self._triangles: Points = np.concatenate(placed)
        self._lines: dict[tuple[SightTarget, tuple[float, ...]], list[list[Span]]] = {}

    @cached_property
    def cylinders(self) -> list[Cylinder]:
        """The holes and shafts of all occurrences, in their places."""
        return [i.place(each) for i in self.instances for each in i.geometry.cylinders]

    @cached_property
    def planes(self) -> list[Plane]:
        """Their flat faces."""
        return [i.place(each) for i in self.instances for each in i.geometry.planes]

    def span(self, along: Vector, viewpoint: Viewpoint | None = None) -> Span:
        """Return from where to where the material reaches, or what a section leaves of it."""
        values = self._triangles @ coordinates(along)
        if viewpoint is not None and viewpoint.cut is not None:
            height = self._triangles @ coordinates(viewpoint.direction) - viewpoint.level
            next_height, next_values = np.roll(height, 1, 1), np.roll(values, 1, 1)
            crossing = height * next_height < 0
            share = height[crossing] / (height - next_height)[crossing]
            on_cut = values[crossing] + share * (next_values - values)[crossing]
            values = np.concatenate([values[height <= SAME_SIZE_MM], on_cut])
        return float(values.min()), float(values.max())

    def shows(self, viewpoint: Viewpoint, spot: SightTarget) -> bool:
        """Whether a view has visible edges at both ends of a size."""
        key = spot, coordinates(viewpoint.direction)
        if key not in self._lines:
            self._lines[key] = self._sight_lines(spot, viewpoint.direction)
        ends, level = self._lines[key], viewpoint.level
        return all(any(start - SAME_SIZE_MM <= level < stop for start, stop in end) for end in ends)

    def _sight_lines(self, spot: SightTarget, direction: Vector) -> list[list[Span]]:
        """For each end of a size: the cutting levels at which some of it is in sight."""
        first = spot.features[0]
        if spot.is_profile:  # only a section through its axis is sure to draw a true arc
            level = first.centre.dot(direction)
            return [[(level, level + SAME_SIZE_MM)] if square(first.direction, direction) else []]
        if spot.is_callout or len(spot.own) == 2 or isinstance(first, Plane):
            if not (parallel if spot.is_callout else square)(spot.direction, direction):
                return [[]]
            ends = [self._lines_to(spot.instance, f, direction, spot.is_callout) for f in spot.own]
            if spot.is_callout and isinstance(first, Cylinder):  # a cut across it shows it too
                low, high = sorted(end.dot(direction) for end in first.ends)
                ends[0].append((low + 2 * SAME_SIZE_MM, high))
            return ends
        if isinstance(first, Rim):  # from the side; an inner one in a section along its axis
            level = first.centre.dot(direction)
            stop = level + SAME_SIZE_MM if first.side is Side.HOLE else math.inf
            return [[(level, stop)] if square(first.direction, direction) else []]
        if not square(first.direction, direction):
            return [[] if spot.is_fit else self._lines_to(spot.instance, spot.own[0], direction)]
        flanks = [_flank(spot, first, first.direction.cross(direction) * s) for s in (1, -1)]
        if first.side is Side.HOLE:  # off its axis, a section has a chord of the hole
            level = first.centre.dot(direction)
            return [[(level, level + SAME_SIZE_MM)] if flank else [] for flank in flanks]
        return [self._clear(flank, direction) for flank in flanks]

    def _lines_to(
        self, instance: Instance, own: Feature, direction: Vector, is_leg: bool = False
    ) -> list[Span]:
        """To a flat face seen edge-on, or to a round one seen along its axis.

        Of the leg of an angle, more than an end must be in sight.
        """
        feature = instance.place(own)
        lift = 3 * _deflection(instance.geometry)
        if isinstance(feature, Plane):
            points = [instance.matrix.multVec(point) for point in _on_rims(instance, own)]
            heights = [point.dot(direction) for point in points or [feature.centre]]
            if is_leg and points:
                points = _inner(points, direction, direction.cross(feature.direction))
            lifted = [point + feature.direction * lift for point in points]
            return [(min(heights), max(heights)), *self._clear(lifted, direction)]
        if not parallel(feature.direction, direction):
            return []
        points = [instance.matrix.multVec(point) for point in _on_rims(instance, own)]
        share = 2 * lift / feature.diameter * (-1 if feature.side is Side.HOLE else 1)
        radial = (across(point - feature.centre, direction) for point in points)
        return self._clear([feature.centre + r * (1 + share) for r in radial], direction)

    def _clear(self, points: list[Vector], direction: Vector) -> list[Span]:
        """Return the height of each point, and that of the first material in front of it."""
        right = any_square(direction)
        axes = np.array([coordinates(v) for v in (right, direction.cross(right), direction)])
        triangles = self._triangles @ axes.T
        low, high = triangles.min(axis=1), triangles.max(axis=1)
        found = []
        for point in points:
            x, y, z = axes @ coordinates(point)
            is_near = (low[:, :2] <= (x, y)).all(axis=1) & (high >= (x, y, z)).all(axis=1)
            near = triangles[is_near] - (x, y, z)
            b, c = np.roll(near, -1, 1), np.roll(near, -2, 1)
            weights = b[..., 0] * c[..., 1] - b[..., 1] * c[..., 0]
            area = weights.sum(axis=1)
            hit = (np.abs(area) > 1e-9) & (weights * area[:, None] >= 0).all(axis=1)
            heights = (weights * near[..., 2]).sum(axis=1)[hit] / area[hit]
            ahead = heights[heights > 0]
            found.append((z, z + ahead.min() if len(ahead) else math.inf))
        return found


def any_square(direction: Vector) -> Vector:
    """Return a unit vector at right angles to another."""
    helper = Vector(0, 0, 1) if abs(direction.z) < 0.9 else Vector(0, 1, 0)
    return helper.cross(direction).normalize()


def _deflection(geometry: PartGeometry) -> float:
    return float(_DEFLECTION_PER_MM * geometry.shape.BoundBox.DiagonalLength)


def _mesh(geometry: PartGeometry) -> Points:
    """A copy is meshed: a mesh on the part itself would change its bounding box."""
    points, triangles = geometry.shape.copy().tessellate(_deflection(geometry))
    corners: Points = np.array([coordinates(point) for point in points])[np.array(triangles)]
    return corners


def _faces(instance: Instance, own: Feature) -> list[Part.Face]:
    shape = instance.geometry.shape
    return [cast("Part.Face", shape.getElement(f"Face{number}")) for number in own.faces]


def _on_rims(instance: Instance, own: Feature) -> list[Vector]:
    """Return points on a feature's rims. TechDraw draws no circle for a hole's slanted rim."""
    edges = [edge for face in _faces(instance, own) for edge in face.Edges if not edge.Degenerated]
    points = [
        point
        for rim in (edge.discretize(9)[1:-1] for edge in edges)
        if np.ptp([point.dot(own.direction) for point in rim]) <= SAME_SIZE_MM
        for point in rim
    ]
    return points[:: 1 + len(points) // _PROBES]


def _inner(rim: list[Vector], direction: Vector, along: Vector) -> list[Vector]:
    """Return points of a flat face that is seen edge-on, at half its depth and off its ends."""
    runs, heights = ([point.dot(way) for point in rim] for way in (along, direction))
    middle, reach = (min(runs) + max(runs)) / 2, 0.4 * (max(runs) - min(runs))
    return [
        point + direction * ((min(heights) + max(heights)) / 2 - height)
        for point, run, height in zip(rim, runs, heights, strict=True)
        if abs(run - middle) < reach
    ]


def _flank(spot: SightTarget, cylinder: Cylinder, outward: Vector) -> list[Vector]:
    """Return points just outside one flank, where no keyway or flat has removed it."""
    to_part, faces = spot.instance.matrix.inverse(), _faces(spot.instance, spot.own[0])
    middle = cylinder.centre + outward * (cylinder.diameter / 2)
    points = (middle + cylinder.direction * (cylinder.length * s) for s in (-0.45, 0, 0.45))
    return [
        point + outward * (3 * _deflection(spot.instance.geometry))
        for point in points
        if any(face.isInside(to_part.multVec(point), 2 * SAME_SIZE_MM, True) for face in faces)
    ]
