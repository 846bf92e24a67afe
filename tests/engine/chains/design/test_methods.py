# SPDX-License-Identifier: LGPL-2.1-or-later
import json
import math
import random
from dataclasses import replace
from decimal import Decimal

import pytest

from support.design_chains import chain, corners, gear_play, link, meets, random_chain
from tolerancewb import ToleranceError
from tolerancewb.engine.chains import design
from tolerancewb.engine.chains.chain import Method
from tolerancewb.engine.chains.design.allocation import Rule
from tolerancewb.engine.chains.design.resizing import with_sizes
from tolerancewb.engine.chains.distributions import Distribution, DistributionType
from tolerancewb.engine.chains.judging import passes
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.limits import Limits


def sleeve(depth="40 ±0.5", minimum=9.64, method="worst case"):
    return chain([link("Sleeve", "50 0/-0.17"), link("Depth", depth, -1)], minimum, 10, method)


def deviations(size):
    return size.upper, size.lower


def loosened(found, factor):
    low, high = found.requirement.minimum_mm, found.requirement.maximum_mm
    extra = (high - low) * factor
    return chain(found.links, low - extra, high + extra, found.criterion.method)


@pytest.mark.parametrize("guess", ["40 ±0.5", "1 ±0.1", "0 ±0.1"])
def test_the_depth_of_a_sleeve(guess):
    assert str(design.solve_link(sleeve(guess), "Depth").size) == "40 +0.19/0"
    likely = design.solve_link(sleeve(guess, method="statistical"), "depth").size
    assert str(likely) == "40 +0.2536/-0.0636"  # +0.25366/-0.06366, rounded inwards


def test_only_a_kept_nominal_can_be_applied():
    assert design.solve_link(sleeve("38 ±0.1"), "Depth").suggestion is None
    kept = design.solve_link(sleeve("38 ±0.1"), "Depth", keep_nominal=True)
    assert str(kept.suggestion) == "Depth at 38 +2.19/+2 would pass"


def test_a_new_nominal_expands_like_the_old_one():
    hot = ((Decimal(70), (link("Sleeve", "50 0/-0.17"), link("Depth", "1.001 ±0.1", -1))),)
    found = design.solve_link(replace(sleeve("1 ±0.1"), operating=hot), "Depth")
    assert str(found.size) == "40 +0.15/0"


@pytest.mark.parametrize("method", list(Method))
def test_a_solved_link_passes_and_a_wider_one_fails(method):
    rng, solved = random.Random(3), 0
    for _ in range(8 if method is Method.PPM else 40):
        found = loosened(random_chain(rng, method), Decimal("1.5"))
        try:
            size = design.solve_link(found, "L0").size
        except ToleranceError as error:
            if "overspend by" in str(error):
                continue
            raise
        solved += 1
        after = with_sizes(found, {"L0": size})
        assert passes(after)
        if method is Method.WORST_CASE:
            assert meets(after.links, found.requirement)
        more = size.tolerance_mm / 20
        wider = Limits(size.nominal_mm, size.upper_mm + more, size.lower_mm - more)
        assert not passes(with_sizes(found, {"L0": wider}))
    assert solved > 5


@pytest.mark.parametrize(
    ("method", "grade", "widths", "first", "equal"),
    [
        ("worst case", "IT9", [0.052, 0.03, 0.03], (0.188, 0.1), 0.05),
        ("statistical", "IT11", [0.13, 0.075, 0.075], (0.1492, -0.0292), 0.122),
    ],
)
def test_the_play_of_a_gear(method, grade, widths, first, equal):
    found = design.allocate(gear_play(method), "equal grade")
    assert (found.grade, found.coordinating, found.held) == (grade, "A1", ("A5",))
    expected = [first, *((0, -width) for width in widths), (0, -0.05)]
    assert [deviations(x.size) for x in found.links] == expected
    alike = design.allocate(gear_play(method), "Equal-Tolerance", "A1")
    assert [x.size.tolerance for x in alike.links[1:4]] == [equal] * 3


