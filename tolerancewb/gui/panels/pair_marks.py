# SPDX-License-Identifier: LGPL-2.1-or-later
"""Mark mating pairs in the 3D view, in front of the parts that would hide them."""

from __future__ import annotations

from collections.abc import Sequence

from pivy import coin

from tolerancewb.gui.application import views_of
from tolerancewb.model.assembly.pairing import Pair
from tolerancewb.model.objects import Document
from tolerancewb.model.shapes.geometry import axial_overlap, coordinates

_COLOUR = (1.0, 0.5, 0.0)
_TRANSPARENCY = 0.35


class PairMarks:
    """Sleeves in a document's 3D views, drawn over everything. They are no part of the document."""

    def __init__(self, doc: Document) -> None:
        self._doc = doc
        self._shown: list[tuple[coin.SoGroup, coin.SoNode]] = []

    def show(self, pairs: Sequence[Pair]) -> None:
        """Mark these pairs, and no others."""
        while self._shown:
            scene, marks = self._shown.pop()
            scene.removeChild(marks)
            scene.unref()
        if not pairs:
            return
        for view in views_of(self._doc.Name):
            scene, marks = view.getSceneGraph(), _marks(pairs)
            scene.ref()  # the view may be closed first
            scene.addChild(marks)
            self._shown.append((scene, marks))


def _marks(pairs: Sequence[Pair]) -> coin.SoNode:
    marks, material, picking = coin.SoAnnotation(), coin.SoMaterial(), coin.SoPickStyle()
    marks.setName("PairMarks")
    material.diffuseColor.setValue(*_COLOUR)
    material.emissiveColor.setValue(*(share / 2 for share in _COLOUR))
    material.transparency.setValue(_TRANSPARENCY)
    picking.style.setValue(coin.SoPickStyle.UNPICKABLE)
    for node in (picking, material, *map(_sleeve, pairs)):
        marks.addChild(node)
    return marks


def _sleeve(pair: Pair) -> coin.SoNode:
    """Return the stretch of the hole that has the shaft in it."""
    hole, shaft = pair.inner.placed, pair.outer.placed
    length = axial_overlap(hole, shaft)
    shift = (shaft.centre - hole.centre).dot(hole.direction)
    middle = max(-hole.length / 2, shift - shaft.length / 2) + length / 2
    sleeve, place, cylinder = coin.SoSeparator(), coin.SoTransform(), coin.SoCylinder()
    place.translation.setValue(*coordinates(hole.centre + hole.direction * middle))
    axis = coin.SbVec3f(*coordinates(hole.direction))
    place.rotation.setValue(coin.SbRotation(coin.SbVec3f(0, 1, 0), axis))
    cylinder.radius.setValue(hole.diameter / 2)
    cylinder.height.setValue(length)
    sleeve.addChild(place)
    sleeve.addChild(cylinder)
    return sleeve
