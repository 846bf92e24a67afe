# SPDX-License-Identifier: LGPL-2.1-or-later
"""The worst case, RSS, statistical and mean shift ranges of a linear stack-up."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.convention import decimals_of
from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import LengthRange, Message

MAX_LINKS = 1000
DEFAULT_DRIFT = 0.25
_ROOT_DECIMALS = 9


@dataclass(frozen=True)
class ClosingRange:
    """The smallest and the largest value of a closing link."""

    minimum_mm: Decimal
    maximum_mm: Decimal

    @classmethod
    def around(cls, middle: Decimal, half: Decimal) -> ClosingRange:
        """Return a statistical range, which has no last digit, to a picometre."""
        return cls(round(middle - half, _ROOT_DECIMALS), round(middle + half, _ROOT_DECIMALS))

    @property
    def outward_range(self) -> LengthRange:
        """Its ends for a message. The endless digits of a formula are rounded outwards."""
        low, high, finest = self.minimum_mm, self.maximum_mm, Decimal("0.00001")
        if decimals_of(low, high) > decimals_of(finest):
            low, high = low.quantize(finest, ROUND_FLOOR), high.quantize(finest, ROUND_CEILING)
        return LengthRange(low, high)

    def to_dict(self) -> dict[str, float]:
        """Return the JSON form."""
        return {"minimum": float(self.minimum_mm) + 0.0, "maximum": float(self.maximum_mm) + 0.0}


@dataclass(frozen=True)
class Analysis:
    """What a list of links adds up to."""

    links: tuple[Link, ...]
    nominal_mm: Decimal
    worst_case: ClosingRange
    rss: ClosingRange
    """Each link taken as normal and centred, with its zone at ±3σ."""
    statistical: ClosingRange
    """With each link's dispersion and asymmetry coefficients, at ±3σ."""
    mean_shift: ClosingRange
    """RSS, where each mean may drift by a part of its half zone; the drifts add as a worst case."""
    contributions: tuple[float, ...]
    """Each link's share of the closing link's variance; all zero if nothing varies."""
    worst_case_shares: tuple[float, ...]
    linearised: bool = False
    """True if the worst case of a formula comes from its slopes, not from the whole box."""


def analyse(links: Sequence[Link], drift: float = DEFAULT_DRIFT) -> Analysis:
    """Add up a stack-up."""
    if not 1 <= len(links) <= MAX_LINKS:
        raise ToleranceError(
            Message("A stack-up needs at least one link and at most {}", MAX_LINKS)
        )
    nominal = _sum(link.sensitivity * link.size.nominal_mm for link in links)
    middle = (
        _sum(link.sensitivity * (link.size.minimum_mm + link.size.maximum_mm) for link in links) / 2
    )
    halves = [link.sensitivity * link.size.tolerance_mm / 2 for link in links]
    worst, rss = _sum(map(abs, halves)), _root_sum_square(halves)
    coefficients = [link.distribution.coefficients(link.size) for link in links]
    spreads = [exact(k) * half for (k, _), half in zip(coefficients, halves, strict=True)]
    offset = _sum(exact(e) * half for (_, e), half in zip(coefficients, halves, strict=True))
    moving = exact(drift, Message("The drift"))
    return Analysis(
        tuple(links),
        nominal,
        ClosingRange(middle - worst, middle + worst),
        ClosingRange.around(middle, rss),
        ClosingRange.around(middle + offset, _root_sum_square(spreads)),
        ClosingRange.around(middle, moving * worst + (1 - moving) * rss),
        _shares([float(spread) ** 2 for spread in spreads]),
        _shares([abs(float(half)) for half in halves]),
    )


def _sum(values: Iterable[Decimal]) -> Decimal:
    return sum(values, Decimal(0))


def _root_sum_square(values: Iterable[Decimal]) -> Decimal:
    return _sum(value * value for value in values).sqrt()


def _shares(parts: Sequence[float]) -> tuple[float, ...]:
    total = math.fsum(parts)
    return tuple(part / total if total else 0.0 for part in parts)
