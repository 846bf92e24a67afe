# SPDX-License-Identifier: LGPL-2.1-or-later
"""Describe a feature and its datums to the engine's rules."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from itertools import combinations

from FreeCAD import Vector

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.geometric.features import (
    DatumFeature,
    FeatureGeometry,
    FeatureType,
    Relation,
    SuitableCharacteristic,
    suitable_characteristics,
)
from tolerancewb.engine.geometric.frames import GeometricTolerance
from tolerancewb.engine.geometric.rules import FrameContext, Review, judge
from tolerancewb.engine.messages import Message, verbatim
from tolerancewb.engine.sizes.single_limit import SingleLimit, StatedLimits
from tolerancewb.model.cache import Memo
from tolerancewb.model.kinds.geometric.controls import controls_of
from tolerancewb.model.kinds.size.declared import size_of, sizes_on
from tolerancewb.model.objects import ShapeObject
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.geometry import (
    SAME_AXIS_MM,
    Cone,
    Cylinder,
    Plane,
    across,
    parallel,
    square,
)
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.store import Kind

_SHAPES: dict[type, FeatureType] = {
    Plane: FeatureType.PLANE,
    Cylinder: FeatureType.CYLINDER,
    Cone: FeatureType.CONE,
}


def characteristics_for(target: Target) -> list[SuitableCharacteristic]:
    """Return the characteristics that suit a feature."""
    is_distance = len(target.surfaces) == 2 and target.size is None
    return [] if is_distance else suitable_characteristics(_feature(target, None))


def review(model: ToleranceModel, target: Target, frame: GeometricTolerance) -> Review:
    """Judge a frame, stored or planned, beside the part's other controls."""
    known = model.readings.value((review, target.part), lambda: _reviews(model, target.part))
    return known.value((target, frame, str(frame)), lambda: _review(model, target, frame))


def _reviews(model: ToleranceModel, part: ShapeObject) -> Memo:
    """Return a part's reviews, which hold while its sizes and controls are read as they were."""
    inputs = part.Label, controls_of(model).of_part(part), sizes_on(model, part)
    derived = geometry_of(part).derived
    kept = derived.value(review, lambda: (inputs, Memo()))
    if kept[0] != inputs:
        kept = derived[review] = inputs, Memo()
    return kept[1]


def _review(model: ToleranceModel, target: Target, frame: GeometricTolerance) -> Review:
    if not characteristics_for(target):
        return Review(
            (Message("Two faces must be the walls of a slot or a tab, but this is {}", target),)
        )
    found, unusable = _datum_targets(model, target, frame.letters)
    between = {
        (a, b): relation(found[a], found[b])
        for datum in frame.datums
        for a, b in combinations(datum.letters, 2)
        if a in found and b in found
    }
    datums = {
        letter: DatumFeature(
            _feature(other, _limits(model, other)),
            relation(target, other),
            other == target,
            _distance_tolerance(model, target, other),
        )
        for letter, other in found.items()
    }
    stored = [each.frame for each in controls_of(model).on(target, Kind.FRAME) if each.frame]
    others = [each for each in stored if each.purpose != frame.purpose]
    setting = FrameContext(
        _feature(target, _limits(model, target)), datums, unusable, between, others
    )
    result = judge(frame, setting)
    if result.faults or frame in stored:
        return result
    # A planned frame may turn a stored form tolerance into a fault.
    beside = FrameContext(setting.feature, neighbours=[frame])
    spoilt = (text for each in others if not each.datums for text in judge(each, beside).faults)
    return replace(result, advice=(*result.advice, *spoilt))


def relation(a: Target, b: Target) -> Relation | None:
    """Return how the axes or planes of two features lie; ``None`` if one has neither."""
    shapes = _shape(a), _shape(b)
    if FeatureType.FREEFORM in shapes:
        return None
    first, second = a.surfaces[0].direction, b.surfaces[0].direction
    is_along, is_across, gap = (
        parallel(first, second),
        square(first, second),
        _middle(b) - _middle(a),
    )
    if shapes[0].has_axis != shapes[1].has_axis:
        normal = second if shapes[0].has_axis else first
        return Relation(is_across, is_along, not is_across or abs(gap.dot(normal)) <= SAME_AXIS_MM)
    if not shapes[0].has_axis:
        offset = abs(gap.dot(first)) if is_along else 0.0
    elif is_along:
        offset = across(gap, first).Length
    else:
        offset = abs(gap.dot(first.cross(second).normalize()))
    return Relation(is_along, is_across, offset <= SAME_AXIS_MM)


def _middle(target: Target) -> Vector:
    return (target.surfaces[0].centre + target.surfaces[-1].centre).multiply(0.5)


def _shape(target: Target) -> FeatureType:
    if len(target.surfaces) == 2:
        return FeatureType.WIDTH
    return _SHAPES.get(type(target.surfaces[0]), FeatureType.FREEFORM)


def _feature(target: Target, limits: StatedLimits | None) -> FeatureGeometry:
    first = target.surfaces[0]
    is_threaded = isinstance(first, Cylinder) and first.threaded
    return FeatureGeometry(
        verbatim(target),
        _shape(target),
        bool(target.size),
        limits.tolerance_mm if limits else None,
        is_threaded,
        limits if isinstance(limits, SingleLimit) else None,
        target.size.side if target.size else None,
    )


def _limits(model: ToleranceModel, target: Target) -> StatedLimits | None:
    size = target.measure and size_of(model, target.measure)
    return size.limits if size else None


def _distance_tolerance(model: ToleranceModel, a: Target, b: Target) -> Decimal | None:
    if len(a.surfaces) == len(b.surfaces) == 1:
        with suppress(ModelError):  # there is no distance between them
            limits = _limits(model, Target.of(a.part, *a.surfaces, *b.surfaces))
            return limits.tolerance_mm if limits else None
    return None


def _datum_targets(
    model: ToleranceModel, target: Target, letters: Iterable[str]
) -> tuple[dict[str, Target], list[Message]]:
    found, unusable = {}, []
    for letter in dict.fromkeys(letters):
        named = [d for d in controls_of(model).of_part(target.part, Kind.DATUM) if d.text == letter]
        targets = {datum.target for datum in named if datum.target}
        if not named:
            unusable.append(Message("{} has no datum {}", target.part.Label, letter))
        elif any(datum.problem for datum in named):
            unusable.append(Message("Its datum {} is lost: re-attach that", letter))
        elif len(targets) > 1:
            unusable.append(Message("Its datum {} is on more than one feature", letter))
        else:
            found[letter] = targets.pop()
    return found, unusable
