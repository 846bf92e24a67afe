# SPDX-License-Identifier: LGPL-2.1-or-later
"""Sizes and fits as people type or paste them."""

from __future__ import annotations

import re
from dataclasses import replace

from tolerancewb.engine.errors import DesignationError, ToleranceError
from tolerancewb.engine.messages import NOTHING, Message
from tolerancewb.engine.sizes.classes import GRADES, Side, ToleranceClass
from tolerancewb.engine.sizes.grammar import is_size, read_size, shape_of
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.sizes.normalise import (
    INCH_UNIT,
    METRIC_UNIT,
    normalise,
    with_decimals,
    with_plain_fractions,
)
from tolerancewb.engine.sizes.single_limit import Bound, StatedLimits, two_sided
from tolerancewb.engine.sizes.specs import FitSpec, SizeSpec
from tolerancewb.engine.sizes.tokens import Token, tokenise

_TELEX = re.compile(r"([HhSs]) ?([0-9]+(?:[.,][0-9]+)?) ?([A-Za-z]{1,2})([0-9]+)")
MATCHED_MARK = re.compile(r"[,;]? ?(?:\( ?MF ?\)|-?(?<![a-z])M\.?F\b\.?)", re.IGNORECASE)
"""What marks a matched fit, or one of its sizes, in normalised text."""
_BOUND_PATTERN = {
    Bound.MAXIMUM: r"max(?:imum|imal)?|[≤≦⩽]|<=|=<|höchstens|最大",
    Bound.MINIMUM: r"min(?:imum|imal)?|[≥≧⩾]|>=|=>|mindestens|最小",
}
_BOUND_WORD = re.compile(
    "|".join(
        rf"(?P<{bound.name}>(?:(?<![a-z])|(?<=mm)|(?<=[0-9]in)|(?![a-z]))(?:{words})(?![a-z]))"
        for bound, words in _BOUND_PATTERN.items()
    ),
    re.IGNORECASE,
)
_COUNT_PATTERN = re.compile(
    r"\s*(\d{1,9})\s*(?:[xXхХｘＸ×*]|(?P<hyphen>[-–—－]))(?P<size>.+)", re.DOTALL
)
_Halves = tuple[list[Token], list[Token]]


def parse_size(text: str) -> SizeSpec:
    """Read ``52H7``, ``40 ±0.1``, ``39.9/40.1`` or ``12 max``. The size may be left out."""
    if single := _single_limit(text):
        return single
    cleaned, tokens = _read(text)
    if is_size(tokens):
        return read_size(tokens)
    if halves := _split_fit(tokens):
        fit = _read_fit(cleaned, halves)
        raise DesignationError(
            Message(
                "{} is a fit, but one size is needed: {} for the hole, or {} for the shaft",
                fit,
                fit.hole,
                fit.shaft,
            )
        )
    raise _unreadable(
        cleaned, tokens, Message("a toleranced size such as 52H7, 40 ±0.1 or 40 +0.2/-0.1")
    )


def parse_pattern_size(text: str, count: int) -> SizeSpec:
    """Read the size of ``count`` features. Their number may lead it: ``6× ⌀9 H13``, ``6-⌀9 H13``.

    A text that is a size as it stands has no count: ``6x7`` is a shaft of class x7.
    """
    counted = _COUNT_PATTERN.fullmatch(text)
    if counted is None or (counted["hyphen"] and not normalise(counted["size"]).startswith("⌀")):
        return parse_size(text)
    try:
        whole = parse_size(text)
    except DesignationError:
        spec = parse_size(counted["size"])
    else:
        if _has_limits(whole):
            return whole
        try:  # 6x 9 ±0.1 also reads as the class x9, with deviations that it does not have
            spec = parse_size(counted["size"])
        except DesignationError:
            return whole
    if int(counted[1]) != count:
        raise DesignationError(
            Message(
                "The count in {!r} is {}, but the number of selected features is {}",
                text.strip(),
                int(counted[1]),
                count,
            )
        )
    return spec


def _has_limits(spec: SizeSpec) -> bool:
    try:
        spec.stated()
    except ToleranceError:
        return False
    return True


