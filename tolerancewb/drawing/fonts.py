# SPDX-License-Identifier: LGPL-2.1-or-later
"""Measure text in the fonts of the FreeCAD that is running.

Builds ship different files of one font: osifont's lines are 1.09 em high in some, and 1.66 em in
others. With a GUI, Qt measures as it does for TechDraw. Without one, Qt has no fonts, and the file
of FreeCAD's osifont is read instead.
"""

from __future__ import annotations

import importlib
import math
import struct
import unicodedata
from functools import cache, lru_cache
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, NamedTuple

import FreeCAD

if TYPE_CHECKING:
    from PySide import QtGui

OSIFONT = "osifont"
"""The lettering of ISO 3098, which comes with every FreeCAD."""
_SUBSTITUTES = str.maketrans(
    {"…": "...", "′": "'", "″": '"', "→": "->", "√": "sqrt", "\u0332": None}
    | dict.fromkeys("−‐‑‒―", "-")
    | dict.fromkeys("“”„", '"')
    | {"‘": "'"}
)
_WIDER_THAN_OSIFONT = 1.35
"""DejaVu Sans against osifont. Without a GUI this stands for every other font."""
_USE_TYPO_METRICS = 0x80


class Extent(NamedTuple):
    """One line of text, in pixels."""

    width: float
    ink_top: float
    """From the baseline up to the highest ink."""
    ink_height: float
    ascent: float
    """From the baseline up to the top of the line."""
    line_height: float


def printable(text: str) -> str:
    """Replace the punctuation that FreeCAD's fonts lack by what they have."""
    return text.translate(_SUBSTITUTES)


@lru_cache(maxsize=4096)
def extent(text: str, family: str, pixels: int) -> Extent:
    """Measure one line in a font whose em is so many pixels."""
    if not FreeCAD.GuiUp:
        return _osifont().extent(text, pixels, 1 if family == OSIFONT else _WIDER_THAN_OSIFONT)
    qt, font = _qt(), _font(family, pixels)
    exact, ink = qt.QFontMetricsF(font), qt.QFontMetrics(font).tightBoundingRect(text)
    ascent, line = exact.ascent(), _line_height(family, pixels)
    return Extent(exact.horizontalAdvance(text), -ink.top(), ink.height(), ascent, line)


@cache
def capital_height(family: str, pixels: int) -> float:
    """Return the height of a capital letter."""
    if not FreeCAD.GuiUp:
        return extent("H", family, pixels).ink_top
    return float(_qt().QFontMetricsF(_font(family, pixels)).capHeight())


@cache
def is_installed(family: str) -> bool:
    """Whether text in this font prints in it. Without a GUI only osifont is known."""
    if not FreeCAD.GuiUp:
        return family == OSIFONT
    return bool(_qt().QFontInfo(_font(family, 10)).family().casefold() == family.casefold())


@cache
def _qt() -> ModuleType:
    importlib.import_module("TechDrawGui")  # it gives Qt the fonts that come with FreeCAD
    return importlib.import_module("PySide.QtGui")


@cache
def _font(family: str, pixels: int) -> QtGui.QFont:
    font: QtGui.QFont = _qt().QFont()
    font.setFamily(family)
    font.setPixelSize(max(pixels, 1))
    return font


@cache
def _line_height(family: str, pixels: int) -> float:
    document = _qt().QTextDocument()
    document.setDefaultFont(_font(family, pixels))
    document.setDocumentMargin(0)
    document.setPlainText("H")
    return float(document.size().height())


@cache
def _osifont() -> _TrueType:
    folder = Path(FreeCAD.getResourceDir(), "Mod", "TechDraw", "Resources", "fonts")
    return _TrueType((folder / "osifont-lgpl3fe.ttf").read_bytes())


class _TrueType:
    """The metrics in a TrueType file."""

    def __init__(self, content: bytes) -> None:
        self._content = content
        (count,) = struct.unpack_from(">H", content, 4)
        records = struct.iter_unpack(">4s4xI4x", content[12 : 12 + 16 * count])
        self._tables = {name.decode(): start for name, start in records}
        self._em, self._has_long_offsets = self._read("head", 18, "H30xh")
        (self._advances,) = self._read("hhea", 34, "H")
        is_typo = self._read("OS/2", 62, "H")[0] & _USE_TYPO_METRICS
        where = ("OS/2", 68) if is_typo else ("hhea", 4)
        self._ascent, self._descent = self._read(*where, "hh")
        self._glyphs = self._character_map()

    def extent(self, text: str, pixels: int, stretch: float) -> Extent:
        letters = (letter for letter in text if not unicodedata.combining(letter))
        boxes = [self._box(letter) for letter in letters] or [(0, 0, 0)]
        advances, bottoms, tops = zip(*boxes, strict=True)
        scale = pixels / self._em
        top, line = math.ceil(max(tops) * scale), math.ceil((self._ascent - self._descent) * scale)
        height = top - round(min(bottoms) * scale)
        return Extent(sum(advances) * scale * stretch, top, height, self._ascent * scale, line)

    def _box(self, letter: str) -> tuple[int, int, int]:
        """Return a letter's advance, and its lowest and highest ink. A missing one fills an em."""
        glyph = self._glyphs.get(ord(letter), 0)
        if not glyph:
            return self._em, -self._em // 5, self._em * 4 // 5
        (advance,) = self._read("hmtx", 4 * min(glyph, self._advances - 1), "H")
        if self._has_long_offsets:
            start, end = self._read("loca", 4 * glyph, "II")
        else:
            start, end = (2 * half for half in self._read("loca", 2 * glyph, "HH"))
        bottom, top = self._read("glyf", start + 4, "h2xh") if end > start else (0, 0)
        return advance, bottom, top

    def _character_map(self) -> dict[int, int]:
        """Read the subtable of format 4, which every font for Windows has."""
        records = range(self._read("cmap", 2, "H")[0])
        starts = (self._read("cmap", 8 + 8 * record, "I")[0] for record in records)
        table = next(start for start in starts if self._read("cmap", start, "H") == (4,))
        (size,) = self._read("cmap", table + 6, "H")
        glyphs = {}
        for at in range(table + 14, table + 14 + size, 2):
            last, first, delta, jump = (
                self._read("cmap", at + column * size + 2 * bool(column), "H")[0]
                for column in range(4)
            )
            for code in range(first, min(last, 0xFFFE) + 1):
                listed = at + 3 * size + 2 + jump + 2 * (code - first)
                glyph = self._read("cmap", listed, "H")[0] if jump else code
                glyphs[code] = (glyph + delta) & 0xFFFF if glyph else 0
        return glyphs

    def _read(self, table: str, offset: int, layout: str) -> tuple[int, ...]:
        return struct.unpack_from(f">{layout}", self._content, self._tables[table] + offset)
