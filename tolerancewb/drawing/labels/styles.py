# SPDX-License-Identifier: LGPL-2.1-or-later
"""The ways in which a tolerance can be written, and which of them the user prefers."""

from __future__ import annotations

from enum import Enum
from typing import TypeVar

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message, listing
from tolerancewb.model.preferences import parameters

AS_PREFERRED_STORED = "as preferred"


class Style(str, Enum):
    """How the tolerance of one size is written."""

    CLASS = "class"
    DEVIATIONS = "deviations"
    CLASS_WITH_DEVIATIONS = "class with deviations"
    LIMITS = "limits"


class FitStyle(str, Enum):
    """How the two classes of a fit are written."""

    IN_LINE = "in line"
    STACKED = "stacked"


_Kind = TypeVar("_Kind", Style, FitStyle)


def preferred_style() -> Style:
    """Return the style of sizes that have none of their own."""
    return _preferred("AnnotationStyle", Style.CLASS_WITH_DEVIATIONS)


def preferred_fit_style() -> FitStyle:
    """Return the style of fits that have none of their own."""
    return _preferred("AnnotationFitStyle", FitStyle.IN_LINE)


def set_preferred_style(style: Style | str) -> None:
    """Choose the style of sizes. A page takes it when it is next annotated."""
    parameters().SetString("AnnotationStyle", named(Style, style).value)


def set_preferred_fit_style(style: FitStyle | str) -> None:
    """Choose the style of fits. A page takes it when it is next annotated."""
    parameters().SetString("AnnotationFitStyle", named(FitStyle, style).value)


def named(kind: type[_Kind], name: object) -> _Kind:
    """Return the style of a name, however it is spaced or capitalised."""
    wanted = spelling(name)
    for style in kind:
        if style.value == wanted:
            return style
    known = listing(f"'{style.value}'" for style in kind)
    raise ModelError(Message("{!r} is not one of the styles {}", name, known))


def stored_name(kind: type[_Kind], name: str) -> str:
    """Return what a dimension stores for a style, or for none of its own."""
    return AS_PREFERRED_STORED if spelling(name) == AS_PREFERRED_STORED else named(kind, name).value


def spelling(name: object) -> str:
    """Return a style's name as it is stored."""
    text = str(getattr(name, "value", name)).lower()
    return " ".join(text.replace("_", " ").replace("-", " ").split())


def _preferred(key: str, default: _Kind) -> _Kind:
    stored = parameters().GetString(key, "")
    return next((style for style in type(default) if style.value == stored), default)
