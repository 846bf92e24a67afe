# SPDX-License-Identifier: LGPL-2.1-or-later
"""The limits of OST fields, and the ISO 286 classes that come nearest."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from tolerancewb.engine.convention import plain
from tolerancewb.engine.errors import DesignationError, OutOfScopeError
from tolerancewb.engine.messages import Length, Message, capitalised, listing
from tolerancewb.engine.sizes.classes import LETTERS, Side, ToleranceClass
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.fit import Fit
from tolerancewb.engine.sizes.iso286 import class_limits
from tolerancewb.engine.sizes.limits import Limits, agreed_side, required_side
from tolerancewb.engine.sizes.ost_text import BASIC, OstField, read_ost
from tolerancewb.engine.sizes.specs import SIZE_MATCH_MM
from tolerancewb.engine.tables import SizeStep, load_rows, load_table, step_text
from tolerancewb.engine.working import Working, WorkingLine

_TABLE = "ost_deviations"
_SLIDING_CLASSES = ("1", "2", "2a", "3", "3a", "4", "5")
_START_MM, _END_MM, _UM_PER_MM = 1, 500, 1000
_FAIR_OVERLAP, _POOR_OVERLAP = 0.7, 0.5


@dataclass(frozen=True, kw_only=True)
class OstLimits(Limits):
    """The limits of an OST field."""

    field: OstField
    side: Side
    candidates: tuple[Limits, ...]
    """The ISO classes that may replace it, the nearest first."""

    @property
    def implied_side(self) -> Side:
        return self.side

    @property
    def nearest_iso(self) -> Limits | None:
        return self.candidates[0] if self.candidates else None

    @property
    def working(self) -> Working:
        name = Message("{} {}", capitalised(self.side.text), self.field)
        steps = [_zone_step(name, self, Message("table"))]
        for rank, other in enumerate(self.candidates):
            iso = other.tolerance_class
            label = Message("Or ISO {}", iso) if rank else Message("Nearest ISO {}", iso)
            steps.append(_zone_step(label, other, Message("overlap {:.0%}", _overlap(self, other))))
        return Working(self.source, tuple(steps), self.warnings)

    def deviation_texts(self) -> tuple[str, str]:
        upper, lower = (f"{d:+.3f}" if d else "0" for d in (self.upper_mm, self.lower_mm))
        return upper, lower

    def __str__(self) -> str:
        return f"{plain(self.nominal_mm)} {self.field}"

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form of any size, and the replacements."""
        found = [{**iso.to_dict(), "overlap": _overlap(self, iso)} for iso in self.candidates]
        return {
            **super().to_dict(),
            "class": str(self.field),
            "system": "ost",
            "side": self.side.value,
            "nearest_iso": found[0] if found else None,
            "other_iso": found[1:],
            **self.working.to_dict(),
        }


