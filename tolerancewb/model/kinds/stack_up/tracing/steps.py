# SPDX-License-Identifier: LGPL-2.1-or-later
"""Turn the edges of a path into links with limits."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import cast

from tolerancewb.engine.chains.chain import link_at
from tolerancewb.engine.chains.distributions import Distribution
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.decimals import snap
from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.general.grades import General
from tolerancewb.engine.messages import Length, Message
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.fit import Fit
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.model.assembly.pairing import Pair
from tolerancewb.model.assembly.picks import Located
from tolerancewb.model.handlers import implied_limits
from tolerancewb.model.kinds.part.general import general_of
from tolerancewb.model.kinds.part.thermal import fit_when, thermal_of
from tolerancewb.model.kinds.size.declared import DeclaredSize, read_distribution, size_of
from tolerancewb.model.kinds.stack_up.tracing.graph import ConnectionKind, Edge, Node
from tolerancewb.model.kinds.stack_up.tracing.limits import Allowances, fit_of, size_limits
from tolerancewb.model.kinds.stack_up.tracing.locations import (
    LocatingTolerance,
    features_of,
    locating_tolerances,
)
from tolerancewb.model.kinds.stack_up.tracing.search import Path
from tolerancewb.model.objects import StoredObject
from tolerancewb.model.shapes.geometry import SAME_AXIS_MM, SAME_SIZE_MM, Cylinder, Plane
from tolerancewb.model.shapes.measures import measure, side_of
from tolerancewb.model.snapshot import ToleranceModel

_ZERO = Decimal(0)


@dataclass(frozen=True)
class RouteStep:
    """A link, and the two features of the model that it runs between."""

    link: Link
    via: ConnectionKind
    start: Located
    end: Located
    pair: Pair | None = None
    """The hole and the shaft, if the link is their float."""
    is_allowance: bool = False
    """True for a bonus or a datum shift. Its ends are those of the size that earns it."""


def link_when(model: ToleranceModel, step: RouteStep, temperature: Decimal) -> Link:
    """Return a link as it is at an operating temperature. Joints and closed gaps do not grow."""
    if step.pair is not None:
        hole, shaft = step.pair.inner.instance, step.pair.outer.instance
        warm = fit_when(model, hole, shaft, fit_of(model, step.pair), temperature)
        return replace(step.link, size=_play(warm))
    if (
        step.via in (ConnectionKind.JOINT, ConnectionKind.CLOSED_GAP)
        or not step.link.size.nominal_mm
    ):
        return step.link
    expansion, rise = thermal_of(model, step.start.instance)
    return link_at(replace(step.link, expansion=expansion, temperature_rise=rise), temperature)


def generals_of(model: ToleranceModel, step: RouteStep) -> list[General]:
    """Return the general tolerances that an assumed link rests on: a float may have two."""
    seats = (step.pair.inner, step.pair.outer) if step.pair else ()
    undeclared = [seat.instance for seat in seats if size_of(model, seat.measure) is None]
    found = (general_of(model, instance) for instance in undeclared or [step.start.instance])
    return list(dict.fromkeys(found))


def steps_of(model: ToleranceModel, path: Path) -> tuple[RouteStep, ...]:
    """Return a path's links, each with a name of its own. A contact is no link."""
    found: dict[object, RouteStep] = {}
    for step in _all_steps(model, path):
        # Both halves of one size are one link, not two that vary on their own.
        is_size = step.via in (ConnectionKind.DISTANCE, ConnectionKind.RADIUS)
        size = _size_of(step) if is_size else len(found)
        if size in found:
            total = step.link.sensitivity + found[size].link.sensitivity
            step = replace(step, link=replace(step.link, sensitivity=total))
        found[size] = step
    # Design must not widen a size while the bonus that it earns stays as it is.
    for size in [_size_of(step) for step in found.values() if step.is_allowance]:
        if size in found:
            found[size] = replace(found[size], link=replace(found[size].link, fixed=True))
    counts = Counter(step.link.name for step in found.values())
    seen: Counter[str] = Counter()
    steps = []
    for step in found.values():
        name = step.link.name
        seen[name] += 1
        distinct = Message("{} ({})", name, seen[name]) if counts[name] > 1 else name
        steps.append(replace(step, link=replace(step.link, name=distinct)))
    return tuple(steps)


