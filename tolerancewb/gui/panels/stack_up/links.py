# SPDX-License-Identifier: LGPL-2.1-or-later
"""The table of a stack-up's links, the line that adds a link, and the list of rival paths."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from enum import Enum, auto
from functools import partial
from typing import TYPE_CHECKING, cast

from tolerancewb.engine.chains.analysis import Analysis
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.convention import Convention
from tolerancewb.engine.messages import Message, listing, shown
from tolerancewb.gui.messages import user_convention
from tolerancewb.gui.qt import QtCore, QtGui, QtWidgets, button, is_enter, lay_out, translate
from tolerancewb.gui.widgets.table import CompactTable
from tolerancewb.model.kinds.stack_up.tracing.tracer import Route

SIZE, SHARE, ACTION = 1, 2, 3
_TYPED = QtCore.Qt.ItemDataRole.UserRole

Declare = Callable[[int, str | None], object]
if TYPE_CHECKING:
    _Index = QtCore.QModelIndex | QtCore.QPersistentModelIndex


class LinkKind(Enum):
    """What the user can do with a link."""

    SIZE = auto()
    FIT = auto()
    """It takes a fit, not the size that it shows."""
    GAP = auto()
    """It takes a size, but no distribution."""
    ADDED = auto()
    FIXED = auto()


class _SizeEditor(QtWidgets.QStyledItemDelegate):
    """Passes on what is typed. The row changes only when the links are shown afresh."""

    def __init__(self, parent: QtCore.QObject, typed: Declare) -> None:
        super().__init__(parent)
        self._typed = typed

    def createEditor(
        self, parent: QtWidgets.QWidget, option: QtWidgets.QStyleOptionViewItem, index: _Index
    ) -> QtWidgets.QWidget:
        editor = None if index.data(_TYPED) is None else QtWidgets.QLineEdit(parent)
        return cast(QtWidgets.QWidget, editor)  # Qt takes None for a cell that cannot be edited

    def setEditorData(self, widget: QtWidgets.QWidget, index: _Index) -> None:
        editor = cast(QtWidgets.QLineEdit, widget)
        editor.setText(index.data(_TYPED))
        editor.setPlaceholderText("" if index.data(_TYPED) else "H7/g6")

    def setModelData(
        self, widget: QtWidgets.QWidget, model: QtCore.QAbstractItemModel, index: _Index
    ) -> None:
        editor = cast(QtWidgets.QLineEdit, widget)
        if editor.text().strip() not in ("", index.data(_TYPED)):
            QtCore.QTimer.singleShot(0, partial(self._typed, index.row(), editor.text()))


class LinkTable(CompactTable):
    """Each link with its direction, its size and its share of the variation.

    The callbacks take a link's index; ``declare`` also what was typed, or ``None`` for its button.
    """

    def __init__(
        self, picked: Callable[[int], object], declare: Declare, remove: Callable[[int], object]
    ) -> None:
        link, size = translate("Tolerance", "Link"), translate("Tolerance", "Size")
        super().__init__([link, size, translate("Tolerance", "Share"), ""])
        self._declare, self._remove = declare, remove
        self._editor = _SizeEditor(self, declare)
        self.setItemDelegate(self._editor)
        self.on_pick(picked)

    def show_links(self, analysis: Analysis, rows: Sequence[LinkKind]) -> None:
        """List the links of a stack-up."""
        self.empty()
        convention = user_convention()
        for link, share, row in zip(analysis.links, analysis.contributions, rows, strict=True):
            item = self._add_link(link, row, convention)
            bar = QtWidgets.QProgressBar()
            bar.setValue(round(100 * share))
            bar.setFixedWidth(self.fontMetrics().horizontalAdvance("100 %") + 8)
            self.put(item, SHARE, bar)
        self.fit_rows()
        self.show()

    def _add_link(
        self, link: Link, row: LinkKind, convention: Convention
    ) -> QtWidgets.QTreeWidgetItem:
        index, size = self.topLevelItemCount(), str(link.size)
        # Beside the size, since a long name is cut short.
        text = Message("{} assumed", size).shown(convention) if link.assumed else size
        weight = abs(link.sensitivity)
        factor = f"{float(weight):.3g} × " if row is LinkKind.ADDED and weight != 1 else ""
        item = self.add_row(
            f"{'−' if link.sensitivity < 0 else '+'} {factor}{shown(link.name, convention)}", text
        )
        font = self.font()
        font.setItalic(link.assumed)
        item.setFont(0, font)
        item.setFont(SIZE, font)
        if row is not LinkKind.FIXED:
            item.setFlags(item.flags() | QtCore.Qt.ItemFlag.ItemIsEditable)
            item.setData(SIZE, _TYPED, "" if row is LinkKind.FIT else size)
            item.setToolTip(SIZE, translate("Tolerance", "Double-click to type a tolerance"))
        if row is LinkKind.ADDED:
            tip = translate("Tolerance", "Remove this link")
            self.put(item, ACTION, button("×", partial(self._remove, index), tip))
        elif link.assumed and row is not LinkKind.FIXED:
            text = translate("Tolerance", "Declare")
            tip = translate("Tolerance", "Give the part the tolerance that is assumed here")
            self.put(item, ACTION, button(text, partial(self._declare, index, None), tip))
        return item


class LinkForm(QtWidgets.QWidget):
    """Passes on a name, a designation and a direction, and empties once they are taken."""

    def __init__(self, add: Callable[[str, str, str], bool]) -> None:
        super().__init__()
        self._take = add
        self.sign = QtWidgets.QComboBox()
        self.sign.addItems(["+", "−"])
        self.sign.setToolTip(translate("Tolerance", "Whether it widens or narrows the gap"))
        self.name, self.designation = QtWidgets.QLineEdit(), QtWidgets.QLineEdit()
        self.name.setToolTip(translate("Tolerance", "The name of the new link"))
        self.designation.setToolTip(
            translate("Tolerance", "Its size and tolerance in mm, such as 40 ±0.1 or 52h7")
        )
        self.name.setPlaceholderText(translate("Tolerance", "Another link"))
        self.designation.setPlaceholderText("0.1 ±0.02")
        tip = translate("Tolerance", "Add a link that is not in the model, such as a coating")
        self.add = button(translate("Tolerance", "Add"), self._add, tip)
        lay_out(self, self.sign, self.name, self.designation, self.add)

    def keyPressEvent(self, event: QtGui.QKeyEvent) -> None:
        if is_enter(event.key()):
            self._add()
        else:
            super().keyPressEvent(event)

    def _add(self) -> None:
        if self._take(self.name.text(), self.designation.text(), self.sign.currentText()):
            self.name.clear()
            self.designation.clear()


class PathList(CompactTable):
    """The path in use, then its rivals, each with its worst case and a button to pin it."""

    def __init__(
        self, picked: Callable[[Route], object], pin: Callable[[Route | None], object]
    ) -> None:
        super().__init__([translate("Tolerance", "Path"), translate("Tolerance", "Worst case"), ""])
        self._pin = pin
        self._routes: Sequence[Route] = ()
        self.on_pick(lambda row: picked(self._routes[row]) if self._routes else None)

    def show_routes(self, routes: Sequence[Route], *, pinned: bool) -> None:
        """List the routes, unless there is nothing to choose. A lost pin has no routes."""
        self.empty()
        self._routes = routes
        self.setVisible(pinned or len(routes) > 1)
        shared = set.intersection(*(set(_names(route)) for route in routes)) if routes else set()
        convention = user_convention()
        for index, route in enumerate(routes):
            names = listing([n for n in _names(route) if n not in shared] or _names(route))
            worst_case = route.analysis.worst_case.outward_range
            item = self.add_row(names.shown(convention), worst_case.shown(convention))
            if index == 0:
                font = self.font()
                font.setBold(True)
                item.setFont(0, font)
            self._add_button(item, None if pinned and index == 0 else route)
        if pinned and not routes:
            item = self.add_row(translate("Tolerance", "The pinned path"), "")
            item.setFlags(QtCore.Qt.ItemFlag.ItemIsEnabled)
            self._add_button(item, None)
        self.fit_rows()

    def _add_button(self, item: QtWidgets.QTreeWidgetItem, route: Route | None) -> None:
        text = translate("Tolerance", "Unpin") if route is None else translate("Tolerance", "Pin")
        self.put(item, 2, button(text, partial(self._pin, route)))


def _names(route: Route) -> list[str]:
    return [step.link.name for step in route.steps]
