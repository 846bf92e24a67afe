# SPDX-License-Identifier: LGPL-2.1-or-later
"""Where no path exists: say which parts do not touch, and which gap would close the path."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from itertools import islice

from FreeCAD import Rotation, Vector

from tolerancewb.engine.decimals import snap
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Length, Message, listing, sentences, verbatim
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.kinds.stack_up.tracing.connections import opposed_planes
from tolerancewb.model.kinds.stack_up.tracing.contacts import shared_point
from tolerancewb.model.kinds.stack_up.tracing.gaps import Endpoint
from tolerancewb.model.kinds.stack_up.tracing.graph import Graph, Node
from tolerancewb.model.kinds.stack_up.tracing.search import Allowed
from tolerancewb.model.shapes.geometry import Box, Plane, meeting

_MAX_OVERLAP_MM = 1.0
"""Faces that pass each other by more than this are not meant to touch."""
_MAX_PAIRS_TRIED = 400
_MAX_NAMES = 4


@dataclass(frozen=True)
class ProposedContact:
    """Two faces that look at each other, and could be taken as a contact."""

    face_a: Face
    face_b: Face
    distance: float
    """Negative where the parts overlap."""
    text: Message


class NoPathError(ModelError):
    """No path of touching parts closes a gap. ``offer`` is a pair of faces that would help."""

    def __init__(self, message: Message, offer: ProposedContact | None) -> None:
        super().__init__(message)
        self.offer = offer


def no_path(graph: Graph, start: Node, end: Node, allowed: Allowed) -> NoPathError:
    """Explain why two nodes are not connected."""
    component = _components(graph, allowed)
    near, far = (_names(graph, component, node) for node in (start, end))
    message = Message(
        "No stack-up closes the gap: in this direction {} has no contact with {}", near, far
    )
    offer = _propose(graph, component, start, end)
    if offer is not None:
        hint = Message("The nearest facing pair is {}, and can be added as a contact", offer.text)
        message = sentences((message, hint))
    return NoPathError(message, offer)


def _components(graph: Graph, allowed: Allowed) -> dict[Hashable, Hashable]:
    """Map each piece to one of the pieces that it is connected with."""
    neighbours: dict[Hashable, list[Hashable]] = defaultdict(list)
    for node, edges in graph.edges.items():
        neighbours[node.body] += [edge.end.body for edge in edges if allowed(edge)]
    component: dict[Hashable, Hashable] = {}
    for first in graph.bodies:
        waiting = [first]
        while waiting:
            body = waiting.pop()
            if body not in component:
                component[body] = first
                waiting += neighbours[body]
    return component


def _names(graph: Graph, component: dict[Hashable, Hashable], node: Node) -> Message:
    bodies = [node.body, *(body for body in component if component[body] == component[node.body])]
    labels = (graph.bodies[body][0].members[0].located.instance.body_label for body in bodies)
    first, *others = dict.fromkeys(labels)
    if len(others) > _MAX_NAMES:
        others[_MAX_NAMES - 1 :] = [Message("{} more", len(others) - _MAX_NAMES + 1)]
    return Message("{} (with {})", first, listing(others)) if others else verbatim(first)


def _propose(
    graph: Graph, component: dict[Hashable, Hashable], start: Node, end: Node
) -> ProposedContact | None:
    """Close ever wider gaps until the two ends connect, and offer the first gap on that way."""
    contacts: dict[Hashable, list[tuple[Hashable, ProposedContact]]] = defaultdict(list)
    for distance, up, down in islice(_facing(graph, component, {start, end}), _MAX_PAIRS_TRIED):
        a, b = (component[graph.node(endpoint).body] for endpoint, _ in (up, down))
        if b in _first_contacts(contacts, a) or shared_point(up[1], down[1]) is None:
            continue
        first, second = up[0].located, down[0].located
        text = Message("{} and {}, {} apart", first, second, Length(snap(distance)))
        offer = ProposedContact(first.face, second.face, float(snap(distance)), text)
        contacts[a].append((b, offer))
        contacts[b].append((a, offer))
        found = _first_contacts(contacts, component[start.body]).get(component[end.body])
        if found is not None:
            return found
    return None


def _first_contacts(
    contacts: dict[Hashable, list[tuple[Hashable, ProposedContact]]], home: Hashable
) -> dict[Hashable, ProposedContact]:
    """Map each component that can be reached from ``home`` to the first contact on the way."""
    found: dict[Hashable, ProposedContact] = {}
    waiting = list(contacts[home])
    while waiting:
        component, first = waiting.pop()
        if component != home and component not in found:
            found[component] = first
            waiting += [(other, first) for other, _ in contacts[component]]
    return found


def _facing(
    graph: Graph, component: dict[Hashable, Hashable], gap: set[Node]
) -> Iterator[tuple[float, tuple[Endpoint, Plane], tuple[Endpoint, Plane]]]:
    """Yield opposed faces of different components that cover each other, the nearest first."""
    ups, downs = opposed_planes(graph)
    flatten = Rotation(graph.direction, Vector(0, 0, 1))
    found = []
    for i, j in meeting(*([_shadow(plane, flatten) for _, plane in side] for side in (ups, downs))):
        a, b = graph.node(ups[i][0]), graph.node(downs[j][0])
        distance = b.level - a.level
        if component[a.body] != component[b.body] and {a, b} != gap and distance > -_MAX_OVERLAP_MM:
            found.append((abs(distance), distance, i, j))
    return ((distance, ups[i], downs[j]) for _, distance, i, j in sorted(found))


def _shadow(plane: Plane, flatten: Rotation) -> Box:
    corners = [flatten.multVec(plane.box.getPoint(index)) for index in range(8)]
    xs, ys = [corner.x for corner in corners], [corner.y for corner in corners]
    return min(xs), min(ys), 0, max(xs), max(ys), 0
