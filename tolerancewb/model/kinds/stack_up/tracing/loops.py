# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find parts whose declared distances and frames form a closed loop."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator

from FreeCAD import Vector

from tolerancewb.engine.messages import Message, listing
from tolerancewb.engine.status import Finding
from tolerancewb.model.kinds.size.declared import all_sizes, sizes_on
from tolerancewb.model.kinds.stack_up.tracing.graph import continues
from tolerancewb.model.kinds.stack_up.tracing.locations import features_of, locations
from tolerancewb.model.objects import ShapeObject, finding
from tolerancewb.model.shapes.geometry import SAME_SIZE_MM, Feature, parallel, position, separation
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel

_Place = tuple[Feature, Vector]


def over_dimensioned(model: ToleranceModel) -> Iterator[Finding]:
    """Name each loop: one of its distances follows from the others."""
    for part in dict.fromkeys(size.measure.part for size in all_sizes(model) if size.measure):
        places: list[_Place] = []
        tree: dict[int, list[tuple[int, str]]] = defaultdict(list)
        directions: list[Vector] = []
        for size in sizes_on(model, part):
            features = size.measure.features if size.measure else ()
            between = separation(*features) if len(features) == 2 else None
            if between is None:
                continue
            direction = between.normalize()
            if not any(parallel(direction, other) for other in directions):
                directions.append(direction)
                for label, ends in _located(model, part, direction):
                    _join(tree, label, *(_index(places, end, direction) for end in ends))
            loop = _join(tree, size.obj.Label, *(_index(places, f, direction) for f in features))
            if loop is not None:
                labels = listing(dict.fromkeys(loop))
                yield finding(
                    part,
                    Message("Is over-dimensioned: {} follows from {}", size.obj.Label, labels),
                )


def _located(
    model: ToleranceModel, part: ShapeObject, direction: Vector
) -> Iterator[tuple[str, list[Feature]]]:
    """Yield each frame's label, with its plane or axis and the one that it is located from."""
    firsts: dict[Hashable, Target] = {}
    for location in locations(model, part, direction):
        geometric = location.geometric
        origin = (*location.origins, firsts.setdefault(geometric.pattern, geometric.target))[0]
        ends = [*features_of(origin), *features_of(geometric.target)]
        if len(ends) == 2:
            yield geometric.control.obj.Label, ends


def _join(tree: dict[int, list[tuple[int, str]]], label: str, a: int, b: int) -> list[str] | None:
    """Join two places, or return the labels of what joins them already."""
    loop = _way(tree, a, b)
    if loop is None:
        tree[a].append((b, label))
        tree[b].append((a, label))
    return loop


def _index(places: list[_Place], feature: Feature, direction: Vector) -> int:
    for index, (other, other_direction) in enumerate(places):
        rise = (position(other) - position(feature)).dot(direction)
        on_one_level = parallel(direction, other_direction) and abs(rise) <= SAME_SIZE_MM
        if on_one_level and continues(other, feature):
            return index
    places.append((feature, direction))
    return len(places) - 1


def _way(tree: dict[int, list[tuple[int, str]]], start: int, end: int) -> list[str] | None:
    ways: dict[int, list[str]] = {start: []}
    waiting = [start]
    while waiting:
        here = waiting.pop()
        for there, label in tree[here]:
            if there not in ways:
                ways[there] = [*ways[here], label]
                waiting.append(there)
    return ways.get(end)