def read_limits(size: str | StatedLimits) -> Limits:
    """Return both limits of a designation or of an earlier result, or refuse a single limit."""
    return two_sided(size) if isinstance(size, StatedLimits) else parse_size(size).limits()


def names_a_bound(text: str) -> bool:
    """Whether a normalised text has a word or a sign such as ``max`` or ``≥``."""
    return bool(_BOUND_WORD.search(text))


def parse_fit(text: str) -> FitSpec:
    """Read ``52H7/g6``, ``H7/g6`` or any two sizes with a slash between, the hole first."""
    if names_a_bound(typed := normalise(with_plain_fractions(text))):
        raise DesignationError(
            Message(
                "{!r} has a single limit, but a fit needs both limits of the hole and of the shaft",
                typed,
            )
        )
    cleaned, tokens = _read(text)
    if is_size(tokens):
        raise DesignationError(
            Message(
                "{} is one size, but a fit needs a hole and a shaft, as in 52H7/g6",
                read_size(tokens),
            )
        )
    if halves := _split_fit(tokens):
        return _read_fit(cleaned, halves)
    raise _unreadable(cleaned, tokens, Message("a fit such as 52H7/g6"))


def _single_limit(text: str) -> SizeSpec | None:
    """Read ``12 max``, ``MIN ⌀12`` or ``≤12``. ``None`` stands for a text of another sort."""
    cleaned = normalise(with_plain_fractions(text))
    word = _BOUND_WORD.search(cleaned)
    if word is None or other_kind(cleaned):
        return None
    bound = Bound[word.lastgroup or ""]
    before, after = cleaned[: word.start()], cleaned[word.end() :]
    is_sign = not word[0].isalpha()
    if re.match(r"\.[0-9]", after) and not is_sign:
        raise DesignationError(
            Message(
                "The point in {!r} may end the word or start the number: write it as 0.5 max",
                cleaned,
            )
        )
    after = after if is_sign else re.sub(r"^\.? ?[:=]?", "", after)
    rest = re.sub(r"\( *\)", "", f"{before} {after}").strip()
    if rest in ("", "⌀"):
        return SizeSpec(bound=bound)
    # In 12 ≤ the limit is a minimum, and in 1 max 200 it is not 1200.
    is_misplaced = re.search("[0-9]", before) and (is_sign or re.search("[0-9]", after))
    tokens = [] if is_misplaced or names_a_bound(rest) else _read(rest)[1]
    if not re.fullmatch("D?NU?", shape_of(tokens)):
        raise DesignationError(
            Message(
                "{!r} is not a single limit: write one size above 0 with max or min and nothing "
                "else, as in 12 max, or two limits as 11.8/12",
                cleaned,
            )
        )
    size = read_size([*tokens, Token("P", "±0")])
    return SizeSpec(looks_like_inches=size.looks_like_inches, bound=bound, limit_mm=size.nominal_mm)


def _read(text: str) -> tuple[str, list[Token]]:
    cleaned = normalise(with_plain_fractions(text))
    in_inches = INCH_UNIT.search(cleaned) and not METRIC_UNIT.search(cleaned)
    if not in_inches:
        normalise(text)  # refuses ½
    if MATCHED_MARK.search(cleaned):
        raise DesignationError(
            Message(
                "MF in {!r} marks a matched fit, whose limits depend on a measured size: "
                "use Matched fit in Choose fit, the command matched, or "
                "api.attach_matched_fit",
                cleaned,
            )
        )
    if kind := other_kind(cleaned):
        raise DesignationError(
            Message(
                "{!r} is {}, which is not supported here. Give a length, "
                "as in 52H7, 40 ±0.1 or 12 max",
                cleaned,
                kind,
            )
        )
    if "<" in cleaned or ">" in cleaned:
        raise DesignationError(
            Message(
                "{!r} leaves out the limit itself, which belongs to a size: write it as "
                "12 max or 12 min",
                cleaned,
            )
        )
    return cleaned, tokenise(with_decimals(cleaned) if in_inches else _from_telex(cleaned))


