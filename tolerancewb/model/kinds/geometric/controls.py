# SPDX-License-Identifier: LGPL-2.1-or-later
"""Stored datums, frames, roughness and basic dimensions, resolved against the model as it is."""

from __future__ import annotations

from abc import abstractmethod
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import cast

from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.geometric.frames import GeometricTolerance
from tolerancewb.engine.geometric.roughness import Roughness
from tolerancewb.engine.geometric.rules import Review
from tolerancewb.engine.inspection_list import InspectionItem
from tolerancewb.engine.messages import NOTHING, Message, sentences, verbatim
from tolerancewb.engine.pmi.results import ControlResult
from tolerancewb.engine.pmi.tolerances import (
    SINGLE,
    DatumLetter,
    Feature,
    GeometricSpecification,
    PatternMember,
    Tolerance,
)
from tolerancewb.engine.status import GEOMETRIC, Finding, Status
from tolerancewb.model.ends import target_at
from tolerancewb.model.handlers import Highlight, KindHandler, Scope, already_taken, kinds_where
from tolerancewb.model.objects import ShapeObject, StoredObject, finding, id_of
from tolerancewb.model.references.members import (
    diameter_of,
    linked_part,
    member_problems,
    members_of,
    pattern_feature,
    remember_size,
)
from tolerancewb.model.references.reference import Reference
from tolerancewb.model.shapes.geometry import Surface
from tolerancewb.model.shapes.targets import Target, feature_of
from tolerancewb.model.snapshot import ToleranceModel, per_model, per_object
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind


@dataclass(frozen=True, eq=False)
class Control:
    """A stored datum, frame, roughness or basic dimension, or one member of a pattern of them.

    One with a ``problem`` says nothing.
    """

    obj: StoredObject
    kind: Kind
    target: Target | None = None
    problem: Message = NOTHING
    specification: GeometricSpecification | None = None
    member: PatternMember = SINGLE
    pattern: Feature | None = None
    """The faces of all members, if there are several."""

    @property
    def part(self) -> ShapeObject | None:
        """Its part, as far as that is known."""
        return self.target.part if self.target else linked_part(self.obj)

    @property
    def tolerance(self) -> Tolerance[GeometricSpecification] | None:
        """What it says of which faces."""
        if self.target is None or self.specification is None:
            return None
        feature = self.pattern or feature_of(self.target.part, self.target.surfaces)
        return Tolerance(feature, self.specification)

    @property
    def text(self) -> str:
        """Its designation, as typed if that cannot be read."""
        typed: str = getattr(self.obj, "Designation", "")
        return str(self.specification or typed)

    @property
    def letter(self) -> str:
        """That of a datum."""
        return self.specification.letter if isinstance(self.specification, DatumLetter) else ""

    @property
    def frame(self) -> GeometricTolerance | None:
        return self.specification if isinstance(self.specification, GeometricTolerance) else None

    @property
    def roughness(self) -> Roughness | None:
        return self.specification if isinstance(self.specification, Roughness) else None


def stored_frame(obj: StoredObject) -> GeometricTolerance | None:
    """Return what a stored frame says, even if its face is lost; ``None`` if it is unreadable."""
    try:
        return (
            GeometricTolerance.parse(obj.Designation) if store.kind_of(obj) is Kind.FRAME else None
        )
    except ToleranceError:
        return None


class Controls:
    """The controls of a model."""

    def __init__(self, found: Iterable[Control]) -> None:
        self._all = list(found)
        self._by_part: dict[ShapeObject | None, list[Control]] = defaultdict(list)
        self._by_target: dict[Target | None, list[Control]] = defaultdict(list)
        for control in self._all:
            self._by_part[control.part].append(control)
            self._by_target[control.target].append(control)

    def __iter__(self) -> Iterator[Control]:
        return iter(self._all)

    def of_part(self, part: ShapeObject | None, kind: Kind | None = None) -> list[Control]:
        """Return a part's controls, those with a problem too."""
        return [each for each in self._by_part.get(part, ()) if kind in (None, each.kind)]

    def on(self, target: Target, kind: Kind | None = None) -> list[Control]:
        """Return the controls on one target."""
        return [each for each in self._by_target.get(target, ()) if kind in (None, each.kind)]

    def rivals(
        self, target: Target, kind: Kind, frame: GeometricTolerance | None = None
    ) -> list[Control]:
        """Return those that a new control would replace: frames only if just their zones differ."""
        there = self.on(target, kind)
        said = (stored_frame(c.obj) if c.member.count > 1 else c.frame for c in there)
        purpose = frame and frame.purpose
        return [c for c, own in zip(there, said, strict=True) if (own and own.purpose) == purpose]

    def datum(self, part: ShapeObject, letter: str) -> Control | None:
        """Return the datum with a letter. Each part has letters of its own."""
        return next((each for each in self.of_part(part, Kind.DATUM) if each.text == letter), None)


