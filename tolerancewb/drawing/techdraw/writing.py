# SPDX-License-Identifier: LGPL-2.1-or-later
"""Put text on a TechDraw dimension, and remember what was put there.

The style is remembered too, so that a page stays the same for someone with other settings.
"""

from __future__ import annotations

import json
import re
from dataclasses import replace
from functools import lru_cache

from tolerancewb.drawing.labels import notation, styles, units
from tolerancewb.drawing.labels.content import SizeLabel
from tolerancewb.drawing.labels.notation import PLACEHOLDER, Words, words_around
from tolerancewb.drawing.labels.styles import AS_PREFERRED_STORED, FitStyle, Style
from tolerancewb.drawing.labels.text import UNDERLINE, LabelStyle, LabelText, text_of
from tolerancewb.drawing.objects import DimensionView
from tolerancewb.drawing.stored.dimensions import (
    has_placeholder,
    is_borrowed,
    is_written,
    line_on,
    own_words,
    text_on,
    typed_line,
)
from tolerancewb.engine.characters import python_number
from tolerancewb.engine.convention import Convention
from tolerancewb.engine.messages import Message
from tolerancewb.model.objects import Document
from tolerancewb.model.page_update import cached_during_page_update
from tolerancewb.model.storage import store

_DEVIATION = re.compile(r"\s*([+\-−]\d*[.,]?\d+)")
_TEXT_PROPERTIES = (
    "TheoreticalExact",
    "EqualTolerance",
    "Arbitrary",
    "ArbitraryTolerances",
    "OverTolerance",
    "UnderTolerance",
    "FormatSpec",
    "FormatSpecOverTolerance",
    "FormatSpecUnderTolerance",
)
_WRITTEN_PROPERTIES = (
    ("WrittenText", "StringList", "The text that the model last gave"),
    ("WrittenLook", "StringList", "The preferred styles, decimal sign and unit when annotated"),
)
_WORDS_PROPERTY = "OwnWords", "StringList", "The user's words before and after the size"
_BORROWED_PROPERTIES = (
    ("OwnText", "String", "The text that the user had given it"),
    ("OwnCount", "Integer", "The user's count, where the model has one feature"),
)
_ENVELOPE_PROPERTY = "HasEnvelope", "Bool", "Whether its label leaves room for Ⓔ"
_CHOICES = (
    ("ToleranceStyle", [s.value for s in Style], Message("How the tolerance of a size is written")),
    ("FitStyle", [s.value for s in FitStyle], Message("How the two classes of a fit are written")),
)


def write_new(dimension: DimensionView, content: SizeLabel, convention: Convention) -> None:
    """Give a dimension that has just been made its properties and its text."""
    store.add_all_hidden(dimension, _WRITTEN_PROPERTIES)
    for choice in _CHOICES:
        _add_choice(dimension, *choice)
    dimension.WrittenLook = preferred = _preferred(dimension.Document)
    store.note_hidden(dimension, _ENVELOPE_PROPERTY, content.has_envelope, False)
    style = _styled(
        tuple(preferred), AS_PREFERRED_STORED, AS_PREFERRED_STORED, content.in_assembly, convention
    )
    _put(dimension, text_of(content, style), is_exact=content.is_exact)


def borrow(dimension: DimensionView) -> None:
    """Prepare a dimension of the user's for ``write``, so that it can be given back as it was."""
    for hidden in (*_WRITTEN_PROPERTIES, _WORDS_PROPERTY, *_BORROWED_PROPERTIES):
        store.add_hidden(dimension, *hidden)
    for name, values, tip in _CHOICES:
        if hasattr(dimension, name):
            dimension.setEditorMode(name, [])
        else:
            _add_choice(dimension, name, values, tip)
    store.update(dimension, WrittenText=[], OwnWords=[], OwnCount=0)
    own = {name: getattr(dimension, name) for name in _TEXT_PROPERTIES}
    dimension.OwnText = json.dumps({k: getattr(v, "Value", v) for k, v in own.items()})
    _note_words(dimension, line_on(dimension).words)


