# SPDX-License-Identifier: LGPL-2.1-or-later
"""Bring what the tree and the property editor show up to date with the model.

Only the objects that an edit can have affected are judged again. These properties are only ever
written: a check works everything out afresh.
"""

from __future__ import annotations

from collections import defaultdict

import FreeCAD

from tolerancewb.engine.messages import Message, sentences
from tolerancewb.engine.status import Status, severity
from tolerancewb.model import conditions
from tolerancewb.model.changes import Changes, unsynced
from tolerancewb.model.handlers import Declared, KindHandler, handler_of, handlers
from tolerancewb.model.inspection_list import store_numbers
from tolerancewb.model.objects import Document, DocumentObject, StoredObject
from tolerancewb.model.references import shared_lists
from tolerancewb.model.references.reference import references
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import addresses, migration, occurrences, store
from tolerancewb.model.storage.store import Kind

_MOST_PASSES = 4
"""A result may drive a part that has tolerances itself. What is still changing stays touched."""


def sync(doc: Document) -> None:
    """Refresh the references, labels and results of stored objects, and whatever reads them."""
    for left in reversed(range(_MOST_PASSES)):
        before = {} if store.is_trying() else _results_in_use(doc)
        _show_all(doc)
        behind = _readers_behind(before)
        if not (behind and left):
            return
        _recompute(behind)


def _show_all(doc: Document) -> None:
    for obj, message in store.damaged(doc).items():
        _show_damage(obj, message)
    model = ToleranceModel(doc)
    _refresh_names(doc, unsynced(model))
    changes, stored = Changes(model), store.stored(doc, *Kind)
    for obj in changes.with_changed_faces(stored):
        for reference in references(obj):
            reference.refresh()
    if not store.is_trying():
        shared_lists.store_all(doc)
    changed = [handler_of(kind) for kind in changes.kinds if kind]
    if any(handler.is_inspected for handler in changed):
        store_numbers(doc)
    if any(handler.has_conditions for handler in changed):
        conditions.remember(doc)
    for handler in handlers():
        if objects := store.stored(doc, *handler.properties):
            _show_kind(model, handler, changes, changes.due(handler, objects))
    written = *changes.written(), *store.groups_in(doc)
    if not store.is_trying():
        changes.keep()
    for obj in written:
        if not getattr(obj, "ExpressionEngine", None):
            obj.purgeTouched()


def _refresh_names(doc: Document, objects: list[StoredObject]) -> None:
    """Store the present format, and the present names of linked files and of occurrences."""
    for obj in () if store.is_trying() else objects:
        migration.upgrade(obj)
    addresses.refresh(doc, objects)
    for obj in filter(occurrences.is_placed, objects):
        occurrences.refresh(obj)


def sync_all(doc: Document, *changed: DocumentObject) -> None:
    """Refresh the documents that hold changed objects, and then the one that shows them."""
    for each in dict.fromkeys([*(obj.Document for obj in changed), doc]):
        sync(each)


def _show_damage(obj: StoredObject, message: Message) -> None:
    shown = {"Status": Status.BROKEN.value, "Message": message, "Passed": False, "Ppm": 1e6}
    for name, value in shown.items():
        if isinstance(value, type(getattr(obj, name, None))):
            store.update(obj, **{name: value})


def _show_kind(
    model: ToleranceModel, handler: KindHandler[Declared], changes: Changes, due: set[StoredObject]
) -> None:
    """An object with several results shows the worst."""
    read = defaultdict(list)
    for declared in handler.read(model) if due else ():
        if declared.obj is not None and declared.obj in due:
            read[declared.obj].append(declared)
    worst = {}
    for obj, own in read.items():
        if not changes.is_shown(obj, own):
            judged = [(handler.judge(model, declared), declared) for declared in own]
            worst[obj] = max(judged, key=lambda pair: severity(pair[0]))
            handler.show(model, worst[obj][1])
    for obj, (result, declared) in worst.items():
        if result.status is Status.FAIL:  # it may name an object that has just got a new label
            result = handler.judge(model, declared)
        message = sentences((result.message, handler.remark(model, declared)))
        store.update(obj, Status=result.status.value, Message=message)
        changes.note(obj, read[obj], result.status is Status.BROKEN)


_SORTED = 1  # for getDependentObjects: each object after those that it depends on


def _results_in_use(doc: Document) -> dict[StoredObject, list[object]]:
    """Return the results of each stored object that something reads."""
    return {obj: store.results_of(obj) for obj in store.stored(doc, *store.Kind) if _readers(obj)}


def _readers_behind(before: dict[StoredObject, list[object]]) -> list[DocumentObject]:
    """Return what reads a result that has changed, marked as needing a recompute."""
    changed = (obj for obj, results in before.items() if store.results_of(obj) != results)
    readers = list(dict.fromkeys(reader for obj in changed for reader in _readers(obj)))
    for reader in readers:
        reader.touch()
    return readers


def _recompute(readers: list[DocumentObject]) -> None:
    """Recompute objects and what depends on them. This works inside a document's recompute."""
    due = {*readers, *(user for reader in readers for user in reader.InListRecursive)}
    for obj in FreeCAD.getDependentObjects(list(due), _SORTED):
        if obj in due:
            obj.touch()
            if all(used.isValid() for used in obj.OutList) and obj.recompute():
                obj.purgeTouched()


def _readers(obj: DocumentObject) -> list[DocumentObject]:
    """Results are written after a recompute, so FreeCAD would leave these one step behind."""
    return [
        user
        for user in obj.InList
        if user.isDerivedFrom("Spreadsheet::Sheet") or user.ExpressionEngine
    ]
