# SPDX-License-Identifier: LGPL-2.1-or-later
"""Acceptance limits, instrument uncertainty and the verdict on readings (GB/T 3177)."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from tolerancewb.engine.convention import plain
from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import OutOfScopeError, ToleranceError
from tolerancewb.engine.messages import (
    NOTHING,
    Length,
    LengthRange,
    Message,
    Number,
    listing,
    verbatim,
)
from tolerancewb.engine.sizes.classes import Side, grade_number
from tolerancewb.engine.sizes.designation import read_limits
from tolerancewb.engine.sizes.iso286 import standard_tolerance
from tolerancewb.engine.sizes.limits import Limits, as_float, required_side, side_of
from tolerancewb.engine.sizes.single_limit import StatedLimits
from tolerancewb.engine.tables import SizeStep, load_table
from tolerancewb.engine.working import Working, WorkingLine, micrometre_text

MARGINS = ("both", "mml", "upper", "lower", "none")
MAX_READINGS = 10_000
_TABLE = "gbt3177_margins"
_END_MM, _UM_PER_MM = 500, 1000
_LEVELS = {"I": 10, "II": 6, "III": 4}


@dataclass(frozen=True)
class MeasuredSize:
    """A measured size and its verdict."""

    value_mm: Decimal
    reason: Message = NOTHING
    """Why it is rejected; empty if it is accepted."""

    @property
    def accepted(self) -> bool:
        return not self.reason

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {"value": as_float(self.value_mm), "accepted": self.accepted, "reason": self.reason}


@dataclass(frozen=True)
class Inspection:
    """How a size is to be measured, and what came of it."""

    size: Limits
    acceptance: Limits
    margin: str
    margin_mm: Decimal
    uncertainties_mm: Mapping[str, Decimal]
    """The largest allowed instrument uncertainty u1, by level."""
    instrument_suits: bool | None
    readings: tuple[MeasuredSize, ...]
    working: Working

    @property
    def acceptance_text(self) -> Message:
        """The acceptance limits, the smaller first."""
        return _range_text(self.acceptance)

    @property
    def passed(self) -> bool:
        """False if a reading is rejected, or the instrument is too uncertain."""
        return self.instrument_suits is not False and all(r.accepted for r in self.readings)

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {
            "size": self.size.to_dict(),
            "acceptance": {"maximum": self.acceptance.maximum, "minimum": self.acceptance.minimum},
            "margin": self.margin,
            "safety_margin": as_float(self.margin_mm),
            "uncertainty": {level: as_float(u) for level, u in self.uncertainties_mm.items()},
            "instrument_suits": self.instrument_suits,
            "readings": [reading.to_dict() for reading in self.readings],
            "passed": self.passed,
            **self.working.to_dict(),
        }


def inspect_size(
    size: str | StatedLimits,
    measured: str | float | Iterable[float | str | Decimal] = (),
    *,
    side: str | None = None,
    margin: str | None = None,
    envelope: bool = False,
    cp: float | Decimal | None = None,
    uncertainty: float | Decimal | None = None,
) -> Inspection:
    """Return the acceptance limits of a size, and judge readings by them (GB/T 3177-1997).

    Args:
        size: The limits of size in mm, such as ``85 f7``.
        measured: One reading or several, as whole sizes in mm.
        side: ``hole`` or ``shaft``, where the size has no class that tells.
        margin: The limits that the safety margin moves inwards: ``both``, ``upper``, ``lower``,
            ``none``, or ``mml`` for the maximum material limit. By default it follows from
            ``envelope`` and ``cp``.
        envelope: Whether the size carries Ⓔ.
        cp: The capability Cp of the process.
        uncertainty: The measuring uncertainty of the instrument, in mm.

    Returns:
        The ``acceptance`` limits, the ``readings`` with their verdicts, and whether all ``passed``.

    >>> found = inspect_size("85 f7", [84.95, 84.962])
    >>> found.acceptance.minimum, found.acceptance.maximum, found.passed
    (84.9325, 84.9605, False)
    """
    size = read_limits(size)
    margin, ends = _margin_ends(size, side_of(size, side), margin, envelope, cp)
    row = _table_row(size)
    margin_um, allowed_um = _tabulated(row) if row else _by_formula(size)
    margin_mm = margin_um / _UM_PER_MM
    allowed_mm = {level: value / _UM_PER_MM for level, value in allowed_um.items()}
    upper_mm, lower_mm = (margin_mm if end in ends else 0 for end in ("upper", "lower"))
    acceptance = Limits(size.nominal_mm, size.upper_mm - upper_mm, size.lower_mm + lower_mm)
    basis = Message("table, IT{}", row.cells["it_grade"]) if row else NOTHING
    rule = verbatim(f"Lmin{' + A' if lower_mm else ''} … Lmax{' − A' if upper_mm else ''}")
    origin = listing(("Lmin … Lmax", NOTHING if size.tolerance_class else size.source))
    steps = [
        WorkingLine(Message("Limits of size"), size.range_text, origin),
        WorkingLine(
            Message("Tolerance T"),
            micrometre_text(size.tolerance_mm * _UM_PER_MM),
            verbatim("Lmax − Lmin"),
        ),
        WorkingLine(
            Message("Safety margin A"), micrometre_text(margin_um), basis or verbatim("T/10")
        ),
        WorkingLine(Message("Acceptance limits"), _range_text(acceptance), rule),
        *(
            WorkingLine(
                Message("Uncertainty u1, level {}", n),
                verbatim(f"≤ {plain(u)} µm"),
                basis or verbatim(f"0.9·T/{_LEVELS[n]}"),
            )
            for n, u in allowed_um.items()
        ),
    ]
    suits = None
    if uncertainty is not None:
        suits, step = _judge_instrument(exact(uncertainty, Message("The uncertainty")), allowed_mm)
        steps.append(step)
    readings = tuple(_judge(value, size, acceptance) for value in _values_mm(measured))
    steps += [
        WorkingLine(
            Message("Reading {}", Length(r.value_mm, bare=True)),
            Message("accepted") if r.accepted else Message("REJECTED"),
            r.reason,
        )
        for r in readings
    ]
    warnings = list(size.warnings)
    if row and row.cells["note"]:
        symbol, *_, value = row.cells["note"].split()
        level = symbol.partition("_")[2]
        note = Message(
            "{} by formula {}", Message("u1 of level {}", level) if level else symbol, value
        )
        warnings.append(
            Message("The printed table is used, and may be misprinted here: {} µm", note)
        )
    if envelope:
        warnings.append(
            Message("A two-point measurement alone does not prove the envelope requirement")
        )
    working = Working(verbatim(load_table(_TABLE).source), tuple(steps), tuple(warnings))
    return Inspection(size, acceptance, margin, margin_mm, allowed_mm, suits, readings, working)


def standard_grade(size: Limits) -> int | None:
    """Return the grade of a size's class, or the one from IT6 up that has exactly its width."""
    if size.tolerance_class:
        return grade_number(size.tolerance_class.grade)
    for row in load_table(_TABLE).rows_at(size.nominal_mm):
        if row.number("T_um") == size.tolerance_mm * _UM_PER_MM:
            return int(row.cells["it_grade"])
    return None


