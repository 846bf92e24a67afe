# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find overlaps on the exported page: real glyph boxes against real strokes.

Nothing here uses the workbench's own idea of where things are. It needs the GUI.
"""

import re
from dataclasses import dataclass
from itertools import combinations, pairwise
from xml.etree import ElementTree

import numpy as np
from PySide import QtCore, QtGui, QtSvg

from tolerancewb.drawing.files.export import export_svg

SVG = "{http://www.w3.org/2000/svg}"
UNITS_PER_MM = 10
PIXELS_PER_MM = 4
HATCH_WIDTH = 1.0
NUMBER = r"-?\d*\.?\d+(?:e[-+]?\d+)?"


@dataclass
class Word:
    """A piece of text, and the corners of its ink in the file's units."""

    text: str
    corners: np.ndarray
    letter_mm: float

    def __str__(self):
        x, y = self.corners.mean(axis=0) / UNITS_PER_MM
        return f"'{self.text}' ({x:.0f} mm from the left, {y:.0f} from the top)"

    def points(self):
        a, b, _, d = self.corners
        u, v = (np.linspace(0, 1, 2 + int(np.hypot(*(end - a)))) for end in (b, d))
        return (a + u[:, None, None] * (b - a) + v[:, None] * (d - a)).reshape(-1, 2)

    def is_cut_by(self, segments, margins=0.0):
        """Clip each segment to the box, widened by that segment's margin."""
        a, b, _, d = self.corners
        enter, leave = np.zeros(len(segments)), np.ones(len(segments))
        for side in (b - a, d - a):
            length = np.hypot(*side)
            start, end = ((segments - a) @ (side / length)).T
            run = np.where(abs(end - start) < 1e-9, 1e-9, end - start)
            first, last = (-margins - start) / run, (length + margins - start) / run
            enter = np.maximum(enter, np.minimum(first, last))
            leave = np.minimum(leave, np.maximum(first, last))
        return bool((enter <= leave).any())

    def meets(self, other):
        sides = np.stack([other.corners, np.roll(other.corners, 1, axis=0)], axis=1)
        return self.is_cut_by(sides) or other.is_cut_by(self.corners[None, ::2])


class Print:
    """An exported page: its words, its strokes with their widths, and its template."""

    def __init__(self, page, folder, exported=None):
        file = exported or export_svg(page, folder / "overlap.svg")
        self.root = ElementTree.parse(file).getroot()
        self.words, self._strokes = [], []
        self.size = [float(side) for side in self.root.get("viewBox").split()[2:]]
        self._template = page.Template.PageResult if page.Template else None
        groups = {group.get("id"): group for group in self.root.iter(f"{SVG}g")}
        self._read(groups["DrawingContent"], QtGui.QTransform(), {})
        table = np.array(self._strokes).reshape(-1, 5)
        self.strokes, self.widths = table[:, :4].reshape(-1, 2, 2), table[:, 4]

    def overlaps(self, hatching=False):
        dx, dy = abs(self.strokes[:, 1] - self.strokes[:, 0]).T
        is_hatching = (self.widths <= HATCH_WIDTH) & (abs(dx - dy) < 0.01 * dx)  # thin, at 45°
        drawn = ~is_hatching | hatching
        free = self._free_area()
        found = [f"{a} overlaps {b}" for a, b in combinations(self.words, 2) if a.meets(b)]
        for word in self.words:
            if word.is_cut_by(self.strokes[drawn], self.widths[drawn] / 2):
                found.append(f"{word} lies on a line")
            x, y = (word.points() * PIXELS_PER_MM / UNITS_PER_MM).astype(int).T
            if not free[y.clip(0, len(free) - 1), x.clip(0, free.shape[1] - 1)].all():
                found.append(f"{word} is on the title block, the frame or beyond")
        return found

    def _free_area(self):
        """The paper that can be reached from the middle without crossing the template's ink."""
        width, height = (round(side * PIXELS_PER_MM / UNITS_PER_MM) for side in self.size)
        image = QtGui.QImage(width, height, QtGui.QImage.Format_RGB32)
        image.fill(0xFFFFFFFF)
        if self._template:
            painter = QtGui.QPainter(image)
            QtSvg.QSvgRenderer(self._template).render(painter, QtCore.QRectF(image.rect()))
            painter.end()
        paper = np.frombuffer(image.constBits(), np.uint8).reshape(height, width, 4)[..., 1] > 230
        paper[[0, -1]] = paper[:, [0, -1]] = False
        free = np.zeros_like(paper)
        free[height // 3, width // 2] = True
        for _ in range(4):  # spread along rows and columns in turn
            runs = np.cumsum(~paper.ravel())
            reached = np.zeros(runs[-1] + 1, bool)
            reached[runs[free.ravel()]] = True
            free, paper = (reached[runs].reshape(paper.shape) & paper).T, paper.T
        return free

    def _read(self, node, matrix, style):
        style = style | node.attrib
        if "transform" in node.attrib:
            assert node.get("transform").startswith("matrix"), node.get("transform")
            matrix = QtGui.QTransform(*numbers(node.get("transform"))) * matrix
        tag, scale = node.tag.removeprefix(SVG), abs(matrix.determinant()) ** 0.5
        if tag == "text" and (node.text or "").strip():
            self._read_text(node, matrix, style, scale)
        elif style.get("stroke", "none") not in ("none", "#ffffff"):
            width = float(style.get("stroke-width", 1)) * scale
            for polygon in outline(tag, node).toSubpathPolygons(matrix):
                points = [(polygon.at(i).x(), polygon.at(i).y()) for i in range(polygon.size())]
                self._strokes += [(*a, *b, width) for a, b in pairwise(points)]
        for child in node:
            self._read(child, matrix, style)

    def _read_text(self, node, matrix, style, scale):
        font, path = QtGui.QFont(style["font-family"]), QtGui.QPainterPath()
        font.setPixelSize(100)
        path.addText(0, 0, font, node.text)
        size, box = float(style["font-size"]) / 100, path.boundingRect()
        own = QtGui.QTransform(size, 0, 0, size, float(node.get("x")), float(node.get("y")))
        corners = (box.topLeft(), box.topRight(), box.bottomRight(), box.bottomLeft())
        mapped = np.array([(p.x(), p.y()) for p in map((own * matrix).map, corners)])
        letter = QtGui.QFontMetricsF(font).capHeight() * size * scale / UNITS_PER_MM
        self.words.append(Word(node.text.strip(), mapped, letter))


def numbers(text):
    return [float(number) for number in re.findall(NUMBER, text)]


def outline(tag, node):
    """Qt writes absolute M, L and C commands, and a few basic shapes."""
    path = QtGui.QPainterPath()

    def value(*names):
        return [float(node.get(name, node.get("r", 0) if name[0] == "r" else 0)) for name in names]

    if tag == "path":
        for command, rest in re.findall("([MLC])([^MLCZ]*)", node.get("d", "")):
            {"M": path.moveTo, "L": path.lineTo, "C": path.cubicTo}[command](*numbers(rest))
    elif tag in ("polyline", "polygon"):
        for index, point in enumerate(node.get("points").split()):
            (path.lineTo if index else path.moveTo)(*numbers(point))
    elif tag == "rect":
        path.addRect(*value("x", "y", "width", "height"))
    elif tag in ("circle", "ellipse"):
        path.addEllipse(QtCore.QPointF(*value("cx", "cy")), *value("rx", "ry"))
    return path


def overlaps(page, folder, hatching=False):
    """Describe each text that touches another, a line, the title block or the frame."""
    return Print(page, folder).overlaps(hatching)
