# SPDX-License-Identifier: LGPL-2.1-or-later
"""Collects the warnings about a sheet: its unused cells, and the assumptions that were made."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from tolerancewb.engine.chains.chain import Unused
from tolerancewb.engine.chains.sheets.cells import Row, SheetCell, column_letters
from tolerancewb.engine.messages import Message, listing


@dataclass
class Notes:
    """Filled while one sheet is read."""

    assumptions: list[Message] = field(default_factory=list)
    _rows: dict[int, SheetCell] = field(default_factory=dict)
    _columns: dict[int, SheetCell] = field(default_factory=dict)
    _cells: list[SheetCell] = field(default_factory=list)

    def assume(self, sentence: Message) -> None:
        """Note an assumption, once."""
        if sentence not in self.assumptions:
            self.assumptions.append(sentence)

    def skip_row(self, row: Row) -> None:
        """Name a row by its first words."""
        self._rows[row[0].row] = next((cell for cell in row if not cell.is_figure), row[0])

    def use_row(self, number: int) -> None:
        """Take back a row that has turned out to say something."""
        self._rows.pop(number, None)

    def use_cells(self, cells: set[SheetCell], spare: Sequence[Row]) -> None:
        """Take back cells, and name the other ``spare`` cells of their rows and columns singly."""
        rows = {cell.row for cell in cells if self._rows.pop(cell.row, None)}
        columns = {cell.column for cell in cells if cell.row not in rows}
        columns = {column for column in columns if self._columns.pop(column, None)}
        self._cells += (
            cell
            for row in (spare if rows or columns else ())
            for cell in row
            if cell.row in rows or (cell.column in columns and cell.row not in self._rows)
        )
        self._cells = [cell for cell in dict.fromkeys(self._cells) if cell not in cells]

    def skip_column(self, top: SheetCell) -> None:
        """Name a column by its heading, or else by its first cell."""
        self._columns.setdefault(top.column, top)

    def skip_cells(self, cells: Iterable[SheetCell]) -> None:
        """Name cells of a row that is used otherwise."""
        self._cells += cells

    def unused(self) -> tuple[Unused, ...]:
        """Return the rows, then the columns, then single cells."""
        return (
            *(Unused(row, None, cell.shown) for row, cell in sorted(self._rows.items())),
            *(Unused(None, column_letters(i), c.shown) for i, c in sorted(self._columns.items())),
            *(Unused(cell.row, column_letters(cell.column), cell.shown) for cell in self._cells),
        )

    def warnings(self) -> tuple[Message, ...]:
        """Return everything as sentences."""
        unused = self.unused()
        rows = listing(
            Message("row {} {!r}", each.row, each.text) for each in unused if not each.column
        )
        columns = ", ".join(f"{each.column} {each.text!r}" for each in unused if not each.row)
        cells = ", ".join(f"{e.column}{e.row} {e.text!r}" for e in unused if e.row and e.column)
        return (
            *self.assumptions,
            *([Message("These rows of the sheet are not used: {}", rows)] if rows else []),
            *([Message("These columns of the sheet are not used: {}", columns)] if columns else []),
            *([Message("These cells of the sheet are not used: {}", cells)] if cells else []),
        )
