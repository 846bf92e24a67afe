# SPDX-License-Identifier: LGPL-2.1-or-later
import itertools
import math
import random
from bisect import bisect_right
from collections import Counter
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

from support.mixed_chains import link, random_link
from tolerancewb.engine.chains.distributions import DistributionType
from tolerancewb.engine.chains.exact import exact_outcome
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.requirement import Requirement

CHANCES = [0.9, 0.3, 1e-3, 1e-6, 1e-9]


def outside(links, low=None, high=None):
    outcome = exact_outcome(links, Requirement.between(low, high), curve=False)
    return outcome.below, outcome.above


def close(value):
    return pytest.approx(value, rel=0.003, abs=0)


def normal_tail(z):
    return math.erfc(z / math.sqrt(2)) / 2


def solve(rising, value, low, high):
    for _ in range(45):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < value else (low, middle)
    return round(high, 11)


def uniform_sum(widths):
    """The distribution function of a sum of uniforms from 0, by inclusion and exclusion."""
    corners = Counter({Fraction(0): 1})
    for width in map(Fraction, widths):
        corners.subtract({corner + width: sign for corner, sign in corners.items()})
    volume = math.factorial(len(widths)) * math.prod(map(Fraction, widths))

    def cdf(x):
        x = Fraction(x)
        return float(sum(s * (x - c) ** len(widths) for c, s in corners.items() if c < x) / volume)

    return cdf


@pytest.mark.parametrize("z", [-2, 0, 1, 3, 4.5, 6, 9])
def test_normal_links(z):
    links = [link("40 ±0.1"), link("25 +0.1/0", ratio=-1)]
    limit = z * math.hypot(0.2, 0.1) / 6
    assert outside(links, high=14.95 + limit) == (0, close(normal_tail(z)))
    assert outside(links, low=14.95 - limit) == (close(normal_tail(z)), 0)


@pytest.mark.parametrize("chance", CHANCES)
@pytest.mark.parametrize(
    "widths",
    [
        ["0.2"],
        ["0.2"] * 3,
        ["0.2"] * 20,
        ["1", "0.001"],
        ["1", "1", "0.001"],
        ["1"] + ["0.001"] * 19,
        ["1", "0.3", "0.02", "0.005", "0.001"],
    ],
)
def test_uniform_links(widths, chance):
    cdf, total = uniform_sum(widths), sum(map(Decimal, widths))
    depth = Decimal(str(solve(cdf, chance, 0, float(total))))
    links = [link(f"1000 +{width}/0", "uniform") for width in widths]
    start = 1000 * len(widths)
    assert outside(links, low=start + depth) == (close(cdf(depth)), 0)
    assert outside(links, high=start + total - depth) == (0, close(cdf(depth)))


@pytest.mark.parametrize("chance", CHANCES)
@pytest.mark.parametrize("widths", [["0.2"], ["1", "0.001"], ["0.4", "0.2", "0.1"]])
def test_a_triangular_link_is_two_uniform_ones(widths, chance):
    cdf = uniform_sum([Fraction(width) / 2 for width in widths] * 2)
    depth = solve(cdf, chance, 0, 2)
    links = [link(f"0 +{width}/0", "triangular", -1) for width in widths]
    assert outside(links, high=-depth) == (0, close(cdf(depth)))


@pytest.mark.parametrize("chance", CHANCES)
@pytest.mark.parametrize("half", [0.001, 0.1, 1, 1000])
def test_uniform_plus_normal(half, chance):
    sigma = half / 3

    def integral(x):
        return (
            x * normal_tail(-x / sigma) + sigma * math.exp(-((x / sigma) ** 2) / 2) / 2.50662827463
        )

    def cdf(x):
        return (integral(x + 1) - integral(x - 1)) / 2

    limit = solve(cdf, chance, -1 - 7 * sigma, 1 + 7 * sigma)
    assert outside([link("0 ±1", "uniform"), link(f"0 ±{half}")], low=limit)[0] == close(cdf(limit))


