# SPDX-License-Identifier: LGPL-2.1-or-later
"""How numbers, words and views are presented. One value of it reaches every text."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from enum import Enum

MM_PER_INCH = Decimal("25.4")
_INCH_DECIMALS = 4
_ROUNDED_INCH_DECIMALS = 5
_MOST_INCH_DECIMALS = 7


class Standard(Enum):
    """The family of drafting standards."""

    ISO = "ISO"
    ASME = "ASME"


class Unit(Enum):
    """The unit in which lengths are shown. They are always held in millimetres."""

    MILLIMETRE = "mm"
    INCH = "in"


class Projection(Enum):
    """Where the views stand on a sheet."""

    FIRST_ANGLE = "first angle"
    THIRD_ANGLE = "third angle"


@dataclass(frozen=True)
class Convention:
    """The defaults are those of scripts, JSON and the command line."""

    standard: Standard = Standard.ISO
    unit: Unit = Unit.MILLIMETRE
    decimals: int = 0
    """The fewest decimals of a result in millimetres. A length is never rounded to them."""
    projection: Projection = Projection.FIRST_ANGLE
    language: str = "en"
    """The code of a translation, such as ``de`` or ``zh-CN``."""

    def lengths(
        self, *lengths_mm: Decimal, padded: bool = False, bare: bool = False, places: int = 0
    ) -> str:
        """Write a length or a range: ``52 mm``, ``0.010 … 0.059 mm`` or ``2.0000 in``.

        A rounded inch value is marked, and has the exact millimetres beside it. A ``padded`` length
        has at least ``decimals``. A ``bare`` one has no unit while that is millimetres.
        Its millimetres have at least ``places`` decimals under any convention.
        """
        metric = _aligned(lengths_mm, max(places, self.decimals if padded else 0))
        if self.unit is Unit.MILLIMETRE:
            return metric if bare else f"{metric} mm"
        inches = tuple(length / MM_PER_INCH for length in lengths_mm)
        if None not in map(exact_inches, lengths_mm):
            return f"{_aligned(inches, _INCH_DECIMALS)} in"
        rounded = tuple(round(value, _ROUNDED_INCH_DECIMALS) for value in inches)
        return f"≈{_aligned(rounded, _ROUNDED_INCH_DECIMALS)} in ({metric} mm)"


DEFAULT = Convention()


def exact_inches(length_mm: Decimal) -> Decimal | None:
    """Return a length in inches, unless that needs rounding."""
    inches = length_mm / MM_PER_INCH
    return inches if decimals_of(inches) <= _MOST_INCH_DECIMALS else None


def _aligned(values: tuple[Decimal, ...], least_decimals: int) -> str:
    places = max(least_decimals, decimals_of(*values))
    return " … ".join(f"{value or Decimal(0):.{places}f}" for value in values)


def plain(value: Decimal) -> str:
    """Write a number with every digit it has and no more: ``52``, ``0.03``, ``-0.0095``."""
    return f"{value.normalize():f}" if value else "0"


def decimals_of(*values: Decimal) -> int:
    """Return how many decimals show all of these values in full."""
    return max(len(plain(value).partition(".")[2]) for value in values)
