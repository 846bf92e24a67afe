# SPDX-License-Identifier: LGPL-2.1-or-later
"""A link's size from the cells of its row, in whichever way and unit they state it."""

from __future__ import annotations

import re
from dataclasses import replace
from decimal import Decimal

from tolerancewb.engine.chains.sheets.cells import SheetCell
from tolerancewb.engine.chains.sheets.headings import LOWER_KEYS
from tolerancewb.engine.chains.sheets.numbers import (
    DEGREE,
    INCH,
    MICROMETRE,
    MILLIMETRE,
    SheetUnit,
    WrittenNumber,
    unit_named,
)
from tolerancewb.engine.chains.sheets.records import Record, SheetTable, ambiguous
from tolerancewb.engine.convention import plain
from tolerancewb.engine.messages import Length, Message, Number
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.designation import names_a_bound, parse_size
from tolerancewb.engine.sizes.limits import Limits, signed

_INCH_STYLE = re.compile(r"(?<![0-9])\.[0-9]{3}")
_CLASS_HEADING = re.compile("class|fit|passung|公差带", re.IGNORECASE)
_SIGNED_SIZE = re.compile(r"[-+] ?(?=[0-9.,]+[^/]*(?:±|[A-Za-z] ?[0-9])|[0-9.,]+(?: |[-+]).*/)")
_WRITTEN_UNIT = re.compile(r"""(?<![a-z])(?:mm|in(?:ch(?:es)?)?)(?![a-z])|["”]|′′|''|°|deg""", re.I)


