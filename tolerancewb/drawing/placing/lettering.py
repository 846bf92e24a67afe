# SPDX-License-Identifier: LGPL-2.1-or-later
"""How large TechDraw prints a text, worked out without a display."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from itertools import repeat
from typing import Any, NamedTuple

from tolerancewb.drawing import compat

_NUMBER = re.compile(r"%[+-]?\.?(\d?)([fFgGwWrR])")
_DEFAULT_FONT = "osifont", 5.0
_MARGIN_MM = 0.4
_STACK_GAP_MM = 1.5
_ENVELOPE_MM, _BOX_MM = 6.5, 1.0
_ADVANCES = {
    "osifont": (
        0.5,
        {".,:;ijlI'()": 0.25, "1": 0.34, " 0+-±×fr": 0.46, "ABCDGHKNOPQRUVX": 0.59, "⌀⌲MWmw": 0.7},
    ),
    "other": (0.64, {" .,:;/-ijlIJf'()": 0.35, "DGHNOQU": 0.76, "+±×−⌲MWmw": 0.88}),
}
"""The widths of letters as shares of the font's size: the usual one, and the exceptions."""


class Lettering(NamedTuple):
    """The room that a dimension's label takes, in millimetres."""

    width: float
    height: float
    rise: float
    """From the dimension line to the middle of the label."""
    grip: float
    """From the dimension line to the point that TechDraw places."""
    drift: tuple[float, float]
    """From the dimension's X and Y to that point."""
    is_stacked: bool
    """Whether two small lines follow the main text."""
    trail: float = 0.0
    """How much of the width is left free after the text, for Ⓔ."""

    @property
    def size(self) -> tuple[float, float]:
        """Its width and its height."""
        return self.width, self.height


def text_width(text: str, em_mm: float, font: str = "osifont") -> float:
    """Return the width of the longest line."""
    fonts = repeat(font if font in _ADVANCES else "other")
    return em_mm * max([sum(map(_advance, line, fonts)) for line in text.split("\n")])


@lru_cache(maxsize=1024)
def _advance(letter: str, font: str) -> float:
    if unicodedata.combining(letter):
        return 0.0
    usual, others = _ADVANCES[font]
    widths = (width for letters, width in others.items() if letter in letters)
    return next(widths, usual if letter < "\u2400" else 1.0)


def lettering_of(dimension: Any, *, is_styled: bool) -> Lettering:
    """Measure a label. Without a GUI its font is the workbench's if ``is_styled``."""
    if dimension.ViewObject is not None:
        font, size = dimension.ViewObject.Font, dimension.ViewObject.Fontsize.Value
    else:
        font, size = (
            compat.dimension_font(dimension.TheoreticalExact) if is_styled else _DEFAULT_FONT
        )
    metrics, share = compat.font_metrics(), compat.deviation_share()
    em, (main, stack) = size * metrics.em, _texts(dimension)
    stack_width = text_width(stack, em * share, font) if stack else 0.0
    tall = max(0.0, (share - 0.5) / 0.3) if stack else 0.0  # at half size they add no height
    grip, top = (em * (low + tall * (high - low)) for low, high in (metrics.grip, metrics.top))
    extra = main.count("\n") * 1.2 * em
    bottom, top = 1.0, top + extra + _MARGIN_MM
    width = text_width(main, em, font) + (stack_width + _STACK_GAP_MM if stack else 0)
    has_envelope = getattr(dimension, "HasEnvelope", False) and bool(dimension.WrittenText)
    trail, box = _ENVELOPE_MM * has_envelope, _BOX_MM * dimension.TheoreticalExact
    top += box
    return Lettering(
        width + 2 * (_MARGIN_MM + box) + trail,
        top - bottom,
        (top + bottom) / 2,
        grip + extra / 2,
        compat.label_drift(em, stack_width),
        bool(stack),
        trail,
    )


def _texts(dimension: Any) -> tuple[str, str]:
    """Return the main text, and the stacked lines after it."""
    main = dimension.FormatSpec
    if not dimension.Arbitrary:
        shown, spec, *_ = getattr(dimension, "WrittenText", None) or ("", "")
        main = shown if main == spec else _filled(main, dimension.getRawValue())
        main += " mm" if compat.shows_units() else ""
    if dimension.TheoreticalExact:
        return main, ""
    lines = [dimension.FormatSpecOverTolerance, dimension.FormatSpecUnderTolerance]
    if not dimension.ArbitraryTolerances:
        values = [dimension.OverTolerance.Value, dimension.UnderTolerance.Value]
        if not any(values):
            return main, ""
        lines = [f"+{_filled(line, abs(value))}" for line, value in zip(lines, values, strict=True)]
    return (f"{main} {lines[0]}", "") if dimension.EqualTolerance else (main, "\n".join(lines))


def _filled(spec: str, value: float) -> str:
    def number(match: re.Match[str]) -> str:
        text = f"{value:.{match[1] or 2}f}"
        return text.rstrip("0").rstrip(".") if match[2] not in "fF" and "." in text else text

    return _NUMBER.sub(number, spec)
