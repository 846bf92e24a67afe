# SPDX-License-Identifier: LGPL-2.1-or-later
"""The design methods, as a part of the stack-up panel."""

from __future__ import annotations

from collections.abc import Callable

from tolerancewb.engine.chains import design
from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.design.allocation import Rule
from tolerancewb.engine.chains.design.resizing import governed_links
from tolerancewb.engine.chains.design.selective import MAX_GROUPS
from tolerancewb.engine.chains.result import Suggestion
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import NOTHING, Message, shown, verbatim
from tolerancewb.gui.messages import user_convention
from tolerancewb.gui.qt import QtWidgets, button, translate
from tolerancewb.gui.widgets.fields import LengthField
from tolerancewb.gui.widgets.labels import MissingInputError, Refusal, TextLabel
from tolerancewb.gui.widgets.table import CompactTable

_SOLVE, _GROUPS, _FITTING, _SHIMS = "solve", "groups", "fitting", "shims"
_RULES = [rule.value for rule in Rule]


class DesignBox(QtWidgets.QWidget):
    """Works out the chosen method for the stack-up that it is shown, and offers to apply it."""

    def __init__(self, on_apply: Callable[[Suggestion], object]) -> None:
        super().__init__()
        self._on_apply = on_apply
        self._chain: Chain | None = None
        self._suggestion: Suggestion | None = None
        self.method, self.link = QtWidgets.QComboBox(), QtWidgets.QComboBox()
        self.method.setToolTip(translate("Tolerance", "The way to meet the requirement"))
        self.link.setToolTip(translate("Tolerance", "The link to work out"))
        for method, text in _methods().items():
            self.method.addItem(text, method)
        policy = QtWidgets.QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        self.link.setSizeAdjustPolicy(policy)
        self.stock, self.tolerance = LengthField(), LengthField()
        self.tolerance.setToolTip(
            translate("Tolerance", "The tolerance that this part is made to, in mm")
        )
        self.stock.setToolTip(translate("Tolerance", "The least that fitting must remove, in mm"))
        self.stock.setPlaceholderText("0")
        self.tolerance.setPlaceholderText(translate("Tolerance", "as the link"))
        self.groups = QtWidgets.QSpinBox()
        self.groups.setToolTip(translate("Tolerance", "How many groups the parts are sorted into"))
        self.groups.setRange(0, MAX_GROUPS)
        self.groups.setSpecialValueText(translate("Tolerance", "Fewest that pass"))
        self.table, self.summary, self.refusal = CompactTable([]), TextLabel(), Refusal()
        tip = translate("Tolerance", "Give the links these tolerances")
        self.apply = button(translate("Tolerance", "Apply"), self._apply, tip)
        self._lay_out()
        self.method.activated.connect(lambda _: self._refresh())
        self.link.activated.connect(lambda _: self._update())
        self.groups.valueChanged.connect(lambda _: self._update())
        for field in (self.stock, self.tolerance):
            field.textChanged.connect(lambda _: self._update())
        self._refresh()

    def show_chain(self, chain: Chain | None) -> None:
        """Follow the panel's stack-up, keeping what the user chose."""
        self._chain = chain
        self._refresh()

    def _lay_out(self) -> None:
        grid = QtWidgets.QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setColumnStretch(1, 1)
        self._labels: dict[QtWidgets.QWidget, QtWidgets.QLabel] = {
            self.method: QtWidgets.QLabel(translate("Tolerance", "Design")),
            self.link: QtWidgets.QLabel(),
            self.groups: QtWidgets.QLabel(translate("Tolerance", "Groups")),
            self.stock: QtWidgets.QLabel(translate("Tolerance", "Least stock")),
            self.tolerance: QtWidgets.QLabel(translate("Tolerance", "Shim tolerance")),
        }
        for row, (field, label) in enumerate(self._labels.items()):
            grid.addWidget(label, row, 0)
            grid.addWidget(field, row, 1, 1, 2)
        row = len(self._labels)
        grid.addWidget(self.refusal, row, 0, 1, 3)
        grid.addWidget(self.table, row + 1, 0, 1, 3)
        grid.addWidget(self.summary, row + 2, 0, 1, 2)
        grid.addWidget(self.apply, row + 2, 2)

    def _refresh(self) -> None:
        """Show the inputs that the method needs."""
        method = self.method.currentData()
        needed = {
            self.link: method not in ("", _GROUPS),
            self.groups: method == _GROUPS,
            self.stock: method == _FITTING,
            self.tolerance: method == _SHIMS,
        }
        for field, visible in needed.items():
            field.setVisible(visible)
            self._labels[field].setVisible(visible)
        last, link = translate("Tolerance", "Takes the rest"), translate("Tolerance", "Link")
        self._labels[self.link].setText(last if method in _RULES else link)
        if self._chain is not None and method:
            self._offer_links(self._chain, method)
        self._update()

    def _offer_links(self, chain: Chain, method: str) -> None:
        links = [d.link for d in governed_links(chain) if d.free or method == _SHIMS]
        convention = user_convention()
        choices = {str.__str__(link.name): shown(link.name, convention) for link in links}
        if method in _RULES:
            choices = {"": translate("Tolerance", "Automatic"), **choices}
        elif method == _SHIMS:
            choices["-"] = translate("Tolerance", "A new shim that narrows the gap")
            choices["+"] = translate("Tolerance", "A new shim that widens the gap")
        chosen = self.link.currentData()
        self.link.clear()
        for name, text in choices.items():
            self.link.addItem(text, name)
        self.link.setCurrentIndex(max(0, self.link.findData(chosen)))

    def _update(self) -> None:
        self._suggestion, result = None, None
        self.refusal.say()
        if self.method.currentData():
            try:
                result = self._work_out(self.method.currentData())
            except ToleranceError as error:
                self.refusal.refuse(error)
        self.table.empty()
        convention = user_convention()
        names = {link.name: link.name for link in self._chain.links} if self._chain else {}
        for first, *rest in result.rows() if result else ():
            cells = names.get(first, first), *rest
            self.table.add_row(*(shown(cell, convention) for cell in cells))
        self.table.fit_rows()
        self.table.setVisible(result is not None)
        self.summary.say(verbatim(result or NOTHING))
        self.apply.setVisible(self._suggestion is not None)

    def _work_out(self, method: str) -> design.Design:
        chain, name = self._chain, self.link.currentData() or ""
        if chain is None:
            raise MissingInputError(Message("Complete the stack-up first"))
        link, size = translate("Tolerance", "Link"), translate("Tolerance", "Size")
        if method == _GROUPS:
            found = design.selective_assembly(chain, self.groups.value() or None)
            gap, share = translate("Tolerance", "Gap"), translate("Tolerance", "Share")
            convention = user_convention()
            self._head(*(shown(name, convention)[:12] for name in found.names), gap, share)
            return found
        if not self.link.count():
            raise ToleranceError(Message("Every link is fixed or measured"))
        if method == _SHIMS:
            self._head(
                translate("Tolerance", "Shim"), translate("Tolerance", "Gap without it"), size
            )
            return design.shim_set(chain, name, self.tolerance.value_mm())
        if method == _FITTING:
            self._head(link, size, translate("Tolerance", "Removal"))
            return design.fitting_allowance(chain, name, self.stock.value_mm() or 0)
        self._head(link, size, translate("Tolerance", "Tolerance"))
        result = (
            design.solve_link(chain, name, keep_nominal=True)
            if method == _SOLVE
            else design.allocate(chain, method, name or None)
        )
        self._suggestion = result.suggestion
        return result

    def _head(self, *headings: str) -> None:
        self.table.setColumnCount(len(headings))
        self.table.setHeaderLabels(list(headings))
        self.table.header().setSectionResizeMode(0, QtWidgets.QHeaderView.ResizeMode.Stretch)

    def _apply(self) -> None:
        if self._suggestion is not None:
            self._on_apply(self._suggestion)


def _methods() -> dict[str, str]:
    return {
        "": translate("Tolerance", "Choose a method…"),
        _SOLVE: translate("Tolerance", "Solve one link"),
        Rule.EQUAL_TOLERANCE.value: translate("Tolerance", "Allocate equal tolerances"),
        Rule.EQUAL_GRADE.value: translate("Tolerance", "Allocate an equal ISO grade"),
        Rule.LEAST_COST.value: translate("Tolerance", "Allocate at least cost"),
        _GROUPS: translate("Tolerance", "Selective assembly"),
        _FITTING: translate("Tolerance", "Fitting at assembly"),
        _SHIMS: translate("Tolerance", "Set of shims"),
    }
