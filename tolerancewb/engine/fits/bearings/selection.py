# SPDX-License-Identifier: LGPL-2.1-or-later
"""The classes that GB/T 275-1993 gives for a shaft or a housing."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal

from tolerancewb.engine.errors import OutOfScopeError, ToleranceError
from tolerancewb.engine.fits.bearings.service import LEVELS, Service, spoken
from tolerancewb.engine.messages import NOTHING, Length, Message
from tolerancewb.engine.tables import load_rows, load_table, step_text

_Cells = Mapping[str, str]
_ONE_COPY = Message(
    "This row of GB/T 275-1993 is from one damaged copy, and unconfirmed. Compare the "
    "class with the bearing maker's"
)


@dataclass(frozen=True)
class Selection:
    """A row of a table, with what its notes add."""

    classes: tuple[str, ...]
    """Empty where the washer must not touch its housing."""
    alternatives: tuple[str, ...] = ()
    reason: Message = NOTHING
    """When the alternatives apply."""
    warnings: tuple[Message, ...] = ()

    @property
    def allowed(self) -> tuple[str, ...]:
        return *self.classes, *self.alternatives


def select(seat: str, diameter_mm: Decimal, service: Service) -> Selection:
    """Look a ``shaft`` or a ``housing`` up. Where no row holds, the nearest is not taken."""
    if seat == "shaft":
        return (_thrust_shaft if service.is_thrust else _radial_shaft)(diameter_mm, service)
    return (_thrust_housing if service.is_thrust else _radial_housing)(service)


def holds(cells: _Cells, **wanted: str | None) -> bool:
    """Whether each of these columns lists the word, or says ``any``."""
    return all(cells[key] == "any" or word in cells[key].split("|") for key, word in wanted.items())


def _radial_shaft(diameter_mm: Decimal, service: Service) -> Selection:
    slides = "ring_slides_easily" if service.sliding == "inner" else "ring_need_not_slide"
    rows = [
        row
        for row in load_table("gbt275_radial_shaft").rows
        if holds(
            row.cells,
            bore="tapered" if service.sleeve else "cylindrical",
            inner_ring_load=service.inner,
            load_level=service.load_level,
            bearing_type=service.bearing,
            mounting=f"{service.sleeve}_sleeve" if service.sleeve else slides,
        )
    ]
    found = [row.cells for row in rows if row.over_mm < diameter_mm <= row.up_to_mm]
    if not found:
        load = Message("{} {}", spoken(_level(service)), spoken(service.inner))
        reach = NOTHING
        if rows:
            low, high = rows[0].over_mm, min(rows[-1].up_to_mm, Decimal(500))
            reach = Message(
                " at ⌀{}: it has them {}", Length(diameter_mm, bare=True), step_text(low, high)
            )
        raise _no_row("shaft", service, load, reach)
    classes, note = _classes(found[0]), found[0]["note"]
    warnings = []
    if note == "S3":
        warnings.append(Message("Use a bearing with more than normal internal clearance"))
    if service.sliding == "inner" and found[0]["mounting"] != slides:
        warnings.append(Message("The inner ring is to slide, but this fit does not let it"))
    if service.inner == "stationary" and not service.sleeve:
        warnings.append(
            Message(
                "For a stationary load the standard lists f6, g6, h6 and j6 alike. The "
                "choice by whether the ring slides is a handbook's"
            )
        )
    others, reason = [], Message("for higher running accuracy")
    if note in ("S1", "S4", "S5"):
        others = _finer(name for name in classes if name != "f6")
    elif note == "S2" and service.bearing in ("tapered_roller", "angular_contact_ball"):
        others, reason = [f"{name[:-1]}6" for name in classes], Message("for this type of bearing")
    return Selection(classes, tuple(others), reason, tuple(warnings))


def _radial_housing(service: Service) -> Selection:
    level = "shock" if service.shock else service.load_level
    if level is None and service.outer == "stationary":
        level = LEVELS[0]  # one row holds for all three
    housing, slides = "split" if service.split else "solid", service.sliding == "outer"
    rows = [
        cells
        for cells in load_rows("gbt275_radial_housing").rows
        if holds(
            cells,
            outer_ring_load=service.outer,
            load_level=level,
            rolling_element=service.bearing.rpartition("_")[2],
        )
    ]
    if service.outer == "axial_only":
        raise _no_row("housing", service, Message("purely axial"))
    if not rows:
        load = Message("{} {}", spoken(level or _level(service)), spoken(service.outer))
        raise _no_row("housing", service, load)
    row = max(
        rows, key=lambda r: (holds(r, housing=housing), (r["axial_movement"] != "none") == slides)
    )
    warnings = []
    if not holds(row, housing=housing):
        warnings.append(Message("This fit is for a solid housing, not a split one"))
    if slides and row["axial_movement"] == "none":
        warnings.append(Message("The outer ring is to slide, but this fit does not let it"))
    if service.outer == "rotating" or (service.outer, level) == ("stationary", "shock"):
        warnings.append(_ONE_COPY)
    classes = _classes(row)
    return Selection(
        classes, tuple(_finer(classes)), Message("for higher running accuracy"), (*warnings,)
    )


def _thrust_shaft(diameter_mm: Decimal, service: Service) -> Selection:
    for row in load_table("gbt275_thrust_shaft").rows_at(diameter_mm):
        if holds(row.cells, shaft_washer_load=service.inner, bearing_type=service.bearing):
            lighter = _classes(row.cells, "lighter_class")
            return Selection(
                _classes(row.cells), lighter, Message("for less interference"), (_ONE_COPY,)
            )
    raise _no_row("shaft", service, spoken(service.inner), Message(": it takes an axial load only"))


def _thrust_housing(service: Service) -> Selection:
    radial = "large" if service.large_radial else "ordinary"
    for row in load_rows("gbt275_thrust_housing").rows:
        if holds(
            row, housing_washer_load=service.outer, bearing_type=service.bearing, radial_load=radial
        ):
            return Selection(_classes(row), warnings=(_ONE_COPY,))
    raise _no_row("housing", service, spoken(service.outer))


def _classes(cells: _Cells, column: str = "classes") -> tuple[str, ...]:
    return tuple(filter(None, cells[column].split("|")))


def _finer(classes: Iterable[str]) -> list[str]:
    return [f"{name[:-1]}{int(name[-1]) - 1}" for name in classes]


def _level(service: Service) -> str:
    if service.load_level is None:
        raise ToleranceError(Message("Give the bearing's load Pr and rating Cr, or the load level"))
    return service.load_level


def _no_row(seat: str, service: Service, load: Message, more: Message = NOTHING) -> OutOfScopeError:
    return OutOfScopeError(
        Message(
            "GB/T 275-1993 gives no {} class for {} bearings under {} load{}. Ask the "
            "bearing's maker",
            spoken(seat),
            spoken(service.bearing),
            load,
            more,
        )
    )
