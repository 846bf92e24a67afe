# SPDX-License-Identifier: LGPL-2.1-or-later
"""Show the progress of long work, and let the user stop it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic
from typing import ClassVar

import FreeCADGui

from tolerancewb.engine.messages import shown
from tolerancewb.gui.messages import user_convention
from tolerancewb.gui.qt import QtCore, QtWidgets, translate
from tolerancewb.gui.widgets.labels import TextLabel
from tolerancewb.model.progress import Cancelled, reporting

_DELAY_S = 0.5
_INTERVAL_S = 0.05
_WIDTH_PX = 380


class _Display:
    """Takes the ticks. Events are handled only behind its modal dialog, so no edit can slip in."""

    current: ClassVar[_Display | None] = None

    def __init__(self, title: str) -> None:
        self._title, self._due = title, monotonic() + _DELAY_S
        self._dialog: QtWidgets.QProgressDialog | None = None
        self._cancelled = False

    def __call__(self, done: int, total: int, what: str) -> None:
        if not self._cancelled and monotonic() >= self._due:
            dialog = self._dialog = self._dialog or self._open()
            dialog.setLabelText(shown(what, user_convention()))
            dialog.setMaximum(total)
            dialog.setValue(done)
            QtWidgets.QApplication.processEvents()
            self._cancelled = dialog.wasCanceled() or not dialog.isVisible()
            self._due = monotonic() + _INTERVAL_S
        if self._cancelled:
            raise Cancelled

    def close(self) -> None:
        if self._dialog is not None:
            self._dialog.reset()
            self._dialog.hide()
            self._dialog.deleteLater()

    def _open(self) -> QtWidgets.QProgressDialog:
        cancel = translate("Tolerance", "Cancel")
        dialog = QtWidgets.QProgressDialog("", cancel, 0, 0, FreeCADGui.getMainWindow())
        dialog.setLabel(TextLabel(self._title))
        dialog.setWindowTitle(self._title)
        dialog.setWindowModality(QtCore.Qt.WindowModality.ApplicationModal)
        dialog.setMinimumWidth(_WIDTH_PX)
        dialog.setAutoReset(False)
        dialog.show()
        return dialog


@contextmanager
def showing_progress(title: str) -> Iterator[None]:
    """Show a dialog once the block has taken a moment. Its Cancel raises ``Cancelled``.

    A block inside another one shares its dialog.
    """
    if _Display.current is not None:
        yield
        return
    display = _Display.current = _Display(title)
    try:
        with reporting(display):
            yield
    finally:
        _Display.current = None
        display.close()
