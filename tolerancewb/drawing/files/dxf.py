# SPDX-License-Identifier: LGPL-2.1-or-later
"""Complete the DXF that TechDraw writes, which has each object on a layer of its name."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise

from tolerancewb.drawing.labels.notation import PLACEHOLDER
from tolerancewb.drawing.objects import DimensionView, DrawPage, dimensions_on
from tolerancewb.drawing.stored import reading
from tolerancewb.drawing.stored.dimensions import is_written, text_on
from tolerancewb.drawing.stored.pages import carriers_on, convention_of
from tolerancewb.drawing.stored.symbols import balloons_on, leaders_on, middle_of, symbols_on
from tolerancewb.drawing.symbols.content import lost_text
from tolerancewb.drawing.symbols.svg import paths_of, texts_of
from tolerancewb.drawing.techdraw import carriers

_Group = tuple[str, str]
_SIGNS = {"⌀": "%%c", "±": "%%p", "°": "%%d", "×": "x"}


def completed(content: bytes, page: DrawPage) -> bytes:
    """Return the file with each dimension's tolerance in its own text, on one line."""
    lines = content.decode("utf-8", "replace").replace("\r\n", "\n").split("\n")
    groups = list(zip(lines[::2], lines[1::2], strict=False))
    drawn = {dimension.Name: dimension for dimension in dimensions_on(page)}
    repeated = {c.Name for c in carriers_on(page) if not c.CarriedFor.startswith("Template.")}
    missing = carriers.general_notes(page)
    for carrier in carriers_on(page):
        missing.pop(carrier.CarriedFor, None)
    written: list[_Group] = []
    for entity in _entities(groups):
        kind, layer = entity[0][1], next((v for code, v in entity if int(code) == 8), "")
        if kind == "TEXT" and layer in repeated:
            continue
        for code, value in entity:
            is_label = int(code) == 1 and layer in drawn
            written.append((code, _label(drawn[layer], value) if is_label else value))
        if [value for _, value in entity[:2]] == ["SECTION", "ENTITIES"]:
            for text, at in missing.values():
                written += _text(text, at.x, at.y)
            written += _symbols(page)
    return "".join(f"{code}\n{_ascii(value)}\n" for code, value in written).encode("ascii")


def _entities(groups: list[_Group]) -> Iterator[list[_Group]]:
    starts = [i for i, (code, _) in enumerate(groups) if i == 0 or int(code) == 0]
    for start, end in zip(starts, [*starts[1:], len(groups)], strict=True):
        yield groups[start:end]


def _label(dimension: DimensionView, main: str) -> str:
    upper, lower = reading.stacked_on(dimension)
    if is_written(dimension) and not dimension.EqualTolerance:
        number, main = text_on(dimension).number, dimension.FormatSpec
        if number and not dimension.Arbitrary:
            main = PLACEHOLDER.sub(number, main, 1)
    if dimension.EqualTolerance or not (upper or lower):  # TechDraw writes ± itself
        return main
    pair = "/".join(line.strip("() ") for line in (upper, lower) if line)
    if not dimension.ArbitraryTolerances:
        pair += " mm" if "Angle" not in dimension.Type else "°"
    if re.search(r"[A-Za-z]\d+$", main):
        return f"{main} ({pair})"
    return f"{main}{'' if main.endswith('⌀') else ' '}{pair}".strip()


def _symbols(page: DrawPage) -> Iterator[_Group]:
    """Draw each with lines, and add its words as a text, which is hidden if the lines spell it."""
    for each in filter(lambda each: each.Visibility, symbols_on(page)):
        said = lost_text(each.Says).shown(convention_of(page)) if each.IsLost else each.Says
        words, is_lettered = _text(said, *middle_of(each).tolist()), not texts_of(each)
        yield from (*words[:3], (" 60", str(int(is_lettered))), *words[3:])
    drawn = *symbols_on(page), *leaders_on(page), *balloons_on(page)
    for symbol in filter(lambda each: each.Visibility, drawn):
        for points, is_filled in paths_of(symbol):
            runs = list(pairwise(points + points[:is_filled]))
            shapes = [("LINE", "AcDbLine", list(run)) for run in runs]
            if is_filled and len(points) == 3:
                shapes = [("SOLID", "AcDbTrace", [*points, points[-1]])]
            for kind, subclass, corners in shapes:
                yield from (("  0", kind), ("100", "AcDbEntity"), ("  8", "0"), ("100", subclass))
                for n, (x, y) in enumerate(corners):
                    yield from ((f" 1{n}", f"{x:.3f}"), (f" 2{n}", f"{y:.3f}"), (f" 3{n}", "0"))


def _text(text: str, x: float, y: float) -> list[_Group]:
    codes = {0: "TEXT", 100: "AcDbEntity", 8: "0"}, {100: "AcDbText", 10: x, 20: y, 30: 0, 40: 2.5}
    groups = [group for part in (*codes, {1: text}, {100: "AcDbText"}) for group in part.items()]
    return [(f"{code:3}", str(value)) for code, value in groups]


def _ascii(text: str) -> str:
    """The file names a Windows code page, in which readers would garble UTF-8."""
    return "".join(c if c.isascii() else _SIGNS.get(c, f"\\U+{ord(c):04X}") for c in text)