def _from_telex(text: str) -> str:
    """Rewrite ``H52H7/S52G6`` as ``52H7/52g6``, and leave any other text alone."""
    parts = re.split(" ?[/-] ?", text)
    matches = [match for part in parts if (match := _TELEX.fullmatch(part))]
    if len(matches) < len(parts):
        return text
    sizes = [
        f"{size}{letters.upper() if side in 'Hh' else letters.lower()}{grade}"
        for side, size, letters, grade in (match.groups() for match in matches)
    ]
    side, size, letters, grade = matches[0].groups()
    if len(matches) == 1 and size in GRADES:  # it may also be a fit without its slash
        if not (text.isupper() or text.islower()):
            return text
        if abs(int(size) - int(grade)) <= 1:
            raise DesignationError(
                Message(
                    "{} could be the telex form of {} or the fit {}{}/{}{}: write one of these",
                    text,
                    sizes[0],
                    side.upper(),
                    size,
                    letters.lower(),
                    grade,
                )
            )
    return "/".join(sizes)


def _split_fit(tokens: list[Token]) -> _Halves | None:
    """Return the hole's and the shaft's tokens, if exactly one cut gives two sizes."""
    cuts = [(tokens[:i], tokens[i + 1 :]) for i, token in enumerate(tokens) if token.kind == "B"]
    bare = shape_of(tokens).find("CC") + 1  # 52H7g6, or a stacked fraction pasted as two lines
    if bare and not any(token.text[0] in "xX" for token in tokens[bare - 1 : bare + 1]):
        cuts.append((tokens[:bare], tokens[bare:]))  # an x there is a times sign, as in M8x1
    found = [cut for cut in cuts if all(map(_is_half, cut))]
    return found[0] if len(found) == 1 else None


def _is_half(tokens: list[Token]) -> bool:
    """One deviation without a size is more likely the rest of a pair."""
    return is_size(tokens) and re.sub("[DUE]", "", shape_of(tokens)) != "S"


def _read_fit(text: str, halves: _Halves) -> FitSpec:
    first, second = halves
    hole, shaft = read_size(_with_unit(first, second)), read_size(_with_unit(second, first))
    if shaft.nominal_mm is None and not shaft.bounds_mm:
        shaft = replace(shaft, nominal_mm=hole.nominal_mm)
    if hole.nominal_mm is None and not hole.bounds_mm:
        hole = replace(hole, nominal_mm=shaft.nominal_mm)
    if 0 in (hole.nominal_mm, shaft.nominal_mm):
        raise DesignationError(Message("{!r} has the size 0, but a fit needs a size above 0", text))
    _check_sides(text, hole, shaft)
    return FitSpec(hole, shaft)


def _with_unit(half: list[Token], other: list[Token]) -> list[Token]:
    """Give a half of a fit that states no unit the unit of the other half."""
    shape = shape_of(half)
    if "U" in shape:
        return half
    units = [token for token in other if token.kind == "U"]
    size_units = [unit for unit in units if unit.text.lower() != "um"]
    if units != size_units and ("S" in shape or "P" in shape):
        raise DesignationError(
            Message(
                "Only one half of the fit is in µm: write the unit after the other's deviations too"
            )
        )
    end = len(shape.removesuffix("E"))
    return half[:end] + size_units[-1:] + half[end:]


def _check_sides(text: str, hole: SizeSpec, shaft: SizeSpec) -> None:
    first, second = (s.tolerance_class.side if s.tolerance_class else None for s in (hole, shaft))
    if first is Side.SHAFT and second is Side.HOLE:
        raise DesignationError(
            Message(
                "{} names the shaft first, but a fit starts with the hole. Did you mean {}?",
                text,
                FitSpec(shaft, hole),
            )
        )
    if first is Side.SHAFT or second is Side.HOLE:
        likely = FitSpec(_recased(hole, Side.HOLE), _recased(shaft, Side.SHAFT))
        raise DesignationError(
            Message(
                "In {}, the hole comes first and takes capitals, and the shaft takes small "
                "letters. Did you mean {}?",
                text,
                likely,
            )
        )


