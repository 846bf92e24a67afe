# SPDX-License-Identifier: LGPL-2.1-or-later
"""The required range of a clearance or a gap."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Length, Message


@dataclass(frozen=True)
class Requirement:
    """A range in millimetres, either end of which may be open."""

    minimum_mm: Decimal | None = None
    maximum_mm: Decimal | None = None

    def __post_init__(self) -> None:
        low, high = self.minimum_mm, self.maximum_mm
        if low is not None and high is not None and low > high:
            raise ToleranceError(
                Message(
                    "The required minimum {} is above the required maximum {}",
                    Length(low, bare=True),
                    Length(high, bare=True),
                )
            )

    @classmethod
    def between(
        cls, minimum: float | Decimal | None, maximum: float | Decimal | None
    ) -> Requirement:
        """Build one from a caller's numbers."""
        return cls(
            None if minimum is None else exact(minimum, Message("The required minimum")),
            None if maximum is None else exact(maximum, Message("The required maximum")),
        )

    def __bool__(self) -> bool:
        return self.minimum_mm is not None or self.maximum_mm is not None

    def __str__(self) -> Message:
        return self.text()

    def text(self, *, bare: bool = True) -> Message:
        """Write it: ``0.1 … 0.3`` or ``at least 0.1``. A ``bare`` text leaves out ``mm``."""
        low, high = self.minimum_mm, self.maximum_mm
        if high is None:
            return (
                Message("none") if low is None else Message("at least {}", Length(low, bare=bare))
            )
        if low is None:
            return Message("at most {}", Length(high, bare=bare))
        return Message("{} … {}", Length(low, bare=True), Length(high, bare=bare))

    def violations(
        self, smallest_mm: Decimal, largest_mm: Decimal, decimals: int | None = None
    ) -> list[Message]:
        """Say how a range of outcomes leaves this one. A limit that is just reached is met.

        The text rounds an outcome outwards to ``decimals``; the comparison never rounds.
        """

        def shown(value: Decimal, rounding: str) -> Length:
            step = None if decimals is None else Decimal(1).scaleb(-decimals)
            return Length(value if step is None else value.quantize(step, rounding), bare=True)

        low, high, found = self.minimum_mm, self.maximum_mm, []
        if low is not None and smallest_mm < low:
            found.append(
                Message(
                    "{} is below the required {}",
                    shown(smallest_mm, ROUND_FLOOR),
                    Length(low, bare=True),
                )
            )
        if high is not None and largest_mm > high:
            found.append(
                Message(
                    "{} is above the required {}",
                    shown(largest_mm, ROUND_CEILING),
                    Length(high, bare=True),
                )
            )
        return found

    def to_dict(self) -> dict[str, float | None]:
        """Return the JSON form, with ``None`` for an open end."""
        ends = {"minimum": self.minimum_mm, "maximum": self.maximum_mm}
        return {key: None if end is None else float(end) for key, end in ends.items()}
