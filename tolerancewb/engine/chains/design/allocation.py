# SPDX-License-Identifier: LGPL-2.1-or-later
"""Tolerance allocation: sharing a stack-up's required tolerance among its links."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import ROUND_FLOOR, Decimal
from enum import Enum
from typing import Any

from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.design.budget import NOISE_MM, ToleranceBudget
from tolerancewb.engine.chains.design.preconditions import changeable, required_limits, rounded_text
from tolerancewb.engine.chains.design.resizing import (
    GovernedLinks,
    Sizes,
    as_suggestion,
    governed_links,
    resized,
)
from tolerancewb.engine.chains.design.solving import (
    TRIES,
    closing_size,
    largest,
    overspent,
    require_makeable,
)
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.chains.result import Suggestion
from tolerancewb.engine.decimals import STEP_MM, exact
from tolerancewb.engine.errors import OutOfScopeError, ToleranceError
from tolerancewb.engine.messages import NOTHING, Message, capitalised, listing, sentences
from tolerancewb.engine.sizes.classes import Side, ToleranceClass
from tolerancewb.engine.sizes.iso286 import class_limits, standard_tolerance
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.tables import load_table

# The tolerance units in IT5 to IT18, by ISO 286-1:1988.
_UNITS = dict(enumerate((7, 10, 16, 25, 40, 64, 100, 160, 250, 400, 640, 1000, 1600, 2500), 5))
_COST_ROUNDS = 16


class Rule(str, Enum):
    """How the closing tolerance is shared."""

    EQUAL_TOLERANCE = "equal tolerance"
    EQUAL_GRADE = "equal grade"
    LEAST_COST = "least cost"

    @property
    def text(self) -> Message:
        """Its name for people."""
        return {
            Rule.EQUAL_TOLERANCE: Message("equal tolerance"),
            Rule.EQUAL_GRADE: Message("equal grade"),
            Rule.LEAST_COST: Message("least cost"),
        }[self]

    def __str__(self) -> Message:
        return self.text


@dataclass(frozen=True)
class Allocation:
    """New limits for every link that is free to change."""

    rule: Rule
    links: tuple[Link, ...]
    coordinating: str
    """The link that takes what the others leave, and centres the stack-up."""
    grade: str | None
    suggestion: Suggestion
    held: tuple[str, ...]

    def __str__(self) -> Message:
        rule = listing((capitalised(self.rule.text), self.grade or ""))
        held = Message("Held: {}", listing(self.held)) if self.held else NOTHING
        return sentences((Message("{}: {} takes the rest", rule, self.coordinating), held))

    def rows(self) -> list[tuple[str, ...]]:
        """Return each link's name, size and tolerance."""
        return [(x.name, str(x.size), rounded_text(x.size.tolerance_mm)) for x in self.links]

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {
            "rule": str(self.rule),
            "grade": self.grade,
            "coordinating": self.coordinating,
            "links": [
                {"name": link.name, **link.size.to_dict(), "held": link.name in self.held}
                for link in self.links
            ],
        }


def allocate(chain: Chain, rule: str, coordinating: str | None = None) -> Allocation:
    """Share the required tolerance of a stack-up among its links.

    Nominals, fixed links and measured links stay as they are.

    Args:
        chain: A stack-up that is a sum, with a required minimum and maximum in mm.
        rule: ``equal tolerance``, ``equal grade`` (the grades of ISO 286-1) or ``least cost``.
        coordinating: The name of the link that takes what the others leave.

    Returns:
        All ``links`` with their new limits in mm, and for equal grades the ``grade``.

    >>> sizes = {"Gear": "30 ±0.1", "Left": "5 ±0.1", "Right": "5 ±0.1"}
    >>> parts = [link(name, size, "-", side="outer") for name, size in sizes.items()]
    >>> clip = link("Clip", "3 0/-0.05", "-", fixed=True)
    >>> play = chain([link("Shaft", "43 ±0.1"), *parts, clip], 0.1, 0.35)
    >>> found = allocate(play, "equal grade", "Shaft")
    >>> found.grade, str(found.links[0].size)
    ('IT9', '43 +0.188/+0.1')
    """
    chosen = _rule_named(rule)
    required_limits(chain)
    budget, every = ToleranceBudget(chain), governed_links(chain)
    named = None if coordinating is None else changeable(chain, coordinating)
    free = [d for d in every if d == named or _takes_tolerance(budget, d)]
    movers = [dimension for dimension in free if budget.slope(dimension)]
    if not movers:
        raise ToleranceError(
            Message("No link is free to change: each is fixed, measured or cancels out")
        )
    last = named or min(movers, key=_coordinating_rank)
    grades: dict[tuple[Limits, ...], str] = {}

    def propose(safety_factor: float) -> Sizes | None:
        if chosen is not Rule.EQUAL_GRADE:
            widths = _widths(budget, free, chosen, safety_factor)
            rounded = {d: _into_material(d.link, _rounded(w)) for d, w in widths.items()}
            return _closed(budget, rounded, last, safety_factor)
        units = _scale(budget, {d: _unit_mm(d.link) for d in free}, safety_factor)
        for grade in (grade for grade in reversed(_UNITS) if _UNITS[grade] <= units):
            graded = {d: _graded(d.link, str(grade)) for d in free}
            sizes = _closed(budget, graded, last, safety_factor)
            if sizes and 2 * sizes[last].tolerance_mm >= graded[last].tolerance_mm:
                grades[tuple(sizes.values())] = f"IT{grade}"
                return sizes
        return None

    sizes = budget.verified(propose, TRIES)
    if sizes is None:
        raise _refusal(budget, free, chosen)
    require_makeable(last.link.name, last.link.size, sizes[last])
    return Allocation(
        chosen,
        resized(chain, sizes).links,
        last.link.name,
        grades.get(tuple(sizes.values())),
        as_suggestion(sizes),
        tuple(chain.links[place].name for d in every if d not in sizes for place in d.places),
    )


