# SPDX-License-Identifier: LGPL-2.1-or-later
"""The holes, shafts, planes and cones of a part, read once for each version of its shape."""

from __future__ import annotations

import zlib
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from FreeCAD import Placement

import Part  # isort: skip - importing Part before FreeCAD crashes a plain Python

from typing import cast

from FreeCAD import BoundBox

from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.model.cache import CACHE, Memo
from tolerancewb.model.objects import ShapeObject
from tolerancewb.model.page_update import cached_during_page_update
from tolerancewb.model.progress import tick
from tolerancewb.model.shapes.faces import CylindricalFace, read_cone, read_face, read_freeform
from tolerancewb.model.shapes.geometry import (
    SAME_SIZE_MM,
    Cone,
    Cylinder,
    Feature,
    Freeform,
    Plane,
    Surface,
    coordinates,
    point_of,
    share_surface,
)
from tolerancewb.model.shapes.merging import merge, merge_cones
from tolerancewb.model.shapes.threads import threads

_FACES_PER_TICK = 50


class PartGeometry:
    """The features of one shape, in that shape's frame. Faces outside a solid are left out."""

    def __init__(self, shape: Part.Shape) -> None:
        self.shape = shape
        self.owner: ShapeObject | None = None
        """The object whose shape this is; its history says which holes are tapped."""
        self.derived = Memo()
        """What other modules have worked out from this shape, and want to keep as long as it."""
        self.solids = [] if shape.isNull() else shape.Solids
        self._inside_out: set[int] = set()
        self._freeforms: dict[int, Freeform | None] = {}

    @cached_property
    def _read(self) -> tuple[list[Cylinder], list[Plane]]:
        cylinders: list[Cylinder] = []
        planes: list[Plane] = []
        for index, (solid, faces) in enumerate(self._faces_by_solid()):
            found = self._read_faces(faces, index, False)
            inside_out = _is_inside_out(solid, [item for item in found if isinstance(item, Plane)])
            if inside_out:
                self._inside_out.add(index)
                found = self._read_faces(faces, index, True)
            planes += [item for item in found if isinstance(item, Plane)]
            curved = [
                face
                for (_, face), item in zip(faces, found, strict=True)
                if not isinstance(item, Plane)
            ]
            patches = [item for item in found if isinstance(item, CylindricalFace)]
            cylinders += merge(patches, curved, inside_out)
        cylinders.sort(key=lambda cylinder: cylinder.faces)
        tapped = [] if self.owner is None else threads(self.owner)
        return [_marked(cylinder, tapped) for cylinder in cylinders], planes

    def _read_faces(
        self, faces: list[tuple[int, Part.Face]], solid: int, inside_out: bool
    ) -> list[Plane | CylindricalFace | None]:
        what = (
            Message("Reading a part")
            if self.owner is None
            else Message("Reading {}", self.owner.Label)
        )
        found = []
        for done, (number, face) in enumerate(faces):
            if done % _FACES_PER_TICK == 0:
                tick(done, len(faces), what)
            found.append(read_face(face, number, solid, inside_out))
        return found

    @property
    def cylinders(self) -> list[Cylinder]:
        """Every hole and shaft, also those that are not full, such as fillets."""
        return self._read[0]

    @property
    def planes(self) -> list[Plane]:
        """Every flat face."""
        return self._read[1]

    @cached_property
    def features(self) -> list[Feature]:
        """Cylinders and planes together."""
        return [*self.cylinders, *self.planes]

    @cached_property
    def by_face(self) -> dict[int, Feature]:
        """The feature that each ``FaceN`` belongs to."""
        return {number: feature for feature in self.features for number in feature.faces}

    @cached_property
    def cones(self) -> list[Cone]:
        """Every cone. Each chamfer is one, so they are read only when one is asked for."""
        taken, cones = self.by_face, []
        for solid, (_, faces) in enumerate(self._faces_by_solid()):
            flipped = solid in self._inside_out
            found = (read_cone(face, n, solid, flipped) for n, face in faces if n not in taken)
            cones += merge_cones(list(filter(None, found)))
        return sorted(cones, key=lambda cone: cone.faces)

    @cached_property
    def freeforms(self) -> list[Freeform]:
        """Every other face. Only a search for one reads them all."""
        return list(filter(None, map(self._freeform_at, self._other_faces)))

    @cached_property
    def _other_faces(self) -> dict[int, tuple[Part.Face, int]]:
        taken = {*self.by_face, *(number for cone in self.cones for number in cone.faces)}
        return {
            number: (face, solid)
            for solid, (_, faces) in enumerate(self._faces_by_solid())
            for number, face in faces
            if number not in taken
        }

    def _freeform_at(self, number: int) -> Freeform | None:
        if number in self._other_faces and number not in self._freeforms:
            face, solid = self._other_faces[number]
            self._freeforms[number] = read_freeform(face, number, solid, solid in self._inside_out)
        return self._freeforms.get(number)

    def surface_at(self, number: int) -> Surface | None:
        """Return the surface of any kind that a ``FaceN`` belongs to."""
        return (
            self.by_face.get(number)
            or next((cone for cone in self.cones if number in cone.faces), None)
            or self._freeform_at(number)
        )

    def family(self, kind: str) -> Sequence[Surface]:
        """Return the surfaces among which one of this kind is sought."""
        if kind == Freeform.kind:
            return self.freeforms
        return self.cones if kind.endswith("cone") else self.features

    @cached_property
    def box(self) -> BoundBox:
        """A box that holds the whole shape. That of a tessellated shape may cut its curves."""
        return self.shape.copy(False).BoundBox

    @cached_property
    def layout(self) -> int:
        """A checksum of the faces' kinds in order. Changing sizes alone leaves it as it is."""
        kinds = [
            (
                number,
                feature.kind,
                [round(100 * value + 0.3) for value in coordinates(feature.direction)],
            )
            for number, feature in sorted(self.by_face.items())
        ]
        return zlib.crc32(repr(kinds).encode())

    @cached_property
    def checksum(self) -> int:
        """A checksum of the corners in order, which any change of a size alters."""
        corners = [] if self.shape.isNull() else self.shape.Vertexes
        values = [round(200 * x + 0.137) for each in corners for x in coordinates(point_of(each))]
        return zlib.crc32(repr(values).encode())

    def _faces_by_solid(self) -> Iterator[tuple[Part.Solid, list[tuple[int, Part.Face]]]]:
        if not self.solids:
            return
        faces = list(enumerate(self.shape.Faces, 1))  # each use of .Faces builds the list anew
        if len(self.solids) == 1 and self.solids[0].countElement("Face") == len(faces):
            yield self.solids[0], faces
            return
        numbered = defaultdict(list)
        for number, face in faces:
            numbered[face.hashCode()].append((number, face))
        for solid in self.solids:
            yield (
                solid,
                [
                    (number, face)
                    for face in solid.Faces
                    for number, other in numbered[face.hashCode()]
                    if face.isSame(other)
                ],
            )


