# SPDX-License-Identifier: LGPL-2.1-or-later
"""Checks a feature control frame against its feature, its datums and the feature's other frames."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import combinations

from tolerancewb.engine.geometric.characteristics import (
    CIRCULAR_RUNOUT_KEY,
    SURFACE_PROFILE_KEY,
    TOTAL_RUNOUT_KEY,
    Family,
    Need,
)
from tolerancewb.engine.geometric.features import (
    SUITS,
    DatumFeature,
    FeatureGeometry,
    FeatureType,
    Relation,
)
from tolerancewb.engine.geometric.frames import DatumReference, GeometricTolerance, Modifier
from tolerancewb.engine.messages import NOTHING, Length, Message, capitalised, joined
from tolerancewb.engine.sizes.single_limit import Bound

_MOST_DATUMS = 3


@dataclass(frozen=True)
class Review:
    """Faults fail the check, and advice does not. Each is a sentence without its full stop."""

    faults: tuple[Message, ...] = ()
    advice: tuple[Message, ...] = ()


@dataclass(frozen=True)
class FrameContext:
    """What surrounds a frame."""

    feature: FeatureGeometry
    datums: Mapping[str, DatumFeature] = field(default_factory=dict)
    unusable: Sequence[Message] = ()
    """Why each of its other letters is not among the ``datums``."""
    between: Mapping[tuple[str, str], Relation | None] = field(default_factory=dict)
    """How each two features of a common datum lie, in the order of their letters."""
    neighbours: Sequence[GeometricTolerance] = ()
    """The feature's other frames."""


def judge(frame: GeometricTolerance, context: FrameContext) -> Review:
    """Judge a frame. A fault that would only follow from another one is left out."""
    faults = (
        _own_faults(frame, context.feature)
        or tuple(context.unusable)
        or tuple(_datum_faults(frame, context))
        or tuple(_direction_faults(frame, context))
    )
    if faults:
        return Review(faults)
    nested = _nesting(frame, context)
    return Review(nested.faults, (*nested.advice, *_advice(frame, context)))


def _own_faults(frame: GeometricTolerance, feature: FeatureGeometry) -> tuple[Message, ...]:
    what = frame.characteristic
    shapes, words = SUITS[what.name]
    if feature.shape not in shapes:
        return (Message("{} is for {}, not for {}", capitalised(what.text), words, feature.name),)
    return (*_zone_faults(frame, feature), *_compartment_faults(frame))


def _zone_faults(frame: GeometricTolerance, feature: FeatureGeometry) -> Iterator[Message]:
    what = frame.characteristic
    if frame.is_diameter and what.diameter is Need.NEVER:
        yield Message("The zone of {} is no cylinder: leave out the ⌀", what)
    elif frame.is_diameter and feature.shape in (FeatureType.PLANE, FeatureType.WIDTH):
        yield Message("A ⌀ zone needs an axis, and {} has none", feature.name)
    elif what.diameter is Need.ALWAYS and not frame.is_diameter:
        yield Message(
            "The zone of {} is a cylinder: write ⌀{}", what, Length(frame.value_mm, bare=True)
        )
    if frame.modifier and not what.takes_material:
        yield Message(
            "{} controls a surface, and takes no {}", capitalised(what.text), frame.modifier.symbol
        )
    elif frame.modifier and not feature.has_size:
        yield _no_size(frame.modifier, feature)
    elif frame.modifier and feature.lacks_limit_for(frame.modifier):
        yield _no_limit(frame.modifier, feature)
    if not frame.value_mm and not frame.modifier:
        yield Message("A tolerance of zero cannot be made: it is valid only with Ⓜ or Ⓛ")


def _compartment_faults(frame: GeometricTolerance) -> Iterator[Message]:
    what, letters = frame.characteristic, frame.letters
    if letters and what.datum is Need.NEVER:
        yield Message("{} is a form tolerance, and takes no datum", capitalised(what.text))
        return
    if not letters and what.datum is Need.ALWAYS:
        yield Message("{} needs a datum", capitalised(what.text))
    if len(frame.datums) > _MOST_DATUMS:
        yield Message("A frame has at most three datums, not {}", len(frame.datums))
    for letter in dict.fromkeys(letters):
        if letters.count(letter) > 1:
            yield Message("Datum {} is named more than once", letter)
    if what.family is Family.RUNOUT and any(datum.modifier for datum in frame.datums):
        yield Message("Run-out is measured about a fixed axis, so its datums take no Ⓜ or Ⓛ")


def _no_size(modifier: Modifier, feature: FeatureGeometry, where: Message = NOTHING) -> Message:
    return Message(
        "{}{} needs a feature of size (a hole, a shaft, a slot or a tab), and {} is none",
        modifier.symbol,
        where,
        feature.name,
    )


