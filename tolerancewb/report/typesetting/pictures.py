# SPDX-License-Identifier: LGPL-2.1-or-later
"""Draw this package's own SVG pictures in PDF. Only what they use is understood."""

from __future__ import annotations

import re
from collections.abc import Iterator
from xml.etree import ElementTree

from tolerancewb.report.typesetting.ink import Pen, TextStyle, colour, moved

_NUMBER = re.compile(r"-?[\d.]+(?:e[-+]?\d+)?")
_SHIFTS = {"start": 0, "middle": 0.5, "end": 1}


def drawn(svg: str, pen: Pen) -> tuple[float, float, str]:
    """Return a picture's width, its height and its ink, in its own units."""
    root = ElementTree.fromstring(svg)
    ink = "".join(_element(child, "none", pen) for child in root)
    return float(root.attrib["width"]), float(root.attrib["height"]), f"q 1 j\n{ink}Q\n"


def _element(element: ElementTree.Element, fill: str, pen: Pen) -> str:
    tag, given = element.tag.rpartition("}")[2], element.attrib
    fill = given.get("fill", fill)
    x, y, width, height = (float(given.get(key, 0)) for key in ("x", "y", "width", "height"))
    inner = "".join(_element(child, fill, pen) for child in element)
    match tag:
        case "g":
            return moved(inner, *_numbers(given["transform"])) if "transform" in given else inner
        case "svg":
            return moved(f"0 0 {width:.2f} {height:.2f} re W n\n{inner}", x, y)
        case "text":
            style = TextStyle(float(given["font-size"]), fill)
            words = pen.unwidened(element.text or "")
            return pen.write(words, x, y, style, _SHIFTS[given["text-anchor"]])
        case "rect":
            return _painted(f"{x:.2f} {y:.2f} {width:.2f} {height:.2f} re", given, fill)
        case "path":
            return _painted(" ".join(_segments(given["d"])), given, fill)
    return ""


def _painted(outline: str, given: dict[str, str], fill: str) -> str:
    stroke, state = given.get("stroke"), ""
    if fill != "none":
        state += f"{colour(fill, float(given.get('fill-opacity', 1)))} rg "
    if stroke:
        dashes = given.get("stroke-dasharray", "")
        state += f"{colour(stroke)} RG {given.get('stroke-width', 1)} w [{dashes}] 0 d "
    operator = "S" if fill == "none" else "B*" if stroke else "f*"
    return f"{state}{outline} {operator}\n"


def _segments(path: str) -> Iterator[str]:
    x = y = 0.0
    for command, rest in re.findall("([MLHVZmlhv])([^MLHVZmlhv]*)", path):
        if command == "Z":
            yield "h"
            continue
        values, is_relative = _numbers(rest), command.islower()
        if command not in "Vv":
            x = values[0] + x * is_relative
        if command not in "Hh":
            y = values[-1] + y * is_relative
        yield f"{x:.2f} {y:.2f} {'m' if command in 'Mm' else 'l'}"


def _numbers(text: str) -> list[float]:
    return [float(number) for number in _NUMBER.findall(text)]
