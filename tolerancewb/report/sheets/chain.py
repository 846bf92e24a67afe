# SPDX-License-Identifier: LGPL-2.1-or-later
"""A stack-up's sheet, which can be read back as a stack-up file.

``engine.chains.sheets`` knows its labels and headings in English. In another language each has
the English in square brackets after it.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from tolerancewb.engine.chains.analysis import Analysis, ClosingRange
from tolerancewb.engine.chains.chain import Chain, at_temperatures
from tolerancewb.engine.chains.distributions import DistributionType
from tolerancewb.engine.chains.formula import parse_formula
from tolerancewb.engine.chains.judging import analysis_of
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.chains.sheets.cells import tidy
from tolerancewb.engine.chains.sheets.rows import MAX_NAME
from tolerancewb.engine.chains.sheets.table import is_total
from tolerancewb.engine.convention import Convention
from tolerancewb.engine.figures import one_line
from tolerancewb.engine.messages import Message, Number, listing, shown
from tolerancewb.report import wording
from tolerancewb.report.sheets.grid import (
    FAIL,
    MAX_TEXT,
    PASS,
    CellStyle,
    CellValue,
    Worksheet,
    WorksheetCell,
    length,
)

_WIDTHS = (24, 34, 11, 11, 11, 11, 15, 7, 7, 9, 9, 9, 9, 9, 17, 7, 7, 6, 11, 12, 14)
_BILINGUAL_WIDTHS = (60, *_WIDTHS[1:])
_LEAST, _MOST, _DRIFT = "$B$4", "$B$5", "$B$8"
_MAX_FORMULA = 8000
_MAX_NESTING = 60
_FUNCTIONS = {
    **{sign: f"({{}}{sign}{{}})" for sign in "+-*/^"},
    **{name: f"{name.upper()}({{}})" for name in ("sqrt", "abs", "exp", "ln")},
    **{name: f"{name.upper()}(RADIANS({{}}))" for name in ("sin", "cos", "tan")},
    **{name: f"DEGREES({name.upper()}({{}}))" for name in ("asin", "acos", "atan")},
    "hypot": "SQRT(SUMSQ({},{}))",
    "min": "MIN({},{})",
    "max": "MAX({},{})",
    "negate": "(-{})",
}
_RESULT_ROWS = 7


def chain_sheet(item: ChainResult, convention: Convention) -> Worksheet:
    """Return the sheet of a stack-up that is not broken."""
    found = item.analysis
    assert found is not None
    sheet, warm = Worksheet(item.name, _WIDTHS), _with_expansions(item, found)
    _add_settings(sheet, item, has_temperatures=warm is not None)
    first = sheet.next_row + _RESULT_ROWS + 2
    _add_results(sheet, item, found, first)
    sizes = (
        Message("Nominal"),
        Message("Upper"),
        Message("Lower"),
    )
    sheet.add_headings(
        *(
            Message("No."),
            Message("Name"),
            Message("Slope") if item.formula else Message("Direction"),
        ),
        *(each if item.formula else Message("{} (mm)", each) for each in sizes),
        *(Message("Distribution"), "Cpk", Message("Shift"), Message("Assumed")),
        *(Message("Half zone"), "k", "e", Message("Share"), Message("Exported as")),
        *(Message("Fixed"), Message("Side"), Message("Cost"), Message("Expansion")),
        *(Message("Temperature rise"), Message("Measurements")),
    )
    _add_english(sheet, convention)
    links = warm or found.links
    names = _names(links, item.formula, convention)
    for index, (link, name) in enumerate(zip(links, names, strict=True)):
        worked = _worked(link, found.contributions[index], sheet.next_row, first, len(links))
        fixed = [replace(cell, formula="") for cell in worked]
        sheet.add(
            index + 1,
            name,
            *_inputs(link, bool(item.formula)),
            *(fixed if item.formula else worked),
            str(link.size),
            *_details(link),
            style=CellStyle.BOXED,
        )
    return sheet


def _add_english(sheet: Worksheet, convention: Convention) -> None:
    """Write the labels in the first column, and the headings in the last row, in both languages."""

    def bilingual(cell: WorksheetCell) -> WorksheetCell:
        english = cell.value
        if not isinstance(english, Message) or english.shown(convention) == english:
            return cell
        return replace(cell, value=f"{english.shown(convention)} [{english}]")

    *above, headings = sheet.rows
    sheet.rows = [[*map(bilingual, row[:1]), *row[1:]] for row in above]
    sheet.rows.append([*map(bilingual, headings)])
    if sheet.rows[-1] != headings:
        sheet.widths = _BILINGUAL_WIDTHS


def _add_settings(sheet: Worksheet, item: ChainResult, has_temperatures: bool) -> None:
    def add(heading: str, *cells: WorksheetCell | CellValue) -> None:
        sheet.add(WorksheetCell(heading, CellStyle.BOLD), *cells)

    required, criterion = item.requirement, item.criterion
    sheet.add(Message("Chain name"), item.name, style=CellStyle.TITLE)
    add(
        Message("Verdict of the check"),
        WorksheetCell(wording.VERDICTS[item.status], CellStyle.BOLD),
        item.message,
    )
    sheet.add()
    add(
        Message("{} (mm)", Message("Required minimum")),
        length(required.minimum_mm, style=CellStyle.INPUT),
    )
    add(
        Message("{} (mm)", Message("Required maximum")),
        length(required.maximum_mm, style=CellStyle.INPUT),
    )
    add(Message("Judged by"), WorksheetCell(criterion.method.value, CellStyle.INPUT))
    add(Message("Allowed ppm"), WorksheetCell(criterion.max_ppm, CellStyle.INPUT))
    add(Message("Mean drift"), WorksheetCell(criterion.drift, CellStyle.INPUT))
    degrees = [degrees for degrees, _ in item.operating]
    if has_temperatures:
        add(
            Message("Temperatures (°C)"),
            *(WorksheetCell(each, CellStyle.INPUT) for each in degrees),
        )
    elif degrees:
        listed = listing(map(Number, degrees))
        warning = Message("The check also judged it at {} °C, which takes the model", listed)
        add(Message("Warning"), warning)
    if item.formula:
        add(Message("Formula"), item.formula)
        sheet.add(
            Message("Lengths are in mm, angles in degrees. Only the nominal value follows edits.")
        )
    for heading, text in wording.chain_predictions(item).items():
        add(Message("{}, as checked", heading), text)


def _add_results(sheet: Worksheet, item: ChainResult, found: Analysis, first: int) -> None:
    way, size, upper, lower, half, k, e = (
        f"{column}{first}:{column}{first + len(found.links) - 1}" for column in "CDEFKLM"
    )
    middle = f"SUMPRODUCT({way},{size}+({upper}+{lower})/2)"
    worst, rss = f"SUMPRODUCT(ABS({half}))", f"SQRT(SUMSQ({half}))"
    spans = {
        Message("Worst case"): (found.worst_case, middle, worst),
        Message("RSS"): (found.rss, middle, rss),
        Message("Statistical"): (
            found.statistical,
            f"{middle}+SUMPRODUCT({e},{half})",
            f"SQRT(SUMPRODUCT({k},{k},{half},{half}))",
        ),
        Message("Mean shift"): (found.mean_shift, middle, f"({_DRIFT}*{worst}+(1-{_DRIFT})*{rss})"),
    }
    sheet.add_headings(
        Message("Closing link at 20 °C"),
        Message("Verdict"),
        Message("From", sense="range"),
        Message("To"),
    )
    nominal = _as_sheet_formula(item.formula, found.links, first) if item.formula else ""
    nominal = nominal if item.formula else f"SUMPRODUCT({way},{size})"
    live = nominal and f"ROUND({nominal},9)"
    sheet.add(
        Message("Nominal value"), None, length(found.nominal_mm, live), None, style=CellStyle.BOXED
    )
    for name, (span, centre, reach) in spans.items():
        ends = [
            length(end, "" if item.formula else f"ROUND({centre}{sign}{reach},9)")
            for end, sign in ((span.minimum_mm, "-"), (span.maximum_mm, "+"))
        ]
        sheet.add(name, _verdict(item, span, sheet.next_row), *ends, style=CellStyle.BOXED)


def _verdict(item: ChainResult, span: ClosingRange, row: int) -> WorksheetCell:
    fails = item.requirement.violations(span.minimum_mm, span.maximum_mm)
    met = f'AND(OR({_LEAST}="",C{row}>={_LEAST}),OR({_MOST}="",D{row}<={_MOST}))'
    has_text = f"COUNT({_LEAST}:{_MOST})<COUNTA({_LEAST}:{_MOST})"
    live = f'IF({has_text},"CHECK",IF({met},"PASS","FAIL"))'
    return WorksheetCell(FAIL if fails else PASS, CellStyle.BOXED, live)


def _inputs(link: Link, has_formula: bool) -> Iterator[WorksheetCell]:
    size, process = link.size, link.distribution
    yield (
        length(link.sensitivity)
        if has_formula
        else WorksheetCell(link.sensitivity, CellStyle.INPUT)
    )
    yield length(size.nominal_mm, style=CellStyle.INPUT)
    for deviation in (size.upper_mm, size.lower_mm):
        yield length(deviation, style=CellStyle.INPUT, signed=True)
    for value in (process.shape.value, process.cpk, process.shift):
        yield WorksheetCell(value, CellStyle.INPUT)
    yield WorksheetCell("yes" if link.assumed else None, CellStyle.BOXED)


def _worked(link: Link, share: float, row: int, first: int, count: int) -> list[WorksheetCell]:
    """Only a normal process has formulas for k and e. Others become #N/A once they are stale."""
    process, size = link.distribution, link.size
    same = [f'G{row}="{process.shape.value}"']
    if process.shape is DistributionType.TRUNCATED_NORMAL:
        same += [f"H{row}={process.cpk!r}", f"I{row}={process.shift!r}"]
    if process.shape is DistributionType.MEASURED:
        given = zip("DEF", (size.nominal, size.upper, size.lower), strict=True)
        same += [f"{column}{row}={value!r}" for column, value in given]
    normal = f"(1-ABS(I{row}))/H{row}", f"I{row}"
    factors = []
    for value, own in zip(process.coefficients(size), normal, strict=True):
        other = "NA()"
        if process.shape is not DistributionType.NORMAL:
            other = f"IF(AND({','.join(same)}),{value!r},NA())"
        factors.append(
            WorksheetCell(value, CellStyle.BOXED, f'IF(G{row}="normal",{own},{other})', "0.00")
        )
    half, k = (f"{column}${first}:{column}${first + count - 1}" for column in "KL")
    variance = f"SUMPRODUCT({half},{half},{k},{k})"
    return [
        length(link.sensitivity * size.tolerance_mm / 2, f"C{row}*(E{row}-F{row})/2"),
        *factors,
        WorksheetCell(
            share, CellStyle.BOXED, f"IF({variance}=0,0,(K{row}*L{row})^2/{variance})", "0.0%"
        ),
    ]


