# SPDX-License-Identifier: LGPL-2.1-or-later
"""A calculation, line by line."""

from __future__ import annotations

from html import escape

from tolerancewb.engine.working import Working
from tolerancewb.gui.messages import localised
from tolerancewb.gui.qt import QtCore, QtGui
from tolerancewb.gui.widgets.labels import Text


class WorkingView(Text):
    """Each step with its value, and its formula below."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(QtCore.Qt.TextFormat.RichText)

    def show_working(self, working: Working) -> None:
        """Show the steps under the name of their standard. Say whether they name parts."""

        def html(text: str) -> str:
            return escape(localised(text))

        rows = "".join(
            f"<tr><td>{html(step.label)}</td><td><b>{html(step.value)}</b>"
            + (step.formula and f"<br><small>{html(step.formula)}</small>")
            + "</td></tr>"
            for step in working.steps
        )
        self.say(f'<p><i>{html(working.standard)}</i></p><table cellspacing="3">{rows}</table>')
        self._keep_room()

    def resizeEvent(self, event: QtGui.QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._keep_room()

    def _keep_room(self) -> None:
        """The task panel reckons with a wider label, and would cut the last line off."""
        self.setMinimumHeight(0)
        self.setMinimumHeight(max(0, self.heightForWidth(self.width())))
