# SPDX-License-Identifier: LGPL-2.1-or-later
"""A stored object with a property removed or spoilt is named, and never ends in a traceback."""

import json
import math

import pytest
from FreeCAD import Vector

from support.everything import everything
from tolerancewb import api
from tolerancewb.model.storage import store
from tolerancewb.model.storage.schema import IDENTITY_PROPERTIES, OUTPUT, Kind
from tolerancewb.model.sync import sync

TEXTS = "{0} <b>#%s#", "[1]", '{"topic": []}', '[{"occurrence": 1}]', "null"
GARBAGE = {
    "String": TEXTS,
    "StringList": ([], ["{0}", ""]),
    "Integer": (-7, 7),
    "Float": (math.nan, math.inf, -1e300),
    "FloatList": ([math.nan], [-1e300]),
    "Distance": (math.nan, math.inf),
    "Length": (math.inf,),
    "Vector": (Vector(math.nan, 0, 0),),
    "Enumeration": (["x"],),
    "Bool": (),
}
RESTORED = {"RssMinimum", "RssMaximum", "Mean", "Sigma", "Ppm", "Passed"}
MUST_BE_NOTICED = {"ToleranceKind", "Designation", "Signature", "Links", "PinnedPath", "Duty"}
MUST_BE_NOTICED |= {"Method", "Formula", "FixedBy", "FaceCount", "Side", "Side2", "Direction"}
MUST_BE_NOTICED |= {"GeneralTolerance", "GeneralStandard", "GeneralGeometric", "FormatVersion"}
MUST_BE_NOTICED |= {"OperatingTemperatures", "Hole", "Shaft", "LinkedGeometry", "Occurrence"}


def with_only(doc, kind):
    """Returns one object of a kind, in a document that has little else to check."""
    everything(doc)
    obj = store.stored(doc, kind)[0]
    kept = {obj, *obj.OutList} if kind is not Kind.GROUP else set()
    kept |= {*doc.Tolerances.Group} - {doc.Chain} if kind in (Kind.FRAME, Kind.BOLTS) else set()
    for other in set(doc.Tolerances.Group) - kept:
        doc.removeObject(other.Name)
    if kind is Kind.CHAIN:
        obj.UseMinimum = obj.UseMaximum = False
    doc.recompute()
    doc.clearUndos()
    assert api.check(doc).passed
    return obj


def is_named(obj):
    """Checks the document, before and after what follows a recompute."""
    answers = []
    for _ in range(2):
        result = api.check(obj.Document).to_dict()
        json.dumps(result, allow_nan=False)
        named = [each["object"] for each in result["problems"]]
        for key in ("fits", "chains", "cone_fits", "patterns"):
            named += [each["name"] for each in result[key] if each["status"] != "pass"]
        answers.append(obj.Label in named and not result["passed"])
        if len(answers) == 1:
            sync(obj.Document)
    return all(answers)


@pytest.mark.parametrize("kind", Kind)
def test_every_property_removed_or_of_another_type_is_a_problem(doc, kind):
    obj = with_only(doc, kind)
    for name, type_name, *_ in (*IDENTITY_PROPERTIES, *kind.properties):
        if name == "GeneralGeometric" and obj.FormatVersion == 1:
            continue
        value = getattr(obj, name)
        choices = obj.getEnumerationsOfProperty(name)
        obj.removeProperty(name)
        if name in RESTORED:
            assert not is_named(obj)
            obj.removeProperty(name)
        else:
            assert is_named(obj), name
            assert name in store.damaged(doc)[obj]
        obj.addProperty("App::PropertyMap", name, "Tolerance")
        assert is_named(obj), name
        obj.removeProperty(name)
        obj.addProperty(f"App::Property{type_name}", name, "Tolerance")
        for each in [choices, value] if choices else [value]:
            setattr(obj, name, each)
    assert api.check(doc).passed


@pytest.mark.parametrize("kind", Kind)
def test_garbage_in_any_property_is_a_problem_or_changes_no_result(doc, kind):
    obj = with_only(doc, kind)
    for name, type_name, flags, _ in (*IDENTITY_PROPERTIES, *kind.properties):
        if flags & OUTPUT and type_name in ("Distance", "Float"):
            continue  # a result, which is only written
        strangers = None, doc.Tolerances if kind is not Kind.GROUP else None
        choices = obj.getEnumerationsOfProperty(name)
        for garbage in GARBAGE.get(type_name, strangers):
            contents = {**store.contents_of(obj), name: getattr(obj, name)}
            setattr(obj, name, garbage)
            noticed = is_named(obj)
            if name in MUST_BE_NOTICED and (kind, name) != (Kind.BOLTS, "Occurrence"):
                assert noticed, (name, garbage)
            if choices:
                setattr(obj, name, choices)
            for each, value in contents.items():
                setattr(obj, each, value)
    assert api.check(doc).passed


@pytest.mark.parametrize("kind", Kind)
def test_an_object_that_claims_another_kind_is_a_problem(doc, kind):
    obj = with_only(doc, kind)
    for other in ("", *(each.value for each in Kind if each is not kind)):
        obj.ToleranceKind = other
        assert is_named(obj), other


def test_the_tree_shows_the_damage_until_it_is_undone(doc):
    chain = with_only(doc, Kind.CHAIN)
    with store.transaction(doc, "Edit"):
        chain.ToleranceKind = "Chian"
        doc.recompute()
    assert (chain.Status, chain.Passed) == ("broken", False)
    assert "its property ToleranceKind holds a value that cannot be used" in chain.Message
    doc.undo()
    doc.recompute()
    assert (chain.Status, chain.Passed) == ("pass", True)
