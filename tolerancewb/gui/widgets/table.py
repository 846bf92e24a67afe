# SPDX-License-Identifier: LGPL-2.1-or-later
"""A table for the narrow task view."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from html import escape

from tolerancewb.gui.qt import QtCore, QtGui, QtWidgets, is_enter

_MOST_ROWS = 12


class CompactTable(QtWidgets.QTreeWidget):
    """As high as its rows. The first column takes the width that the others leave."""

    def __init__(self, headings: Sequence[str]) -> None:
        super().__init__()
        self._row_px = self.fontMetrics().height() + 6
        self.setHeaderLabels(list(headings))
        self.setTextElideMode(QtCore.Qt.TextElideMode.ElideMiddle)
        self.setRootIsDecorated(False)
        self.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        header, mode = self.header(), QtWidgets.QHeaderView.ResizeMode
        header.setStretchLastSection(False)
        header.setMinimumSectionSize(0)
        header.setSectionResizeMode(mode.ResizeToContents)
        header.setSectionResizeMode(0, mode.Stretch)
        self.hide()

    def on_pick(self, picked: Callable[[int], object]) -> None:
        """Report the number of each row that the user moves to or clicks."""

        def report(item: QtWidgets.QTreeWidgetItem | None, _: object) -> None:
            if item is not None:
                picked(self.indexOfTopLevelItem(item))

        self.currentItemChanged.connect(report)
        self.itemClicked.connect(report)

    def empty(self) -> None:
        """Remove all rows, without reporting a pick."""
        before = self.blockSignals(True)
        self.clear()
        self.blockSignals(before)

    def add_row(self, *texts: str) -> QtWidgets.QTreeWidgetItem:
        """Add a row. Its first text may be cut short, so a tooltip has it whole."""
        item = QtWidgets.QTreeWidgetItem(self, list(texts))
        item.setToolTip(0, f"<p>{escape(texts[0])}</p>")
        item.setSizeHint(0, QtCore.QSize(0, self._row_px))
        return item

    def put(self, item: QtWidgets.QTreeWidgetItem, column: int, widget: QtWidgets.QWidget) -> None:
        """Put a widget into a cell."""
        widget.setFixedHeight(self._row_px)
        width = min(widget.sizeHint().width(), widget.maximumWidth())
        item.setSizeHint(column, QtCore.QSize(width, self._row_px))
        self.setItemWidget(item, column, widget)

    def fit_rows(self) -> None:
        """Take the height that the rows need."""
        rows = min(self.topLevelItemCount(), _MOST_ROWS)
        self.setFixedHeight(self.header().sizeHint().height() + rows * self._row_px + 8)

    def keyPressEvent(self, event: QtGui.QKeyEvent) -> None:
        if not is_enter(event.key()):  # it ends typing in a row, and must not also press OK
            super().keyPressEvent(event)
