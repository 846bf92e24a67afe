# SPDX-License-Identifier: LGPL-2.1-or-later
import random

import pytest

import tolerancewb as tw
from tolerancewb import handbook
from tolerancewb.engine.sizes.ost_text import OstField
from tolerancewb.engine.tables import load_table


def ost(text, side=None):
    return tw.limits(text, system="ost", side=side)


@pytest.mark.parametrize(
    ("text", "micrometres", "iso"),
    [
        ("60 А/Х", (30, 0, -30, -60, 30, 90), "60 H7/f7"),
        ("40 А/Н", (27, 0, 20, 3, -20, 24), "40 H7/k6"),
        ("90 А/Пр", (35, 0, 85, 60, -85, -25), "90 H7/s6"),
        ("25 Х3/В3", (85, 25, 0, -45, 25, 130), "25 F9/h9"),
    ],
)
def test_worked_examples(text, micrometres, iso):
    fit = tw.fit(text, system="ost")
    deviations = (fit.hole.upper, fit.hole.lower, fit.shaft.upper, fit.shaft.lower)
    found = (*deviations, fit.min_clearance, fit.max_clearance)
    assert (found, str(fit.nearest_iso)) == (tuple(um / 1000 for um in micrometres), iso)
    assert fit.to_dict().keys() > tw.fit(iso).to_dict().keys()


def test_overlap_is_the_common_part_of_the_span():
    assert ost("40Н", "shaft").to_dict()["nearest_iso"]["overlap"] == round(15 / 18, 4)


@pytest.mark.parametrize(
    ("clean", "side", "spellings"),
    [
        ("50 А3", None, ["50A3", "Ø50 А₃", "Ф50,0 мм а3", "50 A_3"]),
        ("50 А2а", None, ["50A2a", "50А₂ₐ", "50 А 2А"]),
        ("50 Пр1₃", "shaft", ["50Пр13", "50 ПР1 3", "50Пp1₃"]),
        ("50 Н", "shaft", ["50H", "50Н2"]),
    ],
)
def test_spellings(clean, side, spellings):
    assert {str(ost(text, side)) for text in [clean, *spellings]} == {clean}


def test_the_side_decides_what_a_letter_means():
    zones = [ost("50С3", side) for side in ("hole", "shaft")]
    assert [(zone.upper, zone.lower) for zone in zones] == [(0.05, 0), (0, -0.05)]


def test_the_handbook_inspects_an_old_size_from_its_side():
    assert handbook.ost_fit("60А/Х") == tw.fit("60А/Х", system="ost")
    found = handbook.inspect_size(handbook.ost_limits("60Х", "shaft"), margin="mml")
    assert (found.acceptance.minimum, found.acceptance.maximum) == (59.94, 59.967)


def test_a_general_tolerance_takes_neither_the_system_nor_a_wrong_side():
    with pytest.raises(tw.ToleranceError, match="cannot be combined"):
        tw.limits("50А3", general="m", system="ost")
    with pytest.raises(tw.ToleranceError, match="is a hole"):
        tw.limits("50H7", general="m", side="shaft")


def test_doubts_warn():
    assert "unconfirmed" in ost("25Н", "shaft").warnings[0]
    assert ost("50Пр4", "shaft").nearest_iso is None
    assert "Recalculate" in tw.fit("90А/Пр", system="ost").working.warnings[-1]


@pytest.mark.parametrize(
    ("text", "side", "cause"),
    [
        ("50Х3", None, "hole or a shaft"),
        ("50А3", "shaft", "is a hole"),
        ("501А", None, "1 to 500 mm"),
        ("0,5А", None, "1 to 500 mm"),
        ("50Н", "hole", "no hole Н"),
        ("50H7", "hole", "no hole Н7"),
        ("50С7", "shaft", "no shaft С7"),
        ("200Пр11", "shaft", "up to 180 mm"),
        ("50Пр2", "shaft", "lacks its class"),
        ("5²А", None, "not an OST"),
        ("50А/Х", None, "is a fit"),
        ("А3", None, "no size"),
    ],
)
def test_refusals(text, side, cause):
    with pytest.raises(tw.ToleranceError, match=cause):
        ost(text, side)


@pytest.mark.parametrize("text", ["50А3", "50А₃", "50Н", "60 А/Х", "50Ш3", "50Пр13", "50Н2а"])
def test_the_iso_system_points_to_the_flag(text):
    with pytest.raises(tw.ToleranceError, match="--system ost"):
        tw.limits(text)


def test_every_row_is_reached_by_its_designation():
    rng = random.Random(1940)
    for row in load_table("ost_deviations").rows:
        cells = row.cells
        size = rng.choice([row.up_to_mm, (row.over_mm + row.up_to_mm) / 2])
        found = ost(f"{size} {OstField(cells['letter'], cells['class'])}", cells["feature"])
        assert (found.upper_mm * 1000, found.lower_mm * 1000) == (
            row.number("upper_um"),
            row.number("lower_um"),
        )
        assert all(iso.tolerance_class.side == cells["feature"] for iso in found.candidates)
    assert ost("1А").upper == 0.01
