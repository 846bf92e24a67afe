# SPDX-License-Identifier: LGPL-2.1-or-later
"""The form and the roughness that a bearing needs of its seat and its shoulder."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from tolerancewb.engine.decimals import exact
from tolerancewb.engine.fits.bearings.seats import STANDARD, BearingSeat, SeatRoughness
from tolerancewb.engine.geometric.characteristics import CIRCULAR_RUNOUT_KEY, Family
from tolerancewb.engine.geometric.frames import GeometricTolerance
from tolerancewb.engine.geometric.roughness import Roughness
from tolerancewb.engine.messages import Message
from tolerancewb.model.kinds.fit.bearings import Mounting, SeatsPlan, save_seats
from tolerancewb.model.kinds.frame.edits import save_frame
from tolerancewb.model.kinds.geometric.controls import controls_of
from tolerancewb.model.kinds.geometric.rules import review
from tolerancewb.model.kinds.roughness import save_roughness
from tolerancewb.model.objects import StoredObject
from tolerancewb.model.shapes.geometry import Cone, Cylinder, coaxial, parallel, share_surface
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind


@dataclass
class FinishPlan:
    """What would be stored, and why anything is left out."""

    frames: list[tuple[Target, GeometricTolerance]] = field(default_factory=list)
    roughness: list[tuple[Target, Roughness]] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)


def plan_finish(model: ToleranceModel, seats: SeatsPlan) -> FinishPlan:
    """Work out the controls of the planned seats. Whatever is tighter already stays."""
    plan, bearing = FinishPlan(), seats.bearing
    for mounting in (bearing.picked, *bearing.others)[: len(seats.fits)]:
        _plan_seat(model, plan, mounting, getattr(seats.result, mounting.kind))
    return plan


def save_finished_seats(
    model: ToleranceModel, seats: SeatsPlan, plan: FinishPlan
) -> list[StoredObject]:
    """Store the fits and the controls in one undo step, and return the fits."""
    with store.transaction(model.doc, "Attach bearing seat"):
        saved = save_seats(model, seats)
        for target, frame in plan.frames:
            save_frame(ToleranceModel(model.doc), target, frame)
        for target, roughness in plan.roughness:
            save_roughness(ToleranceModel(model.doc), target, roughness)
    return saved


def _plan_seat(
    model: ToleranceModel, plan: FinishPlan, mounting: Mounting, seat: BearingSeat
) -> None:
    target = Target.of(mounting.seat.part, *mounting.seat.features)
    assert seat.cylindricity  # every seat with a fit has both
    assert seat.shoulder_runout
    _add_frame(model, plan, target, GeometricTolerance.of("cylindricity", seat.cylindricity))
    _add_roughness(model, plan, target, seat.roughness)
    shoulders, datum = list(dict.fromkeys(_shoulders(model, mounting))), _axis(model, target)
    label = target.part.Label
    if not shoulders:
        plan.notes.append(
            Message("No shoulder of {} touches the ring, so none gets a run-out", label)
        )
    elif not datum:
        plan.notes.append(
            Message(
                "The shoulder of {} gets no run-out: first give the part one or two datums "
                "on the seat's axis",
                label,
            )
        )
    for shoulder in shoulders:
        _add_roughness(model, plan, shoulder, seat.shoulder_roughness)
        if datum:
            frame = GeometricTolerance.of(CIRCULAR_RUNOUT_KEY, seat.shoulder_runout, [datum])
            _add_frame(model, plan, shoulder, frame)


def _add_frame(
    model: ToleranceModel, plan: FinishPlan, target: Target, frame: GeometricTolerance
) -> None:
    old = (each.frame for each in controls_of(model).on(target, Kind.FRAME) if each.frame)
    if any(each.purpose == frame.purpose and each.value_mm <= frame.value_mm for each in old):
        return
    if faults := review(model, target, frame).faults:
        plan.notes.append(Message("{}, so {} gets no {}", faults[0], target, frame.characteristic))
    else:
        plan.frames.append((target, frame))


def _add_roughness(
    model: ToleranceModel, plan: FinishPlan, target: Target, listed: SeatRoughness | None
) -> None:
    if listed is None:
        plan.notes.append(
            Message("{} has roughness for IT5 to IT7 only, so {} gets none", STANDARD, target)
        )
        return
    most = {"Ra": exact(listed.ra_ground), "Rz": exact(listed.rz)}
    old = (
        each.roughness for each in controls_of(model).on(target, Kind.ROUGHNESS) if each.roughness
    )
    if not any(each.value_um <= most[each.parameter] for each in old):
        plan.roughness.append((target, Roughness(most["Ra"])))


def _shoulders(model: ToleranceModel, mounting: Mounting) -> Iterator[Target]:
    """Yield the faces of the seat's part that a side of the ring rests on."""
    hole, shaft = mounting.sides
    for pair in model.pairs:
        if not (pair.inner.measure.is_same(hole) and pair.outer.measure.is_same(shaft)):
            continue
        ring, seat = (pair.inner, pair.outer)[:: 1 if mounting.kind == "shaft" else -1]
        sides = [
            ring.instance.place(plane)
            for plane in ring.instance.geometry.planes
            if plane.solid == ring.feature.solid
            and parallel(plane.direction, ring.feature.direction)
        ]
        for plane in seat.instance.geometry.planes:
            placed = seat.instance.place(plane)
            if plane.solid == seat.feature.solid and any(
                placed.direction.dot(side.direction) < 0 and share_surface(placed, side)
                for side in sides
            ):
                yield Target.of(mounting.seat.part, plane)


def _axis(model: ToleranceModel, seat: Target) -> str:
    """Return the datum that the part's run-out refers to, or else its one or two on the axis."""
    own = seat.surfaces[0]
    assert isinstance(own, Cylinder)
    letters = {
        datum.letter
        for datum in controls_of(model).of_part(seat.part, Kind.DATUM)
        if datum.letter
        and datum.target
        and isinstance(surface := datum.target.surfaces[0], Cylinder | Cone)
        and coaxial(own, surface)
    }
    used = (
        "-".join(each.frame.datums[0].letters)
        for each in controls_of(model).of_part(seat.part, Kind.FRAME)
        if each.frame
        and each.frame.characteristic.family is Family.RUNOUT
        and each.frame.datums
        and set(each.frame.datums[0].letters) <= letters
    )
    return next(used, "-".join(sorted(letters)) if len(letters) <= 2 else "")
