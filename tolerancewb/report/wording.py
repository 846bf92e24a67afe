# SPDX-License-Identifier: LGPL-2.1-or-later
"""Phrases and numbers that read the same in every report and on the command line."""

from __future__ import annotations

import re
from collections.abc import Iterable
from decimal import Decimal

from tolerancewb.engine.chains.analysis import Analysis
from tolerancewb.engine.chains.chain import Method
from tolerancewb.engine.chains.outcomes import Prediction, Sampled
from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.convention import plain
from tolerancewb.engine.fits.clearance import Expansion, chance_text
from tolerancewb.engine.messages import (
    NOTHING,
    Length,
    Message,
    Number,
    joined,
    listing,
    restyled,
    verbatim,
)
from tolerancewb.engine.results import FitResult
from tolerancewb.engine.sizes.fit import FitKind
from tolerancewb.engine.status import Status
from tolerancewb.engine.texts import between, rss_range, worst_range

VERDICTS = {
    Status.PASS: Message("PASS"),
    Status.FAIL: Message("FAIL"),
    Status.BROKEN: Message("BROKEN"),
}
CLEARANCE, REQUIRED = Message("Clearance"), Message("Required")


def minus(text: object) -> Message:
    """Give negative numbers a minus sign, and leave hyphens alone."""
    return restyled(text, _with_minus_signs)


def clauses(parts: Iterable[object]) -> Message:
    """Join with semicolons."""
    return joined(Message("; "), parts)


def rival(found: Analysis) -> Message:
    """Describe another path through the model in one line."""
    names = (Message("{} (assumed)", e.name) if e.assumed else e.name for e in found.links)
    return Message("{} over {}", worst_range(found.worst_case), listing(names), sense="path")


def fit_facts(item: FitResult) -> dict[Message, Message]:
    """Return what there is to say about a fit's clearance, by its heading."""
    fit, facts = item.fit, {}
    if fit is not None:
        facts[CLEARANCE] = between(fit.min_clearance_mm, fit.max_clearance_mm)
        if fit.kind is FitKind.TRANSITION and item.clearance_chance is not None:
            facts[Message("Pairs with clearance")] = verbatim(chance_text(item.clearance_chance))
    for state in item.operating:
        heading = _at(state.temperature)
        said = listing([between(*state.shown_clearances_mm), state.fit.kind])
        facts[heading] = clauses([facts.get(heading, NOTHING), said])
    return {**facts, REQUIRED: verbatim(item.requirement)}


def chain_facts(item: ChainResult) -> dict[Message, Message]:
    """Return a stack-up's results by their headings."""
    found, facts = item.analysis, {REQUIRED: chain_requirement(item)}
    if found is None:
        return facts
    facts[Message("Nominal")] = verbatim(Length(round(found.nominal_mm, 6), bare=True))
    worst = Message("Worst case, linearised") if found.linearised else Message("Worst case")
    facts[worst] = worst_range(found.worst_case)
    facts[Message("RSS")] = rss_range(found.rss)
    if found.statistical != found.rss:
        facts[Message("Statistical")] = rss_range(found.statistical)
    facts[Message("Mean shift {:g}", item.criterion.drift)] = rss_range(found.mean_shift)
    indices = item.outcome.capability(item.requirement) if item.outcome else (None, None)
    named = zip(("Cp", "Cpk"), indices, strict=True)
    capability = {verbatim(name): verbatim(f"{n:.2f}") for name, n in named if n is not None}
    return facts | chain_predictions(item) | capability


def chain_predictions(item: ChainResult) -> dict[Message, Message]:
    """Return a stack-up's ranges in operation and its distributions, by their headings."""
    facts = {
        _at(temperature): worst_range(item.criterion.span(state) or state.statistical)
        for temperature, state in item.operating
    }
    exact = Message("Exact", sense="distribution")
    for heading, outcome in ((exact, item.exact), (Message("Monte Carlo"), item.monte_carlo)):
        if outcome is not None:
            facts[heading] = _prediction(outcome, bool(item.requirement))
    return facts


def chain_requirement(item: ChainResult) -> Message:
    """Return a stack-up's required limits, and the method that is to meet them."""
    if item.requirement:
        return Message("{} by {}", item.requirement, item.criterion, sense="method")
    return verbatim(item.requirement)


def judged_figure(item: ChainResult) -> Message:
    """Return the range or the reject rate that a stack-up's criterion looks at."""
    span = item.analysis and item.criterion.span(item.analysis)
    if span:
        return worst_range(span) if item.criterion.method is Method.WORST_CASE else rss_range(span)
    outcome = item.outcome
    return verbatim(f"{ppm(outcome.below + outcome.above)} ppm") if outcome else NOTHING


def ppm(fraction: float) -> str:
    """Write a fraction as parts per million, to three digits."""
    value = fraction * 1e6
    return "< 0.001" if 0 < value < 0.001 else plain(Decimal(f"{value:.3g}"))


def expansion(used: Expansion) -> Message:
    """Say how a part or a link was taken to its operating temperature."""
    if used.rise:
        return Message(
            "{} expands by {:g} µm/(m·K), and runs {:+g} K from its surroundings",
            used.name,
            used.coefficient,
            used.rise,
        )
    return Message("{} expands by {:g} µm/(m·K)", used.name, used.coefficient)


def _with_minus_signs(text: str) -> str:
    return re.sub(r"(?<![^\W\u2e80-\u9fff])-(?=\d|$)", "−", text)  # Chinese has no spaces


def _at(temperature: Decimal) -> Message:
    return Message("At {} °C", Number(temperature))


def _prediction(outcome: Prediction, has_limits: bool) -> Message:
    mean, sigma = (Length.of(each, 4, bare=True) for each in (outcome.mean, outcome.sigma))
    said = Message("mean {}, σ {}", mean, sigma)
    if has_limits:
        said = Message("{}, {} ppm outside", said, ppm(outcome.below + outcome.above))
    if not isinstance(outcome, Sampled):
        return said
    if not has_limits:
        return Message("{} ({} samples)", said, outcome.samples)
    low, high = map(ppm, outcome.outside_interval)
    return Message("{} ({} … {} at 95 %, {} samples)", said, low, high, outcome.samples)
