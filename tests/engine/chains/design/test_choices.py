# SPDX-License-Identifier: LGPL-2.1-or-later
"""Which nominal, grade and change the design methods choose, against hand calculations."""

import math
from statistics import NormalDist

import pytest

from tolerancewb import ToleranceError
from tolerancewb.chains import allocate, chain, evaluate, link, selective_assembly, solve_link


def suggested(links, minimum, maximum):
    found = evaluate(chain(links, minimum, maximum), None).to_dict()["suggestions"]
    return [{c["link"]: c["tolerance"] for c in each["changes"]} for each in found]


def solved(old, minimum, maximum):
    links = [link("A", "50 ±0.1"), link("B", old, "-")]
    found = solve_link(chain(links, minimum, maximum), "B").to_dict()
    return found["nominal"], found["upper"], found["lower"]


@pytest.mark.parametrize("old", ["3 ±0.1", "30 ±0.1"])
def test_a_solved_link_takes_a_new_nominal_from_above_as_from_below(old):
    assert solved(old, 39.8, 40.2) == (10, 0.1, -0.1)


def test_a_solved_link_may_be_thin_but_must_be_there():
    assert solved("5 ±0.1", 49.3, 49.7) == (0.5, 0.1, -0.1)
    with pytest.raises(ToleranceError, match=r"would have to be -0\.1 … 0\.1"):
        solved("0.5 ±0.1", 49.8, 50.2)


@pytest.mark.parametrize("ppm", [100, 20000])
def test_a_link_solved_for_a_reject_rate_shares_it_between_both_tails(ppm):
    links = [link("A", "50 ±0.1"), link("B", "10 ±0.1", "-")]
    found = solve_link(chain(links, 39.7, 40.3, method="ppm", max_ppm=ppm), "B").to_dict()
    sigma = 0.3 / NormalDist().inv_cdf(1 - ppm / 2e6)
    assert found["tolerance"] == pytest.approx(6 * math.sqrt(sigma**2 - (0.1 / 3) ** 2), abs=5e-4)


@pytest.mark.parametrize(
    ("grade", "units"),
    list(enumerate((10, 16, 25, 40, 64, 100, 160, 250, 400, 640, 1000, 1600, 2500), 6)),
)
def test_equal_grade_changes_at_the_standards_number_of_tolerance_units(grade, units):
    """From 18 to 30 mm the unit is 0.45·∛D + 0.001·D = 1.3074 µm, with D = √540."""
    links = [link("A", "25 ±0.1"), link("B", "20 ±0.1")]
    for factor, expected in ((1.0003, grade), (0.9997, grade - 1)):
        required = 45, round(45 + 2 * units * 0.0013074 * factor, 6)
        assert allocate(chain(links, *required), "equal grade").grade == f"IT{expected}"


@pytest.mark.parametrize(("cost", "first"), [(3, {"A": 0.8}), (5, {"B": 0.2})])
def test_the_change_that_adds_least_cost_comes_first(cost, first):
    """A costs a quarter more at 0.8, and B twice as much at 0.2: 3/4 < 1 < 5/4."""
    assert (
        suggested([link("A", "10 ±0.5", cost=cost), link("B", "10 ±0.2")], 19.4, 20.6)[0] == first
    )


def test_a_fifth_off_a_zone_comes_before_a_finer_grade():
    """19 µm are lacking at the lower end. 25 h9 is 52 µm wide, and 25 h8 is 33."""
    found = suggested([link("A", "10 ±0.05"), link("B", "25 h9")], 34.917, 35.05)
    assert found[:2] == [{"A": 0.08}, {"B": 0.033}]


def test_two_links_give_way_before_one_becomes_finer_than_it6():
    """One alone would have 6 µm left, and IT6 is 9 µm."""
    (found,) = suggested([link("A", "10 ±0.01"), link("B", "10 ±0.01")], 19.987, 20.013)
    assert set(found) == {"A", "B"}
    assert sum(found.values()) <= 0.026


@pytest.mark.parametrize(
    ("groups", "text"), [(1, "1 group gives 0 … 0.04"), (2, "2 groups give 0.01 … 0.03")]
)
def test_sorting_says_what_its_groups_give(groups, text):
    parts = [link("Bore", "20 +0.02/0"), link("Pin", "20 0/-0.02", "-")]
    assert str(selective_assembly(chain(parts), groups)).startswith(text)
