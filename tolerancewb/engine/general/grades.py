# SPDX-License-Identifier: LGPL-2.1-or-later
"""Classes and grades of general tolerances, as people type them."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal

from tolerancewb.engine.errors import DesignationError, OutOfScopeError
from tolerancewb.engine.messages import Length, Message, joined, verbatim
from tolerancewb.engine.sizes.normalise import normalise

ISO, GB = "ISO 2768", "GB/T 1804"
SIZE_STANDARD, ANGLE_STANDARD, FORM_STANDARD = "GB/T 13914", "GB/T 13915", "GB/T 13916"
CLASSES = {
    "f": Message("fine"),
    "m": Message("medium"),
    "c": Message("coarse"),
    "v": Message("very coarse"),
}
GEOMETRIC_CLASSES = ("H", "K", "L")
GRADES = {
    ISO: tuple(CLASSES),
    GB: tuple(CLASSES),
    SIZE_STANDARD: (*(f"ST{n}" for n in range(1, 12)), *(f"FT{n}" for n in range(1, 11))),
    ANGLE_STANDARD: (*(f"AT{n}" for n in range(1, 7)), *(f"BT{n}" for n in range(1, 6))),
    FORM_STANDARD: tuple("12345"),
}
_OFFERED = {
    ISO: Message("f, m, c and v"),
    GB: Message("f, m, c and v"),
    SIZE_STANDARD: Message("ST1 to ST11 and FT1 to FT10"),
    ANGLE_STANDARD: Message("AT1 to AT6 and BT1 to BT5"),
    FORM_STANDARD: Message("1 to 5"),
}
_EDITIONS = {
    ISO: "1989",
    GB: "2000",
    SIZE_STANDARD: "2002",
    ANGLE_STANDARD: "2002",
    FORM_STANDARD: "2002",
}
_BY_NUMBER = {name.split()[-1]: name for name in GRADES}
_STANDARD = re.compile(
    r"(?:(?:din|en|bs|nf|uni|sn|iso|gb/?t?) ?-?)*(?P<number>2768|1804|1391[456])"
    r"(?:(?<=2768)-1(?!\d))?(?:[:-](?P<year>(?:19|20)\d\d))?[ :,-]*"
)
_CLASS = re.compile(r"(?P<letter>[fmcv])(?:[ -]?(?P<geometric>[hkl])(?:-?e)?)?")
_GEOMETRIC = re.compile(
    r"(?:^|[ ,;]+)(?:gb/?t? ?1184(?:-1996)?[ :-]*|(?:din |en )*iso ?2768(?:-2(?::1989)?)?[ :-]*"
    r"|^(?:class ?)?)(?P<letter>[hkl])$"
)


@dataclass(frozen=True)
class Grade:
    """A class or a grade of one standard. ``str()`` is how a drawing names it."""

    standard: str
    name: str

    def __str__(self) -> str:
        return f"{self.standard}-{self.name}"

    @property
    def is_stamping(self) -> bool:
        """False for the classes f, m, c and v."""
        return self.standard not in (ISO, GB)

    @property
    def edition(self) -> Message:
        """The standard with its year."""
        joint = "-1:" if self.standard == ISO else "-"
        return verbatim(f"{self.standard}{joint}{_EDITIONS[self.standard]}")


@dataclass(frozen=True)
class General:
    """What a part's undeclared lengths take: a grade, with the sheet that a stamping is made of."""

    grade: Grade
    thickness_mm: Decimal | None = None

    def __str__(self) -> Message:
        if self.thickness_mm:
            return Message("{} in {} sheet", self.grade, Length(self.thickness_mm))
        return verbatim(self.grade)


def parse_grade(text: str, standard: str | None = None) -> Grade:
    """Read ``m``, ``DIN ISO 2768-mK``, ``GB/T 1804-c``, ``ST7`` and the like."""
    if not isinstance(text, str) or not text.strip():
        raise DesignationError(
            Message("A general tolerance is text such as 'm' or 'ST7', not {!r}", text)
        )
    named, rest = _split(normalise(split_classes(text)[0] or text).lower())
    wanted = None if standard is None else _standard(standard)
    if named and wanted and named != wanted:
        raise DesignationError(
            Message("{} names {}, but the standard is given as {}", text, named, wanted)
        )
    rest = _without_word(rest)
    words: dict[str, str] = {word: letter for letter, word in CLASSES.items()}
    match = _CLASS.fullmatch(words.get(rest, rest))
    name = match["letter"] if match else re.sub("[ -]", "", rest).upper()
    among = [named or wanted] if named or wanted else list(GRADES)
    for each in filter(None, among):
        if name in GRADES[each]:
            return Grade(each, name)
    offered = joined(verbatim("; "), (Message("{} has {}", e, _OFFERED[e]) for e in among if e))
    raise OutOfScopeError(Message("{!r} is no class of a general tolerance. {}", text, offered))


def split_classes(text: str) -> tuple[str, str]:
    """Return the note for sizes, and the geometric class, of ``mK``, ``K`` or ``GB/T 1184-K``.

    Either may be empty.
    """
    if not isinstance(text, str) or not text.strip():
        raise DesignationError(
            Message("A general tolerance is text such as 'm' or 'mK', not {!r}", text)
        )
    cleaned = normalise(text).lower()
    if match := _GEOMETRIC.search(cleaned.replace(" -", "-").replace("- ", "-")):
        return match.string[: match.start()], match["letter"].upper()
    match = _CLASS.fullmatch(_without_word(_split(cleaned)[1]))
    return (cleaned, match["geometric"].upper()) if match and match["geometric"] else (text, "")


def note_of(grade: Grade, geometric: str) -> str:
    """Return how a drawing names a class for sizes with a geometric class, which may be empty."""
    if not geometric or grade.is_stamping:
        return str(grade)
    return f"{grade}{geometric}" if grade.standard == ISO else f"{grade}, GB/T 1184-{geometric}"


def _without_word(text: str) -> str:
    return re.sub(r"^(?:class|grade) ?", "", text)


def _standard(text: str) -> str:
    cleaned = normalise(text).lower()
    named, rest = _split(cleaned)
    found = {"iso": ISO, "gb": GB, "gb/t": GB}.get(cleaned, None if rest else named)
    if found is None:
        raise DesignationError(Message("The standard is ISO 2768-1 or GB/T 1804, not {!r}", text))
    return found


def _split(text: str) -> tuple[str | None, str]:
    """Return the standard that a text starts with, and the rest."""
    match = _STANDARD.match(text.replace(" -", "-").replace("- ", "-"))
    if match is None:
        return None, text
    standard = _BY_NUMBER[match["number"]]
    # National adoptions of ISO 2768-1 carry their own years, and the same tables.
    if standard != ISO and match["year"] not in (None, _EDITIONS[standard]):
        raise OutOfScopeError(
            Message(
                "Only the {} edition of {} is included, not that of {}",
                _EDITIONS[standard],
                standard,
                match["year"],
            )
        )
    return standard, match.string[match.end() :]
