# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a stack-up adds up to, and the suggestions that would make a failing one pass."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from functools import partial

from tolerancewb.engine.chains.analysis import ClosingRange
from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.judging import sample
from tolerancewb.engine.chains.outcomes import Sampled
from tolerancewb.engine.chains.result import ChainResult, Suggestion
from tolerancewb.engine.convention import plain
from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import (
    NOTHING,
    Length,
    LengthRange,
    Message,
    Number,
    listing,
    verbatim,
)
from tolerancewb.engine.requirement import Requirement
from tolerancewb.gui.messages import localised
from tolerancewb.gui.qt import QtWidgets, button, lay_out, translate
from tolerancewb.gui.widgets.labels import Refusal, TextLabel
from tolerancewb.gui.widgets.pictures import DistributionView
from tolerancewb.gui.widgets.progress import showing_progress
from tolerancewb.model.progress import Cancelled, tick

_SAMPLES = 10**5, 10**6, 10**7
_RSS_DECIMALS, _SAMPLED_DECIMALS = 4, 5
_LEAST_PPM = 0.001


class OutcomeBox(QtWidgets.QWidget):
    """A Monte Carlo result stays only as long as the stack-up that it is for."""

    def __init__(self) -> None:
        super().__init__()
        self._chain: Chain | None = None
        self.plot, self.totals = DistributionView(), TextLabel()
        self.sampled, self.refusal = TextLabel(), Refusal()
        self.samples = QtWidgets.QComboBox()
        self.samples.setToolTip(translate("Tolerance", "How many random assemblies to make"))
        for count in _SAMPLES:
            text = Message("{} samples", f"{count:,}".replace(",", " "))
            self.samples.addItem(localised(text), count)
        self.samples.setCurrentIndex(1)
        self.run = button(translate("Tolerance", "Run Monte Carlo"), self._run)
        line = QtWidgets.QWidget()
        lay_out(line, self.samples, self.run)
        column = QtWidgets.QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        for widget in (self.plot, self.totals, line, self.sampled, self.refusal):
            column.addWidget(widget)

    def show_result(self, chain: Chain | None, result: ChainResult | None) -> None:
        """Show a stack-up's result, or nothing."""
        self._chain = chain
        self.plot.show_result(result)
        self.totals.say(*(_totals(result) if result else ()))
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
            self.sampled.say(*_sampled(found, chain.requirement))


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
            text.say(verbatim(suggestions[row]) if row < len(suggestions) else NOTHING)
            apply.setVisible(row < len(suggestions))
        self.setVisible(bool(suggestions))

    def _apply(self, row: int) -> None:
        if row < len(self._shown):  # the second click of a double-click finds the list empty
            self._take(self._shown[row])


def _totals(result: ChainResult) -> Iterator[Message]:
    """Say what the links add up to, by each method and at each temperature."""
    found, outcome = result.analysis, result.outcome
    if found is None or outcome is None:
        return
    yield Message("Nominal {}", Length(round(found.nominal_mm, 6), padded=True))
    yield result.summary
    yield Message("RSS {}", _likely(found.rss))
    yield Message("Statistical {}", _likely(found.statistical))
    yield Message("Mean shift {}", _likely(found.mean_shift))
    if result.requirement:
        indices = zip(("Cp", "Cpk"), outcome.capability(result.requirement), strict=True)
        known = [f"{name} {value:.2f}" for name, value in indices if value is not None]
        if isinstance(outcome, Sampled):
            yield listing([*known, _sampled_rejects(outcome)])
        else:
            yield listing([*known, Message("{} ppm outside", _ppm(outcome.ppm))])
    for degrees, warm in result.operating:
        span = result.criterion.span(warm)
        if span is None or span is warm.worst_case:
            yield Message("At {} °C, worst case {}", Number(degrees), warm.worst_case.outward_range)
        else:
            yield Message("At {} °C, {} {}", Number(degrees), result.criterion, _likely(span))


def _sampled(found: Sampled, requirement: Requirement) -> Iterator[Message]:
    """Give a Monte Carlo result with its confidence intervals."""
    yield Message("Mean {}", _estimate(found.mean, found.mean_interval))
    yield Message("Sigma {}", _estimate(found.sigma, found.sigma_interval))
    if requirement:
        yield _sampled_rejects(found)


def _estimate(value_mm: float, interval_mm: tuple[float, float]) -> Message:
    low, high = (exact(round(end, _SAMPLED_DECIMALS)) for end in interval_mm)
    value = Length.of(value_mm, _SAMPLED_DECIMALS)
    return Message("{} (95 %: {})", value, LengthRange(low, high, bare=True))


def _sampled_rejects(found: Sampled) -> Message:
    low, high = (_ppm(end * 1e6) for end in found.outside_interval)
    return Message("{} ppm outside (95 %: {} … {})", _ppm(found.ppm), low, high)


def _likely(span: ClosingRange) -> LengthRange:
    return LengthRange(round(span.minimum_mm, _RSS_DECIMALS), round(span.maximum_mm, _RSS_DECIMALS))


def _ppm(value: float) -> str:
    return f"< {_LEAST_PPM}" if 0 < value < _LEAST_PPM else plain(Decimal(f"{value:.4g}"))
