# SPDX-License-Identifier: LGPL-2.1-or-later
"""Spreadsheets and expressions that use a stored object's results.

Results are written after a recompute, so FreeCAD itself would leave these one step behind.
"""

from __future__ import annotations

import FreeCAD

from tolerancewb.model.objects import Document, DocumentObject, StoredObject
from tolerancewb.model.storage import store

_SORTED = 1  # for getDependentObjects: each object after those that it depends on


def results_in_use(doc: Document) -> dict[StoredObject, list[object]]:
    """Return the results of each stored object that something reads."""
    return {obj: store.results_of(obj) for obj in store.stored(doc, *store.Kind) if _readers(obj)}


def readers_behind(before: dict[StoredObject, list[object]]) -> list[DocumentObject]:
    """Return what reads a result that has changed, marked as needing a recompute."""
    changed = (obj for obj, results in before.items() if store.results_of(obj) != results)
    readers = list(dict.fromkeys(reader for obj in changed for reader in _readers(obj)))
    for reader in readers:
        reader.touch()
    return readers


def recompute(readers: list[DocumentObject]) -> None:
    """Recompute objects and what depends on them. This works inside a document's recompute."""
    due = {*readers, *(user for reader in readers for user in reader.InListRecursive)}
    for obj in FreeCAD.getDependentObjects(list(due), _SORTED):
        if obj in due:
            obj.touch()
            if all(used.isValid() for used in obj.OutList) and obj.recompute():
                obj.purgeTouched()


def _readers(obj: DocumentObject) -> list[DocumentObject]:
    return [
        user
        for user in obj.InList
        if user.isDerivedFrom("Spreadsheet::Sheet") or user.ExpressionEngine
    ]
