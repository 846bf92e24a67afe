# SPDX-License-Identifier: LGPL-2.1-or-later
"""Closing a stack-up at assembly, by machining one link or choosing a shim. Both are worst case."""

from __future__ import annotations

import math
from dataclasses import dataclass
from decimal import ROUND_CEILING, Decimal
from typing import Any

from tolerancewb.engine.chains.analysis import ClosingRange, analyse
from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.design.preconditions import (
    assembly_limits,
    between,
    changeable,
    rounded_text,
)
from tolerancewb.engine.chains.design.resizing import (
    GovernedLinks,
    governed_links,
    links_named,
    resized,
)
from tolerancewb.engine.chains.design.solving import require_makeable
from tolerancewb.engine.chains.links import Link, sensitivity_of
from tolerancewb.engine.decimals import STEP_MM, exact
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Length, Message, verbatim
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.limits import Limits, as_float

MAX_SHIMS = 100


@dataclass(frozen=True)
class Fitting:
    """How to make a link so that removing material from it can always close the stack-up."""

    link: str
    size: Limits
    before: ClosingRange
    """The closing link before fitting."""
    largest_removal_mm: Decimal
    stock_mm: Decimal

    def __str__(self) -> Message:
        removal = self.largest_removal_mm
        work = (
            Message("remove up to {} at assembly", Length(removal, bare=True))
            if removal
            else Message("it needs no fitting")
        )
        return Message(
            "Make {} {}: {}. The gap starts at {}", self.link, self.size, work, between(self.before)
        )

    def rows(self) -> list[tuple[str, ...]]:
        """Return the name, the size and the largest removal."""
        return [(self.link, str(self.size), verbatim(Length(self.largest_removal_mm, bare=True)))]

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {
            "link": self.link,
            **self.size.to_dict(),
            "before": self.before.to_dict(),
            "largest_removal": as_float(self.largest_removal_mm),
            "stock": as_float(self.stock_mm),
        }


@dataclass(frozen=True)
class Shim:
    """One shim, and the gaps that it serves as they are measured without it."""

    measured: ClosingRange
    size: Limits


@dataclass(frozen=True)
class ShimSet:
    """The fewest shims of which one closes any assembly."""

    shims: tuple[Shim, ...]
    step_mm: Decimal

    def __str__(self) -> Message:
        if len(self.shims) == 1:
            return Message("One shim serves every assembly")
        return Message("{} shims, in steps of {}", len(self.shims), Length(self.step_mm, bare=True))

    def rows(self) -> list[tuple[str, ...]]:
        """Return each shim's number, the gaps that it serves and its size."""
        return [(str(n), between(s.measured), str(s.size)) for n, s in enumerate(self.shims, 1)]

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        shims = [{"measured": s.measured.to_dict(), **s.size.to_dict()} for s in self.shims]
        return {"step": as_float(self.step_mm), "shims": shims}


def fitting_allowance(chain: Chain, name: str, stock: float | str | Decimal = 0) -> Fitting:
    """Shift the zone of one link so that machining it at assembly always closes a stack-up.

    Machining makes a link smaller, unless it is an inner size.

    Args:
        chain: A stack-up that is a sum, with a required minimum and maximum in mm.
        name: The name of the link that is machined.
        stock: The least that must be there to machine off, in mm.

    Returns:
        The link's ``size`` as it is first made, and ``largest_removal_mm``.

    >>> heights = [link("Spindle", "202 ±0.05", "-"), link("Tailstock", "156 ±0.05")]
    >>> offset = chain([*heights, link("Plate", "46 +0.15/0")], 0, 0.06)
    >>> found = fitting_allowance(offset, "Plate", 0.1)
    >>> str(found.size), float(found.largest_removal_mm)
    ('46 +0.35/+0.2', 0.39)
    """
    required, dimension = assembly_limits(chain), changeable(chain, name)
    link, stock_mm = _single(dimension), exact(stock, Message("The stock"))
    if stock_mm < 0:
        raise ToleranceError(
            Message("The stock cannot be negative: {}", Length(stock_mm, bare=True))
        )
    old, ratio = link.size, abs(link.sensitivity)
    side = link.side or (old.tolerance_class.side if old.tolerance_class else None)
    cut = 1 if side is Side.HOLE else -1
    widens = cut * link.sensitivity > 0

    def overshoots(span: ClosingRange) -> tuple[Decimal, Decimal]:
        """Return the material that is lacking at one end, and that is too much at the other."""
        low, high = required.minimum_mm - span.minimum_mm, span.maximum_mm - required.maximum_mm
        ends = (high, low) if widens else (low, high)
        lacking, excess = ((end / ratio).quantize(STEP_MM, ROUND_CEILING) for end in ends)
        return lacking, excess

    shift = -cut * (overshoots(analyse(chain.links).worst_case)[0] + stock_mm)
    size = Limits(old.nominal_mm, old.upper_mm + shift, old.lower_mm + shift)
    before = analyse(resized(chain, {dimension: size}).links).worst_case
    removal = max(stock_mm, overshoots(before)[1])
    require_makeable(link.name, old, size)
    if cut < 0 < old.minimum and size.maximum_mm <= removal:
        raise ToleranceError(
            Message("Removing {} would leave nothing of {}", Length(removal, bare=True), link.name)
        )
    return Fitting(link.name, size, before, removal, stock_mm)


