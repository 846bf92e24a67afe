# SPDX-License-Identifier: LGPL-2.1-or-later
"""Recognise a rolling bearing in a model, and give its rings and their seats their tolerances."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from tolerancewb.engine.decimals import snap
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.fits.bearings import design_case
from tolerancewb.engine.fits.bearings.seats import RINGS, BearingSeat, BearingSeats, choose_seat
from tolerancewb.engine.fits.bearings.service import Service
from tolerancewb.engine.fits.design_cases import bearing_case
from tolerancewb.engine.messages import Message
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.sizes.specs import SizeSpec
from tolerancewb.model.assembly.instances import Face, Instance
from tolerancewb.model.assembly.picks import pick
from tolerancewb.model.kinds.fit.declared import fit_of, require_same_size, seat_kind
from tolerancewb.model.kinds.fit.design_cases import save_chosen_fit
from tolerancewb.model.kinds.fit.edits import FitPlan, measure_mates, require_others_kept
from tolerancewb.model.kinds.size import edits
from tolerancewb.model.kinds.size.declared import size_of
from tolerancewb.model.objects import StoredObject
from tolerancewb.model.shapes.geometry import Cylinder, coaxial
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import part_settings, store

_BEARING = re.compile(r"bearing|lager|roulement|轴承|подшипник|(?<!\d)[1-7]\d{3,4}(?!\d)", re.I)
_SEATS = {"shaft": Message("shaft"), "housing": Message("housing")}
_AROUND_ONE = re.compile(r"housing|block|seat|cap|cover|carrier|gehäuse|bock|座|корпус", re.I)


@dataclass(frozen=True)
class Mounting:
    """A ring and its seat."""

    ring: Measure
    seat: Measure

    @property
    def kind(self) -> str:
        """``shaft`` or ``housing``."""
        return "shaft" if self.ring.side is Side.HOLE else "housing"

    @property
    def sides(self) -> tuple[Measure, Measure]:
        """The hole and the shaft."""
        return (self.ring, self.seat) if self.kind == "shaft" else (self.seat, self.ring)


@dataclass(frozen=True)
class Bearing:
    """One occurrence of a bearing, as seen from the ring that was picked."""

    instance: Instance
    picked: Mounting
    others: tuple[Mounting, ...]
    """The other ring's seat; one for each part of a split housing."""
    diameters_mm: Mapping[str, Decimal]
    """d for the ``shaft`` and D for the ``housing``, as far as the part has them."""
    width_mm: float


@dataclass(frozen=True)
class SeatsPlan:
    """What would be stored for a bearing."""

    bearing: Bearing
    result: BearingSeats
    fits: tuple[tuple[str, FitPlan], ...]


def find_bearing(model: ToleranceModel, ring_face: Face, seat_face: Face) -> Bearing:
    """Measure the bearing that a ring belongs to, or refuse a face that cannot be its ring."""
    is_inner = edits.measure_faces(ring_face).side is Side.HOLE
    hole, shaft = measure_mates(*(ring_face, seat_face)[:: 1 if is_inner else -1])
    if not hole.is_diameter:
        raise ModelError(Message("A bearing's seat is round, but these are {} and {}", hole, shaft))
    require_same_size(hole, shaft, Message("Model a seat at its ring's nominal size"))
    picked = Mounting(hole, shaft) if is_inner else Mounting(shaft, hole)
    instance, ring = _occurrence(model, ring_face, picked)
    pieces = [
        other
        for other in model.instances
        if instance.bought_as and other.bought_as == instance.bought_as
    ] or [instance]
    whole = picked.ring.part is not picked.seat.part  # or else the assembly is one shape
    rounds = [
        placed
        for piece in pieces
        for cylinder in piece.geometry.cylinders
        if (whole or cylinder.solid == ring.solid)
        and coaxial(placed := piece.place(cylinder), ring)
    ]
    diameters = {
        kind: snap(extreme(sizes))
        for kind, side, extreme in (("shaft", Side.HOLE, min), ("housing", Side.SHAFT, max))
        if (sizes := [c.diameter for c in rounds if c.side is side])
    }
    if len(diameters) < 2:
        raise ModelError(
            Message(
                "{} is no bearing: it lacks a bore or a round outside. The ring comes "
                "first, then its seat",
                instance.body_label,
            )
        )
    diameters[picked.kind] = picked.ring.value_mm
    keys = {piece.key for piece in pieces}
    mated = {
        seat.measure.key: Mounting(own.measure, seat.measure)
        for pair in model.pairs
        for own, seat in [(pair.outer, pair.inner) if is_inner else (pair.inner, pair.outer)]
        if own.instance.key in keys
        and coaxial(own.placed, ring)
        and (seat.instance.key not in keys if whole else own.feature.solid == ring.solid)
    }
    others = sorted(mated.values(), key=lambda other: other.ring.value_mm, reverse=is_inner)
    others = [other for other in others if other.ring.value_mm == others[0].ring.value_mm]
    for other in others:  # a flange is larger than the diameter that is seated
        diameters[other.kind] = other.ring.value_mm
    ends = [end.dot(ring.direction) for cylinder in rounds for end in cylinder.ends]
    return Bearing(instance, picked, tuple(others), diameters, max(ends) - min(ends))


