# SPDX-License-Identifier: LGPL-2.1-or-later
"""The limits of an ISO 286 tolerance class. Deviations here are in micrometres, as tabulated."""

from __future__ import annotations

from decimal import Decimal

from tolerancewb.engine.errors import OutOfScopeError
from tolerancewb.engine.messages import Length, Message, verbatim
from tolerancewb.engine.sizes.classes import LETTERS, Side, ToleranceClass, grade_number
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.tables import load_table

ISO_END_MM = 3150
EXTENSION_END_MM = 10000
_EDITION_2010 = verbatim("ISO 286-1:2010")
_EDITION_1988 = verbatim("ISO 286-1:1988 (GB/T 1800.1-2009)")
_UM_PER_MM = 1000
_A_TO_H = LETTERS[: LETTERS.index("js")]
_J_COLUMNS = {"5": "j5_j6", "6": "j5_j6", "7": "j7", "8": "j8"}
_DISPUTED_GRADES = {(5000, 6300): ("15", "17", "18"), (8000, 10000): ("8", "17", "18")}


def standard_tolerance(nominal_mm: Decimal, grade: str) -> Decimal:
    """Return the width of a grade in millimetres: IT7 at 25 mm is 0.021."""
    return _width_um(nominal_mm, grade) / _UM_PER_MM


def class_limits(
    nominal_mm: Decimal, tolerance_class: ToleranceClass, *, round_js: bool = False
) -> Limits:
    """Return the limits of a class at a size, or refuse where the standard defines none.

    js and JS are ±IT/2. With ``round_js``, an odd IT7 to IT11 is first reduced by 1 µm.
    """
    try:
        upper_um, lower_um = _deviations_um(nominal_mm, tolerance_class, round_js)
    except OutOfScopeError as reason:
        raise OutOfScopeError(
            Message(
                "{} is not defined at {}: {}", tolerance_class, Length(nominal_mm), reason.message
            )
        ) from None
    limits = Limits(
        nominal_mm,
        upper_um / _UM_PER_MM,
        lower_um / _UM_PER_MM,
        tolerance_class,
        _source(nominal_mm, tolerance_class, round_js),
        _warnings(nominal_mm, tolerance_class),
        extension=nominal_mm > ISO_END_MM,
    )
    if limits.minimum_mm <= 0:
        raise OutOfScopeError(
            Message(
                "{} cannot be made: its minimum size would be {}", limits, Length(limits.minimum_mm)
            )
        )
    return limits


def _width_um(size_mm: Decimal, grade: str) -> Decimal:
    number = grade_number(grade)
    if not size_mm.is_finite() or size_mm <= 0:
        raise OutOfScopeError(Message("ISO 286 needs a size above 0"))
    if size_mm > EXTENSION_END_MM:
        raise OutOfScopeError(
            Message(
                "ISO 286 ends at {}, and its extension at {}",
                Length.of(ISO_END_MM),
                Length.of(EXTENSION_END_MM),
            )
        )
    if number >= 14 and size_mm <= 1:
        raise OutOfScopeError(Message("IT14 to IT18 exist only over {}", Length.of(1)))
    table = load_table("iso286_standard_tolerances")
    width = table.number(size_mm, f"IT{grade}")
    if width is None:
        raise OutOfScopeError(
            Message("IT{} exists only up to {}", grade, Length.of(table.span(f"IT{grade}")[1]))
        )
    return width


def _deviations_um(
    size_mm: Decimal, cls: ToleranceClass, round_js: bool
) -> tuple[Decimal, Decimal]:
    width = _width_um(size_mm, cls.grade)
    letters = cls.letters.lower()
    if letters == "js":
        half = width // 2 if round_js and _is_roundable(size_mm, cls) else width / 2
        return half, -half
    if letters in _A_TO_H:
        nearest = _tabulated_um(size_mm, letters, cls.letters)
        if cls.side is Side.SHAFT:
            return nearest, nearest - width
        return width - nearest, -nearest
    if cls.side is Side.SHAFT:
        lower = _shaft_lower_um(size_mm, cls)
        return lower + width, lower
    upper = _hole_upper_um(size_mm, cls)
    return upper, upper - width


def _is_roundable(size_mm: Decimal, cls: ToleranceClass) -> bool:
    """Tell whether this is one of the js and JS values on which the editions differ."""
    return (
        cls.letters.lower() == "js"
        and 7 <= grade_number(cls.grade) <= 11
        and _width_um(size_mm, cls.grade) % 2 == 1
    )


