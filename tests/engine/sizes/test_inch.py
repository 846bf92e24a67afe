# SPDX-License-Identifier: LGPL-2.1-or-later
import random
from decimal import Decimal

import pytest

from tolerancewb import ToleranceError
from tolerancewb.handbook import convert


@pytest.mark.parametrize(
    ("size", "a", "b"),
    [
        ("1.950 ± 0.016 in", "49.12 … 49.94 mm", "49.13 … 49.93 mm"),
        ("49.5 ± 0.4 mm", "1.933 … 1.965 in", "1.934 … 1.964 in"),
        ("25 H7", "0.98425 … 0.98508 in", "0.98426 … 0.98507 in"),
        ("2 ± 0.005 in", "50.67 … 50.93 mm", "50.68 … 50.92 mm"),
        ("0.375 +0.025/0 in", "9.52 … 10.16 mm", "9.53 … 10.16 mm"),
        ("1 +0.001/0 in", "25.400 … 25.425 mm", "25.400 … 25.425 mm"),
    ],
)
def test_worked_examples(size, a, b):
    assert (str(convert(size)), str(convert(size, "B"))) == (a, b)


@pytest.mark.parametrize(
    ("typed", "clean"),
    [
        ('1.950" ±.016', "1.95 ±0.016"),
        ("Ø1.950″ +/-.016″", "1.95 ±0.016"),
        ("1,950 ±0,016 IN.", "1.95 ±0.016"),
        ("1.966/1.934 in", "1.95 ±0.016"),
        ('1.934"-1.966"', "1.95 ±0.016"),
        ("1.934 … 1.966 inches", "1.95 ±0.016"),
        ("1.966\n1.934 in", "1.95 ±0.016"),
        ("1 1/2 ±1/64", "1.5 ±0.015625"),
        ('1-1/2" ±.005', "1.5 ±0.005"),
        ("1½ ±⅛ in", "1.5 ±0.125"),
        ("3/8 +.002/-.000 in", "0.375 +0.002/0"),
        ("1/2 +0-1/64 in", "0.5 0/-0.015625"),
        ("1/2 +1/32/-1/64 in", "0.5 +0.03125/-0.015625"),
        ("31/32 to 1 in", "1 0/-0.03125"),
    ],
)
def test_inches_as_people_write_them(typed, clean):
    assert str(convert(typed)) == str(convert(clean, unit="in"))


@pytest.mark.parametrize(
    ("size", "cause"),
    [
        ("2 ±0.5 in", "0.00001 to below 1 in"),
        ("2 ±0 mm", "0.0005 to below 50 mm"),
        ("2 in ±0.1 mm", "mixes"),
        ("7/8 in", "no tolerance"),
        (".010 -.005 in", "one deviation"),
        (".010-.002 in", "one deviation"),
        ("0.1 ±0.2 in", "above 0"),
        ("1" * 10_000, "at most"),
    ],
    ids=lambda text: text[:20],
)
def test_refusals(size, cause):
    with pytest.raises(ToleranceError, match=cause):
        convert(size)


def test_a_tie_and_a_missing_unit_warn():
    assert "midway" in convert("0.375 +0.025/0 in").working.warnings[0]
    assert "millimetres" in convert("49.5 ±0.4").working.warnings[0]
    assert not convert("1.950 ±0.016 in").working.warnings


def test_a_model_has_the_nominal_size_or_one_between_the_limits():
    found = convert("1 -.001/-.002 in")
    assert str(found.limits(Decimal("25.4"))) == "25.4 -0.025/-0.051"
    with pytest.raises(ToleranceError, match="model measures 25 mm"):
        found.limits(Decimal(25))


@pytest.mark.parametrize(
    ("unit", "scale", "bound"), [("in", "25.4", "0.02"), ("mm", "1", "0.0254")]
)
def test_method_a_keeps_its_error_bound_and_b_stays_inside(unit, scale, bound):
    rng = random.Random(370)
    for _ in range(200):
        low = Decimal(rng.randint(1, 10**6)) / 10**4
        width = Decimal(rng.randint(5, 99)) / 10 ** rng.randint(2, 4)
        a, b = (convert(f"{low} +{width}/0 {unit}", method).limits() for method in "AB")
        low_mm, width_mm = low * Decimal(scale), width * Decimal(scale)
        moved = max(abs(a.minimum_mm - low_mm), abs(a.maximum_mm - low_mm - width_mm))
        assert moved <= width_mm * Decimal(bound)
        assert low_mm <= b.minimum_mm < b.maximum_mm <= low_mm + width_mm
