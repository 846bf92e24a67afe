# SPDX-License-Identifier: LGPL-2.1-or-later
"""What the text of a dimension says about its tolerance, however it is written."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from decimal import Decimal

from tolerancewb.drawing import fonts
from tolerancewb.drawing.labels import units
from tolerancewb.drawing.labels.content import SizeLabel
from tolerancewb.drawing.labels.notation import (
    CLASS,
    INCH,
    NUMBER,
    PLACEHOLDER,
    Line,
    units_in,
    words_around,
)
from tolerancewb.drawing.labels.text import (
    CONE_NOTE,
    MATCHED,
    UNDERLINE,
    UNEQUAL_DEVIATIONS,
    sides_of,
)
from tolerancewb.drawing.objects import DimensionView
from tolerancewb.drawing.stored.dimensions import has_placeholder, is_written, line_on, typed_line
from tolerancewb.engine.catalogue import languages
from tolerancewb.engine.convention import MM_PER_INCH, Convention, decimals_of, plain
from tolerancewb.engine.messages import NOTHING, Length, Message, joined, shown, verbatim
from tolerancewb.engine.sizes.classes import ToleranceClass
from tolerancewb.engine.sizes.single_limit import Bound, StatedLimits
from tolerancewb.model.handlers import Callout

Pair = tuple[Decimal, Decimal]
"""The upper and the lower value, in millimetres."""


@dataclass(frozen=True)
class StatedTolerance:
    """What a dimension states."""

    classes: tuple[ToleranceClass, ...] = ()
    """None, one, or those of a hole and its shaft."""
    deviations_mm: Pair | None = None
    limits_mm: Pair | None = None
    count: int = 1
    size_mm: Decimal | None = None
    """The size, if it is typed rather than measured."""
    shaft_deviations_mm: Pair | None = None
    """Of a fit without classes, whose hole has ``deviations_mm``."""
    unreadable: Message = NOTHING
    """Text that stands where a tolerance would. If there is any, trust no other field."""
    bound: Bound | None = None
    """Which limit the size is, if it is a single one."""


class _UnreadableError(Exception):
    """Holds text that is no tolerance."""


def read(dimension: DimensionView) -> StatedTolerance | None:
    """Return what a dimension states; ``None`` if it prints no tolerance."""
    if _says_matched(dimension):  # its class is not that of a plain size
        return StatedTolerance(unreadable=Message("MF (a matched fit: attach it with Choose fit)"))
    return _read(dimension)


def _says_matched(dimension: DimensionView) -> bool:
    return any(MATCHED.search(text) for text in (dimension.FormatSpec, *stacked_on(dimension)))


def _read(dimension: DimensionView) -> StatedTolerance | None:
    if dimension.TheoreticalExact:
        return None
    line, stacked = line_on(dimension), stacked_on(dimension)
    pieces = line.classes, line.deviations, line.other_limit, line.bound, line.stray
    if not any((*stacked, *pieces)):
        return None
    said = StatedTolerance(
        count=line.words.count or 1,
        size_mm=_number(line.size) if line.size else None,
        bound=line.bound,
    )
    try:
        in_inches = _is_typed_in_inches(dimension, line, stacked)
        said = _with_line(said, line)
        return _with_stacked(
            _from_inches(said) if in_inches else said, dimension, stacked, in_inches
        )
    except _UnreadableError as error:
        return replace(said, unreadable=verbatim(error.args[0]))


def has_tolerance(dimension: DimensionView) -> bool:
    """Whether a dimension states any tolerance."""
    return read(dimension) is not None


def is_plain_value(dimension: DimensionView) -> bool:
    """Whether a dimension prints what it measures, with at most a count and plain words."""
    value = re.search(rf"R?{PLACEHOLDER.pattern}", dimension.FormatSpec)
    is_changed = dimension.Arbitrary or dimension.TheoreticalExact or dimension.Inverted
    if value is None or is_changed or any(stacked_on(dimension)) or is_in_inches(dimension):
        return False
    return words_around(value[0], dimension.FormatSpec) is not None


def is_in_inches(dimension: DimensionView) -> bool:
    """Whether a dimension of the user's prints inches, which the workbench cannot write."""
    named = line_on(dimension).units | units_in(" ".join(stacked_on(dimension)))
    is_foreign = units.is_imperial(dimension.Document) and not is_written(dimension)
    return "in" in named or (is_foreign and not named)


