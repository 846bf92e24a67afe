# SPDX-License-Identifier: LGPL-2.1-or-later
"""Every word that the engine shows is in a template, also one that comes from a table."""

import re
from decimal import Decimal

import pytest

import tolerancewb as tw
from tolerancewb import chains, handbook
from tolerancewb.engine import messages
from tolerancewb.engine.convention import Convention, Unit
from tolerancewb.engine.fits.bearings.service import RADIAL, RING_LOADS, THRUST
from tolerancewb.engine.fits.cones.tapers import series
from tolerancewb.engine.sizes.ost_text import OstField
from tolerancewb.engine.tables import load_rows, load_table

SYMBOLS = r"L(min|max)|\b(p?m(in|ax)|atan)\b|δ(min|max)|µrad|Morse|Jacobs|\bAT\d+"
JOINT = {"length": 60, "hub_outside": 100, "torque": 300, "hub_strength": 400}
JOINT |= {"shaft_strength": 400}


class Blanked(dict):
    """A language in which no template has a word."""

    def get(self, key, template):
        return " ".join(re.findall(r"\{[^{}]*}", template))


def calculations():
    for row in load_rows("press_materials").rows:
        elastic = {"hub_modulus": 1e5, "hub_poisson": 0.3, "friction": 0.1}
        yield handbook.press_fit(50, "H7/s6", hub_material=row["material"], **JOINT, **elastic)
    for material in ("steel", "bronze", "grey-iron"):
        for assembly in ("dry", "lubricated"):
            yield handbook.press_fit(50, hub_material=material, assembly=assembly, **JOINT)
    yield handbook.conical_press_fit(50, "1:50", sleeve_diameter=40, sleeve_fit="G7/h7", **JOINT)
    for row in load_table("ost_deviations").rows:
        if row.cells["status"] == "unconfirmed":
            field = OstField(row.cells["letter"], row.cells["class"])
            yield handbook.ost_limits(f"{row.up_to_mm} {field}", row.cells["feature"])
    for row in load_table("gbt3177_margins").rows:
        if row.cells["note"]:
            yield handbook.inspect_size(f"{row.up_to_mm} H{row.cells['it_grade']}", [1, 600])
    for bearing in (*RADIAL, *THRUST):
        for load in RING_LOADS:
            try:
                yield handbook.bearing_seats(40, 80, bearing=bearing, inner=load, level="light")
            except tw.ToleranceError as error:
                yield error.message
    yield from (taper.standing for taper in series())
    yield handbook.ost_fit("90 А/Пр")
    yield handbook.cone_fit("70 H8/h7 1:50", 80, -0.106, -0.041, "displacement")
    yield handbook.cone("40 H8 1:10 AT7", 50)
    yield handbook.matched_fit("3000 H6/f6", 3000.195)
    yield handbook.find_fit(43, clearance=(0.01, 0.011), purpose="running")
    yield handbook.find_class("43 +0.02/0")
    yield handbook.limit_gauges("25 h8")
    yield handbook.fastener_position("M6", "6.6 H13", fixed=True, position=0.5)
    yield handbook.bonus_tolerance("10 H12", 0.2, "M", measured=10.1, deviation=0.2)
    yield handbook.general_geometric("roundness", 25, "K", size_tolerance=0.1)
    yield handbook.graded_tolerance("total run-out", 50, 7)
    yield handbook.suggest_roughness("40 H7", form=0.005)
    yield handbook.general_tolerance(45, "m", "chamfer")
    yield handbook.general_tolerance(45, "ST7", thickness=2)
    links = [chains.link("A", "50 ±0.2", distribution="uniform"), chains.link("B", "49 ±0.2", "-")]
    gap = chains.chain(links, 0.9, 1.1, method="statistical")
    failed = chains.evaluate(gap, None)
    yield from (failed.message, str(links[0].distribution), *map(str, failed.suggestions))
    yield from map(str, (chains.allocate(gap, "least cost"), chains.fitting_allowance(gap, "B")))


def texts_of(result):
    if isinstance(result, str):
        return [result]
    working = result.working
    lines = [cell for line in working.steps for cell in (line.label, line.value, line.formula)]
    own = [getattr(result, name) for name in ("summary", "message") if hasattr(result, name)]
    return [working.standard, *lines, *working.warnings, *own]


@pytest.fixture(scope="module")
def texts():
    return [text for result in calculations() for text in texts_of(result)]


def test_no_english_word_is_outside_a_template(texts, monkeypatch):
    monkeypatch.setattr(messages, "translations", lambda language: Blanked())
    assert len(texts) > 2000
    for text in texts:
        left = re.sub(SYMBOLS, "", text.shown(Convention(language="none")))
        assert not re.search("[a-z]{3}", left), text


def test_the_lengths_of_a_working_follow_the_unit():
    lines = handbook.general_tolerance(Decimal("50.8"), "m").working.steps
    assert lines[0].value.shown(Convention(unit=Unit.INCH)) == "2.0000 in"
