# SPDX-License-Identifier: LGPL-2.1-or-later
"""Lengths, radii, chamfers and angles by ISO 2768-1 and GB/T 1804."""

from __future__ import annotations

from decimal import Decimal

from tolerancewb.engine.decimals import Numeric
from tolerancewb.engine.errors import OutOfScopeError
from tolerancewb.engine.general.grades import CLASSES, GB, Grade
from tolerancewb.engine.general.result import KIND_WORDS, GeneralResult, of_angle, of_size
from tolerancewb.engine.messages import Length, Message, capitalised
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.tables import load_table, step_text
from tolerancewb.engine.working import WorkingLine, length_text

KINDS = ("length", "radius", "chamfer", "angle")


def size(size_mm: Decimal, grade: Grade, kind: str) -> GeneralResult:
    """Look up a length, the radius of a broken edge, or the height of a chamfer."""
    # The two standards differ only in their radii and chamfers over 30 mm.
    edges = "gb1804_radii" if grade.standard == GB else "iso2768_radii"
    table = load_table("iso2768_linear" if kind == "length" else edges)
    column = f"{grade.name}_mm"
    first = table.rows[0]  # the only range that includes its lower bound
    row = first if size_mm == first.over_mm else next(iter(table.rows_at(size_mm)), None)
    deviation = row.number(column) if row else None
    if row is None or deviation is None:
        over_mm, up_to_mm = table.span(column)
        covered = step_text(over_mm, up_to_mm, closed=over_mm == first.over_mm)
        raise OutOfScopeError(
            Message(
                "{} covers {} {}, so {} needs a tolerance of its own",
                grade,
                Message("lengths") if kind == "length" else Message("radii and chamfers"),
                covered,
                Length(size_mm),
            )
        )
    limits = Limits(
        size_mm, deviation, -deviation, source=Message("{}, class {}", grade.edition, grade.name)
    )
    within = step_text(row.over_mm, row.up_to_mm, closed=row is first)
    return of_size(
        grade,
        kind,
        limits,
        WorkingLine(capitalised(KIND_WORDS[kind]), length_text(size_mm), within),
        WorkingLine(
            Message("Deviation"),
            Message("±{}", Length(deviation)),
            Message("class {}, {}", grade.name, CLASSES[grade.name]),
        ),
    )


def angle(leg_mm: Decimal, grade: Grade, degrees: Numeric | None) -> GeneralResult:
    """Look up an angle by the length of its shorter leg."""
    (row,) = load_table("iso2768_angles").rows_at(leg_mm)
    leg = WorkingLine(
        Message("Shorter leg"), length_text(leg_mm), step_text(row.over_mm, row.up_to_mm)
    )
    return of_angle(grade, 2 * Decimal(row.cells[f"{grade.name}_arcmin"]), leg, degrees)
