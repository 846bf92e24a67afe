# SPDX-License-Identifier: LGPL-2.1-or-later
"""Groups the links that one tolerance governs, and gives a stack-up new limits."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.distributions import DistributionType
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.chains.result import Change, Suggestion
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message, listing
from tolerancewb.engine.sizes.limits import Limits


@dataclass(frozen=True)
class GovernedLinks:
    """The links that one tolerance governs: the first of them, and the places of all."""

    link: Link = field(compare=False)
    places: tuple[int, ...]
    free: bool
    """False for bought and for measured parts, and where its name would not tell it apart."""


Sizes = Mapping[GovernedLinks, Limits]


def governed_links(chain: Chain) -> list[GovernedLinks]:
    """Group a stack-up's links by their keys."""
    places: dict[str | int, list[int]] = {}
    for place, link in enumerate(chain.links):
        places.setdefault(link.key or place, []).append(place)
    groups = [([chain.links[place] for place in own], tuple(own)) for own in places.values()]
    names = Counter(name for links, _ in groups for name in {link.name for link in links})
    return [
        GovernedLinks(links[0], own, names[links[0].name] == 1 and not any(map(_is_held, links)))
        for links, own in groups
    ]


def links_named(chain: Chain, among: Sequence[GovernedLinks], name: str) -> GovernedLinks:
    """Find a link by its name; case and outer spaces count only where they tell links apart."""
    for form in (str, lambda text: str(text).strip().casefold()):
        wanted = form(name)
        found = [d for d in among if any(form(chain.links[p].name) == wanted for p in d.places)]
        if len(found) > 1:
            raise ToleranceError(Message("{} links are named {!r}: rename one", len(found), name))
        if found:
            return found[0]
    names = listing(dimension.link.name for dimension in among[:20])
    raise ToleranceError(Message("The stack-up has no link {!r}. It has {}", name, names))


def with_sizes(chain: Chain, sizes: Mapping[str, Limits]) -> Chain:
    """Give the named links new limits, and with them the links that have the same key.

    At each operating temperature, a link's deviations change by the same amounts.
    """
    among = governed_links(chain)
    return resized(chain, {links_named(chain, among, n): size for n, size in sizes.items()})


def resized(chain: Chain, sizes: Sizes) -> Chain:
    """Do what ``with_sizes`` does, for links that are already found."""
    links = list(chain.links)
    operating = [(temperature, list(state)) for temperature, state in chain.operating]
    for dimension, size in sizes.items():
        for place in dimension.places:
            old = links[place].size
            growth = size.nominal_mm - dimension.link.size.nominal_mm
            new = replace(size, nominal_mm=old.nominal_mm + growth)
            links[place] = replace(links[place], size=new, assumed=False)
            for _, state in operating:
                warm = state[place].size
                upper = warm.upper_mm + new.upper_mm - old.upper_mm
                lower = min(upper, warm.lower_mm + new.lower_mm - old.lower_mm)
                expansion = warm.nominal_mm / old.nominal_mm if old.nominal_mm else 1
                changed = Limits(warm.nominal_mm + growth * expansion, upper, lower)
                state[place] = replace(state[place], size=changed, assumed=False)
    states = tuple((temperature, tuple(state)) for temperature, state in operating)
    return replace(chain, links=tuple(links), operating=states)


def as_suggestion(sizes: Sizes) -> Suggestion:
    """List new sizes in the order of the stack-up."""
    ordered = sorted(sizes, key=lambda dimension: dimension.places)
    return Suggestion(tuple(Change(d.link.name, sizes[d]) for d in ordered))


def _is_held(link: Link) -> bool:
    return link.fixed or link.distribution.shape is DistributionType.MEASURED
