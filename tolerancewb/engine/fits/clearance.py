# SPDX-License-Identifier: LGPL-2.1-or-later
"""The chance that a random hole and a random shaft of a fit do not interfere."""

from __future__ import annotations

from decimal import Decimal

from tolerancewb.engine.chains.distributions import Distribution, DistributionType
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.messages import Message
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.fit import Fit, FitKind, normal_clearance_chance

_CENTRED = Distribution()


def clearance_chance(
    fit: Fit, hole: Distribution = _CENTRED, shaft: Distribution = _CENTRED
) -> float:
    """Return the fraction of random pairs that do not interfere, to ten digits.

    It is exactly 0 or 1 when the limits exclude one outcome, whatever the tails of the processes.
    """
    if fit.kind is not FitKind.TRANSITION:
        return float(fit.kind is FitKind.CLEARANCE)
    links = (
        Link(Message("the hole"), fit.hole, distribution=hole),
        Link(Message("the shaft"), fit.shaft, Decimal(-1), distribution=shaft),
    )
    if all(link.law.shape is DistributionType.NORMAL or not link.size.tolerance for link in links):
        return normal_clearance_chance(links[0].law.moments, links[1].law.moments)
    from tolerancewb.engine.chains.exact import exact_outcome  # which loads numpy

    chance = 1 - exact_outcome(links, Requirement(Decimal(0)), curve=False).below
    return float(f"{chance:.10g}")


def chance_text(chance: float) -> str:
    """Write the chance of a transition fit, which is never certain: ``69.3 %``, ``< 0.1 %``."""
    if chance < 0.001:
        return "< 0.1 %"
    return "> 99.9 %" if chance > 0.999 else f"{100 * chance:.1f} %"
