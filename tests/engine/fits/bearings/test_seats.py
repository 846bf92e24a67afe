# SPDX-License-Identifier: LGPL-2.1-or-later
"""Bearing seats against the tables and fits printed in GB/T 275-1993."""

import csv
import json
import random
from decimal import Decimal
from pathlib import Path

import pytest

import tolerancewb as tw
from tolerancewb.cli.main import main
from tolerancewb.engine.errors import OutOfScopeError
from tolerancewb.engine.fits.assessment import Engagement
from tolerancewb.engine.fits.bearings.seats import bearing_seats, ring_limits
from tolerancewb.engine.fits.bearings.service import RADIAL, WORDS, Service
from tolerancewb.engine.fits.design_cases import DesignCase
from tolerancewb.engine.sizes.fit import Fit

PRINTED = Path(__file__).with_name("printed_bearing_fits.csv").read_text().splitlines()[1:]


@pytest.mark.parametrize("row", list(csv.DictReader(PRINTED)))
def test_printed_fits(row):
    kind = "tapered_roller" if row["family"] == "tapered_roller" else "deep_groove_ball"
    size = row["diameter_mm"]
    ring = ring_limits(row["seat"], Decimal(size), Service(kind, row["tolerance_class"]))
    seat = tw.limits(size + row["seat_class"])
    fit = Fit(ring, seat) if row["seat"] == "shaft" else Fit(seat, ring)
    assert -1000 * fit.max_clearance_mm == int(row["interference_min_um"])
    assert -1000 * fit.min_clearance_mm == int(row["interference_max_um"])


def test_the_command_gives_the_worked_example(capsys):
    words = "bearing --bore 40,0 --outside 80 --load 3000 --rating 29500 --split --json"
    assert main(words.split()) == 0
    found = json.loads(capsys.readouterr().out)
    assert (found["load_level"], found["standard"]) == ("normal", "GB/T 275-1993, ISO 492:2014")
    assert [
        (
            seat["class"],
            seat["fit"]["min_clearance"],
            seat["fit"]["max_clearance"],
            seat["cylindricity"],
            seat["shoulder_runout"],
            seat["roughness"]["ra_ground"],
        )
        for seat in (found["shaft"], found["housing"])
    ] == [("k5", -0.025, -0.002, 0.004, 0.012, 0.4), ("H7", 0, 0.043, 0.008, 0.025, 1.6)]


@pytest.mark.parametrize(
    ("bore", "options", "classes"),
    [
        (18, {"load": 0.7, "rating": 10}, "h5"),
        (18.001, {"load": 0.7, "rating": 10}, "j6 j5"),
        (40, {"load": 0.701, "rating": 10}, "k5"),
        (40, {"load": 0.45, "rating": 3}, "k5"),
        (40, {"level": "normal", "bearing": "Tapered roller", "precision": "6x"}, "k5 k6"),
        (40, {"level": "normal", "bearing": "cylindrical_roller"}, "k5"),
        (250, {"level": "heavy", "bearing": "spherical_roller"}, "r7"),
        (40, {"inner": "stationary", "sliding": "inner"}, "f6 g6 g5"),
        (40, {"inner": "stationary"}, "h6 j6"),
        (40, {"sleeve": "withdrawal"}, "h8 h7"),
        (250, {"bearing": "spherical_roller_thrust"}, "m6 k6"),
    ],
)
def test_shaft_classes(bore, options, classes):
    assert bearing_seats(bore, **options).shaft.classes == tuple(classes.split())


@pytest.mark.parametrize(
    ("options", "classes"),
    [
        ({}, "H7 G7 H6 G6"),
        ({"split": True}, "H7 H6"),
        ({"shock": True}, "J7 JS7 J6 JS6"),
        ({"outer": "oscillating", "level": "normal"}, "K7 K6"),
        ({"outer": "oscillating", "level": "normal", "sliding": "outer"}, "J7 JS7 J6 JS6"),
        ({"outer": "rotating", "level": "heavy", "bearing": "tapered_roller"}, "N7 P7 N6 P6"),
        ({"outer": "axial_only", "bearing": "ball_thrust"}, "H8"),
        ({"outer": "axial_only", "bearing": "spherical_roller_thrust"}, ""),
    ],
)
def test_housing_classes(options, classes):
    assert bearing_seats(outside=80, **options).housing.classes == tuple(classes.split())


def test_a_sleeve_has_no_fit_and_a_cylindricity_by_grade():
    seat = bearing_seats(40, sleeve="adapter").shaft
    assert (str(seat.limits), seat.fit, seat.cylindricity) == ("40 h9", None, 0.025)


def test_needs_that_the_fit_does_not_meet_are_warned_of():
    found = bearing_seats(None, 80, level="light", outer="rotating", sliding="outer", split=True)
    text = " ".join(found.working.warnings)
    assert all(words in text for words in ("solid housing", "is to slide", "unconfirmed"))


@pytest.mark.parametrize(
    ("sizes", "options", "message"),
    [
        ((40,), {"level": "heavy"}, "no shaft class"),
        ((50,), {"level": "heavy", "bearing": "tapered_roller"}, "over 50 up to 500 mm"),
        ((201,), {"level": "light"}, "up to 200 mm"),
        ((None, 501), {}, "up to 500 mm"),
        ((2,), {"level": "light"}, "over 2.5"),
        ((40,), {}, "load level"),
        ((40,), {"load": 1}, "both"),
        ((40,), {"load": 1, "rating": 0}, "at least"),
        ((40,), {"load": float("nan"), "rating": 1}, "finite"),
        ((40,), {"load": 1, "rating": 9, "level": "light"}, "not both"),
        ((40,), {"level": "normal", "shaft_class": "g6"}, "k5, not g6"),
        ((40,), {"level": "normal", "precision": "6X"}, "normal and 6"),
        ((40,), {"split": "no"}, "True or False"),
        ((40,), {"lode": 1}, "no option"),
        ((80, 40), {}, "larger"),
    ],
)
def test_refusals(sizes, options, message):
    with pytest.raises(tw.ToleranceError, match=message):
        bearing_seats(*sizes, **options)


@pytest.mark.parametrize("inputs", [{}, {"seat": []}, {"seat": "shaft", "load": [], "rating": 1}])
def test_a_damaged_duty_is_refused(inputs):
    with pytest.raises(tw.ToleranceError):
        DesignCase("bearing", inputs).assess(Engagement(Decimal(25)), tw.fit("25H7/k5"))


def test_any_choice_passes_its_own_check_and_a_heavier_load_is_never_looser():
    rng, checked = random.Random(275), 0
    for _ in range(300):
        bore, kind, least = rng.randint(11, 500), rng.choice(RADIAL), []
        for level in WORDS["level"]:
            try:
                fit = bearing_seats(bore, bearing=kind, level=level).shaft.fit
            except OutOfScopeError:
                continue
            duty = DesignCase("bearing", {"seat": "shaft", "bearing": kind, "level": level})
            assert duty.assess(Engagement(Decimal(bore)), fit).failures == ()
            assert duty.assess(Engagement(Decimal(bore)), tw.fit(f"{bore}H7/e8")).failures[1]
            least.append(fit.shaft.lower)
            checked += 1
        assert least == sorted(least)
    assert checked > 300
