# SPDX-License-Identifier: LGPL-2.1-or-later
"""A bearing's seats: their classes, the fits with the rings, their form and their roughness."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import OutOfScopeError, ToleranceError
from tolerancewb.engine.fits.bearings.selection import Selection, holds, select
from tolerancewb.engine.fits.bearings.service import BearingConditions, Service, spoken
from tolerancewb.engine.messages import (
    NOTHING,
    Deviations,
    Length,
    Message,
    capitalised,
    joined,
    listing,
    sentences,
    verbatim,
)
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.fit import Fit
from tolerancewb.engine.sizes.iso286 import standard_tolerance
from tolerancewb.engine.sizes.limits import Limits, deviations_text
from tolerancewb.engine.tables import load_table
from tolerancewb.engine.working import Working, WorkingLine, length_text

if TYPE_CHECKING:
    from typing_extensions import Unpack

STANDARD, RING_STANDARD = verbatim("GB/T 275-1993"), verbatim("ISO 492:2014")
RINGS = {"shaft": "inner", "housing": "outer"}
"""The ring that each seat takes."""
_LARGEST_MM = 500
_FREE_WASHER_SHARE = Decimal("0.001")


@dataclass(frozen=True)
class BearingSeat:
    """A shaft or a housing bore. Lengths are millimetres, and ``None`` is what is not defined."""

    kind: str
    """``shaft`` or ``housing``."""
    diameter_mm: Decimal
    selection: Selection
    limits: Limits | None = None
    """In the chosen class. ``None`` for a washer that must not touch its housing."""
    ring: Limits | None = None
    """``None`` for a thrust washer and a tapered bore, which the tables do not cover."""
    cylindricity: float | None = None
    shoulder_runout: float | None = None
    roughness: SeatRoughness | None = None
    shoulder_roughness: SeatRoughness | None = None

    @property
    def classes(self) -> tuple[str, ...]:
        """Every class that the standard allows, those of its table first."""
        return self.selection.allowed

    @property
    def fit(self) -> Fit | None:
        """The seat with its ring."""
        if not (self.limits and self.ring):
            return None
        return Fit(self.ring, self.limits) if self.kind == "shaft" else Fit(self.limits, self.ring)

    def __str__(self) -> Message:
        size = self.limits or Message(
            "{}, clear of the washer", Length(self.diameter_mm, bare=True)
        )
        seat = Message("{} ⌀{}", capitalised(spoken(self.kind)), size)
        return Message("{}, {} fit", seat, self.fit.kind) if self.fit else seat

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        parts = ("limits", "ring", "fit", "roughness", "shoulder_roughness")
        return {
            "class": str(self.limits.tolerance_class) if self.limits else None,
            "classes": list(self.classes),
            "cylindricity": self.cylindricity,
            "shoulder_runout": self.shoulder_runout,
            **{name: (part := getattr(self, name)) and part.to_dict() for name in parts},
        }


@dataclass(frozen=True)
class BearingSeats:
    """One or both seats of a bearing."""

    service: Service
    shaft: BearingSeat | None = None
    housing: BearingSeat | None = None

    @property
    def seats(self) -> list[BearingSeat]:
        """Those that were asked for."""
        return [seat for seat in (self.shaft, self.housing) if seat]

    @property
    def working(self) -> Working:
        """The look-ups, line by line."""
        seats = self.seats
        steps = [step for seat in seats for step in _seat_steps(seat, self.service)]
        return Working(
            listing((STANDARD, RING_STANDARD)) if any(seat.ring for seat in seats) else STANDARD,
            (*_service_steps(self.service), *steps),
            tuple(dict.fromkeys(text for seat in seats for text in _warnings(seat))),
        )

    def __str__(self) -> Message:
        return sentences(self.seats)

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {
            "load_level": self.service.load_level,
            "shaft": self.shaft and self.shaft.to_dict(),
            "housing": self.housing and self.housing.to_dict(),
            **self.working.to_dict(),
        }


def bearing_seats(
    bore: float | Decimal | None = None,
    outside: float | Decimal | None = None,
    *,
    shaft_class: str | None = None,
    housing_class: str | None = None,
    **conditions: Unpack[BearingConditions],
) -> BearingSeats:
    """Choose the shaft, the housing or both for a rolling bearing (GB/T 275-1993, ISO 492:2014).

    Args:
        bore: The bearing's bore in mm, for the shaft.
        outside: The bearing's outside diameter in mm, for the housing.
        shaft_class: One of the classes that the standard allows, in place of its first.
        housing_class: The same for the housing.
        bearing: The type, such as ``tapered_roller``. The default is ``deep_groove_ball``.
        precision: The bearing's tolerance class: ``normal``, ``6``, or ``6X`` for tapered rollers.
        inner: The load as the inner ring sees it: ``rotating`` (the default), ``stationary``,
            ``oscillating`` or ``axial_only``.
        outer: The same for the outer ring. The default is ``stationary``.
        load: The equivalent dynamic radial load Pr, in N.
        rating: The dynamic load rating Cr, in N.
        level: ``light``, ``normal`` or ``heavy``, in place of ``load`` and ``rating``.
        shock: Whether there are shock loads.
        split: Whether the housing is split.
        sliding: The ring that must slide on its seat: ``inner`` or ``outer``.
        sleeve: ``adapter`` or ``withdrawal``, for a bearing with a tapered bore.
        large_radial: Whether a thrust bearing also carries a large radial load.

    Returns:
        ``shaft`` and ``housing``. Each has its ``limits``, its ``fit`` with the ring, and
        ``cylindricity`` and ``shoulder_runout`` in mm.

    >>> found = bearing_seats(40, 80, load=3000, rating=29500, split=True)
    >>> str(found.shaft.limits), str(found.housing.limits), found.shaft.fit.min_clearance
    ('40 k5', '80 H7', -0.025)
    """
    service = Service.read(conditions)
    d = None if bore is None else exact(bore, Message("The bore"))
    big_d = None if outside is None else exact(outside, Message("The outside diameter"))
    if d is None and big_d is None:
        raise ToleranceError(Message("Give the bearing's bore, its outside diameter, or both"))
    if d is not None and big_d is not None and big_d <= d:
        raise ToleranceError(
            Message(
                "The outside diameter {} must be larger than the bore {}",
                Length(big_d, bare=True),
                Length(d, bare=True),
            )
        )
    if (shaft_class and d is None) or (housing_class and big_d is None):
        raise ToleranceError(Message("A seat's class needs that seat's diameter"))
    return BearingSeats(
        service,
        None if d is None else choose_seat("shaft", d, service, shaft_class),
        None if big_d is None else choose_seat("housing", big_d, service, housing_class),
    )


def choose_seat(
    kind: str, diameter_mm: Decimal, service: Service, wanted: str | None = None
) -> BearingSeat:
    """Work out one seat, in the wanted class or else the table's first."""
    if not 0 < diameter_mm <= _LARGEST_MM:
        raise OutOfScopeError(
            Message(
                "{} covers diameters over {} up to {}, not {}",
                STANDARD,
                Length.of(0, bare=True),
                Length.of(_LARGEST_MM),
                Length(diameter_mm, bare=True),
            )
        )
    selection = select(kind, diameter_mm, service)
    spec = parse_size(wanted) if wanted else None
    if spec and str(spec.tolerance_class) not in selection.allowed:
        raise OutOfScopeError(wrong_class(kind, diameter_mm, selection, str(spec)))
    if not selection.classes:
        return BearingSeat(kind, diameter_mm, selection)
    limits = (spec or parse_size(selection.classes[0])).limits(diameter_mm)
    assert limits.tolerance_class
    grade = limits.tolerance_class.grade
    has_ring = not (service.is_thrust or (kind == "shaft" and service.sleeve))
    cylindricity, runout = seat_form_mm(kind, diameter_mm, grade, service)
    return BearingSeat(
        kind,
        diameter_mm,
        selection,
        limits,
        ring_limits(kind, diameter_mm, service) if has_ring else None,
        float(cylindricity),
        None if runout is None else float(runout),
        seat_roughness("seat", diameter_mm, grade),
        None if runout is None else seat_roughness("shoulder", diameter_mm, grade),
    )