@pytest.mark.parametrize(("method", "ratio"), [("worst case", 8), ("rss", 4)])
def test_least_cost_follows_the_square_or_the_cube_root_of_cost(method, ratio):
    links = [link("Cheap", "20 ±0.1"), link("Dear", "10 ±0.1", -1, cost=64)]
    cheap, dear = design.allocate(chain(links, 9.55, 10.45, method), "least cost").links
    assert dear.size.tolerance / cheap.size.tolerance == pytest.approx(ratio, rel=0.02)


@pytest.mark.parametrize("method", list(Method))
def test_every_allocation_passes_and_least_cost_is_cheapest(method):
    rng = random.Random(5)
    for number in range(3 if method is Method.PPM else 15):
        found, costs = random_chain(rng, method, warm=number % 2), {}
        for rule in Rule:
            result = design.allocate(found, rule)
            after = with_sizes(found, {c.link: c.size for c in result.suggestion.changes})
            assert after.links == result.links
            assert passes(after)
            if method is Method.WORST_CASE:
                assert meets(after.links, found.requirement)
            costs[rule] = sum(x.cost / x.size.tolerance for x in after.links)
        assert costs[Rule.LEAST_COST] <= min(costs.values()) * (
            1.1 if method is Method.PPM else 1.01
        )


def test_a_pin_in_four_groups():
    found = design.selective_assembly(
        "28 -0.005/-0.015 / 28 0/-0.01", minimum=-0.0075, maximum=-0.0025
    )
    assert [row[2] for row in found.rows()] == ["-0.0075 … -0.0025"] * 4
    assert [deviations(size) for size in found.groups[0].sizes] == [
        (-0.0125, -0.015),
        (-0.0075, -0.01),
    ]
    shares = [group.shares[0] for group in found.groups]
    assert shares == pytest.approx([0.0655, 0.4332, 0.4332, 0.0655], abs=1e-4)
    assert found.unmatched == pytest.approx(0, abs=1e-6)


def test_unlike_distributions_leave_parts_over():
    even = link("Shaft", "20 0/-0.03", -1, distribution=Distribution(DistributionType.UNIFORM))
    found = design.selective_assembly(chain([link("Hole", "20 +0.03/0"), even], 0.025, 0.035), 3)
    assert found.unmatched == pytest.approx((2 * (1 / 3 - 0.1573) + 0.6827 - 1 / 3) / 2, abs=1e-3)
    assert not found.passed


def test_sizes_that_add_pair_large_with_small():
    links = [link("A", "10 ±0.06"), link("B", "5 ±0.06")]
    found = design.selective_assembly(chain(links, 14.96, 15.04))
    assert [row[2] for row in found.rows()] == ["14.96 … 15.04"] * 3


def test_the_scraped_plate_of_a_tailstock():
    links = [link("Spindle", "202 ±0.05", -1), link("Tail", "156 ±0.05"), link("P", "46 +0.15/0")]
    found = design.fitting_allowance(chain(links, 0, 0.06), "P", 0.1)
    assert str(found.size) == "46 +0.35/+0.2"
    assert found.to_dict()["before"] == {"minimum": 0.1, "maximum": 0.45}
    assert found.to_dict()["largest_removal"] == 0.39


def test_removing_material_closes_every_extreme_assembly():
    rng = random.Random(6)
    for _ in range(60):
        found, stock = random_chain(rng), Decimal(rng.choice(["0", "0.05"]))
        result, first = design.fitting_allowance(found, "L0", stock), found.links[0]
        own = first.size.tolerance_class
        inner = (first.side or (own and own.side)) is Side.HOLE
        effect = first.sensitivity * (1 if inner else -1)
        for start in corners(with_sizes(found, {"L0": result.size}).links):
            ends = sorted(start + effect * cut for cut in (stock, result.largest_removal_mm))
            assert ends[0] <= found.requirement.maximum_mm
            assert ends[1] >= found.requirement.minimum_mm


