# SPDX-License-Identifier: LGPL-2.1-or-later
"""The planes and axes of an assembly along one direction, and the connections between them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Iterator
from copy import copy
from dataclasses import dataclass, field
from enum import Enum
from typing import cast

from FreeCAD import Vector

from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.assembly.pairing import Pair
from tolerancewb.model.assembly.picks import Located
from tolerancewb.model.kinds.size.declared import DeclaredSize
from tolerancewb.model.kinds.stack_up.tracing.gaps import Endpoint
from tolerancewb.model.kinds.stack_up.tracing.locations import Location
from tolerancewb.model.objects import DocumentObject
from tolerancewb.model.shapes.geometry import (
    SAME_SIZE_MM,
    Cylinder,
    Feature,
    Plane,
    coaxial,
    faces_along,
    turned,
)
from tolerancewb.model.shapes.targets import Target


@dataclass(eq=False)
class Node:
    """One plane, axis or flank of one rigid piece. Faces that continue each other are one node."""

    body: Hashable
    level: float
    members: list[Endpoint] = field(default_factory=list)
    is_open: bool = True
    """Whether an assumed link may reach it. A flank has its diameter, a located face its frame."""

    @property
    def is_flank(self) -> bool:
        """Whether it is one side of a cylinder."""
        return self.members[0].side != 0


class ConnectionKind(Enum):
    """Why two nodes are at a known distance."""

    DISTANCE = "distance"
    RADIUS = "radius"
    CONTACT = "contact"
    FIT = "fit"
    JOINT = "joint"
    CLOSED_GAP = "closed gap"
    FRAME = "frame"
    DATUM = "datum"
    HALF_WIDTH = "half width"


_BEFORE_RADII = {
    ConnectionKind.FRAME,
    ConnectionKind.DATUM,
    ConnectionKind.HALF_WIDTH,
    ConnectionKind.DISTANCE,
    ConnectionKind.CONTACT,
}
"""A node lists these edges first. The order decides between paths that cost the same."""


@dataclass(frozen=True, eq=False)
class Connection:
    """Two endpoints that are held at a distance."""

    via: ConnectionKind
    ends: tuple[Endpoint, Endpoint]
    assumed: bool = False
    source: DeclaredSize | Pair | Location | Target | DocumentObject | None = None
    """What holds them. The properties below return it for each kind of connection."""
    play: float = 0
    """About how wide a float or a zone is. Of two equal paths, the tighter one holds."""

    @property
    def size(self) -> DeclaredSize | None:
        """The declared size of a distance or a radius."""
        return cast("DeclaredSize | None", self.source)

    @property
    def pair(self) -> Pair:
        """The hole and the shaft of a fit."""
        return cast(Pair, self.source)

    @property
    def location(self) -> Location:
        """The geometric tolerance of a frame or a datum."""
        return cast(Location, self.source)

    @property
    def width(self) -> Target:
        """The slot or the tab of a half width."""
        return cast(Target, self.source)

    @property
    def obj(self) -> DocumentObject:
        """The joint, or the stored contact of a closed gap."""
        return cast(DocumentObject, self.source)


@dataclass(frozen=True)
class Edge:
    """A connection, taken one way."""

    connection: Connection
    start: Node
    end: Node
    forwards: bool = True

    @property
    def endpoints(self) -> tuple[Endpoint, Endpoint]:
        """The connection's ends in the order in which they are passed."""
        first, second = self.connection.ends
        return (first, second) if self.forwards else (second, first)


