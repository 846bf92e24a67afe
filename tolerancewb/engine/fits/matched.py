# SPDX-License-Identifier: LGPL-2.1-or-later
"""Matched fits: the second part is made to the measured size of the first."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from tolerancewb.engine.convention import plain
from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import DesignationError, ToleranceError
from tolerancewb.engine.fits.assessment import Assessment, Engagement
from tolerancewb.engine.messages import Length, LengthRange, Message, sentences, verbatim
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.designation import MATCHED_MARK, parse_fit, parse_size
from tolerancewb.engine.sizes.fit import Fit, FitKind
from tolerancewb.engine.sizes.identify import defined_classes
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.sizes.normalise import normalise
from tolerancewb.engine.working import Working, WorkingLine

TOPIC = "matched"
_STANDARD = verbatim("JB/ZQ 4716-2006")
_MEANT_OVER_MM = 500
_FARTHEST = Decimal("0.02")
"""Of the nominal size. A measured size beyond it is a slip of the pen."""
_TEXTS = ("first", "first_class", "matched_class")


@dataclass(frozen=True)
class MatchedFit:
    """An ordinary fit, and the two tolerances that give its clearance by matching."""

    fit: Fit
    first: Side
    first_part: Limits | None
    """``None`` for a general tolerance."""
    deviations: Limits
    """Of the matched part. They count from the first part's measured size."""
    measured_mm: Decimal | None = None

    @property
    def second(self) -> Side:
        return Side.SHAFT if self.first is Side.HOLE else Side.HOLE

    @property
    def matched_part(self) -> Limits | None:
        """What the second part is made to, once the first is measured."""
        if self.measured_mm is None:
            return None
        return Limits(self.measured_mm, self.deviations.upper_mm, self.deviations.lower_mm)

    @property
    def clearances_mm(self) -> tuple[Decimal, Decimal]:
        upper, lower = self.deviations.upper_mm, self.deviations.lower_mm
        return (0 - upper, 0 - lower) if self.first is Side.HOLE else (lower, upper)

    @property
    def failures(self) -> tuple[Message, ...]:
        """How the matched part's tolerance leaves the clearance of the fit."""
        required = Requirement(self.fit.min_clearance_mm, self.fit.max_clearance_mm)
        return tuple(
            Message(
                "With the {} matched as {}, the clearance {}", self.second, self.deviations, text
            )
            for text in required.violations(*self.clearances_mm)
        )

    @property
    def designations(self) -> dict[str, str]:
        """What the drawings of the ``assembly``, the ``hole`` and the ``shaft`` say."""
        first = self.first_part or plain(self.deviations.nominal_mm)
        said = {"assembly": self.fit, self.first.value: first, self.second.value: self.deviations}
        return {key: f"{value} MF" for key, value in said.items()}

    @property
    def working(self) -> Working:
        return Working(_STANDARD, tuple(self._steps()), tuple(dict.fromkeys(self._warnings())))

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        part, cls = self.matched_part, self.deviations.tolerance_class
        return {
            "designations": self.designations,
            "fit": self.fit.to_dict(),
            "first": self.first.value,
            "first_part": self.first_part and self.first_part.to_dict(),
            "measured": part and part.nominal,
            "class": cls and str(cls),
            "upper": self.deviations.upper,
            "lower": self.deviations.lower,
            "maximum": part and part.maximum,
            "minimum": part and part.minimum,
            "min_clearance": float(self.clearances_mm[0]),
            "max_clearance": float(self.clearances_mm[1]),
            **self.working.to_dict(),
        }

    def _steps(self) -> Iterator[WorkingLine]:
        fit, said, first, second = self.fit, self.designations, self.first, self.second
        yield WorkingLine(
            Message("Clearance to meet"), fit.clearance_text, Message("that of {}", fit)
        )
        own = self.first_part
        limits = own.range_text if own else Message("general tolerance")
        yield WorkingLine(Message("First: the {}", first), verbatim(said[first]), limits)
        deviations = self.deviations.deviations_line(bare=True)
        yield WorkingLine(
            Message("Matched: the {}", second),
            verbatim(said[second]),
            Message("{} from the measured {}", deviations, first),
        )
        formula = "−es … −ei" if first is Side.HOLE else "EI … ES"
        yield WorkingLine(
            Message("Clearance"), verbatim(LengthRange(*self.clearances_mm)), verbatim(formula)
        )
        if part := self.matched_part:
            made = Message("{} {}", Length(part.nominal_mm, bare=True), deviations)
            yield WorkingLine(Message("Make the {}", second), part.range_text, made)

    def _warnings(self) -> Iterator[Message]:
        own, measured = self.first_part, self.measured_mm
        if own and measured is not None and not own.minimum_mm <= measured <= own.maximum_mm:
            yield Message(
                "The {} measures {}, which is outside {}", self.first, Length(measured), own
            )
        if self.deviations.nominal_mm <= _MEANT_OVER_MM:
            yield Message("Matched fits are meant for sizes over {}", Length.of(_MEANT_OVER_MM))
        for size in (self.fit.hole, self.fit.shaft, own, self.deviations):
            yield from size.warnings if size else ()


