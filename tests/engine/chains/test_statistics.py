# SPDX-License-Identifier: LGPL-2.1-or-later
"""The statistics in a chain's JSON, against their textbook formulas."""

import math
from statistics import NormalDist, fmean, pstdev

import pytest

from tolerancewb import ToleranceError
from tolerancewb.chains import chain, evaluate, link


def result(links, *required, samples=None, **options):
    return evaluate(chain(links, *required, **options), samples).to_dict()


@pytest.mark.parametrize(("shape", "e"), [("skewed external", 0.26), ("skewed internal", -0.26)])
def test_a_skewed_process_is_a_normal_one_with_the_tables_coefficients(shape, e):
    """GB/T 5847: k = 1.17, and e = ±0.26."""
    exact = result([link("A", "10 ±0.3", distribution=shape)], 9.9, 10.2)["exact"]
    normal = NormalDist(10 + e * 0.3, 1.17 * 0.6 / 6)
    expected = normal.mean, normal.stdev, normal.cdf(9.9), 1 - normal.cdf(10.2)
    found = [exact[key] for key in ("mean", "sigma", "below", "above")]
    assert found == pytest.approx(expected, abs=1e-6)


def test_the_statistical_limits_of_measured_parts_are_three_sigma_from_their_mean():
    values = [9.95, 10.0, 10.02, 10.1, 10.13]
    found = result([link("A", "10 ±0.3", measurements=values)])["statistical"]
    mean, sigma = fmean(values), pstdev(values)
    assert (found["minimum"], found["maximum"]) == pytest.approx(
        (mean - 3 * sigma, mean + 3 * sigma), abs=1e-5
    )


@pytest.mark.parametrize("limit", [20.02, 20.3, 20.9, 21.0])
def test_one_stray_measurement_counts_however_many_sigmas_out_it_lies(limit):
    values = [10 + n % 7 / 1000 for n in range(299)] + [11]
    links = [link("A", "10 ±0.1", measurements=values), link("B", "10 ±0.03")]
    expected = fmean(1 - NormalDist(value + 10, 0.01).cdf(limit) for value in values)
    assert result(links, None, limit)["exact"]["above"] == pytest.approx(expected, rel=1e-3)


def test_the_curve_reaches_a_stray_measurement():
    """One part in 2,000 lies at 11, which is over 40 sigmas out."""
    links = [link("A", "10 ±0.1", measurements=[10] * 1999 + [11]), link("B", "10 ±0.03")]
    curve = evaluate(chain(links), None).exact.curve
    step = curve.values_mm[1] - curve.values_mm[0]
    near = [d for x, d in zip(curve.values_mm, curve.densities, strict=True) if abs(x - 21) < 0.1]
    assert sum(near) * step == pytest.approx(1 / 2000, rel=0.05)


@pytest.mark.parametrize(("value", "accepted"), [(89.6, 1), (89.4, 0), (110.4, 1), (110.6, 0)])
def test_a_measurement_may_lie_ten_tolerances_outside_its_zone(value, accepted):
    if accepted:
        found = result([link("A", "100 ±0.5", measurements=[100, value])])
        assert found["exact"]["mean"] == pytest.approx((100 + value) / 2)
    else:
        with pytest.raises(ToleranceError, match=str(value)):
            link("A", "100 ±0.5", measurements=[100, value])


@pytest.mark.parametrize("key", ["below", "above"])
def test_the_interval_of_a_share_is_wilsons(key):
    """From each of its ends, the share that was drawn is 1.96 standard errors away."""
    drawn = result([link("A", "10 ±0.3")], 9.9, 10.15, samples=500)["monte_carlo"]
    errors = [(drawn[key] - p) / math.sqrt(p * (1 - p) / 500) for p in drawn[f"{key}_interval"]]
    assert errors == pytest.approx([1.959964, -1.959964])


@pytest.mark.parametrize(("samples", "t"), [(2, 12.706), (5, 2.7764), (6, 2.5706), (11, 2.2281)])
def test_the_interval_of_the_mean_follows_students_table(samples, t):
    drawn = result([link("A", "10 ±0.3")], samples=samples)["monte_carlo"]
    errors = [(end - drawn["mean"]) / drawn["sigma"] for end in drawn["mean_interval"]]
    assert errors == pytest.approx([-t / samples**0.5, t / samples**0.5], rel=2e-4)


@pytest.mark.parametrize("angle", ["80 +10/0", "100 0/-10"])
def test_a_tangent_whose_zone_ends_at_a_right_angle_is_refused(angle):
    with pytest.raises(ToleranceError, match="tangent of a right angle"):
        result([link("a", angle)], formula="tan(a)", samples=100)


def test_the_histogram_of_a_simulation_has_the_shape_of_its_process():
    curve = evaluate(chain([link("A", "10 ±0.3")]), 50_000).monte_carlo.curve
    assert len(curve.densities) > 30
    expected = [NormalDist(10, 0.1).pdf(value) for value in curve.values_mm]
    assert curve.densities == pytest.approx(expected, abs=0.3)  # the peak is 4
