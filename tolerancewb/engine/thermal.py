# SPDX-License-Identifier: LGPL-2.1-or-later
"""Sizes at other temperatures than the 20 °C at which they hold (ISO 1).

Coefficients of thermal expansion are in 10⁻⁶/K, temperatures in °C.
"""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal

from tolerancewb.engine.decimals import Numeric, exact
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message, Number
from tolerancewb.engine.sizes.fit import Fit
from tolerancewb.engine.sizes.limits import Limits

REFERENCE_TEMPERATURE = Decimal(20)
MAX_TEMPERATURES = 20
_COLDEST, _HOTTEST = Decimal("-273.15"), Decimal(2000)
_EXPANSION_RANGE = -50, 1000
_LEAST_EXPANSION = Decimal("0.001")  # glass ceramics come to about ten times this
_NANOMETRE_MM = Decimal("1e-6")


def read_temperature(value: Numeric) -> Decimal:
    """Return a temperature exactly, or refuse it."""
    temperature = exact(value, Message("A temperature"))
    if not _COLDEST <= temperature <= _HOTTEST:
        raise ToleranceError(
            Message(
                "A temperature lies between {} and {} °C: {}",
                _COLDEST,
                _HOTTEST,
                Number(temperature),
            )
        )
    return temperature


def read_temperatures(values: Iterable[Numeric] | Numeric) -> tuple[Decimal, ...]:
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


def read_rise(value: Numeric) -> Decimal:
    """Return how much warmer a part runs than its surroundings, in K, or refuse it."""
    rise = exact(value, Message("A temperature rise"))
    if abs(rise) > _HOTTEST:
        raise ToleranceError(
            Message("A temperature rise lies within ±{} K: {}", _HOTTEST, Number(rise))
        )
    return rise


def read_expansion(value: Numeric) -> Decimal:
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
            Message("{}, and lies between {} and {}: {}", unit, low, high, Number(expansion))
        )
    return expansion


def size_at(limits: Limits, expansion: Numeric, temperature: Numeric) -> Limits:
    """Return a size at a temperature, with the nominal and both limits rounded to a nanometre."""
    growth = growth_factor(expansion, temperature)
    if growth == 1:
        return limits
    nominal, largest, smallest = (
        (value * growth).quantize(_NANOMETRE_MM)
        for value in (limits.nominal_mm, limits.maximum_mm, limits.minimum_mm)
    )
    return Limits(nominal, largest - nominal, smallest - nominal)


def fit_at(
    fit: Fit,
    hole_expansion: Numeric,
    shaft_expansion: Numeric,
    hole_temperature: Numeric,
    shaft_temperature: Numeric,
) -> Fit:
    """Return a fit with each side at its temperature, and free to expand."""
    return Fit(
        size_at(fit.hole, hole_expansion, hole_temperature),
        size_at(fit.shaft, shaft_expansion, shaft_temperature),
    )


def growth_factor(expansion: Numeric, temperature: Numeric) -> Decimal:
    """Return a length at a temperature, over that length at 20 °C."""
    warming = read_temperature(temperature) - REFERENCE_TEMPERATURE
    return 1 + read_expansion(expansion).scaleb(-6) * warming
