# SPDX-License-Identifier: LGPL-2.1-or-later
"""Put the example's parts together."""

from __future__ import annotations

from typing import Protocol, cast

import FreeCAD
from FreeCAD import Placement, Rotation, Vector

from tolerancewb.example import parts
from tolerancewb.example.tolerances import declare_bolting, declare_controls, declare_tolerances
from tolerancewb.model.objects import Container, Document, ShapeObject

_COLOURS = {
    "Housing": (0.42, 0.56, 0.70),
    "Shaft": (0.80, 0.80, 0.82),
    "Bearing": (0.62, 0.64, 0.68),
    "Spacer": (0.80, 0.42, 0.25),
    "Gear": (0.88, 0.70, 0.28),
    "Key": (0.35, 0.35, 0.38),
    "Cover": (0.45, 0.66, 0.52),
}
_HOUSING_TRANSPARENCY = 55
_CAMERA = Rotation(Vector(0, 0, 1), 25).multiply(Rotation(Vector(1, 0, 0), 58))


class _BearingLink(ShapeObject, Protocol):
    LinkedObject: ShapeObject


class _Appearance(Protocol):
    ShapeColor: tuple[float, float, float]
    LineWidth: float
    Transparency: int


def build_example() -> Document:
    """Return a new, unsaved document with the gearbox stage and its tolerances."""
    created = FreeCAD.newDocument("Gearbox")
    undo_mode, created.UndoMode = created.UndoMode, 0
    doc = cast(Document, created)
    gearbox = cast(Container, doc.addObject("App::Part", "Stage"))
    bearing = parts.bearing(doc)
    bearing.Visibility = False
    for part, x in [
        (parts.housing(doc), 0),
        (parts.shaft(doc), 0),
        (_occurrence(bearing, 1), 8),
        (parts.spacer(doc), 23),
        (parts.gear(doc), 33),
        (parts.key(doc), 37.5),
        (_occurrence(bearing, 2), 68),
        (parts.cover(doc), 92),
    ]:
        part.Placement = Placement(Vector(x, 0, 0), Rotation())
        gearbox.addObject(part)
    doc.recompute()
    declare_tolerances(gearbox)
    declare_bolting(gearbox)
    declare_controls(gearbox)
    doc.recompute()
    if FreeCAD.GuiUp:
        _present(doc)
    created.UndoMode = undo_mode
    return doc


def _occurrence(bearing: ShapeObject, number: int) -> ShapeObject:
    link = cast(_BearingLink, bearing.Document.addObject("App::Link", f"Bearing{number}"))
    link.LinkedObject = bearing
    link.Label = f"Bearing {number}"
    return link


def _present(doc: Document) -> None:
    """Colour the parts and turn the camera to them."""
    import FreeCADGui

    window = FreeCADGui.getDocument(doc.Name)
    looks = {name: cast(_Appearance, window.getObject(name)) for name in _COLOURS}
    for name, colour in _COLOURS.items():
        looks[name].ShapeColor = colour
        looks[name].LineWidth = 1
    looks["Housing"].Transparency = _HOUSING_TRANSPARENCY
    view = cast("FreeCADGui.View3DInventorPy", window.mdiViewsOfType("Gui::View3DInventor")[0])
    animated = view.isAnimationEnabled()
    view.setAnimationEnabled(False)  # or the camera is still on its way when the file is saved
    view.setCameraOrientation(_CAMERA.Q)
    view.fitAll()
    view.setAnimationEnabled(animated)
