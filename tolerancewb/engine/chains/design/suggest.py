# SPDX-License-Identifier: LGPL-2.1-or-later
"""Searches for new tolerances with which a failing stack-up passes."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from functools import partial

from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.design import round_values
from tolerancewb.engine.chains.design.budget import (
    NOISE_MM,
    MiddleAndWidth,
    ToleranceBudget,
    zone_of,
)
from tolerancewb.engine.chains.design.resizing import (
    GovernedLinks,
    Sizes,
    as_suggestion,
    governed_links,
    with_sizes,
)
from tolerancewb.engine.chains.result import Suggestion
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.sizes.limits import Limits

__all__ = ["suggest", "with_sizes"]

_MOST = 3
_CANDIDATES = 10
_TRIES = 6
_SHRINKS = [Decimal(n).scaleb(-power) for power in (1, 2, 3) for n in (8, 6, 5, 4, 3, 2, 1)]


def suggest(chain: Chain) -> list[Suggestion]:
    """Return up to three changes, best first, each of which makes a failing stack-up pass.

    Nominals stay. Nothing is returned for a stack-up that passes, or that no tolerance can save.
    """
    free = [d for d in governed_links(chain) if d.free and d.link.size.tolerance_mm]
    if not (chain.requirement and free):
        return []
    budget = ToleranceBudget(chain)
    if budget.passes({}):
        return []
    acting = [dimension for dimension in free if budget.weight(dimension)]
    acting.sort(key=lambda d: -budget.weight(d) * d.link.size.tolerance)
    found = _single_changes(budget, acting)
    for sensible in (True, False):
        if acting and not found:
            found = _verified(budget, partial(_several, budget, acting, sensible))
    if chain.formula and not found:
        found = _shrunk(budget, free)
    return [as_suggestion(sizes) for sizes in found]


def _verified(budget: ToleranceBudget, propose: Callable[[float], Sizes | None]) -> list[Sizes]:
    try:
        sizes = budget.verified(propose, _TRIES)
    except ToleranceError:  # a moved zone has left the range in which the formula is defined
        return []
    return [sizes] if sizes else []


def _single_changes(budget: ToleranceBudget, acting: Sequence[GovernedLinks]) -> list[Sizes]:
    """Return the best changes of one link. Of those that move a zone, one is enough."""
    plans = [
        partial(_single, budget, dimension, inside)
        for dimension in acting[:_CANDIDATES]
        for inside in (True, False)
    ]
    guesses = [(plan(1.0), plan) for plan in plans]
    ranked = [
        p for s, p in sorted((g for g in guesses if g[0]), key=lambda g: _change_cost(g[0] or {}))
    ]
    if not budget.exact:  # the model may be wrong about the widest link, so the stack-up is asked
        ranked = list(dict.fromkeys(ranked[: _MOST + 1] + plans[:2]))
    found: list[Sizes] = []
    for plan in ranked:
        if len(found) < _MOST and (plan.args[-1] or not any(map(_moves, found))):
            found += [sizes for sizes in _verified(budget, plan) if sizes not in found]
    return sorted(found, key=_change_cost)


def _single(
    budget: ToleranceBudget, dimension: GovernedLinks, inside: bool, safety_factor: float
) -> Sizes | None:
    """Return the widest size of one link that passes, within its old zone or anywhere."""
    old = dimension.link.size
    least = round_values.sensible_width(old)
    if budget.spare({dimension: min(least, old.tolerance)}, safety_factor) < -NOISE_MM:
        return None
    for size in round_values.finer_classes(old) if inside else ():
        if size.tolerance < least:
            break
        low, high = budget.middles(dimension, size.tolerance, {}, safety_factor)
        if low <= zone_of(size)[0] <= high:
            return {dimension: size}
    for width in (old.tolerance_mm, *round_values.round_widths(old.tolerance, least)):
        middles = budget.middles(dimension, float(width), {}, safety_factor)
        if zone := round_values.placed(old, width, middles, inside=inside):
            return {dimension: zone}
    return None


def _moves(sizes: Sizes) -> bool:
    return any(_overhang(dimension.link.size, size) for dimension, size in sizes.items())


def _overhang(old: Limits, new: Limits) -> float:
    """Return how far a zone leaves the old one. A finer grade of the same letter never does."""
    return 0 if new.tolerance_class else max(0, new.upper - old.upper, old.lower - new.lower)


def _change_cost(sizes: Sizes) -> float:
    """Rate a change: 1 for none, 2 for halving a tolerance."""
    total = 0.0
    for dimension, new in sizes.items():
        old = dimension.link.size
        burden = old.tolerance / new.tolerance
        if overhang := _overhang(old, new):
            burden *= (1 if burden == 1 else 3) + overhang / old.tolerance / 10
        if old.tolerance_class and not new.tolerance_class:
            burden *= 3
        total += 1 + (burden - 1) * dimension.link.cost
    return total


def _several(
    budget: ToleranceBudget, acting: Sequence[GovernedLinks], sensible: bool, safety_factor: float
) -> Sizes | None:
    """Lower a ceiling on what one link may take, so that the widest links give way first."""
    floors = {
        d: round_values.sensible_width(d.link.size) if sensible else round_values.FINEST_MM
        for d in acting
    }
    tightest = {d: min(floors[d], d.link.size.tolerance) for d in acting}
    if budget.spare(tightest, safety_factor) < -NOISE_MM:
        return None
    weights = {dimension: budget.weight(dimension) for dimension in acting}
    ladders = {d: _narrower(d.link.size, floors[d]) for d in acting}
    taken = {d: weights[d] * d.link.size.tolerance for d in acting}
    sizes: dict[GovernedLinks, Limits] = {}
    zones: dict[GovernedLinks, MiddleAndWidth] = {}
    while taken:
        ceiling = 0.95 * max(taken.values())
        for dimension in [d for d, share in taken.items() if share >= ceiling]:
            if size := next(ladders[dimension], None):
                sizes[dimension], zones[dimension] = size, zone_of(size)
                taken[dimension] = weights[dimension] * size.tolerance
            else:
                del taken[dimension]
        least, greatest = budget.shifts(zones, safety_factor)
        if least <= NOISE_MM and greatest >= -NOISE_MM and sizes:
            return sizes
        if least <= greatest + NOISE_MM and (
            found := _centred(budget, acting, sizes, safety_factor)
        ):
            return found
    return None


def _narrower(old: Limits, least_mm: float) -> Iterator[Limits]:
    if old.tolerance_class:
        yield from (size for size in round_values.finer_classes(old) if size.tolerance >= least_mm)
        return
    for width in round_values.round_widths(old.tolerance, least_mm):
        lower = round_values.natural_lower(old, width)
        yield Limits(old.nominal_mm, lower + width, lower)


def _centred(
    budget: ToleranceBudget, acting: Sequence[GovernedLinks], sizes: Sizes, safety_factor: float
) -> Sizes | None:
    """Move one zone of a stack-up that is narrow enough, if possible inside its old limits."""
    zones = {dimension: zone_of(size) for dimension, size in sizes.items()}
    movable = sorted(acting, key=lambda d: (bool(d.link.size.tolerance_class), d not in sizes))
    for inside in (True, False):
        for dimension in movable[:_CANDIDATES]:
            old = dimension.link.size
            width = sizes.get(dimension, old).tolerance_mm
            middles = budget.middles(dimension, float(width), zones, safety_factor)
            if size := round_values.placed(old, width, middles, inside=inside):
                return {**sizes, dimension: size}
    return None


def _shrunk(budget: ToleranceBudget, free: Sequence[GovernedLinks]) -> list[Sizes]:
    """Shrink every zone towards its nominal: a formula's slopes may be zero, and tell nothing."""
    low, high, best = 0, len(_SHRINKS), []
    while low < high:
        middle = (low + high) // 2
        sizes: Sizes = {d: _scaled(d.link.size, _SHRINKS[middle]) for d in free}
        if budget.passes(sizes):
            high, best = middle, [sizes]
        else:
            low = middle + 1
    return best


def _scaled(size: Limits, factor: Decimal) -> Limits:
    pivot = min(max(Decimal(0), size.lower_mm), size.upper_mm)
    upper, lower = (pivot + (end - pivot) * factor for end in (size.upper_mm, size.lower_mm))
    return Limits(size.nominal_mm, upper, lower)
