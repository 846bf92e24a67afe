# SPDX-License-Identifier: LGPL-2.1-or-later
"""The loop diagram of a chain, as a picture."""

from __future__ import annotations

from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.figures import FONT_MM, UNITS_PER_MM, markup, one_line
from tolerancewb.engine.loop_diagram import loop_figure
from tolerancewb.report.svg import FONT, picture

_PIXELS_PER_MM = FONT / FONT_MM


def loop_diagram(result: ChainResult, *, ink: str = "#222222") -> str:
    """Draw what a drawing shows of a chain. ``ink`` is the colour of lines and text."""
    figure = loop_figure(result)
    width, height = (round(mm * _PIXELS_PER_MM) + 3 for mm in (figure.width_mm, figure.height_mm))
    group = f'<g transform="translate(1 1) scale({_PIXELS_PER_MM / UNITS_PER_MM:.5f})">'
    title = f"Loop diagram of {one_line(result.name)}"
    return picture(width, height, title, ink, (group, *markup(figure, ink), "</g>"))
