# SPDX-License-Identifier: LGPL-2.1-or-later
"""Sheets and cells as plain values. A text is never a formula: only ``formula`` is."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from decimal import Decimal
from enum import Enum

from tolerancewb.engine.convention import Convention, decimals_of
from tolerancewb.engine.figures import one_line
from tolerancewb.engine.messages import Message, shown
from tolerancewb.engine.status import Status
from tolerancewb.report.wording import VERDICTS

MAX_TEXT = 32_767
"""What Excel holds in one cell."""
_MAX_TITLE = 31
_DECIMALS = 3, 6

PASS, FAIL, BROKEN = (VERDICTS[each] for each in (Status.PASS, Status.FAIL, Status.BROKEN))
CHECK = Message("CHECK")
"""The verdict that asks a person to look."""

CellValue = str | Decimal | float | None


class CellStyle(Enum):
    """How a cell is set off."""

    PLAIN = 0
    BOLD = 1
    TITLE = 2
    HEADING = 3
    BOXED = 4
    INPUT = 5


@dataclass(frozen=True)
class WorksheetCell:
    """A value, and the formula that gives it again when its inputs change."""

    value: CellValue = None
    style: CellStyle = CellStyle.PLAIN
    formula: str = ""
    pattern: str = "General"
    """Its number format."""

    @property
    def text(self) -> str:
        """A text value on one line, without what a file cannot hold."""
        return one_line(self.value)[:MAX_TEXT] if isinstance(self.value, str) else ""

    def rendered(self, convention: Convention) -> WorksheetCell:
        """Return it with its text, and the verdicts in its formula, under a convention."""
        formula = self.formula
        for word in (PASS, FAIL, CHECK) if formula else ():
            formula = formula.replace(quoted(word), quoted(word.shown(convention)))
        value = shown(self.value, convention) if isinstance(self.value, str) else self.value
        return replace(self, value=value, formula=formula)


@dataclass
class Worksheet:
    """Rows of cells. A row's last cell may run on over the columns that follow."""

    title: str
    widths: tuple[int, ...]
    """Of the columns, in characters."""
    rows: list[list[WorksheetCell]] = field(default_factory=list)
    repeated_row: int = 0
    """The row of headings that stays in sight, and is printed on each page."""

    @property
    def next_row(self) -> int:
        """The number of the row that ``add`` makes next."""
        return len(self.rows) + 1

    def add(self, *cells: WorksheetCell | CellValue, style: CellStyle = CellStyle.PLAIN) -> None:
        """Append a row. Bare values get the style."""
        self.rows.append(
            [
                cell if isinstance(cell, WorksheetCell) else WorksheetCell(cell, style)
                for cell in cells
            ]
        )

    def add_headings(self, *headings: str) -> None:
        """Start a table, after an empty row."""
        self.add()
        self.add(*headings, style=CellStyle.HEADING)


def quoted(text: str) -> str:
    """Write a text as a formula holds it."""
    return '"' + text.replace('"', '""') + '"'


def length(
    value: Decimal | float | None,
    formula: str = "",
    style: CellStyle = CellStyle.BOXED,
    signed: bool = False,
) -> WorksheetCell:
    """Return a cell that shows micrometres, and further digits where an exact value has them."""
    least, most = _DECIMALS
    own = decimals_of(value.normalize()) if isinstance(value, Decimal) else least + 1
    digits = "0." + "0" * (max(least, own) if own <= most else least + 1)
    return WorksheetCell(value, style, formula, f"+{digits};-{digits};0" if signed else digits)


def unique_titles(titles: list[str]) -> list[str]:
    """Return names that Excel accepts for sheets: short, different, and without some signs."""
    found: list[str] = []
    taken = {"history"}  # which Excel keeps for itself
    for title in titles:
        base = one_line(re.sub(r"[\\/?*:\[\]]|_(?=x[0-9A-Fa-f]{4}_)", " ", title))
        name, number = _cut(base, _MAX_TITLE), 1
        while name.casefold() in taken:
            number += 1
            name = f"{_cut(base, _MAX_TITLE - len(f' ({number})'))} ({number})"
        taken.add(name.casefold())
        found.append(name)
    return found


def _cut(title: str, most: int) -> str:
    units = title.strip("' ").encode("utf-16-le")[: 2 * most]
    return units.decode("utf-16-le", "ignore").strip("' ") or "Stack-up"
