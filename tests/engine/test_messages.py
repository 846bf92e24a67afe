# SPDX-License-Identifier: LGPL-2.1-or-later
"""Messages keep their values until they are shown."""

import copy
import json
import pickle
import random
import re
from dataclasses import asdict
from decimal import Decimal
from fractions import Fraction

import pytest

from tolerancewb.engine import catalogue
from tolerancewb.engine.convention import Convention, Unit
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.languages import convention_for
from tolerancewb.engine.messages import (
    NOTHING,
    Deviations,
    Length,
    LengthRange,
    Message,
    Number,
    WrittenLength,
    capitalised,
    listing,
    restyled,
    sentences,
    shown,
    verbatim,
)
from tolerancewb.engine.status import Finding

FRENCH, INCHES = Convention(language="fr"), Convention(unit=Unit.INCH)
ENTRIES = """
<source>The {} of {} measures {}</source><translation>{1} : {0} de {2}</translation>
<source>hole</source><translation>alésage</translation>
<source>fit</source><translation>ajustement</translation>
<source>fit</source><comment>verb</comment><translation>convenir</translation>
<source>, </source><translation> / </translation>
<source>{} is below {}</source><translation>{} est trop petit</translation>
<source>{} is above {}</source><translation>{} dépasse {</translation>
<source>{:g} ppm of {}</source><translation>{:.0f} ppm de {}</translation>
<source>{} is lost</source><translation>{0.__class__} est perdu</translation>
<source>{} fails</source><translation type="unfinished">{} échoue</translation>
"""


@pytest.fixture(autouse=True)
def french(tmp_path, monkeypatch):
    """A small translation with some faults, in place of the real ones."""
    entries = "".join(f"<message>{line}</message>" for line in ENTRIES.strip().splitlines())
    text = f"<TS><context><name>Messages</name>{entries}</context></TS>"
    for code in ("fr", "zh-CN"):
        (tmp_path / f"Tolerance_{code}.ts").write_text(text, "utf-8")
    monkeypatch.setattr(catalogue, "FOLDER", tmp_path)
    caches = catalogue.languages, catalogue.translations
    for each in caches:
        each.cache_clear()
    yield
    for each in caches:
        each.cache_clear()


def measures(part="Cap", size="50.8"):
    return Message("The {} of {} measures {}", Message("hole"), part, Length(Decimal(size)))


def test_a_script_gets_english_in_millimetres():
    assert json.dumps(measures()) == '"The hole of Cap measures 50.8 mm"'
    assert str(ToleranceError(measures())) == "The hole of Cap measures 50.8 mm"


def test_language_and_unit_reach_nested_messages_and_refusals():
    nested = Message("{}!", ToleranceError(measures()))
    both = Convention(unit=Unit.INCH, language="fr")
    assert nested.shown(both) == "Cap : alésage de 2.0000 in!"


@pytest.mark.parametrize("label", ["{}", "{0} {x.y} {", "}}", "%s", "hole", "52 mm"])
def test_a_users_text_stays_as_it_is(label):
    assert measures(label).shown(FRENCH) == f"{label} : alésage de 50.8 mm"
    assert listing([label, verbatim(label)]).shown(FRENCH) == f"{label} / {label}"
    assert shown(label, FRENCH) == shown(label, INCHES) == label


def test_a_sense_tells_two_meanings_apart():
    assert Message("fit").shown(FRENCH) == "ajustement"
    assert Message("fit", sense="verb").shown(FRENCH) == "convenir"


@pytest.mark.parametrize(
    "message",
    [
        Message("{} is below {}", 1.5, 2.5),
        Message("{} is above {}", 2.5, 1.5),
        Message("{:g} ppm of {}", 0.4, 10),
        Message("{} is lost", "Cap"),
        Message("{} fails", "Cap"),
    ],
)
def test_a_faulty_or_unfinished_translation_gives_way_to_the_english(message):
    assert message.shown(FRENCH) == message