def stacked_on(dimension: DimensionView) -> tuple[str, str]:
    """Return the text of a dimension's own tolerance fields, with numbers in full and in mm.

    An equal tolerance is the first of the two, and starts with ±.
    """
    upper, lower = dimension.FormatSpecOverTolerance, dimension.FormatSpecUnderTolerance
    is_equal, is_text = dimension.EqualTolerance, dimension.ArbitraryTolerances
    if dimension.TheoreticalExact or (is_equal and dimension.Arbitrary):
        return "", ""
    if not is_text:
        values = dimension.OverTolerance.Value, dimension.UnderTolerance.Value
        if not (values[0] if is_equal else any(values)):
            return "", ""
        upper, lower = _filled(upper, values[0]), _filled(lower, values[1])
    upper, lower = upper.replace(UNDERLINE, "").strip(), lower.strip()
    return (f"±{upper.lstrip('+±')}", "") if is_equal else (upper, lower)


def disagreement(dimension: DimensionView, content: SizeLabel) -> Message:
    """Say how a dimension's tolerance differs from the model's; empty if it does not."""
    if content.is_broken:
        return Message("Stands for a size that is broken")
    if content.callout:
        return _other_than_callout(dimension, content.callout, content.count)
    if content.bare:
        return _other_than_bare(dimension, content)
    sides, said = sides_of(content), _read(dimension)
    mark, note = " MF" if content.matching else "", content.cone_note
    if dimension.TheoreticalExact:
        reason = Message("it is theoretically exact")
    elif bool(mark) != _says_matched(dimension):
        reason = Message("it lacks MF") if mark else Message("it says MF")
    elif note and CONE_NOTE.findall(dimension.FormatSpec.replace(",", ".")) != [note]:
        return Message("Does not show the model's {}", note)
    elif note and not sides:
        size = line_on(dimension).size
        is_plain = said is None and (not size or _number(size) == content.value)
        return (
            NOTHING
            if is_plain
            else Message("Does not show the model's plain ⌀{}", Length(content.value, bare=True))
        )
    elif not sides:
        return (
            Message("Shows a tolerance, where the model has the general one and MF")
            if said
            else NOTHING
        )
    elif said is None:
        reason = Message("it has no tolerance")
    elif said.unreadable:
        reason = Message("'{}' cannot be read as a tolerance", said.unreadable)
    else:
        reason = (
            _other_size(dimension, said, sides[0], content)
            or _other_tolerance(said, sides, content)
            or _other_count(dimension, said, content)
        )
    return reason and Message(
        "Does not show the model's {}{}: {}", joined(Message(" with "), sides), mark, reason
    )


def _other_than_callout(dimension: DimensionView, callout: Callout, count: int) -> Message:
    """Its text must stand on the dimension whole, with at most plain words around it."""
    value, place = callout.value or Decimal(0), PLACEHOLDER.search(dimension.FormatSpec)
    is_rounded = bool(place and "." in place[0] and int(place[1] or 0) < decimals_of(value))
    line, wanted, upper, lower = (
        text.replace(",", ".")
        for text in (
            typed_line(dimension, plain(value)),
            fonts.printable(callout.text),
            *stacked_on(dimension),
        )
    )
    if (pair := UNEQUAL_DEVIATIONS.fullmatch(wanted)) and (upper, lower) == pair.group(2, 3):
        wanted, upper, lower = pair[1], "", ""
    words = words_around(wanted, line)
    is_plain = not (dimension.TheoreticalExact or upper or lower or is_rounded)
    if is_plain and words and count in (1, words.count):
        return NOTHING
    return Message("Does not show the model's {}", f"{count}× " * (count > 1) + callout.text)