def _size_of(step: RouteStep) -> object:
    return frozenset((end.instance, end.feature) for end in (step.start, step.end))


def _all_steps(model: ToleranceModel, path: Path) -> Iterator[RouteStep]:
    allowances = Allowances(model, path)
    faces = {
        index: RouteStep(
            _zone(face, geometric, _ZERO, Decimal(1)), ConnectionKind.FRAME, face, face
        )
        for index, face, geometric in oriented_faces(model, path)
    }
    for index, edge in enumerate(path):
        if index in faces:
            yield faces[index]
        via, (start, end) = edge.connection.via, _ends(edge)
        if via is ConnectionKind.HALF_WIDTH:
            yield _half_width(model, edge)
        elif via is ConnectionKind.FRAME:
            location = edge.connection.location
            link = _zone(start, location.geometric, _length(edge), _sign(edge))
            datum = features_of((*location.origins, location.geometric.target)[0])[0]
            yield RouteStep(link, via, Located(start.instance, datum), end)
        elif via in _LINKS:
            pair = edge.connection.pair if via is ConnectionKind.FIT else None
            yield RouteStep(_LINKS[via](model, edge), via, start, end, pair)
        for each in (
            allowances.of(edge) if via in (ConnectionKind.FRAME, ConnectionKind.DATUM) else ()
        ):
            ends = [Located(start.instance, feature) for feature in each.size.features]
            yield RouteStep(each.link, ConnectionKind.FRAME, ends[0], ends[-1], is_allowance=True)
    if len(path) in faces:
        yield faces[len(path)]


def _zone(on: Located, geometric: LocatingTolerance, length: Decimal, sign: Decimal) -> Link:
    name = Message(
        "{} {} {}",
        on.instance.body_label,
        geometric.target.description,
        geometric.frame.characteristic,
    )
    half = geometric.frame.value_mm / 2
    return Link(name, Limits(length, half, _ZERO - half), sign, fixed=True)


def _half_width(model: ToleranceModel, edge: Edge) -> RouteStep:
    width, instance = edge.connection.width.measure, edge.endpoints[0].located.instance
    assert width is not None
    a, b = (Located(instance, wall) for wall in width.features)
    name = Message("{} {}", _name(edge), edge.connection.width.description)
    link = _size_link(model, name, size_of(model, width), (a, b), width.value_mm, _sign(edge) / 2)
    return RouteStep(link, ConnectionKind.DISTANCE, a, b)


def _distance(model: ToleranceModel, edge: Edge) -> Link:
    name, length = _name(edge), _length(edge)
    if edge.connection.size is None and length <= SAME_AXIS_MM:  # no dimension lies on one level
        return Link(name, Limits(length, _ZERO, _ZERO), _sign(edge), assumed=True, fixed=True)
    return _size_link(model, name, edge.connection.size, _ends(edge), length, _sign(edge))


def _radius(model: ToleranceModel, edge: Edge) -> Link:
    placed = edge.endpoints[0].located.placed
    assert isinstance(placed, Cylinder)
    diameter = snap(placed.diameter)
    name = Message("{} ⌀{}", _name(edge), Length(diameter, bare=True))
    return _size_link(model, name, edge.connection.size, _ends(edge), diameter, _sign(edge) / 2)


def _float(model: ToleranceModel, edge: Edge) -> Link:
    pair = edge.connection.pair
    hole, shaft = (seat.instance.body_label for seat in (pair.inner, pair.outer))
    size = _play(fit_of(model, pair))
    return Link(
        Message("Float of {} in {}", shaft, hole), size, assumed=edge.connection.assumed, fixed=True
    )


def _play(fit: Fit) -> Limits:
    """Two axes can be apart by half the largest clearance, either way."""
    half = max(fit.max_clearance_mm, _ZERO) / 2
    return Limits(_ZERO, half, -half)


def _joint(_: ToleranceModel, edge: Edge) -> Link:
    name = Message("Joint {}", edge.connection.obj.Label)
    return Link(name, Limits(_length(edge), _ZERO, _ZERO), _sign(edge), assumed=True, fixed=True)


