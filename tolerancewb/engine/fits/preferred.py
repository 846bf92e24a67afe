# SPDX-License-Identifier: LGPL-2.1-or-later
"""The fits and classes to choose from first."""

from __future__ import annotations

from decimal import Decimal
from string import digits
from typing import NamedTuple

from tolerancewb.engine.errors import OutOfScopeError
from tolerancewb.engine.sizes.classes import Side, ToleranceClass
from tolerancewb.engine.sizes.iso286 import class_limits
from tolerancewb.engine.tables import SizeStep, load_table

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
