# SPDX-License-Identifier: LGPL-2.1-or-later
import random
import re
from decimal import Decimal

import pytest

from tolerancewb import ToleranceError, fit, limits
from tolerancewb.chains import link
from tolerancewb.engine.errors import DesignationError
from tolerancewb.engine.sizes.designation import parse_fit, parse_pattern_size, parse_size

# fmt: off
SIZES = {
    "52 H7": [
        "52H7", "Ø52 H7", "⌀ 52H7", "φ52H7", "Ф52Н7", "%%c52H7", "５２Ｈ７", "52Η7", "52 H 7",
        "\ufeff52\u00a0H\u200b7\n", "52\u2009H7", "52mmH7", "52 H7 mm", "52 мм Н7", "52(H7)",
        "52.000H7", "H52H7", "h52h7", "H52h7",
    ],
    "52.5 H7": ["52,5H7", "52，5H7"],
    "12.7 H7": ["12,700 H7", '0.5" H7', "0.5 H7 in", ".5″H7"],
    "1000 H7": ["1 000 H7", "1\u202f000H7"],
    "1000.5 H7": ["1.000,5H7", "1,000.5H7", "1 000,5 H7"],
    "1 H7": ["1.000H7"],
    "80 JS7": ["80Js7"],
    "52 e7": ["52e7", "52е7"],
    "52 m6": ["52m6", "52mm m6"],
    "50 h6": ["s50h6", "S50H6"],
    "100 g6 (-0.012/-0.034)": [
        "100g6(−0.012/−0.034)", "100g6 -0,012 -0,034", "100 g6 [-12/-34 µm]",
        "100 -0.012/-0.034 (g6)", "100g6（－0.012／－0.034）",
    ],
    "52 H7 (+0.03/0)": ["52H7(+0.030)"],
    "40 ±0.1": [
        "40±.1", "40 +/-0.1", "40 +- 0,1", "40%%p0.1", "40 ±0.1 mm", "40 ±100 µm", "40mm ±100um",
        "40 +0.1/-0.1", "40 (±0.1)",
    ],
    "1.25 ±0.1": ["1,250 ±0,1"],
    "40 +0.2/-0.1": ["40 +0.2 -0.1", "40+0.2/–0.1", "40 -0.1/+0.2", "40 +0.2mm/-0.1mm"],
    "40 +0.2/0": ["40 +0.2/-0", "40 +0.2 0", "40 0/+0.2", "40 +0.20/0.00", "40 +0,2", "40 +200 µm"],
    "40 0/-0.1": ["40 +0/-0.1", "40 0 -0.1", "40 -0,1", "40-0.1"],
    "19.05 +0.0762/0": ['.750" +.003"', ".750 +.003 in"],
    "19.05 ±0.127": ['3/4" ±.005', "¾ ±.005 in"],
    "38.1 ±0.396875": ['1 1/2" ±1/64', '1-1/2" ±1/64"', '1½" ±1/64'],
    "19.0373/19.05": [".7495-.7500 in", '.7495" - .7500"'],
    "4 m6 (+0.012/+0.004)": ["Ø4 m6 (+0.004/+0.012)", "4 m6 (4.004-4.012)"],
    "40 f7 (-0.025/-0.05)": ["40 f7 (39.975/39.950)", "40f7 (39,950 … 39,975)"],
    "30 H7 Ⓔ": ["30 H7 E", "30H7E"],
    "R7 (-0.02/-0.041)": [], "52 M6": [], "M6": [],
    "40 -0.1/-0.2": ["40-0.1-0.2"],
    "38.1 ±0.127": ["1.5 ±0.005 in", '1.5" ±.005', "1.5 in ±0.127 mm"],
    "39.9/40.1": ["40.1/39.9", "39,9 / 40,1 mm", "⌀39.9/⌀40.1", "39.9-40.1",
                  "⌀39.9 - ⌀40.1", "40,1 – 39,9", "39.9 to 40.1", "39.9…40.1", "39.9~40.1"],
    "7/8 mm": ["7.0/8.0"],
    "39.975/40.025": ["39,975/40,025"],
    "0 +0.2/0": [], "H7": ["ØH7"], "±0.1": [], "+0.2/0": ["+0.2"], "0/-0.12": ["0 -0.12"],
}
FITS = {
    "52 H7/g6": [
        "52H7/g6", "Ø52 H7 / g6", "52H7-g6", "52H7–g6", "52 (H7/g6)", "52H7g6", "52 H7\ng6",
        "⌀52H7/⌀52g6", "H52H7/S52G6", "h52h7/s52g6", "52H7/g6 mm", "５２Ｈ７／ｇ６",
    ],
    "50.8 H7/g6": ["2 H7/g6 in", '2" H7/g6'],
    "H7/s6": ["H7s6"],
    "S7/h6": ["S7h6"],
    "52 H7 (+0.03/0) / 52 g6 (-0.01/-0.029)": ["52H7(+0.030/0)/g6(-0.010/-0.029)"],
    "52 H7 / 52 0/-0.013": ["52H7/0/-0.013", "52 H7 / 0/-13 µm"],
    "3.2 +0.1/0 / 3 0/-0.1": ["3.2 +0.1 / 3 -0.1"],
    "52 M7/h6": ["52M7-h6"],
    "40/40.1 / 39.8/39.9": [],
}
BAD_SIZES = {
    "": "empty", "52": "no tolerance", "H7": "no size", "20 +21": "too large",
    "40 +0.2/0.1": "without a sign", "40 +0.1/+0.2": "check the signs", "-5H7": "never negative",
    "1,000H7": "1000 or 1:", "1.250 ±0,5": "1250 or 1.25", "12,500 ±5": "12500 or 12.5",
    "1.2.3H7": "not a number", "5²H7": "plain digits", "1½ ±0.1": "plain digits",
    "3/4 ±.005": "only a size in inches", "2-1": "too large", "-20": "with a sign",
    "0.5 -0.45": "too large", "1-1": "too large", "10-15": "too large",
    "30 +0.1/+0.1": "minus is probably missing", "30 -0.1/-0.1": "plus is probably missing",
    "4 m6 (+0.004/+0.013)": "disagree", "40 f7 (39.975/39.951)": "disagree",
    "f7 (39.975/39.950)": "no size",
    "R6 ±0.1": "a radius", "R6": "a radius", "R2.5": "a radius", "R6 -0.1": "a radius",
    "SR10 ±0.1": "a radius", "45° ±0.5°": "an angle", "M12x1.75-6H": "a thread", "M20": "a thread",
    "M8-6g": "a thread", "⌀5 M6 tap": "a thread", "1/4-20 UNC-2B": "a thread", "G1/2": "a thread",
    ".75 RC4": "ASME B4.1", '2" FN2': "ASME B4.1",
    '1/2"': "no tolerance", "40/0.1": "too far apart", "52H7(+0.03/0": "brackets",
    "100g6(-0.012/-0.035)": "100 g6 is -0.012/-0.034", "52H7/g6": "is a fit", "52jS7": "mixes",
    "52А3": "OST", "H7G6": "telex", "1e3H7": "Did you mean", "52H7.5": "Cannot read",
    "nan ±1": "Cannot read", "52H7 µm": "µm", "9" * 20 + " ±1": "out of range",
    "3/8": "fraction", "5" * 10**6: "at most 250",
}
BAD_FITS = {
    "52h7/g6": "mean 52 H7/g6?", "52H7/G6": "mean 52 H7/g6?", "52g6/H7": "mean 52 H7/g6?",
    "52H7": "is one size", "0H7/g6": "above 0", "H7/g6": "H7/g6 has no size",
    "M8x1": "a thread", "2 RC5": "ASME B4.1", "H7/-0.1": "is not a fit",
    "52H7/g6/h6": "is not a fit", "3.2 +100/0 / 3 0/-100 µm": "Only one half",
}
# fmt: on


