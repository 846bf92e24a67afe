# SPDX-License-Identifier: LGPL-2.1-or-later
"""Links and chains from the text and numbers that a caller has."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from decimal import Decimal

from tolerancewb.engine.chains.analysis import DEFAULT_DRIFT
from tolerancewb.engine.chains.chain import (
    DEFAULT_PPM,
    Chain,
    Criterion,
    Method,
    at_temperatures,
    method_named,
)
from tolerancewb.engine.chains.distributions import Distribution, DistributionType, shape_named
from tolerancewb.engine.chains.links import Link, sensitivity_of
from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message, verbatim
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.designation import parse_size

_SIDES = {"inner": Side.HOLE, "hole": Side.HOLE, "outer": Side.SHAFT, "shaft": Side.SHAFT}


def link(
    name: str,
    size: str,
    direction: str | float | Decimal = "+",
    *,
    distribution: str | None = None,
    cpk: float = 1,
    shift: float = 0,
    measurements: Iterable[float] = (),
    fixed: bool = False,
    side: str | None = None,
    cost: float = 1,
    expansion: float | None = None,
    temperature_rise: float = 0,
) -> Link:
    """Return a link such as ``link("Gear", "30 0/-0.13", "-")``.

    Without a size, as in ``±0.05``, the nominal is zero.
    """
    name = str(name).strip()
    if not name:
        raise ToleranceError(Message("A link needs a name"))
    spec = parse_size(size)
    named = spec.tolerance_class
    bare = spec.nominal_mm is None and spec.bounds_mm is None and named is None
    if bare and re.fullmatch(r"\s*[-+−–]\s*[\d.,]+\D*", size):
        raise ToleranceError(
            Message(
                "{} may be a size or one deviation: write the size with its tolerance, or "
                "both deviations",
                size.strip(),
            )
        )
    if side is not None and side not in _SIDES:
        raise ToleranceError(Message("A link's side is inner or outer, not {!r}", side))
    if _number(cost, Message("A link's cost")) <= 0:
        raise ToleranceError(Message("A link's cost must be above zero: {}", cost))
    return Link(
        name,
        spec.limits(Decimal(0) if bare else None),
        sensitivity_of(direction),
        distribution=process(distribution, cpk, shift, measurements),
        fixed=bool(fixed),
        side=_SIDES[side] if side else named.side if named else None,
        cost=_number(cost, Message("A link's cost")),
        expansion=None
        if expansion is None
        else _number(expansion, Message("An expansion coefficient")),
        temperature_rise=_number(temperature_rise, Message("A temperature rise")),
    )


def process(
    name: str | None = None, cpk: float = 1, shift: float = 0, measurements: Iterable[float] = ()
) -> Distribution:
    """Return a distribution. Unless it is named, it is normal or that of the measurements."""
    values = tuple(_number(value, Message("A measurement")) for value in measurements)
    shape = (
        shape_named(name)
        if name
        else DistributionType.MEASURED
        if values
        else DistributionType.NORMAL
    )
    return Distribution(
        shape, _number(cpk, verbatim("Cpk")), _number(shift, Message("A mean shift")), values
    )


def criterion(
    method: str = Method.WORST_CASE.value,
    max_ppm: float = DEFAULT_PPM,
    drift: float = DEFAULT_DRIFT,
) -> Criterion:
    """Return how a chain is to be judged."""
    return Criterion(
        method_named(method),
        _number(max_ppm, Message("The ppm")),
        _number(drift, Message("The drift")),
    )


def chain(
    links: Iterable[Link],
    minimum: float | None = None,
    maximum: float | None = None,
    name: str = "Stack-up",
    *,
    method: str = Method.WORST_CASE.value,
    max_ppm: float = DEFAULT_PPM,
    drift: float = DEFAULT_DRIFT,
    formula: str = "",
    temperatures: Iterable[float] = (),
) -> Chain:
    """Return a chain of links, with what its closing link is required to be."""
    links = tuple(links)
    require_distinct(links)
    required = Requirement.between(minimum, maximum)
    made = Chain(links, str(name), required, criterion(method, max_ppm, drift), formula)
    return at_temperatures(
        made, [exact(degrees, Message("A temperature")) for degrees in temperatures]
    )


def require_distinct(links: Iterable[Link]) -> None:
    """Refuse links that cannot be told apart by their names."""
    counts: Counter[str] = Counter()
    for item in links:
        if not isinstance(item, Link):
            raise ToleranceError(Message("A stack-up is made of links, not of {!r}", item))
        counts[item.name] += 1
        if counts[item.name] > 1:
            raise ToleranceError(Message("The stack-up has a link named {} already", item.name))


def _number(value: float, what: Message) -> float:
    return float(exact(value, what))