def _details(link: Link) -> Iterator[CellValue]:
    yield "yes" if link.fixed else None
    yield link.side and link.side.value
    yield from (link.cost, link.expansion, link.temperature_rise or None)
    measured = " ".join(map(repr, link.distribution.measurements_mm))
    yield measured if len(measured) <= MAX_TEXT else Message("too many for one cell")


def _names(links: Sequence[Link], formula: str, convention: Convention) -> Iterator[str]:
    """A stack-up file refuses twins, and a link that is named like a total."""
    taken: set[str] = set()
    for link in links:
        base = one_line(link.name if formula else shown(link.name, convention))
        base = base if formula else base[: MAX_NAME - 6] or Message("Link").shown(convention)
        name, number = base, 1
        while tidy(name) in taken or (is_total(name) and not formula):
            number += 1
            name = f"#{number} {base}" if is_total(base) else f"{base} #{number}"
        taken.add(tidy(name))
        yield name


def _with_expansions(item: ChainResult, found: Analysis) -> tuple[Link, ...] | None:
    """Return links that give the results in operation again, if coefficients alone can."""
    if not item.operating or len(item.operating[0][1].links) != len(found.links):
        return None
    links = tuple(
        replace(link, expansion=warm.expansion or 0.0, temperature_rise=warm.temperature_rise)
        for link, warm in zip(found.links, item.operating[0][1].links, strict=True)
    )
    chain = Chain(links, criterion=item.criterion, formula=item.formula)
    again = at_temperatures(chain, [degrees for degrees, _ in item.operating]).operating
    for (_, warm), (_, checked) in zip(again, item.operating, strict=True):
        own, wanted = analysis_of(chain, warm).worst_case, checked.worst_case
        errors = own.minimum_mm - wanted.minimum_mm, own.maximum_mm - wanted.maximum_mm
        if max(map(abs, errors)) > Decimal("1e-9"):
            return None
    return links


def _as_sheet_formula(formula: str, links: Sequence[Link], first: int) -> str:
    """Write a formula of the nominal sizes for a spreadsheet, unless it is too large for one."""
    written: list[tuple[str, int]] = []
    for step in parse_formula(formula, [link.name for link in links]).steps:
        if step.operands:
            texts, depths = zip(*(written[index] for index in step.operands), strict=True)
            pattern = _FUNCTIONS[step.operation]
            written.append((pattern.format(*texts), max(depths) + pattern.count("(")))
        else:
            is_link = step.operation == "link"
            written.append((f"D{first + int(step.value)}" if is_link else repr(step.value), 0))
        if len(written[-1][0]) > _MAX_FORMULA or written[-1][1] > _MAX_NESTING:
            return ""
    return written[-1][0]
