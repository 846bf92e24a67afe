# SPDX-License-Identifier: LGPL-2.1-or-later
"""The terms of a sum: what each link adds, measured from an exact origin of its own.

The origin is the term's largest value where it has one. So a float never carries a nominal size,
and the distance from a limit to the very end of a stack-up keeps all its digits.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

import numpy as np
from numpy.typing import NDArray

from tolerancewb.engine.chains.distributions import DistributionType
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.decimals import exact

Floats = NDArray[np.float64]

_NEGLIGIBLE = 25.0  # a density is dropped where it is under exp(-25) of its peak
_TICK_DIGITS = 14


@dataclass(frozen=True)
class ContinuousTerm:
    """A density from ``low`` to ``high``: ``exp(-curvature * (x - centre)² / 2) / area``.

    With ``ramp`` it is also multiplied by the distance to the nearer end.
    """

    low: float
    high: float
    area: float
    ramp: bool = False
    centre: float = 0.0
    curvature: float = 0.0

    def window(self, tilt: float) -> tuple[float, float]:
        """Return where the density times ``exp(tilt * x)`` matters, for a tilt from 0 up."""
        peak = self.centre + tilt / self.curvature if self.curvature else self.high
        peak = min(max(peak, self.low), self.high)
        slope = abs(tilt - self.curvature * (peak - self.centre))
        fall = slope + math.sqrt(slope**2 + 2 * _NEGLIGIBLE * self.curvature)
        reach = 2 * _NEGLIGIBLE / fall if fall else math.inf
        return max(self.low, peak - reach), min(self.high, peak + reach)


@dataclass(frozen=True)
class DiscreteTerm:
    """Single values, in rising order, and their probabilities."""

    values: Floats
    weights: Floats


@dataclass(frozen=True)
class Terms:
    """A closing link is ``origin`` plus one draw from each of ``smooth`` and ``measured``."""

    origin: Decimal
    smooth: tuple[ContinuousTerm, ...]
    measured: tuple[DiscreteTerm, ...]
    tick: float
    """Measured values are whole multiples of this, which is just above their rounding noise."""


def terms_of(links: Sequence[Link], sign: int = 1) -> Terms:
    """Return the terms of a stack-up's closing link, or with a ``sign`` of -1 of its negative."""
    origin, smooth, measured, magnitude, variance = Decimal(0), [], [], 0.0, 0.0
    for link in links:
        law, size, ratio = link.law, link.size, sign * link.sensitivity
        if not (size.tolerance_mm and ratio):
            origin += ratio * size.minimum_mm
        elif law.shape is DistributionType.MEASURED:
            values, counts = np.unique(float(ratio) * np.array(law.values), return_counts=True)
            origin += ratio * exact(max(law.values) if ratio > 0 else min(law.values))
            measured.append(DiscreteTerm(values - values[-1], counts / len(law.values)))
            magnitude += float(np.abs(values).max())
        elif law.shape is DistributionType.NORMAL:
            origin += ratio * exact(law.centre)
            variance += (float(ratio) * law.scale) ** 2
        else:
            at_top = ratio > 0 and law.shape is not DistributionType.RAYLEIGH
            origin += ratio * (size.maximum_mm if at_top else size.minimum_mm)
            smooth.append(_bounded(link, float(ratio)))
    if variance:
        area = math.sqrt(math.tau * variance)
        smooth.append(ContinuousTerm(-math.inf, math.inf, area, curvature=1 / variance))
    tick = 10.0 ** (math.ceil(math.log10(magnitude or 1)) - _TICK_DIGITS)
    return Terms(origin, tuple(smooth), tuple(measured), tick)


def _bounded(link: Link, ratio: float) -> ContinuousTerm:
    law = link.law
    width, scale = abs(ratio) * link.size.tolerance, abs(ratio) * law.scale
    if law.shape is DistributionType.UNIFORM:
        return ContinuousTerm(-width, 0.0, width)
    if law.shape is DistributionType.TRIANGULAR:
        return ContinuousTerm(-width, 0.0, width**2 / 4, ramp=True)
    if law.shape is DistributionType.RAYLEIGH:
        low, high = (0.0, math.inf) if ratio > 0 else (-math.inf, 0.0)
        return ContinuousTerm(low, high, scale**2, ramp=True, curvature=scale**-2)
    centre = ratio * (law.centre - (law.high if ratio > 0 else law.low))
    kept = sum(math.erf(reach / scale / math.sqrt(2)) for reach in (-centre, width + centre)) / 2
    area = kept * scale * math.sqrt(math.tau)
    return ContinuousTerm(-width, 0.0, area, centre=centre, curvature=scale**-2)
