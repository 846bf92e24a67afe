# SPDX-License-Identifier: LGPL-2.1-or-later
"""The checks that the design methods make of a stack-up, and how they write lengths."""

from __future__ import annotations

from decimal import Decimal

from tolerancewb.engine.chains.analysis import ClosingRange, analyse
from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.design.resizing import GovernedLinks, governed_links, links_named
from tolerancewb.engine.decimals import SHOWN_DECIMALS, exact, outwards
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Length, Message, verbatim


def rounded_text(value_mm: float | Decimal) -> Message:
    """Write a length to a tenth of a micrometre."""
    return verbatim(Length(round(exact(value_mm), SHOWN_DECIMALS), bare=True))


def between(span: ClosingRange) -> Message:
    """Write a range with all its digits."""
    return Message(
        "{} … {}", Length(span.minimum_mm, bare=True), Length(span.maximum_mm, bare=True)
    )


def require_sum(chain: Chain) -> None:
    """Refuse a formula."""
    if chain.formula:
        raise ToleranceError(
            Message("This method needs a stack-up that is a sum of its links, not a formula")
        )


def required_limits(chain: Chain) -> ClosingRange:
    """Return both required limits of a stack-up that is a sum, or refuse."""
    require_sum(chain)
    low, high = chain.requirement.minimum_mm, chain.requirement.maximum_mm
    if low is None or high is None:
        raise ToleranceError(
            Message("This method needs both a required minimum and a required maximum")
        )
    return ClosingRange(low, high)


def thermal_drift(chain: Chain) -> ClosingRange:
    """Return how far the closing link moves, down and up, at the operating temperatures."""
    made, drifts = analyse(chain.links).worst_case, [Decimal(0)]
    for _, links in chain.operating:
        warm = analyse(links).worst_case
        drifts += [warm.minimum_mm - made.minimum_mm, warm.maximum_mm - made.maximum_mm]
    return ClosingRange(*outwards(min(drifts), max(drifts)))


def assembly_limits(chain: Chain) -> ClosingRange:
    """Return what the closing link must be at assembly, to be right at every temperature."""
    required, drift = required_limits(chain), thermal_drift(chain)
    low, high = required.minimum_mm - drift.minimum_mm, required.maximum_mm - drift.maximum_mm
    if low > high:
        raise ToleranceError(
            Message("Temperature alone overspends the requirement by {}", rounded_text(low - high))
        )
    return ClosingRange(low, high)


def changeable(chain: Chain, name: str) -> GovernedLinks:
    """Return the named link, unless design must leave it alone."""
    dimension = links_named(chain, governed_links(chain), name)
    if not dimension.free:
        raise ToleranceError(
            Message("{} is fixed or measured: choose another link", dimension.link.name)
        )
    if not sum(chain.links[place].sensitivity for place in dimension.places):
        raise ToleranceError(
            Message("{} cancels out, so it cannot close the stack-up", dimension.link.name)
        )
    return dimension
