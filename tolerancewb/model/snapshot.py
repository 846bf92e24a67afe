# SPDX-License-Identifier: LGPL-2.1-or-later
"""A document's stored tolerances, each resolved against the model as it is now."""

from __future__ import annotations

from collections.abc import Callable
from copy import copy
from functools import cached_property, wraps
from typing import TypeVar, cast

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.assembly.pairing import NearMiss, Pair
from tolerancewb.model.assembly.states import PartState, PlacedParts, placed_parts
from tolerancewb.model.cache import Memo
from tolerancewb.model.objects import Document, DocumentObject, ShapeObject, StoredObject
from tolerancewb.model.storage import store
from tolerancewb.model.storage.index import index_of
from tolerancewb.model.storage.links import load_whole
from tolerancewb.model.storage.store import Kind

_T = TypeVar("_T")


class ToleranceModel:
    """A read-only snapshot of a document's parts, mates and tolerances.

    Each kind's package reads its own objects from it. Make a new one after any edit.
    """

    def __init__(self, doc: Document) -> None:
        if not hasattr(doc, "findObjects"):
            raise ModelError(Message("A FreeCAD document is needed, not {!r}", doc))
        load_whole(doc)
        self.doc = doc
        self.readings = Memo()
        """What the functions marked ``per_model`` have returned."""

    @cached_property
    def parts(self) -> PlacedParts:
        """The parts, which snapshots share until something other than a tolerance changes."""
        return placed_parts(self.doc)

    @cached_property
    def instances(self) -> list[Instance]:
        """Every occurrence of a part, in global coordinates."""
        return self.parts.instances

    @cached_property
    def shown_parts(self) -> frozenset[ShapeObject]:
        """The parts that have an occurrence."""
        return frozenset(self.parts.by_part)

    def assuming(self, reader: Callable[[ToleranceModel], _T], value: _T) -> ToleranceModel:
        """Return a snapshot of the same parts, for which a ``per_model`` function gives a value."""
        other = copy(self)
        other.readings = Memo({reader: value})
        return other

    def stored(self, *kinds: Kind) -> list[StoredObject]:
        """Return the objects of these kinds in all of ``documents``."""
        return [obj for doc in self.documents for obj in store.stored(doc, *kinds)]

    def concerns(self, obj: DocumentObject, part: ShapeObject | None) -> bool:
        """Whether an object counts here. A linked file may tolerance parts that are not shown."""
        return obj.Document is self.doc or part is None or part in self.shown_parts

    @property
    def pairs(self) -> list[Pair]:
        """The holes and shafts of one size that mate, whether or not they have a fit."""
        return self.parts.mates.pairs

    @property
    def clearance_pairs(self) -> list[Pair]:
        """The coaxial pairs that are modelled with their clearance, such as 3 in 3.2."""
        return self.parts.mates.clearance_pairs

    @property
    def near_misses(self) -> list[NearMiss]:
        """The pairs with an offset or tilted axis, or a shaft that is larger than its hole."""
        return self.parts.mates.near_misses

    @cached_property
    def documents(self) -> list[Document]:
        """This document, then those whose parts it shows: tolerances travel with their parts."""
        return self.parts.documents


def per_model(read: Callable[[ToleranceModel], _T]) -> Callable[[ToleranceModel], _T]:
    """Have something read once for each snapshot."""

    @wraps(read)
    def cached(model: ToleranceModel) -> _T:
        return model.readings.value(cached, lambda: read(model))

    return cached


def per_object(
    read: Callable[[ToleranceModel, StoredObject], _T],
) -> Callable[[ToleranceModel, StoredObject], _T]:
    """Have an object read again only when its properties or the parts that it is on differ.

    The function must look at no other stored object and no setting.
    """

    @wraps(read)
    def cached(model: ToleranceModel, obj: StoredObject) -> _T:
        parts, key = model.parts, (cached, model.doc)
        readings = index_of(obj.Document).records[obj].readings
        kept = cast("tuple[PlacedParts, list[PartState], _T] | None", readings.get(key))
        if kept and kept[0] is parts:
            return kept[2]
        states = list(map(parts.state_of, parts.parts_of(obj)))
        value = kept[2] if kept and states and kept[1] == states else read(model, obj)
        readings[key] = parts, states, value
        return value

    return cached