def _other_than_bare(dimension: DimensionView, content: SizeLabel) -> Message:
    line, wanted = line_on(dimension), plain(content.value)
    place = PLACEHOLDER.search(dimension.FormatSpec)
    if content.bare and content.bare.thread:
        wanted = content.bare.thread
        is_right = any(
            shown(wanted, Convention(language=each)) in dimension.FormatSpec for each in languages()
        )
    elif place and not dimension.Arbitrary:
        is_right = "." not in place[0] or int(place[1] or 0) >= decimals_of(content.value)
    else:
        is_right = bool(line.size) and _number(line.size) == content.value
    is_plain = not (_read(dimension) or line.classes or line.deviations)
    is_counted = not _other_count(dimension, StatedTolerance(count=line.words.count or 1), content)
    if is_right and is_plain and is_counted and dimension.TheoreticalExact == content.is_exact:
        return NOTHING
    if content.is_exact:
        return Message("Does not show the model's boxed {}", wanted)
    return Message("Does not show the model's plain {}", wanted)


def _other_size(
    dimension: DimensionView, said: StatedTolerance, limits: StatedLimits, content: SizeLabel
) -> Message:
    if said.limits_mm:
        return NOTHING
    if said.size_mm is None and (dimension.Arbitrary or not has_placeholder(dimension)):
        return Message("it has no size")
    if said.classes and _basis(said, content) != limits.nominal_mm:
        return Message("its size is {}", Length(_basis(said, content), bare=True))
    if is_written(dimension):  # a user's own one is about to get a format that is right
        numbers = [] if dimension.Arbitrary else [(dimension.FormatSpec, content.value)]
        if said.deviations_mm and not dimension.ArbitraryTolerances and any(stacked_on(dimension)):
            specs = dimension.FormatSpecOverTolerance, dimension.FormatSpecUnderTolerance
            numbers += zip(specs, said.deviations_mm, strict=True)
        for spec, value in numbers:
            place = PLACEHOLDER.search(spec)
            if place and "." in place[0] and int(place[1] or 0) < decimals_of(value):
                return Message("its format rounds {}", Length(value, bare=True))
    return NOTHING


def _other_tolerance(
    said: StatedTolerance, sides: list[StatedLimits], content: SizeLabel
) -> Message:
    if said.classes and said.classes != tuple(side.tolerance_class for side in sides):
        return Message("it says {}", "/".join(map(str, said.classes)))
    basis = _basis(said, content)
    if said.bound:
        ends = (basis, None) if said.bound is Bound.MAXIMUM else (None, basis)
        if [ends] != [(side.maximum_mm, side.minimum_mm) for side in sides]:
            return Message("it says {}", f"{plain(basis)} {said.bound.value}")
    pairs = filter(None, (said.deviations_mm, said.shaft_deviations_mm))
    stated = [(basis + upper, basis + lower) for upper, lower in pairs]
    stated += [said.limits_mm] if said.limits_mm else []
    if stated and stated != [(side.maximum_mm, side.minimum_mm) for side in sides]:
        ranges = (
            Message("{} to {}", Length(b, bare=True), Length(a, bare=True)) for a, b in stated
        )
        return Message("it allows {}", joined(Message(" and "), ranges))
    return NOTHING


def _other_count(dimension: DimensionView, said: StatedTolerance, content: SizeLabel) -> Message:
    if not is_written(dimension) and 1 in (said.count, content.count):
        return NOTHING
    own = getattr(dimension, "OwnCount", 0) if content.count == 1 else 0
    if said.count in (content.count, own):
        return NOTHING
    return Message("it counts {}, and the model has {}", said.count, content.count)


def _basis(said: StatedTolerance, content: SizeLabel) -> Decimal:
    return content.value if said.size_mm is None else said.size_mm


def _with_line(said: StatedTolerance, line: Line) -> StatedTolerance:
    if line.stray or (line.other_limit and line.deviations):
        raise _UnreadableError(line.stray or line.deviations)
    if line.other_limit:
        limits = _number(line.size), _number(line.other_limit)
        said = replace(said, size_mm=None, limits_mm=(max(limits), min(limits)))
    return replace(
        said,
        classes=tuple(map(_class, re.findall(CLASS, line.classes))),
        deviations_mm=_deviations(line.deviations),
        shaft_deviations_mm=_deviations(line.shaft_deviations),
    )