def shim_set(chain: Chain, shim: str, tolerance: float | str | Decimal | None = None) -> ShimSet:
    """Find the fewest shims of which one closes any assembly, in the worst case.

    Args:
        chain: A stack-up that is a sum, with a required minimum and maximum in mm.
        shim: The name of the link that is the shim, or ``+`` or ``-`` to add one.
        tolerance: The whole tolerance of one shim, in mm. The default is that of the link.

    Returns:
        The ``shims``, each with its ``size`` and the ``measured`` gaps that it serves, in mm.

    >>> parts = [link("Gear", "35 0/-0.1", "-"), link("Bush", "22 0/-0.08", "-")]
    >>> gap = chain([link("Housing", "60 +0.2/0"), *parts], 0.05, 0.2)
    >>> [shim.size.nominal for shim in shim_set(gap, "-", 0.03).shims]
    [2.95, 3.07, 3.19, 3.31]
    """
    required = assembly_limits(chain)
    if str(shim).strip() in ("+", "-", "−"):
        direction, others, own = sensitivity_of(shim), chain.links, None
    else:
        link = _single(links_named(chain, governed_links(chain), shim))
        direction, own = link.sensitivity, link.size.tolerance_mm
        others = tuple(other for other in chain.links if other is not link)
    width = own if tolerance is None else exact(tolerance, Message("The shim's tolerance"))
    if width is None or width < 0:
        raise ToleranceError(Message("Give the tolerance of one shim, as a length of 0 or more"))
    if abs(direction) != 1 or not others:
        raise ToleranceError(
            Message("A shim needs the direction + or -, and other links to make up for")
        )
    allowed = required.maximum_mm - required.minimum_mm
    step, rest = allowed - width, analyse(others).worst_case
    if step <= 0:
        end = (
            Message("it overspends by {}", rounded_text(-step))
            if step
            else Message("no step is left")
        )
        raise ToleranceError(
            Message(
                "One shim takes {} of the {} allowed: {}",
                rounded_text(width),
                rounded_text(allowed),
                end,
            )
        )
    count = max(1, math.ceil((rest.maximum_mm - rest.minimum_mm) / step))
    if count > MAX_SHIMS:
        raise ToleranceError(
            Message("{} shims would be needed; a set has at most {}", count, MAX_SHIMS)
        )
    shims = []
    for start in (rest.minimum_mm + number * step for number in range(count)):
        gap = start - required.minimum_mm
        size = Limits(gap if direction < 0 else width - gap, Decimal(0), -width)
        shims.append(Shim(ClosingRange(start, min(start + step, rest.maximum_mm)), size))
    thinnest = min(one.size.minimum_mm for one in shims)
    if thinnest <= 0:
        raise ToleranceError(
            Message(
                "The thinnest shim would be {} thick: check its direction, or change a "
                "nominal by more than {}",
                rounded_text(thinnest),
                rounded_text(-thinnest),
            )
        )
    return ShimSet(tuple(shims), step)


def _single(dimension: GovernedLinks) -> Link:
    if len(dimension.places) > 1:
        raise ToleranceError(
            Message("{} is in the stack-up more than once: choose another", dimension.link.name)
        )
    return dimension.link
