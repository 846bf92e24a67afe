# SPDX-License-Identifier: LGPL-2.1-or-later
"""The limits of a hole, a shaft, a slot or a tab, and of a distance on one part."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import ClassVar

from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.inspection_list import InspectionItem
from tolerancewb.engine.messages import NOTHING, Message
from tolerancewb.engine.pmi.results import SizeResult
from tolerancewb.engine.status import SIZES, Finding
from tolerancewb.model.handlers import Highlight, KindHandler, Scope, already_taken, disagreements
from tolerancewb.model.kinds.size.declared import (
    PROCESS_PROPERTIES,
    DeclaredSize,
    all_sizes,
    size_of,
    sizes_on,
)
from tolerancewb.model.kinds.size.fits import is_matched, matching_of
from tolerancewb.model.objects import ShapeObject, StoredObject, finding, id_of
from tolerancewb.model.references.members import left_out_notes, remember_size
from tolerancewb.model.shapes.geometry import Cylinder, Plane, Surface
from tolerancewb.model.shapes.measures import measure
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.schema import (
    FIRST_FACE,
    INPUT,
    RESULT,
    SECOND_FACE,
    STATE,
    Kind,
    Property,
)

_LIMITS: list[Property] = [
    ("Designation", "String", INPUT, "The tolerance. Without a size it follows the model"),
    ("NominalValue", "Distance", RESULT, "The nominal size"),
    ("UpperTolerance", "Distance", RESULT, "The upper deviation. inf if there is no upper limit"),
    ("LowerTolerance", "Distance", RESULT, "The lower deviation. -inf if there is no lower limit"),
    ("FitClass", "String", RESULT, "The ISO 286 class, if there is one"),
    ("Distribution", "String", INPUT, "How parts spread over the zone. Empty means normal"),
    ("Cpk", "Float", INPUT, "Of a normal process. At 1 the zone is ±3σ"),
    ("MeanShift", "Float", INPUT, "Of a normal process: its mean above the middle, in half zones"),
    ("Measurements", "FloatList", INPUT, "The sizes of a measured distribution, in mm"),
]


class SizeHandler(KindHandler[DeclaredSize]):
    properties: ClassVar = {
        Kind.SIZE: [*STATE, *FIRST_FACE, *_LIMITS],
        Kind.DISTANCE: [*STATE, *FIRST_FACE, *SECOND_FACE, *_LIMITS],
    }
    icon = "AttachTolerance"
    scope = Scope.READING
    topic = SIZES
    is_inspected = True
    takes_patterns = True

    def read(self, model: ToleranceModel) -> list[DeclaredSize]:
        return all_sizes(model)

    def judge(self, model: ToleranceModel, declared: DeclaredSize) -> SizeResult:
        obj, found = declared.obj, declared.measure
        is_diameter = obj.ToleranceKind == Kind.SIZE
        unknown = Message("size") if is_diameter else Message("distance")
        return SizeResult(
            SIZES,
            obj.Label,
            declared.part_label,
            found.kind if found else unknown,
            declared.tolerance,
            declared.problem,
            id_of(obj),
            is_diameter,
            declared.envelope,
            is_matched(obj),
            member=declared.member,
        )

    def problems(self, model: ToleranceModel) -> Iterator[Finding]:
        sizes = ((size.measure.key, size.obj) for size in all_sizes(model) if size.measure)
        for first, other in dict.fromkeys(disagreements(sizes, PROCESS_PROPERTIES)):
            yield finding(
                other, Message("{} gives the same size another process. Delete one", first.Label)
            )

    def notes(self, model: ToleranceModel) -> Iterator[Finding]:
        limits = {size.obj: size.limits for size in all_sizes(model) if size.limits}
        for obj, own in limits.items():
            yield from (finding(obj, warning) for warning in own.warnings)
        yield from left_out_notes(
            (
                (size, Target.of(size.measure.part, *size.measure.features))
                for size in all_sizes(model)
                if size.measure and size.pattern
            ),
            lambda _, other: bool(other.measure and size_of(model, other.measure)),
        )
        for instance in model.instances:
            if instance.is_scaled and sizes_on(model, instance.part):
                message = Message(
                    "Is scaled, so the tolerances of {} do not apply to it", instance.part.Label
                )
                yield Finding(instance.label, message, id_of(instance.trail[-1]))

    def show(self, model: ToleranceModel, declared: DeclaredSize) -> None:
        members = all_sizes(model) if declared.problem and declared.pattern else [declared]
        sound = next((each for each in members if each.obj is declared.obj and each.limits), None)
        if sound and sound.measure and (tolerance := sound.tolerance):
            text = sound.member.counted(str(tolerance.specification))
            store.relabel(sound.obj, text, sound.part_label)
            remember_size(sound.obj, sound.measure.value_mm)
        limits = declared.limits
        upper, lower = (limits.upper, limits.lower) if limits else (0.0, 0.0)
        store.update(
            declared.obj,
            NominalValue=limits.nominal if limits else 0.0,
            UpperTolerance=math.inf if upper is None else upper,
            LowerTolerance=-math.inf if lower is None else lower,
            FitClass=str(limits.tolerance_class or "") if limits else "",
        )

    def highlights(self, model: ToleranceModel, declared: DeclaredSize) -> list[Highlight]:
        tolerance = declared.tolerance
        return declared.highlight(tolerance.specification if tolerance else declared.obj.Label)

    def part_of(self, declared: DeclaredSize) -> ShapeObject | None:
        return declared.part

    def inspect(
        self, model: ToleranceModel, declared: DeclaredSize, item: InspectionItem
    ) -> list[InspectionItem]:
        found, tolerance = declared.measure, declared.tolerance
        number = declared.member.numbered(item.number)
        item = replace(item, number=number, feature=found.kind if found else NOTHING)
        if found is None or tolerance is None:
            return [replace(item, text=declared.obj.Designation).as_broken(declared.problem)]
        try:
            matched = matching_of(declared.obj, tolerance.specification.limits.nominal_mm)
        except ToleranceError as error:
            return [item.as_broken(error.message)]
        if matched and found.side:
            return [item.as_matched(matched, found.side, found.prefix)]
        return [tolerance.specification.inspected(item)]

    def require_free(
        self,
        model: ToleranceModel,
        obj: StoredObject,
        part: ShapeObject,
        surfaces: Sequence[Surface],
    ) -> None:
        features = [each for each in surfaces if isinstance(each, Cylinder | Plane)]
        if len(features) < len(surfaces):
            return  # its other end is on a face of the wrong kind, and is still to be re-attached
        wanted = measure(part, features)
        rival = size_of(model, wanted)
        if rival is not None and rival.obj is not obj:
            raise already_taken(rival.obj, wanted)


HANDLER = SizeHandler()
