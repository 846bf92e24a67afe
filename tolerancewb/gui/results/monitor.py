# SPDX-License-Identifier: LGPL-2.1-or-later
"""Follow the active document, for as long as the workbench or its results panel is in use."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache

import FreeCAD
import FreeCADGui

from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message
from tolerancewb.gui import preferences
from tolerancewb.gui.application import active_document
from tolerancewb.gui.qt import QtCore, QtWidgets, translate
from tolerancewb.gui.results.rows import Reading, ResultRow
from tolerancewb.gui.scene.marks import Arrow, SceneMarks, State
from tolerancewb.gui.scene.views import Views, can_draw
from tolerancewb.gui.selection import is_highlight_shown, selected_objects, selected_paths
from tolerancewb.gui.widgets.progress import showing_progress
from tolerancewb.model.objects import Document, DocumentObject, id_of
from tolerancewb.model.preferences import parameters
from tolerancewb.model.progress import Cancelled
from tolerancewb.model.storage import store
from tolerancewb.model.storage.links import partly_loaded

_QUIET_MS = 300
_MOVES = ("Placement", "LinkPlacement", "PlacementList")


class Monitor:
    """Reads the document once it has been quiet for a moment, and draws what was found."""

    def __init__(self) -> None:
        self.reading, self.views = Reading(), Views()
        self.picked: set[tuple[tuple[str, ...], int]] = set()
        """The selected faces: the key of the instance, and the number."""
        self.chosen: tuple[ResultRow, ...] = ()
        """The rows that the user has picked in the panel."""
        self._listener: Callable[[], None] | None = None
        self._in_workbench = self._busy = self._moved = False
        self._is_stale = True
        self._edited: tuple[str, tuple[Arrow, ...]] = "", ()
        self._timer = QtCore.QTimer()
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self.catch_up)
        self._parameters = parameters()  # it notifies only while it is held
        self._parameters.Attach(self)
        FreeCAD.addDocumentObserver(self)
        FreeCADGui.Selection.addObserver(self, 0)

    def set_in_workbench(self, active: bool) -> None:
        """Say whether the workbench is the active one."""
        self._in_workbench = active
        self._soon()

    def set_listener(self, listener: Callable[[], None] | None) -> None:
        """Say whom to tell of each change: the panel, while it is visible."""
        self._listener = listener
        self._soon()

    def show_edited(self, doc_name: str = "", arrows: tuple[Arrow, ...] = ()) -> None:
        """Draw the stack-up that is being edited in place of any other, or stop that."""
        self._edited = doc_name, arrows
        self._soon()

    def choose(self, rows: tuple[ResultRow, ...]) -> None:
        """Say which rows the user has picked."""
        self.chosen = rows
        self._soon()

    def check(self) -> None:
        """Read the active document now. It raises ``Cancelled`` if the user stops it."""
        from tolerancewb.gui.results.reading import read

        doc = active_document()
        if doc is None:
            return
        name, self._busy = doc.Name, True
        reading = Reading(name, problem=Message("Cancelled before it was finished"))
        try:
            with showing_progress(translate("Tolerance", "Check")):
                reading = read(doc)
        except ToleranceError as error:
            reading = Reading(name, problem=error.message)
        finally:
            self._busy = self._is_stale = self._moved = False
            keys = {row.key for row in self.chosen if name == self.reading.doc_name}
            self.reading = reading
            self.choose(tuple(row for row in reading.rows if row.key in keys))

    def catch_up(self) -> None:
        """Do what is due."""
        doc = active_document()
        working = doc is not None and (doc.Recomputing or doc.Restoring)
        if self._busy or working or QtWidgets.QApplication.activeModalWidget():
            self._timer.start(_QUIET_MS)
            return
        if doc is not None and self._is_stale and self._wants_reading(doc):
            with suppress(Cancelled):
                self.check()
        elif doc is None or self._is_stale:
            self.reading, self.chosen, self._moved = Reading(), (), False
        self._timer.stop()
        self._draw()

    @property
    def _is_in_use(self) -> bool:
        return bool(self._in_workbench or self._listener or self._edited[0])

    def _wants_reading(self, doc: Document) -> bool:
        if self._listener:
            return True
        wanted = preferences.show_labels() or preferences.colour_faces() or self._wants_chain(doc)
        return (
            self._in_workbench
            and wanted
            and not partly_loaded(doc)  # which only a command should load
            and any(store.stored(each, *store.Kind) for each in doc.getDependentDocuments(False))
            and can_draw()
        )

    def _wants_chain(self, doc: Document) -> bool:
        return preferences.show_chains() and bool(store.stored(doc, store.Kind.CHAIN))

    def _draw(self) -> None:
        doc = active_document()
        doc = doc if self._is_in_use else None
        is_read = doc is not None and doc.Name == self.reading.doc_name
        if not is_highlight_shown():
            self.chosen = ()
        self.picked = set(_picked_faces(doc)) if doc and is_read and self.reading.rows else set()
        marks = self._marks(doc, is_read) if doc and not self._moved else SceneMarks()
        self.views.show(doc.Name if doc else "", marks)
        if self._listener:
            self._listener()

    def _marks(self, doc: Document, is_read: bool) -> SceneMarks:
        reading = self.reading if is_read else Reading()
        in_tree = {id_of(obj) for obj in selected_objects()}
        rows = [*self.chosen, *(row for row in reading.rows if row.owner in in_tree)]
        arrows = next((row.arrows for row in rows if row.arrows and is_read), ())
        if self._edited[0] == doc.Name:
            arrows = self._edited[1]
        arrows = arrows if preferences.show_chains() else ()
        visible = cache(lambda on: on.is_visible(doc))
        labels = reading.marks.labels if preferences.show_labels() else ()
        patches = reading.marks.patches if preferences.colour_faces() else ()
        if chosen := {face for row in self.chosen for face in row.faces}:
            labels = tuple(k for k in labels if any((k.on, n) in chosen for n in k.faces))
        through = [p for p in patches if not arrows and (p.on, p.number) in chosen]
        if arrows:
            patches = tuple(patch for patch in patches if patch.state is not State.PASS)
        return SceneMarks(
            tuple(arrow.label for arrow in reversed(arrows))
            or tuple(label for label in labels if visible(label.on)),
            # A colour would hide that its face is selected.
            tuple(p for p in patches if visible(p.on) and (p.on.key, p.number) not in self.picked),
            arrows,
            tuple(patch for patch in through if visible(patch.on)),
        )

    def _soon(self, *_: object) -> None:
        """Draw again, unless a reading is about to do that."""
        if not self._timer.isActive():
            self._timer.start(0)

    def _outdate(self, *_: object) -> None:
        self._is_stale = True
        if self._is_in_use:
            self._timer.start(_QUIET_MS)

    def _selected(self, *_: object) -> None:
        if self.reading.rows:
            self._soon()

    addSelection = removeSelection = setSelection = clearSelection = _selected
    onChange = slotRecomputedDocument = slotUndoDocument = slotRedoDocument = _outdate
    slotDeletedObject = slotAbortTransaction = slotChangedDocument = _outdate

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        if name in ("Visibility", "VisibilityList"):
            self._selected()
        elif name in _MOVES or name == "Label" or hasattr(obj, "ToleranceKind"):
            self._outdate()
            if name in _MOVES and not obj.Document.Recomputing and self.views.overlays:
                self._moved = True  # nothing stays behind while a part is dragged
                self.views.show("", SceneMarks())

    def slotActivateDocument(self, doc: Document) -> None:
        if doc.Name != self.reading.doc_name:
            self._forget()

    def slotDeletedDocument(self, doc: Document) -> None:
        if doc.Name == self.reading.doc_name:
            self._forget()
        self._outdate()

    def _forget(self) -> None:
        self.reading, self.chosen = Reading(), ()
        self.views.show("", SceneMarks())
        self._outdate()
        if self._listener:
            self._listener()


def _picked_faces(doc: Document) -> Iterator[tuple[tuple[str, ...], int]]:
    from tolerancewb.model.assembly.picks import pick_surface

    for face in selected_paths(doc.Name):
        with suppress(ToleranceError):  # an edge, or a whole object
            found = pick_surface(face)
            yield from ((found.instance.key, number) for number in found.feature.faces)


@cache
def monitor() -> Monitor:
    """Return the one monitor, which starts on first use."""
    return Monitor()
