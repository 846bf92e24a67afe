# SPDX-License-Identifier: LGPL-2.1-or-later
"""A tolerance from a table of general tolerances."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from tolerancewb.engine.convention import plain
from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import OutOfScopeError
from tolerancewb.engine.general.grades import Grade
from tolerancewb.engine.messages import Length, Message, Number
from tolerancewb.engine.sizes.limits import Limits, as_float
from tolerancewb.engine.working import Working, WorkingLine

_MINUTES = 60
_FULL_TURN = 360


@dataclass(frozen=True)
class GeneralResult:
    """The whole ``tolerance`` of a size or a zone in ``mm``, or of an angle in ``arcmin``."""

    grade: Grade
    kind: str
    summary: str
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
    span = WorkingLine(
        Message("Limits"), f"{plain(limits.minimum_mm)} … {plain(limits.maximum_mm)} mm"
    )
    working = Working(grade.edition, (*steps, span), limits.warnings)
    return GeneralResult(grade, kind, str(limits), limits.tolerance, "mm", working, limits)


def of_angle(
    grade: Grade,
    whole_arcmin: Decimal,
    row: WorkingLine,
    degrees: float | Decimal | None,
    warnings: tuple[str, ...] = (),
) -> GeneralResult:
    """Return the result for an angle, with its limits if its value is given."""
    half = whole_arcmin / 2
    summary = f"±{angle_text(half)}"
    steps = [row, WorkingLine(Message("Deviation"), summary, "T/2" if grade.is_stamping else "")]
    if degrees is not None:
        nominal = exact(degrees, Message("An angle")) * _MINUTES
        if not 0 < nominal < _FULL_TURN * _MINUTES:
            raise OutOfScopeError(Message("An angle lies between 0° and 360°, not at {}°", degrees))
        steps.append(
            WorkingLine(
                Message("Limits"), f"{angle_text(nominal - half)} … {angle_text(nominal + half)}"
            )
        )
        summary = f"{angle_text(nominal)} {summary}"
    working = Working(grade.edition, tuple(steps), warnings)
    return GeneralResult(grade, "angle", summary, as_float(whole_arcmin), "arcmin", working)


def angle_text(arcmin: Decimal) -> str:
    """Write minutes of arc as ``30′``, ``1°`` or ``89°30′``."""
    degrees, minutes = divmod(round(abs(arcmin), 3), _MINUTES)
    whole = f"{plain(degrees)}°" if degrees else ""
    return f"{'-' * (arcmin < 0)}{whole}{f'{plain(minutes)}′' if minutes or not degrees else ''}"


def range_text(over_mm: Decimal, up_to_mm: Decimal, *, closed: bool = False) -> str:
    """Name a table's range, which includes its lower bound if it is ``closed``."""
    if not over_mm:
        return Message("up to {}", Length(up_to_mm)) if up_to_mm.is_finite() else "mm"
    start = Message("{} {}", "from" if closed else "over", Number(over_mm))
    return (
        Message("{} up to {}", start, Length(up_to_mm)) if up_to_mm.is_finite() else f"{start} mm"
    )


def positive(value: float | str | Decimal, what: str) -> Decimal:
    """Return a length that is above zero, or refuse it."""
    number = exact(value, what)
    if number <= 0:
        raise OutOfScopeError(Message("{} must be above 0 mm, not {}", what, Length(number)))
    return number
