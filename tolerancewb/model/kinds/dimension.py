# SPDX-License-Identifier: LGPL-2.1-or-later
"""The base for a kind that gives one or two faces of a part a designation with limits.

A subclass measures the faces and reads the designation. It then has storage, the check,
re-attaching, the Attach tolerance panel, a label in the 3D view, a call-out and the reports.
"""

from __future__ import annotations

from abc import abstractmethod
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import ClassVar, Generic, TypeVar

from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.inspection_list import InspectionItem
from tolerancewb.engine.messages import NOTHING, Message, verbatim
from tolerancewb.engine.pmi.results import ToleranceResult
from tolerancewb.engine.pmi.tolerances import Measurable, Tolerance
from tolerancewb.engine.status import Topic
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.assembly.picks import pick_surface
from tolerancewb.model.ends import read_target
from tolerancewb.model.handlers import (
    Callout,
    CalloutForm,
    Highlight,
    KindHandler,
    Scope,
    already_taken,
)
from tolerancewb.model.objects import ShapeObject, StoredObject, id_of
from tolerancewb.model.references.reference import references
from tolerancewb.model.shapes.geometry import Surface
from tolerancewb.model.shapes.targets import Target, feature_of
from tolerancewb.model.snapshot import ToleranceModel, per_model
from tolerancewb.model.storage import store
from tolerancewb.model.storage.schema import INPUT, ONE_OR_TWO_FACES, Property
from tolerancewb.model.sync import sync_all

_S = TypeVar("_S", bound=Measurable)


def dimension_properties(tip: str) -> list[Property]:
    """Return what such a kind stores. The tip explains its designation."""
    return [*ONE_OR_TWO_FACES, ("Designation", "String", INPUT, tip)]


@dataclass(frozen=True)
class Measured:
    """What some faces measure in the model."""

    value: Decimal
    """In millimetres or degrees; zero for what the model does not show, such as a coating."""
    description: Message
    """Such as ``R6 fillet``."""


@dataclass(frozen=True, eq=False)
class DeclaredDimension(Generic[_S]):
    """A stored object. With a ``problem`` it has no specification, and perhaps no faces."""

    obj: StoredObject
    target: Target | None = None
    measured: Measured | None = None
    specification: _S | None = None
    problem: Message = NOTHING

    @property
    def part(self) -> ShapeObject | None:
        """The part on which its faces were found."""
        return self.target.part if self.target else None


