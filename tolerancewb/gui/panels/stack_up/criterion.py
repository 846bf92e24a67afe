# SPDX-License-Identifier: LGPL-2.1-or-later
"""The field that says how a stack-up is judged."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from tolerancewb.engine.chains.chain import Criterion, Method
from tolerancewb.gui.qt import QtWidgets, lay_out, translate
from tolerancewb.gui.widgets.fields import NumberField
from tolerancewb.gui.widgets.labels import Refusal


class CriterionField(QtWidgets.QWidget):
    """A method, and beside it the number that it needs."""

    def __init__(self, changed: Callable[[], object]) -> None:
        super().__init__()
        self._given = Criterion()
        self.method, self.refusal = QtWidgets.QComboBox(), Refusal()
        self.method.setToolTip(translate("Tolerance", "The method that decides whether it passes"))
        for method, text in {
            Method.WORST_CASE: translate("Tolerance", "Worst case"),
            Method.RSS: translate("Tolerance", "RSS"),
            Method.STATISTICAL: translate("Tolerance", "Statistical"),
            Method.MEAN_SHIFT: translate("Tolerance", "Mean shift"),
            Method.PPM: translate("Tolerance", "Rejects"),
        }.items():
            self.method.addItem(text, method.value)
        self.max_ppm = NumberField(self._given.max_ppm)
        self.max_ppm.setToolTip(translate("Tolerance", "Assemblies in a million that may fail"))
        self.drift = NumberField(self._given.drift)
        self.drift.setToolTip(translate("Tolerance", "How far each mean may wander, in half zones"))
        self._unit = QtWidgets.QLabel()
        lay_out(self, self.method, self.max_ppm, self.drift, self._unit)
        self.offer(self._given)
        self.method.activated.connect(lambda _: self._show_number())
        self.method.activated.connect(lambda _: changed())
        for field in (self.max_ppm, self.drift):
            field.textEdited.connect(lambda _: changed())

    def offer(self, criterion: Criterion) -> None:
        """Fill the field in."""
        self._given = criterion
        self.method.setCurrentIndex(self.method.findData(criterion.method.value))
        self.max_ppm.set_value(criterion.max_ppm)
        self.drift.set_value(criterion.drift)
        self._show_number()

    def value(self) -> Criterion:
        """Return the criterion, or refuse it beside the field. Hidden numbers stay as given."""
        chosen = replace(self._given, method=Method(self.method.currentData()))
        with self.refusal.guard():
            if chosen.method is Method.PPM:
                return replace(chosen, max_ppm=self.max_ppm.value())
            if chosen.method is Method.MEAN_SHIFT:
                return replace(chosen, drift=self.drift.value())
        return chosen

    def _show_number(self) -> None:
        method = Method(self.method.currentData())
        self.max_ppm.setVisible(method is Method.PPM)
        self.drift.setVisible(method is Method.MEAN_SHIFT)
        self._unit.setVisible(method in (Method.PPM, Method.MEAN_SHIFT))
        self._unit.setText("ppm" if method is Method.PPM else translate("Tolerance", "drift"))
