# SPDX-License-Identifier: LGPL-2.1-or-later
"""Connect located features to their zones, and the zones to their datums."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence

from FreeCAD import Vector

from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.assembly.picks import Located
from tolerancewb.model.kinds.geometric.controls import controls_of
from tolerancewb.model.kinds.size.declared import size_of
from tolerancewb.model.kinds.stack_up.tracing.gaps import Endpoint
from tolerancewb.model.kinds.stack_up.tracing.graph import (
    Connection,
    ConnectionKind,
    Graph,
    Node,
    own_direction,
)
from tolerancewb.model.kinds.stack_up.tracing.locations import Location, features_of, locations
from tolerancewb.model.shapes.geometry import Feature
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel

_MIDDLE_STORED = "middle {}"
Locations = dict[Instance, list[Location]]


def located_in(model: ToleranceModel, shown: Sequence[Instance], direction: Vector) -> Locations:
    """Return the locations along a direction, for each occurrence that has controls."""
    return {
        instance: locations(model, instance.part, own_direction(instance, direction))
        for instance in shown
        if controls_of(model).of_part(instance.part) and not instance.is_scaled
    }


def located_features(located: Locations) -> set[tuple[Instance, Feature]]:
    """Return the features that move in zones of their own."""
    return {
        (instance, feature)
        for instance, found in located.items()
        for location in found
        for feature in features_of(location.geometric.target)
    }


class Zones:
    """Adds the zones of one occurrence to a graph that has no other connections yet."""

    def __init__(self, model: ToleranceModel, graph: Graph, instance: Instance) -> None:
        self._model, self._graph, self._instance = model, graph, instance
        self._middles: dict[Target, Endpoint] = {}
        self._zones: dict[Hashable, Node] = {}

    def add(self, found: Sequence[Location]) -> None:
        """A feature that is located from a datum is no longer reached by an assumed link."""
        for location in found:
            if location.is_fixed:
                self._fix(location, found)
            if location.is_floating:
                self._connect(
                    location, "pattern", (location.geometric.pattern,), location.geometric.target
                )
        for location in found:
            for node in self._nodes(location.geometric.target) if location.origins else ():
                node.is_open = False
        origins = [n for location in found for each in location.origins for n in self._nodes(each)]
        for node in [node for node in origins if self._is_stranded(node)]:
            node.is_open = True

    def _fix(self, location: Location, found: Sequence[Location]) -> None:
        geometric = location.geometric
        datums = geometric.frame.datums
        # Each pattern is gauged on its own, so each may use a datum's shift in another way.
        shifts = any(datum.modifier for datum in datums)
        key = datums, geometric.pattern if shifts else None
        is_new = key not in self._zones
        role = " | ".join(("zone", *map(str, datums)))
        zone = self._connect(location, role, key, (*location.origins, geometric.target)[0])
        for origin in location.origins if is_new else ():
            # A journal that runs out from A-B does not lie on that axis.
            if not any(o.geometric.target == origin and origin in o.origins for o in found):
                self._graph.add(
                    [
                        Connection(
                            ConnectionKind.DATUM, (zone, self._endpoint(origin)), source=location
                        )
                    ]
                )

    def _connect(self, location: Location, role: str, key: Hashable, origin: Target) -> Endpoint:
        own = self._endpoint(location.geometric.target)
        if key not in self._zones:
            level = self._graph.node(self._endpoint(origin)).level
            self._zones[key] = Node(self._graph.node(own).body, level, is_open=False)
        zone = Endpoint(own.located, role=role)
        self._graph.place(zone, self._zones[key])
        play = float(location.geometric.frame.value_mm)
        self._graph.add([Connection(ConnectionKind.FRAME, (zone, own), source=location, play=play)])
        return zone

    def _endpoint(self, target: Target) -> Endpoint:
        """Return a plane or an axis, or the median plane of two walls."""
        walls = self._endpoints(target)
        if len(walls) == 1 or target.measure is None:
            return walls[0]
        if target not in self._middles:
            first, second = map(self._graph.node, walls)
            taken = sum(other.surfaces[0] is target.surfaces[0] for other in self._middles)
            middle = self._middles[target] = Endpoint(
                walls[0].located, role=_MIDDLE_STORED.format(taken + 1)
            )
            level = (first.level + second.level) / 2
            self._graph.place(middle, Node(first.body, level, is_open=False))
            is_assumed = size_of(self._model, target.measure) is None
            self._graph.add(
                Connection(ConnectionKind.HALF_WIDTH, (middle, w), is_assumed, target)
                for w in walls
            )
        return self._middles[target]

    def _endpoints(self, target: Target) -> list[Endpoint]:
        return [Endpoint(Located(self._instance, each)) for each in features_of(target)]

    def _nodes(self, target: Target) -> Iterator[Node]:
        return map(self._graph.node, self._endpoints(target))

    def _is_stranded(self, start: Node) -> bool:
        """Datums that are located only from each other would cut the rest of the part off."""
        seen, waiting = {start}, [start]
        while waiting:
            node = waiting.pop()
            if node.is_open:
                return False
            further = {edge.end for edge in self._graph.edges[node]} - seen
            seen |= further
            waiting += further
        return True
