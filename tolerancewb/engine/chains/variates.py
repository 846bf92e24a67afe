# SPDX-License-Identifier: LGPL-2.1-or-later
"""Random sizes of a link, made from 32 random bits each by whole-array operations.

That is several times faster than numpy's distributions, which work one value at a time.
Logarithms and sines are taken in float32, whose relative precision holds in the tails. All that
ends at a hard limit is float64.
"""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

from tolerancewb.engine.chains.distributions import DistributionType
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.chains.terms import Floats
from tolerancewb.engine.decimals import exact

_WORD = 2.0**-32

_Singles = NDArray[np.float32]


class LinkSampler:
    """Draws one link as its distance from ``origin``, times a factor."""

    def __init__(self, link: Link, factor: float) -> None:
        law, size = link.law, link.size
        self._shape, self._width = law.shape, factor * size.tolerance
        self._scale = factor * law.scale
        self._values = factor * (np.array(law.values) - law.low)
        self.origin = size.minimum_mm
        if law.shape in (DistributionType.NORMAL, DistributionType.TRUNCATED_NORMAL):
            self.origin = exact(law.centre)
            self._cut = (law.low - law.centre) / law.scale, (law.high - law.centre) / law.scale
        elif law.shape in (DistributionType.UNIFORM, DistributionType.TRIANGULAR):
            self.origin += size.tolerance_mm / 2

    def draw(self, bits: np.random.BitGenerator, out: Floats) -> None:
        """Fill an array."""
        count, shape = len(out), self._shape
        if shape is DistributionType.MEASURED:
            out[:] = _words(bits, count)
            out *= len(self._values) * _WORD
            self._values.take(out.astype(np.intp), out=out, mode="clip")
        elif shape is DistributionType.UNIFORM:
            out[:] = _words(bits, count).view(np.int32)
            out += 0.5
            out *= self._width * _WORD
        elif shape is DistributionType.TRIANGULAR:
            first, second = _words(bits, 2 * count).reshape(2, count)
            out[:] = first
            out -= second
            out *= self._width * _WORD / 2
        elif shape is DistributionType.RAYLEIGH:
            out[:] = _radii(_words(bits, count))
            out *= self._scale
        else:
            out[:] = _normals(bits, count)
            if shape is DistributionType.TRUNCATED_NORMAL:
                _redraw_outside(bits, out, *self._cut)
            out *= self._scale


def _words(bits: np.random.BitGenerator, count: int) -> NDArray[np.uint32]:
    raw: NDArray[np.uint64] = bits.random_raw((count + 1) // 2)
    return raw.view(np.uint32)[:count]


def _radii(words: NDArray[np.uint32]) -> _Singles:
    """Return Rayleigh variates. The largest is 6.76, which the true law passes once in 10¹⁰."""
    radii = words.astype(np.float32)
    radii += np.float32(0.5)
    radii *= np.float32(_WORD)
    np.log(radii, out=radii)
    radii *= np.float32(-2)
    np.sqrt(radii, out=radii)
    return radii


def _normals(bits: np.random.BitGenerator, count: int) -> _Singles:
    """Return standard normal variates, by the Box-Muller transform."""
    pairs = (count + 1) // 2
    first, second = _words(bits, 2 * pairs).reshape(2, pairs)
    normals = np.empty((2, pairs), np.float32)
    angles = normals[1]
    angles[:] = second.view(np.int32)
    angles *= np.float32(math.tau * _WORD)
    np.cos(angles, out=normals[0])
    np.sin(angles, out=angles)
    normals *= _radii(first)
    return normals.ravel()[:count]


def _redraw_outside(bits: np.random.BitGenerator, out: Floats, low: float, high: float) -> None:
    """Replace the parts that inspection would reject."""
    places = np.flatnonzero((out < low) | (out > high))
    while len(places):
        spares = _normals(bits, 2 * len(places) + 16).astype(np.float64)
        spares = spares[(spares >= low) & (spares <= high)][: len(places)]
        out[places[: len(spares)]] = spares
        places = places[len(spares) :]
