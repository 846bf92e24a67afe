# SPDX-License-Identifier: LGPL-2.1-or-later
"""The workbook's sheets one below the other, as values."""

from __future__ import annotations

import csv
import io
from decimal import Decimal

from tolerancewb.engine.chains.sheets.cells import FORMULA_START
from tolerancewb.engine.chains.sheets.delimited import SHEET_MARK_STORED
from tolerancewb.engine.convention import DEFAULT, Convention
from tolerancewb.engine.results import CheckResult
from tolerancewb.report.sheets.book import sheets_of
from tolerancewb.report.sheets.grid import WorksheetCell


def render(result: CheckResult, convention: Convention = DEFAULT) -> bytes:
    """Return UTF-8 with the byte order mark by which Excel knows it."""
    text = io.StringIO()
    writer = csv.writer(text)
    for sheet in sheets_of(result, convention):
        for row in (
            [WorksheetCell(SHEET_MARK_STORED), WorksheetCell(sheet.title)],
            *sheet.rows,
            [],
        ):
            writer.writerow(map(_text, row))
    return text.getvalue().encode("utf-8-sig")


def _text(cell: WorksheetCell) -> str:
    """An apostrophe keeps a text from being run, also where Excel splits at semicolons."""
    if cell.value is None or isinstance(cell.value, str):
        pieces = cell.text.split(";")
        return ";".join("'" * bool(FORMULA_START.match(piece)) + piece for piece in pieces)
    sign = "+" if cell.pattern.startswith("+") and cell.value > 0 else ""
    return f"{sign}{Decimal(f'{float(cell.value) + 0.0:.15g}'):f}"
