# SPDX-License-Identifier: LGPL-2.1-or-later
"""A size with its limits, and whether it is a hole or a shaft."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Protocol

from tolerancewb.engine.convention import decimals_of, plain
from tolerancewb.engine.errors import DesignationError, ToleranceError
from tolerancewb.engine.messages import NOTHING, Deviations, LengthRange, Message, verbatim
from tolerancewb.engine.sizes.classes import Side, ToleranceClass

_CLASS_DECIMALS = 3


def as_float(value: Decimal) -> float:
    """Return the nearest float, and never -0.0."""
    return float(value) + 0.0


def signed(deviation_mm: Decimal) -> str:
    """Write a deviation with its sign; zero has none."""
    return f"+{plain(deviation_mm)}" if deviation_mm > 0 else plain(deviation_mm)


def deviations_text(upper_mm: Decimal, lower_mm: Decimal) -> str:
    """Write two deviations on one line: ``±0.1`` or ``+0.2/0``."""
    if upper_mm == -lower_mm:
        return f"±{plain(upper_mm)}"
    return f"{signed(upper_mm)}/{signed(lower_mm)}"


@dataclass(frozen=True)
class Limits:
    """A nominal size and its deviations, in millimetres.

    The ``*_mm`` values are exact. The same names without the suffix are floats.
    """

    nominal_mm: Decimal
    upper_mm: Decimal
    lower_mm: Decimal
    tolerance_class: ToleranceClass | None = None
    source: Message = NOTHING
    """The standard and edition that gave the deviations; empty if they were typed."""
    warnings: tuple[Message, ...] = ()
    extension: bool = False
    """True for a class over 3150 mm, where ISO 286 ends."""

    def __post_init__(self) -> None:
        if self.upper_mm < self.lower_mm:
            raise ToleranceError(
                Message(
                    "The upper deviation {} is below the lower deviation {}",
                    signed(self.upper_mm),
                    signed(self.lower_mm),
                )
            )

    @property
    def implied_side(self) -> Side | None:
        """Hole or shaft, if the designation tells."""
        return self.tolerance_class.side if self.tolerance_class else None

    @property
    def maximum_mm(self) -> Decimal:
        return self.nominal_mm + self.upper_mm

    @property
    def minimum_mm(self) -> Decimal:
        return self.nominal_mm + self.lower_mm

    @property
    def tolerance_mm(self) -> Decimal:
        return self.upper_mm - self.lower_mm

    @property
    def nominal(self) -> float:
        return as_float(self.nominal_mm)

    @property
    def upper(self) -> float:
        return as_float(self.upper_mm)

    @property
    def lower(self) -> float:
        return as_float(self.lower_mm)

    @property
    def maximum(self) -> float:
        return as_float(self.maximum_mm)

    @property
    def minimum(self) -> float:
        return as_float(self.minimum_mm)

    @property
    def tolerance(self) -> float:
        return as_float(self.tolerance_mm)

    @property
    def symmetric(self) -> bool:
        return self.upper_mm == -self.lower_mm

    def deviation_texts(self) -> tuple[str, str]:
        """Return the upper and lower deviation as a drawing stacks them: ``+0.030`` and ``0``."""
        least = _CLASS_DECIMALS if self.tolerance_class else 0
        places = max(least, decimals_of(self.upper_mm, self.lower_mm))
        upper, lower = (f"{d:+.{places}f}" if d else "0" for d in (self.upper_mm, self.lower_mm))
        return upper, lower

    @property
    def shown_decimals(self) -> int:
        """The decimals of its minimum and maximum, which are no fewer than the deviations'."""
        shown = (len(text.partition(".")[2]) for text in self.deviation_texts())
        return max(decimals_of(self.nominal_mm), *shown)

    @property
    def range_text(self) -> Message:
        """The minimum and the maximum."""
        return verbatim(LengthRange(self.minimum_mm, self.maximum_mm, places=self.shown_decimals))

    def deviations_line(self, *, bare: bool = False) -> Message:
        """Write the stacked deviations on one line: ``+0.030/0 mm``."""
        return verbatim(Deviations("/".join(self.deviation_texts()), bare))

    def __str__(self) -> str:
        tolerance = self.tolerance_class or deviations_text(self.upper_mm, self.lower_mm)
        return f"{plain(self.nominal_mm)} {tolerance}"

    @property
    def summary(self) -> Message:
        """The limits of size, and the deviations."""
        deviations = self.deviations_line(bare=True)
        return Message("{} ({})", LengthRange(self.minimum_mm, self.maximum_mm), deviations)

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {
            "designation": str(self),
            "class": str(self.tolerance_class) if self.tolerance_class else None,
            "nominal": self.nominal,
            "upper": self.upper,
            "lower": self.lower,
            "maximum": self.maximum,
            "minimum": self.minimum,
            "tolerance": self.tolerance,
            "source": self.source,
            "extension": self.extension,
            "warnings": list(self.warnings),
        }


def agreed_side(name: str, implied: Side | None, stated: str | None) -> Side | None:
    """Return whichever of the two is known, unless they contradict each other."""
    if stated is None:
        return implied
    if stated not in list(Side):
        raise DesignationError(Message("The side is 'hole' or 'shaft', not {!r}", stated))
    if implied not in (None, stated):
        raise DesignationError(Message("{} is a {}, not a {}", name, implied, Side(stated)))
    return Side(stated)


class Sided(Protocol):
    """A size whose designation may tell a hole from a shaft."""

    @property
    def implied_side(self) -> Side | None: ...


def side_of(size: Sided, stated: str | None) -> Side | None:
    """Return the side that a size's class or the caller gives."""
    return agreed_side(str(size), size.implied_side, stated)


def required_side(side: Side | None, subject: str) -> Side:
    """Return a side, or ask for it."""
    if side is None:
        raise DesignationError(
            Message(
                "{} may be a hole or a shaft: say which, with --side or by selecting its face",
                subject,
            )
        )
    return side
