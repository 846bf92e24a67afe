# SPDX-License-Identifier: LGPL-2.1-or-later
"""The tolerance of a cone: a class for its large diameter, and a grade for its angle."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import ClassVar

from tolerancewb.engine.fits.cones.fit import ConeResult
from tolerancewb.engine.inspection_list import InspectionItem
from tolerancewb.engine.messages import NOTHING, Message
from tolerancewb.engine.status import CONES
from tolerancewb.model.handlers import Highlight, KindHandler, Scope, already_taken
from tolerancewb.model.kinds.cone.declared import DeclaredCone, all_cones, cones_on
from tolerancewb.model.objects import ShapeObject, StoredObject
from tolerancewb.model.shapes.geometry import Surface
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.schema import FIRST_FACE, INPUT, STATE, Kind


class ConeHandler(KindHandler[DeclaredCone]):
    properties: ClassVar = {
        Kind.CONE: [
            *STATE,
            *FIRST_FACE,
            (
                "Designation",
                "String",
                INPUT,
                "Such as H8 AT7. What it leaves out follows the model",
            ),
        ],
    }
    icon = "Cone"
    scope = Scope.PARTS
    topic = CONES
    is_inspected = True
    takes_any_surface = True

    def read(self, model: ToleranceModel) -> list[DeclaredCone]:
        return all_cones(model)

    def judge(self, model: ToleranceModel, declared: DeclaredCone) -> ConeResult:
        return declared.result

    def show(self, model: ToleranceModel, declared: DeclaredCone) -> None:
        if declared.tolerated:
            store.relabel(declared.obj, str(declared.tolerated), declared.part_label)

    def highlights(self, model: ToleranceModel, declared: DeclaredCone) -> list[Highlight]:
        return declared.highlight(declared.tolerated or declared.obj.Label)

    def part_of(self, declared: DeclaredCone) -> ShapeObject | None:
        return declared.part

    def inspect(
        self, model: ToleranceModel, declared: DeclaredCone, item: InspectionItem
    ) -> list[InspectionItem]:
        if declared.tolerated and declared.place:
            return replace(item, feature=declared.place.cone.kind).as_cone(declared.tolerated)
        feature = declared.measure.kind if declared.measure else NOTHING
        item = replace(item, feature=feature, text=declared.obj.Designation)
        return [item.as_broken(declared.problem)]

    def require_free(
        self,
        model: ToleranceModel,
        obj: StoredObject,
        part: ShapeObject,
        surfaces: Sequence[Surface],
    ) -> None:
        for other in cones_on(model, part):
            if other.obj is not obj and other.place and other.place.cone is surfaces[0]:
                raise already_taken(other.obj, Message("that cone"))


HANDLER = ConeHandler()
