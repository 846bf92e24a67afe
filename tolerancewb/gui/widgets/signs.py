# SPDX-License-Identifier: LGPL-2.1-or-later
"""Frames, datums and roughness symbols, as the drawing will show them."""

from __future__ import annotations

from collections.abc import Iterable

from tolerancewb.drawing.symbols import glyphs
from tolerancewb.engine.figures import UNITS_PER_MM, Figure, Stroke, markup
from tolerancewb.engine.geometric.frames import Modifier
from tolerancewb.engine.sizes.specs import ENVELOPE
from tolerancewb.gui.qt import QtCore, QtGui, svg_icon
from tolerancewb.gui.widgets.pictures import Picture

_HEIGHT_PX, _HEIGHT_MM, _SYMBOL_MM = 76, 14.0, 5.6


class SignView(Picture):
    """One sign, at one scale for as long as it fits."""

    def __init__(self) -> None:
        super().__init__()
        self.figure: Figure | None = None
        self.setFixedHeight(_HEIGHT_PX)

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