@pytest.mark.parametrize("chance", CHANCES)
@pytest.mark.parametrize(("cpk", "shift"), [(1, 0), (0.05, 0.9), (0.5, -0.4), (2, 0.3), (100, 0)])
def test_truncated_normal(cpk, shift, chance):
    sigma = (1 - abs(shift)) / (3 * cpk)
    start, end = normal_tail((shift + 1) / sigma), normal_tail((shift - 1) / sigma)

    def cdf(x):
        return (normal_tail((shift - x) / sigma) - start) / (end - start)

    limit = solve(cdf, chance, -1, 1)
    up, down = (link("0 ±1", "truncated normal", s, cpk=cpk, shift=shift) for s in (1, -2))
    assert outside([up], low=limit)[0] == close(cdf(limit))
    assert outside([down], high=-2 * limit)[1] == close(cdf(limit))


@pytest.mark.parametrize("chance", CHANCES)
def test_rayleigh(chance):
    low, high = (math.sqrt(math.log(p) / math.log(0.0027)) for p in (1 - chance, chance))
    up, down = link("5 +1/0", "rayleigh"), link("5 +1/0", "rayleigh", -1)
    assert outside([up], low=5 + low)[0] == close(chance)
    assert outside([up], high=5 + high)[1] == close(chance)
    assert outside([down], low=-5 - high)[0] == close(chance)


@pytest.mark.parametrize(("shape", "mean"), [("skewed external", 0.26), ("skewed internal", -0.26)])
def test_skewed(shape, mean):
    assert outside([link("0 ±1", shape)], high=mean + 5 * 1.17 / 3)[1] == close(normal_tail(5))


