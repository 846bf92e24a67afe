# SPDX-License-Identifier: LGPL-2.1-or-later
"""The marks of one 3D view. They hang in its scene graph, of which the document knows nothing."""

from __future__ import annotations

import math
from statistics import fmean
from typing import NamedTuple

import FreeCADGui
from FreeCAD import Placement, Rotation, Vector
from pivy import coin

from tolerancewb.gui.application import View3D
from tolerancewb.gui.scene import nodes
from tolerancewb.gui.scene.layout import LabelAnchor, arrange
from tolerancewb.gui.scene.marks import LabelLine, SceneLabel, SceneMarks, State
from tolerancewb.gui.scene.nodes import label_image

MOST_LABELS = 150
_LIFT_PX = 90  # so that leaders do not run along the arrows


class Camera(NamedTuple):
    """Maps points to pixels from the lower left, with their distance from the eye as Z."""

    position: tuple[float, ...]
    turn: tuple[float, ...]
    opening: float
    """What the shorter side of the view covers; in perspective, 1 mm from the eye."""
    is_perspective: bool
    width: float
    height: float

    @classmethod
    def of(cls, view: View3D, scale: float) -> Camera:
        """Read a view's camera."""
        node, (width, height) = view.getCameraNode(), view.getSize()
        deep = view.getCameraType() == "Perspective"
        return cls(
            tuple(node.position.getValue().getValue()),
            tuple(node.orientation.getValue().getValue()),
            2 * math.tan(node.heightAngle.getValue() / 2) if deep else node.height.getValue(),
            deep,
            width / scale,
            height / scale,
        )

    def seen(self, points: tuple[Vector, ...]) -> list[Vector]:
        """Return those of the points that are in view, as pixels."""
        found = []
        for local in map(self._placement.inverse().multVec, points):
            if (pixel := self._pixel_mm(-local.z)) > 0:
                x, y = local.x / pixel + self.width / 2, local.y / pixel + self.height / 2
                if 0 <= x <= self.width and 0 <= y <= self.height:
                    found.append(Vector(x, y, -local.z))
        return found

    def point(self, x: float, y: float, depth: float) -> Vector:
        """Return the point behind a pixel."""
        pixel = self._pixel_mm(depth)
        local = Vector((x - self.width / 2) * pixel, (y - self.height / 2) * pixel, -depth)
        return self._placement.multVec(local)

    @property
    def _placement(self) -> Placement:
        return Placement(Vector(*self.position), Rotation(*self.turn))

    def _pixel_mm(self, depth: float) -> float:
        side = max(min(self.width, self.height), 1)
        return self.opening * (depth if self.is_perspective else 1) / side


class Overlay:
    """Faces are coloured in place. Arrows and labels are drawn through the parts."""

    def __init__(self, view: View3D) -> None:
        self.view, self.marks = view, SceneMarks()
        self._camera: Camera | None = None
        self._images: dict[
            tuple[tuple[LabelLine, ...], State, float], tuple[coin.SoNode, float, float]
        ] = {}
        self._faces, self._chosen, self._arrows, self._labels = (nodes.group() for _ in range(4))
        on_top = nodes.group(self._chosen, self._arrows, self._labels, kind=coin.SoAnnotation())
        self._scene, self._root = view.getSceneGraph(), nodes.root(self._faces, on_top)
        self._scene.addChild(self._root)

    def remove(self) -> None:
        """Leave the view as it was. It may have been closed."""
        if self._scene.findChild(self._root) >= 0:
            self._scene.removeChild(self._root)

    def show(self, marks: SceneMarks) -> None:
        """Replace what is shown."""
        if marks.patches != self.marks.patches:
            nodes.refill(self._faces, nodes.patches(marks.patches))
        if marks.chosen != self.marks.chosen:
            nodes.refill(self._chosen, nodes.patches(marks.chosen, State.LINK))
        if marks.arrows != self.marks.arrows:
            nodes.refill(self._arrows, nodes.arrows(marks.arrows))
        if marks.labels != self.marks.labels:
            self._camera = None
        self.marks = marks
        self.follow_camera()

    def follow_camera(self) -> None:
        """Place the labels anew if the view has moved."""
        scale = FreeCADGui.getMainWindow().devicePixelRatioF()
        camera = Camera.of(self.view, scale)
        if camera != self._camera:
            self._camera = camera
            self._place_labels(camera, scale)

    def _place_labels(self, camera: Camera, scale: float) -> None:
        shown, anchors, xs = [], [], []
        lift = _LIFT_PX if self.marks.arrows else 0
        for label in self.marks.labels:
            targets = list(filter(None, map(camera.seen, label.targets)))
            if targets:
                node, width, height = self._image(label, scale)
                points = [point for target in targets for point in target]
                xs += [point.x for point in points]
                middle = fmean(p.x for p in points), fmean(p.y for p in points) + lift
                anchors.append(LabelAnchor(width, height, *middle))
                shown.append((label, targets, node))
            if len(shown) == MOST_LABELS:
                break
        span = min(xs, default=0), max(xs, default=0)
        leaders, pictures = [], []
        for n, (x, y, is_left) in arrange(anchors, span, camera.width, camera.height).items():
            (label, targets, node), (width, height, _, _) = shown[n], anchors[n]
            edge = x + width if is_left else x, y + height / 2
            for target in targets:
                end = min(target, key=lambda point: math.dist((point.x, point.y), edge))
                tip = camera.point(end.x, end.y, end.z)
                leaders.append(nodes.leader(camera.point(*edge, end.z), tip, label.state))
            pictures.append(nodes.moved(node, camera.point(x, y, end.z)))
        nodes.refill(self._labels, (*leaders, *pictures))

    def _image(self, label: SceneLabel, scale: float) -> tuple[coin.SoNode, float, float]:
        key = label.lines, label.state, scale
        if key not in self._images:
            if len(self._images) > 2 * MOST_LABELS:
                self._images.clear()
            drawn = label_image(*key)
            self._images[key] = nodes.image(drawn), drawn.width() / scale, drawn.height() / scale
        return self._images[key]
