# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the frame and the title block of a page by looking at a picture of its template."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
from PySide import QtCore, QtGui, QtSvg

from tolerancewb.drawing.objects import DrawPage
from tolerancewb.drawing.paper import Grid, Rect

_A4_MM = 297.0, 210.0
_MARGIN_MM = 10.0
_PIXELS_PER_MM = 2
_CELL_PIXELS = 4
_FIELD_LETTERS = 6
_LARGEST_MM = 3000.0
_LETTERING = ("flowRoot", "font", "metadata")


@dataclass(frozen=True)
class Area:
    """Where a sheet can be drawn on, in millimetres from its lower left corner."""

    frame: Rect
    blocks: tuple[Rect, ...] = ()
    """What the template prints inside the frame, largest first."""

    @property
    def title_block(self) -> Rect | None:
        """The largest block, unless that is only a centring mark."""
        return next((b for b in self.blocks if min(b.width, b.height) > _MARGIN_MM), None)


def drawing_area(page: DrawPage) -> Area:
    """Read a page's template. Without a frame, or a template, 10 mm are left at each edge."""
    template = page.Template
    if template is None or min(template.Width.Value, template.Height.Value) <= 2 * _MARGIN_MM:
        return _plain(*_A4_MM)
    size = template.Width.Value, template.Height.Value
    for name in ("PageResult", "Template"):  # the first is the copy inside the document
        path = Path(getattr(template, name, ""))
        if path.is_file() and max(size) <= _LARGEST_MM:
            return area_in(path.read_bytes(), *size)
    return _plain(*size)


@lru_cache(maxsize=16)
def area_in(svg: bytes, width_mm: float, height_mm: float) -> Area:
    """Read the content of a template file."""
    try:
        ink = _picture(svg, width_mm, height_mm)
    except ElementTree.ParseError:  # TechDraw draws nothing for it either
        return _plain(width_mm, height_mm)
    columns = _inner_lines(ink.mean(axis=0))
    rows = _inner_lines(ink.mean(axis=1))
    if columns is None or rows is None:
        margin = int(_MARGIN_MM * _PIXELS_PER_MM)
        left, right, bottom, top = margin, ink.shape[1] - margin, margin, ink.shape[0] - margin
    else:
        (left, right), (bottom, top) = columns, rows
        # A title block as wide as the frame has such lines too: follow the frame's side past them.
        lower = np.flatnonzero(ink[: bottom + 1, left:right].mean(axis=1) > 0.97)
        sides = np.logical_and(*(ink[:, x - 1 : x + 1].sum(axis=1) for x in (left, right)))
        feet = [int(row) for row in lower if sides[row:bottom].all()]
        if feet and bottom - feet[0] > _MARGIN_MM * _PIXELS_PER_MM:
            bottom = max(row for row in feet if row <= feet[0] + 2)
    frame = Rect(*(value / _PIXELS_PER_MM for value in (left + 1, bottom + 1, right, top)))
    blocks = _blocks(ink[bottom + 2 : top - 1, left + 2 : right - 1], left + 2, bottom + 2)
    real = (b for b in blocks if b.width * b.height < 0.6 * frame.width * frame.height)
    return Area(frame, _joined(sorted(real, key=lambda b: -b.width * b.height)))


def _joined(blocks: list[Rect]) -> tuple[Rect, ...]:
    """Raise the title block over the fields and symbols that stand on it without a border."""
    if not blocks:
        return ()
    main = blocks[0]
    upon = [
        block
        for block in blocks
        if main.left - 1 <= block.left <= main.right
        and main.bottom <= block.bottom < main.top + _MARGIN_MM
    ]
    rest = (block for block in blocks if block not in upon)
    return main._replace(top=max(block.top for block in upon)), *rest


def _plain(width_mm: float, height_mm: float) -> Area:
    return Area(Rect(0, 0, width_mm, height_mm).grown(-_MARGIN_MM))


def _picture(svg: bytes, width_mm: float, height_mm: float) -> Grid:
    """Return where there is ink, bottom row first."""
    root = ElementTree.fromstring(svg)
    _blot_out_text(root, {})
    width, height = round(width_mm * _PIXELS_PER_MM), round(height_mm * _PIXELS_PER_MM)
    image = QtGui.QImage(width, height, QtGui.QImage.Format.Format_RGB32)
    image.fill(0xFFFFFFFF)
    painter = QtGui.QPainter(image)
    QtSvg.QSvgRenderer(QtCore.QByteArray(ElementTree.tostring(root))).render(painter)
    painter.end()
    green = np.frombuffer(image.constBits(), np.uint8).reshape(height, width, 4)[::-1, :, 1]
    return np.asarray(green < min(240, int(green[height // 2].max()) - 10))


def _blot_out_text(node: ElementTree.Element, inherited: dict[str, str]) -> None:
    """Put a box in place of each text, since Qt needs a display to draw letters."""
    node.tag = node.tag.rpartition("}")[2]
    node[:] = [child for child in node if child.tag.rpartition("}")[2] not in _LETTERING]
    style = dict(inherited)
    for part in [node, *node[:1]] if node.tag == "text" else [node]:
        style |= part.attrib | dict(re.findall(r"([\w-]+)\s*:\s*([^;]+)", part.get("style", "")))
    if node.tag != "text":
        for child in node:
            _blot_out_text(child, style)
        return
    x, y, size = (_number(style.get(name, "")) for name in ("x", "y", "font-size"))
    is_field = any(name.endswith("editable") for name in node.attrib)
    width = 0.5 * size * max(len("".join(node.itertext()).strip()), _FIELD_LETTERS * is_field)
    x -= width * {"middle": 0.5, "end": 1}.get(style.get("text-anchor", ""), 0)
    box = {"x": x, "y": y - 0.75 * size, "width": width, "height": size}
    kept = {name: value for name, value in node.attrib.items() if name == "transform"}
    node.clear()
    node.tag, node.attrib = "rect", {name: str(value) for name, value in box.items()} | kept
    node.set("style", "fill:#000;stroke:none")


def _number(text: str) -> float:
    found = re.match(r"-?\d*\.?\d+", text)
    return float(found[0]) if found else 0.0


def _inner_lines(share: Grid) -> tuple[int, int] | None:
    """Return the innermost long lines on either side of the middle."""
    long, size = np.flatnonzero(share > 0.75), len(share)
    before, after = long[long < 0.35 * size], long[long > 0.65 * size]
    return (int(before[-1]), int(after[0])) if len(before) and len(after) else None


def _blocks(ink: Grid, left: int, bottom: int) -> list[Rect]:
    """Return a box around each patch of ink."""
    rows, columns = np.nonzero(ink)
    cell_rows, cell_columns = rows // _CELL_PIXELS, columns // _CELL_PIXELS
    waiting = set(zip(cell_rows.tolist(), cell_columns.tolist(), strict=True))
    patch_of = np.zeros([side // _CELL_PIXELS + 1 for side in ink.shape], int)
    count = 0
    while waiting:
        count += 1
        patch = [min(waiting)]
        waiting.remove(patch[0])
        for row, column in patch:
            patch_of[row, column] = count
            near = {(row + i, column + j) for i in (-1, 0, 1) for j in (-1, 0, 1)} & waiting
            waiting -= near
            patch += near
    found, patches = [], patch_of[cell_rows, cell_columns]
    for number in range(1, count + 1):
        x, y = columns[patches == number] + left, rows[patches == number] + bottom
        sides = x.min(), y.min(), x.max() + 1, y.max() + 1
        found.append(Rect(*(float(side) / _PIXELS_PER_MM for side in sides)))
    return found
