# SPDX-License-Identifier: LGPL-2.1-or-later
"""Labels, coloured faces and arrows as Coin nodes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import cast

from FreeCAD import Rotation, Vector
from pivy import coin

from tolerancewb.gui.application import icon_path
from tolerancewb.gui.qt import QtCore, QtGui, QtWidgets, svg_icon
from tolerancewb.gui.scene.marks import Arrow, ColouredFace, LabelLine, Mesh, Point, State
from tolerancewb.gui.widgets.pictures import characteristic_icon, legible
from tolerancewb.model.shapes.geometry import coordinates

_SEE_THROUGH = 0.4  # so that the shading and the preselection still show
_WHITE, _INK = "#ffffff", "#16191d"
_HEAD = 0.08  # of the longest link
_ICONS = {State.FAIL: "Fail", State.BROKEN: "Broken"}
_FONT_PX, _PAD_PX, _BAR_PX, _WIDEST_PX = 11, 3, 4, 230


def group(*children: coin.SoNode, kind: coin.SoGroup | None = None) -> coin.SoGroup:
    """Return a separator, or another kind of group, with these children."""
    node = coin.SoSeparator() if kind is None else kind
    for child in children:
        node.addChild(child)
    return node


def refill(node: coin.SoGroup, children: Iterable[coin.SoNode]) -> None:
    """Replace a group's children."""
    node.removeAllChildren()
    group(*children, kind=node)


def root(*children: coin.SoNode) -> coin.SoGroup:
    """Return a group that is unlit, cannot be picked, and that Fit all leaves out."""
    pick, light = coin.SoPickStyle(), coin.SoLightModel()
    pick.style.setValue(coin.SoPickStyle.UNPICKABLE)
    light.model.setValue(coin.SoLightModel.BASE_COLOR)
    skipped = cast("coin.SoGroup", coin.SoType.fromName("SoSkipBoundingGroup").createInstance())
    skipped.setName("ToleranceOverlay")
    return group(group(pick, light, *children), kind=skipped)


def patches(shown: Sequence[ColouredFace], state: State | None = None) -> Iterator[coin.SoNode]:
    """Colour faces, by their own states unless one is given. Instances share triangles."""
    meshes: dict[Mesh, coin.SoNode] = {}
    colours = {each: _colour(each.value, _SEE_THROUGH) for each in State}
    for patch in shown:
        if patch.mesh not in meshes:
            faces = coin.SoIndexedFaceSet()
            corners = [n for triangle in patch.mesh.triangles for n in (*triangle, -1)]
            faces.coordIndex.setValues(0, len(corners), corners)
            meshes[patch.mesh] = group(_coordinates(patch.mesh.points), faces)
        place, rows = coin.SoMatrixTransform(), patch.matrix.A
        place.matrix.setValue(coin.SbMatrix(*(rows[4 * r + c] for c in range(4) for r in range(4))))
        yield group(colours[state or patch.state], place, meshes[patch.mesh])


def arrows(chain: Sequence[Arrow]) -> Iterator[coin.SoNode]:
    """Draw the links, the thin lines that join them, and the gap."""
    if not chain:
        return
    *links, gap = chain
    joins = [(gap.start, links[0].start), (links[-1].end, gap.end)]
    for ends in (*joins, *((a.end, b.start) for a, b in pairwise(links))):
        yield _stroke(ends, State.LINK.value, 1.5)
    size = max(1.0, *((arrow.end - arrow.start).Length for arrow in chain)) * _HEAD
    for arrow in chain:
        along, colour = arrow.end - arrow.start, arrow.state.value
        yield _stroke((arrow.start, arrow.end), _WHITE, 6)
        yield _stroke((arrow.start, arrow.end), colour, 4)
        if not along.Length:
            yield _dot(arrow.start, colour)
        elif arrow.is_closing:  # too narrow for heads, so they point at it from outside
            yield _head(arrow.start, along, size * 0.7, colour)
            yield _head(arrow.end, along.negative(), size * 0.7, colour)
        else:
            yield _head(arrow.end, along, min(size, along.Length * 0.7), colour)


def leader(start: Vector, tip: Vector, state: State) -> coin.SoNode:
    """Draw a line to a dot. It is dark on a light edge, to show on any face or background."""
    ink = _INK if state in (State.PASS, State.LINK) else state.value
    return group(_stroke((start, tip), _WHITE, 2), _stroke((start, tip), ink, 1), _dot(tip, ink))


