# SPDX-License-Identifier: LGPL-2.1-or-later
"""Tapers, angle grades and cone fits against worked examples and closed forms."""

import json
import random

import pytest

from tolerancewb import ToleranceError
from tolerancewb.cli.main import main
from tolerancewb.engine.fits.cones.tapers import measured_taper, parse_taper, series
from tolerancewb.handbook import cone, cone_fit


def span(data, key):
    return data[key]["minimum"], data[key]["maximum"]


def test_geometry():
    found = cone("50 1:10", 80)
    assert found.small_diameter_mm == 42
    assert found.taper.angle_degrees == pytest.approx(5.72481045)
    assert found.working.steps[1].value == "5°43′29.3″"


@pytest.mark.parametrize(
    ("text", "ratio"),
    [
        ("Morse 3", 0.050195763),
        ("MT2", 0.04995005),
        ("11°54'", 0.208444022),
        ("1 : 19,18", 0.052137643),
        ("7:24", 0.291666667),
        ("30°", 0.535898385),
    ],
)
def test_tapers_as_printed(text, ratio):
    assert float(parse_taper(text).ratio) == pytest.approx(ratio, abs=1e-9)
    assert parse_taper(text).series


def test_a_modelled_taper_gets_its_shortest_name():
    assert len(series()) == 45
    assert all(measured_taper(float(t.ratio) + 1e-9, 100) == t for t in series())
    assert [str(measured_taper(c, 50)) for c in (1 / 9, 0.352653961)] == ["1:9", "20°"]


@pytest.mark.parametrize(
    "text", ["40 H8 1:10 AT7", "⌀40H8 ▷1:10 at 7", "1:10 AT7 40,0 H8", "40 Н8 1:10 АТ7"]
)
def test_angle_grade_and_axial_deviations(text):
    data = cone(text, 50).to_dict()
    assert (data["angle_tolerance_urad"], data["angle_tolerance_on_diameter"]) == (315, 0.0158)
    assert (data["axial_upper"], data["axial_lower"], data["warnings"]) == (0, -0.39, [])
    assert "±780 µrad" in [step["value"] for step in data["working"]]
    assert cone("40 f7 1:10", 50).axial_deviations_mm == (0.5, 0.25)


def test_range_ends_and_a_grade_that_adds_nothing():
    grades = [cone("90 1:10 AT1", n).to_dict()["angle_tolerance_urad"] for n in (6, 10, 10.1, 630)]
    assert grades == [50, 50, 40, 6.3]
    assert "adds nothing" in cone("40 H8 1:10 AT10", 50).working.warnings[0]
    assert not cone("40 H8 1:10 ±AT10/2", 50).working.warnings


def test_fit_by_displacement_on_the_command_line(capsys):
    options = "--length 80 --interference 0,041 0,106 --fixed-by displacement --distance 10 --json"
    assert main(["cone", "70", "H8/h7", "1:50", *options.split()]) == 0
    data = json.loads(capsys.readouterr().out)
    assert [span(data, key) for key in ("displacement", "contact", "final")] == [
        (2.05, 5.3),
        (6.2, 10),
        (0.9, 7.95),
    ]
    assert main(["cone", "40 H8/f7 1:10", "--length", "50", "--clearance", "0.03", "0.1"]) == 1
    assert "0.025 is below the required 0.03" in capsys.readouterr().out


def test_a_fit_tolerance_is_the_sum_of_both_diameter_tolerances():
    """40 H8 is +39/0 µm and 40 f7 is -25/-50 µm."""
    data = cone_fit("40 H8/f7 1:10", 50).to_dict()
    assert (data["min_clearance"], data["max_clearance"]) == (0.025, 0.089)
    assert [step["value"] for step in data["working"][-2:]] == ["0.025 … 0.089 mm", "0.064 mm"]


def test_distances_follow_the_standards_table():
    rng = random.Random(8)
    for _ in range(100):
        run, low, sign = rng.choice([3, 10, 50]), rng.randint(1, 40) / 1000, rng.choice([1, -1])
        datum, high = rng.choice(["large", "small"]), low + 0.03
        required = sorted((sign * low, sign * high))
        data = cone_fit(
            f"70 H8/js6 1:{run}", 60, *required, "displacement", distance=9, datum=datum
        ).to_dict()
        a, b = (-0.0555, 0.0095) if datum == "large" else (-0.0095, 0.0555)
        c, d = (a + low, b + high) if (datum == "large") == (sign > 0) else (a - high, b - low)
        assert span(data, "final") == pytest.approx((9 + c * run, 9 + d * run), abs=1e-5)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: cone("40 H8", 50), "needs its taper"),
        (lambda: cone("40 1:0", 50), "above zero"),
        (lambda: cone("40 180°", 5), "between 0° and 180°"),
        (lambda: cone("40 1:3", 121), "point after 120 mm"),
        (lambda: cone("40 1:10 AT13", 50), "AT1 to AT12"),
        (lambda: cone("40 1:10 AT7", 5), "6 to 630"),
        (lambda: cone("40 1:10 ±AT7", 50), "±AT7/2"),
        (lambda: cone("40 60° AT7", 10), "1:3 to 1:500"),
        (lambda: cone_fit("600 H8/h7 1:10", 50), "up to ⌀500"),
        (lambda: cone_fit("40 H8/h7 1:10", 50, -0.1, 0.1, "displacement"), "never a transition"),
        (lambda: cone_fit("40 H8/h7 1:10", 50, 0.1, None, "displacement"), "both ends"),
    ],
)
def test_refusals(call, cause):
    with pytest.raises(ToleranceError, match=cause):
        call()
