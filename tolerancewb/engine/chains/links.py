# SPDX-License-Identifier: LGPL-2.1-or-later
"""The links of a dimension chain."""

from __future__ import annotations

from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property

from tolerancewb.engine.chains.distributions import Distribution, DistributionType, Law
from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Length, Message
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.limits import Limits

_SIGNS = {"+": 1, "-": -1, "−": -1}


@dataclass(frozen=True)
class Link:
    """One independent size, and how much of it reaches the closing link."""

    name: str
    """A user's text, or a ``Message`` where the workbench has named the link."""
    size: Limits
    """Millimetres; in a formula also degrees."""
    sensitivity: Decimal = Decimal(1)
    assumed: bool = False
    """True when nobody declared this size and it carries a general tolerance."""
    key: str = ""
    """Equal for links that one tolerance governs, such as two of one bearing; else empty."""
    distribution: Distribution = field(default_factory=Distribution)
    fixed: bool = False
    """True when design must leave it alone, as for a bought part."""
    side: Side | None = None
    """An inner or an outer size, where that is known. Design puts its zone into the material."""
    cost: float = 1.0
    """What tightening it costs, relative to the other links."""
    expansion: float | None = None
    """The coefficient of thermal expansion in 10⁻⁶/K."""
    temperature_rise: float = 0.0
    """How much warmer than the operating temperature it runs, in K."""

    def __post_init__(self) -> None:
        if self.distribution.shape is DistributionType.MEASURED:
            self._require_plausible_measurements()

    @cached_property
    def law(self) -> Law:
        """The distribution of the size."""
        return self.distribution.law(self.size)

    def _require_plausible_measurements(self) -> None:
        size = self.size
        if not size.tolerance:
            raise ToleranceError(Message("{} has measurements, so it needs a tolerance", self.name))
        for value in self.distribution.measurements_mm:
            if (
                not size.minimum - 10 * size.tolerance
                <= value
                <= size.maximum + 10 * size.tolerance
            ):
                raise ToleranceError(
                    Message(
                        "The measurement {} is far from {}, {}. Give whole sizes in "
                        "millimetres, not deviations",
                        Length.of(value, bare=True),
                        self.name,
                        size,
                    )
                )


def sensitivity_of(direction: str | float | Decimal) -> Decimal:
    """Read a link's direction: ``+``, ``-`` or a sensitivity such as ``-0.5``."""
    text = str(direction).strip()
    sensitivity = exact(_SIGNS.get(text, direction), Message("A link's direction"))
    if not sensitivity:
        raise ToleranceError(Message("A link's direction is +, - or a sensitivity other than zero"))
    return sensitivity
