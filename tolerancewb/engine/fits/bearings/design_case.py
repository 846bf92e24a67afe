# SPDX-License-Identifier: LGPL-2.1-or-later
"""Verify a stored fit between a bearing's ring and its seat."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from tolerancewb.engine.errors import OutOfScopeError, ToleranceError
from tolerancewb.engine.fits.assessment import Assessment, Engagement
from tolerancewb.engine.fits.bearings.seats import (
    RING_STANDARD,
    RINGS,
    BearingSeat,
    BearingSeats,
    choose_seat,
    wrong_class,
)
from tolerancewb.engine.fits.bearings.service import Service, spoken
from tolerancewb.engine.messages import Length, Message
from tolerancewb.engine.sizes.fit import Fit
from tolerancewb.engine.sizes.limits import Limits, deviations_text

TOPIC = "bearing"


def read(inputs: Mapping[str, Any]) -> tuple[str, Service]:
    """Return the kind of seat and the conditions that are stored."""
    conditions = dict(inputs)
    kind = conditions.pop("seat", None)
    if kind not in tuple(RINGS):
        raise ToleranceError(Message("A bearing's seat is a shaft or a housing, not {!r}", kind))
    return kind, Service.read(conditions)


def seat_like(
    kind: str, diameter_mm: Decimal, service: Service, present: Limits | None
) -> BearingSeat:
    """Work out a seat in the class that it has, if that is allowed, or else the table's first."""
    seat = choose_seat(kind, diameter_mm, service)
    name = str(present.tolerance_class) if present else ""
    return choose_seat(kind, diameter_mm, service, name) if name in seat.classes else seat


def require_fit(seat: BearingSeat) -> tuple[Limits, Limits]:
    """Return the limits of the ring and of the seat, or refuse a seat that has no fit."""
    if not (seat.ring and seat.limits):
        raise OutOfScopeError(
            Message(
                "The deviations of thrust washers and sleeves are not covered, so there is "
                "no fit to attach. Give the seat its tolerance alone: {}",
                seat,
            )
        )
    return seat.ring, seat.limits


def assess(inputs: Mapping[str, Any], joint: Engagement, fit: Fit) -> Assessment:
    """Require the ring's own deviations at its present size, and a class for the load."""
    kind, service = read(inputs)
    ring, made = (fit.hole, fit.shaft) if kind == "shaft" else (fit.shaft, fit.hole)
    seat = seat_like(kind, ring.nominal_mm, service, made)
    own, _ = require_fit(seat)
    failures = []
    if made.nominal_mm != ring.nominal_mm:
        failures.append(
            Message(
                "The {} measures {}, but the ring {}",
                spoken(kind),
                Length(made.nominal_mm),
                Length(ring.nominal_mm),
            )
        )
    if _deviations(ring) != _deviations(own):
        failures.append(
            Message(
                "The ⌀{} {} ring has {}, but {} gives {}. Choose the seat again",
                Length(ring.nominal_mm, bare=True),
                spoken(RINGS[kind]),
                _deviations(ring),
                RING_STANDARD,
                _deviations(own),
            )
        )
    if str(made.tolerance_class) not in seat.classes:
        tolerance = str(made.tolerance_class or _deviations(made))
        failures.append(wrong_class(kind, ring.nominal_mm, seat.selection, tolerance))
    return Assessment(BearingSeats(service, **{kind: seat}).working, tuple(failures))


def _deviations(size: Limits) -> str:
    return deviations_text(size.upper_mm, size.lower_mm)
