# SPDX-License-Identifier: LGPL-2.1-or-later
"""A size with only one limit, such as ``12 max``.

It is not a ``Limits``, so no arithmetic can take its open end for a number.
"""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from enum import Enum
from typing import Any

from tolerancewb.engine.convention import plain
from tolerancewb.engine.errors import DesignationError
from tolerancewb.engine.messages import NOTHING, Length, Message
from tolerancewb.engine.sizes.limits import Limits, as_float


class Bound(Enum):
    """Which limit is stated. The value is the word that follows it on a drawing."""

    MAXIMUM = "max"
    MINIMUM = "min"

    def lack(self, size: object) -> Message:
        """Say that a size with this limit cannot serve where both are needed."""
        if self is Bound.MAXIMUM:
            return Message("{} has no lower limit, and both limits are needed here", size)
        return Message("{} has no upper limit, and both limits are needed here", size)


@dataclass(frozen=True)
class SingleLimit:
    """A maximum or a minimum, in millimetres.

    It has the attributes of ``Limits``. Those that depend on the open end are ``None``.
    """

    bound: Bound
    limit_mm: Decimal
    nominal_mm: Decimal
    """The size in the model. Without a model it is the limit."""
    warnings: tuple[Message, ...] = ()

    tolerance_class = tolerance_mm = tolerance = implied_side = None
    source = NOTHING
    extension = False

    def __post_init__(self) -> None:
        low, high = self.minimum_mm, self.maximum_mm
        if (low is not None and self.nominal_mm < low) or (
            high is not None and self.nominal_mm > high
        ):
            raise DesignationError(
                Message("{} does not hold: the model measures {}", self, Length(self.nominal_mm))
            )

    @property
    def maximum_mm(self) -> Decimal | None:
        return self.limit_mm if self.bound is Bound.MAXIMUM else None

    @property
    def minimum_mm(self) -> Decimal | None:
        return self.limit_mm if self.bound is Bound.MINIMUM else None

    @property
    def upper_mm(self) -> Decimal | None:
        return self.limit_mm - self.nominal_mm if self.bound is Bound.MAXIMUM else None

    @property
    def lower_mm(self) -> Decimal | None:
        return self.limit_mm - self.nominal_mm if self.bound is Bound.MINIMUM else None

    @property
    def nominal(self) -> float:
        return as_float(self.nominal_mm)

    @property
    def maximum(self) -> float | None:
        return _float(self.maximum_mm)

    @property
    def minimum(self) -> float | None:
        return _float(self.minimum_mm)

    @property
    def upper(self) -> float | None:
        return _float(self.upper_mm)

    @property
    def lower(self) -> float | None:
        return _float(self.lower_mm)

    @property
    def lack(self) -> Message:
        """Why it cannot serve where both limits are needed."""
        return self.bound.lack(self)

    def __str__(self) -> str:
        return f"{plain(self.limit_mm)} {self.bound.value}"

    @property
    def summary(self) -> Message:
        """The limit in words."""
        if self.bound is Bound.MAXIMUM:
            return Message("at most {}", Length(self.limit_mm, padded=True))
        return Message("at least {}", Length(self.limit_mm, padded=True))

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form of ``Limits``, with ``None`` for what is open."""
        return {
            "designation": str(self),
            "class": None,
            "nominal": self.nominal,
            "upper": self.upper,
            "lower": self.lower,
            "maximum": self.maximum,
            "minimum": self.minimum,
            "tolerance": None,
            "source": self.source,
            "extension": self.extension,
            "warnings": list(self.warnings),
        }


StatedLimits = Limits | SingleLimit
"""What a drawing may state of a size."""


def two_sided(size: StatedLimits) -> Limits:
    """Return limits that arithmetic can use, or refuse a single limit."""
    if isinstance(size, SingleLimit):
        raise DesignationError(size.lack)
    return size


def _float(value: Decimal | None) -> float | None:
    return None if value is None else as_float(value)
