# SPDX-License-Identifier: LGPL-2.1-or-later
"""Keep the overlay in each 3D view of one document."""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING

import FreeCAD

from tolerancewb.gui.application import View3D, views_of
from tolerancewb.gui.qt import QtCore
from tolerancewb.gui.scene.marks import SceneMarks

if TYPE_CHECKING:
    from tolerancewb.gui.scene.overlay import Overlay

_POLL_MS = 80


@cache
def can_draw() -> bool:
    """Whether this FreeCAD has a pivy that loads."""
    try:
        from pivy import coin  # noqa: F401
    except ImportError:
        return False
    return True


class Views:
    """Polls while it shows anything: no signal tells of a new view, a new camera or a new size."""

    def __init__(self) -> None:
        self.overlays: list[Overlay] = []
        self._name, self._marks = "", SceneMarks()
        self._timer = QtCore.QTimer()
        self._timer.timeout.connect(self.follow)

    def show(self, doc_name: str, marks: SceneMarks) -> None:
        """Show marks in a document's views, and in no other."""
        self._name, self._marks = doc_name, marks
        self.follow()

    def follow(self) -> None:
        """Catch up with the views and their cameras."""
        views: list[View3D] = []
        if self._marks != SceneMarks() and self._name in FreeCAD.listDocuments() and can_draw():
            views = views_of(self._name)
        for overlay in list(self.overlays):
            if not any(overlay.view is view for view in views):
                self.overlays.remove(overlay)
                overlay.remove()
        if not views:
            self._timer.stop()
            return
        from tolerancewb.gui.scene.overlay import Overlay

        known = [overlay.view for overlay in self.overlays]
        self.overlays += [Overlay(view) for view in views if not any(view is v for v in known)]
        for overlay in self.overlays:
            overlay.show(self._marks)
        self._timer.start(_POLL_MS)
