# SPDX-License-Identifier: LGPL-2.1-or-later
"""Say why a label that states no tolerance for the model is not used."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass

from tolerancewb.drawing.labels.notation import CLASS, NUMBER, PLACEHOLDER
from tolerancewb.drawing.objects import DimensionView, DrawPage, PartView
from tolerancewb.drawing.stored import reading
from tolerancewb.drawing.stored.dimensions import line_on, shows_tolerance
from tolerancewb.engine.convention import plain
from tolerancewb.engine.decimals import snap
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.designation import THREAD, other_kind
from tolerancewb.model.objects import DocumentObject

_SHOWN_LETTERS = 60
_READ_LETTERS = 100_000
_OURS = ("AnnotationFormat", "BalloonOf", "CarriedFor", "PlacedAt")
"""Properties that only the workbench's own symbols and notes have."""
_TEXTS = {
    "TechDraw::DrawViewBalloon": ("Text",),
    "TechDraw::DrawViewAnnotation": ("Text",),
    "TechDraw::DrawRichAnno": ("AnnoText",),
    "TechDraw::DrawViewSymbol": ("Symbol",),
    "TechDraw::DrawWeldSymbol": ("TailText",),
    "TechDraw::DrawTileWeld": ("LeftText", "CenterText", "RightText"),
}
_PARENTS = ("SourceView", "AnnoParent", "LeaderParent", "TileParent", "Leader", "Owner")
_MARKUP = ("AnnoText", "Symbol")
_TOLERANCE = re.compile(
    rf"±|[+\-−]\s?\d*[.,]\d|\+/?-?\s?\d|(?<![A-Za-z])(?![MRAC]\d|[xX]){CLASS}"
    rf"|\d[.,]\d+\W{{0,3}}(?:[/~…]|\.\.|to)\W{{0,3}}{NUMBER}|[⌖⏥⌭⌓⌒⟂⊥∥◎⌯↗⌰⏤Ⓜ≤≥]|公差|[А-Яа-яΑ-Ω]\d"
    r"|\b(?:IT\d|(?:RC|LC|LT|LN|FN) ?\d|(?i:max|min|tol|toleran\w*|fit|passung)\b)"
)
_THREAD_CLASS = re.compile(r"[-– ](?:[3-9][e-hE-H]|[1-3][AB])")
_LONE_THREAD = re.compile(r"(?<![A-Za-z])M\d")


@dataclass(frozen=True)
class Leftover:
    """A label that is not adopted."""

    reason: Message
    may_be_tolerance: bool = False


def of_dimension(dimension: DimensionView) -> Leftover:
    """Describe a dimension from which no tolerance was read."""
    if shows_tolerance(dimension):
        return Leftover(Message("It shows what the model has already"))
    if dimension.TheoreticalExact:
        return Leftover(Message("It is theoretically exact"))
    text = _printed(dimension)
    if found := of_other_kind(dimension):
        return found
    if _TOLERANCE.search(text):
        return Leftover(
            Message("{!r} cannot be read as a tolerance", _shown(text)), may_be_tolerance=True
        )
    return Leftover(Message("{!r} states no tolerance", _shown(text)))


def of_other_kind(dimension: DimensionView) -> Leftover | None:
    """Describe a thread note, or a tolerance of a kind that the model cannot hold."""
    text = _printed(dimension)
    rest = THREAD.sub(" ", text)
    if rest != text or _LONE_THREAD.search(rest):
        has_tolerance = bool(_THREAD_CLASS.search(text) or _TOLERANCE.search(rest))
        return Leftover(
            Message("{!r} is a thread note, which is not adopted", _shown(text)), has_tolerance
        )
    if _TOLERANCE.search(text) and (kind := other_kind(text)):
        return Leftover(
            Message("{!r} is {}, which is not adopted", _shown(text), kind), may_be_tolerance=True
        )
    return None


def remarks_on(dimension: DimensionView) -> list[Message]:
    """Say what a reader should know about a dimension that is about to be adopted."""
    line, remarks = line_on(dimension), []
    words = f"{line.words.before} {line.words.after}".strip()
    if _TOLERANCE.search(words) or THREAD.search(words):
        remarks.append(Message("Its words {!r} are not adopted", words))
    numbers = " ".join((line.deviations, *reading.stacked_on(dimension)))
    is_clear = line.classes or line.units or reading.is_in_inches(dimension)
    if re.search(r"(?<!\d)\.\d{3}", numbers) and not is_clear:
        remarks.append(Message("Its deviations look like inches, but were read as millimetres"))
    return remarks


def _printed(dimension: DimensionView) -> str:
    size = plain(snap(abs(dimension.getRawValue())))
    return PLACEHOLDER.sub(size, dimension.FormatSpec[:_READ_LETTERS], 1)


def of_notes(page: DrawPage, views: list[PartView] | None) -> dict[DocumentObject, Leftover]:
    """Describe the user's balloons, notes and symbols on a page, or those of some views."""
    found, on_page = {}, set(page.Views if views is None else views)
    for obj in page.Document.Objects:
        names = next((names for kind, names in _TEXTS.items() if obj.isDerivedFrom(kind)), ())
        if not names or any(hasattr(obj, name) for name in _OURS):
            continue
        is_there = not on_page.isdisjoint(_with_parents(obj)) or (not views and page in obj.InList)
        if is_there and (text := " ".join(" ".join(_text(obj, n) for n in names).split())):
            found[obj] = _of_note(text)
    return found


def _with_parents(obj: DocumentObject | None) -> Iterator[DocumentObject]:
    """A note hangs on a leader, and a balloon or a leader on a view."""
    seen = []
    while obj is not None and obj not in seen:
        yield obj
        seen.append(obj)
        obj = next(filter(None, (getattr(obj, name, None) for name in _PARENTS)), None)


def _of_note(text: str) -> Leftover:
    if not (_TOLERANCE.search(text) or (THREAD.search(text) and _THREAD_CLASS.search(text))):
        return Leftover(Message("{!r} is a note", _shown(text)))
    reason = Message("{!r} is not on a dimension, so its faces are not known", _shown(text))
    return Leftover(reason, may_be_tolerance=True)


def _text(obj: DocumentObject, name: str) -> str:
    value = getattr(obj, name, "")
    text = " ".join(value) if isinstance(value, list) else str(value)
    if name in _MARKUP:
        text = text.rpartition("</head>")[2]
        text = re.sub(r"<style\b[^<]*</style>|</?span\b[^<>]*>", "", text)
        text = html.unescape(re.sub(r"<[^<>]*>", " ", text))
    return text[:_READ_LETTERS]


def _shown(text: str) -> str:
    return text if len(text) <= _SHOWN_LETTERS else f"{text[:_SHOWN_LETTERS]}…"
