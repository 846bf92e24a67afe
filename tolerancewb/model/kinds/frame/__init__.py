# SPDX-License-Identifier: LGPL-2.1-or-later
"""A geometric tolerance, as a feature control frame states it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import ClassVar

from tolerancewb.engine.geometric.frames import GeometricTolerance
from tolerancewb.engine.geometric.rules import Review
from tolerancewb.engine.inspection_list import InspectionItem
from tolerancewb.engine.messages import verbatim
from tolerancewb.engine.pmi.tolerances import GeometricSpecification
from tolerancewb.engine.status import Finding
from tolerancewb.model.handlers import Highlight
from tolerancewb.model.kinds.frame.edits import needs_alike, require_same_datums
from tolerancewb.model.kinds.geometric.controls import (
    Control,
    ControlHandler,
    controls_of,
    stored_frame,
)
from tolerancewb.model.kinds.geometric.rules import review
from tolerancewb.model.objects import ShapeObject, StoredObject
from tolerancewb.model.references.members import left_out_notes
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.schema import INPUT, ONE_OR_TWO_FACES, Kind


class FrameHandler(ControlHandler):
    properties: ClassVar = {
        Kind.FRAME: [
            *ONE_OR_TWO_FACES,
            ("Designation", "String", INPUT, "Such as position | ⌀0.1 M | A | B"),
        ],
    }
    icon = "Geometric"
    is_inspected = True
    takes_patterns = True

    def specify(self, obj: StoredObject, target: Target) -> GeometricTolerance:
        return GeometricTolerance.parse(obj.Designation)

    def review(self, model: ToleranceModel, control: Control, target: Target) -> Review:
        return review(model, target, control.frame) if control.frame else Review()

    def notes(self, model: ToleranceModel) -> Iterator[Finding]:
        def has_same_characteristic(obj: StoredObject, other: Target) -> bool:
            own = stored_frame(obj)
            there = (stored_frame(each.obj) for each in controls_of(model).on(other, Kind.FRAME))
            return own is None or any(f and f.characteristic == own.characteristic for f in there)

        yield from super().notes(model)
        members = ((each, each.target) for each in self.read(model) if each.target)
        yield from left_out_notes(members, has_same_characteristic)

    def needs_alike(self, specification: GeometricSpecification) -> bool:
        return isinstance(specification, GeometricTolerance) and needs_alike(specification)

    def contradicts(self, control: Control, other: Control) -> bool:
        return bool(control.frame and other.frame and control.frame.purpose == other.frame.purpose)

    def labelled(self, control: Control, faces: Highlight) -> Highlight:
        if (frame := control.frame) is None:
            return faces
        text = verbatim(" | ".join((frame.zone, *map(str, frame.datums))))
        return replace(faces, text=text, symbol=frame.characteristic.name)

    def limited(self, control: Control, item: InspectionItem) -> InspectionItem:
        return item.as_frame(control.frame) if control.frame else item

    def require_transferable(
        self, model: ToleranceModel, obj: StoredObject, part: ShapeObject
    ) -> None:
        require_same_datums(model, obj, part)


HANDLER = FrameHandler()
