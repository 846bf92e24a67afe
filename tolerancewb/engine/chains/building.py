# SPDX-License-Identifier: LGPL-2.1-or-later
"""Links and stack-ups from the text and numbers that a caller has."""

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
    """Return one link of a stack-up.

    Args:
        name: A name that no other link of the stack-up has.
        size: Its limits in mm, such as ``30 0/-0.13``. Without a size, as in ``±0.05``, the nominal
            is zero.
        direction: ``+``, ``-``, or a sensitivity such as 0.5 for a diameter that acts as a radius.
        distribution: ``normal`` (the default), ``truncated normal``, ``uniform``, ``triangular``,
            ``rayleigh``, ``skewed external``, ``skewed internal`` or ``measured``.
        cpk: The capability of a normal process. At 1 the zone is ±3σ.
        shift: How far the mean of a normal process lies above the middle, in half zones.
        measurements: The measured sizes of a batch, in mm.
        fixed: Whether design must leave it alone, as for a bought part.
        side: ``inner`` or ``outer``. Design puts the zone of such a size into the material.
        cost: What tightening it costs, relative to the other links.
        expansion: Its coefficient of thermal expansion, in 10⁻⁶/K.
        temperature_rise: How much warmer than the operating temperature it runs, in K.

    Returns:
        The link, for ``chain``.

    >>> link("Gear", "30 h11", "-").size.lower
    -0.13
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
    """Return how a stack-up is to be judged."""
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
    """Return a stack-up of links, with what its closing link is required to be.

    Args:
        links: The links, from ``link``.
        minimum: The smallest closing link that passes, in mm.
        maximum: The largest closing link that passes, in mm.
        name: Its name in results and reports.
        method: How it is judged: ``worst case``, ``rss``, ``statistical``, ``mean shift`` or
            ``ppm``.
        max_ppm: For ``ppm``, how many assemblies in a million may be outside the limits.
        drift: For ``mean shift``, how far each mean may wander, in half zones.
        formula: The closing link in terms of the links' names, with angles in degrees. Without one
            it is their weighted sum.
        temperatures: The operating temperatures at which it is judged too, in °C.

    Returns:
        The stack-up, for ``evaluate`` and the design functions.

    >>> links = [link("x", "80 ±0.03"), link("y", "60 ±0.02")]
    >>> found = evaluate(chain(links, 99.9, 100.1, formula="hypot(x, y)"), 1000)
    >>> float(found.analysis.nominal_mm), round(float(found.analysis.rss.maximum_mm), 4)
    (100.0, 100.0268)
    """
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
