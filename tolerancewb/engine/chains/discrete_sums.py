# SPDX-License-Identifier: LGPL-2.1-or-later
"""Discrete convolution of measured values, in whole numbers so that equal sums stay equal."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from tolerancewb.engine.chains.terms import DiscreteTerm, Floats

_MAX_LATTICE = 8192
_MAX_PAIRS = 50_000
_SPARSE = 8  # lattice steps for each value, from which skipping the empty ones pays

_Ticks = NDArray[np.int64]


def common_step(measured: Sequence[DiscreteTerm], tick: float) -> float:
    """Return the largest step of which every value is a multiple."""
    return tick * (math.gcd(*(int(np.gcd.reduce(_depths(a, tick))) for a in measured)) or 1)


def add_up(
    measured: Sequence[DiscreteTerm], tick: float, floor: float
) -> tuple[DiscreteTerm, list[DiscreteTerm]]:
    """Return the sum of as many terms as can be counted quickly, and the terms that are left.

    Every term ends at 0. What lies under ``floor``, which is negative, is left out.
    """
    reach = -floor / tick
    terms = [_within(_depths(a, tick), a.weights, reach) for a in measured]
    terms.sort(key=lambda term: -term[0].max())
    (depths, weights), others = _on_lattice(terms, reach)
    left, budget = [], _MAX_PAIRS
    for more, chances in others:
        pairs = len(depths) * len(more) if len(depths) > 1 else 0
        if pairs > budget:
            left.append(DiscreteTerm(-tick * more.astype(np.float64), chances))
            continue
        budget -= pairs
        depths, weights = _within(
            np.add.outer(depths, more).ravel(), np.outer(weights, chances).ravel(), reach
        )
        depths, places = np.unique(depths, return_inverse=True)
        weights = np.bincount(places, weights).astype(np.float64)
    return DiscreteTerm(-tick * depths[::-1].astype(np.float64), weights[::-1]), left


def _on_lattice(
    terms: Sequence[tuple[_Ticks, Floats]], reach: float
) -> tuple[tuple[_Ticks, Floats], list[tuple[_Ticks, Floats]]]:
    """Convolve the terms that share a coarse step, as readings of one instrument do."""
    step, span, chosen, others = 0, 0, [], []
    for depths, weights in terms:
        finer, wider = math.gcd(step, int(np.gcd.reduce(depths))), span + int(depths.max())
        if min(wider, reach) <= _MAX_LATTICE * finer or not wider:
            step, span = finer, wider
            chosen.append((depths, weights))
        else:
            others.append((depths, weights))
    step = step or 1
    total: Floats = np.ones(1)
    for depths, weights in reversed(chosen):  # the narrowest first, while the sum is short
        total = _convolve(total, depths // step, weights)[: int(min(span, reach)) // step + 1]
    taken = np.flatnonzero(total)
    return (taken.astype(np.int64) * step, total[taken]), others


def _convolve(total: Floats, places: _Ticks, weights: Floats) -> Floats:
    last = int(places.max())
    if last < _SPARSE * len(places):
        return np.convolve(total, np.bincount(places, weights)).astype(np.float64)
    result = np.zeros(len(total) + last)
    for place, weight in zip(places.tolist(), weights.tolist(), strict=True):
        result[place : place + len(total)] += weight * total
    return result


def _depths(atoms: DiscreteTerm, tick: float) -> _Ticks:
    depths: _Ticks = np.rint(-atoms.values / tick).astype(np.int64)
    return depths


def _within(depths: _Ticks, weights: Floats, reach: float) -> tuple[_Ticks, Floats]:
    kept = depths <= reach
    return depths[kept], weights[kept]
