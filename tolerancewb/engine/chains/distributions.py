# SPDX-License-Identifier: LGPL-2.1-or-later
"""How the parts of a batch spread over a link's tolerance zone."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from statistics import NormalDist, fmean, pstdev

from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message, listing
from tolerancewb.engine.sizes.limits import Limits

MAX_MEASUREMENTS = 100_000
_CPK_RANGE = 0.05, 100
_RAYLEIGH_SCALES_IN_ZONE = math.sqrt(-2 * math.log(0.0027))  # the zone holds 99.73 %


class DistributionType(str, Enum):
    """The value is the name that files and scripts use."""

    NORMAL = "normal"
    TRUNCATED_NORMAL = "truncated normal"
    UNIFORM = "uniform"
    TRIANGULAR = "triangular"
    RAYLEIGH = "rayleigh"
    SKEWED_EXTERNAL = "skewed external"
    SKEWED_INTERNAL = "skewed internal"
    MEASURED = "measured"

    @property
    def text(self) -> Message:
        """Its name for people."""
        return _WORDS[self]

    def __str__(self) -> Message:
        return self.text


_WORDS = {
    DistributionType.NORMAL: Message("normal", sense="distribution"),
    DistributionType.TRUNCATED_NORMAL: Message("truncated normal"),
    DistributionType.UNIFORM: Message("uniform"),
    DistributionType.TRIANGULAR: Message("triangular"),
    DistributionType.RAYLEIGH: Message("rayleigh"),
    DistributionType.SKEWED_EXTERNAL: Message("skewed external"),
    DistributionType.SKEWED_INTERNAL: Message("skewed internal"),
    DistributionType.MEASURED: Message("measured"),
}


# The customary dispersion k and asymmetry e of the statistical method (notation of GB/T 5847).
_COEFFICIENTS = {
    DistributionType.TRIANGULAR: (1.22, 0.0),
    DistributionType.UNIFORM: (1.73, 0.0),
    DistributionType.RAYLEIGH: (1.14, -0.28),
    DistributionType.SKEWED_EXTERNAL: (1.17, 0.26),
    DistributionType.SKEWED_INTERNAL: (1.17, -0.26),
}
_NORMAL_SHAPES = DistributionType.NORMAL, DistributionType.TRUNCATED_NORMAL
_SYNONYMS = {
    **{shape.value: shape for shape in DistributionType},
    **dict.fromkeys(("gauss", "gaussian"), DistributionType.NORMAL),
    **dict.fromkeys(("truncated", "truncnorm", "sorted"), DistributionType.TRUNCATED_NORMAL),
    **dict.fromkeys(("rectangular", "flat"), DistributionType.UNIFORM),
    **dict.fromkeys(("triangle", "simpson"), DistributionType.TRIANGULAR),
    **dict.fromkeys(("samples", "empirical"), DistributionType.MEASURED),
}


def shape_named(name: str) -> DistributionType:
    """Return the shape for a name in any case, with spaces, hyphens or underscores."""
    shape = _SYNONYMS.get(re.sub(r"[\s_-]+", " ", str(name)).strip().casefold())
    if shape is None:
        raise ToleranceError(
            Message("{!r} is not a distribution. Use {}", name, ", ".join(DistributionType))
        )
    return shape


@dataclass(frozen=True)
class Law:
    """The distribution of a size in millimetres.

    ``NORMAL`` has the mean ``centre`` and the deviation ``scale``; ``TRUNCATED_NORMAL`` is that,
    cut at ``low`` and ``high``. ``UNIFORM`` and ``TRIANGULAR`` are symmetric between ``low`` and
    ``high``. ``RAYLEIGH`` starts at ``low``, has the parameter ``scale`` and is not cut.
    ``MEASURED`` takes each of ``values`` equally often; a size without tolerance is one value.
    """

    shape: DistributionType
    low: float
    high: float
    centre: float = 0.0
    scale: float = 0.0
    values: tuple[float, ...] = ()

    @cached_property
    def moments(self) -> tuple[float, float]:
        """The mean and the standard deviation."""
        middle, width = (self.low + self.high) / 2, self.high - self.low
        if self.shape is DistributionType.MEASURED:
            return fmean(self.values), pstdev(self.values)
        if self.shape is DistributionType.RAYLEIGH:
            mean = self.low + self.scale * math.sqrt(math.pi / 2)
            return mean, self.scale * math.sqrt(2 - math.pi / 2)
        if self.shape is DistributionType.TRUNCATED_NORMAL:
            unit = NormalDist()
            a, b = ((end - self.centre) / self.scale for end in (self.low, self.high))
            kept = unit.cdf(b) - unit.cdf(a)
            pull = (unit.pdf(a) - unit.pdf(b)) / kept
            variance = 1 + (a * unit.pdf(a) - b * unit.pdf(b)) / kept - pull**2
            return self.centre + self.scale * pull, self.scale * math.sqrt(variance)
        if self.shape is DistributionType.NORMAL:
            return self.centre, self.scale
        return middle, width / math.sqrt(12 if self.shape is DistributionType.UNIFORM else 24)


@dataclass(frozen=True)
class Distribution:
    """A process. By default it is normal and centred, with the zone at ±3σ."""

    shape: DistributionType = DistributionType.NORMAL
    cpk: float = 1.0
    """Of a normal process, before any truncation."""
    shift: float = 0.0
    """How far a normal process's mean lies above the middle of the zone, in half zones."""
    measurements_mm: tuple[float, ...] = ()

    def __post_init__(self) -> None:
        if not _CPK_RANGE[0] <= self.cpk <= _CPK_RANGE[1]:
            raise ToleranceError(
                Message("Cpk lies between {} and {}: {}", _CPK_RANGE[0], _CPK_RANGE[1], self.cpk)
            )
        if not -1 < self.shift < 1:
            raise ToleranceError(
                Message("A mean shift lies between -1 and 1 half zones: {}", self.shift)
            )
        if self.shape not in _NORMAL_SHAPES and (self.cpk, self.shift) != (1, 0):
            raise ToleranceError(
                Message("Only a normal process takes a Cpk or a shift, not {}", self.shape)
            )
        count = len(self.measurements_mm)
        if self.shape is not DistributionType.MEASURED and count:
            raise ToleranceError(Message("A {} distribution takes no measurements", self.shape))
        if self.shape is DistributionType.MEASURED and not 2 <= count <= MAX_MEASUREMENTS:
            raise ToleranceError(
                Message("From 2 to {} measurements are needed: {}", MAX_MEASUREMENTS, count)
            )
        if not all(map(math.isfinite, self.measurements_mm)):
            raise ToleranceError(Message("A measurement is not a finite number"))

    def __str__(self) -> Message:
        return self.text

    @property
    def text(self) -> Message:
        """Such as ``normal, Cpk 1.33``."""
        words = [self.shape.text]
        words += [Message("Cpk {:g}", self.cpk)] if self.cpk != 1 else []
        words += [Message("shift {:+g}", self.shift)] if self.shift else []
        words += [Message("{} parts", len(self.measurements_mm))] if self.measurements_mm else []
        return listing(words)

    def law(self, size: Limits) -> Law:
        """Lay the process over a zone. A skewed shape is known only by k and e: it is normal."""
        low, high, half = size.minimum, size.maximum, size.tolerance / 2
        if self.shape is DistributionType.MEASURED:
            return Law(self.shape, low, high, values=self.measurements_mm)
        if not half:
            return Law(DistributionType.MEASURED, low, high, values=(low,))
        if self.shape in _NORMAL_SHAPES:
            sigma = half * (1 - abs(self.shift)) / (3 * self.cpk)
            return Law(self.shape, low, high, low + half * (1 + self.shift), sigma)
        if self.shape in (DistributionType.SKEWED_EXTERNAL, DistributionType.SKEWED_INTERNAL):
            k, e = _COEFFICIENTS[self.shape]
            return Law(DistributionType.NORMAL, low, high, low + half * (1 + e), k * half / 3)
        scale = (
            2 * half / _RAYLEIGH_SCALES_IN_ZONE if self.shape is DistributionType.RAYLEIGH else 0
        )
        return Law(self.shape, low, high, scale=scale)

    def coefficients(self, size: Limits) -> tuple[float, float]:
        """Return the dispersion k = 6σ/T and the asymmetry e, the mean's offset in half zones."""
        if self.shape in _COEFFICIENTS:
            return _COEFFICIENTS[self.shape]
        if self.shape is DistributionType.NORMAL or not size.tolerance:
            return (1 - abs(self.shift)) / self.cpk, self.shift
        mean, sigma = self.law(size).moments
        half = size.tolerance / 2
        return 3 * sigma / half, (mean - size.minimum - half) / half
