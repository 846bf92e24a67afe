# SPDX-License-Identifier: LGPL-2.1-or-later
"""Attach tolerance: a size, or a distance on one part."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from tolerancewb import api
from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.messages import Message, capitalised, verbatim
from tolerancewb.engine.pmi.tolerances import Dimension
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.preferred import recommended_classes
from tolerancewb.gui import macro
from tolerancewb.gui.panels.base import Action
from tolerancewb.gui.panels.picking import PickingPanel, declared, faces_of, move
from tolerancewb.gui.qt import translate
from tolerancewb.gui.widgets.fields import DesignationField
from tolerancewb.gui.widgets.labels import MissingInputError, TextLabel
from tolerancewb.gui.widgets.picker import armed
from tolerancewb.gui.widgets.pictures import ZoneView
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.assembly.picks import pick
from tolerancewb.model.kinds.size import edits
from tolerancewb.model.kinds.size.declared import size_of
from tolerancewb.model.objects import Document, StoredObject
from tolerancewb.model.shapes.geometry import Plane
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.storage import store

_USUAL_CLASS = {Side.HOLE: "H7", Side.SHAFT: "h6", None: ""}
_USUAL_DEVIATIONS = ("±0.05", "±0.1", "±0.2", "+0.1/0", "0/-0.1")


class SizePanel(PickingPanel):
    """One face gives a diameter or a width; two faces give the distance between them."""

    def __init__(self, doc: Document, stored: StoredObject | None = None) -> None:
        labels = [translate("Tolerance", "Face"), translate("Tolerance", "Distance to")]
        title = translate("Tolerance", "Tolerance")
        super().__init__(doc, title, "AttachTolerance", labels, stored)
        self.designation = DesignationField("H7, h7 (E), ±0.1, +0.2/-0.1", self.refresh)
        self.zones, self.limits, self.warnings = ZoneView(), TextLabel(), TextLabel()
        self.add_field(title, self.designation, self.designation.refusal)
        for widget in (self.zones, self.limits, self.warnings):
            self.rows.addRow(widget)
        if stored:
            self.designation.setEditText(stored.Designation)

    def stored_faces(self) -> list[Face]:
        return faces_of(self.model, declared(self.model, self.stored))

    def place(self, face: Face) -> None:
        first = armed(self.fields) is self.fields[0]
        super().place(face)
        if first:
            self.fields[1].set_face(None)
            self.fields[1 if _is_flat(face) else 0].button.setChecked(True)

    def fill_in(self) -> None:
        choices = self._measure()[1].choices
        found = next((size for size in choices if size_of(self.model, size)), choices[0])
        old = size_of(self.model, found)
        classes = recommended_classes(found.value_mm, found.side) if found.side else []
        if found.is_diameter:
            usual, listed = _USUAL_CLASS[found.side], classes
        else:
            usual, listed = "", [*_USUAL_DEVIATIONS, *classes]
        self.designation.offer(old.obj.Designation if old else usual, listed)

    def clear_preview(self) -> None:
        super().clear_preview()
        self.zones.show_zones()

    def preview(self) -> Action:
        with self.face_refusal.guard():
            faces, found = self._measure()
        with self.designation.refusal.guard():
            text = self.designation.value()
            plan = edits.plan_size(found, parse_size(text))
        found, limits = plan.measure, plan.limits
        self.zones.show_zones(limits)
        size = verbatim(Dimension(limits, found.prefix, plan.spec.envelope))
        if len(faces) < len(found.features):
            size = Message("{} {}", capitalised(verbatim(found.kind)), size)
        self.limits.say(Message("{}: {}", size, limits.summary))
        self.warnings.say(*limits.warnings)
        return lambda: self._save(faces, found, text)

    def _measure(self) -> tuple[list[Face], Measure]:
        prompt = Message("Select a hole or a shaft, or two faces of one part")
        faces = self.faces(1, prompt)
        if len(faces) == 1 and _is_flat(faces[0]) and not self._is_wall(faces[0]):
            raise MissingInputError(Message("Select a second face of the same part"))
        return faces, edits.measure_faces(*faces)

    def _is_wall(self, face: Face) -> bool:
        """Whether one flat face is enough: that of a slot, or of a tab once a size is typed."""
        with suppress(ToleranceError):
            choices = edits.measure_faces(face).choices
            typed = bool(self.designation.currentText().strip())
            return typed or any(size.side is Side.HOLE for size in choices)
        return False

    def _save(self, faces: list[Face], found: Measure, text: str) -> None:
        there = size_of(self.model, found)
        with store.transaction(self.doc, translate("Tolerance", "Attach tolerance")):
            moves = self.stored and not (there and there.obj is self.stored)
            if moves and not move(self.model, self.stored, found):
                raise ModelError(
                    Message(
                        "{} cannot move there. Use Attach tolerance on those faces",
                        self.stored.Label,
                    )
                )
            attach_size(faces, text)


def attach_size(faces: Sequence[Face], designation: str) -> None:
    """Make the recorded call for the size of one face, or for the distance between two."""
    if len(faces) == 1:
        macro.call(api.attach, faces[0], designation)
    else:
        macro.call(api.attach_distance, faces[0], faces[1], designation)


def _is_flat(face: Face) -> bool:
    with suppress(ToleranceError):
        return isinstance(pick(face).feature, Plane)
    return False
