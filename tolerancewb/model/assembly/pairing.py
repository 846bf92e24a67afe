# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the holes and shafts that mate."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby

from tolerancewb.engine.decimals import snap
from tolerancewb.engine.messages import Length, Message, Number, joined
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.model.assembly.instances import Face, Instance
from tolerancewb.model.progress import tick
from tolerancewb.model.shapes.geometry import (
    MIN_OVERLAP_MM,
    SAME_AXIS_MM,
    SAME_SIZE_MM,
    Box,
    Cylinder,
    Feature,
    Plane,
    axial_overlap,
    axis_offset,
    box_around,
    coaxial,
    meeting,
    parallel,
)
from tolerancewb.model.shapes.measures import Measure, measure
from tolerancewb.model.shapes.widths import lies_between

_SIZE_GAP_SHARE = 0.2
_SIZE_GAP_RANGE_MM = (0.6, 3.0)
_MAX_OFFSET_SHARE = 0.25
_MAX_TILT_DEGREES = 5


@dataclass(frozen=True, eq=False)
class Seat:
    """A hole or a shaft of one occurrence of a part."""

    instance: Instance
    feature: Cylinder
    placed: Cylinder

    @property
    def measure(self) -> Measure:
        """The size, which belongs to the part."""
        return measure(self.instance.part, [self.feature])

    @property
    def faces(self) -> list[Face]:
        """All of its faces: a hole from a STEP file is usually two halves."""
        own = self.instance
        return [(own.root, f"{own.path}Face{number}") for number in self.feature.faces]

    @property
    def body(self) -> Hashable:
        """A value that is equal for the seats of one rigid piece."""
        return self.instance.body(self.feature.solid)

    @property
    def diameter(self) -> float:
        """The size in millimetres, as this occurrence has it."""
        return float(snap(self.placed.diameter))


@dataclass(frozen=True, eq=False)
class Pair:
    """A hole and the shaft in it."""

    inner: Seat
    outer: Seat

    @property
    def hole(self) -> Face:
        """A face of the hole."""
        return self.inner.instance.face(self.inner.feature)

    @property
    def shaft(self) -> Face:
        """A face of the shaft."""
        return self.outer.instance.face(self.outer.feature)

    @property
    def diameter(self) -> float:
        """The nominal size of the hole in millimetres."""
        return self.inner.diameter


@dataclass(frozen=True, eq=False)
class NearMiss(Pair):
    """A hole and a shaft that look meant for each other, but do not go together as modelled."""

    reason: Message


@dataclass(frozen=True)
class Mates:
    """The coaxial pairs of one size, those modelled with their clearance, and the near misses."""

    pairs: list[Pair]
    clearance_pairs: list[Pair]
    near_misses: list[NearMiss]


def seats(shown: Sequence[Instance]) -> list[Seat]:
    """Return every hole and shaft that is a feature of size."""
    found = []
    for done, instance in enumerate(shown):
        tick(done, len(shown), Message("Finding holes and shafts"))
        full = (cylinder for cylinder in instance.geometry.cylinders if cylinder.is_full)
        found += [Seat(instance, cylinder, instance.place(cylinder)) for cylinder in full]
    return found


def find_pairs(shown: Sequence[Instance]) -> list[Pair]:
    """Return each coaxial, overlapping hole and shaft of one size in two different rigid pieces."""
    return find_mates(shown).pairs


def sits_in(shaft: Measure, hole: Measure, shown: Sequence[Instance]) -> bool:
    """Whether some occurrence of a shaft or a tab stands in one of a hole or a slot."""
    inner, outer = (
        [[i.place(f) for f in size.features] for i in shown if i.part is size.part]
        for size in (hole, shaft)
    )
    return any(_holds(a, b) for a in inner for b in outer)


def _holds(inner: Sequence[Feature], outer: Sequence[Feature]) -> bool:
    hole, shaft = inner[0], outer[0]
    if isinstance(hole, Cylinder) and isinstance(shaft, Cylinder):
        play = max(hole.diameter - shaft.diameter, 0) / 2
        return (
            parallel(hole.direction, shaft.direction)
            and axial_overlap(hole, shaft) > MIN_OVERLAP_MM
            and axis_offset(hole, shaft) <= play + SAME_AXIS_MM
        )
    slot, tab = ([f for f in side if isinstance(f, Plane)] for side in (inner, outer))
    return len(slot) == len(tab) == 2 and lies_between(tab, slot)


