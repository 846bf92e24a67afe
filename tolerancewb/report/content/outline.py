# SPDX-License-Identifier: LGPL-2.1-or-later
"""The sections of a report, in their order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import date

from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.convention import Convention, Unit
from tolerancewb.engine.files import SourceFile
from tolerancewb.engine.fits.cones.fit import ConeFit, ConeResult
from tolerancewb.engine.geometric.fasteners import PatternResult
from tolerancewb.engine.inspection_list import HEADINGS, InspectionItem
from tolerancewb.engine.messages import (
    NOTHING,
    Length,
    Message,
    capitalised,
    listing,
    verbatim,
)
from tolerancewb.engine.pmi.results import ControlResult, SizeResult
from tolerancewb.engine.results import CheckResult, FitResult
from tolerancewb.engine.status import Finding, Result, Status
from tolerancewb.report import overview, rows, wording
from tolerancewb.report.content import cards
from tolerancewb.report.content.blocks import (
    Block,
    Facts,
    Items,
    Report,
    Section,
    Table,
    TableCell,
    Text,
    listed,
    rendered,
)

_UNSAVED = {
    True: Message(
        "The document had unsaved changes, so this report is not of the file with this hash."
    ),
    None: Message(
        "Made by a script from the open document, which may differ from the file with this hash."
    ),
}
_UNITS = {
    Unit.MILLIMETRE: Message(
        "Lengths are in millimetres, and sizes hold at 20 °C. Interference is negative clearance."
    ),
    Unit.INCH: Message(
        "Lengths without a unit are in millimetres, and sizes hold at 20 °C. "
        "Interference is negative clearance."
    ),
}
_ALWAYS = Message("Parts are made as declared. Nothing in this report was measured on a real part.")
_OF_STACK_UPS = (
    Message("Parts in a stack-up are rigid, and its links vary independently of each other."),
    Message(
        "A link is normal and centred, with its zone at ±3σ, unless its row names a distribution. "
        "RSS takes every link so. A link's contribution is its share of the variance."
    ),
)
_OF_DESIGN_CASES = Message(
    "A fit that was chosen for a duty holds for the loads and values in its working."
)
_OF_HEAT = Message(
    "In operation each part has one temperature throughout, and expands freely and linearly."
)
_NAME, _PART, _FEATURE = Message("Name"), Message("Part"), Message("Feature")
_STATUS, _DATE, _SIGNATURE = Message("Status"), Message("Date"), Message("Signature")
_SHORT_HASH = 12


def report_of(result: CheckResult, convention: Convention) -> Report:
    """Return all that there is to say about a result. Empty sections are left out."""
    assumptions = overview.assumptions(result)
    notes = overview.without(overview.notes(result), assumptions)
    general = listed(_general_assumptions(result, convention), Message("Throughout"))
    sections = [
        Section(Message("File"), _file(result.source)),
        Section(Message("Summary"), _summary(result)),
        *_of_topics(result, convention),
        Section(Message("Assumptions"), [_findings(assumptions)] * bool(assumptions) + general),
        Section(Message("Notes"), [_findings(notes)] if notes else []),
        Section(Message("Standards"), listed(overview.standards(result))),
        Section(Message("Approval"), [_signatures()]),
        Section(Message("Inspection sheet"), _inspection(result.inspection), starts_page=True),
    ]
    today = date.today().isoformat()
    report = Report(
        result.title,
        Message("Tolerance report, {}", today),
        Status.PASS if result.passed else Status.FAIL,
        Message("Passed") if result.passed else Message("Failed"),
        overview.scope(result),
        _findings(overview.failures(result)),
        [section for section in sections if section.blocks],
        listing([today, _stamp(result.source)]),
        Message("{}: tolerance report", result.title),
        convention,
    )
    return rendered(report, convention)


def _general_assumptions(result: CheckResult, convention: Convention) -> list[Message]:
    is_warm = any(f.operating for f in result.fits) or any(c.operating for c in result.chains)
    found = [_UNITS[convention.unit], _ALWAYS, *(_OF_STACK_UPS if result.chains else ())]
    found += [_OF_HEAT] * is_warm
    return found + [_OF_DESIGN_CASES] * any(fit.working for fit in result.fits)


def _stamp(source: SourceFile | None) -> Message:
    if source is None:
        return Message("not saved")
    digest = f"SHA-256 {source.sha256[:_SHORT_HASH]}"
    return Message("{} with unsaved changes", digest) if source.unsaved else verbatim(digest)


def _findings(findings: Sequence[Finding]) -> Items:
    return Items([(finding.object, finding.message) for finding in findings])


def _file(source: SourceFile | None) -> list[Block]:
    if source is None:
        warning = Message("The document is not saved, so no file or hash identifies it.")
        return [Text(warning, Status.BROKEN)]
    saved = source.date.isoformat(" ", "minutes")
    facts = Facts([(_NAME, source.name), (Message("Saved"), saved), ("SHA-256", source.sha256)])
    if source.unsaved is False:
        return [facts]
    return [facts, Text(_UNSAVED[source.unsaved], Status.BROKEN)]


def _summary(result: CheckResult) -> list[Block]:
    judged = sorted(overview.judged(result), key=lambda each: each[1].status is Status.PASS)
    cells: list[list[str | TableCell]] = [
        [
            capitalised(topic.noun),
            each.name,
            *map(wording.minus, _figures(each)),
            _status(each.status),
        ]
        for topic, each in judged
    ]
    heads = "", _NAME, Message("Result at 20 °C"), wording.REQUIRED, _STATUS
    return [Table(heads, cells)] if len(cells) > 1 else []


def _figures(item: Result) -> tuple[object, object]:
    """Return what was found and what is required, in a few words each."""
    match item:
        case FitResult():
            return wording.fit_facts(item).get(wording.CLEARANCE, NOTHING), item.requirement
        case ChainResult():
            return wording.judged_figure(item), wording.chain_requirement(item)
        case ConeResult(found=ConeFit() as fit):
            return fit.summary, NOTHING
        case PatternResult(margin_mm=margin):
            if margin is None:
                return NOTHING, NOTHING
            return Message("least clearance {}", Length(margin, bare=True)), NOTHING
    return item.summary, NOTHING


def _of_topics(result: CheckResult, convention: Convention) -> list[Section]:
    """Return a section for each topic, with a card or a row for each of its results."""
    blocks: dict[Message, list[Block]] = {}
    for topic, results in overview.sections(result):
        found = [(each, cards.card_of(each, convention)) for each in results]
        section = blocks.setdefault(overview.heading(topic), [])
        section += [card for _, card in found if card]
        section += _tables([each for each, card in found if not card], topic.has_requirement)
    return [Section(*each) for each in blocks.items()]


def _tables(results: Sequence[Result], has_requirement: bool) -> Iterator[Table]:
    if sizes := [each for each in results if isinstance(each, SizeResult)]:
        cells = [[e.name, e.part, e.feature, *_limits(e)] for e in rows.one_per_owner(sizes)]
        yield Table((_NAME, _PART, _FEATURE, *cards.LIMIT_HEADS), cells, range(4, 8))
    if controls := [each for each in results if isinstance(each, ControlResult)]:
        yield _with_status((_PART, _FEATURE, Message("Control")), rows.control_rows(controls))
    if others := [each for each in results if not isinstance(each, SizeResult | ControlResult)]:
        yield _with_status(*rows.default_rows(others, wording.minus), has_requirement)


def _with_status(
    heads: Sequence[Message], found: Sequence[rows.Row], has_requirement: bool = False
) -> Table:
    def verdict(status: Status) -> str | TableCell:
        return _status(status) if has_requirement or status is not Status.PASS else Message("valid")

    return Table((*heads, _STATUS), [[*cells, verdict(status)] for cells, status in found])


def _status(status: Status) -> TableCell:
    return TableCell(wording.VERDICTS[status], status)


def _limits(size: SizeResult) -> Sequence[str | TableCell]:
    if size.tolerance is None:
        return TableCell(Message("BROKEN: {}", size.message), Status.BROKEN), "", "", "", ""
    if size.is_matched:
        return TableCell(Message("Matched: see its fit"), Status.BROKEN), "", "", "", ""
    dimension = size.tolerance.specification
    return cards.limit_cells(dimension.limits, dimension)


def _inspection(items: Sequence[InspectionItem]) -> list[Block]:
    if not items:
        return []
    heads = Message("Serial or lot"), Message("Inspected by"), _DATE, _SIGNATURE
    return [
        Table(
            (*HEADINGS, Message("Measured", sense="to fill in")),
            [*map(_inspected, items)],
            (4, 5),
            (8,),
        ),
        Table(heads, [[""] * 4], (), range(4)),
    ]


def _inspected(item: InspectionItem) -> list[str | TableCell]:
    number, part, feature, *values, note = item.cells
    alert = None if item.status is Status.PASS else item.status
    return [number, part, feature, *map(wording.minus, values), TableCell(note, alert), ""]


def _signatures() -> Table:
    roles = Message("Prepared by"), Message("Checked by"), Message("Approved by")
    cells = [(role, "", "", "") for role in roles]
    return Table(("", _NAME, _DATE, _SIGNATURE), cells, blanks=(1, 2, 3))
