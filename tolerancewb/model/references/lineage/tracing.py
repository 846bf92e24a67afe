# SPDX-License-Identifier: LGPL-2.1-or-later
"""Trace the faces of a part back to their sources.

The solid that each step adds or removes is put where the part has it, and a face comes from those
that it lies on. This compares shapes of one moment only, so no edit can mislead it. It works alike
on every FreeCAD, which the element map does not: 0.20 has none, and it does not number the copies
of a pattern. The element map names the faces that have no role, such as those of a shell.
"""

from __future__ import annotations

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple, cast

from FreeCAD import Vector

from tolerancewb.model.cache import Memo
from tolerancewb.model.objects import BodyFeature, DocumentObject, ShapeObject, has_shape
from tolerancewb.model.page_update import cached_during_page_update
from tolerancewb.model.references.lineage.patterns import is_array
from tolerancewb.model.references.lineage.roles import Solid
from tolerancewb.model.references.lineage.sketches import Profile, profile_of
from tolerancewb.model.references.lineage.sources import BLEND, Copy, FaceSource
from tolerancewb.model.references.lineage.steps import PlacedStep, unfold
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.geometry import (
    Freeform,
    Plane,
    Surface,
    across,
    alike,
    canonical,
    share_surface,
)
from tolerancewb.model.shapes.history import identity

if TYPE_CHECKING:
    import Part

_SKEW = Vector(0.5377, 0.3188, 0.7805)
_BUCKET_MM = 0.05
_LEAST_AREA_MM2 = 1e-4
_BLENDS = ("PartDesign::Chamfer", "PartDesign::Fillet", "Part::Chamfer", "Part::Fillet")
_DRAFT = "PartDesign::Draft"
_ROOT_NAME = re.compile(r"(g[0-9]+);SKT|((?:Face|Edge)[0-9]+)")


class _StepSurface(NamedTuple):
    """A surface of a step's solid."""

    step: PlacedStep
    own: Surface
    placed: Surface


