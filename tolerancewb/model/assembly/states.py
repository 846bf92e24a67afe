# SPDX-License-Identifier: LGPL-2.1-or-later
"""A document's parts between two edits, and for each part the inputs that results depend on."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cached_property

from tolerancewb.model.assembly.instances import Instance, instances
from tolerancewb.model.assembly.pairing import Mates, find_mates
from tolerancewb.model.cache import Memo
from tolerancewb.model.objects import Document, DocumentObject, ShapeObject, has_shape
from tolerancewb.model.shapes.features import PartGeometry, geometry_of
from tolerancewb.model.shapes.geometry import Box, meeting
from tolerancewb.model.shapes.history import successor
from tolerancewb.model.shapes.materials import stated_materials
from tolerancewb.model.storage.addresses import targets_of
from tolerancewb.model.storage.index import per_revision
from tolerancewb.model.storage.links import source_of

_NEAR_MM = 0.1
"""Well above the distance at which faces count as touching."""


@dataclass(frozen=True)
class PartState:
    """All that a result can know of a part. While this stays equal, the part has not changed."""

    geometry: PartGeometry | None
    """Equal only to itself. ``None`` for an empty shape."""
    steps: tuple[object, ...]
    """The part and what it is built from, and whether each is touched or has failed."""
    successor: object
    materials: object
    occurrences: tuple[object, ...]
    """The names, the place and the containers of each, with their materials; or its placement."""
    boxes: tuple[Box, ...]
    bought_as: frozenset[object]


class PlacedParts:
    """The parts of a document, for as long as nothing but tolerances has changed."""

    def __init__(self, doc: Document) -> None:
        self._doc = doc
        self.readings = Memo()
        """What other modules have read from these parts, such as their joints."""
        self._states: dict[ShapeObject, PartState] = {}
        self._holders: dict[DocumentObject, object] = {}
        self._successors: dict[ShapeObject, ShapeObject | None] = {}

    @cached_property
    def instances(self) -> list[Instance]:
        """Every occurrence of a part, in global coordinates."""
        return instances(self._doc)

    @cached_property
    def by_part(self) -> dict[ShapeObject, list[Instance]]:
        """The occurrences of each part that has any."""
        found = defaultdict(list)
        for instance in self.instances:
            found[instance.part].append(instance)
        return dict(found)

    @cached_property
    def mates(self) -> Mates:
        """The holes and shafts that mate, or nearly do."""
        return find_mates(self.instances)

    @cached_property
    def documents(self) -> list[Document]:
        """The document, then those whose parts it shows."""
        others = (obj.Document for i in self.instances for obj in (*i.trail, i.part))
        return list(dict.fromkeys([self._doc, *others]))

    @cached_property
    def objects(self) -> set[DocumentObject]:
        """Every object of the document and of those that it links to."""
        documents = self._doc, *self._doc.getDependentDocuments(False)
        return {obj for doc in documents for obj in doc.Objects}

    def parts_of(self, obj: DocumentObject) -> list[ShapeObject]:
        """Return the parts that a stored object is on, with the later steps that they go into.

        An object that points at other stored objects, as a fit does, is on their parts.
        """
        found = list(targets_of(obj))
        found += [each for other in found if not has_shape(other) for each in targets_of(other)]
        return [step for part in dict.fromkeys(found) for step in self.with_later_steps(part)]

    def with_later_steps(self, obj: DocumentObject | None) -> Iterator[ShapeObject]:
        """Yield an object that has a shape, and each step from there to the finished part."""
        seen = set()
        while obj is not None and has_shape(obj) and obj not in seen:
            seen.add(obj)
            yield obj
            if obj not in self._successors:
                self._successors[obj] = successor(obj)
            obj = self._successors[obj]

    def state_of(self, part: ShapeObject) -> PartState:
        """Return the state of a part, or of a step of one."""
        if part not in self._states:
            self._states[part] = self._read_state(part)
        return self._states[part]

    def neighbours(self, states: Collection[PartState]) -> set[ShapeObject]:
        """Return the parts whose boxes meet those of some states, or that are bought with them."""
        bought = {name for state in states for name in state.bought_as}
        found = {i.part for i in self.instances if i.bought_as in bought} if bought else set()
        parts, boxes = self._boxes
        own = [box for state in states for box in state.boxes]
        return found | {parts[index] for _, index in meeting(own, boxes)}

    @cached_property
    def _boxes(self) -> tuple[list[ShapeObject], list[Box]]:
        placed = [(part, box) for part in self.by_part for box in self.state_of(part).boxes]
        return [part for part, _ in placed], [box for _, box in placed]

    def _read_state(self, part: ShapeObject) -> PartState:
        geometry, shown = geometry_of(part), self.by_part.get(part, [])
        steps = (
            (step, step.State, step.isValid() or (step.Label, step.getStatusString()))
            for step in (part, *part.OutListRecursive)
        )
        return PartState(
            None if geometry.shape.isNull() else geometry,
            tuple(steps),
            list(self.with_later_steps(part))[1:2],
            self._holder(part),
            tuple(map(self._occurrence, shown) if shown else part.Placement.toMatrix().A),
            tuple(_box(geometry, each) for each in shown),
            frozenset(each.bought_as for each in shown if each.bought_as),
        )

    def _occurrence(self, instance: Instance) -> object:
        around = [(obj, self._holder(source_of(obj))) for obj in instance.trail]
        return instance.key, instance.path, instance.label, instance.matrix.A, around

    def _holder(self, obj: DocumentObject) -> object:
        if obj not in self._holders:
            self._holders[obj] = obj, obj.Label, stated_materials(obj)
        return self._holders[obj]


@per_revision
def placed_parts(doc: Document) -> PlacedParts:
    """Return the parts of a document as they are."""
    return PlacedParts(doc)


def _box(geometry: PartGeometry, instance: Instance) -> Box:
    box = geometry.box.transformed(instance.matrix)
    box.enlarge(_NEAR_MM)
    return box.XMin, box.YMin, box.ZMin, box.XMax, box.YMax, box.ZMax
