# SPDX-License-Identifier: LGPL-2.1-or-later
"""Stored cone fits, each resolved against the model as it is now."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Protocol, cast

from tolerancewb.engine.decimals import snap
from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.fits.cones.fit import DISPLACEMENT, ConeFit, ConeResult
from tolerancewb.engine.fits.cones.tolerance import ToleratedCone
from tolerancewb.engine.messages import Message
from tolerancewb.engine.requirement import Requirement
from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.kinds.cone.declared import DeclaredCone, PartCone, all_cones
from tolerancewb.model.objects import DocumentObject, StoredObject, id_of
from tolerancewb.model.shapes.geometry import (
    MIN_OVERLAP_MM,
    axial_overlap,
    coaxial,
)
from tolerancewb.model.snapshot import ToleranceModel, per_model
from tolerancewb.model.storage.addresses import target_of
from tolerancewb.model.storage.store import Kind, read_requirement

_WIDEST_GAP = 0.1
"""Of the diameter. A cone with more room around it sits in another seat."""


class StoredConeFit(StoredObject, Protocol):
    """A ``ConeFit``."""

    FixedBy: str


@dataclass(frozen=True, eq=False)
class DeclaredConeFit:
    """A stored cone fit. A side is ``None`` if it was deleted."""

    obj: StoredConeFit
    inner: DeclaredCone | None
    outer: DeclaredCone | None
    result: ConeResult


@per_model
def all_cone_fits(model: ToleranceModel) -> list[DeclaredConeFit]:
    """Return a model's cone fits."""
    cones: dict[DocumentObject | None, DeclaredCone] = {c.obj: c for c in all_cones(model)}
    found = []
    for obj in cast("list[StoredConeFit]", model.stored(Kind.CONE_FIT)):
        inner, outer = (cones.get(target_of(obj, side)[0]) for side in ("Hole", "Shaft"))
        if obj.Document is model.doc or (inner and outer):
            parts = tuple(side.part_label if side else "" for side in (inner, outer))
            try:
                sides = _side(inner, Message("inner cone")), _side(outer, Message("outer cone"))
                fit = fitted(model.instances, *sides, obj.FixedBy, read_requirement(obj))
                result = ConeResult(obj.Label, parts, fit, owner=id_of(obj))
            except ToleranceError as error:
                result = ConeResult(obj.Label, parts, None, error.message, id_of(obj))
            found.append(DeclaredConeFit(obj, inner, outer, result))
    return found


def fitted(
    shown: Sequence[Instance],
    inner: tuple[PartCone, ToleratedCone],
    outer: tuple[PartCone, ToleratedCone],
    fixed_by: str,
    requirement: Requirement,
) -> ConeFit:
    """Work out a fit. The datum planes are the two large ends."""
    fit = ConeFit(inner[1], outer[1], fixed_by, requirement)
    if fixed_by == DISPLACEMENT:
        return replace(
            fit, distance_mm=fit.inner.taper.travel(fit.outer.diameter_mm - fit.inner.diameter_mm)
        )
    return replace(fit, gap_mm=_gap(shown, inner[0], outer[0]))


def _gap(shown: Sequence[Instance], inner: PartCone, outer: PartCone) -> Decimal:
    """Return the clearance with which two cones are modelled in each other."""
    seats, plugs = (
        [i.place(side.cone) for i in shown if i.part is side.part and not i.is_scaled]
        for side in (inner, outer)
    )
    gaps = {
        snap(round(gap, 4))
        for seat in seats
        for plug in plugs
        if seat.direction.dot(plug.direction) > 0 and coaxial(seat, plug)
        if axial_overlap(seat, plug) > MIN_OVERLAP_MM
        if abs(gap := seat.diameter_at(plug.ends[1]) - plug.diameter) < _WIDEST_GAP * seat.diameter
    }
    if not gaps:
        raise ModelError(
            Message(
                "A fit by construction takes its position from the model, but {} does not sit "
                "in {}",
                outer,
                inner,
            )
        )
    if len(gaps) > 1:
        raise ModelError(
            Message(
                "A fit by construction takes its position from the model, but {} sits at "
                "different depths in {}",
                outer,
                inner,
            )
        )
    return gaps.pop()


def _side(cone: DeclaredCone | None, name: Message) -> tuple[PartCone, ToleratedCone]:
    if cone is None:
        raise ModelError(
            Message("The tolerance of its {} was deleted, or is in a missing file", name)
        )
    if cone.place is None or cone.tolerated is None:
        raise ModelError(Message("{}: {}", cone.obj.Label, cone.problem))
    return cone.place, cone.tolerated