def wrong_class(kind: str, diameter_mm: Decimal, selection: Selection, tolerance: str) -> Message:
    """Say that a seat's tolerance is not one for its load."""
    return Message(
        "For this load {} gives a ⌀{} {} {}, not {}",
        STANDARD,
        Length(diameter_mm, bare=True),
        spoken(kind),
        joined(Message(" or "), selection.allowed) or Message("no class"),
        tolerance,
    )


def _service_steps(service: Service) -> Iterator[WorkingLine]:
    kind, grade = spoken(service.bearing), service.precision
    normal = Message("normal", sense="precision class")
    yield WorkingLine(
        Message("Bearing"), Message("{}, class {}", kind, normal if grade == "normal" else grade)
    )
    level = spoken(service.load_level) if service.load_level else NOTHING
    level = listing((level, Message("with shock") if service.shock else NOTHING))
    if service.ratio is not None:
        ratio = f"Pr/Cr = {service.load:.7g} N / {service.rating:.7g} N = {service.ratio:.3f}"
        yield WorkingLine(Message("Load level"), level, verbatim(ratio))
    elif level:
        yield WorkingLine(Message("Load level"), level, Message("as given"))


def _seat_steps(seat: BearingSeat, service: Service) -> Iterator[WorkingLine]:
    title, ring, found = capitalised(spoken(seat.kind)), RINGS[seat.kind], seat.selection
    why = Message("{} load on the {} ring", spoken(getattr(service, ring)), spoken(ring))
    if seat.limits is None:
        gap = Length(_FREE_WASHER_SHARE * seat.diameter_mm)
        rule = Message("{}; {}", "0.001·D", why)
        yield WorkingLine(title, Message("no class: leave {} of clearance", gap), rule)
        return
    choice = Message("{}: {}", why, joined(Message(" or "), found.classes))
    if found.alternatives:
        others = joined(Message(" or "), found.alternatives)
        choice = Message("{}; {} {}", choice, others, found.reason)
    size = Message("{} ({})", seat.limits, seat.limits.deviations_line(bare=True))
    yield WorkingLine(title, size, choice)
    if seat.ring and seat.fit:
        deviations = deviations_text(seat.ring.upper_mm, seat.ring.lower_mm)
        yield WorkingLine(
            Message("{} ring", capitalised(spoken(ring))),
            verbatim(Deviations(deviations, bare=False)),
            RING_STANDARD,
        )
        formula = "Δd − es … −ei" if seat.kind == "shaft" else "EI … ES − ΔD"
        yield WorkingLine(
            Message("{} clearance", title), seat.fit.clearance_text, verbatim(formula)
        )
    if seat.cylindricity:
        yield WorkingLine(Message("{} cylindricity", title), length_text(seat.cylindricity))
    if seat.roughness:
        yield WorkingLine(Message("{} roughness", title), verbatim(seat.roughness))
    if seat.shoulder_runout:
        yield WorkingLine(Message("{} shoulder run-out", title), length_text(seat.shoulder_runout))
    if seat.shoulder_roughness:
        yield WorkingLine(
            Message("{} shoulder roughness", title), verbatim(seat.shoulder_roughness)
        )


