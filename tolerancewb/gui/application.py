# SPDX-License-Identifier: LGPL-2.1-or-later
"""FreeCAD's documents, views and icons, with types. Imported at start-up, so it loads little."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Protocol, cast

import FreeCAD
import FreeCADGui

if TYPE_CHECKING:
    from pivy import coin

    from tolerancewb.model.objects import Document

_ICON_FOLDER = Path(__file__).resolve().parents[2] / "icons"


class View3D(Protocol):
    """A ``Gui::View3DInventor``."""

    def getSceneGraph(self) -> coin.SoSeparator: ...
    def getCameraNode(self) -> coin.SoCamera: ...
    def getCameraType(self) -> str: ...
    def getSize(self) -> tuple[int, int]: ...


def active_document() -> Document | None:
    """Return the document that the user works in."""
    return cast("Document | None", FreeCAD.ActiveDocument)


def views_of(doc_name: str) -> list[View3D]:
    """Return the 3D views of an open document."""
    views = FreeCADGui.getDocument(doc_name).mdiViewsOfType("Gui::View3DInventor")
    return cast("list[View3D]", views)


def icon_path(name: str) -> str:
    """Return the file of an icon, such as ``AttachFit``, or of a status, such as ``Fail``."""
    return str(_ICON_FOLDER / f"Tolerance_{name}.svg")
