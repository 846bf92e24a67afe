# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the holes and pins of different parts that lie on one axis, one behind the other."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

from tolerancewb.engine.sizes.classes import Side
from tolerancewb.model.assembly.pairing import Seat
from tolerancewb.model.shapes.geometry import (
    MIN_OVERLAP_MM,
    Box,
    Cylinder,
    axial_overlap,
    axis_offset,
    box_around,
    meeting,
    parallel,
)

_WIDEST_RATIO = 2.5  # a counterbore over its tap drill stays below this


@dataclass(frozen=True, eq=False)
class AlignedPair:
    """A hole and a pin in it, or two holes and whatever is modelled in both."""

    hole: Seat
    mate: Seat
    shaft: Seat | None = None


def aligned_pairs(seeds: Sequence[Seat], everything: Sequence[Seat]) -> Iterator[AlignedPair]:
    """Yield the pairs on the axes of the seeds. Of one part's holes, the narrowest counts."""
    beside = defaultdict(list)
    boxes = [_box(seat.placed) for seat in everything]
    for i, j in meeting(boxes, boxes):
        beside[everything[i]].append(everything[j])
    seen = set()
    for seed in seeds:
        for found in _in_stack(_stack(seed, beside)):
            key = frozenset((found.hole, found.mate))
            if key not in seen and seed.body in (found.hole.body, found.mate.body):
                seen.add(key)
                yield found


def _stack(seed: Seat, beside: dict[Seat, list[Seat]]) -> list[Seat]:
    """A tapped hole ends a stack: what lies behind it has a screw of its own."""
    found = [seed]
    for seat in found:
        if seat is seed or (_is_hole(seat) and not seat.feature.threaded):
            found += [
                other
                for other in beside[seat]
                if other not in found and _follows(other.placed, seat.placed, seed.placed)
            ]
    return found


def _follows(other: Cylinder, last: Cylinder, seed: Cylinder) -> bool:
    narrow, wide = sorted((other.diameter, seed.diameter))
    reach = narrow if other.side is last.side is Side.HOLE else -MIN_OVERLAP_MM
    return (
        wide <= _WIDEST_RATIO * narrow
        and parallel(other.direction, seed.direction)
        and axis_offset(seed, other) <= wide / 2
        and axial_overlap(last, other) > -reach
    )


def _in_stack(stack: Sequence[Seat]) -> Iterator[AlignedPair]:
    shafts = [seat for seat in stack if not _is_hole(seat)]
    by_body: dict[Hashable, list[Seat]] = defaultdict(list)
    for seat in filter(_is_hole, stack):
        by_body[seat.body].append(seat)
    holes = []
    for own in by_body.values():
        filled = [hole for hole in own if any(_enters(shaft, hole) for shaft in shafts)]
        holes.append(min(filled or own, key=lambda hole: hole.diameter))
    for hole in holes:
        for shaft in shafts:
            if _enters(shaft, hole) and not any(_is_bush_between(o, hole, shaft) for o in holes):
                yield AlignedPair(hole, shaft)
    for a, b in combinations(holes, 2):
        if axial_overlap(a.placed, b.placed) <= MIN_OVERLAP_MM:
            first, second = ([s for s in shafts if _enters(s, hole)] for hole in (a, b))
            bodies = {shaft.body for shaft in first} & {shaft.body for shaft in second}
            pieces = [shaft for shaft in first + second if shaft.body in bodies]
            yield AlignedPair(a, b, max(pieces, key=lambda shaft: shaft.diameter, default=None))


def _enters(shaft: Seat, hole: Seat) -> bool:
    return shaft.body != hole.body and axial_overlap(shaft.placed, hole.placed) > MIN_OVERLAP_MM


def _is_bush_between(bush: Seat, hole: Seat, shaft: Seat) -> bool:
    """Whether another part's bore lies between a hole and a shaft."""
    is_between = shaft.diameter <= bush.diameter < hole.diameter and _enters(shaft, bush)
    return is_between and axial_overlap(bush.placed, hole.placed) > MIN_OVERLAP_MM


def _is_hole(seat: Seat) -> bool:
    return seat.feature.side is Side.HOLE


def _box(cylinder: Cylinder) -> Box:
    margin = cylinder.diameter / 2 + MIN_OVERLAP_MM
    return box_around(*cylinder.ends, margin)
