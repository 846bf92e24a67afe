# SPDX-License-Identifier: LGPL-2.1-or-later
"""Cone fits after GB/T 12360: fixed by construction, or by displacement from first contact."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from tolerancewb.engine.errors import OutOfScopeError, ToleranceError
from tolerancewb.engine.fits.cones.tolerance import STANDARD, ToleratedCone
from tolerancewb.engine.messages import NOTHING, Length, Message, capitalised, joined, verbatim
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.fit import Fit, FitKind
from tolerancewb.engine.sizes.limits import as_float
from tolerancewb.engine.status import CONE_FITS, CONES, ObjectId, Status, Topic
from tolerancewb.engine.working import Working, WorkingLine, length_text, span_text

CONSTRUCTION, DISPLACEMENT = "construction", "displacement"
_FIXED_BY_WORDS = {CONSTRUCTION: Message("construction"), DISPLACEMENT: Message("displacement")}
_LARGEST_MM = 500
Span = tuple[Decimal, Decimal]


@dataclass(frozen=True)
class ConeFit:
    """An inner cone and the outer one in it. Interference is negative clearance."""

    inner: ToleratedCone
    outer: ToleratedCone
    fixed_by: str = CONSTRUCTION
    requirement: Requirement = field(default_factory=Requirement)
    gap_mm: Decimal = Decimal(0)
    """By construction: the clearance of the nominal cones where they are held."""
    distance_mm: Decimal = Decimal(0)
    """By displacement: how far the datum planes of the nominal cones are apart at contact."""
    datum: str = "large"
    """The end at which those planes are."""

    def __post_init__(self) -> None:
        if self.fixed_by not in (CONSTRUCTION, DISPLACEMENT):
            raise ToleranceError(
                Message(
                    "A cone fit is fixed by construction or displacement, not by {!r}",
                    self.fixed_by,
                )
            )
        if self.datum not in ("large", "small"):
            raise ToleranceError(
                Message("The datum is at the large or the small end, not {!r}", self.datum)
            )
        inner, outer = self.inner, self.outer
        if not inner.taper.matches(outer.taper, self._length_mm):
            raise ToleranceError(
                Message("The inner cone tapers {}, but the outer one {}", inner.taper, outer.taper)
            )
        inner.taper.require_toleranced(Message("GB/T 12360 has fits"))
        for cone in (inner, outer):
            if cone.limits is None:
                raise ToleranceError(Message("A cone fit needs a diameter tolerance on {}", cone))
            if cone.diameter_mm > _LARGEST_MM or not 6 <= cone.length_mm <= 630:
                raise OutOfScopeError(
                    Message(
                        "GB/T 12360 has fits up to ⌀{} and from {} to {} long, not for ⌀{} × {}",
                        Length.of(_LARGEST_MM, bare=True),
                        Length.of(6, bare=True),
                        Length.of(630),
                        Length(cone.diameter_mm, bare=True),
                        Length(cone.length_mm, bare=True),
                    )
                )
        if max(inner.small_diameter_mm, outer.small_diameter_mm) >= min(
            inner.diameter_mm, outer.diameter_mm
        ):
            raise ToleranceError(
                Message("{} and {} share no diameter, so they cannot touch", inner, outer)
            )
        if self.fixed_by == DISPLACEMENT:
            self._require_reachable()

    def __str__(self) -> str:
        return f"⌀{self.sizes} {self.inner.taper}"

    @property
    def sizes(self) -> Fit:
        """The limits of the two large diameters."""
        assert self.inner.limits
        assert self.outer.limits
        return Fit(self.inner.limits, self.outer.limits)

    @property
    def clearance_mm(self) -> Span:
        """The least and the most in the final position."""
        low, high = self.requirement.minimum_mm, self.requirement.maximum_mm
        if self.fixed_by == DISPLACEMENT and low is not None and high is not None:
            return low, high
        low, high = self._deviations_apart
        return low + self.gap_mm, high + self.gap_mm

    @property
    def kind(self) -> FitKind:
        low, high = self.clearance_mm
        if low >= 0:
            return FitKind.CLEARANCE
        return FitKind.INTERFERENCE if high <= 0 else FitKind.TRANSITION

    @property
    def displacement_mm(self) -> Span | None:
        """How far the cones are moved from first contact: apart, or for interference together."""
        low, high = sorted(self.inner.taper.travel(abs(value)) for value in self.clearance_mm)
        return (low, high) if self.fixed_by == DISPLACEMENT else None

    @property
    def contact_mm(self) -> Span:
        """The distance between the datum planes at first contact."""
        low, high = self._deviations_apart
        return self._distances(-high, -low)

    @property
    def final_mm(self) -> Span:
        """The distance between the datum planes after the displacement."""
        (low, high), (least, most) = self._deviations_apart, self.clearance_mm
        return self._distances(least - high, most - low)

    @property
    def failure(self) -> Message:
        """How it misses its requirement; empty if it does not."""
        found = self.requirement.violations(*self.clearance_mm)
        return Message("Clearance {}", joined(Message(", and "), found)) if found else NOTHING

    @property
    def summary(self) -> Message:
        """The result in one line."""
        text = Message(
            "{} fit, clearance {}", capitalised(self.kind.text), _span(self.clearance_mm)
        )
        travel = self.displacement_mm
        return (
            Message("{}: {} {} from contact", text, self._move, _span(travel)) if travel else text
        )

    @property
    def working(self) -> Working:
        """How its figures come about."""
        warnings = [*self.inner.working.warnings, *self.outer.working.warnings]
        classes = (side.tolerance_class for side in (self.sizes.hole, self.sizes.shaft))
        if self.displacement_mm and any(
            c and c.letters.lower() not in ("h", "js") for c in classes
        ):
            warnings.append(
                Message("The classes only decide where the cones touch. Use H/h or JS/js")
            )
        return Working(STANDARD, tuple(self._steps()), tuple(dict.fromkeys(warnings)))

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        travel = self.displacement_mm
        spans = {"displacement": travel, "contact": self.contact_mm, "final": self.final_mm}
        return {
            "designation": str(self),
            "fixed_by": self.fixed_by,
            "kind": self.kind.value,
            "min_clearance": as_float(self.clearance_mm[0]),
            "max_clearance": as_float(self.clearance_mm[1]),
            "required": self.requirement.to_dict(),
            **{
                key: {"minimum": as_float(span[0]), "maximum": as_float(span[1])}
                if travel and span
                else None
                for key, span in spans.items()
            },
            "inner": self.inner.to_dict(),
            "outer": self.outer.to_dict(),
            **self.working.to_dict(),
        }

    @property
    def _length_mm(self) -> Decimal:
        return min(self.inner.length_mm, self.outer.length_mm)

    @property
    def _deviations_apart(self) -> Span:
        hole, shaft = self.sizes.hole, self.sizes.shaft
        return hole.lower_mm - shaft.upper_mm, hole.upper_mm - shaft.lower_mm

    @property
    def _move(self) -> Message:
        return Message("draw apart") if self.kind is FitKind.CLEARANCE else Message("push together")

    def _distances(self, *on_diameter: Decimal) -> Span:
        sign = 1 if self.datum == "large" else -1
        low, high = sorted(
            self.distance_mm + sign * self.inner.taper.travel(d) for d in on_diameter
        )
        return low, high

    def _require_reachable(self) -> None:
        low, high = self.requirement.minimum_mm, self.requirement.maximum_mm
        if low is None or high is None:
            raise ToleranceError(
                Message("A fit by displacement needs both ends of its clearance or interference")
            )
        if low < 0 < high:
            raise OutOfScopeError(
                Message("Displacement gives clearance or interference, never a transition fit")
            )
        travel = self.inner.taper.travel(max(abs(low), abs(high)))
        if travel >= self._length_mm:
            raise ToleranceError(
                Message(
                    "That takes a displacement of {}, and the cone is {} long",
                    Length(travel),
                    Length(self._length_mm),
                )
            )

    def _steps(self) -> Iterator[WorkingLine]:
        yield WorkingLine(Message("Taper C"), verbatim(self.inner.taper), self.inner.taper.standing)
        sides = (
            (Message("Inner cone {}", self.inner), self.sizes.hole),
            (Message("Outer cone {}", self.outer), self.sizes.shaft),
        )
        for (cone, size), signs in zip(sides, ("ES/EI", "es/ei"), strict=True):
            yield WorkingLine(cone, size.deviations_line(), verbatim(signs))
        travel, (low, high) = self.displacement_mm, self.clearance_mm
        if travel is None:
            if self.gap_mm:
                yield WorkingLine(
                    Message("Modelled clearance G"),
                    length_text(self.gap_mm),
                    Message("from the model"),
                )
            formula = "G + EI − es … G + ES − ei" if self.gap_mm else "EI − es … ES − ei"
            yield WorkingLine(Message("Clearance"), _span((low, high)), verbatim(formula))
            yield WorkingLine(
                Message("Fit tolerance"), length_text(high - low), verbatim("TDi + TDe")
            )
            if self.requirement:
                yield WorkingLine(Message("Required clearance"), self.requirement.text(bare=False))
            return
        contact = self.contact_mm
        yield WorkingLine(
            Message("Required {} δ", self.kind),
            _span((min(abs(low), abs(high)), max(abs(low), abs(high)))),
        )
        yield WorkingLine(
            Message("Displacement Ea, {}", self._move), _span(travel), verbatim("δ/C")
        )
        yield WorkingLine(
            Message("Its tolerance TE"), _mm(travel[1] - travel[0]), verbatim("Ea,max − Ea,min")
        )
        yield WorkingLine(
            Message("Scatter of contact TP"),
            _mm(contact[1] - contact[0]),
            verbatim("(TDi + TDe)/C"),
        )
        yield WorkingLine(
            Message("Datum distance Zp"),
            _mm(self.distance_mm),
            Message("at the large end") if self.datum == "large" else Message("at the small end"),
        )
        large = self.datum == "large"
        formula = "(ei − ES)/C … Zp + (es − EI)/C" if large else "(EI − es)/C … Zp + (ES − ei)/C"
        yield WorkingLine(Message("At contact Z"), _span(contact), verbatim(f"Zp + {formula}"))
        grows = large == (self.kind is FitKind.CLEARANCE)
        yield WorkingLine(
            Message("In the final position"),
            _span(self.final_mm),
            verbatim("Z + Ea" if grows else "Z − Ea"),
        )


def _mm(value: Decimal) -> Message:
    return length_text(round(value, 4))


def _span(span: Span) -> Message:
    return span_text(round(span[0], 4), round(span[1], 4))


@dataclass(frozen=True)
class ConeResult:
    """``found`` is ``None`` when it is broken."""

    name: str
    parts: tuple[str, ...]
    """The cone's part, or those of the inner and the outer cone."""
    found: ToleratedCone | ConeFit | None
    problem: Message = NOTHING
    owner: ObjectId | None = field(default=None, compare=False)

    @property
    def topic(self) -> Topic:
        return CONE_FITS if len(self.parts) == 2 else CONES

    @property
    def message(self) -> Message:
        """Why it fails or is broken."""
        return self.found.failure if isinstance(self.found, ConeFit) else self.problem

    @property
    def status(self) -> Status:
        if self.found is None:
            return Status.BROKEN
        return Status.FAIL if self.message else Status.PASS

    @property
    def summary(self) -> Message:
        """What it is, in one line."""
        if isinstance(self.found, ConeFit):
            fixed_by = _FIXED_BY_WORDS[self.found.fixed_by]
            return Message("{}, fixed by {}. {}", self.found, fixed_by, self.found.summary)
        return Message("{} on {}", self.found, self.parts[0]) if self.found else NOTHING

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {
            "name": self.name,
            "status": self.status.value,
            "message": self.message,
            "parts": list(self.parts),
            **(self.found.to_dict() if self.found else {}),
        }
