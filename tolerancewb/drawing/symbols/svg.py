# SPDX-License-Identifier: LGPL-2.1-or-later
"""Figures as the SVG of a native symbol, which prints at its true size on every release.

Up to 1.0, TechDraw sizes a symbol by its ``width``, which Qt reads at 90 dots per inch and TechDraw
prints at 96. From 1.1 on it takes the ``viewBox`` as millimetres. Each gets the number that it
needs, so the scale stays 1 and a file may move between releases, with or without the workbench.
"""

from __future__ import annotations

import math
import re
import zlib
from collections.abc import Iterator
from dataclasses import replace
from html import unescape
from xml.etree import ElementTree

from tolerancewb.drawing import fonts
from tolerancewb.drawing.objects import SymbolView
from tolerancewb.engine.figures import UNITS_PER_MM, Figure, Point, markup

BLACK, RED = "#000000", "#cc0000"
_READ_DOTS_PER_MM, _PRINTED_DOTS_PER_MM = 90 / 25.4, 3.78


_TEXT = re.compile("<text [^>]*>([^<]*)")


_MARGIN_MM = 0.5


def svg_of(figure: Figure, ink: str = BLACK, offset: Point = (0, 0)) -> str:
    """Write a figure in the middle of a symbol, or so far to the right of that and above it."""
    width, height = (
        n + math.ceil(2 * abs(by)) for n, by in zip(symbol_size(figure), offset, strict=True)
    )
    across, down = (
        (round(mm * _PRINTED_DOTS_PER_MM) + 0.25) / _READ_DOTS_PER_MM  # Qt cuts off parts of a dot
        for mm in (width, height)
    )
    left, top = (width - figure.width_mm) / 2, (height - figure.height_mm) / 2
    shift = f"{left + offset[0]:.3f} {top - offset[1]:.3f}"
    labels = tuple(replace(label, text=fonts.printable(label.text)) for label in figure.labels)
    font = fonts.OSIFONT if labels else "sans-serif"  # symbols are compared with those in old files
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" version="1.1" width="{across:.3f}mm" '
        f'height="{down:.3f}mm" viewBox="0 0 {width} {height}">'
        f'<g font-family="{font}" stroke-linecap="round" stroke-linejoin="round" '
        f'transform="translate({shift}) scale({1 / UNITS_PER_MM:g})">'
        f"{''.join(markup(replace(figure, labels=labels), ink))}</g></svg>"
    )


def symbol_size(figure: Figure) -> tuple[int, int]:
    """Return the width and height of a figure's symbol, in the whole millimetres that 1.1 reads."""
    return math.ceil(figure.width_mm + 2 * _MARGIN_MM), math.ceil(figure.height_mm + 2 * _MARGIN_MM)


def printed_size(symbol: SymbolView) -> tuple[float, float]:
    """Return the width and height on paper of a symbol that was drawn here."""
    width, height = ElementTree.fromstring(symbol.Symbol).attrib["viewBox"].split()[2:]
    return float(width) * symbol.Scale, float(height) * symbol.Scale


def paths_of(symbol: SymbolView) -> Iterator[tuple[list[Point], bool]]:
    """Yield the lines of a symbol that was drawn here, on the sheet, and whether each is filled."""
    shift = re.search(r"translate\(([\d.]+) ([\d.]+)\)", symbol.Symbol)
    if shift is None:
        return
    width, height = printed_size(symbol)
    left = symbol.X.Value - width / 2 + float(shift[1]) * symbol.Scale
    top = symbol.Y.Value + height / 2 - float(shift[2]) * symbol.Scale
    unit = symbol.Scale / UNITS_PER_MM
    for path, fill in re.findall(r'<path d="M([-\d.L ]+)Z?" fill="([^"]*)"', symbol.Symbol):
        pairs = re.findall(r"(-?[\d.]+) (-?[\d.]+)", path)
        yield [(left + float(x) * unit, top - float(y) * unit) for x, y in pairs], fill != "none"


def says(symbol: SymbolView, figure: Figure) -> bool:
    """Whether a symbol has a figure's text, with either decimal sign."""
    return _texts(symbol.Symbol.replace(",", ".")) == _texts(svg_of(figure).replace(",", "."))


def texts_of(symbol: SymbolView) -> list[str]:
    """Return the lines of text of a symbol that was drawn here."""
    return _texts(symbol.Symbol)


def _texts(svg: str) -> list[str]:
    return [fonts.printable(unescape(text)) for text in _TEXT.findall(svg)]


def relettered(svg: str) -> str:
    """Return the SVG of a symbol from a file of format 1 with its text in FreeCAD's own font."""
    in_osifont = svg.replace('"sans-serif"', f'"{fonts.OSIFONT}"', 1)
    return _TEXT.sub(lambda text: fonts.printable(text[0]), in_osifont)


def checksum(svg: str) -> str:
    """Return a short value that tells whether a picture was edited."""
    return f"{zlib.crc32(svg.encode()):08x}"
