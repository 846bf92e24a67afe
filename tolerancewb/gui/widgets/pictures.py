# SPDX-License-Identifier: LGPL-2.1-or-later
"""Tolerance zones, distributions and symbols, drawn as a report or a drawing shows them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from tolerancewb.drawing.symbols import glyphs
from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.figures import UNITS_PER_MM, Figure, Stroke, markup
from tolerancewb.engine.geometric.frames import Modifier
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.sizes.specs import ENVELOPE
from tolerancewb.gui.messages import user_convention
from tolerancewb.gui.qt import QtCore, QtGui, QtSvg, QtWidgets, svg_icon
from tolerancewb.report.diagrams import zone_diagram
from tolerancewb.report.plots import distribution_plot

_PLOT_HEIGHT_PX = 130
_ZONES_HEIGHT_PX = 190
_SYMBOL_HEIGHT_PX, _HEIGHT_MM, _SYMBOL_MM = 76, 14.0, 5.6


class SvgView(QtWidgets.QLabel):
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


class DistributionView(SvgView):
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


class ZoneView(SvgView):
    """The zone of one size, or those of a hole and a shaft, in the theme's text colour."""

    def __init__(self) -> None:
        super().__init__()
        self.zones: Sequence[Limits] = ()
        self.setFixedHeight(_ZONES_HEIGHT_PX)

    def show_zones(self, *zones: Limits) -> None:
        """Draw these zones; none leaves the room empty, so that nothing jumps while typing."""
        self.zones = zones
        self.update()

    def svg(self, ink: str) -> str:
        return zone_diagram(self.zones, ink=ink, convention=user_convention()) if self.zones else ""


class SymbolPreview(SvgView):
    """One frame, datum or roughness symbol, at one scale for as long as it fits."""

    def __init__(self) -> None:
        super().__init__()
        self.figure: Figure | None = None
        self.setFixedHeight(_SYMBOL_HEIGHT_PX)

    def show_figure(self, figure: Figure | None) -> None:
        """Draw this figure, or nothing."""
        self.figure = figure
        self.update()

    def svg(self, ink: str) -> str:
        return _svg(self.figure, ink, self.figure.width_mm + 1, _HEIGHT_MM) if self.figure else ""


def characteristic_icon(name: str, ink: str) -> QtGui.QIcon:
    """Draw a characteristic's symbol, which few fonts have."""
    return _icon(glyphs.symbol(name, _SYMBOL_MM / 2, _SYMBOL_MM / 2), ink)


def modifier_icon(modifier: Modifier, ink: str) -> QtGui.QIcon:
    """Draw Ⓜ or Ⓛ."""
    left = (_SYMBOL_MM - glyphs.width_of(modifier.symbol)) / 2
    return _icon(glyphs.lettered(modifier.symbol, left, _SYMBOL_MM / 2), ink)


def legible(text: str, metrics: QtGui.QFontMetrics) -> str:
    """Write Ⓜ, Ⓛ and Ⓔ as (M), (L) and (E) where no font has them."""
    for symbol, letter in [(ENVELOPE, "E"), *((each.symbol, each.value) for each in Modifier)]:
        if symbol in text and not metrics.inFontUcs4(ord(symbol)):
            text = text.replace(symbol, f"({letter})")
    return text


def _icon(strokes: Iterable[Stroke], ink: str) -> QtGui.QIcon:
    figure = Figure(_SYMBOL_MM, _SYMBOL_MM, tuple(strokes), ())
    return svg_icon(QtCore.QByteArray(_svg(figure, ink, _SYMBOL_MM, _SYMBOL_MM).encode()))


def _svg(figure: Figure, ink: str, width_mm: float, height_mm: float) -> str:
    left, top = (figure.width_mm - width_mm) / 2, (figure.height_mm - height_mm) / 2
    room = " ".join(f"{mm * UNITS_PER_MM:.1f}" for mm in (left, top, width_mm, height_mm))
    body = "".join(markup(figure, ink))
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{room}">{body}</svg>'
