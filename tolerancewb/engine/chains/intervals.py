# SPDX-License-Identifier: LGPL-2.1-or-later
"""Bounds on a formula and on its slopes over a box of sizes, by interval arithmetic.

An operand is cut to its operation's domain, so a caller must establish that the formula is defined.
The bounds hold to within float noise.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

from tolerancewb.engine.chains.formula import Instruction

Interval = tuple[float, float]

_ANY = -math.inf, math.inf
_ZERO, _ONE, _MINUS_ONE = (0.0, 0.0), (1.0, 1.0), (-1.0, -1.0)
_TO_RADIANS, _TO_DEGREES = (math.pi / 180,) * 2, (180 / math.pi,) * 2


def enclose(steps: Sequence[Instruction], box: Sequence[Interval]) -> list[Interval]:
    """Return bounds on the result of every step."""
    results: list[Interval] = []
    for step in steps:
        if step.operands:
            results.append(_VALUES[step.operation](*(results[i] for i in step.operands)))
        else:
            results.append(box[int(step.value)] if step.operation == "link" else (step.value,) * 2)
    return results


def slopes(steps: Sequence[Instruction], results: Sequence[Interval], links: int) -> list[Interval]:
    """Return bounds on the last step's slope along each link, by the chain rule run backwards."""
    found, pending = [_ZERO] * links, {len(steps) - 1: _ONE}
    while pending:
        index, outer = pending.popitem()
        step = steps[index]
        if step.operation == "link":
            found[int(step.value)] = _add(found[int(step.value)], outer)
        elif step.operands:
            inner = _SLOPES[step.operation](results[index], *(results[i] for i in step.operands))
            for operand, slope in zip(step.operands, inner, strict=True):
                pending[operand] = _multiply(outer, slope)
    return found


def reaches(angle: Interval, target: float, period: float) -> bool:
    """Whether a range of angles holds ``target`` plus a whole number of periods."""
    return angle[1] - angle[0] >= period or (target - angle[0]) % period <= angle[1] - angle[0]


def _add(a: Interval, b: Interval) -> Interval:
    low, high = a[0] + b[0], a[1] + b[1]
    return _ANY if math.isnan(low) or math.isnan(high) else (low, high)


def _negate(a: Interval) -> Interval:
    return -a[1], -a[0]


def _multiply(a: Interval, b: Interval) -> Interval:
    products = [x * y if x and y else 0.0 for x in a for y in b]  # zero beats infinity
    return min(products), max(products)


def _divide(a: Interval, b: Interval) -> Interval:
    if b[0] > 0 or b[1] < 0:
        return _multiply(a, (1 / b[1], 1 / b[0]))
    return _multiply(a, (1 / b[1], math.inf) if b[0] == 0 < b[1] else _ANY)


def _cut(a: Interval, low: float, high: float = math.inf) -> Interval:
    return min(max(a[0], low), high), min(max(a[1], low), high)


def _rising(function: Callable[[float], float], a: Interval) -> Interval:
    return function(a[0]), function(a[1])


def _abs(a: Interval) -> Interval:
    return max(a[0], -a[1], 0.0), max(-a[0], a[1])


def _raised(base: float, exponent: float) -> float:
    try:
        return math.pow(base, exponent)
    except (OverflowError, ValueError):
        return -math.inf if base < 0 and exponent % 2 else math.inf


def _power(a: Interval, b: Interval) -> Interval:
    if b[0] != b[1] or b[0] % 1:
        a = _cut(a, 0.0)
    elif b[0] < 0:
        return _divide(_ONE, _power(a, _negate(b)))
    elif b[0] % 2 == 0:
        a = _abs(a)
    corners = [_raised(base, exponent) for base in a for exponent in b]
    return min(corners), max(corners)


def _sqrt(a: Interval) -> Interval:
    return _rising(math.sqrt, _cut(a, 0.0))


def _ln(a: Interval) -> Interval:
    return _rising(lambda x: math.log(x) if x > 0 else -math.inf, a)


def _hypot(a: Interval, b: Interval) -> Interval:
    a, b = _abs(a), _abs(b)
    return math.hypot(a[0], b[0]), math.hypot(a[1], b[1])


