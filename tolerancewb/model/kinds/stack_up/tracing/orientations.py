# SPDX-License-Identifier: LGPL-2.1-or-later
"""The orientation tolerances of the flat faces at which a path enters and leaves its parts."""

from __future__ import annotations

from collections.abc import Iterator

from tolerancewb.model.assembly.picks import Located
from tolerancewb.model.kinds.stack_up.tracing.graph import Node, Via
from tolerancewb.model.kinds.stack_up.tracing.locations import Callout, callouts, features_of
from tolerancewb.model.kinds.stack_up.tracing.search import Path
from tolerancewb.model.shapes.geometry import Plane
from tolerancewb.model.snapshot import ToleranceModel


def oriented_faces(model: ToleranceModel, path: Path) -> Iterator[tuple[int, Located, Callout]]:
    """Yield each face whose zone counts, after the number of edges that lead to it."""
    nodes = [path[0].start, *(edge.end for edge in path)] if path else []
    for index, node in enumerate(nodes):
        edges = path[max(index - 1, 0) : index + 1]
        if len(edges) == 2 and all(edge.start.body == edge.end.body for edge in edges):
            continue
        is_located = any(
            edge.tie.via is Via.FRAME and edge.tie.source.callout.frame.datums for edge in edges
        )
        found = [] if is_located else list(_tightest(model, node, nodes))
        if found:  # of the faces in one plane, any may be the one that touches
            yield index, *max(found, key=lambda item: item[1].frame.value_mm)


def _tightest(
    model: ToleranceModel, node: Node, nodes: list[Node]
) -> Iterator[tuple[Located, Callout]]:
    for face in (station.located for station in node.members):
        if not isinstance(face.feature, Plane) or face.instance.is_scaled:
            continue
        own = [
            callout
            for callout in callouts(model, face.instance.part)
            if callout.target.surfaces == (face.feature,)
            and callout.datums
            and not _is_within_sizes(callout, face, nodes)
        ]
        if own:
            yield face, min(own, key=lambda callout: callout.frame.value_mm)


def _is_within_sizes(callout: Callout, face: Located, nodes: list[Node]) -> bool:
    """The links from a flat datum hold at every point of the face, so they limit its tilt too."""
    passed = {
        station.located.feature
        for node in nodes
        for station in node.members
        if station.located.instance is face.instance and not station.role
    }
    primary = [feature for target in callout.datums[0] for feature in features_of(target)]
    return any(isinstance(each, Plane) and each in passed for each in primary)
