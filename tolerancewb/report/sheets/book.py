# SPDX-License-Identifier: LGPL-2.1-or-later
"""The sheets of a report, in their order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date

from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.convention import DEFAULT, Convention, Unit
from tolerancewb.engine.fits.cones.fit import ConeResult
from tolerancewb.engine.inspection_list import HEADINGS, InspectionItem
from tolerancewb.engine.messages import (
    NOTHING,
    Message,
    shown,
)
from tolerancewb.engine.pmi.results import ControlResult, SizeResult
from tolerancewb.engine.results import CheckResult, FitResult
from tolerancewb.engine.status import Result, Status
from tolerancewb.report import overview, rows, wording
from tolerancewb.report.sheets.chain import chain_sheet
from tolerancewb.report.sheets.grid import (
    BROKEN,
    FAIL,
    PASS,
    CellStyle,
    Worksheet,
    WorksheetCell,
    length,
    unique_titles,
)

_UNSAVED = {
    True: Message("The model had unsaved changes, so it differs from this file"),
    None: Message("FreeCAD did not tell whether the model had unsaved changes"),
}
_WORD_WIDTH = 17
_VERDICT = Message("Verdict")
_FIT_HEADINGS = (
    *(Message("Name"), Message("Hole"), Message("Shaft"), Message("Exported as")),
    *(Message("Hole nominal"), Message("Hole upper"), Message("Hole lower")),
    *(Message("Shaft nominal"), Message("Shaft upper"), Message("Shaft lower")),
    *(Message("Smallest clearance"), Message("Largest clearance")),
    *(Message("Required at least"), Message("Required at most"), Message("Clearance at 20 °C")),
    *(Message("Verdict of the check"), Message("Message")),
)
_ON_THE_INSPECTION_SHEET = SizeResult, ControlResult, ConeResult


def sheets_of(result: CheckResult, convention: Convention) -> list[Worksheet]:
    """Return the summary, the tables of results, each stack-up, assumptions and inspection.

    Lengths are millimetres under any convention, because the formulas work with them.
    """
    convention = replace(convention, unit=Unit.MILLIMETRE)
    before = [
        _summary(result, convention),
        *([_fits(result)] if result.fits else []),
        *_others(result),
    ]
    after = [_assumptions(result), *([_inspection(result)] if result.inspection else [])]
    chains = [chain_sheet(chain, convention) for chain in result.chains if chain.analysis]
    named = [*before, *after, *chains]
    titles = unique_titles([shown(each.title, convention) for each in named])
    for sheet, title in zip(named, titles, strict=True):
        sheet.title = title
        sheet.rows = [[cell.rendered(convention) for cell in row] for row in sheet.rows]
        if convention.language != DEFAULT.language:  # the widths were chosen for English words
            sheet.widths = tuple(max(each, min(2 * each, _WORD_WIDTH)) for each in sheet.widths)
    return [*before, *chains, *after]


def _summary(result: CheckResult, convention: Convention) -> Worksheet:
    sheet = Worksheet(Message("Summary"), (40, 12, 90))
    name = Message("Tolerance report")  # by which the reader of stack-up files knows a report
    title = Message("{}: {}", name, result.title).shown(convention)
    sheet.add(
        title if name.shown(convention) == name else f"{title} [{name}]", style=CellStyle.TITLE
    )
    verdict = WorksheetCell(PASS if result.passed else FAIL, CellStyle.BOLD)
    sheet.add(WorksheetCell(_VERDICT, CellStyle.BOLD), verdict, overview.scope(result))
    if failures := overview.failures(result):
        sheet.add_headings(Message("What failed"), "", Message("Why"))
        for failure in failures:
            sheet.add(failure.object, FAIL, failure.message, style=CellStyle.BOXED)
    if judged := overview.judged(result):
        sheet.add_headings(Message("What was checked"), _VERDICT, Message("Result in mm"))
        for _, each in judged:
            sheet.add(
                each.name, wording.VERDICTS[each.status], _figures(each), style=CellStyle.BOXED
            )
    sheet.add()
    for heading, text in _origin(result):
        sheet.add(WorksheetCell(heading, CellStyle.BOLD), text)
    sheet.add()
    sheet.add(
        Message("This sheet records the check. It does not follow edits on the other sheets.")
    )
    return sheet


def _figures(item: Result) -> Message:
    if isinstance(item, FitResult):
        facts = wording.fit_facts(item)
    elif isinstance(item, ChainResult):
        facts = wording.chain_facts(item)
    else:
        return item.summary
    return wording.clauses(Message("{}: {}", *fact) for fact in facts.items())


def _origin(result: CheckResult) -> Iterator[tuple[str, str]]:
    source = result.source
    yield Message("File"), source.name if source else Message("Not saved")
    if source:
        yield "SHA-256", source.sha256
        yield Message("Saved"), source.date.isoformat(" ", "minutes")
        if source.unsaved in _UNSAVED:
            yield Message("Warning"), _UNSAVED[source.unsaved]
    yield Message("Reported"), date.today().isoformat()


def _others(result: CheckResult) -> Iterator[Worksheet]:
    """Yield a table for each topic whose results no other sheet is made for."""
    for topic, results in overview.sections(result):
        others = [each for each in results if not isinstance(each, _ON_THE_INSPECTION_SHEET)]
        if others and not topic.has_requirement:
            heads, found = rows.default_rows(others)
            sheet = Worksheet(topic.heading, (*[28] * len(heads), 12), repeated_row=3)
            sheet.add(topic.heading, style=CellStyle.TITLE)
            sheet.add_headings(*heads, Message("Status"))
            for cells, status in found:
                verdict = Message("valid") if status is Status.PASS else wording.VERDICTS[status]
                sheet.add(*cells, verdict, style=CellStyle.BOXED)
            yield sheet


def _fits(result: CheckResult) -> Worksheet:
    sheet = Worksheet(Message("Fits"), (26, 13, 13, 14, *[9] * 6, *[11] * 6, 26), repeated_row=4)
    sheet.add(sheet.title, style=CellStyle.TITLE)
    sheet.add(
        Message("In millimetres. Interference is negative clearance. Shaded cells may be edited.")
    )
    sheet.add_headings(*_FIT_HEADINGS)
    for item in result.fits:
        said = item.name, item.hole_part, item.shaft_part, str(item.fit or "")
        numbers = _fit_cells(item, sheet.next_row)
        sheet.add(
            *said, *numbers, wording.VERDICTS[item.status], item.message, style=CellStyle.BOXED
        )
    return sheet


def _fit_cells(item: FitResult, row: int) -> Iterator[WorksheetCell]:
    fit, required = item.fit, item.requirement
    if fit is None:
        yield from [WorksheetCell(style=CellStyle.BOXED)] * 11
        return
    for side in (fit.hole, fit.shaft):
        yield length(side.nominal_mm, style=CellStyle.INPUT)
        for deviation in (side.upper_mm, side.lower_mm):
            yield length(deviation, style=CellStyle.INPUT, signed=True)
    yield length(fit.min_clearance_mm, f"ROUND(E{row}+G{row}-H{row}-I{row},9)")
    yield length(fit.max_clearance_mm, f"ROUND(E{row}+F{row}-H{row}-J{row},9)")
    for end in (required.minimum_mm, required.maximum_mm):
        yield length(end, style=CellStyle.INPUT)
    fails = required.violations(fit.min_clearance_mm, fit.max_clearance_mm)
    met = f'AND(OR(M{row}="",K{row}>=M{row}),OR(N{row}="",L{row}<=N{row}))'
    live = f'IF(COUNT(M{row}:N{row})<COUNTA(M{row}:N{row}),"CHECK",IF({met},"PASS","FAIL"))'
    yield WorksheetCell(FAIL if fails else PASS, CellStyle.BOXED, live)


def _assumptions(result: CheckResult) -> Worksheet:
    sheet = Worksheet(Message("Assumptions"), (40, 100))
    sheet.add(Message("Assumptions and standards"), style=CellStyle.TITLE)
    assumed = [
        (chain.name, _assumed_size(link))
        for chain in result.chains
        for link in (chain.analysis.links if chain.analysis else ())
        if link.assumed
    ]
    others = (each for each in result.results if not isinstance(each, ChainResult))
    stated = [finding for each in others for finding in overview.assumptions_of(each)]
    assumed += [(each.object, each.message) for each in (*stated, *overview.expansions(result))]
    notes = *overview.warnings(result), *overview.notes(result)
    tables: dict[Message, Sequence[tuple[str, Message]]] = {
        Message("Assumed"): assumed,
        Message("Notes"): [(each.object, each.message) for each in notes],
        Message("Standards"): [(Message("Standard"), name) for name in overview.standards(result)],
    }
    for heading, found in tables.items():
        sheet.add_headings(heading, "")
        for row in found or [(Message("None"), NOTHING)]:
            sheet.add(*row, style=CellStyle.BOXED)
    return sheet


def _assumed_size(link: Link) -> Message:
    source = link.size.source or Message("no limit")
    return Message("{} is assumed to be {} ({})", link.name, link.size, source)


def _inspection(result: CheckResult) -> Worksheet:
    sheet = Worksheet(Message("Inspection"), (6, 20, 18, 34, 11, 11, 6, 12, 10, 46))
    sheet.add(Message("Inspection sheet: {}", result.title), style=CellStyle.TITLE)
    for heading, text in _origin(result):
        sheet.add(None, WorksheetCell(heading, CellStyle.BOLD), text)
    sheet.add_headings(
        *HEADINGS[:-1], Message("Measured", sense="to fill in"), _VERDICT, HEADINGS[-1]
    )
    sheet.repeated_row = len(sheet.rows)
    for item in result.inspection:
        ends = item.minimum, item.maximum
        limits = [length(end) if item.unit == "mm" else end for end in ends]
        sheet.add(
            *(item.number, item.part, item.feature, item.text, *limits, item.unit),
            WorksheetCell(style=CellStyle.INPUT if item.status is Status.PASS else CellStyle.BOXED),
            *(_verdict(item, sheet.next_row), item.note),
            style=CellStyle.BOXED,
        )
    sheet.add()
    for heading in (Message("Serial number"), Message("Inspected by"), Message("Date")):
        sheet.add(
            None, WorksheetCell(heading, CellStyle.BOLD), WorksheetCell(style=CellStyle.INPUT)
        )
    return sheet


def _verdict(item: InspectionItem, row: int) -> WorksheetCell:
    """CHECK asks a person: the value is no number, has no limits, or may pass by its bonus."""
    if item.status is not Status.PASS:
        return WorksheetCell(BROKEN, CellStyle.BOXED)
    value, low, high = (f"{column}{row}" for column in "HEF")
    if item.minimum is None and item.maximum is None:
        judged = '"CHECK"'
    elif item.maximum is None:
        judged = f'IF(ROUND({value}-{low},9)>=0,"PASS","FAIL")'
    elif item.minimum is None:
        above = "CHECK" if item.has_bonus else "FAIL"
        judged = f'IF({value}<0,"CHECK",IF(ROUND({value}-{high},9)<=0,"PASS","{above}"))'
    else:
        judged = f'IF(AND(ROUND({value}-{low},9)>=0,ROUND({value}-{high},9)<=0),"PASS","FAIL")'
    return WorksheetCell(
        "", CellStyle.BOXED, f'IF({value}="","",IF(ISNUMBER({value}),{judged},"CHECK"))'
    )
