# SPDX-License-Identifier: LGPL-2.1-or-later
import math
import random
from decimal import Decimal

import numpy as np
import pytest

import tolerancewb as tw
from tolerancewb.engine.chains import nonlinear
from tolerancewb.engine.chains.analysis import ClosingRange
from tolerancewb.engine.chains.formula import parse_formula, quoted
from tolerancewb.engine.chains.links import Link


def analysed(text, **sizes):
    links = [Link(name, tw.limits(size)) for name, size in sizes.items()]
    return nonlinear.analyse_formula(links, parse_formula(text, list(sizes)))


def ends(span):
    return float(span.minimum_mm), float(span.maximum_mm)


def cos(degrees):
    return math.cos(math.radians(degrees))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("=a + b * 2", 11),
        ("a - b - 1", -2),
        ("a / b / 2", 0.375),
        ("-a^2 + b**-1", -8.75),
        ("2^a^2 − b", 508),
        ("SQRT(A² + [b]²)", 5),
        ("hypot(a, b, 12)", 13),
        ("max(a; 3,5) × min(b; 9)", 14),
        ("0,5*a + abs(-b)", 5.5),
        ("a*sin(30°) + b*cos(60) + tan(45)", 4.5),
        ("atan(a/b) + arccos(a/5) + asin(1)", 180),
        ("ln(exp(a)) * pi() / b", 0.75 * math.pi),
    ],
)
def test_values(text, value):
    found = parse_formula(text, ["a", "b"]).evaluate([np.array([3.0]), np.array([4.0])])
    assert found == pytest.approx([value])


@pytest.mark.parametrize("name", ["Bearing 1", "a-b", "x [mm]", "轴长", "pi", "min", "1"])
def test_any_name_can_be_written(name):
    assert parse_formula(f"2*{quoted(name)}", [name]).evaluate([np.array([4.0])]) == [8]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a + b + c", "'c', which is not a link"),
        ("a", "does not use b"),
        ("a b", "needs an operator"),
        ("(a + b", "closing bracket"),
        ("", "ends where"),
        ("a.real + b", "has '.'"),
        ("open(a) + b", "'open' is not a function"),
        ("a*cos(b*pi/180)", "in degrees"),
        ("max(a, b, 0,5)", "one number or two"),
        ("hypot(a) + b", "two values"),
        ("a + b + 1e999", "too large"),
        pytest.param("(" * 5000, "nested", id="deep"),
        pytest.param("a+" * 20_000 + "b", "at most 20000", id="long"),
    ],
)
def test_bad_formulas_are_refused(text, cause):
    with pytest.raises(tw.ToleranceError, match=cause):
        parse_formula(text, ["a", "b"])


def test_arm_at_a_toleranced_angle():
    found = analysed("L*cos(a)", L="50 ±0.05", a="30 ±0.1")
    assert float(found.nominal_mm) == pytest.approx(43.3013, abs=5e-5)
    assert ends(found.worst_case) == pytest.approx((49.95 * cos(30.1), 50.05 * cos(29.9)), abs=2e-9)
    assert np.ptp(ends(found.worst_case)) == pytest.approx(0.1739, abs=5e-5)
    assert np.ptp(ends(found.rss)) == pytest.approx(0.1229, abs=5e-5)
    assert not found.linearised


def test_centre_distance():
    found = analysed("hypot(x, y)", x="80 ±0.03", y="60 ±0.02")
    assert found.nominal_mm == 100
    assert [link.sensitivity for link in found.links] == [Decimal("0.8"), Decimal("0.6")]
    assert ends(found.worst_case) == pytest.approx((99.964, 100.036), abs=1e-6)
    assert ends(found.rss) == pytest.approx((99.9732, 100.0268), abs=5e-5)


