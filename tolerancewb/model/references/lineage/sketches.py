# SPDX-License-Identifier: LGPL-2.1-or-later
"""Read the curves of a sketch, and find a curve again after the sketch was edited.

From FreeCAD 1.0 on, a curve has a lasting number. FreeCAD hands a deleted curve's number to a new
one that shares an end with it, so the number alone is no proof. On 0.20 the numbers last until the
file is closed. Other profiles, such as Draft wires, have only the order of their edges.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from FreeCAD import Matrix, Vector, Version
from numpy.typing import NDArray

import Part  # isort: skip - importing Part before FreeCAD crashes a plain Python

from typing import Protocol, TypeGuard, cast

from tolerancewb.model.cache import CACHE
from tolerancewb.model.objects import DocumentObject, ShapeObject, has_shape
from tolerancewb.model.references.lineage.sources import SketchCurve, SketchState, checksum
from tolerancewb.model.references.shared_lists import shared_if_long
from tolerancewb.model.shapes.geometry import coordinates, point_of
from tolerancewb.model.shapes.history import identity

NUMBERS_LAST = int(Version()[0]) >= 1
_CONSTRAINT = re.compile(r"\.?Constraints\[([0-9]+)\]")
_MOST_REMEMBERED = 2000


Points = NDArray[np.float64]


class _Sketch(ShapeObject, Protocol):
    Geometry: list[_Geometry]

    def getGeometryId(self, index: int, /) -> int: ...
    def getConstruction(self, index: int, /) -> bool: ...


class _Geometry(Protocol):
    def toShape(self) -> Part.Edge | Part.Vertex: ...


class _Binder(ShapeObject, Protocol):
    Support: list[tuple[DocumentObject, tuple[str, ...]]]


class ProfileCurve(NamedTuple):
    """A curve as it is now, in the frame of its sketch."""

    place: int
    number: int
    kind: str
    points: tuple[Vector, Vector, Vector]
    """Its start, middle and end. Those of a closed curve are three different points on it."""
    centre: Vector | None
    is_closed: bool


class CurveMatch(NamedTuple):
    """What became of a curve."""

    place: int | None
    """Its index now; ``None`` if it was deleted, or cannot be told."""
    is_sure: bool = False
    """Whether the sketch has just the same curves, or none of those it kept has changed."""
    keeps_neighbours: bool = False


class Profile:
    """The curves that a feature is made from, without construction geometry."""

    def __init__(self, obj: ShapeObject) -> None:
        self.obj = obj
        self.matrix: Matrix = obj.Placement.toMatrix()
        self.drawn = _drawn(obj)
        self._numbers = {each.place: each.number for each in self.drawn}
        self._places = {each.number: each.place for each in self.drawn}
        self._is_lasting = NUMBERS_LAST and all(self._places)
        self._content = checksum((list(self._numbers), self._marks))
        self._generation = self._remember() if not NUMBERS_LAST and all(self._places) else 0

    @cached_property
    def points(self) -> Points:
        """The three points of each curve, as an array."""
        points = [[coordinates(point) for point in each.points] for each in self.drawn]
        return np.array(points).reshape(-1, 3, 3)

    @cached_property
    def state(self) -> SketchState:
        """What is remembered about the sketch as a whole."""
        joints = [
            (each.place, each.kind, self._beside[each.place], _heading(each)) for each in self.drawn
        ]
        numbers = [self._stored_number(each.place) for each in self.drawn]
        return SketchState(
            identity(self.obj),
            checksum(numbers) if self._is_lasting else self._generation,
            checksum((joints, sorted(self._labels.items()))),
            self._content,
            checksum([curve.mark for curve in self.curves.values()]),
            max(numbers, default=0),
            () if self._is_lasting else self._marks,
        )

    @cached_property
    def curves(self) -> dict[int, SketchCurve]:
        """What is remembered about each curve, by its index."""
        found, highest = {}, 0
        for each in self.drawn:
            number = self._stored_number(each.place)
            beside = tuple((n, self._stored_number(n)) for n in self._beside[each.place])
            mark = checksum(_rounded(each.centre) if each.centre else _rounded(*each.points))
            names = checksum(self._names[each.place]) if each.place in self._names else 0
            found[each.place] = SketchCurve(
                each.place, number, beside, mark, number >= highest, names
            )
            highest = max(highest, number)
        return found

    def outermost(self, places: Sequence[int]) -> list[int]:
        """Return those of some curves that form the largest loop."""
        loops = {self._loops[place] for place in places}
        rows = {each.place: row for row, each in enumerate(self.drawn)}

        def extent(loop: tuple[int, ...]) -> float:
            points = self.points[[rows[place] for place in loop]].reshape(-1, 3)
            return float(np.ptp(points, axis=0).sum())

        return list(max(sorted(loops), key=extent, default=()))

    def find(self, curve: SketchCurve, before: SketchState) -> CurveMatch:
        """Return what became of a curve of this sketch."""
        numbers = self._former_numbers(curve, before)
        if numbers is None:
            named = [each for each in self.curves.values() if each.names == curve.names]
            if curve.names and len(named) == 1:
                return CurveMatch(named[0].place, True, True)
            if before.content == self.state.content or self._holds_its_place(curve, before):
                return CurveMatch(curve.place, True, True)
            twins = [each.place for each in self.curves.values() if each.mark == curve.mark]
            is_sure = len(twins) == 1 and self._only_grew_or_shrank(before)
            return CurveMatch(twins[0], True, True) if is_sure else CurveMatch(None)
        place = self._places.get(numbers.get(curve.place, 0))
        if place is None:
            return CurveMatch(None)
        now = self.curves[place]
        if self._is_lasting:
            is_sure = before.numbering == self.state.numbering
            if not is_sure and (place > curve.place or curve.is_in_order > now.is_in_order):
                return CurveMatch(None)  # a new curve that was handed the number
        else:
            is_sure = list(numbers.values()) == list(self._numbers.values())
        beside = {self._places.get(numbers.get(index, 0)) for index, _ in curve.beside}
        return CurveMatch(place, is_sure, beside == set(self._beside[place]))

    def may_replace(self, place: int, curve: SketchCurve, before: SketchState) -> bool:
        """Whether a curve is not known to have been there beside another, earlier one."""
        numbers, number = self._former_numbers(curve, before), self._numbers[place]
        if numbers is None:  # among several outlines or circles, one may have taken another's place
            return bool(curve.beside) and len(set(self._loops.values())) == 1
        if number == numbers.get(curve.place):
            return True
        if self._is_lasting:
            return number > before.newest or not self.curves[place].is_in_order
        return number not in numbers.values()

    def lost_neighbours(self, curve: SketchCurve, before: SketchState) -> bool:
        """Whether the curves on both sides of one are gone, as when an outline is drawn anew."""
        numbers = self._former_numbers(curve, before)
        if numbers is None:
            return bool(curve.beside) and before.structure != self.state.structure
        kept = [n for n, _ in curve.beside if numbers.get(n) in self._places]
        return bool(curve.beside) and not kept

    def _former_numbers(self, curve: SketchCurve, before: SketchState) -> dict[int, int] | None:
        """Return the numbers that a curve and those beside it had, if they still mean the same."""
        if not self._is_lasting:
            seen = self._session_numbers.get((before.owner, before.content), [])
            known = dict(enumerate(seen)).get(before.numbering, {})
            return known if any(number in self._places for number in known.values()) else None
        # A file that 0.20 has saved in between is numbered anew, from 1.
        is_counted = all(place + 1 == number for place, number in self._numbers.items())
        if not curve.number or (is_counted and curve.number != curve.place + 1):
            return None
        return dict((*curve.beside, (curve.place, curve.number)))

    def _holds_its_place(self, curve: SketchCurve, before: SketchState) -> bool:
        """Whether an index alone tells a curve: none was deleted and a like one added instead."""
        if before.structure != self.state.structure or curve.place not in self.curves:
            return False
        if before.anchors == self.state.anchors:
            return True
        pairs = zip(self.drawn, before.marks, self._marks, strict=False)
        kept = {each.place for each, then, now in pairs if then == now}
        changed = {loop for place, loop in self._loops.items() if place not in kept}
        last = self._loops[self.drawn[-1].place]  # where a new curve would be
        if len(changed) == 1 and not (last in changed and curve.place in last):
            return True

        def looks(loop: tuple[int, ...]) -> tuple[int, tuple[str, ...]]:
            return len(loop), tuple(label for n in loop for label in self._labels.get(n, ()))

        own = looks(self._loops[curve.place])
        is_anchored = bool(own[1] or kept.intersection(self._loops[curve.place]))
        return is_anchored and Counter(map(looks, set(self._loops.values())))[own] == 1

    def _only_grew_or_shrank(self, before: SketchState) -> bool:
        """Whether curves were either added or deleted, and none was changed."""
        then = iter(before.marks)
        has_grown = bool(before.marks) and self._marks[: len(before.marks)] == before.marks
        return has_grown or all(mark in then for mark in self._marks)

    def _stored_number(self, place: int) -> int:
        return self._numbers[place] if self._is_lasting else 0

    @property
    def _session_numbers(self) -> dict[tuple[str, int], list[dict[int, int]]]:
        """On 0.20: each curve's number by its index, each time that a sketch had a content."""
        return CACHE.of(self.obj.Document).session.value(Profile, dict)

    def _remember(self) -> int:
        """Note the curves' numbers, and return which sketch of this content it is."""
        known = self._session_numbers
        if len(known) > _MOST_REMEMBERED:
            del known[next(iter(known))]
        seen = known.setdefault((identity(self.obj), self._content), [])
        if not any(number in self._places for each in seen for number in each.values()):
            seen.clear()  # they are from before the file was closed
        if self._numbers not in seen:
            seen.append(self._numbers)
        return seen.index(self._numbers)

    @cached_property
    def _marks(self) -> tuple[int, ...]:
        return shared_if_long(checksum((each.kind, _rounded(*each.points))) for each in self.drawn)

    @cached_property
    def _beside(self) -> dict[int, tuple[int, ...]]:
        meeting = defaultdict(set)
        ends = {
            each.place: [] if each.is_closed else [_rounded(end) for end in each.points[::2]]
            for each in self.drawn
        }
        for place, points in ends.items():
            for point in points:
                meeting[point].add(place)
        return {
            place: tuple(sorted({n for point in points for n in meeting[point]} - {place}))
            for place, points in ends.items()
        }

    @cached_property
    def _loops(self) -> dict[int, tuple[int, ...]]:
        """The curves that each one is joined to, at any remove."""
        loops: dict[int, tuple[int, ...]] = {}
        for first in self._beside:
            if first not in loops:
                members, waiting = {first}, [first]
                while waiting:
                    joined = set(self._beside[waiting.pop()]) - members
                    members |= joined
                    waiting += joined
                loops |= dict.fromkeys(members, tuple(sorted(members)))
        return loops

    @cached_property
    def _labels(self) -> dict[int, list[str]]:
        """The names and the expressions of the constraints on each curve."""
        formulas = {
            int(match[1]): formula.rpartition(".")[2]  # a duplicate's spreadsheet has another name
            for path, formula in self.obj.ExpressionEngine
            if (match := _CONSTRAINT.fullmatch(path))
        }
        return self._by_curve(formulas)

    @cached_property
    def _names(self) -> dict[int, list[str]]:
        return self._by_curve({})

    def _by_curve(self, formulas: dict[int, str]) -> dict[int, list[str]]:
        labels = defaultdict(list)
        for index, constraint in enumerate(getattr(self.obj, "Constraints", ())):
            if label := constraint.Name or formulas.get(index):
                for place in {constraint.First, constraint.Second} & self._numbers.keys():
                    labels[place].append(label)
        return labels


