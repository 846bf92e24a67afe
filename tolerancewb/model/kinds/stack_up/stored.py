# SPDX-License-Identifier: LGPL-2.1-or-later
"""A stored chain, found in the model or typed, as the engine takes it."""

from __future__ import annotations

from dataclasses import dataclass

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


@dataclass(frozen=True, eq=False)
class StoredChain:
    """One reading of a stored chain. A typed one has no tracer."""

    obj: StoredObject
    chain: Chain
    tracer: Tracer | None


def read_chain(model: ToleranceModel, obj: StoredObject) -> StoredChain:
    """Read a stored chain against the model as it is now, or say why it is broken."""
    requirement, criterion = read_requirement(obj), read_criterion(obj)
    if store.kind_of(obj) is Kind.CHAIN:
        tracer = Tracer(model, stored_spec(model, obj))
        return StoredChain(obj, tracer.chain(obj.Label, requirement, criterion), tracer)
    typed = Chain(typed_links.from_text(obj.Links), obj.Label, requirement, criterion, obj.Formula)
    return StoredChain(obj, at_temperatures(typed, operating_temperatures(model.doc)), None)


def read_criterion(obj: StoredObject) -> Criterion:
    """Return how a stored chain is judged."""
    return building.criterion(obj.Method, obj.MaxPpm, obj.Drift)


def write_criterion(obj: StoredObject, criterion: Criterion) -> None:
    """Store how a chain is judged."""
    store.update(
        obj, Method=criterion.method.value, MaxPpm=criterion.max_ppm, Drift=criterion.drift
    )


def require_kind(obj: StoredObject, *kinds: Kind, what: str = Message("a stack-up")) -> None:
    """Refuse what a caller passed in place of a stored object."""
    if not hasattr(obj, "PropertiesList") or store.kind_of(obj) not in kinds:
        raise ModelError(Message("{!r} is not {}", getattr(obj, "Label", obj), what))


def stored_gap(model: ToleranceModel, chain: StoredObject) -> Gap:
    """Return what a stored chain measures."""
    start, end = stored_ends(model, chain)
    chosen = Vector(chain.Direction) if chain.Direction.Length else None
    return Gap(Endpoint(start, chain.Side), Endpoint(end, chain.Side2), chain.Reversed, chosen)


def write_gap(chain: StoredObject, gap: Gap) -> None:
    """Store what a chain measures."""
    write_ends(chain, gap.start.located, gap.end.located)
    chosen = Vector() if gap.chosen is None else gap.chosen
    store.update(
        chain, Side=gap.start.side, Side2=gap.end.side, Reversed=gap.reverse, Direction=chosen
    )


def stored_spec(model: ToleranceModel, chain: StoredObject, *, pinned: bool = True) -> ChainSpec:
    """Read a stored chain, with or without its pinned path."""
    waypoints = pins.from_text(model, pinned_path(chain)) if pinned else None
    return ChainSpec(stored_gap(model, chain), waypoints, typed_links.from_text(chain.Links))