def _tabulated_um(size_mm: Decimal, column: str, name: str) -> Decimal:
    """Return a shaft's fundamental deviation. A refusal calls the column ``name``."""
    if column in ("a", "b") and size_mm <= 1:
        raise OutOfScopeError(Message("{} exists only over {}", name, Length.of(1)))
    table = load_table("iso286_shaft_deviations")
    deviation = table.number(size_mm, column)
    if deviation is not None:
        return deviation
    over_mm, up_to_mm = table.span(column)
    if size_mm <= over_mm:
        raise OutOfScopeError(Message("{} exists only over {}", name, Length.of(over_mm)))
    if size_mm > up_to_mm:
        raise OutOfScopeError(Message("{} exists only up to {}", name, Length.of(up_to_mm)))
    raise OutOfScopeError(
        Message(
            "{} does not exist over {} up to {}",
            name,
            Length.of(500, bare=True),
            Length.of(ISO_END_MM),
        )
    )


def _shaft_lower_um(size_mm: Decimal, cls: ToleranceClass) -> Decimal:
    """Return ei of j to zc."""
    if cls.letters == "j":
        if cls.grade not in _J_COLUMNS:
            raise OutOfScopeError(Message("j exists only in grades 5 to 8; js exists in all"))
        return _tabulated_um(size_mm, _J_COLUMNS[cls.grade], str(cls))
    if cls.letters == "k":
        column = "k4_k7" if 4 <= grade_number(cls.grade) <= 7 else "k_other"
        return _tabulated_um(size_mm, column, "k")
    return _tabulated_um(size_mm, cls.letters, cls.letters)


def _hole_upper_um(size_mm: Decimal, cls: ToleranceClass) -> Decimal:
    """Return ES of J to ZC: a tabulated exception, or else the mirrored shaft plus Δ."""
    letters, grade = cls.letters, grade_number(cls.grade)
    for row in load_table("iso286_hole_deviations").rows_at(size_mm):
        cells = row.cells
        if cells["letter"] == letters and int(cells["grade_from"]) <= grade <= int(
            cells["grade_to"]
        ):
            return Decimal(cells["upper_um"])
    if letters == "J":
        raise OutOfScopeError(
            Message("J exists only in grades 6 to 8, up to {}; JS exists in all", Length.of(500))
        )
    if letters == "K" and grade > 8:
        raise OutOfScopeError(Message("K coarser than IT8 exists only up to {}", Length.of(3)))
    if letters == "N" and grade > 8 and size_mm <= 1:
        raise OutOfScopeError(Message("N coarser than IT8 exists only over {}", Length.of(1)))
    mirrored = -_tabulated_um(size_mm, "k4_k7" if letters == "K" else letters.lower(), letters)
    coarsest_with_delta = 8 if letters in ("K", "M", "N") else 7
    if grade > coarsest_with_delta or not 3 < size_mm <= 500:
        return mirrored
    delta = load_table("iso286_delta").number(size_mm, f"IT{grade}") if grade >= 3 else None
    if delta is None:
        raise OutOfScopeError(
            Message(
                "over {} up to {}, K to ZC have no Δ for grades finer than IT3",
                Length.of(3, bare=True),
                Length.of(500),
            )
        )
    return mirrored + delta


def _is_late_intermediate(size_mm: Decimal, cls: ToleranceClass) -> bool:
    return cls.letters.lower() in ("cd", "ef", "fg") and size_mm > 10


def _source(size_mm: Decimal, cls: ToleranceClass, round_js: bool) -> Message:
    if size_mm > ISO_END_MM:
        return Message("JB/ZQ 4006-2006 and GB 1800-79")
    if _is_late_intermediate(size_mm, cls) or (_is_roundable(size_mm, cls) and not round_js):
        return _EDITION_2010
    return _EDITION_1988


def _warnings(size_mm: Decimal, cls: ToleranceClass) -> tuple[Message, ...]:
    found = []
    if size_mm > ISO_END_MM:
        found.append(
            Message(
                "ISO 286 ends at {}. These limits come from a Chinese extension, JB/ZQ "
                "4006, with no second source for its deviations: state them on the drawing.",
                Length.of(ISO_END_MM),
            )
        )
    for (over_mm, up_to_mm), grades in _DISPUTED_GRADES.items():
        if over_mm < size_mm <= up_to_mm and cls.grade in grades:
            found.append(
                Message("Publications differ on IT{} at this size, by up to 4 %.", cls.grade)
            )
    if size_mm > 500 and grade_number(cls.grade) <= 5:
        found.append(Message("IT1 to IT5 are provisional over {}.", Length.of(500)))
    if _is_late_intermediate(size_mm, cls):
        found.append(
            Message(
                "{} over {} exists only since ISO 286-1:2010, and its value comes from "
                "secondary copies of that edition.",
                cls.letters,
                Length.of(10),
            )
        )
        if cls.letters.lower() == "ef" and 18 < size_mm <= 30:
            found.append(
                Message("Some copies give this fundamental deviation as 25 µm, not 28 µm.")
            )
    return tuple(found)
