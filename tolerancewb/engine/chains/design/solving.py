# SPDX-License-Identifier: LGPL-2.1-or-later
"""Solves a stack-up for the limits of one unknown link, by bisection on its width."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.design.budget import NOISE_MM, ToleranceBudget, zone_of
from tolerancewb.engine.chains.design.preconditions import changeable, required_limits, rounded_text
from tolerancewb.engine.chains.design.resizing import GovernedLinks, Sizes, as_suggestion, resized
from tolerancewb.engine.chains.result import Suggestion
from tolerancewb.engine.decimals import STEP_MM
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.limits import Limits

TRIES = 10


@dataclass(frozen=True)
class SolvedLink:
    """The widest limits of one link with which a stack-up passes."""

    link: str
    size: Limits
    suggestion: Suggestion | None
    """``None`` if the nominal had to change."""

    def __str__(self) -> Message:
        return Message("{} at {} closes the stack-up", self.link, self.size)

    def rows(self) -> list[tuple[str, ...]]:
        """Return the name, the size and the tolerance."""
        return [(self.link, str(self.size), rounded_text(self.size.tolerance_mm))]

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {"link": self.link, **self.size.to_dict()}


def solve_link(chain: Chain, name: str, *, keep_nominal: bool = False) -> SolvedLink:
    """Find the widest limits of one link with which a stack-up passes by its own method.

    Args:
        chain: A stack-up that is a sum, with a required minimum and maximum in mm.
        name: The name of the link. Its own tolerance is ignored.
        keep_nominal: Whether its nominal stays, however far it is from the result.

    Returns:
        The link's new ``size``, in mm.

    >>> floor = chain([link("Sleeve", "50 0/-0.17"), link("Depth", "40 ±1", "-")], 9.64, 10)
    >>> print(solve_link(floor, "Depth").size)
    40 +0.19/0
    """
    required_limits(chain)
    dimension = changeable(chain, name)
    old = dimension.link.size
    if not keep_nominal:
        nominal = _nominal_for(_solved(replace(chain, operating=()), dimension))
        if chain.operating and dimension.link.expansion and nominal and not old.nominal_mm:
            raise ToleranceError(
                Message("{} expands, so it needs a nominal: about {}", name, rounded_text(nominal))
            )
        if nominal != old.nominal_mm:
            chain = resized(chain, {dimension: Limits(nominal, old.upper_mm, old.lower_mm)})
            dimension = changeable(chain, name)
    size = _solved(chain, dimension)
    require_makeable(dimension.link.name, old, size)
    kept = size.nominal_mm == old.nominal_mm
    return SolvedLink(dimension.link.name, size, as_suggestion({dimension: size}) if kept else None)


def require_makeable(name: str, old: Limits, new: Limits) -> None:
    """Refuse a size that is not above zero. An offset, such as 0 ±0.1, may be a little under."""
    if new.minimum <= 0 < old.minimum or new.maximum < -10 * new.tolerance:
        raise ToleranceError(
            Message(
                "{} would have to be {} … {}: check its direction and the other nominals",
                name,
                rounded_text(new.minimum_mm),
                rounded_text(new.maximum_mm),
            )
        )


def largest(allowed: Callable[[float], bool]) -> float:
    """Return the value up to which a condition holds, between a picometre and a kilometre."""
    low, high = 1e-9, 1e6
    for _ in range(52):
        middle = math.sqrt(low * high)
        low, high = (middle, high) if allowed(middle) else (low, middle)
    return low


def closing_size(
    budget: ToleranceBudget, dimension: GovernedLinks, others: Sizes, safety_factor: float
) -> Limits | None:
    """Return the widest zone, in steps of 0.1 µm, that the other sizes leave to a dimension."""
    zones, step = {d: zone_of(size) for d, size in others.items()}, float(STEP_MM)
    widths = {d: width for d, (_, width) in zones.items()}
    widest = largest(lambda w: budget.spare({**widths, dimension: w}, safety_factor) >= -NOISE_MM)
    steps, stride = math.floor(widest / step + 1e-6), 1.0
    while steps > 0:
        low, high = budget.middles(dimension, steps * step, zones, safety_factor)
        lower = round((low + high) / 2 / step - steps / 2)
        if low <= (lower + steps / 2) * step <= high:
            nominal = dimension.link.size.nominal_mm
            return Limits(nominal, (lower + steps) * STEP_MM, lower * STEP_MM)
        steps, stride = steps - int(stride), stride * 1.2
    return None


def overspent(
    budget: ToleranceBudget, unknown: list[GovernedLinks], known: Message
) -> ToleranceError:
    """Say by how much the other links leave nothing for the unknown ones."""
    chain = budget.chain
    required = required_limits(chain)
    allowed = float(required.maximum_mm - required.minimum_mm)
    spare = budget.spare(dict.fromkeys(unknown, 0.0))
    warm = Message(" and temperature") if chain.operating else ""
    end = (
        Message("they overspend by {}", rounded_text(-spare))
        if spare < -NOISE_MM
        else Message("too little is left")
    )
    return ToleranceError(
        Message(
            "{}{} take {} of the {} allowed ({}): {}",
            known,
            warm,
            rounded_text(allowed - spare),
            rounded_text(allowed),
            chain.criterion,
            end,
        )
    )


def _solved(chain: Chain, dimension: GovernedLinks) -> Limits:
    budget = ToleranceBudget(chain)

    def propose(safety_factor: float) -> Sizes | None:
        size = closing_size(budget, dimension, {}, safety_factor)
        return None if size is None else {dimension: size}

    sizes = budget.verified(propose, TRIES)
    if sizes is None:
        raise overspent(
            budget, [dimension], Message("The links other than {}", dimension.link.name)
        )
    return sizes[dimension]


def _nominal_for(size: Limits) -> Decimal:
    """Return the old nominal if it is near the zone, and else the roundest number that is."""
    middle, reach = (size.minimum_mm + size.maximum_mm) / 2, size.tolerance_mm
    if abs(middle - size.nominal_mm) <= 3 * reach or middle <= 0:
        return size.nominal_mm
    return next(n for n in (round(middle, d) for d in range(6)) if abs(middle - n) <= reach)
