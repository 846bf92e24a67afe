# SPDX-License-Identifier: LGPL-2.1-or-later
"""Exact lengths: from floats, and to text."""

from __future__ import annotations

from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal, InvalidOperation

from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message

Numeric = float | str | Decimal
"""A number as a caller may give it."""

MAX_LENGTH_MM = Decimal(10**9)
SHOWN_DECIMALS = 4
"""A computed length, which has no last digit, is shown to a tenth of a micrometre."""
STEP_MM = Decimal(1).scaleb(-SHOWN_DECIMALS)
_MODEL_NOISE_MM = 1e-4
_A_LENGTH = Message("A length")


def exact(value: float | str | Decimal, what: Message = _A_LENGTH) -> Decimal:
    """Return the decimal that a caller wrote: ``0.1`` is one tenth, not its binary neighbour."""
    try:
        number = Decimal(f"{value:.15g}" if isinstance(value, float) else str(value))
    except InvalidOperation:
        raise ToleranceError(Message("{} must be a number, not {!r}", what, value)) from None
    if not number.is_finite() or number.copy_abs() > MAX_LENGTH_MM:
        raise ToleranceError(
            Message("{} must be a finite number within ±{}: {}", what, MAX_LENGTH_MM, value)
        )
    return number


def snap(measured_mm: float) -> Decimal:
    """Return a length measured from geometry without its noise: 50.0000001 is 50.

    Within 0.1 µm of a whole micrometre it is that micrometre. Other lengths, such as fractions of
    an inch, keep six decimals.
    """
    whole = round(measured_mm, 3)
    kept = whole if abs(measured_mm - whole) <= _MODEL_NOISE_MM else round(measured_mm, 6)
    return exact(kept + 0.0)  # adding zero turns -0.0 into 0.0


def outwards(low_mm: Decimal, high_mm: Decimal) -> tuple[Decimal, Decimal]:
    """Widen a range to whole tenths of a micrometre."""
    return low_mm.quantize(STEP_MM, ROUND_FLOOR), high_mm.quantize(STEP_MM, ROUND_CEILING)
