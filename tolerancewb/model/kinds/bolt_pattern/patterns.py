# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the patterns of pins and bolts, and judge whether they always assemble."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from tolerancewb.engine.decimals import snap
from tolerancewb.engine.errors import MissingLimitError, ToleranceError
from tolerancewb.engine.geometric.fasteners import FastenerJoint, PatternResult
from tolerancewb.engine.messages import NOTHING, Length, Message, listing, sentences
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.status import Finding, Status, severity
from tolerancewb.model.assembly.pairing import Pair, Seat, seats
from tolerancewb.model.kinds.bolt_pattern.alignment import AlignedPair, aligned_pairs
from tolerancewb.model.kinds.bolt_pattern.datums import (
    PositionedFeature,
    datum_assumptions,
    share_location,
)
from tolerancewb.model.kinds.bolt_pattern.declared import DeclaredBolts, read_bolts
from tolerancewb.model.kinds.bolt_pattern.joints import JointReader, position_of
from tolerancewb.model.kinds.fit.declared import fit_of
from tolerancewb.model.kinds.geometric.controls import controls_of
from tolerancewb.model.objects import StoredObject, id_of
from tolerancewb.model.shapes.geometry import Cylinder
from tolerancewb.model.snapshot import ToleranceModel

_APART = Message("Its two holes do not lie one behind the other")
_MIXED = Message(
    "The frames of one part name different datums, which are taken as true to each other"
)


@dataclass(frozen=True)
class PatternCheck:
    """What a check reports. A pattern that was only found, and cannot be decided, is a note."""

    results: tuple[PatternResult, ...] = ()
    notes: tuple[Finding, ...] = ()
    stored: tuple[tuple[StoredObject | None, PatternResult], ...] = ()
    """Each stored bolt pattern, with its worst result."""
    seats: Mapping[PatternResult, list[Seat]] = field(default_factory=dict)
    """The holes and pins of each result."""


@dataclass(frozen=True)
class _JointReading:
    found: AlignedPair
    joint: FastenerJoint | None
    problem: Message = NOTHING
    assumptions: tuple[Message, ...] = ()
    lacks_limit: bool = False
    """Whether a size has only one limit. That breaks a pattern even if it was only found."""


def check_patterns(
    model: ToleranceModel, declared: Sequence[DeclaredBolts] | None = None
) -> PatternCheck:
    """Judge the stated patterns, and those that a position frame is part of."""
    declared = read_bolts(model) if declared is None else declared
    if not declared and not any(
        each.frame and each.frame.characteristic.name == "position" for each in controls_of(model)
    ):
        return PatternCheck()
    everything = seats([instance for instance in model.instances if not instance.is_scaled])
    framed = {_size(seat) for seat in everything if position_of(model, seat)}
    seeds = [
        seat
        for seat in everything
        if _size(seat) in framed or any(each.ends and each.has(seat, 0) for each in declared)
    ]
    found = list(aligned_pairs(seeds, everything))
    taken = {seat for each in found for seat in (each.hole, each.mate)}
    lone = [seat for seat in seeds if seat not in taken]
    between = defaultdict(list)
    for each in found:
        between[frozenset((each.hole.body, each.mate.body))].append(each)
    results, notes, held = [], [], defaultdict[PatternResult, list[Seat]](list)
    stored: dict[DeclaredBolts, list[PatternResult]] = {each: [] for each in declared}
    for joints in between.values():
        for bolts, readings in _groups(model, joints, declared, framed):
            result = _result(readings, bolts, lone)
            held[result] += [s for each in readings for s in (each.found.hole, each.found.mate)]
            if bolts:
                stored[bolts].append(result)
            lacks_limit = any(each.lacks_limit for each in readings)
            if bolts or lacks_limit or result.status is not Status.BROKEN:
                results.append(result)
            else:
                notes.append(Finding(result.name, result.message))
    for bolts, own in stored.items():
        if not own:
            parts = tuple(part.Label for part, _ in bolts.ends)
            name = bolts.obj.Label if bolts.obj else ""
            broken = PatternResult(name, parts, 0, Status.BROKEN, bolts.problem or _APART)
            own.append(replace(broken, owner=id_of(bolts.obj) if bolts.obj else None))
            results += own
    worst = tuple((bolts.obj, max(own, key=severity)) for bolts, own in stored.items())
    return PatternCheck(
        tuple(dict.fromkeys(results)), tuple(dict.fromkeys(notes)), worst, dict(held)
    )


def _size(seat: Seat) -> Hashable:
    return seat.instance.part, seat.feature.side, seat.diameter