def _occurrence(model: ToleranceModel, face: Face, picked: Mounting) -> tuple[Instance, Cylinder]:
    """Return the ring where the document has it: that which was picked, if it is on this seat."""
    located, (hole, shaft) = pick(face), picked.sides
    seated = [
        (pair.inner if picked.kind == "shaft" else pair.outer).instance
        for pair in model.pairs
        if pair.inner.measure.is_same(hole) and pair.outer.measure.is_same(shaft)
    ]
    same = [instance for instance in seated if instance.key == located.instance.key]
    instance = next(iter([*same, *seated]), located.instance)
    assert isinstance(located.feature, Cylinder)
    return instance, instance.place(located.feature)


def likely_seat(model: ToleranceModel, hole_face: Face, shaft_face: Face) -> str | None:
    """Tell whether the seat is the ``shaft`` or the ``housing``; ``None`` if nothing tells."""
    fit = fit_of(model, *measure_mates(hole_face, shaft_face))
    if fit and (stored := seat_kind(fit)):
        return stored
    scores = {}
    for kind, faces in (("shaft", (hole_face, shaft_face)), ("housing", (shaft_face, hole_face))):
        try:
            found = find_bearing(model, *faces)
        except ModelError:  # so that side is not the bearing
            continue
        label = found.instance.body_label
        named = bool(_BEARING.search(label) and not _AROUND_ONE.search(label))
        scores[kind] = (named, found.instance.is_bought, bool(found.others), -snap(found.width_mm))
    best = [kind for kind, score in scores.items() if score == max(scores.values())]
    return best[0] if len(best) == 1 else None


def plan_seats(
    model: ToleranceModel,
    bearing: Bearing,
    service: Service,
    classes: Mapping[str, str | None],
    both: bool,
) -> SeatsPlan:
    """Work out the picked seat, or both. Without a class, a seat keeps one that is allowed."""
    if both and not bearing.others:
        raise ModelError(
            Message("No seat was found for the other ring of {}", bearing.instance.body_label)
        )
    mountings = (bearing.picked, *(bearing.others if both else ()))
    for kind in RINGS:
        if classes.get(kind) and all(mounting.kind != kind for mounting in mountings):
            raise ModelError(
                Message(
                    "{} is for the {}, which is not being attached", classes[kind], _SEATS[kind]
                )
            )
    seats: dict[str, BearingSeat] = {}
    fits = []
    for mounting in mountings:
        kind, size = mounting.kind, mounting.ring.value_mm
        if classes.get(kind):
            seats[kind] = choose_seat(kind, size, service, classes[kind])
        elif kind not in seats:
            old = size_of(model, mounting.seat)
            present = old.limits if old and isinstance(old.limits, Limits) else None
            seats[kind] = design_case.seat_like(kind, size, service, present)
        fits.append((kind, _plan_fit(model, mounting, seats[kind])))
    return SeatsPlan(bearing, BearingSeats(service, **seats), tuple(fits))


def _plan_fit(model: ToleranceModel, mounting: Mounting, seat: BearingSeat) -> FitPlan:
    """The ring may change under its other fits, which the check verifies. The seat may not."""
    own, made = design_case.require_fit(seat)
    ring = edits.plan_size(mounting.ring, SizeSpec(deviations_mm=(own.upper_mm, own.lower_mm)))
    around = edits.plan_size(mounting.seat, SizeSpec(tolerance_class=made.tolerance_class))
    plan = FitPlan(ring, around) if mounting.kind == "shaft" else FitPlan(around, ring)
    require_others_kept(model, [plan], [around])
    return plan


def save_seats(model: ToleranceModel, plan: SeatsPlan) -> list[StoredObject]:
    """Store the fits with their load and mark the bearing as bought, in one undo step."""
    doc, picked, saved = model.doc, plan.bearing.picked, list[StoredObject]()
    with store.transaction(doc, "Attach bearing seat"):
        if not plan.bearing.instance.is_bought and picked.ring.part is not picked.seat.part:
            part_settings.write_settings(doc, part_settings.part_of(picked.ring.part), Bought=True)
        for kind, fit in plan.fits:
            now = ToleranceModel(doc)
            old = fit_of(now, fit.hole.measure, fit.shaft.measure)
            required = old.requirement if old else Requirement()
            stored = bearing_case(kind, plan.result.service)
            saved.append(save_chosen_fit(now, fit, required, stored))
    return saved
