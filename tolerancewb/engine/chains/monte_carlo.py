# SPDX-License-Identifier: LGPL-2.1-or-later
"""Monte Carlo in blocks. Each has its own random stream, and they are summed up in order."""

from __future__ import annotations

import math
import os
from collections import deque
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from decimal import Decimal
from numbers import Integral

import numpy as np

from tolerancewb.engine.chains.analysis import MAX_LINKS
from tolerancewb.engine.chains.distributions import DistributionType
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.chains.outcomes import Interval, Sampled
from tolerancewb.engine.chains.tally import HistogramScale, Tally
from tolerancewb.engine.chains.terms import Floats
from tolerancewb.engine.chains.variates import LinkSampler
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.requirement import Requirement

DEFAULT_SAMPLES = 100_000
MAX_SAMPLES = 10**10
_MAX_SEED = 2**128 - 1
_MAX_THREADS = 1024
_BLOCK = 2**16  # stays in the cache, yet keeps a thread out of the interpreter most of the time
_FORMULA_VALUES = 2**21  # a formula needs all its links at once: 16 MB for each thread
_ROUNDING = 1e-15

Closing = Callable[[list[Floats]], Floats]
Progress = Callable[[int, int], None]
"""Takes how many blocks are under way and how many there are. It may raise, to stop the run."""


def simulate(
    links: Sequence[Link],
    requirement: Requirement,
    samples: int,
    seed: int,
    *,
    closing: Closing | None = None,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Sampled:
    """Assemble random parts. The result is the same for any number of threads.

    ``closing`` turns one array of sizes for each link into the closing link, and is called from
    several threads. Without it the closing link is the links' weighted sum.
    """
    if not 1 <= len(links) <= MAX_LINKS:
        raise ToleranceError(
            Message("A stack-up needs at least one link and at most {}", MAX_LINKS)
        )
    samples = _whole(samples, Message("The number of samples"), 2, MAX_SAMPLES)
    seed = _whole(seed, Message("The seed"), 0, _MAX_SEED)
    workers = (
        _cores()
        if threads is None
        else _whole(threads, Message("The thread count"), 1, _MAX_THREADS)
    )
    run = _Run(links, samples, seed, closing)
    first = run.block(0)
    scale = HistogramScale(first, run.limits(requirement))
    total = scale.tally(first)
    pending: deque[Future[Tally]] = deque()
    pool = ThreadPoolExecutor(workers)
    try:
        for index in range(1, run.blocks):
            if progress:
                progress(index, run.blocks)
            pending.append(pool.submit(lambda i: scale.tally(run.block(i)), index))
            if len(pending) > 4 * workers:
                total += pending.popleft().result()
        total = sum((future.result() for future in pending), total)
    finally:
        pool.shutdown(cancel_futures=True)
    return scale.outcome(total, float(run.origin), seed)


class _Run:
    """The closing link's samples, measured from ``origin``."""

    def __init__(
        self, links: Sequence[Link], samples: int, seed: int, closing: Closing | None
    ) -> None:
        self._links, self._samples, self._seed, self._closing = links, samples, seed, closing
        self._factors = [1.0 if closing else float(link.sensitivity) for link in links]
        self._sources = list(map(LinkSampler, links, self._factors))
        self._size = min(_BLOCK, _FORMULA_VALUES // len(links)) if closing else _BLOCK
        self.blocks = math.ceil(samples / self._size)
        self.origin = Decimal(0)
        if not closing:
            for link, source in zip(links, self._sources, strict=True):
                self.origin += link.sensitivity * source.origin

    def limits(self, requirement: Requirement) -> Interval:
        """Return the limits, widened by the rounding of sizes that may meet one exactly."""
        noise = _ROUNDING * sum(
            abs(factor) * (abs(link.size.minimum) + 11 * link.size.tolerance)
            for link, factor in zip(self._links, self._factors, strict=True)
            if self._closing
            or (link.law.shape is DistributionType.MEASURED and link.size.tolerance)
        )
        low, high = requirement.minimum_mm, requirement.maximum_mm
        lower = -math.inf if low is None else float(low - self.origin)
        upper = math.inf if high is None else float(high - self.origin)
        return lower - noise - _ROUNDING * abs(lower), upper + noise + _ROUNDING * abs(upper)

    def block(self, index: int) -> Floats:
        """Return the samples of one block."""
        count = min(self._size, self._samples - index * self._size)
        bits = np.random.SFC64(np.random.SeedSequence(self._seed, spawn_key=(index,)))
        if self._closing:
            return self._by_formula(self._closing, bits, count)
        total, part = np.zeros(count), np.empty(count)
        for source in self._sources:
            source.draw(bits, part)
            total += part
        return total

    def _by_formula(self, closing: Closing, bits: np.random.BitGenerator, count: int) -> Floats:
        sizes = list(np.empty((len(self._sources), count)))
        for source, size in zip(self._sources, sizes, strict=True):
            source.draw(bits, size)
            size += float(source.origin)
        values = np.empty(count)
        with np.errstate(all="ignore"):
            values[:] = closing(sizes)
        finite = np.isfinite(values)
        if not finite.all():
            place = int(finite.argmin())
            where = (f"{k.name} = {s[place]:g}" for k, s in zip(self._links, sizes, strict=True))
            raise ToleranceError(Message("The formula has no finite value at {}", ", ".join(where)))
        return values


def _whole(value: object, what: Message, least: int, most: int) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral):
        raise ToleranceError(Message("{} must be a whole number, not {!r}", what, value))
    if not least <= int(value) <= most:
        raise ToleranceError(Message("{} must lie from {} to {}", what, least, most))
    return int(value)


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
