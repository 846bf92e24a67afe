# SPDX-License-Identifier: LGPL-2.1-or-later
"""Size and geometry together: boundaries and bonus tolerance (ISO 2692)."""

from __future__ import annotations

from decimal import Decimal

from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.geometric.frames import Modifier
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.limits import Limits

STANDARD = "ISO 2692"


def material_size(limits: Limits, side: Side, modifier: Modifier | None) -> Decimal:
    """Return the least material size for Ⓛ, and otherwise the maximum material size."""
    return limits.maximum_mm if _outwards(side, modifier) > 0 else limits.minimum_mm


def virtual_size(
    limits: Limits, side: Side, value_mm: Decimal, modifier: Modifier | None
) -> Decimal:
    """Return the boundary that the surface never crosses. Under Ⓛ it lies inside the material.

    Without a modifier it is that of Ⓜ: the worst case is the same, but no size earns a bonus.
    """
    return material_size(limits, side, modifier) + _outwards(side, modifier) * value_mm


def mating_size(
    limits: Limits, side: Side, value_mm: Decimal, modifier: Modifier | None
) -> Decimal:
    """Return the boundary that a mate meets. Under Ⓛ the whole bonus counts against it."""
    widest_mm = value_mm + (limits.tolerance_mm if modifier is Modifier.LEAST else 0)
    return virtual_size(limits, side, widest_mm, None)


def bonus(limits: Limits, side: Side, modifier: Modifier | None, actual_mm: Decimal) -> Decimal:
    """Return what an actual size adds to a zone. One outside its limits earns nothing."""
    if modifier is None or not limits.minimum_mm <= actual_mm <= limits.maximum_mm:
        return Decimal(0)
    return abs(material_size(limits, side, modifier) - actual_mm)


def _outwards(side: Side, modifier: Modifier | None) -> int:
    if side not in (Side.HOLE, Side.SHAFT):
        raise ToleranceError(Message("The side is 'hole' or 'shaft', not {!r}", side))
    return 1 if (side == Side.SHAFT) != (modifier is Modifier.LEAST) else -1
