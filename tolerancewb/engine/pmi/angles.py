# SPDX-License-Identifier: LGPL-2.1-or-later
"""Toleranced angles as people type them: ``45° ±0.5°``, ``30°15′ +10′/0``, ``44°/46°``, ``5° max``.

Angles are held in seconds of arc, in which degrees and minutes are both exact.
"""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass, field, replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import Any

from tolerancewb.engine.convention import plain
from tolerancewb.engine.errors import DesignationError
from tolerancewb.engine.inspection_list import InspectionItem
from tolerancewb.engine.messages import NOTHING, Message, verbatim
from tolerancewb.engine.sizes.normalise import MAX_TEXT_LENGTH, normalise

DEGREE = Decimal(3600)
OUTSIDE, INSIDE = "(outside)", "(inside)"
_STRAIGHT = 180 * DEGREE
_MINUTE = Decimal(60)
_MOST_DEVIATION = 15 * DEGREE
"""Five times the coarsest of ISO 2768-1. More is a slip, such as minutes without their sign."""
_MOST_MISMATCH = DEGREE / 100
"""How far a stated angle may be from the model's, so that 26.565…° may be written 26.57°."""

_DEGREE_SIGNS = re.compile(r"[º˚∘]|%%[dD]|(?i:deg(?:rees?)?\b\.?|grad\b)|度")
_NUMBER = r"(?:[0-9]+(?:[.,][0-9]+)?|[.,][0-9]+)"
_MARKED = rf"""(?={_NUMBER} ?[°'"])(?:{_NUMBER} ?° ?)?(?:{_NUMBER} ?' ?)?(?:{_NUMBER} ?")?"""
_ANGLE = rf"(?:{_MARKED}|{_NUMBER})"
_DEVIATION = rf"(?:[+-] ?{_ANGLE}|(?<![0-9.,])0(?:[.,]0+)?[°']?(?![0-9.,]))"
_LIMIT_WORD = r"(?i:max|min)(?i:imum)?\.?"
_SYMMETRIC = re.compile(rf"({_ANGLE})? ?\(? ?± ?({_ANGLE}) ?\)?")
_UNEQUAL = re.compile(rf"({_ANGLE})?? ?\(? ?({_DEVIATION}) ?/? ?({_DEVIATION}) ?\)?")
_SINGLE = re.compile(rf"({_ANGLE})? ?([+-] ?{_ANGLE})")
_BOUNDS = re.compile(rf"({_ANGLE}) ?(?:/|\.{{2,3}}|~|to) ?({_ANGLE})")
_DASHED = re.compile(rf"({_ANGLE}) ?- ?({_ANGLE})")
_ONE_LIMIT = re.compile(rf"({_ANGLE})? ?({_LIMIT_WORD})|({_LIMIT_WORD}|[≤≥]|[<>]=) ?({_ANGLE})")


