# SPDX-License-Identifier: LGPL-2.1-or-later
"""Pictures that the report draws, in the theme's text colour."""

from __future__ import annotations

from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.gui.messages import user_convention
from tolerancewb.gui.qt import QtCore, QtGui, QtSvg, QtWidgets
from tolerancewb.report.plots import distribution_plot

_PLOT_HEIGHT_PX = 130


class Picture(QtWidgets.QLabel):
    """Keeps its room while it is empty, so that nothing jumps while the user types."""

    def svg(self, ink: str) -> str:
        """Return what to draw, if anything."""
        raise NotImplementedError

    def paintEvent(self, event: QtGui.QPaintEvent) -> None:
        source = self.svg(self.palette().color(self.foregroundRole()).name())
        if not source:
            return
        svg = QtSvg.QSvgRenderer(QtCore.QByteArray(source.encode()))
        room = QtCore.QRectF(self.rect())
        size = svg.viewBoxF().size().scaled(room.size(), QtCore.Qt.AspectRatioMode.KeepAspectRatio)
        target = QtCore.QRectF(QtCore.QPointF(), size)
        target.moveCenter(room.center())
        painter = QtGui.QPainter(self)
        svg.render(painter, target)
        painter.end()


class DistributionView(Picture):
    """The distribution of a closing link against its limits."""

    def __init__(self) -> None:
        super().__init__()
        self.result: ChainResult | None = None
        self.setFixedHeight(_PLOT_HEIGHT_PX)

    def show_result(self, result: ChainResult | None) -> None:
        """Draw this result, or nothing."""
        self.result = result
        self.update()

    def svg(self, ink: str) -> str:
        return (
            distribution_plot(self.result, ink=ink, convention=user_convention())
            if self.result
            else ""
        )