def matched_fit(
    designation: str,
    measured: float | Decimal | None = None,
    *,
    first: str | None = None,
    first_class: str | None = None,
    matched_class: str | None = None,
) -> MatchedFit:
    """Work out a fit whose second part is made to the measured first (JB/ZQ 4716-2006).

    Args:
        designation: The fit that the parts must have, in mm, such as ``3000 H6/f6 MF``.
        measured: The measured size of the first part, in mm.
        first: ``hole`` or ``shaft``. By default it is the part with H or h.
        first_class: The tolerance of the first part, such as ``H8``.
        matched_class: The tolerance of the second part. By default it is the widest that will do.

    Returns:
        The second part's ``deviations``, and with a measured size its limits as ``matched_part``.

    The example is the one that the standard prints:

    >>> part = matched_fit("3000 H6/f6 MF", 3000.195).matched_part
    >>> part.minimum, part.maximum
    (2999.84, 3000.05)
    """
    inputs = {"first": first, "first_class": first_class, "matched_class": matched_class}
    return match(parse_fit(without_mark(designation)).fit(), {**inputs, "measured": measured})


def without_mark(designation: str) -> str:
    """Return a designation without its ``MF``, if it has one."""
    return MATCHED_MARK.sub(" ", normalise(designation), count=1).strip()


def match(fit: Fit, inputs: Mapping[str, Any]) -> MatchedFit:
    """Work a fit out from a design case, or refuse a matched part that misses its clearance."""
    found = _read(fit, inputs)
    if found.failures:
        raise ToleranceError(sentences(found.failures))
    return found


def assess(inputs: Mapping[str, Any], joint: Engagement, fit: Fit) -> Assessment:
    """Verify that matching still gives the fit's clearance."""
    found = _read(fit, inputs)
    return Assessment(found.working, found.failures)


def _read(fit: Fit, inputs: Mapping[str, Any]) -> MatchedFit:
    if unknown := set(inputs) - {*_TEXTS, "measured"}:
        raise ToleranceError(
            Message("A matched fit has no input {!r}. Choose it again", min(unknown))
        )
    side, own, other = map(inputs.get, _TEXTS)
    first, nominal_mm = _first_side(fit, side), fit.hole.nominal_mm
    first_part = None if own is None else _limits(own, nominal_mm, first)
    found = MatchedFit(fit, first, first_part, fit.shaft if first is Side.HOLE else fit.hole)
    deviations = _widest(found) if other is None else _limits(other, nominal_mm, found.second)
    found = replace(found, deviations=deviations)
    if inputs.get("measured") is None:
        return found
    measured_mm = exact(inputs["measured"], Message("The measured size"))
    is_own = first_part and first_part.minimum_mm <= measured_mm <= first_part.maximum_mm
    if not is_own and abs(measured_mm - nominal_mm) > nominal_mm * _FARTHEST:
        raise ToleranceError(
            Message(
                "The measured size {} is more than {:.0%} from {}: give the whole size of "
                "the {}, in millimetres",
                Length(measured_mm),
                _FARTHEST,
                Length(nominal_mm),
                first,
            )
        )
    return replace(found, measured_mm=measured_mm)


def _first_side(fit: Fit, wanted: object) -> Side:
    hole, shaft = fit.hole.tolerance_class, fit.shaft.tolerance_class
    if not (hole and shaft and fit.hole.nominal_mm == fit.shaft.nominal_mm):
        raise DesignationError(
            Message("A matched fit has one size and two classes, unlike {}", fit)
        )
    if wanted not in (None, *Side):
        raise ToleranceError(Message("The first part is the hole or the shaft, not {!r}", wanted))
    marked = [cls.side for cls in (hole, shaft) if cls.letters.lower() == "h"]
    sides = [side for side in marked if wanted in (None, side)]
    if len(sides) > 1:
        raise ToleranceError(Message("In {} either part could be made first: say which", fit))
    if not sides:
        raise DesignationError(
            Message(
                "{} does not mark {} as made first: that takes H for the hole, as in "
                "H6/f6, or h for the shaft, as in F6/h6",
                fit,
                Message("the {}", Side(wanted)) if wanted else Message("a part"),
            )
        )
    return sides[0]


def _limits(text: str, nominal_mm: Decimal, side: Side) -> Limits:
    spec = parse_size(without_mark(text))
    if spec.bounds_mm:
        raise DesignationError(
            Message("The {} takes a class or deviations, not the limits {}", side, spec)
        )
    if spec.tolerance_class and spec.tolerance_class.side is not side:
        raise DesignationError(Message("{} is not a class for the {}", spec, side))
    if spec.nominal_mm not in (None, nominal_mm):
        raise DesignationError(
            Message("{} is not for the fit's size, {}", spec, Length(nominal_mm))
        )
    return spec.limits(nominal_mm)


def _widest(found: MatchedFit) -> Limits:
    """Keep a clearance fit's letter, in the coarsest grade. Others get the whole range."""
    fit, nominal_mm, cls = found.fit, found.deviations.nominal_mm, found.deviations.tolerance_class
    if fit.kind is FitKind.CLEARANCE and cls:
        classes = defined_classes(nominal_mm, found.second, (cls.letters.lower(),))
        return [each for each in classes if not replace(found, deviations=each).failures][-1]
    low, high = fit.min_clearance_mm, fit.max_clearance_mm
    return Limits(nominal_mm, *((0 - low, 0 - high) if found.first is Side.HOLE else (high, low)))
