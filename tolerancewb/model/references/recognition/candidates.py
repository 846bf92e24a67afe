# SPDX-License-Identifier: LGPL-2.1-or-later
"""A face's siblings: the faces of its kind and direction that the same modelling step made."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from tolerancewb.model.objects import ShapeObject
from tolerancewb.model.references.lineage.tracing import Lineage, lineage_of
from tolerancewb.model.references.recognition.forms import Checksums, Form
from tolerancewb.model.references.shared_lists import shared_if_long
from tolerancewb.model.shapes.geometry import SAME_AXIS_MM, Surface


@dataclass(frozen=True, eq=False)
class Candidate:
    """A feature of the part as it is now."""

    feature: Surface
    form: Form
    checksums: Checksums
    step: str


class SortedCandidates(list[Candidate]):
    """Candidates in the order of their places. Many signatures share one list: never change it."""

    @cached_property
    def checksums(self) -> tuple[Checksums, ...]:
        """What a signature remembers of them."""
        return shared_if_long(each.checksums for each in self)

    def on_axis(self, form: Form) -> SortedCandidates:
        """Return those that are in line with a feature."""
        return self._by_line.get(form.checksums.line) or SortedCandidates()

    @cached_property
    def _by_line(self) -> dict[int, SortedCandidates]:
        found = defaultdict[int, SortedCandidates](SortedCandidates)
        for each in self:
            found[each.checksums.line].append(each)
        return found


def candidate_faces(
    form: Form, part: ShapeObject, step: str | None, in_line: bool = False
) -> SortedCandidates:
    """Return the faces with the kind and direction of ``form`` that a step made, or any step.

    ``in_line`` leaves out those on other axes.
    """
    lineage, key = lineage_of(part), (SortedCandidates, form.kind, form.direction, step)
    found = lineage.derived.value(key, lambda: _candidates(form, lineage, step))
    return found.on_axis(form) if in_line else found


def _candidates(form: Form, lineage: Lineage, step: str | None) -> SortedCandidates:
    found = []
    for feature in lineage.geometry.family(form.kind):
        if form.points_like(feature) and step in (None, lineage.step_of(feature)):
            other = Form.of(feature)
            found.append(Candidate(feature, other, other.checksums, lineage.step_of(feature)))

    def order(each: Candidate) -> tuple[float, ...]:
        line, height = [round(value, 3) for value in each.form.line], round(each.form.height, 3)
        if form.kind == "plane":
            return height, *line
        length = round(each.form.span[0], 3)  # a groove may lie in the very middle of its step
        return *line, height, length

    return SortedCandidates(sorted(found, key=order))


def rank(form: Form, siblings: Sequence[Candidate]) -> tuple[int, ...]:
    """Count the siblings that lie before a feature along X, Y and Z."""
    return tuple(
        sum(other.form.centre[axis] < form.centre[axis] - SAME_AXIS_MM for other in siblings)
        for axis in range(3)
    )


def only(candidates: Sequence[Candidate]) -> Candidate | None:
    """Return the candidate if there is just one."""
    return candidates[0] if len(candidates) == 1 else None
