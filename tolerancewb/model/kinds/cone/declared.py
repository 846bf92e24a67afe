# SPDX-License-Identifier: LGPL-2.1-or-later
"""Stored cones, each resolved against the model as it is now."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from FreeCAD import Matrix

from tolerancewb.engine.decimals import snap
from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.fits.cones.fit import ConeResult
from tolerancewb.engine.fits.cones.tapers import Taper, measured_taper
from tolerancewb.engine.fits.cones.tolerance import ConeSpec, ToleratedCone
from tolerancewb.engine.messages import Length, Message
from tolerancewb.engine.sizes.specs import SIZE_MATCH_MM
from tolerancewb.model.kinds.size.declared import DeclaredSize
from tolerancewb.model.objects import ShapeObject, StoredObject, id_of
from tolerancewb.model.references.reference import references
from tolerancewb.model.shapes.geometry import (
    Cone,
    Cylinder,
    canonical,
)
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.snapshot import ToleranceModel, per_model
from tolerancewb.model.storage.store import Kind


@dataclass(frozen=True, eq=False, kw_only=True)
class Rim(Cylinder):
    """The large end of a cone: a diameter without length, which is what a drawing measures."""

    cone: Cone

    @classmethod
    def of(cls, cone: Cone) -> Rim:
        """Return the large end of a cone."""
        place = cone.ends[1], canonical(cone.direction), 0.0, cone.wrap_degrees
        return cls(cone.side, cone.diameter, *place, cone.faces, cone.solid, cone=cone)

    def moved(self, matrix: Matrix) -> Rim:
        return Rim.of(self.cone.moved(matrix))


@dataclass(frozen=True)
class PartCone:
    """A cone in the frame of its part."""

    part: ShapeObject
    cone: Cone

    def __str__(self) -> Message:
        return Message(
            "the ⌀{} {} of {}", Length(self.diameter_mm, bare=True), self.cone.kind, self.part.Label
        )

    @property
    def diameter_mm(self) -> Decimal:
        return snap(self.cone.diameter)

    @property
    def length_mm(self) -> Decimal:
        return snap(self.cone.length)

    @property
    def taper(self) -> Taper:
        return measured_taper(self.cone.taper, self.length_mm)

    def tolerated(self, spec: ConeSpec) -> ToleratedCone:
        """Apply a designation, unless it contradicts the model."""
        size, stated, taper = spec.toleranced, spec.bare_diameter_mm, self.taper
        if not (size or spec.grade):
            raise ModelError(
                Message("A cone needs a class, an angle grade or both, such as H8 AT7")
            )
        if stated is not None and abs(stated - self.diameter_mm) > SIZE_MATCH_MM:
            raise ModelError(
                Message("{} is stated for {}, but this is {}", spec, Length(stated), self)
            )
        if spec.taper and not spec.taper.matches(
            Taper(Decimal(self.cone.taper), ""), self.length_mm
        ):
            raise ModelError(
                Message("{} is stated for {}, but {} tapers {}", spec, spec.taper, self, taper)
            )
        wanted = size.tolerance_class if size else None
        if wanted and wanted.side is not self.cone.side:
            case = (
                Message("small letters") if wanted.letters.isupper() else Message("capital letters")
            )
            raise ModelError(Message("{} does not suit {}: its class takes {}", wanted, self, case))
        limits = size.limits(self.diameter_mm) if size else None
        return ToleratedCone(
            self.diameter_mm, self.length_mm, spec.taper or taper, limits, spec.grade
        )


@dataclass(frozen=True, eq=False)
class DeclaredCone(DeclaredSize):
    """A stored cone. Its measure and its limits are those of the large diameter."""

    place: PartCone | None = None
    tolerated: ToleratedCone | None = None

    @property
    def result(self) -> ConeResult:
        """The plain result."""
        return ConeResult(
            self.obj.Label, (self.part_label,), self.tolerated, self.problem, id_of(self.obj)
        )


@per_model
def all_cones(model: ToleranceModel) -> list[DeclaredCone]:
    """Return a model's cones. Those that say different things about one face are broken."""
    found = [_read_cone(model, obj) for obj in model.stored(Kind.CONE)]
    return [
        _without_contradiction(each, found)
        for each in found
        if model.concerns(each.obj, each.place.part if each.place else None)
    ]


def _read_cone(model: ToleranceModel, obj: StoredObject) -> DeclaredCone:
    place = measure = None
    try:
        part, cone = references(obj)[0].read_surface(model.instances)
        if not isinstance(cone, Cone):
            raise ModelError(Message("Its face is not a cone"))
        place = PartCone(part, cone)
        measure = Measure(part, (Rim.of(cone),), place.diameter_mm, cone.side)
        tolerated = place.tolerated(ConeSpec.parse(obj.Designation))
    except ToleranceError as error:
        return DeclaredCone(obj, measure, problem=error.message, place=place)
    return DeclaredCone(obj, measure, tolerated.limits, place=place, tolerated=tolerated)


def _without_contradiction(own: DeclaredCone, cones: Sequence[DeclaredCone]) -> DeclaredCone:
    for other in cones if own.tolerated else ():
        if other.place == own.place and other.tolerated not in (None, own.tolerated):
            problem = Message(
                "{} gives {} another tolerance. Delete one", other.obj.Label, own.place
            )
            return replace(own, limits=None, tolerated=None, problem=problem)
    return own


def cones_on(model: ToleranceModel, part: ShapeObject) -> list[DeclaredCone]:
    """Return the cones whose faces were found on a part."""
    return [cone for cone in all_cones(model) if cone.measure and cone.measure.part is part]
