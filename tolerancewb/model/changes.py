# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the stored objects whose results may differ from those that the last sync wrote.

A sync leaves behind the inputs that it saw: the record of each stored object, the state of each
part, and the settings. The next sync compares them with the present ones. How far a difference
carries is the ``scope`` of each kind, and a kind that states none is always judged again.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeVar

from tolerancewb.model.assembly.states import PartState, PlacedParts
from tolerancewb.model.cache import CACHE
from tolerancewb.model.handlers import Declared, KindHandler, Scope, handler_of
from tolerancewb.model.objects import DocumentObject, ShapeObject, StoredObject
from tolerancewb.model.preferences import general_class
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.addresses import has_addresses
from tolerancewb.model.storage.index import ObjectRecord, index_of
from tolerancewb.model.storage.occurrences import is_placed
from tolerancewb.model.storage.schema import Kind

_T = TypeVar("_T")
_SETTINGS = Kind.GROUP, Kind.PART


@dataclass
class _Seen:
    """What a sync has seen."""

    settings: object = None
    parts: PlacedParts | None = None
    states: dict[ShapeObject, PartState] = field(default_factory=dict)
    records: dict[DocumentObject, ObjectRecord] = field(default_factory=dict)
    own_parts: dict[DocumentObject, frozenset[ShapeObject]] = field(default_factory=dict)
    """The parts that each stored object is on."""
    scopes: dict[DocumentObject, frozenset[ShapeObject]] = field(default_factory=dict)
    """The parts that each result depends on. One that is missing here depends on everything."""
    broken: set[DocumentObject] = field(default_factory=set)
    inputs: dict[KindHandler[Declared], object] = field(default_factory=dict)
    shown: dict[DocumentObject, Sequence[Declared]] = field(default_factory=dict)


