# SPDX-License-Identifier: LGPL-2.1-or-later
"""Feature control frames and datum letters, as values and as text.

Whatever can be read is a frame. Whether it makes sense is for the rules to say.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum
from typing import Any

from tolerancewb.engine.characters import folded
from tolerancewb.engine.convention import plain
from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import DesignationError
from tolerancewb.engine.geometric.characteristics import Characteristic, characteristic
from tolerancewb.engine.messages import Message

MAX_TEXT = 200
_LOOK_ALIKES = str.maketrans("АВСЕНКМОРТХ–−—‐‑", "ABCEHKMOPTX-----")
_NUMBER = r"[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+"
_ZONE = re.compile(
    rf"(?P<diameter>[⌀øφ∅ф]|%%c|dia\.?)?\s*(?P<value>{_NUMBER})\s*(?:mm\b|(?P<micro>[μu]m))?"
    rf"\s*(?:/\s*(?P<per>{_NUMBER})\s*(?:mm\b)?)?\s*(?P<modifier>[^0-9]*)",
    re.IGNORECASE,
)
_DATUM = re.compile(
    r"(?P<letters>[^(ⓂⓁ]+?)(?:\s*(?P<sign>\(.+\)|[ⓂⓁ])|(?<=\w)\s+(?P<word>[ML](?:M[CR])?))?",
    re.IGNORECASE,
)


class Modifier(str, Enum):
    """The material requirement."""

    MAXIMUM = "M"
    LEAST = "L"

    @property
    def symbol(self) -> str:
        """The circled letter."""
        return "Ⓜ" if self is Modifier.MAXIMUM else "Ⓛ"

    @classmethod
    def read(cls, text: str | None) -> Modifier | None:
        """Read ``M``, ``Ⓜ``, ``(M)``, ``MMC`` or ``MMR``, and likewise ``L``, if anything."""
        word = _capitals(text or "").strip("() \ufe0e\ufe0f")
        if word in ("", "RFS"):
            return None
        if word in ("M", "MMC", "MMR", "L", "LMC", "LMR"):
            return cls(word[0])
        if word == "E":
            raise DesignationError(Message("Ⓔ belongs to the size, not to a frame: attach 20h7 Ⓔ"))
        raise DesignationError(Message("A modifier is M or L, not “{}”", str(text)[:40]))


@dataclass(frozen=True)
class DatumReference:
    """One datum compartment: a letter, or several for a common datum."""

    letters: tuple[str, ...]
    modifier: Modifier | None = None

    def __str__(self) -> str:
        return "-".join(self.letters) + (f" {self.modifier.symbol}" if self.modifier else "")

    @classmethod
    def read(cls, text: str) -> DatumReference:
        """Read ``A``, ``A-B``, ``B Ⓜ`` or ``B(M)``."""
        match = _DATUM.fullmatch(_short(text).replace("\ufe0f", "").strip())
        if match is None:
            raise DesignationError(Message("“{}” is not a datum such as A, A-B or B(M)", text))
        letters = _capitals(match["letters"]).split("-")
        return cls(tuple(map(datum_letter, letters)), Modifier.read(match["sign"] or match["word"]))


@dataclass(frozen=True)
class GeometricTolerance:
    """A feature control frame."""

    characteristic: Characteristic
    value_mm: Decimal
    is_diameter: bool = False
    modifier: Modifier | None = None
    datums: tuple[DatumReference, ...] = ()
    per_length_mm: Decimal | None = None
    """The stretch that the value limits, as in ``0.05/100``."""

    @property
    def zone(self) -> str:
        """The second compartment."""
        per = f"/{plain(self.per_length_mm)}" if self.per_length_mm else ""
        modifier = f" {self.modifier.symbol}" if self.modifier else ""
        return f"{'⌀' if self.is_diameter else ''}{plain(self.value_mm)}{per}{modifier}"

    @property
    def letters(self) -> tuple[str, ...]:
        """Every datum letter that it names."""
        return tuple(letter for datum in self.datums for letter in datum.letters)

    @property
    def purpose(self) -> tuple[object, ...]:
        """A value that is equal for frames that differ only in their zones and modifiers."""
        return self.characteristic, [datum.letters for datum in self.datums], self.per_length_mm

    def __str__(self) -> Message:
        cells = " | ".join((self.zone, *map(str, self.datums)))
        return Message("{} | {}", self.characteristic.text, cells)

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {
            "characteristic": self.characteristic.name,
            "value": float(self.value_mm),
            "diameter": self.is_diameter,
            "modifier": self.modifier and self.modifier.value,
            "datums": [str(datum) for datum in self.datums],
            "per_length": self.per_length_mm and float(self.per_length_mm),
        }

    @classmethod
    def parse(cls, text: str) -> GeometricTolerance:
        """Read the stored form, ``position | ⌀0.1 Ⓜ | A | B``."""
        cells = re.split("[|｜]", _short(text).strip().strip("|｜ "))
        if len(cells) < 2:
            raise DesignationError(
                Message("“{}” is not a frame such as position | ⌀0.1 M | A | B", text)
            )
        return cls.of(cells[0], cells[1], cells[2:])

    @classmethod
    def of(
        cls,
        name: str,
        value: float | str | Decimal,
        datums: Iterable[str] | str | None = (),
        modifier: str | None = None,
    ) -> GeometricTolerance:
        """Build a frame from its parts. As text, the value may be ``⌀0.1 Ⓜ`` or ``0.05/100``."""
        text = value if isinstance(value, str) else plain(exact(value, Message("A tolerance")))
        match = _ZONE.fullmatch(folded(re.sub("([ⓂⓁ])", r" \1", _short(text))))
        if match is None:
            raise DesignationError(
                Message(
                    "“{}” is not the width of a zone in mm, such as 0.1, ⌀0.1 or 0.05/100", text
                )
            )
        width, per = (
            match[key] and exact(match[key].replace(",", ".")) for key in ("value", "per")
        )
        if per == 0:
            raise DesignationError(Message("“{}” limits a stretch of no length", text))
        modifiers = {Modifier.read(modifier), Modifier.read(match["modifier"])} - {None}
        if len(modifiers) > 1:
            raise DesignationError(Message("A tolerance takes Ⓜ or Ⓛ, not both"))
        if isinstance(datums, str):
            datums = [cell for cell in re.split(r"[|,;]", datums) if cell.strip()]
        if not isinstance(datums, Iterable | None):
            raise DesignationError(Message("The datums are a list of letters, not {!r}", datums))
        frame = cls(
            characteristic(name),
            Decimal(width) / (1000 if match["micro"] else 1),
            bool(match["diameter"]),
            next(iter(modifiers), None),
            tuple(map(DatumReference.read, datums or ())),
            Decimal(per) if per else None,
        )
        _short(str(frame))
        return frame


def datum_letter(text: str) -> str:
    """Read a datum's name: a capital letter, or one repeated, as in ``AA``."""
    letter = _capitals(_short(text)).strip()
    if not re.fullmatch(r"([A-Z])\1{0,2}", letter):
        raise DesignationError(
            Message("A datum is named by a capital letter, such as A, not “{}”", text)
        )
    return letter


def _capitals(text: str) -> str:
    return unicodedata.normalize("NFKC", str(text)).upper().translate(_LOOK_ALIKES)


def _short(text: str) -> str:
    if not isinstance(text, str):
        raise DesignationError(Message("Text is needed, not {!r}", text))
    if len(text) > MAX_TEXT:
        raise DesignationError(
            Message("A frame has at most {} characters, not {}", MAX_TEXT, len(text))
        )
    return text
