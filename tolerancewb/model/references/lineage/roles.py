# SPDX-License-Identifier: LGPL-2.1-or-later
"""Say which face of a modelling step a surface is: a side of a sketch curve, a cap, a bore."""

from __future__ import annotations

from collections import defaultdict
from functools import cached_property

import numpy as np
from FreeCAD import Matrix, Vector

import Part  # isort: skip - importing Part before FreeCAD crashes a plain Python

from typing import Protocol, cast

from tolerancewb.model.objects import BodyFeature, ShapeObject
from tolerancewb.model.references.lineage.sketches import Points, Profile, profile_of
from tolerancewb.model.references.lineage.sources import CAP, SIDE, FaceSource
from tolerancewb.model.shapes.features import PartGeometry, geometry_of
from tolerancewb.model.shapes.geometry import (
    SAME_SIZE_MM,
    Cone,
    Cylinder,
    Freeform,
    Plane,
    Surface,
    coordinates,
    parallel,
    product,
    square,
)
from tolerancewb.model.shapes.history import identity
from tolerancewb.model.shapes.threads import Hole

_Z = Vector(0, 0, 1)
_NUMBERED_STORED = "face {} of {}"
_DRILL_POINT_STORED = "drill point"
_PRIMITIVES = ("Part::Primitive", "PartDesign::FeaturePrimitive")
_EXTRUSIONS = ("PartDesign::Pad", "PartDesign::Pocket", "Part::Extrusion")
_REVOLUTIONS = ("PartDesign::Revolution", "PartDesign::Groove")


class _Revolution(ShapeObject, Protocol):
    Axis: Vector