def forget_own_tolerance(dimension: DimensionView) -> None:
    """Have a borrowed dimension given back as a plain size: its tolerance is the model's now."""
    line, own = line_on(dimension), json.loads(dimension.OwnText)
    place = PLACEHOLDER.search(own["FormatSpec"])
    size = line.sign + (place[0] if place else "%.3w")
    own.update(
        FormatSpec=" ".join(filter(None, (line.words.before, size, line.words.after))),
        Arbitrary=False,
        ArbitraryTolerances=False,
        OverTolerance=0,
        UnderTolerance=0,
        FormatSpecOverTolerance="%+.3w",
        FormatSpecUnderTolerance="%+.3w",
    )
    dimension.OwnText = json.dumps(own)


def give_back(dimension: DimensionView) -> None:
    """Restore a borrowed dimension's text."""
    store.update(dimension, **json.loads(dimension.OwnText))
    store.update(dimension, WrittenText=[], OwnWords=[], OwnCount=0)
    for name, _, _ in _CHOICES:
        dimension.setEditorMode(name, ["Hidden"])


def write(
    dimension: DimensionView, content: SizeLabel, convention: Convention, *, force: bool
) -> bool:
    """Write the model's tolerance, and say whether the text that the model gives has changed.

    An edit by the user stays while that text is the same, unless ``force`` is set, which also
    takes the current preferences. The user's words stay in any case.
    """
    if force or not dimension.WrittenLook:
        store.update(dimension, WrittenLook=_preferred(dimension.Document))
    before = _style_of(dimension, content, convention)
    text = text_of(content, before)
    changed = not is_written(dimension) or text_on(dimension) != text
    store.note_hidden(dimension, _ENVELOPE_PROPERTY, content.has_envelope, False)
    if changed or force:
        _keep_words(dimension)
        if is_borrowed(dimension) and not is_written(dimension) and content.count == 1:
            store.update(dimension, OwnCount=own_words(dimension).count or 0)
        style = _style_of(dimension, content, convention)
        _note_words(dimension, style.words)
        if style != before:
            text = text_of(content, style)
        _put(dimension, text, is_exact=content.is_exact)
    else:
        keep_number(dimension)
        keep_signs(dimension)
    return changed


def follow(dimension: DimensionView, content: SizeLabel, convention: Convention) -> bool:
    """Write and repaint a dimension if the model's text has changed, and say whether it has."""
    has_changed = write(dimension, content, convention, force=False)
    if has_changed:
        dimension.recompute()
    return has_changed


def set_styles(dimension: DimensionView, style: str | None, fit_style: str | None) -> None:
    """Store those styles that are given. The text follows at the next recompute."""
    given = {"ToleranceStyle": style, "FitStyle": fit_style}
    store.update(dimension, **{name: value for name, value in given.items() if value is not None})


def copy_wording(
    old: DimensionView, new: DimensionView, content: SizeLabel, convention: Convention
) -> None:
    """Give a dimension the styles and the user's words of the one that it replaces."""
    kept = (*_TEXT_PROPERTIES, *(name for name, _, _ in (*_WRITTEN_PROPERTIES, *_CHOICES)))
    values = {name: getattr(old, name) for name in kept}
    store.update(new, **{name: getattr(value, "Value", value) for name, value in values.items()})
    _note_words(new, own_words(old))
    write(new, content, convention, force=False)


def keep_number(dimension: DimensionView) -> None:
    """Type the size out while TechDraw would print it in another unit or with another sign."""
    text, spec = text_on(dimension), dimension.FormatSpec
    if not text.number:
        return
    was_touched = "Touched" in dimension.State
    if units.prints_as(dimension.Document, text.number):
        if spec == text.shown and dimension.Arbitrary:
            store.update(dimension, Arbitrary=False, FormatSpec=text.spec)
    elif has_placeholder(dimension) and not dimension.Arbitrary:
        store.update(dimension, Arbitrary=True, FormatSpec=PLACEHOLDER.sub(text.number, spec, 1))
    if dimension.FormatSpec != spec and not was_touched:
        dimension.recompute()  # repaints it


def keep_signs(dimension: DimensionView) -> None:
    """Store the numbers beside typed deviations: 26.3 drops the sign of one whose number is 0."""
    if not dimension.ArbitraryTolerances or dimension.EqualTolerance:
        return
    upper = dimension.FormatSpecOverTolerance.replace(UNDERLINE, "")
    was_touched = "Touched" in dimension.State
    store.update(
        dimension,
        FormatSpecOverTolerance=upper,
        OverTolerance=_deviation(upper),
        UnderTolerance=_deviation(dimension.FormatSpecUnderTolerance),
    )
    if "Touched" in dimension.State and not was_touched:
        dimension.recompute()  # repaints it
        dimension.purgeTouched()


