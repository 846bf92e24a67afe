# SPDX-License-Identifier: LGPL-2.1-or-later
"""Sizes such as ``12 max``: how they are typed, and that no calculation invents the open end."""

import json
import random
from decimal import Decimal

import pytest

import tolerancewb as tw
from tolerancewb import chains, handbook
from tolerancewb.cli.main import main
from tolerancewb.engine.sizes.designation import parse_size

SPELLINGS = {
    (None, 12): "12 max|12 MAX|12max|max 12|12 max.|Max. 12|max12|max: 12|max = 12|≤12|≤ 12|<=12"
    "|=<12|⌀12 max|max ⌀12|Ø max 12|⌀≤12|≤⌀12|12 mm max|12mmmax|12 max mm|max. 12 mm|12 (max)"
    "|(12 max)|12 maximum|12,0 max|１２ ｍａｘ|höchstens 12|最大12|12 最大|12000 µm max",
    (12, None): "12 min|12MIN|min. 12|12 Minimum|≥12|>= 12|⌀12 min|mindestens 12|最小 12",
    (None, 12.7): '0.5 in max|.5" MAX|1/2 in max|max ½"|0.5inmax|≤.5 in',
    (0.5, None): ".5 min|min .5|≥.5|min 0,5",
}


def test_every_spelling_gives_one_limit_and_leaves_the_other_open():
    for ends, spellings in SPELLINGS.items():
        for text in spellings.split("|"):
            found = tw.limits(text)
            assert (found.minimum, found.maximum, found.tolerance) == (*ends, None), text
            assert parse_size(str(parse_size(text))) == parse_size(text), text


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("max", "has no size"),
        ("0 max", "above 0"),
        ("-12 max", "not a single limit"),
        ("+0.1 max", "not a single limit"),
        ("12 ±0.1 max", "not a single limit"),
        ("12 h7 max", "not a single limit"),
        ("12 max Ⓔ", "not a single limit"),
        ("11.8 min 12 max", "11.8/12"),
        ("max min 12", "not a single limit"),
        ("1 max 200", "not a single limit"),
        ("12 ≤", "not a single limit"),
        ("max.5", "may end the word or start the number"),
        ("<12", "leaves out the limit itself"),
        ("1,250 max", "1250 or 1.25"),
        ("R0.5 max", "a radius"),
        ("45° max", "an angle"),
        ("12 maxi", "Cannot read"),
    ],
)
def test_what_is_unclear_is_refused(text, cause):
    with pytest.raises(tw.ToleranceError, match=cause):
        tw.limits(text)


def test_the_model_must_satisfy_the_limit_and_a_bare_word_follows_it():
    rng = random.Random(3)
    for _ in range(200):
        limit, model = (Decimal(rng.randint(118, 122)) / 10 for _ in range(2))
        for word, holds in (("max", model <= limit), ("min", model >= limit)):
            assert parse_size(word).stated(model).limit_mm == model
            if holds:
                found = parse_size(f"{limit} {word}").stated(model)
                assert (found.limit_mm, found.nominal_mm) == (limit, model)
            else:
                with pytest.raises(tw.ToleranceError, match="does not hold: the model measures"):
                    parse_size(f"{limit} {word}").stated(model)


def test_a_general_tolerance_does_not_close_the_open_end():
    found = tw.limits("12 max", general="m")
    assert (found.minimum, found.maximum) == (None, 12)
    assert "does not apply" in found.warnings[0]
    assert "look like inches" in tw.limits(".500 max").warnings[0]


@pytest.mark.parametrize(("text", "cause"), [("12 max", "no lower"), ("12 min", "no upper")])
def test_a_calculation_refuses_and_names_the_size_and_the_missing_limit(text, cause, tmp_path):
    sheet = tmp_path / "links.csv"
    sheet.write_text(f"name,size,direction\nBush,{text},+\nRing,11 ±0.1,-\n")
    for size in (text, tw.limits(text)):
        for calculation in (
            lambda size: handbook.limit_gauges(size, side="hole"),
            lambda size: handbook.inspect_size(size, 12),
            lambda size: handbook.bonus_tolerance(size, 0.1, "M", side="hole"),
            lambda size: handbook.fastener_position("M10", size),
            lambda size: handbook.suggest_roughness(size),
            lambda _: handbook.fastener_position(text, "13H12"),
            lambda _: handbook.find_class(text),
            lambda _: handbook.convert(text),
            lambda _: handbook.cone(f"{text} 1:10", 20),
            lambda _: handbook.matched_fit("12 H7/f7", first_class=text),
            lambda _: chains.link("Bush", text),
            lambda _: chains.read_chain(sheet),
        ):
            with pytest.raises(tw.ToleranceError, match=f"{text} has {cause} limit"):
                calculation(size)
    with pytest.raises(tw.ToleranceError, match="a fit needs both limits"):
        tw.fit(f"{text} / 11.9 0/-0.1")


def test_the_command_line_writes_null_for_the_open_end(capsys):
    assert main(["limits", "12", "max", "--json"]) == 0
    found = json.loads(capsys.readouterr().out)
    assert found.keys() == tw.limits("12h7").to_dict().keys()
    assert [found[key] for key in ("maximum", "minimum", "lower", "tolerance")] == [12, *[None] * 3]
    assert main(["limits", "≥12"]) == 0
    assert capsys.readouterr().out == "12 min\n  Limit  at least 12 mm\n"
    for command in ("gauge", "inspect", "bonus"):
        assert main([command, "12 max", "--side", "shaft"]) == 2
        assert "12 max has no lower limit" in capsys.readouterr().err
