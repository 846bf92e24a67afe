# SPDX-License-Identifier: LGPL-2.1-or-later
"""Frames and roughness as people type them."""

import pytest

from tolerancewb import ToleranceError
from tolerancewb.engine.geometric.characteristics import CHARACTERISTICS, characteristic
from tolerancewb.engine.geometric.frames import GeometricTolerance
from tolerancewb.engine.geometric.roughness import Roughness


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("⌖|Ø0,10Ⓜ|a|bⓂ|c", "position | ⌀0.1 Ⓜ | A | B Ⓜ | C"),
        ("| True Position | φ.1 (M) | A | B(m) |", "position | ⌀0.1 Ⓜ | A | B Ⓜ"),
        ("position | dia 0.1 mmc | A | B MMC", "position | ⌀0.1 Ⓜ | A | B Ⓜ"),
        ("position | %%c0.1M | a | b l", "position | ⌀0.1 Ⓜ | A | B Ⓛ"),
        ("position | 0.1 mm M", "position | 0.1 Ⓜ"),
        ("Runout | 0.02mm | А – В", "circular run-out | 0.02 | A-B"),
        ("radial runout | 20 µm | A−B", "circular run-out | 0.02 | A-B"),
        ("TOTAL_RUNOUT | 0.02 MM | A - B", "total run-out | 0.02 | A-B"),
        ("// | 0,05 / 100 | A", "parallelism | 0.05/100 | A"),
        ("flatness | 50um/100 mm", "flatness | 0.05/100"),
        ("⊥｜０．１｜Ａ", "perpendicularity | 0.1 | A"),
        ("concentricity | ⌀ 0 Ⓜ\ufe0f | AA", "coaxiality | ⌀0 Ⓜ | AA"),
    ],
)
def test_a_frame(typed, meant):
    assert str(GeometricTolerance.parse(typed)) == meant
    assert GeometricTolerance.parse(meant) == GeometricTolerance.parse(typed)


@pytest.mark.parametrize(
    "typed",
    [
        "",
        "flatness",
        "flat:0.1",
        "flatness:-0.1",
        "flatness:±0.1",
        "flatness:0.1 in",
        "flatness:1e-3",
        "flatness:0.1²",
        "flatness:½",
        "flatness:0.1/0",
        "flatness:1,000.5",
        "flatness:nan",
        "position:0.1 Ⓔ",
        "position:0.1 ⓂⓁ",
        "position:0.1:AB",
        "position:0.1:A-",
        "position:0.1:1",
        "position:0.1:A(P)",
        "position:0.1::B",
    ],
)
def test_what_is_no_frame(typed):
    with pytest.raises(ToleranceError):
        GeometricTolerance.parse(typed.replace(":", "|"))


def test_parts_of_a_frame():
    assert (
        str(GeometricTolerance.of("position", 0.1 + 0.2, "A, b", "m")) == "position | 0.3 Ⓜ | A | B"
    )
    assert str(GeometricTolerance.of("flatness", 1e-5)) == "flatness | 0.00001"
    assert all(characteristic(each.symbol) is each for each in CHARACTERISTICS)
    for arguments in [(None,), (True,), (0.1, 3), (0.1, [None]), ("0.1 L", (), "M"), ("1" * 999,)]:
        with pytest.raises(ToleranceError):
            GeometricTolerance.of("position", *arguments)


def test_roughness():
    for typed in (0.8, ".8", "Ra0,8", "RA = 0.80 µm", "ra 0.8um", "Rа 0,8 мкм", "Ra ≤ 0.8"):
        assert str(Roughness.read(typed)) == "Ra 0.8"
    assert str(Roughness.read("rz 6.3")) == "Rz 6.3"
    for typed in (0, -1, None, "", "Rq 1", "Ra 32 µin", "Ra 0.8 mm", "Ra 3²", "Ra 2000", "N7"):
        with pytest.raises(ToleranceError):
            Roughness.read(typed)
