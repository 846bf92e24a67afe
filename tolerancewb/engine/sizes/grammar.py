# SPDX-License-Identifier: LGPL-2.1-or-later
"""Reads one toleranced size from its tokens."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from string import digits

from tolerancewb.engine.convention import MM_PER_INCH, decimals_of
from tolerancewb.engine.decimals import MAX_LENGTH_MM
from tolerancewb.engine.errors import DesignationError
from tolerancewb.engine.messages import Length, Message, Number
from tolerancewb.engine.sizes.classes import ToleranceClass
from tolerancewb.engine.sizes.limits import signed
from tolerancewb.engine.sizes.specs import SizeSpec
from tolerancewb.engine.sizes.tokens import Token

_MM, _UM, _INCH = Decimal(1), Decimal("0.001"), MM_PER_INCH
_MAX_DECIMALS = 18  # with the ten digits of the longest length, what Decimal holds exactly
_MAX_BOUNDS_RATIO = 10
_MAX_RANGE_RATIO = Decimal("1.25")
"""Up to this ratio, a hyphen between two numbers joins two limits."""
_MAX_LONE_SHARE = Decimal("0.4")
"""Up to this share of the size, one signed number is a deviation."""
_DENOMINATORS = ("2", "4", "8", "16", "32", "64")

# Patterns over the tokens' kinds, one letter to a token.
_PAIR = r"PU?|[SZ]U?B?[SZ]U?"
_BOUNDS = re.compile(r"D?NU?[BR]D?NU?")
_CLASS_WITH_BOUNDS = re.compile(r"(?P<size>D?NU?C)D?NU?(?:[BR]D?N|S)U?")
_SIZE = re.compile(
    rf"D?(?P<size>[NZ]U?)??"
    rf"(?:(?P<first>{_PAIR})C?|C(?P<second>{_PAIR}|SU?)?|(?P<lone>SU?))(?P<unit>U)?"
)
_INCH_STYLE = re.compile(r"[±+-]?\.[0-9]{3,}")


def shape_of(tokens: Sequence[Token]) -> str:
    """Return the kinds of the tokens as one word: ``NCBC`` for 52H7/g6."""
    return "".join(token.kind for token in tokens)


def is_size(tokens: Sequence[Token]) -> bool:
    """Tell whether the tokens have the form of one toleranced size."""
    shape = re.sub("(?<=C)E|E$", "", shape_of(tokens), count=1)
    forms = _SIZE, _BOUNDS, _CLASS_WITH_BOUNDS
    return "UU" not in shape and any(form.fullmatch(shape) for form in forms)


def read_size(tokens: Sequence[Token]) -> SizeSpec:
    """Return what tokens that pass :func:`is_size` say, in millimetres."""
    rest = [token for token in tokens if token.kind != "E"]
    shape = shape_of(rest)
    if match := _SIZE.fullmatch(shape):
        spec = _read_toleranced(rest, match)
    elif match := _CLASS_WITH_BOUNDS.fullmatch(shape):
        spec = _read_class_with_bounds(rest, match.end("size"))
    else:
        spec = _read_bounds(rest)
    return replace(spec, envelope=len(rest) < len(tokens), looks_like_inches=_is_inch_style(rest))


def _is_inch_style(tokens: Sequence[Token]) -> bool:
    """Inch drawings leave out the zero before the point, and fill a zero deviation with zeros."""
    shape = shape_of(tokens)
    numbers = [token.text for token in tokens if token.kind in ("N" if "C" in shape else "NZSP")]
    is_padded = re.fullmatch(r"[0-9]\.[0-9]{3,} (.* )?[+-]0\.000+( .*)?", " ".join(numbers))
    return "U" not in shape and bool(is_padded or any(map(_INCH_STYLE.fullmatch, numbers)))


def _read_toleranced(tokens: Sequence[Token], match: re.Match[str]) -> SizeSpec:
    size = tokens[slice(*match.span("size"))]
    group = next((name for name in ("first", "lone") if match[name]), "second")
    deviations = tokens[slice(*match.span(group))]
    # A closing unit holds for the size too, but 40 ±50 µm is 40 mm.
    closing = _last_unit(tokens, _MM)
    if closing == _UM and match["unit"] and not deviations:
        raise DesignationError(
            Message("µm after a class applies to nothing: give the size in mm or in")
        )
    size_unit = _last_unit(size, _MM if closing == _UM else closing)
    nominal = _lengths_mm(size, size_unit)[0] if size else None
    named = next((_read_class(token.text) for token in tokens if token.kind == "C"), None)
    if match["lone"] and nominal:
        (deviation,) = _lengths_mm(deviations, closing)
        low, high = sorted((nominal, abs(deviation)))
        is_hyphen = deviations[0].may_be_hyphen or deviation < -nominal
        if is_hyphen and low < high <= low * _MAX_RANGE_RATIO:
            return SizeSpec(bounds_mm=(low, high))
        may_be_range = deviations[0].may_be_hyphen and high < low * _MAX_BOUNDS_RATIO
        if may_be_range or abs(deviation) > nominal * _MAX_LONE_SHARE:
            raise DesignationError(
                Message(
                    "{} is too large to be the one deviation of {}: write both deviations, "
                    "as in 40 0/-0.2, or two limits of size, as in 39.8/40",
                    deviations[0].text,
                    size[0].text,
                )
            )
    if match["lone"] and not size and abs(_lengths_mm(deviations, closing)[0]) >= 1:
        raise DesignationError(
            Message(
                "{} may be a size with a sign, or one deviation: write a size without a "
                "sign, or both deviations, as in 0/-2",
                deviations[0].text,
            )
        )
    pair = _read_deviations(deviations, closing, named is not None) if deviations else None
    return SizeSpec(nominal, named, pair)


def _read_class_with_bounds(tokens: Sequence[Token], end: int) -> SizeSpec:
    """Read ``40 f7 (39.975/39.950)`` as a class with the deviations that it must confirm."""
    nominal, *ends = _lengths_mm(tokens, _last_unit(tokens, _MM))
    low, high = sorted(map(abs, ends))
    return SizeSpec(nominal, _read_class(tokens[end - 1].text), (high - nominal, low - nominal))


def _last_unit(tokens: Sequence[Token], default: Decimal) -> Decimal:
    """Return the millimetres in the last unit that is written."""
    units = [token.text.lower() for token in tokens if token.kind == "U"]
    return {"mm": _MM, "um": _UM}.get(units[-1], _INCH) if units else default


def _lengths_mm(tokens: Sequence[Token], default_unit: Decimal) -> list[Decimal]:
    """Return each number in the unit that directly follows it, or else in the default."""
    lengths = []
    for index, token in enumerate(tokens):
        if token.kind in "NZSP":
            length = token.value * _last_unit(tokens[index + 1 : index + 2], default_unit)
            if abs(length) > MAX_LENGTH_MM or decimals_of(length) > _MAX_DECIMALS:
                raise DesignationError(
                    Message(
                        "{} is out of range: a length is at most {}, with at most {} decimals",
                        token.text,
                        Length.of(MAX_LENGTH_MM),
                        _MAX_DECIMALS,
                    )
                )
            lengths.append(length)
    return lengths


def _read_class(text: str) -> ToleranceClass:
    letters = text.rstrip(digits)
    return ToleranceClass("JS" if letters == "Js" else letters, text.removeprefix(letters))


def _read_deviations(
    tokens: Sequence[Token], unit: Decimal, has_class: bool
) -> tuple[Decimal, Decimal]:
    first, *rest = _lengths_mm(tokens, unit)
    if tokens[0].kind == "P":
        return first, -first
    second = rest[0] if rest else Decimal(0)  # older drawings leave the zero out
    if first and first == second:
        raise DesignationError(
            Message(
                "Both deviations are {}, which leaves no tolerance. A {} is probably "
                "missing: write ±{}",
                signed(first),
                Message("minus") if first > 0 else Message("plus"),
                Number(abs(first)),
            )
        )
    # Unless a class confirms the values, a wrong sign is as likely as a wrong order.
    if first < second and first * second > 0 and not has_class:
        raise DesignationError(
            Message(
                "The upper deviation {} is below the lower deviation {}: check the signs, "
                "or write {}/{}",
                signed(first),
                signed(second),
                signed(second),
                signed(first),
            )
        )
    return max(first, second), min(first, second)


def _read_bounds(tokens: Sequence[Token]) -> SizeSpec:
    unit = _last_unit(tokens, _MM)
    numbers = [token.text for token in tokens if token.kind == "N"]
    may_be_inches = unit == _INCH or ("U" not in shape_of(tokens) and numbers[1] in _DENOMINATORS)
    if may_be_inches and "B" in shape_of(tokens) and all(number.isdigit() for number in numbers):
        raise DesignationError(
            Message(
                "{} looks like a fraction of an inch: write its unit and tolerance, as in "
                "1/2 ±0.005 in, or add mm if these are limits of size",
                "/".join(numbers),
            )
        )
    low, high = sorted(_lengths_mm(tokens, unit))
    if high > low * _MAX_BOUNDS_RATIO:
        raise DesignationError(
            Message(
                "{} and {} are too far apart to be limits of one size: a deviation needs "
                "its sign, as in 40 +0.2/0",
                Length(low, bare=True),
                Length(high, bare=True),
            )
        )
    return SizeSpec(bounds_mm=(low, high))
