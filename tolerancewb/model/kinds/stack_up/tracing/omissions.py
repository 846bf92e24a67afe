# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a route leaves out that may matter: frames that cannot count, and tilt."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from FreeCAD import Vector

from tolerancewb.engine.decimals import exact
from tolerancewb.engine.geometric.characteristics import Family
from tolerancewb.engine.messages import Length, Message
from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.kinds.geometric.controls import Control, controls_of
from tolerancewb.model.kinds.stack_up.tracing.gaps import Gap
from tolerancewb.model.kinds.stack_up.tracing.graph import ConnectionKind, Edge, Node, own_direction
from tolerancewb.model.kinds.stack_up.tracing.locations import (
    fault_of,
    features_of,
    is_form,
    locations,
)
from tolerancewb.model.kinds.stack_up.tracing.search import Path
from tolerancewb.model.shapes.geometry import SAME_SIZE_MM, Feature, Plane, across, turned
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.store import Kind

_TILT_MM = 0.01


def omissions(model: ToleranceModel, gap: Gap, path: Path) -> list[Message]:
    """Return a route's warnings."""
    passed: dict[Instance, set[Feature]] = {}
    for endpoint in (gap.start, gap.end, *(s for edge in path for s in edge.endpoints)):
        if not endpoint.role:
            passed.setdefault(endpoint.located.instance, set()).add(endpoint.located.feature)
    found = [
        text
        for instance, features in passed.items()
        if controls_of(model).of_part(instance.part)
        for text in _frames(model, instance, features, gap.direction)
    ]
    found += [text for edge in path for text in (*_exact(model, edge), *_turning(edge))]
    return list(dict.fromkeys([*found, *_tilt(gap, path)]))


def exact_between(model: ToleranceModel, instance: Instance, *features: Feature) -> Control | None:
    """Return the exact dimension between two features."""
    basic = controls_of(model).of_part(instance.part, Kind.EXACT)
    return next((e for e in basic if e.target and {*e.target.surfaces} == {*features}), None)


def _frames(
    model: ToleranceModel, instance: Instance, passed: set[Feature], direction: Vector
) -> Iterator[Message]:
    if instance.is_scaled:
        yield Message("Leaves out the frames of {}, which is scaled", instance.label)
        return
    found = locations(model, instance.part, own_direction(instance, direction))
    locating = {each.geometric.control for each in found}
    located = {each.geometric.target for each in found if each.is_fixed}
    for control in controls_of(model).of_part(instance.part, Kind.FRAME):
        target, frame, label = control.target, control.frame, control.obj.Label
        if (target and passed.isdisjoint(features_of(target))) or (frame and is_form(frame)):
            continue
        if fault := fault_of(model, control):
            yield Message("Leaves out {}: {}", label, fault)
        elif target and frame and control not in locating and target not in located:
            family = frame.characteristic.family
            if target.measure and family is Family.ORIENTATION:
                yield Message(
                    "Leaves out {}: a stack-up does not tilt an axis or a median plane", label
                )
            elif target.measure or family is Family.LOCATION:
                yield Message(
                    "{} does not locate its feature in the direction of this stack-up", label
                )


def _exact(model: ToleranceModel, edge: Edge) -> Iterator[Message]:
    if edge.connection.via is ConnectionKind.DISTANCE and edge.connection.assumed:
        a, b = (endpoint.located for endpoint in edge.endpoints)
        if basic := exact_between(model, a.instance, a.feature, b.feature):
            yield (
                Message(
                    "No frame gives {} a tolerance. The general tolerance stands in for "
                    "one here, but does not bind the shop",
                    basic.obj.Label,
                )
            )


def _turning(edge: Edge) -> Iterator[Message]:
    location = edge.connection.location
    if edge.connection.via is ConnectionKind.DATUM:
        for index, datum in enumerate(location.geometric.frame.datums):
            if datum.modifier and index != location.origin:
                part = location.geometric.target.part.Label
                yield Message("Leaves out how far datum {} of {} lets the zones turn", datum, part)


def _tilt(gap: Gap, path: Path) -> Iterator[Message]:
    """Name the contact with the longest lever, if that is longer than the contact is wide."""
    levers = []
    for edge in path:
        if edge.connection.via not in (ConnectionKind.CONTACT, ConnectionKind.CLOSED_GAP):
            continue
        sides = [_corners(node) for node in (edge.start, edge.end)]
        if all(sides):
            ends = [_points(end.located.placed) for end in (gap.start, gap.end)]
            offset = across(_shared_middle(ends, gap) - _shared_middle(sides, gap), gap.direction)
            if offset.Length > SAME_SIZE_MM:
                low, high = _shared_span(sides, offset / offset.Length)
                width = max(high - low, SAME_SIZE_MM)
                levers.append((offset.Length / width, offset.Length, width, edge))
    ratio, lever, width, worst = max(levers, key=lambda item: item[0], default=(0, 0, 0, None))
    if worst and ratio > 1:
        a, b = (endpoint.located.instance.body_label for endpoint in worst.endpoints)
        yield (
            Message(
                "Tilt may matter: the gap lies {} to the side of the contact of {} and {}, "
                "which is {} wide. A tilt of {} across that contact moves the gap by {}, "
                "which the stack-up leaves out",
                Length(exact(round(lever, 1))),
                a,
                b,
                Length(exact(round(width, 1))),
                Length(exact(_TILT_MM)),
                Length(exact(round(_TILT_MM * ratio, 3))),
            )
        )


def _corners(node: Node) -> list[Vector]:
    faces = (endpoint.located.placed for endpoint in node.members)
    return [point for face in faces if isinstance(face, Plane) for point in _points(face)]


def _points(placed: Feature) -> list[Vector]:
    if not isinstance(placed, Plane):
        return list(placed.ends)
    corners = [placed.outline.box.getPoint(index) for index in range(8)]
    return [placed.matrix.multVec(each) for each in corners] if placed.matrix else corners


def _shared_middle(sides: Sequence[Sequence[Vector]], gap: Gap) -> Vector:
    """Return the middle of where two outlines cover each other, or of the space between them."""
    matrix = gap.start.located.instance.matrix
    units = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)
    axes = [turned(unit, matrix).normalize() for unit in units]
    return sum((axis * (sum(_shared_span(sides, axis)) / 2) for axis in axes), Vector())


def _shared_span(sides: Sequence[Sequence[Vector]], axis: Vector) -> tuple[float, float]:
    levels = [[point.dot(axis) for point in side] for side in sides]
    return max(map(min, levels)), min(map(max, levels))