def profile_of(step: DocumentObject) -> ShapeObject | None:
    """Return the sketch or the other flat outline that a feature sweeps, if it has one."""
    if step.isDerivedFrom("Part::Extrusion") or step.isDerivedFrom("Part::Revolution"):
        profile = getattr(step, "Base" if hasattr(step, "Dir") else "Source")
    else:
        profile = getattr(step, "Profile", None)
    profile = profile[0] if isinstance(profile, tuple) else profile
    if not (
        hasattr(profile, "isDerivedFrom") and has_shape(found := cast(DocumentObject, profile))
    ):
        return None
    return None if found.Shape.Solids else found


def _drawn(obj: ShapeObject) -> list[ProfileCurve]:
    if _is_sketch(obj):
        return [
            _curve(place, obj.getGeometryId(place), curve.toShape())
            for place, curve in enumerate(obj.Geometry)
            if not obj.getConstruction(place)
        ]
    edges = _local_edges(obj)
    bound = _bound_sketch(obj)
    if bound is not None and len(originals := _local_edges(bound)) == len(edges):
        known = {_rounded(each.points[1]): each for each in _drawn(bound)}
        twins = [known.get(_rounded(_curve(0, 0, edge).points[1])) for edge in originals]
        found = [_curve(*twin[:2], edge) for twin, edge in zip(twins, edges, strict=True) if twin]
        return sorted(found, key=lambda each: each.place)
    return [_curve(place, 0, edge) for place, edge in enumerate(edges)]


