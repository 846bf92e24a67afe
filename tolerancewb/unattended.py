# SPDX-License-Identifier: LGPL-2.1-or-later
"""Work that FreeCAD starts by itself, with nobody to pass a Cancel or a refusal to."""

from __future__ import annotations

from collections.abc import Callable

import FreeCAD

from tolerancewb.engine.errors import ToleranceError
from tolerancewb.model.objects import Document, open_documents
from tolerancewb.model.progress import reporting
from tolerancewb.model.storage import store
from tolerancewb.model.storage.links import partly_loaded

_RETRY_MS = 50
_put_off: set[tuple[Callable[[Document], None], str]] = set()


def unattended(work: Callable[[Document], None], doc: Document, *, whole: bool = True) -> None:
    """Run it on a document, as soon as that makes no undo step.

    Work that needs the ``whole`` model is dropped while linked files are yet to be loaded.
    """
    if _would_open_step(doc):
        _put_it_off(work, doc, whole)
    elif not (whole and partly_loaded(doc)):
        try:
            with reporting(lambda *_: None):
                work(doc)
        except ToleranceError as error:
            FreeCAD.Console.PrintWarning(f"{doc.Label}: {error}\n")


def is_open(doc: Document) -> bool:
    """Whether a document has not been closed."""
    return any(doc is each for each in open_documents().values())


def _would_open_step(doc: Document) -> bool:
    """While a command runs, the first change makes an undo step in its name, and empties Redo."""
    return bool(FreeCAD.GuiUp and store.in_step(doc) and doc.UndoMode) and not (
        doc.HasPendingTransaction
    )


def _put_it_off(work: Callable[[Document], None], doc: Document, whole: bool) -> None:
    from PySide import QtCore

    key = work, doc.Name

    def retry() -> None:
        if is_open(doc) and (doc.Recomputing or doc.Restoring):
            QtCore.QTimer.singleShot(_RETRY_MS, retry)
            return
        _put_off.discard(key)
        if is_open(doc):
            unattended(work, doc, whole=whole)

    if key not in _put_off:
        _put_off.add(key)
        QtCore.QTimer.singleShot(_RETRY_MS, retry)
