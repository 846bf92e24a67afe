# SPDX-License-Identifier: LGPL-2.1-or-later
"""The interface that the package of each kind of stored object implements.

The check, the sync, re-attaching, the inspection sheet and the results panel loop over
``handlers()``, and name no kind.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum, auto
from functools import cache
from typing import ClassVar, Generic, Protocol, TypeVar, cast

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.inspection_list import InspectionItem
from tolerancewb.engine.messages import NOTHING, Message
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.sizes.single_limit import StatedLimits
from tolerancewb.engine.status import Finding, Result, Topic
from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.objects import DocumentObject, ShapeObject, StoredObject
from tolerancewb.model.references.reference import references
from tolerancewb.model.shapes.geometry import Surface
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.schema import Kind, Property


class Declared(Protocol):
    """A stored object as its handler has read it."""

    @property
    def obj(self) -> StoredObject | None:
        """``None`` for what the check comes across without being told, such as a pin pattern."""


_D = TypeVar("_D", bound=Declared)


class Role(Enum):
    """What some faces are to a result."""

    JUDGED = auto()
    """They take the colour of its status."""
    PASSED = auto()
    """A stack-up runs over them. They keep their own colour."""
    ASSUMED = auto()
    """A stack-up runs over them, and only assumes their tolerance."""


@dataclass(frozen=True)
class Highlight:
    """Faces that the 3D view colours by a result, and the label that it puts on them."""

    part: ShapeObject
    surfaces: Sequence[Surface]
    text: Message = NOTHING
    symbol: str = ""
    """The geometric characteristic that stands before the text."""
    instance: Instance | None = None
    """``None`` for every occurrence of the part."""
    role: Role = Role.JUDGED


class CalloutForm(Enum):
    """How a drawing shows a call-out."""

    ANGLE = auto()
    """An angle dimension between two flat faces."""
    RADIUS = auto()
    """A radius dimension on one cylinder, torus or sphere."""
    NOTE = auto()
    """A text with a leader to a face."""


@dataclass(frozen=True)
class Callout:
    """What a drawing says of some faces, for a kind that the drawing does not know."""

    form: CalloutForm
    obj: StoredObject
    part: ShapeObject | None
    surfaces: Sequence[Surface]
    """Empty if they are lost."""
    value: Decimal | None
    """What the dimension must measure, in degrees or millimetres. ``None`` if it is unknown."""
    text: str
    """The whole label, such as ``45° ±0.5°``. Empty if the object is broken."""


class Scope(Enum):
    """What a kind's verdicts depend on, beside the object itself and the document's settings.

    The sync judges an object again only if something within its scope has changed.
    """

    READING = auto()
    """Only the value that ``read`` gives, which a ``per_object`` function keeps between edits."""
    PARTS = auto()
    """The parts that it is on, their occurrences, and the other stored objects on them."""
    NEIGHBOURS = auto()
    """The same for every part that touches one of those."""
    DOCUMENT = auto()
    """Anything. This is always right, and slow in a large assembly."""


class KindHandler(ABC, Generic[_D]):
    """Reads, judges and shows the objects of a kind. Only ``show`` changes the document."""

    properties: ClassVar[Mapping[Kind, list[Property]]]
    """What is stored. A handler may serve kinds that differ in little else."""
    icon: ClassVar[str]
    topic: ClassVar[Topic | None] = None
    scope: ClassVar[Scope] = Scope.DOCUMENT
    is_inspected: ClassVar[bool] = False
    """Whether its objects have a number on the inspection sheet."""
    has_conditions: ClassVar[bool] = False
    """Whether its verdict depends on the document's temperatures and general tolerance."""
    takes_any_surface: ClassVar[bool] = False
    """Whether it may be on a cone or a freeform face, beside planes and cylinders."""
    takes_patterns: ClassVar[bool] = False
    """Whether an object may be on several features. ``read`` then gives one value for each."""
    follows_its_sides: ClassVar[bool] = False
    """Whether it joins other stored objects, and so has no face of its own."""

    @abstractmethod
    def read(self, model: ToleranceModel) -> Sequence[_D]:
        """Resolve its objects against the model. One that cannot be read is returned too."""

    @abstractmethod
    def judge(self, model: ToleranceModel, declared: _D) -> Result:
        """Return the verdict. It is asked for after each recompute, so it must be quick."""

    def explain(self, model: ToleranceModel, pictures: bool) -> list[Result]:
        """Return the verdicts of ``read``, with whatever only a full check works out."""
        return [self.judge(model, declared) for declared in self.read(model)]

    def problems(self, model: ToleranceModel) -> Iterable[Finding]:
        """Name what fails the check beside the verdicts, such as two objects that disagree."""
        return ()

    def notes(self, model: ToleranceModel) -> Iterable[Finding]:
        """Give advice, which fails nothing."""
        return ()

    def other_parts(self, model: ToleranceModel, declared: _D) -> Iterable[ShapeObject] | None:
        """Return further parts that a verdict depends on; ``None`` if it may depend on any."""
        return ()

    def other_inputs(self, model: ToleranceModel) -> object:
        """Return a value that changes with whatever else all of its verdicts depend on."""
        return None

    def show(self, model: ToleranceModel, declared: _D) -> None:
        """Write an object's label and result properties. The sync writes its status."""

    def remark(self, model: ToleranceModel, declared: _D) -> Message:
        """Return what follows the verdict's own message in the object's ``Message`` property."""
        return NOTHING

    def highlights(self, model: ToleranceModel, declared: _D) -> Iterable[Highlight]:
        """Say where a result is in the 3D view."""
        return ()

    def callouts(self, model: ToleranceModel, declared: _D) -> Iterable[Callout]:
        """Say what a drawing shows of an object."""
        return ()

    def part_of(self, declared: _D) -> ShapeObject | None:
        """Return the part that an inspected object is on, as far as that is known."""
        ends = references(declared.obj) if declared.obj else ()
        return ends[0].linked_part if ends else None

    def inspect(
        self, model: ToleranceModel, declared: _D, item: InspectionItem
    ) -> Iterable[InspectionItem]:
        """Fill in the rows of the inspection sheet for an object whose number ``item`` has."""
        return ()

    def bought_in(self, model: ToleranceModel) -> Iterable[DocumentObject]:
        """Return the stored objects of any kind that a supplier answers for."""
        return ()

    def implied_limits(self, model: ToleranceModel, size: Measure) -> Limits | None:
        """Return the limits that one of its objects gives a size, as a radius does a diameter.

        They replace the general tolerance. An object that cannot give them refuses.
        """
        return None

    def require_size_kept(self, model: ToleranceModel, size: Measure, limits: StatedLimits) -> None:
        """Refuse new limits for a size that one of its objects relies on."""

    def require_free(
        self,
        model: ToleranceModel,
        obj: StoredObject,
        part: ShapeObject,
        surfaces: Sequence[Surface],
    ) -> None:
        """Refuse to re-attach an object to faces that cannot take it, or that have one like it."""

    def require_transferable(
        self, model: ToleranceModel, obj: StoredObject, part: ShapeObject
    ) -> None:
        """Refuse to carry an object to a part's next revision, if it means something else there."""


