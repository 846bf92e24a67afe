# SPDX-License-Identifier: LGPL-2.1-or-later
"""Running statistics of a Monte Carlo run, and their 95 % confidence intervals."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from tolerancewb.engine.chains.outcomes import DensityCurve, Interval, Sampled
from tolerancewb.engine.chains.terms import Floats

_Z = 1.959963984540054
_STUDENT = 12.7062, 4.3027, 3.1824, 2.7764  # for 1 to 4 degrees of freedom
_MAX_BINS = 80


@dataclass(frozen=True)
class Tally:
    """What is kept of some samples."""

    count: int
    below: int
    above: int
    minimum: float
    maximum: float
    powers: Floats
    """The sums of the first four powers of the distance from the scale's middle, in bins."""
    histogram: NDArray[np.intp]

    def __add__(self, other: Tally) -> Tally:
        return Tally(
            self.count + other.count,
            self.below + other.below,
            self.above + other.above,
            min(self.minimum, other.minimum),
            max(self.maximum, other.maximum),
            self.powers + other.powers,
            self.histogram + other.histogram,
        )


class HistogramScale:
    """The bins of a run: the range of its first samples, and as much again to each side."""

    def __init__(self, first: Floats, limits: Interval) -> None:
        low, high = float(first.min()), float(first.max())
        bins = 2 * min(_MAX_BINS // 2, math.ceil(len(first) ** (1 / 3)))
        self._limits, self._reach = limits, 3 * bins // 2
        self._middle = low / 2 + high / 2
        self._step = (high - low) / bins * (1 + 1e-9) or 1.0

    def tally(self, values: Floats) -> Tally:
        """Sum up samples, and overwrite them."""
        low, high = self._limits
        below, above = int(np.count_nonzero(values < low)), int(np.count_nonzero(values > high))
        minimum, maximum = float(values.min()), float(values.max())
        values -= self._middle
        values /= self._step
        squares = values * values
        # Not by dot products: BLAS would split them over its own threads, in its own order.
        third, fourth = np.einsum("i,i", squares, values), np.einsum("i,i", squares, squares)
        powers = np.array([values.sum(), squares.sum(), third, fourth])
        last = 2 * self._reach + 1  # the first and the last bin take what is off the scale
        values += self._reach + 1
        np.clip(values, 0, last, out=values)
        histogram = np.bincount(values.astype(np.intp), minlength=last + 1)
        return Tally(len(values), below, above, minimum, maximum, powers, histogram)

    def outcome(self, tally: Tally, origin: float, seed: int) -> Sampled:
        """Return the result of a run whose samples were measured from an origin."""
        n = tally.count
        m1, m2, m3, m4 = (tally.powers / n).tolist()
        variance = max(m2 - m1**2, 0.0)
        mean = origin + (self._middle + self._step * m1)
        sigma = self._step * math.sqrt(variance * n / (n - 1))
        margin, factor = _student(n - 1) * sigma / math.sqrt(n), 1.0
        if variance:
            kurtosis = (m4 - 4 * m3 * m1 + 6 * m2 * m1**2 - 3 * m1**4) / variance**2
            error = math.sqrt((max(kurtosis, 1.0) - (n - 3) / (n - 1)) / n) / 2  # of log(sigma)
            factor = math.exp(_student(n - 1) * error)
        return Sampled(
            mean=mean,
            sigma=sigma,
            below=tally.below / n,
            above=tally.above / n,
            curve=self._curve(tally, origin) if variance else DensityCurve(),
            samples=n,
            seed=seed,
            minimum=origin + tally.minimum,
            maximum=origin + tally.maximum,
            mean_interval=(mean - margin, mean + margin),
            sigma_interval=(sigma / factor, sigma * factor),
            below_interval=_wilson(tally.below, n),
            above_interval=_wilson(tally.above, n),
            outside_interval=_wilson(tally.below + tally.above, n),
        )

    def _curve(self, tally: Tally, origin: float) -> DensityCurve:
        counts = tally.histogram[1:-1]
        filled = np.flatnonzero(counts)
        bins = np.arange(filled[0], filled[-1] + 1)
        values = origin + (self._middle + self._step * (bins + 0.5 - self._reach))
        densities = counts[bins] / (tally.count * self._step)
        return DensityCurve(tuple(values.tolist()), tuple(densities.tolist()))


def _student(freedom: int) -> float:
    """Return the 97.5 % point of Student's t; past the table by its series in 1 / freedom."""
    if freedom <= len(_STUDENT):
        return _STUDENT[freedom - 1]
    return _Z + (2.3723 + (2.8225 + (2.5558 + 1.5895 / freedom) / freedom) / freedom) / freedom


def _wilson(hits: int, n: int) -> Interval:
    middle = (hits + _Z**2 / 2) / (n + _Z**2)
    half = _Z * math.sqrt(hits * (n - hits) / n + _Z**2 / 4) / (n + _Z**2)
    return middle - half if hits else 0.0, middle + half if hits < n else 1.0
