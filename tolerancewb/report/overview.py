# SPDX-License-Identifier: LGPL-2.1-or-later
"""What every report gathers from the results of all kinds: failures, scope, assumptions, standards.

A result of a new kind needs nothing here. It may have a ``working``, ``assumptions`` and
``standards``, and so may the specification of a ``ToleranceResult``.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import TypeVar

from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.fits.clearance import Expansion
from tolerancewb.engine.fits.cones.fit import ConeResult
from tolerancewb.engine.messages import Message, listing, verbatim
from tolerancewb.engine.pmi.results import ControlResult, ToleranceResult
from tolerancewb.engine.results import CheckResult, FitResult
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.status import (
    CONE_FITS,
    CONES,
    FITS,
    GEOMETRIC,
    PATTERNS,
    SIZES,
    STACK_UPS,
    Finding,
    ObjectId,
    Result,
    Status,
    Topic,
)
from tolerancewb.engine.working import Working
from tolerancewb.report import wording

_T = TypeVar("_T")
_FIRST = FITS, CONE_FITS, CONES, STACK_UPS, PATTERNS
_FRAME_RULES = "GB/T 1182-1996 (ISO 1101)"


def sections(result: CheckResult) -> list[tuple[Topic, list[Result]]]:
    """Return the topics that have results: what can fail first, and geometric tolerances last."""

    def rank(topic: Topic) -> tuple[int, bool, bool, bool]:
        place = _FIRST.index(topic) if topic in _FIRST else len(_FIRST)
        return place, not topic.has_requirement, topic == GEOMETRIC, topic != SIZES

    found = result.by_topic
    return [(topic, found[topic]) for topic in sorted(found, key=rank) if found[topic]]


def heading(topic: Topic) -> Message:
    """Return a topic's heading in a report. Cones and their fits share one."""
    own = {CONE_FITS: CONES.heading, GEOMETRIC: Message("Geometric tolerances")}
    return own.get(topic, topic.heading)


def judged(result: CheckResult) -> list[tuple[Topic, Result]]:
    """Return the results that have a requirement to meet."""
    return [(t, each) for t, results in sections(result) if t.has_requirement for each in results]


def failures(result: CheckResult) -> list[Finding]:
    """Return every reason why a check did not pass."""

    def failed(results: Iterable[Result]) -> list[Finding]:
        return [_finding(each, each.message) for each in results if each.status is not Status.PASS]

    named = [*failed(each for _, each in judged(result)), *result.problems]
    return _distinct([*named, *without(failed(result.results), named)])


def notes(result: CheckResult) -> list[Finding]:
    """Return the notes, without the warnings that are shown with their stack-up."""
    return without(result.notes, warnings(result))


def warnings(result: CheckResult) -> list[Finding]:
    """Return the warnings of the stack-ups."""
    return [_finding(chain, text) for chain in result.chains for text in chain.warnings]


def without(findings: Iterable[Finding], shown: Iterable[Finding]) -> list[Finding]:
    """Leave out the findings that are already shown for the same object."""

    def key(finding: Finding) -> tuple[ObjectId | str, Message]:
        return finding.owner or finding.object, finding.message

    taken = set(map(key, shown))
    return [each for each in findings if key(each) not in taken]


def scope(result: CheckResult) -> Message:
    """Say how much was checked, so that an empty document does not look approved."""
    counts: Counter[Topic] = Counter()
    for topic, results in result.by_topic.items():
        counts[FITS if topic == CONE_FITS else topic] += len(results)
    if not counts.total():
        return Message("No tolerances were found, so nothing was checked")
    others = [topic for topic in +counts if topic not in (FITS, STACK_UPS, SIZES)]
    others.sort(key=lambda topic: topic.has_requirement)
    *first, last = (topic.counted(counts[topic]) for topic in (FITS, *others, STACK_UPS, SIZES))
    return Message("The check covers {} and {}", listing(first), last)


def working_of(item: Result) -> Working | None:
    """Return the calculation behind a result, if it has one."""
    return next(iter(_optional(item, "working", Working)), None)


def assumptions_of(item: Result) -> list[Finding]:
    """Return what a result says that it takes for granted."""
    return [_finding(item, verbatim(text)) for text in _optional(item, "assumptions", str)]


def assumptions(result: CheckResult) -> list[Finding]:
    """Return all that the results take for granted, with the warnings of their calculations."""
    found: list[Finding] = []
    for chain in result.chains:
        links = chain.analysis.links if chain.analysis and not chain.assumptions else ()
        guesses = (Message("Assumes {} for {}", e.size, e.name) for e in links if e.assumed)
        found += [*assumptions_of(chain), *(_finding(chain, text) for text in guesses)]
    found += expansions(result)
    found += [finding for each in result.results for finding in assumptions_of(each)]
    for each in sorted(result.results, key=lambda each: isinstance(each, ConeResult)):
        if working := working_of(each):
            found += [_finding(each, text) for text in working.warnings]
    return _distinct(found)


def expansions(result: CheckResult) -> list[Finding]:
    """Say with which coefficients each fit and stack-up was taken to its operating temperatures."""
    used: list[tuple[Result, Expansion]] = [(f, each) for f in result.fits for each in f.expansions]
    for chain in result.chains:
        used += [
            (chain, Expansion(link.name, link.expansion, link.temperature_rise))
            for _, warm in chain.operating
            for link in warm.links
            if link.expansion is not None
        ]
    return _distinct(_finding(item, wording.expansion(each)) for item, each in used)


def standards(result: CheckResult) -> list[Message]:
    """Return the standards that gave a deviation, a calculation or a rule, with their editions."""
    return sorted({verbatim(name) for each in result.results for name in _cited(each) if name})


def _cited(item: Result) -> Iterator[str]:
    if working := working_of(item):
        yield working.standard
    yield from _optional(item, "standards", str)
    yield from (limits.source for limits in _optional(item, "limits", Limits))
    if isinstance(item, FitResult) and item.fit:
        yield from (item.fit.hole.source, item.fit.shaft.source)
    elif isinstance(item, ChainResult) and item.analysis:
        yield from (link.size.source for link in item.analysis.links)
    elif isinstance(item, ControlResult) and item.frame:
        yield _FRAME_RULES


def _optional(item: Result, name: str, value_type: type[_T]) -> list[_T]:
    """Return the values of an attribute that a result, or the specification in it, may have.

    Protocols would say this better, but ``isinstance`` fails on them in FreeCAD 1.0.
    """
    sources: list[object] = [item]
    if isinstance(item, ToleranceResult) and item.tolerance:
        sources.append(item.tolerance.specification)
    elif isinstance(item, ConeResult):
        sources.append(item.found)
    found = (getattr(each, name, ()) for each in sources)
    values = (e for each in found for e in (each if isinstance(each, list | tuple) else [each]))
    return [value for value in values if isinstance(value, value_type)]


def _finding(item: Result, message: Message) -> Finding:
    return Finding(item.name, message, item.owner)


def _distinct(findings: Iterable[Finding]) -> list[Finding]:
    return list({(each.owner, each): each for each in findings}.values())
