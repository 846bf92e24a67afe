# SPDX-License-Identifier: LGPL-2.1-or-later
"""The one owner of everything that is remembered about open documents.

Whatever is kept is kept with the inputs that it was made from: a shape, the properties of a stored
object, the state of a part. Document observers only say when those must be compared again. After
a recompute, an Undo or a Redo all of them are compared, whatever the observers have seen.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, TypeVar, cast

import FreeCAD

if TYPE_CHECKING:
    from tolerancewb.model.objects import Document, DocumentObject

_T = TypeVar("_T")
STORED_TYPES = "App::FeaturePython", "App::DocumentObjectGroup"


class Memo(dict[Hashable, object]):
    """Values that are each worked out on first use."""

    def value(self, key: Hashable, make: Callable[[], _T]) -> _T:
        """Return the value of a key, which ``make`` gives if there is none yet."""
        if key not in self:
            self[key] = make()
        return cast(_T, self[key])


class DocumentCache:
    """What is remembered about one document."""

    def __init__(self) -> None:
        self.shapes = Memo()
        """What was read from shapes. Each use checks that the shape is still the same one."""
        self.readings = Memo()
        """What was read from objects, and what the last sync saw. A check sets it aside."""
        self.session = Memo()
        """What cannot be read again, because it describes the document before an edit."""
        self.changed: set[DocumentObject] = set()
        """The objects of a stored type that have changed since the index was last updated."""
        self.is_doubted = True
        """Whether the index must compare every stored object, and list them anew."""


class Cache:
    """The caches of all open documents. FreeCAD calls the methods whose names start with slot."""

    def __init__(self) -> None:
        self.documents: dict[str, DocumentCache] = {}
        self.revision = 0
        """Rises whenever a part, its place or anything else but a tolerance may have changed."""
        self.page: Memo | None = None
        """What was read during the page update that is under way."""
        self.edit_observers: list[object] = []
        """The observers that a page update suspends."""
        self.leaving: dict[DocumentObject, tuple[Document, str]] = {}
        """The objects that FreeCAD is about to remove, with their documents and names."""
        self._is_observing = False

    def of(self, doc: Document) -> DocumentCache:
        """Return the cache of a document."""
        if self.leaving:
            self._notice_removals()
        known = self.documents.get(doc.Name)
        if known is None:
            self._observe()
            known = self.documents[doc.Name] = DocumentCache()
        return known

    def observe_edits(self, observer: object) -> None:
        """Add a document observer that is spared the thousands of changes of a page update."""
        self.edit_observers.append(observer)
        if self.page is None:
            FreeCAD.addDocumentObserver(observer)

    def doubt(self) -> None:
        """Have every input compared before anything is used again."""
        self.revision += 1
        for known in self.documents.values():
            known.is_doubted = True

    def clear(self, *, shapes: bool = False) -> None:
        """Drop what was read from objects, and if asked also what was read from shapes."""
        self.doubt()
        for known in self.documents.values():
            known.readings.clear()
            if shapes:
                known.shapes.clear()

    @contextmanager
    def set_aside(self) -> Iterator[None]:
        """Read all objects afresh within the block. What was read before is kept for later."""
        kept = {known: known.readings for known in self.documents.values()}
        for known in kept:
            known.readings = Memo()
        self.doubt()
        try:
            yield
        finally:
            for known, readings in kept.items():
                known.readings = readings
            self.doubt()

    def slotDeletedDocument(self, doc: Document) -> None:
        """The readings of other documents may hold objects of this one."""
        self.leaving = {obj: at for obj, at in self.leaving.items() if at[0] is not doc}
        if self.documents.pop(doc.Name, None):
            self.clear()

    def slotCreatedDocument(self, doc: Document) -> None:
        self.documents.pop(doc.Name, None)

    def slotRecomputedDocument(self, *_: object) -> None:
        self.doubt()

    slotUndoDocument = slotRedoDocument = slotAbortTransaction = slotRecomputedDocument
    slotChangedDocument = slotRecomputedDocument

    def _notice_removals(self) -> None:
        staying = {obj: at for obj, at in self.leaving.items() if at[0].getObject(at[1]) is obj}
        if len(staying) < len(self.leaving):
            self.leaving = staying
            self.doubt()

    def _observe(self) -> None:
        if not self._is_observing:
            self._is_observing = True
            FreeCAD.addDocumentObserver(self)
            self.observe_edits(_ObjectObserver(self))


class _ObjectObserver:
    def __init__(self, cache: Cache) -> None:
        self._cache = cache

    def slotChangedObject(self, obj: DocumentObject, *_: object) -> None:
        type_name, doc = obj.TypeId, getattr(obj, "Document", None)
        if type_name in STORED_TYPES and doc and (known := self._cache.documents.get(doc.Name)):
            known.changed.add(obj)
        elif not type_name.startswith(("TechDraw", "Gui::")):
            self._cache.revision += 1

    slotCreatedObject = slotRecomputedObject = slotChangedObject
    slotAppendDynamicProperty = slotRemoveDynamicProperty = slotChangedObject

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        """FreeCAD says so before the object is gone."""
        self._cache.doubt()
        if obj.Document.Name in self._cache.documents:
            self._cache.leaving[obj] = obj.Document, obj.Name


CACHE = Cache()
