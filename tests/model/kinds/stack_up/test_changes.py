# SPDX-License-Identifier: LGPL-2.1-or-later
"""Criteria, distributions, typed chains and suggestions on the example's end play."""

import math

import FreeCAD
import pytest

import tolerancewb as tw
from tolerancewb import api, chains
from tolerancewb.example import build_example
from tolerancewb.model.storage import store

WIDTHS = [0.1, 0.12, 0.12, 0.04, 0.05, 0.04, 0.05]  # of the end play's seven links


@pytest.fixture(scope="module")
def built():
    doc = build_example()
    doc.UndoMode = 1
    yield doc
    FreeCAD.closeDocument(doc.Name)


@pytest.fixture
def example(built):
    built.clearUndos()
    yield built
    while built.UndoCount:
        built.undo()


def end_play(doc, maximum=None):
    (chain,) = doc.getObjectsByLabel("End play")
    if maximum:
        with store.transaction(doc, "Require"):
            chain.RequiredMaximum = maximum
    return chain


def results(doc):
    return {chain["name"]: chain for chain in api.check(doc).to_dict()["chains"]}


def test_the_suggestion_alone_takes_the_end_play_from_failing_to_passing(example):
    chain = end_play(example, 0.62)
    before, steps = results(example)["End play"], example.UndoCount
    assert before["status"] == "fail"
    api.apply_suggestion(chain)
    after = results(example)["End play"]
    assert (after["status"], chain.Status, example.UndoCount) == ("pass", "pass", steps + 1)
    bought = [[k for k in found["links"] if k["fixed"]] for found in (before, after)]
    assert [[k["lower"] for k in links] for links in bought] == [[-0.12, -0.12]] * 2
    example.undo()
    assert results(example)["End play"] == before


def test_a_suggestion_names_the_chains_that_share_its_link(example):
    chain = end_play(example, 0.62)
    with store.transaction(example, "Copy"):
        example.copyObject(chain).Label = "Twin"
    change = results(example)["End play"]["suggestions"][0]["changes"][0]
    assert (change["shared_with"], change["breaks"]) == (["Twin"], [])


def test_a_statistical_criterion_passes_what_the_worst_case_fails(example):
    chain = end_play(example, 0.62)
    api.set_criterion(chain, "rss")
    found = results(example)["End play"]
    assert (found["status"], found["criterion"]) == ("pass", "RSS")
    assert found["exact"]["sigma"] == pytest.approx(math.hypot(*WIDTHS) / 6)
    with pytest.raises(tw.ToleranceError, match="passes, and has no suggestions"):
        api.apply_suggestion(chain)


def test_the_distribution_of_a_stored_distance_reaches_the_chain(example):
    (depth,) = (o for o in store.stored(example, store.Kind.DISTANCE) if "Housing" in o.Label)
    api.set_distribution(depth, "uniform")
    variance = sum((width / 6) ** 2 for width in WIDTHS[1:]) + 0.1**2 / 12
    assert results(example)["End play"]["exact"]["sigma"] == pytest.approx(math.sqrt(variance))


def test_an_allocation_is_written_to_the_model(example):
    chain = end_play(example, 0.5)
    api.apply_suggestion(chain, chains.allocate(api.get_chain(chain), "equal-grade").suggestion)
    worst = results(example)["End play"]["worst_case"]
    assert (worst["minimum"], worst["maximum"]) == pytest.approx((0.1, 0.5), abs=2e-4)


def test_a_typed_chain_is_saved_checked_and_tightened(tmp_path):
    links = [
        chains.link("Bore", "60 H9", "0.5", distribution="truncated normal", cpk=1.33),
        chains.link("Pin", "59 ±0.2", "-0.5", measurements=[58.9, 59.05, 59.1], fixed=True),
        chains.link("Coat", "±0.3", "-", expansion=12),
    ]
    typed = chains.chain(links, 0.2, 0.8, "Gap")
    doc = FreeCAD.newDocument()
    api.add_typed_chain(doc, typed)
    doc.saveAs(str(tmp_path / "typed.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "typed.FCStd"))
    try:
        (chain,) = doc.getObjectsByLabel("Gap")
        assert api.get_chain(chain) == typed
        assert results(doc)["Gap"]["worst_case"] == {"minimum": 0.1, "maximum": 0.937}
        api.apply_suggestion(chain)
        assert api.check(doc).passed
    finally:
        FreeCAD.closeDocument(doc.Name)
