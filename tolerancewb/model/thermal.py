# SPDX-License-Identifier: LGPL-2.1-or-later
"""A document's operating temperatures, and how each of its parts expands."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import product
from typing import Any
from weakref import WeakKeyDictionary

from tolerancewb.engine.decimals import plain
from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.fits.clearance import Fit
from tolerancewb.engine.fits.operating import Expansion
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.thermal import (
    REFERENCE_TEMPERATURE,
    Number,
    read_expansion,
    read_rise,
    read_temperature,
    read_temperatures,
    size_at,
)
from tolerancewb.model import conditions, parts, store
from tolerancewb.model.dimensions import Measure
from tolerancewb.model.instances import Instance, instance_at
from tolerancewb.model.links import is_array, source_of
from tolerancewb.model.materials import material_expansion
from tolerancewb.model.store import Kind
from tolerancewb.model.survey import Survey

_settings: WeakKeyDictionary[Survey, dict[Any, Any]] = WeakKeyDictionary()


@dataclass(frozen=True)
class Thermal:
    """How a part answers to temperature."""

    expansion: float | None
    """In 10⁻⁶/K; ``None`` when nothing states it."""
    rise: float
    source: str
    """The name of the material, or the label of the object whose setting it is."""


def operating_temperatures(doc: Any) -> tuple[Decimal, ...]:
    """Return the temperatures in °C at which fits and chains must hold, besides 20 °C."""
    return read_temperatures(stored_temperatures(doc))


def stored_temperatures(doc: Any) -> list[float]:
    """Return the temperatures of all of a document's groups, so that a merge drops none."""
    groups = store.stored(doc, Kind.GROUP)
    return list(dict.fromkeys(each for group in groups for each in group.OperatingTemperatures))


def set_temperatures(doc: Any, temperatures: Iterable[Number] | Number) -> None:
    """Store the operating temperatures in °C. An empty list leaves only 20 °C."""
    values = [float(value) for value in read_temperatures(temperatures)]
    if not store.stored(Survey(doc).doc, Kind.GROUP) and not (values or conditions.has_pasted(doc)):
        return
    with store.transaction(doc, "Set temperatures"):
        for group in store.groups_of(doc):
            store.update(group, OperatingTemperatures=values)
            group.purgeTouched()
        conditions.remember(doc, temperatures_set=True)


def set_expansion(obj: Any, expansion: Number | None, rise: Number = 0) -> Any | None:
    """Give a part or a container a coefficient in 10⁻⁶/K and a rise in K, wherever it occurs.

    With ``None`` its material counts. The stored object is returned, unless none is needed.
    """
    part = parts.part_of(obj)
    values = {
        "UseExpansion": expansion is not None,
        "Expansion": 0.0 if expansion is None else float(read_expansion(expansion)),
        "TemperatureRise": float(read_rise(rise)),
    }
    if not any(values.values()) and parts.settings_of(obj.Document, part) is None:
        return None
    with store.transaction(obj.Document, "Set expansion"):
        record = parts.write_settings(obj.Document, part, **values)
        if not parts.is_redundant(record):
            return record
        parts.remove_settings(record)
        return None


def thermal_of(survey: Survey, instance: Instance) -> tuple[float | None, float]:
    """Return an occurrence's coefficient in 10⁻⁶/K, if it has one, and its rise in K."""
    found = thermal_among(survey, holders_of(instance))
    return found.expansion, found.rise


def holders_of(instance: Instance) -> list[Any]:
    """Return an occurrence's part, and then the containers around it from the inside out."""
    around = (source_of(obj) for obj in reversed(instance.trail))
    return list(dict.fromkeys([instance.part, *(obj for obj in around if not is_array(obj))]))


def settings_in(survey: Survey) -> dict[Any, Any]:
    """Return each part's stored object, read once for a survey."""
    if survey not in _settings:
        _settings[survey] = parts.all_settings(survey.doc)
    return _settings[survey]


def thermal_among(survey: Survey, holders: Sequence[Any], own_setting: bool = True) -> Thermal:
    """Return the first stored setting among these objects, or else the first material.

    Without ``own_setting`` it is what the first object would have if nothing were stored for it.
    """
    settings = settings_in(survey)
    records = [(obj, settings[obj]) for obj in holders[not own_setting :] if obj in settings]
    rise = next((record.TemperatureRise for _, record in records if record.TemperatureRise), 0.0)
    for obj, record in records:
        if record.UseExpansion:
            return Thermal(record.Expansion, rise, obj.Label)
    expansion, name = next(filter(None, map(material_expansion, holders)), (None, ""))
    return Thermal(expansion, rise, name)


def fit_when(
    survey: Survey,
    hole_instance: Instance,
    shaft_instance: Instance,
    fit: Fit,
    temperature: Number,
) -> Fit:
    """Return a fit between two occurrences at an operating temperature."""
    return Fit(
        _size_when(survey, hole_instance, fit.hole, temperature),
        _size_when(survey, shaft_instance, fit.shaft, temperature),
    )


def operating_fits(
    survey: Survey, hole: Measure, shaft: Measure, fit: Fit
) -> tuple[tuple[Decimal, Fit], ...]:
    """Return a fit at each operating temperature: more than once where its occurrences differ."""
    temperatures = operating_temperatures(survey.doc)
    places = _places(survey, hole, shaft) if temperatures else []
    found = ((t, fit_when(survey, *place, fit, t)) for t in temperatures for place in places)
    return tuple(dict.fromkeys(found))


def fit_expansions(survey: Survey, hole: Measure, shaft: Measure) -> tuple[Expansion, ...]:
    """Return the coefficients that ``operating_fits`` works with."""
    used = []
    for instance in (each for place in _places(survey, hole, shaft) for each in place):
        coefficient, rise = thermal_of(survey, instance)
        if coefficient is not None:
            used.append(Expansion(instance.part.Label, coefficient, rise))
    return tuple(dict.fromkeys(used))


def _places(survey: Survey, hole: Measure, shaft: Measure) -> list[tuple[Instance, Instance]]:
    sides = [_unlike_occurrences(survey, side.part) for side in (hole, shaft)]
    places = list(product(sides[0], sides[1]))
    if len(places) == 1:
        return places
    mated = [
        (pair.inner.instance, pair.outer.instance)
        for pair in (*survey.pairs, *survey.clearance_pairs)
        if pair.inner.measure.is_same(hole) and pair.outer.measure.is_same(shaft)
    ]
    return mated or places


def _unlike_occurrences(survey: Survey, part: Any) -> list[Instance]:
    shown = {tuple(holders_of(i)): i for i in survey.instances if i.part is part}
    unlike = {thermal_of(survey, instance): instance for instance in shown.values()}
    return list(unlike.values()) or [instance_at("", (part,))]


def _size_when(survey: Survey, instance: Instance, size: Limits, temperature: Number) -> Limits:
    expansion, rise = thermal_of(survey, instance)
    try:
        own = read_temperature(temperature) + read_rise(rise)
        if expansion is not None or own == REFERENCE_TEMPERATURE:
            return size_at(size, expansion or 0, own)
    except ToleranceError as error:
        raise ModelError(f"{instance.part.Label}: {error}") from None
    raise ModelError(
        f"{instance.part.Label} has no expansion coefficient, so its size at {plain(own)} °C is "
        "not known. Give it a material, or a coefficient under Temperatures"
    )
