# SPDX-License-Identifier: LGPL-2.1-or-later
"""FreeCAD's selection: the faces that the user has picked, and those that a panel highlights.

Highlighted faces are selected too, but do not count as the user's picks.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from contextlib import suppress
from typing import NamedTuple, Protocol

import FreeCADGui

from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.assembly.picks import pick_surface, split_face
from tolerancewb.model.objects import DocumentObject, open_documents

_DRAWING_TYPES = "TechDraw::DrawPage", "TechDraw::DrawViewPart", "TechDraw::DrawViewCollection"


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


class _SelectedItem(Protocol):
    Object: DocumentObject
    SubElementNames: tuple[str, ...]


class FaceName(NamedTuple):
    """A face by names, since its object may be deleted while a panel holds it."""

    document: str
    root: str
    path: str

    @classmethod
    def of(cls, face: Face) -> FaceName:
        """Name a face."""
        return cls(face[0].Document.Name, face[0].Name, face[1])

    def face(self) -> Face | None:
        """Return the face, unless its object is gone."""
        doc = open_documents().get(self.document)
        obj = doc.getObject(self.root) if doc else None
        return None if obj is None else (obj, self.path)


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


def selected_objects() -> list[DocumentObject]:
    """Return the objects that are selected, or whose faces are."""
    return FreeCADGui.Selection.getSelection()


def selected_drawings() -> list[DocumentObject]:
    """Return the TechDraw pages, views of parts and groups of views that are selected."""
    return [obj for obj in selected_objects() if any(map(obj.isDerivedFrom, _DRAWING_TYPES))]


def selected_paths(doc_name: str = "") -> list[Face]:
    """Return each selected item with its path from the top of the tree, which may be empty."""
    items: list[_SelectedItem] = FreeCADGui.Selection.getSelectionEx(doc_name, 0)
    return [(item.Object, path) for item in items for path in item.SubElementNames or [""]]


def selected_faces() -> list[Face]:
    """Return what is selected, with the faces of one feature, such as a split bore, as one."""
    found: dict[Hashable, Face] = {}
    for root, path in selected_paths():
        face = as_face(root, path)
        key: Hashable = face
        with suppress(ToleranceError):
            located = pick_surface(face)
            key = located.instance.key, str(located.feature.faces)
        found.setdefault(key, face)
    return list(found.values())


def as_face(root: DocumentObject, path: str) -> Face:
    """Return a selected element without the mapped name that FreeCAD puts into its path."""
    try:
        _, names, number = split_face((root, path))
    except ModelError:
        return root, path  # the preview says what is wrong with it
    return root, ".".join([*names, f"Face{number}"])


def is_element(face: Face) -> bool:
    """Whether a pick names a face, an edge or a vertex rather than a whole object."""
    return bool(face[1].rpartition(".")[2])
