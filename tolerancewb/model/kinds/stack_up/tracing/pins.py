# SPDX-License-Identifier: LGPL-2.1-or-later
"""A path that the user chose, remembered as the faces that it passes."""

from __future__ import annotations

import json
from collections.abc import Sequence
from itertools import pairwise

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.model.ends import on_instance, own_feature
from tolerancewb.model.kinds.stack_up.tracing.gaps import Endpoint
from tolerancewb.model.kinds.stack_up.tracing.graph import Graph, Node, continues
from tolerancewb.model.kinds.stack_up.tracing.search import Allowed, Path, cost, shortest
from tolerancewb.model.references.recognition.finding import recognise, signature_of
from tolerancewb.model.references.reference import read_signature
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.geometry import SAME_SIZE_MM, Feature
from tolerancewb.model.snapshot import ToleranceModel

_ADVICE = Message("Pin another path, or none")


def waypoints(path: Path) -> tuple[Endpoint, ...]:
    """Return the endpoints between a path's two ends."""
    return tuple(edge.endpoints[1] for edge in path[:-1])


def to_text(endpoints: Sequence[Endpoint] | None) -> str:
    """Return the stored form; empty where no path is pinned."""
    if endpoints is None:
        return ""
    return json.dumps(
        [
            {
                "occurrence": located.instance.key,
                "face": located.feature.faces[0],
                "side": endpoint.side,
                **({"role": endpoint.role} if endpoint.role else {}),
                "signature": signature_of(own_feature(located), located.instance.part).whole_text,
            }
            for endpoint in endpoints
            for located in [endpoint.located]
        ]
    )


def from_text(model: ToleranceModel, text: str) -> tuple[Endpoint, ...] | None:
    """Find the stored endpoints in the model as it is now."""
    if not text:
        return None
    try:
        rows = [
            (
                tuple(row["occurrence"]),
                int(row["face"]),
                int(row["side"]),
                str(row["signature"]),
                str(row.get("role", "")),
            )
            for row in json.loads(text)
        ]
    except (ValueError, KeyError, TypeError):
        raise ModelError(Message("Its pinned path is damaged. {}", _ADVICE)) from None
    by_key = {instance.key: instance for instance in model.instances}
    endpoints = []
    for key, number, side, signature, role in rows:
        if key not in by_key:
            raise ModelError(
                Message("Its pinned path passes {}, which is gone. {}", "/".join(key), _ADVICE)
            )
        instance = by_key[key]
        linked = geometry_of(instance.part).by_face.get(number)
        feature = recognise(read_signature(model.doc, signature), instance.part, linked)
        if not isinstance(feature, Feature):
            raise ModelError(
                Message("Its pinned path has lost a face of {}. {}", instance.label, _ADVICE)
            )
        endpoints.append(Endpoint(on_instance(instance, feature), side, role))
    return tuple(endpoints)


def signatures_in(text: str) -> list[str]:
    """Return the stored signature of each endpoint of a path that ``from_text`` has read."""
    return [str(row["signature"]) for row in json.loads(text)]


def through(graph: Graph, endpoints: Sequence[Endpoint], allowed: Allowed) -> Path:
    """Return the path over these endpoints. Inside a piece it takes what is declared by now."""
    for endpoint in endpoints:
        if not graph.has(endpoint.located):
            raise ModelError(
                Message("{} has turned off its pinned path. {}", endpoint.located, _ADVICE)
            )
    path: Path = ()
    kept = (endpoint for endpoint in endpoints if graph.has(endpoint.located, endpoint.role))
    for start, end in pairwise(map(graph.node, kept)):
        hop = _hop(graph, start, end, allowed)
        if hop is None:
            a, b = (node.members[0].located.instance.body_label for node in (start, end))
            raise ModelError(
                Message("{} no longer touches {} on its pinned path. {}", a, b, _ADVICE)
            )
        path += hop
    return path


def _hop(graph: Graph, start: Node, end: Node, allowed: Allowed) -> Path | None:
    direct = [(edge,) for edge in graph.edges[start] if edge.end is end and allowed(edge)]
    if direct:
        return min(direct, key=cost)
    if start.body == end.body:
        return _inside(graph, start, end)
    # A frame may since have parted the face that it leaves by from the one that it came in by.
    ways = [
        (*inside, edge)
        for node in graph.bodies[start.body]
        if abs(node.level - start.level) <= SAME_SIZE_MM
        and continues(node.members[0].located.placed, start.members[0].located.placed)
        for edge in graph.edges[node]
        if edge.end is end and allowed(edge) and (inside := _inside(graph, start, node))
    ]
    return min(ways, key=cost, default=None)


def _inside(graph: Graph, start: Node, end: Node) -> Path | None:
    return shortest(graph, start, end, lambda edge: edge.end.body == start.body)
