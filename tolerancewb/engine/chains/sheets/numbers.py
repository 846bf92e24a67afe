# SPDX-License-Identifier: LGPL-2.1-or-later
"""Numbers and units as people write them in cells."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from tolerancewb.engine.chains.sheets.cells import SheetCell
from tolerancewb.engine.convention import MM_PER_INCH
from tolerancewb.engine.decimals import exact
from tolerancewb.engine.messages import Message


@dataclass(frozen=True)
class SheetUnit:
    """``factor`` gives millimetres, or leaves degrees as they are."""

    symbol: str
    factor: Decimal


MILLIMETRE = SheetUnit("mm", Decimal(1))
MICROMETRE = SheetUnit("µm", Decimal("0.001"))
INCH = SheetUnit("in", MM_PER_INCH)
DEGREE = SheetUnit("°", Decimal(1))

_UNITS = {
    **dict.fromkeys(("mm", "millimeter", "millimetre", "毫米"), MILLIMETRE),
    **dict.fromkeys(("μm", "um", "micron", "micrometer", "micrometre", "微米"), MICROMETRE),
    **dict.fromkeys(("in", "inch", "inche", '"', "”", "′′", "''", "zoll", "英寸"), INCH),
    **dict.fromkeys(("°", "deg", "degree", "grad", "度"), DEGREE),
    **dict.fromkeys(("thou", "mil"), SheetUnit("thou", MM_PER_INCH / 1000)),
    "cm": SheetUnit("cm", Decimal(10)),
    "m": SheetUnit("m", Decimal(1000)),
}
_NOISE_DECIMALS = 12
_MAX_LENGTH = 60
_QUANTITY = re.compile(
    r"(?P<sign>[-+±]?) ?(?:(?:(?P<whole>[0-9]+)[ -])?(?P<over>[0-9]+)/(?P<under>2|4|8|16|32|64)"
    r"|(?P<digits>[0-9.,](?:[0-9.,]|[ '’](?=[0-9]{3}))*)(?P<exponent>[eE][-+]?[0-9]{1,2})?)"
    r" ?(?P<unit>[^0-9]*)"
)
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,' ’])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]*)?")
_UNCLEAR = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")


def unit_named(text: str) -> SheetUnit | None:
    """Return the unit that a word or a symbol stands for."""
    word = unicodedata.normalize("NFKC", text).casefold().strip(" .")
    return _UNITS.get(word) or (_UNITS.get(word.removesuffix("s")) if len(word) > 3 else None)


@dataclass(frozen=True)
class WrittenNumber:
    """A number, with the sign and the unit that were written."""

    value: Decimal
    sign: str
    unit: SheetUnit | None


class Numbers:
    """Reads the numbers of one sheet, whose other cells tell what ``1,250`` means."""

    def __init__(self, cells: Iterable[SheetCell]) -> None:
        self._marks = {
            match[1]
            for cell in cells
            if not (cell.numeric or cell.fault)
            for word in re.findall(r"[0-9.,]+", cell.text)
            if (match := re.fullmatch(r"[0-9]*([.,])[0-9]+", word)) and not _UNCLEAR.fullmatch(word)
        }

    def quantity(self, cell: SheetCell, text: str | None = None) -> WrittenNumber | None:
        """Read a cell, or a piece of its text; ``None`` if it is not one number."""
        text = (cell.plain if text is None else text).lstrip("⌀Øø∅φΦ ")
        text = re.sub(r"^([0-9][0-9.,]*)-$", r"-\1", text)  # as SAP and other ledgers write it
        match = _QUANTITY.fullmatch(text) if len(text) <= _MAX_LENGTH else None
        if not match or (match["unit"] and not unit_named(match["unit"])):
            return None
        if match["over"]:
            if int(match["over"]) >= int(match["under"]):
                return None
            value = Decimal(match["over"]) / int(match["under"]) + int(match["whole"] or 0)
        elif digits := self._digits(cell, match["digits"]):
            with cell.blamed():
                value = exact(digits + (match["exponent"] or ""), Message("A number"))
        else:
            return None
        if value != (clean := round(value, _NOISE_DECIMALS)):
            value = clean.normalize() + 0
        signed = -value if match["sign"] == "-" else value
        return WrittenNumber(signed, match["sign"], unit_named(match["unit"]))

    def number(self, cell: SheetCell) -> Decimal:
        """Read a cell that holds a number and nothing else."""
        found = self.quantity(cell)
        if found is None or found.unit or found.sign == "±":
            raise cell.refusal(Message("is not a plain number"))
        return found.value

    def _digits(self, cell: SheetCell, digits: str) -> str:
        if unclear := _UNCLEAR.fullmatch(digits):
            if not cell.numeric and (self._marks or {"."}) != {unclear[1]}:
                raise cell.refusal(
                    Message(
                        "could mean {} or {}: write no thousands separator, and use one "
                        "decimal mark throughout",
                        digits.replace(unclear[1], ""),
                        digits.replace(",", "."),
                    )
                )
        elif grouped := _GROUPED.fullmatch(digits):
            digits = digits.replace(grouped[1], "")
        digits = digits.replace(",", ".")
        return digits if re.fullmatch(r"[0-9]+\.?[0-9]*|\.[0-9]+", digits) else ""
