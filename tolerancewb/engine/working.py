# SPDX-License-Identifier: LGPL-2.1-or-later
"""The working of a handbook calculation: its lines, its standard and its warnings."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from tolerancewb.engine.convention import plain
from tolerancewb.engine.messages import NOTHING, Length, Message, verbatim


@dataclass(frozen=True)
class WorkingLine:
    """One line of a calculation."""

    label: Message
    value: Message
    """With its unit."""
    formula: Message = NOTHING
    """Or the table that the value is from."""


@dataclass(frozen=True)
class Working:
    """A calculation, and the standard that it follows."""

    standard: Message
    """With its edition."""
    steps: tuple[WorkingLine, ...]
    warnings: tuple[Message, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        """Return the keys that it adds to a result's JSON form."""
        return {
            "standard": self.standard,
            "working": [dict(vars(step)) for step in self.steps],
            "warnings": list(self.warnings),
        }


def length_text(mm: float | Decimal, places: int | None = None) -> Message:
    """Write a length with its unit. ``Length.of`` explains the rounding."""
    return verbatim(Length.of(mm, places))


def span_text(
    low_mm: float | Decimal, high_mm: float | Decimal, places: int | None = None
) -> Message:
    """Write a range whose ends each have their own decimals: ``39.7 … 40 mm``."""
    return Message("{} … {}", Length.of(low_mm, places, bare=True), Length.of(high_mm, places))


def micrometre_text(um: Decimal) -> Message:
    """Write a value of a table that is printed in micrometres."""
    return verbatim(f"{plain(um)} µm")
