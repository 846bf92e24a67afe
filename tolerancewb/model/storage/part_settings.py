# SPDX-License-Identifier: LGPL-2.1-or-later
"""What is stored about a part as a whole: bought or not, its expansion, its general tolerance."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import Protocol, cast

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message, listing
from tolerancewb.engine.status import Status
from tolerancewb.model.objects import Document, DocumentObject, Quantity, StoredObject
from tolerancewb.model.shapes.history import successor
from tolerancewb.model.storage import store
from tolerancewb.model.storage.addresses import point_at, target_of
from tolerancewb.model.storage.index import per_revision
from tolerancewb.model.storage.links import is_array, load_whole, source_of
from tolerancewb.model.storage.store import Kind

_PART_TYPES = ("Part::Feature", "App::Part", "App::LinkGroup")


class PartSettings(StoredObject, Protocol):
    """The stored object of a part or a container."""

    Bought: bool
    UseExpansion: bool
    Expansion: float
    TemperatureRise: float
    GeneralTolerance: str
    SheetThickness: Quantity


def set_bought(obj: DocumentObject, bought: bool = True) -> PartSettings:
    """Treat a part, or a container of pieces, as one bought part wherever it occurs.

    A link stands for what it links to. The stored object is returned.
    """
    part = part_of(obj)
    step = Message("Treat as one part") if bought else Message("Treat as separate parts")
    with store.transaction(obj.Document, step):
        return write_settings(obj.Document, part, Bought=bool(bought))


def write_settings(doc: Document, part: DocumentObject, **values: object) -> PartSettings:
    """Set properties of a part's stored object, which is created on first use and returned."""
    record = settings_of(doc, part)
    if record is None:
        record = cast(PartSettings, store.create(doc, Kind.PART))
        point_at(record, "Part", part)
    for each in _twins(record):
        store.update(each, **values, Status=Status.PASS.value)
        show_settings(each)
        each.purgeTouched()
    return record


def remove_settings(record: PartSettings) -> None:
    """Delete a part's stored object, with any copies of it in its document."""
    for each in _twins(record):
        each.Document.removeObject(each.Name)


def said_by(record: PartSettings) -> tuple[object, ...]:
    """Return a value that is equal for stored objects with the same settings."""
    expansion = record.Expansion if record.UseExpansion else None
    general = record.GeneralTolerance.strip(), record.SheetThickness.Value
    return record.Bought, expansion, record.TemperatureRise, general


def show_settings(record: PartSettings) -> None:
    """Bring a stored object's label up to date."""
    part = target_of(record, "Part")[0]
    if part is None:
        return
    thermal = [f"{record.Expansion:g} µm/(m·K)"] if record.UseExpansion else []
    thermal += [f"{record.TemperatureRise:+g} K"] if record.TemperatureRise else []
    own = [*thermal, *filter(None, [record.GeneralTolerance.strip()])]
    words = [Message("Bought"), *own] if record.Bought else own or [Message("Not bought")]
    store.relabel(record, listing(words), part.Label)


def is_redundant(record: PartSettings) -> bool:
    """Whether a stored object says nothing, and overrides nothing in a linked file."""
    part = target_of(record, "Part")[0]
    return not any(
        other.Bought or other.UseExpansion or other.TemperatureRise or other.GeneralTolerance
        for shown, other in _records(record.Document)
        if shown is part
    )


def settings_of(doc: Document, part: DocumentObject) -> PartSettings | None:
    """Return the stored object for a part or container, or for what a link shows, if it has one."""
    return all_settings(doc).get(source_of(part))


@per_revision
def bought_parts(doc: Document) -> frozenset[DocumentObject]:
    """Return the parts and containers that count as bought in a document."""
    return frozenset(part for part, record in all_settings(doc).items() if record.Bought)


def settings_in(doc: Document) -> list[PartSettings]:
    """Return the parts' stored objects that one document holds."""
    return cast("list[PartSettings]", store.stored(doc, Kind.PART))


def all_settings(doc: Document) -> dict[DocumentObject, PartSettings]:
    """Return each part's stored object. A document's own prevail over those in linked files."""
    return {part: records[0] for part, records in rival_settings(doc).items()}


def rival_settings(doc: Document) -> dict[DocumentObject, list[PartSettings]]:
    """Return each part's stored objects, without those that an assembly above overrides."""
    found = defaultdict(list)
    for part, record in _records(doc):
        found[part].append(record)
    return {part: _uppermost(records) for part, records in found.items()}


def _uppermost(records: list[PartSettings]) -> list[PartSettings]:
    docs = {record.Document for record in records}
    if len(docs) == 1:
        return records
    below = {
        other for doc in docs for other in doc.getDependentDocuments(False) if other is not doc
    }
    return [record for record in records if record.Document not in below] or records[:1]


def _twins(record: PartSettings) -> list[PartSettings]:
    part = target_of(record, "Part")[0]
    records = settings_in(record.Document)
    return [each for each in records if each is record or target_of(each, "Part")[0] is part]


def _records(doc: Document) -> Iterator[tuple[DocumentObject, PartSettings]]:
    linked = [other for other in doc.getDependentDocuments(False) if other is not doc]
    for each in (doc, *linked):
        for record in settings_in(each):
            part = target_of(record, "Part")[0]
            if part is not None:
                yield part, record


def part_of(obj: DocumentObject) -> DocumentObject:
    """Return the part or container that an object stands for, or refuse it."""
    if not hasattr(obj, "InList"):
        raise ModelError(Message("A part, a container or a link to one is needed, not {!r}", obj))
    load_whole(obj.Document)
    part = source_of(obj)
    while is_array(part) and (element := part.getSubObject("0.", retType=1)) is not None:
        part = source_of(element)
    while part.isDerivedFrom("PartDesign::Feature") and (body := successor(part)) is not None:
        part = body
    if not any(map(part.isDerivedFrom, _PART_TYPES)):
        raise ModelError(Message("{} is neither a part nor a container of parts", obj.Label))
    return part