class ControlHandler(KindHandler[Control]):
    """What datums, frames, roughness and basic dimensions have in common."""

    topic = GEOMETRIC
    scope = Scope.PARTS
    takes_any_surface = True

    @abstractmethod
    def specify(self, obj: StoredObject, target: Target) -> GeometricSpecification:
        """Read what an object says of its faces, or refuse that."""

    def review(self, model: ToleranceModel, control: Control, target: Target) -> Review:
        """Say whether a control that can be read makes sense."""
        return Review()

    def needs_alike(self, specification: GeometricSpecification) -> bool:
        """Whether the members of a pattern must be of one kind and size to take this."""
        return False

    def caption(self, control: Control) -> str:
        """Return what the label of a control that can be read starts with."""
        return control.text[0].upper() + control.text[1:]

    def contradicts(self, control: Control, other: Control) -> bool:
        """Whether two controls with different texts cannot both hold for one feature."""
        return False

    def read(self, model: ToleranceModel) -> list[Control]:
        return [each for each in controls_of(model) if each.kind in self.properties]

    def judge(self, model: ToleranceModel, declared: Control) -> ControlResult:
        target, problem = declared.target, declared.problem
        found = self._with_rivals(model, declared, target) if target and not problem else Review()
        return ControlResult(
            declared.obj.Label,
            "" if declared.part is None else declared.part.Label,
            declared.kind.value.lower(),
            target.description if target else NOTHING,
            declared.text,
            Status.BROKEN if problem else Status.FAIL if found.faults else Status.PASS,
            problem or sentences(found.faults),
            found.advice,
            declared.tolerance,
            id_of(declared.obj),
            member=declared.member,
        )

    def notes(self, model: ToleranceModel) -> Iterator[Finding]:
        advice = ((c.obj, each) for c in self.read(model) for each in self.judge(model, c).advice)
        return (finding(obj, each) for obj, each in dict.fromkeys(advice))

    def show(self, model: ToleranceModel, declared: Control) -> None:
        members = controls_of(model) if declared.problem and declared.pattern else [declared]
        sound = next((c for c in members if c.obj is declared.obj and c.specification), None)
        if sound and sound.target and sound.specification:
            text = sound.member.counted(self.caption(sound))
            store.relabel(sound.obj, text, sound.target.part.Label)
            is_sized = self.needs_alike(sound.specification)
            remember_size(sound.obj, diameter_of(sound.target.surfaces[0]) if is_sized else None)

    def highlights(self, model: ToleranceModel, declared: Control) -> list[Highlight]:
        if declared.target is None:
            return []
        faces = Highlight(declared.target.part, declared.target.surfaces)
        if declared.problem:
            return [replace(faces, text=verbatim(declared.obj.Label))]
        return [self.labelled(declared, faces)]

    def labelled(self, control: Control, faces: Highlight) -> Highlight:
        """Give the faces of a control that can be read their label in the 3D view."""
        return replace(faces, text=verbatim(control.text))

    def part_of(self, declared: Control) -> ShapeObject | None:
        return declared.part

    def inspect(
        self, model: ToleranceModel, declared: Control, item: InspectionItem
    ) -> list[InspectionItem]:
        result = self.judge(model, declared)
        number = declared.member.numbered(item.number)
        item = replace(item, number=number, feature=result.feature, text=result.text)
        return [item.as_broken(result.message) if result.message else self.limited(declared, item)]

    def limited(self, control: Control, item: InspectionItem) -> InspectionItem:
        """Give the row of a sound control on the inspection sheet its limits."""
        return item

    def require_free(
        self,
        model: ToleranceModel,
        obj: StoredObject,
        part: ShapeObject,
        surfaces: Sequence[Surface],
    ) -> None:
        target = Target.of(part, *surfaces)
        self.require_suitable(model, obj, target)
        for rival in controls_of(model).rivals(target, Kind(obj.ToleranceKind), stored_frame(obj)):
            if rival.obj is not obj:
                raise already_taken(rival.obj, target)

    def require_suitable(self, model: ToleranceModel, obj: StoredObject, target: Target) -> None:
        """Refuse to re-attach an object to a feature that cannot take it."""
        target.require_one_feature()

    def _with_rivals(self, model: ToleranceModel, control: Control, target: Target) -> Review:
        found = self.review(model, control, target)
        faults, advice = list(found.faults), list(found.advice)
        for other in controls_of(model).on(target, control.kind):
            if other.obj is control.obj or other.problem:
                continue
            if other.text == control.text:
                advice.append(Message("{} says the same. Delete one", other.obj.Label))
            elif self.contradicts(control, other):
                faults.append(
                    Message("{} gives {} another value. Delete one", other.obj.Label, target)
                )
        return Review(tuple(faults), tuple(advice))


@per_model
def controls_of(model: ToleranceModel) -> Controls:
    """Resolve the controls of a snapshot's documents."""
    found = (each for obj in model.stored(*control_kinds()) for each in _read_members(model, obj))
    return Controls(c for c in found if model.concerns(c.obj, c.target.part if c.target else None))


def control_kinds() -> list[Kind]:
    """Return the kinds that are controls."""
    return kinds_where(lambda handler: handler.topic is GEOMETRIC)


def control_result(model: ToleranceModel, control: Control) -> ControlResult:
    """Return the plain result for a control of any kind."""
    return cast(ControlHandler, control.kind.handler).judge(model, control)


@per_object
def _read_members(model: ToleranceModel, obj: StoredObject) -> list[Control]:
    handler = cast(ControlHandler, Kind(obj.ToleranceKind).handler)
    read = {member: _read(model, handler, obj, ends) for member, ends in members_of(obj).items()}
    found = {member: control.target for member, control in read.items() if control.target}
    own = {member: control.problem for member, control in read.items()}
    alike = any(c.specification and handler.needs_alike(c.specification) for c in read.values())
    problems = member_problems(obj, found, own, alike=alike)
    pattern = pattern_feature(found.values())
    return [
        replace(
            control,
            problem=problems[member],
            specification=None if problems[member] else control.specification,
            member=member,
            pattern=pattern,
        )
        for member, control in read.items()
    ]


def _read(
    model: ToleranceModel, handler: ControlHandler, obj: StoredObject, faces: list[Reference]
) -> Control:
    kind, target = Kind(obj.ToleranceKind), None
    try:
        found = target_at(model, faces)
        found.measure  # noqa: B018 - refuses two faces that are no longer parallel
        target = found
        return Control(obj, kind, target, specification=handler.specify(obj, target))
    except ToleranceError as error:
        return Control(obj, kind, target, error.message)
