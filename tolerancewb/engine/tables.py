# SPDX-License-Identifier: LGPL-2.1-or-later
"""The standards' tables: CSV files in ``data/`` whose first line cites their source."""

from __future__ import annotations

import csv
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from pathlib import Path

from tolerancewb.engine.errors import FileError
from tolerancewb.engine.messages import Length, Message

_DATA = Path(__file__).with_name("data")


@dataclass(frozen=True)
class SizeStep:
    """The values for sizes over ``over_mm``, up to and including ``up_to_mm``.

    A bound that the file leaves empty is an open end: zero below, infinity above.
    """

    over_mm: Decimal
    up_to_mm: Decimal
    cells: Mapping[str, str]

    def number(self, column: str) -> Decimal | None:
        """Return a cell's exact value, or ``None`` where the standard defines none."""
        cell = self.cells[column]
        return Decimal(cell) if cell else None


@dataclass(frozen=True)
class StandardTable:
    """Rows by size range, with the standard and edition that they come from."""

    source: str
    rows: tuple[SizeStep, ...]

    def rows_at(self, size_mm: Decimal) -> list[SizeStep]:
        """Return every row that holds for a size."""
        return [row for row in self.rows if row.over_mm < size_mm <= row.up_to_mm]

    def number(self, size_mm: Decimal, column: str) -> Decimal | None:
        """Return a column's value for a size, or ``None`` where the standard defines none."""
        rows = self.rows_at(size_mm)
        return rows[0].number(column) if rows else None

    def span(self, column: str) -> tuple[Decimal, Decimal]:
        """Return the sizes over which, and up to which, a column has values."""
        filled = [row for row in self.rows if row.cells[column]]
        return filled[0].over_mm, filled[-1].up_to_mm


@dataclass(frozen=True)
class PlainTable:
    """Rows without size ranges, each by column name, with their standard and edition."""

    source: str
    rows: tuple[Mapping[str, str], ...]


@cache
def load_rows(name: str) -> PlainTable:
    """Read ``data/<name>.csv`` as text, once."""
    try:
        citation, *lines = (_DATA / f"{name}.csv").read_text(encoding="utf-8").splitlines()
    except OSError as error:
        raise FileError(
            Message("The table {} cannot be read; reinstall: {}", name, error)
        ) from error
    return PlainTable(citation.removeprefix("# "), tuple(csv.DictReader(lines)))


@cache
def load_table(name: str) -> StandardTable:
    """Read ``data/<name>.csv``, which has the columns ``over_mm`` and ``up_to_mm``, once."""
    listing = load_rows(name)
    return StandardTable(listing.source, tuple(_ranged(dict(cells)) for cells in listing.rows))


def _ranged(cells: dict[str, str]) -> SizeStep:
    over, up_to = cells.pop("over_mm"), cells.pop("up_to_mm")
    return SizeStep(Decimal(over or "0"), Decimal(up_to or "Infinity"), cells)


def step_text(over_mm: Decimal, up_to_mm: Decimal, *, closed: bool = False) -> Message:
    """Name a range of a table's sizes, which includes its lower bound if it is ``closed``."""
    if not up_to_mm.is_finite():
        return (
            Message("from {}", Length(over_mm)) if closed else Message("over {}", Length(over_mm))
        )
    if not over_mm:
        return Message("up to {}", Length(up_to_mm))
    ends = Length(over_mm, bare=True), Length(up_to_mm)
    return Message("from {} up to {}", *ends) if closed else Message("over {} up to {}", *ends)
