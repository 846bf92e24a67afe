# SPDX-License-Identifier: LGPL-2.1-or-later
"""The cells of an XLSX workbook."""

from __future__ import annotations

import datetime
import io
import re
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import closing
from itertools import islice
from typing import TYPE_CHECKING, Protocol, cast
from xml.etree import ElementTree

from tolerancewb.engine.chains.sheets.cells import MAX_CELLS, Row, SheetCell, filled, lines_of, tidy
from tolerancewb.engine.chains.sheets.columns import HEADER_ROWS
from tolerancewb.engine.chains.sheets.numbers import unit_named
from tolerancewb.engine.chains.sheets.table import choose_sheet
from tolerancewb.engine.errors import FileError
from tolerancewb.engine.messages import NOTHING, Message

if TYPE_CHECKING:
    from openpyxl import Workbook

MAX_UNZIPPED_BYTES = 50_000_000
_MAX_INDEX_BYTES = 1_000_000
_SHEETS = "xl/worksheets/"
_EMPTY_CELL = re.compile(rb"<(?:x:)?c [^<>]*(?:/>|></(?:x:)?c>)")
_EMPTY_ROW = re.compile(rb"<(?:x:)?row [^<>]*(?:/>|>\s*</(?:x:)?row>)")
_UNNUMBERED = re.compile(rb"<(?:x:)?(?:c|row)(?:[/>]|\s(?!r=|[^<>]*\sr=))")
"""A cell or a row whose place follows from those before it."""

_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, SyntaxError),
    *(LookupError, ValueError, TypeError, AttributeError, OverflowError),
)


class _StoredCell(Protocol):
    value: object
    data_type: str
    number_format: str | None


class _Worksheet(Protocol):
    """A worksheet of openpyxl in its read-only mode."""

    rows: Iterator[tuple[_StoredCell, ...]]

    def reset_dimensions(self) -> None: ...


def read_rows(data: bytes, sheet: str | None) -> list[Row]:
    """Return the rows of the named sheet, or of the only one that has a stack-up's header."""
    try:
        from openpyxl import load_workbook
    except ImportError:
        raise FileError(
            Message("XLSX needs the Python package openpyxl: install it, or save the sheet as CSV")
        ) from None
    try:
        data = _without_empty_cells(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            with (
                closing(load_workbook(io.BytesIO(data), read_only=True, data_only=True)) as values,
                closing(load_workbook(io.BytesIO(data), read_only=True)) as formulas,
            ):
                title = _choose(values, formulas, sheet)
                return list(filled(_cells(values[title], formulas[title])))
    except FileError:
        raise
    except _DAMAGE as error:
        raise FileError(Message("it is damaged, or is not an XLSX workbook ({})", error)) from error


def sheet_names(path: str) -> list[str]:
    """Return the visible sheets of a workbook; none for any other file, or an unreadable one."""
    try:
        with zipfile.ZipFile(path) as archive, archive.open("xl/workbook.xml") as member:
            book = ElementTree.fromstring(member.read(_MAX_INDEX_BYTES))
    except _DAMAGE:
        return []
    sheets = book.iterfind("{*}sheets/{*}sheet")
    return [each.get("name", "") for each in sheets if each.get("state", "visible") == "visible"]


def _without_empty_cells(data: bytes) -> bytes:
    """Check a workbook's size, and drop the cells and rows that hold only a format.

    Formatting whole columns can leave a million of them, and openpyxl is slow to pass over each.
    """
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNZIPPED_BYTES:
            raise FileError(
                Message("a workbook is at most {} MB unzipped", MAX_UNZIPPED_BYTES // 10**6)
            )
        if "[Content_Types].xml" not in archive.namelist():
            raise FileError(Message("it is not an XLSX workbook: save it as XLSX or CSV"))
        copy = io.BytesIO()
        with zipfile.ZipFile(copy, "w") as smaller:
            for name in dict.fromkeys(archive.namelist()):
                part = archive.read(name)
                smaller.writestr(name, _thinned(part) if name.startswith(_SHEETS) else part)
    return copy.getvalue()


def _thinned(sheet: bytes) -> bytes:
    """Cut off the rows after the last value, and drop empty cells before it where none moves."""
    last = max(sheet.rfind(end) for end in (b"</v>", b"</is>", b"</f>", b"<f ", b"<sheetData>"))
    row_end, data_end = sheet.find(b"</row>", last), sheet.rfind(b"</sheetData>")
    if last >= 0 and 0 <= row_end < data_end:
        sheet = sheet[:row_end] + b"</row>" + sheet[data_end:]
    return sheet if _UNNUMBERED.search(sheet) else _EMPTY_ROW.sub(b"", _EMPTY_CELL.sub(b"", sheet))


def _choose(values: Workbook, formulas: Workbook, wanted: str | None) -> str:
    def top(title: str) -> list[Row]:
        if values[title].sheet_state != "visible":
            return []
        return list(islice(filled(_cells(values[title], formulas[title])), HEADER_ROWS))

    return choose_sheet([sheet.title for sheet in values.worksheets], top, wanted)


def _cells(*sheets: object) -> Iterator[list[SheetCell]]:
    """Read one worksheet, which is opened once with its values and once with its formulas."""
    values, formulas = cast("tuple[_Worksheet, _Worksheet]", sheets)
    values.reset_dimensions()  # some programs store a wrong extent
    formulas.reset_dimensions()
    count = 0
    for number, rows in enumerate(zip(values.rows, formulas.rows, strict=True), 1):
        count += len(rows[0]) + 1
        if count > MAX_CELLS:
            raise FileError(Message("a sheet has at most {} cells", MAX_CELLS))
        if not rows[0]:
            continue
        yield [
            _cell(number, column, shown, typed)
            for column, (shown, typed) in enumerate(zip(*rows, strict=True))
            if typed.value is not None
        ]


def _cell(row: int, column: int, shown: _StoredCell, typed: _StoredCell) -> SheetCell:
    value = shown.value
    formula = typed.value if typed.data_type == "f" and isinstance(typed.value, str) else ""
    text, numeric, fault = tidy("" if value is None else str(value)), False, NOTHING
    if value is None and shown.data_type != "str":
        text = formula or "="
        fault = Message("is a formula without a stored value: open the workbook and save it again")
    elif shown.data_type == "e":
        fault = Message("is a spreadsheet error, not a value")
    elif isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        fault = Message("is a date, which the spreadsheet may have made of a number: type it again")
    elif isinstance(value, int | float) and not isinstance(value, bool):
        text, numeric = _as_shown(value, shown.number_format or ""), True
    return SheetCell(
        row,
        column,
        text,
        numeric,
        fault,
        formula,
        lines_of(value) if isinstance(value, str) else (),
    )


def _as_shown(value: float, number_format: str) -> str:
    """Write every digit, with the sign and the unit that the cell's format puts round them."""
    positive = re.sub(r"\[[^]]*]|[_*].", "", number_format.split(";")[0])
    literal = re.sub(r'\\(.)|"', r"\1", positive).replace("General", "0")
    match = re.fullmatch(r"([^0#?]*)[0#?.,/ ]+([^0#?]*)", literal)
    before, after = (match[1].strip(" ."), match[2].strip()) if match else ("", "")
    sign = before if value > 0 and before in ("+", "-", "−", "±", "+/-") else ""
    return f"{sign}{value:.15g}{f' {after}' if unit_named(after) else ''}"