def _groups(
    model: ToleranceModel,
    joints: Sequence[AlignedPair],
    declared: Sequence[DeclaredBolts],
    framed: set[Hashable],
) -> Iterator[tuple[DeclaredBolts | None, list[_JointReading]]]:
    """Read the joints between two rigid pieces, by their sizes."""
    bodies = {joints[0].hole.body, joints[0].mate.body}
    pairs = [
        pair
        for pair in (*model.pairs, *model.clearance_pairs)
        if {pair.inner.body, pair.outer.body} == bodies
    ]
    registers = [pair for pair in pairs if _is_register(model, pair)]
    axes = [each.hole.placed for each in joints] + [pair.inner.placed for pair in pairs]
    groups: dict[tuple[DeclaredBolts | None, Hashable], list[_JointReading]] = defaultdict(list)
    for found in joints:
        sizes = frozenset((_size(found.hole), _size(found.mate)))
        covered = [(each, own) for each in declared if (own := each.covering(found))]
        for bolts, own in covered:
            groups[bolts, sizes].append(_read(model, own, bolts, registers))
        if not covered and sizes & framed and _is_constrained(model, found, axes):
            groups[None, sizes].append(_read(model, found, None, registers))
    judged = [each.found for readings in groups.values() for each in readings if each.joint]
    frames = {(s.seat.body, s.frame.datums) for found in judged for s in _positioned(model, found)}
    for (stated, _), readings in groups.items():
        first = readings[0]
        if len(frames) > len(bodies):
            readings[0] = replace(first, assumptions=(*first.assumptions, _MIXED))
        is_spigot = len(readings) == 1 and first.problem and _is_pin(first.found.mate)
        if stated or first.lacks_limit or not is_spigot:
            yield stated, readings


def _is_register(model: ToleranceModel, pair: Pair) -> bool:
    """One whose two sides both have a position is judged as a pin instead."""
    is_judged = position_of(model, pair.inner) and position_of(model, pair.outer)
    is_close = pair.inner.diameter == pair.outer.diameter
    has_fit = fit_of(model, pair.inner.measure, pair.outer.measure)
    return not is_judged and bool(is_close or has_fit)


def _is_constrained(model: ToleranceModel, found: AlignedPair, axes: Sequence[Cylinder]) -> bool:
    """A part that has only one pin or hole just follows it, as a bolt or a washer does."""
    seat = found.hole.placed
    reach = max(seat.diameter, found.mate.diameter) / 2
    if any(_apart(seat, axis) > reach for axis in axes):
        return True
    sides = _positioned(model, found)
    try:
        return len(sides) == 2 and share_location(model, *sides)
    except ToleranceError:
        return False  # the frame's own check names the missing datum


def _apart(a: Cylinder, b: Cylinder) -> float:
    return float((b.centre - a.centre).cross(a.direction).Length)


def _positioned(model: ToleranceModel, found: AlignedPair) -> list[PositionedFeature]:
    sides = found.hole, found.mate
    return [PositionedFeature(seat, frame) for seat in sides if (frame := position_of(model, seat))]


def _read(
    model: ToleranceModel,
    found: AlignedPair,
    bolts: DeclaredBolts | None,
    registers: Sequence[Pair],
) -> _JointReading:
    if bolts and bolts.problem:
        return _JointReading(found, None, bolts.problem)
    reader = JointReader(model)
    try:
        joint = reader.read(found, bolts.stated if bolts else None)
        a, b = _positioned(model, found)
        datums = datum_assumptions(model, a, b, registers)
    except ToleranceError as error:
        lacks_limit = isinstance(error, MissingLimitError)
        return _JointReading(found, None, error.message, lacks_limit=lacks_limit)
    return _JointReading(found, joint, NOTHING, (*reader.assumptions, *datums))


def _result(
    readings: list[_JointReading], bolts: DeclaredBolts | None, lone: Sequence[Seat]
) -> PatternResult:
    """The worst joint speaks for its pattern."""
    count, first = len(readings), readings[0].found
    judged = [each.joint for each in readings if each.joint]
    problems = [each.problem for each in readings if each.problem]
    sides = sorted((first.hole, first.mate), key=lambda seat: (_is_pin(seat), -seat.diameter))
    parts = tuple(seat.instance.part.Label for seat in sides)
    name = Message(
        "{}× ⌀{} ({})", count, Length(snap(sides[0].diameter), bare=True), listing(parts)
    )
    obj = bolts.obj if bolts else None
    result = PatternResult(
        obj.Label if obj else name, parts, count, Status.BROKEN, owner=id_of(obj) if obj else None
    )
    joint = min(judged, key=lambda each: each.margin_mm, default=None)
    if joint is None or (problems and joint.assembles):
        undecided = (
            Message("Whether it assembles is undecided at {} of {} places", len(problems), count)
            if judged
            else Message("Whether it assembles is undecided")
        )
        return replace(result, message=sentences((undecided, problems[0])))
    assumptions = [text for each in readings for text in each.assumptions]
    for side in sides:
        if spare := sum(s.instance is side.instance and _size(s) == _size(side) for s in lone):
            assumptions.append(
                Message("{} more like {} meet nothing: taken as unused", spare, side.measure)
            )
    return replace(
        result,
        status=Status.PASS if joint.assembles else Status.FAIL,
        message=joint.failure,
        summary=Message(
            "{}× {}: least clearance {}", count, joint.summary, Length(joint.margin_mm)
        ),
        kind=joint.kind,
        margin_mm=joint.margin_mm,
        working=joint.working,
        assumptions=tuple(dict.fromkeys(assumptions)),
    )


def _is_pin(seat: Seat) -> bool:
    return seat.feature.side is Side.SHAFT
