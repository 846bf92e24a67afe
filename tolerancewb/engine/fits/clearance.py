# SPDX-License-Identifier: LGPL-2.1-or-later
"""A fit's chance of clearance, as it is made and at an operating temperature."""

from __future__ import annotations

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from tolerancewb.engine.chains.distributions import Distribution, DistributionType
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.decimals import outwards
from tolerancewb.engine.messages import Message
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.fit import Fit, FitKind, normal_clearance_chance
from tolerancewb.engine.sizes.limits import Limits

_CENTRED = Distribution()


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
        return normal_clearance_chance(links[0].law.moments, links[1].law.moments)
    from tolerancewb.engine.chains.exact import exact_outcome  # which loads numpy

    chance = 1 - exact_outcome(links, Requirement(Decimal(0)), curve=False).below
    return float(f"{chance:.10g}")


def chance_text(chance: float) -> str:
    """Write the chance of a transition fit, which is never certain: ``69.3 %``, ``< 0.1 %``."""
    if chance < 0.001:
        return "< 0.1 %"
    return "> 99.9 %" if chance > 0.999 else f"{100 * chance:.1f} %"


@dataclass(frozen=True)
class Expansion:
    """What a part or a link was taken to an operating temperature with."""

    name: str
    coefficient: float
    """In 10⁻⁶/K."""
    rise: float
    """How much warmer than its surroundings it runs, in K."""


@dataclass(frozen=True)
class OperatingFit:
    """``temperature`` is that of the surroundings, in °C; either part may run warmer."""

    temperature: Decimal
    fit: Fit
    clearance_chance: float

    @classmethod
    def of(
        cls,
        made: Fit,
        fit: Fit,
        temperature: Decimal,
        distributions: tuple[Distribution, Distribution] = (Distribution(), Distribution()),
    ) -> OperatingFit:
        """Describe what a fit has become. The distributions are those of the parts as made."""
        hole = _grown(distributions[0], made.hole, fit.hole)
        shaft = _grown(distributions[1], made.shaft, fit.shaft)
        return cls(temperature, fit, clearance_chance(fit, hole, shaft))

    @property
    def shown_clearances_mm(self) -> tuple[Decimal, Decimal]:
        """The extreme clearances, rounded outwards to 0.1 µm."""
        return outwards(self.fit.min_clearance_mm, self.fit.max_clearance_mm)

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {
            "temperature": float(self.temperature),
            "kind": self.fit.kind.value,
            "min_clearance": self.fit.min_clearance,
            "max_clearance": self.fit.max_clearance,
            "clearance_chance": self.clearance_chance,
        }


def _grown(distribution: Distribution, made: Limits, size: Limits) -> Distribution:
    growth = size.maximum / made.maximum if made.maximum else 1
    measured = tuple(value * growth for value in distribution.measurements_mm)
    return replace(distribution, measurements_mm=measured)
