# SPDX-License-Identifier: LGPL-2.1-or-later
"""Recognise the dimensions that a page already has by the edges that they measure."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import replace
from weakref import WeakKeyDictionary

from tolerancewb.drawing.objects import DimensionView
from tolerancewb.drawing.stored import reading
from tolerancewb.drawing.stored.dimensions import has_placeholder, line_on
from tolerancewb.drawing.views.matching import Anchor
from tolerancewb.drawing.views.meanings import Meaning, are_one, meanings
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.drawing.views.spans import Span, is_extent, names_of, span_of
from tolerancewb.model.shapes.geometry import (
    SAME_SIZE_MM,
    Cylinder,
    Feature,
    separation,
    share_surface,
)

_DIAMETER_SIGNS = frozenset("⌀Øø∅")
_spans: WeakKeyDictionary[ProjectedView, dict[Hashable, Span | None]] = WeakKeyDictionary()


def anchor_of(
    view: ProjectedView, dimension: DimensionView, features: Sequence[Feature]
) -> Anchor | None:
    """Return what a dimension hangs on, if it measures these features and nothing else."""
    span = measured_by(view, dimension)
    if span is None or abs(span.value - _value(features)) > SAME_SIZE_MM:
        return None
    found = meanings_of(view, dimension)
    if not (found and are_one(found) and _is_among(features, found)):
        return None
    outward, step = span.sideways, None
    if span.is_circle or span.middle.dot(outward) < -view.slack:
        outward = outward * -1
    first = features[0]
    if len(features) == 1 and isinstance(first, Cylinder) and not span.is_circle:
        start, end = sorted(view.point(point).dot(outward) for point in first.ends)
        step = (start, end) if end - start > SAME_SIZE_MM else None
    names = names_of(dimension)
    return Anchor(dimension.Type, names, span.hidden, span.middle, span.along, outward, step)


def measured_by(view: ProjectedView, dimension: DimensionView) -> Span | None:
    """Return the length on paper that a dimension hangs on."""
    key = dimension.Type, names_of(dimension), is_extent(dimension)
    known = _spans.setdefault(view, {})
    if key not in known:
        known[key] = span_of(view, *key)
    return known[key]


def meanings_of(view: ProjectedView, dimension: DimensionView) -> list[Meaning]:
    """Return the sizes that a dimension can stand for, if it shows the length that it hangs on."""
    span = measured_by(view, dimension)
    if span is None or abs(abs(dimension.getRawValue()) - span.value) > SAME_SIZE_MM:
        return []
    return meanings(view, span, not _DIAMETER_SIGNS.isdisjoint(dimension.FormatSpec))


def is_note(dimension: DimensionView) -> bool:
    """Whether the user has typed something other than its size on it, such as a thread."""
    is_typed = dimension.Arbitrary or not has_placeholder(dimension)
    if not is_typed or reading.has_tolerance(dimension):
        return False
    size = line_on(dimension).size.replace(",", ".")
    return not size or abs(float(size) - abs(dimension.getRawValue())) > SAME_SIZE_MM


def in_own_type(view: ProjectedView, dimension: DimensionView, anchor: Anchor) -> Anchor:
    """Return new edges for a dimension with the type that it has, if that measures the same."""
    if anchor.type == dimension.Type:
        return anchor
    own, given = (span_of(view, kind, anchor.names) for kind in (dimension.Type, anchor.type))
    same = own and given and own.along == given.along and own.is_circle == given.is_circle
    return replace(anchor, type=dimension.Type) if same else anchor


def _value(features: Sequence[Feature]) -> float:
    first, last = features[0], features[-1]
    if len(features) == 1:
        return first.diameter if isinstance(first, Cylinder) else 0.0
    between = separation(first, last)
    return 0.0 if between is None else float(between.Length)


def _is_among(features: Sequence[Feature], found: list[Meaning]) -> bool:
    if len(features) == 1:  # of a fit, this is the stretch that both sides share
        return all(len(m.placed) == 1 and share_surface(m.placed[0], features[0]) for m in found)
    return any(
        all(a.faces == b.faces and share_surface(a, b) for a, b in zip(m.placed, way, strict=True))
        for m in found
        if len(m.placed) == 2
        for way in (features, features[::-1])
    )
