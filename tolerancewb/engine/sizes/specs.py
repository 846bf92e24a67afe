# SPDX-License-Identifier: LGPL-2.1-or-later
"""Parsed designations of a size and of a fit. A model may supply the size that they leave out."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from decimal import Decimal

from tolerancewb.engine.convention import Unit, plain
from tolerancewb.engine.errors import DesignationError
from tolerancewb.engine.messages import Length, Message, sentences
from tolerancewb.engine.sizes.classes import ToleranceClass
from tolerancewb.engine.sizes.fit import Fit
from tolerancewb.engine.sizes.iso286 import class_limits
from tolerancewb.engine.sizes.limits import Limits, deviations_text
from tolerancewb.engine.sizes.single_limit import Bound, SingleLimit, StatedLimits, two_sided

SIZE_MATCH_MM = Decimal("0.0005")
"""How far a measured size may lie from the stated one."""
ENVELOPE = "Ⓔ"
INCH_WARNING = Message(
    "The numbers look like inches, but were read as millimetres. Add the unit, in or mm"
)
_LOOK_ALIKES = {"R": Message("a radius"), "M": Message("a thread")}


def with_envelope(size: object, envelope: bool) -> str:
    """Write a size, with Ⓔ after it if the envelope requirement holds."""
    return f"{size} {ENVELOPE}" if envelope else str(size)


@dataclass(frozen=True)
class SizeSpec:
    """A class, deviations, both, two limits of size, or a single limit.

    ``str()`` gives the text that documents store, which parses back to an equal spec.
    """

    nominal_mm: Decimal | None = None
    """None if no nominal size is stated, as in ``H7`` and ``39.9/40.1``."""
    tolerance_class: ToleranceClass | None = None
    deviations_mm: tuple[Decimal, Decimal] | None = None
    """Upper and lower."""
    bounds_mm: tuple[Decimal, Decimal] | None = None
    """Minimum and maximum size."""
    envelope: bool = False
    """Whether the feature must fit a perfect form at maximum material. It changes no limit."""
    looks_like_inches: bool = field(default=False, compare=False)
    """Whether it names no unit and is written as inch drawings are: ``.750 +.002/-.000``."""
    bound: Bound | None = None
    """Which limit it is, if there is only one."""
    limit_mm: Decimal | None = None
    """That single limit. ``None`` for a bare ``max`` or ``min``, which follows the model."""

    def __post_init__(self) -> None:
        if not (self.tolerance_class or self.deviations_mm or self.bounds_mm or self.bound):
            raise DesignationError(Message("A size needs a class, two deviations or two limits"))

    def __str__(self) -> str:
        text = self._text()
        if self.looks_like_inches:  # the stored text keeps its style, and with it the warning
            text = re.sub(r"(?<![0-9])0\.([0-9]+)", lambda match: f".{match[1]:0<3}", text)
        return with_envelope(text, self.envelope)

    def _text(self) -> str:
        if self.bound:
            word = self.bound.value
            return word if self.limit_mm is None else f"{plain(self.limit_mm)} {word}"
        if self.bounds_mm:
            bounds = "/".join(map(plain, self.bounds_mm))
            return bounds if "." in bounds else f"{bounds} {Unit.MILLIMETRE.value}"  # not ⅞ inch
        words = [] if self.nominal_mm is None else [plain(self.nominal_mm)]
        if self.tolerance_class:
            words.append(str(self.tolerance_class))
        if self.deviations_mm:
            deviations = deviations_text(*self.deviations_mm)
            words.append(f"({deviations})" if self.tolerance_class else deviations)
        return " ".join(words)

    def limits(self, measured_mm: Decimal | None = None, *, round_js: bool = False) -> Limits:
        """Return both limits, or refuse a single one. ``stated`` explains the measured size."""
        if self.bound:
            raise DesignationError(self.bound.lack(self))
        return two_sided(self.stated(measured_mm, round_js=round_js))

    def stated(self, measured_mm: Decimal | None = None, *, round_js: bool = False) -> StatedLimits:
        """Return one limit or two. A measured size fills in an absent size, or must agree."""
        if not self.looks_like_inches:
            return self._limits(measured_mm, round_js)
        try:
            limits = self._limits(measured_mm, round_js)
        except DesignationError as error:
            raise DesignationError(sentences((error.message, INCH_WARNING))) from error
        return replace(limits, warnings=(*limits.warnings, INCH_WARNING))

    def _limits(self, measured_mm: Decimal | None, round_js: bool) -> StatedLimits:
        if self.bound:
            limit_mm = self.limit_mm or self._nominal(measured_mm)
            return SingleLimit(
                self.bound, limit_mm, limit_mm if measured_mm is None else measured_mm
            )
        if self.bounds_mm:
            return self._between(*self.bounds_mm, measured_mm)
        nominal_mm = self._nominal(measured_mm)
        if self.tolerance_class:
            return self._of_class(nominal_mm, self.tolerance_class, round_js)
        assert self.deviations_mm
        return Limits(nominal_mm, *self.deviations_mm)

    def _nominal(self, measured_mm: Decimal | None) -> Decimal:
        if self.nominal_mm is None:
            if measured_mm is None:
                if kind := _LOOK_ALIKES.get(str(self).rstrip("0123456789")):
                    raise DesignationError(
                        Message(
                            "{} is {}, which is not supported here, or a class that has no "
                            "size: write one before it, as in 52 {}",
                            self,
                            kind,
                            self,
                        )
                    )
                raise DesignationError(
                    Message("{} has no size: write one before it, as in 52 {}", self, self)
                )
            return measured_mm
        if measured_mm is not None and abs(measured_mm - self.nominal_mm) > SIZE_MATCH_MM:
            raise DesignationError(
                Message(
                    "{} is stated for {}, but the model measures {}",
                    self,
                    Length(self.nominal_mm),
                    Length(measured_mm),
                )
            )
        return self.nominal_mm

    def _between(self, low_mm: Decimal, high_mm: Decimal, measured_mm: Decimal | None) -> Limits:
        nominal_mm = (low_mm + high_mm) / 2 if measured_mm is None else measured_mm
        if not low_mm <= nominal_mm <= high_mm:
            raise DesignationError(
                Message(
                    "{} is stated for {} to {}, but the model measures {}",
                    self,
                    Length(low_mm, bare=True),
                    Length(high_mm),
                    Length(nominal_mm),
                )
            )
        return Limits(nominal_mm, high_mm - nominal_mm, low_mm - nominal_mm)

    def _of_class(self, nominal_mm: Decimal, cls: ToleranceClass, round_js: bool) -> Limits:
        limits = class_limits(nominal_mm, cls, round_js=round_js)
        if self.deviations_mm is None:
            return limits
        # Deviations written beside js say which edition's rounding is meant.
        for edition in (limits, class_limits(nominal_mm, cls, round_js=not round_js)):
            if (edition.upper_mm, edition.lower_mm) == self.deviations_mm:
                return edition
        raise DesignationError(
            Message(
                "The class and its deviations disagree: {} is {}, not {}",
                limits,
                limits.deviations_line(),
                deviations_text(*self.deviations_mm),
            )
        )


@dataclass(frozen=True)
class FitSpec:
    """A hole and a shaft. ``str()`` parses back to an equal spec."""

    hole: SizeSpec
    shaft: SizeSpec

    def __str__(self) -> str:
        hole, shaft = self.hole, self.shaft
        only_classes = all(s.tolerance_class and not s.deviations_mm for s in (hole, shaft))
        if only_classes and hole.nominal_mm == shaft.nominal_mm:
            return f"{hole}/{with_envelope(shaft.tolerance_class, shaft.envelope)}"
        return f"{hole} / {shaft}"

    def fit(self, measured_mm: Decimal | None = None, *, round_js: bool = False) -> Fit:
        """Return the fit. A measured size applies to the hole and the shaft alike."""
        hole = self.hole
        if measured_mm is None and hole.nominal_mm is None and not hole.bounds_mm:
            raise DesignationError(
                Message("{} has no size: write one before it, as in 52 {}", self, self)
            )
        return Fit(
            hole.limits(measured_mm, round_js=round_js),
            self.shaft.limits(measured_mm, round_js=round_js),
        )
