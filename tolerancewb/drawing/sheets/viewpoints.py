# SPDX-License-Identifier: LGPL-2.1-or-later
"""Choose few views and sections that between them show every size."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations

from FreeCAD import Vector

from tolerancewb.drawing.sheets.sight import Scene, SightTarget, Viewpoint, any_square
from tolerancewb.drawing.views.lookalikes import are_about_equal, hides
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.model.progress import tick
from tolerancewb.model.shapes.geometry import (
    SAME_AXIS_MM,
    SAME_SIZE_MM,
    Cylinder,
    Feature,
    Plane,
    across,
    coaxial,
    coplanar,
    parallel,
    position,
    share_surface,
    square,
    turned,
)

MAX_VIEWS = 8
Need = tuple[SightTarget, ...]
"""The places at which one tolerance could be shown."""

_USUAL = [Vector(*v) for v in ((0, -1, 0), (0, 0, 1), (-1, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, -1))]
_MAX_SLANTS = 12


@dataclass(eq=False)
class ChosenView:
    """A view to make, and what it is there for."""

    viewpoint: Viewpoint
    spots: list[SightTarget] = field(default_factory=list)
    base: ChosenView | None = None
    """For a section: the view that has its cutting line."""


def choose_views(scene: Scene, needs: Sequence[Need]) -> list[ChosenView]:
    """Return the views for these tolerances, the one with the most first."""
    spots = [spot for need in needs for spot in need]
    candidates = list(_candidates(scene, spots))
    shown: dict[Viewpoint, dict[Need, SightTarget]] = {}
    for done, viewpoint in enumerate(candidates):
        tick(done, len(candidates), Message("Choosing views"))
        shown[viewpoint] = {n: s for n in needs for s in n if scene.shows(viewpoint, s)}
    alike = {spot: list(_alike(scene, spot)) for spot in spots}
    unclear = {spot for spot in spots if _is_unclear_end_on(spot, spots)}
    for need in needs:
        seen = {viewpoint: found[need] for viewpoint, found in shown.items() if need in found}
        poor = [
            viewpoint
            for viewpoint, spot in seen.items()
            if (spot in unclear and parallel(viewpoint.direction, spot.direction))
            or any(_shares_lines(viewpoint, own, other) for own, other in alike[spot])
        ]
        for viewpoint in poor if len(poor) < len(seen) else []:
            del shown[viewpoint][need]
    picked = _without_spares(_cover(shown), shown)
    chosen, left = {v: ChosenView(v) for v in picked}, set(needs)
    for viewpoint in sorted(picked, key=lambda v: (-len(shown[v]), v.cut is None)):
        chosen[viewpoint].spots = [s for need, s in shown[viewpoint].items() if need in left]
        left -= shown[viewpoint].keys()
        if viewpoint.cut is not None:
            chosen[viewpoint].base = chosen[_bases(viewpoint, picked)[0]]
    return sorted(chosen.values(), key=lambda view: (-len(view.spots), view.base is None))


def plain_views(scene: Scene) -> list[ChosenView]:
    """Return the views from the front, the left and above; for a turned part, two."""
    first, second, third = frame_of(scene)
    features = [i.place(f) for i in scene.instances for f in i.geometry.features]
    axis = next((f for f in features if isinstance(f, Cylinder)), None)
    if axis and all(
        coaxial(axis, f) if isinstance(f, Cylinder) else parallel(f.direction, axis.direction)
        for f in features
    ):
        directions = [next(d for d in (first, second, third) if square(d, first)), first]
    else:
        directions = sorted((first, second, third), key=lambda d: _rank(usual_sense(d)))
    return [ChosenView(Viewpoint(usual_sense(direction))) for direction in directions]


def frame_of(scene: Scene) -> tuple[Vector, Vector, Vector]:
    """Return the three square directions that most of the surface follows, however it is turned."""
    weights: list[tuple[Vector, float]] = []
    for instance in scene.instances:
        for own in instance.geometry.features:
            direction = instance.place(own).direction
            area = 3 * own.diameter * own.length if isinstance(own, Cylinder) else own.outline.area
            same = next((n for n, (d, _) in enumerate(weights) if parallel(d, direction)), None)
            if same is None:
                weights.append((direction, area))
            else:
                weights[same] = weights[same][0], weights[same][1] + area
    largest = [direction for direction, _ in sorted(weights, key=lambda item: -item[1])]

    def followed(way: Vector) -> float:
        """A taper may be the largest face, but the others are square to the base."""
        return sum(area for d, area in weights if parallel(d, way) or square(d, way))

    known = [*sorted(largest[:_MAX_SLANTS], key=followed, reverse=True), *largest[_MAX_SLANTS:]]
    known += [turned(d, scene.instances[0].matrix).normalize() for d in _USUAL] + _USUAL
    first = known[0]
    second = across(next((d for d in known if square(d, first)), any_square(first)), first)
    return first, second.normalize(), first.cross(second)


def usual_sense(direction: Vector) -> Vector:
    """Return a direction or its opposite: that from the front, from above or from the left."""
    return min(direction, direction * -1, key=_rank)


def _rank(direction: Vector) -> int:
    return max(range(len(_USUAL)), key=lambda n: round(_USUAL[n].dot(direction), 6))


def _candidates(scene: Scene, spots: list[SightTarget]) -> Iterator[Viewpoint]:
    """Yield the viewpoints to choose from, the more usual ones first."""
    frame = frame_of(scene)
    lines = _distinct([*sorted(frame, key=lambda d: _rank(usual_sense(d))), *_slants(frame, spots)])
    for line in lines:
        senses = usual_sense(line), usual_sense(line) * -1
        yield from map(Viewpoint, senses)
        low, high = scene.span(line)
        levels: list[float] = []
        for point in _cut_points(spots, line):
            level = point.dot(line)
            is_inside = low + SAME_AXIS_MM < level < high - SAME_AXIS_MM
            if is_inside and all(abs(level - other) > SAME_SIZE_MM for other in levels):
                levels.append(level)
                origin = sum((d * (sum(scene.span(d)) / 2) for d in frame), Vector())
                origin += line * (level - origin.dot(line))
                yield from (Viewpoint(sense, origin) for sense in senses)


def _slants(frame: Sequence[Vector], spots: list[SightTarget]) -> Iterator[Vector]:
    """Yield the directions that slanted features need, and those of cuts through two axes."""
    for direction in _distinct(spot.direction for spot in spots):
        side = next((d for d in frame if square(d, direction)), any_square(direction))
        yield from (across(side, direction).normalize(), side.cross(direction).normalize())
        yield direction
    axes = [f for spot in spots for f in spot.features if isinstance(f, Cylinder)]
    normals = (
        a.direction.cross(
            b.centre - a.centre if parallel(a.direction, b.direction) else b.direction
        )
        for a, b in combinations(axes[: 2 * _MAX_SLANTS], 2)
    )
    yield from _distinct(n.normalize() for n in normals if n.Length > SAME_AXIS_MM)[:_MAX_SLANTS]


def _cut_points(spots: list[SightTarget], line: Vector) -> Iterator[Vector]:
    features: list[Feature] = [f for s in spots if square(s.direction, line) for f in s.features]
    yield from (position(f) for f in features if isinstance(f, Cylinder))
    yield from (feature.centre for feature in features)
    across_it = (s for s in spots if s.is_callout and parallel(s.direction, line))
    yield from (feature.centre for spot in across_it for feature in spot.features)


def _distinct(directions: Iterable[Vector]) -> list[Vector]:
    found: list[Vector] = []
    for direction in directions:
        if not any(parallel(direction, other) for other in found):
            found.append(direction)
    return found


def _is_unclear_end_on(spot: SightTarget, spots: list[SightTarget]) -> bool:
    """A shaft is dimensioned from the side, and concentric circles do not say which is which."""
    own = spot.features[0]
    if spot.is_callout or len(spot.own) == 2 or not isinstance(own, Cylinder):
        return False
    others = (
        s.features[0] for s in spots if s is not spot and len(s.own) == 1 and not s.is_callout
    )
    return own.side is Side.SHAFT or any(
        isinstance(other, Cylinder) and coaxial(own, other) for other in others
    )


def _alike(scene: Scene, spot: SightTarget) -> Iterator[tuple[Feature, Feature]]:
    """Yield each feature of a size with the others that a view could draw on the same lines."""
    for own in spot.features:
        if isinstance(own, Plane):
            yield from ((own, other) for other in scene.planes if coplanar(own, other))
        elif len(spot.own) == 1:
            same = (f for f in scene.cylinders if are_about_equal(own, f) and coaxial(own, f))
            yield from ((own, f) for f in same if f.is_full and not share_surface(own, f))


def _shares_lines(viewpoint: Viewpoint, own: Feature, other: Feature) -> bool:
    if isinstance(own, Plane) and isinstance(other, Plane):
        return hides(other, own, viewpoint.direction, viewpoint.level)
    return parallel(own.direction, viewpoint.direction)


def _bases(section: Viewpoint, among: Iterable[Viewpoint]) -> list[Viewpoint]:
    return [v for v in among if v.cut is None and square(v.direction, section.direction)]


def _cover(shown: dict[Viewpoint, dict[Need, SightTarget]]) -> list[Viewpoint]:
    """Take what shows the most for each view that it costs, until nothing more can be shown."""
    picked: list[Viewpoint] = []
    left = {need for found in shown.values() for need in found}
    plain = [viewpoint for viewpoint in shown if viewpoint.cut is None]

    def step(viewpoint: Viewpoint) -> list[Viewpoint]:
        if viewpoint.cut is None or _bases(viewpoint, picked):
            return [viewpoint]
        rest = left - shown[viewpoint].keys()
        axes = [spot.direction for spot in shown[viewpoint].values()]

        def merit(base: Viewpoint) -> tuple[int, int]:
            end_on = sum(parallel(axis, base.direction) for axis in axes)
            return len(rest & shown[base].keys()), end_on

        bases = _bases(viewpoint, plain)
        return [viewpoint, max(bases, key=merit)] if bases else []

    def gain(views: list[Viewpoint]) -> set[Need]:
        return {need for view in views for need in shown[view] if need in left}

    while left:
        steps = [s for s in map(step, shown) if s and len(picked) + len(s) <= MAX_VIEWS]
        best = max(steps, key=lambda s: (len(gain(s)) / len(s), len(gain(s))), default=[])
        if not gain(best):
            break
        picked += best
        left -= gain(best)
    return picked


def _without_spares(
    picked: list[Viewpoint], shown: dict[Viewpoint, dict[Need, SightTarget]]
) -> list[Viewpoint]:
    """Drop each view that later ones have made needless."""
    for viewpoint in list(picked):
        rest = [other for other in picked if other is not viewpoint]
        is_covered = all(any(need in shown[v] for v in rest) for need in shown[viewpoint])
        if is_covered and all(v.cut is None or _bases(v, rest) for v in rest):
            picked = rest
    return picked
