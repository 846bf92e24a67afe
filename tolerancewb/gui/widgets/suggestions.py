# SPDX-License-Identifier: LGPL-2.1-or-later
"""What would make a failing chain pass."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from tolerancewb.engine.chains.result import Suggestion
from tolerancewb.gui.qt import QtWidgets, translate
from tolerancewb.gui.widgets.buttons import button
from tolerancewb.gui.widgets.labels import Text


class SuggestionList(QtWidgets.QWidget):
    """Each suggestion in words, with a button that applies it."""

    def __init__(self, apply: Callable[[Suggestion], object]) -> None:
        super().__init__()
        self._take = apply
        self._shown: Sequence[Suggestion] = ()
        self.texts: list[Text] = []
        self.buttons: list[QtWidgets.QToolButton] = []
        self._grid = QtWidgets.QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(2)
        self.hide()

    def show_suggestions(self, suggestions: Sequence[Suggestion]) -> None:
        """List these, or take no room."""
        self._shown = suggestions
        tip = translate("Tolerance", "Take these tolerances. OK stores them")
        for row in range(len(self.texts), len(suggestions)):
            self.texts.append(Text())
            self.buttons.append(
                button(translate("Tolerance", "Apply"), partial(self._apply, row), tip)
            )
            self._grid.addWidget(self.texts[row], row, 0)
            self._grid.addWidget(self.buttons[row], row, 1)
        for row, (text, apply) in enumerate(zip(self.texts, self.buttons, strict=True)):
            text.say(str(suggestions[row]) if row < len(suggestions) else "")
            apply.setVisible(row < len(suggestions))
        self.setVisible(bool(suggestions))

    def _apply(self, row: int) -> None:
        if row < len(self._shown):  # the second click of a double-click finds the list empty
            self._take(self._shown[row])
