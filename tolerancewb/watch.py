# SPDX-License-Identifier: LGPL-2.1-or-later
"""Follow recomputes and the opening of files, in whichever workbench is active.

This module is imported at start-up. The rest is loaded when a document first has a tolerance.
"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from importlib import import_module
from typing import Any

import FreeCAD

from tolerancewb.model.standstill import observe_edits

_FRESHNESS = "tolerancewb.drawing.freshness"
_STORED_TYPES = "App::FeaturePython", "App::DocumentObjectGroup"


class _Observer:
    def __init__(self) -> None:
        self.follows_drawings = True
        self._unseen: set[str] = set()

    def slotCreatedDocument(self, doc: Any) -> None:
        self._unseen.add(doc.Name)

    def slotActivateDocument(self, doc: Any) -> None:
        """FreeCAD has no signal for a file that has opened, but it then activates it."""
        if doc.Name in self._unseen and doc.FileName and doc.Objects and not doc.Restoring:
            self._unseen.discard(doc.Name)
            self.follow(doc, "after_opening")

    def slotBeforeRecomputeDocument(self, doc: Any) -> None:
        self._unseen.discard(doc.Name)
        self.follow(doc, "before_recompute")

    def slotRecomputedObject(self, obj: Any) -> None:
        if _FRESHNESS in sys.modules and obj.TypeId.startswith("TechDraw::"):
            sys.modules[_FRESHNESS].note_recomputed(obj)

    def slotRecomputedDocument(self, doc: Any) -> None:
        if any(hasattr(obj, "ToleranceKind") for obj in doc.findObjects("App::FeaturePython")):
            _run("tolerancewb.model.sync", "sync", doc)
        self.follow(doc, "after_recompute")

    def slotChangedDocument(self, doc: Any, name: str) -> None:
        if name == "UnitSystem" and not doc.Restoring:
            self.follow(doc, "after_unit_change")

    def slotDeletedDocument(self, doc: Any) -> None:
        for name in ("tolerancewb.model.features", _FRESHNESS):
            if name in sys.modules:
                sys.modules[name].forget(doc.Name)

    def follow(self, doc: Any, event: str) -> None:
        if self.follows_drawings and has_annotations(doc):
            _run("tolerancewb.drawing.following", event, doc)


class _EditObserver:
    def __init__(self, main: _Observer) -> None:
        self._main = main

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if obj.TypeId in _STORED_TYPES:
            if _FRESHNESS in sys.modules:
                sys.modules[_FRESHNESS].note_changed(obj)
        elif name in ("X", "Y") and FreeCAD.GuiUp and obj.TypeId.startswith("TechDraw::"):
            doc, freshness = obj.Document, sys.modules.get(_FRESHNESS)
            if freshness and not doc.Restoring and not freshness.is_seen_to(doc):
                self._main.follow(doc, "after_move")


def has_annotations(doc: Any) -> bool:
    """Whether the workbench has put anything on a document's pages. This loads no TechDraw."""
    return any(
        hasattr(obj, "AnnotationFormat") or hasattr(obj, "Annotated")
        for obj in doc.Objects
        if obj.TypeId.startswith("TechDraw::")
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
    observe_edits(_EditObserver(observer))
    return observer


def _run(module: str, function: str, doc: Any) -> None:
    from tolerancewb.model.unattended import unattended

    unattended(getattr(import_module(module), function), doc)