def _range_text(size: Limits) -> Message:
    return verbatim(LengthRange(size.minimum_mm, size.maximum_mm))


def _table_row(size: Limits) -> SizeStep | None:
    if not 0 < size.nominal_mm <= _END_MM:
        raise OutOfScopeError(
            Message(
                "GB/T 3177 covers sizes over {} up to {}, not {}",
                Length.of(0, bare=True),
                Length.of(_END_MM),
                size,
            )
        )
    finest_mm = standard_tolerance(size.nominal_mm, "6")
    if size.tolerance_mm < finest_mm:
        raise OutOfScopeError(
            Message(
                "GB/T 3177 covers IT6 to IT18, but {} is finer than IT6 ({})",
                size,
                Length(finest_mm),
            )
        )
    grade = str(standard_grade(size))
    rows = load_table(_TABLE).rows_at(size.nominal_mm)
    return next((row for row in rows if row.cells["it_grade"] == grade), None)


def _tabulated(row: SizeStep) -> tuple[Decimal, dict[str, Decimal]]:
    allowed = {level: u for level in _LEVELS if (u := row.number(f"u1_{level}_um"))}
    return Decimal(row.cells["A_um"]), allowed


def _by_formula(size: Limits) -> tuple[Decimal, dict[str, Decimal]]:
    width_um = size.tolerance_mm * _UM_PER_MM
    allowed = {level: Decimal("0.9") * width_um / n for level, n in _LEVELS.items()}
    if size.tolerance_mm > standard_tolerance(size.nominal_mm, "11"):
        del allowed["III"]
    return width_um / 10, allowed


