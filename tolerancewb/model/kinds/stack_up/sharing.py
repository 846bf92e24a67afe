# SPDX-License-Identifier: LGPL-2.1-or-later
"""What else a suggested change would touch: other stack-ups, and fits."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.design.resizing import with_sizes
from tolerancewb.engine.chains.judging import passes
from tolerancewb.engine.chains.result import Suggestion
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.fit import Fit
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.model.kinds.fit.declared import DeclaredFit


@dataclass(frozen=True)
class FitUse:
    """A stored fit as plain values, which outlast its objects."""

    name: str
    keys: tuple[str, str]
    """Those that its hole and its shaft have as links."""
    fit: Fit
    requirement: Requirement


def fit_uses(fits: Sequence[DeclaredFit]) -> list[FitUse]:
    """Return the fits that are not broken."""
    return [
        FitUse(d.obj.Label, (d.hole.key, d.shaft.key), d.fit, d.requirement)
        for d in fits
        if d.fit and d.hole and d.shaft
    ]


def with_consequences(
    suggestions: Sequence[Suggestion],
    chain: Chain,
    others: Sequence[Chain],
    fits: Sequence[FitUse],
) -> tuple[Suggestion, ...]:
    """Name what shares each changed link. Suggestions that break nothing come first."""
    keys = {link.name: link.key for link in chain.links}
    found = []
    for suggestion in suggestions:
        sizes = {keys[c.link]: c.size for c in suggestion.changes if keys.get(c.link)}
        touched = [*_chains(others, sizes), *_fits(fits, sizes)]
        changes = [
            replace(
                change,
                shared_with=tuple(name for name, _ in sharing),
                breaks=tuple(name for name, breaks in sharing if breaks),
            )
            for change in suggestion.changes
            for sharing in [[(n, b) for n, used, b in touched if keys.get(change.link) in used]]
        ]
        found.append(Suggestion(tuple(changes)))
    return tuple(sorted(found, key=lambda item: any(change.breaks for change in item.changes)))


_Touched = tuple[str, set[str], bool]
"""A name, the keys of the changed links that it has, and whether the change makes it fail."""


def _chains(chains: Sequence[Chain], sizes: dict[str, Limits]) -> Iterator[_Touched]:
    for chain in chains:
        shared = [link for link in chain.links if link.key in sizes]
        if shared:
            changed = with_sizes(chain, {link.name: sizes[link.key] for link in shared})
            yield chain.name, {link.key for link in shared}, passes(chain) and not passes(changed)


def _fits(fits: Sequence[FitUse], sizes: dict[str, Limits]) -> Iterator[_Touched]:
    for use in fits:
        old, keys = use.fit, use.keys
        new = Fit(sizes.get(keys[0], old.hole), sizes.get(keys[1], old.shaft))
        before, after = (
            use.requirement.violations(fit.min_clearance_mm, fit.max_clearance_mm)
            for fit in (old, new)
        )
        yield use.name, set(keys) & set(sizes), bool(after and not before)
