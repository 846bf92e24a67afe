# SPDX-License-Identifier: LGPL-2.1-or-later
"""Results as lines for a terminal of any encoding."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import singledispatch
from typing import TextIO

from tolerancewb.engine import texts
from tolerancewb.engine.chains.distributions import Distribution
from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.convention import plain
from tolerancewb.engine.fits.cones.fit import ConeResult
from tolerancewb.engine.geometric.fasteners import PatternResult
from tolerancewb.engine.messages import capitalised
from tolerancewb.engine.pmi.results import ControlResult, SizeResult
from tolerancewb.engine.results import CheckResult, FitResult
from tolerancewb.engine.sizes.fit import Fit
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.sizes.single_limit import StatedLimits
from tolerancewb.engine.status import Finding, Result, Status, Topic
from tolerancewb.engine.working import Working
from tolerancewb.report import overview, wording
from tolerancewb.report import rows as report_rows

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_STAND_INS = {
    **dict.fromkeys("⌀Ø", "dia "),
    **dict.fromkeys("−–", "-"),
    "±": "+/-",
    "…": "to",
    "µ": "u",
    "×": "x",
    "°": " deg",
    "σ": " sigma",
}


def table(rows: Sequence[Sequence[str]]) -> list[str]:
    """Line up rows in indented columns."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [("  " + "  ".join(map(str.ljust, row, widths))).rstrip() for row in rows]


def limits(size: StatedLimits) -> list[str]:
    """Describe one size."""
    if not isinstance(size, Limits):
        return [str(size), *table([("Limit", size.summary), *_provenance(size)])]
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
    verdict = f"{'PASSED' if result.passed else 'FAILED'}  {result.title}. {overview.scope(result)}"
    blocks = [[verdict, *_findings(overview.failures(result))]]
    for topic, results in overview.sections(result):
        found = [(each, _paragraph(each, topic)) for each in results]
        blocks += [lines for _, lines in found if lines]
        if listed := list(_tables([each for each, lines in found if not lines], topic)):
            blocks.append([overview.heading(topic), *listed])
    if notes := overview.notes(result):
        blocks.append(["Notes", *_findings(notes)])
    return [line for block in blocks for line in ("", *block)][1:]


def _tables(results: Sequence[Result], topic: Topic) -> Iterator[str]:
    sizes = report_rows.one_per_owner(each for each in results if isinstance(each, SizeResult))
    yield from table([(e.name, e.part, _size(e.limits) if e.limits else "BROKEN") for e in sizes])
    controls = report_rows.control_rows(e for e in results if isinstance(e, ControlResult))
    others = [each for each in results if not isinstance(each, SizeResult | ControlResult)]
    is_quiet = not topic.has_requirement
    for found in (controls, report_rows.default_rows(others)[1]):
        yield from table(
            [
                (*cells, "" if is_quiet and status is Status.PASS else status.upper())
                for cells, status in found
            ]
        )


@singledispatch
def _paragraph(item: Result, topic: Topic) -> list[str]:
    """Describe a result that has more to say than fits a row. By default that is its working."""
    return _with_working(item, topic) if overview.working_of(item) else []


@_paragraph.register(ConeResult)
@_paragraph.register(PatternResult)
def _with_working(item: Result, topic: Topic) -> list[str]:
    lines = [f"  {line}" for line in (item.summary, item.message) if line]
    found = overview.working_of(item)
    assumed = table([("Assumed", each.message) for each in overview.assumptions_of(item)])
    return [_heading(item, topic), *lines, *(working(found) if found else []), *assumed]


@_paragraph.register
def _chain_result(item: ChainResult, topic: Topic) -> list[str]:
    return chain(item)


def _heading(item: Result, topic: Topic) -> str:
    return f"{capitalised(topic.noun)} {item.name}: {item.status.upper()}"


def chain(item: ChainResult) -> list[str]:
    """Describe one stack-up and its links."""
    heading = _heading(item, item.topic)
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


@_paragraph.register
def _fit_result(item: FitResult, topic: Topic) -> list[str]:
    heading = _heading(item, topic)
    if item.fit is None:
        return [heading, f"  {item.message}"]
    rows = [
        ("Fit", f"{item.fit}, {item.fit.kind}: {item.shaft_part} in {item.hole_part}"),
        *{**wording.fit_facts(item), wording.CLEARANCE: _clearance(item.fit)}.items(),
    ]
    return [heading, *table(rows), *(working(item.working) if item.working else [])]


def _size(size: StatedLimits) -> str:
    if not isinstance(size, Limits):
        return f"{size}, {size.summary}"
    deviations = f" ({'/'.join(size.deviation_texts())})" if size.tolerance_class else ""
    return f"{size}{deviations}, {' … '.join(texts.limit_texts(size))} mm"


def _clearance(found: Fit) -> str:
    hint = " (negative is interference)" if found.min_clearance_mm < 0 else ""
    return f"{texts.between(found.min_clearance_mm, found.max_clearance_mm)} mm{hint}"


def _provenance(*sizes: StatedLimits) -> list[tuple[str, str]]:
    rows = [("Source", size.source) for size in sizes if size.source]
    rows += [("Warning", warning) for size in sizes for warning in size.warnings]
    return list(dict.fromkeys(rows))


def _findings(findings: Sequence[Finding]) -> list[str]:
    return [f"  {finding.object}: {finding.message}" for finding in findings]


def show(lines: Iterable[str], stream: TextIO) -> None:
    """Print lines. A control character in a label is shown as a space, not obeyed.

    Raises ``OSError`` if the stream cannot take them, unless its reader has closed a pipe.
    """
    text = "".join(_CONTROL.sub(" ", line) + "\n" for line in lines)
    encoding = stream.encoding or "utf-8"
    for symbol, stand_in in _STAND_INS.items():
        if not symbol.encode(encoding, "ignore"):
            text = text.replace(symbol, stand_in)
    try:
        stream.write(text.encode(encoding, "backslashreplace").decode(encoding))
        stream.flush()
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())  # Python flushes again at exit
        if not isinstance(error, BrokenPipeError):
            raise