@pytest.mark.parametrize(
    ("parse", "canonical", "spellings"),
    [(parse_size, *item) for item in SIZES.items()] + [(parse_fit, *i) for i in FITS.items()],
)
def test_spellings(parse, canonical, spellings):
    for text in (canonical, *spellings):
        assert str(parse(text)) == canonical, text
        assert parse(text) == parse(canonical), text


@pytest.mark.parametrize(("read", "cases"), [(limits, BAD_SIZES), (fit, BAD_FITS)])
def test_refusals_name_the_cause(read, cases):
    for text, cause in cases.items():
        with pytest.raises(DesignationError, match=re.escape(cause)):
            read(text)


@pytest.mark.parametrize("value", [None, 52, b"52H7"])
def test_only_text_is_read(value):
    with pytest.raises(DesignationError, match="is text"):
        limits(value)


def test_a_measured_size_fills_in_or_must_match():
    assert parse_size("H7").limits(Decimal(50)).upper == 0.025
    assert parse_size("50H7").limits(Decimal("50.0005")).upper == 0.025
    assert str(parse_fit("H7/g6").fit(Decimal(52))) == "52 H7/g6"
    with pytest.raises(DesignationError, match="stated for 52 mm, but the model measures 50 mm"):
        parse_size("52H7").limits(Decimal(50))


