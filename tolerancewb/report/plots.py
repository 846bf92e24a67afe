# SPDX-License-Identifier: LGPL-2.1-or-later
"""The distribution of a closing link against its limits, as a picture."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from html import escape
from itertools import pairwise

from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.convention import DEFAULT, Convention, plain
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message
from tolerancewb.report.svg import picture, text, width_in_ems

_WIDTH, _HEIGHT, _MARGIN = 320, 160, 22
_TOP, _BASE = 22.0, 106.0
_INSIDE, _OUTSIDE = "#3d8bd4", "#e0483e"
_FONT = 11.0
_MOST_TICKS = 6

Scale = Callable[[float], float]
Point = tuple[float, float]


def distribution_plot(
    result: ChainResult, *, ink: str = "#222222", convention: Convention = DEFAULT
) -> str:
    """Draw a stack-up's distribution, its required limits and, as a bar below, its worst case."""
    found, outcome = result.analysis, result.outcome
    if found is None or outcome is None:
        raise ToleranceError(Message("{} has no distribution to draw", result.name))
    required = result.requirement.minimum_mm, result.requirement.maximum_mm
    worst = float(found.worst_case.minimum_mm), float(found.worst_case.maximum_mm)
    spread = outcome.mean - 4 * outcome.sigma, outcome.mean + 4 * outcome.sigma
    shown = [*worst, *spread, *(float(limit) for limit in required if limit is not None)]
    room = (max(shown) - min(shown)) * 0.04 or 0.01
    low, high = min(shown) - room, max(shown) + room

    def x_of(value: float) -> float:
        return round(_MARGIN + (value - low) / (high - low) * (_WIDTH - 2 * _MARGIN), 2)

    pen = f'stroke="{escape(ink)}" fill="none"'
    curve = list(zip(outcome.curve.values_mm, outcome.curve.densities, strict=True))
    first, last = (
        end if limit is None else float(limit)
        for limit, end in zip(required, (low, high), strict=True)
    )
    peak = max((density for _, density in curve), default=0.0)
    stretches = (low, first, _OUTSIDE), (first, last, _INSIDE), (last, high, _OUTSIDE)
    shapes = [
        _area(points, x_of, peak, colour)
        for start, end, colour in stretches
        if peak and (points := _between(curve, start, end))
    ]
    if not peak:
        shapes.append(f'<path d="M{x_of(outcome.mean)} {_TOP + 6}V{_BASE}" {pen}/>')
    marks = [(x_of(float(limit)), plain(limit)) for limit in required if limit is not None]
    left, right = map(x_of, worst)
    shapes += [
        *_limits(marks),
        *_axis(low, high, x_of, pen),
        f'<path d="M{left} {_BASE + 24}v10m0 -5H{right}m0 -5v10" {pen} stroke-width="1.5"/>',
        _centred(Message("worst case").shown(convention), (left + right) / 2, _HEIGHT - 7),
    ]
    title = Message("Distribution of {}", result.name).shown(convention)
    return picture(_WIDTH, _HEIGHT, title, ink, shapes)


def _between(curve: Sequence[Point], start: float, end: float) -> list[Point]:
    """Return the stretch of a curve from one value to another, cut exactly there."""
    points = []
    for (a, before), (b, after) in pairwise(curve):
        if a < b and a < end and b > start:
            for value in (max(a, start), min(b, end)):
                points.append((value, before + (after - before) * (value - a) / (b - a)))
    return list(dict.fromkeys(points))


def _area(points: Sequence[Point], x_of: Scale, peak: float, colour: str) -> str:
    height = _BASE - _TOP - 6
    outline = "L".join(f"{x_of(x)} {_BASE - y / peak * height:.1f}" for x, y in points)
    return (
        f'<path d="M{x_of(points[0][0])} {_BASE}L{outline}V{_BASE}Z" fill="{colour}" '
        'fill-opacity="0.6"/>'
    )


def _limits(marks: Sequence[tuple[float, str]]) -> Iterator[str]:
    """Draw the required limits. Two that are close push their numbers apart."""
    needed = sum(map(_width, (words for _, words in marks))) / 2 + 6
    push = max(0.0, needed - (marks[-1][0] - marks[0][0])) / 2 if len(marks) == 2 else 0.0
    for (x, words), shift in zip(marks, (-push, push), strict=False):
        yield (
            f'<path d="M{x} {_TOP - 4}V{_BASE}" stroke="{_OUTSIDE}" stroke-width="1.5" '
            'stroke-dasharray="5 3"/>'
        )
        yield _centred(words, x + shift, _TOP - 8)


def _axis(low: float, high: float, x_of: Scale, pen: str) -> Iterator[str]:
    yield f'<path d="M{_MARGIN} {_BASE}H{_WIDTH - _MARGIN}" {pen}/>'
    power = math.floor(math.log10((high - low) / _MOST_TICKS))
    step = next(s for n in (1, 2, 5, 10) if (s := n * 10.0**power) * _MOST_TICKS >= high - low)
    places = max(0, -math.floor(math.log10(step) + 1e-9))
    room = x_of(low + step) - _MARGIN - 4
    for index in range(math.ceil(low / step), math.floor(high / step) + 1):
        x = x_of(index * step)
        yield f'<path d="M{x} {_BASE}v4" {pen}/>'
        yield text(f"{index * step:.{places}f}", x, _BASE + 16, "middle", room, _FONT)


def _centred(words: str, x: float, y: float) -> str:
    half = min(_width(words), _WIDTH) / 2
    return text(words, round(min(max(x, half), _WIDTH - half), 2), y, "middle", _WIDTH, _FONT)


def _width(words: str) -> float:
    return width_in_ems(words) * _FONT
