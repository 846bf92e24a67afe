# SPDX-License-Identifier: LGPL-2.1-or-later
"""Whether a stack-up meets its requirement, with no more work than its criterion needs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Decimal

from tolerancewb.engine.chains.analysis import Analysis, analyse
from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.exact import exact_outcome
from tolerancewb.engine.chains.formula import parse_formula
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.chains.monte_carlo import DEFAULT_SAMPLES, Progress, simulate
from tolerancewb.engine.chains.nonlinear import analyse_formula
from tolerancewb.engine.chains.outcomes import Sampled
from tolerancewb.engine.convention import plain
from tolerancewb.engine.decimals import SHOWN_DECIMALS
from tolerancewb.engine.messages import NOTHING, Message, Number, capitalised, joined


def analysis_of(chain: Chain, links: Sequence[Link] | None = None) -> Analysis:
    """Add up a stack-up, or the same stack-up with its links in another state."""
    links = chain.links if links is None else links
    if chain.formula:
        formula = parse_formula(chain.formula, [link.name for link in links])
        return analyse_formula(links, formula, chain.criterion.drift)
    return analyse(links, chain.criterion.drift)


def sample(
    chain: Chain,
    links: Sequence[Link],
    samples: int,
    seed: int,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Sampled:
    """Run Monte Carlo on a stack-up's links in one state."""
    names = [link.name for link in links]
    closing = parse_formula(chain.formula, names).evaluate if chain.formula else None
    return simulate(
        links, chain.requirement, samples, seed, closing=closing, threads=threads, progress=progress
    )


def violations(chain: Chain, samples: int = DEFAULT_SAMPLES, seed: int = 0) -> Iterator[Message]:
    """Say how a stack-up fails as it is made, and at each operating temperature."""
    if not chain.requirement:
        return
    states: list[tuple[Decimal | None, Sequence[Link]]] = [(None, chain.links), *chain.operating]
    for temperature, links in states:
        found = _violation(chain, links, samples, seed)
        if found:
            yield (
                found if temperature is None else Message("{} at {} °C", found, Number(temperature))
            )


def passes(chain: Chain) -> bool:
    """Whether a stack-up meets its requirement."""
    return next(violations(chain), None) is None


def _violation(chain: Chain, links: Sequence[Link], samples: int, seed: int) -> Message:
    criterion, requirement = chain.criterion, chain.requirement
    span = criterion.span(analysis_of(chain, links))
    if span is not None:
        found = requirement.violations(span.minimum_mm, span.maximum_mm, SHOWN_DECIMALS)
        misses = joined(Message(", and "), found)
        return Message("{} {}", capitalised(criterion.text), misses) if found else NOTHING
    if not chain.formula:
        ppm = exact_outcome(links, requirement, curve=False).ppm
        return (
            Message("{} ppm are outside, and {} may be", _figure(ppm), criterion)
            if ppm > criterion.max_ppm
            else NOTHING
        )
    # Too few samples must not pass a stack-up, so the top of the confidence interval decides.
    ppm = sample(chain, links, samples, seed).outside_interval[1] * 1e6
    found_text = Message(
        "Up to {} ppm are outside by {} samples, and {} may be", _figure(ppm), samples, criterion
    )
    return found_text if ppm > criterion.max_ppm else NOTHING


def _figure(ppm: float) -> str:
    return plain(Decimal(f"{ppm:.4g}"))
