# SPDX-License-Identifier: LGPL-2.1-or-later
"""Measure how a shaft sits in its hole: the length that they share, and their walls."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from decimal import Decimal

from tolerancewb.engine.decimals import snap
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.fits.assessment import Engagement
from tolerancewb.engine.fits.design_cases import DesignCase
from tolerancewb.engine.messages import Message
from tolerancewb.model.assembly.pairing import Pair, Seat
from tolerancewb.model.kinds.part.thermal import holders_of
from tolerancewb.model.shapes.geometry import axial_overlap
from tolerancewb.model.shapes.materials import material_constants
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.shapes.walls import Wall, wall_of
from tolerancewb.model.snapshot import ToleranceModel


def joint_of(
    model: ToleranceModel, hole: Measure, shaft: Measure, case: DesignCase | None = None
) -> Engagement:
    """Measure a joint, with walls and materials if a design case needs them.

    Where it occurs more than once, the shortest and the thinnest count.
    """
    pairs = [
        pair
        for pair in model.pairs
        if pair.inner.measure.is_same(hole) and pair.outer.measure.is_same(shaft)
    ]
    lengths = [axial_overlap(pair.inner.placed, pair.outer.placed) for pair in pairs]
    if pairs and case and case.needs_walls:
        return _with_walls(hole.value_mm, pairs, lengths)
    return Engagement(hole.value_mm, min(map(snap, lengths), default=None))


def _with_walls(diameter: Decimal, pairs: Sequence[Pair], lengths: Sequence[float]) -> Engagement:
    hubs = [_wall(pair.inner, pair.outer) for pair in pairs]
    shafts = [_wall(pair.outer, pair.inner) for pair in pairs]
    length = min(
        overlap - sum(wall.grooves for wall in walls if wall)
        for overlap, *walls in zip(lengths, hubs, shafts, strict=True)
    )
    outer, inner = ([w for w in walls if w] if all(walls) else [] for walls in (hubs, shafts))
    return Engagement(
        diameter,
        _size(length),
        _size(min(wall.thinnest for wall in outer)) if outer else None,
        _size(max(wall.thinnest for wall in inner)) if inner else None,
        (
            _size(max((wall.thickest for wall in outer), default=0)),
            _size(min((wall.thickest for wall in inner), default=0)),
        ),
        any(wall is None or wall.is_interrupted for wall in (*hubs, *shafts)),
        (_material([pair.inner for pair in pairs]), _material([pair.outer for pair in pairs])),
    )


def _size(measured: float) -> Decimal:
    return snap(round(measured, 2))


def _wall(seat: Seat, mate: Seat) -> Wall | None:
    own = seat.instance
    return wall_of(own.geometry, seat.feature, mate.placed.moved(own.matrix.inverse()))


def _material(seats: Sequence[Seat]) -> Mapping[str, object]:
    """Return the part's material, or else that of the nearest container around it."""
    first, *others = (
        next(filter(None, map(material_constants, holders_of(seat.instance))), {}) for seat in seats
    )
    if any(other != first for other in others):
        raise ModelError(
            Message("The occurrences of {} differ in material", seats[0].instance.part.Label)
        )
    return first
