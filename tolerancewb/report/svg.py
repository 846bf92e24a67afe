# SPDX-License-Identifier: LGPL-2.1-or-later
"""The pieces that all pictures share: plain SVG, within the subset that browsers and Qt draw."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape
from unicodedata import east_asian_width

from tolerancewb.engine.figures import FONT_MM, one_line, text_width

FONT = 12.0
_CHARACTER_EMS = 0.66
"""No common sans-serif font has wider digits."""


def picture(width: float, height: float, title: str, ink: str, shapes: Iterable[str]) -> str:
    """Wrap shapes in a transparent picture whose text has the colour ``ink``."""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" version="1.2" baseProfile="tiny" '
        f'width="{width:g}" height="{height:g}" viewBox="0 0 {width:g} {height:g}">'
        f"<title>{escape(one_line(title))}</title>"
        f'<g font-family="sans-serif" fill="{escape(ink)}">{"".join(shapes)}</g></svg>'
    )


def width_in_ems(words: str) -> float:
    """Return the room for a line of digits and a few words. A Chinese character is square."""
    return sum(1.0 if east_asian_width(each) in "WF" else _CHARACTER_EMS for each in words)


def text(words: str, x: float, y: float, anchor: str, room: float, size: float = FONT) -> str:
    """Write one line, in a smaller font if it would be wider than ``room``."""
    size = min(size, room / width_in_ems(words))
    return (
        f'<text x="{x:g}" y="{y:.2f}" font-size="{size:.1f}" text-anchor="{anchor}">'
        f"{escape(words.replace('-', '−'))}</text>"
    )


def label(words: str, x: float, y: float, room: float, size: float = FONT) -> str:
    """Write a user's text from ``x`` on, as it is, in a smaller font if it needs one."""
    size = min(size, room * FONT_MM / (text_width(words) or 1))
    return (
        f'<text x="{x:g}" y="{y:.2f}" font-size="{size:.1f}" text-anchor="start">'
        f"{escape(one_line(words))}</text>"
    )
