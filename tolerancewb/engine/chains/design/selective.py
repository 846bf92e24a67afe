# SPDX-License-Identifier: LGPL-2.1-or-later
"""Selective assembly: two parts are sorted by size, and assembled group with group."""

from __future__ import annotations

from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise
from typing import Any

from tolerancewb.engine.chains.analysis import ClosingRange
from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.design.preconditions import (
    between,
    require_sum,
    rounded_text,
    thermal_drift,
)
from tolerancewb.engine.chains.exact import exact_outcome
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message, joined
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.designation import parse_fit
from tolerancewb.engine.sizes.fit import Fit
from tolerancewb.engine.sizes.limits import Limits, deviations_text

MAX_GROUPS = 20
_SORTING_DECIMALS = 5


@dataclass(frozen=True)
class SizeGroup:
    """The limits of the two parts in one group, and the share of each that falls into it."""

    sizes: tuple[Limits, Limits]
    shares: tuple[float, float]
    clearance: ClosingRange


@dataclass(frozen=True)
class SelectiveAssembly:
    """The groups, from the smallest of the first part to its largest."""

    names: tuple[str, str]
    groups: tuple[SizeGroup, ...]
    passed: bool

    @property
    def unmatched(self) -> float:
        """The fraction of parts that find no partner in their group."""
        return sum(abs(group.shares[0] - group.shares[1]) for group in self.groups) / 2

    def __str__(self) -> Message:
        count = len(self.groups)
        groups = Message("1 group gives") if count == 1 else Message("{} groups give", count)
        verdict = "" if self.passed else Message(", which FAILS the requirement")
        overall = between(_overall([group.clearance for group in self.groups]))
        return Message(
            "{} {}{}. {:.1%} of the parts find no partner", groups, overall, verdict, self.unmatched
        )

    def rows(self) -> list[tuple[str, ...]]:
        """Return each group's two pairs of deviations, its clearance and its share."""
        return [
            (
                *(deviations_text(size.upper_mm, size.lower_mm) for size in group.sizes),
                between(group.clearance),
                f"{min(group.shares):.1%}",
            )
            for group in self.groups
        ]

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        groups = [
            {
                "parts": [
                    {"name": name, **size.to_dict(), "share": round(share, 9)}
                    for name, size, share in zip(self.names, one.sizes, one.shares, strict=True)
                ],
                "clearance": one.clearance.to_dict(),
            }
            for one in self.groups
        ]
        return {"passed": self.passed, "unmatched": round(self.unmatched, 9), "groups": groups}


def selective_assembly(
    subject: Chain | Fit | str,
    groups: int | None = None,
    *,
    minimum: float | Decimal | None = None,
    maximum: float | Decimal | None = None,
) -> SelectiveAssembly:
    """Sort two mating parts into equal groups by size, to be assembled group with group.

    Args:
        subject: A fit, its designation in mm, or a stack-up of two links.
        groups: The number of groups. By default it is the fewest that meet the requirement in the
            worst case.
        minimum: The least clearance in mm, in place of a stack-up's own. Interference is negative.
        maximum: The most clearance, in mm.

    Returns:
        The ``groups`` with their limits in mm, whether they have ``passed``, and the fraction of
        parts that stay ``unmatched``.

    >>> pin = "28 -0.005/-0.015 / 28 0/-0.01"
    >>> found = selective_assembly(pin, minimum=-0.0075, maximum=-0.0025)
    >>> len(found.groups)
    4
    """
    chain = _two_links(subject)
    if minimum is not None or maximum is not None:
        chain = replace(chain, requirement=Requirement.between(minimum, maximum))
    drift = thermal_drift(chain)

    def misses(count: int) -> list[Message]:
        span = _overall([clearance for _, clearance in _sorted(chain, count)])
        low, high = span.minimum_mm + drift.minimum_mm, span.maximum_mm + drift.maximum_mm
        return chain.requirement.violations(low, high)

    if groups is None:
        if not chain.requirement:
            raise ToleranceError(Message("Give the number of groups, or a required clearance"))
        groups = next((n for n in range(1, MAX_GROUPS + 1) if not misses(n)), None)
        if groups is None:
            raise _no_grouping_error(chain, misses(MAX_GROUPS))
    if not isinstance(groups, int) or not 1 <= groups <= MAX_GROUPS:
        raise ToleranceError(
            Message("The number of groups is a whole number from 1 to {}", MAX_GROUPS)
        )
    first, second = chain.links
    found = [
        SizeGroup(sizes, (_share(first, sizes[0]), _share(second, sizes[1])), clearance)
        for sizes, clearance in _sorted(chain, groups)
    ]
    return SelectiveAssembly((first.name, second.name), tuple(found), not misses(groups))


