# SPDX-License-Identifier: LGPL-2.1-or-later
"""Read from the model what holds its planes and axes at their distances."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress

from FreeCAD import Vector

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.single_limit import SingleLimit
from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.assembly.picks import Located
from tolerancewb.model.ends import stored_ends
from tolerancewb.model.kinds.size.declared import size_of, sizes_on
from tolerancewb.model.kinds.stack_up.tracing.contacts import resting, touching
from tolerancewb.model.kinds.stack_up.tracing.gaps import Endpoint, Gap
from tolerancewb.model.kinds.stack_up.tracing.graph import Connection, ConnectionKind, Graph
from tolerancewb.model.kinds.stack_up.tracing.joints import joints
from tolerancewb.model.kinds.stack_up.tracing.zones import Zones, located_features, located_in
from tolerancewb.model.objects import ShapeObject
from tolerancewb.model.shapes.geometry import Cylinder, Plane, coordinates, parallel, separation
from tolerancewb.model.shapes.measures import measure
from tolerancewb.model.snapshot import ToleranceModel, per_model
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind


def build_graph(model: ToleranceModel, gap: Gap) -> Graph:
    """Return the assembly along a gap's direction. Stack-ups in one direction share the work."""
    ends, direction = (gap.start, gap.end), gap.direction
    picked = dict.fromkeys(end.located.instance for end in ends)
    unlisted = [each for each in picked if each not in model.parts.by_part.get(each.part, ())]
    graph = model.readings.value(
        (Graph, coordinates(direction), *unlisted),
        lambda: _graph_along(model, [*model.instances, *unlisted], direction),
    ).branch()
    for end in reversed(ends):
        if end.side:
            graph.prefer_radius(_radius(model, end))
    return graph


@per_model
def joined_parts(model: ToleranceModel) -> dict[ShapeObject, set[ShapeObject]]:
    """Return the parts that joints and stored contacts name with each part, however far apart."""
    contacts = map(model.parts.parts_of, store.stored(model.doc, Kind.CONTACT))
    found = defaultdict[ShapeObject, set[ShapeObject]](set)
    for together in (*contacts, *(joint.parts for joint in joints(model))):
        for part in together:
            found[part].update(together)
    return found


def _graph_along(model: ToleranceModel, shown: Sequence[Instance], direction: Vector) -> Graph:
    located = located_in(model, shown, direction)
    graph = Graph(shown, direction, located_features(located))
    for instance, found in located.items():
        Zones(model, graph, instance).add(found)
    graph.add(_distances(model, graph, shown))
    graph.add(_contacts(graph))
    graph.add(_radius(model, flank) for flank in graph.flanks())
    graph.add(_fits(model, graph))
    graph.add(_closed_gaps(model, graph))
    graph.add(_joints(model, graph))
    return graph


def opposed_planes(
    graph: Graph,
) -> tuple[list[tuple[Endpoint, Plane]], list[tuple[Endpoint, Plane]]]:
    """Return the flat faces that look along the direction, and those that look against it."""
    sides: dict[bool, list[tuple[Endpoint, Plane]]] = {True: [], False: []}
    for endpoint in graph.endpoints:
        placed = endpoint.located.placed
        if isinstance(placed, Plane):
            sides[placed.direction.dot(graph.direction) > 0].append((endpoint, placed))
    return sides[True], sides[False]


def _distances(
    model: ToleranceModel, graph: Graph, shown: Sequence[Instance]
) -> Iterator[Connection]:
    for instance in shown:
        for size in [] if instance.is_scaled else sizes_on(model, instance.part):
            if size.measure is None or size.measure.is_diameter:
                continue
            a, b = (Located(instance, feature) for feature in size.measure.features)
            between = separation(a.placed, b.placed) if graph.has(a) and graph.has(b) else None
            if between is not None and parallel(between.normalize(), graph.direction):
                yield Connection(ConnectionKind.DISTANCE, (Endpoint(a), Endpoint(b)), source=size)


def _contacts(graph: Graph) -> Iterator[Connection]:
    ups, downs = opposed_planes(graph)
    found = [
        (ups[i][0], downs[j][0])
        for i, j in touching([plane for _, plane in ups], [plane for _, plane in downs])
    ]
    shafts = [
        (endpoint.located, placed)
        for endpoint in graph.endpoints
        for placed in [endpoint.located.placed]
        if isinstance(placed, Cylinder) and placed.is_full and placed.side is Side.SHAFT
    ]
    for side, planes in ((-1, ups), (1, downs)):
        lying = resting([placed for _, placed in shafts], [plane for _, plane in planes])
        found += [(Endpoint(shafts[i][0], side), planes[j][0]) for i, j in lying]
    for (start, end), ends in {tuple(map(graph.node, ends)): ends for ends in found}.items():
        if start.body != end.body:
            yield Connection(ConnectionKind.CONTACT, ends)


def _radius(model: ToleranceModel, flank: Endpoint) -> Connection:
    located = flank.located
    diameter = measure(located.instance.part, [located.feature])
    ends, size = (Endpoint(located), flank), size_of(model, diameter)
    return Connection(ConnectionKind.RADIUS, ends, size is None, size)


def _fits(model: ToleranceModel, graph: Graph) -> Iterator[Connection]:
    for pair in (*model.pairs, *model.clearance_pairs):
        seats = pair.inner, pair.outer
        hole, shaft = (Located(seat.instance, seat.feature) for seat in seats)
        if graph.has(hole) and graph.has(shaft):
            sizes = [size_of(model, seat.measure) for seat in seats]
            inner, outer = (size and size.limits for size in sizes)
            if isinstance(inner, SingleLimit) or isinstance(outer, SingleLimit):
                play = 0.0  # it may be the tightest, so no other fit may stand in for it
            else:
                play = (inner.maximum if inner else pair.inner.placed.diameter) - (
                    outer.minimum if outer else pair.outer.placed.diameter
                )
            yield Connection(
                ConnectionKind.FIT,
                (Endpoint(hole), Endpoint(shaft)),
                None in sizes,
                pair,
                max(play, 0),
            )


def _closed_gaps(model: ToleranceModel, graph: Graph) -> Iterator[Connection]:
    for contact in store.stored(model.doc, Kind.CONTACT):
        with suppress(ModelError):  # the check reports a contact whose faces are lost
            a, b = stored_ends(model, contact)
            if graph.has(a) and graph.has(b):
                yield Connection(
                    ConnectionKind.CLOSED_GAP, (Endpoint(a), Endpoint(b)), source=contact
                )


def _joints(model: ToleranceModel, graph: Graph) -> Iterator[Connection]:
    """A joint counts only where no contact or fit says the same, since it has no tolerance."""
    for joint, first, second, _ in joints(model):
        options = [
            (Endpoint(a), Endpoint(b))
            for a in filter(graph.has, first)
            for b in filter(graph.has, second)
            if isinstance(a.feature, Plane) == isinstance(b.feature, Plane)
        ]
        nodes = [(graph.node(a), graph.node(b)) for a, b in options]
        if options and not any(edge.end is b for a, b in nodes for edge in graph.edges[a]):
            _, ends = min(
                zip(nodes, options, strict=True), key=lambda o: abs(o[0][0].level - o[0][1].level)
            )
            yield Connection(ConnectionKind.JOINT, ends, True, joint)
