# SPDX-License-Identifier: LGPL-2.1-or-later
"""Stored sizes and distances, each resolved against the model as it is now."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Protocol, cast

from tolerancewb.engine.chains.distributions import Distribution, shape_named
from tolerancewb.engine.errors import MissingLimitError, ModelError, ToleranceError
from tolerancewb.engine.messages import NOTHING, Message, verbatim
from tolerancewb.engine.pmi.tolerances import SINGLE, Dimension, Feature, PatternMember, Tolerance
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.sizes.single_limit import SingleLimit, StatedLimits
from tolerancewb.model.handlers import Highlight
from tolerancewb.model.objects import ShapeObject, StoredObject
from tolerancewb.model.references.members import (
    linked_part,
    member_problems,
    members_of,
    pattern_feature,
)
from tolerancewb.model.references.reference import Reference
from tolerancewb.model.shapes.measures import Measure, measure, require_plain
from tolerancewb.model.shapes.targets import Target, feature_of
from tolerancewb.model.snapshot import ToleranceModel, per_model, per_object
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind


class StoredSize(StoredObject, Protocol):
    """A ``Size`` or a ``Distance``."""

    Distribution: str
    Cpk: float
    MeanShift: float
    Measurements: list[float]


PROCESS_PROPERTIES = "Distribution", "Cpk", "MeanShift", "Measurements"


def read_distribution(size: StoredObject) -> Distribution:
    """Return the process of a stored size or distance."""
    obj = cast(StoredSize, size)
    try:
        shape = shape_named(obj.Distribution.strip() or "normal")
        return Distribution(shape, obj.Cpk, obj.MeanShift, tuple(obj.Measurements))
    except ToleranceError as error:
        raise ModelError(Message("{}: {}", obj.Label, error)) from None


def write_distribution(obj: StoredObject, distribution: Distribution) -> None:
    """Store the process of a size or distance."""
    store.update(
        obj,
        Distribution=distribution.shape.value,
        Cpk=distribution.cpk,
        MeanShift=distribution.shift,
        Measurements=list(distribution.measurements_mm),
    )


_parsed = lru_cache(maxsize=4096)(parse_size)


@dataclass(frozen=True, eq=False)
class DeclaredSize:
    """A stored size or distance, or one member of a pattern of sizes.

    With a ``problem`` it has no limits, and perhaps no measure.
    """

    obj: StoredObject
    measure: Measure | None = None
    limits: StatedLimits | None = None
    problem: Message = NOTHING
    envelope: bool = False
    """Whether its designation carries Ⓔ."""
    member: PatternMember = field(default=SINGLE, kw_only=True)
    pattern: Feature | None = field(default=None, kw_only=True)
    """The faces of all members, if there are several."""

    @property
    def key(self) -> str:
        """What tells it from every other size, also from the other members of its pattern."""
        return self.obj.FullName + self.member.suffix

    @property
    def part(self) -> ShapeObject | None:
        """Its part, as far as that is known."""
        return self.measure.part if self.measure else linked_part(self.obj)

    @property
    def part_label(self) -> str:
        """The label of that part."""
        return "" if self.part is None else self.part.Label

    @property
    def tolerance(self) -> Tolerance[Dimension] | None:
        """What it says, unless it is broken."""
        found = self.measure
        if found is None or self.limits is None:
            return None
        dimension = Dimension(self.limits, found.prefix, self.envelope)
        return Tolerance(self.pattern or feature_of(found.part, found.features), dimension)

    def both_limits(self) -> Limits:
        """Return its limits for a calculation, or refuse a size that is broken or has only one."""
        if self.limits is None:
            raise ModelError(Message("{}: {}", self.obj.Label, self.problem))
        if isinstance(self.limits, SingleLimit):
            raise MissingLimitError(Message("{}: {}", self.obj.Label, self.limits.lack))
        return self.limits

    def highlight(self, text: object = NOTHING) -> list[Highlight]:
        """Return its faces for the 3D view, unless they are lost."""
        found = self.measure
        return [Highlight(found.part, found.features, verbatim(text))] if found else []


def _without_contradictions(sizes: list[DeclaredSize]) -> list[DeclaredSize]:
    """Break those that say different things about one size, as a pasted copy can."""
    claims = defaultdict(list)
    for size in sizes:
        if size.measure and size.limits:
            claims[size.measure.key].append(size)
    rivals = {
        size: other
        for same in claims.values()
        for size in same
        for other in same
        if (other.limits, other.envelope) != (size.limits, size.envelope)
    }
    return [
        replace(
            size,
            limits=None,
            envelope=False,
            problem=Message(
                "{} gives {} another tolerance. Delete one", rivals[size].obj.Label, size.measure
            ),
        )
        if size in rivals
        else size
        for size in sizes
    ]


@per_model
def all_sizes(model: ToleranceModel) -> list[DeclaredSize]:
    """Return the stored sizes and distances, with one entry for each member of a pattern."""
    stored = model.stored(Kind.SIZE, Kind.DISTANCE)
    found = (size for obj in stored for size in _read_members(model, obj))
    return _without_contradictions(
        [s for s in found if model.concerns(s.obj, s.measure.part if s.measure else None)]
    )


def size_of(model: ToleranceModel, wanted: Measure) -> DeclaredSize | None:
    """Return what is declared for a diameter or a distance."""
    return _by_key(model).get(wanted.key)


def sizes_on(model: ToleranceModel, part: ShapeObject) -> list[DeclaredSize]:
    """Return the sizes and distances whose faces were found on a part."""
    return _by_part(model).get(part, [])


@per_model
def _by_key(model: ToleranceModel) -> dict[Hashable, DeclaredSize]:
    return {size.measure.key: size for size in reversed(all_sizes(model)) if size.measure}


@per_model
def _by_part(model: ToleranceModel) -> dict[ShapeObject, list[DeclaredSize]]:
    found = defaultdict(list)
    for size in all_sizes(model):
        if size.measure:
            found[size.measure.part].append(size)
    return found


@per_object
def _read_members(model: ToleranceModel, obj: StoredObject) -> list[DeclaredSize]:
    sizes = {member: _read_size(model, obj, ends) for member, ends in members_of(obj).items()}
    found = {
        member: Target.of(size.measure.part, *size.measure.features)
        for member, size in sizes.items()
        if size.measure
    }
    own = {member: size.problem for member, size in sizes.items()}
    problems, pattern = (
        member_problems(obj, found, own, alike=True),
        pattern_feature(found.values()),
    )
    return [
        replace(
            size,
            limits=None if problems[member] else size.limits,
            problem=problems[member],
            member=member,
            pattern=pattern,
        )
        for member, size in sizes.items()
    ]


def _read_size(model: ToleranceModel, obj: StoredObject, faces: list[Reference]) -> DeclaredSize:
    found, envelope = None, False
    try:
        ends = [reference.read(model.instances) for reference in faces]
        if ends[0][0] is not ends[-1][0]:
            raise ModelError(Message("Its two faces are no longer on one part"))
        found = measure(ends[0][0], [feature for _, feature in ends])
        require_plain(found)
        spec = _parsed(obj.Designation)
        envelope = spec.envelope
        return DeclaredSize(obj, found, found.limits(spec), envelope=envelope)
    except ToleranceError as error:
        return DeclaredSize(obj, found, problem=error.message, envelope=envelope)