class Lineage:
    """The sources of one shape's faces, each worked out when it is first needed."""

    def __init__(self, part: ShapeObject) -> None:
        self.part, self.geometry = part, geometry_of(part)
        self.history = unfold(part)
        self.was_awaiting = self.awaits_recompute()
        self.signatures: dict[tuple[Surface, tuple[FaceSource, ...]], object] = {}
        """What recognition has made of these sources."""
        self.derived = Memo()
        """What else recognition has worked out, and wants to keep as long as this."""
        self._solids: dict[tuple[DocumentObject, bool], Solid] = {}
        self._buckets: dict[str, dict[int, list[_StepSurface]]] = {}
        self._patches: dict[Surface, list[_StepSurface]] = {}
        self._reworkers: dict[Surface, PlacedStep | None] = {}
        self._sources: dict[Surface, tuple[FaceSource, ...]] = {}
        self._made: dict[str, dict[tuple[str, tuple[Copy, ...]] | None, list[Surface]]] = {}

    @cached_property
    def has_history(self) -> bool:
        """False for an imported or a scripted solid."""
        solids = self.history.solids
        return bool(solids) and not (solids[0].obj is self.part and self._is_imported(solids[0]))

    @cached_property
    def objects(self) -> dict[str, DocumentObject]:
        """The part's steps and sketches by their identities, in an order that a duplicate keeps."""
        listed = (each for obj in self.history.objects for each in (profile_of(obj), obj))
        return {identity(obj): obj for obj in listed if obj is not None}

    def awaits_recompute(self) -> bool:
        """Whether a sketch or a pattern was touched after the shape was made."""
        return any("Touched" in obj.State for obj in self._read_for_sizes)

    @cached_property
    def is_complete(self) -> bool:
        """Whether each hole, shaft and flat face has a role."""
        found = map(self.of, self.geometry.features)
        return all(sources and all(source.role for source in sources) for sources in found)

    @property
    def is_behind(self) -> bool:
        """Whether a sketch or a pattern has changed, and the shape has not followed yet."""
        return self.was_awaiting and not self.is_complete

    def of(self, surface: Surface) -> tuple[FaceSource, ...]:
        """Return the sources of one of the part's surfaces, the earliest first."""
        if surface not in self._sources:
            found = (
                [
                    source._replace(copies=patch.step.copies)
                    for patch in self._lies_on(surface)
                    for source in self._solid(patch.step).sources(patch.own)
                ]
                or self._before_draft(surface)
                or self._reworked(surface)
            )
            self._sources[surface] = tuple(
                source if source.role else source._replace(mapped=self._mapped(surface))
                for source in dict.fromkeys(found)
            )
        return self._sources[surface]

    def step_of(self, surface: Surface) -> str:
        """Return the step or the pattern that first put a surface there; empty if imported."""
        if patches := self._lies_on(surface):
            step = patches[0].step
            return step.pattern or ("" if self._is_imported(step) else identity(step.obj))
        reworking = self._reworked_by(surface)
        return "" if reworking is None else reworking.pattern or identity(reworking.obj)

    @cached_property
    def counts(self) -> Counter[str]:
        """How many holes, shafts and flat faces each step put there."""
        return Counter(map(self.step_of, self.geometry.features))

    def made_by(self, step: str, kind: str, copies: tuple[Copy, ...]) -> Sequence[Surface]:
        """Return the surfaces of one kind that one occurrence of a step has a share in."""
        if kind not in self._made:
            self._made[kind] = defaultdict(list)
            for surface in self.geometry.family(kind):
                if surface.kind == kind:
                    steps = (each.step for each in self._lies_on(surface))
                    keys = {(identity(each.obj), each.copies) for each in steps}
                    if not keys:
                        self._made[kind][None].append(surface)
                    for key in keys or {(s.step, s.copies) for s in self._before_draft(surface)}:
                        self._made[kind][key].append(surface)
        made = self._made[kind]
        if step not in self._reworking:
            return made.get((step, copies), [])
        return [each for each in made.get(None, []) if any(s.step == step for s in self.of(each))]

    def sketch_of(self, step: str) -> Profile | None:
        """Return the sketch that a step sweeps."""
        placed = self._first_occurrences.get(step)
        return self._solid(placed).sketch if placed else None

    def neighbours(self, surface: Surface) -> list[Surface]:
        """Return the surfaces that share an edge with one."""
        numbers = {other for own in surface.faces for other in self._adjacent[own]}
        found = map(self.geometry.surface_at, sorted(numbers - set(surface.faces)))
        return list(dict.fromkeys(filter(None, found)))

    @cached_property
    def _read_for_sizes(self) -> list[DocumentObject]:
        return [
            obj
            for obj in self.objects.values()
            if obj.isDerivedFrom("Part::Part2DObject")
            or obj.isDerivedFrom("PartDesign::Transformed")
            or is_array(obj)
        ]

    @cached_property
    def _first_occurrences(self) -> dict[str, PlacedStep]:
        return {identity(step.obj): step for step in reversed(self.history.solids)}

    @cached_property
    def _reworking(self) -> set[str]:
        return {identity(step.obj) for step in self.history.others}

    @cached_property
    def _has_draft(self) -> bool:
        return any(step.obj.TypeId == _DRAFT for step in self.history.others)

    @cached_property
    def _adjacent(self) -> dict[int, set[int]]:
        sharing: dict[int, list[tuple[int, Part.Edge]]] = defaultdict(list)
        found: dict[int, set[int]] = defaultdict(set)
        for number, face in enumerate(self.geometry.shape.Faces, 1):
            for edge in face.Edges:
                for other, same in sharing[edge.hashCode()]:
                    if edge.isSame(same):
                        found[number].add(other)
                        found[other].add(number)
                sharing[edge.hashCode()].append((number, edge))
        return found

    def _solid(self, step: PlacedStep) -> Solid:
        key = step.obj, step.is_tool
        if key not in self._solids:
            self._solids[key] = Solid(cast(ShapeObject, step.obj), step.is_tool)
        return self._solids[key]

    def _is_imported(self, step: PlacedStep) -> bool:
        return self._solid(step).is_imported

    def _lies_on(self, surface: Surface) -> list[_StepSurface]:
        if surface not in self._patches:
            near = [each for each in self._near(surface) if _faces_alike(each, surface)]
            self._patches[surface] = _contributing(near, surface) if len(near) > 1 else near
        return self._patches[surface]

    def _near(self, surface: Surface) -> Iterator[_StepSurface]:
        """Yield the steps' surfaces that share some of one, in the order of the steps."""
        if not self.has_history:
            return
        family = "cone" if surface.kind.endswith("cone") else surface.kind
        family = "feature" if family in ("hole", "shaft", "plane") else family
        if family not in self._buckets:
            buckets = self._buckets[family] = defaultdict(list)
            for step in self.history.solids:
                matrix = step.own_matrix
                for own in self._solid(step).geometry.family(surface.kind):
                    patch = _StepSurface(step, own, own.moved(matrix))
                    place = _place(patch.placed) / _BUCKET_MM
                    for bucket in {math.floor(place - 0.25), math.floor(place + 0.25)}:
                        buckets[bucket].append(patch)
        for patch in self._buckets[family].get(math.floor(_place(surface) / _BUCKET_MM), ()):
            if share_surface(patch.placed, surface):
                yield patch

    def _reworked_by(self, surface: Surface) -> PlacedStep | None:
        """Return the first step that has a surface which no step's own solid explains."""
        if surface not in self._reworkers:
            steps = (step for step in self.history.others if _has(step, surface))
            self._reworkers[surface] = next(steps, None)
        return self._reworkers[surface]

    def _reworked(self, surface: Surface) -> list[FaceSource]:
        step = self._reworked_by(surface)
        if step is None:
            return []
        return [
            FaceSource(identity(step.obj), BLEND if step.obj.TypeId in _BLENDS else "", step.copies)
        ]

    def _before_draft(self, surface: Surface) -> list[FaceSource]:
        """Return the sources that a flat face had before a draft turned it.

        A draft keeps the faces in their order. That is relied on only if every face still has the
        same neighbours.
        """
        if not (isinstance(surface, Plane) and self._has_draft):
            return []
        step = self._reworked_by(surface)
        if step is None or step.obj.TypeId != _DRAFT:
            return []
        draft = cast(BodyFeature, step.obj)
        base = draft.BaseFeature
        if base is None or not (has_shape(base) and has_shape(draft)):
            return []
        before, after = lineage_of(base), lineage_of(draft)
        wanted = surface.moved(step.own_matrix.inverse())
        planes = [
            f for f in after.geometry.features if alike(f, wanted) and share_surface(f, wanted)
        ]
        if len(planes) != 1 or before._adjacent != after._adjacent:
            return []
        original = before.geometry.surface_at(planes[0].faces[0])
        if not isinstance(original, Plane) or original.faces != planes[0].faces:
            return []
        return [
            source._replace(copies=tuple(sorted(source.copies + step.copies)))
            for source in before.of(original)
            if source.role
        ]

    def _mapped(self, surface: Surface) -> str:
        if not hasattr(self.part, "getElementHistory"):
            return ""
        history = self.part.getElementHistory(f"Face{surface.faces[0]}") or []
        match = _ROOT_NAME.match(history[-1][1]) if len(history) > 1 else None
        if match is None:
            return ""
        is_cap = any(";FAC" in name for _, last, earlier in history for name in (last, *earlier))
        return "outline" if is_cap else match[1] or match[2]


