# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find a glyph for each character, and gather those in use into one font to embed."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

import matplotlib
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont
from fontTools.ttLib.tables._g_l_y_f import Glyph
from matplotlib.ft2font import FT2Font

EM = 2048
ASCENT, DESCENT = 1901, -483
_OWN = {False: "DejaVuSans.ttf", True: "DejaVuSans-Bold.ttf"}
_SYMBOLS = "STIXGeneral.ttf"
_PREFERRED = re.compile("msyh|pingfang|hiragino sans gb|sanscjk|sanssc|hansans|wqy|fallback", re.I)
_NO_EMBEDDING = 2
_RINGED = 1.45


class Typeface:
    """One weight, made of the glyphs of as many fonts as a report needs."""

    def __init__(self, is_bold: bool) -> None:
        self.name = "ReportSans" + "-Bold" * is_bold
        self.codes: dict[str, int] = {}
        """The number of each character that has been written."""
        self._is_bold = is_bold

    def has(self, letter: str) -> bool:
        """Whether any font on this machine has the character."""
        return _glyph(letter, self._is_bold) is not None

    def width(self, text: str) -> float:
        """Return the width in ems. Every character must have a glyph."""
        return sum(_advance(letter, self._is_bold) for letter in text) / EM

    def encode(self, text: str) -> str:
        """Return the glyphs' numbers in hexadecimal."""
        return "".join(f"{self.codes.setdefault(each, len(self.codes) + 1):04X}" for each in text)

    def program(self) -> bytes:
        """Return a TrueType font of the glyphs that were written, in the order of their numbers."""
        glyphs, metrics = {".notdef": TTGlyphPen(None).glyph()}, {".notdef": (0, 0)}
        for letter, code in self.codes.items():
            glyph = glyphs[f"g{code}"] = _outline(letter, self._is_bold)
            glyph.recalcBounds(None)
            metrics[f"g{code}"] = _advance(letter, self._is_bold), glyph.xMin
        builder = FontBuilder(EM, isTTF=True)
        builder.setupGlyphOrder(list(glyphs))
        builder.setupCharacterMap({ord(letter): f"g{n}" for letter, n in self.codes.items()})
        builder.setupGlyf(glyphs)
        builder.setupHorizontalMetrics(metrics)
        builder.setupHorizontalHeader(ascent=ASCENT, descent=DESCENT)
        builder.setupNameTable({"familyName": self.name, "psName": self.name})
        builder.setupPost(keepGlyphNames=False)
        stream = io.BytesIO()
        builder.save(stream)
        return stream.getvalue()


@cache
def _system_fonts() -> list[str]:
    """Return the machine's font files, those that are known to set Chinese well first."""
    from matplotlib import font_manager  # slow, and needed only beyond the European alphabets

    def rank(path: str) -> tuple[bool, bool, str]:
        name = Path(path).name.lower()
        return not _PREFERRED.search(name), bool(re.search("bold|bd|black|ital|light", name)), name

    found = font_manager.findSystemFonts()
    return sorted((path for path in found if "lastresort" not in path.lower()), key=rank)


def _files(is_bold: bool) -> Iterator[str]:
    folder = Path(matplotlib.get_data_path(), "fonts", "ttf")
    yield from (str(folder / name) for name in (_OWN[is_bold], _OWN[False], _SYMBOLS))
    yield from _system_fonts()


@cache
def _glyph(letter: str, is_bold: bool) -> tuple[TTFont, str] | None:
    """Return the first font that has a character, and the glyph's name; or ``None``."""
    for path in _files(is_bold):
        font = _font(path) if ord(letter) in _characters(path) else None
        if font is not None and (name := font.getBestCmap().get(ord(letter))):
            return font, name
    return None


def _known_glyph(letter: str, is_bold: bool) -> tuple[TTFont, str]:
    found = _glyph(letter, is_bold)
    assert found is not None
    return found


@cache
def _characters(path: str) -> frozenset[int]:
    try:
        return frozenset(FT2Font(path).get_charmap())
    except (OSError, RuntimeError):
        return frozenset()


@cache
def _font(path: str) -> TTFont | None:
    """Open a font that has outlines and may be embedded."""
    try:
        font = TTFont(io.BytesIO(Path(path).read_bytes()), fontNumber=0, lazy=True)
        is_closed = "OS/2" in font and font["OS/2"].fsType == _NO_EMBEDDING
        is_drawn = ("glyf" in font or "CFF " in font) and not ("COLR" in font or "sbix" in font)
        return font if is_drawn and not is_closed and font.getBestCmap() else None
    except Exception:  # noqa: BLE001 - a damaged font fails in any way, and the next one may do
        return None


@cache
def _advance(letter: str, is_bold: bool) -> int:
    font, name = _known_glyph(letter, is_bold)
    return round(float(font["hmtx"][name][0]) * _scale(font, letter))


def _scale(font: TTFont, letter: str) -> float:
    """Ⓜ and its like are enlarged, or the letter in the ring could not be read in a table."""
    return (_RINGED if "Ⓐ" <= letter <= "Ⓩ" else 1) * EM / int(font["head"].unitsPerEm)


def _outline(letter: str, is_bold: bool) -> Glyph:
    font, name = _known_glyph(letter, is_bold)
    glyphs = font.getGlyphSet()
    drawn, pen = DecomposingRecordingPen(glyphs), TTGlyphPen(None)
    glyphs[name].draw(drawn)
    scale = _scale(font, letter)
    lift = (1 - _RINGED) * EM / 3 if "Ⓐ" <= letter <= "Ⓩ" else 0
    quadratic = pen if "glyf" in font else Cu2QuPen(pen, 1.0, reverse_direction=True)
    drawn.replay(TransformPen(quadratic, (scale, 0, 0, scale, 0, lift)))
    return pen.glyph()