def test_limits_of_size_take_any_measured_size_between_them():
    spec = parse_size("39.9/40.1")
    assert str(spec.limits()) == "40 ±0.1"
    assert str(spec.limits(Decimal("39.9"))) == "39.9 +0.2/0"
    with pytest.raises(DesignationError, match=r"measures 40\.2 mm"):
        spec.limits(Decimal("40.2"))


def test_deviations_beside_js_choose_the_edition():
    assert limits("25js7(±0.010)").upper == 0.010
    assert limits("25js7(±0.0105)", round_js=True).upper == 0.0105


def test_random_text_is_refused_or_survives_storage():
    words = ["52", "0", "0.1", ",5", "H7", "g6", "+0.2", "-0.1", "±0.1", "/", "/", " ", " ", "in"]
    words += ["µm", "(", ")", "⌀", "s", "-", "1,000", "+0.2/0", "0/-0.1"]
    rng = random.Random(286)
    accepted = 0
    for _ in range(10000):
        text = "".join(rng.choices(words, k=rng.randint(1, 6)))
        for parse in (parse_size, parse_fit):
            try:
                spec = parse(text)
            except ToleranceError:
                continue
            accepted += 1
            assert parse(str(spec)) == spec, text
    assert accepted > 500


@pytest.mark.parametrize(
    ("text", "warns"),
    [
        *((text, True) for text in (".750 +.002/-.000", "1.25 ±.005", "0.750 +0.002/-0.000")),
        *((text, False) for text in (".750 ±.002 in", ".750 ±.002 mm", "40 ±.1", "20 H7 (+.021)")),
    ],
)
def test_numbers_in_the_style_of_inches_give_a_warning_that_survives_storage(text, warns):
    for each in (text, str(parse_size(text))):
        assert any("look like inches" in warning for warning in limits(each).warnings) == warns


def test_random_sizes_in_any_notation_keep_their_limits():
    rng = random.Random(129)
    for _ in range(500):
        size, width = Decimal(rng.randint(30, 9000)) / 10, Decimal(rng.randint(1, 50)) / 100
        low, high = rng.choice([(size, size + width), (size - width, size)])
        lone = f"+{width}" if high > size else f"-{width}"
        gap, sign = rng.choice(["", " "]), rng.choice(["", "⌀"])
        bar = rng.choice(["-", " - ", "–", "/", " to ", "…"])
        text = rng.choice([f"{sign}{size}{gap}{lone}", f"{sign}{low}{bar}{sign}{high}"])
        unit, factor = rng.choice([("", 1), (" mm", 1), (" in", Decimal("25.4"))])
        found = limits(text.replace(".", rng.choice(".,")) + unit)
        assert (found.minimum_mm, found.maximum_mm) == (low * factor, high * factor), text


def test_one_signed_number_is_no_link():
    with pytest.raises(ToleranceError, match="may be a size or one deviation"):
        link("Shim", "-0.5")


@pytest.mark.parametrize("count", ["6x ", "6×", "6X ", " 6 x ", "6-", "6 – ", "６×"])
@pytest.mark.parametrize("size", ["Ø9 H13", "⌀9 +0.2/0", "φ9 max"])
def test_a_size_may_start_with_the_number_of_its_features(count, size):
    assert parse_pattern_size(count + size, 6) == parse_size(size)
    with pytest.raises(DesignationError, match="is 6, but the number of selected features is 8"):
        parse_pattern_size(count + size, 8)


@pytest.mark.parametrize("size", ["H13", "9H13", "9 ±0.1", "±0.1"])
def test_a_count_with_a_times_sign_needs_no_diameter_sign(size):
    assert parse_pattern_size(f"6x {size}", 6) == parse_size(size)


@pytest.mark.parametrize(
    "text", ["6x7", "6X7", "6 x 7", "6x7 (E)", "6x7 (+0.040/+0.028)", "6-⌀6.1", "6-0.1", "6-6.1"]
)
@pytest.mark.parametrize("count", [1, 6])
def test_a_text_that_is_a_size_has_no_count(text, count):
    assert parse_pattern_size(text, count) == parse_size(text)
