# SPDX-License-Identifier: LGPL-2.1-or-later
"""Work a stack-up out by every method."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from tolerancewb.engine.chains.analysis import Analysis
from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.design.suggest import suggest
from tolerancewb.engine.chains.exact import exact_outcome
from tolerancewb.engine.chains.judging import analysis_of, sample, violations
from tolerancewb.engine.chains.monte_carlo import DEFAULT_SAMPLES
from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.messages import Message, sentences
from tolerancewb.engine.status import Status


def judge(chain: Chain, samples: int = DEFAULT_SAMPLES, seed: int = 0) -> ChainResult:
    """Return the verdict and the sums, without distributions or suggestions."""
    analysis = analysis_of(chain)
    message = sentences(violations(chain, samples, seed))
    return ChainResult(
        chain.name,
        analysis,
        chain.requirement,
        Status.FAIL if message else Status.PASS,
        message,
        chain.criterion,
        chain.formula,
        operating=tuple((degrees, analysis_of(chain, links)) for degrees, links in chain.operating),
        warnings=(*chain.warnings, *_warnings(chain, analysis)),
        unused=chain.unused,
    )


def evaluate(
    chain: Chain, samples: int | None = DEFAULT_SAMPLES, seed: int = 0, threads: int | None = None
) -> ChainResult:
    """Work out a stack-up by every method, and judge it by its own.

    The statistical method uses the coefficients k and e in the notation of GB/T 5847.

    Args:
        chain: The stack-up, from ``chain`` or ``read_chain``.
        samples: The number of Monte Carlo samples. With ``None``, only a formula is sampled.
        seed: The seed of the random numbers. The same seed gives the same result.
        threads: How many threads sample. By default there is one for each core.

    Returns:
        Whether it ``passed``, its ranges in mm in ``analysis``, its distribution in ``exact`` and
        ``monte_carlo``, and ``suggestions`` if it fails.

    >>> sizes = "30 0/-0.13", "5 0/-0.075", "5 0/-0.075", "3 0/-0.04"
    >>> parts = [link(f"Part {number}", size, "-") for number, size in enumerate(sizes)]
    >>> found = evaluate(chain([link("Shaft", "43 +0.18/+0.02"), *parts], 0, 0.5), None)
    >>> found.analysis.worst_case.to_dict(), found.passed
    ({'minimum': 0.02, 'maximum': 0.5}, True)
    """
    count = DEFAULT_SAMPLES if samples is None else samples
    result = judge(chain, count, seed)
    sampled = samples is not None or chain.formula
    return replace(
        result,
        exact=None if chain.formula else exact_outcome(chain.links, chain.requirement),
        monte_carlo=sample(chain, chain.links, count, seed, threads) if sampled else None,
        suggestions=() if result.passed else tuple(suggest(chain)),
    )


def _warnings(chain: Chain, analysis: Analysis) -> Iterator[Message]:
    worst, likely = analysis.worst_case, analysis.statistical
    if analysis.linearised:
        yield Message(
            "The worst case is linearised: it comes from the slopes at the zones' middles"
        )
    slack = (worst.maximum_mm - worst.minimum_mm) / 1000 + Decimal("1e-8")
    if likely.minimum_mm < worst.minimum_mm - slack or likely.maximum_mm > worst.maximum_mm + slack:
        yield Message(
            "The statistical limits pass the worst case, which bounds parts that are in tolerance"
        )
    for link in analysis.links:
        if chain.formula and link.size.tolerance_mm and not link.sensitivity:
            yield (
                Message(
                    "The formula has no slope in {}, so RSS and the statistical limits "
                    "leave it out. Judge by worst case or ppm",
                    link.name,
                )
            )
    for link in chain.links:
        size = link.size
        values = link.distribution.measurements_mm
        outside = sum(not size.minimum <= value <= size.maximum for value in values)
        if outside:
            yield Message(
                "{} of the {} measurements of {} are out of tolerance",
                outside,
                len(values),
                link.name,
            )
        yield from (Message("{}: {}", link.name, warning) for warning in size.warnings)
