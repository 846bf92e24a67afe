# SPDX-License-Identifier: LGPL-2.1-or-later
"""A face's siblings: the faces of its kind and direction that the same modelling step made."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from tolerancewb.model.objects import ShapeObject
from tolerancewb.model.references.lineage.tracing import lineage_of
from tolerancewb.model.references.recognition.forms import Checksums, Form
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.geometry import SAME_AXIS_MM, Surface


@dataclass(frozen=True, eq=False)
class Candidate:
    """A feature of the part as it is now."""

    feature: Surface
    form: Form
    checksums: Checksums
    step: str


def candidate_faces(
    form: Form, part: ShapeObject, step: str | None, in_line: bool = False
) -> list[Candidate]:
    """Return the features like ``form`` that a step made; with ``None``, that any step made.

    ``in_line`` leaves out those on other axes.
    """
    lineage, found = lineage_of(part), []
    for feature in geometry_of(part).family(form.kind):
        if feature.kind != form.kind or (
            in_line and Form.of(feature).checksums.line != form.checksums.line
        ):
            continue
        if form.points_like(feature) and step in (None, lineage.step_of(feature)):
            other = Form.of(feature)
            found.append(Candidate(feature, other, other.checksums, lineage.step_of(feature)))

    def order(each: Candidate) -> tuple[float, ...]:
        line, height = [round(value, 3) for value in each.form.line], round(each.form.height, 3)
        if form.kind == "plane":
            return height, *line
        length = round(each.form.span[0], 3)  # a groove may lie in the very middle of its step
        return *line, height, length

    return sorted(found, key=order)


def rank(form: Form, siblings: Sequence[Candidate]) -> tuple[int, ...]:
    """Count the siblings that lie before a feature along X, Y and Z."""
    return tuple(
        sum(other.form.centre[axis] < form.centre[axis] - SAME_AXIS_MM for other in siblings)
        for axis in range(3)
    )


def only(candidates: Sequence[Candidate]) -> Candidate | None:
    """Return the candidate if there is just one."""
    return candidates[0] if len(candidates) == 1 else None
