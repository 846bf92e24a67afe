# SPDX-License-Identifier: LGPL-2.1-or-later
"""A dimension chain, and how it is to be judged."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from decimal import Decimal
from enum import Enum

from tolerancewb.engine.chains.analysis import DEFAULT_DRIFT, MAX_LINKS, Analysis, ClosingRange
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.decimals import Numeric
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message, Number, verbatim
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.thermal import (
    REFERENCE_TEMPERATURE,
    growth_factor,
    read_rise,
    read_temperature,
    read_temperatures,
    size_at,
)

DEFAULT_PPM = 2700.0


class Method(str, Enum):
    """What must stay within the required limits."""

    WORST_CASE = "worst case"
    RSS = "rss"
    STATISTICAL = "statistical"
    MEAN_SHIFT = "mean shift"
    PPM = "ppm"
    """All but ``Criterion.max_ppm`` assemblies in a million."""

    @property
    def text(self) -> Message:
        """Its name for people."""
        return {
            Method.WORST_CASE: Message("worst case"),
            Method.RSS: verbatim("rss"),
            Method.STATISTICAL: Message("statistical"),
            Method.MEAN_SHIFT: Message("mean shift"),
            Method.PPM: verbatim("ppm"),
        }[self]

    def __str__(self) -> Message:
        return self.text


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
    """How a stack-up is judged."""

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

    def __str__(self) -> Message:
        return self.text

    @property
    def text(self) -> Message:
        """Such as ``worst case`` or ``at most 100 ppm``."""
        if self.method is Method.PPM:
            return Message("at most {:g} ppm", self.max_ppm)
        return verbatim("RSS") if self.method is Method.RSS else self.method.text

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
    """A row, a column or one cell of a stack-up file that does not count."""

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
    warnings: tuple[Message, ...] = field(default=(), compare=False)
    """What was assumed in reading its file, and ``unused`` in words."""

    def __post_init__(self) -> None:
        if not 1 <= len(self.links) <= MAX_LINKS:
            raise ToleranceError(
                Message("A stack-up needs at least one link and at most {}", MAX_LINKS)
            )


def link_at(link: Link, temperature: Numeric) -> Link:
    """Return a link at an operating temperature, to which its own rise is added."""
    try:
        own = read_temperature(temperature) + read_rise(link.temperature_rise)
        growth = growth_factor(link.expansion or 0, own)
    except ToleranceError as error:
        raise ToleranceError(Message("{}: {}", link.name, error.message)) from None
    if link.expansion is None:
        if link.size.nominal_mm and own != REFERENCE_TEMPERATURE:
            raise ToleranceError(
                Message(
                    "{} has no expansion coefficient, so its size at {} °C is not known",
                    link.name,
                    Number(own),
                )
            )
        return link
    measured = tuple(value * float(growth) for value in link.distribution.measurements_mm)
    return replace(
        link,
        size=size_at(link.size, link.expansion, own),
        distribution=replace(link.distribution, measurements_mm=measured),
    )


def at_temperatures(chain: Chain, temperatures: Iterable[Numeric]) -> Chain:
    """Return a stack-up that is also judged at these operating temperatures."""
    operating = tuple(
        (temperature, tuple(link_at(link, temperature) for link in chain.links))
        for temperature in read_temperatures(temperatures)
    )
    return replace(chain, operating=operating)
