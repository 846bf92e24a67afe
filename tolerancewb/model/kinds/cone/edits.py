# SPDX-License-Identifier: LGPL-2.1-or-later
"""Declare cones. A plan changes nothing, and saving it is one undo step."""

from __future__ import annotations

from dataclasses import dataclass

from tolerancewb.engine.fits.cones.tolerance import ConeSpec, ToleratedCone
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.assembly.picks import pick_cone
from tolerancewb.model.kinds.cone.declared import DeclaredCone, PartCone, all_cones
from tolerancewb.model.objects import StoredObject
from tolerancewb.model.references.reference import references
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind
from tolerancewb.model.sync import sync_all


@dataclass(frozen=True)
class ConePlan:
    """A cone, with the tolerance that it would get."""

    place: PartCone
    spec: ConeSpec
    tolerated: ToleratedCone


def measure_cone(face: Face) -> PartCone:
    """Return the cone that a face belongs to."""
    instance, cone = pick_cone(face)
    instance.require_unscaled()
    return PartCone(instance.part, cone)


def declared_on(model: ToleranceModel, place: PartCone) -> DeclaredCone | None:
    """Return what is stored on a cone."""
    return next((cone for cone in all_cones(model) if cone.place == place), None)


def plan_cone(place: PartCone, spec: ConeSpec) -> ConePlan:
    """Work out the tolerance of a cone."""
    return ConePlan(place, spec, place.tolerated(spec))


def save_cone(model: ToleranceModel, plan: ConePlan) -> StoredObject:
    """Store a cone's tolerance, in place of what it had."""
    with store.transaction(model.doc, "Attach cone"):
        obj = write_cone(model, plan)
        sync_all(model.doc, obj)
    return obj


def write_cone(model: ToleranceModel, plan: ConePlan) -> StoredObject:
    """Do the same inside the caller's undo step."""
    old = declared_on(model, plan.place)
    obj = old.obj if old else store.create(model.doc, Kind.CONE)
    references(obj)[0].write(plan.place.part, plan.place.cone)
    store.update(obj, Designation=str(plan.spec))
    return obj
