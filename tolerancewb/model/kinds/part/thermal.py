# SPDX-License-Identifier: LGPL-2.1-or-later
"""A document's operating temperatures, and how each of its parts expands."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import product

from tolerancewb.engine.decimals import Numeric
from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.fits.clearance import Expansion
from tolerancewb.engine.messages import Message, Number
from tolerancewb.engine.sizes.fit import Fit
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.thermal import (
    REFERENCE_TEMPERATURE,
    read_expansion,
    read_rise,
    read_temperature,
    read_temperatures,
    size_at,
)
from tolerancewb.model import conditions
from tolerancewb.model.assembly.instances import Instance, instance_at
from tolerancewb.model.objects import Document, DocumentObject, ShapeObject
from tolerancewb.model.shapes.materials import material_expansion
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.snapshot import ToleranceModel, per_model
from tolerancewb.model.storage import part_settings, store
from tolerancewb.model.storage.links import is_array, source_of
from tolerancewb.model.storage.part_settings import PartSettings
from tolerancewb.model.storage.store import Kind


@dataclass(frozen=True)
class ThermalSetting:
    """How a part expands, and how much warmer than its surroundings it runs."""

    expansion: float | None
    """In 10⁻⁶/K; ``None`` when nothing states it."""
    rise: float
    source: str
    """The name of the material, or the label of the object whose setting it is."""


def operating_temperatures(doc: Document) -> tuple[Decimal, ...]:
    """Return the temperatures in °C at which fits and stack-ups must hold, besides 20 °C."""
    return read_temperatures(stored_temperatures(doc))


def stored_temperatures(doc: Document) -> list[float]:
    """Return the temperatures of all of a document's groups, so that a merge drops none."""
    groups = store.groups_in(doc)
    return list(dict.fromkeys(each for group in groups for each in group.OperatingTemperatures))


def set_temperatures(doc: Document, temperatures: Iterable[Numeric] | Numeric) -> None:
    """Store the operating temperatures in °C. An empty list leaves only 20 °C."""
    values = [float(value) for value in read_temperatures(temperatures)]
    if not store.stored(ToleranceModel(doc).doc, Kind.GROUP) and not (
        values or conditions.has_pasted(doc)
    ):
        return
    with store.transaction(doc, "Set temperatures"):
        for group in store.groups_of(doc):
            store.update(group, OperatingTemperatures=values)
            group.purgeTouched()
        conditions.remember(doc, temperatures_set=True)


def set_expansion(
    obj: DocumentObject, expansion: Numeric | None, rise: Numeric = 0
) -> PartSettings | None:
    """Give a part or a container a coefficient in 10⁻⁶/K and a rise in K, wherever it occurs.

    With ``None`` its material counts. The stored object is returned, unless none is needed.
    """
    part = part_settings.part_of(obj)
    values = {
        "UseExpansion": expansion is not None,
        "Expansion": 0.0 if expansion is None else float(read_expansion(expansion)),
        "TemperatureRise": float(read_rise(rise)),
    }
    if not any(values.values()) and part_settings.settings_of(obj.Document, part) is None:
        return None
    with store.transaction(obj.Document, "Set expansion"):
        record = part_settings.write_settings(obj.Document, part, **values)
        if not part_settings.is_redundant(record):
            return record
        part_settings.remove_settings(record)
        return None


def thermal_of(model: ToleranceModel, instance: Instance) -> tuple[float | None, float]:
    """Return an occurrence's coefficient in 10⁻⁶/K, if it has one, and its rise in K."""
    found = thermal_among(model, holders_of(instance))
    return found.expansion, found.rise


def holders_of(instance: Instance) -> list[DocumentObject]:
    """Return an occurrence's part, and then the containers around it from the inside out."""
    around = (source_of(obj) for obj in reversed(instance.trail))
    return list(dict.fromkeys([instance.part, *(obj for obj in around if not is_array(obj))]))


