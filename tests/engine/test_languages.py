# SPDX-License-Identifier: LGPL-2.1-or-later
"""Real results and refusals keep no English word when they are shown in Chinese."""

import pytest

import tolerancewb as tw
from support.reports import english_in
from tolerancewb import chains
from tolerancewb import handbook as book
from tolerancewb.engine.convention import Convention
from tolerancewb.engine.messages import verbatim

CHINESE = Convention(language="zh-CN")
PRESS = {
    "length": 80,
    "hub_outside": 100,
    "torque": 400,
    "hub_strength": 400,
    "shaft_strength": 280,
}
ROTATING = {"inner": "rotating", "outer": "stationary", "load": 3000, "rating": 30000}


def stack_up(maximum=1.2, **options):
    links = chains.link("甲", "40 ±0.1"), chains.link("乙", "39 ±0.1", "-", distribution="uniform")
    return chains.chain(links, 0.9, maximum, "间隙", **options)


def texts_of(found):
    yield found
    yield from getattr(found, "warnings", ())
    yield from (getattr(found, name, "") for name in ("summary", "message"))
    if working := getattr(found, "working", None):
        yield from (working.standard, *working.warnings)
        yield from (
            text for each in working.steps for text in (each.label, each.value, each.formula)
        )


@pytest.mark.parametrize(
    "calculate",
    [
        lambda: tw.limits("4000 H7"),
        lambda: tw.fit("25 H7/k6"),
        lambda: book.bearing_seats(25, 52, **ROTATING),
        lambda: book.bonus_tolerance("10 H9", 0.1, "M", measured=10.02, deviation=0.2),
        lambda: book.cone("⌀40 H8 1:10 AT7", 50),
        lambda: book.cone_fit("⌀40 H8/f7 1:10", 50, 0.03, 0.05),
        lambda: book.cone_fit("⌀40 H8/h8 1:10", 50, -0.05, -0.02, "displacement"),
        lambda: book.conical_press_fit(50, "1:50", **PRESS),
        lambda: book.convert("1.000 +0.002/0 in"),
        lambda: book.fastener_position("M6", "6.6 H13", fixed=True, position=0.5),
        lambda: book.find_class("25 +0.02/0"),
        lambda: book.find_fit(25, clearance=(0.02, 0.09)),
        lambda: book.general_geometric("perpendicularity", 120, "K"),
        lambda: book.general_tolerance(40, "m", angle=90),
        lambda: book.general_tolerance(40, "ST7", "inner", thickness=2),
        lambda: book.graded_tolerance("roundness", 25, 7),
        lambda: book.inspect_size("25 h7", [24.99, 25.01], uncertainty=0.002),
        lambda: book.limit_gauges("25 H7"),
        lambda: book.matched_fit("3000 H6/f6", 3000.1, first_class="H8"),
        lambda: book.ost_fit("25 А3/Х3"),
        lambda: book.position_tolerance(0.33),
        lambda: book.preferred_size(37),
        lambda: book.press_fit(50, **PRESS),
        lambda: book.press_fit(50, "H7/za6", assembly="shrunk", friction=0.14, **PRESS),
        lambda: book.suggest_roughness("40 H7"),
        lambda: book.press_fit(50, **{**PRESS, "torque": 40000}),
        lambda: book.find_fit(25, clearance=(0.02, 0.021)),
        lambda: chains.evaluate(stack_up(), 100),
        lambda: chains.allocate(stack_up(), "equal grade"),
        lambda: chains.solve_link(stack_up(), "甲"),
        lambda: chains.selective_assembly(stack_up()),
        lambda: chains.shim_set(stack_up(), "乙", 0.02),
        lambda: chains.fitting_allowance(stack_up(), "乙"),
    ],
)
def test_a_result(calculate):
    texts = [text for text in texts_of(calculate()) if type(text).__str__ is not object.__str__]
    said = " ".join(verbatim(text).shown(CHINESE) for text in texts)
    assert said.strip()
    assert english_in(said) == []


@pytest.mark.parametrize(
    "refused",
    [
        *(lambda text=text: tw.limits(text) for text in ("", "25", "25 Q7", "600 j6", "0.5 a11")),
        *(lambda text=text: tw.limits(text) for text in ("25 +0.1/+0.1", "25 H7(+0.5/0)", "-4 h6")),
        *(lambda text=text: tw.fit(text) for text in ("25 h7/G6", "25 H7", "25 H7/G6")),
        lambda: book.bearing_seats(2500, 2600, **ROTATING),
        lambda: book.cone_fit("⌀900 H8/f7 1:10", 50),
        lambda: book.fastener_position("M6", "6.6 h13"),
        lambda: book.find_fit(25, clearance=(0.09, 0.02)),
        lambda: book.general_tolerance(9000, "m"),
        lambda: book.graded_tolerance("position", 25, 7),
        lambda: book.limit_gauges("25 H3"),
        lambda: book.matched_fit("3000 F6/f6"),
        lambda: book.press_fit(50, **{**PRESS, "hub_outside": 40}),
        lambda: book.press_fit(50, length=80),
        lambda: book.surface_roughness(9000),
        lambda: chains.solve_link(stack_up(0.95), "甲"),
        lambda: chains.solve_link(stack_up(), "丙"),
        lambda: chains.evaluate(stack_up(formula="甲 +"), 100),
    ],
)
def test_a_refusal(refused):
    with pytest.raises(tw.ToleranceError) as caught:
        refused()
    assert english_in(caught.value.message.shown(CHINESE)) == []
