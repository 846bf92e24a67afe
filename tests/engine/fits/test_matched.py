# SPDX-License-Identifier: LGPL-2.1-or-later
import random
from decimal import Decimal

import pytest

import tolerancewb as tw
from tolerancewb import chains
from tolerancewb.engine.fits.assessment import Engagement
from tolerancewb.engine.fits.design_cases import DesignCase
from tolerancewb.handbook import find_class, matched_fit

SPELLINGS = ["3000 H6/f6 MF", "⌀3000H6/f6MF", "φ3000 H6/f6 mf", "3000 H6/f6 (MF)", "3000 H6/f6-MF"]


@pytest.mark.parametrize(
    ("text", "measured", "expected"),
    [
        *((text, 3000.195, ("f7", -0.145, -0.355, 3000.05, 2999.84)) for text in SPELLINGS),
        ("3000 F6/h6 MF", 2999.88, ("F7", 0.355, 0.145, 3000.235, 3000.025)),
        ("1000 H7/s6 MF", 1000.062, (None, 0.526, 0.38, 1000.588, 1000.442)),
    ],
)
def test_worked_examples(text, measured, expected):
    found = matched_fit(text, measured).to_dict()
    assert (
        tuple(found[key] for key in ("class", "upper", "lower", "maximum", "minimum")) == expected
    )


@pytest.mark.parametrize("text", [*SPELLINGS, "3000 f7 MF", "3000 MF", "3000 -0.145/-0.355 MF"])
@pytest.mark.parametrize("read", [tw.fit, tw.limits, find_class, lambda t: chains.link("A", t)])
def test_nothing_else_drops_the_mark(read, text):
    with pytest.raises(tw.ToleranceError, match="matched fit"):
        read(text)


@pytest.mark.parametrize("row", ["size\nA,3000 f7 MF", "nominal,upper,lower\nA,3000 MF,0,-0.1"])
def test_a_sheet_does_not_drop_the_mark(tmp_path, row):
    path = tmp_path / "chain.csv"
    path.write_text(f"name,{row},+\n".replace("\n", ",direction\n", 1), encoding="utf-8")
    with pytest.raises(tw.ToleranceError, match="MF"):
        chains.read_chain(path)


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("3000 H6/f6", {"matched_class": "f8"}, "0.475 is above the required 0.415"),
        ("1000 H7/s6", {"matched_class": "s7"}, "-0.56 is below the required -0.526"),
        ("3000 H6/h6", {}, "say which"),
        ("3000 F6/g6", {}, "does not mark"),
        ("3000 H6/f6", {"first": "shaft"}, "does not mark the shaft"),
        ("3000 H6/f6", {"first_class": "h8"}, "not a class for the hole"),
        ("3000 H6/f6", {"measured": 0.195}, "whole size"),
    ],
)
def test_refusals(text, options, cause):
    with pytest.raises(tw.ToleranceError, match=cause):
        matched_fit(text, **options)


def test_warnings():
    assert not matched_fit("3000 H6/f6", 3000.33, first_class="H8").working.warnings
    assert "outside" in matched_fit("3000 H6/f6", 3000.331, first_class="H8").working.warnings[0]
    assert "over 500" in matched_fit("500 H6/f6").working.warnings[0]


@pytest.mark.parametrize(
    "inputs", [{"first": []}, {"measured": "x"}, {"measured": {}}, {"first_class": 8}, {"a": 1}]
)
def test_a_damaged_duty_is_refused(inputs):
    with pytest.raises(tw.ToleranceError):
        DesignCase("matched", inputs).assess(Engagement(Decimal(3000)), tw.fit("3000 H6/f6"))


def test_any_mate_gives_the_clearance_of_the_ordinary_fit():
    chance = random.Random(4)
    for _ in range(200):
        size, grade = chance.randint(501, 3150), chance.randint(6, 8)
        letter = chance.choice(["d", "e", "f", "g", "h", "js", "k", "m", "n", "p", "s", "u"])
        first, sign = chance.choice([("hole", 1), ("shaft", -1)])
        hole, shaft = ("H", letter) if first == "hole" else (letter.upper(), "h")
        text, measured = (
            f"{size} {hole}{grade}/{shaft}{grade}",
            size + Decimal(chance.randint(-900, 900)) / 1000,
        )
        part, fit = matched_fit(f"{text} MF", measured, first=first).matched_part, tw.fit(text)
        for limit in (part.minimum_mm, part.maximum_mm):
            assert fit.min_clearance_mm <= sign * (measured - limit) <= fit.max_clearance_mm
        assert part.tolerance_mm > fit.hole.tolerance_mm
