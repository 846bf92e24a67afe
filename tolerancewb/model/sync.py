# SPDX-License-Identifier: LGPL-2.1-or-later
"""Bring what the tree and the property editor show up to date with the model.

These properties are only ever written. A check works everything out afresh.
"""

from __future__ import annotations

from collections import defaultdict

from tolerancewb.engine.messages import Message, sentences
from tolerancewb.engine.status import Status, severity
from tolerancewb.model import conditions
from tolerancewb.model.handlers import Declared, KindHandler, handlers
from tolerancewb.model.inspection_list import store_numbers
from tolerancewb.model.objects import Document, DocumentObject, StoredObject
from tolerancewb.model.references.reference import references
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import addresses, migration, occurrences, readers, store
from tolerancewb.model.storage.store import Kind

_MOST_PASSES = 4
"""A result may drive a part that has tolerances itself. What is still changing stays touched."""


def sync(doc: Document) -> None:
    """Refresh the references, labels and results of stored objects, and whatever reads them."""
    for left in reversed(range(_MOST_PASSES)):
        before = {} if store.is_trying() else readers.results_in_use(doc)
        _show_all(doc)
        behind = readers.readers_behind(before)
        if not (behind and left):
            return
        readers.recompute(behind)


def _show_all(doc: Document) -> None:
    for obj, message in store.damaged(doc).items():
        _show_damage(obj, message)
    stored = store.stored(doc, *Kind)
    for obj in () if store.is_trying() else stored:
        migration.upgrade(obj)
    addresses.refresh(doc)
    for obj in filter(occurrences.is_placed, stored):
        occurrences.refresh(obj)
    for obj in stored:
        for reference in references(obj):
            reference.refresh()
    store_numbers(doc)
    conditions.remember(doc)
    model = ToleranceModel(doc)
    present = {Kind(obj.ToleranceKind) for obj in stored}
    for handler in handlers():
        if not present.isdisjoint(handler.properties):
            _show_kind(model, handler)
    for obj in stored:
        if not getattr(obj, "ExpressionEngine", None):
            obj.purgeTouched()


def sync_all(doc: Document, *changed: DocumentObject) -> None:
    """Refresh the documents that hold changed objects, and then the one that shows them."""
    for each in dict.fromkeys([*(obj.Document for obj in changed), doc]):
        sync(each)


def _show_damage(obj: StoredObject, message: Message) -> None:
    shown = {"Status": Status.BROKEN.value, "Message": message, "Passed": False, "Ppm": 1e6}
    for name, value in shown.items():
        if isinstance(value, type(getattr(obj, name, None))):
            store.update(obj, **{name: value})


def _show_kind(model: ToleranceModel, handler: KindHandler[Declared]) -> None:
    """An object with several results shows the worst."""
    judged = defaultdict(list)
    for declared in handler.read(model):
        if declared.obj is not None and declared.obj.Document is model.doc:
            judged[declared.obj].append((handler.judge(model, declared), declared))
    for obj, own in judged.items():
        result, declared = max(own, key=lambda pair: severity(pair[0]))
        handler.show(model, declared)
        message = sentences((result.message, handler.remark(model, declared)))
        store.update(obj, Status=result.status.value, Message=message)
