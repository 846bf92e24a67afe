# SPDX-License-Identifier: LGPL-2.1-or-later
"""The surface texture that a face must have."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import ClassVar

from tolerancewb.engine.geometric.roughness import STANDARD, Roughness, series_of
from tolerancewb.engine.geometric.rules import Review
from tolerancewb.engine.inspection_list import InspectionItem
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.kinds.geometric.controls import Control, ControlHandler, controls_of
from tolerancewb.model.kinds.geometric.edits import save_control, save_controls
from tolerancewb.model.objects import StoredObject
from tolerancewb.model.references.members import left_out_notes, require_pattern
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.schema import INPUT, ONE_OR_TWO_FACES
from tolerancewb.model.storage.store import Kind


def save_roughness(model: ToleranceModel, target: Target, roughness: Roughness) -> StoredObject:
    """Store a surface's roughness, in place of what it had."""
    old = controls_of(model).on(target, Kind.ROUGHNESS)
    return save_control(model, Kind.ROUGHNESS, target, str(roughness), old)


def save_roughnesses(
    model: ToleranceModel, targets: Iterable[Target], roughness: Roughness
) -> StoredObject:
    """Store one roughness for any surfaces of a part, in place of what each of them had."""
    replaced = {target: controls_of(model).on(target, Kind.ROUGHNESS) for target in targets}
    require_pattern(list(replaced))
    return save_controls(model, Kind.ROUGHNESS, replaced, str(roughness))


class RoughnessHandler(ControlHandler):
    properties: ClassVar = {
        Kind.ROUGHNESS: [*ONE_OR_TWO_FACES, ("Designation", "String", INPUT, "Such as Ra 0.8")],
    }
    icon = "Roughness"
    is_inspected = True
    takes_patterns = True

    def specify(self, obj: StoredObject, target: Target) -> Roughness:
        return Roughness.read(obj.Designation)

    def review(self, model: ToleranceModel, control: Control, target: Target) -> Review:
        if control.roughness is None or series_of(control.roughness):
            return Review()
        return Review((), (Message("{} is in neither series of {}", control.roughness, STANDARD),))

    def notes(self, model: ToleranceModel) -> Iterator[Finding]:
        yield from super().notes(model)
        yield from left_out_notes(
            ((each, each.target) for each in self.read(model) if each.target),
            lambda _, other: bool(controls_of(model).on(other, Kind.ROUGHNESS)),
        )

    def contradicts(self, control: Control, other: Control) -> bool:
        own, theirs = control.roughness, other.roughness
        return bool(own and theirs and own.parameter == theirs.parameter)

    def limited(self, control: Control, item: InspectionItem) -> InspectionItem:
        return item.as_roughness(control.roughness) if control.roughness else item


HANDLER = RoughnessHandler()