def _no_limit(modifier: Modifier, feature: FeatureGeometry, where: Message = NOTHING) -> Message:
    size = feature.single_limit
    end = Message("lower") if size and size.bound is Bound.MAXIMUM else Message("upper")
    return Message(
        "{}{} counts from the {} limit of {}, and {} has none",
        modifier.symbol,
        where,
        end,
        feature.name,
        size,
    )


def _datum_faults(frame: GeometricTolerance, context: FrameContext) -> Iterator[Message]:
    family = frame.characteristic.family
    needs_axis = family is Family.RUNOUT or frame.characteristic.name == "coaxiality"
    for reference in frame.datums:
        letters = reference.letters
        members = [context.datums[letter] for letter in letters]
        if len(members) == 1 and members[0].is_own and family is not Family.PROFILE:
            yield Message("Datum {} is this feature itself: refer it to another one", letters[0])
        for letter, member in zip(letters, members, strict=True):
            if reference.modifier and not member.feature.has_size:
                yield _no_size(reference.modifier, member.feature, Message(" on datum {}", letter))
            elif reference.modifier and member.feature.lacks_limit_for(reference.modifier):
                yield _no_limit(reference.modifier, member.feature, Message(" on datum {}", letter))
        for a, b in combinations(letters, 2):
            relation = context.between[a, b]
            axes = {context.datums[letter].feature.shape.has_axis for letter in (a, b)}
            if relation is None:
                continue
            if len(axes) > 1:
                yield Message(
                    "{} and {} are an axis and a plane, not one datum: write {} | {}", a, b, a, b
                )
            elif not relation.is_parallel or (needs_axis and not relation.meets):
                yield Message(
                    "{} and {} are not {}, so they make no common datum", a, b, _in_line(*axes)
                )


def _in_line(has_axis: bool) -> Message:
    return Message("coaxial") if has_axis else Message("coplanar")


def _direction_faults(frame: GeometricTolerance, context: FrameContext) -> Iterator[Message]:
    """One datum must lie as the characteristic says. The others only steady the part."""
    name, feature = frame.characteristic.name, context.feature
    datums = [context.datums[letter] for letter in frame.letters]
    if any(datum.feature.shape is FeatureType.FREEFORM for datum in datums):
        return
    named = joined(Message(" or "), ("-".join(datum.letters) for datum in frame.datums))
    if frame.characteristic.family is Family.RUNOUT or name == "coaxiality":
        datums = [datum for datum in datums if datum.feature.shape.has_axis]
        if not datums:
            what = capitalised(frame.characteristic.text)
            yield Message("{} needs a datum axis, and {} is a plane", what, named)
            return
        name = "coaxiality" if feature.shape.has_axis else "perpendicularity"
    if feature.shape is FeatureType.FREEFORM:
        return
    if name == "symmetry" and any(_is_spread(datum, context) for datum in frame.datums):
        return
    missed = [_missed(name, feature, datum) for datum in datums]
    if missed and all(missed):
        yield Message("In the model {} is not {} datum {}", feature.name, missed[0], named)


def _missed(name: str, feature: FeatureGeometry, datum: DatumFeature) -> Message:
    """Return how a feature should lie to a datum, unless it does."""
    lies = datum.relation
    assert lies is not None
    is_inside = lies.is_parallel and lies.meets
    crosses = feature.shape.has_axis and datum.feature.shape.has_axis and lies.meets
    holds, words = {
        "parallelism": (lies.is_parallel, Message("parallel to")),
        "perpendicularity": (lies.is_square, Message("square to")),
        "coaxiality": (is_inside, Message("coaxial with")),
        "symmetry": (is_inside or crosses, Message("centred on")),
    }.get(name, (True, NOTHING))
    return NOTHING if holds else words


def _is_spread(reference: DatumReference, context: FrameContext) -> bool:
    pairs = (context.between[pair] for pair in combinations(reference.letters, 2))
    return any(relation and not relation.meets for relation in pairs)


def _nesting(frame: GeometricTolerance, context: FrameContext) -> Review:
    limits = [
        (limit, outer)
        for outer in context.neighbours
        if not _own_faults(outer, context.feature)
        and (limit := implied_limit(outer, frame, context.feature)) is not None
        and limit <= frame.value_mm
    ]
    if not limits:
        return Review()
    limit, outer = min(limits, key=lambda pair: pair[0])
    own = Message("{} {}", capitalised(frame.characteristic.text), frame.zone)
    other = Message("the {} {} that contains it", outer.characteristic, outer.zone)
    if limit < frame.value_mm and frame.characteristic.family is Family.FORM:
        return Review((Message("{} is wider than {}", own, other),))
    return Review(advice=(Message("{} adds nothing to {}", own, other),))


