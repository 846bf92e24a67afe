# SPDX-License-Identifier: LGPL-2.1-or-later
"""What every kind of report says, and says once."""

from dataclasses import replace

import pytest

import tolerancewb as tw
from support.reports import text_of
from tolerancewb.engine.chains.chain import Chain, at_temperatures
from tolerancewb.engine.chains.evaluation import evaluate
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.results import CheckResult
from tolerancewb.engine.status import Finding

LINKS = (Link("Housing", tw.limits("40 ±0.1"), expansion=23, temperature_rise=15),)


@pytest.mark.parametrize("name", ["a.html", "a.xlsx", "a.txt"])
def test_a_chain_warning_that_is_also_a_note_is_shown_once(tmp_path, name):
    chain = replace(evaluate(Chain(LINKS, "Gap"), None), warnings=("May tilt",))
    notes = Finding("Gap", "May tilt"), Finding("Gap", "Has a rival")
    found = text_of(CheckResult("Box", (chain,), notes=notes), tmp_path / name)
    assert (found.count("May tilt"), found.count("Has a rival")) == (1, 1)


@pytest.mark.parametrize("name", ["a.html", "a.xlsx"])
@pytest.mark.parametrize(("temperatures", "times"), [([], 0), ([-40, 80], 1)])
def test_the_coefficients_are_named_if_they_were_used(tmp_path, name, temperatures, times):
    chain = evaluate(at_temperatures(Chain(LINKS, "Gap"), temperatures), None)
    found = text_of(CheckResult("Box", (chain,)), tmp_path / name)
    assert found.count("Housing expands by 23 µm/(m·K), and runs +15 K") == times