def _is_typed_in_inches(dimension: DimensionView, line: Line, stacked: tuple[str, str]) -> bool:
    """Tell the unit of the typed numbers. Where the page leaves it open, they are unreadable."""
    typed = " ".join(stacked) if dimension.ArbitraryTolerances else ""
    named, doc = line.units | units_in(typed), dimension.Document
    text = f"{dimension.FormatSpec} {typed}".strip()
    if len(named) > 1:
        raise _UnreadableError(Message("{} (in two units)", text))
    if named or is_written(dimension) or units.is_in_mm(doc):
        return "in" in named
    measured = Decimal(dimension.getRawValue())
    first = re.match(NUMBER, line.size or typed)  # a typed size, or an upper limit
    is_metric = bool(first and measured / 2 < _number(first[0]) < measured * 2)
    if units.is_in_inches(doc) and not is_metric:
        return True
    has_numbers = line.deviations or re.match(rf"[±+\-−–(\s]*{NUMBER}", typed)
    if has_numbers and "mm" not in dimension.FormatSpec:
        raise _UnreadableError(Message("{} (in an unknown unit)", text))
    return False


def _from_inches(said: StatedTolerance) -> StatedTolerance:
    return replace(
        said,
        size_mm=said.size_mm and said.size_mm * MM_PER_INCH,
        deviations_mm=_times(said.deviations_mm, MM_PER_INCH),
        limits_mm=_times(said.limits_mm, MM_PER_INCH),
        shaft_deviations_mm=_times(said.shaft_deviations_mm, MM_PER_INCH),
    )


def _times(pair: Pair | None, factor: Decimal) -> Pair | None:
    return pair and (pair[0] * factor, pair[1] * factor)


def _with_stacked(
    said: StatedTolerance, dimension: DimensionView, stacked: tuple[str, str], in_inches: bool
) -> StatedTolerance:
    unreadable = _UnreadableError(" / ".join(filter(None, stacked)))
    upper, lower = (re.sub(rf"[\s()]|mm|{INCH}", "", text) for text in stacked)
    factor = MM_PER_INCH if in_inches and dimension.ArbitraryTolerances else Decimal(1)
    if (
        re.fullmatch(CLASS, upper)
        and re.fullmatch(CLASS, lower)
        and not (said.classes or said.bound)
    ):
        return replace(said, classes=(_class(upper), _class(lower)))
    if not any(stacked):
        return said
    if said.deviations_mm or said.limits_mm or said.bound:
        raise unreadable
    if re.fullmatch(CLASS, upper + lower) and not said.classes:
        return replace(said, classes=(_class(upper + lower),))
    is_single = re.fullmatch(rf"[±+\-−–]{NUMBER}", upper + lower) and not (upper and lower)
    if is_single and (upper.startswith("±") or not is_written(dimension)):
        return replace(said, deviations_mm=_times(_deviations(upper + lower), factor))
    if not all(re.fullmatch(rf"[+\-−–]?{NUMBER}", text) for text in (upper, lower)):
        raise unreadable
    pair = _number(upper) * factor, _number(lower) * factor
    if pair[0] < pair[1]:
        raise unreadable
    has_size = said.size_mm is not None or not dimension.Arbitrary
    size = Decimal(dimension.getRawValue()) if said.size_mm is None and has_size else said.size_mm
    unsigned = [bool(re.fullmatch(NUMBER, text)) for text in (upper, lower)]
    if all(unsigned) and (size is None or pair[1] > size / 2 > 0):
        return replace(said, limits_mm=pair)
    if unsigned[1] and pair[1] and dimension.ArbitraryTolerances:  # its minus may be left out
        raise unreadable
    return replace(said, deviations_mm=pair)


def _deviations(text: str) -> Pair | None:
    values = [_number(found) for found in re.findall(rf"(?:[+\-−–]\s?)?{NUMBER}", text)]
    if len(values) == 1:
        values.append(-values[0] if re.match(r"±|\+/?-", text) else Decimal(0))
    return (max(values), min(values)) if values else None


def _filled(spec: str, value_mm: float) -> str:
    def number(place: re.Match[str]) -> str:
        sign = "+" if "+" in place[0] and value_mm > 0 else ""
        return sign + plain(Decimal(f"{value_mm:.7f}"))

    return PLACEHOLDER.sub(number, spec, count=1)


def _number(text: str) -> Decimal:
    return Decimal(re.sub("[−–]", "-", text).replace(",", ".").replace(" ", ""))


def _class(text: str) -> ToleranceClass:
    letters = text.rstrip("0123456789")
    return ToleranceClass("JS" if letters == "Js" else letters, text[len(letters) :])