class SizeReader:
    """Reads one row. ``sheet_unit`` holds where the row and the headings state none."""

    def __init__(self, table: SheetTable, record: Record, sheet_unit: SheetUnit | None) -> None:
        self._table, self._record = table, record
        self._main = next((role for role in ("nominal", "size", "max", "min") if record[role]), "")
        if not self._main:
            role = next(role for role in ("nominal", "size", "max") if role in record.columns)
            raise record[role].refusal(Message("needs a size; start a remark's row with #"))
        cell = record["unit"]
        self._row_unit = unit_named(cell.text)
        if cell and not self._row_unit:
            raise cell.refusal(Message("is not a unit: write mm, µm, in or deg"))
        self._stated = self._stated_unit(self._main)
        main = record[self._main]
        found = table.numbers.quantity(main)
        written = _WRITTEN_UNIT.search(main.plain)
        own = found.unit if found else unit_named(written[0]) if written else None
        self.unit = own or self._stated or sheet_unit or MILLIMETRE
        """The unit of the nominal size."""
        self._unit_is_stated = bool(own or self._stated or sheet_unit)
        sizes = (record[role].text for role in (self._main, "upper", *LOWER_KEYS, "±", "tolerance"))
        if not self._unit_is_stated and any(map(_INCH_STYLE.search, sizes)):
            table.notes.assume(
                Message(
                    "The sheet's numbers look like inches, but were read as millimetres. "
                    "Set the option --unit to in or mm"
                )
            )

    def size(self) -> Limits:
        """Return the size. Where a row states it in several ways, they must agree."""
        record, found = self._record, []
        nominal, is_negative = None, False
        for role in ("nominal", "size"):
            cell = record[role]
            if cell and self._table.numbers.quantity(cell) is None and is_designation(cell):
                sign = _SIGNED_SIZE.match(cell.plain)
                is_negative |= bool(sign) and cell.plain.startswith("-")
                text = cell.plain[sign.end() if sign else 0 :]
                found.append((cell, designation(cell, text, self.unit)))
            elif cell and nominal is None:
                nominal = self._length(role)
        if nominal is None and found:
            nominal = found[0][1].nominal_mm * (-1 if is_negative else 1)
        lower = next((role for role in LOWER_KEYS if role in record.columns), "lower")
        if nominal is not None:
            if record["upper"] or record[lower]:
                found.append((record["upper"], self._deviations(abs(nominal), lower)))
            for role in ("±", "tolerance"):
                known = found[0][1] if found else None
                if record[role] and (size := self._tolerance(nominal, role, known)):
                    found.append((record[role], size))
        limits = self._limits(nominal) if record["max"] or record["min"] else None
        if nominal is not None and nominal < 0:
            found = [(cell, self._negative(size, limits)) for cell, size in found]
        if limits:
            found.append((record["max"], limits))
        if not found:
            raise record[self._main].refusal(
                Message("has no tolerance: give one, or 0 for an exact size")
            )
        size = found[0][1]
        for cell, other in found[1:]:
            if (other.minimum_mm, other.maximum_mm) != (size.minimum_mm, size.maximum_mm):
                raise cell.refusal(
                    Message("makes the size {}, but {} has {}", other, found[0][0].place, size)
                )
        if nominal != size.nominal_mm and nominal is not None:
            raise found[0][0].refusal(
                Message("does not have the row's nominal size, {}", Length(nominal, bare=True))
            )
        return size

    def requirement(self) -> Requirement:
        """Return the limits of a row such as "Target". Under min and max, one is enough."""
        if self._record["min"] or self._record["max"]:
            ends = (self._length(end) if self._record[end] else None for end in ("min", "max"))
            return Requirement(*ends)
        size = self.size()
        if len(self._record.cells) == 3 and size.upper_mm > size.nominal_mm:
            raise self._record.size.refusal(Message("may be a nominal size or a required minimum"))
        return Requirement(size.minimum_mm, size.maximum_mm)

    def measurements(self) -> tuple[float, ...]:
        """Return the measured sizes that one cell lists."""
        cell = self._record["measurements"]
        text = cell.plain.replace(",", " ") if "." in cell.text else cell.plain
        words = re.findall(r"[^ ;|]+", text.replace(", ", " "))
        return tuple(float(self._length("measurements", word)) for word in words)

    def _stated_unit(self, role: str) -> SheetUnit | None:
        heading, row = self._record.columns[role].unit, self._row_unit
        if row is DEGREE:
            return row
        if heading and row and heading != row and heading is not MICROMETRE:
            raise self._record["unit"].refusal(
                Message("contradicts the heading's unit, {}", heading.symbol)
            )
        return heading or row

    def _unit(self, role: str, own: SheetUnit | None) -> SheetUnit:
        cell = self._record[role]
        unit = own or (DEGREE if self.unit is DEGREE else self._stated_unit(role))
        if unit is None and self._stated not in (None, self.unit):
            raise cell.refusal(
                Message("may be in {} or as its heading says: add the unit", self.unit.symbol)
            )
        if unit is INCH and not self._unit_is_stated:
            raise self._record[self._main].refusal(
                Message("has no unit, but its tolerance is in inches")
            )
        if unit and (unit is DEGREE) != (self.unit is DEGREE):
            raise cell.refusal(
                Message("is in {}, but its size is in {}", unit.symbol, self.unit.symbol)
            )
        return unit or self.unit

    def _quantity(self, role: str, text: str | None = None) -> WrittenNumber:
        cell = self._record[role]
        found = self._table.numbers.quantity(cell, text)
        if found is None:
            raise cell.refusal(
                Message("is not a number") if cell else Message("needs a number for {!r}", role)
            )
        unit = self._unit(role, found.unit) if found.value else self.unit
        if "/" in (text or cell.plain) and unit is not INCH:
            raise cell.refusal(Message("is a fraction, which only a size in inches may be"))
        return replace(found, value=found.value * unit.factor)

    def _length(self, role: str, text: str | None = None) -> Decimal:
        found = self._quantity(role, text)
        if found.sign == "±" and found.value:
            raise self._record[role].refusal(Message("has ±, but this column takes one value"))
        return found.value

    def _deviations(self, nominal: Decimal, role: str) -> Limits:
        cell = self._record[role]
        if not cell and (both := self._quantity("upper")).sign == "±":
            return Limits(nominal, both.value, -both.value)
        upper, lower = self._length("upper"), self._length(role)
        unsigned = lower > 0 and not self._quantity(role).sign
        if unsigned and nominal / 2 < lower <= upper < nominal * 3 / 2:
            raise cell.refusal(
                Message(
                    "looks like a limit of size: head the columns max and min, or write its sign"
                )
            )
        choice = self._table.conventions.unsigned_lower
        if unsigned:
            choice = choice or self._implied_sign(role, lower < upper)
            if choice is None:
                raise ambiguous(cell, "unsigned_lower", signed(-lower), signed(lower))
            lower = -lower if choice == "minus" else lower
        elif lower > 0 and role == "minus" and not (choice or self._table.signs_lower_tolerances):
            raise cell.refusal(
                Message(
                    "may lie above or below the nominal size: head the column 'lower' and "
                    "give every deviation its sign"
                )
            )
        if lower and lower == upper and not self._table.is_report:
            raise cell.refusal(Message("equals the upper deviation: a sign is probably missing"))
        with cell.blamed():
            return Limits(nominal, upper, lower)

    def _implied_sign(self, role: str, may_be_positive: bool) -> str | None:
        """Return the sign that the heading and the column give to an unsigned lower deviation."""
        is_signed = role == "lower" or self._table.signs_lower_tolerances
        if is_signed:
            return "plus" if may_be_positive and role != "minus" else None
        return "minus" if role == "minus" or self._table.lists_lower_amounts else None

    def _negative(self, size: Limits, limits: Limits | None) -> Limits:
        """Give a size the minus of its nominal. ``limits`` are those that the row also states."""
        of_size = mirrored(size)
        of_number = replace(size, nominal_mm=-size.nominal_mm)
        choice = self._table.conventions.negative_nominal
        if size.symmetric or size.tolerance_class or choice == "size" or limits == of_size:
            return of_size
        if choice == "signed" or limits == of_number:
            return of_number
        table, record = self._table, self._record
        has_amounts = "minus" in record.columns and not table.signs_lower_tolerances
        if has_amounts and not (record.has_directions or table.formula):
            table.notes.assume(
                Message(
                    "A negative nominal was read as a size that is subtracted, with that "
                    "size's tolerances. If they belong to the signed number, set the "
                    "option --negative-nominal to signed"
                )
            )
            return of_size
        readings = (f"{plain(e.minimum_mm)} … {plain(e.maximum_mm)}" for e in (of_size, of_number))
        raise ambiguous(record[self._main], "negative_nominal", *readings)

    def _tolerance(self, nominal: Decimal, role: str, known: Limits | None) -> Limits | None:
        """Read one tolerance cell for the size without its sign."""
        cell, size = self._record[role], abs(nominal)
        number = self._table.numbers.quantity(cell)
        if number is None or ("/" in cell.plain and number.sign != "±"):
            written = _WRITTEN_UNIT.search(cell.plain)
            unit = self._unit(role, unit_named(written[0]) if written else None)
            return designation(cell, cell.plain, unit, size)
        value = self._quantity(role).value
        if not value or number.sign == "±" or (role == "±" and not number.sign):
            return Limits(size, value, -value)
        if role == "tolerance" and (known or self._record["max"]):  # worked out for the reader
            width = (known or self._limits(nominal)).tolerance_mm
            self._table.notes.skip_cells([] if width in (value, 2 * value) else [cell])
            return None
        is_class = _CLASS_HEADING.search(self._record.columns[role].heading.text)
        if role == "±" or is_class or (number.sign and nominal < 0):
            amount = plain(abs(number.value))
            raise cell.refusal(
                Message(
                    "may mean ±{}, +{}/0 or 0/-{}: write which, or head the column ±",
                    amount,
                    amount,
                    amount,
                )
            )
        if number.sign:
            return Limits(size, max(value, Decimal(0)), min(value, Decimal(0)))
        half = value * self._share_of_bare_tolerance(number.value, is_large=0 < size <= value)
        return Limits(size, half, -half)

    def _share_of_bare_tolerance(self, written: Decimal, *, is_large: bool) -> Decimal:
        """Return how much of a tolerance without a sign lies on each side of the nominal."""
        choice, cell = self._table.conventions.bare_tolerance, self._record["tolerance"]
        if choice:
            return Decimal(1 if choice == "half" else "0.5")
        if self._table.has_one_sided_tolerances:
            raise cell.refusal(
                Message(
                    "may mean ±{} or +{}/0, as the column has signs: write which, or set "
                    "the option --bare-tolerance to half for the first",
                    Number(written),
                    Number(written),
                )
            )
        if is_large:
            raise ambiguous(cell, "bare_tolerance", f"±{plain(written)}", f"±{plain(written / 2)}")
        self._table.notes.assume(
            Message(
                "A tolerance without a sign was read as ±. If it is the whole width of the "
                "zone, set the option --bare-tolerance to whole"
            )
        )
        return Decimal(1)

    def _limits(self, nominal: Decimal | None) -> Limits:
        low, high = self._length("min"), self._length("max")
        if high < low < 0:  # the smallest and the largest size, each with the link's minus
            low, high = high, low
        if low > high:
            raise self._record["min"].refusal(Message("is above the maximum"))
        if nominal and nominal < 0 < low:
            low, high = -high, -low
        middle = (low + high) / 2
        if nominal and abs(middle - nominal) > abs(nominal) / 2:
            raise self._record["max"].refusal(
                Message(
                    "is far from the nominal size: for deviations, head the columns upper and lower"
                )
            )
        nominal = middle if nominal is None else nominal
        return Limits(nominal, high - nominal, low - nominal)


