# SPDX-License-Identifier: LGPL-2.1-or-later
"""The distribution of a linear stack-up's closing link, by numerical convolution."""

from __future__ import annotations

import math
from collections.abc import Sequence
from decimal import Decimal

import numpy as np

from tolerancewb.engine.chains.analysis import MAX_LINKS
from tolerancewb.engine.chains.convolution import IndependentSum, MassGrid
from tolerancewb.engine.chains.discrete_sums import add_up, common_step
from tolerancewb.engine.chains.distributions import DistributionType
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.chains.outcomes import DensityCurve, Prediction
from tolerancewb.engine.chains.terms import DiscreteTerm, Terms, terms_of
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.requirement import Requirement

_CURVE_POINTS = 200
_CURVE_TAIL = 1e-5
_MAX_TILT_STEPS = 200
_FAR_SIGMAS = 30  # a normal term passes this with a chance under 1e-197


def exact_outcome(
    links: Sequence[Link], requirement: Requirement, *, curve: bool = True
) -> Prediction:
    """Return the distribution of the links' weighted sum. A limit that is just reached is met."""
    if not 1 <= len(links) <= MAX_LINKS:
        raise ToleranceError(
            Message("A stack-up needs at least one link and at most {}", MAX_LINKS)
        )
    low, high = requirement.minimum_mm, requirement.maximum_mm
    terms = terms_of(links)
    below = 0.0 if low is None else _above(terms_of(links, -1), -low)
    above = 0.0 if high is None else _above(terms, high)
    if below + above > 1:  # by rounding; the smaller one is the more accurate
        below, above = (below, 1 - below) if below < above else (1 - above, above)
    return Prediction(*_moments(links), below, above, _curve(terms) if curve else DensityCurve())


def _moments(links: Sequence[Link]) -> tuple[float, float]:
    mean, variance = Decimal(0), 0.0
    for link in links:
        law = link.law
        if law.shape is DistributionType.MEASURED:  # Law.moments works in fractions, which is slow
            offsets = np.array(law.values) - law.values[0]
            middle, sigma = law.values[0] + float(offsets.mean()), float(offsets.std())
        else:
            middle, sigma = law.moments
        mean += link.sensitivity * Decimal(f"{middle:.15g}")
        variance += (float(link.sensitivity) * sigma) ** 2
    return float(mean) + 0.0, math.sqrt(variance)


def _above(terms: Terms, limit: Decimal) -> float:
    """Return the chance that the sum is over a limit."""
    bound, smooth = float(limit - terms.origin), terms.smooth
    if terms.measured and not smooth:
        # Half way between two possible sums, no rounding can put one on the wrong side.
        step = common_step(terms.measured, terms.tick)
        bound = step * (math.floor((bound + terms.tick / 2) / step) + 0.5)
    top = sum(min(t.high, _FAR_SIGMAS / math.sqrt(t.curvature)) for t in smooth if t.high)
    if bound >= top:
        return 0.0
    bottom = sum(t.window(0)[0] for t in smooth) + sum(a.values[0] for a in terms.measured)
    if bound <= bottom:
        return 1.0
    counted, left = add_up(terms.measured, terms.tick, bound - top)
    if not counted.weights.any():
        return 0.0
    if not (smooth or left):
        return min(1.0, float(counted.weights[counted.values > bound].sum()))
    counted = DiscreteTerm(
        counted.values[counted.weights > 0], counted.weights[counted.weights > 0]
    )
    tilt = _tilt_towards(IndependentSum(smooth, [counted, *left]), bound)
    return min(1.0, _tail(IndependentSum(smooth, left).convolve(tilt), tilt, counted, bound))


def _tilt_towards(total: IndependentSum, bound: float) -> float:
    """Return a tilt that brings the mean near a bound, or 0 if the mean is past it already."""
    mean, variance = total.moments(0.0)
    if mean >= bound or not variance:
        return 0.0
    tilt, too_small, too_large = (bound - mean) / variance, 0.0, math.inf
    for _ in range(_MAX_TILT_STEPS):
        mean, variance = total.moments(tilt)
        if (mean - bound) ** 2 <= variance / 16:
            break
        too_small, too_large = (tilt, too_large) if mean < bound else (too_small, tilt)
        tilt = min(8 * tilt, (too_small + too_large) / 2)
    return tilt


def _tail(grid: MassGrid, tilt: float, counted: DiscreteTerm, bound: float) -> float:
    """Return the chance that a value of the grid plus one of ``counted`` is over a bound."""
    edges = grid.edges
    with np.errstate(divide="ignore"):
        logs = np.log(grid.masses) + grid.log_scale - tilt * (edges[:-1] + edges[1:]) / 2
    # Far under the bound the FFT's noise is blown up, so no cell may count for more than 1.
    chances = np.exp(np.minimum(logs, 0.0))
    beyond = np.minimum(np.append(np.cumsum(chances[::-1])[::-1], 0.0), 1.0)
    needed = bound - counted.values
    return float((counted.weights * np.interp(needed, edges, beyond)).sum())


def _curve(terms: Terms) -> DensityCurve:
    if not terms.smooth and all(len(atoms.values) == 1 for atoms in terms.measured):
        return DensityCurve()
    grid = IndependentSum(terms.smooth, terms.measured).convolve(0.0)
    shares = np.append(0.0, np.cumsum(grid.masses))
    first, last = np.searchsorted(shares, (_CURVE_TAIL, 1 - _CURVE_TAIL))
    edges = np.linspace(grid.edges[first - 1], grid.edges[last], _CURVE_POINTS + 1)
    densities = np.diff(np.interp(edges, grid.edges, shares)) / np.diff(edges)
    values = float(terms.origin) + (edges[:-1] + edges[1:]) / 2
    return DensityCurve(tuple(values.tolist()), tuple(densities.tolist()))
