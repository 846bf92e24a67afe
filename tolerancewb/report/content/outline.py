# SPDX-License-Identifier: LGPL-2.1-or-later
"""The sections of a report, in their order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import date

from tolerancewb.engine import texts
from tolerancewb.engine.chains.chain import Method
from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.convention import plain
from tolerancewb.engine.files import SourceFile
from tolerancewb.engine.fits.cones.fit import ConeFit
from tolerancewb.engine.geometric.fasteners import PatternResult
from tolerancewb.engine.inspection_list import HEADINGS, InspectionItem
from tolerancewb.engine.pmi.results import SizeResult
from tolerancewb.engine.results import CheckResult
from tolerancewb.engine.status import Finding, Status
from tolerancewb.report import wording
from tolerancewb.report.content import cards
from tolerancewb.report.content.blocks import (
    Block,
    Cell,
    Facts,
    Items,
    Report,
    Section,
    Table,
    Text,
    listed,
)
from tolerancewb.report.standards import standards_used

_UNSAVED = {
    True: "The document had unsaved changes, so this report is not of the file with this hash.",
    None: "Made by a script from the open document, which may differ from the file with this hash.",
}
_ALWAYS = (
    "Lengths are in millimetres, and sizes hold at 20 °C. Interference is negative clearance.",
    "Parts are made as declared. Nothing in this report was measured on a real part.",
)
_OF_CHAINS = (
    "Parts in a chain are rigid, and its links vary independently of each other.",
    "A link is normal and centred, with its zone at ±3σ, unless its row names a distribution. "
    "RSS takes every link so. A link's contribution is its share of the variance.",
)
_OF_DUTIES = "A fit that was chosen for a duty holds for the loads and values in its working."
_OF_HEAT = "In operation each part has one temperature throughout, and expands freely and linearly."
_SHORT_HASH = 12


def report_of(result: CheckResult) -> Report:
    """Return all that there is to say about a result. Empty sections are left out."""
    assumptions = list(dict.fromkeys(_assumptions(result)))
    notes = [note for note in wording.notes(result) if note not in assumptions]
    general = [*_ALWAYS, *(_OF_CHAINS if result.chains else ())]
    is_warm = any(f.operating for f in result.fits) or any(c.operating for c in result.chains)
    general += [_OF_HEAT] * is_warm
    general += [_OF_DUTIES] * any(fit.working for fit in result.fits)
    sections = [
        Section("File", _file(result.source)),
        Section("Summary", _summary(result)),
        Section("Fits", [*map(cards.fit_card, result.fits)]),
        Section("Cones", [*map(cards.cone_card, (*result.cone_fits, *result.cones))]),
        Section("Chains", [*map(cards.chain_card, result.chains)]),
        Section("Patterns", [*map(cards.pattern_card, result.patterns)]),
        Section("Sizes", _sizes(result.sizes)),
        Section("Geometric tolerances", _controls(result)),
        Section(
            "Assumptions",
            [*([_findings(assumptions)] if assumptions else []), *listed(general, "Throughout")],
        ),
        Section("Notes", [_findings(notes)] if notes else []),
        Section("Standards", listed(standards_used(result))),
        Section("Approval", [_signatures("Prepared", "Checked", "Approved")]),
        Section("Inspection sheet", _inspection(result.inspection), starts_page=True),
    ]
    today = date.today().isoformat()
    return Report(
        result.title,
        f"Tolerance report, {today}",
        Status.PASS if result.passed else Status.FAIL,
        "Passed" if result.passed else "Failed",
        wording.scope(result),
        _findings(wording.failures(result)),
        [section for section in sections if section.blocks],
        f"{today}, {_stamp(result.source)}",
    )


def _stamp(source: SourceFile | None) -> str:
    if source is None:
        return "not saved"
    return f"SHA-256 {source.sha256[:_SHORT_HASH]}{' with unsaved changes' * bool(source.unsaved)}"


def _findings(findings: Sequence[Finding]) -> Items:
    return Items([(finding.object, finding.message) for finding in findings])


def _file(source: SourceFile | None) -> list[Block]:
    if source is None:
        return [Text("The document is not saved, so no file or hash identifies it.", Status.BROKEN)]
    saved = source.date.isoformat(" ", "minutes")
    facts = Facts({"Name": source.name, "Saved": saved, "SHA-256": source.sha256})
    if source.unsaved is False:
        return [facts]
    return [facts, Text(_UNSAVED[source.unsaved], Status.BROKEN)]


def _summary(result: CheckResult) -> list[Block]:
    rows = [
        (
            "Fit",
            fit.name,
            wording.fit_facts(fit).get("Clearance", ""),
            str(fit.requirement),
            fit.status,
        )
        for fit in result.fits
    ]
    rows += [
        (
            "Cone fit",
            fit.name,
            fit.found.summary if isinstance(fit.found, ConeFit) else "",
            "",
            fit.status,
        )
        for fit in result.cone_fits
    ]
    for chain in result.chains:
        required = wording.chain_facts(chain)["Required"]
        rows.append(("Chain", chain.name, _judged(chain), required, chain.status))
    rows += [("Pattern", each.name, _margin(each), "", each.status) for each in result.patterns]
    rows.sort(key=lambda row: row[-1] is Status.PASS)
    cells: list[list[str | Cell]] = [
        [kind, name, wording.minus(found), wording.minus(required), _status(status)]
        for kind, name, found, required, status in rows
    ]
    return (
        [Table(("", "Name", "Result at 20 °C", "Required", "Status"), cells)]
        if len(rows) > 1
        else []
    )


def _judged(chain: ChainResult) -> str:
    """Return the figure that a chain's criterion looks at."""
    span = chain.analysis and chain.criterion.span(chain.analysis)
    if span:
        is_worst = chain.criterion.method is Method.WORST_CASE
        return texts.worst_range(span) if is_worst else texts.rss_range(span)
    outcome = chain.outcome
    return f"{wording.ppm(outcome.below + outcome.above)} ppm" if outcome else ""


