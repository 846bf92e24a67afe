# SPDX-License-Identifier: LGPL-2.1-or-later
"""Take the main line of a dimension apart: the user's words, the size and the tolerance."""

from __future__ import annotations

import re
from dataclasses import dataclass

from tolerancewb.engine.catalogue import languages
from tolerancewb.engine.convention import Convention
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.classes import LETTERS
from tolerancewb.engine.sizes.designation import THREAD
from tolerancewb.engine.sizes.single_limit import Bound

MAX_LETTERS = 500
SIDE_WORDS = {"hole": Message("hole"), "shaft": Message("shaft")}
"""What stands before the two pairs of deviations of a fit that has no classes."""
PLACEHOLDER = re.compile(r"%[+-]?\d*\.*(\d*)([aefgrwAEFGRW])")
"""Where TechDraw fills in a value."""
NUMBER = r"(?:\d+(?:[.,]\d+)?|[.,]\d+)"
_LETTERS = "|".join(sorted(LETTERS, key=len, reverse=True))
CLASS = rf"(?:{_LETTERS}|{_LETTERS.upper()}|Js)(?:01|1[0-8]|\d)(?![^\W_]|[.,]\d)"
COUNT = re.compile(
    r"(?<![\w.,])\(?(\d{1,6})(?:\s?[x×](?![a-z]|\s*\d+(?:[.,]\d+)?\s*°)|\s*(?:places|plcs|holes)\b)"
    r"\)?(?!\s*\d)",
    re.IGNORECASE,
)
INCH = r"""(?:["″”]|''|(?i:inch(?:es)?|in\.?)(?=\s*(?:$|[±+\-−–/()]|THRU\b)))"""
"""The unit, but not the word in "⌀8 in flange"."""
_UNIT = rf"(?:\s*(?:mm\b|{INCH}))?"
_SIGNED = rf"(?:[+\-−–]\s?{NUMBER}|0(?:[.,]0+)?(?![.,]?\d)|\.0+(?!\d))"
# One deviation has decimals or ends the text: "⌀8 -2 holes" and "⌀8 -1.5 deep" have none.
_LONE = rf"(?:[+\-−–]\s?\d*[.,]\d+|[+\-−]\d+)(?={_UNIT}\s*(?:$|\)|(?i:thru)\b))"
_DEVIATIONS = rf"(?:(?:±|\+/?-)\s*{NUMBER}|{_SIGNED}{_UNIT}\s*[/ ]\s*{_SIGNED})"
_SIGN = r"(?:[⌀Øø∅]|(?<![^\W\dx])R)"
_NOT_A_THREAD = rf"(?!{THREAD.pattern})"
_TOLERANCE = re.compile(
    rf"{_UNIT}\s*(?:hole (?P<hole>{_DEVIATIONS}); shaft (?P<shaft>{_DEVIATIONS})|"
    rf"(?P<classes>{_NOT_A_THREAD}{CLASS}(?:\s*/\s*{CLASS})?)?\s*"
    rf"(?:(?P<open>\()?\s*(?P<deviations>{_DEVIATIONS}|"
    rf"(?(classes)(?(open)|(?!))){_LONE})"  # after a class, one deviation needs brackets
    rf"{_UNIT}(?(open)\s*\)))?){_UNIT}"
)
_OTHER_LIMIT = re.compile(rf"{_UNIT}\s*(?:/|–|-|…|\.\.\.?|~|to\b)\s*[⌀Øø∅]?\s*({NUMBER})")
_SIZE = re.compile(rf"(?<![\d.,A-QS-Wa-wYZyz])(?<![+±]){NUMBER}(?![.,]?\d|\s?[xX×%](?![A-Za-z]))")
_LOOSE_CLASS = re.compile(rf"(?<!\S)(?![MRA]\d){CLASS}(?:/{CLASS})?\s*$")  # not M6, R5 or A2
_STRAY = re.compile(
    rf"^\s*(?:/?\s*{_NOT_A_THREAD}{CLASS}|\?|[+\-−±]\s?{NUMBER}\S*|[.,]?\d+(?=\s*$)|(?i:max|min|ref)\.?\s*$)"
    rf"|(?<=[^\d\s])\s+\(?[+\-−±]{NUMBER}\S*|{_LOOSE_CLASS.pattern}"
)

