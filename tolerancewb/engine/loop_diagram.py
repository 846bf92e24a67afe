# SPDX-License-Identifier: LGPL-2.1-or-later
"""The loop diagram of a chain: a row for each link, whose arrow starts where the last one ended."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import accumulate, pairwise

from tolerancewb.engine import texts
from tolerancewb.engine.chains.analysis import Analysis
from tolerancewb.engine.chains.chain import Method
from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.convention import DEFAULT, Convention
from tolerancewb.engine.figures import (
    LINE_MM,
    THICK_MM,
    Figure,
    Label,
    Stroke,
    box,
    number,
    text_width,
    wrapped,
)
from tolerancewb.engine.messages import Length, Message, Number, capitalised, shown, verbatim

_PAD_MM = 2.0
_NAME_MM = 52.0
_ARROWS_MM, _SHORTEST_MM = 36.0, 3.0
_HEAD_MM, _BARB_MM = 2.2, 0.5
_NOTICE_MM = 80.0
_PLACES = 6


@dataclass(frozen=True)
class LoopArrow:
    """A link, or the closing link, with its nominal ends along the stack-up."""

    sign: str
    name: str
    size: str
    start_mm: Decimal
    end_mm: Decimal
    assumed: bool = False


def arrows(found: Analysis) -> list[LoopArrow]:
    """Return the links in order, then the closing link from the first start to the last end."""
    lengths = (link.sensitivity * link.size.nominal_mm for link in found.links)
    ends = [round(end, _PLACES) for end in accumulate(lengths, initial=Decimal(0))]
    links = [
        LoopArrow(texts.direction(link), link.name, str(link.size), start, end, link.assumed)
        for link, (start, end) in zip(found.links, pairwise(ends), strict=True)
    ]
    nominal = verbatim(Length(round(found.nominal_mm, _PLACES), bare=True))
    return [*links, LoopArrow("=", Message("Closing link"), nominal, ends[0], ends[-1])]


def loop_figure(result: ChainResult, point: str = ".", convention: Convention = DEFAULT) -> Figure:
    """Lay out a stack-up with its result. The links of a formula get no arrows."""
    if result.analysis is None:
        return lost_figure(result.name, Message("BROKEN: {}", result.message), convention)
    rows = arrows(result.analysis)
    named = (Message("{} (assumed)", row.name) if row.assumed else row.name for row in rows)
    names = [wrapped(shown(name, convention), _NAME_MM) for name in named]
    sizes = [number(shown(row.size, convention), point) for row in rows]
    name_x = 2 * _PAD_MM + max(text_width(number(row.sign, point)) for row in rows)
    size_x = name_x + max(text_width(line) for name in names for line in name) + _PAD_MM
    left = size_x + max(map(text_width, sizes)) + _PAD_MM
    ends_x = {} if result.formula else _arrow_ends(rows, left + _PAD_MM)
    facts = [_fact_text(fact, point, convention) for fact in _facts(result, result.analysis)]
    width = _PAD_MM + max(left, *ends_x.values(), *map(text_width, facts)) + _PAD_MM

    labels = _lines(wrapped(shown(result.name, convention), width - 2 * _PAD_MM), _PAD_MM, 0.5)
    y, middles = len(labels) * LINE_MM + 1, []
    strokes = [Stroke(((0, y), (width, y)))]
    for row, name, size in zip(rows, names, sizes, strict=True):
        labels += _lines([number(row.sign, point)], _PAD_MM, y + 0.5)
        labels += _lines(name, name_x, y + 0.5)
        labels += _lines([size], size_x, y + 0.5)
        middles.append(y + 0.5 + LINE_MM / 2)
        y += len(name) * LINE_MM
    if ends_x:
        strokes += _loop(rows, middles, ends_x)
    strokes.append(Stroke(((0, y + 1), (width, y + 1))))
    formula = wrapped(f"= {result.formula}", width - 2 * _PAD_MM) if result.formula else []
    lines = [*formula, *facts]
    labels += _lines(lines, _PAD_MM, y + 1.5)
    y += len(lines) * LINE_MM + 2
    if result.requirement or not result.passed:
        verdict = Message("Passes") if result.passed else Message("FAILS")
        labels += _lines([verdict.shown(convention)], _PAD_MM, y - 0.5, alert=not result.passed)
        y += LINE_MM
    return Figure(width, y, (*strokes, box(0, 0, width, y)), tuple(labels))


def lost_figure(name: str, reason: Message, convention: Convention = DEFAULT) -> Figure:
    """Lay out what stands in place of a stack-up that has no result."""
    lines = [
        line for text in (name, reason) for line in wrapped(shown(text, convention), _NOTICE_MM)
    ]
    width, height = max(map(text_width, lines)) + 2 * _PAD_MM, len(lines) * LINE_MM + 2
    labels = _lines(lines, _PAD_MM, 1, alert=True)
    return Figure(width, height, (box(0, 0, width, height),), tuple(labels))


def _facts(result: ChainResult, found: Analysis) -> Iterator[Message]:
    criterion, worst = result.criterion, texts.worst_range(found.worst_case)
    yield (
        Message("Worst case, linearised {}", worst)
        if found.linearised
        else Message("Worst case {}", worst)
    )
    span = criterion.span(found)
    if span and criterion.method is not Method.WORST_CASE:
        yield Message("{} {}", capitalised(criterion.text), texts.rss_range(span))
    for temperature, state in result.operating:
        there = texts.worst_range(criterion.span(state) or state.statistical)
        yield Message("At {} °C {}", Number(temperature), there)
    if result.requirement:
        yield Message("Required {} by {}", result.requirement, criterion)


def _fact_text(fact: Message, point: str, convention: Convention) -> str:
    """Give the numbers of a line their signs, and leave the hyphens of its words alone."""
    return re.sub(r"-?\d+(?:\.\d+)?", lambda found: number(found[0], point), fact.shown(convention))


def _lines(lines: Sequence[str], x: float, top: float, alert: bool = False) -> list[Label]:
    return [Label(line, x, top + (n + 0.5) * LINE_MM, alert=alert) for n, line in enumerate(lines)]


def _arrow_ends(rows: Sequence[LoopArrow], left: float) -> dict[Decimal, float]:
    """Place the ends in their true order, but so far apart that a small gap can be seen."""
    ends = sorted({end for row in rows for end in (row.start_mm, row.end_mm)})
    spare = max(0.0, _ARROWS_MM - _SHORTEST_MM * (len(ends) - 1))
    steps = (
        _SHORTEST_MM + spare * float((b - a) / (ends[-1] - ends[0])) for a, b in pairwise(ends)
    )
    return dict(zip(ends, accumulate(steps, initial=left), strict=True))


def _loop(
    rows: list[LoopArrow], middles: list[float], ends_x: dict[Decimal, float]
) -> list[Stroke]:
    origin = ends_x[rows[0].start_mm]
    strokes = [Stroke(((origin, middles[0] - 1), (origin, middles[-1] + 1)))]
    for row, (y, below) in zip(rows, pairwise(middles), strict=False):
        x = ends_x[row.end_mm]
        strokes.append(Stroke(((x, y - 1), (x, below + 1))))
    for row, y in zip(rows, middles, strict=True):
        start, end = ends_x[row.start_mm], ends_x[row.end_mm]
        if start == end:  # a link of no length, such as the play of a fit
            diamond = (end - 1, y), (end, y - 1), (end + 1, y), (end, y + 1)
            strokes.append(Stroke(diamond, filled=True))
            continue
        neck = end - _HEAD_MM if end > start else end + _HEAD_MM
        width = 2 * THICK_MM if row is rows[-1] else THICK_MM
        strokes.append(Stroke(((start, y), (neck, y)), width, dashed=row.assumed))
        barb = _BARB_MM + width - THICK_MM
        strokes.append(Stroke(((end, y), (neck, y - barb), (neck, y + barb)), 0.05, filled=True))
    return strokes
