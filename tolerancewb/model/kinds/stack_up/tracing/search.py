# SPDX-License-Identifier: LGPL-2.1-or-later
"""The path with the fewest assumed links, then the fewest links; and its rivals."""

from __future__ import annotations

import heapq
from collections import deque
from collections.abc import Callable, Hashable, Iterator
from itertools import count, groupby

from tolerancewb.model.kinds.stack_up.tracing.graph import (
    Connection,
    ConnectionKind,
    Edge,
    Graph,
    Node,
    assumed_edge,
)

Path = tuple[Edge, ...]
Allowed = Callable[[Edge], bool]
_Cost = tuple[int, int, float, int]
"""Assumed links, links, width of the floats and zones, steps."""

_MAX_RIVAL_SEARCHES = 40


def shortest(graph: Graph, start: Node, end: Node, allowed: Allowed) -> Path | None:
    """Return the best path over the allowed edges, or ``None``."""
    order = count()
    queue: list[tuple[_Cost, int, Node, Edge | Node | None]] = [
        ((0, 0, 0, 0), next(order), start, None)
    ]
    reached: dict[Node, Edge | Node | None] = {}  # a node stands for an assumed link from there
    entered: set[Hashable] = set()
    while queue:
        total, _, node, came_by = heapq.heappop(queue)
        if node in reached:
            continue
        reached[node] = came_by
        graph.reached.add(node.body)
        if node is end:
            return _trace_back(reached, end)
        for edge in filter(allowed, graph.edges[node]):
            if not _repeats_frame(came_by, edge):
                heapq.heappush(queue, (_plus(total, edge.connection), next(order), edge.end, edge))
        # Assumed links all cost the same, so only those from the first way into a piece count.
        if node.body not in entered and node.is_open:
            entered.add(node.body)
            further = total[0] + 1, total[1] + 1, total[2], total[3] + 1
            for other in graph.bodies[node.body]:
                if other.is_open:
                    heapq.heappush(queue, (further, next(order), other, node))
    return None


def cost(path: Path) -> _Cost:
    """Return what paths are ranked by."""
    total: _Cost = (0, 0, 0, 0)
    for edge in path:
        total = _plus(total, edge.connection)
    return total


def alternatives(graph: Graph, best: Path, allowed: Allowed) -> list[Path]:
    """Return the best path and others between its ends, in order, each passing a piece once."""
    paths = {best: None}
    queue: deque[tuple[Path, frozenset[Connection]]] = deque([(best, frozenset())])
    searches = 0
    while queue and searches < _MAX_RIVAL_SEARCHES:
        path, banned = queue.popleft()
        for without in _detours(path, banned):
            searches += 1
            found = shortest(graph, best[0].start, best[-1].end, _avoiding(without, allowed))
            if found and _is_rival(found, list(paths)):
                paths[found] = None
                queue.append((found, without))
            if searches == _MAX_RIVAL_SEARCHES:
                break
    return sorted(paths, key=cost)


def _repeats_frame(came_by: Edge | Node | None, edge: Edge) -> bool:
    """A hole that the datums fix does not fix the rest of a pattern that is free to turn."""
    if edge.connection.via is not ConnectionKind.FRAME or not isinstance(came_by, Edge):
        return False
    return (
        came_by.connection.via is ConnectionKind.FRAME
        and came_by.connection.source is edge.connection.source
    )


def _avoiding(banned: frozenset[Connection], allowed: Allowed) -> Allowed:
    return lambda edge: edge.connection not in banned and allowed(edge)


def _detours(path: Path, banned: frozenset[Connection]) -> Iterator[frozenset[Connection]]:
    for edge in path:
        if not (edge.connection.via is ConnectionKind.DISTANCE and edge.connection.assumed):
            yield banned | {edge.connection}


def _is_rival(path: Path, known: list[Path]) -> bool:
    """Assuming what is declared makes no rival, and neither does coming back to a piece."""
    bodies = [body for body, _ in groupby([path[0].start.body, *(edge.end.body for edge in path)])]
    if len(set(bodies[1:])) < len(bodies) - 1 or len(set(bodies[:-1])) < len(bodies) - 1:
        return False
    return not any(
        _joins(other) == _joins(path)
        and (cost(other)[0] < cost(path)[0] or _nodes(other) == _nodes(path))
        for other in known
    )


def _joins(path: Path) -> list[Connection]:
    return [edge.connection for edge in path if edge.start.body != edge.end.body]


def _nodes(path: Path) -> list[Node]:
    return [edge.end for edge in path]


def _plus(total: _Cost, connection: Connection) -> _Cost:
    is_link = connection.via not in (ConnectionKind.CONTACT, ConnectionKind.DATUM)
    return (
        total[0] + connection.assumed,
        total[1] + is_link,
        total[2] + connection.play,
        total[3] + 1,
    )


def _trace_back(reached: dict[Node, Edge | Node | None], end: Node) -> Path:
    path = []
    while (came_by := reached[end]) is not None:
        edge = assumed_edge(came_by, end) if isinstance(came_by, Node) else came_by
        path.append(edge)
        end = edge.start
    return tuple(reversed(path))
