# SPDX-License-Identifier: LGPL-2.1-or-later
"""Lengths in the user's units: inches in an imperial system, and millimetres in any other.

FreeCAD's own formatting would round to its decimals. Here, a rounded inch value is marked, and the
exact millimetres stand beside it.
"""

from __future__ import annotations

from decimal import Decimal

from FreeCAD import Units

from tolerancewb.engine.convention import decimals_of

MM_PER_INCH = Decimal("25.4")
_IMPERIAL_SCHEMAS = (2, 3, 5, 7)  # US customary, imperial decimal, building US, civil engineering
_MM_DECIMALS = 3
_INCH_DECIMALS = 4
_ROUNDED_INCH_DECIMALS = 5
_MOST_INCH_DECIMALS = 7


def length_unit() -> str:
    """Return ``mm`` or ``in``."""
    return "in" if Units.getSchema() in _IMPERIAL_SCHEMAS else "mm"


def exact_inches(length_mm: Decimal) -> Decimal | None:
    """Return a length in inches, unless that needs rounding."""
    inches = length_mm / MM_PER_INCH
    return inches if decimals_of(inches) <= _MOST_INCH_DECIMALS else None


def length_text(length_mm: Decimal | float) -> str:
    """Write ``52.000 mm``, ``2.0000 in`` or ``≈2.04724 in (52.000 mm)``."""
    return _text(length_mm)


def range_text(low_mm: Decimal | float, high_mm: Decimal | float) -> str:
    """Write ``52.000 … 52.030 mm``, or the same in inches."""
    return _text(low_mm, high_mm)


def _text(*lengths_mm: Decimal | float) -> str:
    values = [Decimal(str(length)) for length in lengths_mm]
    metric = f"{_aligned(values, _MM_DECIMALS)} mm"
    if length_unit() == "mm":
        return metric
    inches = [value / MM_PER_INCH for value in values]
    if None not in map(exact_inches, values):
        return f"{_aligned(inches, _INCH_DECIMALS)} in"
    rounded = [round(value, _ROUNDED_INCH_DECIMALS) for value in inches]
    return f"≈{_aligned(rounded, _ROUNDED_INCH_DECIMALS)} in ({metric})"


def _aligned(values: list[Decimal], least_decimals: int) -> str:
    places = max(least_decimals, decimals_of(*values))
    return " … ".join(f"{value or Decimal(0):.{places}f}" for value in values)