@dataclass(frozen=True)
class OstFit(Fit):
    """A hole and a shaft of the OST system."""

    hole: OstLimits
    shaft: OstLimits

    @property
    def nearest_iso(self) -> Fit | None:
        hole, shaft = self.hole.nearest_iso, self.shaft.nearest_iso
        return Fit(hole, shaft) if hole and shaft else None

    @property
    def working(self) -> Working:
        new = self.nearest_iso
        steps = [*self.hole.working.steps, *self.shaft.working.steps]
        warnings = [*self.hole.warnings, *self.shaft.warnings]
        for fit in (self, new) if new else (self,):
            steps.append(
                WorkingLine(
                    Message("Clearance of {}", fit), fit.clearance_text, Message("{} fit", fit.kind)
                )
            )
        if new and new.kind is not self.kind:
            warnings.append(
                Message("{} is another kind of fit: {}, not {}", new, new.kind, self.kind)
            )
        if new and self.max_clearance_mm <= 0:
            warnings.append(Message("Recalculate an interference fit before you replace it"))
        return Working(self.hole.source, tuple(steps), tuple(warnings))

    def __str__(self) -> str:
        return f"{self.hole}/{self.shaft.field}"

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form of any fit, and the replacement."""
        new = self.nearest_iso
        added = {"system": "ost", "nearest_iso": new.to_dict() if new else None}
        return {**super().to_dict(), **added, **self.working.to_dict()}


def ost_limits(
    text: str,
    side: str | None = None,
    *,
    measured_mm: Decimal | None = None,
    round_js: bool = False,
) -> OstLimits:
    """Return the limits of a Soviet OST field, and the ISO 286 classes that come nearest.

    Args:
        text: The size in mm and the field, such as ``50А3``.
        side: ``hole`` or ``shaft``. Only the fields А and В tell it themselves.
        measured_mm: The size in mm, for a text without one.
        round_js: Whether js7 to js11 of the ISO classes are rounded down to whole micrometres.

    Returns:
        The limits in mm, with ``nearest_iso``.

    >>> found = ost_limits("40 Н", "shaft")
    >>> found.upper, found.lower, str(found.nearest_iso)
    (0.02, 0.003, '40 k6')
    """
    stated_mm, (field, *others) = read_ost(text)
    if others:
        raise DesignationError(Message("{}/{} is a fit, but one size is needed", field, others[0]))
    return _limits(_nominal(text, stated_mm, measured_mm), field, side, round_js)


def ost_fit(text: str, *, measured_mm: Decimal | None = None, round_js: bool = False) -> OstFit:
    """Return a fit of the Soviet OST system, and the ISO 286 fit that comes nearest.

    Args:
        text: The size in mm and two fields, with the hole first, such as ``60 А/Х``.
        measured_mm: The size in mm, for a text without one.
        round_js: Whether js7 to js11 of the ISO fit are rounded down to whole micrometres.

    Returns:
        The fit, with its clearances in mm and ``nearest_iso``.

    >>> found = ost_fit("60 А/Х")
    >>> found.min_clearance, found.max_clearance, str(found.nearest_iso)
    (0.03, 0.09, '60 H7/f7')
    """
    stated_mm, (hole, *others) = read_ost(text)
    if not others:
        raise DesignationError(
            Message("{} is one field, but a fit needs a hole and a shaft, as in 60 А/Х", hole)
        )
    size_mm = _nominal(text, stated_mm, measured_mm)
    return OstFit(
        _limits(size_mm, hole, Side.HOLE, round_js),
        _limits(size_mm, others[0], Side.SHAFT, round_js),
    )


def _nominal(text: str, stated_mm: Decimal | None, measured_mm: Decimal | None) -> Decimal:
    size_mm = measured_mm if stated_mm is None else stated_mm
    if size_mm is None:
        raise DesignationError(
            Message("{} has no size: write one before it, as in 50А3", text.strip())
        )
    if measured_mm is not None and abs(size_mm - measured_mm) > SIZE_MATCH_MM:
        raise DesignationError(
            Message(
                "{} is stated for {}, but the model measures {}",
                text.strip(),
                Length(size_mm),
                Length(measured_mm),
            )
        )
    if not _START_MM <= size_mm <= _END_MM:
        raise OutOfScopeError(
            Message(
                "The OST tables cover {} to {}, not {}",
                Length.of(_START_MM, bare=True),
                Length.of(_END_MM),
                Length(size_mm),
            )
        )
    return size_mm


def _limits(size_mm: Decimal, field: OstField, stated: str | None, round_js: bool) -> OstLimits:
    side = required_side(
        agreed_side(str(field), field.side, stated), Message("The OST field {}", field)
    )
    is_sliding = field.letter == "С" and field.accuracy in _SLIDING_CLASSES
    listed = replace(field, letter=BASIC[side]) if is_sliding else field
    row = _row(size_mm, listed, side)
    upper_mm, lower_mm = (Decimal(row.cells[c]) / _UM_PER_MM for c in ("upper_um", "lower_um"))
    zone = Limits(size_mm, upper_mm, lower_mm)
    candidates = _candidates(zone, listed, side, round_js)
    warnings = []
    if row.cells["status"] == "unconfirmed":
        doubt = _doubt(row.cells["note"])
        warnings.append(Message("{} is unconfirmed at this size (in µm: {})", field, doubt))
    if not candidates:
        warnings.append(Message("{} has no customary ISO replacement", field))
    elif (overlap := _overlap(zone, candidates[0])) < _FAIR_OVERLAP:
        warnings.append(Message("{} overlaps {} by only {:.0%}", candidates[0], field, overlap))
    return OstLimits(
        size_mm,
        upper_mm,
        lower_mm,
        source=Message("OST system of fits, as of the late 1940s"),
        warnings=tuple(warnings),
        field=field,
        side=side,
        candidates=candidates,
    )


def _doubt(note: str) -> Message:
    """Return the note of an unconfirmed row as a message."""
    first, last = (re.findall(r"-?\d+", note)[place] for place in (0, -1))
    known = (
        Message("upper deviation may be {}", first),
        Message("lower deviation may be {}", first),
        Message("upper deviation reads {}; {} fits the column", first, last),
        Message("upper deviation reads {}; {} fits the class width", first, last),
        Message("lower deviation illegible; {} or {}", first, last),
    )
    return known[known.index(note)]


def _is_for(cells: Mapping[str, str], field: OstField, side: Side) -> bool:
    return (cells["feature"], cells["letter"], cells["class"]) == (
        side,
        field.letter,
        field.accuracy,
    )


def _row(size_mm: Decimal, field: OstField, side: Side) -> SizeStep:
    table = load_table(_TABLE).rows
    rows = [row for row in table if _is_for(row.cells, field, side)]
    if not rows:
        cells = (row.cells for row in table if row.cells["feature"] == side)
        known = dict.fromkeys(OstField(cell["letter"], cell["class"]) for cell in cells)
        raise OutOfScopeError(
            Message(
                "The OST tables have no {} {}. They have {}, and С in classes 1 to 5",
                side,
                field,
                ", ".join(map(str, known)),
            )
        )
    for row in rows:
        if row.over_mm < size_mm <= row.up_to_mm or size_mm == row.over_mm == _START_MM:
            return row
    covered = step_text(rows[0].over_mm, rows[-1].up_to_mm, closed=rows[0].over_mm == _START_MM)
    raise OutOfScopeError(Message("The OST tables have the {} {} only {}", side, field, covered))


def _candidates(zone: Limits, field: OstField, side: Side, round_js: bool) -> tuple[Limits, ...]:
    """Rank the customary classes, and add a better one of their grades if they all suit badly."""
    rows = (row for row in load_rows("ost_replacements").rows if _is_for(row, field, side))
    names = [row[column] for row in rows for column in ("iso_class", "alternative") if row[column]]
    customary = [cls for name in names if (cls := parse_size(name).tolerance_class)]
    found = _ranked(zone, customary, round_js)
    if not found or _overlap(zone, found[0]) < _POOR_OVERLAP:
        letters = [letter.upper() if side is Side.HOLE else letter for letter in LETTERS]
        others = [ToleranceClass(letter, cls.grade) for cls in customary for letter in letters]
        found = [*_ranked(zone, [*customary, *others], round_js)[:1], *found]
    return tuple(dict.fromkeys(found))


def _ranked(zone: Limits, classes: Iterable[ToleranceClass], round_js: bool) -> list[Limits]:
    found = []
    for cls in classes:
        with suppress(OutOfScopeError):  # ISO 286 has no such class at this size
            found.append(class_limits(zone.nominal_mm, cls, round_js=round_js))
    return sorted((iso for iso in found if not iso.warnings), key=lambda iso: -_overlap(zone, iso))


def _overlap(a: Limits, b: Limits) -> float:
    """Return the common part of two zones, as a fraction of their combined span."""
    common = min(a.upper_mm, b.upper_mm) - max(a.lower_mm, b.lower_mm)
    span = max(a.upper_mm, b.upper_mm) - min(a.lower_mm, b.lower_mm)
    return round(max(0.0, float(common / span)), 4)


def _zone_step(label: Message, size: Limits, remark: Message) -> WorkingLine:
    return WorkingLine(label, size.range_text, listing((size.deviations_line(bare=True), remark)))
