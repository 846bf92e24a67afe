# SPDX-License-Identifier: LGPL-2.1-or-later
"""A link from its row."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import TypeVar

from tolerancewb.engine.chains.distributions import Distribution, DistributionType, shape_named
from tolerancewb.engine.chains.links import Link, sensitivity_of
from tolerancewb.engine.chains.sheets.capability import capability_cells, cpk_of
from tolerancewb.engine.chains.sheets.cells import SheetCell
from tolerancewb.engine.chains.sheets.headings import key, keys
from tolerancewb.engine.chains.sheets.numbers import DEGREE, Numbers, SheetUnit
from tolerancewb.engine.chains.sheets.records import DIRECTIONS, Record, SheetTable, ambiguous
from tolerancewb.engine.chains.sheets.sizes import SizeReader, designation, mirrored
from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import FileError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.limits import Limits

_T = TypeVar("_T")

MAX_NAME = 200
_SIGN_WORDS = {
    "direction": Message("direction"),
    "sensitivity": Message("sensitivity"),
    "angle": Message("angle"),
}
_PER_KELVIN_BELOW = Decimal("0.001")
_ANSWERS = {
    **dict.fromkeys(keys("yes, y, true, 1, x, ✓, fixed, bought, ja, j, wahr, 是"), True),
    **dict.fromkeys(keys(", -, no, n, false, 0, free, made, nein, falsch, 否"), False),
}
_SIDES: dict[str, Side | None] = {
    **dict.fromkeys(keys("inner, internal, inside, hole, innen, bohrung, 内, 孔"), Side.HOLE),
    **dict.fromkeys(keys("outer, external, outside, shaft, außen, welle, 外, 轴"), Side.SHAFT),
    **dict.fromkeys(keys(", -, other, neither")),
}
_SHAPES = {
    **dict.fromkeys(
        keys("normalverteilung, normalverteilt, gauß, 正态, 正态分布"), DistributionType.NORMAL
    ),
    **dict.fromkeys(keys("gleichverteilung, rechteck, 均匀, 均匀分布"), DistributionType.UNIFORM),
    **dict.fromkeys(
        keys("dreieck, dreiecksverteilung, 三角, 三角分布"), DistributionType.TRIANGULAR
    ),
    **dict.fromkeys(keys("瑞利, 瑞利分布"), DistributionType.RAYLEIGH),
}


@dataclass(frozen=True)
class LinkRow:
    """A link, and its angle in degrees to the closing link where that has a tolerance."""

    link: Link
    angle: Limits | None
    unit: SheetUnit
    count: int = 1


def read_entry(
    table: SheetTable, record: Record, unit: SheetUnit | None, has_formula: bool
) -> LinkRow:
    """Read one row. A formula says how each link counts, so then it needs no direction."""
    numbers, name = table.numbers, record["name"]
    if name.fault or not 0 < len(name.text) <= MAX_NAME:
        raise name.refusal(
            name.fault
            or Message("needs a link's name of at most {} characters, or 'Total'", MAX_NAME)
        )
    if has_formula and record["angle"]:
        raise record["angle"].refusal(Message("cannot join a formula: give the angle its own row"))
    reader = SizeReader(table, record, unit)
    size = reader.size()
    cosine, angle = _angle(numbers, record["angle"])
    sensitivity = Decimal(1) if has_formula else _sensitivity(table, record, size) * cosine
    count = numbers.number(record["quantity"]) if record["quantity"] else Decimal(1)
    if count != 1:
        # A direction of 2 may count the same two pieces, and a formula names a link only once.
        is_weighted = has_formula or angle or abs(sensitivity) != abs(cosine)
        if is_weighted or count < 1 or count != int(count):
            raise unclear_quantity(record["quantity"])
    if "added" in record.columns:
        sensitivity *= _column_sign(record, size)
    measured, choice = reader.measurements(), table.conventions.negative_nominal
    if size.nominal_mm < 0:
        is_size = choice == "size" or size.tolerance_class or not (choice or record.has_directions)
        if is_size and not has_formula:  # its minus is its direction
            size, sensitivity, measured = mirrored(size), -sensitivity, tuple(map(abs, measured))
        else:
            size = replace(size, tolerance_class=None)
    side = _choice(record["side"], _SIDES, Message("inner or outer"))
    cost = _number(numbers, record["cost"], 1)
    if cost <= 0:
        raise record["cost"].refusal(Message("is not a cost above zero"))
    with (record["measurements"] or name).blamed():
        link = Link(
            name.text,
            size,
            sensitivity,
            assumed=_choice(record["assumed"], _ANSWERS, Message("yes or no")),
            distribution=_distribution(table, record, size, reader.unit, measured),
            fixed=_choice(record["fixed"], _ANSWERS, Message("yes or no")),
            side=side or (size.tolerance_class.side if size.tolerance_class else None),
            cost=cost,
            expansion=0.0 if reader.unit is DEGREE else _expansion(numbers, record["expansion"]),
            temperature_rise=_number(numbers, record["rise"], 0),
        )
    return LinkRow(link, angle, reader.unit, int(count))


def unclear_quantity(cell: SheetCell) -> FileError:
    """Return the refusal of a quantity that is not simply a number of like links."""
    return cell.refusal(
        Message(
            "may or may not count in the stack-up: give each part its own row, and "
            "remove the column"
        )
    )


def _column_sign(record: Record, size: Limits) -> int:
    """Return the direction of a size that stands under "+ Dim" or under "- Dim"."""
    if (record.fills("added") and record.fills("subtracted")) or size.nominal_mm < 0:
        raise record.size.refusal(
            Message(
                "has no clear direction: write the size without a sign, in only one of the "
                "two columns"
            )
        )
    return -1 if record.size.column == record["subtracted"].column else 1


def _choice(cell: SheetCell, choices: dict[str, _T], expected: Message) -> _T:
    if key(cell.plain) not in choices:
        raise cell.refusal(Message("is not {}", expected))
    return choices[key(cell.plain)]


def _number(numbers: Numbers, cell: SheetCell, default: float) -> float:
    return float(numbers.number(cell) if cell.has_value else default)


def _expansion(numbers: Numbers, cell: SheetCell) -> float | None:
    if not cell.has_value:
        return None
    value = numbers.number(cell)
    return float(value * 10**6 if abs(value) < _PER_KELVIN_BELOW else value)


def _sensitivity(table: SheetTable, record: Record, size: Limits) -> Decimal:
    """Return the factor of the nominal size as it is written, with its sign."""
    if not record.has_directions:
        return Decimal(1)
    if not record.signed or (
        "direction" in record.columns and not (record["direction"] or record["angle"])
    ):
        role = next(r for r in ("direction", "sensitivity", "angle") if r in record.columns)
        raise record[role].refusal(
            Message("needs the link's {}; name a totals row 'Total'", _SIGN_WORDS[role])
        )
    product, negative = Decimal(1), None
    for cell in filter(None, (record["direction"], record["sensitivity"])):
        found = table.numbers.quantity(cell)
        if found and not found.unit and found.sign != "±":
            with cell.blamed():
                factor = sensitivity_of(found.value)
        else:
            factor = Decimal(
                _choice(cell, DIRECTIONS, Message("+, - or a sensitivity such as -0.5"))
            )
        if factor < 0 and negative:
            raise cell.refusal(
                Message("is the row's second minus, which may repeat or undo the first")
            )
        product, negative = product * factor, cell if factor < 0 else negative
    choice = table.conventions.negative_nominal
    if negative and size.nominal_mm < 0:
        if choice is None:
            readings = (
                Message("a second minus that repeats the nominal's"),
                Message("one that undoes it"),
            )
            raise ambiguous(negative, "negative_nominal", *readings)
        return abs(product) if choice == "size" else product
    return product


def _angle(numbers: Numbers, cell: SheetCell) -> tuple[Decimal, Limits | None]:
    """Return the cosine of a plain angle, or else one and the toleranced angle."""
    if not cell.has_value:
        return Decimal(1), None
    if found := numbers.quantity(cell):
        if found.unit not in (None, DEGREE) or found.sign == "±":
            raise cell.refusal(Message("is not an angle in degrees, such as 30 or 30 ±0.1"))
        return exact(round(math.cos(math.radians(found.value)), 15) + 0.0), None
    size = designation(cell, cell.plain.lstrip("+-"), DEGREE)
    if cell.plain.startswith("-"):
        if not re.search(r".[-+±]", cell.plain):
            raise cell.refusal(Message("is not an angle in degrees, such as -30 ±0.1"))
        size = Limits(-size.nominal_mm, size.upper_mm, size.lower_mm)
    return Decimal(1), size


def _distribution(
    table: SheetTable, record: Record, size: Limits, unit: SheetUnit, measured: tuple[float, ...]
) -> Distribution:
    cell, shape = (
        record["distribution"],
        DistributionType.MEASURED if measured else DistributionType.NORMAL,
    )
    if cell.has_value:
        with cell.blamed():
            shape = _SHAPES.get(key(cell.text)) or shape_named(cell.plain.rstrip("."))
    source, shift = record["cpk"], _number(table.numbers, record["shift"], 0)
    if shape in (DistributionType.NORMAL, DistributionType.TRUNCATED_NORMAL):
        source, cpk = cpk_of(
            table, record, size.tolerance / 2, unit, shift if abs(shift) < 1 else 0
        )
    else:
        cpk = _number(table.numbers, source, 1)
        table.notes.skip_cells(capability_cells(record))
    with (record["measurements"] or cell).blamed():
        Distribution(shape, measurements_mm=measured)
    with source.blamed():
        Distribution(shape, cpk, measurements_mm=measured)
    with record["shift"].blamed():
        return Distribution(shape, cpk, shift, measured)
