# SPDX-License-Identifier: LGPL-2.1-or-later
"""One cone with its diameter tolerance, its angle grade, or both."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from tolerancewb.engine.convention import plain
from tolerancewb.engine.errors import DesignationError, ToleranceError
from tolerancewb.engine.fits.cones.angles import GRADE, AngleGrade
from tolerancewb.engine.fits.cones.tapers import TAPER, Taper, angle_text, parse_taper
from tolerancewb.engine.messages import Deviations, Length, Message, verbatim
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.limits import Limits, as_float, signed
from tolerancewb.engine.sizes.specs import SizeSpec
from tolerancewb.engine.working import Working, WorkingLine, length_text

STANDARD = verbatim("GB/T 157-2001, GB/T 11334-2005, GB/T 12360-2005")
_MAX_LETTERS = 200
_BARE_SIZE = re.compile(r"[⌀Øø∅]?\s*(\d{1,9}(?:[.,]\d{1,9})?)\s*(?:mm)?")


@dataclass(frozen=True)
class ConeSpec:
    """What a designation such as ``40 H8 1:10 AT7`` says. ``str()`` parses back to it."""

    size: str = ""
    """What is left for the large diameter: a size, a tolerance, both, or a fit."""
    taper: Taper | None = None
    grade: AngleGrade | None = None

    @classmethod
    def parse(cls, text: str) -> ConeSpec:
        """Take the taper and the grade out of a designation, wherever they stand."""
        if not isinstance(text, str) or len(text) > _MAX_LETTERS:
            raise DesignationError(
                Message(
                    "A cone's designation is text of up to {} letters, such as 40 H8 1:10 AT7",
                    _MAX_LETTERS,
                )
            )
        text = re.sub("[⌲▷◁⊳⊲]", " ", text).replace("：", ":")
        grades = list(map(AngleGrade.read, GRADE.finditer(text)))
        text = GRADE.sub(" ", text)
        tapers = [parse_taper(found[0]) for found in TAPER.finditer(text)]
        if len(grades) > 1 or len(tapers) > 1:
            raise DesignationError(Message("A cone has one taper and one angle grade at most"))
        size = " ".join(TAPER.sub(" ", text).split()).strip(" ,;")
        return cls(size, next(iter(tapers), None), next(iter(grades), None))

    def __str__(self) -> str:
        return " ".join(str(part) for part in (self.size, self.taper, self.grade) if part)

    @property
    def bare_diameter_mm(self) -> Decimal | None:
        """The large diameter, if it is stated without a tolerance."""
        found = _BARE_SIZE.fullmatch(self.size)
        return Decimal(found[1].replace(",", ".")) if found else None

    @property
    def toleranced(self) -> SizeSpec | None:
        """The tolerance of the large diameter, if it has one."""
        spec = parse_size(self.size) if self.size and self.bare_diameter_mm is None else None
        if spec and spec.envelope:
            raise DesignationError(Message("Ⓔ needs a hole, a shaft, a slot or a tab, not a cone"))
        return spec

    def required_taper(self) -> Taper:
        """Return the taper, where no model supplies it."""
        if self.taper is None:
            raise DesignationError(Message("A cone needs its taper, such as 1:10, 30° or Morse 3"))
        return self.taper

    def cone(self, length_mm: Decimal) -> ToleratedCone:
        """Return the cone that it describes in full."""
        taper, size = self.required_taper(), self.toleranced
        limits = size.limits() if size else None
        diameter = limits.nominal_mm if limits else self.bare_diameter_mm
        if diameter is None:
            raise DesignationError(
                Message("{} has no large diameter: write one, as in 40 {}", self, self)
            )
        return ToleratedCone(diameter, length_mm, taper, limits, self.grade)


@dataclass(frozen=True)
class ToleratedCone:
    """A cone. Its limits are those of the large diameter, and hold along the whole length."""

    diameter_mm: Decimal
    length_mm: Decimal
    taper: Taper
    limits: Limits | None = None
    grade: AngleGrade | None = None

    def __post_init__(self) -> None:
        if self.diameter_mm <= 0 or self.length_mm <= 0:
            raise ToleranceError(Message("A cone's diameter and length must be above zero"))
        if self.diameter_mm - self.taper.ratio * self.length_mm < Decimal("-0.001"):
            raise ToleranceError(
                Message(
                    "A ⌀{} cone of {} ends in a point after {}, so it cannot be {} long",
                    Length(self.diameter_mm, bare=True),
                    self.taper,
                    Length(self.taper.travel(self.diameter_mm)),
                    Length(self.length_mm),
                )
            )
        if self.grade:
            self.taper.require_toleranced(Message("GB/T 11334 has angle grades"))
            self.grade.microradians(self.length_mm)

    def __str__(self) -> str:
        parts = self.limits or plain(self.diameter_mm), self.taper, self.grade
        return "⌀" + " ".join(str(part) for part in parts if part)

    @property
    def small_diameter_mm(self) -> Decimal:
        return max(round(self.diameter_mm - self.taper.ratio * self.length_mm, 6), Decimal(0))

    @property
    def axial_deviations_mm(self) -> tuple[Decimal, Decimal] | None:
        """Upper and lower. A larger diameter gives a negative one."""
        size, travel = self.limits, self.taper.travel
        return (travel(-size.lower_mm), travel(-size.upper_mm)) if size else None

    @property
    def working(self) -> Working:
        """How its figures come about."""
        return Working(STANDARD, tuple(self._steps()), tuple(self._warnings()))

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        axial, grade, length = self.axial_deviations_mm, self.grade, self.length_mm
        return {
            "designation": str(self),
            "large_diameter": as_float(self.diameter_mm),
            "small_diameter": as_float(self.small_diameter_mm),
            "length": as_float(length),
            "taper": str(self.taper),
            "ratio": float(self.taper.ratio),
            "series": self.taper.series or None,
            "angle": self.taper.angle_degrees,
            "limits": self.limits and self.limits.to_dict(),
            "axial_upper": axial and as_float(axial[0]),
            "axial_lower": axial and as_float(axial[1]),
            "grade": grade and str(grade),
            "angle_tolerance_urad": grade and float(grade.microradians(length)),
            "angle_tolerance_on_diameter": grade and float(grade.on_diameter_um(length) / 1000),
            **self.working.to_dict(),
        }

    def _steps(self) -> Iterator[WorkingLine]:
        length, size, axial = self.length_mm, self.limits, self.axial_deviations_mm
        yield WorkingLine(Message("Taper C"), verbatim(self.taper), self.taper.standing)
        yield WorkingLine(
            Message("Cone angle"),
            verbatim(angle_text(self.taper.angle_degrees)),
            verbatim("2·atan(C/2)"),
        )
        yield WorkingLine(Message("Large diameter D"), length_text(self.diameter_mm))
        yield WorkingLine(Message("Length L"), length_text(length))
        yield WorkingLine(
            Message("Small diameter d"),
            length_text(round(self.small_diameter_mm, 4)),
            verbatim("D − C·L"),
        )
        if size and axial:
            yield WorkingLine(Message("Deviations"), size.deviations_line(), size.source)
            shown = "/".join(signed(round(value, 4)) for value in axial)
            yield WorkingLine(
                Message("Axial deviations"),
                verbatim(Deviations(shown, bare=False)),
                Message("−lower/C, −upper/C"),
            )
            error = size.tolerance_mm * 10**6 / length
            yield WorkingLine(
                Message("Angle error within TD"), verbatim(f"±{error:.0f} µrad"), verbatim("TD/L")
            )
        if self.grade:
            angle = self.grade.microradians(length)
            seconds = angle_text(math.degrees(angle / 10**6))
            yield WorkingLine(
                Message("Angle tolerance {}", self.grade),
                verbatim(f"{angle} µrad ({seconds})"),
                verbatim("GB/T 11334"),
            )
            yield WorkingLine(
                Message("The same on the diameter"),
                verbatim(f"{self.grade.on_diameter_um(length)} µm"),
                verbatim("AT·L"),
            )

    def _warnings(self) -> Iterator[Message]:
        if self.limits is None:
            return
        yield from self.limits.warnings
        if not (self.taper.is_toleranced and 6 <= self.length_mm <= 630):
            yield (
                Message(
                    "GB/T 11334 covers tapers from 1:3 to 1:500 and lengths from {} to {}. "
                    "These figures are geometry only",
                    Length.of(6, bare=True),
                    Length.of(630),
                )
            )
        if self.grade:
            reach = self.grade.on_diameter_um(self.length_mm) / (2 if self.grade.sign == "±" else 1)
            if reach >= self.limits.tolerance_mm * 1000:
                yield Message(
                    "{} allows as much as the diameter tolerance, so it adds nothing", self.grade
                )