def mirrored(size: Limits) -> Limits:
    """Return the limits of a size's negative."""
    nominal, upper, lower = (0 - each for each in (size.nominal_mm, size.lower_mm, size.upper_mm))
    return replace(size, nominal_mm=nominal, upper_mm=upper, lower_mm=lower)


def is_designation(cell: SheetCell) -> bool:
    """Whether a cell has more than a size."""
    text = cell.plain[:300]
    has_more = re.search(r"[0-9].*(?:[-+±/~]|\.\.|[A-Za-z] ?[0-9])", text)
    return bool(has_more or (names_a_bound(text) and re.search("[0-9]", text)))


def designation(
    cell: SheetCell, text: str, unit: SheetUnit, nominal: Decimal | None = None
) -> Limits:
    """Read a size such as ``52h7``, or with ``nominal`` only its tolerance."""
    if unit is DEGREE:
        if re.search("[A-Za-z]", text := re.sub(r"°|deg(?:rees?)?", " ", text)):
            raise cell.refusal(Message("is not an angle such as 30 ±0.1"))
    elif not _WRITTEN_UNIT.search(text) and unit is not MILLIMETRE:
        has_class = re.search("[A-Za-z] ?[0-9]", text)
        text += "" if has_class and nominal is not None else f" {unit.symbol}"
    with cell.blamed():
        return replace(parse_size(text), looks_like_inches=False).limits(nominal)
