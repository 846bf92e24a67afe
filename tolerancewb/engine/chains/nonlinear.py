# SPDX-License-Identifier: LGPL-2.1-or-later
"""The closing link of a formula: its worst case by branch and bound, the rest by its slopes."""

from __future__ import annotations

import heapq
import math
from collections.abc import Sequence
from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from tolerancewb.engine.chains.analysis import DEFAULT_DRIFT, Analysis, ClosingRange, analyse
from tolerancewb.engine.chains.formula import Formula, Instruction
from tolerancewb.engine.chains.intervals import Interval, enclose, reaches, slopes
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import NOTHING, Message

BUDGET = 1_000_000
"""The steps of a formula that the search for one extreme may work through."""

_ACCURACY = 1e-7
_POLISH = 100  # boxes spent past that accuracy, so that a limit which is just reached is met
_NOISE = 1e-11
_DECIMALS = 9

Box = list[Interval]


def analyse_formula(
    links: Sequence[Link], formula: Formula, drift: float = DEFAULT_DRIFT
) -> Analysis:
    """Work out a formula. Its slopes at the zones' centres replace the links' sensitivities."""
    steps = formula.steps
    box = [(link.size.minimum, link.size.maximum) for link in links]
    nominals = [(link.size.nominal,) * 2 for link in links]
    _require_defined(steps, nominals, Message("at the nominal sizes"))
    _require_defined(steps, box, Message("within the tolerances"))
    at_centre = enclose(steps, _centre(box))
    sloped = [
        replace(link, sensitivity=_slope(link, slope))
        for link, slope in zip(links, slopes(steps, at_centre, len(links)), strict=True)
    ]
    linear = analyse(sloped, drift)
    middle = (linear.worst_case.minimum_mm + linear.worst_case.maximum_mm) / 2
    offset = _decimal(at_centre[-1][0]) - middle

    def moved(span: ClosingRange) -> ClosingRange:
        low, high = span.minimum_mm, span.maximum_mm
        return ClosingRange.around((low + high) / 2 + offset, (high - low) / 2)

    (low, high), settled = _extremes(steps, box)
    worst = ClosingRange(_outwards(low, ROUND_FLOOR), _outwards(high, ROUND_CEILING))
    if not settled:  # the values that the search did meet still count
        guess = moved(linear.worst_case)
        worst = ClosingRange(
            min(worst.minimum_mm, guess.minimum_mm), max(worst.maximum_mm, guess.maximum_mm)
        )
    return replace(
        linear,
        nominal_mm=round(_decimal(enclose(steps, nominals)[-1][0]), _DECIMALS),
        worst_case=worst,
        rss=moved(linear.rss),
        statistical=moved(linear.statistical),
        mean_shift=moved(linear.mean_shift),
        linearised=not settled,
    )


def _centre(box: Box) -> Box:
    return [((low + high) / 2,) * 2 for low, high in box]


def _decimal(value: float) -> Decimal:
    return exact(value, Message("The formula's value"))


def _noise(value: float) -> float:
    return max(_NOISE, abs(value) * 1e-14)


def _outwards(value: float, rounding: str) -> Decimal:
    found = _decimal(value)
    nearest = round(found, _DECIMALS)
    return nearest if abs(found - nearest) <= _noise(value) else found.quantize(nearest, rounding)


def _slope(link: Link, bounds: Interval) -> Decimal:
    """On a kink, such as that of ``abs``, take the mean of the two sides."""
    slope = sum(bounds) / 2
    return exact(
        round(slope, 14) + 0.0 if math.isfinite(slope) else 0, Message("{}'s slope", link.name)
    )


def _require_defined(steps: Sequence[Instruction], box: Box, where: Message) -> None:
    rough = enclose(steps, box)
    for step in steps:
        operands = [rough[index] for index in step.operands]
        if not _fault(step.operation, operands):
            continue
        # Rough bounds are too wide where a link occurs twice.
        found = [_extremes(steps[: index + 1], box) for index in step.operands]
        if fault := _fault(step.operation, [span for span, _ in found]):
            raise ToleranceError(Message("The formula is undefined {}: it {}", where, fault))
        if not all(settled for _, settled in found):
            raise ToleranceError(
                Message(
                    "The formula cannot be shown to be defined {}: it may be that it {}",
                    where,
                    _fault(step.operation, operands),
                )
            )


