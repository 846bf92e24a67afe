# SPDX-License-Identifier: LGPL-2.1-or-later
"""Choose the sheet, and sort its rows into links, a formula and remarks."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from tolerancewb.engine.chains.analysis import MAX_LINKS
from tolerancewb.engine.chains.sheets.cells import Row, SheetCell
from tolerancewb.engine.chains.sheets.columns import (
    Column,
    Header,
    find_header,
    header_index,
    holds_only_signs,
    known_headings,
    read_header,
)
from tolerancewb.engine.chains.sheets.formula_row import formula_in
from tolerancewb.engine.chains.sheets.headings import LOWER_KEYS, heading_unit, key, keys
from tolerancewb.engine.chains.sheets.notes import Notes
from tolerancewb.engine.chains.sheets.numbers import Numbers, unit_named
from tolerancewb.engine.chains.sheets.records import (
    DIRECTIONS,
    SIGNED_BY,
    Record,
    SheetOptions,
    SheetTable,
)
from tolerancewb.engine.chains.sheets.settings import (
    NAME,
    Settings,
    is_goal,
    is_setting,
    setting_of,
)
from tolerancewb.engine.chains.sheets.statements import names_requirement, statements
from tolerancewb.engine.errors import FileError
from tolerancewb.engine.messages import Message, joined

_SUBTOTALS = keys("subtotal, zwischensumme, 小计")
_SUMS = keys("total, totals, sum, summe, 合计, 总计")
_TOTALS = keys(
    "total, totals, grand total, sum, Σ, ∑, result, gap, closing, closing link, closing dimension,"
    "worst case, rss, stack, stack-up, summe, gesamt, gesamtsumme, ergebnis, schließmaß,"
    "合计, 总计, 总和, 结果, 封闭环"
)
_REMARK = re.compile(
    r"#|//|\*|```|(notes?|remarks?|source|hinweis|anmerkung)\b|备注|注", re.IGNORECASE
)
_WORDS = ("name", "distribution", "fixed", "assumed", "side", "unit")
_TOLERANCES = ("upper", *LOWER_KEYS, "±", "tolerance")
_RESULT = re.compile(
    r"total|sum|result|gap|worst|rss|rms|statist|monte|sigma|σ|mean|closing|gesamt|ergebnis",
    re.IGNORECASE,
)
# What a report works out from the links. It is worked out again, so nobody is told of it.
_REPORT_MARK_STORED = "Exported as"
_REPORT_COLUMNS_STORED = ("No.", "Slope", "Half zone", "k", "e", "Share", _REPORT_MARK_STORED)
_REPORT_ROWS = re.compile(
    r"Verdict of the check|Warning|Lengths are in mm, .*|.*, as checked|Closing link at 20 °C"
    r"|Nominal value|Worst case|RSS|Statistical|Mean shift"
)


def read_table(
    rows: Sequence[Row], separator: str, formula: str | None, conventions: SheetOptions
) -> SheetTable:
    """Find the links of a sheet. ``formula`` is one that the caller will use for them."""
    rows = _in_english(rows)
    header = find_header(rows)
    if header is None:
        raise FileError(
            Message(
                "no row has a stack-up's headings: name, nominal, upper, lower, direction, "
                "or name, size, direction"
            )
        )
    notes, top = Notes(), rows[header.start][0].row
    columns = read_header(header.headings, rows[header.stop :])
    above, body = (
        [Record(row, columns) for row in part]
        for part in (rows[: header.start], rows[header.stop :])
    )
    stated = formula_in([*above, *body], separator, notes, is_used=not formula)
    if stated:
        above, body = ([r for r in part if r.cells[0].row != stated.row] for part in (above, body))
    formula = formula or (stated.text if stated else "")
    if body and _is_translation(body[0]):
        notes.skip_row(body.pop(0).cells)
    if body and _holds_units(body[0]):
        notes.skip_cells(cell for cell in body[0].cells if not _is_in(columns, cell))
        columns = _with_units(columns, body[0])
        body = [Record(record.cells, columns) for record in body[1:]]
    body = [record.with_own_nominal() for record in body]
    _require_columns(header, columns, body, formula)
    records, skipped = _sort(body, formula)
    if not records:
        raise FileError(Message("there are no links under the headings in row {}", top))
    is_report = any(heading.cell.text == _REPORT_MARK_STORED for heading in header.headings)
    if is_report:
        above = [record for record in above if not _REPORT_ROWS.fullmatch(record.cells[0].text)]
        conventions = replace(
            conventions, negative_nominal=conventions.negative_nominal or "signed"
        )
    others = [record.cells for record in (*above, *skipped)]
    settings = Settings.of(others, notes)
    _note_columns(header, records, notes, has_formula=bool(formula), is_report=is_report)
    remarks = tuple(cell for row in others if not is_setting(row[0]) for cell in row)
    goals = (
        r for r in skipped if _names_goal(r) or r.is_closing or _label(r["name"].text) == "gap"
    )
    tops = [heading.cell for heading in header.headings]
    spare = _spare_cells(tops, records, others, settings)
    link_rows = {record.cells[0].row for record in records}
    counted = (record[role] for record in records for role in columns if role not in _WORDS)
    return SheetTable(
        tuple(records),
        stated,
        remarks,
        tuple(goals),
        spare,
        tuple(statements(spare, link_rows, tops)),
        Numbers((*counted, *settings.figures)),
        settings,
        conventions,
        notes,
        is_report,
    )


def is_total(name: str) -> bool:
    """Whether a row with this name and a direction may be a sum as well as a link."""
    return _label(name) in _SUMS


def _label(text: str) -> str:
    return key(re.sub(r"\(.*", "", text))


def _require_columns(
    header: Header, columns: dict[str, Column], body: Sequence[Record], formula: str
) -> None:
    missing = [] if "name" in columns else ["name"]
    if not (columns.keys() & {"nominal", "size"} or columns.keys() >= {"min", "max"}):
        missing.append(Message("nominal (or size)"))
    if not (formula or columns.keys() & {*SIGNED_BY, "added"}):
        rows = [record.cells for record in body]
        for cell in (heading.cell for heading in header.headings if not heading.role):
            if holds_only_signs(cell.column, rows):
                raise cell.refusal(
                    Message("seems to hold the links' directions: head it 'direction'")
                )
        links = [] if missing else _sort(body, formula)[0]
        if not any(record.size.plain.startswith("-") for record in links):
            missing.append(
                Message("direction (nor is any size negative)") if links else "direction"
            )
    if missing:
        row = header.headings[0].cell.row
        raise FileError(
            Message("row {} has no column headed {}", row, joined(Message(" or "), missing))
        )


def _is_in(columns: dict[str, Column], cell: SheetCell) -> bool:
    return any(column.heading.column == cell.column for column in columns.values())


def _note_columns(
    header: Header, records: Sequence[Record], notes: Notes, *, has_formula: bool, is_report: bool
) -> None:
    replaced = ("direction", "sensitivity") if has_formula else ()
    used = {c.heading.column for role, c in records[0].columns.items() if role not in replaced}
    tops = [heading.cell for heading in header.headings]
    used |= {cell.column for cell in tops if is_report and cell.text in _REPORT_COLUMNS_STORED}
    for cell in (*tops, *(cell for record in records for cell in record.cells)):
        if cell.column not in used:
            notes.skip_column(cell)


def _spare_cells(
    tops: Row, records: Sequence[Record], others: Sequence[Row], settings: Settings
) -> tuple[Row, ...]:
    """Return the cells beside, above and below the links that have not been read."""
    used = {record[role].column for record in records for role in record.columns if record[role]}
    if any(cell.text == _REPORT_MARK_STORED for cell in tops):
        used |= {cell.column for cell in tops}
    beside = (tops, *(record.cells for record in records))
    rows = (
        *([cell for cell in row if cell.column not in used] for row in beside),
        *([cell for cell in row if (cell.row, cell.column) not in settings.used] for row in others),
    )
    return tuple(sorted(filter(None, rows), key=lambda row: row[0].row))


def _is_translation(record: Record) -> bool:
    """Whether a row has a different word under each heading, as an unknown language would."""
    texts = {record[role].text for role in record.columns}
    is_wordy = all(re.fullmatch(r"\D*[^\W\d]{2}\D*", text) for text in texts)
    has_unit = any(unit_named(word) for text in texts for word in re.findall(r"\w+", text))
    is_link = any(key(text) in DIRECTIONS for text in texts)
    return is_wordy and not (has_unit or is_link) and len(texts) == len(record.columns) > 2


def _names_goal(record: Record) -> bool:
    labels = (record.cells[0], record["name"])
    has_sign = not record.has_directions and record.size.text.startswith(("+", "-"))
    return any(map(is_goal, labels)) or (not has_sign and any(map(names_requirement, labels)))


def _holds_units(record: Record) -> bool:
    texts = [cell.text.strip("()[]") for cell in record.cells]
    nameless = record["name"].text.strip("()[]") in ("", "-")
    return nameless and all(not re.match("[-+±]?[.,]?[0-9]", text) for text in texts)


def _with_units(columns: dict[str, Column], units: Record) -> dict[str, Column]:
    notes = {role: units[role].text.strip("()[]") for role in columns}
    return {
        role: replace(column, unit=heading_unit(units[role], role, notes[role]) or column.unit)
        for role, column in columns.items()
    }


def _sort(body: Sequence[Record], formula: str) -> tuple[list[Record], list[Record]]:
    """Return the links and the other rows. A row that may be a link is never dropped."""
    records: list[Record] = []
    skipped: list[Record] = []
    total: Record | None = None
    last = max((r.cells[0].row for r in body if len(r.cells) > 1), default=0)
    for record in body:
        first, name = record.cells[0], record["name"]
        labels = {_label(cell.text) for cell in (first, name)}
        summary = labels & (_TOTALS | _SUBTOTALS) and not (name and name.text in formula)
        if not any(cell.is_figure for cell in record.cells) and (
            known_headings(record.cells) >= len(record.columns)
        ):
            raise first.refusal(Message("starts a second header, but a sheet holds one stack-up"))
        is_closing = record.is_closing and not (name and name.text in formula)
        if _is_requirement(record, formula) or (is_closing and not (summary and records)):
            skipped.append(record)
        elif summary and not record.signed:
            total = total or (None if labels & _SUBTOTALS else record)
            skipped.append(record)
        elif _is_remark(record, last):
            skipped.append(record)
        elif total and not record.signed and not formula:
            if _is_stray_link(record, total):
                raise (name or first).refusal(
                    Message(
                        "looks like a link, but follows the total in row {}: move it above "
                        "the total with its direction, or start the row with '# '",
                        total.cells[0].row,
                    )
                )
            skipped.append(record)
        elif total:
            raise first.refusal(
                Message(
                    "follows the total in row {}, but a sheet holds one stack-up",
                    total.cells[0].row,
                )
            )
        elif summary and labels & _SUMS:
            raise first.refusal(
                Message("may be a total or a link: rename it, or empty its direction")
            )
        elif len(records) == MAX_LINKS:
            raise FileError(
                Message("row {}: a stack-up has at most {} links", first.row, MAX_LINKS)
            )
        else:
            records.append(record)
    return records, skipped


def _is_requirement(record: Record, formula: str) -> bool:
    """Whether a row gives a setting or a goal, rather than a link that has such a name."""
    name, labels = record["name"], sum(map(is_setting, record.cells))
    if not (is_setting(record.cells[0]) or is_setting(name) or _names_goal(record)):
        return bool(labels) and not (name and record.size)
    is_link = name and name.text in formula if formula else record.signed and record.size
    return labels > 1 or len(record.cells) < 3 - bool(formula) or not is_link


def _is_stray_link(record: Record, total: Record) -> bool:
    """Whether a row below the total has a toleranced size that is no result of the stack-up."""
    has_tolerance = any(record[role] for role in _TOLERANCES) or "±" in record.size.text
    if not (record.size and has_tolerance) or _RESULT.search(record["name"].text):
        return False
    is_zero, total_is_zero = (re.match(r"0[.,]?0*(?![.,\d])", r.size.text) for r in (record, total))
    return not record.has_directions or bool(is_zero and not total_is_zero)


def _is_remark(record: Record, last_row: int) -> bool:
    first = record.cells[0]
    if not any(record[role] for role in record.columns):
        return True
    if record.signed:
        return False
    if len(record.cells) == 1:
        return bool(_REMARK.match(first.text)) or first.row > last_row + 1
    return bool(re.match(r"# |notes?:", first.text, re.IGNORECASE))


_REPORT_TITLE_PATTERN = re.compile(r"^Tolerance report:|\[Tolerance report\]$")


def _in_english(rows: Sequence[Row]) -> list[Row]:
    """Keep only the English of a translated report's labels, such as ``Nennmaß [Nominal]``."""

    def english(cell: SheetCell) -> SheetCell:
        match = re.fullmatch(r"[^\[]+ \[(.+)\]", cell.text)
        return replace(cell, text=match[1]) if match else cell

    for index, row in enumerate(rows):
        if any(cell.text.endswith(f" [{_REPORT_MARK_STORED}]") for cell in row):
            above = [[*map(english, each[:1]), *each[1:]] for each in rows[:index]]
            return [*above, [*map(english, row)], *rows[index + 1 :]]
    return list(rows)


def choose_sheet(titles: list[str], top: Callable[[str], list[Row]], wanted: str | None) -> str:
    """Return the wanted title, or that of the only sheet whose ``top`` rows have headings.

    A report's other tables have such headings too, so there its sheet starts with its name.
    """
    if wanted is not None:
        for title in titles:
            if title.strip().casefold() == wanted.strip().casefold():
                return title
        raise FileError(
            Message("it has no sheet {!r}, only {}", wanted, ", ".join(map(repr, titles)))
        )
    tops = {title: rows for title in titles if (rows := _in_english(top(title)))}
    found = [title for title, rows in tops.items() if header_index(rows) is not None]
    if any(_REPORT_TITLE_PATTERN.search(rows[0][0].text) for rows in tops.values()):
        found = [title for title in found if any(setting_of(r[0]) == NAME for r in tops[title])]
        if not found:
            raise FileError(Message("it is a report without a stack-up"))
    if len(found) > 1:
        raise FileError(
            Message(
                "several sheets may hold the stack-up: choose {}",
                joined(Message(" or "), map(repr, found)),
            )
        )
    return (found or titles)[0]