@cached_during_page_update
def geometry_of(obj: ShapeObject) -> PartGeometry:
    """Return an object's features in its own frame, which its placement does not affect."""
    shapes, key = CACHE.of(obj.Document).shapes, (PartGeometry, obj.Name)
    known, shape = cast("PartGeometry | None", shapes.get(key)), obj.Shape
    if known is None or shape.isNull() or not known.shape.isPartner(shape):
        local = Part.Shape(shape)
        if not local.isNull():
            local.Placement = Placement()
        known = shapes[key] = PartGeometry(local)
    known.owner = obj
    return known


def _is_inside_out(solid: Part.Solid, planes: list[Plane]) -> bool:
    """A flat face on a wall of the solid's box tells at once; the volume takes far longer."""
    box = solid.BoundBox
    walls = ((box.XMin, box.XMax), (box.YMin, box.YMax), (box.ZMin, box.ZMax))
    for plane in planes:
        for sign, level, (low, high) in zip(
            coordinates(plane.direction), coordinates(plane.point), walls, strict=True
        ):
            if abs(sign) > 1 - 1e-12:
                at_low, at_high = (abs(level - x) < SAME_SIZE_MM for x in (low, high))
                if at_low != at_high:
                    return bool(at_high != (sign > 0))
    return bool(solid.Volume < 0)


def _marked(cylinder: Cylinder, tapped: list[Cylinder]) -> Cylinder:
    if cylinder.side is Side.HOLE and any(share_surface(cylinder, thread) for thread in tapped):
        return replace(cylinder, threaded=True)
    return cylinder
