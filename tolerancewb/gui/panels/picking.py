# SPDX-License-Identifier: LGPL-2.1-or-later
"""The base of panels that work on faces, and the faces of the stored sizes that they edit."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import cast

import FreeCADGui

from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.messages import NOTHING, Message, sentences
from tolerancewb.gui.panels.base import InputPanel
from tolerancewb.gui.qt import QtWidgets
from tolerancewb.gui.selection import (
    as_face,
    is_element,
    is_highlight_shown,
    is_highlighting,
    selected_faces,
)
from tolerancewb.gui.widgets.labels import MissingInputError, Refusal
from tolerancewb.gui.widgets.picker import FaceField, armed
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.handlers import handler_of
from tolerancewb.model.kinds.cone.declared import all_cones
from tolerancewb.model.kinds.size.declared import DeclaredSize, all_sizes, size_of
from tolerancewb.model.kinds.size.fits import StoredFit, side_of
from tolerancewb.model.objects import Document, DocumentObject, ShapeObject, StoredObject
from tolerancewb.model.references.reference import references
from tolerancewb.model.shapes.geometry import Surface
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.schema import member_numbers


class PickingPanel(InputPanel):
    """Starts from the selection, or from a stored object, and takes further picks while open."""

    def __init__(
        self,
        doc: Document,
        title: str,
        icon: str,
        labels: Sequence[str],
        stored: StoredObject | None = None,
    ) -> None:
        super().__init__(doc, title, icon)
        self.stored = stored
        """The object that is being edited, if any."""
        self.model = ToleranceModel(doc)
        self.fields = [FaceField(self.reload) for _ in labels]
        self.face_refusal = Refusal()
        self._surplus = 0
        group = QtWidgets.QButtonGroup(self.form)
        for label, field in zip(labels, self.fields, strict=True):
            group.addButton(field.button)
            self.rows.addRow(label, field)
        self.rows.addRow(self.face_refusal)
        self.fields[0].button.setChecked(True)

    def stored_faces(self) -> Sequence[Face | None]:
        """Return the faces of the object that is being edited; ``None`` for a lost one."""
        raise NotImplementedError

    def fill_in(self) -> None:
        """Offer what suits the faces. A refusal just ends it: the preview will show that."""

    def place(self, face: Face) -> None:
        """Put a single pick into a field."""
        field = armed(self.fields)
        field.set_face(face)
        self.fields[(self.fields.index(field) + 1) % len(self.fields)].button.setChecked(True)

    def place_all(self, faces: Sequence[Face | None]) -> None:
        """Fill the fields in order."""
        for field, face in zip(self.fields, faces, strict=False):
            field.set_face(face)

    def place_many(self, faces: Sequence[Face]) -> bool:
        """Take more faces than there are fields, or say that they are too many."""
        return False

    def faces(self, least: int, prompt: Message) -> list[Face]:
        """Return the picked faces, or ask for them."""
        if self._surplus:
            raise ModelError(
                Message("{} faces are selected, which is too many. {}", self._surplus, prompt)
            )
        faces = [face for field in self.fields if (face := field.face())]
        if len(faces) < least:
            broken = [self.stored] if self.stored and self.stored.Status == "broken" else []
            raise MissingInputError(sentences([*verdicts(self.model, broken).values(), prompt]))
        return faces

    def open(self) -> None:
        faces = [] if self.stored else list(filter(is_element, selected_faces()))
        if self.stored:
            self.place_all(self.stored_faces())
        elif len(faces) > len(self.fields):
            self._surplus = 0 if self.place_many(faces) else len(faces)
        elif len(faces) == 1:
            self.place(faces[0])
        else:
            self.place_all(faces)
        super().open()
        FreeCADGui.Selection.addObserver(self, 0)

    def release(self) -> None:
        FreeCADGui.Selection.removeObserver(self)
        super().release()

    def reload(self) -> None:
        self.model = ToleranceModel(self.doc)
        with self.filling(), suppress(ToleranceError):
            self.fill_in()
        self.refresh()

    def accept(self) -> bool:
        self.model = ToleranceModel(self.doc)
        return super().accept()

    def addSelection(self, doc_name: str, name: str, path: str, position: object) -> None:
        root = self.doc.getObject(name) if doc_name == self.doc.Name else None
        if root is None or is_highlighting():
            return
        face = as_face(root, path)
        if not is_element(face):
            return  # such as a part picked in the tree, to hide it
        self._surplus = 0
        together = [] if is_highlight_shown() else list(filter(is_element, selected_faces()))
        if len(together) == len(self.fields) > 1:
            self.place_all(together)
        elif len(together) <= len(self.fields) or not self.place_many(together):
            self.place(face)
        self.reload()

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        if obj is self.stored and not self._filling:  # OK may merge it into a pattern
            self.reject()


def verdicts(model: ToleranceModel, objects: Iterable[StoredObject]) -> dict[StoredObject, Message]:
    """Say why each object fails or is broken. Its ``Message`` property has that in English only."""
    found = dict.fromkeys(objects, NOTHING)
    kinds = filter(None, map(store.kind_of, found))
    for handler in dict.fromkeys(map(handler_of, kinds)):
        for each in handler.read(model):
            if each.obj is not None and each.obj in found and not found[each.obj]:
                found[each.obj] = handler.judge(model, each).message
    return found


def sides_of(model: ToleranceModel, obj: StoredObject) -> list[DeclaredSize | None]:
    """Return the hole and the shaft of a fit or a cone fit. A cone stands for itself."""
    ends: list[tuple[DocumentObject | None, int]] = [(obj, 1)]
    if hasattr(obj, "Hole"):
        ends = [side_of(cast(StoredFit, obj), side) for side in ("Hole", "Shaft")]
    sizes: dict[object, DeclaredSize] = {(c.obj, 1): c for c in all_cones(model)}
    sizes |= {(size.obj, size.member.number): size for size in all_sizes(model)}
    return [sizes.get(end) for end in ends]


def faces_of(model: ToleranceModel, size: DeclaredSize | None) -> list[Face]:
    """Return the faces of a size on one occurrence of its part; none if they are lost."""
    if size is None or size.measure is None:
        return []
    return faces_on(model, size.measure.part, size.measure.features)


def faces_on(model: ToleranceModel, part: ShapeObject, features: Iterable[Surface]) -> list[Face]:
    """Return a face of each feature, on one occurrence of their part."""
    shown = next((i for i in model.instances if i.part is part and not i.is_scaled), None)
    return [shown.face(f) if shown else (part, f"Face{f.faces[0]}") for f in features]


def move(model: ToleranceModel, obj: StoredObject, found: Measure) -> bool:
    """Point a stored size at other faces, so that its name and its fits stay with it.

    Returns false, and changes nothing, for a pattern, and if the faces have a size already or are
    of another kind.
    """
    ends = references(obj)
    is_pattern = len(member_numbers(obj)) > 1
    if is_pattern or size_of(model, found) is not None or len(ends) != len(found.features):
        return False
    for reference, feature in zip(ends, found.features, strict=True):
        reference.write(found.part, feature)
    return True