def _stroke(ends: Sequence[Vector], colour: str, width: float) -> coin.SoNode:
    """Draw a line, so many pixels wide."""
    style = coin.SoDrawStyle()
    style.lineWidth.setValue(width)
    return group(
        _colour(colour), style, _coordinates([coordinates(end) for end in ends]), coin.SoLineSet()
    )


def _dot(point: Vector, colour: str) -> coin.SoNode:
    """Mark a point."""
    style = coin.SoDrawStyle()
    style.pointSize.setValue(5)
    return group(_colour(colour), style, _coordinates([coordinates(point)]), coin.SoPointSet())


def image(picture: QtGui.QImage) -> coin.SoNode:
    """Show a picture at its size in pixels. Not every pivy takes bytes, so they go as text."""
    upturned = picture.transformed(QtGui.QTransform().scale(1, -1))
    rgba = upturned.convertToFormat(QtGui.QImage.Format.Format_RGBA8888)
    pixels = bytes(rgba.constBits()).hex(" ", 4).replace(" ", " 0x")
    node = coin.SoImage()
    node.image.set(f"{rgba.width()} {rgba.height()} 4 0x{pixels}")
    return node


def moved(node: coin.SoNode, point: Vector) -> coin.SoNode:
    """Put a node at a point."""
    place = coin.SoTranslation()
    place.translation.setValue(point.x, point.y, point.z)
    return group(place, node)


def _head(tip: Vector, along: Vector, length: float, colour: str) -> coin.SoNode:
    cone, turn = coin.SoCone(), coin.SoRotation()
    cone.height.setValue(length)
    cone.bottomRadius.setValue(length * 0.3)
    turn.rotation.setValue(*Rotation(Vector(0, 1, 0), along).Q)
    return moved(group(_colour(colour), turn, cone), tip - along * (length / 2 / along.Length))


def _colour(name: str, transparency: float = 0) -> coin.SoNode:
    node, colour = coin.SoMaterial(), QtGui.QColor(name)
    node.diffuseColor.setValue(colour.redF(), colour.greenF(), colour.blueF())
    node.transparency.setValue(transparency)
    return node


def _coordinates(points: Sequence[Point]) -> coin.SoNode:
    node = coin.SoCoordinate3()
    node.point.setValues(0, len(points), points)
    return node


def label_image(lines: tuple[LabelLine, ...], state: State, scale: float) -> QtGui.QImage:
    """Draw a label, with ``scale`` device pixels to the pixel."""
    font = QtGui.QFont(QtWidgets.QApplication.font())
    font.setPixelSize(_FONT_PX)
    metrics = QtGui.QFontMetrics(font)
    row, middle = metrics.height() + 1, QtCore.Qt.TextElideMode.ElideMiddle
    texts = [metrics.elidedText(legible(line.text, metrics), middle, _WIDEST_PX) for line in lines]
    left = _BAR_PX + _PAD_PX + (row + _PAD_PX if state in _ICONS else 0)
    starts = [left + (row + _PAD_PX if line.symbol else 0) for line in lines]
    ends = (x + metrics.horizontalAdvance(text) for x, text in zip(starts, texts, strict=True))
    width, height = max(ends) + _PAD_PX + 1, row * len(lines) + 3
    image = QtGui.QImage(
        round(width * scale), round(height * scale), QtGui.QImage.Format.Format_RGB32
    )
    image.fill(QtGui.QColor(state.value))
    painter = QtGui.QPainter(image)
    painter.scale(scale, scale)
    painter.fillRect(_BAR_PX, 1, width - _BAR_PX - 1, height - 2, QtGui.QColor(_WHITE))
    painter.setFont(font)
    painter.setPen(QtGui.QColor(_INK))
    if state in _ICONS:
        svg_icon(icon_path(_ICONS[state])).paint(painter, _BAR_PX + _PAD_PX, 2, row, row)
    for n, (line, text, x) in enumerate(zip(lines, texts, starts, strict=True)):
        if line.symbol:
            characteristic_icon(line.symbol, _INK).paint(painter, left, 2 + n * row, row, row)
        painter.drawText(x, 2 + n * row + metrics.ascent(), text)
    painter.end()
    return image
