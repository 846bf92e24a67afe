# SPDX-License-Identifier: LGPL-2.1-or-later
"""Whether a pin or a bolt always passes its holes, and the position tolerance that lets it."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any, ClassVar

from tolerancewb.engine.convention import MM_PER_INCH, plain
from tolerancewb.engine.decimals import Numeric
from tolerancewb.engine.errors import DesignationError, ToleranceError
from tolerancewb.engine.geometric.conformance import STANDARD, mating_size
from tolerancewb.engine.geometric.frames import MAX_TEXT, Modifier
from tolerancewb.engine.geometric.grades import position_tolerance
from tolerancewb.engine.messages import NOTHING, Length, Message, joined, listing, verbatim
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.limits import Limits, side_of
from tolerancewb.engine.status import PATTERNS, ObjectId, Status, Topic
from tolerancewb.engine.working import Working, WorkingLine, length_text

PIN, FIXED, FLOATING = "pin", "fixed", "floating"
_KIND_WORDS = {PIN: Message("pin"), FIXED: Message("fixed"), FLOATING: Message("floating")}
_NUMBER = r"[0-9]{1,4}(?:\.[0-9]{1,4})?"
_METRIC = re.compile(rf"[MМ] ?({_NUMBER})(?: ?[X×Х*] ?{_NUMBER})*(?: ?- ?[3-8][EFGH])?")
_UNIFIED = re.compile(
    r"(?:#(?P<number>[0-9]{1,2})|(?:(?P<whole>[0-9]) )?(?P<over>[0-9]{1,2})/(?P<under>2|4|8|16))"
    r"\"?(?: ?- ?[0-9]{1,2})?(?: ?UN(?:C|F|EF)?)?"
)
_TILT = Message("The fixed fastener is taken as square to the joint: its tilt is left out")


@dataclass(frozen=True)
class Fastener:
    """A bolt, a screw or a loose pin."""

    name: str
    largest_mm: Decimal
    is_threaded: bool = False

    @classmethod
    def read(cls, text: Numeric) -> Fastener:
        """Read a thread (``M6``, ``1/4-20``, ``#10``), a pin (``6m6``) or a largest diameter."""
        name = " ".join(str(text)[: MAX_TEXT + 1].split())
        word = unicodedata.normalize("NFKC", name).upper().replace(",", ".")
        if metric := _METRIC.fullmatch(word):
            found = cls(f"M{plain(Decimal(metric[1]))}", Decimal(metric[1]), True)
        elif unified := _UNIFIED.fullmatch(word):
            found = cls(word, _inches(unified) * MM_PER_INCH, True)
        elif bare := re.fullmatch(rf"[⌀Ø]? ?({_NUMBER})(?: ?MM)?", word):
            found = cls(f"⌀{plain(Decimal(bare[1]))}", Decimal(bare[1]))
        else:
            try:
                limits = parse_size(name).limits()
                side_of(limits, Side.SHAFT)
            except ToleranceError as error:
                raise DesignationError(
                    Message(
                        "“{}” is not a fastener such as M6, 1/4-20, 6m6 or 6. {}",
                        name[:40],
                        error.message,
                    )
                ) from None
            found = cls(f"⌀{limits}", limits.maximum_mm)
        if found.largest_mm <= 0:
            raise DesignationError(
                Message("A fastener is thicker than {}, unlike “{}”", Length.of(0), name)
            )
        return found


@dataclass(frozen=True)
class JointMember:
    """A hole or a pin with its position tolerance. A tapped hole has no limits."""

    name: str
    limits: Limits | None
    value_mm: Decimal
    modifier: Modifier | None = None

    def __str__(self) -> Message:
        size = f"⌀{self.limits}" if self.limits else Message("holds the fastener")
        modifier = f" {self.modifier.symbol}" if self.modifier else ""
        return Message("{}, position ⌀{}{}", size, Length(self.value_mm, bare=True), modifier)


@dataclass(frozen=True)
class FastenerJoint:
    """A clearance hole and its mate: a pin, or a hole that holds or clears the fastener."""

    kind: str
    hole: JointMember
    mate: JointMember
    fastener: Fastener | None = None
    offset_mm: Decimal = Decimal(0)
    """Between the two exact positions."""

    @property
    def boundaries_mm(self) -> tuple[Decimal, Decimal]:
        """What the hole always leaves free; and what its mate leaves free, or may take up."""
        mate = self.mate
        if self.kind != FIXED:
            side = Side.SHAFT if self.kind == PIN else Side.HOLE
            return _boundary(self.hole, Side.HOLE), _boundary(mate, side)
        # A pressed pin follows its hole wherever the bonus lets that go.
        extra = mate.limits.tolerance_mm if mate.limits and mate.modifier else 0
        return _boundary(self.hole, Side.HOLE), self._fastener_mm + mate.value_mm + extra

    @property
    def margin_mm(self) -> Decimal:
        """The clearance that is left in the worst case, on the diameter."""
        own, other = self.boundaries_mm
        if self.kind == FLOATING:
            return min(own, other, (own + other) / 2 - self.offset_mm) - self._fastener_mm
        return own - other - 2 * self.offset_mm

    @property
    def assembles(self) -> bool:
        """Whether it does so with any parts that are within their tolerances."""
        return self.margin_mm >= 0

    @property
    def calculated_mm(self) -> Decimal:
        """The widest position tolerance that both parts may have; negative if there is none."""
        perfect = (replace(each, value_mm=Decimal(0)) for each in (self.hole, self.mate))
        free_mm = replace(self, hole=next(perfect), mate=next(perfect)).margin_mm
        return free_mm if self.kind == FLOATING else free_mm / 2

    @property
    def position_mm(self) -> Decimal | None:
        """The same, rounded down to the series. Zero needs Ⓜ."""
        widest_mm = self.calculated_mm
        if widest_mm < 0:
            return None
        return (
            position_tolerance(widest_mm).value_mm if widest_mm >= Decimal("0.001") else Decimal(0)
        )

    @property
    def summary(self) -> Message:
        """Such as ``M6, fixed``."""
        if self.fastener is None:
            return Message("pin in hole")
        return listing((self.fastener.name, _KIND_WORDS[self.kind]))

    @property
    def failure(self) -> Message:
        """By how much it jams, and what would pass; empty if it assembles."""
        if self.assembles:
            return NOTHING
        short_mm, position_mm = -self.margin_mm, self.position_mm
        holes = (
            Message("both holes")
            if self.kind == FLOATING
            else Message("the hole of {}", self.hole.name)
        )
        cures = [Message("{} {} larger", holes, Length(short_mm))]
        if position_mm:
            cures.insert(0, Message("position ⌀{} on both parts", Length(position_mm, bare=True)))
        apart = Message(", with axes that are modelled {} apart", Length(self.offset_mm))
        return Message(
            "Interferes by up to {}{}. It would pass with {}",
            Length(short_mm),
            apart if self.offset_mm else "",
            joined(Message(", or with "), cures),
        )

    @property
    def working(self) -> Working:
        """The calculation."""
        own, other = self.boundaries_mm
        rule = "MMS + t" if self.kind == PIN else "F + t" if self.kind == FIXED else "MMS − t"
        shift = " − e" if self.kind == FLOATING else " − 2e"
        shift = shift if self.offset_mm else ""
        margin = f"min(B₁, B₂, (B₁ + B₂)/2{shift}) − F" if shift else "min(B₁, B₂) − F"
        margin = margin if self.kind == FLOATING else f"B₁ − B₂{shift}"
        steps = [
            *self._fastener_steps,
            WorkingLine(verbatim(self.hole.name), verbatim(self.hole)),
            WorkingLine(Message("Boundary B₁"), length_text(own), self._rule("MMS − t", self.hole)),
            WorkingLine(verbatim(self.mate.name), verbatim(self.mate)),
            WorkingLine(Message("Boundary B₂"), length_text(other), self._rule(rule, self.mate)),
            *(
                [
                    WorkingLine(
                        Message("Offset e"), length_text(self.offset_mm), Message("as modelled")
                    )
                ]
                if shift
                else []
            ),
            WorkingLine(Message("Least clearance"), length_text(self.margin_mm), verbatim(margin)),
        ]
        return Working(STANDARD, tuple(steps), (_TILT,) if self.kind == FIXED else ())

    @property
    def _fastener_mm(self) -> Decimal:
        if self.fastener is None:
            raise ToleranceError(Message("Two holes need a fastener"))
        return self.fastener.largest_mm

    @property
    def _fastener_steps(self) -> list[WorkingLine]:
        found = self.fastener
        return (
            [
                WorkingLine(
                    Message("Fastener F"), length_text(found.largest_mm), verbatim(found.name)
                )
            ]
            if found
            else []
        )

    def _rule(self, rule: str, member: JointMember) -> Message:
        is_held = self.kind == FIXED and member is self.mate
        counts = member.modifier is Modifier.LEAST or (is_held and member.modifier)
        return verbatim(f"{rule} {rule[-3]} T" if counts and member.limits else rule)


def _boundary(member: JointMember, side: Side) -> Decimal:
    if member.limits is None:
        raise ToleranceError(Message("The {} of {} needs limits of size", side, member.name))
    return mating_size(member.limits, side, member.value_mm, member.modifier)


def _inches(match: re.Match[str]) -> Decimal:
    if match["number"]:
        return Decimal("0.06") + Decimal("0.013") * int(match["number"])
    return int(match["whole"] or 0) + Decimal(match["over"]) / int(match["under"])


@dataclass(frozen=True)
class PatternResult:
    """Equal joints between two parts. One that cannot be decided is broken."""

    topic: ClassVar[Topic] = PATTERNS
    name: str
    parts: tuple[str, ...]
    count: int
    status: Status
    message: Message = NOTHING
    """Why it fails and what would pass, or what is needed to decide it."""
    summary: Message = NOTHING
    kind: str = ""
    """``pin``, ``fixed`` or ``floating``; empty if that is not known."""
    margin_mm: Decimal | None = None
    """The clearance that is left in the worst case, on the diameter."""
    working: Working | None = None
    assumptions: tuple[Message, ...] = ()
    owner: ObjectId | None = field(default=None, compare=False)

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {
            "name": self.name,
            "parts": list(self.parts),
            "count": self.count,
            "status": self.status.value,
            "message": self.message,
            "summary": self.summary,
            "kind": self.kind or None,
            "margin": None if self.margin_mm is None else float(self.margin_mm) + 0.0,
            "assumptions": list(self.assumptions),
            "working": self.working.to_dict()["working"] if self.working else [],
        }
