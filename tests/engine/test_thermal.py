# SPDX-License-Identifier: LGPL-2.1-or-later
import random
from decimal import Decimal

import pytest

from tolerancewb import ToleranceError, fit, limits
from tolerancewb.engine.chains.chain import Chain, at_temperatures, link_at
from tolerancewb.engine.chains.distributions import Distribution, DistributionType
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.thermal import fit_at, size_at


def test_a_size_and_its_limits_grow_in_proportion():
    warm = size_at(limits("100 +0.2/-0.1"), 12, 120)  # by 0.0012
    found = warm.nominal_mm, warm.maximum_mm, warm.minimum_mm
    assert found == (Decimal("100.12"), Decimal("100.32024"), Decimal("100.01988"))


def test_a_class_holds_only_at_20_degrees():
    assert str(size_at(limits("52H7"), 23, 20)) == "52 H7"
    assert size_at(limits("52H7"), 23, 21).tolerance_class is None


def test_a_steel_shaft_seizes_in_cold_aluminium():
    cold = fit_at(fit("52H7/g6"), 23, 11.5, -40, -40)
    assert cold.min_clearance == pytest.approx(52 * 0.99862 - 51.99 * 0.99931, abs=1e-6)
    assert cold.max_clearance == pytest.approx(52.03 * 0.99862 - 51.971 * 0.99931, abs=1e-6)
    assert cold.kind == "transition"


def test_like_materials_keep_a_zero_clearance():
    rng = random.Random(1)
    for _ in range(200):
        expansion, temperature = rng.uniform(1, 200), rng.uniform(-200, 600)
        made = fit(f"{rng.uniform(1, 500):.3f}H7/h6")
        assert fit_at(made, expansion, expansion, temperature, temperature).min_clearance == 0


@pytest.mark.parametrize(
    ("expansion", "temperature", "cause"),
    [
        (0.000012, 80, "give 12$"),
        (2.31e-5, 80, "give 23.1$"),
        (12000, 80, "between -50 and 1000"),
        (float("nan"), 80, "finite"),
        (12, -300, "between -273.15"),
        (12, "hot", "must be a number"),
    ],
)
def test_implausible_values_are_refused(expansion, temperature, cause):
    with pytest.raises(ToleranceError, match=cause):
        size_at(limits("52H7"), expansion, temperature)


def test_a_link_adds_its_rise_and_scales_its_measurements():
    measured = Distribution(DistributionType.MEASURED, measurements_mm=(100.0, 100.1))
    link = Link("A", limits("100 ±0.1"), distribution=measured, expansion=10, temperature_rise=40)
    warm = link_at(link, 80)
    assert warm.size.nominal_mm == Decimal("100.1")
    assert warm.law.values == pytest.approx((100.1, 100.2001), abs=1e-9)


def test_only_a_link_without_length_may_lack_a_coefficient():
    runout = Link("Runout", Limits(Decimal(0), Decimal("0.01"), Decimal("-0.01")))
    assert link_at(runout, 80) == runout
    with pytest.raises(ToleranceError, match="Spacer has no expansion coefficient"):
        link_at(Link("Spacer", limits("10 ±0.1")), 80)


def test_a_chain_takes_each_temperature_once_and_in_order():
    chain = Chain((Link("A", limits("100 ±0.1"), expansion=10),))
    operating = at_temperatures(chain, [120, -30, 120.0]).operating
    assert [(t, links[0].size.nominal) for t, links in operating] == [(-30, 99.95), (120, 100.1)]
    with pytest.raises(ToleranceError, match="At most 20"):
        at_temperatures(chain, range(10**9))