class DimensionHandler(KindHandler[DeclaredDimension[_S]]):
    """Serves one kind, whose specification is an ``_S``."""

    topic: ClassVar[Topic]
    title: ClassVar[Message]
    form: ClassVar[CalloutForm] = CalloutForm.NOTE
    api_function: ClassVar[str]
    """The function of ``tolerancewb.api`` that takes its faces and a designation."""
    examples: ClassVar[tuple[str, ...]]
    """The designations that a panel lists."""
    is_inspected = True
    scope = Scope.PARTS
    takes_any_surface = True

    @abstractmethod
    def measure(self, target: Target) -> Measured:
        """Measure faces, or refuse those that this kind cannot be on."""

    @abstractmethod
    def specify(self, measured: Measured, designation: str) -> _S:
        """Read a designation, or refuse one that contradicts the model."""

    def completed(self, measured: Measured, designation: str) -> str:
        """Add to a typed designation what the model says now, and a later edit must not change."""
        return designation

    def drawn_value(self, measured: Measured, specification: _S) -> Decimal:
        """Return what the dimension on a drawing must measure."""
        return measured.value

    def require_compatible(self, model: ToleranceModel, target: Target) -> None:
        """Refuse faces on which an object of another kind says the same thing."""

    def is_meant(self, faces: Sequence[Face], typed: str) -> bool:
        """Whether a user who has picked these faces, and typed this, wants this kind."""
        try:
            self.measure(picked_target(faces))
        except ToleranceError:
            return False
        return True

    def preview(self, model: ToleranceModel, faces: Sequence[Face], designation: str) -> _S:
        """Return what ``attach`` would store, or refuse as it would."""
        target = picked_target(faces)
        measured = self.measure(target)
        self.require_compatible(model, target)
        return self.specify(measured, self.completed(measured, designation))

    def attach(
        self, model: ToleranceModel, faces: Sequence[Face], designation: str
    ) -> StoredObject:
        """Store a designation in place of the one that the faces had, as one undo step."""
        self.preview(model, faces, designation)
        target, (kind,) = picked_target(faces), self.properties
        old, text = self.on(model, target), self.completed(self.measure(target), designation)
        with store.transaction(model.doc, f"Attach {kind.value.lower()}"):
            obj = old[0].obj if old else store.create(model.doc, kind)
            store.update(obj, FaceCount=len(faces), Designation=" ".join(text.split()))
            for reference, surface in zip(references(obj), target.surfaces, strict=True):
                reference.write(target.part, surface)
            sync_all(model.doc, obj)
        return obj

    def on(self, model: ToleranceModel, target: Target) -> list[DeclaredDimension[_S]]:
        """Return its objects on some faces."""
        return [each for each in self.read(model) if each.target == target]

    def read(self, model: ToleranceModel) -> list[DeclaredDimension[_S]]:
        return self._reader(model)

    def judge(self, model: ToleranceModel, declared: DeclaredDimension[_S]) -> ToleranceResult[_S]:
        target, said, part = declared.target, declared.specification, self.part_of(declared)
        return ToleranceResult(
            self.topic,
            declared.obj.Label,
            part.Label if part else "",
            declared.measured.description if declared.measured else NOTHING,
            Tolerance(feature_of(target.part, target.surfaces), said) if target and said else None,
            declared.problem,
            id_of(declared.obj),
        )

    def show(self, model: ToleranceModel, declared: DeclaredDimension[_S]) -> None:
        if declared.target and declared.specification:
            store.relabel(declared.obj, str(declared.specification), declared.target.part.Label)

    def highlights(self, model: ToleranceModel, declared: DeclaredDimension[_S]) -> list[Highlight]:
        target, text = declared.target, verbatim(declared.specification or declared.obj.Label)
        return [Highlight(target.part, target.surfaces, text)] if target else []

    def callouts(self, model: ToleranceModel, declared: DeclaredDimension[_S]) -> list[Callout]:
        measured, said = declared.measured, declared.specification
        value = None
        if measured:
            value = self.drawn_value(measured, said) if said else measured.value
        surfaces = declared.target.surfaces if declared.target else ()
        part = self.part_of(declared)
        return [Callout(self.form, declared.obj, part, surfaces, value, str(said or ""))]

    def part_of(self, declared: DeclaredDimension[_S]) -> ShapeObject | None:
        return declared.part or super().part_of(declared)

    def inspect(
        self, model: ToleranceModel, declared: DeclaredDimension[_S], item: InspectionItem
    ) -> list[InspectionItem]:
        item = replace(item, feature=self.judge(model, declared).feature)
        if declared.specification is None:
            return [replace(item, text=declared.obj.Designation).as_broken(declared.problem)]
        return [declared.specification.inspected(item)]

    def require_free(
        self,
        model: ToleranceModel,
        obj: StoredObject,
        part: ShapeObject,
        surfaces: Sequence[Surface],
    ) -> None:
        target = Target.of(part, *surfaces)
        measured = self.measure(target)
        self.require_compatible(model, target)
        for rival in self.on(model, target):
            if rival.obj is not obj:
                raise already_taken(rival.obj, _named(measured, target))

    @cached_property
    def _reader(self) -> Callable[[ToleranceModel], list[DeclaredDimension[_S]]]:
        return per_model(self._read_all)

    def _read_all(self, model: ToleranceModel) -> list[DeclaredDimension[_S]]:
        found = [self._read(model, obj) for obj in model.stored(*self.properties)]
        found = [each for each in found if model.concerns(each.obj, each.part)]
        sound = defaultdict[Target | None, list[DeclaredDimension[_S]]](list)
        for each in found:
            sound[each.target] += [each] if each.specification else []
        return [_unrivalled(each, sound[each.target]) for each in found]

    def _read(self, model: ToleranceModel, obj: StoredObject) -> DeclaredDimension[_S]:
        target = measured = None
        try:
            target = read_target(model, obj)
            measured = self.measure(target)
            self.require_compatible(model, target)
            return DeclaredDimension(obj, target, measured, self.specify(measured, obj.Designation))
        except ToleranceError as error:
            return DeclaredDimension(obj, target, measured, problem=error.message)


def picked_target(faces: Sequence[Face]) -> Target:
    """Return the surfaces of faces that lie on one part."""
    picked = [pick_surface(face) for face in faces]
    first = picked[0].instance
    for each in picked:
        each.instance.require_unscaled()
        if not first.is_same_copy(each.instance):
            raise ModelError(
                Message(
                    "A tolerance lies on one part, but these faces are on {} and {}",
                    first.label,
                    each.instance.label,
                )
            )
    return Target.of(first.part, *(each.feature for each in picked))


def _unrivalled(
    own: DeclaredDimension[_S], alike: Sequence[DeclaredDimension[_S]]
) -> DeclaredDimension[_S]:
    """Break one that another contradicts, as a pasted copy can."""
    rival = next((each for each in alike if each.specification != own.specification), None)
    if not (rival and own.specification and own.measured and own.target):
        return own
    problem = Message(
        "{} gives {} another tolerance. Delete one",
        rival.obj.Label,
        _named(own.measured, own.target),
    )
    return replace(own, specification=None, problem=problem)


def _named(measured: Measured, target: Target) -> Message:
    return Message("the {} of {}", measured.description, target.part.Label)
