# SPDX-License-Identifier: LGPL-2.1-or-later
"""Make a change and take it back, so that a panel can preview its result."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Protocol, cast

import FreeCAD
import FreeCADGui

from tolerancewb.gui.qt import translate
from tolerancewb.model.objects import Document, StoredObject, open_documents
from tolerancewb.model.storage import store


class _GuiDocument(Protocol):
    Modified: bool


@contextmanager
def trial() -> Iterator[None]:
    """Take back whatever the block changes. Objects that it made must not be used afterwards.

    A transaction that stayed open with a panel would be committed by any command run meanwhile.
    """
    docs = list(open_documents().values())
    stored = [obj for doc in docs for obj in store.stored(doc, *store.Kind)]
    untouched = [obj for obj in stored if "Touched" not in obj.State]
    windows = [cast(_GuiDocument, FreeCADGui.getDocument(doc.Name)) for doc in docs]
    saved = [window for window in windows if not window.Modified]
    can_redo = any(FreeCAD.getDocument(doc.Name).RedoCount for doc in docs)
    try:
        with store.trying(), _restoring(docs, stored) if can_redo else _aborting(docs):
            yield
    finally:
        for obj in untouched:
            obj.purgeTouched()
        for window in saved:
            with suppress(AttributeError):  # read-only in 0.20
                window.Modified = False


@contextmanager
def _aborting(docs: list[Document]) -> Iterator[None]:
    without_undo = [FreeCAD.getDocument(doc.Name) for doc in docs if not doc.UndoMode]
    for doc in without_undo:
        doc.UndoMode = 1
    FreeCAD.setActiveTransaction(translate("Tolerance", "Preview"))
    try:
        yield
    finally:
        FreeCAD.closeActiveTransaction(True)
        for doc in without_undo:
            doc.UndoMode = 0


@contextmanager
def _restoring(docs: list[Document], stored: list[StoredObject]) -> Iterator[None]:
    """Put the stored objects back one by one: even an aborted transaction empties Redo."""
    before = {obj: store.contents_of(obj) for obj in stored}
    try:
        yield
    finally:
        made = [obj for doc in docs for obj in store.stored(doc, *store.Kind) if obj not in before]
        for obj in made:
            obj.Document.removeObject(obj.Name)
        for _ in range(2):  # a label is free only once the object that took it has its own back
            for obj, contents in before.items():
                store.update(obj, **contents)
