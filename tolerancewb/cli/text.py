# SPDX-License-Identifier: LGPL-2.1-or-later
"""Results as lines for a terminal."""

from __future__ import annotations

from collections.abc import Sequence

from tolerancewb.engine import texts
from tolerancewb.engine.chains.distributions import Distribution
from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.convention import plain
from tolerancewb.engine.fits.cones.fit import ConeResult
from tolerancewb.engine.geometric.fasteners import PatternResult
from tolerancewb.engine.results import CheckResult, FitResult
from tolerancewb.engine.sizes.fit import Fit
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.status import Finding, Status
from tolerancewb.engine.working import Working
from tolerancewb.report import wording


def table(rows: Sequence[Sequence[str]]) -> list[str]:
    """Line up rows in indented columns."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [("  " + "  ".join(map(str.ljust, row, widths))).rstrip() for row in rows]


def limits(size: Limits) -> list[str]:
    """Describe one size."""
    rows = [
        ("Deviations", " / ".join(size.deviation_texts())),
        ("Limits", f"{' … '.join(texts.limit_texts(size))} mm"),
        ("Tolerance", f"{plain(size.tolerance_mm)} mm"),
    ]
    return [str(size), *table([*rows, *_provenance(size)])]


def fit(found: Fit) -> list[str]:
    """Describe one fit."""
    rows = [
        ("Hole", _size(found.hole)),
        ("Shaft", _size(found.shaft)),
        ("Clearance", _clearance(found)),
        *_provenance(found.hole, found.shaft),
    ]
    return [f"{found}: {found.kind} fit", *table(rows)]


def working(found: Working) -> list[str]:
    """Show a calculation line by line, with its standard."""
    rows = [(step.label, step.value, step.formula) for step in found.steps]
    notes = [("Standard", found.standard), *(("Warning", text) for text in found.warnings)]
    return [*table(rows), *table(notes)]


def check(result: CheckResult) -> list[str]:
    """Describe a check, the verdict and its reasons first."""
    sizes = [
        (size.name, size.part, _size(size.limits) if size.limits else "BROKEN")
        for size in result.sizes
    ]
    controls = [
        (*cells, "" if status is Status.PASS else status.upper())
        for cells, status in wording.control_rows(result)
    ]
    notes = wording.notes(result)
    blocks = [
        [
            f"{'PASSED' if result.passed else 'FAILED'}  {result.title}. {wording.scope(result)}",
            *_findings(wording.failures(result)),
        ],
        *map(_fit_result, result.fits),
        *(_cone_result("Cone fit", fit) for fit in result.cone_fits),
        *(_cone_result("Cone", cone) for cone in result.cones),
        *map(chain, result.chains),
        *map(_pattern_result, result.patterns),
        ["Sizes", *table(sizes)] if sizes else [],
        ["Geometric tolerances", *table(controls)] if controls else [],
        ["Notes", *_findings(notes)] if notes else [],
    ]
    return [line for block in blocks if block for line in ("", *block)][1:]


def chain(item: ChainResult) -> list[str]:
    """Describe one chain and its links."""
    heading = f"Chain {item.name}: {item.status.upper()}"
    found = item.analysis
    if found is None:
        return [heading, f"  {item.message}"]
    facts = [
        *([("Closing link", item.formula)] if item.formula else []),
        *wording.chain_facts(item).items(),
        *(("Other path", wording.rival(other)) for other in item.rivals),
    ]
    advice = [
        *(("Warning", warning) for warning in item.warnings),
        *(("Suggestion", str(suggestion)) for suggestion in item.suggestions),
    ]
    links = [
        (
            texts.direction(link),
            link.name,
            str(link.size),
            f"{share:6.1%}",
            "assumed" if link.assumed else "",
            str(link.distribution) if link.distribution != Distribution() else "",
        )
        for link, share in zip(found.links, found.contributions, strict=True)
    ]
    why = [f"  {item.message}"] if item.message else []
    return [heading, *why, *table(facts), *table(links), *table(advice)]


def _fit_result(item: FitResult) -> list[str]:
    heading = f"Fit {item.name}: {item.status.upper()}"
    if item.fit is None:
        return [heading, f"  {item.message}"]
    rows = [
        ("Fit", f"{item.fit}, {item.fit.kind}: {item.shaft_part} in {item.hole_part}"),
        *{**wording.fit_facts(item), "Clearance": _clearance(item.fit)}.items(),
    ]
    return [heading, *table(rows), *(working(item.working) if item.working else [])]


def _cone_result(kind: str, item: ConeResult) -> list[str]:
    lines = [f"  {line}" for line in (item.summary, item.message) if line]
    steps = working(item.found.working) if item.found else []
    return [f"{kind} {item.name}: {item.status.upper()}", *lines, *steps]


def _pattern_result(item: PatternResult) -> list[str]:
    lines = [f"  {line}" for line in (item.summary, item.message) if line]
    steps = working(item.working) if item.working else []
    assumed = table([("Assumed", text) for text in item.assumptions])
    return [f"Pattern {item.name}: {item.status.upper()}", *lines, *steps, *assumed]


def _size(size: Limits) -> str:
    deviations = f" ({'/'.join(size.deviation_texts())})" if size.tolerance_class else ""
    return f"{size}{deviations}, {' … '.join(texts.limit_texts(size))} mm"


def _clearance(found: Fit) -> str:
    hint = " (negative is interference)" if found.min_clearance_mm < 0 else ""
    return f"{texts.between(found.min_clearance_mm, found.max_clearance_mm)} mm{hint}"


def _provenance(*sizes: Limits) -> list[tuple[str, str]]:
    rows = [("Source", size.source) for size in sizes if size.source]
    rows += [("Warning", warning) for size in sizes for warning in size.warnings]
    return list(dict.fromkeys(rows))


def _findings(findings: Sequence[Finding]) -> list[str]:
    return [f"  {finding.object}: {finding.message}" for finding in findings]