_BOUND_AFTER = re.compile(r"\s*\(?(max|min)(?:imum)?\.?\)?(?=\s*$|\s+thru\b)", re.IGNORECASE)
"""In "⌀8 max depth 10" the word belongs to another size."""
_BOUND_BEFORE = re.compile(r"(?:(?<!\S)(max|min)(?:imum)?\.?|([≤≥]))\s*$", re.IGNORECASE)
_QUALIFIES = re.compile(r"[\d±%]|\b(?:max|min|ref)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Words:
    """What the user has written around a size and its tolerance."""

    before: str = ""
    after: str = ""

    @property
    def count(self) -> int | None:
        """How many features they speak of, if they say so."""
        found = COUNT.search(self.before) or COUNT.search(self.after)
        return int(found[1]) if found else None

    def without_count(self) -> Words:
        """Return the other words."""
        return Words(*(COUNT.sub("", part).strip() for part in (self.before, self.after)))


@dataclass(frozen=True)
class Line:
    """The pieces of a line, as they are written. What it lacks is empty."""

    words: Words
    sign: str = ""
    size: str = ""
    """The number, unless TechDraw fills it in."""
    other_limit: str = ""
    classes: str = ""
    deviations: str = ""
    shaft_deviations: str = ""
    stray: str = ""
    """What looks like a tolerance, but makes no sense where it stands."""
    units: frozenset[str] = frozenset()
    """Those of "mm" and "in" that are written at the size or its tolerance."""
    is_class_apart: bool = False
    """Whether other words stand between the size and its class."""
    bound: Bound | None = None
    """Which limit the size is, if it is a single one."""


def split(line: str, *, literal: bool, known: Words) -> Line:
    """Take a line apart. ``known`` words are not searched, whatever numbers they hold."""
    line = _with_english_sides(line.strip())
    if len(line) > MAX_LETTERS:
        return Line(Words(), stray=f"{line[:20]}…")
    lead = re.match(rf"(?:\d+× )?{re.escape(known.before)}", line) if known.before else None
    start = lead.end() if lead else 0
    ends_known = known.after and line[start:].endswith(f" {known.after}")
    end = len(line) - len(known.after) if ends_known else len(line)
    place = _size_in(line, start, end) if literal else PLACEHOLDER.search(line, start)
    head, tail = (line[: place.start()], line[place.end() : end]) if place else (line[:end], "")
    if not place and (bare := re.search(r"[⌀Øø∅]", head)):
        head, tail = head[: bare.end()], head[bare.end() :]
    sign = re.search(rf"{_SIGN}\s*$", head)
    other = _OTHER_LIMIT.match(tail) if literal and place else None
    if other and place and not _are_near(place[0], other[1]):
        other = None
    found = _TOLERANCE.match(tail, other.end() if other else 0)
    assert found is not None  # every part of it is optional
    classes, rest = found["classes"] or "", tail[found.end() :]
    if not classes and (loose := _LOOSE_CLASS.search(rest)):  # TechDraw's fit tool appends it
        classes, rest = loose[0].strip(), rest[: loose.start()]
    before, bound = head[: sign.start()] if sign else head, None
    if not (classes or other or found["deviations"] or found["hole"]):
        if word := _BOUND_AFTER.match(rest):
            bound, rest = Bound(word[1].lower()), rest[word.end() :]
        elif word := _BOUND_BEFORE.search(before, start):
            bound = Bound((word[1] or {"≤": "max", "≥": "min"}[word[2]]).lower())
            before = before[: word.start()]
    strays = []
    while stray := _STRAY.search(rest):
        strays.append(stray[0].strip())
        rest = rest[: stray.start()] + rest[stray.end() :]
    return Line(
        Words(before.strip(), f"{rest.strip()} {line[end:]}".strip()),
        sign[0].strip() if sign else "",
        place[0] if place and literal else "",
        other[1] if other else "",
        classes,
        found["deviations"] or found["hole"] or "",
        found["shaft"] or "",
        " ".join(strays),
        units_in(tail[: found.end()]),
        bool(classes and not found["classes"]),
        bound,
    )


def units_in(text: str) -> frozenset[str]:
    """Return those of "mm" and "in" that a size or a tolerance names."""
    patterns = {"mm": "mm", "in": INCH}
    return frozenset(unit for unit, pattern in patterns.items() if re.search(pattern, text))


def _size_in(line: str, start: int, end: int) -> re.Match[str] | None:
    """Of several numbers, the size is that after ⌀, or else the first that has a tolerance."""

    def rank(number: re.Match[str]) -> tuple[bool, bool]:
        after = _TOLERANCE.match(line, number.end(), end)
        has_sign = line[: number.start()].rstrip().endswith(tuple("⌀Øø∅"))
        has_more = bool(after and after[0].strip()) or _OTHER_LIMIT.match(line, number.end(), end)
        return has_sign, bool(has_more)

    return max(_SIZE.finditer(line, start, end), key=rank, default=None)


def _are_near(first: str, second: str) -> bool:
    """Whether two numbers are the limits of one size, rather than a size and a deviation."""
    low, high = sorted(float(number.replace(",", ".")) for number in (first, second))
    return low > high / 2


def _with_english_sides(line: str) -> str:
    for language in languages()[1:] if "; " in line else ():
        for english, word in SIDE_WORDS.items():
            local = re.escape(word.shown(Convention(language=language)))
            line = re.sub(rf"(?<= ){local}(?= [±+\-−–0])", english, line)
    return line


def words_around(text: str, line: str) -> Words | None:
    """Return what a line has before and after a text; ``None`` if that may change its meaning."""
    found = re.fullmatch(rf"(?:(.*) )?{re.escape(text)}(?: (.*))?", line.strip())
    if found is None:
        return None
    words = Words(*((part or "").strip() for part in found.groups()))
    rest = words.without_count()
    return None if _QUALIFIES.search(f"{rest.before} {rest.after}") else words
