# SPDX-License-Identifier: LGPL-2.1-or-later
"""The figures that the handbook shows in its JSON and its working, and the ends of its ranges."""

import pytest

from tolerancewb import ToleranceError, chains, handbook, limits

CONE = {"hub_outside": 460, "torque": 1000, "hub_strength": 540, "shaft_strength": 540}


def values(result):
    return [step["value"] for step in result.to_dict()["working"]]


def test_a_plug_gauge():
    """GB/T 1957 gives 25 H8 (+33/0 µm) T = 3.4 µm and Z = 5 µm."""
    found = handbook.limit_gauges("25 H8").to_dict()
    assert found["go"] == {"minimum": 25.0033, "maximum": 25.0067}
    assert found["no_go"] == {"minimum": 25.0296, "maximum": 25.033}
    assert found["wear_limit"] == 25


def test_a_reading_says_how_far_it_is_outside_either_limit():
    """50 h7 is 0/-25 µm."""
    shown = str(handbook.inspect_size("50 h7", [49.97, 50.002]).to_dict())
    assert "0.005 mm under the minimum" in shown
    assert "0.002 mm over the maximum" in shown


def test_the_rings_and_clearances_of_a_bearing():
    """ISO 492 gives ⌀25 0/-10 µm and ⌀52 0/-13 µm. 25 k5 is +11/+2 µm, and 52 H7 +30/0 µm."""
    shown = values(handbook.bearing_seats(25, 52, load=1500, rating=14000))
    assert {"0/-0.01 mm", "-0.021 … -0.002 mm", "0/-0.013 mm", "0.000 … 0.043 mm"} <= set(shown)


def test_the_clearances_of_an_ost_fit_and_of_its_replacement():
    """30 А is +23/0 µm and 30 Х is -20/-40 µm. H7 is +21/0 µm, and f7 is -20/-41 µm."""
    assert values(handbook.ost_fit("30 А/Х"))[-2:] == ["0.020 … 0.063 mm", "0.020 … 0.062 mm"]


def test_an_ost_field_keeps_its_customary_class_while_that_covers_half_of_it():
    """5 Ш is +50/+25 µm. D8 (+48/+30) shares 72 % with it, though E9 (+50/+20) shares 83 %."""
    assert handbook.ost_limits("5 Ш", side="hole").to_dict()["nearest_iso"]["class"] == "D8"


@pytest.mark.parametrize(
    ("purpose", "grades"),
    [("running", (6, 11)), ("sliding", (6, 8)), ("locating", (6, 8)), ("press", (6, 8))],
)
def test_the_hole_grades_of_each_purpose(purpose, grades):
    fits = handbook.find_fit(30, purpose=purpose).to_dict()["fits"]
    found = {int(fit["hole"]["class"].removeprefix("H")) for fit in fits}
    assert (min(found), max(found)) == grades


def test_fits_of_equal_grades_are_ranked_by_how_near_their_middle_is():
    """The middle is 80 µm. At 30 mm H8 has 73 µm with e8, 98 with d8 and 53 with f8."""
    fits = handbook.find_fit(30, clearance=(0.02, 0.14)).to_dict()["fits"]
    named = [fit["designation"] for fit in fits if fit["rank"] == "common"]
    assert [n[-2:] for n in named if n.startswith("30 H8") and n[-1] == "8"] == ["e8", "d8", "f8"]


def test_a_narrow_clearance_is_met_with_a_hole_of_it5():
    """At 30 mm IT4, IT5 and IT6 are 6, 9 and 13 µm, so H6/h5 needs 22 µm."""
    fits = handbook.find_fit(30, clearance=(0, 0.018)).to_dict()["fits"]
    assert fits[0]["designation"] == "30 H5/h5"


@pytest.mark.parametrize("measured", [9.63, 9.72])
def test_a_matched_fit_takes_a_first_part_at_either_of_its_limits(measured):
    """10 a11 is -280/-370 µm, which is further from 10 than a measured size may otherwise be."""
    found = handbook.matched_fit("10 F8/h7", measured, first="shaft", first_class="a11")
    assert found.to_dict()["measured"] == measured


@pytest.mark.parametrize(("size", "warns"), [(18, False), (18.1, True), (30, True), (30.1, False)])
def test_the_disputed_value_of_ef_is_named_only_in_its_range(size, warns):
    assert any("25 µm, not 28" in each for each in limits(f"{size} ef7").warnings) == warns


@pytest.mark.parametrize(
    ("classes", "kind"),
    [("H8/h7", "clearance"), ("H8/k7", "transition"), ("H7/s6", "interference")],
)
@pytest.mark.parametrize("length", [6, 630])
def test_the_kind_of_a_cone_fit_at_both_ends_of_its_lengths(classes, kind, length):
    assert handbook.cone_fit(f"70 {classes} 1:50", length).to_dict()["kind"] == kind


def test_a_cone_fit_without_clearance_at_its_loosest_is_an_interference_fit():
    """3 H7 is +10/0 µm, and 3 r6 is +16/+10 µm."""
    found = handbook.cone_fit("3 H7/r6 1:50", 10).to_dict()
    assert (found["kind"], found["max_clearance"]) == ("interference", 0)


@pytest.mark.parametrize(
    ("required", "final"), [((-0.106, -0.041), "0.9 … 7.95"), ((0.041, 0.106), "8.25 … 15.3")]
)
def test_the_working_of_a_cone_fit_by_displacement(required, final):
    """At 1:50, 41 and 106 µm are 2.05 and 5.3 mm. 70 H8 and h7 are 46 + 30 µm, or 3.8 mm, wide."""
    found = handbook.cone_fit("70 H8/h7 1:50", 80, *required, "displacement", distance=10)
    expected = "0.041 … 0.106", "2.05 … 5.3", "3.25", "3.8", "10", "6.2 … 10", final
    assert values(found)[3:] == [f"{each} mm" for each in expected]


@pytest.mark.parametrize(
    ("taper", "length", "advice"),
    [("1:50", 470, []), ("1:50", 475, ["1.5 times"]), ("1:40", 300, ["1:20, 1:30 or 1:50"])],
)
def test_advice_on_the_shape_of_a_conical_press_fit(taper, length, advice):
    """At 1:50, 1.5 times the mean diameter is reached at 1.5 × 320 / 1.015 = 472.9 mm."""
    found = handbook.conical_press_fit(320, taper, length=length, **CONE).to_dict()["warnings"]
    given = [each for each in found if "recommends" in each]
    assert [word in text for word, text in zip(advice, given, strict=True)] == [True] * len(advice)


def test_the_coldest_and_the_most_temperatures():
    def nominals(temperatures):
        made = chains.chain([chains.link("A", "100 ±0.1", expansion=10)], temperatures=temperatures)
        return [each["nominal"] for each in chains.evaluate(made, None).to_dict()["temperatures"]]

    assert nominals([-273.15]) == pytest.approx([100 - 0.29315])
    assert nominals(range(21, 41)) == pytest.approx([100.001 + n / 1000 for n in range(20)])
    with pytest.raises(ToleranceError, match="At most 20"):
        nominals(range(21, 42))


def test_an_angle_grade_in_minutes_and_seconds():
    """315 µrad × 206,265″ is 65.0″."""
    assert "315 µrad (1′5″)" in values(handbook.cone("40 1:10 AT7", 50))


def test_a_small_angle_may_have_a_negative_limit():
    """ISO 2768-m gives ±1° to a leg of up to 10 mm."""
    assert values(handbook.general_tolerance(8, "m", "angle", angle=0.25))[-1] == "-45′ … 1°15′"