def _is_sketch(obj: DocumentObject) -> TypeGuard[_Sketch]:
    return obj.isDerivedFrom("Sketcher::SketchObject")


def _bound_sketch(obj: ShapeObject) -> ShapeObject | None:
    """Return the one sketch that a shape binder repeats."""
    if obj.TypeId not in ("PartDesign::ShapeBinder", "PartDesign::SubShapeBinder"):
        return None
    support = cast(_Binder, obj).Support
    if len(support) != 1 or len(support[0][1]) > 1:
        return None
    named, names = support[0]
    target = named.getSubObject(names[0], retType=1) if names and names[0] else named
    return target if target and _is_sketch(target) and target.Document is obj.Document else None


def _local_edges(obj: ShapeObject) -> list[Part.Edge]:
    shape = obj.Shape
    return [] if shape.isNull() else shape.transformed(obj.Placement.inverse().toMatrix()).Edges


def _curve(place: int, number: int, edge: Part.Edge | Part.Vertex) -> ProfileCurve:
    if isinstance(edge, Part.Vertex):  # a Hole feature can stand on a point
        point = point_of(edge)
        return ProfileCurve(place, number, "point", (point, point, point), point, True)
    is_closed, low, high = edge.isClosed(), edge.FirstParameter, edge.LastParameter
    start, middle, end = (
        edge.valueAt(low + (high - low) * share)
        for share in ((0.1, 0.45, 0.8) if is_closed else (0, 0.5, 1))
    )
    curve = cast("Part.Geometry", edge.Curve)
    centre = curve.Location if isinstance(curve, Part.Circle) else None
    return ProfileCurve(place, number, curve.TypeId, (start, middle, end), centre, is_closed)


def _heading(curve: ProfileCurve) -> tuple[int, ...]:
    """Say which way an open curve runs: other lines in an outline can have the same joints."""
    run = () if curve.is_closed else _rounded(curve.points[2] - curve.points[0])
    return tuple((value > 0) - (value < 0) for value in run)


def _rounded(*points: Vector) -> tuple[int, ...]:
    # The offset keeps round sizes off a tie.
    return tuple(round(value * 1000 + 0.137) for point in points for value in coordinates(point))
