# SPDX-License-Identifier: LGPL-2.1-or-later
"""Boundaries, bonus and fasteners against worked examples and a simulation with circles."""

import itertools
import math
import random
from decimal import Decimal

import pytest

import tolerancewb as tw
from tolerancewb.cli.main import main
from tolerancewb.engine.geometric.fasteners import Fastener, FastenerJoint, JointMember
from tolerancewb.engine.geometric.frames import Modifier
from tolerancewb.handbook import bonus_tolerance, fastener_position

HOLE = {"size": "10 +0.15/0", "side": "hole"}
SHAFT = {"size": "20 0/-0.021", "side": "shaft"}


def values(keys, **inputs):
    found = bonus_tolerance(**inputs).to_dict()
    return [found[key] for key in keys.split()]


def test_a_hole_is_accepted_only_with_its_bonus():
    part = {**HOLE, "tolerance": 0.2, "measured": 10.08, "dx": 0.08, "dy": "-0,10"}
    keys = "boundary bonus permitted largest accepted"
    assert values(keys, **part, modifier="M") == [9.8, 0.08, 0.28, 0.35, True]
    assert values(keys, **part) == [None, 0, 0.2, 0.2, False]
    assert values(keys, **part, modifier="L") == [10.35, 0.07, 0.27, 0.35, True]
    assert values("deviation", **part) == [pytest.approx(0.2561, abs=5e-5)]


def test_a_shaft_under_its_envelope_and_under_straightness():
    keys, part = "boundary permitted largest", {**SHAFT, "measured": 19.99}
    assert values(keys, **part, modifier="Ⓔ") == [20, 0.01, 0.021]
    assert values(keys, **part, tolerance="⌀0,01 Ⓜ") == [20.01, 0.02, 0.031]
    assert values(keys, **part, tolerance="0.01 L") == [19.969, 0.021, 0.031]
    assert values("boundary", size="20h7 Ⓔ") == [20]


def test_limits_are_exact_and_a_size_outside_them_earns_nothing():
    part = {**HOLE, "tolerance": "0 M", "dx": 0.03, "dy": 0.04}
    assert values("accepted", **part, measured=10.1) == [True]
    assert values("accepted", **part, measured=10.099) == [False]
    assert values("bonus accepted", **part, measured=10.2) == [0, False]


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"tolerance": 0}, "needs Ⓜ"),
        ({}, "frame's tolerance"),
        ({"tolerance": 0.1, "modifier": "E"}, "takes no tolerance"),
        ({"tolerance": "0.1 M", "deviation": 0.1}, "measured size"),
        ({"tolerance": 0.1, "dx": 0.1}, "both dx and dy"),
        ({"tolerance": 0.1, "deviation": -1}, "negative"),
        ({"tolerance": 0.1, "side": None}, "hole or a shaft"),
    ],
)
def test_refusals(inputs, cause):
    with pytest.raises(tw.ToleranceError, match=cause):
        bonus_tolerance(**{**HOLE, **inputs})


@pytest.mark.parametrize(
    ("text", "largest"),
    [("м6", 6), ("M2,5x0.45", 2.5), ("1/4-20 UNC", 6.35), ("#10", 4.826), ("6m6", 6.012), (8, 8)],
)
def test_fasteners_as_people_type_them(text, largest):
    assert float(Fastener.read(text).largest_mm) == largest


@pytest.mark.parametrize(
    ("fastener", "hole", "fixed", "calculated", "position"),
    [
        ("M6", "6.6H13", False, 0.6, 0.6),
        ("M6", "6.7H13", True, 0.35, 0.3),
        ("M10", "11 ±0.1", False, 0.9, 0.8),
        ("M6", "6H13", True, 0, 0),
        ("M8", "6.6H13", False, -1.4, None),
    ],
)
def test_the_position_that_assembles(fastener, hole, fixed, calculated, position):
    found = fastener_position(fastener, hole, fixed=fixed).to_dict()
    assert (found["calculated"], found["position"]) == (calculated, position)
    assert found["assembles"] == (position is not None)


def made(member, is_pin, x):
    """Yield the diameter and the centre of each extreme feature that its frame allows."""
    low, high = member.limits.minimum, member.limits.maximum
    for size in (low, (low + high) / 2, high):
        from_fullest = high - size if is_pin else size - low
        earned = {None: 0, "M": from_fullest, "L": high - low - from_fullest}[member.modifier]
        radius = (float(member.value_mm) + earned) / 2
        for turn in (math.pi * step / 4 for step in range(8)):
            yield size, (x + radius * math.cos(turn), radius * math.sin(turn))


def test_the_margin_is_the_tightest_case_of_circles_in_circles():
    chance = random.Random(7)

    def member(nominal):
        size = tw.limits(f"{nominal} +{chance.randint(1, 20) / 100}/-{chance.randint(1, 9) / 100}")
        return JointMember(
            "", size, Decimal(chance.randint(1, 40)) / 100, chance.choice([None, *Modifier])
        )

    for kind in 40 * ["pin", "fixed", "floating"]:
        hole, mate = member(6.6), member(6.6 if kind == "floating" else 6)
        offset = Decimal(chance.choice([0, 0, 3, 30])) / 100
        gaps = []
        for (size, centre), (other, place) in itertools.product(
            made(hole, False, 0), made(mate, kind == "pin", float(offset))
        ):
            apart = math.dist(centre, place)
            if kind == "floating":
                # An axis may lean right across its zone, which narrows the way for a square bolt.
                leaning = size - 2 * math.hypot(*centre), other - 2 * math.dist(place, (offset, 0))
                gaps.append(min((size + other) / 2 - apart, *leaning) - 6)
            else:
                gaps.append(size - 2 * apart - (other if kind == "pin" else 6))
        joint = FastenerJoint(kind, hole, mate, Fastener.read(6), offset)
        assert float(joint.margin_mm) == pytest.approx(min(gaps), abs=1e-9)


def test_a_position_that_can_jam_fails_the_command():
    assert main(["fastener", "M6", "6.6H13", "--position", "0.8M", "--json"]) == 1
