# SPDX-License-Identifier: LGPL-2.1-or-later
"""Convolution by FFT of terms whose densities are tilted, that is multiplied by exp(tilt * x).

Tilting commutes with convolution. It moves a far tail to the middle of the grid, where neither
the FFT's rounding nor the width of a cell matters, and is divided out afterwards.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tolerancewb.engine.chains.terms import ContinuousTerm, DiscreteTerm, Floats

_CELLS = 4096
_SIGMAS = 14  # the grid's reach to each side of the mean
_NODES = 64
_MIDPOINTS = (np.arange(_NODES) + 0.5) / _NODES
_GAUSS_POINTS = np.array([[-1.0], [1.0]]) / math.sqrt(3)
_NEGLIGIBLE = 1e-12


@dataclass(frozen=True)
class MassGrid:
    """A tilted sum in cells of equal width. Its masses add up to 1."""

    edges: Floats
    masses: Floats
    log_scale: float
    """The true density at x is the tilted one times ``exp(log_scale - tilt * x)``."""


class IndependentSum:
    """A sum of independent terms."""

    def __init__(self, smooth: Sequence[ContinuousTerm], measured: Sequence[DiscreteTerm]) -> None:
        self._smooth, self._measured = smooth, measured
        rows = [(term.low, term.high, term.ramp, term.centre, term.curvature) for term in smooth]
        self._table = np.array(rows, dtype=np.float64).reshape(-1, 5).T[:, :, np.newaxis]

    def moments(self, tilt: float) -> tuple[float, float]:
        """Return the mean and the variance under a tilt, roughly."""
        windows = np.array([term.window(tilt) for term in self._smooth]).reshape(-1, 2)
        x = windows[:, :1] + (windows[:, 1:] - windows[:, :1]) * _MIDPOINTS
        low, high, ramp, centre, curvature = self._table
        exponent = tilt * x - curvature / 2 * (x - centre) ** 2
        weights = np.exp(exponent - exponent.max(axis=1, keepdims=True))
        weights *= np.where(ramp, np.minimum(x - low, high - x), 1.0)
        weights /= weights.sum(axis=1, keepdims=True)
        means = (weights * x).sum(axis=1, keepdims=True)
        mean, variance = float(means.sum()), float((weights * (x - means) ** 2).sum())
        for atoms in self._measured:
            values, chances, _ = _tilted_atoms(atoms, tilt)
            middle = float((values * chances).sum())
            mean += middle
            variance += float(((values - middle) ** 2 * chances).sum())
        return mean, variance

    def convolve(self, tilt: float) -> MassGrid:
        """Return the distribution of the tilted sum."""
        atoms = [_tilted_atoms(term, tilt) for term in self._measured]
        spans = [float(np.ptp(values)) for values, _, _ in atoms]
        windows = [term.window(tilt) for term in self._smooth]
        support = sum(spans) + sum(high - low for low, high in windows)
        # A stray measured value can lie any number of sigmas out.
        likely = 2 * (_SIGMAS * math.sqrt(self.moments(tilt)[1]) + max(spans, default=0.0))
        step = min(2.1 * support, likely) / _CELLS or 1e-6 / (tilt + 1)
        spectrum = np.ones(_CELLS // 2 + 1, dtype=np.complex128)
        start = log_scale = 0.0
        for values, weights, log_mass in (*(_nodes(t, tilt, step) for t in self._smooth), *atoms):
            mean = float((values * weights).sum())
            spectrum *= np.fft.rfft(_deposit((values - mean) / step, weights))
            start += mean
            log_scale += log_mass
        masses = np.maximum(np.fft.fftshift(np.fft.irfft(spectrum)), 0.0)
        return MassGrid(
            start + step * (np.arange(_CELLS + 1) - (_CELLS + 1) / 2), masses, log_scale
        )


def _nodes(term: ContinuousTerm, tilt: float, step: float) -> tuple[Floats, Floats, float]:
    """Return points closer than a cell, their tilted weights, and the log of the tilted mass."""
    low, high = term.window(tilt)
    # Gauss's two-point rule, as the errors of the terms' masses multiply. The number of panels is
    # even, so that a triangle's tip lies between two.
    panels = max(_NODES, 2 * math.ceil((high - low) / step / 2))
    spacing = (high - low) / panels / 2
    x = low + spacing * (np.arange(1.0, 2 * panels, 2) + _GAUSS_POINTS).ravel()
    exponent = tilt * x - term.curvature / 2 * (x - term.centre) ** 2
    peak = float(exponent.max())
    weights = np.exp(exponent - peak)
    if term.ramp:
        weights *= np.minimum(x - term.low, term.high - x)
    mass = float(weights.sum())
    return x, weights / mass, peak + math.log(mass * spacing / term.area)


def _tilted_atoms(atoms: DiscreteTerm, tilt: float) -> tuple[Floats, Floats, float]:
    exponent = tilt * atoms.values + np.log(atoms.weights)
    peak = float(exponent.max())
    weights = np.exp(exponent - peak)
    mass, kept = float(weights.sum()), weights > _NEGLIGIBLE
    return atoms.values[kept], weights[kept] / mass, peak + math.log(mass)


def _deposit(places: Floats, weights: Floats) -> Floats:
    """Share each weight between its two cells, which keeps the mean of a term however small."""
    floors = np.floor(places)
    upper = weights * (places - floors)
    cells = floors.astype(np.intp)
    masses = np.bincount(cells & (_CELLS - 1), weights - upper, _CELLS)
    masses += np.bincount((cells + 1) & (_CELLS - 1), upper, _CELLS)
    return masses.astype(np.float64, copy=False)
