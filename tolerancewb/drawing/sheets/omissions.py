# SPDX-License-Identifier: LGPL-2.1-or-later
"""The parts that an assembly's sheet does without: slow to project, and with nothing to show."""

from __future__ import annotations

from typing import Any

from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.kinds.cone.declared import cones_on
from tolerancewb.model.kinds.geometric.controls import controls_of
from tolerancewb.model.kinds.size.declared import sizes_on
from tolerancewb.model.objects import DocumentObject
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.links import is_array

MANY_FACES = 100
"""A gear or a modelled thread has more, and takes longer to project than all plain parts."""


def drawn_sources(model: ToleranceModel, in_fits: set[Any]) -> dict[Any, list[Instance]]:
    """Return the objects to draw, each with its occurrences. ``in_fits`` are parts to keep."""
    spare = {i for i in model.instances if i.part not in in_fits and _is_spare(model, i)}
    opened = {obj for instance in spare for obj in instance.trail if _may_open(obj)}
    sources: dict[Any, list[Instance]] = {}
    for instance in model.instances:
        source = next(obj for obj in instance.trail if obj not in opened)
        if source is instance.root or source.Visibility:  # a view would draw a hidden source
            sources.setdefault(source, []).append(instance)
    return {source: held for source, held in sources.items() if not spare.issuperset(held)}


def _is_spare(model: ToleranceModel, instance: Instance) -> bool:
    part = instance.part
    return instance.geometry.shape.countElement("Face") > MANY_FACES and not (
        sizes_on(model, part) or cones_on(model, part) or controls_of(model).of_part(part)
    )


def _may_open(obj: DocumentObject) -> bool:
    """Whether a view draws the members of a container in the same places without it."""
    if obj.isDerivedFrom("App::Part"):
        is_in_place = obj.Placement.isIdentity() and obj.TypeId != "Assembly::AssemblyLink"
    else:
        is_in_place = obj.isDerivedFrom("App::DocumentObjectGroup")
    return bool(is_in_place) and not any(map(is_array, obj.Group))
