# SPDX-License-Identifier: LGPL-2.1-or-later
"""Round tolerances and finer ISO classes, from which a suggestion is chosen."""

from __future__ import annotations

import math
from collections.abc import Iterator
from decimal import Decimal

from tolerancewb.engine.errors import OutOfScopeError
from tolerancewb.engine.sizes.classes import GRADES, ToleranceClass
from tolerancewb.engine.sizes.iso286 import class_limits, standard_tolerance
from tolerancewb.engine.sizes.limits import Limits

FINEST_MM = 0.001
_SERIES = "8", "6", "5", "4", "3", "2.5", "2", "1.6", "1.5", "1.2", "1"
_WIDTHS_MM = [
    (float(width), width)
    for width in (Decimal(n).scaleb(power) for power in range(3, -4, -1) for n in _SERIES)
]


def round_widths(below_mm: float, least_mm: float) -> Iterator[Decimal]:
    """Yield the round tolerances from under one value down to another."""
    return (width for value, width in _WIDTHS_MM if least_mm <= value < below_mm)


def sensible_width(size: Limits) -> float:
    """Return how far a size may be tightened without absurdity: to a tenth, or to about IT6."""
    try:
        fine = float(standard_tolerance(size.nominal_mm, "6"))
    except OutOfScopeError:
        fine = 0.0
    return max(round(size.tolerance / 10, 9), min(size.tolerance / 2.5, fine), FINEST_MM)


def finer_classes(size: Limits) -> Iterator[Limits]:
    """Yield the same letter in ever finer grades; nothing for a size without a class."""
    old = size.tolerance_class
    for grade in reversed(GRADES[: GRADES.index(old.grade)] if old else ()):
        try:
            yield class_limits(size.nominal_mm, ToleranceClass(old.letters if old else "", grade))
        except OutOfScopeError:
            continue


def natural_lower(size: Limits, width_mm: Decimal) -> Decimal:
    """Return the lower deviation of a narrower zone in the old style: ± stays ±, and 0 stays 0."""
    if not size.lower_mm or not size.upper_mm:
        return -width_mm if size.lower_mm else Decimal(0)
    if size.symmetric:
        return -width_mm / 2
    return size.upper_mm - width_mm if size.upper_mm < 0 else size.lower_mm


def placed(
    size: Limits, width_mm: Decimal, middles: tuple[float, float], *, inside: bool
) -> Limits | None:
    """Return the roundest zone of a width whose middle lies in a range, near the old zone."""
    half = float(width_mm) / 2
    low, high = middles[0] - half, middles[1] - half
    if inside:
        low, high = max(low, size.lower - 1e-12), min(high, size.upper - 2 * half + 1e-12)
    elif size.minimum > 0:
        low = max(low, FINEST_MM - size.nominal)
    if low > high:
        return None
    for lower in _lowers(size, width_mm, low, high):
        if low <= float(lower) <= high:
            return Limits(size.nominal_mm, lower + width_mm, lower)
    return None


def _lowers(size: Limits, width_mm: Decimal, low: float, high: float) -> Iterator[Decimal]:
    natural = natural_lower(size, width_mm)
    yield natural
    handy = size.lower_mm, size.upper_mm - width_mm, Decimal(0), -width_mm, -width_mm / 2
    yield from sorted(handy, key=lambda lower: abs(lower - natural))
    for power in range(3):
        for factor in (Decimal(1), Decimal("0.5")):
            step = factor.scaleb(width_mm.adjusted() - power)
            nearest = min(max(float(natural), low), high) / float(step)
            yield math.floor(nearest) * step
            yield math.ceil(nearest) * step
