# SPDX-License-Identifier: LGPL-2.1-or-later
"""Stored fits, each with the sizes of its two sides, and the bearing rings among those."""

from __future__ import annotations

from dataclasses import dataclass
from typing import cast

from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.fits.design_cases import DesignCase
from tolerancewb.engine.messages import NOTHING, Deviations, Length, Message, sentences
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.fit import Fit
from tolerancewb.engine.sizes.limits import Limits, deviations_text
from tolerancewb.engine.sizes.single_limit import StatedLimits
from tolerancewb.model.kinds.size.declared import DeclaredSize, all_sizes, size_of
from tolerancewb.model.kinds.size.fits import SIDES, StoredFit, side_of
from tolerancewb.model.objects import DocumentObject
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.snapshot import ToleranceModel, per_model
from tolerancewb.model.storage import store
from tolerancewb.model.storage.addresses import unlinked_file
from tolerancewb.model.storage.schema import member_numbers
from tolerancewb.model.storage.store import Kind, read_requirement


@dataclass(frozen=True, eq=False)
class DeclaredFit:
    """A stored fit. With a ``problem`` it has no ``fit``."""

    obj: StoredFit
    hole: DeclaredSize | None
    shaft: DeclaredSize | None
    requirement: Requirement
    fit: Fit | None = None
    problem: Message = NOTHING


def require_same_size(hole: Measure, shaft: Measure, advice: Message = NOTHING) -> None:
    """Refuse a fit such as H7/g6 between two different nominal sizes."""
    if hole.value_mm != shaft.value_mm:
        unequal = Message(
            "The {} of {} measures {}, but the {} of {} measures {}",
            hole.kind,
            hole.part.Label,
            Length(hole.value_mm),
            shaft.kind,
            shaft.part.Label,
            Length(shaft.value_mm),
        )
        raise ModelError(sentences((unequal, advice)))


def _read_fit(obj: StoredFit, hole: DeclaredSize | None, shaft: DeclaredSize | None) -> DeclaredFit:
    requirement = Requirement()
    try:
        requirement = read_requirement(obj)
        inner, inner_limits = _side(obj, hole, "Hole", Message("hole"))
        outer, outer_limits = _side(obj, shaft, "Shaft", Message("shaft"))
        if obj.SameSize:
            require_same_size(inner, outer)
        return DeclaredFit(obj, hole, shaft, requirement, Fit(inner_limits, outer_limits))
    except ToleranceError as error:
        return DeclaredFit(obj, hole, shaft, requirement, problem=error.message)


def _side(
    fit: StoredFit, size: DeclaredSize | None, pointer: str, side: Message
) -> tuple[Measure, Limits]:
    if size is None:
        if file := unlinked_file(fit, pointer):
            raise ModelError(
                Message(
                    "The tolerance of its {} is in {}, which is missing or is not linked "
                    "to this document",
                    side,
                    file,
                )
            )
        named, number = side_of(fit, pointer)
        if named is not None and store.kind_of(named) and number not in member_numbers(named):
            raise ModelError(
                Message("Its {} has left the pattern {}. Attach the fit again", side, named.Label)
            )
        if named is not None:
            raise ModelError(Message("The tolerance of its {} cannot be read", side))
        raise ModelError(
            Message("The tolerance of its {} was deleted, or is in a missing file", side)
        )
    if size.measure is None:
        raise ModelError(Message("{}: {}", size.obj.Label, size.problem))
    return size.measure, size.both_limits()


@per_model
def all_fits(model: ToleranceModel) -> list[DeclaredFit]:
    """Return the stored fits."""
    sizes: dict[tuple[DocumentObject | None, int], DeclaredSize]
    sizes = {(size.obj, size.member.number): size for size in all_sizes(model)}
    found = [
        _read_fit(obj, *(sizes.get(side_of(obj, side)) for side in SIDES))
        for obj in cast("list[StoredFit]", model.stored(Kind.FIT))
    ]
    return [fit for fit in found if fit.obj.Document is model.doc or (fit.hole and fit.shaft)]


def fit_of(model: ToleranceModel, hole: Measure, shaft: Measure) -> DeclaredFit | None:
    """Return the fit that is declared between two sizes."""
    return _by_sizes(model).get((size_of(model, hole), size_of(model, shaft)))


@per_model
def _by_sizes(model: ToleranceModel) -> dict[tuple[DeclaredSize | None, ...], DeclaredFit]:
    return {(fit.hole, fit.shaft): fit for fit in all_fits(model) if fit.hole and fit.shaft}


def seat_kind(fit: DeclaredFit) -> str | None:
    """Return ``shaft`` or ``housing`` for a fit that was chosen as a bearing's seat."""
    try:
        case = DesignCase.from_text(fit.obj.Duty)
    except ToleranceError:  # which the check reports
        return None
    kind = case.inputs.get("seat") if case and case.topic == "bearing" else None
    return kind if kind in ("shaft", "housing") else None


def require_ring_kept(model: ToleranceModel, found: Measure, limits: StatedLimits) -> None:
    """Refuse other limits for the ring of a seat that was chosen for its load."""
    old = size_of(model, found)
    if old is None or not isinstance(old.limits, Limits) or old.limits == limits:
        return
    for fit in all_fits(model):
        kind = seat_kind(fit) if old in (fit.hole, fit.shaft) else None
        if kind and old is (fit.hole if kind == "shaft" else fit.shaft):
            own = deviations_text(old.limits.upper_mm, old.limits.lower_mm)
            example = f"{own} / k6" if kind == "shaft" else f"H7 / {own}"
            raise ModelError(
                Message(
                    "As a bearing's ring, {} has {} from ISO 492, and cannot be {}. Keep "
                    "that side, as in {}, or choose the seat again with Choose fit. If it "
                    "is no bearing, empty the Duty of {}",
                    found,
                    Deviations(own),
                    limits,
                    example,
                    fit.obj.Label,
                )
            )
