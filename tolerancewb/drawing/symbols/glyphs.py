# SPDX-License-Identifier: LGPL-2.1-or-later
"""Upright technical lettering and the symbols of ISO 1101, as lines that need no font.

A shape is written in tenths of the letter height, with Y up. ``|`` lifts the pen, ``~`` rounds a
corner, ``o x,y,r`` is a circle, and ``!`` fills.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

from tolerancewb.engine.figures import Point, Stroke

HEIGHT_MM = 3.5
PEN_MM = HEIGHT_MM / 10
_GAP, _SPACE, _CORNER, _RING = 2.6, 1.5, 2.6, 7.2
_CIRCLED = {"Ⓜ": "M", "Ⓛ": "L", "Ⓔ": "E"}
_OVAL = "0,5 0,10~ 6,10~ 6,0~ 0,0~ 0,5"
_BOWL = "0,0 0,10 5.5,10~ 5.5,4.5~ 0,4.5"
_LETTERS = {
    "0": "0,5 0,10~ 4.6,10~ 4.6,0~ 0,0~ 0,5",
    "1": "0,7.4 2.8,10 2.8,0",
    "2": "0,8 0.6,10~ 5.8,10~ 4,5.8 0,0 5,0",
    "3": "0,10 4.6,10~ 4.6,5.6~ 1.8,5.6|1.8,5.6 5,5.6~ 5,0~ 0,0",
    "4": "2.6,10 0,2.4 5.6,2.4|4.2,5 4.2,0",
    "5": "4.5,10 0,10 0,6 5,6~ 5,0~ 0,0",
    "6": "3.8,10 0,9.4~ 0,0~ 5,0~ 5,6~ 0,6",
    "7": "0,10 5,10 1.6,0",
    "8": "2.5,5.6 0.3,5.6~ 0.3,10~ 4.7,10~ 4.7,5.6~ 2.5,5.6 0,5.6~ 0,0~ 5,0~ 5,5.6~ 2.5,5.6",
    "9": "1.2,0 5,0.6~ 5,10~ 0,10~ 0,4~ 5,4",
    "A": "0,0 3.3,10 6.6,0|0.9,2.6 5.7,2.6",
    "B": "0,5.5 5.5,5.5~ 5.5,0~ 0,0 0,10 5,10~ 5,5.5~ 0,5.5",
    "C": "4.8,10 0,10~ 0,0~ 4.8,0",
    "D": "0,0 0,10 5.5,10~ 5.5,0~ 0,0",
    "E": "4.8,10 0,10 0,0 4.8,0|0,5.2 3.8,5.2",
    "F": "4.8,10 0,10 0,0|0,5.2 3.8,5.2",
    "G": "5.3,10 0,10~ 0,0~ 5.5,0 5.5,5.2 3.2,5.2",
    "H": "0,0 0,10|5.5,0 5.5,10|0,5.2 5.5,5.2",
    "I": "0,0 0,10",
    "J": "3.4,10 3.4,0~ 0,0",
    "K": "0,0 0,10|5.3,10 0,4|2,6.2 5.6,0",
    "L": "0,10 0,0 4.8,0",
    "M": "0,0 0,10 3.5,4 7,10 7,0",
    "N": "0,0 0,10 5.6,0 5.6,10",
    "O": _OVAL,
    "P": _BOWL,
    "Q": f"{_OVAL}|3.6,2.6 6.8,-0.4",
    "R": f"{_BOWL}|2.8,4.5 5.5,0",
    "S": "5,9.5 3.8,10 0,10~ 0,5.9~ 5.4,4.3~ 5.4,0~ 1.4,0 0,0.6",
    "T": "0,10 6,10|3,10 3,0",
    "U": "0,10 0,0~ 5.5,0~ 5.5,10",
    "V": "0,10 3.3,0 6.6,10",
    "W": "0,10 2.2,0 4.5,7 6.8,0 9,10",
    "X": "0,0 6,10|0,10 6,0",
    "Y": "0,10 3,4.6 6,10|3,4.6 3,0",
    "Z": "0,10 5.4,10 0,0 5.4,0",
    "a": "0.7,7 4.6,7~ 4.6,0 0,0~ 0,4~ 4.6,4",
    "z": "0,7 4.4,7 0,0 4.4,0",
    ".": "!o 0.3,0.2,0.3",
    ",": "0.8,0.6 0,-1.8",
    "-": "0,4.6 3.6,4.6",
    "/": "0,-0.5 4,10.5",
    "×": "0,1.4 4.6,6|0,6 4.6,1.4",
    "?": "0,8.4 0.6,10~ 4.6,10~ 4.6,6.4~ 2.2,5.4~ 2.2,3|!o 2.2,0.2,0.3",
    "⌀": "o 3.8,5,3.8|1.2,-0.3 6.4,10.3",
}
_SYMBOLS = {
    "straightness": "-6.5,0 6.5,0",
    "flatness": "-7,-3.5 3,-3.5 7,3.5 -3,3.5 -7,-3.5",
    "roundness": "o 0,0,5.5",
    "cylindricity": "o 0,0,3.8|-7.57,-5.5 -1.21,5.5|1.21,-5.5 7.57,5.5",
    "line profile": "",
    "surface profile": "-6.5,-3 6.5,-3",
    "parallelism": "-5.7,-5.5 0.7,5.5|-0.7,-5.5 5.7,5.5",
    "perpendicularity": "-6,-5.5 6,-5.5|0,-5.5 0,5.5",
    "angularity": "6,4.5 -6,-4.5 6,-4.5",
    "position": "o 0,0,4|-7,0 7,0|0,-7 0,7",
    "coaxiality": "o 0,0,3.2|o 0,0,6",
    "symmetry": "-7,0 7,0|-4,3.5 4,3.5|-4,-3.5 4,-3.5",
    "circular run-out": "-3.5,-6 1.5,2.6|!3.5,6 0,2.6 2.3,1.3",
    "total run-out": "-1.5,2.6 -6.5,-6 -0.5,-6 4.5,2.6|!0.5,6 -3,2.6 -0.7,1.3|!6.5,6 3,2.6 5.3,1.3",
}


def width_of(text: str) -> float:
    """Return the length of a line in millimetres."""
    return (sum(_width(letter) + _GAP for letter in text) - _GAP) * PEN_MM


def lettered(text: str, left: float, middle: float) -> Iterator[Stroke]:
    """Write a line whose capitals are centred on a height, in a figure's frame."""
    for letter in text:
        width = _width(letter) * PEN_MM
        if letter in _CIRCLED:
            inner, size = _CIRCLED[letter], 0.76 * PEN_MM
            start = left + (width - _width(inner) * size) / 2
            yield from _drawn(f"o 0,0,{_RING}", left + width / 2, middle)
            yield from _drawn(_LETTERS[inner], start, middle + 5 * size, size)
        elif letter != " ":
            yield from _drawn(_LETTERS[letter], left, middle + HEIGHT_MM / 2)
        left += width + _GAP * PEN_MM


