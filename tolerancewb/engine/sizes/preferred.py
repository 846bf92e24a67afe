# SPDX-License-Identifier: LGPL-2.1-or-later
"""The sizes, classes and fits that the standards ask a designer to choose first."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from string import digits
from typing import Any, NamedTuple

from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import OutOfScopeError
from tolerancewb.engine.messages import Length, Message, verbatim
from tolerancewb.engine.sizes.classes import Side, ToleranceClass
from tolerancewb.engine.sizes.iso286 import class_limits
from tolerancewb.engine.tables import SizeStep, load_rows, load_table
from tolerancewb.engine.working import Working, WorkingLine, length_text

_RANKS = ("preferred", "common", "general")


class RecommendedFit(NamedTuple):
    designation: str
    """Such as ``H7/g6``."""
    rank: str
    """``preferred`` or ``common``."""


def recommended_fits(nominal_mm: Decimal) -> list[RecommendedFit]:
    """Return the fits listed for a size, preferred ones first. None is listed over 500 mm."""
    fits = dict.fromkeys(  # H/h fits are listed under both the hole basis and the shaft basis
        RecommendedFit(row.cells["fit"], _rank(row))
        for row in _ranked_rows("preferred_fits", nominal_mm)
        if _exists(nominal_mm, row.cells["hole"]) and _exists(nominal_mm, row.cells["shaft"])
    )
    return list(fits)


def recommended_classes(nominal_mm: Decimal, side: Side) -> list[str]:
    """Return the classes listed for a hole or a shaft of this size, preferred ones first."""
    return [
        row.cells["class"]
        for row in _ranked_rows("preferred_classes", nominal_mm)
        if row.cells["feature"] == side and _exists(nominal_mm, row.cells["class"])
    ]


def _ranked_rows(table: str, nominal_mm: Decimal) -> list[SizeStep]:
    return sorted(load_table(table).rows_at(nominal_mm), key=lambda row: _RANKS.index(_rank(row)))


def _rank(row: SizeStep) -> str:
    rank = row.cells["rank"]
    return "common" if rank == "preferred" and row.cells["evidence"] == "unconfirmed" else rank


def _exists(nominal_mm: Decimal, name: str) -> bool:
    letters = name.rstrip(digits)
    try:
        class_limits(nominal_mm, ToleranceClass(letters, name.removeprefix(letters)))
    except OutOfScopeError:
        return False
    return True


SERIES = ("R10", "R20", "R40", "R'10", "R'20", "R'40")
_ROUNDED_END_MM = 1000


@dataclass(frozen=True)
class PreferredSize:
    """A size between its neighbours in a series. A member is its own neighbour."""

    size: float
    below: float
    above: float
    nearest: float
    series: str
    working: Working

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        keys = ("size", "below", "above", "nearest", "series")
        return {**{key: getattr(self, key) for key in keys}, **self.working.to_dict()}


def preferred_size(size: float | Decimal, series: str = "R'40") -> PreferredSize:
    """Return the standard sizes on either side of a size (GB/T 2822-2005).

    Args:
        size: The size, in mm.
        series: ``R10``, ``R20`` or ``R40``, or the rounded ``R'10``, ``R'20`` or ``R'40``.

    Returns:
        The sizes ``below`` and ``above`` in mm, and the ``nearest`` by ratio.

    >>> found = preferred_size(43.2, "R10")
    >>> found.below, found.above, found.nearest
    (40.0, 50.0, 40.0)
    """
    size_mm = exact(size, Message("The size"))
    if series not in SERIES:
        raise OutOfScopeError(Message("The series are {}, not {!r}", ", ".join(SERIES), series))
    members = _members(series)
    if not min(members) <= size_mm <= max(members):
        raise OutOfScopeError(
            Message(
                "{} has sizes from {} to {}",
                series,
                Length(min(members), bare=True),
                Length(max(members)),
            )
        )
    below = max(member for member in members if member <= size_mm)
    above = min(member for member in members if member >= size_mm)
    nearest = above if size_mm * size_mm >= below * above else below
    between = (
        Message("{}, between {} and {}", series, Length(below, bare=True), Length(above, bare=True))
        if below < above
        else verbatim(series)
    )
    warnings = tuple(
        Message(
            "The standard size {} is inferred from the decades on either side",
            Length(member, bare=True),
        )
        for member in sorted({below, above})
        if members[member] != "printed"
    )
    step = WorkingLine(Message("Nearest preferred size"), length_text(nearest), between)
    working = Working(verbatim(load_rows("standard_sizes").source), (step,), warnings)
    return PreferredSize(
        float(size_mm), float(below), float(above), float(nearest), series, working
    )


def size_hint(size_mm: Decimal) -> PreferredSize | None:
    """Return the nearest standard size, unless a size is one or lies outside all series."""
    known = {**_members("R40"), **_members("R'40")}
    if size_mm in known or not min(known) < size_mm < max(known):
        return None
    return preferred_size(size_mm, "R'40" if size_mm < _ROUNDED_END_MM else "R40")


def _members(series: str) -> dict[Decimal, str]:
    """Return each size of a series with its status. A series includes the coarser ones."""
    family = series.rstrip("0124")
    return {
        Decimal(row["size_mm"]): row["status"]
        for row in load_rows("standard_sizes").rows
        if row["family"] == family
        and int(row["coarsest_series"].removeprefix(family)) <= int(series.removeprefix(family))
    }