def find_mates(shown: Sequence[Instance]) -> Mates:
    """Sort the holes and shafts of different rigid pieces that overlap along their axis."""
    found = Mates([], [], [])
    for pair, around in _candidates(seats(shown)):
        hole, shaft = pair.inner.placed, pair.outer.placed
        if _is_screened(hole, shaft, around):
            continue
        if faults := list(_faults(hole, shaft)):
            found.near_misses.append(
                NearMiss(pair.inner, pair.outer, joined(Message(" and "), faults))
            )
        elif hole.diameter - shaft.diameter > SAME_SIZE_MM:
            found.clearance_pairs.append(pair)
        else:
            found.pairs.append(pair)
    return found


def _candidates(found: list[Seat]) -> list[tuple[Pair, list[Cylinder]]]:
    """Return each possible pair, in the order of the holes, with every hole near its shaft."""
    holes = [seat for seat in found if seat.feature.side is Side.HOLE]
    shafts = [seat for seat in found if seat.feature.side is Side.SHAFT]
    near = meeting([_box(seat.placed) for seat in shafts], [_box(seat.placed) for seat in holes])
    candidates = {}
    for j, group in groupby(near, key=lambda indices: indices[0]):
        tick(j, len(shafts), Message("Pairing holes and shafts"))
        nearby = [i for _, i in group]
        around = [holes[i].placed for i in nearby]
        for i in nearby:
            if _may_mate(holes[i], shafts[j]):
                candidates[i, j] = Pair(holes[i], shafts[j]), around
    return [candidates[indices] for indices in sorted(candidates)]


def _may_mate(inner: Seat, outer: Seat) -> bool:
    hole, shaft = inner.placed, outer.placed
    least, most = _SIZE_GAP_RANGE_MM
    size_gap = min(max(_SIZE_GAP_SHARE * shaft.diameter, least), most)
    return (
        abs(hole.diameter - shaft.diameter) <= size_gap + SAME_SIZE_MM
        and _tilt_degrees(hole, shaft) <= _MAX_TILT_DEGREES
        and axial_overlap(hole, shaft) > MIN_OVERLAP_MM
        and axis_offset(hole, shaft) <= _MAX_OFFSET_SHARE * shaft.diameter
        and not (hole.threaded or shaft.threaded)
        and inner.body != outer.body
    )


def _is_screened(hole: Cylinder, shaft: Cylinder, around: list[Cylinder]) -> bool:
    """Whether other holes, such as the bore of a thin bush, lie between the two all the way."""
    if abs(hole.diameter - shaft.diameter) <= SAME_SIZE_MM:
        return False
    if hole.diameter > shaft.diameter:
        least, most = shaft.diameter - SAME_SIZE_MM, hole.diameter - SAME_SIZE_MM
    else:
        least, most = hole.diameter + SAME_SIZE_MM, shaft.diameter - SAME_SIZE_MM
    low, high = _stretch(hole, shaft)
    between = [c for c in around if least <= c.diameter < most and coaxial(c, shaft)]
    for start, stop in sorted(_stretch(other, shaft) for other in between):
        if start <= low + MIN_OVERLAP_MM:
            low = max(low, stop)
    return high - low <= MIN_OVERLAP_MM


def _stretch(hole: Cylinder, shaft: Cylinder) -> tuple[float, float]:
    """Return where a hole begins and ends on a shaft, measured from the shaft's middle."""
    middle = (hole.centre - shaft.centre).dot(shaft.direction)
    return (
        max(middle - hole.length / 2, -shaft.length / 2),
        min(middle + hole.length / 2, shaft.length / 2),
    )


def _faults(hole: Cylinder, shaft: Cylinder) -> Iterator[Message]:
    if (excess := shaft.diameter - hole.diameter) > SAME_SIZE_MM:
        yield Message("the shaft is {} larger than the hole", Length(_rounded(excess)))
    if not parallel(hole.direction, shaft.direction):
        yield Message("the axes are tilted by {}°", Number(_rounded(_tilt_degrees(hole, shaft))))
    elif (offset := axis_offset(hole, shaft)) > SAME_AXIS_MM:
        yield Message("the axes are {} apart", Length(_rounded(offset)))


def _rounded(value: float) -> Decimal:
    return snap(round(value, 3))


def _tilt_degrees(a: Cylinder, b: Cylinder) -> float:
    return math.degrees(math.asin(min(a.direction.cross(b.direction).Length, 1)))


def _box(cylinder: Cylinder) -> Box:
    margin = _MAX_OFFSET_SHARE * cylinder.diameter if cylinder.side is Side.SHAFT else SAME_AXIS_MM
    return box_around(*cylinder.ends, margin)
