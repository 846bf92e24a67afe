# SPDX-License-Identifier: LGPL-2.1-or-later
"""Text and boxes as PDF operators, in strips between which a page may end.

Lengths are points, from the top left.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, replace

from tolerancewb.engine.figures import one_line
from tolerancewb.engine.status import Status
from tolerancewb.report.typesetting.fonts import Typeface

BLACK = "#222222"
_WORD = re.compile(r"[⺀-鿿]|[^ ⺀-鿿]+ ?| ")


@dataclass(frozen=True)
class TextStyle:
    """How a text looks."""

    size: float = 8.0
    colour: str = BLACK
    is_bold: bool = False

    @property
    def leading(self) -> float:
        """The height of a line."""
        return self.size * 1.4


class Pen:
    """Measures and writes the text of one file."""

    def __init__(self) -> None:
        self.faces = Typeface(is_bold=False), Typeface(is_bold=True)
        self.missing: dict[str, None] = {}
        """The characters that no font has, in the order in which they were met."""

    def width(self, text: str, style: TextStyle) -> float:
        """Return the width of one line."""
        return self.faces[style.is_bold].width(self._printable(text)) * style.size

    def write(
        self, text: str, x: float, baseline: float, style: TextStyle, shift: float = 0
    ) -> str:
        """Write one line. ``shift`` is the share of it that lies left of ``x``."""
        codes = self.faces[style.is_bold].encode(self._printable(text))
        x -= shift * self.width(text, style)
        return codes and (
            f"{colour(style.colour)} rg BT /F{style.is_bold:d} {style.size:g} Tf "
            f"1 0 0 -1 {x:.2f} {baseline:.2f} Tm <{codes}> Tj ET\n"
        )

    def wrap(self, text: str, style: TextStyle, room: float, indent: float = 0) -> list[str]:
        """Break a text at spaces, or within a word that is too long. Nothing is cut off."""
        face, lines, used = self.faces[style.is_bold], [""], indent
        room += 0.01
        for word in _WORD.findall(self._printable(text)):
            is_long = face.width(word.rstrip()) * style.size > room
            for piece in word if is_long else (word,):
                if used and piece.strip() and used + face.width(piece.rstrip()) * style.size > room:
                    lines.append("")
                    used = 0
                lines[-1] += piece
                used += face.width(piece) * style.size
        return [line.rstrip() for line in lines]

    def unwidened(self, text: str) -> str:
        """Put a question mark for what no font has, where there is no room for its code."""
        return "".join(each if self._letter(each) == each else "?" for each in text)

    def _printable(self, text: str) -> str:
        """Put a character's code in the place of what no font has."""
        return "".join(map(self._letter, unicodedata.normalize("NFC", one_line(text))))

    def _letter(self, letter: str) -> str:
        if letter.isascii() or self.faces[0].has(letter):
            return letter
        self.missing[letter] = None
        return f"[U+{ord(letter):04X}]"


def colour(code: str, opacity: float = 1) -> str:
    """Return ``#rrggbb``, as it looks on white paper, as three numbers."""
    return " ".join(f"{1 - opacity * (1 - part / 255):.3f}" for part in bytes.fromhex(code[1:]))


def box(x: float, y: float, width: float, height: float, fill: str) -> str:
    """Fill a rectangle. A thin one is a rule."""
    return f"{colour(fill)} rg {x:.2f} {y:.2f} {width:.2f} {height:.2f} re f\n"


def moved(ink: str, x: float, y: float, scale: float = 1) -> str:
    """Draw something with its origin elsewhere."""
    return f"q {scale:.5f} 0 0 {scale:.5f} {x:.2f} {y:.2f} cm\n{ink}Q\n"


COLOURS = {Status.PASS: "#1a7335", Status.FAIL: "#b3261e", Status.BROKEN: "#8a5300", None: BLACK}
BODY, BOLD, QUIET = TextStyle(), TextStyle(is_bold=True), TextStyle(7, "#59616a")
RULE = "#c8ccd0"


@dataclass(frozen=True)
class Strip:
    """A line, a picture or a space."""

    height: float
    ink: str = ""
    keeps: bool = False
    """Whether it should be on the same page as the next one."""
    head: tuple[Strip, ...] = ()
    """What to repeat above it if it begins a page."""


def kept(strips: Iterable[Strip], *, with_next: bool = False) -> list[Strip]:
    """Hold strips together."""
    held = [replace(strip, keeps=True) for strip in strips]
    return held if with_next or not held else [*held[:-1], replace(held[-1], keeps=False)]


def stacked(strips: Iterable[Strip]) -> Strip:
    """Make one strip of several."""
    y, ink = 0.0, []
    for strip in strips:
        ink.append(strip.ink and moved(strip.ink, 0, y))
        y += strip.height
    return Strip(y, "".join(ink))


def paragraph(pen: Pen, text: str, style: TextStyle, width: float) -> list[Strip]:
    """Set a text in as many lines as it needs."""
    lines = pen.wrap(text, style, width)
    return kept(Strip(style.leading, pen.write(line, 0, style.size, style)) for line in lines)
