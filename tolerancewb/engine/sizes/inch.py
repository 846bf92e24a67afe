# SPDX-License-Identifier: LGPL-2.1-or-later
"""Toleranced sizes from inches to millimetres and back (ISO 370)."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from typing import Any

from tolerancewb.engine.convention import MM_PER_INCH, Unit, plain
from tolerancewb.engine.errors import DesignationError, OutOfScopeError, ToleranceError
from tolerancewb.engine.messages import Length, Message, verbatim
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.limits import Limits, as_float
from tolerancewb.engine.sizes.normalise import (
    INCH_UNIT,
    METRIC_UNIT,
    normalise,
    with_decimals,
    with_plain_fractions,
)
from tolerancewb.engine.sizes.specs import SIZE_MATCH_MM, SizeSpec
from tolerancewb.engine.tables import load_rows
from tolerancewb.engine.working import Working, WorkingLine

METHODS = ("A", "B")
_TABLE = "iso370_steps"
_MM_PER = {"mm": Decimal(1), "in": MM_PER_INCH}
_SHOWN_DECIMALS = 9


@dataclass(frozen=True)
class Conversion:
    """Two limits in ``unit``. The ``exact_`` values keep their trailing zeros."""

    original: Limits
    """In millimetres, before rounding."""
    exact_maximum: Decimal
    exact_minimum: Decimal
    unit: str
    method: str
    step: Decimal
    working: Working

    @property
    def maximum(self) -> float:
        return as_float(self.exact_maximum)

    @property
    def minimum(self) -> float:
        return as_float(self.exact_minimum)

    def __str__(self) -> str:
        return f"{self.exact_minimum:f} … {self.exact_maximum:f} {self.unit}"

    def limits(self, measured_mm: Decimal | None = None) -> Limits:
        """Return the rounded limits in millimetres, about the size that a model has."""
        low, high = (end * _MM_PER[self.unit] for end in (self.exact_minimum, self.exact_maximum))
        original = self.original
        nominal = original.nominal_mm if measured_mm is None else measured_mm
        inside = min(low, original.minimum_mm) <= nominal <= max(high, original.maximum_mm)
        if not inside and abs(nominal - original.nominal_mm) > SIZE_MATCH_MM:
            raise DesignationError(
                Message("The limits are {}, but the model measures {}", self, Length(nominal))
            )
        return Limits(nominal, high - nominal, low - nominal)

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {
            "maximum": self.maximum,
            "minimum": self.minimum,
            "unit": self.unit,
            "method": self.method,
            "step": as_float(self.step),
            "text": str(self),
            **self.working.to_dict(),
        }


def convert(size: str, method: str = "A", *, unit: str | None = None) -> Conversion:
    """Convert a toleranced size from inches to millimetres, or back (ISO 370:1975).

    Args:
        size: Such as ``1.950 ±0.016 in`` or ``49.5 ±0.4 mm``.
        method: ``A`` rounds each limit to the nearest step. ``B`` rounds into the zone.
        unit: ``in`` or ``mm``, for a size that names no unit.

    Returns:
        ``minimum`` and ``maximum`` in the other ``unit``.

    >>> print(convert("1.950 ±0.016 in"))
    49.12 … 49.94 mm
    """
    if str(method).upper() not in METHODS:
        raise ToleranceError(Message("The method is A or B, not {!r}", method))
    method = method.upper()
    spec, stated = read_either(size, unit)
    original, source = spec.limits(), stated or "mm"
    if original.minimum_mm <= 0:
        raise OutOfScopeError(
            Message("Both limits of a size are above 0, but not those of {!r}", size)
        )
    target = "mm" if source == "in" else "in"
    row = _step_row(original.tolerance_mm, source)
    step = Decimal(row["step"])
    ends_mm = (original.minimum_mm, original.maximum_mm)
    low, high = (Fraction(end) / Fraction(step * _MM_PER[target]) for end in ends_mm)
    counts = (round(low), round(high)) if method == "A" else (math.ceil(low), math.floor(high))
    minimum, maximum = (count * step for count in counts)
    rounding = (
        Message("to the nearest step")
        if method == "A"
        else Message("towards the inside of the zone")
    )
    steps = (
        WorkingLine(Message("Limits"), _text(source, *ends_mm)),
        WorkingLine(
            Message("Tolerance T"), _text(source, original.tolerance_mm), Message("upper − lower")
        ),
        WorkingLine(
            Message("Step"),
            verbatim(f"{step:f} {target}"),
            verbatim(f"{row['at_least']} ≤ T < {row['below']} {source}"),
        ),
        WorkingLine(
            Message("Converted"),
            _text(target, *ends_mm),
            verbatim(" = ".join((_text("in", MM_PER_INCH), _text("mm", MM_PER_INCH)))),
        ),
        WorkingLine(
            Message("Method {}", method), verbatim(f"{minimum:f} … {maximum:f} {target}"), rounding
        ),
    )
    warnings = [*original.warnings, *_unit_warning(spec, stated)]
    if method == "A" and 2 in (low.denominator, high.denominator):
        warnings.append(
            Message(
                "A limit lies midway between two steps and went to the even one. That is "
                "the usual rule, but it is not confirmed from the text of ISO 370"
            )
        )
    working = Working(verbatim(load_rows(_TABLE).source), steps, tuple(warnings))
    return Conversion(original, maximum, minimum, target, method, step, working)


def _unit_warning(spec: SizeSpec, stated: str | None) -> list[Message]:
    if stated or spec.tolerance_class or spec.looks_like_inches:
        return []
    return [Message("No unit is written, so the size was read as millimetres")]


def _step_row(tolerance_mm: Decimal, unit: str) -> Mapping[str, str]:
    rows = [row for row in load_rows(_TABLE).rows if row["unit"] == unit]
    for row in rows:
        at_least, below = (Decimal(row[end]) * _MM_PER[unit] for end in ("at_least", "below"))
        if at_least <= tolerance_mm < below:
            return row
    raise OutOfScopeError(
        Message(
            "ISO 370 covers tolerances from {} to below {} {}, not {}",
            rows[0]["at_least"],
            rows[-1]["below"],
            unit,
            _text(unit, tolerance_mm),
        )
    )


def _text(unit: str, *lengths_mm: Decimal) -> Message:
    """Write lengths in the unit of one side of the conversion, whatever the convention."""
    shown = (plain(round(length / _MM_PER[unit], _SHOWN_DECIMALS)) for length in lengths_mm)
    return verbatim(f"{' … '.join(shown)} {unit}")


UNITS = ("in", "mm")
_NUMBER = r"([0-9]*[.,]?[0-9]+)"
_RANGE = re.compile(rf"⌀? ?{_NUMBER} ?(?:mm)?(?:(-| - | )| ?(?:to|\.\.\.?|~) ?){_NUMBER} ?(?:mm)?")
_CLOSE = Decimal("1.25")


def read_either(text: str, unit: str | None) -> tuple[SizeSpec, str | None]:
    """Return a size in millimetres, and the unit it was in; ``None`` if nothing says so."""
    if unit not in (None, *UNITS):
        raise DesignationError(Message("The unit is 'in' or 'mm', not {!r}", unit))
    cleaned = normalise(with_plain_fractions(text))
    patterns = zip(UNITS, (INCH_UNIT, METRIC_UNIT), strict=True)
    written = {name for name, pattern in patterns if pattern.search(cleaned)}
    if len(written) > 1:
        raise DesignationError(
            Message("{!r} mixes inches and millimetres: write it in one unit", cleaned)
        )
    if unit and written - {unit}:
        raise DesignationError(Message("{!r} is not in {}", cleaned, unit))
    unit = next(iter(written), unit)
    bare = " ".join(INCH_UNIT.sub(" ", cleaned).split())
    decimal = with_decimals(bare)
    if unit == "in" or (unit is None and decimal != bare):
        return parse_size(f"{_as_limits(decimal)} {Unit.INCH.value}"), "in"
    spec = parse_size(_as_limits(cleaned))
    return replace(spec, looks_like_inches=spec.looks_like_inches and not unit), unit


def _as_limits(text: str) -> str:
    """Rewrite a range. A hyphen or a space joins limits only if they are close: 2-.01 is none."""
    match = _RANGE.fullmatch(text)
    if not match:
        return text
    low, high = sorted(Decimal(number.replace(",", ".")) for number in (match[1], match[3]))
    return text if match[2] and high > low * _CLOSE else f"{match[1]}/{match[3]}"
