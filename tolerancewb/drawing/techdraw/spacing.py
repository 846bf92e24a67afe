# SPDX-License-Identifier: LGPL-2.1-or-later
"""Keep stacked deviations apart.

26.3 stands the upper deviation directly on the lower one, and has no setting for that. So its text
item is lifted in the scene of the open page, which holds for the screen and for every export.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, cast

import FreeCAD

from tolerancewb.drawing import compat
from tolerancewb.drawing.compat import lift_pixels
from tolerancewb.drawing.objects import DrawPage
from tolerancewb.drawing.stored.dimensions import is_written
from tolerancewb.model.objects import Document

if TYPE_CHECKING:
    from PySide import QtWidgets

_NAME_KEY = 1
"""TechDraw stores an object's name with its item under this key."""
_TEXTS_OF_A_LABEL = 4
"""The size, the upper deviation, the lower deviation and the unit."""


def separate_deviations(page: DrawPage) -> None:
    """Lift the upper deviations of a page, now if it is open, and else when it opens."""
    if FreeCAD.GuiUp and compat.aligns_by_ink():
        for window in _watched_area().subWindowList():
            if window.widget() is not None and window.widget().objectName() == page.Name:
                _separate_in(window)


@cache
def _watched_area() -> QtWidgets.QMdiArea:
    main = import_module("FreeCADGui").getMainWindow()
    area: QtWidgets.QMdiArea = main.findChild(import_module("PySide.QtGui").QMdiArea)
    area.subWindowActivated.connect(_separate_in)
    return area


def _separate_in(window: QtWidgets.QMdiSubWindow | None) -> None:
    qt = import_module("PySide.QtGui")
    shown = window and window.widget()
    view = shown and shown.findChild(qt.QGraphicsView, f"{shown.objectName()}View")
    if not view or view.scene() is None:
        return
    documents = cast("dict[str, Document]", FreeCAD.listDocuments())
    names = {
        dimension.Name
        for doc in documents.values()
        for dimension in doc.findObjects("TechDraw::DrawViewDimension")
        if is_written(dimension)
    }
    items = view.scene().items()
    try:
        for item in items:
            if item.data(_NAME_KEY) in names:
                for upper, lower in _stacks(item):
                    text = cast("QtWidgets.QGraphicsTextItem", upper.toGraphicsObject())
                    em = text.font().pixelSize()
                    lift = lift_pixels(lower.y() - upper.y(), em)
                    upper.setTransform(qt.QTransform.fromTranslate(0, -lift))
    finally:
        for item in items:  # TechDraw deletes items without telling Python
            import_module("shiboken6").invalidate(item)


def _stacks(dimension: QtWidgets.QGraphicsItem) -> Iterator[tuple[QtWidgets.QGraphicsItem, ...]]:
    for label in dimension.childItems():
        for texts in (group.childItems() for group in label.childItems()):
            if len(texts) == _TEXTS_OF_A_LABEL and texts[1].y() < texts[2].y():
                yield texts[1], texts[2]