def _warnings(seat: BearingSeat) -> Iterator[Message]:
    yield from seat.selection.warnings
    if seat.ring:
        yield from seat.ring.warnings
    elif seat.limits:
        yield Message(
            "There is no fit: the deviations of thrust washers and sleeves are not covered"
        )
    if seat.shoulder_runout or seat.roughness:
        yield Message("Shoulder run-out and roughness are from one copy of the standard only")


def ring_limits(seat: str, diameter_mm: Decimal, service: Service) -> Limits:
    """Return the limits of the ring that goes on a ``shaft`` or into a ``housing``."""
    what = "bore" if seat == "shaft" else "outside"
    family = "tapered_roller" if service.bearing == "tapered_roller" else "radial"
    rows = [
        row
        for row in load_table(f"iso492_ring_{what}").rows
        if holds(row.cells, family=family, tolerance_class=service.precision)
    ]
    for row in rows:
        if row.over_mm < diameter_mm <= row.up_to_mm:
            upper, lower = (Decimal(row.cells[key]) / 1000 for key in ("upper_um", "lower_um"))
            doubts = _doubts(seat, diameter_mm, service.precision) if family == "radial" else ()
            return Limits(diameter_mm, upper, lower, source=RING_STANDARD, warnings=doubts)
    raise OutOfScopeError(
        Message(
            "The {} diameter of {} bearings is covered over {} up to {}, not at {}",
            Message("bore") if seat == "shaft" else Message("outside"),
            spoken(service.bearing),
            Length(rows[0].over_mm, bare=True),
            Length(rows[-1].up_to_mm),
            Length(diameter_mm, bare=True),
        )
    )


def _doubts(seat: str, diameter_mm: Decimal, precision: str) -> tuple[Message, ...]:
    if seat == "shaft":
        unconfirmed = precision == "6" and diameter_mm > 250
        return (
            (Message("The inner ring's deviation is from one source only"),) if unconfirmed else ()
        )
    if precision == "6" or not 30 < diameter_mm <= 250:
        return (Message("The outer ring's deviation is confirmed only to within 1 µm"),)
    return ()


@dataclass(frozen=True)
class SeatRoughness:
    """The largest values, in µm."""

    ra_ground: float
    ra_turned: float
    rz: float

    def __str__(self) -> Message:
        return Message(
            "Ra {:g} ground, Ra {:g} turned, Rz {:g} µm", self.ra_ground, self.ra_turned, self.rz
        )

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return dict(vars(self))


def seat_form_mm(
    seat: str, diameter_mm: Decimal, grade: str, service: Service
) -> tuple[Decimal, Decimal | None]:
    """Return the cylindricity and the shoulder's axial run-out. A sleeve has no shoulder."""
    if seat == "shaft" and service.sleeve:  # h8 takes IT6, h9 IT7, and a finer class a finer one
        return standard_tolerance(diameter_mm, str(int(grade) - 2)), None
    (row,) = load_table("gbt275_seat_form").rows_at(diameter_mm)
    column = "normal" if service.precision == "normal" else "class6"
    cylindricity, runout = (
        Decimal(row.cells[f"{seat}_{what}_{column}_um"]) / 1000
        for what in ("cylindricity", "shoulder_runout")
    )
    return cylindricity, runout


def seat_roughness(surface: str, diameter_mm: Decimal, grade: str) -> SeatRoughness | None:
    """Return that of a ``seat`` or a ``shoulder``. The standard has it for IT5 to IT7."""
    for row in load_table("gbt275_seat_roughness").rows_at(diameter_mm):
        if (row.cells["surface"], row.cells["seat_it_grade"]) == (surface, grade):
            columns = ("Ra_ground_um", "Ra_turned_um", "Rz_um")
            return SeatRoughness(*(float(row.cells[column]) for column in columns))
    return None