def _margin_ends(
    size: Limits, side: Side | None, margin: str | None, envelope: bool, cp: float | Decimal | None
) -> tuple[str, set[str]]:
    """Return the mode, and the limits that it moves inwards."""
    capability = None if cp is None else exact(cp, verbatim("Cp"))
    if capability is not None and capability <= 0:
        raise ToleranceError(Message("Cp must be above 0, not {}", cp))
    if margin is None:
        margin = "both" if capability is None or capability < 1 else "mml" if envelope else "none"
    if margin not in MARGINS:
        raise ToleranceError(
            Message("The margin is one of {}, not {!r}", ", ".join(MARGINS), margin)
        )
    if margin == "both":
        return margin, {"upper", "lower"}
    if margin != "mml" and not envelope:
        return margin, {margin} - {"none"}
    material = "lower" if required_side(side, str(size)) is Side.HOLE else "upper"
    if margin not in ("mml", material):
        raise ToleranceError(
            Message(
                "The envelope requirement needs a margin at the maximum-material ({}) limit",
                Message("lower") if material == "lower" else Message("upper"),
            )
        )
    return margin, {material}


def _judge_instrument(
    own_mm: Decimal, allowed_mm: Mapping[str, Decimal]
) -> tuple[bool, WorkingLine]:
    if own_mm <= 0:
        raise ToleranceError(
            Message("The uncertainty must be above 0, not {}", Length(own_mm, bare=True))
        )
    level = next((level for level, most in allowed_mm.items() if own_mm <= most), None)
    label = Message("Instrument, {} µm", Number(own_mm * _UM_PER_MM))
    return level is not None, WorkingLine(
        label, Message("suits level {}", level) if level else Message("TOO UNCERTAIN")
    )


def _values_mm(measured: str | float | Iterable[float | str | Decimal]) -> list[Decimal]:
    """Read numbers, or text with spaces, semicolons or commas between them."""
    if isinstance(measured, str) or not isinstance(measured, Iterable):
        measured = [measured]
    values = []
    for item in measured:
        for word in _words(item) if isinstance(item, str) else [item]:
            values.append(exact(word, Message("A reading")))
            if values[-1] <= 0:
                raise ToleranceError(
                    Message("A reading is a size above 0, not a deviation: {}", word)
                )
            if len(values) > MAX_READINGS:
                raise ToleranceError(
                    Message("At most {} readings are judged at once", MAX_READINGS)
                )
    return values


def _words(text: str) -> list[str]:
    """Split a list. A comma is a decimal sign, unless it ends a word or stands beside points."""
    words = [word.rstrip(",") for word in re.split(r"[\s;]+|mm", text)]
    split = (word.split(",") if "." in word else [word.replace(",", ".")] for word in words)
    return [word for parts in split for word in parts if word]


def _judge(value_mm: Decimal, size: Limits, acceptance: Limits) -> MeasuredSize:
    if value_mm > size.maximum_mm:
        return MeasuredSize(
            value_mm, Message("{} over the maximum", Length(value_mm - size.maximum_mm))
        )
    if value_mm < size.minimum_mm:
        return MeasuredSize(
            value_mm, Message("{} under the minimum", Length(size.minimum_mm - value_mm))
        )
    if not acceptance.minimum_mm <= value_mm <= acceptance.maximum_mm:
        return MeasuredSize(
            value_mm, Message("within the limits of size, but in the safety margin")
        )
    return MeasuredSize(value_mm)
