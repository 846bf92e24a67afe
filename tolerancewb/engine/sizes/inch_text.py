# SPDX-License-Identifier: LGPL-2.1-or-later
"""Inch sizes as people write them, with fractions and ranges."""

from __future__ import annotations

import re
from dataclasses import replace
from decimal import Decimal

from tolerancewb.engine.errors import DesignationError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.normalise import (
    INCH_UNIT,
    METRIC_UNIT,
    normalise,
    with_decimals,
    with_plain_fractions,
)
from tolerancewb.engine.sizes.specs import SizeSpec

UNITS = ("in", "mm")
_NUMBER = r"([0-9]*[.,]?[0-9]+)"
_RANGE = re.compile(rf"⌀? ?{_NUMBER} ?(?:mm)?(?:(-| - | )| ?(?:to|\.\.\.?|~) ?){_NUMBER} ?(?:mm)?")
_CLOSE = Decimal("1.25")


def read_either(text: str, unit: str | None) -> tuple[SizeSpec, str | None]:
    """Return a size in millimetres, and the unit it was in; ``None`` if nothing says so."""
    if unit not in (None, *UNITS):
        raise DesignationError(Message("The unit is 'in' or 'mm', not {!r}", unit))
    cleaned = normalise(with_plain_fractions(text))
    patterns = zip(UNITS, (INCH_UNIT, METRIC_UNIT), strict=True)
    written = {name for name, pattern in patterns if pattern.search(cleaned)}
    if len(written) > 1:
        raise DesignationError(
            Message("{!r} mixes inches and millimetres: write it in one unit", cleaned)
        )
    if unit and written - {unit}:
        raise DesignationError(Message("{!r} is not in {}", cleaned, unit))
    unit = next(iter(written), unit)
    bare = " ".join(INCH_UNIT.sub(" ", cleaned).split())
    decimal = with_decimals(bare)
    if unit == "in" or (unit is None and decimal != bare):
        return parse_size(f"{_as_limits(decimal)} in"), "in"
    spec = parse_size(_as_limits(cleaned))
    return replace(spec, looks_like_inches=spec.looks_like_inches and not unit), unit


def _as_limits(text: str) -> str:
    """Rewrite a range. A hyphen or a space joins limits only if they are close: 2-.01 is none."""
    match = _RANGE.fullmatch(text)
    if not match:
        return text
    low, high = sorted(Decimal(number.replace(",", ".")) for number in (match[1], match[3]))
    return text if match[2] and high > low * _CLOSE else f"{match[1]}/{match[3]}"
