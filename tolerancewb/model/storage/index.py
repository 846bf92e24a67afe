# SPDX-License-Identifier: LGPL-2.1-or-later
"""A document's stored objects, each checked for damage once for each state of its properties."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import wraps
from operator import attrgetter
from typing import TypeVar, cast

from tolerancewb.engine.messages import NOTHING, Message
from tolerancewb.model.cache import CACHE, STORED_TYPES, DocumentCache, Memo
from tolerancewb.model.objects import Document, DocumentObject, StoredObject, open_documents
from tolerancewb.model.storage.damage import damage_of, is_stored
from tolerancewb.model.storage.schema import FORMAT_VERSION, Kind

_T = TypeVar("_T")
_KINDS: dict[str, Kind] = {kind.value: kind for kind in Kind}
_IGNORED = {"Proxy", "Visibility", "Group", "_GroupTouched", "LastInspectionNumber"}
"""The properties that no result depends on."""


@dataclass(frozen=True, eq=False)
class ObjectRecord:
    """One state of a stored object. The index keeps it for as long as the properties are equal."""

    obj: StoredObject
    values: tuple[object, ...]
    kind: Kind | None
    """``None`` unless this release can read it."""
    is_newer: bool
    damage: Message
    readings: Memo = field(default_factory=Memo)
    """What was read from the object in this state."""

    def read(self, reader: Callable[[StoredObject], _T]) -> _T:
        """Return what a function gives that looks at nothing but the object's own properties."""
        if reader not in self.readings:
            self.readings[reader] = reader(self.obj)
        return cast(_T, self.readings[reader])


class Index:
    """The records of one document, in the order in which FreeCAD lists their objects."""

    def __init__(self) -> None:
        self.records: dict[DocumentObject, ObjectRecord] = {}
        self._others: set[DocumentObject] = set()
        self._of_kinds: dict[tuple[Kind, ...], list[StoredObject]] = {}

    def of_kinds(self, kinds: tuple[Kind, ...]) -> list[StoredObject]:
        """Return the readable objects of some kinds."""
        if kinds not in self._of_kinds:
            wanted, records = set(kinds), self.records.values()
            self._of_kinds[kinds] = [each.obj for each in records if each.kind in wanted]
        return list(self._of_kinds[kinds])

    def update(self, doc: Document, known: DocumentCache) -> None:
        """Read the objects again that have changed, or all if the observers are in doubt."""
        changed, known.changed = known.changed, set()
        is_doubted, known.is_doubted = known.is_doubted, False
        if not is_doubted and all(obj in self.records and is_stored(obj) for obj in changed):
            self.records |= {obj: self._record(obj, True) for obj in changed}
            return
        listed = [obj for type_name in STORED_TYPES for obj in doc.findObjects(type_name)]
        records = {}
        for obj in listed:
            is_due = is_doubted or obj in changed
            if obj in self.records and not is_due:
                records[obj] = self.records[obj]
            elif (is_due or obj not in self._others) and is_stored(obj):
                records[obj] = self._record(obj, obj in changed)
        if not changed <= records.keys():
            CACHE.revision += 1  # a joint, a folder or a scripted object
        self.records, self._others, self._of_kinds = records, set(listed) - records.keys(), {}

    def _record(self, obj: DocumentObject, has_changed: bool) -> ObjectRecord:
        old, names = self.records.get(obj), [n for n in obj.PropertiesList if n not in _IGNORED]
        values = names, attrgetter(*names)(obj)
        is_same = old is not None and old.values == values
        if old and is_same and not has_changed:
            return old
        is_later = is_newer(obj)
        damage = NOTHING if is_later else damage_of(obj)
        if old and is_same and damage == old.damage:
            return old
        kind = None if is_later or damage else claimed_kind(obj)
        if old and old.kind is not kind:
            self._of_kinds = {}
        if Kind.PART in (kind, old and old.kind):
            CACHE.revision += 1  # bought parts are told apart when the parts are listed
        return ObjectRecord(cast(StoredObject, obj), values, kind, is_later, damage)


def index_of(doc: Document) -> Index:
    """Return a document's index, up to date."""
    known = CACHE.of(doc)
    index = known.readings.value(Index, Index)
    if known.changed or known.is_doubted:
        index.update(doc, known)
    return index


def per_revision(read: Callable[[Document], _T]) -> Callable[[Document], _T]:
    """Have something read once while only tolerances change. It must not depend on them."""

    @wraps(read)
    def cached(doc: Document) -> _T:
        readings = CACHE.of(doc).readings
        for name, known in list(CACHE.documents.items()):
            if (known.changed or known.is_doubted) and (other := open_documents().get(name)):
                index_of(other)
        kept = cast("tuple[int, _T] | None", readings.get(cached))
        if kept is None or kept[0] != CACHE.revision:
            value = read(doc)
            kept = readings[cached] = CACHE.revision, value
        return kept[1]

    return cached


def is_newer(obj: DocumentObject) -> bool:
    """Whether a later release stored this object."""
    version = getattr(obj, "FormatVersion", 0)
    return isinstance(version, int) and version > FORMAT_VERSION


def claimed_kind(obj: DocumentObject) -> Kind | None:
    """Return the kind that an object says it is, whether or not it can be read."""
    kind = _KINDS.get(str(getattr(obj, "ToleranceKind", "")))
    is_own = kind and (obj.TypeId in STORED_TYPES or "ToleranceKind" in obj.PropertiesList)
    return kind if is_own else None  # links forward it
