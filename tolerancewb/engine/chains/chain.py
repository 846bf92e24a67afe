# SPDX-License-Identifier: LGPL-2.1-or-later
"""A dimension chain, and how it is to be judged."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from decimal import Decimal
from enum import Enum

from tolerancewb.engine.chains.analysis import DEFAULT_DRIFT, MAX_LINKS, Analysis, ClosingRange
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.requirement import Requirement

DEFAULT_PPM = 2700.0


class Method(str, Enum):
    """What must stay within the required limits."""

    WORST_CASE = "worst case"
    RSS = "rss"
    STATISTICAL = "statistical"
    MEAN_SHIFT = "mean shift"
    PPM = "ppm"
    """All but ``Criterion.max_ppm`` assemblies in a million."""

    def __str__(self) -> str:
        return str(self.value)


def method_named(name: str) -> Method:
    """Return the method for a name in any case, with spaces, hyphens or underscores."""
    try:
        return Method(re.sub(r"[\s_-]+", " ", str(name)).strip().casefold())
    except ValueError:
        raise ToleranceError(
            Message("{!r} is not a method. Use {}", name, ", ".join(Method))
        ) from None


@dataclass(frozen=True)
class Criterion:
    """How a chain is judged."""

    method: Method = Method.WORST_CASE
    max_ppm: float = DEFAULT_PPM
    drift: float = DEFAULT_DRIFT
    """For the mean shift method: how far each mean may wander, in half zones."""

    def __post_init__(self) -> None:
        if not 0.001 <= self.max_ppm < 1e6:
            raise ToleranceError(
                Message("The allowed ppm lie from 0.001 to a million: {}", self.max_ppm)
            )
        if not 0 <= self.drift <= 1:
            raise ToleranceError(
                Message("The drift lies between 0 and 1 half zones: {}", self.drift)
            )

    def __str__(self) -> str:
        if self.method is Method.PPM:
            return Message("at most {:g} ppm", self.max_ppm)
        return "RSS" if self.method is Method.RSS else str(self.method)

    def span(self, analysis: Analysis) -> ClosingRange | None:
        """Return the range that must meet the requirement; ``None`` when judging by ppm."""
        return {
            Method.WORST_CASE: analysis.worst_case,
            Method.RSS: analysis.rss,
            Method.STATISTICAL: analysis.statistical,
            Method.MEAN_SHIFT: analysis.mean_shift,
        }.get(self.method)


@dataclass(frozen=True)
class Unused:
    """A row, a column or one cell of a chain file that does not count."""

    row: int | None
    column: str | None
    text: str


@dataclass(frozen=True)
class Chain:
    """Links, and what their closing link is required to be."""

    links: tuple[Link, ...]
    name: str = "Stack-up"
    requirement: Requirement = field(default_factory=Requirement)
    criterion: Criterion = field(default_factory=Criterion)
    formula: str = ""
    """The closing link in terms of the links' names. Without one it is their weighted sum."""
    operating: tuple[tuple[Decimal, tuple[Link, ...]], ...] = ()
    """Each operating temperature in °C, with the links as they are there."""
    unused: tuple[Unused, ...] = field(default=(), compare=False)
    """What its file holds besides."""
    warnings: tuple[str, ...] = field(default=(), compare=False)
    """What was assumed in reading its file, and ``unused`` in words."""

    def __post_init__(self) -> None:
        if not 1 <= len(self.links) <= MAX_LINKS:
            raise ToleranceError(
                Message("A chain needs at least one link and at most {}", MAX_LINKS)
            )