def handler_of(kind: Kind) -> KindHandler[Declared]:
    """Return the handler of a kind."""
    return cast(KindHandler[Declared], kind.handler)


@cache
def handlers() -> tuple[KindHandler[Declared], ...]:
    """Return each handler once."""
    return tuple(dict.fromkeys(map(handler_of, Kind)))


def kinds_where(wanted: Callable[[KindHandler[Declared]], bool]) -> list[Kind]:
    """Return the kinds whose handlers have a trait."""
    return [kind for kind in Kind if wanted(handler_of(kind))]


def disagreements(
    keyed: Iterable[tuple[Hashable, StoredObject]], names: tuple[str, ...]
) -> Iterator[tuple[StoredObject, StoredObject]]:
    """Yield the pairs of objects that have one key, but not the same in these properties.

    A merge or a paste leaves such pairs behind.
    """
    alike = defaultdict(list)
    for key, obj in keyed:
        alike[key].append(obj)
    for first, *others in alike.values():
        for other in others:
            if any(getattr(first, name) != getattr(other, name) for name in names):
                yield first, other


def already_taken(rival: StoredObject, place: object) -> ModelError:
    """Return the refusal for faces that have an object of this kind already."""
    return ModelError(Message("{} is already on {}. Delete one of the two", rival.Label, place))


def implied_limits(model: ToleranceModel, size: Measure) -> Limits | None:
    """Return the limits that any kind gives a size that has no tolerance of its own."""
    return next(filter(None, (each.implied_limits(model, size) for each in handlers())), None)