def _rule_named(name: str) -> Rule:
    try:
        return Rule(re.sub(r"[\s_-]+", " ", str(name)).strip().casefold())
    except ValueError:
        raise ToleranceError(Message("{!r} is not a rule. Use {}", name, ", ".join(Rule))) from None


def _takes_tolerance(budget: ToleranceBudget, dimension: GovernedLinks) -> bool:
    size = dimension.link.size  # an exact zero, such as a contact, is not made
    return dimension.free and bool(budget.weight(dimension) and (size.nominal or size.tolerance))


def _coordinating_rank(dimension: GovernedLinks) -> tuple[float, ...]:
    """Rank the links for taking odd limits: a single, cheap, long distance is best."""
    link = dimension.link
    return len(dimension.places), _side(link) is not None, link.cost, -link.size.nominal


def _refusal(budget: ToleranceBudget, free: list[GovernedLinks], rule: Rule) -> ToleranceError:
    spare = budget.spare(dict.fromkeys(free, 0.0))
    if rule is Rule.EQUAL_GRADE and spare > NOISE_MM:
        return ToleranceError(
            Message(
                "The {} that is free needs a grade finer than IT5. Consider selective "
                "assembly, fitting or shims",
                rounded_text(spare),
            )
        )
    return overspent(budget, free, Message("The fixed links"))


def _closed(
    budget: ToleranceBudget, sizes: Sizes, last: GovernedLinks, safety_factor: float
) -> Sizes | None:
    others = {dimension: size for dimension, size in sizes.items() if dimension != last}
    size = closing_size(budget, last, others, safety_factor)
    makeable = all(other.tolerance_mm for other in others.values())
    return {**others, last: size} if size and makeable else None


def _scale(
    budget: ToleranceBudget, shares: Mapping[GovernedLinks, float], safety_factor: float
) -> float:
    """Return the largest factor on these widths with which the stack-up can pass."""

    def allowed(factor: float) -> bool:
        return budget.spare({d: factor * w for d, w in shares.items()}, safety_factor) >= -NOISE_MM

    return largest(allowed)


def _widths(
    budget: ToleranceBudget, free: Sequence[GovernedLinks], rule: Rule, safety_factor: float
) -> dict[GovernedLinks, float]:
    def filled(shares: Mapping[GovernedLinks, float]) -> dict[GovernedLinks, float]:
        factor = _scale(budget, shares, safety_factor)
        return {dimension: factor * share for dimension, share in shares.items()}

    widths = filled(dict.fromkeys(free, 1.0))
    if rule is Rule.EQUAL_TOLERANCE:
        return widths
    costs = {d: sum(budget.chain.links[place].cost for place in d.places) for d in free}
    for dimension, cost in costs.items():
        if not 0 < cost < math.inf:
            raise ToleranceError(
                Message("The cost of {} must be above 0: {:g}", dimension.link.name, cost)
            )
    # The sum of cost/T is least where cost/T² is in proportion to each link's marginal effect.
    for _ in range(_COST_ROUNDS):
        shares = {d: math.sqrt(costs[d] / rate) for d, rate in budget.marginals(widths).items()}
        widest = max(shares.values())
        widths = filled({dimension: share / widest for dimension, share in shares.items()})
    return widths


def _rounded(width_mm: float) -> Decimal:
    step = STEP_MM if width_mm < 0.02 else Decimal("0.001")
    return exact(width_mm + 1e-9).quantize(step, ROUND_FLOOR)


def _side(link: Link) -> Side | None:
    tolerance_class = link.size.tolerance_class
    return link.side or (tolerance_class.side if tolerance_class else None)


def _into_material(link: Link, width_mm: Decimal) -> Limits:
    nominal = link.size.nominal_mm
    lower = {Side.HOLE: Decimal(0), Side.SHAFT: -width_mm, None: -width_mm / 2}[_side(link)]
    if nominal > 0 >= nominal + lower:
        lower = Decimal(0)
    return Limits(nominal, lower + width_mm, lower)


def _table_size(link: Link) -> Decimal:
    """Return the size to look up. An offset of about zero counts in the first range, to 3 mm."""
    return max(abs(link.size.nominal_mm), Decimal(3))


def _unit_mm(link: Link) -> float:
    rows = load_table("iso286_standard_tolerances").rows_at(_table_size(link))
    if not rows:
        raise OutOfScopeError(
            Message("{} is too long for an ISO grade: choose another rule", link.name)
        )
    mean = math.sqrt(max(rows[0].over_mm, Decimal(1)) * rows[0].up_to_mm)
    return float(0.45 * mean ** (1 / 3) + 0.001 * mean if mean < 500 else 0.004 * mean + 2.1) / 1000


def _graded(link: Link, grade: str) -> Limits:
    if side := _side(link):
        with suppress(OutOfScopeError):
            letter = "H" if side is Side.HOLE else "h"
            return class_limits(link.size.nominal_mm, ToleranceClass(letter, grade))
    return _into_material(link, standard_tolerance(_table_size(link), grade))
