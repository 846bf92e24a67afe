# SPDX-License-Identifier: LGPL-2.1-or-later
"""Tapers, and the series of GB/T 157."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache

from tolerancewb.engine.convention import plain
from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import DesignationError, OutOfScopeError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.tables import load_rows

_NUMBER = r"\d{1,9}(?:[.,]\d{1,12})?"
TAPER = re.compile(
    rf"(?<![\d.,])(?:(?P<rise>{_NUMBER})\s*:\s*(?P<run>{_NUMBER})"
    rf"|(?P<degrees>{_NUMBER})\s*(?:°|deg\b)(?:\s*(?P<minutes>{_NUMBER})\s*['′])?"
    rf"(?:\s*(?P<seconds>{_NUMBER})\s*[\"″])?"
    r"|(?P<maker>Morse\s*(?:taper)?|MT|Jacobs|JT)\s*(?P<size>\d{1,2}))(?![\d.,:])",
    re.IGNORECASE,
)
_TABLE = "gbt157_tapers"
_USES: dict[str, Message] = {
    use: use
    for use in (
        Message("textile machinery"),
        Message("machine spindles and tooling"),
        Message("medical equipment"),
        Message("Brown & Sharpe 1 to 3"),
        Message("resuscitators"),
        Message("anaesthetic equipment"),
    )
}
"""The table's uses that are words. The others name a maker's taper, such as ``Morse 3``."""
_SAME_MM = Decimal("0.0005")
"""Two tapers are the same while their diameters drift apart by no more than this."""


@dataclass(frozen=True)
class Taper:
    """How fast a cone's diameter changes."""

    ratio: Decimal
    """C: the change of diameter for each millimetre of length."""
    name: str
    series: str = ""
    """``1``, ``2`` or ``special``; empty for one that GB/T 157 does not list."""
    use: str = ""

    def __str__(self) -> str:
        return self.name

    @property
    def angle_degrees(self) -> float:
        """The full cone angle."""
        return math.degrees(2 * math.atan(self.ratio / 2))

    @property
    def standing(self) -> Message:
        """Its place in the standard."""
        if not self.series:
            return Message("not in GB/T 157")
        use = _USES.get(self.use, self.use) or Message("series {}", self.series)
        return Message("{}: {}", "GB/T 157", use)

    def matches(self, other: Taper, length_mm: Decimal) -> bool:
        """Whether two cones of this length cannot be told apart."""
        return abs(self.ratio - other.ratio) * length_mm <= _SAME_MM

    def travel(self, diameter_mm: Decimal) -> Decimal:
        """Return the axial distance over which the diameter changes by so much."""
        return round(diameter_mm / self.ratio, 6)

    def require_toleranced(self, what: Message) -> None:
        """Refuse a taper for which the standards have no tolerances."""
        if not self.is_toleranced:
            raise OutOfScopeError(
                Message("{} for tapers from 1:3 to 1:500, not for {}", what, self)
            )

    @property
    def is_toleranced(self) -> bool:
        """Whether GB/T 11334 and GB/T 12360 cover it."""
        return 3 <= round(1 / self.ratio, 6) <= 500


@cache
def series() -> tuple[Taper, ...]:
    """Return the standard's tapers: series 1 and 2, then those for special purposes."""
    return tuple(
        replace(
            _read(row["designation"]), name=row["designation"], series=row["series"], use=row["use"]
        )
        for row in load_rows(_TABLE).rows
    )


def parse_taper(text: str) -> Taper:
    """Read ``1:10``, ``7:24``, a full angle such as ``11°54′``, or ``Morse 3``."""
    found = TAPER.fullmatch(text.strip())
    if found and found["maker"]:
        maker = "Morse" if found["maker"][0] in "Mm" else "Jacobs"
        known = {t.use.split()[1]: t for t in series() if t.use.startswith(maker)}
        if found["size"] not in known:
            sizes = ", ".join(sorted(known, key=int))
            raise OutOfScopeError(
                Message("GB/T 157 lists the {} tapers {}, not {}", maker, sizes, found["size"])
            )
        return known[found["size"]]
    own = _read(text)
    return next((taper for taper in series() if taper.ratio == own.ratio), own)


def measured_taper(ratio: float, length_mm: Decimal) -> Taper:
    """Name a modelled taper: as one of the series, or else by the shortest text that fits it."""
    own = Taper(exact(ratio), f"1:{1 / ratio:.9f}")
    nearest = min(series(), key=lambda taper: abs(taper.ratio - own.ratio))
    texts = (
        text
        for places in range(8)
        for text in (f"1:{1 / ratio:.{places}f}", f"{own.angle_degrees:.{places}f}°")
        if float(text.removeprefix("1:").rstrip("°")) > 0 and not text.startswith("180")
    )
    return next((t for t in (nearest, *map(_read, texts)) if t.matches(own, length_mm)), own)


def angle_text(degrees: float) -> str:
    """Write an angle to a tenth of a second: ``5°43′29.3″``."""
    minutes, tenths = divmod(round(degrees * 36000), 600)
    return f"{minutes // 60}°{minutes % 60}′{tenths / 10:g}″".removeprefix("0°").removeprefix("0′")


def _read(text: str) -> Taper:
    found = TAPER.fullmatch(text.strip())
    if found is None:
        raise DesignationError(
            Message("{!r} is not a taper such as 1:10, 7:24, 30° or Morse 3", text)
        )
    rise, run, degrees, minutes, seconds = (
        Decimal((found[name] or "0").replace(",", "."))
        for name in ("rise", "run", "degrees", "minutes", "seconds")
    )
    if found["rise"]:
        if not (rise and run):
            raise DesignationError(
                Message("{} is no taper: both numbers must be above zero", found[0])
            )
        return Taper(rise / run, f"{plain(rise)}:{plain(run)}")
    angle = degrees + minutes / 60 + seconds / 3600
    if not 0 < angle < 180 or max(minutes, seconds) >= 60:
        raise DesignationError(
            Message("{} is no cone angle: that lies between 0° and 180°", found[0])
        )
    parts = zip((degrees, minutes, seconds), "°′″", strict=True)
    name = "".join(f"{plain(value)}{sign}" for value, sign in parts if value or sign == "°")
    return Taper(exact(2 * math.tan(math.radians(angle) / 2)), name)
