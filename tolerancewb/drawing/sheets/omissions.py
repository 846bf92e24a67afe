# SPDX-License-Identifier: LGPL-2.1-or-later
"""The parts that an assembly's sheet does without: slow to project, and with nothing to show."""

from __future__ import annotations

from typing import Any

from tolerancewb.model.instances import Instance
from tolerancewb.model.links import is_array
from tolerancewb.model.survey import Survey

MANY_FACES = 100
"""A gear or a modelled thread has more, and takes longer to project than all plain parts."""


def drawn_sources(survey: Survey, in_fits: set[Any]) -> dict[Any, list[Instance]]:
    """Return the objects to draw, each with its occurrences. ``in_fits`` are parts to keep."""
    spare = {i for i in survey.instances if i.part not in in_fits and _is_spare(survey, i)}
    opened = {obj for instance in spare for obj in instance.trail if _may_open(obj)}
    sources: dict[Any, list[Instance]] = {}
    for instance in survey.instances:
        source = next(obj for obj in instance.trail if obj not in opened)
        if source is instance.root or source.Visibility:  # a view would draw a hidden source
            sources.setdefault(source, []).append(instance)
    return {source: held for source, held in sources.items() if not spare.issuperset(held)}


def _is_spare(survey: Survey, instance: Instance) -> bool:
    part = instance.part
    return instance.geometry.shape.countElement("Face") > MANY_FACES and not (
        survey.sizes_on(part) or survey.cones_on(part) or survey.controls.of_part(part)
    )


def _may_open(obj: Any) -> bool:
    """Whether a view draws the members of a container in the same places without it."""
    if obj.isDerivedFrom("App::Part"):
        is_in_place = obj.Placement.isIdentity() and obj.TypeId != "Assembly::AssemblyLink"
    else:
        is_in_place = obj.isDerivedFrom("App::DocumentObjectGroup")
    return bool(is_in_place) and not any(map(is_array, obj.Group))
