# SPDX-License-Identifier: LGPL-2.1-or-later
"""The text of a dimension.

Deviations are written as text, because TechDraw rounds numeric ones or prints them in another
unit.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from decimal import Decimal

from tolerancewb.drawing import fonts
from tolerancewb.drawing.labels.content import TAPER_SIGN, SizeLabel
from tolerancewb.drawing.labels.notation import SIDE_WORDS, Words
from tolerancewb.drawing.labels.styles import FitStyle, Style
from tolerancewb.engine.convention import DEFAULT, Convention, Unit, decimals_of, plain
from tolerancewb.engine.messages import shown
from tolerancewb.engine.sizes.limits import Limits, deviations_text
from tolerancewb.engine.sizes.single_limit import SingleLimit, StatedLimits, two_sided
from tolerancewb.model.handlers import Callout, CalloutForm

MATCHED = re.compile(r"(?<![A-Za-z])MF\b", re.IGNORECASE)
UNEQUAL_DEVIATIONS = re.compile(r"(\S+) ([+-][\d.,]+|0)/([+-][\d.,]+|0)")
"""A call-out such as ``R6 +0.2/0``, whose deviations are stacked."""
_LEAST_DECIMALS = 3
UNDERLINE = "\u0332"
"""Files of format 1 have it in a stacked fit, as a fraction bar. Most builds cannot print it."""
CONE_NOTE = re.compile(rf"{TAPER_SIGN}\s*\S*(?:\s+[+\-±]?AT\d\S*)?")


@dataclass(frozen=True)
class LabelStyle:
    """Everything but the model that decides a text."""

    size_style: Style = Style.CLASS_WITH_DEVIATIONS
    fit_style: FitStyle = FitStyle.IN_LINE
    decimal_sign: str = "."
    names_unit: bool = False
    words: Words = field(default_factory=Words)
    convention: Convention = DEFAULT


@dataclass(frozen=True)
class LabelText:
    """A dimension's text, and the two lines that are stacked after it."""

    shown: str
    spec: str
    """``shown`` with a placeholder for the size, where TechDraw can be left to fill that in."""
    upper: str = ""
    lower: str = ""
    number: str = ""
    """What the placeholder stands for."""


@dataclass(frozen=True)
class _ToleranceText:
    beside: str = ""
    upper: str = ""
    lower: str = ""
    replaces_size: bool = False


def sides_of(content: SizeLabel) -> list[StatedLimits]:
    """Return the limits that a label states. A fit with a bought part names only its class."""
    matching = None if content.is_broken or len(content.sizes) == 2 else content.matching
    if matching:  # each part has a tolerance of its own, and the first may have none
        is_first = content.measure.side is matching.first
        return list(filter(None, [matching.first_part if is_first else matching.deviations]))
    limits = [size.limits for size in content.sizes if size.limits]
    return [side for side in limits if side.tolerance_class] or limits


def text_of(content: SizeLabel, style: LabelStyle) -> LabelText:
    """Write a label. A broken one has a question mark in place of its tolerance."""
    if content.callout:
        return _callout(content.callout, content.count, style)
    sides = sides_of(content)
    if content.bare and content.bare.thread:
        thread = shown(content.bare.thread, style.convention)
        name = f"{content.count}× " * (content.count > 1) + thread
        return LabelText(name, name)
    if content.cone_note or TAPER_SIGN in style.words.after:
        note = content.cone_note.replace(".", style.decimal_sign)
        after = f"{note} {CONE_NOTE.sub('', style.words.after).strip()}".strip()
        style = replace(style, words=replace(style.words, after=after))
    if content.is_broken or content.bare or (content.cone_note and not sides):
        return _text(content, style, content.value, _ToleranceText("?" * content.is_broken))
    if matching := content.matching:
        after = f"MF {MATCHED.sub('', style.words.after).strip()}".strip()
        style = replace(style, words=replace(style.words, after=after))
        if style.size_style is Style.LIMITS and content.measure.side is not matching.first:
            style = replace(style, size_style=Style.DEVIATIONS)  # it has no limits yet
        if not sides:
            return _text(content, style, matching.deviations.nominal_mm, _ToleranceText())
    first = sides[0]
    if isinstance(first, SingleLimit):
        return _text(content, style, first.limit_mm, _ToleranceText(first.bound.value))
    tolerance = (
        _fit(first, two_sided(sides[1]), style) if sides[1:] else _size(first, style.size_style)
    )
    if style.words.after and tolerance.upper:  # TechDraw stacks only at the very end
        pair = f"{tolerance.upper.strip()}/{tolerance.lower.strip()}"
        beside = f"{tolerance.beside} ({pair})" if tolerance.beside else pair
        tolerance = _ToleranceText(beside, replaces_size=tolerance.replaces_size)
    return _text(content, style, first.nominal_mm, tolerance)