def _margin(pattern: PatternResult) -> str:
    return "" if pattern.margin_mm is None else f"least clearance {plain(pattern.margin_mm)}"


def _status(status: Status) -> Cell:
    return Cell(str(status).upper(), status)


def _sizes(sizes: Sequence[SizeResult]) -> list[Block]:
    rows = [[size.name, size.part, size.feature, *_limits(size)] for size in sizes]
    heads = "Name", "Part", "Feature", *cards.LIMIT_HEADS
    return [Table(heads, rows, range(4, 8))] if rows else []


def _limits(size: SizeResult) -> Sequence[str | Cell]:
    if size.limits is None:
        return Cell(f"BROKEN: {size.message}", Status.BROKEN), "", "", "", ""
    if size.is_matched:
        return Cell("Matched: see its fit", Status.BROKEN), "", "", "", ""
    return cards.limit_cells(size.limits, "⌀" * size.is_diameter, size.envelope)


def _controls(result: CheckResult) -> list[Block]:
    rows: list[list[str | Cell]] = [
        [*cells, "valid" if status is Status.PASS else _status(status)]
        for cells, status in wording.control_rows(result)
    ]
    return [Table(("Part", "Feature", "Control", "Status"), rows)] if rows else []


def _assumptions(result: CheckResult) -> Iterator[Finding]:
    for chain in result.chains:
        yield from (Finding(chain.name, text) for text in chain.assumptions)
        links = chain.analysis.links if chain.analysis and not chain.assumptions else ()
        for link in links:
            if link.assumed:
                yield Finding(chain.name, f"Assumes {link.size} for {link.name}")
    yield from wording.expansions(result)
    for pattern in result.patterns:
        yield from (Finding(pattern.name, text) for text in pattern.assumptions)
    worked = [(item.name, item.working) for item in result.fits]
    worked += [(item.name, item.working) for item in result.patterns]
    worked += [(c.name, c.found.working) for c in (*result.cone_fits, *result.cones) if c.found]
    for name, working in worked:
        yield from (Finding(name, text) for text in (working.warnings if working else ()))


def _inspection(items: Sequence[InspectionItem]) -> list[Block]:
    if not items:
        return []
    heads = (*HEADINGS, "Measured")
    signed = Table(("Serial or lot", "Inspected by", "Date", "Signature"), [[""] * 4], (), range(4))
    return [Table(heads, [*map(_inspected, items)], (4, 5), (8,)), signed]


def _inspected(item: InspectionItem) -> list[str | Cell]:
    number, part, feature, *values, note = item.cells
    alert = None if item.status is Status.PASS else item.status
    return [number, part, feature, *map(wording.minus, values), Cell(note, alert), ""]


def _signatures(*roles: str) -> Table:
    rows = [(f"{role} by", "", "", "") for role in roles]
    return Table(("", "Name", "Date", "Signature"), rows, blanks=(1, 2, 3))
