# SPDX-License-Identifier: LGPL-2.1-or-later
"""The general geometric tolerances H, K and L (ISO 2768-2:1989, GB/T 1184-1996)."""

from __future__ import annotations

from decimal import Decimal

from tolerancewb.engine.decimals import Numeric
from tolerancewb.engine.errors import DesignationError, OutOfScopeError, ToleranceError
from tolerancewb.engine.general.grades import GEOMETRIC_CLASSES, split_classes
from tolerancewb.engine.general.result import positive
from tolerancewb.engine.geometric.characteristics import characteristic
from tolerancewb.engine.geometric.grades import Zone
from tolerancewb.engine.messages import Length, Message, verbatim
from tolerancewb.engine.tables import load_table, step_text
from tolerancewb.engine.working import Working, WorkingLine, length_text

STANDARD = verbatim("ISO 2768-2:1989 (GB/T 1184-1996)")
_ROWS = {
    "straightness": ("straightness_flatness", Message("Length")),
    "flatness": ("straightness_flatness", Message("Longer side")),
    "roundness": ("circular_runout", Message("Diameter")),
    "parallelism": ("straightness_flatness", Message("Length")),
    "perpendicularity": ("perpendicularity", Message("Shorter side")),
    "coaxiality": ("circular_runout", Message("Diameter")),
    "symmetry": ("symmetry", Message("Shorter feature")),
    "circular run-out": ("circular_runout", Message("Diameter")),
}
"""Each characteristic's rows, and the size that they go by."""
_WITH_SIZE = {
    "roundness": (min, Message("the smaller of the two"), Message("General run-out")),
    "parallelism": (max, Message("the larger of the two"), Message("General flatness")),
}
"""How the size's tolerance joins the table's value, and what that value is."""
_WARNINGS = {
    "coaxiality": (
        Message("The standard sets no coaxiality: at worst it is as large as the run-out"),
    ),
    "symmetry": (Message("The standard does not say which length governs: the shorter is usual"),),
}


def general_geometric(
    name: str, size: Numeric, grade: str, *, size_tolerance: Numeric | None = None
) -> Zone:
    """Return what class H, K or L allows a feature without a frame (ISO 2768-2, Tables 1 to 4).

    Args:
        name: The characteristic, such as ``flatness``.
        size: The length or the diameter that the table goes by, in mm.
        grade: ``H``, ``K`` or ``L``, or a note such as ``ISO 2768-mK``.
        size_tolerance: The whole tolerance of the diameter or the distance, in mm. Roundness and
            parallelism need it.

    Returns:
        The zone, whose ``value`` is its width in mm.

    >>> general_geometric("flatness", 250, "K").value
    0.4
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
    within = step_text(row.over_mm, row.up_to_mm) if len(own) > 1 else Message("any size")
    steps = [WorkingLine(label, length_text(size_mm), within)]
    how = Message("class {}", letter)
    if what.name in _WITH_SIZE:
        if size_tolerance is None:
            raise ToleranceError(Message("General {} needs the tolerance of the size", what))
        choose, choice, other = _WITH_SIZE[what.name]
        whole_mm = positive(size_tolerance, Message("The tolerance of the size"))
        steps.append(WorkingLine(other, length_text(value_mm), how))
        steps.append(WorkingLine(Message("Size tolerance"), length_text(whole_mm)))
        value_mm, how = choose(value_mm, whole_mm), choice
    elif size_tolerance is not None:
        raise ToleranceError(
            Message("General {} does not depend on the tolerance of the size", what)
        )
    steps.append(WorkingLine(Message("Tolerance"), length_text(value_mm), how))
    working = Working(STANDARD, tuple(steps), _WARNINGS.get(what.name, ()))
    return Zone(what, value_mm, Message("class {}", letter), working)