def _size(limits: Limits, style: Style) -> _ToleranceText:
    name = "" if style is Style.DEVIATIONS else str(limits.tolerance_class or "")
    if style is Style.LIMITS:
        bounds = limits.maximum_mm, limits.minimum_mm
        places = max(_LEAST_DECIMALS if name else 0, decimals_of(*bounds))
        return _ToleranceText("", f"{bounds[0]:.{places}f}", f"{bounds[1]:.{places}f}", True)
    if name and style is Style.CLASS:
        return _ToleranceText(name)
    upper, lower = limits.deviation_texts()
    if limits.symmetric:
        return _ToleranceText(f"{name} ±{upper.lstrip('+')}".strip())
    return _ToleranceText(name, _aligned(upper), _aligned(lower))


def _fit(hole: Limits, shaft: Limits, style: LabelStyle) -> _ToleranceText:
    if not (hole.tolerance_class and shaft.tolerance_class):
        inner, outer = (word.shown(style.convention) for word in SIDE_WORDS.values())
        return _ToleranceText(f"{inner} {_one_line(hole, hole)}; {outer} {_one_line(shaft, hole)}")
    if style.fit_style is FitStyle.STACKED:
        return _ToleranceText("", str(hole.tolerance_class), str(shaft.tolerance_class))
    return _ToleranceText(f"{hole.tolerance_class}/{shaft.tolerance_class}")


def _one_line(limits: Limits, basis: Limits) -> str:
    upper, lower = (bound - basis.nominal_mm for bound in (limits.maximum_mm, limits.minimum_mm))
    if upper == -lower:
        return deviations_text(upper, lower)
    return "/".join(Limits(basis.nominal_mm, upper, lower).deviation_texts())


def _aligned(deviation: str) -> str:
    return " 0" if deviation == "0" else deviation


def _text(
    content: SizeLabel, style: LabelStyle, nominal: Decimal, tolerance: _ToleranceText
) -> LabelText:
    number, beside, upper, lower = (
        part.replace(".", style.decimal_sign)
        for part in (plain(nominal), tolerance.beside, tolerance.upper, tolerance.lower)
    )
    words, unit = style.words, _unit(style)
    count = f"{content.count}×" if content.count > 1 and words.count is None else ""

    def line(size: str, *rest: str) -> str:
        before = " ".join(filter(None, (count, words.before)))
        if before and not before.endswith(tuple("(□[")):
            before += " "
        text = " ".join(filter(None, (before + content.measure.prefix + size, *rest)))
        gap = "" if words.after.startswith(tuple(")],")) else " "
        return f"{text}{gap}{words.after}".rstrip()

    if tolerance.replaces_size:
        if upper:
            upper, lower = f"{upper} {unit}".rstrip(), f"{lower} {unit}".rstrip()
        typed = (line("") if upper else line(beside, unit)) or " "  # nothing would hide the label
        return LabelText(typed, typed, upper, lower)
    typed = line(number, unit, beside)
    if unit or nominal != content.value or "%" in words.before + words.after:
        return LabelText(typed, typed, upper, lower)
    places = max(_LEAST_DECIMALS, decimals_of(nominal))
    return LabelText(typed, line(f"%.{places}w", beside), upper, lower, number)


def _unit(style: LabelStyle) -> str:
    """Limits are exact in millimetres only, so among other units a label names its own."""
    is_alone = style.convention.unit is Unit.MILLIMETRE and not style.names_unit
    return "" if is_alone else Unit.MILLIMETRE.value


def _callout(callout: Callout, count: int, style: LabelStyle) -> LabelText:
    """An angle is typed out, because each release of TechDraw writes its degree sign otherwise."""
    is_angle, value = callout.form is CalloutForm.ANGLE, callout.value or Decimal(0)
    broken = f"{plain(round(value, 4))}° ?" if is_angle else f"R{plain(value)} ?"
    own, number = (
        text.replace(".", style.decimal_sign)
        for text in (fonts.printable(callout.text or broken), plain(value))
    )
    unit, words, upper, lower = "" if is_angle else _unit(style), style.words, "", ""
    if (pair := UNEQUAL_DEVIATIONS.fullmatch(own)) and not (unit or words.after):
        own, upper, lower = pair[1], _aligned(pair[2]), _aligned(pair[3])
    times = f"{count}×" if count > 1 and words.count is None else ""

    def line(middle: str) -> str:
        return " ".join(filter(None, (words.before, times, middle, unit, words.after)))

    size = re.match(rf"([A-Z]*){re.escape(number)}(?= |$)", own)
    if is_angle or unit or size is None or "%" in line(own):
        return LabelText(line(own), line(own), upper, lower)
    spec = f"{size[1]}%.{max(_LEAST_DECIMALS, decimals_of(value))}w{own[size.end() :]}"
    return LabelText(line(own), line(spec), upper, lower, number)
