# SPDX-License-Identifier: LGPL-2.1-or-later
"""What all task panels share."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import ClassVar, ParamSpec, Protocol, cast

import FreeCAD
import FreeCADGui

from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message
from tolerancewb.gui.application import icon_path
from tolerancewb.gui.qt import QtCore, QtWidgets, svg_icon, translate
from tolerancewb.gui.selection import clear_highlight
from tolerancewb.gui.widgets.labels import MissingInputError, Refusal, TextLabel
from tolerancewb.gui.widgets.progress import showing_progress
from tolerancewb.model.objects import Document
from tolerancewb.model.progress import Cancelled

_P = ParamSpec("_P")
Action = Callable[[], object]
ROW_SPACING_PX = 3
"""Small, since Qt 5 keeps the spacing of hidden rows too."""
_WIDTH_PX = 340
_FRAME_PX = 70  # what the task view puts around a form, with its scroll bar


class _TaskDialog(Protocol):
    def setDocumentName(self, name: str, /) -> None: ...
    def setAutoCloseOnDeletedDocument(self, closes: bool, /) -> None: ...


class Panel:
    """A form in FreeCAD's task view. It follows its document, and closes with it."""

    current: ClassVar[Panel | None] = None

    def __init__(self, doc: Document, title: str, icon: str) -> None:
        self.doc = doc
        self.form = QtWidgets.QWidget()
        self.form.setWindowTitle(title)
        self.form.setWindowIcon(svg_icon(icon_path(icon)))
        self.form.setMinimumWidth(_WIDTH_PX)
        self.rows = QtWidgets.QFormLayout(self.form)
        self.rows.setContentsMargins(4, 2, 4, 2)
        self.rows.setVerticalSpacing(ROW_SPACING_PX)
        self.rows.setFieldGrowthPolicy(self.rows.FieldGrowthPolicy.AllNonFixedFieldsGrow)

    @classmethod
    def launch(cls: Callable[_P, Panel], *arguments: _P.args, **options: _P.kwargs) -> None:
        """Build a panel and open it, unless that takes long and the user cancels."""
        with suppress(Cancelled), showing_progress(translate("Tolerance", "Reading the model")):
            cls(*arguments, **options).open()

    @staticmethod
    def can_open() -> bool:
        """Whether the task view is free, or only shows results, which may be replaced."""
        return not FreeCADGui.Control.activeDialog() or isinstance(Panel.current, ResultPanel)

    @staticmethod
    def close_current() -> None:
        """Close whichever of the workbench's panels is open."""
        if Panel.current is not None:
            Panel.current.reject()

    def open(self) -> None:
        """Show the panel."""
        Panel.close_current()
        self.reload()
        dialog: _TaskDialog = FreeCADGui.Control.showDialog(_Dialog(self))
        if _has_dialog_per_document() and self.doc is not None:
            dialog.setDocumentName(self.doc.Name)
            dialog.setAutoCloseOnDeletedDocument(True)
        Panel.current = self
        self._make_room()
        self.form.destroyed.connect(lambda: self.release())  # others may close the task view
        FreeCAD.addDocumentObserver(self)

    def reload(self) -> None:
        """Read the document afresh: on opening, and after each recompute, undo and redo."""

    def release(self) -> None:
        """Stop observing. It may be called twice."""
        if Panel.current is self:
            Panel.current = None
            FreeCAD.removeDocumentObserver(self)
            clear_highlight()

    def buttons(self) -> QtWidgets.QDialogButtonBox.StandardButton:
        """Return the buttons above the form."""
        button = QtWidgets.QDialogButtonBox.StandardButton
        return button.Ok | button.Cancel

    def enable_ok(self, enabled: bool) -> None:
        """Enable or disable OK.

        Never use ``modifyStandardButtons``: PySide is not told when the box that it hands over is
        deleted, and takes a later box at the same address for that one, or crashes.
        """
        for dock in self._docks():
            for box in dock.findChildren(QtWidgets.QDialogButtonBox):
                if button := box.button(QtWidgets.QDialogButtonBox.StandardButton.Ok):
                    button.setEnabled(enabled)

    def _docks(self) -> list[QtWidgets.QDockWidget]:
        docks = FreeCADGui.getMainWindow().findChildren(QtWidgets.QDockWidget)
        return [dock for dock in docks if dock.isAncestorOf(self.form)]

    def _make_room(self) -> None:
        """Widen a task view that would cut the form's right side off."""
        window, width = FreeCADGui.getMainWindow(), _WIDTH_PX + _FRAME_PX
        for dock in self._docks():
            is_docked = window.dockWidgetArea(dock) != QtCore.Qt.DockWidgetArea.NoDockWidgetArea
            if is_docked and dock.width() < width:
                window.resizeDocks([dock], [width], QtCore.Qt.Orientation.Horizontal)

    def accept(self) -> bool:
        """Answer OK, and say whether the panel closed."""
        return self.reject()

    def reject(self) -> bool:
        """Close the panel."""
        self.release()
        FreeCADGui.Control.closeDialog()
        return True

    def slotRecomputedDocument(self, doc: Document) -> None:
        if doc is not self.doc:
            return
        try:
            with showing_progress(self.form.windowTitle()):
                self.reload()
        except Cancelled:
            self.reject()  # what it shows is out of date

    slotUndoDocument = slotRedoDocument = slotRecomputedDocument

    def slotDeletedDocument(self, doc: Document) -> None:
        if doc is self.doc and _has_dialog_per_document():
            self.release()  # FreeCAD closes it
        elif doc is self.doc:
            self.reject()


