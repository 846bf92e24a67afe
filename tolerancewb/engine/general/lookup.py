# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the table that a class or a grade belongs to."""

from __future__ import annotations

import re
from dataclasses import replace
from decimal import Decimal

from tolerancewb.engine.decimals import Numeric
from tolerancewb.engine.errors import DesignationError, OutOfScopeError, ToleranceError
from tolerancewb.engine.general import machined, stampings
from tolerancewb.engine.general.grades import (
    ANGLE_STANDARD,
    FORM_STANDARD,
    GB,
    ISO,
    SIZE_STANDARD,
    General,
    parse_grade,
)
from tolerancewb.engine.general.result import KIND_WORDS, GeneralResult, positive
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.designation import names_a_bound, parse_size
from tolerancewb.engine.sizes.grammar import read_size, shape_of
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.sizes.normalise import normalise
from tolerancewb.engine.sizes.single_limit import StatedLimits
from tolerancewb.engine.sizes.tokens import Token, tokenise

KINDS = {
    ISO: machined.KINDS,
    GB: machined.KINDS,
    SIZE_STANDARD: stampings.SIZE_KINDS,
    ANGLE_STANDARD: ("angle",),
    FORM_STANDARD: stampings.GEOMETRIC_KINDS,
}
_MARKED = {
    "radius": re.compile(r"[Rr] ?([0-9.,]+(?: ?(?:mm|in))?)"),
    "chamfer": re.compile(r"[Cc] ?([0-9.,]+)|([0-9.,]+) ?[xX×] ?45 ?°?"),
}


def general_tolerance(
    size: Numeric,
    grade: str,
    kind: str | None = None,
    *,
    standard: str | None = None,
    thickness: Numeric | None = None,
    angle: Numeric | None = None,
) -> GeneralResult:
    """Return the general tolerance of a size or an angle.

    Machined parts follow ISO 2768-1:1989, Tables 1 to 3, or GB/T 1804-2000. Stampings follow GB/T
    13914, 13915 and 13916 of 2002.

    Args:
        size: The size in mm. For an angle it is the length of the shorter leg.
        grade: A class such as ``m``, or a stamping's grade such as ``ST7``.
        kind: ``length``, ``radius``, ``chamfer`` or ``angle``. A stamping also has ``inner``,
            ``outer``, ``straightness``, ``flatness``, ``coaxiality`` and ``symmetry``.
        standard: ``iso`` or ``gb``, where the grade does not name it.
        thickness: The thickness of a stamping's sheet, in mm.
        angle: The nominal angle, in degrees.

    Returns:
        The whole ``tolerance`` in its ``unit``, which is mm or minutes of arc, and the ``limits``
        of a length.

    >>> print(general_tolerance(45, "m").limits)
    45 ±0.3
    """
    general = _with_sheet(grade, standard, thickness)
    found, size_mm = general.grade, positive(size, Message("A size"))
    kinds = KINDS[found.standard]
    if kind is None and found.standard == FORM_STANDARD:
        raise ToleranceError(Message("{} needs a kind: {}", found, ", ".join(kinds)))
    kind = kind or (kinds[0] if angle is None else "angle")
    if kind not in kinds:
        raise OutOfScopeError(
            Message("{} has no kind {!r}: it has {}", found, kind, ", ".join(kinds))
        )
    if kind == "angle":
        look_up = stampings.angle if found.is_stamping else machined.angle
        return look_up(size_mm, found, angle)
    if angle is not None:
        raise ToleranceError(Message("An angle is given, but the kind is {}", KIND_WORDS[kind]))
    if found.standard == FORM_STANDARD:
        return stampings.geometric(size_mm, found, kind)
    return _size(size_mm, general, kind)


def parse_general(
    grade: str, thickness: Numeric | None = None, standard: str | None = None
) -> General:
    """Read a general tolerance for lengths, or refuse one for anything else."""
    general = _with_sheet(grade, standard, thickness)
    if general.grade.standard in (ANGLE_STANDARD, FORM_STANDARD):
        raise OutOfScopeError(
            Message(
                "{} is not for lengths: they take f, m, c or v, or a grade ST or FT", general.grade
            )
        )
    return general


def length_limits(size_mm: Decimal, general: General) -> Limits:
    """Return the limits of a length that has no tolerance of its own."""
    limits = _size(size_mm, general, "length").limits
    assert limits is not None
    return limits


def typed_limits(text: str, general: General, kind: str | None, *, round_js: bool) -> StatedLimits:
    """Return the limits of ``40``, ``R5`` or ``2x45°``. A size with a tolerance keeps it."""
    found = typed_tolerance(text, general, kind)
    if found is None:
        own = parse_size(text).stated(round_js=round_js)
        warning = Message("{} has a tolerance of its own, so {} does not apply", own, general.grade)
        return replace(own, warnings=(*own.warnings, warning))
    assert found.limits is not None
    return found.limits


def typed_tolerance(text: str, general: General, kind: str | None) -> GeneralResult | None:
    """Look up a typed size. ``None`` stands for one that has a tolerance of its own."""
    cleaned = normalise(text)
    for marked, pattern in _MARKED.items():
        if match := pattern.fullmatch(cleaned):
            if kind not in (None, marked):
                raise DesignationError(
                    Message(
                        "{} is a {}, but the kind is given as {}", cleaned, KIND_WORDS[marked], kind
                    )
                )
            cleaned, kind = match[1] or match[2], marked
    if kind == "angle" or "°" in cleaned:
        raise DesignationError(
            Message(
                "An angle's tolerance goes by its shorter leg: tolerancewb general 40 m --angle 90"
            )
        )
    tokens = [] if names_a_bound(cleaned) else tokenise(cleaned)
    if not re.fullmatch("D?[NZ]U?", shape_of(tokens)):
        return None
    size_mm = read_size([*tokens, Token("P", "±0")]).nominal_mm or Decimal(0)
    return general_tolerance(size_mm, str(general.grade), kind, thickness=general.thickness_mm)


def _with_sheet(text: str, standard: str | None, thickness: Numeric | None) -> General:
    grade = parse_grade(text, standard)
    if grade.standard == SIZE_STANDARD and thickness is None:
        raise ToleranceError(Message("{} needs the thickness of the sheet", grade))
    if not grade.is_stamping and thickness is not None:
        raise ToleranceError(
            Message("{} takes no thickness: only the grades ST and FT depend on it", grade)
        )
    sheet = (
        None if thickness is None else positive(thickness, Message("The thickness of the sheet"))
    )
    return General(grade, sheet)


def _size(size_mm: Decimal, general: General, kind: str) -> GeneralResult:
    if general.thickness_mm is None:
        return machined.size(size_mm, general.grade, kind)
    return stampings.size(size_mm, general.grade, kind, general.thickness_mm)