@dataclass(frozen=True)
class AngularDimension:
    """An angle and its limits, in seconds of arc. A limit that is ``None`` is open."""

    nominal: Decimal
    minimum: Decimal | None
    maximum: Decimal | None
    is_outside: bool = False
    """Whether it is the supplement of the angle that the faces include."""
    is_sexagesimal: bool = field(default=False, compare=False)
    """Whether it is written with minutes and seconds, rather than with decimals of a degree."""

    def __str__(self) -> str:
        low, high = self.minimum, self.maximum
        if high is None:
            return f"{self._text(self.nominal if low is None else low)} min"
        if low is None:
            return f"{self._text(high)} max"
        upper, lower = high - self.nominal, low - self.nominal
        if upper == -lower:
            return f"{self._text(self.nominal)} ±{self._text(upper)}"
        return f"{self._text(self.nominal)} {self._signed(upper)}/{self._signed(lower)}"

    @property
    def summary(self) -> Message:
        low, high = (
            None if end is None else self._text(end) for end in (self.minimum, self.maximum)
        )
        if low and high:
            return verbatim(f"{low} … {high}")
        return Message("at least {}", low) if low else Message("at most {}", high)

    def inspected(self, item: InspectionItem) -> InspectionItem:
        """Limits in minutes are given in degrees too, rounded inwards."""
        low, high, step = self.minimum, self.maximum, Decimal("0.0001")
        return replace(
            item,
            text=str(self),
            minimum=None
            if low is None
            else (low / DEGREE).quantize(step, ROUND_CEILING).normalize(),
            maximum=None
            if high is None
            else (high / DEGREE).quantize(step, ROUND_FLOOR).normalize(),
            unit="°",
            note=self.summary if self.is_sexagesimal else NOTHING,
        )

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form, in degrees."""
        low, high = self.minimum, self.maximum
        values = {
            "nominal": self.nominal,
            "upper": None if high is None else high - self.nominal,
            "lower": None if low is None else low - self.nominal,
            "minimum": low,
            "maximum": high,
        }
        degrees = {k: None if v is None else float(round(v / DEGREE, 9)) for k, v in values.items()}
        return {"designation": str(self), **degrees, "unit": "°", "outside": self.is_outside}

    def _text(self, seconds: Decimal) -> str:
        return angle_text(seconds, self.is_sexagesimal)

    def _signed(self, seconds: Decimal) -> str:
        return f"{'+' if seconds > 0 else '-'}{self._text(abs(seconds))}" if seconds else "0"


def angle_text(seconds: Decimal, is_sexagesimal: bool = False) -> str:
    """Write ``22.5°`` or ``22°30′``. As in ISO 129-1, minutes alone have ``0°`` before them."""
    if not is_sexagesimal:
        return f"{plain(round(seconds / DEGREE, 6))}°"
    degrees, rest = divmod(seconds, DEGREE)
    minutes, rest = divmod(rest, _MINUTE)
    text = f"{plain(degrees)}°"
    text += f"{plain(minutes)}′" if minutes or rest else ""
    return f"{text}{plain(rest)}″" if rest else text


def read_angle(designation: str, included_degrees: Decimal) -> AngularDimension:
    """Apply a designation to two faces that include an angle, or refuse it.

    With ``(outside)`` after it, it is for the supplement: 45° for a chamfer whose faces include
    135°. A designation that states no angle follows the model. An acute limit on an obtuse angle,
    or the reverse, would nearly always hold, so it must say ``(inside)`` if that is meant.
    """
    text, side = _cleaned(designation)
    is_outside = side == OUTSIDE
    is_sexagesimal = bool(re.search("['\"]", text))
    degrees = 180 - included_degrees if is_outside else included_degrees
    modelled = Decimal(round(degrees * DEGREE)) if is_sexagesimal else round(degrees, 4) * DEGREE
    stated, low, high = _limits(text, modelled)
    if low == high:
        raise DesignationError(Message("{!r} leaves no tolerance", text))
    if any(end is not None and not 0 < end < _STRAIGHT for end in (low, high)):
        raise DesignationError(Message("The limits of {!r} must lie between 0° and 180°", text))
    if not side and _suits_supplement(low, high, modelled):
        raise DesignationError(
            Message(
                "The faces include {}, but {} is nearer to the {} beside that. Add {} or {}",
                angle_text(modelled),
                text,
                angle_text(_STRAIGHT - modelled),
                OUTSIDE,
                INSIDE,
            )
        )
    if stated is not None and low is not None and high is not None:
        slack = max(min(_MOST_MISMATCH, (high - low) / 10), Decimal("0.5"))
        holds = abs(degrees * DEGREE - stated) <= slack
    else:
        holds = (low is None or low <= modelled) and (high is None or modelled <= high)
    if not holds:
        included = round(included_degrees, 4) * DEGREE
        raise DesignationError(
            Message(
                "{} does not hold for the model. Its faces include {}, which is {} {}",
                f"{text} {side}".strip(),
                angle_text(included),
                angle_text(_STRAIGHT - included),
                OUTSIDE,
            )
        )
    nominal = modelled if stated is None else stated
    return AngularDimension(nominal, low, high, is_outside, is_sexagesimal)


def with_side(designation: str, included_degrees: Decimal) -> str:
    """Add ``(outside)`` to a designation that is meant for the supplement.

    A single limit is meant for the nearer of the two angles, whether or not it holds there.
    """
    text, side = _cleaned(designation)
    included = round(included_degrees, 4) * DEGREE
    _, low, high = _limits(text, included)
    marked = designation if side else f"{designation} {OUTSIDE}"
    if low is None or high is None:
        return marked if _suits_supplement(low, high, included) else designation
    for choice in (designation, marked):
        with suppress(DesignationError):
            read_angle(choice, included_degrees)
            return choice
    return designation


def _suits_supplement(low: Decimal | None, high: Decimal | None, included: Decimal) -> bool:
    """Whether a single limit is acute and the included angle obtuse, or the other way round."""
    limits, right = [end for end in (low, high) if end is not None], _STRAIGHT / 2
    return len(limits) == 1 and (limits[0] - right) * (included - right) < 0


def _cleaned(designation: str) -> tuple[str, str]:
    """Return the text in one spelling, and the side that it names, if it names one."""
    if isinstance(designation, str) and len(designation) <= MAX_TEXT_LENGTH:
        designation = re.sub("[´`]", "'", _DEGREE_SIGNS.sub("°", designation))
    text, side = re.sub("[′’‘]", "'", normalise(designation)).lstrip("∠∡ "), ""
    if found := re.search(r" ?\(?(?i:(outside|inside))\)?$", text):
        text, side = text[: found.start()], f"({found[1].lower()})"
    return re.sub(r"^\(([^()°]*)\) ?°$", r"\1", text), side  # (45 ±0.5)°


def _limits(text: str, modelled: Decimal) -> tuple[Decimal | None, Decimal | None, Decimal | None]:
    """Return the nominal angle, unless only limits are stated, then the minimum and the maximum."""
    if found := _ONE_LIMIT.fullmatch(text):
        word, value = found[2] or found[3], found[1] or found[4]
        limit = _seconds(value) if value else modelled
        is_maximum = word.lower().startswith(("max", "≤", "<"))
        return (None, None, limit) if is_maximum else (None, limit, None)
    if (found := _BOUNDS.fullmatch(text)) and all(ends := sorted(map(_seconds, found.groups()))):
        return None, ends[0], ends[1]
    if (found := _DASHED.fullmatch(text)) and 0 < _seconds(found[1]) < _seconds(found[2]):
        return None, _seconds(found[1]), _seconds(found[2])  # as a deviation it would pass 0°
    if found := _SYMMETRIC.fullmatch(text):
        deviations = [-_seconds(found[2]), _seconds(found[2])]
    elif found := _SINGLE.fullmatch(text):
        deviations = sorted((Decimal(0), _seconds(found[2])))
    elif found := _UNEQUAL.fullmatch(text):
        deviations = sorted(map(_seconds, found.groups()[1:]))
    else:
        raise DesignationError(
            Message("{!r} is not a toleranced angle such as 45° ±0.5°, 45° ±30′ or 45° max", text)
        )
    if max(map(abs, deviations)) > _MOST_DEVIATION:
        raise DesignationError(
            Message(
                "{!r} has a deviation over 15°. Write minutes as in ±30′, and limits as in 44°/46°",
                text,
            )
        )
    nominal = _seconds(found[1]) if found[1] else modelled
    return nominal, nominal + deviations[0], nominal + deviations[1]


def _seconds(text: str) -> Decimal:
    """Read one angle. A number without a sign after it is degrees."""
    parts = re.findall(rf"""({_NUMBER}) ?([°'"]?)""", text)
    units = {"": DEGREE, "°": DEGREE, "'": _MINUTE, '"': Decimal(1)}
    values = [(Decimal(number.replace(",", ".")), units[sign]) for number, sign in parts]
    if any(value >= 60 for value, _ in values[1:]) or any(value % 1 for value, _ in values[:-1]):
        raise DesignationError(
            Message(
                "{!r} is no angle: minutes and seconds are under 60, and only the last number may "
                "have decimals",
                text.strip(),
            )
        )
    total = sum((value * unit for value, unit in values), Decimal(0))
    return -total if text.startswith("-") else total
