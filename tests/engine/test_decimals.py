# SPDX-License-Identifier: LGPL-2.1-or-later
from decimal import Decimal

import pytest

from tolerancewb import ToleranceError
from tolerancewb.engine.convention import plain
from tolerancewb.engine.decimals import exact, snap
from tolerancewb.engine.requirement import Requirement


@pytest.mark.parametrize(
    ("measured", "expected"),
    [
        (50.00000000001, "50"),
        (50.0000001, "50"),
        (49.99995, "50"),
        (50.001, "50.001"),
        (25.4 / 64, "0.396875"),
        (25.4 * 5 / 16, "7.9375"),
        (-1e-12, "0"),
        (1440.0, "1440"),
    ],
)
def test_a_measured_length_loses_its_noise_and_nothing_else(measured, expected):
    assert plain(snap(measured)) == expected


def test_a_sum_of_floats_meets_the_limit_it_stands_for():
    assert Requirement.between(None, 0.3).violations(Decimal(0), exact(0.1 + 0.2)) == []


def test_each_violated_end_is_named():
    found = Requirement.between(0.1, 0.6).violations(Decimal("0.099"), Decimal("0.601"))
    assert found == ["0.099 is below the required 0.1", "0.601 is above the required 0.6"]


def test_a_required_minimum_of_zero_is_a_requirement():
    assert Requirement.between(0, None).violations(Decimal("-0.001"), Decimal(1))


@pytest.mark.parametrize("value", [float("nan"), float("inf"), "wide", "1e999999", [], True])
def test_a_requirement_that_is_no_number_is_refused(value):
    with pytest.raises(ToleranceError, match="required minimum"):
        Requirement.between(value, None)


def test_a_requirement_that_nothing_can_meet_is_refused():
    with pytest.raises(ToleranceError, match=r"minimum 0\.6 is above the required maximum 0\.1"):
        Requirement.between(0.6, 0.1)