@pytest.mark.parametrize(
    ("count", "parts", "decimals"), [(1, 50, 3), (3, 6, 2), (3, 20, 7), (8, 20, 3), (6, 32, 9)]
)
def test_measured_links_against_counting(count, parts, decimals):
    rng, unit = random.Random(count), 10**decimals
    batches = [[round(rng.gauss(500, 0.03) * unit) for _ in range(parts)] for _ in range(count)]
    links = [link("500 ±0.1", "measured", values=[v / unit for v in b]) for b in batches]
    halves = []
    for half in (batches[::2], batches[1::2]):
        sums = Counter({0: 1})
        for batch in half:
            sums, before = Counter(), sums
            for (total, ways), value in itertools.product(before.items(), batch):
                sums[total + value] += ways
        halves.append(sums)
    ordered = sorted(halves[1].elements())
    tops = sorted(halves[0], reverse=True)
    for rank in (0, 1, 2, len(tops) // 50, len(tops) // 2):
        limit = tops[rank] + ordered[-1 - min(rank, len(ordered)) // 2]
        over = sum(
            n * (len(ordered) - bisect_right(ordered, limit - s)) for s, n in halves[0].items()
        )
        assert outside(links, high=Decimal(limit) / unit)[1] == close(over / parts**count)


@pytest.mark.parametrize("limit", [9.5, 10, 10.0003, 10.2, 10.9, 10.9005, 10.902])
def test_a_tiny_link_beside_measured_values(limit):
    values = [9.1] * 900 + [10] * 99 + [10.9]
    links = [link("10 ±1", "measured", values=values), link("0 ±0.001")]
    expected = sum(normal_tail((limit - value) * 3000) for value in values) / len(values)
    assert outside(links, high=limit)[1] == close(expected)


def test_a_limit_that_is_just_reached_is_met():
    links = [link("0.2 ±0.1", "measured", s, values=[0.1, 0.2, 0.3]) for s in (1, 1, -1)]
    assert outside(links, -0.1, 0.5) == (0, 0)
    assert outside(links, 0.2, 0.2) == (pytest.approx(10 / 27), pytest.approx(10 / 27))


def test_a_bounded_chain_is_wholly_inside_or_outside():
    links = [
        link("1000.1 ±0.1", "uniform"),
        link("0.7 +0.2/0", "triangular", -1),
        link("3.3 ±0.3", "truncated normal"),
        link("0.2 ±0.1", "measured", values=[0.1, 0.3]),
    ]
    assert outside(links, 1002.2, 1003.4) == (0, 0)
    assert outside(links, low=1003.41) == (1, 0)
    assert outside(links, high=1002.19) == (0, 1)


@pytest.mark.parametrize(
    ("low", "high", "expected"), [(0.3, 0.3, (0, 0)), (0.31, None, (1, 0)), (0, 0.29, (0, 1))]
)
def test_no_tolerance(low, high, expected):
    outcome = exact_outcome([link("0.1 ±0"), link("0.2 ±0")], Requirement.between(low, high))
    assert (outcome.below, outcome.above) == expected
    assert (outcome.mean, outcome.sigma, outcome.curve.values_mm) == (0.3, 0, ())


def test_mean_and_sigma():
    uniform = exact_outcome([link("10 ±0.1", "uniform")] * 3, Requirement())
    normal = exact_outcome([link("40 ±0.1"), link("25 +0.1/0", ratio=-1)], Requirement())
    assert (uniform.sigma, uniform.ppm) == (pytest.approx(0.1), 0)
    assert (normal.mean, round(normal.sigma, 5)) == (14.95, 0.03727)


@pytest.mark.parametrize("shape", [*DistributionType, None])
def test_the_curve_is_a_density_with_the_chains_moments(shape):
    rng = random.Random(3)
    outcome = exact_outcome(
        [random_link(rng, shape) for _ in range(1 if shape else 20)], Requirement()
    )
    x = np.array(outcome.curve.values_mm) - outcome.mean
    masses = np.array(outcome.curve.densities) * (x[1] - x[0])
    assert len(x) == 200
    assert masses.min() >= 0
    assert masses.sum() == pytest.approx(1, abs=1e-4)
    assert abs((masses * x).sum()) < outcome.sigma / 100
    assert math.sqrt((masses * x * x).sum()) == pytest.approx(outcome.sigma, rel=0.01)


@pytest.mark.parametrize("shape", ["rayleigh", "triangular", "truncated normal"])
@pytest.mark.parametrize("count", [19, 999])
def test_the_errors_of_many_small_links_do_not_pile_up(shape, count):
    """They are so small beside the normal link that the sum is normal too."""
    small = link("0 +0.001/0", shape)
    mean, sigma = small.law.moments
    limit = count * mean + 6 * math.hypot(1 / 6, math.sqrt(count) * sigma)
    assert outside([link("0 ±0.5"), *[small] * count], high=limit)[1] == close(normal_tail(6))


def test_the_longest_chain():
    irwin_hall = sum((-1) ** k * math.comb(1000, k) * (445 - k) ** 1000 for k in range(445))
    links = [link("0 +1/0", "uniform")] * 1000
    assert outside(links, low=445)[0] == pytest.approx(irwin_hall / math.factorial(1000), 0.01, 0)
    with pytest.raises(ToleranceError, match="at most 1000"):
        outside([*links, links[0]])


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(10))
def test_the_two_tails_at_one_limit_add_up_and_fall_however_far_it_is(seed):
    rng = random.Random(seed)
    links = [random_link(rng) for _ in range(rng.randint(1, 8))] + [link("0 ±0.001", "uniform")]
    whole = exact_outcome(links, Requirement())
    limits = [whole.mean + z * whole.sigma for z in (-1e6, -25, -5, -1, 0, 1, 5, 25, 1e6)]
    above = [outside(links, high=limit)[1] for limit in limits]
    below = [outside(links, low=limit)[0] for limit in limits]
    assert np.add(above, below) == pytest.approx(1, abs=1e-4)
    assert above[3:] == sorted(above[3:], reverse=True)
    assert (above[-1], below[0]) == (0, 0)