class Changes:
    """The differences between a snapshot and what the last sync of its document saw."""

    def __init__(self, model: ToleranceModel) -> None:
        self._model, self._parts = model, model.parts
        self._readings = CACHE.of(model.doc).readings
        last, self._records = self._readings.value(_Seen, _Seen), self._read_records()
        self.is_total = not (
            last.settings == self._settings()
            and _in_same_order(list(last.records), list(self._records))
            and last.parts
            and (
                last.parts is self._parts or _in_same_order(*map(_keys, (last.parts, self._parts)))
            )
        )
        """Whether everything counts as changed, as in the first sync or after a new setting."""
        self._last = last = _Seen() if self.is_total else last
        self.changed = {
            obj for obj, record in self._records.items() if last.records.get(obj) is not record
        }
        """The stored objects that are new or whose properties differ, also in linked files."""
        self._removed = last.records.keys() - self._records.keys()
        self._states = self._read_states()
        self.changed_parts = {
            part
            for part in (() if last.parts is self._parts else last.states.keys() | self._states)
            if last.states.get(part) != self._states.get(part)
        }
        self._own = {
            obj: frozenset(self._parts.parts_of(obj) if self._records[obj].kind else ())
            for obj in self.changed
        }
        self._scopes: dict[DocumentObject, frozenset[ShapeObject] | None] = {}
        self._shown: dict[DocumentObject, Sequence[Declared]] = {}
        self._broken: set[DocumentObject] = set()
        self._inputs: dict[KindHandler[Declared], object] = {}

    @property
    def kinds(self) -> set[Kind | None]:
        """The kinds of the objects that were added, changed or removed."""
        both = self._last.records, self._records
        objects = self.changed | self._removed
        return {records[obj].kind for records in both for obj in objects if obj in records}

    def with_changed_faces(self, objects: Iterable[StoredObject]) -> list[StoredObject]:
        """Return the objects whose references must be checked against their parts."""
        own, parts = self._last.own_parts, self.changed_parts
        return [
            obj
            for obj in objects
            if obj in self.changed
            or obj in self._last.broken
            or (parts and not parts.isdisjoint(own[obj]))
        ]

    def due(
        self, handler: KindHandler[Declared], objects: Sequence[StoredObject]
    ) -> set[StoredObject]:
        """Return those of a handler's objects that may have another result."""
        inputs = self._inputs[handler] = handler.other_inputs(self._model)
        if self.is_total or inputs != self._last.inputs.get(handler):
            return set(objects)
        scopes = self._last.scopes
        parts = self._near if handler.scope is Scope.NEIGHBOURS else self._touched
        return {
            obj
            for obj in objects
            if obj in self.changed or obj not in scopes or not parts.isdisjoint(scopes[obj])
        }

    def is_shown(self, obj: StoredObject, declared: Sequence[Declared]) -> bool:
        """Whether an object is unchanged, and was read as the very values that it shows."""
        return obj not in self.changed and self._last.shown.get(obj) == declared

    def note(self, obj: StoredObject, declared: Sequence[Declared], is_broken: bool) -> None:
        """Note what an object's new result depends on. A broken one may depend on anything."""
        handler = handler_of(Kind(obj.ToleranceKind))
        parts = self._own[obj] = frozenset(self._parts.parts_of(obj))
        self._scopes[obj], self._shown[obj] = None, ()
        if is_broken:
            self._broken.add(obj)
        elif handler.scope is not Scope.DOCUMENT:
            others = [handler.other_parts(self._model, each) for each in declared]
            self._scopes[obj] = None if None in others else parts.union(*filter(None, others))
            self._shown[obj] = declared if handler.scope is Scope.READING else ()

    def written(self) -> list[StoredObject]:
        """Return the document's objects whose properties differ from what the last sync left."""
        seen, records = self._last.records, index_of(self._model.doc).records
        return [new.obj for obj, new in records.items() if new.kind and seen.get(obj) is not new]

    def keep(self) -> None:
        """Leave the present inputs for the next sync, once every due result has been written."""
        last, states = self._last, dict(self._states)
        own_parts, scopes, shown = last.own_parts | self._own, dict(last.scopes), dict(last.shown)
        for obj in self._removed | self.changed:
            scopes.pop(obj, None)
        for obj, scope in self._scopes.items():
            scopes.pop(obj, None)
            scopes |= {} if scope is None else {obj: scope}
        shown |= self._shown
        for obj in self._removed:
            own_parts.pop(obj, None)
            shown.pop(obj, None)
        named = set[ShapeObject]().union(*self._own.values(), *filter(None, self._scopes.values()))
        states |= {part: self._parts.state_of(part) for part in named - states.keys()}
        records, inputs = self._read_records(), last.inputs | self._inputs
        self._readings[_Seen] = _Seen(
            self._settings(),
            self._parts,
            states,
            records,
            own_parts,
            scopes,
            self._broken,
            inputs,
            shown,
        )

    @cached_property
    def _touched(self) -> set[ShapeObject]:
        """The parts that have changed, or whose stored objects have."""
        before = (self._last.own_parts.get(obj, ()) for obj in self.changed | self._removed)
        return self.changed_parts.union(*before, *self._own.values())

    @cached_property
    def _near(self) -> set[ShapeObject]:
        """Those parts, and the ones that lie beside them or did before."""
        both = self._last.states, self._states
        states = [known[part] for part in self._touched for known in both if part in known]
        return self._touched | self._parts.neighbours(states)

    def _read_records(self) -> dict[DocumentObject, ObjectRecord]:
        found: dict[DocumentObject, ObjectRecord] = {}
        for doc in self._model.documents:
            found |= index_of(doc).records
        return found

    def _read_states(self) -> dict[ShapeObject, PartState]:
        parts, last = self._parts, self._last
        if last.parts is parts:
            return last.states
        watched = (part for part in last.states if part in parts.objects)
        return {part: parts.state_of(part) for part in (*parts.by_part, *watched)}

    def _settings(self) -> object:
        """The preference, the files, and the records that hold for a whole document or part."""
        doc = self._model.doc
        documents = dict.fromkeys((doc, *doc.getDependentDocuments(False)))
        found: dict[str, object] = {"": general_class()}
        for each in documents:
            index = index_of(each)
            found[each.Name] = each.FileName, [index.records[o] for o in index.of_kinds(_SETTINGS)]
        return found


def unsynced(model: ToleranceModel) -> list[StoredObject]:
    """Return the objects that have changed, or that name occurrences or files which may have."""
    last, index = CACHE.of(model.doc).readings.value(_Seen, _Seen), index_of(model.doc)
    has_moved = last.parts is not model.parts
    return [
        new.obj
        for obj, new in index.records.items()
        if new.kind
        and (last.records.get(obj) is not new or (has_moved and new.read(_names_places)))
    ]


def _names_places(obj: StoredObject) -> bool:
    return is_placed(obj) or has_addresses(obj)


def _keys(parts: PlacedParts) -> list[object]:
    return [(instance.part, instance.key) for instance in parts.instances]


def _in_same_order(before: list[_T], now: list[_T]) -> bool:
    """Whether the items that two lists share are in one order, which decides between equals."""
    if before == now[: len(before)]:
        return True
    shared = set(before) & set(now)
    return [each for each in before if each in shared] == [each for each in now if each in shared]
