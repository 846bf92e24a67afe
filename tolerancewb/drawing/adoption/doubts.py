# SPDX-License-Identifier: LGPL-2.1-or-later
"""Refuse a label that can be read as a tolerance, but may well mean something else."""

from __future__ import annotations

import re
from decimal import Decimal

from tolerancewb.drawing.labels.notation import Line
from tolerancewb.drawing.objects import DimensionView
from tolerancewb.drawing.stored.dimensions import line_on
from tolerancewb.drawing.stored.reading import StatedTolerance
from tolerancewb.engine.decimals import snap
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import NOTHING, Deviations, Length, Message
from tolerancewb.engine.sizes.limits import deviations_text, signed

_THREAD_RANGE = Decimal("0.7"), Decimal("2.2")
"""From the tap drill to the counterbore of a screw, in its diameters."""
_LOOK_ALIKES = {
    "G[1-4]|R[1-4]": Message("a pipe thread or a radius"),
    "R(?:5|9|1[0-8])": Message("a radius"),
    "C[0-5]": Message("a chamfer"),
    "A[1-5]": Message("a grade of steel or a centre hole"),
    "[xX](?:[0-5]|1[0-8])": Message("a count"),
}
_PLAIN_WORDS = re.compile(r"(?:thru|through|all|durch|通孔?|贯穿|[\s(),.])*", re.IGNORECASE)


def require_plausible(dimension: DimensionView, said: StatedTolerance) -> None:
    """Raise a ``ModelError`` that says what else a dimension's text may mean."""
    line, size = line_on(dimension), snap(abs(dimension.getRawValue()))
    has_words = not _PLAIN_WORDS.fullmatch(line.words.without_count().after)
    if len(said.classes) == 1 and not (said.deviations_mm or said.limits_mm):
        _require_class(str(said.classes[0]), line, size, has_words)
    for pair in () if said.classes else (said.deviations_mm, said.shaft_deviations_mm):
        if pair:
            _require_deviations(*pair, size)
    if said.bound and said.size_mm is not None and abs(said.size_mm - size) > _widest(size):
        raise ModelError(
            Message(
                "The limit {} is far from the size of {}. If it is right, use Attach tolerance",
                Length(said.size_mm),
                Length(size),
            )
        )
    if said.limits_mm and not said.classes:
        high, low = said.limits_mm
        is_whole = high % 1 == low % 1 == 0
        if not 0 < high - low <= _widest(size) or (
            is_whole and (has_words or high - low > low / 10)
        ):
            raise ModelError(
                Message(
                    "{} and {} are unlikely to be the limits of one size. If they are, use "
                    "Attach tolerance",
                    Length(low, bare=True),
                    Length(high),
                )
            )


def _require_class(name: str, line: Line, size: Decimal, has_words: bool) -> None:
    other = next(
        (kind for names, kind in _LOOK_ALIKES.items() if re.fullmatch(names, name)), NOTHING
    )
    if thread := re.fullmatch(r"M(\d+)", name):
        low, high = (factor * int(thread[1]) for factor in _THREAD_RANGE)
        other = Message("a thread") if has_words or low <= size <= high else NOTHING
    between = line.words.without_count().after if line.is_class_apart else ""
    if re.search(r"\d", between):
        other = Message("the class of another size in the text")
    elif not _PLAIN_WORDS.fullmatch(between):  # after "zone" or "rev", B4 is no class
        other = Message("a part of the note before it")
    if other:
        raise ModelError(
            Message(
                "{} may be {}. If it is this size's ISO 286 class, use Attach tolerance",
                name,
                other,
            )
        )


def _require_deviations(upper: Decimal, lower: Decimal, size: Decimal) -> None:
    if upper == lower:
        raise ModelError(
            Message(
                "Both deviations are {}, which leaves no tolerance. A sign is probably missing",
                Deviations(signed(upper)),
            )
        )
    if max(abs(upper), abs(lower)) > _widest(size):
        raise ModelError(
            Message(
                "{} is too much for a size of {}, and may be meant in µm. If it is "
                "right, use Attach tolerance",
                Deviations(deviations_text(upper, lower), bare=False),
                Length(size),
            )
        )


def _widest(size: Decimal) -> float:
    """A little more than IT18, the coarsest grade, and no more than half the size."""
    return min(float(size) / 2, 1 + 1.5 * float(size) ** (1 / 3))
