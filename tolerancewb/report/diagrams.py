# SPDX-License-Identifier: LGPL-2.1-or-later
"""The tolerance zones of a size or a fit, as a picture."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from html import escape

from tolerancewb.engine.convention import DEFAULT, Convention
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Length, Message, joined, verbatim
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.limits import Limits, signed
from tolerancewb.report.svg import FONT, picture, text

_WIDTH, _HEIGHT = 320, 180
_TOP, _BOTTOM = 43.0, 136.0
_BOX_WIDTH, _THINNEST_BOX = 56, 1.5
_GAP = 4.0
_DIGIT_HEIGHT = 9.0
_COLOURS = {Side.HOLE: "#3d8bd4", Side.SHAFT: "#e8912d", None: "#8d99a6"}


def zone_diagram(
    zones: Sequence[Limits], *, ink: str = "#222222", convention: Convention = DEFAULT
) -> str:
    """Draw the tolerance zone of one size, or those of a hole and its shaft, in that order.

    The zero line is the first nominal size, and every deviation is given from it in micrometres.
    The background is transparent; ``ink`` is the colour of lines and text.
    """
    if len(zones) not in (1, 2):
        raise ToleranceError(Message("A zone diagram shows one or two sizes, not {}", len(zones)))
    ink = escape(ink)
    zero_mm = zones[0].nominal_mm
    edges = [(zone.maximum_mm - zero_mm, zone.minimum_mm - zero_mm) for zone in zones]
    levels = [Decimal(0), *(edge for pair in edges for edge in pair)]
    highest, lowest = max(levels), min(levels)

    def y_of(level: Decimal) -> float:
        down = (highest - level) / (highest - lowest) if highest > lowest else 0.5
        return _TOP + float(down) * (_BOTTOM - _TOP)

    zero = y_of(Decimal(0))
    origin = Message("µm from {}", Length(zero_mm)).shown(convention)
    shapes = [
        text(origin, 4, 13, "start", _WIDTH - 8, size=11),
        text("+", 10, zero - _GAP, "middle", 12),
        text("−", 10, zero + _GAP + _DIGIT_HEIGHT, "middle", 12),
    ]
    for zone, (upper, lower), (side, x) in zip(zones, edges, _columns(zones), strict=True):
        top, bottom = y_of(upper), y_of(lower)
        height = max(bottom - top, _THINNEST_BOX)
        shapes.append(
            f'<rect x="{x}" y="{(top + bottom - height) / 2:.2f}" width="{_BOX_WIDTH}" '
            f'height="{height:.2f}" fill="{_COLOURS[side]}" fill-opacity="0.45" stroke="{ink}"/>'
        )
        on_left = x < _WIDTH / 2
        label_x, anchor = (x - _GAP, "end") if on_left else (x + _BOX_WIDTH + _GAP, "start")
        for edge, y in zip((upper, lower), _baselines(top, bottom, zero), strict=True):
            shapes.append(text(signed(edge * 1000), label_x, y, anchor, 68))
        caption = _caption(side, zone).shown(convention)
        middle = x + _BOX_WIDTH / 2
        if len(zones) == 1:
            shapes.append(text(caption, middle, _HEIGHT - 6, "middle", _WIDTH - 8))
        else:
            caption_x = _WIDTH / 2 + (-10 if on_left else 10)
            shapes.append(text(caption, caption_x, _HEIGHT - 6, anchor, _WIDTH / 2 - 12))
        if zone.tolerance_class and height >= FONT + 2 * _GAP:
            clear = max((top, min(bottom, zero)), (max(top, zero), bottom), key=_length)
            if _length(clear) >= FONT + _GAP:
                y = (sum(clear) + _DIGIT_HEIGHT) / 2
                shapes.append(text(str(zone.tolerance_class), middle, y, "middle", _BOX_WIDTH))
    shapes.append(f'<path d="M4 {zero:.2f}H{_WIDTH - 4}" stroke="{ink}" stroke-width="1.2"/>')
    title = Message("Tolerance zones of {}", joined(Message(" and "), zones))
    return picture(_WIDTH, _HEIGHT, title.shown(convention), ink, shapes)


def _caption(side: Side | None, zone: Limits) -> Message:
    if side is None:
        return verbatim(zone)
    return Message("Hole {}", zone) if side is Side.HOLE else Message("Shaft {}", zone)


def _columns(zones: Sequence[Limits]) -> list[tuple[Side | None, int]]:
    """Return what each zone is, and the left edge of its box."""
    if len(zones) == 2:
        return [(Side.HOLE, _WIDTH // 2 - 10 - _BOX_WIDTH), (Side.SHAFT, _WIDTH // 2 + 10)]
    named = zones[0].tolerance_class
    return [(named.side if named else None, (_WIDTH - _BOX_WIDTH) // 2)]


def _baselines(top: float, bottom: float, zero: float) -> tuple[float, float]:
    """Place a box's two deviations beside its edges, clear of each other and of the zero line."""
    step = _DIGIT_HEIGHT + _GAP
    if top > zero:
        upper = max(top + _GAP, zero + step)
        return upper, max(bottom + _GAP, upper + step)
    if bottom < zero:
        lower = min(bottom + _GAP, zero - _GAP)
        return min(top + _GAP, lower - step), lower
    return min(top + _GAP, zero - _GAP), max(bottom + _GAP, zero + step)


def _length(span: tuple[float, float]) -> float:
    return span[1] - span[0]
