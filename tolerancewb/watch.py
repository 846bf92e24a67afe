# SPDX-License-Identifier: LGPL-2.1-or-later
"""Follow recomputes, Undo, Redo and the opening and saving of files, in any workbench.

This module is imported at start-up. The rest is loaded when a document first has a tolerance.
"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, cast

import FreeCAD

from tolerancewb.model.cache import CACHE, STORED_TYPES

if TYPE_CHECKING:
    from tolerancewb.model.objects import Document, DocumentObject

_FRESHNESS = "tolerancewb.drawing.freshness"
_FOLLOWING = "tolerancewb.drawing.following"
_UNDOING = "tolerancewb.drawing.techdraw.undoing"


class _Observer:
    def __init__(self) -> None:
        self.follows_drawings = True
        self._unseen: set[str] = set()
        self._unread: set[str] = set()
        self._former_paths: dict[str, str] = {}
        self._synced: dict[str, list[int]] = {}
        """For each document whose model is as it was last synced, the IDs of its objects."""
        self._drawn: set[str] = set()
        """The documents in whose present recompute a drawing has taken part."""

    def slotCreatedDocument(self, doc: Document) -> None:
        self._unseen.add(doc.Name)
        self._unread.add(doc.Name)

    def slotActivateDocument(self, doc: Document) -> None:
        """FreeCAD has no signal for a file that has opened, but it then activates it."""
        for name, each in _documents().items():  # linked files open with it
            if name in self._unread and _has_opened(each) and _has_tolerances(each):
                self._read_opened(each)
        if doc.Name in self._unseen and _has_opened(doc):
            self._unseen.discard(doc.Name)
            self.follow(doc, "after_opening")

    def slotBeforeRecomputeDocument(self, doc: Document) -> None:
        self._unseen.discard(doc.Name)
        self.follow(doc, "before_recompute")

    def slotRecomputedObject(self, obj: DocumentObject) -> None:
        if not _is_drawing(obj):
            self.note_edit(obj.Document)
            return
        self._drawn.add(obj.Document.Name)
        if _FRESHNESS in sys.modules:
            sys.modules[_FRESHNESS].note_recomputed(obj)

    def slotRecomputedDocument(self, doc: Document) -> None:
        if not doc.Restoring:
            self._unread.discard(doc.Name)
        drawings_only = doc.Name in self._drawn and self._synced.get(doc.Name) == _model_ids(doc)
        self._drawn.discard(doc.Name)
        if not drawings_only and _has_tolerances(doc):
            from tolerancewb.unattended import unattended

            unattended(self._sync, doc)
        self.follow(doc, "after_recompute")

    def slotOpenTransaction(self, doc: Document, name: str) -> None:
        if _UNDOING in sys.modules or has_annotations(doc):
            import_module(_UNDOING).note_opened_step(doc)

    def slotCommitTransaction(self, doc: Document) -> None:
        if _UNDOING in sys.modules or has_annotations(doc):
            import_module(_UNDOING).note_closed_step(doc)

    def slotUndoDocument(self, doc: Document) -> None:
        self._follow_history(doc, "after_undo")

    def slotRedoDocument(self, doc: Document) -> None:
        self._follow_history(doc, "after_redo")

    def slotBeforeChangeDocument(self, doc: Document, name: str) -> None:
        if name == "FileName" and doc.FileName and not doc.Restoring:
            self._former_paths[doc.Name] = doc.FileName

    def slotFinishSaveDocument(self, doc: Document, path: str) -> None:
        former = self._former_paths.pop(doc.Name, doc.FileName)
        if former != doc.FileName:
            for other in filter(_has_tolerances, _documents().values()):
                if other is not doc and doc in other.getDependentDocuments(False):
                    _follow_save_as(other, former, doc)

    def slotChangedDocument(self, doc: Document, name: str) -> None:
        if name == "UnitSystem" and not doc.Restoring:
            self.follow(doc, "after_unit_change")

    def slotDeletedDocument(self, doc: Document) -> None:
        self.note_edit(doc)
        self._former_paths.pop(doc.Name, None)
        for name in (_FRESHNESS, _UNDOING):
            if name in sys.modules:
                sys.modules[name].forget(doc.Name)

    def follow(self, doc: Document, event: str) -> None:
        if self.follows_drawings and has_annotations(doc):
            _run(_FOLLOWING, event, doc)

    def note_edit(self, doc: Document) -> None:
        self._synced.pop(doc.Name, None)

    def _follow_history(self, doc: Document, event: str) -> None:
        """Every step must be counted, so none is put off or dropped."""
        CACHE.doubt()
        self.note_edit(doc)
        if _UNDOING in sys.modules:
            getattr(import_module(_FOLLOWING), event)(doc)

    def _read_opened(self, doc: Document) -> None:
        """Files that are loaded in part are read once a command has loaded them whole."""
        from tolerancewb.model.opening import after_opening
        from tolerancewb.model.storage.links import partly_loaded

        if not (doc.Partial or partly_loaded(doc)):
            self._unread.discard(doc.Name)
            after_opening(doc)

    def _sync(self, doc: Document) -> None:
        CACHE.doubt()
        import_module("tolerancewb.model.sync").sync(doc)
        self._synced[doc.Name] = _model_ids(doc)


class _EditObserver:
    def __init__(self, main: _Observer) -> None:
        self._main = main

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        if obj.TypeId in STORED_TYPES and obj.Document is not None:
            self._main.note_edit(obj.Document)
            if _FRESHNESS in sys.modules:
                sys.modules[_FRESHNESS].note_changed(obj)
        elif name in ("X", "Y") and FreeCAD.GuiUp and obj.TypeId.startswith("TechDraw::"):
            doc, freshness = obj.Document, sys.modules.get(_FRESHNESS)
            if freshness and not doc.Restoring and not freshness.is_seen_to(doc):
                self._main.follow(doc, "after_move")


def has_annotations(doc: Document) -> bool:
    """Whether the workbench has put anything on a document's pages. This loads no TechDraw."""
    return any(
        hasattr(obj, "AnnotationFormat")
        or hasattr(obj, "Annotated")
        or hasattr(obj, "SetAsideFrom")
        for obj in doc.Objects
        if _is_drawing(obj)
    )