def gearbox(*shim):
    parts = [link("Housing", "60 +0.2/0"), link("A", "35 0/-0.1", -1), link("B", "22 0/-0.08", -1)]
    return chain([*parts, *shim], 0.05, 0.2)


def test_four_shims_close_a_gearbox():
    found = design.shim_set(gearbox(), "-", 0.03)
    assert found.rows() == [
        ("1", "3 … 3.12", "2.95 0/-0.03"),
        ("2", "3.12 … 3.24", "3.07 0/-0.03"),
        ("3", "3.24 … 3.36", "3.19 0/-0.03"),
        ("4", "3.36 … 3.38", "3.31 0/-0.03"),
    ]
    assert design.shim_set(gearbox(link("Shim", "3 0/-0.03", -1)), "Shim") == found
    assert json.loads(json.dumps(found.to_dict()))["step"] == 0.12


def test_shims_leave_room_for_expansion():
    hot = (link("Housing", "60.03 +0.2/0"), *gearbox().links[1:])
    found = design.shim_set(replace(gearbox(), operating=((Decimal(80), hot),)), "-", 0.03)
    assert (found.step_mm, len(found.shims)) == (Decimal("0.09"), math.ceil(0.38 / 0.09))


def test_every_gap_has_a_shim_that_closes_it():
    rng = random.Random(7)
    for _ in range(60):
        found = random_chain(rng)
        shim, required = found.links[0], found.requirement
        if abs(shim.sensitivity) != 1:
            continue
        shims = design.shim_set(found, "L0", "0.005").shims
        edges = [edge for s in shims for edge in (s.measured.minimum_mm, s.measured.maximum_mm)]
        assert (edges[0], edges[-1]) == corners(found.links[1:])
        assert edges[1:-1:2] == edges[2::2]
        for one in shims:
            low, high = corners([replace(shim, size=one.size)])
            assert required.minimum_mm <= one.measured.minimum_mm + low
            assert one.measured.maximum_mm + high <= required.maximum_mm


@pytest.mark.parametrize(
    ("method", "arguments", "cause"),
    [
        ("solve_link", (sleeve(minimum=9.9), "Depth"), "0.17 of the 0.1 .*overspend by 0.07"),
        ("solve_link", (sleeve(minimum=None), "Depth"), "both a required minimum"),
        ("solve_link", (sleeve(), "Bore"), "no link 'Bore'. It has Sleeve, Depth"),
        ("solve_link", (gear_play(), "A5"), "A5 is fixed"),
        ("solve_link", (replace(sleeve(), formula="Sleeve"), "Depth"), "not a formula"),
        ("solve_link", (chain(sleeve().links, 60, 61), "Depth"), "check its direction"),
        ("allocate", (gear_play(), "evenly"), "not a rule"),
        ("allocate", (chain(gear_play().links, 0, 0.04), "least cost"), "overspend by 0.01"),
        ("allocate", (chain(gear_play().links, 0, 0.06), "equal grade"), "finer than IT5"),
        ("selective_assembly", (gear_play(),), "two links, not 5"),
        ("selective_assembly", ("52H7/g6",), "number of groups, or a required"),
        ("selective_assembly", ("52H7/g6", 0), "from 1 to 20"),
        ("selective_assembly", (sleeve(),), "differ by 0.83"),
        ("fitting_allowance", (sleeve(), "Depth", -1), "cannot be negative"),
        ("shim_set", (gearbox(), "-", 0.2), "overspends by 0.05"),
        ("shim_set", (gearbox(), "-"), "tolerance of one shim"),
        ("shim_set", (gearbox(), "+", 0.03), "check its direction"),
        ("shim_set", (gearbox(), "-", 0.1499), "3800 shims"),
    ],
)
def test_a_refusal_names_its_cause(method, arguments, cause):
    with pytest.raises(ToleranceError, match=cause):
        getattr(design, method)(*arguments)