@pytest.mark.parametrize(
    "again",
    [
        copy.copy,
        copy.deepcopy,
        lambda message: pickle.loads(pickle.dumps(message)),
        lambda message: asdict(Finding("Cap", message))["message"],
    ],
)
def test_a_copy_can_still_be_translated(again):
    parts = capitalised(Message("fit", sense="verb")), measures("{x}"), Message("{!r}", [1])
    found = again(listing(parts))
    assert found == "Fit, The hole of {x} measures 50.8 mm, [1]"
    assert found.shown(FRENCH) == "Convenir / {x} : alésage de 50.8 mm / [1]"


def test_an_object_is_quoted_as_it_was():
    faces = [1]
    message = Message("{} and {!r}", faces, faces)
    faces.append(2)
    assert message.shown(FRENCH) == "[1] and [1]"


def test_joining_skips_what_is_empty_and_restyling_follows_the_translation():
    assert sentences([NOTHING, Message("hole"), "", "Cap"]) == "hole. Cap"
    assert not sentences([NOTHING])
    assert restyled(Message("hole"), str.upper).shown(FRENCH) == "ALÉSAGE"


@pytest.mark.parametrize(
    ("value", "metric", "inches"),
    [
        (Length(Decimal("12.70")), "12.7 mm", "0.5000 in"),
        (Length(Decimal("-0.0"), bare=True), "0", "0.0000 in"),
        (Length(Decimal(10)), "10 mm", "≈0.39370 in (10 mm)"),
        (Length(Decimal("0.000254")), "0.000254 mm", "0.00001 in"),
        (LengthRange(Decimal("-2.54"), Decimal("25.4")), "-2.54 … 25.40 mm", "-0.1000 … 1.0000 in"),
        (WrittenLength("+0.2540"), "+0.2540", "+0.0100 in"),
        (Deviations("+0.030/0"), "+0.030/0", "+0.030/0 mm"),
        (Number(Decimal("25.40")), "25.4", "25.4"),
    ],
)
def test_values_in_each_unit(value, metric, inches):
    assert (verbatim(value), verbatim(value).shown(INCHES)) == (metric, inches)


def test_decimals_pad_a_result_and_never_round_it():
    lengths = (Length(Decimal(text), padded=True) for text in ("0.1", "0.0095"))
    found = listing([*lengths, Length(Decimal(52))]).shown(Convention(decimals=3))
    assert found == "0.100 mm, 0.0095 mm, 52 mm"


def test_no_convention_loses_a_digit_of_a_length():
    rng = random.Random(286)
    for _ in range(500):
        size = Decimal(rng.randint(-(10**6), 10**6)).scaleb(-rng.randint(0, 6))
        size *= rng.choice([1, Decimal("25.4")])
        convention = Convention(unit=rng.choice(list(Unit)), decimals=rng.randint(0, 5))
        text = verbatim(Length(size, padded=rng.random() < 0.5)).shown(convention)
        found = {unit: Fraction(n) for n, unit in re.findall(r"(-?[\d.]+) (mm|in)", text)}
        inches = Fraction(size) * 10 / 254
        assert found.get("mm", size) == size
        assert ("in" in found) == (convention.unit is Unit.INCH)
        is_rounded = text.startswith("≈")
        assert abs(found.get("in", inches) - inches) <= Fraction(5, 10**6) * is_rounded
        assert "mm" in found or not is_rounded


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        *((each, "zh-CN") for each in ("zh-CN", "zh_CN", "ZH", "zh-Hans", "zh_CN.UTF-8")),
        *((each, "fr") for each in ("FR", " fr ", "fr_CH")),
        *((each, "en") for each in (None, "EN", "en-GB")),
    ],
)
def test_a_language_is_read_as_people_type_it(typed, code):
    assert convention_for(typed) == Convention(language=code)


@pytest.mark.parametrize("typed", ["", "it", "zh-TW", "french", "../fr", 3])
def test_another_language_is_refused_with_the_choices(typed):
    with pytest.raises(ToleranceError, match="choose en, fr, zh-CN"):
        convention_for(typed)
