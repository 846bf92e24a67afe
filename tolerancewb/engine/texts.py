# SPDX-License-Identifier: LGPL-2.1-or-later
"""Numbers that read the same on a drawing and in a report."""

from __future__ import annotations

from decimal import Decimal

from tolerancewb.engine.chains.analysis import ClosingRange
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.convention import decimals_of
from tolerancewb.engine.decimals import SHOWN_DECIMALS, outwards
from tolerancewb.engine.messages import LengthRange, Message, verbatim
from tolerancewb.engine.sizes.limits import Limits, signed


def limit_texts(size: Limits) -> tuple[str, str]:
    """Write a size's minimum and maximum with no fewer decimals than its deviations."""
    places = size.shown_decimals
    return f"{size.minimum_mm:.{places}f}", f"{size.maximum_mm:.{places}f}"


def between(low_mm: Decimal, high_mm: Decimal) -> Message:
    """Write a range: ``0.010 … 0.059``."""
    return verbatim(LengthRange(low_mm, high_mm, bare=True))


def rss_range(span: ClosingRange) -> Message:
    """Write a statistical range, which has no last digit, to a tenth of a micrometre."""
    return between(round(span.minimum_mm, SHOWN_DECIMALS), round(span.maximum_mm, SHOWN_DECIMALS))


def worst_range(span: ClosingRange) -> Message:
    """Write a worst case. One with more digits than can be measured is rounded outwards."""
    low, high = span.minimum_mm, span.maximum_mm
    if decimals_of(low, high) > SHOWN_DECIMALS + 1:
        low, high = outwards(low, high)
    return between(low, high)


def direction(link: Link) -> str:
    """Write ``+`` or ``-``, with the factor unless the whole link counts."""
    factor = round(link.sensitivity, 6)
    return signed(factor)[0] if abs(factor) == 1 else signed(factor)