def symbol(name: str, x: float, y: float) -> Iterator[Stroke]:
    """Draw the symbol of a characteristic around a point."""
    yield from _drawn(_SYMBOLS[name], x, y)
    if name.endswith("profile"):
        yield Stroke(_placed(arc(0, -3, 6.5, 0.5), x, y, PEN_MM), PEN_MM)


def arc(x: float, y: float, radius: float, turns: float = 1.0) -> list[Point]:
    """Return points of a circle, or of its first share."""
    angles = (math.tau * step / 32 for step in range(round(32 * turns) + 1))
    return [(x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles]


def _width(letter: str) -> float:
    if letter in _CIRCLED or letter == " ":
        return _SPACE if letter == " " else 2 * _RING
    return max(x for part in _LETTERS[letter].split("|") for x, _ in _points(part))


def _drawn(shape: str, x: float, y: float, size: float = PEN_MM) -> Iterator[Stroke]:
    for part in filter(None, shape.split("|")):
        yield Stroke(_placed(_points(part), x, y, size), PEN_MM, filled=part.startswith("!"))


def _placed(points: list[Point], x: float, y: float, size: float) -> tuple[Point, ...]:
    return tuple((x + u * size, y - v * size) for u, v in points)


def _points(part: str) -> list[Point]:
    words = part.lstrip("!").split()
    if words[0] == "o":
        return arc(*map(float, words[1].split(",")))
    corners = [complex(*map(float, word.rstrip("~").split(","))) for word in words]
    points = []
    for index, corner in enumerate(corners):
        if not words[index].endswith("~"):
            points.append(corner)
            continue
        sides = [(corners[n] - corner, words[n].endswith("~")) for n in (index - 1, index + 1)]
        a, b = (run * min(_CORNER / abs(run), 0.5 if shared else 1) for run, shared in sides)
        points += [corner + a * (1 - t / 6) ** 2 + b * (t / 6) ** 2 for t in range(7)]
    return [(point.real, point.imag) for point in points]