@contextmanager
def drawings_as_saved() -> Iterator[None]:
    """Leave the drawings of the files that open as they are, so that a check sees them so."""
    observer = start()
    before, observer.follows_drawings = observer.follows_drawings, False
    try:
        yield
    finally:
        observer.follows_drawings = before


@cache
def start() -> _Observer:
    """Start following. Calling it again does nothing."""
    observer = _Observer()
    FreeCAD.addDocumentObserver(observer)
    CACHE.observe_edits(_EditObserver(observer))
    return observer


def _documents() -> dict[str, Document]:
    return cast("dict[str, Document]", FreeCAD.listDocuments())


def _has_opened(doc: Document) -> bool:
    return bool(doc.FileName and doc.Objects and not doc.Restoring)


def _is_drawing(obj: DocumentObject) -> bool:
    return bool(obj.TypeId.startswith("TechDraw::"))


def _has_tolerances(doc: Document) -> bool:
    objects = doc.findObjects("App::FeaturePython")
    return any(hasattr(obj, "ToleranceKind") or hasattr(obj, "DefaultLabel") for obj in objects)


def _model_ids(doc: Document) -> list[int]:
    return [obj.ID for obj in doc.Objects if not _is_drawing(obj)]


def _follow_save_as(assembly: Document, former: str, saved: Document) -> None:
    from tolerancewb.model.storage import addresses, store
    from tolerancewb.unattended import is_open, unattended

    def follow(doc: Document) -> None:
        addresses.refresh(
            doc, store.stored(doc, *store.Kind), (former, saved) if is_open(saved) else None
        )

    unattended(follow, assembly, whole=False)


def _run(module: str, function: str, doc: Document) -> None:
    from tolerancewb.unattended import unattended

    unattended(getattr(import_module(module), function), doc)
