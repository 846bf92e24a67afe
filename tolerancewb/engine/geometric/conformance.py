# SPDX-License-Identifier: LGPL-2.1-or-later
"""Boundaries and bonus tolerance of a feature of size (ISO 2692), and the verdict on a part."""

from __future__ import annotations

import unicodedata
from dataclasses import dataclass
from decimal import ROUND_CEILING, Decimal
from typing import Any

from tolerancewb.engine.characters import python_number
from tolerancewb.engine.decimals import Numeric, exact
from tolerancewb.engine.errors import DesignationError, ToleranceError
from tolerancewb.engine.geometric.frames import GeometricTolerance, Modifier
from tolerancewb.engine.messages import Length, Message, verbatim
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.designation import parse_size, read_limits
from tolerancewb.engine.sizes.limits import Limits, as_float, required_side, side_of
from tolerancewb.engine.sizes.single_limit import StatedLimits
from tolerancewb.engine.working import Working, WorkingLine, length_text, span_text

STANDARD = verbatim("ISO 2692")
_SHOWN_MM = Decimal("0.000001")
_NAMES = {
    None: Message("independency"),
    Modifier.MAXIMUM: Message("maximum material"),
    Modifier.LEAST: Message("least material"),
}


@dataclass(frozen=True)
class Conformance:
    """What is ``None`` needs a measurement, except that independency has no boundary."""

    size: Limits
    requirement: Message
    boundary_mm: Decimal | None
    largest_mm: Decimal
    """The deviation that the most favourable size permits."""
    bonus_mm: Decimal | None
    permitted_mm: Decimal | None
    deviation_mm: Decimal | None
    accepted: bool | None
    working: Working

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        keys = "boundary", "largest", "bonus", "permitted", "deviation"
        lengths = {key: getattr(self, f"{key}_mm") for key in keys}
        return {
            "size": self.size.to_dict(),
            "requirement": self.requirement,
            **{key: None if mm is None else as_float(mm) for key, mm in lengths.items()},
            "accepted": self.accepted,
            **self.working.to_dict(),
        }


def bonus_tolerance(
    size: str | StatedLimits,
    tolerance: Numeric | None = None,
    modifier: str | None = None,
    *,
    side: str | None = None,
    measured: Numeric | None = None,
    dx: Numeric | None = None,
    dy: Numeric | None = None,
    deviation: Numeric | None = None,
) -> Conformance:
    """Work out the virtual size and the bonus tolerance of a hole or a shaft (ISO 2692).

    Args:
        size: The limits of size in mm, such as ``10 H12``.
        tolerance: The value in the feature control frame, in mm. The envelope requirement has none.
        modifier: ``M``, ``L``, or ``E`` for the envelope requirement.
        side: ``hole`` or ``shaft``, where the size has no class that tells.
        measured: The actual size of a part, in mm.
        dx: How far that part's axis lies from its exact position, in mm.
        dy: The same in the other direction, in mm.
        deviation: The measured deviation in mm, in place of ``dx`` and ``dy``.

    Returns:
        ``boundary_mm``, ``bonus_mm``, ``permitted_mm``, and whether the part is ``accepted``.

    >>> found = bonus_tolerance("10 +0.15/0", 0.2, "M", side="hole", measured=10.08, deviation=0.25)
    >>> float(found.boundary_mm), float(found.permitted_mm), found.accepted
    (9.8, 0.28, True)
    """
    if isinstance(size, str) and parse_size(size).envelope and tolerance is None:
        modifier = modifier or "E"
    limits = read_limits(size)
    own = required_side(side_of(limits, side), str(limits))
    name, value, material = _requirement(tolerance, modifier)
    actual = None if measured is None else _length(measured, Message("The measured size"))
    found = _deviation(dx, dy, deviation)
    if material and actual is None and found is not None:
        raise ToleranceError(
            Message("The permitted deviation depends on the size: give the measured size")
        )

    steps = [
        WorkingLine(
            Message("Limits"),
            span_text(limits.minimum_mm, limits.maximum_mm),
            own.text,
        )
    ]
    boundary = virtual_size(limits, own, value, material) if material else None
    largest = value + (limits.tolerance_mm if material else 0)
    start = "LMS" if material is Modifier.LEAST else "MMS"
    if boundary is not None:
        sign = "+" if (own is Side.SHAFT) == (start == "MMS") else "−"
        steps += [
            WorkingLine(verbatim(start), length_text(material_size(limits, own, material))),
            WorkingLine(
                Message("Boundary"),
                length_text(boundary),
                verbatim(f"{start} {sign} t" if value else start),
            ),
        ]
    steps.append(
        WorkingLine(
            Message("Largest deviation"),
            length_text(largest),
            verbatim("t + T" if material else "t"),
        )
    )
    extra = None if actual is None else bonus(limits, own, material, actual)
    permitted = value + (extra or 0) if extra is not None or not material else None
    accepted = None
    if actual is not None and extra is not None:
        is_within = limits.minimum_mm <= actual <= limits.maximum_mm
        accepted = None if is_within else False
        where = (
            Message("within the limits")
            if is_within
            else Message("outside the limits, so there is no bonus")
        )
        steps += [
            WorkingLine(Message("Measured size"), length_text(actual), where),
            WorkingLine(
                Message("Bonus"),
                length_text(extra),
                verbatim(f"|a − {start}|" if material and is_within else ""),
            ),
            WorkingLine(
                Message("Permitted deviation"), length_text(value + extra), Message("t + bonus")
            ),
        ]
    if found is not None and permitted is not None:
        accepted = accepted is None and found <= permitted
        found = found.quantize(_SHOWN_MM, ROUND_CEILING)
        steps.append(
            WorkingLine(
                Message("Deviation"),
                length_text(found),
                verbatim("2·√(dx² + dy²)" if deviation is None else ""),
            )
        )
    working = Working(STANDARD, tuple(steps))
    return Conformance(limits, name, boundary, largest, extra, permitted, found, accepted, working)