def _two_links(subject: Chain | Fit | str) -> Chain:
    if not isinstance(subject, Chain):
        fit = subject if isinstance(subject, Fit) else parse_fit(subject).fit()
        return Chain(
            (Link(Message("Hole"), fit.hole), Link(Message("Shaft"), fit.shaft, Decimal(-1)))
        )
    require_sum(subject)
    if len(subject.links) != 2:
        raise ToleranceError(
            Message("Selective assembly pairs two links, not {}", len(subject.links))
        )
    for link in subject.links:
        if not link.size.tolerance_mm:
            raise ToleranceError(Message("{} has no tolerance, so it cannot be sorted", link.name))
    return subject


def _no_grouping_error(chain: Chain, misses: list[Message]) -> ToleranceError:
    first, second = (abs(link.sensitivity) * link.size.tolerance_mm for link in chain.links)
    unlike = Message(
        ", and make the tolerances alike: they differ by {}", rounded_text(abs(first - second))
    )
    return ToleranceError(
        Message(
            "Even with {} groups, {}. Centre the mean clearance on the requirement{}",
            MAX_GROUPS,
            joined(Message(", and "), misses),
            unlike if first != second else "",
        )
    )


def _sorted(chain: Chain, count: int) -> list[tuple[tuple[Limits, Limits], ClosingRange]]:
    first, second = chain.links
    partners = _slices(second.size, count)
    if first.sensitivity * second.sensitivity > 0:
        partners.reverse()  # the sizes add, so a large part takes a small partner
    found = []
    for one, other in zip(_slices(first.size, count), partners, strict=True):
        values = [
            first.sensitivity * a + second.sensitivity * b
            for a in (one.minimum_mm, one.maximum_mm)
            for b in (other.minimum_mm, other.maximum_mm)
        ]
        found.append(((one, other), ClosingRange(min(values), max(values))))
    return found


def _slices(size: Limits, count: int) -> list[Limits]:
    cuts = (round(size.tolerance_mm * n / count, _SORTING_DECIMALS) for n in range(1, count))
    edges = [size.lower_mm, *(min(size.upper_mm, size.lower_mm + cut) for cut in cuts)]
    return [Limits(size.nominal_mm, high, low) for low, high in pairwise([*edges, size.upper_mm])]


def _share(link: Link, group: Limits) -> float:
    """Return the fraction of a part in a group. A part on a boundary goes to the larger group."""
    alone = [replace(link, sensitivity=Decimal(1))]
    outcome = exact_outcome(alone, Requirement(group.minimum_mm, group.maximum_mm), curve=False)
    if group.upper_mm == link.size.upper_mm:
        return max(0.0, 1 - outcome.below - outcome.above)
    smaller = exact_outcome(alone, Requirement(group.maximum_mm), curve=False).below
    return max(0.0, smaller - outcome.below)


def _overall(spans: list[ClosingRange]) -> ClosingRange:
    return ClosingRange(
        min(span.minimum_mm for span in spans), max(span.maximum_mm for span in spans)
    )
