# SPDX-License-Identifier: LGPL-2.1-or-later
"""What it costs a line to cross, or to run into, the dimension lines that a sheet has."""

from __future__ import annotations

from collections.abc import Iterable

Line = tuple[float, float, float, float, bool]
"""The x and y of either end, and whether it is an extension line."""

_CROSSING = 60.0, 25.0, 0.0
"""By how many of the two are extension lines."""
_RUNNING_INTO = 120.0
"""Two dimension lines on each other read as one, with its text between the wrong arrows."""
_BESIDE_MM, _AT_AN_END = 1.0, 0.001


def crossing_cost(start: complex, end: complex, is_extension: bool, lines: Iterable[Line]) -> float:
    """Meeting at an end, as the dimensions of a chain do, costs nothing."""
    cost, length = 0.0, abs(end - start)
    if not length:
        return cost
    way = (end - start) / length
    cos, sin, begin, level = way.real, way.imag, (start / way).real, (start / way).imag
    out_of_reach = _BESIDE_MM**2
    for x1, y1, x2, y2, is_other_an_extension in lines:
        near, far = y1 * cos - x1 * sin - level, y2 * cos - x2 * sin - level
        if near * far > out_of_reach:
            continue
        first, last = x1 * cos + y1 * sin - begin, x2 * cos + y2 * sin - begin
        extensions = is_extension + is_other_an_extension
        if (
            abs(near) <= _BESIDE_MM
            and abs(far) <= _BESIDE_MM
            and abs(near - far) < abs(first - last)
        ):
            shared = min(max(first, last), length) - max(min(first, last), 0)
            cost += _RUNNING_INTO * (shared > _BESIDE_MM and not extensions)
        elif near * far < 0:
            its_share = near / (near - far)
            shares = its_share, (first + its_share * (last - first)) / length
            cost += _CROSSING[extensions] * (
                min(shares) > _AT_AN_END and max(shares) < 1 - _AT_AN_END
            )
    return cost