def test_extremum_inside_the_box_where_the_slope_vanishes():
    found = analysed("L*cos(a)", L="50 ±0.1", a="0 ±5")
    assert found.worst_case.maximum_mm == Decimal("50.1")
    assert float(found.worst_case.minimum_mm) == pytest.approx(49.9 * cos(5), abs=2e-9)
    assert found.links[1].sensitivity == 0


@pytest.mark.parametrize(
    ("text", "sizes", "low", "high"),
    [
        ("a + b", {"a": "0.1 +0.2/0", "b": "0.2 +0.1/0"}, "0.3", "0.6"),
        ("a*(10 - a)", {"a": "5 +2/-1"}, "21", "25"),
        ("sqrt(a - b)", {"a": "0.3 +0.25/0", "b": "0.3 ±0"}, "0", "0.5"),
        ("1/(a*(10 - a) - 20)", {"a": "5 +2/-1"}, "0.2", "1"),
        ("hypot(a-b, c-d)", {"a": "9 ±1", "b": "9 +2/0", "c": "5 ±2", "d": "5 +2/-1"}, "0", "5"),
    ],
)
def test_limits_that_are_just_reached_are_exact(text, sizes, low, high):
    assert analysed(text, **sizes).worst_case == ClosingRange(Decimal(low), Decimal(high))


@pytest.mark.parametrize(
    "text", ["sqrt(a-10)", "1/(a-10.03)", "ln(a-9.9)", "tan(9*a)", "acos(a/10)", "(a-10)^0.5"]
)
def test_a_formula_undefined_in_the_box_is_refused(text):
    with pytest.raises(tw.ToleranceError, match="undefined"):
        analysed(text, a="10 ±0.1")


@pytest.mark.parametrize("text", ["exp(a*100)", "a^a^a", "sin(exp(a*100))*1e300*1e300"])
def test_overflow_is_refused(text):
    with pytest.raises(tw.ToleranceError, match="finite"):
        analysed(text, a="10 ±0.1")


def test_out_of_budget_is_labelled(monkeypatch):
    monkeypatch.setattr(nonlinear, "BUDGET", 10)
    found = analysed("a*(10 - a)", a="5 +2/-1")
    assert found.linearised
    low, high = ends(found.worst_case)  # the tangent at 5.5 gives 24.75 ±1.5; the truth is 21 … 25
    assert 21 <= low <= 23.25
    assert high == 26.25


@pytest.mark.parametrize("seed", range(30))
def test_worst_case_and_slopes_agree_with_a_grid(seed):
    terms = ["a*cos(40*b)", "sin(70*a)/b", "hypot(a-2, b-2)", "abs(a-b)", "min(a, b*b)", "a^b/9"]
    terms += ["max(a, 4-b)", "atan(a-b)/50", "acos(a/b/4)/50", "ln(a+b)", "tan(9*a*b)", "b^-2*a"]
    terms += ["sqrt(a*b)", "exp(a-b)", "(a-b)^3", "asin(b/a/4)/50"]
    text = " - ".join(random.Random(seed).sample(terms, 3))
    found, formula = analysed(text, a="2 +0.7/-0.6", b="2 +0.4/-0.8"), parse_formula(text, "ab")
    grid = formula.evaluate(np.meshgrid(np.linspace(1.4, 2.7, 400), np.linspace(1.2, 2.4, 400)))
    low, high = ends(found.worst_case)
    if found.linearised:  # an extreme on a crease between two links can use up the budget
        assert "max(a, 4-b)" in text
        assert low < grid.min() + 1e-5
        assert high > grid.max() - 1e-5
    else:
        assert -1e-9 <= grid.min() - low < 0.01
        assert -1e-9 <= high - grid.max() < 0.01
    step = np.array([-1e-6, 1e-6])
    for link, point in zip(found.links, ([2.05 + step, 1.8], [2.05, 1.8 + step]), strict=True):
        slope = np.diff(formula.evaluate(point))[0] / 2e-6
        assert float(link.sensitivity) == pytest.approx(slope, abs=1e-6)