def _sin(a: Interval) -> Interval:
    if not a[1] - a[0] < 360:
        return -1.0, 1.0
    ends = [math.sin(math.radians(end)) for end in a]
    return -1.0 if reaches(a, 270, 360) else min(ends), 1.0 if reaches(a, 90, 360) else max(ends)


def _cos(a: Interval) -> Interval:
    return _sin(_add(a, (90.0, 90.0)))


def _tan(a: Interval) -> Interval:
    if not a[1] - a[0] < 180 or reaches(a, 90, 180):
        return _ANY
    return _rising(lambda x: math.tan(math.radians(x)), a)


def _asin(a: Interval) -> Interval:
    return _rising(lambda x: math.degrees(math.asin(x)), _cut(a, -1.0, 1.0))


def _one_plus_square(a: Interval) -> Interval:
    return _add(_ONE, _power(a, (2.0, 2.0)))


def _asin_slope(a: Interval) -> Interval:
    return _divide(_TO_DEGREES, _sqrt(_add(_ONE, _negate(_power(a, (2.0, 2.0))))))


def _is_below(a: Interval, b: Interval) -> Interval:
    return _ONE if a[1] < b[0] else _ZERO if a[0] > b[1] else (0.0, 1.0)


def _share(a: Interval, length: Interval) -> Interval:
    """Bound ``a / length`` where ``length`` is at least as long as ``a`` and may be zero."""
    return _cut(_divide(a, length), -1.0, 1.0) if length[1] else (-1.0, 1.0)


_VALUES: dict[str, Callable[..., Interval]] = {
    "+": _add,
    "-": lambda a, b: _add(a, _negate(b)),
    "*": _multiply,
    "/": _divide,
    "^": _power,
    "negate": _negate,
    "sqrt": _sqrt,
    "abs": _abs,
    "exp": lambda a: _power((math.e, math.e), a),
    "ln": _ln,
    "sin": _sin,
    "cos": _cos,
    "tan": _tan,
    "asin": _asin,
    "acos": lambda a: _add((90.0, 90.0), _negate(_asin(a))),
    "atan": lambda a: _rising(lambda x: math.degrees(math.atan(x)), a),
    "hypot": _hypot,
    "min": lambda a, b: (min(a[0], b[0]), min(a[1], b[1])),
    "max": lambda a, b: (max(a[0], b[0]), max(a[1], b[1])),
}

# From an operation's result r and its operands, the slope along each operand.
_SLOPES: dict[str, Callable[..., tuple[Interval, ...]]] = {
    "+": lambda r, a, b: (_ONE, _ONE),
    "-": lambda r, a, b: (_ONE, _MINUS_ONE),
    "*": lambda r, a, b: (b, a),
    "/": lambda r, a, b: (_divide(_ONE, b), _negate(_divide(r, b))),
    "^": lambda r, a, b: (_multiply(b, _power(a, _add(b, _MINUS_ONE))), _multiply(r, _ln(a))),
    "negate": lambda r, a: (_MINUS_ONE,),
    "sqrt": lambda r, a: (_divide((0.5, 0.5), r),),
    "abs": lambda r, a: (_ONE if a[0] > 0 else _MINUS_ONE if a[1] < 0 else (-1.0, 1.0),),
    "exp": lambda r, a: (r,),
    "ln": lambda r, a: (_divide(_ONE, a),),
    "sin": lambda r, a: (_multiply(_cos(a), _TO_RADIANS),),
    "cos": lambda r, a: (_multiply(_negate(_sin(a)), _TO_RADIANS),),
    "tan": lambda r, a: (_multiply(_one_plus_square(r), _TO_RADIANS),),
    "asin": lambda r, a: (_asin_slope(a),),
    "acos": lambda r, a: (_negate(_asin_slope(a)),),
    "atan": lambda r, a: (_divide(_TO_DEGREES, _one_plus_square(a)),),
    "hypot": lambda r, a, b: (_share(a, r), _share(b, r)),
    "min": lambda r, a, b: (_is_below(a, b), _is_below(b, a)),
    "max": lambda r, a, b: (_is_below(b, a), _is_below(a, b)),
}
