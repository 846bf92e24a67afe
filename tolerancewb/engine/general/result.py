# SPDX-License-Identifier: LGPL-2.1-or-later
"""A tolerance from a table of general tolerances."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from tolerancewb.engine.convention import plain
from tolerancewb.engine.decimals import Numeric, exact
from tolerancewb.engine.errors import OutOfScopeError
from tolerancewb.engine.general.grades import Grade
from tolerancewb.engine.messages import Length, Message, verbatim
from tolerancewb.engine.sizes.limits import Limits, as_float
from tolerancewb.engine.working import Working, WorkingLine, span_text

_MINUTES = 60
_FULL_TURN = 360
KIND_WORDS = {
    "length": Message("length"),
    "radius": Message("radius"),
    "chamfer": Message("chamfer"),
    "angle": Message("angle"),
    "inner": Message("inner"),
    "outer": Message("outer"),
    "straightness": Message("straightness"),
    "flatness": Message("flatness"),
    "coaxiality": Message("coaxiality"),
    "symmetry": Message("symmetry"),
}


@dataclass(frozen=True)
class GeneralResult:
    """The whole ``tolerance`` of a size or a zone in ``mm``, or of an angle in ``arcmin``."""

    grade: Grade
    kind: str
    summary: Message
    tolerance: float
    unit: str
    working: Working
    limits: Limits | None = None
    """``None`` for an angle, and for a tolerance of form or position."""

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form; a size also has the keys of its limits."""
        half = self.tolerance / 2
        return {
            **({"upper": half, "lower": -half} if self.kind == "angle" else {}),
            **(self.limits.to_dict() if self.limits else {}),
            "general": str(self.grade),
            "kind": self.kind,
            "tolerance": self.tolerance,
            "unit": self.unit,
            **self.working.to_dict(),
        }


def of_size(grade: Grade, kind: str, limits: Limits, *steps: WorkingLine) -> GeneralResult:
    """Return the result for a length, after the steps that found its row."""
    span = WorkingLine(Message("Limits"), span_text(limits.minimum_mm, limits.maximum_mm))
    working = Working(grade.edition, (*steps, span), limits.warnings)
    return GeneralResult(grade, kind, verbatim(limits), limits.tolerance, "mm", working, limits)


def of_angle(
    grade: Grade,
    whole_arcmin: Decimal,
    row: WorkingLine,
    degrees: Numeric | None,
    warnings: tuple[Message, ...] = (),
) -> GeneralResult:
    """Return the result for an angle, with its limits if its value is given."""
    half = whole_arcmin / 2
    summary = f"±{angle_text(half)}"
    steps = [
        row,
        WorkingLine(Message("Deviation"), verbatim(summary), verbatim("T/2" * grade.is_stamping)),
    ]
    if degrees is not None:
        nominal = exact(degrees, Message("An angle")) * _MINUTES
        if not 0 < nominal < _FULL_TURN * _MINUTES:
            raise OutOfScopeError(Message("An angle lies between 0° and 360°, not at {}°", degrees))
        steps.append(
            WorkingLine(
                Message("Limits"),
                verbatim(f"{angle_text(nominal - half)} … {angle_text(nominal + half)}"),
            )
        )
        summary = f"{angle_text(nominal)} {summary}"
    working = Working(grade.edition, tuple(steps), warnings)
    return GeneralResult(
        grade, "angle", verbatim(summary), as_float(whole_arcmin), "arcmin", working
    )


def angle_text(arcmin: Decimal) -> str:
    """Write minutes of arc as ``30′``, ``1°`` or ``89°30′``."""
    degrees, minutes = divmod(round(abs(arcmin), 3), _MINUTES)
    whole = f"{plain(degrees)}°" if degrees else ""
    return f"{'-' * (arcmin < 0)}{whole}{f'{plain(minutes)}′' if minutes or not degrees else ''}"


def positive(value: float | str | Decimal, what: Message) -> Decimal:
    """Return a length that is above zero, or refuse it."""
    number = exact(value, what)
    if number <= 0:
        raise OutOfScopeError(
            Message("{} must be above {}, not {}", what, Length.of(0), Length(number))
        )
    return number
