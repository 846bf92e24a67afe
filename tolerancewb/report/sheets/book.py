# SPDX-License-Identifier: LGPL-2.1-or-later
"""The sheets of a report, in their order."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import date

from tolerancewb.engine.chains.sheets.table import REPORT_TITLE_STORED
from tolerancewb.engine.inspection_list import HEADINGS, InspectionItem
from tolerancewb.engine.results import CheckResult, FitResult
from tolerancewb.engine.status import Status
from tolerancewb.report import wording
from tolerancewb.report.sheets.chain import chain_sheet
from tolerancewb.report.sheets.grid import Cell, Look, Sheet, length, unique_titles
from tolerancewb.report.standards import standards_used

_UNSAVED = {
    True: "The model had unsaved changes, so it differs from this file",
    None: "FreeCAD did not tell whether the model had unsaved changes",
}


def sheets_of(result: CheckResult) -> list[Sheet]:
    """Return the summary, the fits, each chain, the assumptions and the inspection sheet."""
    before = [_summary(result), *([_fits(result)] if result.fits else [])]
    after = [_assumptions(result), *([_inspection(result)] if result.inspection else [])]
    chains = [chain_sheet(chain) for chain in result.chains if chain.analysis]
    named = [*before, *after, *chains]
    for sheet, title in zip(named, unique_titles([each.title for each in named]), strict=True):
        sheet.title = title
    return [*before, *chains, *after]


def _summary(result: CheckResult) -> Sheet:
    sheet = Sheet("Summary", (40, 12, 90))
    sheet.add(f"{REPORT_TITLE_STORED}: {result.title}", look=Look.TITLE)
    verdict = Cell("PASS" if result.passed else "FAIL", Look.BOLD)
    sheet.add(Cell("Verdict", Look.BOLD), verdict, wording.scope(result))
    if failures := wording.failures(result):
        sheet.add_headings("What failed", "", "Why")
        for failure in failures:
            sheet.add(failure.object, "FAIL", failure.message, look=Look.BOXED)
    if checked := list(_checked(result)):
        sheet.add_headings("What was checked", "Verdict", "Result in mm")
        for name, status, said in checked:
            sheet.add(name, status.value.upper(), said, look=Look.BOXED)
    sheet.add()
    for heading, text in _origin(result):
        sheet.add(Cell(heading, Look.BOLD), text)
    sheet.add()
    sheet.add("This sheet records the check. It does not follow edits on the other sheets.")
    return sheet


def _checked(result: CheckResult) -> Iterator[tuple[str, Status, str]]:
    for fit in result.fits:
        yield fit.name, fit.status, _joined(wording.fit_facts(fit))
    for cone in result.cone_fits:
        yield cone.name, cone.status, cone.summary
    for chain in result.chains:
        yield chain.name, chain.status, _joined(wording.chain_facts(chain))
    for pattern in result.patterns:
        yield pattern.name, pattern.status, pattern.summary


def _joined(facts: dict[str, str]) -> str:
    return "; ".join(f"{heading}: {text}" for heading, text in facts.items())


def _origin(result: CheckResult) -> Iterator[tuple[str, str]]:
    source = result.source
    yield "File", source.name if source else "Not saved"
    if source:
        yield "SHA-256", source.sha256
        yield "Saved", source.date.isoformat(" ", "minutes")
        if source.unsaved in _UNSAVED:
            yield "Warning", _UNSAVED[source.unsaved]
    yield "Reported", date.today().isoformat()


def _fits(result: CheckResult) -> Sheet:
    sheet = Sheet("Fits", (26, 13, 13, 14, *[9] * 6, *[11] * 6, 26), repeated_row=4)
    sheet.add("Fits", look=Look.TITLE)
    sheet.add("In millimetres. Interference is negative clearance. Shaded cells may be edited.")
    sizes = (f"{side} {n}" for side in ("Hole", "Shaft") for n in ("nominal", "upper", "lower"))
    sheet.add_headings(
        *("Name", "Hole", "Shaft", "Exported as", *sizes, "Smallest clearance"),
        *("Largest clearance", "Required at least", "Required at most", "Clearance at 20 °C"),
        *("Verdict of the check", "Message"),
    )
    for item in result.fits:
        said = item.name, item.hole_part, item.shaft_part, str(item.fit or "")
        numbers = _fit_cells(item, sheet.next_row)
        sheet.add(*said, *numbers, item.status.value.upper(), item.message, look=Look.BOXED)
    return sheet


def _fit_cells(item: FitResult, row: int) -> Iterator[Cell]:
    fit, required = item.fit, item.requirement
    if fit is None:
        yield from [Cell(look=Look.BOXED)] * 11
        return
    for side in (fit.hole, fit.shaft):
        yield length(side.nominal_mm, look=Look.INPUT)
        for deviation in (side.upper_mm, side.lower_mm):
            yield length(deviation, look=Look.INPUT, signed=True)
    yield length(fit.min_clearance_mm, f"ROUND(E{row}+G{row}-H{row}-I{row},9)")
    yield length(fit.max_clearance_mm, f"ROUND(E{row}+F{row}-H{row}-J{row},9)")
    for end in (required.minimum_mm, required.maximum_mm):
        yield length(end, look=Look.INPUT)
    fails = required.violations(fit.min_clearance_mm, fit.max_clearance_mm)
    met = f'AND(OR(M{row}="",K{row}>=M{row}),OR(N{row}="",L{row}<=N{row}))'
    live = f'IF(COUNT(M{row}:N{row})<COUNTA(M{row}:N{row}),"CHECK",IF({met},"PASS","FAIL"))'
    yield Cell("FAIL" if fails else "PASS", Look.BOXED, live)


def _assumptions(result: CheckResult) -> Sheet:
    sheet = Sheet("Assumptions", (40, 100))
    sheet.add("Assumptions and standards", look=Look.TITLE)
    assumed = [
        (chain.name, f"{link.name} is assumed to be {link.size} ({link.size.source or 'no limit'})")
        for chain in result.chains
        for link in (chain.analysis.links if chain.analysis else ())
        if link.assumed
    ]
    assumed += [(each.name, text) for each in result.patterns for text in each.assumptions]
    assumed += [(each.object, each.message) for each in wording.expansions(result)]
    notes = [(chain.name, text) for chain in result.chains for text in chain.warnings]
    notes += [(note.object, note.message) for note in wording.notes(result)]
    standards = [("Standard", name) for name in standards_used(result)]
    for heading, rows in (("Assumed", assumed), ("Notes", notes), ("Standards", standards)):
        sheet.add_headings(heading, "")
        for row in rows or [("None", "")]:
            sheet.add(*row, look=Look.BOXED)
    return sheet


def _inspection(result: CheckResult) -> Sheet:
    sheet = Sheet("Inspection", (6, 20, 18, 34, 11, 11, 6, 12, 10, 46))
    sheet.add(f"Inspection sheet: {result.title}", look=Look.TITLE)
    for heading, text in _origin(result):
        sheet.add(None, Cell(heading, Look.BOLD), text)
    sheet.add_headings(*HEADINGS[:-1], "Measured", "Verdict", HEADINGS[-1])
    sheet.repeated_row = len(sheet.rows)
    for item in result.inspection:
        ends = item.minimum, item.maximum
        limits = [length(end) if item.unit == "mm" else end for end in ends]
        sheet.add(
            *(item.number, item.part, item.feature, item.text, *limits, item.unit),
            Cell(look=Look.INPUT if item.status is Status.PASS else Look.BOXED),
            *(_verdict(item, sheet.next_row), item.note),
            look=Look.BOXED,
        )
    sheet.add()
    for heading in ("Serial number", "Inspected by", "Date"):
        sheet.add(None, Cell(heading, Look.BOLD), Cell(look=Look.INPUT))
    return sheet


def _verdict(item: InspectionItem, row: int) -> Cell:
    """CHECK asks a person: the value is no number, has no limits, or may pass by its bonus."""
    if item.status is not Status.PASS:
        return Cell("BROKEN", Look.BOXED)
    value, low, high = (f"{column}{row}" for column in "HEF")
    if item.maximum is None:
        judged = '"CHECK"'
    elif item.minimum is None:
        above = "CHECK" if item.has_bonus else "FAIL"
        judged = f'IF({value}<0,"CHECK",IF(ROUND({value}-{high},9)<=0,"PASS","{above}"))'
    else:
        judged = f'IF(AND(ROUND({value}-{low},9)>=0,ROUND({value}-{high},9)<=0),"PASS","FAIL")'
    return Cell("", Look.BOXED, f'IF({value}="","",IF(ISNUMBER({value}),{judged},"CHECK"))')
