# SPDX-License-Identifier: LGPL-2.1-or-later
import itertools
import math
import random
import threading
import tracemalloc
from collections import Counter

import numpy as np
import pytest

from support.mixed_chains import link, random_link
from tolerancewb.engine.chains.distributions import DistributionType
from tolerancewb.engine.chains.exact import exact_outcome
from tolerancewb.engine.chains.monte_carlo import MAX_SAMPLES, simulate
from tolerancewb.engine.chains.variates import LinkSampler
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.requirement import Requirement

OPEN = Requirement()


def holds(interval, value):
    return interval[0] <= value <= interval[1]


def test_the_intervals_hold_the_exact_values_95_times_in_100():
    rng, held = random.Random(0), Counter()
    for seed in range(400):
        links = [random_link(rng) for _ in range(rng.randint(1, 8))]
        whole = exact_outcome(links, OPEN, curve=False)
        limits = Requirement.between(whole.mean - 1.2 * whole.sigma, whole.mean + 1.5 * whole.sigma)
        exact = exact_outcome(links, limits, curve=False)
        sampled = simulate(links, limits, 20_000, seed)
        for name in ("mean", "sigma", "below", "above"):
            held[name] += holds(getattr(sampled, f"{name}_interval"), getattr(exact, name))
        held["outside"] += holds(sampled.outside_interval, exact.below + exact.above)
    # The count is binomial: 380 with a sigma of 4.4. Intervals that are too wide fail as well.
    assert all(366 <= count <= 394 for count in held.values()), held


@pytest.mark.parametrize("shape", DistributionType)
def test_each_shape_in_its_tails(shape):
    links, samples = [random_link(random.Random(1), shape)], 2_000_000
    whole = exact_outcome(links, OPEN)
    for z in (0.5, 1.6, 2.3, 3.8):
        limits = Requirement.between(whole.mean - z * whole.sigma, whole.mean + z * whole.sigma)
        exact, sampled = exact_outcome(links, limits), simulate(links, limits, samples, 5)
        for expected, found in ((exact.below, sampled.below), (exact.above, sampled.above)):
            assert abs(found - expected) <= 4 * math.sqrt(expected / samples)


class FixedBits:
    def __init__(self, *words):
        self.words = np.array(words, np.uint32)

    def random_raw(self, count):
        return self.words.view(np.uint64)[:count]


def test_a_chance_of_1e_8_is_resolved():
    def drawn(shape, *words):
        out = np.empty(1)
        LinkSampler(link("0 +1/0", shape), 1).draw(FixedBits(*words), out)
        return out[0]

    chance = 42.5 / 2**32
    assert 0.5 - drawn("uniform", 2**31 - 43, 0) == pytest.approx(chance, rel=1e-6, abs=0)
    assert 0.0027 ** (drawn("rayleigh", 42, 0) ** 2) == pytest.approx(chance, rel=1e-4, abs=0)
    assert math.exp(-((6 * drawn("normal", 42, 0)) ** 2) / 2) == pytest.approx(chance, 1e-4, 0)


@pytest.mark.parametrize("closing", [None, sum])
def test_a_seed_gives_one_result_for_any_thread_count(closing):
    links = [random_link(random.Random(2), shape) for shape in DistributionType]
    limits = Requirement.between(0, None)
    one, *others = (
        simulate(links, limits, 700_001, 7, closing=closing, threads=n) for n in (1, 2, 5, None)
    )
    assert others == [one] * 3
    assert simulate(links, limits, 700_001, 8, closing=closing).mean != one.mean


def test_mean_and_sigma():
    uniform = simulate([link("10 ±0.1", "uniform")] * 3, OPEN, 10**6, 0)
    normal = simulate([link("40 ±0.1"), link("25 +0.1/0", ratio=-1)], OPEN, 10**6, 0)
    assert uniform.sigma == pytest.approx(0.1, abs=3e-4)
    assert (normal.mean, normal.sigma) == pytest.approx((14.95, 0.03727), abs=1.2e-4)
    assert normal.minimum < 14.8 < 15.1 < normal.maximum  # past the worst case: none is discarded


