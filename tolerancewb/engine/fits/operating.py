# SPDX-License-Identifier: LGPL-2.1-or-later
"""A fit as it is at an operating temperature."""

from __future__ import annotations

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from tolerancewb.engine.chains.distributions import Distribution
from tolerancewb.engine.decimals import outwards
from tolerancewb.engine.fits.clearance import clearance_chance
from tolerancewb.engine.sizes.fit import Fit
from tolerancewb.engine.sizes.limits import Limits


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
