# SPDX-License-Identifier: LGPL-2.1-or-later
"""The clearance between a hole and a shaft. Interference is negative clearance."""

from __future__ import annotations

import math
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum
from typing import Any

from tolerancewb.engine.chains.distributions import Distribution, DistributionType
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.messages import Length, LengthRange, Message
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.limits import Limits, as_float

_CENTRED = Distribution()


class FitKind(str, Enum):
    """Decided by the limits alone, however unlikely one of them is."""

    CLEARANCE = "clearance"
    TRANSITION = "transition"
    INTERFERENCE = "interference"

    def __str__(self) -> str:
        return self.value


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
        return clearance_chance(self)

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


def clearance_chance(
    fit: Fit, hole: Distribution = _CENTRED, shaft: Distribution = _CENTRED
) -> float:
    """Return the fraction of random pairs that do not interfere, to ten digits.

    It is exactly 0 or 1 when the limits exclude one outcome, whatever the tails of the processes.
    """
    if fit.kind is not FitKind.TRANSITION:
        return float(fit.kind is FitKind.CLEARANCE)
    links = (
        Link(Message("the hole"), fit.hole, distribution=hole),
        Link(Message("the shaft"), fit.shaft, Decimal(-1), distribution=shaft),
    )
    if all(link.law.shape is DistributionType.NORMAL or not link.size.tolerance for link in links):
        (hole_mean, hole_sigma), (shaft_mean, shaft_sigma) = (link.law.moments for link in links)
        z = (hole_mean - shaft_mean) / math.hypot(hole_sigma, shaft_sigma)
        chance = math.erfc(-z / math.sqrt(2)) / 2
    else:
        from tolerancewb.engine.chains.exact import exact_outcome  # which loads numpy

        chance = 1 - exact_outcome(links, Requirement(Decimal(0)), curve=False).below
    return float(f"{chance:.10g}")


def chance_text(chance: float) -> str:
    """Write the chance of a transition fit, which is never certain: ``69.3 %``, ``< 0.1 %``."""
    if chance < 0.001:
        return "< 0.1 %"
    return "> 99.9 %" if chance > 0.999 else f"{100 * chance:.1f} %"
