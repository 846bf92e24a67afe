# SPDX-License-Identifier: LGPL-2.1-or-later
import random
from decimal import Decimal

import pytest

from tolerancewb import ToleranceError
from tolerancewb.engine.inspection_list import InspectionItem
from tolerancewb.engine.pmi.angles import read_angle, with_side


def ends(text, included="45"):
    found = read_angle(text, Decimal(included)).to_dict()
    return found["minimum"], found["maximum"]


@pytest.mark.parametrize(
    "text",
    [
        *("45° ±0.5°", "45°±0,5°", "45 ±0.5°", "45±.5", "(45 ±0.5)°", "45° (±0.5°)", "±0.5°"),
        *("45° ±30'", "45° ±0°30′", "45°0′0″ ±0°30′0″", "45° ±30’", "45º ± 30´", "45˚ +/- 0.5˚"),
        *("45 deg +-0.5 deg", "45%%d %%p0.5%%d", "４５°±０．５°", "45度±0.5度", '∠45° ±1800"'),
        *(
            "45° +0.5°/−0.5°",
            "45° -0.5° +0.5°",
            "44.5°/45.5°",
            "45°30′/44°30′",
            "44.5° … 45.5°",
            "44.5°-45.5°",
        ),
        "\ufeff 45°\u00a0±0.5°\t",
    ],
)
def test_each_way_of_typing_gives_the_same_limits(text):
    assert ends(text) == (44.5, 45.5)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("45° +1°/0", (45, 46)),
        ("45° 0/-1°", (44, 45)),
        ("45° 0°/-1°", (44, 45)),
        ("0/-1°", (44, 45)),
        ("45° +1°", (45, 46)),
        ("45° +1°/+15′", (45.25, 46)),
        ("45° max", (None, 45)),
        ("46° MAX.", (None, 46)),
        ("≥44°", (44, None)),
        ("min 44°", (44, None)),
        ("min", (45, None)),
    ],
)
def test_unequal_and_single_limits(text, expected):
    assert ends(text) == expected


def test_a_zero_deviation_is_not_cut_from_the_angle():
    assert ends("30 0/-1", "30") == ends("30° 0 -1°", "30") == (29, 30)
    with pytest.raises(ToleranceError):
        ends("30/-1", "3")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("45°", "not a toleranced angle"),
        ("H7", "not a toleranced angle"),
        ("45 mm ±0.1", "not a toleranced angle"),
        ("45°30 ±10′", "not a toleranced angle"),
        ("45° ±30", "deviation over 15°"),
        ("45° ±0°", "leaves no tolerance"),
        ("44°60′ ±1°", "under 60"),
        ("44.5°30′ ±1°", "only the last number"),
        ("190° max", "between 0° and 180°"),
        ("46° ±2°", "include 45°, which is 135°"),
        ("45.005° ±0°0′10″", "does not hold"),
        ("44° max", "does not hold"),
        ("46°/47°", "does not hold"),
        ("", "empty"),
        (45, "is text"),
        ("1" * 300, "at most 250"),
    ],
)
def test_a_refusal_names_its_cause(text, cause):
    with pytest.raises(ToleranceError, match=cause):
        ends(text)


def test_an_angle_may_be_stated_to_two_decimals():
    assert ends("26.57° ±0.5°", "26.565051") == (26.07, 27.07)


def test_the_supplement_is_marked_only_where_nothing_else_can_be_meant():
    assert with_side("45° +1°/0", Decimal(135)) == "45° +1°/0 (outside)"
    assert with_side("45° max", Decimal(135)) == "45° max (outside)"
    assert ends("+1°/0 (outside)", "135") == (45, 46)
    for text, included in (("90° +1°/0", 90), ("±1°", 135), ("min", 135), ("50° ±1°", 135)):
        assert with_side(text, Decimal(included)) == text


@pytest.mark.parametrize(
    ("text", "included", "nominal"),
    [
        *(("40° min", 135, 45), ("46° max", 135, 45), ("130° min", 135, 135), ("2° min", 177, 3)),
        *(("46° min", 135, None), ("44° max", 135, None), ("5° min", 177, None)),
        *(("140° max", 45, 135), ("90° min", 135, 135), ("89° min", 90, 90)),
        ("40° min (inside)", 135, 135),
    ],
)
def test_a_single_limit_is_for_the_nearer_of_the_two_angles(text, included, nominal):
    stored = with_side(text, Decimal(included))
    if nominal is None:
        with pytest.raises(ToleranceError, match="does not hold"):
            read_angle(stored, Decimal(included))
    else:
        assert read_angle(stored, Decimal(included)).to_dict()["nominal"] == nominal


def test_a_stored_single_limit_does_not_go_over_to_the_other_angle():
    with pytest.raises(ToleranceError, match="does not hold"):
        read_angle(with_side("40° min", Decimal(135)), Decimal(160))
    with pytest.raises(ToleranceError, match=r"Add \(outside\) or \(inside\)"):
        read_angle("40° min", Decimal(160))


def test_limits_in_minutes_are_rounded_inwards_for_the_inspector():
    item = read_angle("30° ±10′", Decimal(30)).inspected(InspectionItem("1", "", "", ""))
    assert (item.minimum, item.maximum) == (Decimal("29.8334"), Decimal("30.1666"))
    assert (item.text, item.unit, item.note) == ("30° ±0°10′", "°", "29°50′ … 30°10′")
    assert read_angle("90°/100°", Decimal(90)).inspected(item).limit_texts == ("90", "100")


def test_random_angles_give_their_limits_and_read_back_from_their_text():
    draw = random.Random(14)
    for _ in range(300):
        degrees, minutes = draw.randint(5, 170), draw.randint(0, 59)
        lower, upper = sorted(draw.sample(range(-59, 60), 2))
        value = degrees + Decimal(minutes) / 60
        found = read_angle(f"{degrees}°{minutes}' {upper:+}'/{lower:+}'", value)
        middle = 3600 * degrees + 60 * minutes
        assert (found.minimum, found.maximum) == (middle + 60 * lower, middle + 60 * upper)
        assert read_angle(str(found), value) == found
