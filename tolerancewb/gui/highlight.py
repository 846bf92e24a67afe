# SPDX-License-Identifier: LGPL-2.1-or-later
"""Show faces in the 3D view. They are selected, but do not count as the user's picks."""

from __future__ import annotations

from collections.abc import Iterable

import FreeCADGui

from tolerancewb.model.assembly.instances import Face


class _Highlight:
    """Observes the selection for as long as it is a highlight."""

    def __init__(self) -> None:
        self.shown = self.busy = False

    def forget(self, *_: object) -> None:
        if not self.busy:
            self.shown = False

    clearSelection = setSelection = forget


_highlight = _Highlight()
FreeCADGui.Selection.addObserver(_highlight, 0)


def highlight(faces: Iterable[Face]) -> None:
    """Show these faces in place of the selection."""
    _highlight.busy = _highlight.shown = True
    try:
        FreeCADGui.Selection.clearSelection()
        for obj, path in faces:
            FreeCADGui.Selection.addSelection(obj.Document.Name, obj.Name, path)
    finally:
        _highlight.busy = False


def clear_highlight() -> None:
    """Take a highlight away, but leave what the user has selected in its place."""
    if _highlight.shown:
        FreeCADGui.Selection.clearSelection()


def is_highlighting() -> bool:
    """Whether the selection is being changed by ``highlight``, not by the user."""
    return _highlight.busy


def is_highlight_shown() -> bool:
    """Whether the selection holds faces that the user did not pick."""
    return _highlight.shown
