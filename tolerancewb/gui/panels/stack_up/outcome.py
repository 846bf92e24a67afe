# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a stack-up adds up to, and the suggestions that would make a failing one pass."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial

from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.judging import sample
from tolerancewb.engine.chains.result import ChainResult, Suggestion
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.gui.qt import QtWidgets, button, lay_out, translate
from tolerancewb.gui.widgets.labels import Refusal, TextLabel
from tolerancewb.gui.widgets.pictures import DistributionView
from tolerancewb.gui.widgets.progress import showing_progress
from tolerancewb.gui.wording import count_text, sampled_text, totals_text
from tolerancewb.model.progress import Cancelled, tick

_SAMPLES = 10**5, 10**6, 10**7


class OutcomeBox(QtWidgets.QWidget):
    """A Monte Carlo result stays only as long as the chain that it is for."""

    def __init__(self) -> None:
        super().__init__()
        self._chain: Chain | None = None
        self.plot, self.totals = DistributionView(), TextLabel()
        self.sampled, self.refusal = TextLabel(), Refusal()
        self.samples = QtWidgets.QComboBox()
        self.samples.setToolTip(translate("Tolerance", "How many random assemblies to make"))
        for count in _SAMPLES:
            text = translate("Tolerance", "{} samples").format(count_text(count))
            self.samples.addItem(text, count)
        self.samples.setCurrentIndex(1)
        self.run = button(translate("Tolerance", "Run Monte Carlo"), self._run)
        line = QtWidgets.QWidget()
        lay_out(line, self.samples, self.run)
        column = QtWidgets.QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        for widget in (self.plot, self.totals, line, self.sampled, self.refusal):
            column.addWidget(widget)

    def show_result(self, chain: Chain | None, result: ChainResult | None) -> None:
        """Show a chain's result, or nothing."""
        self._chain = chain
        self.plot.show_result(result)
        self.totals.say(totals_text(result) if result else "")
        self.run.setEnabled(chain is not None)
        self.sampled.say()

    def _run(self) -> None:
        chain = self._chain
        if chain is None:
            return
        self.refusal.say()
        self.sampled.say()
        title, count = translate("Tolerance", "Monte Carlo"), self.samples.currentData()
        with suppress(ToleranceError, Cancelled), self.refusal.guard(), showing_progress(title):
            found = sample(chain, chain.links, count, 0, progress=partial(tick, what=title))
            self.sampled.say(sampled_text(found, chain.requirement))


class SuggestionList(QtWidgets.QWidget):
    """Each suggestion in words, with a button that applies it."""

    def __init__(self, apply: Callable[[Suggestion], object]) -> None:
        super().__init__()
        self._take = apply
        self._shown: Sequence[Suggestion] = ()
        self.texts: list[TextLabel] = []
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
            self.texts.append(TextLabel())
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
