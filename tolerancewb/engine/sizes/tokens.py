# SPDX-License-Identifier: LGPL-2.1-or-later
"""Splits a normalised designation into numbers, classes, units and separators."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal

from tolerancewb.engine.errors import DesignationError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.iso286 import EXTENSION_END_MM

_NUMBER = r"(?:[1-9][0-9]{0,2}(?: [0-9]{3})+(?![0-9])|[0-9]+|(?=[.,][0-9]))(?:[.,][0-9]+)*"
_TOKEN = re.compile(
    rf"""(?P<U>(?i:mm|um|inches|inch|in)|")"""
    r"|(?P<R>(?:to|\.{2,3}|~)(?= ?[⌀0-9.]))"
    r"|(?P<C>[A-Za-z]+ ?[0-9]+(?![0-9]|[.,][0-9]))"
    rf"|(?P<P>± ?{_NUMBER})"
    rf"|(?P<S>[+-] ?{_NUMBER})"
    rf"|(?P<N>{_NUMBER})"
    r"|(?P<D>⌀)"
    r"|(?P<B>/|[-\\:](?= ?[A-Za-z⌀]))"
    r"|(?P<E>\( ?[Ee] ?\)|E(?= ?(?:[/(]|$)))"
    r"|[ ()]"
)
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,]([0-9]+))?")
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")


@dataclass(frozen=True)
class Token:
    """One word of a designation."""

    kind: str
    """N number, Z bare zero, S signed number, P ±number, C class, U unit, D ⌀, B bar, E Ⓔ,
    R the "to" of a range."""
    text: str
    may_be_hyphen: bool = False
    """True for a minus that is spaced like the hyphen of a range: ``2-1`` or ``2 - 1``."""

    @property
    def value(self) -> Decimal:
        """The number that is written, in no particular unit."""
        digits = self.text.lstrip("±+-")
        if digits.count(".") + digits.count(",") > 1:
            grouped = _GROUPED.fullmatch(digits)
            if not grouped:
                raise DesignationError(Message("{} is not a number", digits))
            digits = digits.replace(grouped[1], "")
        number = Decimal(digits.replace(",", "."))
        return number.copy_negate() if number and self.text.startswith("-") else number


def tokenise(text: str) -> list[Token]:
    """Return the words of a normalised designation. Brackets only group, so they are dropped."""
    if not re.fullmatch(r"[^()]*(?:\([^()]*\)[^()]*)*", text):
        raise DesignationError(Message("The brackets in {!r} do not pair up", text))
    tokens = []
    position = 0
    while position < len(text):
        match = _TOKEN.match(text, position)
        if not match:
            raise DesignationError(
                Message(
                    "Cannot read {!r} in {!r}: write a size and its tolerance, as in 52H7, "
                    "52H7/g6 or 40 ±0.1",
                    text[position:],
                    text,
                )
            )
        position = match.end()
        if kind := match.lastgroup:
            word = match[0].replace(" ", "")
            kind = "Z" if kind == "N" and not word.strip("0.,") else kind
            is_sign = text[: match.start()].endswith((" ", "(")) and match[0][1:2] != " "
            tokens.append(Token(kind, word, word.startswith("-") and not is_sign))
    _refuse_unclear_thousands(tokens)
    return tokens


def _refuse_unclear_thousands(tokens: list[Token]) -> None:
    """Refuse ``1,250`` unless the rest shows a decimal comma, and ``1.250`` if it does."""
    numbers = [token.text.lstrip("±+-") for token in tokens if token.kind in "NZSP"]
    unclear = [number for number in numbers if _THOUSANDS_OR_DECIMAL.fullmatch(number)]
    decimal_comma = any(re.fullmatch(r"\d*,\d+", n) for n in numbers if n not in unclear)
    has_point = any("." in number for number in numbers)
    has_deviations = any(token.kind in "SP" for token in tokens)
    if not (has_point or has_deviations):  # no class or limit of size is meant for 12 700 mm
        decimal_comma |= any(int(n.replace(",", "")) > EXTENSION_END_MM for n in unclear)
    for number in unclear:
        if ("," in number) != decimal_comma:
            whole, fraction = re.split("[.,]", number)
            small = f"{whole}.{fraction}".rstrip("0").rstrip(".")
            raise DesignationError(
                Message(
                    "{} could mean {}{} or {}: write no thousands separator, and use "
                    "decimal points throughout",
                    number,
                    whole,
                    fraction,
                    small,
                )
            )
