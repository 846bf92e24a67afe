# SPDX-License-Identifier: LGPL-2.1-or-later
"""Attach tolerance: a size, a distance, or any other dimension of one part, such as an angle."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress

from tolerancewb import api
from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.messages import Message, capitalised, verbatim
from tolerancewb.engine.pmi.tolerances import Dimension, Measurable
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.designation import parse_pattern_size, parse_size
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.sizes.preferred import recommended_classes
from tolerancewb.engine.sizes.single_limit import StatedLimits
from tolerancewb.gui import macro
from tolerancewb.gui.panels.base import Action
from tolerancewb.gui.panels.patterns import PatternPanel
from tolerancewb.gui.panels.picking import faces_of, faces_on, move
from tolerancewb.gui.qt import translate
from tolerancewb.gui.widgets.fields import DesignationField
from tolerancewb.gui.widgets.labels import MissingInputError, TextLabel
from tolerancewb.gui.widgets.picker import armed
from tolerancewb.gui.widgets.pictures import ZoneView
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.assembly.picks import pick
from tolerancewb.model.handlers import handler_of, handlers
from tolerancewb.model.kinds.dimension import DimensionHandler, picked_target
from tolerancewb.model.kinds.size import edits
from tolerancewb.model.kinds.size.declared import all_sizes, size_of
from tolerancewb.model.objects import Document, StoredObject
from tolerancewb.model.references.members import require_alike
from tolerancewb.model.references.reference import references
from tolerancewb.model.shapes.geometry import Plane
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.storage import store
from tolerancewb.model.storage.schema import Kind

_Handler = DimensionHandler[Measurable]
_USUAL_CLASS = {Side.HOLE: "H7", Side.SHAFT: "h6", None: ""}
_USUAL_DEVIATIONS = ("±0.05", "±0.1", "±0.2", "+0.1/0", "0/-0.1")
_EXAMPLE = "H7, h7 (E), ±0.1, +0.2/-0.1, 12 max"


class SizePanel(PatternPanel):
    """One face gives a diameter or a width, and two give the distance between them.

    Faces that a ``DimensionHandler`` takes for its own get that kind of tolerance instead.
    """

    def __init__(self, doc: Document, stored: StoredObject | None = None) -> None:
        labels = [translate("Tolerance", "Face"), translate("Tolerance", "Second face")]
        title = translate("Tolerance", "Tolerance")
        super().__init__(doc, title, "AttachTolerance", labels, stored)
        self.designation = DesignationField(_EXAMPLE, self.refresh)
        self.zones, self.limits, self.warnings = ZoneView(), TextLabel(), TextLabel()
        self.add_field(title, self.designation, self.designation.refusal)
        for widget in (self.same, self.zones, self.limits, self.warnings):
            self.rows.addRow(widget)
        if stored:
            with self.filling():
                self.designation.setEditText(stored.Designation)

    def stored_faces(self) -> list[Face]:
        if handler := self._handler([]):
            own = [each.target for each in handler.read(self.model) if each.obj is self.stored]
            return faces_on(self.model, own[0].part, own[0].surfaces) if own and own[0] else []
        members = (size for size in all_sizes(self.model) if size.obj is self.stored)
        return [face for size in members for face in faces_of(self.model, size)]

    def place(self, face: Face) -> None:
        first = armed(self.fields) is self.fields[0]
        super().place(face)
        if first:
            self.fields[1].set_face(None)
            self.fields[1 if _is_flat(face) else 0].button.setChecked(True)

    def fill_in(self) -> None:
        self.offer_pattern()
        faces = self._faces()
        if handler := self._handler(faces):
            old = handler.on(self.model, picked_target(faces))
            self.designation.offer(old[0].obj.Designation if old else "", handler.examples)
            return
        choices = self._measure(faces).choices
        found = next((size for size in choices if size_of(self.model, size)), choices[0])
        size = size_of(self.model, found)
        classes = recommended_classes(found.value_mm, found.side) if found.side else []
        if found.is_diameter:
            usual, listed = _USUAL_CLASS[found.side], classes
        else:
            usual, listed = "", [*_USUAL_DEVIATIONS, *classes]
        self.designation.offer(size.obj.Designation if size else usual, listed)

    def clear_preview(self) -> None:
        super().clear_preview()
        self.zones.show_zones()

    def preview(self) -> Action:
        with self.face_refusal.guard():
            faces = self._faces()
        handler = self._handler(faces)
        self.designation.set_example(", ".join(handler.examples[:4]) if handler else _EXAMPLE)
        return self._preview_dimension(handler, faces) if handler else self._preview_size(faces)

    def _faces(self) -> list[Face]:
        """Return the faces of one feature: in a pattern, the first."""
        pattern = self.pattern()
        prompt = Message("Select a hole, a shaft or a fillet, or two faces of one part")
        return pattern[:1] or self.faces(1, prompt)

    def _handler(self, faces: Sequence[Face]) -> _Handler | None:
        """Return the kind that is edited, or that the faces have or suggest; none for a size."""
        if self.stored:
            own = handler_of(Kind(self.stored.ToleranceKind))
            return own if isinstance(own, DimensionHandler) else None
        typed = self.designation.currentText()
        for each in handlers():
            with suppress(ToleranceError):
                if not isinstance(each, DimensionHandler):
                    continue
                if each.is_meant(faces, typed):
                    return each
                is_there = each.on(self.model, picked_target(faces))
                if is_there and (not typed.strip() or each.preview(self.model, faces, typed)):
                    return each  # a text that it refuses may be meant for another kind
        return None

    def _preview_dimension(self, handler: _Handler, faces: list[Face]) -> Action:
        with self.face_refusal.guard():
            target = picked_target(faces)
            measured = handler.measure(target)
            if self.stored:
                handler.require_free(self.model, self.stored, target.part, target.surfaces)
        self.limits.say(capitalised(measured.description))
        self.zones.hide()
        with self.designation.refusal.guard():
            if self.pattern():
                text = Message("{} is given to one face at a time, not to a pattern", handler.title)
                raise ModelError(text)
            typed = self.designation.value()
            said = handler.preview(self.model, faces, typed)
        if isinstance(said, Dimension):
            self._show_zone(said.limits)
        self.limits.say(Message("{} {}: {}", handler.title, said, said.summary))
        return lambda: self._save_dimension(handler, faces, target, typed)

    def _preview_size(self, faces: list[Face]) -> Action:
        self.zones.show()
        with self.face_refusal.guard():
            found, pattern = self._measure(faces), self.pattern()
            members = [edits.measure_faces(face) for face in pattern]
            require_alike([Target.of(each.part, *each.features) for each in members])
        with self.designation.refusal.guard():
            text = self.designation.value()
            count = len({each.key for each in members}) or 1
            is_counted = pattern or len(faces) == 1
            spec = parse_pattern_size(text, count) if is_counted else parse_size(text)
            plan = edits.plan_size(found, spec)
        found, limits = plan.measure, plan.limits
        self._show_zone(limits)
        size = verbatim(Dimension(limits, found.prefix, plan.spec.envelope))
        if pattern:
            size = Message("{}× {}", len(pattern), size)
        elif len(faces) < len(found.features):
            size = Message("{} {}", capitalised(found.kind), size)
        self.limits.say(Message("{}: {}", size, limits.summary))
        notes, old = list(limits.warnings), size_of(self.model, found)
        if old and old.member.count > 1 and not pattern and old.obj.Designation != str(plan.spec):
            notes.append(Message("It leaves the pattern {}", old.obj.Label))
        self.warnings.say(*notes)
        return lambda: self._save_size(faces, found, text, pattern)

    def _show_zone(self, limits: StatedLimits) -> None:
        """A single limit has no zone to draw."""
        self.zones.setVisible(isinstance(limits, Limits))
        if isinstance(limits, Limits):
            self.zones.show_zones(limits)

    def _measure(self, faces: list[Face]) -> Measure:
        if len(faces) == 1 and _is_flat(faces[0]) and not self._is_wall(faces[0]):
            raise MissingInputError(Message("Select a second face of the same part"))
        return edits.measure_faces(*faces)

    def _is_wall(self, face: Face) -> bool:
        """Whether one flat face is enough: that of a slot, or of a tab once a size is typed."""
        with suppress(ToleranceError):
            choices = edits.measure_faces(face).choices
            typed = bool(self.designation.currentText().strip())
            return typed or any(size.side is Side.HOLE for size in choices)
        return False

    def _save_size(self, faces: list[Face], found: Measure, text: str, pattern: list[Face]) -> None:
        stored, there = self.stored, size_of(self.model, found)
        with store.transaction(self.doc, translate("Tolerance", "Attach tolerance")):
            stays = there is not None and there.obj is stored
            if stored and not stays and not move(self.model, stored, found):
                raise ModelError(
                    Message(
                        "{} cannot move there. Use Attach tolerance on those faces", stored.Label
                    )
                )
            if pattern:
                macro.call(api.attach, pattern, text)
            else:
                attach_size(faces, text)

    def _save_dimension(
        self, handler: _Handler, faces: list[Face], target: Target, text: str
    ) -> None:
        function: Callable[..., object] = getattr(api, handler.api_function)
        with store.transaction(self.doc, translate("Tolerance", "Attach tolerance")):
            if self.stored and not handler.on(self.model, target):  # it moves, and keeps its name
                store.update(self.stored, FaceCount=len(target.surfaces))
                for reference, surface in zip(
                    references(self.stored), target.surfaces, strict=True
                ):
                    reference.write(target.part, surface)
            macro.call(function, *faces, text)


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