def _closed_gap(_: ToleranceModel, edge: Edge) -> Link:
    contact = cast(StoredObject, edge.connection.obj)
    try:
        size = parse_size(contact.Designation).limits(_length(edge))
    except ToleranceError as error:
        raise ModelError(Message("{}: {}", contact.Label, error.message)) from None
    return Link(contact.Label, size, _sign(edge), fixed=True)


def _size_link(
    model: ToleranceModel,
    name: str,
    size: DeclaredSize | None,
    ends: Sequence[Located],
    nominal: Decimal,
    sensitivity: Decimal,
) -> Link:
    a, b = ends
    features = list(dict.fromkeys((a.feature, b.feature)))
    faces = sorted(feature.faces[0] for feature in features)
    is_diameter = a.instance is b.instance and len(features) == 1
    is_open = is_diameter and size is None and not a.instance.is_scaled
    implied = implied_limits(model, measure(a.instance.part, features)) if is_open else None
    return Link(
        name,
        implied or size_limits(model, size, a.instance, name, nominal),
        sensitivity,
        assumed=size is None and implied is None,
        key=size.key if size else f"{a.instance.part.FullName}{faces}",
        distribution=read_distribution(size.obj) if size else Distribution(),
        # A bought part, a scaled copy and a toleranced radius take no other diameter.
        fixed=a.instance.is_bought or a.instance.is_scaled or implied is not None,
        side=side_of(features) if a.instance is b.instance else None,
    )


def _ends(edge: Edge) -> list[Located]:
    return [endpoint.located for endpoint in edge.endpoints]


def _name(edge: Edge) -> str:
    return edge.endpoints[0].located.instance.body_label


def _length(edge: Edge) -> Decimal:
    return snap(abs(edge.end.level - edge.start.level))


def _sign(edge: Edge) -> Decimal:
    return Decimal(-1 if edge.end.level - edge.start.level < -SAME_SIZE_MM / 10 else 1)


_LINKS = {
    ConnectionKind.DISTANCE: _distance,
    ConnectionKind.RADIUS: _radius,
    ConnectionKind.FIT: _float,
    ConnectionKind.JOINT: _joint,
    ConnectionKind.CLOSED_GAP: _closed_gap,
}


def oriented_faces(
    model: ToleranceModel, path: Path
) -> Iterator[tuple[int, Located, LocatingTolerance]]:
    """Yield each face whose zone counts, after the number of edges that lead to it."""
    nodes = [path[0].start, *(edge.end for edge in path)] if path else []
    for index, node in enumerate(nodes):
        edges = path[max(index - 1, 0) : index + 1]
        if len(edges) == 2 and all(edge.start.body == edge.end.body for edge in edges):
            continue
        is_located = any(
            edge.connection.via is ConnectionKind.FRAME
            and edge.connection.location.geometric.frame.datums
            for edge in edges
        )
        found = [] if is_located else list(_tightest(model, node, nodes))
        if found:  # of the faces in one plane, any may be the one that touches
            yield index, *max(found, key=lambda item: item[1].frame.value_mm)


def _tightest(
    model: ToleranceModel, node: Node, nodes: list[Node]
) -> Iterator[tuple[Located, LocatingTolerance]]:
    for face in (endpoint.located for endpoint in node.members):
        if not isinstance(face.feature, Plane) or face.instance.is_scaled:
            continue
        own = [
            geometric
            for geometric in locating_tolerances(model, face.instance.part)
            if geometric.target.surfaces == (face.feature,)
            and geometric.datums
            and not _is_within_sizes(geometric, face, nodes)
        ]
        if own:
            yield face, min(own, key=lambda geometric: geometric.frame.value_mm)


def _is_within_sizes(geometric: LocatingTolerance, face: Located, nodes: list[Node]) -> bool:
    """The links from a flat datum hold at every point of the face, so they limit its tilt too."""
    passed = {
        endpoint.located.feature
        for node in nodes
        for endpoint in node.members
        if endpoint.located.instance is face.instance and not endpoint.role
    }
    primary = [feature for target in geometric.datums[0] for feature in features_of(target)]
    return any(isinstance(each, Plane) and each in passed for each in primary)
