# SPDX-License-Identifier: LGPL-2.1-or-later
"""Labels. All show plain text, since they quote names and input."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from html import escape

from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import NOTHING, Message, shown
from tolerancewb.engine.status import Status
from tolerancewb.engine.working import Working
from tolerancewb.gui.messages import user_convention
from tolerancewb.gui.qt import QtCore, QtGui, QtWidgets
from tolerancewb.gui.widgets.pictures import legible

# Each sets both colours, so that it reads on light and dark themes.
_BOX = "QLabel {{ color: {}; background: {}; border-radius: 3px; padding: 4px; }}"
_HINT = _BOX.format("#16324f", "#dfebf8")
_STYLES = {
    Status.PASS: _BOX.format("#14450c", "#dcf2d3"),
    Status.FAIL: _BOX.format("#7d0b0b", "#fbdfdc"),
    Status.BROKEN: _BOX.format("#553300", "#fdebc8"),
}
_VERDICTS = {
    Status.PASS: Message("Passes"),
    Status.FAIL: Message("Fails"),
    Status.BROKEN: Message("Broken"),
}


class MissingInputError(ToleranceError):
    """Something that the user has yet to give: a hint until they press OK."""


class TextLabel(QtWidgets.QLabel):
    """Wrapping text that can be copied, and takes no room while it is empty."""

    def __init__(self, text: str = "") -> None:
        super().__init__(text)
        self.setTextFormat(QtCore.Qt.TextFormat.PlainText)
        self.setTextInteractionFlags(QtCore.Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setWordWrap(True)
        if not text:
            self.hide()

    def say(self, *lines: Message) -> None:
        """Show those lines that are not empty, in the user's language and units."""
        convention = user_convention()
        self._show("\n".join(shown(line, convention) for line in lines if line))

    def _show(self, text: str) -> None:
        self.setText(legible(text, self.fontMetrics()))
        self.setVisible(bool(text))


class Refusal(TextLabel):
    """Says, beside a field, why its content cannot be used."""

    def refuse(self, error: ToleranceError) -> None:
        """Show a refusal."""
        hint = isinstance(error, MissingInputError)
        self.setStyleSheet(_HINT if hint else _STYLES[Status.FAIL])
        self.say(error.message)

    def insist(self) -> None:
        """Turn a hint into a refusal."""
        self.setStyleSheet(_STYLES[Status.FAIL])

    @contextmanager
    def guard(self) -> Iterator[None]:
        """Show here whatever the block refuses. The error goes on, to end the preview."""
        try:
            yield
        except ToleranceError as error:
            self.refuse(error)
            raise


class Verdict(TextLabel):
    """Passes, fails or broken, and why."""

    def judge(self, status: Status, reason: Message = NOTHING, *more: Message) -> None:
        """Show a verdict. Further reasons get a line each."""
        self.setStyleSheet(_STYLES[status])
        verdict = _VERDICTS[status]
        self.say(Message("{}: {}", verdict, reason) if reason else verdict, *more)


class WorkingView(TextLabel):
    """Each step with its value, and its formula below."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(QtCore.Qt.TextFormat.RichText)

    def show_working(self, working: Working) -> None:
        """Show the steps under the name of their standard."""
        convention = user_convention()

        def html(text: Message) -> str:
            return escape(shown(text, convention))

        rows = "".join(
            f"<tr><td>{html(step.label)}</td><td><b>{html(step.value)}</b>"
            + (step.formula and f"<br><small>{html(step.formula)}</small>")
            + "</td></tr>"
            for step in working.steps
        )
        self._show(f'<p><i>{html(working.standard)}</i></p><table cellspacing="3">{rows}</table>')
        self._keep_room()

    def resizeEvent(self, event: QtGui.QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._keep_room()

    def _keep_room(self) -> None:
        """The task panel reckons with a wider label, and would cut the last line off."""
        self.setMinimumHeight(0)
        self.setMinimumHeight(max(0, self.heightForWidth(self.width())))
