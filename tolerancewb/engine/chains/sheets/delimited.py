# SPDX-License-Identifier: LGPL-2.1-or-later
"""The cells of a text file."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from tolerancewb.engine.chains.sheets.cells import (
    MAX_CELLS,
    Row,
    SheetCell,
    TooLargeError,
    filled,
    lines_of,
    tidy,
)
from tolerancewb.engine.chains.sheets.columns import HEADER_ROWS, find_header, known_headings
from tolerancewb.engine.chains.sheets.settings import is_setting
from tolerancewb.engine.chains.sheets.statements import names_limit
from tolerancewb.engine.chains.sheets.table import choose_sheet
from tolerancewb.engine.errors import FileError
from tolerancewb.engine.messages import Message

SHEET_MARK_STORED = "# Sheet"
"""Starts each sheet of a report, with its title beside it."""

_SEPARATORS = ";\t,|"
_MAX_COLUMNS = 16_384
_SAMPLE_LENGTH = 50_000


def read_rows(text: str, sheet: str | None) -> tuple[list[Row], str]:
    """Return the rows of the stack-up's sheet, and the separator between their cells."""
    if "\0" in text:
        row = text.count("\n", 0, text.index("\0")) + 1
        raise FileError(
            Message("row {} has a null byte, so this is not text: save it as CSV or XLSX", row)
        )
    if declared := re.match(r'"?sep=(.)"?[,;\t]*(?=[\r\n])', text, re.IGNORECASE):
        text, separator = text[declared.end() :], declared[1]
    elif marked := re.match(rf'\s*"?{SHEET_MARK_STORED}"? *([{_SEPARATORS}])', text):
        separator = marked[1]
    else:
        separator = max(_SEPARATORS, key=lambda candidate: _headings(text, candidate))
    if text.count(separator) + max(map(text.count, "\r\n")) > MAX_CELLS:
        raise TooLargeError(Message("a sheet has at most {} cells", MAX_CELLS))
    rows = _one_sheet(list(filled(_split(text, separator))), sheet)
    if separator == ",":
        _refuse_split_numbers(rows)
    return rows, separator


def heading_count(text: str) -> int:
    """Count the known headings of a text's header."""
    return max(_headings(text, separator)[0] for separator in _SEPARATORS)


def _one_sheet(rows: list[Row], wanted: str | None) -> list[Row]:
    sheets: dict[str, list[Row]] = {}
    current: list[Row] = []
    for row in rows:
        if row[0].text == SHEET_MARK_STORED and len(row) > 1:
            current = sheets.setdefault(row[1].text, [])
        else:
            current.append(row)
    if sheets and rows[0][0].text == SHEET_MARK_STORED:
        return sheets[choose_sheet(list(sheets), sheets.__getitem__, wanted)]
    if wanted is not None:
        raise FileError(Message("it is a text file, so it has no sheet {!r}", wanted))
    return rows


def _split(text: str, separator: str, *, strict: bool = True) -> Iterator[list[SheetCell]]:
    # Spaces between a closing quote and the separator are harmless, but not to a strict reader.
    text = re.sub(rf'" +(?=[{re.escape(separator)}\r\n]|$)', '"', text)
    lines = io.StringIO(text, newline="")
    number = 0
    try:
        reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)
        for number, texts in enumerate(reader, 1):
            if len(texts) > _MAX_COLUMNS:
                raise FileError(
                    Message("row {}: a sheet has at most {} columns", number, _MAX_COLUMNS)
                )
            yield [
                SheetCell(number, column, tidy(text), lines=lines_of(text))
                for column, text in enumerate(texts)
                if text
            ]
    except csv.Error as error:
        raise FileError(
            Message("row {}: a quote is not closed, or a cell is too long ({})", number + 1, error)
        ) from error


def _headings(text: str, separator: str) -> tuple[int, int]:
    """Count the known headings that a separator gives, and then the cells."""
    cells = _split(text[:_SAMPLE_LENGTH], separator, strict=False)
    rows = list(islice(filled(cells), HEADER_ROWS))
    return max(map(known_headings, rows), default=0), sum(map(len, rows))


def _refuse_split_numbers(rows: list[Row]) -> None:
    header = find_header(rows)
    if header is None:
        return
    labelled = {heading.cell.column for heading in header.headings if heading.role}
    last = max(heading.cell.column for heading in header.headings)
    for row in rows[header.stop :]:
        for before, digits, sign in zip(row, row[1:], row[2:], strict=False):
            stray = sign.text in ("+", "-") and sign.column not in labelled
            if stray and digits.text.isdigit() and re.search("[-+±] ?[0-9]+$", before.text):
                raise before.refusal(
                    Message("may be cut at a decimal comma: put quotes round the cell")
                )
        if (
            row[-1].column > last
            and not any(map(is_setting, row))
            and not (row[-1].is_figure and any(map(names_limit, row[-2:-1])))
            and any(re.fullmatch(r"[-+±]?[0-9]+", cell.text) for cell in row)
            and not any("(" in cell.text and ")" not in cell.text for cell in row)
        ):
            raise row[-1].refusal(
                Message("lies beyond the last heading: put quotes round a cell that holds a comma")
            )
