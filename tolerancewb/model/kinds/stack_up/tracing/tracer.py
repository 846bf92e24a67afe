# SPDX-License-Identifier: LGPL-2.1-or-later
"""From a gap to the links that decide it."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from tolerancewb.engine.chains.analysis import Analysis, analyse
from tolerancewb.engine.chains.chain import Chain, Criterion, link_at
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.decimals import snap
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Length, Message
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.single_limit import SingleLimit
from tolerancewb.model.kinds.part.thermal import operating_temperatures
from tolerancewb.model.kinds.size.declared import DeclaredSize
from tolerancewb.model.kinds.stack_up.tracing import pins
from tolerancewb.model.kinds.stack_up.tracing.connections import build_graph, joined_parts
from tolerancewb.model.kinds.stack_up.tracing.gaps import Endpoint, Gap
from tolerancewb.model.kinds.stack_up.tracing.graph import ConnectionKind, Edge
from tolerancewb.model.kinds.stack_up.tracing.no_path import no_path
from tolerancewb.model.kinds.stack_up.tracing.omissions import omissions
from tolerancewb.model.kinds.stack_up.tracing.search import Path, alternatives, cost, shortest
from tolerancewb.model.kinds.stack_up.tracing.steps import RouteStep, link_when, steps_of
from tolerancewb.model.objects import ShapeObject
from tolerancewb.model.shapes.geometry import SAME_AXIS_MM, SAME_SIZE_MM
from tolerancewb.model.snapshot import ToleranceModel

_MAX_RIVALS = 5


@dataclass(frozen=True)
class ChainSpec:
    """Everything that the user decides about a stack-up's links."""

    gap: Gap
    pinned: tuple[Endpoint, ...] | None = None
    """The ``waypoints`` of the route that must be taken."""
    extra_links: tuple[Link, ...] = ()


@dataclass(frozen=True)
class Route:
    """One way through the parts."""

    path: Path
    steps: tuple[RouteStep, ...]
    analysis: Analysis
    """Of the steps' links, then the extra ones."""

    @property
    def waypoints(self) -> tuple[Endpoint, ...]:
        """What to pin for this route."""
        return pins.waypoints(self.path)


class Tracer:
    """Finds the routes of one stack-up. Each is worked out when it is first asked for."""

    def __init__(self, model: ToleranceModel, spec: ChainSpec) -> None:
        self.model, self.spec = model, spec
        self._graph = build_graph(model, spec.gap)
        self._start, self._end = map(self._graph.node, (spec.gap.start, spec.gap.end))
        if self._start is self._end:
            a, b = spec.gap.start.located, spec.gap.end.located
            raise ModelError(
                Message("{} and {} are one plane or axis, so nothing lies between them", a, b)
            )

    @cached_property
    def route(self) -> Route:
        """The pinned route, or else the best one."""
        gap, pinned = self.spec.gap, self.spec.pinned
        if pinned is None:
            self._refuse_rivals_with_one_limit()
            return self._route(self._best)
        return self._route(pins.through(self._graph, (gap.start, *pinned, gap.end), self._allowed))

    @cached_property
    def rivals(self) -> list[Route]:
        """Other routes, the best first. Those that give the same links count once."""
        found = {self.route.analysis.links: self.route}
        for path in alternatives(self._graph, self._best, self._allowed):
            with suppress(ModelError):  # it has a link without a tolerance
                route = self._route(path)
                found.setdefault(route.analysis.links, route)
        return list(found.values())[1 : _MAX_RIVALS + 1]

    def searched_parts(self) -> set[ShapeObject] | None:
        """Return the parts that the search has reached, and those that are joined to them.

        Any better route would have to leave from one of these. ``None`` if the gap ends on a part
        outside the assembly, whose neighbours nobody keeps track of.
        """
        gap = self.spec.gap
        if any(end.located.instance not in self.model.instances for end in (gap.start, gap.end)):
            return None
        ends = (node for edge in self.route.path for node in (edge.start, edge.end))
        bodies = self._graph.reached | {node.body for node in ends}
        nodes = (node for body in bodies for node in self._graph.bodies[body])
        found = {member.located.instance.part for node in nodes for member in node.members}
        joined = joined_parts(self.model)
        return found.union(*(joined[part] for part in found & joined.keys()))

    def chain(self, name: str, requirement: Requirement, criterion: Criterion) -> Chain:
        """Return the route in use as the engine takes it, also at the operating temperatures."""
        steps, added = self.route.steps, self.spec.extra_links
        operating = tuple(
            (
                degrees,
                (
                    *(link_when(self.model, step, degrees) for step in steps),
                    *(link_at(link, degrees) for link in added),
                ),
            )
            for degrees in operating_temperatures(self.model.doc)
        )
        return Chain(self.route.analysis.links, name, requirement, criterion, operating=operating)

    @cached_property
    def warnings(self) -> list[Message]:
        """What the route in use leaves out that may matter."""
        return omissions(self.model, self.spec.gap, self.route.path)

    @property
    def is_ambiguous(self) -> bool:
        """Whether a rival is as good as the route in use, and gives another result."""
        own = self.route
        return self.spec.pinned is None and any(
            cost(rival.path)[:3] == cost(own.path)[:3]
            and rival.analysis.worst_case != own.analysis.worst_case
            for rival in self.rivals
        )

    @cached_property
    def _best(self) -> Path:
        path = shortest(self._graph, self._start, self._end, self._allowed)
        if path is None:
            raise no_path(self._graph, self._start, self._end, self._allowed)
        return path

    def _refuse_rivals_with_one_limit(self) -> None:
        """A path as short as the best may hold the gap. Its open end must not hide it."""
        edges = (edge for each in self._graph.edges.values() for edge in each)
        if not any(map(_has_one_limit, edges)):
            return
        for path in alternatives(self._graph, self._best, self._allowed):
            if cost(path)[:3] == cost(self._best)[:3] and any(map(_has_one_limit, path)):
                self._route(path)  # refuses, and names the size

    def _allowed(self, edge: Edge) -> bool:
        """Nothing may hold the gap itself shut."""
        gap, connection = self.spec.gap, edge.connection
        if connection.via is ConnectionKind.FIT and (gap.start.side or gap.end.side):
            return _features(*connection.ends) != _features(gap.start, gap.end)
        is_join = connection.via in (
            ConnectionKind.CONTACT,
            ConnectionKind.JOINT,
            ConnectionKind.CLOSED_GAP,
        )
        return not (is_join and {edge.start, edge.end} == {self._start, self._end})

    def _route(self, path: Path) -> Route:
        steps = steps_of(self.model, path)
        links = [step.link for step in steps]
        total = sum((link.sensitivity * link.size.nominal_mm for link in links), Decimal(0))
        slack = sum(
            SAME_AXIS_MM if edge.connection.via is ConnectionKind.FIT else SAME_SIZE_MM
            for edge in path
        )
        if abs(float(total) - self.spec.gap.value) > slack:
            raise ModelError(
                Message(
                    "The links add up to {}, but the model measures {}. Some faces are not "
                    "quite parallel",
                    Length(total),
                    Length(snap(self.spec.gap.value)),
                )
            )
        if not links:
            raise ModelError(Message("Both faces touch the same faces, so no size decides the gap"))
        return Route(path, steps, analyse([*links, *self.spec.extra_links]))


def _has_one_limit(edge: Edge) -> bool:
    size = edge.connection.source
    return isinstance(size, DeclaredSize) and isinstance(size.limits, SingleLimit)


def _features(*endpoints: Endpoint) -> set[object]:
    return {(endpoint.located.instance, endpoint.located.feature) for endpoint in endpoints}
