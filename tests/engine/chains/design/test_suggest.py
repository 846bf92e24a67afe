# SPDX-License-Identifier: LGPL-2.1-or-later
import random
from dataclasses import replace
from decimal import Decimal

import pytest

import tolerancewb as tw
from support.design_chains import chain, link, meets, random_chain
from tolerancewb.engine.chains.chain import Method
from tolerancewb.engine.chains.design import budget
from tolerancewb.engine.chains.design.resizing import with_sizes
from tolerancewb.engine.chains.design.suggest import suggest
from tolerancewb.engine.chains.distributions import Distribution, DistributionType
from tolerancewb.engine.chains.judging import passes

HOUSING = link("Housing", "60 ±0.05", fixed=True)


def applied(found, suggestion):
    return with_sizes(found, {change.link: change.size for change in suggestion.changes})


def texts(found):
    return [str(suggestion).removesuffix(" would pass") for suggestion in suggest(found)]


def test_one_link_is_tightened_to_a_round_number():
    found = chain([HOUSING, link("Spacer", "59.6 ±0.2", -1)], 0.2963, 0.5037)
    assert texts(found) == ["Spacer at 59.6 ±0.05"]


def test_a_class_keeps_its_letter():
    found = chain([link("Bore", "52H9"), link("Pin", "52g6", -1, fixed=True)], 0.01, 0.06)
    assert texts(found)[0] == "Bore at 52 H7"


def test_an_off_centre_chain_has_one_zone_moved():
    found = chain([HOUSING, link("Spacer", "59.6 ±0.1", -1)], 0.35, 0.65)
    assert texts(found)[0] == "Spacer at 59.6 0/-0.2"


def test_several_links_change_before_one_becomes_absurd():
    found = chain([link("A", "30 ±0.1"), link("B", "29 ±0.1", -1)], 0.899, 1.101)
    assert texts(found) == ["A at 30 ±0.05 and B at 29 ±0.05"]


def test_links_with_one_key_change_together():
    twins = [link(name, "15 0/-0.12", -1, key="bearing") for name in ("Left", "Right")]
    found = chain([HOUSING, *twins], 29.95, 30.15)
    assert texts(found) == ["Left at 15 0/-0.05"]
    assert meets(applied(found, suggest(found)[0]).links, found.requirement)


def test_nothing_for_a_chain_that_passes_or_cannot():
    spacer = link("Spacer", "59.6 ±0.2", -1)
    measured = replace(
        spacer, distribution=Distribution(DistributionType.MEASURED, 1, 0, (59.5, 59.7))
    )
    assert not suggest(chain([HOUSING, spacer], 0, 1))
    assert not suggest(chain([HOUSING, spacer], None, None))
    assert not suggest(chain([HOUSING, spacer], 0.36, 0.44))
    assert not suggest(chain([HOUSING, measured], 0.3, 0.5))


@pytest.mark.parametrize("method", list(Method))
@pytest.mark.parametrize("ends", [(99.97, 100.03), (99.98, None)])
def test_a_formula_is_made_to_pass(method, ends):
    links = [link("x", "80 ±0.1"), link("y", "60 ±0.02")]
    found = chain(links, *ends, method, formula="sqrt(x*x + y*y)")
    suggestions = suggest(found)
    assert suggestions
    assert all(passes(applied(found, suggestion)) for suggestion in suggestions)


def test_a_formula_without_slopes_is_made_to_pass():
    links = [link("x", "0 ±0.1"), link("y", "0 ±0.1")]
    (first, *_) = suggest(chain(links, None, 0.006, formula="x*x + y*y"))
    sizes = {x.name: x.size for x in links} | {c.link: c.size for c in first.changes}
    assert sum(max(size.upper, -size.lower) ** 2 for size in sizes.values()) <= 0.006


@pytest.mark.parametrize("method", list(Method))
def test_every_failing_random_chain_gets_suggestions_that_pass(method, monkeypatch):
    rng, asked = random.Random(4), []
    monkeypatch.setattr(budget, "passes", lambda found: asked.append(1) or passes(found))
    for number in range(15 if method is Method.PPM else 100):
        found = random_chain(rng, method, warm=number % 2)
        asked.clear()
        suggestions = suggest(found)
        assert len(asked) <= 40
        assert bool(suggestions) != passes(found)
        assert len(suggestions) <= 3
        for suggestion in suggestions:
            after = applied(found, suggestion)
            assert passes(after)
            assert [x.size.nominal for x in after.links] == [x.size.nominal for x in found.links]
            if method is Method.WORST_CASE:
                for links in (after.links, *(state for _, state in after.operating)):
                    assert meets(links, found.requirement)


def test_a_change_reaches_the_operating_temperatures():
    hot = ((Decimal(80), (link("A", "10.02 +0.11/-0.09"),)),)
    after = with_sizes(
        chain([link("A", "10 ±0.1")], 0, 20, operating=hot), {"a": tw.limits("10h9")}
    )
    assert str(after.links[0].size) == "10 h9"
    assert str(after.operating[0][1][0].size) == "10.02 +0.01/-0.026"


def test_an_unknown_or_ambiguous_name_is_refused():
    twice = chain([link("A", "10 ±0.1"), link("A", "5 ±0.1")], 0, 20)
    with pytest.raises(tw.ToleranceError, match="2 links are named 'A'"):
        with_sizes(twice, {"A": tw.limits("10h9")})
    with pytest.raises(tw.ToleranceError, match="no link 'B'"):
        with_sizes(twice, {"B": tw.limits("10h9")})
