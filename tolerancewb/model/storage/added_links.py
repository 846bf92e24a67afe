# SPDX-License-Identifier: LGPL-2.1-or-later
"""Make it safe to undo the addition of a link property to an object that already existed.

Before 1.1, FreeCAD frees a removed property only when some other property next changes. Freeing a
link reads its owner, so FreeCAD crashes if the owner or its document has gone in between.
"""

from __future__ import annotations

from functools import cache

import FreeCAD

from tolerancewb.model.objects import Document
from tolerancewb.model.storage import store
from tolerancewb.model.storage.schema import Kind


class _RemovalObserver:
    """Has FreeCAD free the removed properties at once, by touching one that nothing depends on."""

    def slotUndoDocument(self, doc: Document) -> None:
        for obj in store.stored(doc, *Kind)[-1:]:
            obj.touch("FormatVersion")

    slotAbortTransaction = slotUndoDocument


@cache
def guard_added_links() -> None:
    """Call this before adding such a property. It holds for the rest of the session."""
    if tuple(map(int, FreeCAD.Version()[:2])) < (1, 1):
        FreeCAD.addDocumentObserver(_RemovalObserver())
