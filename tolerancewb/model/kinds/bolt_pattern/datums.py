# SPDX-License-Identifier: LGPL-2.1-or-later
"""Check that the position tolerances of two mating parts use corresponding datums."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.geometric.frames import DatumReference, GeometricTolerance, Modifier
from tolerancewb.engine.messages import Message
from tolerancewb.model.assembly.pairing import Pair, Seat
from tolerancewb.model.kinds.fit.declared import fit_of
from tolerancewb.model.kinds.geometric.controls import controls_of
from tolerancewb.model.shapes.geometry import Cylinder, Plane, Surface, coaxial, coplanar, parallel
from tolerancewb.model.snapshot import ToleranceModel


@dataclass(frozen=True)
class PositionedFeature:
    """A hole or a pin, and its position frame."""

    seat: Seat
    frame: GeometricTolerance


def datum_assumptions(
    model: ToleranceModel, a: PositionedFeature, b: PositionedFeature, registers: Sequence[Pair]
) -> list[Message]:
    """Say what the datums leave open, or refuse them.

    A register, such as a spigot in its bore, keeps the parts from shifting. So both frames must
    start from it.
    """
    names = [side.seat.instance.part.Label for side in (a, b)]
    first, second = _datums(model, a), _datums(model, b)
    for register in registers:
        own = (_naming(found, register.inner.placed) for found in (first, second))
        _require_shared(model, register, list(own))
    if not (first and second):
        return [Message("A frame has no datum, so the axes are taken as square to the joint")]
    if not _match(first[0][1], second[0][1]):
        return [
            Message(
                "Datum {} of {} does not meet datum {} of {}, so both are taken as true to "
                "the joint",
                first[0][0],
                names[0],
                second[0][0],
                names[1],
            )
        ]
    rest = len(first) != len(second) or not all(
        any(_match(own, other) for _, other in second) for _, own in first
    )
    if rest and not registers:
        return [
            Message("The lower datums do not correspond, so the parts are taken as free to shift")
        ]
    return []


def share_location(model: ToleranceModel, a: PositionedFeature, b: PositionedFeature) -> bool:
    """Whether both frames start from a feature that keeps the parts from shifting sideways."""
    axis = a.seat.placed.direction
    return any(
        _match(own, other) and not (isinstance(own[0], Plane) and parallel(own[0].direction, axis))
        for _, own in _datums(model, a)
        for _, other in _datums(model, b)
    )


_Datum = tuple[DatumReference, list[Surface]]


def _datums(model: ToleranceModel, side: PositionedFeature) -> list[_Datum]:
    instance, found = side.seat.instance, []
    for reference in side.frame.datums:
        surfaces: list[Surface] = []
        for letter in reference.letters:
            datum = controls_of(model).datum(instance.part, letter)
            if datum is None or datum.target is None:
                raise ModelError(Message("{} has no datum {}", instance.part.Label, letter))
            surfaces += map(instance.place, datum.target.surfaces)
        found.append((reference, surfaces))
    return found


def _naming(datums: Sequence[_Datum], axis: Cylinder) -> _Datum | None:
    return next((datum for datum in datums if _match(datum[1], [axis])), None)


def _require_shared(model: ToleranceModel, register: Pair, named: Sequence[_Datum | None]) -> None:
    seats = register.inner, register.outer
    size = register.outer.measure
    found = [datum for datum in named if datum]
    is_own = [
        any(_is_same(surface, seat.placed) for surface in surfaces for seat in seats)
        for _, surfaces in found
    ]
    if is_own != [True, True]:
        raise ModelError(
            Message(
                "The parts are located by {} and its hole, which are not datums of both frames",
                size,
            )
        )
    modifiers = {reference.modifier for reference, _ in found} - {None}
    fit = fit_of(model, register.inner.measure, register.outer.measure)
    is_loose = fit and fit.fit and fit.fit.min_clearance_mm >= 0
    if Modifier.LEAST in modifiers or (modifiers and not is_loose):
        raise ModelError(
            Message(
                "A modifier lets the datum shift, which needs Ⓜ and a clearance fit on {}", size
            )
        )


def _is_same(surface: Surface, cylinder: Cylinder) -> bool:
    return (
        isinstance(surface, Cylinder)
        and surface.faces == cylinder.faces
        and surface.centre.isEqual(cylinder.centre, 1e-6)
    )


def _match(first: Sequence[Surface], second: Sequence[Surface]) -> bool:
    return any(
        (isinstance(a, Plane) and isinstance(b, Plane) and coplanar(a, b))
        or (isinstance(a, Cylinder) and isinstance(b, Cylinder) and coaxial(a, b))
        for a in first
        for b in second
    )
