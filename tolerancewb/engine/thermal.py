# SPDX-License-Identifier: LGPL-2.1-or-later
"""Sizes at other temperatures than the 20 °C at which they hold (ISO 1).

Coefficients of thermal expansion are in 10⁻⁶/K, temperatures in °C.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal
from typing import TYPE_CHECKING

from tolerancewb.engine import messages
from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.fits.clearance import Fit
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.limits import Limits

if TYPE_CHECKING:
    from tolerancewb.engine.chains.chain import Chain
    from tolerancewb.engine.chains.links import Link

Number = float | str | Decimal

REFERENCE_TEMPERATURE = Decimal(20)
MAX_TEMPERATURES = 20
_COLDEST, _HOTTEST = Decimal("-273.15"), Decimal(2000)
_EXPANSION_RANGE = -50, 1000
_LEAST_EXPANSION = Decimal("0.001")  # glass ceramics come to about ten times this
_NANOMETRE_MM = Decimal("1e-6")


def read_temperature(value: Number) -> Decimal:
    """Return a temperature exactly, or refuse it."""
    temperature = exact(value, Message("A temperature"))
    if not _COLDEST <= temperature <= _HOTTEST:
        raise ToleranceError(
            Message(
                "A temperature lies between {} and {} °C: {}",
                _COLDEST,
                _HOTTEST,
                messages.Number(temperature),
            )
        )
    return temperature


def read_temperatures(values: Iterable[Number] | Number) -> tuple[Decimal, ...]:
    """Return one temperature or several, coldest first and each once."""
    several = values if isinstance(values, Iterable) and not isinstance(values, str) else [values]
    found: set[Decimal] = set()
    for value in several:
        found.add(read_temperature(value))
        if len(found) > MAX_TEMPERATURES:
            raise ToleranceError(
                Message("At most {} operating temperatures are checked", MAX_TEMPERATURES)
            )
    return tuple(sorted(found))


def read_rise(value: Number) -> Decimal:
    """Return how much warmer a part runs than its surroundings, in K, or refuse it."""
    rise = exact(value, Message("A temperature rise"))
    if abs(rise) > _HOTTEST:
        raise ToleranceError(
            Message("A temperature rise lies within ±{} K: {}", _HOTTEST, messages.Number(rise))
        )
    return rise


def read_expansion(value: Number) -> Decimal:
    """Return a coefficient exactly, or refuse one that no material has."""
    expansion = exact(value, Message("An expansion coefficient"))
    unit = Message("An expansion coefficient is in 10⁻⁶/K, about 12 for steel")
    if 0 < abs(expansion) < _LEAST_EXPANSION:
        raise ToleranceError(
            Message(
                "{}. For {:g} per K, give {:.6g}", unit, expansion.normalize(), expansion.scaleb(6)
            )
        )
    low, high = _EXPANSION_RANGE
    if not low <= expansion <= high:
        raise ToleranceError(
            Message(
                "{}, and lies between {} and {}: {}", unit, low, high, messages.Number(expansion)
            )
        )
    return expansion


def size_at(limits: Limits, expansion: Number, temperature: Number) -> Limits:
    """Return a size at a temperature, with the nominal and both limits rounded to a nanometre."""
    growth = _growth(expansion, temperature)
    if growth == 1:
        return limits
    nominal, largest, smallest = (
        (value * growth).quantize(_NANOMETRE_MM)
        for value in (limits.nominal_mm, limits.maximum_mm, limits.minimum_mm)
    )
    return Limits(nominal, largest - nominal, smallest - nominal)


def fit_at(
    fit: Fit,
    hole_expansion: Number,
    shaft_expansion: Number,
    hole_temperature: Number,
    shaft_temperature: Number,
) -> Fit:
    """Return a fit with each side at its temperature, and free to expand."""
    return Fit(
        size_at(fit.hole, hole_expansion, hole_temperature),
        size_at(fit.shaft, shaft_expansion, shaft_temperature),
    )


def link_at(link: Link, temperature: Number) -> Link:
    """Return a link at an operating temperature, to which its own rise is added."""
    try:
        own = read_temperature(temperature) + read_rise(link.temperature_rise)
        growth = _growth(link.expansion or 0, own)
    except ToleranceError as error:
        raise ToleranceError(Message("{}: {}", link.name, error)) from None
    if link.expansion is None:
        if link.size.nominal_mm and own != REFERENCE_TEMPERATURE:
            raise ToleranceError(
                Message(
                    "{} has no expansion coefficient, so its size at {} °C is not known",
                    link.name,
                    messages.Number(own),
                )
            )
        return link
    measured = tuple(value * float(growth) for value in link.distribution.measurements_mm)
    return replace(
        link,
        size=size_at(link.size, link.expansion, own),
        distribution=replace(link.distribution, measurements_mm=measured),
    )


def at_temperatures(chain: Chain, temperatures: Iterable[Number]) -> Chain:
    """Return a chain that is also judged at these operating temperatures."""
    operating = tuple(
        (temperature, tuple(link_at(link, temperature) for link in chain.links))
        for temperature in read_temperatures(temperatures)
    )
    return replace(chain, operating=operating)


def _growth(expansion: Number, temperature: Number) -> Decimal:
    warming = read_temperature(temperature) - REFERENCE_TEMPERATURE
    return 1 + read_expansion(expansion).scaleb(-6) * warming
