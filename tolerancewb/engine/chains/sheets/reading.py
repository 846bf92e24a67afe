# SPDX-License-Identifier: LGPL-2.1-or-later
"""Read a stack-up from a CSV or XLSX file."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import takewhile
from pathlib import Path

from tolerancewb.engine.chains.analysis import MAX_LINKS
from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.formula import parse_formula, quoted
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.chains.sheets import delimited, workbook
from tolerancewb.engine.chains.sheets.cells import Row, TooLargeError
from tolerancewb.engine.chains.sheets.code_pages import decodings
from tolerancewb.engine.chains.sheets.goals import with_goals
from tolerancewb.engine.chains.sheets.numbers import DEGREE, INCH, SheetUnit, unit_named
from tolerancewb.engine.chains.sheets.records import AmbiguousError, SheetOptions, SheetTable
from tolerancewb.engine.chains.sheets.rows import LinkRow, read_entry, unclear_quantity
from tolerancewb.engine.chains.sheets.table import read_table
from tolerancewb.engine.convention import plain
from tolerancewb.engine.errors import FileError, ToleranceError
from tolerancewb.engine.messages import Message, verbatim

MAX_FILE_BYTES = 10_000_000

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_UNIT_REMARK = re.compile(
    r"(?:\b(?:units?|einheit)\b[ :=]*|单位[:： ]*|[(\[](?=\w+[)\]])"
    r"|\b(?:dimensions|dims|sizes|lengths|values|maße)(?: are)? in )(?=(\w+))",
    re.IGNORECASE,
)
_INCHES = re.compile(r"\b(?:inch(?:es)?|zoll|imperial)\b|英寸", re.IGNORECASE)
_RESULT_NAME = re.compile(
    r"\b(?:gap|clearance|margin|result|worst|rss|statistical|total (?:tol|stack)\w*|spiel)\b|间隙",
    re.IGNORECASE,
)


def read_chain(
    path: str | os.PathLike[str],
    *,
    unit: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    formula: str | None = None,
    unsigned_lower: str | None = None,
    negative_nominal: str | None = None,
    bare_tolerance: str | None = None,
    strict_limits: bool = False,
) -> Chain:
    """Read a stack-up from a CSV or XLSX file. A cell that is ambiguous is refused by its place.

    Args:
        path: The file.
        unit: The unit of lengths that state none, such as ``mm`` or ``in``. The default is mm.
        encoding: The encoding of a CSV file, such as ``cp1252``. By default it is detected.
        sheet: The name of the sheet, where several could hold the stack-up.
        formula: A formula of the links, in place of the file's own.
        unsigned_lower: The sign of a lower deviation that has none: ``minus`` or ``plus``.
        negative_nominal: What the deviations of -20 belong to: the ``size`` 20 or the ``signed``
            number.
        bare_tolerance: Whether 0.1 under "Tolerance" is ``half`` the zone or the ``whole``.
        strict_limits: Whether a cell that may state a required limit is refused. Otherwise it gives
            a warning.

    Returns:
        The stack-up, in mm. Its ``unused`` and ``warnings`` name what was left out or assumed.

    >>> with open("sleeve.csv", "w") as file:
    ...     print("name,size,direction", "Sleeve,50 0/-0.17,+", sep="\\n", file=file)
    ...     print("Depth,40 +0.19/0,-", file=file)
    >>> evaluate(read_chain("sleeve.csv"), None).analysis.worst_case.to_dict()
    {'minimum': 9.64, 'maximum': 10.0}
    """
    file = Path(path)
    given = None if unit is None else unit_named(unit)
    if unit is not None and given in (None, DEGREE):
        raise ToleranceError(Message("{!r} is not a unit of length. Use mm or in", unit))
    conventions = SheetOptions(unsigned_lower, negative_nominal, bare_tolerance)

    def read(rows: list[Row], separator: str) -> Chain:
        table = read_table(rows, separator, formula, conventions)
        return _chain(file.stem, table, given or _remarked_unit(table), formula, strict_limits)

    try:
        data = _bytes(file)
        if data.startswith(_ZIP):
            return read(workbook.read_rows(data, sheet), "")
        texts = decodings(data, encoding)
        if "" in texts:
            return read(*delimited.read_rows(texts[""], sheet))
        return _in_any_code_page(texts, sheet, read)
    except FileError as error:
        raise FileError(Message("Cannot read {}: {}", file, error.message)) from error


def _bytes(file: Path) -> bytes:
    try:
        with file.open("rb") as stream:
            data = stream.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise FileError(verbatim(error.strerror)) from error
    if len(data) > MAX_FILE_BYTES:
        raise FileError(Message("a stack-up file is at most {} MB", MAX_FILE_BYTES // 10**6))
    if data.startswith(_OLD_OFFICE):
        raise FileError(
            Message("it is an XLS file or has a password: save it as plain XLSX or CSV")
        )
    return data


def _in_any_code_page(
    texts: dict[str, str], sheet: str | None, read: Callable[[list[Row], str], Chain]
) -> Chain:
    """Read a file in each code page that knows most of its headings. The numbers must agree."""
    known = {page: delimited.heading_count(text) for page, text in texts.items()}
    chains: dict[str, Chain] = {}
    refusals: list[FileError] = []
    for page in (page for page in texts if known[page] == max(known.values())):
        try:
            chains[page] = read(*delimited.read_rows(texts[page], sheet))
        except FileError as error:
            if not chains and isinstance(error, AmbiguousError | TooLargeError):
                raise
            refusals.append(error)
    if not chains:
        raise refusals[0]
    (page, chain), *others = chains.items()
    # A wrong code page garbles a note such as 单位:英寸, but it never makes one up.
    for rival, other in others:
        if _numbers(other) != _numbers(chain) and len(other.unused) <= len(chain.unused):
            raise FileError(
                Message(
                    "it is not UTF-8, and its numbers differ between the code pages {} and "
                    "{}: save it as CSV UTF-8, or set the option --encoding",
                    page,
                    rival,
                )
            )
    if all(link.name.isascii() for link in chain.links) and chain.name.isascii():
        return chain
    warning = Message(
        "The file is not UTF-8 and was read as {}. If its names are garbled, set the "
        "option --encoding",
        page,
    )
    return replace(chain, warnings=(warning, *chain.warnings))


def _numbers(chain: Chain) -> object:
    return [replace(link, name="") for link in chain.links], chain.requirement, chain.criterion


def _remarked_unit(table: SheetTable) -> SheetUnit | None:
    """Return the unit that a title or a note gives, as in ``All dimensions in inches``."""
    text = " ".join(cell.text for cell in table.remarks)
    units = {unit_named(word) for word in _UNIT_REMARK.findall(text)} - {None, DEGREE}
    if len(units) == 1 and (units == {INCH} or not _INCHES.search(text)):
        for cell in table.remarks:
            if any(map(unit_named, _UNIT_REMARK.findall(cell.text))) or unit_named(cell.text):
                table.notes.use_row(cell.row)
        return units.pop()
    record = table.records[0]
    stated = "unit" in record.columns or any(column.unit for column in record.columns.values())
    for cell in () if stated else table.remarks:
        if _INCHES.search(cell.text) or (units and _UNIT_REMARK.search(cell.text)):
            reason = Message("leaves the sheet's unit in doubt: set the option --unit to mm or in")
            raise AmbiguousError(cell.refusal(reason).message)
    return None


def _chain(
    name: str, table: SheetTable, unit: SheetUnit | None, formula: str | None, strict_limits: bool
) -> Chain:
    has_formula = bool(formula or table.formula)
    entries = [read_entry(table, record, unit, has_formula) for record in table.records]
    _refuse_twins(table)
    entries = _repeated(table, entries)
    links = tuple(entry.link for entry in entries)
    if formula:
        _check_formula(formula, entries)
    elif table.formula:
        formula = table.formula.text
        with table.formula.blamed():
            _check_formula(formula, entries)
    elif any(entry.angle for entry in entries):
        links, formula = _at_angles(entries)
    if not (has_formula or table.records[0].has_directions):
        _refuse_total_among_signed_sizes(table, links)
    units = {entry.unit for entry in entries} - {DEGREE}
    chain = table.settings.applied(Chain(links, name, formula=formula or ""), table.numbers, units)
    chain = with_goals(chain, table, units, strict_limits=strict_limits)
    return replace(chain, unused=table.notes.unused(), warnings=table.notes.warnings())


def _repeated(table: SheetTable, entries: Sequence[LinkRow]) -> list[LinkRow]:
    """Give each piece of a row with a quantity its own link."""
    names = {entry.link.name for entry in entries}
    pieces: list[LinkRow] = []
    for record, entry in zip(table.records, entries, strict=True):
        cell, count = record["quantity"], entry.count
        if len(pieces) + count > MAX_LINKS:
            raise FileError(Message("row {}: a stack-up has at most {} links", cell.row, MAX_LINKS))
        if count == 1:
            pieces.append(entry)
            continue
        numbered = [f"{entry.link.name} ({number})" for number in range(1, count + 1)]
        if not names.isdisjoint(numbered):
            raise unclear_quantity(cell)
        pieces += (replace(entry, link=replace(entry.link, name=name)) for name in numbered)
        table.notes.assume(
            Message("Row {} was read as {} links that vary independently", cell.row, count)
        )
    return pieces


def _refuse_total_among_signed_sizes(table: SheetTable, links: Sequence[Link]) -> None:
    """Without a direction column, only its name or value shows that a last row is a result."""
    for record in takewhile(lambda each: each.size.plain[:1] not in "+-", table.records[::-1]):
        if _RESULT_NAME.search(record["name"].text):
            raise record["name"].refusal(
                Message("may be a result or a link: name it 'Total', or write + before its size")
            )
    *others, last = (link.sensitivity * link.size.nominal_mm for link in links)
    record = table.records[-1]
    width = sum(link.size.tolerance_mm for link in links[:-1])
    is_sum = last == sum(others) and not record.size.plain.startswith("+")
    if len(others) > 1 and is_sum and (last or links[-1].size.tolerance_mm == width):
        raise record["name"].refusal(
            Message("is the sum of the rows above it: name it 'Total', or add a column 'direction'")
        )


def _refuse_twins(table: SheetTable) -> None:
    rows: dict[str, int] = {}
    for cell in (record["name"] for record in table.records):
        if rows.setdefault(cell.text, cell.row) != cell.row:
            raise cell.refusal(
                Message(
                    "is in row {} too. Give two parts two names; for one size that counts "
                    "twice, keep one row and add up the directions",
                    rows[cell.text],
                )
            )


def _check_formula(text: str, entries: Sequence[LinkRow]) -> None:
    formula = parse_formula(text, [entry.link.name for entry in entries])
    units = {entry.unit for entry in entries if entry.unit.factor != 1}
    if units and formula.adds_a_number:
        raise ToleranceError(
            Message(
                "A number in the formula may be in mm or {}: make it a link with the tolerance 0",
                min(unit.symbol for unit in units),
            )
        )


def _at_angles(entries: Sequence[LinkRow]) -> tuple[tuple[Link, ...], str]:
    """Write the sum as a formula, in which each toleranced angle is a further link."""
    links, terms = [], []
    for entry in entries:
        link, weight = entry.link, abs(entry.link.sensitivity)
        factors = [*([] if weight == 1 else [plain(weight)]), quoted(link.name)]
        links.append(replace(link, sensitivity=Decimal(1)))
        if entry.angle:
            links.append(
                Link(Message("{} angle", link.name), entry.angle, fixed=link.fixed, expansion=0.0)
            )
            factors.append(f"cos({quoted(links[-1].name)})")
        terms.append(f"{'-' if link.sensitivity < 0 else '+'} {' * '.join(factors)}")
    return tuple(links), " ".join(terms).removeprefix("+ ")
