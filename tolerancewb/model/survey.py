# SPDX-License-Identifier: LGPL-2.1-or-later
"""A document's stored tolerances, each resolved against the model as it is now."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any

from tolerancewb.engine.decimals import plain
from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.fits.clearance import Fit
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.model import store
from tolerancewb.model.addresses import target_of, unlinked_file
from tolerancewb.model.dimensions import Measure, measure, require_plain
from tolerancewb.model.geometric.controls import Controls, read_controls
from tolerancewb.model.instances import Instance, instances
from tolerancewb.model.linked_files import load_whole
from tolerancewb.model.pairing import Mates, NearMiss, Pair, find_mates
from tolerancewb.model.references import references
from tolerancewb.model.requirements import read_requirement
from tolerancewb.model.store import Kind

if TYPE_CHECKING:
    from tolerancewb.model.cones.declared import DeclaredCone, DeclaredConeFit

_parsed = lru_cache(maxsize=4096)(parse_size)


@dataclass(frozen=True, eq=False)
class DeclaredSize:
    """A stored size or distance. With a ``problem`` it has no limits, and perhaps no measure."""

    obj: Any
    measure: Measure | None = None
    limits: Limits | None = None
    problem: str = ""
    envelope: bool = False
    """Whether its designation carries Ⓔ."""

    @property
    def part_label(self) -> str:
        """The label of its part, as far as that is known."""
        part = self.measure.part if self.measure else references(self.obj)[0].linked_part
        return "" if part is None else str(part.Label)


@dataclass(frozen=True, eq=False)
class DeclaredFit:
    """A stored fit. With a ``problem`` it has no ``fit``."""

    obj: Any
    hole: DeclaredSize | None
    shaft: DeclaredSize | None
    requirement: Requirement
    fit: Fit | None = None
    problem: str = ""


class Survey:
    """One reading of a document. It changes nothing, and is out of date after the next edit."""

    def __init__(self, doc: Any) -> None:
        if not hasattr(doc, "findObjects"):
            raise ModelError(f"A FreeCAD document is needed, not {doc!r}")
        load_whole(doc)
        self.doc = doc

    @cached_property
    def instances(self) -> list[Instance]:
        """Every occurrence of a part, in global coordinates."""
        return instances(self.doc)

    @property
    def pairs(self) -> list[Pair]:
        """The holes and shafts of one size that mate, whether or not they have a fit."""
        return self._mates.pairs

    @property
    def clearance_pairs(self) -> list[Pair]:
        """The coaxial pairs that are modelled with their clearance, such as 3 in 3.2."""
        return self._mates.clearance_pairs

    @property
    def near_misses(self) -> list[NearMiss]:
        """The pairs with an offset or tilted axis, or a shaft that is larger than its hole."""
        return self._mates.near_misses

    @cached_property
    def _mates(self) -> Mates:
        return find_mates(self.instances)

    @cached_property
    def documents(self) -> list[Any]:
        """This document, then those whose parts it shows: tolerances travel with their parts."""
        others = (obj.Document for i in self.instances for obj in (*i.trail, i.part))
        return list(dict.fromkeys([self.doc, *others]))

    @cached_property
    def sizes(self) -> list[DeclaredSize]:
        """The stored sizes and distances."""
        shown = {instance.part for instance in self.instances}
        found = [
            self._read_size(obj)
            for doc in self.documents
            for obj in store.stored(doc, Kind.SIZE, Kind.DISTANCE)
        ]
        return _without_contradictions(
            [
                size
                for size in found
                if size.obj.Document is self.doc or not size.measure or size.measure.part in shown
            ]
        )

    @cached_property
    def fits(self) -> list[DeclaredFit]:
        """The stored fits."""
        sizes = {size.obj: size for size in self.sizes}
        found = [
            _read_fit(obj, *(sizes.get(target_of(obj, side)[0]) for side in ("Hole", "Shaft")))
            for doc in self.documents
            for obj in store.stored(doc, Kind.FIT)
        ]
        return [fit for fit in found if fit.obj.Document is self.doc or (fit.hole and fit.shaft)]

    @cached_property
    def cones(self) -> list[DeclaredCone]:
        """The stored tolerances of cones."""
        from tolerancewb.model.cones.declared import read_cones  # which builds on this module

        return read_cones(self)

    @cached_property
    def cone_fits(self) -> list[DeclaredConeFit]:
        """The stored cone fits."""
        from tolerancewb.model.cones.declared import read_cone_fits

        return read_cone_fits(self)

    @cached_property
    def controls(self) -> Controls:
        """The stored datums, frames, roughness and exact dimensions."""
        return read_controls(self)

    def cones_on(self, part: Any) -> list[DeclaredCone]:
        """Return the cones whose faces were found on a part."""
        return [cone for cone in self.cones if cone.measure and cone.measure.part is part]

    def size_of(self, wanted: Measure) -> DeclaredSize | None:
        """Return what is declared for a diameter or a distance."""
        return next(
            (s for s in self.sizes_on(wanted.part) if s.measure and s.measure.is_same(wanted)), None
        )

    def sizes_on(self, part: Any) -> list[DeclaredSize]:
        """Return the sizes and distances whose faces were found on a part."""
        return self._sizes_by_part.get(part, [])

    def fit_of(self, hole: Measure, shaft: Measure) -> DeclaredFit | None:
        """Return the fit that is declared between two sizes."""
        return self._fits_by_sizes.get((self.size_of(hole), self.size_of(shaft)))

    @cached_property
    def _sizes_by_part(self) -> dict[Any, list[DeclaredSize]]:
        found = defaultdict(list)
        for size in self.sizes:
            if size.measure:
                found[size.measure.part].append(size)
        return found

    @cached_property
    def _fits_by_sizes(self) -> dict[tuple[DeclaredSize | None, ...], DeclaredFit]:
        return {(fit.hole, fit.shaft): fit for fit in self.fits if fit.hole and fit.shaft}

    def _read_size(self, obj: Any) -> DeclaredSize:
        found, envelope = None, False
        try:
            ends = [reference.read(self.instances) for reference in references(obj)]
            if ends[0][0] is not ends[-1][0]:
                raise ModelError("Its two faces are no longer on one part")
            found = measure(ends[0][0], [feature for _, feature in ends])
            require_plain(found)
            spec = _parsed(obj.Designation)
            envelope = spec.envelope
            return DeclaredSize(obj, found, found.limits(spec), envelope=envelope)
        except ToleranceError as error:
            return DeclaredSize(obj, found, problem=str(error), envelope=envelope)


def require_same_size(hole: Measure, shaft: Measure, advice: str = "") -> None:
    """Refuse a fit such as H7/g6 between two different nominal sizes."""
    if hole.value_mm != shaft.value_mm:
        raise ModelError(
            f"The {hole.kind} of {hole.part.Label} measures {plain(hole.value_mm)} mm, but the "
            f"{shaft.kind} of {shaft.part.Label} measures {plain(shaft.value_mm)} mm{advice}"
        )


def _read_fit(obj: Any, hole: DeclaredSize | None, shaft: DeclaredSize | None) -> DeclaredFit:
    requirement = Requirement()
    try:
        requirement = read_requirement(obj)
        inner, inner_limits = _side(obj, hole, "hole")
        outer, outer_limits = _side(obj, shaft, "shaft")
        if obj.SameSize:
            require_same_size(inner, outer)
        return DeclaredFit(obj, hole, shaft, requirement, Fit(inner_limits, outer_limits))
    except ToleranceError as error:
        return DeclaredFit(obj, hole, shaft, requirement, problem=str(error))


def _side(fit: Any, size: DeclaredSize | None, side: str) -> tuple[Measure, Limits]:
    if size is None:
        pointer = side.capitalize()
        if file := unlinked_file(fit, pointer):
            raise ModelError(
                f"The tolerance of its {side} is in {file}, which is missing or is not linked to "
                "this document"
            )
        if target_of(fit, pointer)[0] is not None:
            raise ModelError(f"The tolerance of its {side} cannot be read")
        raise ModelError(f"The tolerance of its {side} was deleted, or is in a missing file")
    if size.measure is None or size.limits is None:
        raise ModelError(f"{size.obj.Label}: {size.problem}")
    return size.measure, size.limits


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
        DeclaredSize(
            size.obj,
            size.measure,
            problem=f"{rivals[size].obj.Label} gives {size.measure} another tolerance. Delete one",
        )
        if size in rivals
        else size
        for size in sizes
    ]
