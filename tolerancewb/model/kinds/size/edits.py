# SPDX-License-Identifier: LGPL-2.1-or-later
"""Declare sizes and distances.

Each ``plan_`` function refuses or says what would be stored, and changes nothing; that is what a
panel shows while the user types. Each ``save_`` function stores a plan as one undo step.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.sizes.specs import SizeSpec
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.assembly.picks import Located, pick
from tolerancewb.model.handlers import handlers
from tolerancewb.model.kinds.size.declared import size_of
from tolerancewb.model.references.reference import references
from tolerancewb.model.shapes.measures import Measure, feature_of_size, measure
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind
from tolerancewb.model.sync import sync_all


@dataclass(frozen=True)
class SizePlan:
    """A size or a distance, with the limits it would get."""

    measure: Measure
    spec: SizeSpec
    limits: Limits


def measure_faces(*faces: Face) -> Measure:
    """Measure the hole, shaft, slot or tab of one face, or the distance between two of one part."""
    return measure_picked([pick(face) for face in faces])


def measure_picked(picked: Sequence[Located]) -> Measure:
    first, last = picked[0].instance, picked[-1].instance
    if first.is_scaled:
        raise ModelError(
            Message(
                "{} is a scaled copy of {}, so it has sizes of its own. Make it a part to "
                "tolerance it",
                first.label,
                first.part.Label,
            )
        )
    itself = any(instance.trail[-1] is instance.part for instance in (first, last))
    if first.part is not last.part or (first.key != last.key and not itself):
        raise ModelError(
            Message(
                "A distance lies on one part, but these faces are on {} and {}. Use a "
                "stack-up for the gap between parts",
                first.label,
                last.label,
            )
        )
    if len(picked) == 1:
        return feature_of_size(first.part, picked[0].feature)
    return measure(first.part, [located.feature for located in picked])


def plan_size(found: Measure, spec: SizeSpec) -> SizePlan:
    """Work out the limits of a size or a distance."""
    found = found.meant_by(spec)
    return SizePlan(found, spec, found.limits(spec))


def save_size(model: ToleranceModel, plan: SizePlan, *, keeps_envelope: bool = True) -> Any:
    """Store a size or a distance, in place of the limits that the feature had."""
    for handler in handlers():
        handler.require_size_kept(model, plan.measure, plan.limits)
    with store.transaction(model.doc, "Attach tolerance"):
        obj = write_size(model, plan, keeps_envelope)
        sync_all(model.doc, obj)
    return obj


def write_size(model: ToleranceModel, plan: SizePlan, keeps_envelope: bool = True) -> Any:
    old, found = size_of(model, plan.measure), plan.measure
    if old is not None:
        obj = old.obj
    else:
        obj = store.create(model.doc, Kind.SIZE if found.is_diameter else Kind.DISTANCE)
        for reference, feature in zip(references(obj), found.features, strict=True):
            reference.write(found.part, feature)
    is_kept = keeps_envelope and old is not None and old.envelope and found.is_size
    store.update(obj, Designation=str(replace(plan.spec, envelope=True) if is_kept else plan.spec))
    return obj