def read_zone(tolerance: Numeric, modifier: str | None) -> tuple[Decimal, Modifier | None]:
    """Read the width of a zone and its modifier, which the text may hold too."""
    frame = GeometricTolerance.of("position", tolerance, modifier=modifier)
    if frame.per_length_mm:
        raise DesignationError(Message("{} limits a stretch, so it gives no boundary", frame.zone))
    if not (frame.value_mm or frame.modifier):
        raise DesignationError(Message("A tolerance of 0 needs Ⓜ or Ⓛ"))
    return frame.value_mm, frame.modifier


def _requirement(
    tolerance: Numeric | None, modifier: str | None
) -> tuple[Message, Decimal, Modifier | None]:
    word = unicodedata.normalize("NFKC", str(modifier)).strip("() ").upper()
    if word in ("E", "Е"):
        if tolerance is not None:
            raise DesignationError(Message("Ⓔ takes no tolerance: the size's own limits the form"))
        return Message("envelope"), Decimal(0), Modifier.MAXIMUM
    if tolerance is None:
        raise DesignationError(
            Message("Give the frame's tolerance, or the modifier E for an envelope")
        )
    value, material = read_zone(tolerance, modifier)
    return _NAMES[material], value, material


def _deviation(dx: Numeric | None, dy: Numeric | None, whole: Numeric | None) -> Decimal | None:
    if dx is None and dy is None:
        return None if whole is None else _length(whole, Message("The deviation"))
    if whole is not None:
        raise ToleranceError(Message("Give the deviation or dx and dy, not both"))
    if dx is None or dy is None:
        raise ToleranceError(Message("Give both dx and dy, even if one is 0"))
    return 2 * (_number(dx, verbatim("dx")) ** 2 + _number(dy, verbatim("dy")) ** 2).sqrt()


def _number(value: Numeric, what: Message) -> Decimal:
    return exact(python_number(value) if isinstance(value, str) else value, what)


def _length(value: Numeric, what: Message) -> Decimal:
    number = _number(value, what)
    if number < 0:
        raise ToleranceError(Message("{} cannot be negative: {}", what, Length(number, bare=True)))
    return number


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
