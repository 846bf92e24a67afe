# SPDX-License-Identifier: LGPL-2.1-or-later
"""The general geometric tolerances H, K and L (ISO 2768-2:1989, GB/T 1184-1996)."""

from __future__ import annotations

from decimal import Decimal

from tolerancewb.engine.convention import plain
from tolerancewb.engine.decimals import Numeric
from tolerancewb.engine.errors import DesignationError, OutOfScopeError, ToleranceError
from tolerancewb.engine.general.grades import GEOMETRIC_CLASSES, split_classes
from tolerancewb.engine.general.result import positive, range_text
from tolerancewb.engine.geometric.characteristics import characteristic
from tolerancewb.engine.geometric.grades import Zone
from tolerancewb.engine.messages import Length, Message
from tolerancewb.engine.tables import load_table
from tolerancewb.engine.working import Working, WorkingLine

STANDARD = "ISO 2768-2:1989 (GB/T 1184-1996)"
_ROWS = {
    "straightness": ("straightness_flatness", "Length"),
    "flatness": ("straightness_flatness", Message("Longer side")),
    "roundness": ("circular_runout", "Diameter"),
    "parallelism": ("straightness_flatness", "Length"),
    "perpendicularity": ("perpendicularity", Message("Shorter side")),
    "coaxiality": ("circular_runout", "Diameter"),
    "symmetry": ("symmetry", Message("Shorter feature")),
    "circular run-out": ("circular_runout", "Diameter"),
}
"""Each characteristic's rows, and the size that they go by."""
_WITH_SIZE = {"roundness": ("smaller", "run-out"), "parallelism": ("larger", "flatness")}
_WARNINGS = {
    "coaxiality": (
        Message("The standard sets no coaxiality: at worst it is as large as the run-out"),
    ),
    "symmetry": (Message("The standard does not say which length governs: the shorter is usual"),),
}


def general_geometric(
    name: str, size: Numeric, grade: str, *, size_tolerance: Numeric | None = None
) -> Zone:
    """Return what class H, K or L allows a feature without a frame.

    Roundness and parallelism also need the whole tolerance of the diameter or the distance.
    """
    what, size_mm = characteristic(name), positive(size, Message("A size"))
    letter = split_classes(grade)[1]
    if not letter:
        classes = ", ".join(GEOMETRIC_CLASSES)
        raise DesignationError(
            Message("“{}” names no geometric class. They are {}", grade[:40], classes)
        )
    if what.name not in _ROWS:
        raise OutOfScopeError(
            Message("Class {} has no value for {}: it needs a frame", letter, what)
        )
    rows, label = _ROWS[what.name]
    own = [row for row in load_table("gbt1184_general").rows if row.cells["characteristic"] == rows]
    row = next((row for row in own if row.over_mm < size_mm <= row.up_to_mm), None)
    if row is None:
        raise OutOfScopeError(
            Message(
                "Class {} covers {} up to {}, so {} needs a frame",
                letter,
                what,
                Length(own[-1].up_to_mm),
                Length(size_mm),
            )
        )
    value_mm = Decimal(row.cells[f"{letter}_mm"])
    within = range_text(row.over_mm, row.up_to_mm) if len(own) > 1 else Message("any size")
    steps = [WorkingLine(label, f"{plain(size_mm)} mm", within)]
    how = Message("class {}", letter)
    if what.name in _WITH_SIZE:
        if size_tolerance is None:
            raise ToleranceError(Message("General {} needs the tolerance of the size", what))
        which, other = _WITH_SIZE[what.name]
        whole_mm = positive(size_tolerance, Message("The tolerance of the size"))
        steps.append(WorkingLine(Message("General {}", other), f"{plain(value_mm)} mm", how))
        steps.append(WorkingLine(Message("Size tolerance"), f"{plain(whole_mm)} mm"))
        value_mm = min(value_mm, whole_mm) if which == "smaller" else max(value_mm, whole_mm)
        how = Message("the {} of the two", which)
    elif size_tolerance is not None:
        raise ToleranceError(
            Message("General {} does not depend on the tolerance of the size", what)
        )
    steps.append(WorkingLine(Message("Tolerance"), f"{plain(value_mm)} mm", how))
    working = Working(STANDARD, tuple(steps), _WARNINGS.get(what.name, ()))
    return Zone(what, value_mm, Message("class {}", letter), working)