def _recased(spec: SizeSpec, side: Side) -> SizeSpec:
    cls = spec.tolerance_class
    if cls is None:
        return spec
    letters = cls.letters.upper() if side is Side.HOLE else cls.letters.lower()
    return replace(spec, tolerance_class=ToleranceClass(letters, cls.grade))


def _unreadable(text: str, tokens: list[Token], expected: Message) -> DesignationError:
    """Name the most likely slip in tokens that form neither a size nor a fit."""
    shape = re.sub("[DUE]", "", shape_of(tokens))
    if shape in ("N", "Z"):
        reason = Message("has no tolerance: add a class or deviations, as in 52H7 or 40 ±0.1")
    elif with_decimals(text) != text and not INCH_UNIT.search(text):
        reason = Message(
            'has a fraction, which only a size in inches may have: add the unit, as in 3/4"'
        )
    elif re.fullmatch("CN(?:[BR]N|S)", shape):
        reason = Message("has a class and limits but no size: write it as 40 f7 (39.975/39.950)")
    elif re.fullmatch("S(C.*|P|[SZ]B[SZ])", shape):
        reason = Message("starts with a sign, but a size is never negative and takes none")
    elif re.fullmatch("[NZ]?C?([SZ]B?N|NB?[SZ]|NBN)", shape):
        reason = Message(
            "has a number without a sign where a deviation belongs: write it as 40 +0.2/-0.1"
        )
    else:
        reason = Message("is not {}", expected)
    return DesignationError(Message("{!r} {}", text, reason))


_NUMBER = r"[0-9]*[.,]?[0-9]+"
_THREAD_WORDS = (
    r"(?i:\b(?:tap(?:s|ped|ping)?|thread\w*|thd|helicoil|screws?|bolts?|studs?|nuts?|clearance)\b"
    r"|gewinde|kernloch|schraube|螺|攻)"
)
THREAD = re.compile(
    rf"(?<![A-Za-z])(?:(?:M|Tr) ?{_NUMBER}(?: ?[xX×*] ?{_NUMBER}|"
    rf"(?= ?[-–] ?(?:[3-9][a-hE-H]|LH)| [3-9][ghGH]\b)|(?=[^⌀Ø]{{0,60}}?{_THREAD_WORDS}))"
    r"(?: ?[-–]? ?(?:[3-9][a-hE-H]){1,2}\b)?"
    r"|(?:G|R[cp]?) ?(?:[0-9] )?[1357]/(?:2|4|8|16)(?![0-9.,])"
    r"|(?:UN(?:C|F|EF|S)?|NPTF?|BSPP?|BSPT|BSW)(?![A-Za-z]))"
)
"""A thread that cannot be an ISO 286 class. ``M6`` alone can."""
_LONE_THREAD = re.compile(rf"M ?({_NUMBER})")
_RADIUS = re.compile(rf"(S?)R ?({_NUMBER}) ?(?:mm)? ?\(?(.*)")
_RADIUS_TOLERANCE = re.compile(rf'[±+"]|0 ?[/ -]|- ?{_NUMBER}\)?$|(?i:max|min|in)')
_ANGLE = re.compile(r"°|(?i:deg(?:rees?)?)\b")

_INCH_FIT = re.compile(r"(?<![A-Za-z])(?:RC|LC|LT|LN|FN) ?[0-9]{1,2}(?![0-9])")


def other_kind(text: str) -> Message:
    """Say what a callout is, such as ``a thread``; empty if it may be a toleranced length."""
    thread, radius = _LONE_THREAD.fullmatch(text), _RADIUS.fullmatch(text)
    if THREAD.search(text) or (thread and thread[1] not in GRADES):
        return Message("a thread")
    # R7 is also a hole's class, whose deviations are both negative.
    if radius and (radius[1] or radius[2] not in GRADES or _RADIUS_TOLERANCE.match(radius[3])):
        return Message("a radius")
    if _ANGLE.search(text):
        return Message("an angle")
    return Message("an inch fit of ASME B4.1") if _INCH_FIT.search(text) else NOTHING