def test_the_statistics_are_those_of_every_sample():
    seen = []

    def closing(sizes):
        seen.append(np.hypot(*sizes))
        return seen[-1]

    links = [link("800 ±0.001"), link("600 ±0.001", "rayleigh", -1)]
    sampled = simulate(links, Requirement.between(999.999, 1000), 150_001, 0, closing=closing)
    values = np.concatenate(seen)
    assert len(np.unique(values)) > 149_000
    assert len(values) == sampled.samples == 150_001
    assert (sampled.minimum, sampled.maximum) == (values.min(), values.max())
    assert (sampled.below, sampled.above) == ((values < 999.999).mean(), (values > 1000).mean())
    assert sampled.mean == pytest.approx(values.mean(), abs=1e-11)
    assert sampled.sigma == pytest.approx(values.std(ddof=1), rel=1e-9)
    x = np.array(sampled.curve.values_mm)
    step = (x[-1] - x[0]) / (len(x) - 1)
    counts, _ = np.histogram(values, np.append(x - step / 2, x[-1] + step / 2))
    assert np.array(sampled.curve.densities) * step * len(values) == pytest.approx(counts, abs=1.1)


def test_two_samples_use_students_t():
    sampled = simulate([link("10 ±0.1")], OPEN, 2, 0)
    half = (sampled.maximum - sampled.minimum) / 2
    assert sampled.mean_interval[1] - sampled.mean == pytest.approx(12.706 * half, rel=1e-4)


@pytest.mark.parametrize("closing", [None, sum])
def test_a_limit_that_is_just_reached_is_met(closing):
    links = [link("1000.2 ±0.1", "measured", values=[1000.1, 1000.3]), link("0.2 ±0")] * 3
    sampled = simulate(links, Requirement.between(3000.9, 3001.5), 1000, 0, closing=closing)
    assert sampled.ppm == 0
    assert sampled.outside_interval == (0, pytest.approx(3.8415 / 1003.8415, rel=1e-4))


@pytest.mark.parametrize("closing", [None, sum])
@pytest.mark.parametrize(("high", "above"), [(0.3, 0), (0.29, 1)])
def test_no_tolerance(high, above, closing):
    links = [link("0.1 ±0"), link("0.2 ±0")]
    sampled = simulate(links, Requirement.between(None, high), 100, 0, closing=closing)
    assert (sampled.mean, sampled.sigma, sampled.above) == (pytest.approx(0.3), 0, above)


def test_a_formula_without_a_value_names_the_sizes():
    with pytest.raises(ToleranceError, match=r"no finite value at 0 ±1 = -"):
        simulate([link("0 ±1")], OPEN, 100, 0, closing=lambda sizes: np.sqrt(sizes[0]))


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *(("samples", value) for value in (1, -5, 2.5, "100", math.nan, MAX_SAMPLES + 1)),
        *(("seed", value) for value in (-1, 0.5, None, True)),
        ("threads", 0),
    ],
)
def test_bad_settings_are_refused(name, value):
    with pytest.raises(ToleranceError, match=name[:-1]):
        simulate([link("1 ±1")], OPEN, **{"samples": 10, "seed": 0, name: value})


def test_an_interrupt_ends_the_run_and_its_threads():
    calls, before = itertools.count(), threading.active_count()

    def closing(sizes):
        if next(calls) == 5:
            raise KeyboardInterrupt
        return sizes[0]

    with pytest.raises(KeyboardInterrupt):
        simulate([link("1 ±1")], OPEN, MAX_SAMPLES, 0, closing=closing, threads=2)
    assert next(calls) < 20
    assert threading.active_count() == before


def test_memory_does_not_grow_with_the_samples():
    tracemalloc.start()
    try:
        simulate([link("1 ±1", "uniform")], OPEN, 10**7, 0, threads=2)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 10**7  # the samples themselves are eight times that
