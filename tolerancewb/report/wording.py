# SPDX-License-Identifier: LGPL-2.1-or-later
"""Phrases and numbers that read the same in every report and on the command line."""

from __future__ import annotations

import re
from collections import Counter
from decimal import Decimal

from tolerancewb.engine.chains.analysis import Analysis
from tolerancewb.engine.chains.outcomes import Prediction, Sampled
from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.convention import plain
from tolerancewb.engine.fits.clearance import chance_text
from tolerancewb.engine.fits.cones.fit import ConeResult
from tolerancewb.engine.fits.operating import Expansion
from tolerancewb.engine.geometric.fasteners import PatternResult
from tolerancewb.engine.results import CheckResult, FitResult
from tolerancewb.engine.sizes.fit import FitKind
from tolerancewb.engine.status import Finding, Status
from tolerancewb.engine.texts import between, rss_range, worst_range


def failures(result: CheckResult) -> list[Finding]:
    """Return every reason why a check did not pass."""
    judged: list[FitResult | ChainResult | ConeResult | PatternResult] = [
        *result.fits,
        *result.cone_fits,
        *result.chains,
        *result.patterns,
    ]
    failed = [Finding(item.name, item.message) for item in judged if item.status is not Status.PASS]
    return [*failed, *result.problems]


def notes(result: CheckResult) -> list[Finding]:
    """Return the notes, without the warnings that are shown with their chain."""
    shown = {Finding(chain.name, text) for chain in result.chains for text in chain.warnings}
    return [note for note in result.notes if note not in shown]


def expansions(result: CheckResult) -> list[Finding]:
    """Say with which coefficients each fit and chain was taken to its operating temperatures."""
    used = [(fit.name, each) for fit in result.fits for each in fit.expansions]
    for chain in result.chains:
        used += [
            (chain.name, Expansion(link.name, link.expansion, link.temperature_rise))
            for _, warm in chain.operating
            for link in warm.links
            if link.expansion is not None
        ]
    return [Finding(name, _expansion(each)) for name, each in dict.fromkeys(used)]


def scope(result: CheckResult) -> str:
    """Say how much was checked, so that an empty document does not look approved."""
    optional = {
        "cone": result.cones,
        "geometric control": result.controls,
        "pattern": result.patterns,
    }
    if not (
        result.fits or result.chains or result.sizes or result.cone_fits or any(optional.values())
    ):
        return "No tolerances were found, so nothing was checked"
    others = "".join(f"{counted(len(found), noun)}, " for noun, found in optional.items() if found)
    return (
        f"The check covers {counted(len(result.fits) + len(result.cone_fits), 'fit')}, {others}"
        f"{counted(len(result.chains), 'chain')} "
        f"and {counted(len(result.sizes), 'size')}"
    )


def minus(text: str) -> str:
    """Give negative numbers a minus sign, and leave hyphens alone."""
    return re.sub(r"(?<!\w)-(?=\d|$)", "−", text)


def counted(number: int, noun: str) -> str:
    """Write ``1 fit`` or ``2 fits``."""
    return f"{number} {noun}{'' if number == 1 else 's'}"


def control_rows(result: CheckResult) -> list[tuple[tuple[str, str, str], Status]]:
    """Return the part, the feature and the text of each control. Equal ones share a row."""
    prefixes = {"datum": "Datum ", "exact": "Exact "}
    rows = Counter(
        (each.part, each.feature, prefixes.get(each.kind, "") + each.text, each.status)
        for each in sorted(result.controls, key=lambda each: each.part)
    )
    return [
        ((part, f"{times}× {feature}" if times > 1 else feature, text), status)
        for (part, feature, text, status), times in rows.items()
    ]


def rival(found: Analysis) -> str:
    """Describe another path through the model in one line."""
    names = (f"{link.name} (assumed)" if link.assumed else link.name for link in found.links)
    return f"{worst_range(found.worst_case)} over {', '.join(names)}"


def fit_facts(item: FitResult) -> dict[str, str]:
    """Return what there is to say about a fit's clearance, in millimetres, by its heading."""
    fit, facts = item.fit, {}
    if fit is not None:
        facts["Clearance"] = between(fit.min_clearance_mm, fit.max_clearance_mm)
        if fit.kind is FitKind.TRANSITION and item.clearance_chance is not None:
            facts["Pairs with clearance"] = chance_text(item.clearance_chance)
    for state in item.operating:
        heading = f"At {plain(state.temperature)} °C"
        said = f"{between(*state.shown_clearances_mm)}, {state.fit.kind}"
        facts[heading] = "; ".join(filter(None, (facts.get(heading), said)))
    return {**facts, "Required": str(item.requirement)}


def chain_facts(item: ChainResult) -> dict[str, str]:
    """Return a chain's results, in millimetres, by their headings."""
    found = item.analysis
    required = f"{item.requirement} by {item.criterion}" if item.requirement else item.requirement
    facts = {"Required": str(required)}
    if found is None:
        return facts
    facts["Nominal"] = plain(round(found.nominal_mm, 6))
    facts[f"Worst case{', linearised' * found.linearised}"] = worst_range(found.worst_case)
    facts["RSS"] = rss_range(found.rss)
    if found.statistical != found.rss:
        facts["Statistical"] = rss_range(found.statistical)
    facts[f"Mean shift {item.criterion.drift:g}"] = rss_range(found.mean_shift)
    for temperature, state in item.operating:
        span = item.criterion.span(state) or state.statistical
        facts[f"At {plain(temperature)} °C"] = worst_range(span)
    for heading, outcome in (("Exact", item.exact), ("Monte Carlo", item.monte_carlo)):
        if outcome is not None:
            facts[heading] = _outcome(outcome, bool(item.requirement))
    indices = item.outcome.capability(item.requirement) if item.outcome else (None, None)
    named = zip(("Cp", "Cpk"), indices, strict=True)
    return facts | {name: f"{index:.2f}" for name, index in named if index is not None}


def ppm(fraction: float) -> str:
    """Write a fraction as parts per million, to three digits."""
    value = fraction * 1e6
    return "< 0.001" if 0 < value < 0.001 else plain(Decimal(f"{value:.3g}"))


def _expansion(used: Expansion) -> str:
    rise = f", and runs {used.rise:+g} K from its surroundings" if used.rise else ""
    return f"{used.name} expands by {used.coefficient:g} µm/(m·K){rise}"


def _outcome(outcome: Prediction, has_limits: bool) -> str:
    said = f"mean {outcome.mean:.4f}, σ {outcome.sigma:.4f}"
    if has_limits:
        said += f", {ppm(outcome.below + outcome.above)} ppm outside"
    if not isinstance(outcome, Sampled):
        return said
    low, high = map(ppm, outcome.outside_interval)
    interval = f"{low} … {high} at 95 %, " if has_limits else ""
    return f"{said} ({interval}{outcome.samples} samples)"
