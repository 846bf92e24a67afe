# SPDX-License-Identifier: LGPL-2.1-or-later
"""The cells of a sheet, which know their place so that a refusal can name it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from tolerancewb.engine.characters import folded, with_hyphens
from tolerancewb.engine.errors import FileError, ToleranceError
from tolerancewb.engine.messages import NOTHING, Message

MAX_ROWS = 10_000
MAX_CELLS = 2_000_000
"""Empty ones count too."""
MAX_FILLED_CELLS = 100_000
FORMULA_START = re.compile("'*[-+=@±−＝＋－＠]")
"""Text that a spreadsheet may take for a formula."""

_SHOWN_LENGTH = 60
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\x1a]")
_FIGURE = re.compile(r"[-+±−–－＋⌀Ø ]*[.,]?\d")


class TooLargeError(FileError):
    """A sheet is past a limit, whatever its encoding."""


@dataclass(frozen=True)
class SheetCell:
    """Rows count from 1 and columns from 0."""

    row: int
    column: int
    text: str = ""
    numeric: bool = False
    """True if the file stores a number, so that a point in ``text`` is a decimal point."""
    fault: Message = NOTHING
    """Why the cell has no value to use."""
    formula: str = ""
    lines: tuple[str, ...] = ()
    """The lines of ``text``, if it has several."""

    def __bool__(self) -> bool:
        return bool(self.text)

    @property
    def place(self) -> Message:
        """Its row and column as a spreadsheet shows them."""
        return Message("row {}, column {}", self.row, column_letters(self.column))

    @property
    def plain(self) -> str:
        """The text with one form of each digit and sign."""
        if self.fault:
            raise self.refusal(self.fault)
        # NFKC alone would turn 5² into 52, and º into o.
        text = with_hyphens(folded(re.sub("[º˚]", "°", self.text))).replace("⁄", "/")
        return re.sub(r"\+ ?/? ?-", "±", text).removeprefix("'")

    @property
    def shown(self) -> str:
        """The text, short enough for a message."""
        return self.text if len(self.text) <= _SHOWN_LENGTH else f"{self.text[:_SHOWN_LENGTH]}..."

    @property
    def has_value(self) -> bool:
        """False if it is empty, or says so."""
        return self.plain.casefold() not in ("", "-", "n/a")

    @property
    def is_figure(self) -> bool:
        """Whether it starts as a number does."""
        return bool(_FIGURE.match(self.text))

    def refusal(self, reason: Message) -> FileError:
        """Return an error about this cell's text, such as ``is not a number``."""
        shown = self.shown
        return FileError(
            Message(
                "{}: {} {}", self.place, repr(shown) if shown else Message("the empty cell"), reason
            )
        )

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Give this place to a refusal that has none."""
        try:
            yield
        except FileError:
            raise
        except ToleranceError as error:
            raise FileError(Message("{}: {}", self.place, error.message)) from error


Row = list[SheetCell]
"""The cells of one row that hold something; there is at least one."""


def column_letters(column: int) -> str:
    """Name a column, counted from 0, as a spreadsheet does."""
    letters, rest = "", column + 1
    while rest:
        rest, letter = divmod(rest - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return letters


def tidy(text: str) -> str:
    """Return text without stray spaces, or the marks that keep Excel from reading a formula."""
    text = " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).split())
    return re.sub(rf"""(?:^|(?<=;))'(?={FORMULA_START.pattern})|^="(.*)"$""", r"\1", text)


def lines_of(text: str) -> tuple[str, ...]:
    """Return the tidy lines of a cell's text, if it has several."""
    return tuple(filter(None, map(tidy, text.splitlines()))) if "\n" in text else ()


def filled(rows: Iterable[Iterable[SheetCell]]) -> Iterator[Row]:
    """Leave out empty cells and rows."""
    count = held = 0
    for cells in rows:
        if row := [cell for cell in cells if cell]:
            count, held = count + 1, held + len(row)
            if count > MAX_ROWS or held > MAX_FILLED_CELLS:
                raise TooLargeError(
                    Message(
                        "a sheet has at most {} rows and {} filled cells",
                        MAX_ROWS,
                        MAX_FILLED_CELLS,
                    )
                )
            yield row