def write_lost(dimension: DimensionView) -> None:
    """Take away a dimension's size and tolerance, for formats that print hidden dimensions."""
    _keep_words(dimension)
    _put(dimension, LabelText("?", "?"))


def _note_words(dimension: DimensionView, words: Words) -> None:
    store.note_hidden(dimension, _WORDS_PROPERTY, [words.before, words.after], ["", ""])


def _add_choice(dimension: DimensionView, name: str, values: list[str], tip: str) -> None:
    dimension.addProperty("App::PropertyEnumeration", name, "Tolerance", tip)
    setattr(dimension, name, [AS_PREFERRED_STORED, *values])


@cached_during_page_update
def _preferred(doc: Document) -> list[str]:
    preferred = styles.preferred_style().value, styles.preferred_fit_style().value
    return [*preferred, units.decimal_sign(), "" if units.is_in_mm(doc) else "mm"]


@lru_cache(maxsize=64)
def _styled(
    preferred: tuple[str, ...],
    style: str,
    fit_style: str,
    in_assembly: bool,
    convention: Convention,
) -> LabelStyle:
    """Return the style of a dimension that has none of the user's words."""
    usual, usual_of_fits, decimal_sign, unit = preferred
    if style == AS_PREFERRED_STORED:  # in an assembly, the part's own drawing has the deviations
        style = Style.CLASS if in_assembly else usual
    fit_style = usual_of_fits if fit_style == AS_PREFERRED_STORED else fit_style
    return LabelStyle(
        Style(style), FitStyle(fit_style), decimal_sign, bool(unit), convention=convention
    )


def _style_of(dimension: DimensionView, content: SizeLabel, convention: Convention) -> LabelStyle:
    own = dimension.ToleranceStyle, dimension.FitStyle
    style = _styled(tuple(dimension.WrittenLook), *own, content.in_assembly, convention)
    words = own_words(dimension)
    if words.count not in (None, content.count) and not (content.callout and content.count == 1):
        is_own = words.count == getattr(dimension, "OwnCount", 0) or not is_written(dimension)
        words = words if is_own and content.count == 1 else words.without_count()
    return style if words == style.words else replace(style, words=words)


def _keep_words(dimension: DimensionView) -> None:
    """Note what the user has typed around the size since it was written."""
    if not is_written(dimension):
        return
    text = text_on(dimension)
    if dimension.FormatSpec in (text.spec, text.shown):
        return
    if dimension.Type in ("Angle", "Radius"):
        old = own_words(dimension)
        own = text.shown.removeprefix(old.before).removesuffix(old.after).strip()
        _note_words(dimension, words_around(own, typed_line(dimension, text.number)) or old)
    else:
        words = line_on(dimension).words
        counted = notation.COUNT.match(text.shown.partition(" ")[0])
        if counted and own_words(dimension).count is None:
            words = replace(words, before=" ".join(words.before.replace(counted[0], "", 1).split()))
        _note_words(dimension, words)


def _deviation(typed: str) -> float:
    """A class or a limit has no sign to keep."""
    signed = _DEVIATION.match(typed)
    return float(python_number(signed[1])) if signed else 0.0


def _put(dimension: DimensionView, text: LabelText, *, is_exact: bool = False) -> None:
    is_typed = not (text.number and units.prints_as(dimension.Document, text.number))
    if not text.upper:  # for a moment TechDraw would format them with the typed text, and warn
        store.update(dimension, OverTolerance=0, UnderTolerance=0)
    store.update(
        dimension,
        TheoreticalExact=is_exact,
        EqualTolerance=False,
        Arbitrary=is_typed,
        ArbitraryTolerances=bool(text.upper),
    )
    store.update(
        dimension,
        OverTolerance=_deviation(text.upper),
        UnderTolerance=_deviation(text.lower),
        FormatSpec=text.shown if is_typed else text.spec,
        FormatSpecOverTolerance=text.upper or "%+.3w",
        FormatSpecUnderTolerance=text.lower or "%+.3w",
        WrittenText=list(vars(text).values()),
    )
