# SPDX-License-Identifier: LGPL-2.1-or-later
"""Declare stack-ups, and change the links of a stored one. Each edit is one undo step."""

from __future__ import annotations

from FreeCAD import Vector

from tolerancewb.engine.chains.building import require_distinct
from tolerancewb.engine.chains.chain import Chain, Criterion
from tolerancewb.engine.chains.distributions import Distribution
from tolerancewb.engine.chains.judging import analysis_of
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.general.lookup import length_limits
from tolerancewb.engine.messages import Message, listing
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.limits import deviations_text
from tolerancewb.engine.sizes.specs import SizeSpec
from tolerancewb.model.assembly.instances import Face, Instance
from tolerancewb.model.ends import picked_ends
from tolerancewb.model.kinds.fit.declared import fit_of
from tolerancewb.model.kinds.fit.edits import FitPlan, measure_mates, plan_fit, save_fit
from tolerancewb.model.kinds.part.general import general_of
from tolerancewb.model.kinds.size import edits
from tolerancewb.model.kinds.size.declared import all_sizes, size_of, write_distribution
from tolerancewb.model.kinds.stack_up import typed_links
from tolerancewb.model.kinds.stack_up.stored import (
    CHAIN_KINDS,
    require_kind,
    stored_spec,
    write_criterion,
    write_gap,
)
from tolerancewb.model.kinds.stack_up.tracing import pins
from tolerancewb.model.kinds.stack_up.tracing.gaps import new_gap
from tolerancewb.model.kinds.stack_up.tracing.graph import ConnectionKind
from tolerancewb.model.kinds.stack_up.tracing.omissions import exact_between
from tolerancewb.model.kinds.stack_up.tracing.steps import RouteStep
from tolerancewb.model.kinds.stack_up.tracing.tracer import ChainSpec, Tracer
from tolerancewb.model.objects import Document, StoredObject
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind, write_requirement
from tolerancewb.model.sync import sync


def plan_chain(
    model: ToleranceModel,
    face_a: Face,
    face_b: Face,
    direction: Vector | None = None,
    surfaces: bool | None = None,
) -> ChainSpec:
    """Describe the stack-up between two faces. A ``Tracer`` finds its links."""
    return ChainSpec(new_gap(*picked_ends(model, face_a, face_b), direction, surfaces))


def save_chain(
    tracer: Tracer,
    requirement: Requirement,
    criterion: Criterion,
    name: str,
    chain: StoredObject | None = None,
) -> StoredObject:
    """Store a new stack-up, or change ``chain``. One without a route is refused."""
    doc, spec = tracer.model.doc, tracer.spec
    pinned = pins.to_text(None if spec.pinned is None else tracer.route.waypoints)
    require_distinct(tracer.route.analysis.links)
    with store.transaction(doc, "New stack-up" if chain is None else "Edit stack-up"):
        chain = chain or store.create(doc, Kind.CHAIN)
        write_gap(chain, spec.gap)
        write_requirement(chain, requirement)
        write_criterion(chain, criterion)
        store.update(
            chain,
            Label=str(name).strip() or "Stack-up",
            PinnedPath=pinned,
            Links=typed_links.to_text(spec.extra_links),
        )
        sync(doc)
    return chain


def save_typed_chain(doc: Document, chain: Chain, obj: StoredObject | None = None) -> StoredObject:
    """Store a typed stack-up, or change ``obj``. The document gives the temperatures."""
    if not isinstance(chain, Chain):
        raise ModelError(Message("A stack-up from tolerancewb.chains is needed, not {!r}", chain))
    require_distinct(chain.links)
    analysis_of(chain)
    with store.transaction(doc, "New stack-up" if obj is None else "Edit stack-up"):
        obj = obj or store.create(doc, Kind.TYPED_CHAIN)
        write_requirement(obj, chain.requirement)
        write_criterion(obj, chain.criterion)
        name = chain.name.strip() or "Stack-up"
        store.update(obj, Label=name, Links=typed_links.to_text(chain.links), Formula=chain.formula)
        sync(doc)
    return obj


def set_criterion(chain: StoredObject, criterion: Criterion) -> None:
    """Change how a stored stack-up is judged."""
    require_kind(chain, *CHAIN_KINDS)
    with store.transaction(chain.Document, "Set criterion"):
        write_criterion(chain, criterion)
        sync(chain.Document)


def set_distribution(obj: StoredObject, distribution: Distribution) -> None:
    """Change the process of a stored size or distance."""
    require_kind(obj, Kind.SIZE, Kind.DISTANCE, what=Message("a stored size or distance"))
    for size in all_sizes(ToleranceModel(obj.Document)):
        if size.obj is obj and size.limits is not None:
            Link(
                obj.Label, size.both_limits(), distribution=distribution
            )  # refuses stray measurements
    with store.transaction(obj.Document, "Set distribution"):
        write_distribution(obj, distribution)
        sync(obj.Document)