def _advice(frame: GeometricTolerance, context: FrameContext) -> Iterator[Message]:
    feature, what = context.feature, frame.characteristic
    modified = [feature] if frame.modifier else []
    for reference in frame.datums:
        members = [context.datums[letter].feature for letter in reference.letters]
        modified += members if reference.modifier else []
        if _is_spread(reference, context):
            yield (
                Message(
                    "The features of {} are not {}: they need an exact dimension between them",
                    "-".join(reference.letters),
                    _in_line(members[0].shape.has_axis),
                )
            )
    for each in modified:
        if each.size_tolerance_mm is None and not (each.is_threaded or each.single_limit):
            yield Message(
                "Ⓜ and Ⓛ count from the limits of size, and {} has none declared", each.name
            )
    whole = feature.size_tolerance_mm
    is_surface = feature.shape is FeatureType.CYLINDER and not is_on_axis(frame)
    if is_surface and what.family is Family.FORM and whole and frame.value_mm >= whole:
        yield Message(
            "{} should be tighter than the size's {}", capitalised(what.text), Length(whole)
        )
    primary = context.datums[frame.letters[0]] if frame.letters else None
    span = primary and primary.distance_tolerance_mm
    if what.name == "parallelism" and span and frame.value_mm >= span:
        yield Message("Parallelism should be tighter than the distance's {}", Length(span))
    lies = primary.relation if primary and len(frame.datums) == 1 else None
    if what.name == "angularity" and lies and (lies.is_parallel or lies.is_square):
        usual = Message("0°: parallelism") if lies.is_parallel else Message("90°: perpendicularity")
        yield Message("The angle in the model is {} says so more plainly", usual)


_ORIENTATIONS = {"parallelism", "perpendicularity", "angularity"}
_LOCATIONS = {"position", "coaxiality", "symmetry"}
_WHOLE_SURFACE = {SURFACE_PROFILE_KEY, TOTAL_RUNOUT_KEY}
_OF_A_PLANE = {
    "straightness": {"flatness", *_ORIENTATIONS, *_LOCATIONS, *_WHOLE_SURFACE},
    "flatness": {*_ORIENTATIONS, *_LOCATIONS, *_WHOLE_SURFACE},
    **{name: {*_LOCATIONS, *_WHOLE_SURFACE} for name in _ORIENTATIONS},
    "circular run-out": {TOTAL_RUNOUT_KEY},
}
_OF_A_CYLINDER = {
    "straightness": {"cylindricity", *_WHOLE_SURFACE},
    "roundness": {"cylindricity", CIRCULAR_RUNOUT_KEY, *_WHOLE_SURFACE},
    "cylindricity": _WHOLE_SURFACE,
    "circular run-out": {TOTAL_RUNOUT_KEY},
}
_OF_AN_AXIS = {
    "straightness": {*_ORIENTATIONS, *_LOCATIONS},
    **dict.fromkeys(_ORIENTATIONS, _LOCATIONS),
}


def implied_limit(
    outer: GeometricTolerance, inner: GeometricTolerance, feature: FeatureGeometry
) -> Decimal | None:
    """Return the value from which ``inner`` rejects nothing that ``outer`` accepts, if any."""
    if outer.per_length_mm or outer.datums[: len(inner.datums)] != inner.datums:
        return None
    if outer.characteristic.name not in _containers(outer, inner, feature.shape):
        return None
    if outer.modifier in (None, inner.modifier):
        return outer.value_mm
    # The bonus widens the outer zone, so a wider inner one can still be a cap on it.
    return feature.size_tolerance_mm and outer.value_mm + feature.size_tolerance_mm


def is_on_axis(frame: GeometricTolerance) -> bool:
    """Whether a frame on a round feature controls its axis, and not its surface."""
    family = frame.characteristic.family
    return frame.is_diameter or bool(frame.modifier) or family is Family.LOCATION


def _containers(
    outer: GeometricTolerance, inner: GeometricTolerance, shape: FeatureType
) -> set[str]:
    name = inner.characteristic.name
    if shape in (FeatureType.PLANE, FeatureType.WIDTH):
        return _OF_A_PLANE.get(name, set())
    if is_on_axis(inner):  # two planes hold an axis in one direction only
        return _OF_AN_AXIS.get(name, set()) if outer.is_diameter else set()
    # On a cone, run-out is measured square to the surface and roundness square to the axis.
    return _OF_A_CYLINDER.get(name, set()) if shape is FeatureType.CYLINDER else set()
