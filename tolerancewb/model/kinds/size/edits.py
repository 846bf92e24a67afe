# SPDX-License-Identifier: LGPL-2.1-or-later
"""Declare sizes and distances.

Each ``plan_`` function refuses or says what would be stored, and changes nothing; that is what a
panel shows while the user types. Each ``save_`` function stores a plan as one undo step.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import product

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.sizes.single_limit import SingleLimit, StatedLimits
from tolerancewb.engine.sizes.specs import SizeSpec
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.assembly.picks import Located, pick
from tolerancewb.model.handlers import handlers
from tolerancewb.model.kinds.size.declared import (
    PROCESS_PROPERTIES,
    DeclaredSize,
    all_sizes,
    size_of,
)
from tolerancewb.model.kinds.size.fits import StoredFit, is_matched, redirect_fits
from tolerancewb.model.objects import StoredObject
from tolerancewb.model.references.members import join, require_alike, take_out
from tolerancewb.model.references.reference import references
from tolerancewb.model.shapes.measures import Measure, feature_of_size, measure
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.schema import member_numbers
from tolerancewb.model.storage.store import Kind
from tolerancewb.model.sync import sync_all


@dataclass(frozen=True)
class SizePlan:
    """A size or a distance, with the limits it would get."""

    measure: Measure
    spec: SizeSpec
    limits: StatedLimits

    def both_limits(self) -> Limits:
        """Return its limits for a calculation, or refuse a single limit."""
        if isinstance(self.limits, SingleLimit):
            raise ModelError(Message("On {}, {}", self.measure, self.limits.lack))
        return self.limits


def measure_faces(*faces: Face) -> Measure:
    """Measure the hole, shaft, slot or tab of one face, or the distance between two of one part."""
    return measure_picked([pick(face) for face in faces])


def measure_picked(picked: Sequence[Located]) -> Measure:
    """Do the same for faces that are resolved already."""
    first, last = picked[0].instance, picked[-1].instance
    if first.is_scaled:
        raise ModelError(
            Message(
                "{} is a scaled copy of {}, so it has sizes of its own. Make it a part to "
                "tolerance it",
                first.label,
                first.part.Label,
            )
        )
    if not first.is_same_copy(last):
        raise ModelError(
            Message(
                "A distance lies on one part, but these faces are on {} and {}. Use a "
                "stack-up for the gap between parts",
                first.label,
                last.label,
            )
        )
    if len(picked) == 1:
        return feature_of_size(first.part, picked[0].feature)
    return measure(first.part, [located.feature for located in picked])


def plan_size(found: Measure, spec: SizeSpec) -> SizePlan:
    """Work out the limits of a size or a distance."""
    found = found.meant_by(spec)
    return SizePlan(found, spec, found.limits(spec))


def plan_sizes(measures: Iterable[Measure], spec: SizeSpec) -> list[SizePlan]:
    """Work out the limits of a pattern: holes or shafts of one size, on one part."""
    distinct = list({found.key: found for found in measures}.values())
    require_alike([_target(found) for found in distinct])
    return [plan_size(found, spec) for found in distinct]


def save_size(
    model: ToleranceModel, plan: SizePlan, *, keeps_envelope: bool = True
) -> StoredObject:
    """Store a size or a distance, in place of the limits that the feature had."""
    _require_kept(model, [plan])
    with store.transaction(model.doc, "Attach tolerance"):
        written = write_sizes(model, [plan], keeps_envelope=keeps_envelope)
        obj = written.sizes[plan.measure.key][0]
        sync_all(model.doc, obj, *written.fits)
    return obj


def save_sizes(model: ToleranceModel, plans: Sequence[SizePlan]) -> StoredObject:
    """Store the plans of ``plan_sizes`` as one object, in place of what those features had."""
    if not plans[0].measure.is_diameter:
        return save_size(model, plans[0], keeps_envelope=False)
    _require_kept(model, plans)
    replaced: dict[Target, list[DeclaredSize]] = {_target(plan.measure): [] for plan in plans}
    elsewhere = set()
    for size in all_sizes(model):
        if size.measure and (there := replaced.get(_target(size.measure))) is not None:
            there.append(size)
        elif size.measure:
            elsewhere.add(size.obj)
    old = list(dict.fromkeys(size.obj for there in replaced.values() for size in there))
    if len(plans) > 1:
        _require_joinable(model, old)
    process = _process_of(old[0]) if old else {}
    fits: list[StoredFit] = []
    with store.transaction(model.doc, "Attach tolerance"):
        obj = join(
            model.doc,
            Kind.SIZE,
            replaced,
            elsewhere,
            lambda *move: fits.extend(redirect_fits(*move)),
        )
        store.update(obj, Designation=str(plans[0].spec), **process)
        sync_all(model.doc, obj, *fits)
    return obj


@dataclass
class WrittenSizes:
    """What ``write_sizes`` has changed."""

    sizes: dict[Hashable, tuple[StoredObject, int]] = field(default_factory=dict)
    """The object and the member's number, by the key of each measure."""
    fits: list[StoredFit] = field(default_factory=list)
    """Those that followed a member out of its pattern."""


