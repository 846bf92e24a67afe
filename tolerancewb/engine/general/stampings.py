# SPDX-License-Identifier: LGPL-2.1-or-later
"""Sizes, angles, form and position of sheet-metal stampings (GB/T 13914 to 13916)."""

from __future__ import annotations

from decimal import Decimal

from tolerancewb.engine.convention import plain
from tolerancewb.engine.decimals import Numeric
from tolerancewb.engine.errors import OutOfScopeError
from tolerancewb.engine.general.grades import Grade
from tolerancewb.engine.general.result import KIND_WORDS, GeneralResult, of_angle, of_size
from tolerancewb.engine.messages import Deviations, Length, Message, capitalised, verbatim
from tolerancewb.engine.sizes.limits import Limits, as_float, deviations_text
from tolerancewb.engine.tables import SizeStep, StandardTable, load_table, step_text
from tolerancewb.engine.working import Working, WorkingLine, length_text

_HALF = Decimal("0.5")
_ZONES = {
    "length": (_HALF, "±T/2"),
    "inner": (Decimal(1), "+T/0"),
    "outer": (Decimal(0), "0/−T"),
}
"""The share of the tolerance that lies above the nominal size."""
_GEOMETRIC = {
    "straightness": "gb13916_form",
    "flatness": "gb13916_form",
    "coaxiality": "gb13916_position",
    "symmetry": "gb13916_position",
}
SIZE_KINDS, GEOMETRIC_KINDS = tuple(_ZONES), tuple(_GEOMETRIC)
_UNCONFIRMED = {("ST11", "6300", "6"), ("ST3", "1000", "6"), ("AT1", "400", "")}
"""By grade, and by the upper bounds of size and thickness."""


def size(size_mm: Decimal, grade: Grade, kind: str, thickness_mm: Decimal) -> GeneralResult:
    """Look up a cut size (ST) or a formed one (FT)."""
    table = load_table("gb13914_flat" if grade.name.startswith("ST") else "gb13914_formed")
    rows = tuple(row for row in table.rows if _sheets(row)[0] < thickness_mm <= _sheets(row)[1])
    what = Message("sizes in {} sheet", Length(thickness_mm))
    row, whole = _cell(StandardTable(table.source, rows), size_mm, f"{grade.name}_mm", grade, what)
    share, rule = _ZONES[kind]
    upper, lower = whole * share, whole * share - whole
    source = Message("{}, grade {}", grade.edition, grade.name)
    return of_size(
        grade,
        kind,
        Limits(size_mm, upper, lower, source=source, warnings=_warnings(grade, row)),
        WorkingLine(Message("Size"), length_text(size_mm), step_text(row.over_mm, row.up_to_mm)),
        WorkingLine(Message("Sheet"), length_text(thickness_mm), step_text(*_sheets(row))),
        WorkingLine(Message("Tolerance T"), length_text(whole), Message("grade {}", grade.name)),
        WorkingLine(
            Message("Deviations"),
            verbatim(Deviations(deviations_text(upper, lower), bare=False)),
            verbatim(rule),
        ),
    )


def angle(leg_mm: Decimal, grade: Grade, degrees: Numeric | None) -> GeneralResult:
    """Look up a blanked angle (AT) or a bent one (BT) by the length of its shorter leg."""
    table = load_table("gb13915_blanked" if grade.name.startswith("AT") else "gb13915_bent")
    row, whole = _cell(table, leg_mm, f"{grade.name}_arcmin", grade, Message("shorter legs"))
    within = Message("{}: {}", step_text(row.over_mm, row.up_to_mm), f"T = {plain(whole)}′")
    leg = WorkingLine(Message("Shorter leg"), length_text(leg_mm), within)
    return of_angle(grade, whole, leg, degrees, _warnings(grade, row))


def geometric(size_mm: Decimal, grade: Grade, kind: str) -> GeneralResult:
    """Look up the width of a zone of form or position."""
    table, column = load_table(_GEOMETRIC[kind]), f"grade_{grade.name}_mm"
    if column not in (columns := table.rows[0].cells):
        raise OutOfScopeError(
            Message(
                "{} has the grades 1 to {} for {}, not {}",
                grade.standard,
                len(columns),
                KIND_WORDS[kind],
                grade.name,
            )
        )
    row, whole = _cell(table, size_mm, column, grade, Message("sizes"))
    steps = (
        WorkingLine(Message("Size"), length_text(size_mm), step_text(row.over_mm, row.up_to_mm)),
        WorkingLine(
            Message("Width of the zone"), length_text(whole), Message("grade {}", grade.name)
        ),
    )
    summary = Message("{} {}", capitalised(KIND_WORDS[kind]), Length(whole))
    return GeneralResult(grade, kind, summary, as_float(whole), "mm", Working(grade.edition, steps))


def _cell(
    table: StandardTable, size_mm: Decimal, column: str, grade: Grade, what: Message
) -> tuple[SizeStep, Decimal]:
    whole = table.number(size_mm, column)
    if whole is None:
        raise OutOfScopeError(
            Message(
                "{} covers {} {}, so {} needs a tolerance of its own",
                grade,
                what,
                step_text(*table.span(column)),
                Length(size_mm),
            )
        )
    return table.rows_at(size_mm)[0], whole


def _sheets(row: SizeStep) -> tuple[Decimal, Decimal]:
    over, up_to = row.cells["thickness_over_mm"], row.cells["thickness_up_to_mm"]
    return Decimal(over), Decimal(up_to or "Infinity")


def _warnings(grade: Grade, row: SizeStep) -> tuple[Message, ...]:
    cell = grade.name, str(row.up_to_mm), row.cells.get("thickness_up_to_mm", "")
    if cell not in _UNCONFIRMED:
        return ()
    return (
        Message(
            "This value of {} is as printed, but breaks its table's pattern and is not "
            "confirmed by a second copy. Check it against the standard",
            grade,
        ),
    )