class ResultPanel(Panel):
    """A panel with nothing to confirm. Any other command may take its place."""

    def buttons(self) -> QtWidgets.QDialogButtonBox.StandardButton:
        return QtWidgets.QDialogButtonBox.StandardButton.Close


class InputPanel(Panel):
    """A panel that previews while the user types, and changes nothing before OK."""

    def __init__(self, doc: Document, title: str, icon: str) -> None:
        super().__init__(doc, title, icon)
        self.refusal = Refusal()
        """For what OK itself refuses."""
        self.rows.addRow(self.refusal)
        self._filling = False

    def add_field(self, label: str, field: QtWidgets.QWidget, refusal: Refusal) -> None:
        """Add a row, with the place for its refusals below it."""
        self.rows.addRow(label, field)
        self.rows.addRow(refusal)

    def preview(self) -> Action:
        """Show what the input amounts to, and return what OK would do.

        Whatever can refuse runs under the ``guard`` of the field that is at fault.
        """
        raise NotImplementedError

    def clear_preview(self) -> None:
        """Take away all answers, so that none stands beside input that it is not for."""
        for label in self.form.findChildren(TextLabel):
            label.say()

    def refresh(self) -> Action | None:
        """Preview the input. Return what OK would do, unless it is refused."""
        if self._filling:
            return None
        self.clear_preview()
        try:
            with showing_progress(self.form.windowTitle()):
                return self.preview()
        except Cancelled:
            if Panel.current is not self:
                raise  # it is still opening
            self.clear_preview()
            self.refusal.refuse(_cancelled())
            return None
        except ToleranceError as error:
            if not any(label.text() for label in self.form.findChildren(Refusal)):
                self.refusal.refuse(error)
            return None

    @contextmanager
    def filling(self) -> Iterator[None]:
        """Hold previews back while the program, not the user, changes things."""
        before, self._filling = self._filling, True
        try:
            yield
        finally:
            self._filling = before

    def reload(self) -> None:
        self.refresh()

    def accept(self) -> bool:
        action = self.refresh()
        if action is None:
            for label in self.form.findChildren(Refusal):
                label.insist()
            return False
        try:
            with self.filling(), showing_progress(self.form.windowTitle()):
                action()
        except Cancelled:
            self.refusal.refuse(_cancelled())
            return False
        except ToleranceError as error:
            self.refusal.refuse(error)
            return False
        return self.finish()

    def finish(self) -> bool:
        """Go on after OK has done its work, and say whether the panel closed."""
        return self.reject()


def _cancelled() -> MissingInputError:
    return MissingInputError(Message("Cancelled before it was finished"))


def _has_dialog_per_document() -> bool:
    """Whether ``closeDialog`` closes only the dialog of the active document, as 26.3 does."""
    return int(FreeCAD.Version()[0]) >= 26


class _Dialog:
    """What FreeCAD calls. It would take any attribute of a panel with a name it knows as a hook."""

    def __init__(self, panel: Panel) -> None:
        self.form, self.accept, self.reject = panel.form, panel.accept, panel.reject
        buttons = panel.buttons()
        self._buttons = cast(int, getattr(buttons, "value", buttons))  # an enum from Qt 6 on

    def getStandardButtons(self) -> int:
        return int(self._buttons)