@cached_during_page_update
def lineage_of(part: ShapeObject) -> Lineage:
    """Return the sources of a part's faces. They are kept for as long as its shape is."""
    geometry = geometry_of(part)
    known = cast("Lineage | None", geometry.derived.get(Lineage))
    if known is None or known.part is not part or not _is_current(known):
        known = geometry.derived[Lineage] = Lineage(part)
    return known


def _is_current(lineage: Lineage) -> bool:
    try:
        is_whole = all(obj.Name for obj in lineage.objects.values())
        return is_whole and lineage.was_awaiting == lineage.awaits_recompute()
    except (ReferenceError, RuntimeError):  # one of its steps was deleted
        return False


def _place(surface: Surface) -> float:
    """Return a number that all surfaces have which continue each other."""
    if isinstance(surface, Freeform):
        return 0.0
    if isinstance(surface, Plane):
        return float(surface.point.dot(canonical(surface.direction)))
    return float(across(surface.centre, surface.direction).dot(_SKEW))


def _faces_alike(patch: _StepSurface, surface: Surface) -> bool:
    """Whether the material is on the side of a surface where the step leaves it."""
    if patch.step.is_cut is None or isinstance(surface, Freeform):
        return True
    return alike(patch.placed, surface) != patch.step.is_cut


def _has(step: PlacedStep, surface: Surface) -> bool:
    """Whether the shape that a step leaves has some of a surface."""
    if not has_shape(step.obj):
        return True
    wanted = surface.moved(step.own_matrix.inverse())
    return any(
        share_surface(each, wanted) and _faces_alike(_StepSurface(step, each, each), wanted)
        for each in geometry_of(step.obj).family(surface.kind)
    )


def _contributing(patches: list[_StepSurface], surface: Surface) -> list[_StepSurface]:
    """Leave out the surfaces that only lie beside a face, or were buried before it was cut free."""
    if isinstance(surface, Plane):
        patches = [each for each in patches if _overlaps(each, surface)]
    for index in reversed(range(1, len(patches))):
        base = patches[index].step.base
        if (
            base is not None
            and patches[index - 1].step.base is not base
            and not _has(base, surface)
        ):
            return patches[index:]
    return patches


def _overlaps(patch: _StepSurface, plane: Plane) -> bool:
    assert isinstance(patch.own, Plane)
    face = patch.own.outline.face.transformed(patch.step.own_matrix)
    return bool(plane.outline.face.common(face).Area > _LEAST_AREA_MM2)
