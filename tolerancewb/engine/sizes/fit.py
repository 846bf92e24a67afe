# SPDX-License-Identifier: LGPL-2.1-or-later
"""A hole with its shaft, and their extreme clearances. Interference is negative clearance."""

from __future__ import annotations

import math
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum
from typing import Any

from tolerancewb.engine.messages import Length, LengthRange, Message, verbatim
from tolerancewb.engine.sizes.limits import Limits, as_float


class FitKind(str, Enum):
    """Decided by the limits alone, however unlikely one of them is."""

    CLEARANCE = "clearance"
    TRANSITION = "transition"
    INTERFERENCE = "interference"

    @property
    def text(self) -> Message:
        """Its name for people."""
        return {
            FitKind.CLEARANCE: Message("clearance"),
            FitKind.TRANSITION: Message("transition"),
            FitKind.INTERFERENCE: Message("interference"),
        }[self]

    def __str__(self) -> Message:
        return self.text


@dataclass(frozen=True)
class Fit:
    """A hole and the shaft in it. Their nominal sizes may differ."""

    hole: Limits
    shaft: Limits

    @property
    def min_clearance_mm(self) -> Decimal:
        return self.hole.minimum_mm - self.shaft.maximum_mm

    @property
    def max_clearance_mm(self) -> Decimal:
        return self.hole.maximum_mm - self.shaft.minimum_mm

    @property
    def min_clearance(self) -> float:
        return as_float(self.min_clearance_mm)

    @property
    def max_clearance(self) -> float:
        return as_float(self.max_clearance_mm)

    @property
    def kind(self) -> FitKind:
        if self.min_clearance_mm >= 0:
            return FitKind.CLEARANCE
        return FitKind.INTERFERENCE if self.max_clearance_mm <= 0 else FitKind.TRANSITION

    @property
    def clearance_chance(self) -> float:
        """The fraction of pairs with clearance, if each zone is ±3σ of a centred normal process."""
        if self.kind is not FitKind.TRANSITION:
            return float(self.kind is FitKind.CLEARANCE)
        hole, shaft = (
            (size.minimum + size.tolerance / 2, size.tolerance / 2 / 3)
            for size in (self.hole, self.shaft)
        )
        return normal_clearance_chance(hole, shaft)

    def __str__(self) -> str:
        hole, shaft = self.hole, self.shaft
        if hole.tolerance_class and shaft.tolerance_class and hole.nominal_mm == shaft.nominal_mm:
            return f"{hole}/{shaft.tolerance_class}"
        return f"{hole} / {shaft}"

    @property
    def summary(self) -> Message:
        """The kind of fit, and its extremes."""
        low, high = self.min_clearance_mm, self.max_clearance_mm
        if self.kind is FitKind.CLEARANCE:
            return Message("Clearance {}", LengthRange(low, high))
        if self.kind is FitKind.INTERFERENCE:
            return Message("Interference {}", LengthRange(abs(high), abs(low)))
        ends = Length(-low, padded=True), Length(high, padded=True)
        return Message("Transition: {} interference to {} clearance", *ends)

    @property
    def clearance_text(self) -> Message:
        """The least and the most clearance."""
        return verbatim(LengthRange(self.min_clearance_mm, self.max_clearance_mm))

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {
            "designation": str(self),
            "kind": self.kind.value,
            "min_clearance": self.min_clearance,
            "max_clearance": self.max_clearance,
            "clearance_chance": self.clearance_chance,
            "hole": self.hole.to_dict(),
            "shaft": self.shaft.to_dict(),
        }


def normal_clearance_chance(hole: tuple[float, float], shaft: tuple[float, float]) -> float:
    """Return to ten digits the chance that a hole is the larger. Each is a mean and a sigma."""
    z = (hole[0] - shaft[0]) / math.hypot(hole[1], shaft[1])
    return float(f"{math.erfc(-z / math.sqrt(2)) / 2:.10g}")