def declare(model: ToleranceModel, step: RouteStep, designation: str | None = None) -> StoredObject:
    """Declare a link on its part; without a designation, with the tolerance that it assumes."""
    if step.via is ConnectionKind.FIT:
        seats = sorted((step.start, step.end), key=lambda located: located.feature.kind)
        hole, shaft = measure_mates(seats[0].face, seats[1].face)
        if designation is None:
            sides = [
                edits.plan_size(side, _current(model, side, seat.instance))
                for side, seat in zip((hole, shaft), seats, strict=True)
            ]
            plan = FitPlan(*sides)
        else:
            plan = plan_fit(model, hole, shaft, designation)
        old = fit_of(model, hole, shaft)
        return save_fit(model, plan, old.requirement if old else Requirement())
    if step.via is ConnectionKind.FRAME and not step.is_allowance:
        raise ModelError(
            Message("{} is a frame's zone. Edit the frame to change it", step.link.name)
        )
    if exact := exact_between(model, step.start.instance, step.start.feature, step.end.feature):
        raise ModelError(
            Message("{} takes no tolerance. Locate its feature with a frame", exact.obj.Label)
        )
    if step.via not in (ConnectionKind.DISTANCE, ConnectionKind.RADIUS, ConnectionKind.FRAME):
        raise ModelError(
            Message(
                "{} is not a size of a part. Add a contact between its faces to give it a "
                "tolerance",
                step.link.name,
            )
        )
    faces = dict.fromkeys((step.start.face, step.end.face))
    found = edits.measure_faces(*faces)
    instance = step.start.instance
    spec = _current(model, found, instance) if designation is None else parse_size(designation)
    return edits.save_size(model, edits.plan_size(found, spec))


def tracer_of(chain: StoredObject, *, pinned: bool = True) -> Tracer:
    """Return the tracer of a stored stack-up."""
    require_kind(chain, Kind.CHAIN, what=Message("a stack-up of the model"))
    model = ToleranceModel(chain.Document)
    return Tracer(model, stored_spec(model, chain, pinned=pinned))


def declare_link(chain: StoredObject, name: str, designation: str | None) -> StoredObject:
    """Declare the link of a stored stack-up that has this name."""
    tracer = tracer_of(chain)
    steps = {step.link.name: step for step in tracer.route.steps}
    if name not in steps:
        raise ModelError(
            Message("{} has no link {!r}. Its links are {}", chain.Label, name, listing(steps))
        )
    return declare(tracer.model, steps[name], designation)


def pin_path(chain: StoredObject, rival: int | None) -> None:
    """Pin a stored stack-up's rival with this index, or with ``None`` go back to the best path."""
    tracer = tracer_of(chain, pinned=rival is not None)
    if rival is not None and rival not in range(len(tracer.rivals)):
        raise ModelError(
            Message("{} has {} rival paths, and no {!r}", chain.Label, len(tracer.rivals), rival)
        )
    pinned = None if rival is None else tracer.rivals[rival].waypoints
    _rewrite(chain, "Pin path", PinnedPath=pins.to_text(pinned))


def add_link(chain: StoredObject, link: Link) -> None:
    """Add a link that is not in the model, in place of an added one with the same name."""
    tracer = tracer_of(chain)
    links = (*(old for old in tracer.spec.extra_links if old.name != link.name), link)
    require_distinct([*(step.link for step in tracer.route.steps), *links])
    _rewrite(chain, "Add link", Links=typed_links.to_text(links))


def remove_link(chain: StoredObject, name: str) -> None:
    """Remove a link that was added."""
    links = tracer_of(chain, pinned=False).spec.extra_links
    if name not in [link.name for link in links]:
        raise ModelError(Message("{} has no added link {!r}", chain.Label, name))
    kept = [link for link in links if link.name != name]
    _rewrite(chain, "Remove link", Links=typed_links.to_text(kept))


def _rewrite(chain: StoredObject, step_name: str, **values: str) -> None:
    with store.transaction(chain.Document, step_name):
        store.update(chain, **values)
        sync(chain.Document)


def _current(model: ToleranceModel, found: Measure, instance: Instance) -> SizeSpec:
    declared = size_of(model, found)
    if declared is not None:
        return parse_size(declared.obj.Designation)
    general = length_limits(found.value_mm, general_of(model, instance))
    return parse_size(deviations_text(general.upper_mm, general.lower_mm))
