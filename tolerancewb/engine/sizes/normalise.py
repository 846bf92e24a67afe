# SPDX-License-Identifier: LGPL-2.1-or-later
"""Reduces the many ways of typing or pasting a designation to one spelling."""

from __future__ import annotations

import re
import unicodedata
from decimal import Decimal

from tolerancewb.engine.characters import visible
from tolerancewb.engine.errors import DesignationError
from tolerancewb.engine.messages import Message

MAX_TEXT_LENGTH = 250

# Each keeps its case. Small letters that could pass for two Latin ones (η, ν, т, п) are left out.
_LOOK_ALIKES = str.maketrans(
    "АВСЕНЈКМРЅТХУавсенһјкмрѕхуΑΒΕΖΗΚΜΝΡΤΥΧακρχ",
    "ABCEHJKMPSTXYabcehhjkmpsxyABEZHKMNPTYXakpx",
)
_SPELLINGS = (
    (r"[‐‑‒–—―−˗➖]", "-"),
    (r"[⁄∕]", "/"),
    (r"[Øø∅φΦϕФфɸ]|%%[cC]", "⌀"),
    (r"\+ ?/? ?-|%%[pP]", "±"),
    (r"[“”]|′′|''|’’", '"'),
    (r"μ[mм]|мкм", "um"),
    (r"\[", "("),
    (r"\]", ")"),
)
# Soviet OST fields such as А3 and Х4 look like ISO classes, but have quite different limits.
_OST_FIELD = re.compile(
    r"(?:[АВ] ?[1-9]|[СХ] ?[1-5]|[НТ] ?2[аa])(?![0-9])"
    r"|(?<![^\W\d])(?:(?:Пр|Пл|Гр|[ГДЛПШ])[0-9]{0,2}(?![\w.])|[АВСХНТ](?= ?/|$))"
)
INCH_UNIT = re.compile(r'(?<![A-Za-z])(?i:inches|inch|in)(?:\.(?![0-9]))?|"')
METRIC_UNIT = re.compile(r"(?i:mm|um)")
_VULGAR = re.compile(r"(?<=[0-9])[ -]?([¼½¾⅛⅜⅝⅞])|([¼½¾⅛⅜⅝⅞])")
# The 0 of +0-1/64 is a deviation, so a whole number has no sign before it.
_FRACTION = re.compile(
    r"(?<![0-9.,A-Za-z])(?:(?<![+±-])(?<![+±-] )([0-9]+)[ -])?"
    r"([0-9]+)/(128|64|32|16|8|4|2)(?![0-9.,])"
)


def normalise(text: object) -> str:
    """Return the text with Latin letters, single spaces and one form of each sign."""
    if not isinstance(text, str):
        raise DesignationError(
            Message("A designation is text such as '52H7', not {}", type(text).__name__)
        )
    if len(text) > MAX_TEXT_LENGTH:
        raise DesignationError(
            Message(
                "A designation has at most {} characters; this has {}", MAX_TEXT_LENGTH, len(text)
            )
        )
    spelt = re.sub("[Ⓔⓔ🄴🅔]\ufe0f?", "(E)", visible(text))  # NFKC would drop the circle
    cleaned = " ".join(unicodedata.normalize("NFKC", spelt).split())
    if field := _OST_FIELD.search(cleaned):
        raise DesignationError(
            Message(
                "{} in Cyrillic letters may be an OST tolerance field: read it with "
                "--system ost, or under Old drawings in Choose fit. If an ISO 286 class is "
                "meant, type it in Latin letters",
                field[0],
            )
        )
    for character in text:
        # NFKC would turn 5² into 52, and 1½ into 11/2.
        if unicodedata.category(character) == "No":
            raise DesignationError(
                Message(
                    "Cannot read {!r} in {!r}: write plain digits and decimal fractions",
                    character,
                    text,
                )
            )
    if not cleaned:
        raise DesignationError(
            Message("The designation is empty: write one such as 52H7 or 40 ±0.1")
        )
    for pattern, spelling in _SPELLINGS:
        cleaned = re.sub(pattern, spelling, cleaned)
    return cleaned.translate(_LOOK_ALIKES)


def with_plain_fractions(text: str) -> str:
    """Write ``1½`` as ``1 1/2``, before the text is normalised."""

    def spelled(match: re.Match[str]) -> str:
        return (" " if match[1] else "") + unicodedata.normalize("NFKC", match[1] or match[2])

    is_short_text = isinstance(text, str) and len(text) <= MAX_TEXT_LENGTH
    return _VULGAR.sub(spelled, text) if is_short_text else text


def with_decimals(text: str) -> str:
    """Write the fractions of an inch in a normalised text as decimals."""

    def decimal(match: re.Match[str]) -> str:
        whole, numerator, denominator = (Decimal(part or 0) for part in match.groups())
        return f"{whole + numerator / denominator:.7f}" if 0 < numerator < denominator else match[0]

    return _FRACTION.sub(decimal, text)
