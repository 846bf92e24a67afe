# SPDX-License-Identifier: LGPL-2.1-or-later
"""Store a fit with its design case: the load that it carries, or how its parts are matched."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.fits import matched
from tolerancewb.engine.fits.assessment import Engagement
from tolerancewb.engine.fits.design_cases import DesignCase
from tolerancewb.engine.fits.press.choice import PressFit
from tolerancewb.engine.fits.press.design_case import in_model
from tolerancewb.engine.fits.press.inputs import CYLINDRICAL, InputError, Inputs
from tolerancewb.engine.messages import Message
from tolerancewb.engine.requirement import Requirement
from tolerancewb.model.kinds.fit.declared import all_fits, fit_of
from tolerancewb.model.kinds.fit.edits import FitPlan, plan_fit, save_fit
from tolerancewb.model.kinds.fit.engagement import joint_of
from tolerancewb.model.kinds.size.declared import size_of
from tolerancewb.model.kinds.size.fits import StoredFit
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.sync import sync_all


def save_chosen_fit(
    model: ToleranceModel, plan: FitPlan, requirement: Requirement, case: DesignCase | None
) -> StoredFit:
    """Store a fit with its design case, in place of the one that it had."""
    if case is not None:  # refuses before anything changes
        case.assess(joint_of(model, plan.hole.measure, plan.shaft.measure, case), plan.fit)
    with store.transaction(model.doc, "Choose fit"):
        # A matched side is not made to its class, and a bearing's ring is not made at all.
        alone = case is not None and case.topic in (matched.TOPIC, "bearing")
        fit = save_fit(model, plan, requirement, alone=alone)
        store.update(fit, Duty=case.to_text() if case else "")
        sync_all(model.doc, fit)
    return fit


def pressed_joint(model: ToleranceModel, hole: Measure, shaft: Measure) -> Engagement:
    """Measure all that an interference fit depends on."""
    if not hole.is_diameter:
        raise ModelError(
            Message("An interference fit is calculated for a hole and a shaft, not {}", hole)
        )
    return joint_of(model, hole, shaft, DesignCase("press", {}))


def plan_press_fit(
    model: ToleranceModel,
    hole: Measure,
    shaft: Measure,
    designation: str | None,
    options: Mapping[str, Any],
) -> PressFit:
    """Choose a fit, or verify the one that is named. It changes nothing."""
    joint = pressed_joint(model, hole, shaft)
    try:
        named = None if designation is None else plan_fit(model, hole, shaft, designation)
    except ToleranceError as error:
        raise InputError("designation", error.message) from None
    return in_model(options, joint, named.fit if named else None)


def attach_press_fit(
    model: ToleranceModel,
    hole: Measure,
    shaft: Measure,
    designation: str | None,
    options: Mapping[str, Any],
) -> StoredFit:
    """Store a fit with its load. A named one is stored even if it fails; the check says so."""
    found = plan_press_fit(model, hole, shaft, designation, options)
    if found.fit is None:
        raise ModelError(found.summary)
    classes = f"{found.fit.hole.tolerance_class}/{found.fit.shaft.tolerance_class}"
    chosen = plan_fit(model, hole, shaft, designation or classes)
    case = DesignCase("press", Inputs(options, CYLINDRICAL).given)
    return save_chosen_fit(model, chosen, Requirement(), case)


def plan_matched(model: ToleranceModel, hole: Measure, shaft: Measure, designation: str) -> FitPlan:
    """Work out the ordinary fit, for sides that nothing else relies on."""
    plan = plan_fit(model, hole, shaft, matched.without_mark(designation))
    sides = plan.hole.measure, plan.shaft.measure
    for size in filter(None, map(partial(size_of, model), sides)):
        if size.obj.Document is not model.doc:
            raise ModelError(
                Message(
                    "{} is stored in {}, whose drawings would not say MF. Delete it there first",
                    size.obj.Label,
                    size.obj.Document.Label,
                )
            )
        for fit in all_fits(model):
            if fit is not fit_of(model, *sides) and size in (fit.hole, fit.shaft):
                raise ModelError(
                    Message(
                        "{} also serves {}, so it cannot be matched", size.obj.Label, fit.obj.Label
                    )
                )
    return plan


def save_matched(model: ToleranceModel, plan: FitPlan, inputs: Mapping[str, Any]) -> StoredFit:
    """Store a matched fit. It keeps the required clearance that the pair had."""
    found = matched.match(plan.fit, inputs)
    measured = found.matched_part and found.matched_part.nominal
    given = {**inputs, "first": found.first.value, "measured": measured}
    case = DesignCase(
        matched.TOPIC, {key: value for key, value in given.items() if value is not None}
    )
    old = fit_of(model, plan.hole.measure, plan.shaft.measure)
    return save_chosen_fit(model, plan, old.requirement if old else Requirement(), case)
