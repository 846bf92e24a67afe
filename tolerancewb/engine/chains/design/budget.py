# SPDX-License-Identifier: LGPL-2.1-or-later
"""A linear model of a stack-up's criterion, quick enough to try hundreds of sizes.

It is exact for a sum that is judged by a range. For ppm and formulas it is a guide:
``verified`` varies a safety factor on its spread until the stack-up really passes.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from statistics import NormalDist

from tolerancewb.engine.chains.chain import Chain, Method
from tolerancewb.engine.chains.design.resizing import GovernedLinks, Sizes, resized
from tolerancewb.engine.chains.judging import analysis_of, passes
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.sizes.limits import Limits

MiddleAndWidth = tuple[float, float]
"""The middle deviation and the width."""
Zones = Mapping[GovernedLinks, MiddleAndWidth]
NOISE_MM = 1e-11
_SAFETY_FACTOR_RANGE = 0.3, 2.3


def zone_of(size: Limits) -> MiddleAndWidth:
    """Return the middle deviation and the width of a size."""
    return (size.upper + size.lower) / 2, size.tolerance


@dataclass(frozen=True)
class _LinearModel:
    """The stack-up at one temperature: its sums, and the room below and above its mean."""

    terms: list[tuple[float, float, float, float]]
    """Of each link: sensitivity, dispersion, asymmetry and width."""
    linear: float
    squares: float
    below: float
    above: float


class ToleranceBudget:
    """What a stack-up's requirement leaves for its links."""

    def __init__(self, chain: Chain) -> None:
        self.chain = chain
        criterion, requirement = chain.criterion, chain.requirement
        self.exact = not chain.formula and criterion.method is not Method.PPM
        tails = 1 if None in (requirement.minimum_mm, requirement.maximum_mm) else 2
        sigmas = max(0.1, -NormalDist().inv_cdf(criterion.max_ppm / 1e6 / tails))
        self._linear_weight, self._root_weight = {
            Method.WORST_CASE: (1.0, 0.0),
            Method.MEAN_SHIFT: (criterion.drift, 1 - criterion.drift),
            Method.PPM: (0.0, sigmas / 3),
        }.get(criterion.method, (0.0, 1.0))
        self._old = [zone_of(link.size) for link in chain.links]
        states = [chain.links, *(links for _, links in chain.operating)]
        self._states = [self._state(links) for links in states]
        self._verdicts: dict[frozenset[tuple[tuple[int, ...], Limits]], bool] = {}

    def slope(self, dimension: GovernedLinks) -> float:
        """Return how far the closing link moves when a dimension's zone moves by 1."""
        return sum(self._states[0].terms[place][0] for place in dimension.places)

    def weight(self, dimension: GovernedLinks) -> float:
        """Return the closing tolerance that one millimetre of a dimension's takes by itself."""
        terms = [self._states[0].terms[place] for place in dimension.places]
        root = math.hypot(*(slope * k for slope, k, _, _ in terms))
        return self._spread(sum(abs(term[0]) for term in terms), root**2)

    def marginals(self, widths: Mapping[GovernedLinks, float]) -> dict[GovernedLinks, float]:
        """Return how fast the closing tolerance grows with each of these widths."""
        terms = self._states[0].terms
        changed = {place: width for d, width in widths.items() for place in d.places}
        root = math.hypot(*(s * k * changed.get(n, w) for n, (s, k, _, w) in enumerate(terms)))
        return {
            dimension: sum(
                self._linear_weight * abs(slope)
                + self._root_weight * (slope * k) ** 2 * width / root
                for slope, k, _, _ in (terms[place] for place in dimension.places)
            )
            for dimension, width in widths.items()
        }

    def shifts(self, zones: Zones, safety_factor: float = 1.0) -> tuple[float, float]:
        """Return the least and the greatest shift of the closing link with which it passes.

        The first exceeds the second by as much as the links overspend.
        """
        least, greatest = -math.inf, math.inf
        for state in self._states:
            moved, linear, squares = 0.0, state.linear, state.squares
            for dimension, (middle, width) in zones.items():
                for place in dimension.places:
                    slope, k, e, before = state.terms[place]
                    growth = width - self._old[place][1]
                    moved += slope * (middle - self._old[place][0] + e * growth / 2)
                    linear += abs(slope) * growth
                    squares += (slope * k) ** 2 * (max(0, before + growth) ** 2 - before**2)
            half = safety_factor * self._spread(linear, squares) / 2
            least = max(least, half - state.below - moved)
            greatest = min(greatest, state.above - half - moved)
        return least, greatest

    def spare(self, widths: Mapping[GovernedLinks, float], safety_factor: float = 1.0) -> float:
        """Return the closing tolerance that these widths leave; negative if they overspend."""
        zones = {dimension: (0.0, width) for dimension, width in widths.items()}
        least, greatest = self.shifts(zones, safety_factor)
        return greatest - least

    def middles(
        self, dimension: GovernedLinks, width: float, others: Zones, safety_factor: float = 1.0
    ) -> tuple[float, float]:
        """Return between what the middle of a zone may lie. Nowhere, if the first is greater."""
        least, greatest = self.shifts({**others, dimension: (0.0, width)}, safety_factor)
        least, greatest, slope = least - NOISE_MM, greatest + NOISE_MM, self.slope(dimension)
        if abs(slope) < NOISE_MM:
            return (-math.inf, math.inf) if least <= 0 <= greatest else (math.inf, -math.inf)
        return (least / slope, greatest / slope) if slope > 0 else (greatest / slope, least / slope)

    def passes(self, sizes: Sizes) -> bool:
        """Whether the stack-up itself, not the model, passes with these sizes."""
        key = frozenset((dimension.places, size) for dimension, size in sizes.items())
        if key not in self._verdicts:
            self._verdicts[key] = passes(resized(self.chain, sizes))
        return self._verdicts[key]

    def verified(self, propose: Callable[[float], Sizes | None], tries: int) -> Sizes | None:
        """Return the proposal with the least safety factor that really passes, by bisection."""
        (low, high), safety_factor, best = _SAFETY_FACTOR_RANGE, 1.0, None
        for _ in range(1 if self.exact else tries):
            sizes = propose(safety_factor)
            if sizes is not None and not self.passes(sizes):
                low = safety_factor
            else:
                high, best = safety_factor, best if sizes is None else sizes
            safety_factor = math.sqrt(low * high)
        return best

    def _spread(self, linear: float, squares: float) -> float:
        # Subtracting every link's square leaves rounding noise, which a root would magnify.
        return self._linear_weight * linear + self._root_weight * math.sqrt(
            max(0, round(squares, 15))
        )

    def _state(self, links: Sequence[Link]) -> _LinearModel:
        chain = self.chain
        analysis = analysis_of(chain, links)
        shaped = chain.criterion.method in (Method.STATISTICAL, Method.PPM)
        terms = []
        for link in analysis.links:
            k, e = link.distribution.coefficients(link.size) if shaped else (1.0, 0.0)
            terms.append((float(link.sensitivity), k, e, link.size.tolerance))
        linear = math.fsum(abs(slope) * width for slope, _, _, width in terms)
        squares = math.fsum((slope * k * width) ** 2 for slope, k, _, width in terms)
        span = chain.criterion.span(analysis)
        ends = span or analysis.statistical
        mean = float(ends.minimum_mm + ends.maximum_mm) / 2
        unexplained = 0.0
        if span and chain.formula:
            width = float(span.maximum_mm - span.minimum_mm)
            unexplained = (width - self._spread(linear, squares)) / 2
        low, high = chain.requirement.minimum_mm, chain.requirement.maximum_mm
        below = math.inf if low is None else mean - float(low) - unexplained
        above = math.inf if high is None else float(high) - mean - unexplained
        return _LinearModel(terms, linear, squares, below, above)
