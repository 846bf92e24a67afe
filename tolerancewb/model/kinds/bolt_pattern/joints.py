# SPDX-License-Identifier: LGPL-2.1-or-later
"""From holes and pins on one axis to a joint that the engine can judge."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal

from tolerancewb.engine.convention import plain
from tolerancewb.engine.decimals import snap
from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.general.lookup import length_limits
from tolerancewb.engine.geometric.fasteners import (
    FIXED,
    FLOATING,
    PIN,
    Fastener,
    FastenerJoint,
    JointMember,
)
from tolerancewb.engine.geometric.frames import GeometricTolerance
from tolerancewb.engine.messages import Length, Message
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.model.assembly.pairing import Seat
from tolerancewb.model.kinds.bolt_pattern.alignment import AlignedPair
from tolerancewb.model.kinds.geometric.controls import controls_of
from tolerancewb.model.kinds.part.general import general_of
from tolerancewb.model.kinds.size.declared import size_of
from tolerancewb.model.shapes.geometry import SAME_SIZE_MM, axis_offset
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.shapes.threads import thread_sizes
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.store import Kind

_TAP_DRILL_SHARE = 0.95  # no pin is pressed into a hole this much narrower
_ALLOWANCE_MM = Decimal("0.1")  # a pin may be modelled at a nominal size above its upper limit


@dataclass(frozen=True)
class StatedFastener:
    """What the user says of two holes. A fixed fastener is held by the pair's mate."""

    fastener: Fastener
    is_fixed: bool


def position_of(model: ToleranceModel, seat: Seat) -> GeometricTolerance | None:
    """Return the frame that locates a hole or a pin: of several, that with the most datums."""
    controls = controls_of(model).on(Target.of(seat.instance.part, seat.feature), Kind.FRAME)
    frames = [
        each.frame
        for each in controls
        if each.frame and each.frame.characteristic.name == "position"
        if not each.frame.per_length_mm
    ]
    return max(frames, key=lambda f: (f.is_diameter, len(f.datums), f.value_mm), default=None)


class JointReader:
    """Reads one joint, or says what it lacks. What it had to assume is kept."""

    def __init__(self, model: ToleranceModel) -> None:
        self._model = model
        self.assumptions: list[Message] = []

    def read(self, found: AlignedPair, stated: StatedFastener | None) -> FastenerJoint:
        """Return the joint."""
        hole, mate = found.hole, found.mate
        offset = snap(round(axis_offset(hole.placed, mate.placed), 4))
        if mate.feature.side is Side.SHAFT:
            if hole.feature.threaded:
                raise ModelError(Message("{} lies in a thread of {}", _name(mate), _name(hole)))
            return FastenerJoint(PIN, self._member(hole), self._member(mate), None, offset)
        holders = [seat for seat in (hole, mate) if self._holds(seat, found, stated)]
        if len(holders) == 2:
            raise ModelError(
                Message("The fastener is tight in both parts, so they must be drilled together")
            )
        if holders == [hole]:
            hole, mate = mate, hole
        first = self._member(hole)
        self._frame(mate)
        fastener = self._fastener(found, stated)
        if not holders:
            return FastenerJoint(FLOATING, first, self._member(mate), fastener, offset)
        is_sized = not fastener.is_threaded and bool(self._frame(mate).modifier)
        return FastenerJoint(FIXED, first, self._member(mate, is_sized), fastener, offset)

    def _holds(self, hole: Seat, found: AlignedPair, stated: StatedFastener | None) -> bool:
        if hole.feature.threaded:
            return True
        if stated:
            return stated.is_fixed and hole is found.mate
        if found.shaft is None or hole.diameter > found.shaft.diameter + SAME_SIZE_MM:
            return False
        inner, outer = self._declared(hole), self._declared(found.shaft)
        if inner and outer:
            return inner.minimum_mm < outer.maximum_mm
        if inner and inner.lower_mm > 0 and hole.diameter >= found.shaft.diameter:
            return False
        self.assumptions.append(
            Message("{} is taken as fixed in {}", _name(found.shaft), _name(hole))
        )
        return True

    def _fastener(self, found: AlignedPair, stated: StatedFastener | None) -> Fastener:
        tapped = [seat for seat in (found.hole, found.mate) if seat.feature.threaded]
        thread, shaft = _thread(tapped[0]) if tapped else None, found.shaft
        if stated:
            wanted = stated.fastener
            if thread and thread.largest_mm != wanted.largest_mm:
                raise ModelError(
                    Message(
                        "It says {}, but {} is tapped {}",
                        wanted.name,
                        _name(tapped[0]),
                        thread.name,
                    )
                )
            if shaft and snap(shaft.diameter) > wanted.largest_mm + _ALLOWANCE_MM:
                raise ModelError(
                    Message("It says {}, but {} is modelled thicker", wanted.name, _name(shaft))
                )
            return wanted
        if thread and not (shaft and snap(shaft.diameter) > thread.largest_mm):
            return thread
        if shaft is None:
            raise ModelError(
                Message("The fastener is not known. Model it, or state it as a bolt pattern")
            )
        if limits := self._declared(shaft):
            return Fastener(f"⌀{limits}", limits.maximum_mm)
        size = snap(shaft.diameter)
        self.assumptions.append(
            Message("The fastener is taken as at most ⌀{}, as modelled", Length(size, bare=True))
        )
        narrowest = min(found.hole.diameter, found.mate.diameter)
        is_screw = bool(tapped) or narrowest < _TAP_DRILL_SHARE * shaft.diameter
        return Fastener(f"⌀{plain(size)}", size, is_screw)

    def _member(self, seat: Seat, is_sized: bool = True) -> JointMember:
        frame = self._frame(seat)
        limits = self._limits(seat) if is_sized else None
        return JointMember(_name(seat), limits, frame.value_mm, frame.modifier)

    def _frame(self, seat: Seat) -> GeometricTolerance:
        frame = position_of(self._model, seat)
        if frame is None:
            raise ModelError(Message("There is no position tolerance on {}", seat.measure))
        if not frame.is_diameter:
            raise ModelError(
                Message("The position of {} has no ⌀, so it limits one direction", seat.measure)
            )
        return frame

    def _limits(self, seat: Seat) -> Limits:
        if limits := self._declared(seat):
            return limits
        general = general_of(self._model, seat.instance)
        limits = length_limits(seat.measure.value_mm, general)
        self.assumptions.append(
            Message(
                "The {} of {} is taken as ⌀{}, by {}",
                seat.feature.kind,
                _name(seat),
                limits,
                general,
            )
        )
        return limits

    def _declared(self, seat: Seat) -> Limits | None:
        size = size_of(self._model, seat.measure)
        return size.both_limits() if size else None


def _thread(seat: Seat) -> Fastener | None:
    try:
        found = {Fastener.read(name) for name in thread_sizes(seat.instance.part, seat.feature)}
    except ToleranceError:
        return None
    only = found.pop() if len(found) == 1 else None
    return only if only and only.is_threaded else None


def _name(seat: Seat) -> str:
    return seat.instance.part.Label
