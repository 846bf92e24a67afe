# SPDX-License-Identifier: LGPL-2.1-or-later
"""A stack-up as arrows, each through its own part."""

from __future__ import annotations

from collections.abc import Sequence

from FreeCAD import Vector

from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Status
from tolerancewb.gui.messages import user_convention
from tolerancewb.gui.scene.faces import PlacedFeature, points_on
from tolerancewb.gui.scene.marks import Arrow, State
from tolerancewb.model.assembly.picks import Located
from tolerancewb.model.kinds.stack_up.tracing.gaps import Gap
from tolerancewb.model.kinds.stack_up.tracing.tracer import Route
from tolerancewb.model.shapes.geometry import SAME_SIZE_MM, Cylinder, across

_APART = 0.06  # of the longest link


def chain_arrows(gap: Gap, route: Route, name: str, status: Status) -> tuple[Arrow, ...]:
    """Return the links, head to tail from the gap's first face, and then the gap itself."""
    direction, convention = gap.direction, user_convention()
    up = max(
        (across(axis, direction) for axis in (Vector(0, 0, 1), Vector(0, 1, 0))),
        key=lambda vector: round(vector.Length, 3),
    ).normalize()
    if isinstance(first := gap.start.located.placed, Cylinder):
        up = first.direction
    lengths = [float(step.link.sensitivity * step.link.size.nominal_mm) for step in route.steps]
    shift = up * (max(1.0, *map(abs, lengths)) * _APART)
    level, arrows = gap.start.level(direction), list[Arrow]()

    def add(
        ends: Sequence[Located], length: float, text: Message, state: State, last: bool
    ) -> None:
        lane = min((_top(end, up) for end in ends), key=up.dot)
        start = across(lane, direction) + direction * level
        while any(_covers(other, start, length, direction, shift.Length) for other in arrows):
            start = start + shift
        label = text.shown(convention).strip()
        arrows.append(Arrow(start, start + direction * length, label, state, last))

    for step, length in zip(route.steps, lengths, strict=True):
        link = step.link
        sign = "−" if link.sensitivity < 0 else "+"
        text = Message("{} {}  {}", sign, link.name, link.size)
        state = State.ASSUMED if link.assumed else State.LINK
        if link.assumed:
            text = Message("{} assumed", text)
        add((step.start, step.end), length, text, state, False)
        level += length
    level = gap.start.level(direction)
    text = Message("{}  {}", name, route.analysis.worst_case.outward_range)
    add((gap.start.located, gap.end.located), gap.value, text, State.of(status), True)
    return tuple(arrows)


def _top(located: Located, up: Vector) -> Vector:
    """The arrows of parts on one axis then lie in one plane, each at its part's radius."""
    centre: Vector = located.placed.centre
    if isinstance(located.placed, Cylinder):
        return centre
    points = points_on(PlacedFeature(located.instance, located.feature.faces))
    reach: Vector = up * max((up.dot(point - centre) for point in points), default=0.0)
    return centre + reach


def _covers(other: Arrow, start: Vector, length: float, direction: Vector, room: float) -> bool:
    low, high = sorted(direction.dot(end - start) for end in (other.start, other.end))
    shared = min(high, max(length, 0)) - max(low, min(length, 0))
    return shared > SAME_SIZE_MM and across(other.start - start, direction).Length < room * 0.99
