# SPDX-License-Identifier: LGPL-2.1-or-later
"""Every format serves a kind of result that no report has heard of."""

import json
from dataclasses import dataclass, replace
from decimal import Decimal

import pytest

import tolerancewb as tw
from support.reports import FORMATS, text_of
from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.evaluation import evaluate
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.messages import NOTHING, Length, Message, verbatim
from tolerancewb.engine.pmi.results import ToleranceResult
from tolerancewb.engine.pmi.tolerances import Feature, Tolerance
from tolerancewb.engine.results import CheckResult
from tolerancewb.engine.status import Finding, ObjectId, Status, Topic
from tolerancewb.engine.working import Working, WorkingLine
from tolerancewb.report import overview
from tolerancewb.report.export import write_report

KNURLS = Topic("knurls", Message("Knurls"), nouns=(Message("knurl"), Message("knurls")))
SEALS = Topic("seals", Message("Seals"), has_requirement=True)
each_format = pytest.mark.parametrize("suffix", FORMATS)


@dataclass(frozen=True)
class Knurl:
    summary = Message("Pitch {}", Length(Decimal("0.8")))
    standards = ("DIN 82:1973",)

    def __str__(self):
        return "RGE 08"

    def to_dict(self):
        return {"pitch": 0.8}


@dataclass(frozen=True)
class Seal:
    name: str
    status: Status
    message: Message = NOTHING
    owner: ObjectId | None = None
    topic: Topic | None = SEALS
    working: Working | None = None
    summary = verbatim("Squeeze 12 … 31 %")
    assumptions = (verbatim("The ring is new"),)

    def to_dict(self):
        return {"name": self.name, "status": self.status.value}


def knurl(name="Grip"):
    tolerance = Tolerance(Feature(ObjectId("Tap", "Knob"), (1,)), Knurl())
    owner = ObjectId("Tap", name)
    return ToleranceResult(KNURLS, name, "Knob", verbatim("⌀20 shaft"), tolerance, owner=owner)


def tap():
    worn = replace(knurl("Worn"), tolerance=None, message=verbatim("Its face is gone"))
    leak = Seal("Spindle", Status.FAIL, verbatim("It may leak"))
    return CheckResult("Tap", (knurl(), worn, leak, Seal("Cap", Status.PASS)))


@each_format
def test_new_kinds_are_counted_listed_and_their_failures_come_first(tmp_path, suffix):
    text = text_of(tap(), tmp_path / f"r{suffix}")
    assert "covers 0 fits, 2 knurls, 2 under Seals, 0 stack-ups and 0 sizes" in text
    assert "Grip Knob ⌀20 shaft RGE 08 Pitch 0.8 mm" in text
    top = text[: text.index("Squeeze 12 … 31 %")]
    assert all(each in top for each in ("Spindle", "It may leak", "Worn", "Its face is gone"))
    assert "Cap" not in top
    assert "Cap" in text
    if suffix != ".txt":
        assert "DIN 82:1973" in text
        assert text.count("The ring is new") == 2


def test_json_lists_new_kinds_under_their_keys(tmp_path):
    found = json.loads(write_report(tap(), tmp_path / "r.json").read_bytes())
    assert not found["passed"]
    assert [each.get("pitch") for each in found["knurls"]] == [0.8, None]
    assert [each["status"] for each in found["seals"]] == ["fail", "pass"]


@pytest.mark.parametrize("suffix", [".html", ".txt"])
def test_the_calculation_of_a_new_kind_is_shown(tmp_path, suffix):
    working = Working("ISO 3601-2", (WorkingLine("Groove depth", "2.1 mm", "Table 4"),))
    result = CheckResult("Tap", (Seal("Cap", Status.PASS, working=working),))
    assert "Groove depth 2.1 mm Table 4" in text_of(result, tmp_path / f"r{suffix}")
    assert overview.standards(result) == ["ISO 3601-2"]


@each_format
def test_results_of_one_object_that_say_the_same_share_a_row(tmp_path, suffix):
    twin = replace(knurl(), owner=ObjectId("Tap", "Other"))
    result = CheckResult("Tap", (knurl(), knurl(), knurl(), twin))
    assert text_of(result, tmp_path / f"r{suffix}").count("RGE 08") == 2


def test_a_failure_is_named_once_for_each_object_whatever_its_label():
    gone = verbatim("Its face is gone")
    first, second = (
        Seal("Ring", Status.BROKEN, gone, ObjectId(file, "Ring"), None) for file in ("Tap", "Valve")
    )
    result = CheckResult("Tap", (first, second), (Finding("Ring in Tap", gone, first.owner),))
    assert [each.owner for each in overview.failures(result)] == [first.owner, second.owner]


def test_a_note_is_not_taken_for_the_warning_of_a_namesake():
    tilt, own, other = verbatim("May tilt"), ObjectId("Tap", "Gap"), ObjectId("Valve", "Gap")
    chain = evaluate(Chain((Link("Body", tw.limits("40 ±0.1")),), "Gap"), None)
    notes = Finding("Gap", tilt, own), Finding("Gap", tilt, other)
    result = CheckResult("Tap", (replace(chain, warnings=(tilt,), owner=own),), notes=notes)
    assert [each.owner for each in overview.notes(result)] == [other]
