# SPDX-License-Identifier: LGPL-2.1-or-later
"""A stack-up as pictures: its loop diagram, and a section that shows where it runs."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import cycle

from tolerancewb.engine.chains.result import ChainResult, Contour, ModelView
from tolerancewb.engine.convention import DEFAULT, Convention
from tolerancewb.engine.figures import FONT_MM, UNITS_PER_MM, Point, markup, one_line
from tolerancewb.engine.loop_diagram import loop_figure
from tolerancewb.engine.messages import (
    Message,
)
from tolerancewb.report.svg import FONT, label, picture, text

_WIDTH, _MARGIN = 660, 46
_SECTION_HEIGHT, _ROW = 300, 15
_SURROUNDINGS = 0.6
"""How much of the model is shown beyond each end of the stack-up, as a share of its length."""
_HEAD, _BARB = 7, 2.3
_INK, _LINK, _GAP = "#222222", "#1559a6", "#c62828"
_FILLS = "#c9dcef", "#f6d9b0", "#cfe6c6", "#e3d0ea", "#f4efb4", "#bfe5e2", "#f1cdcd", "#d9d9d9"
_KEY_COLUMNS, _KEY_LETTERS = 3, 40
_PIXELS_PER_MM = FONT / FONT_MM


def loop_diagram(result: ChainResult, convention: Convention = DEFAULT) -> str:
    """Draw what a drawing shows of a stack-up."""
    figure = loop_figure(result, convention=convention)
    width, height = (round(mm * _PIXELS_PER_MM) + 3 for mm in (figure.width_mm, figure.height_mm))
    group = f'<g transform="translate(1 1) scale({_PIXELS_PER_MM / UNITS_PER_MM:.5f})">'
    title = Message("Loop diagram of {}", result.name).shown(convention)
    return picture(width, height, title, _INK, (group, *markup(figure, _INK), "</g>"))


def model_picture(view: ModelView, name: str, convention: Convention = DEFAULT) -> str:
    """Draw the parts in section, with an arrow above them for each link and one for the gap."""
    runs = [*view.links, view.gap]
    (left, right), (bottom, top) = _window(view)
    scale = min((_WIDTH - 2 * _MARGIN) / (right - left), _SECTION_HEIGHT / (top - bottom))
    width, height = (right - left) * scale, (top - bottom) * scale
    x0, y0 = (_WIDTH - width) / 2, (len(runs) + 1) * _ROW

    def in_section(point: Point) -> Point:
        return round((point[0] - left) * scale, 2), round((top - point[1]) * scale, 2)

    fills = list(zip(view.contours, cycle(_FILLS)))
    shapes = [
        f'<svg x="{x0:.2f}" y="{y0}" width="{width:.2f}" height="{height:.2f}">',
        *(_contour(contour, fill, in_section) for contour, fill in fills),
        "</svg>",
    ]
    gap = Message("gap", sense="short").shown(convention)
    for row, run in enumerate(runs, 1):
        colour, words = (_GAP, gap) if row == len(runs) else (_LINK, str(row))
        ends = [(round(x0 + x, 2), round(y0 + y, 2)) for x, y in map(in_section, run)]
        shapes += _arrow(ends, row * _ROW - 3, colour, words)
    key_top = y0 + height + 10
    shapes += _legend(fills, key_top, convention)
    total = round(key_top + -(-len(fills) // _KEY_COLUMNS) * _ROW)
    title = Message("Where {} runs in the model", name).shown(convention)
    return picture(_WIDTH, total, title, _INK, shapes)


def _window(view: ModelView) -> list[tuple[float, float]]:
    """Return the range of x and of y to show: all parts, unless they dwarf the stack-up."""
    ends = [point for run in (*view.links, view.gap) for point in run]
    points = [point for contour in view.contours for loop in contour.loops for point in loop]
    spans = [(min(values), max(values)) for values in zip(*ends, strict=True)]
    whole = [(min(values), max(values)) for values in zip(*ends, *points, strict=True)]
    reach = _SURROUNDINGS * (max(high - low for low, high in spans) or 1e9)
    rim = 0.01 * min(reach, max(high - low for low, high in whole)) or 1.0
    window = []
    for (low, high), (least, most) in zip(spans, whole, strict=True):
        if most - least > high - low + 3 * reach:
            least, most = max(least, low - reach), min(most, high + reach)
        window.append((least - rim, most + rim))
    return window


def _contour(contour: Contour, fill: str, place: Callable[[Point], Point]) -> str:
    path = "".join(
        f"M{'L'.join(f'{x} {y}' for x, y in map(place, loop))}Z" for loop in contour.loops
    )
    look = f'fill="{fill}"' if contour.is_cut else 'fill="none" stroke-dasharray="6 3"'
    return f'<path d="{path}" {look} fill-rule="evenodd" stroke="{_INK}" stroke-width="0.7"/>'


def _arrow(ends: Sequence[Point], y: float, colour: str, words: str) -> Iterator[str]:
    """Draw a link, with a line from each end to its face. One of no length is a diamond."""
    pen = f'fill="none" stroke="{colour}"'
    for x, foot in ends:
        yield f'<path d="M{x} {y - 4}V{foot}" {pen} stroke-width="0.5"/>'
        yield f'<path d="M{x} {foot}m-2 0l2 -2l2 2l-2 2Z" fill="{colour}"/>'
    (start, _), (end, _) = ends
    back = -_HEAD if end > start else _HEAD
    if start == end:
        yield f'<path d="M{end} {y}m-4 0l4 -4l4 4l-4 4Z" fill="{colour}"/>'
    else:
        yield f'<path d="M{start} {y}H{end + back / 2:.2f}" {pen} stroke-width="1.4"/>'
        yield f'<path d="M{end} {y}l{back} {-_BARB}v{2 * _BARB}Z" fill="{colour}"/>'
    yield f'<path d="M{_MARGIN - 14} {y}H{min(start, end) - 9:.2f}" fill="none" stroke="#c4c9ce" '
    yield 'stroke-width="0.6" stroke-dasharray="1 3"/>'
    yield f'<g fill="{colour}">{text(words, _MARGIN - 18, y + 4, "end", _MARGIN, 11)}</g>'


def _legend(
    fills: Sequence[tuple[Contour, str]], top: float, convention: Convention
) -> Iterator[str]:
    column = (_WIDTH - _MARGIN) // _KEY_COLUMNS
    for index, (contour, fill) in enumerate(fills):
        row, place = divmod(index, _KEY_COLUMNS)
        x, y = _MARGIN + place * column, round(top + row * _ROW, 2)
        box = (x, y), (x + 14, y), (x + 14, y + 9), (x, y + 9)
        yield _contour(Contour("", (box,), contour.is_cut), fill, lambda point: point)
        words = one_line(contour.label)
        words = words if len(words) <= _KEY_LETTERS else f"{words[: _KEY_LETTERS - 1]}…"
        words = words if contour.is_cut else Message("{} (its box)", words).shown(convention)
        yield label(words, x + 19, y + 8.5, column - 24, 11)