@per_model
def settings_in(model: ToleranceModel) -> dict[DocumentObject, PartSettings]:
    """Return the stored object of each part or container that has one."""
    return part_settings.all_settings(model.doc)


def thermal_among(
    model: ToleranceModel, holders: Sequence[DocumentObject], own_setting: bool = True
) -> ThermalSetting:
    """Return the first stored setting among these objects, or else the first material.

    Without ``own_setting`` it is what the first object would have if nothing were stored for it.
    """
    settings = settings_in(model)
    records = [(obj, settings[obj]) for obj in holders[not own_setting :] if obj in settings]
    rise = next((record.TemperatureRise for _, record in records if record.TemperatureRise), 0.0)
    for obj, record in records:
        if record.UseExpansion:
            return ThermalSetting(record.Expansion, rise, obj.Label)
    expansion, name = next(filter(None, map(material_expansion, holders)), (None, ""))
    return ThermalSetting(expansion, rise, name)


def fit_when(
    model: ToleranceModel,
    hole_instance: Instance,
    shaft_instance: Instance,
    fit: Fit,
    temperature: Numeric,
) -> Fit:
    """Return a fit between two occurrences at an operating temperature."""
    return Fit(
        _size_when(model, hole_instance, fit.hole, temperature),
        _size_when(model, shaft_instance, fit.shaft, temperature),
    )


def operating_fits(
    model: ToleranceModel, hole: Measure, shaft: Measure, fit: Fit
) -> tuple[tuple[Decimal, Fit], ...]:
    """Return a fit at each operating temperature: more than once where its occurrences differ."""
    temperatures = operating_temperatures(model.doc)
    places = _places(model, hole, shaft) if temperatures else []
    found = ((t, fit_when(model, *place, fit, t)) for t in temperatures for place in places)
    return tuple(dict.fromkeys(found))


def fit_expansions(model: ToleranceModel, hole: Measure, shaft: Measure) -> tuple[Expansion, ...]:
    """Return the coefficients that ``operating_fits`` works with."""
    used = []
    for instance in (each for place in _places(model, hole, shaft) for each in place):
        coefficient, rise = thermal_of(model, instance)
        if coefficient is not None:
            used.append(Expansion(instance.part.Label, coefficient, rise))
    return tuple(dict.fromkeys(used))


def _places(
    model: ToleranceModel, hole: Measure, shaft: Measure
) -> list[tuple[Instance, Instance]]:
    sides = [_unlike_occurrences(model, side.part) for side in (hole, shaft)]
    places = list(product(sides[0], sides[1]))
    if len(places) == 1:
        return places
    mated = [
        (pair.inner.instance, pair.outer.instance)
        for pair in (*model.pairs, *model.clearance_pairs)
        if pair.inner.measure.is_same(hole) and pair.outer.measure.is_same(shaft)
    ]
    return mated or places


def _unlike_occurrences(model: ToleranceModel, part: ShapeObject) -> list[Instance]:
    shown = {tuple(holders_of(i)): i for i in model.instances if i.part is part}
    unlike = {thermal_of(model, instance): instance for instance in shown.values()}
    return list(unlike.values()) or [instance_at("", (part,))]


def _size_when(
    model: ToleranceModel, instance: Instance, size: Limits, temperature: Numeric
) -> Limits:
    expansion, rise = thermal_of(model, instance)
    try:
        own = read_temperature(temperature) + read_rise(rise)
        if expansion is not None or own == REFERENCE_TEMPERATURE:
            return size_at(size, expansion or 0, own)
    except ToleranceError as error:
        raise ModelError(Message("{}: {}", instance.part.Label, error)) from None
    raise ModelError(
        Message(
            "{} has no expansion coefficient, so its size at {} °C is not known. Give it a "
            "material, or a coefficient under Temperatures",
            instance.part.Label,
            Number(own),
        )
    )
