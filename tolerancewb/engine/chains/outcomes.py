# SPDX-License-Identifier: LGPL-2.1-or-later
"""The distribution of a closing link: its moments, its rejects and its density curve."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from typing import Any

from tolerancewb.engine.requirement import Requirement

Interval = tuple[float, float]


@dataclass(frozen=True)
class DensityCurve:
    """A probability density, per millimetre, at rising values of the closing link."""

    values_mm: tuple[float, ...] = ()
    densities: tuple[float, ...] = ()


@dataclass(frozen=True)
class Prediction:
    """``below`` and ``above`` are the fractions outside the required limits."""

    mean: float
    sigma: float
    below: float
    above: float
    curve: DensityCurve

    @property
    def ppm(self) -> float:
        """The assemblies in a million that are outside the required limits."""
        return (self.below + self.above) * 1e6

    def capability(self, requirement: Requirement) -> tuple[float | None, float | None]:
        """Return Cp and Cpk; each is ``None`` without the limits or the spread that it needs."""
        low, high = requirement.minimum_mm, requirement.maximum_mm
        margins = [] if low is None else [self.mean - float(low)]
        margins += [] if high is None else [float(high) - self.mean]
        if not (margins and self.sigma):
            return None, None
        cp = sum(margins) / (6 * self.sigma) if len(margins) == 2 else None
        return cp, min(margins) / (3 * self.sigma)

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form, without the last digits that differ between machines."""
        return {name: _tidy(value) for name, value in asdict(self).items() if name != "curve"}


@dataclass(frozen=True)
class Sampled(Prediction):
    """The outcome of a Monte Carlo run, with 95 % confidence intervals."""

    samples: int
    seed: int
    minimum: float
    maximum: float
    mean_interval: Interval
    sigma_interval: Interval
    below_interval: Interval
    above_interval: Interval
    outside_interval: Interval
    """Of ``below + above``."""


def _tidy(value: object) -> object:
    if isinstance(value, tuple):
        return list(map(_tidy, value))
    return float(f"{value:.10g}") + 0.0 if isinstance(value, float) else value
