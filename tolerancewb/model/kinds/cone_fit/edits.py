# SPDX-License-Identifier: LGPL-2.1-or-later
"""Declare cone fits. A plan changes nothing, and saving it is one undo step."""

from __future__ import annotations

from dataclasses import dataclass, replace

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.fits.cones.fit import ConeFit
from tolerancewb.engine.fits.cones.tolerance import ConeSpec
from tolerancewb.engine.messages import Message
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.designation import parse_fit
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.assembly.picks import pick_cone
from tolerancewb.model.kinds.cone.declared import PartCone
from tolerancewb.model.kinds.cone.edits import (
    ConePlan,
    declared_on,
    measure_cone,
    plan_cone,
    write_cone,
)
from tolerancewb.model.kinds.cone_fit.declared import DeclaredConeFit, all_cone_fits, fitted
from tolerancewb.model.objects import StoredObject
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.addresses import point_at
from tolerancewb.model.storage.store import Kind, write_requirement
from tolerancewb.model.sync import sync_all


@dataclass(frozen=True)
class ConeFitPlan:
    """A cone fit, and the tolerances of its two sides."""

    inner: ConePlan
    outer: ConePlan
    fit: ConeFit


def measure_cones(face_a: Face, face_b: Face) -> tuple[PartCone, PartCone]:
    """Return an inner and an outer cone, in that order, whichever was picked first."""
    a, b = measure_cone(face_a), measure_cone(face_b)
    if a.cone.side is b.cone.side:
        raise ModelError(
            Message("A cone fit needs an inner and an outer cone, but these are {} and {}", a, b)
        )
    picked = pick_cone(face_a), pick_cone(face_b)
    if len({(i.root.Document, i.body(cone.solid)) for i, cone in picked}) == 1:
        raise ModelError(
            Message("A fit joins two parts, but both faces are on {}", picked[0][0].body_label)
        )
    return (a, b) if a.cone.side is Side.HOLE else (b, a)


def fit_between(model: ToleranceModel, inner: PartCone, outer: PartCone) -> DeclaredConeFit | None:
    """Return the fit that is stored between two cones."""
    whole = (
        (fit, fit.inner.place, fit.outer.place)
        for fit in all_cone_fits(model)
        if fit.inner and fit.outer
    )
    return next((fit for fit, a, b in whole if (a, b) == (inner, outer)), None)


def plan_cone_fit(
    model: ToleranceModel,
    cones: tuple[PartCone, PartCone],
    designation: str | None,
    requirement: Requirement,
    fixed_by: str,
) -> ConeFitPlan:
    """Work out a fit. Each side keeps the class and the grade that the designation leaves out."""
    spec = ConeSpec.parse(designation or "")
    sizes = parse_fit(spec.size) if spec.size else None
    own, plans = fit_between(model, *cones), []
    for place, size in zip(cones, (sizes.hole, sizes.shaft) if sizes else ("", ""), strict=True):
        old = declared_on(model, place)
        if not (old or size):
            raise ModelError(
                Message("There is no tolerance on {} yet. Attach one, or name the fit", place)
            )
        kept = ConeSpec.parse(old.obj.Designation) if old and (old.tolerated or not size) else spec
        given = replace(kept, size=str(size) or kept.size, grade=spec.grade or kept.grade)
        plan = plan_cone(place, replace(given, taper=spec.taper or kept.taper))
        for other in (
            all_cone_fits(model) if old and old.limits not in (None, plan.tolerated.limits) else ()
        ):
            if other is not own and old in (other.inner, other.outer):
                raise ModelError(
                    Message(
                        "{} already gives {} another tolerance. Keep that side, or change "
                        "its tolerance first",
                        other.obj.Label,
                        place,
                    )
                )
        plans.append(plan)
    inner, outer = plans
    sides = (inner.place, inner.tolerated), (outer.place, outer.tolerated)
    return ConeFitPlan(inner, outer, fitted(model.instances, *sides, fixed_by, requirement))


def save_cone_fit(model: ToleranceModel, plan: ConeFitPlan) -> StoredObject:
    """Store a cone fit and the tolerances of its sides, in place of what they had."""
    old = fit_between(model, plan.inner.place, plan.outer.place)
    with store.transaction(model.doc, "Attach cone fit"):
        inner, outer = write_cone(model, plan.inner), write_cone(model, plan.outer)
        obj = old.obj if old else store.create(model.doc, Kind.CONE_FIT)
        point_at(obj, "Hole", inner)
        point_at(obj, "Shaft", outer)
        store.update(obj, FixedBy=plan.fit.fixed_by)
        write_requirement(obj, plan.fit.requirement)
        sync_all(model.doc, inner, outer, obj)
    return obj
