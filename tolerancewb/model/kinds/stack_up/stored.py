# SPDX-License-Identifier: LGPL-2.1-or-later
"""Read and write the properties of a stored stack-up."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol, cast

from FreeCAD import Vector

from tolerancewb.engine.chains import building
from tolerancewb.engine.chains.chain import Chain, Criterion, at_temperatures
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.model.ends import stored_ends, write_ends
from tolerancewb.model.kinds.part.thermal import operating_temperatures
from tolerancewb.model.kinds.stack_up import typed_links
from tolerancewb.model.kinds.stack_up.tracing import pins
from tolerancewb.model.kinds.stack_up.tracing.gaps import Endpoint, Gap
from tolerancewb.model.kinds.stack_up.tracing.tracer import ChainSpec, Tracer
from tolerancewb.model.objects import StoredObject
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.occurrences import pinned_path
from tolerancewb.model.storage.store import Kind, read_requirement

CHAIN_KINDS = Kind.CHAIN, Kind.TYPED_CHAIN
_A_STACK_UP = Message("a stack-up")


class StoredStackUp(StoredObject, Protocol):
    """Only a typed stack-up has ``Formula``, and only a traced one has the properties below it."""

    Links: str
    Method: str
    MaxPpm: float
    Drift: float
    Formula: str
    Direction: Vector
    Side: int
    Side2: int
    Reversed: bool


@dataclass(frozen=True, eq=False)
class StoredChain:
    """One reading of a stored stack-up. A typed one has no tracer."""

    obj: StoredObject
    chain: Chain
    tracer: Tracer | None


def read_chain(model: ToleranceModel, obj: StoredObject) -> StoredChain:
    """Read a stored stack-up against the model as it is now, or say why it is broken."""
    requirement, criterion = read_requirement(obj), read_criterion(obj)
    if store.kind_of(obj) is Kind.CHAIN:
        tracer = Tracer(model, stored_spec(model, obj))
        return StoredChain(obj, tracer.chain(obj.Label, requirement, criterion), tracer)
    held = cast(StoredStackUp, obj)
    typed = Chain(
        typed_links.from_text(held.Links), obj.Label, requirement, criterion, held.Formula
    )
    return StoredChain(obj, at_temperatures(typed, operating_temperatures(model.doc)), None)


def read_criterion(obj: StoredObject) -> Criterion:
    """Return how a stored stack-up is judged."""
    held = cast(StoredStackUp, obj)
    return building.criterion(held.Method, held.MaxPpm, held.Drift)


def write_criterion(obj: StoredObject, criterion: Criterion) -> None:
    """Store how a stack-up is judged."""
    store.update(
        obj, Method=criterion.method.value, MaxPpm=criterion.max_ppm, Drift=criterion.drift
    )


def require_kind(obj: StoredObject, *kinds: Kind, what: Message = _A_STACK_UP) -> None:
    """Refuse what a caller passed in place of a stored object."""
    if not hasattr(obj, "PropertiesList") or store.kind_of(obj) not in kinds:
        raise ModelError(Message("{!r} is not {}", getattr(obj, "Label", obj), what))


def stored_gap(model: ToleranceModel, chain: StoredObject) -> Gap:
    """Return what a stored stack-up measures."""
    start, end = stored_ends(model, chain)
    held = cast(StoredStackUp, chain)
    chosen = Vector(held.Direction) if held.Direction.Length else None
    return Gap(Endpoint(start, held.Side), Endpoint(end, held.Side2), held.Reversed, chosen)


def write_gap(chain: StoredObject, gap: Gap) -> None:
    """Store what a stack-up measures."""
    write_ends(chain, gap.start.located, gap.end.located)
    chosen = Vector() if gap.chosen is None else gap.chosen
    store.update(
        chain, Side=gap.start.side, Side2=gap.end.side, Reversed=gap.reverse, Direction=chosen
    )


def stored_spec(model: ToleranceModel, chain: StoredObject, *, pinned: bool = True) -> ChainSpec:
    """Read a stored stack-up, with or without its pinned path."""
    waypoints = pins.from_text(model, pinned_path(chain)) if pinned else None
    return ChainSpec(
        stored_gap(model, chain), waypoints, typed_links.from_text(cast(StoredStackUp, chain).Links)
    )
