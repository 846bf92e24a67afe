# SPDX-License-Identifier: LGPL-2.1-or-later
"""The stored form of what a stack-up measures."""

from __future__ import annotations

from FreeCAD import Vector

from tolerancewb.model.ends import stored_ends, write_ends
from tolerancewb.model.kinds.stack_up.tracing.gaps import Gap, Station
from tolerancewb.model.objects import StoredObject
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store


def stored_gap(model: ToleranceModel, chain: StoredObject) -> Gap:
    """Return what a stored chain measures."""
    start, end = stored_ends(model, chain)
    chosen = Vector(chain.Direction) if chain.Direction.Length else None
    return Gap(Station(start, chain.Side), Station(end, chain.Side2), chain.Reversed, chosen)


def write_gap(chain: StoredObject, gap: Gap) -> None:
    """Store what a chain measures."""
    write_ends(chain, gap.start.located, gap.end.located)
    chosen = Vector() if gap.chosen is None else gap.chosen
    store.update(
        chain, Side=gap.start.side, Side2=gap.end.side, Reversed=gap.reverse, Direction=chosen
    )