def _fault(operation: str, operands: Sequence[Interval]) -> Message:
    if not operands:
        return NOTHING
    first, last = operands[0], operands[-1]
    if operation == "/" and _holds_zero(last):
        return Message("divides by zero")
    if operation == "^" and last[0] < 0 and _holds_zero(first):
        return Message("raises zero to a negative power")
    fractional = operation == "^" and (last[0] != last[1] or last[0] % 1)
    if (operation == "sqrt" or fractional) and first[0] < -_NOISE:
        return Message("takes the root of a negative number")
    if operation == "ln" and first[0] <= _NOISE:
        return Message("takes the logarithm of zero or less")
    if operation in ("asin", "acos") and max(-first[0], first[1]) > 1 + _NOISE:
        return Message("takes {} of a number beyond ±1", operation)
    if operation == "tan" and reaches((first[0] - _NOISE, first[1] + _NOISE), 90, 180):
        return Message("takes the tangent of a right angle")
    return NOTHING


def _holds_zero(span: Interval) -> bool:
    return span[0] <= _NOISE and span[1] >= -_NOISE


def _extremes(steps: Sequence[Instruction], box: Box) -> tuple[Interval, bool]:
    low, low_settled = _Search(steps, box).minimum()
    high, high_settled = _Search([*steps, Instruction("negate", (len(steps) - 1,))], box).minimum()
    return (low, -high), low_settled and high_settled


class _Search:
    """Branch and bound: halve the box that may hold the least value until none can beat it."""

    def __init__(self, steps: Sequence[Instruction], box: Box) -> None:
        self._steps, self._whole = steps, box
        self._least, self._spent = math.inf, 0
        self._open: list[tuple[float, int, int, Box]] = []

    def minimum(self) -> tuple[float, bool]:
        """Return a tight lower bound and true, or else the least value met and false."""
        self._examine(self._whole)
        polish = _POLISH
        while self._open:
            bound, _, axis, box = heapq.heappop(self._open)
            gap = self._least - bound
            if gap <= _noise(self._least):
                break
            if gap <= _ACCURACY:
                polish -= 1
                if not polish or self._spent > BUDGET:
                    return bound, True
            elif self._spent > BUDGET:
                return self._least, False
            low, high = box[axis]
            for half in ((low, (low + high) / 2), ((low + high) / 2, high)):
                self._examine([*box[:axis], half, *box[axis + 1 :]])
        return self._least, True

    def _enclose(self, box: Box) -> list[Interval]:
        self._spent += len(self._steps)
        return enclose(self._steps, box)

    def _meet(self, point: Box) -> float:
        value = self._enclose(point)[-1][1]
        self._least = min(self._least, value)
        return value

    def _examine(self, box: Box) -> None:
        while True:  # along a link where the formula only rises or falls, one end is enough
            results = self._enclose(box)
            if results[-1][0] >= self._least:
                return
            found = slopes(self._steps, results, len(box))
            narrowed = [
                (low, low) if slope[0] >= 0 else (high, high) if slope[1] <= 0 else (low, high)
                for (low, high), slope in zip(box, found, strict=True)
            ]
            if narrowed == box:
                break
            box = narrowed
        central = self._meet(_centre(box))
        axes = [axis for axis, (low, high) in enumerate(box) if low < (low + high) / 2 < high]
        if not axes:
            return
        self._meet([(ends[sum(slope) < 0],) * 2 for ends, slope in zip(box, found, strict=True)])
        widths = [high - low for low, high in box]
        reach = {axis: widths[axis] / 2 * max(-found[axis][0], found[axis][1]) for axis in axes}
        bound = max(results[-1][0], central - sum(reach.values()))
        whole = self._whole
        axis = max(axes, key=lambda i: (reach[i], widths[i] / (whole[i][1] - whole[i][0])))
        # Of equal bounds the newest goes first, which follows a flat valley down at one place.
        heapq.heappush(self._open, (bound, -self._spent, axis, box))
