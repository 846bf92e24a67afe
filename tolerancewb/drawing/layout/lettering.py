# SPDX-License-Identifier: LGPL-2.1-or-later
"""How large TechDraw prints a text, worked out before it is painted."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

import FreeCAD

from tolerancewb.drawing import compat, fonts
from tolerancewb.drawing.compat import PIXELS_PER_MM, TEXT_MARGIN_PIXELS, lift_pixels
from tolerancewb.drawing.objects import DimensionView
from tolerancewb.model.page_update import cached_during_page_update

_NUMBER = re.compile(r"%[+-]?\.?(\d?)([fFgGwWrR])")
_DEFAULT_FONT = fonts.OSIFONT, 5.0
_MARGIN_MM = 0.4
_STACK_GAP_MM = 1.5
_ENVELOPE_MM, _BOX_MM = 6.5, 1.0
_LINE_WIDTHS_BELOW = 2.0
"""From the dimension line to TechDraw's box around the label."""
_CLEAR_OF_LINE_MM = 1.0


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


class Caption(NamedTuple):
    """The room that the text under a view takes, in millimetres."""

    width: float
    top: float
    """From the view down to the first ink."""
    bottom: float


@cached_during_page_update
def label_font() -> tuple[str, float]:
    """Return the font and the size of captions."""
    labels = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Labels")
    font, size = _DEFAULT_FONT
    return labels.GetString("LabelFont", font), labels.GetFloat("LabelSize", size)


def text_size(text: str, font: str, size_mm: float) -> tuple[float, float]:
    """Return the width of the longest line and the height of all lines."""
    pixels = compat.font_pixels(font, size_mm)
    lines = [fonts.extent(line, font, pixels) for line in text.split("\n")]
    width, height = max(line.width for line in lines), sum(line.line_height for line in lines)
    return width / PIXELS_PER_MM, height / PIXELS_PER_MM


def caption_room(text: str) -> Caption:
    """Measure a caption that is not blank. Blank lines move the others down."""
    font, size = label_font()
    pixels = compat.font_pixels(font, size)
    lines = [fonts.extent(line, font, pixels) for line in text.split("\n")]
    inked = [
        (number * line.line_height + line.ascent - line.ink_top, line.ink_height)
        for number, line in enumerate(lines)
        if line.ink_height
    ] or [(0, 0)]
    top, bottom = (
        compat.caption_gap_mm() + y / PIXELS_PER_MM for y in (inked[0][0], sum(inked[-1]))
    )
    return Caption(max(line.width for line in lines) / PIXELS_PER_MM, top, bottom)


def lettering_of(dimension: DimensionView, *, is_styled: bool) -> Lettering:
    """Measure a label. Without a GUI its font is the workbench's if ``is_styled``."""
    style, is_boxed = dimension.ViewObject, dimension.TheoreticalExact
    if style is not None:
        font, size = style.Font, style.Fontsize.Value
        width_mm = style.LineWidth  # a plain number in 0.20
        line_mm = width_mm if isinstance(width_mm, float | int) else width_mm.Value
    else:
        font, size = compat.dimension_font(is_boxed) if is_styled else _DEFAULT_FONT
        line_mm = compat.LINE_MM
    below = line_mm * getattr(style, "LineSpacingFactorISO", _LINE_WIDTHS_BELOW)
    main, stack = _texts(dimension)
    width, half, top, drift = _laid_out(main, stack, font, size, compat.deviation_share())
    has_envelope = getattr(dimension, "HasEnvelope", False) and bool(dimension.WrittenText)
    trail, box = _ENVELOPE_MM * has_envelope, _BOX_MM * is_boxed
    top = below + half + max(top, half * is_boxed) + _MARGIN_MM
    return Lettering(
        width + 2 * (_MARGIN_MM + box) + trail,
        top - _CLEAR_OF_LINE_MM,
        (top + _CLEAR_OF_LINE_MM) / 2,
        below + half,
        drift,
        bool(stack),
        trail,
    )


@lru_cache(maxsize=1024)
def _laid_out(
    main: str, stack: str, font: str, size_mm: float, share: float
) -> tuple[float, float, float, tuple[float, float]]:
    """Return a label's width, half its height, its ink above its middle, and its drift, in mm."""
    pixels = compat.font_pixels(font, size_mm)
    first, *more = (fonts.extent(line, font, pixels) for line in main.split("\n"))
    further = sum(line.line_height for line in more)
    box_top, height = compat.text_box(first)
    middle = box_top - height / 2
    high, low, ink = box_top, box_top - height - further, first.ink_top
    width, stack_width = max(line.width for line in (first, *more)), 0.0
    if stack:
        small = max(1, int(pixels * share))
        upper, lower = (fonts.extent(line, font, small) for line in stack.split("\n")[:2])
        baselines = _stacked(upper, lower, middle)
        for line, baseline in zip((upper, lower), baselines, strict=True):
            box_top, height = compat.text_box(line)
            high, low = max(high, baseline + box_top), min(low, baseline + box_top - height)
        lift = lift_pixels(baselines[0] - baselines[1], small)
        ink = max(ink, baselines[0] + upper.ink_top + lift)
        stack_width = max(upper.width, lower.width) / PIXELS_PER_MM
    return (
        width / PIXELS_PER_MM + stack_width + _STACK_GAP_MM * bool(stack),
        ((high - low) / 2 + compat.label_padding(pixels)) / PIXELS_PER_MM,
        (ink - (high + low) / 2) / PIXELS_PER_MM,
        compat.label_drift(first, stack_width),
    )


def _stacked(upper: fonts.Extent, lower: fonts.Extent, middle: float) -> tuple[float, float]:
    """Return the baselines of two deviations, given the middle of the main line's box."""

    def standing_on(level: float, line: fonts.Extent) -> float:
        box_top, height = compat.text_box(line)
        if not compat.aligns_by_ink():
            return level + height - box_top
        descent = line.line_height - line.ascent + TEXT_MARGIN_PIXELS
        return level + descent - (TEXT_MARGIN_PIXELS + line.ascent - box_top) / 2

    return standing_on(middle, upper), standing_on(middle - compat.text_box(upper)[1], lower)


def _texts(dimension: DimensionView) -> tuple[str, str]:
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
