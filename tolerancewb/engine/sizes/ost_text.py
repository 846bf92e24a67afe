# SPDX-License-Identifier: LGPL-2.1-or-later
"""Reads the OST designations of old Soviet drawings."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal

from tolerancewb.engine.characters import visible
from tolerancewb.engine.errors import DesignationError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.normalise import MAX_TEXT_LENGTH, normalise

BASIC = {Side.HOLE: "А", Side.SHAFT: "В"}
_LOOK_ALIKES = str.maketrans("ABCHTXPacxpΑΒΗΤΧΓΠΡρ", "АВСНТХРасхрАВНТХГПРр")
_SIZE = re.compile(r"(?:%%[cC]|[⌀Øø∅φΦϕФфɸ])? ?(\d+(?:[.,]\d+)?|[.,]\d+)? ?(?:mm|мм)? ?")
_FIELD = r"(пр ?[123](?=[ _]?[1-9])|пр|пл|гр|[авсгтнпдхлш])(?:[ _]?([23] ?а|[1-9]))?"
_FIELDS = re.compile(rf"{_FIELD}(?:(?: ?[/⁄∕\\:‐–−-] ?| ){_FIELD})?")


@dataclass(frozen=True)
class OstField:
    """A letter and an accuracy class. The ``a`` of 2a and 3a is Latin, as in the tables."""

    letter: str
    accuracy: str

    @property
    def side(self) -> Side | None:
        """Only the basic hole and the basic shaft tell it by their letter."""
        return next((side for side, letter in BASIC.items() if letter == self.letter), None)

    def __str__(self) -> str:
        if self.letter[-1].isdigit():
            return self.letter + self.accuracy.translate(str.maketrans("123", "₁₂₃"))
        return self.letter + ("" if self.accuracy == "2" else self.accuracy.replace("a", "а"))


def read_ost(text: str) -> tuple[Decimal | None, list[OstField]]:
    """Return the size, if one is written, and one field or the hole's and the shaft's."""
    if not isinstance(text, str) or len(text) > MAX_TEXT_LENGTH:
        normalise(text)  # which refuses both
    cleaned = " ".join(visible(text).split())
    size = _SIZE.match(cleaned)  # before NFKC, which would turn 5² into 52
    assert size
    rest = unicodedata.normalize("NFKC", cleaned[size.end() :]).translate(_LOOK_ALIKES)
    match = _FIELDS.fullmatch(rest.lower())
    if not match:
        raise DesignationError(
            Message("{!r} is not an OST designation such as 50А3, 40 Пр1₃ or 60 А/Х", cleaned)
        )
    halves = (match.group(1, 2), match.group(3, 4))
    fields = [_field(letter, accuracy) for letter, accuracy in halves if letter]
    return Decimal(size[1].replace(",", ".")) if size[1] else None, fields


def _field(letter: str, accuracy: str | None) -> OstField:
    if letter == "пр" and accuracy in ("1", "2", "3"):
        raise DesignationError(
            Message(
                "Пр{} lacks its class: write it as in Пр{}₃ or Пр{}3. The press fit of "
                "class 2 is Пр",
                accuracy,
                accuracy,
                accuracy,
            )
        )
    letter, accuracy = letter.replace(" ", ""), (accuracy or "2").replace(" ", "")
    return OstField(letter.capitalize(), accuracy.replace("а", "a"))
