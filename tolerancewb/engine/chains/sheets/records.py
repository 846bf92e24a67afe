# SPDX-License-Identifier: LGPL-2.1-or-later
"""The links of a sheet as rows of cells, and what their columns show as a whole."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property

from tolerancewb.engine.chains.sheets.cells import Row, SheetCell
from tolerancewb.engine.chains.sheets.columns import (
    Column,
)
from tolerancewb.engine.chains.sheets.headings import LOWER_KEYS, key, keys
from tolerancewb.engine.chains.sheets.notes import Notes
from tolerancewb.engine.chains.sheets.numbers import Numbers
from tolerancewb.engine.chains.sheets.settings import Settings
from tolerancewb.engine.chains.sheets.statements import Statement
from tolerancewb.engine.errors import FileError, ToleranceError
from tolerancewb.engine.messages import Message

DIRECTIONS = {
    **dict.fromkeys(keys("+, plus, positive, pos, increasing, add, positiv, 增, 增环, 正"), 1),
    **dict.fromkeys(
        keys("-, minus, negative, neg, decreasing, subtract, negativ, 减, 减环, 负"), -1
    ),
}
_CLOSING = keys("closing, closing link, closing dimension, schließmaß, schlussmaß, 封闭环, 封闭")
SIGNED_BY = ("direction", "sensitivity", "angle")


@dataclass(frozen=True)
class Record:
    """One row under the header."""

    cells: Row
    columns: dict[str, Column]

    def __getitem__(self, role: str) -> SheetCell:
        """Return the cell in a column; an empty one if the sheet has no such column."""
        row = self.cells[0].row
        if role not in self.columns:
            return SheetCell(row, self.cells[0].column)
        column = self.columns[role].heading.column
        return next((cell for cell in self.cells if cell.column == column), SheetCell(row, column))

    @property
    def signed(self) -> bool:
        """Whether it says which way it points, as a link does and a total does not."""
        return any(self[role] and key(self[role].text) not in _CLOSING for role in SIGNED_BY)

    @property
    def is_closing(self) -> bool:
        """Whether its name or its direction calls it the closing link."""
        cells = (self.cells[0], self["name"], self["direction"])
        labels = (re.sub(r"[(（].*|\b[A-Z]0$|(?<=环)[A-Z]0$", "", cell.text) for cell in cells)
        return not (self.signed or _CLOSING.isdisjoint(map(key, labels)))

    def fills(self, role: str) -> bool:
        """Whether a cell holds more than a dash or a zero."""
        return not re.fullmatch(r"[-–—]?|0*[.,]?0*", self[role].text)

    def with_own_nominal(self) -> Record:
        """Under "+ Dim" and "- Dim", the nominal size is in whichever of them is filled."""
        if "added" not in self.columns:
            return self
        is_subtracted = self.fills("subtracted") or (self["subtracted"] and not self["added"])
        role = "subtracted" if is_subtracted else "added"
        return Record(self.cells, {**self.columns, "nominal": self.columns[role]})

    @property
    def has_directions(self) -> bool:
        """Whether its sheet has a column for that. Otherwise the sizes have signs."""
        return not self.columns.keys().isdisjoint(SIGNED_BY)

    @property
    def size(self) -> SheetCell:
        """The first filled cell of those that give its size."""
        return self["nominal"] or self["size"] or self["max"]


@dataclass(frozen=True)
class SheetTable:
    """``remarks`` are the cells of titles and notes, and ``goals`` rows such as "Target".

    ``spare`` are the cells that no link and no setting uses, and ``statements`` what they say.
    """

    records: tuple[Record, ...]
    formula: SheetCell | None
    remarks: tuple[SheetCell, ...]
    goals: tuple[Record, ...]
    spare: tuple[Row, ...]
    statements: tuple[Statement, ...]
    numbers: Numbers
    settings: Settings
    conventions: SheetOptions
    notes: Notes
    is_report: bool

    @cached_property
    def signs_lower_tolerances(self) -> bool:
        """Whether a column such as ``Tol-`` has minus signs, so that it does not list amounts."""
        roles = [role for role in LOWER_KEYS if role != "lower"]
        cells = (record[role] for record in self.records for role in roles)
        return any(found and found.value < 0 for found in map(self.numbers.quantity, cells))

    @cached_property
    def lists_lower_amounts(self) -> bool:
        """Whether some row would have no zone unless its lower tolerance is subtracted."""
        pairs = (
            (self.numbers.quantity(record["upper"]), self.numbers.quantity(cell))
            for record in self.records
            if (cell := record["lower tolerance"])
            if record.columns.get("upper", Column(cell)).unit
            == record.columns["lower tolerance"].unit
        )
        return any(
            upper and lower and upper.unit == lower.unit and lower.value >= upper.value
            for upper, lower in pairs
            if lower and lower.value > 0 and not lower.sign
        )

    @cached_property
    def has_one_sided_tolerances(self) -> bool:
        """Whether the one tolerance column has a number such as -0.1, beside which 0.1 is +0.1."""
        found = (self.numbers.quantity(record["tolerance"]) for record in self.records)
        return any(each and each.value and each.sign in ("+", "-") for each in found)


CHOICES = {
    "unsigned_lower": ("minus", "plus"),
    "negative_nominal": ("size", "signed"),
    "bare_tolerance": ("half", "whole"),
}


class AmbiguousError(FileError):
    """A cell can mean two things, and an option says which."""


@dataclass(frozen=True)
class SheetOptions:
    """How a sheet writes its sizes; ``None`` where the sheet itself must show it."""

    unsigned_lower: str | None = None
    """The sign of a lower deviation that is written without one."""
    negative_nominal: str | None = None
    """Whether the deviations of -20 belong to the size 20, or to the signed number."""
    bare_tolerance: str | None = None
    """Whether 0.1 under "Tolerance" is half of the zone, or the whole zone."""

    def __post_init__(self) -> None:
        for option, choices in CHOICES.items():
            if (value := getattr(self, option)) not in (None, *choices):
                raise ToleranceError(
                    Message("{} is {} or {}, not {!r}", option, choices[0], choices[1], value)
                )


def flag(option: str) -> str:
    """Spell an option as the command line does."""
    return f"--{option.replace('_', '-')}"


def ambiguous(cell: SheetCell, option: str, first: object, second: object) -> AmbiguousError:
    """Return the refusal of a cell that has one reading for each choice of an option."""
    one, other = CHOICES[option]
    reason = Message(
        "may mean {} or {}. Set the option {} ({} in a script) to {} for the first, or "
        "to {} for the second",
        first,
        second,
        flag(option),
        option,
        one,
        other,
    )
    return AmbiguousError(cell.refusal(reason).message)
