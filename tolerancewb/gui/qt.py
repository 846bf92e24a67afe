# SPDX-License-Identifier: LGPL-2.1-or-later
"""Imports Qt, hides what differs between its versions, and makes the plainest widgets."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

import FreeCAD
from PySide import QtCore, QtGui, QtSvg

if TYPE_CHECKING:
    from PySide import QtWidgets
else:
    QtWidgets = QtGui  # 0.20 has no QtWidgets, and every version has the widgets in QtGui

__all__ = ["QtCore", "QtGui", "QtSvg", "QtWidgets", "svg_icon", "translate"]


def svg_icon(source: str | QtCore.QByteArray) -> QtGui.QIcon:
    """Load a file or markup. Not every build has the plug-in that lets QIcon read SVG."""
    pixmap = QtGui.QPixmap(64, 64)
    pixmap.fill(QtCore.Qt.GlobalColor.transparent)
    painter = QtGui.QPainter(pixmap)
    QtSvg.QSvgRenderer(source).render(painter)
    painter.end()
    return QtGui.QIcon(pixmap)


def translate(context: str, text: str) -> str:
    """Return a text in the user's language. Pass literals, and format afterwards."""
    return str(FreeCAD.Qt.translate(context, text))


def button(text: str, clicked: Callable[[], object], tip: str = "") -> QtWidgets.QToolButton:
    """Return a button that Enter leaves alone. It acts after the click, so it may be deleted."""
    made = QtWidgets.QToolButton()
    made.setText(text)
    made.setToolTip(tip)
    made.clicked.connect(lambda: QtCore.QTimer.singleShot(0, clicked))
    return made


def lay_out(holder: QtWidgets.QWidget, *widgets: QtWidgets.QWidget) -> QtWidgets.QHBoxLayout:
    """Put widgets side by side, without a margin."""
    row = QtWidgets.QHBoxLayout(holder)
    row.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        row.addWidget(widget)
    return row


def is_enter(key: int) -> bool:
    """Whether a key is one that the task view would take for OK."""
    return key in (QtCore.Qt.Key.Key_Return, QtCore.Qt.Key.Key_Enter)
