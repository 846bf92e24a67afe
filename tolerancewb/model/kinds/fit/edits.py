# SPDX-License-Identifier: LGPL-2.1-or-later
"""Declare fits. A ``plan_`` function changes nothing, and saving a plan is one undo step."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import cast

from tolerancewb.engine.convention import plain
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.designation import parse_fit, parse_size
from tolerancewb.engine.sizes.fit import Fit
from tolerancewb.engine.sizes.specs import FitSpec
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.assembly.pairing import Pair
from tolerancewb.model.assembly.picks import pick
from tolerancewb.model.kinds.fit.declared import (
    all_fits,
    fit_of,
    require_ring_kept,
    require_same_size,
)
from tolerancewb.model.kinds.size.declared import size_of
from tolerancewb.model.kinds.size.edits import (
    SizePlan,
    WrittenSizes,
    measure_picked,
    plan_size,
    write_sizes,
)
from tolerancewb.model.kinds.size.fits import StoredFit, write_side
from tolerancewb.model.objects import Document, StoredObject
from tolerancewb.model.shapes.geometry import share_surface
from tolerancewb.model.shapes.measures import Measure, one_of
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind, write_requirement
from tolerancewb.model.sync import sync_all


@dataclass(frozen=True)
class FitPlan:
    """A fit, and the sizes of its two sides."""

    hole: SizePlan
    shaft: SizePlan

    def __post_init__(self) -> None:
        for side in (self.hole, self.shaft):
            side.both_limits()  # refuses a single limit

    @property
    def fit(self) -> Fit:
        """The clearances that it would have."""
        return Fit(self.hole.both_limits(), self.shaft.both_limits())


def measure_mates(hole_face: Face, shaft_face: Face) -> tuple[Measure, Measure]:
    """Measure the two sides of a fit: a hole and a shaft, or one wall each of a slot and a tab."""
    a, b = pick(hole_face), pick(shaft_face)
    hole, shaft = measure_picked([a]), measure_picked([b])
    holes, shafts = _on_side(hole, Side.HOLE), _on_side(shaft, Side.SHAFT)
    if hole.is_diameter != shaft.is_diameter:
        raise ModelError(
            Message(
                "A fit needs a hole and a shaft, or a slot and a tab, but these are {} and {}",
                hole,
                shaft,
            )
        )
    if not (holes and shafts):
        if _on_side(shaft, Side.HOLE) and (first := _on_side(hole, Side.SHAFT)):
            raise ModelError(
                Message(
                    "The {} comes first, but the first face is {}. Swap the faces",
                    shaft.kind,
                    first[0],
                )
            )
        raise ModelError(
            Message("A fit needs a hole and a shaft, but these are {} and {}", hole, shaft)
            if hole.is_diameter
            else Message("A fit needs a slot and a tab, but these are {} and {}", hole, shaft)
        )
    bodies = {(p.instance.root.Document, p.instance.body(p.feature.solid)) for p in (a, b)}
    if len(bodies) == 1:
        raise ModelError(
            Message("A fit joins two parts, but both faces are on {}", a.instance.body_label)
        )
    equal = [(h, s) for h in holes for s in shafts if h.value_mm == s.value_mm]
    return equal[0] if len(equal) == 1 else (one_of(holes), one_of(shafts))


def _on_side(found: Measure, side: Side) -> list[Measure]:
    return [choice for choice in found.choices if choice.side is side]


def measure_pair(pair: Pair | tuple[Face, Face]) -> tuple[Measure, Measure]:
    """Measure a pair that was found, or the face of a hole and that of its shaft."""
    if not isinstance(pair, Pair):
        if not (isinstance(pair, (tuple, list)) and len(pair) == 2):
            raise ModelError(Message("A pair is one from find_fits, or two faces, not {!r}", pair))
        return measure_mates(*pair)
    sides = measure_mates(pair.hole, pair.shaft)
    for side, seat in zip(sides, (pair.inner, pair.outer), strict=True):
        if not share_surface(side.features[0], seat.feature):
            raise ModelError(Message("{} has changed. Find the pairs again", seat.instance.label))
    return sides


def plan_fit(
    model: ToleranceModel, hole: Measure, shaft: Measure, designation: str | None = None
) -> FitPlan:
    """Work out a fit. Without a designation, each side keeps the tolerance that it has."""
    return plan_fits(model, [(hole, shaft)], designation)[0]


def plan_fits(
    model: ToleranceModel, mates: Iterable[tuple[Measure, Measure]], designation: str | None
) -> list[FitPlan]:
    """Work out one fit for many pairs. A side that serves another fit too keeps its tolerance."""
    spec = None if designation is None else parse_fit(designation)
    plans = [
        FitPlan(_as_declared(model, hole), _as_declared(model, shaft))
        if spec is None
        else _plan_sides(hole, shaft, spec)
        for hole, shaft in mates
    ]
    sides = [side for plan in plans for side in (plan.hole, plan.shaft)]
    for side in sides:
        require_ring_kept(model, side.measure, side.limits)
    require_others_kept(model, plans, sides)
    return plans


def require_others_kept(
    model: ToleranceModel, plans: Sequence[FitPlan], sides: Sequence[SizePlan]
) -> None:
    """Refuse to change one of these sides while it serves a fit that the plans do not replace."""
    replaced = {fit_of(model, plan.hole.measure, plan.shaft.measure) for plan in plans}
    kept = {size: f for f in all_fits(model) if f not in replaced for size in (f.hole, f.shaft)}
    for side in sides:
        old = size_of(model, side.measure)
        if old is not None and old in kept and old.limits not in (None, side.limits):
            raise ModelError(
                Message(
                    "{} already makes {} {}, and it cannot also be {}. Keep that side, or "
                    "change its tolerance first",
                    kept[old].obj.Label,
                    side.measure,
                    old.limits,
                    side.limits,
                )
            )


def _plan_sides(hole: Measure, shaft: Measure, spec: FitSpec) -> FitPlan:
    hole, shaft = hole.meant_by(spec.hole), shaft.meant_by(spec.shaft)
    two_classes = spec.hole.tolerance_class and spec.shaft.tolerance_class
    if spec.hole.nominal_mm == spec.shaft.nominal_mm and (two_classes or spec.hole.nominal_mm):
        example = f"{plain(hole.value_mm)} +0.1/0 / {plain(shaft.value_mm)} 0/-0.1"
        advice = Message(
            "{} is for one size: give each side its own tolerance, as in {}", spec, example
        )
        require_same_size(hole, shaft, advice)
    return FitPlan(plan_size(hole, spec.hole), plan_size(shaft, spec.shaft))


def _as_declared(model: ToleranceModel, found: Measure) -> SizePlan:
    sizes = [(m, size) for m in found.choices if (size := size_of(model, m))]
    if not sizes:
        raise ModelError(
            Message("There is no tolerance on {} yet. Attach one, or name the fit", found)
        )
    if len(sizes) > 1:
        raise ModelError(
            Message("Both {} and {} have that wall. Name the fit", sizes[0][0], sizes[1][0])
        )
    chosen, size = sizes[0]
    if size.problem:
        raise ModelError(Message("{}: {}", size.obj.Label, size.problem))
    return plan_size(chosen, parse_size(size.obj.Designation))


def save_fit(
    model: ToleranceModel, plan: FitPlan, requirement: Requirement, *, alone: bool = False
) -> StoredFit:
    """Store a fit and the sizes of its two sides, in place of what they had.

    With ``alone``, a side leaves its pattern even if it keeps its limits.
    """
    return save_fits(model, [plan], requirement, alone=alone)[0]


def save_fits(
    model: ToleranceModel,
    plans: Sequence[FitPlan],
    requirement: Requirement,
    *,
    alone: bool = False,
) -> list[StoredFit]:
    """Store fits, and return one for each plan. Occurrences of the same two sizes share theirs."""
    fits: dict[Hashable, StoredFit] = {}
    saved = []
    with store.transaction(model.doc, "Attach fit" if len(plans) == 1 else "Attach fits"):
        sides = (side for plan in plans for side in (plan.hole, plan.shaft))
        written = write_sizes(model, sides, alone=alone)
        for plan in plans:
            keys = plan.hole.measure.key, plan.shaft.measure.key
            if keys not in fits:
                fits[keys] = _write_fit(model, plan, written, requirement)
            saved.append(fits[keys])
        sizes = (obj for obj, _ in written.sizes.values())
        sync_all(model.doc, *sizes, *written.fits, *fits.values())
    return saved


def attach_fits(
    doc: Document,
    pairs: Iterable[Pair | tuple[Face, Face]],
    designation: str | None,
    requirement: Requirement,
) -> list[StoredObject]:
    """Give many pairs one fit in one undo step, or refuse them all. Returns the fit of each."""
    model = ToleranceModel(doc)
    plans = plan_fits(model, map(measure_pair, pairs), designation)
    return [*save_fits(model, plans, requirement)] if plans else []


def _write_fit(
    model: ToleranceModel, plan: FitPlan, written: WrittenSizes, requirement: Requirement
) -> StoredFit:
    old = fit_of(model, plan.hole.measure, plan.shaft.measure)
    obj = old.obj if old else cast(StoredFit, store.create(model.doc, Kind.FIT))
    write_side(obj, "Hole", *written.sizes[plan.hole.measure.key])
    write_side(obj, "Shaft", *written.sizes[plan.shaft.measure.key])
    store.update(obj, SameSize=plan.hole.measure.value_mm == plan.shaft.measure.value_mm)
    write_requirement(obj, requirement)
    return obj