class Graph:
    """Nodes and edges along a direction. Assumed distances are implied by ``bodies``."""

    def __init__(
        self,
        shown: Iterable[Instance],
        direction: Vector,
        apart: Collection[tuple[Instance, Feature]],
    ) -> None:
        """The features that are ``apart`` continue no others."""
        self.direction = direction
        self.bodies: dict[Hashable, list[Node]] = defaultdict(list)
        self.edges: dict[Node, list[Edge]] = defaultdict(list)
        self.reached: set[Hashable] = set()
        """The pieces that searches have entered."""
        self._nodes: dict[tuple[Instance, Feature, int | str], Node] = {}
        shared: dict[Hashable, list[Node]] = defaultdict(list)
        found = [
            (endpoint.level(direction), endpoint)
            for instance in shown
            for endpoint in self._endpoints_of(instance)
        ]
        for level, endpoint in sorted(found, key=lambda item: item[0]):
            located = endpoint.located
            body = located.instance.body(located.feature.solid)
            others = [] if (located.instance, located.feature) in apart else shared[body]
            node = _continued(others, located.placed, level)
            if node is None:
                node = Node(body, level)
                self.bodies[body].append(node)
                others.append(node)
            node.members.append(endpoint)
            self._nodes[located.instance, located.feature, 0] = node
        self.endpoints = [endpoint for _, endpoint in found]

    def has(self, located: Located, role: str = "") -> bool:
        """Whether a feature has one position along the direction, and a node in this role."""
        return (located.instance, located.feature, role or 0) in self._nodes

    def place(self, endpoint: Endpoint, node: Node) -> None:
        """Give an endpoint that has a role its node."""
        node.members.append(endpoint)
        self._nodes[endpoint.located.instance, endpoint.located.feature, endpoint.role] = node

    def node(self, endpoint: Endpoint) -> Node:
        """Return an endpoint's node. That of a flank is made on first use."""
        located = endpoint.located
        key = located.instance, located.feature, endpoint.role or endpoint.side
        if key not in self._nodes:
            body = self._nodes[located.instance, located.feature, 0].body
            self._nodes[key] = Node(body, endpoint.level(self.direction), [endpoint], is_open=False)
        return self._nodes[key]

    def flanks(self) -> list[Endpoint]:
        """Return the flanks that are in use."""
        return [node.members[0] for node in self._nodes.values() if node.is_flank]

    def add(self, connections: Iterable[Connection]) -> None:
        """Make connections passable both ways."""
        for connection in connections:
            start, end = map(self.node, connection.ends)
            self.edges[start].append(Edge(connection, start, end))
            self.edges[end].append(Edge(connection, end, start, forwards=False))

    def branch(self) -> Graph:
        """Return a graph for one stack-up, which may gain flanks without changing this one."""
        other = copy(self)
        other.edges, other._nodes, other.reached = copy(self.edges), dict(self._nodes), set()
        return other

    def prefer_radius(self, radius: Connection) -> None:
        """Add or replace the connection of an axis and a flank, ahead of the axis's other radii."""
        axis, flank = map(self.node, radius.ends)
        for edge in (Edge(radius, axis, flank), Edge(radius, flank, axis, forwards=False)):
            others = [
                old
                for old in self.edges[edge.start]
                if not (old.connection.via is ConnectionKind.RADIUS and old.end is edge.end)
            ]
            place = sum(old.connection.via in _BEFORE_RADII for old in others)
            self.edges[edge.start] = [*others[:place], edge, *others[place:]]

    def _endpoints_of(self, instance: Instance) -> Iterator[Endpoint]:
        local = own_direction(instance, self.direction)
        for feature in instance.geometry.features:
            if faces_along(feature, local):
                yield Endpoint(Located(instance, feature))


def own_direction(instance: Instance, direction: Vector) -> Vector:
    """Return a direction in the coordinates of an occurrence's ``geometry``."""
    return direction if instance.is_scaled else turned(direction, instance.matrix.inverse())


def assumed_edge(start: Node, end: Node) -> Edge:
    """Return the undeclared distance between two nodes of one piece."""
    by_instance = {endpoint.located.instance: endpoint for endpoint in reversed(end.members)}
    # In a bought part of many solids, prefer two faces that a distance can be declared between.
    first = next((s for s in start.members if s.located.instance in by_instance), start.members[0])
    second = by_instance.get(first.located.instance, end.members[0])
    return Edge(Connection(ConnectionKind.DISTANCE, (first, second), assumed=True), start, end)


def continues(a: Feature, b: Feature) -> bool:
    """Whether two features on one level are one plane or one axis."""
    if isinstance(a, Plane) and isinstance(b, Plane):
        return a.direction.dot(b.direction) > 0
    return isinstance(a, Cylinder) and isinstance(b, Cylinder) and coaxial(a, b)


def _continued(nodes: list[Node], placed: Feature, level: float) -> Node | None:
    """Return the node, among a piece's nodes in rising order, that a feature is more of."""
    for node in reversed(nodes):
        if level - node.level > SAME_SIZE_MM:
            break
        if continues(node.members[0].located.placed, placed):
            return node
    return None