def write_sizes(
    model: ToleranceModel,
    plans: Iterable[SizePlan],
    *,
    keeps_envelope: bool = True,
    alone: bool = False,
) -> WrittenSizes:
    """Write sizes inside the caller's undo step. Of two plans for one feature the first counts.

    A member leaves its pattern if it must be ``alone``, or if it gets other limits than the rest.
    """
    wanted: dict[Hashable, tuple[SizePlan, DeclaredSize | None, str]] = {}
    for plan in plans:
        old = size_of(model, plan.measure)
        takes_envelope = plan.measure.is_size and not plan.spec.bound
        is_kept = keeps_envelope and old is not None and old.envelope and takes_envelope
        text = str(replace(plan.spec, envelope=True) if is_kept else plan.spec)
        wanted.setdefault(plan.measure.key, (plan, old, text))
    agreeing = Counter((old.obj, text) for _, old, text in wanted.values() if old and old.limits)
    written = WrittenSizes()
    for key, (plan, old, text) in wanted.items():
        if old is None:
            obj, number = _create(model, plan.measure), 1
        elif old.member.count == 1 or (not alone and agreeing[old.obj, text] == old.member.count):
            obj, number = old.obj, old.member.number
        elif not alone and (old.limits, old.envelope) == (plan.limits, parse_size(text).envelope):
            written.sizes[key] = old.obj, old.member.number
            continue
        else:
            obj = take_out(old, _target(plan.measure))
            number = member_numbers(obj)[0]
            store.update(obj, **_process_of(old.obj))
            written.fits += redirect_fits(old, obj, number)
        store.update(obj, Designation=text)
        written.sizes[key] = obj, number
    return written


def _create(model: ToleranceModel, found: Measure) -> StoredObject:
    obj = store.create(model.doc, Kind.SIZE if found.is_diameter else Kind.DISTANCE)
    for reference, feature in zip(references(obj), found.features, strict=True):
        reference.write(found.part, feature)
    return obj


def _require_kept(model: ToleranceModel, plans: Iterable[SizePlan]) -> None:
    for plan, handler in product(plans, handlers()):
        handler.require_size_kept(model, plan.measure, plan.limits)


def _require_joinable(model: ToleranceModel, sizes: Sequence[StoredObject]) -> None:
    """Refuse to merge stored sizes that say more than a pattern could keep."""
    supplied = {obj for handler in handlers() for obj in handler.bought_in(model)}
    for obj in sizes:
        if obj in supplied or is_matched(obj):
            raise ModelError(
                Message(
                    "{} is a bearing's ring or a side of a matched fit, so it cannot join a "
                    "pattern",
                    obj.Label,
                )
            )
        if _process_of(obj) != _process_of(sizes[0]):
            raise ModelError(
                Message(
                    "A pattern has one process, but {} and {} have different ones. Give them "
                    "the same distribution first",
                    sizes[0].Label,
                    obj.Label,
                )
            )


def _process_of(size: StoredObject) -> dict[str, object]:
    return {name: getattr(size, name) for name in PROCESS_PROPERTIES}


def _target(found: Measure) -> Target:
    return Target.of(found.part, *found.features)
