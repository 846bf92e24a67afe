# SPDX-License-Identifier: LGPL-2.1-or-later
"""The distribution of one link, and what else a typed link has."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from tolerancewb.engine.chains.distributions import MAX_MEASUREMENTS, Distribution, DistributionType
from tolerancewb.engine.chains.links import Link, sensitivity_of
from tolerancewb.engine.convention import plain
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message, shown
from tolerancewb.engine.thermal import read_expansion
from tolerancewb.gui.messages import user_convention
from tolerancewb.gui.panels.stack_up.links import LinkKind
from tolerancewb.gui.qt import QtGui, QtWidgets, is_enter, translate
from tolerancewb.gui.widgets.fields import NumberField, length_mm, with_point
from tolerancewb.gui.widgets.labels import MissingInputError, Refusal

_BETWEEN_MEASUREMENTS = re.compile(r",?\s+|;|,$|,(?=[0-9]*\.)")
_MOST_CHARACTERS = 30 * MAX_MEASUREMENTS  # a line edit would silently cut a long paste short


class LinkDetails(QtWidgets.QWidget):
    """Passes on the changed link when a field is left. ``change`` may refuse it."""

    def __init__(self, change: Callable[[int, Link], object]) -> None:
        super().__init__()
        self._change = change
        self._links: Sequence[Link] = ()
        self._rows: Sequence[LinkKind] = ()
        self._edited = False
        self.link, self.shape = QtWidgets.QComboBox(), QtWidgets.QComboBox()
        self.shape.setToolTip(translate("Tolerance", "How parts spread over the zone"))
        self.link.setToolTip(translate("Tolerance", "The link that the fields below describe"))
        policy = QtWidgets.QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        self.link.setSizeAdjustPolicy(policy)
        for shape, text in _shapes().items():
            self.shape.addItem(text, shape.value)
        self.cpk, self.shift = NumberField(1), NumberField(0)
        self.cpk.setToolTip(translate("Tolerance", "The process capability. At 1 the zone is ±3σ"))
        self.shift.setToolTip(translate("Tolerance", "From the zone's middle, in half zones"))
        self.measurements = QtWidgets.QLineEdit()
        self.measurements.setToolTip(
            translate("Tolerance", "Sizes in mm, with spaces or semicolons between them")
        )
        self.measurements.setMaxLength(_MOST_CHARACTERS)
        self.measurements.setPlaceholderText("24.97; 24.95; 24.98")
        self.direction, self.expansion = QtWidgets.QLineEdit(), QtWidgets.QLineEdit()
        self.expansion.setToolTip(
            translate("Tolerance", "The coefficient of thermal expansion in µm/(m·K)")
        )
        self.direction.setToolTip(translate("Tolerance", "+, − or a sensitivity such as -0.5"))
        self.expansion.setPlaceholderText("µm/(m·K)")
        self.fixed = QtWidgets.QCheckBox(translate("Tolerance", "Design leaves it as it is"))
        self.fixed.setToolTip(
            translate("Tolerance", "For a bought part, whose tolerance cannot change")
        )
        self.refusal = Refusal()
        self._lay_out()
        self.link.activated.connect(self.choose)
        self.shape.activated.connect(lambda _: self._edit_and_commit())
        self.fixed.clicked.connect(lambda: self._edit_and_commit())
        for field in (self.cpk, self.shift, self.measurements, self.direction, self.expansion):
            field.textEdited.connect(lambda _: self._edit())
            field.editingFinished.connect(lambda: self.commit())

    def show_links(self, links: Sequence[Link], rows: Sequence[LinkKind]) -> None:
        """Offer these links, keeping the chosen one."""
        if (links, rows) == (self._links, self._rows):
            return
        self._links, self._rows = links, rows
        convention, chosen = user_convention(), self.link.currentText()
        names = [shown(link.name, convention) for link in links]
        self.link.clear()
        self.link.addItems(names)
        self.choose(names.index(chosen) if chosen in names else 0)

    def choose(self, index: int) -> None:
        """Show the link with this index."""
        self._edited = False
        self.refusal.say()
        if index not in range(len(self._links)):
            return
        link, process = self._links[index], self._links[index].distribution
        self.link.setCurrentIndex(index)
        self.shape.setCurrentIndex(self.shape.findData(process.shape.value))
        self.cpk.set_value(process.cpk)
        self.shift.set_value(process.shift)
        self.measurements.setText("; ".join(f"{mm:.15g}" for mm in process.measurements_mm))
        self.direction.setText(plain(link.sensitivity))
        self.expansion.setText("" if link.expansion is None else f"{link.expansion:.15g}")
        self.fixed.setChecked(link.fixed)
        self._show_fields()

    def commit(self) -> bool:
        """Pass on what was typed, and say whether nothing is left that is refused."""
        if not (self._edited and self._links):
            return True
        self._edited = False
        self.refusal.say()
        index = self.link.currentIndex()
        try:
            link = self._read(index)
            if link != self._links[index]:
                self._change(index, link)
        except ToleranceError as error:
            self._edited = True
            self.refusal.refuse(error)
        return not self._edited

    def keyPressEvent(self, event: QtGui.QKeyEvent) -> None:
        if not is_enter(event.key()):  # it ends typing in a field, and must not also press OK
            super().keyPressEvent(event)

    def _edit(self) -> None:
        self._edited = True

    def _edit_and_commit(self) -> None:
        self._show_fields()
        self._edit()
        self.commit()

    def _read(self, index: int) -> Link:
        link = replace(self._links[index], distribution=self._distribution())
        if self._rows[index] is not LinkKind.ADDED:
            return link
        expansion = with_point(self.expansion.text())
        return replace(
            link,
            sensitivity=sensitivity_of(with_point(self.direction.text())),
            expansion=float(read_expansion(expansion)) if expansion else None,
            fixed=self.fixed.isChecked(),
        )

    def _distribution(self) -> Distribution:
        shape = DistributionType(self.shape.currentData())
        if shape in (DistributionType.NORMAL, DistributionType.TRUNCATED_NORMAL):
            return Distribution(shape, self.cpk.value(), self.shift.value())
        if shape is not DistributionType.MEASURED:
            return Distribution(shape)
        words = list(filter(None, _BETWEEN_MEASUREMENTS.split(self.measurements.text())))
        if not words:
            raise MissingInputError(Message("Type or paste the measured sizes"))
        return Distribution(shape, measurements_mm=tuple(float(length_mm(w)) for w in words))

    def _lay_out(self) -> None:
        self._labels: dict[QtWidgets.QWidget, QtWidgets.QLabel] = {
            self.link: QtWidgets.QLabel(translate("Tolerance", "Link")),
            self.shape: QtWidgets.QLabel(translate("Tolerance", "Distribution")),
            self.cpk: QtWidgets.QLabel(translate("Tolerance", "Cpk")),
            self.shift: QtWidgets.QLabel(translate("Tolerance", "Shift")),
            self.measurements: QtWidgets.QLabel(translate("Tolerance", "Measurements")),
            self.direction: QtWidgets.QLabel(translate("Tolerance", "Direction")),
            self.expansion: QtWidgets.QLabel(translate("Tolerance", "Expansion")),
            self.fixed: QtWidgets.QLabel(translate("Tolerance", "Bought")),
        }
        grid = QtWidgets.QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setColumnStretch(1, 1)
        for row, (field, label) in enumerate(self._labels.items()):
            grid.addWidget(label, row, 0)
            grid.addWidget(field, row, 1)
        grid.addWidget(self.refusal, len(self._labels), 0, 1, 2)

    def _show_fields(self) -> None:
        row, shape = (
            self._rows[self.link.currentIndex()],
            DistributionType(self.shape.currentData()),
        )
        normal = shape in (DistributionType.NORMAL, DistributionType.TRUNCATED_NORMAL)
        needed: dict[QtWidgets.QWidget, bool] = {
            self.cpk: normal,
            self.shift: normal,
            self.measurements: shape is DistributionType.MEASURED,
            self.direction: row is LinkKind.ADDED,
            self.expansion: row is LinkKind.ADDED,
            self.fixed: row is LinkKind.ADDED,
        }
        for field, visible in needed.items():
            field.setVisible(visible)
            self._labels[field].setVisible(visible)
        for field in (self.shape, self.cpk, self.shift):
            field.setEnabled(row in (LinkKind.SIZE, LinkKind.ADDED))


def _shapes() -> dict[DistributionType, str]:
    return {
        DistributionType.NORMAL: translate("Tolerance", "Normal (Gaussian)"),
        DistributionType.TRUNCATED_NORMAL: translate("Tolerance", "Truncated normal"),
        DistributionType.UNIFORM: translate("Tolerance", "Uniform"),
        DistributionType.TRIANGULAR: translate("Tolerance", "Triangular"),
        DistributionType.RAYLEIGH: translate("Tolerance", "Rayleigh"),
        DistributionType.SKEWED_EXTERNAL: translate("Tolerance", "Skewed, external size"),
        DistributionType.SKEWED_INTERNAL: translate("Tolerance", "Skewed, internal size"),
        DistributionType.MEASURED: translate("Tolerance", "Measured"),
    }