class Solid:
    """What a step brings into a part, in the step's own frame."""

    def __init__(self, step: ShapeObject, is_tool: bool) -> None:
        self.step, self.name = step, identity(step)
        self.geometry = (
            PartGeometry(cast(BodyFeature, step).AddSubShape) if is_tool else geometry_of(step)
        )
        profile = profile_of(step)
        self.sketch = Profile(profile) if profile is not None else None
        self._known: dict[Surface, list[FaceSource]] = {}

    @cached_property
    def is_imported(self) -> bool:
        """Whether nothing is known about how it was made."""
        kinds = ("Part::Feature", "Part::FeaturePython", "PartDesign::FeatureBase")
        return self.step.TypeId in kinds

    def sources(self, surface: Surface) -> list[FaceSource]:
        """Return one source for each curve that one of its surfaces stands on, and at least one."""
        if surface not in self._known:
            self._known[surface] = self._sources(surface) or [FaceSource(self.name)]
        return self._known[surface]

    def _sources(self, surface: Surface) -> list[FaceSource]:
        if any(map(self.step.isDerivedFrom, _PRIMITIVES)):
            return [FaceSource(self.name, self._role_in_primitive(surface))]
        if self.sketch is None:
            # A face keeps its number for as long as the solid stays as it is.
            role = _NUMBERED_STORED.format(surface.faces[0], self.geometry.checksum)
            return [FaceSource(self.name, role)]
        flat = surface.moved(self._to_sketch)
        facing: tuple[float, ...] = ()
        if self.step.TypeId == "PartDesign::Hole":
            role, places = self._role_in_hole(surface), self._centred(flat)
        elif places := self._swept(self.sketch, surface, flat):
            role = SIDE
            if isinstance(flat, Plane):
                facing = tuple(round(x, 3) + 0.0 for x in coordinates(flat.direction))
        else:
            return self._cap(self.sketch, surface, flat)
        state, curves = self.sketch.state, self.sketch.curves
        return [FaceSource(self.name, role, (), state, (curves[n],), facing) for n in places]

    @cached_property
    def _to_sketch(self) -> Matrix:
        assert self.sketch is not None
        is_in_body = self.step.isDerivedFrom("PartDesign::Feature")
        own = self.step.Placement.toMatrix() if is_in_body else Matrix()
        return product(self.sketch.matrix.inverse(), own)

    @cached_property
    def _normal(self) -> Vector:
        """That of the outline. Only a sketch is sure to have it along its own Z."""
        assert self.sketch is not None
        points = self.sketch.points.reshape(-1, 3)
        if len(points) < 3 or np.ptp(points[:, 2]) <= SAME_SIZE_MM:
            return _Z
        normal = Vector(*np.linalg.svd(points - points.mean(axis=0), full_matrices=False)[2][2])
        return normal if normal.dot(Vector(0.31, 0.51, 0.8)) > 0 else normal * -1

    def _role_in_primitive(self, surface: Surface) -> str:
        if not isinstance(surface, Plane):
            return "mantle"
        if parallel(surface.direction, _Z) and "Wedge" not in self.step.TypeId:
            return "top" if surface.direction.z > 0 else "bottom"
        return _NUMBERED_STORED.format(surface.faces[0], self.geometry.shape.countElement("Face"))

    def _role_in_hole(self, surface: Surface) -> str:
        if isinstance(surface, Cylinder):
            is_bore = surface.diameter <= cast(Hole, self.step).Diameter.Value + SAME_SIZE_MM
            return "bore" if is_bore else "counterbore"
        if isinstance(surface, Plane):
            return "seat" if len(surface.outline.face.Wires) > 1 else "floor"
        if isinstance(surface, Cone) and surface.small_diameter <= SAME_SIZE_MM:
            return _DRILL_POINT_STORED
        return "countersink"

    def _centred(self, surface: Surface) -> list[int]:
        """Return the circles or points that a hole's face is drilled about."""
        if isinstance(surface, Freeform):
            return []
        if isinstance(surface, Plane):
            at = self._to_sketch.multVec(surface.outline.face.CenterOfMass)
        else:
            at = surface.centre
        places, centres = self._centres
        offsets = np.cross(centres - coordinates(at), coordinates(surface.direction))
        return [places[n] for n in np.flatnonzero(np.linalg.norm(offsets, axis=1) <= SAME_SIZE_MM)]

    @cached_property
    def _centres(self) -> tuple[list[int], Points]:
        assert self.sketch is not None
        round_ones = {each.place: each.centre for each in self.sketch.drawn if each.centre}
        centres = np.array([coordinates(centre) for centre in round_ones.values()])
        return list(round_ones), centres.reshape(-1, 3)

    def _swept(self, sketch: Profile, surface: Surface, flat: Surface) -> list[int]:
        """Return the curves that lie on a surface; of several in line, those on the face itself."""
        if isinstance(flat, Plane) and parallel(flat.direction, self._normal):
            return []
        if self._ends_revolution(surface):  # a line on the axis lies on it, but sweeps nothing
            return []
        if isinstance(flat, Freeform):
            on_it = [each for each in sketch.drawn if flat.holds(each.points[1])]
        else:
            rows = np.flatnonzero(np.abs(_heights(flat, sketch.points)).max(axis=1) <= SAME_SIZE_MM)
            on_it = [sketch.drawn[row] for row in rows]
        on_it = [each for each in on_it if each.kind != "point"]
        if len(on_it) > 1:
            back = self._to_sketch.inverse()
            gaps = [_gap(surface, back.multVec(each.points[1])) for each in on_it]
            nearest = min(gaps) + SAME_SIZE_MM
            on_it = [each for each, gap in zip(on_it, gaps, strict=True) if gap <= nearest]
        return [each.place for each in on_it]

    def _cap(self, sketch: Profile, surface: Surface, flat: Surface) -> list[FaceSource]:
        is_level = isinstance(flat, Plane) and parallel(flat.direction, self._normal)
        is_slanted = isinstance(flat, Plane) and not square(flat.direction, self._normal)
        if is_level or (is_slanted and self.step.TypeId in _EXTRUSIONS):
            end = "+" if flat.direction.dot(self._normal) > 0 else "-"
        elif isinstance(flat, Plane) and self._ends_revolution(surface):
            end = ">" if self._ends_forward_turn(sketch, flat) else "<"
        else:
            return []
        around = sketch.outermost(self._curves_by_solid[surface.solid])
        # Reversing a pad swaps its ends: by its source each is then the other by its looks.
        sense = "r" if getattr(self.step, "Reversed", False) else ""
        role = f"{CAP}{end}{sense}"
        curves = tuple(sketch.curves[n] for n in around)
        return [FaceSource(self.name, role, (), sketch.state, curves)] if curves else []

    def _ends_revolution(self, surface: Surface) -> bool:
        """Whether a surface closes a revolution of less than a full turn."""
        if not (isinstance(surface, Plane) and self.step.TypeId in _REVOLUTIONS):
            return False
        normal = self.step.Placement.Rotation.multVec(surface.direction)
        return square(normal, Vector(cast(_Revolution, self.step).Axis).normalize())

    def _ends_forward_turn(self, sketch: Profile, end: Plane) -> bool:
        """Whether a revolution reaches an end face by leaving its sketch along the sketch's normal.

        Up to half a turn, that face lies above the sketch and faces away from the outline. Beyond
        half a turn, both are the other way round.
        """
        offset = end.centre - Vector(*sketch.points.reshape(-1, 3).mean(axis=0))
        return bool(offset.dot(self._normal) * offset.dot(end.direction) > 0)

    @cached_property
    def _curves_by_solid(self) -> dict[int, list[int]]:
        """Each separate region of a sketch is swept into a solid of its own."""
        assert self.sketch is not None
        found: dict[int, list[int]] = defaultdict(list)
        geometry = self.geometry
        if len(geometry.solids) == 1:
            return {0: list(self.sketch.curves)}
        for surface in (*geometry.features, *geometry.cones, *geometry.freeforms):
            found[surface.solid] += self._swept(
                self.sketch, surface, surface.moved(self._to_sketch)
            )
        return found


def _heights(surface: Plane | Cylinder | Cone, points: Points) -> Points:
    """Return how far points lie off a surface or its extension."""
    direction = np.array(coordinates(surface.direction))
    if isinstance(surface, Plane):
        return np.asarray((points - coordinates(surface.point)) @ direction)
    offsets = points - coordinates(surface.centre)
    radius = surface.diameter / 2
    if isinstance(surface, Cone):
        radius = radius + surface.taper / 2 * (offsets @ direction - surface.length / 2)
    return np.asarray(np.linalg.norm(np.cross(offsets, direction), axis=2) - radius)


def _gap(surface: Surface, point: Vector) -> float:
    """Return how far a point on the extension of a face lies beyond the face."""
    if isinstance(surface, Plane | Freeform):
        return float(surface.outline.face.distToShape(Part.Vertex(point))[0])
    return max(abs((point - surface.centre).dot(surface.direction)) - surface.length / 2, 0.0)
