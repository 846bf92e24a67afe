# SPDX-License-Identifier: LGPL-2.1-or-later
"""The handbook's fixed and floating fastener formulas."""

from __future__ import annotations

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from tolerancewb.engine.decimals import Numeric
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.geometric.conformance import read_zone
from tolerancewb.engine.geometric.fasteners import (
    FIXED,
    FLOATING,
    Fastener,
    FastenerJoint,
    JointMember,
)
from tolerancewb.engine.geometric.frames import Modifier
from tolerancewb.engine.messages import Length, Message, verbatim
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.designation import read_limits
from tolerancewb.engine.sizes.limits import as_float, side_of
from tolerancewb.engine.sizes.single_limit import StatedLimits
from tolerancewb.engine.working import Working, WorkingLine, length_text


@dataclass(frozen=True)
class FastenerResult:
    """The position tolerance that assembles, and the verdict on one that was given."""

    joint: FastenerJoint
    is_judged: bool
    working: Working

    @property
    def position_mm(self) -> Decimal | None:
        """For each of the two parts, from the series; ``None`` if the hole is too small."""
        return self.joint.position_mm

    @property
    def assembles(self) -> bool:
        """Whether the given tolerances always do, or else whether any does."""
        return self.joint.assembles

    @property
    def summary(self) -> Message:
        """The answer in one line."""
        joint = self.joint
        zone = Message("⌀{}", Length(joint.hole.value_mm, bare=True))
        where = (
            Message("both parts")
            if joint.mate.modifier
            else Message("the clearance holes, {} on the mate", zone)
        )
        chosen = Message("position {} Ⓜ on {}", zone, where)
        answer = Message("always assembles") if self.is_judged else chosen
        return Message("{}: {}", joint.summary, joint.failure or answer)

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        joint, position_mm = self.joint, self.position_mm
        return {
            "kind": joint.kind,
            "calculated": as_float(joint.calculated_mm),
            "position": None if position_mm is None else as_float(position_mm),
            "boundaries": list(map(as_float, joint.boundaries_mm)),
            "margin": as_float(joint.margin_mm),
            "assembles": self.assembles,
            "message": joint.failure,
            **self.working.to_dict(),
        }


def fastener_position(
    fastener: Numeric,
    hole: str | StatedLimits,
    *,
    fixed: bool = False,
    position: Numeric | None = None,
    mate_position: Numeric | None = None,
) -> FastenerResult:
    """Return the position tolerance at which a fastener always passes its clearance hole.

    It uses the fixed and the floating fastener formulas, with the boundaries of ISO 2692.

    Args:
        fastener: A thread such as ``M6``, a pin such as ``6m6``, or a largest diameter in mm.
        hole: The limits of the clearance hole in mm, such as ``6.6 H13``.
        fixed: Whether the fastener is screwed or pressed into the mating part. Otherwise that part
            has the same hole.
        position: A position tolerance to judge, in mm, such as ``0.3 M``.
        mate_position: That of the mating part in mm, where it differs.

    Returns:
        ``position_mm`` for each of the two parts, and whether the joint always ``assembles``.

    >>> float(fastener_position("M6", "6.6 H13", fixed=True).position_mm)  # (6.6 − 6) / 2
    0.3
    """
    bolt = Fastener.read(fastener)
    limits = read_limits(hole)
    side_of(limits, Side.HOLE)
    if position is None and mate_position is not None:
        raise ToleranceError(Message("The mate's position is judged with the hole's: give both"))
    own = (Decimal(0), Modifier.MAXIMUM) if position is None else read_zone(position, None)
    is_pressed = fixed and not bolt.is_threaded
    same = own[0], None if is_pressed else own[1]
    other = same if mate_position is None else read_zone(mate_position, None)
    if is_pressed and other[1]:
        raise ToleranceError(
            Message(
                "A pressed pin follows its hole, so {} there counts against it. Give the "
                "mate's position with its size tolerance added, and no modifier",
                other[1].symbol,
            )
        )
    joint = FastenerJoint(
        FIXED if fixed else FLOATING,
        JointMember(Message("Part 1"), limits, *own),
        JointMember(Message("Part 2"), None if fixed else limits, *other),
        bolt,
    )
    chosen = joint.position_mm
    if position is None and chosen:
        hole_, mate = (replace(each, value_mm=chosen) for each in (joint.hole, joint.mate))
        joint = replace(joint, hole=hole_, mate=mate)
    free = "MMS − T − F" if own[1] is Modifier.LEAST else "MMS − F"
    steps = [
        WorkingLine(
            Message("Widest position"),
            length_text(joint.calculated_mm),
            verbatim(f"({free})/2" if fixed else free),
        )
    ]
    steps += (
        [
            WorkingLine(
                Message("From the series"), length_text(chosen), Message("rounded down, GB/T 1184")
            )
        ]
        if chosen
        else []
    )
    working = replace(joint.working, steps=(*joint.working.steps, *steps))
    return FastenerResult(joint, position is not None, working)
