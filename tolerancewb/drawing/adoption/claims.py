# SPDX-License-Identifier: LGPL-2.1-or-later
"""Work out which tolerances a dimension claims for which faces. This changes nothing."""

from __future__ import annotations

from dataclasses import replace
from decimal import Decimal

from tolerancewb.drawing.labels.content import SizeLabel
from tolerancewb.drawing.objects import DimensionView
from tolerancewb.drawing.stored.measured import meanings_of, measured_by
from tolerancewb.drawing.stored.reading import StatedTolerance
from tolerancewb.drawing.views.meanings import Meaning, are_one
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.decimals import snap
from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.messages import Deviations, Length, Message, joined
from tolerancewb.engine.sizes.classes import Side, ToleranceClass
from tolerancewb.engine.sizes.limits import deviations_text
from tolerancewb.engine.sizes.specs import SizeSpec
from tolerancewb.model.assembly.pairing import find_pairs
from tolerancewb.model.kinds.cone.declared import DeclaredCone
from tolerancewb.model.kinds.size.declared import size_of
from tolerancewb.model.kinds.size.edits import SizePlan, plan_size
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.geometry import SAME_SIZE_MM, Cylinder, parallel
from tolerancewb.model.shapes.measures import Measure, feature_of_size, measure
from tolerancewb.model.snapshot import ToleranceModel

Claim = tuple[SizePlan, ...]
"""One size, or a hole and its shaft."""


class AgainstStandardError(ToleranceError):
    """A class is printed with deviations that ISO 286 does not give it."""


def claims_of(
    model: ToleranceModel, view: ProjectedView, dimension: DimensionView, said: StatedTolerance
) -> list[Claim]:
    """Return what a dimension of the user's says about each feature that it counts."""
    found = _found(view, dimension)
    found.sort(key=lambda meaning: size_of(model, _measure(meaning)) is None)
    sides = _sides(found, said)
    if said.count == 1:
        return [_claim(sides, said)]
    return [_claim(each, said) for each in _counted(view, sides, said.count)]


def claims_of_edit(content: SizeLabel, said: StatedTolerance) -> list[Claim]:
    """Return what an edited annotation says about the sizes that it stands for."""
    if isinstance(content.sizes[0], DeclaredCone):
        raise ModelError(
            Message("It stands for a cone. Change that in Choose fit, and annotate again")
        )
    if len(content.sizes) != (2 if _is_fit(said) else 1):
        raise ModelError(
            Message("A fit and a single tolerance cannot replace each other. Use Attach fit")
        )
    if said.count != content.count and content.count > 1:
        raise ModelError(
            Message("It counts {}, and stands for {} equal features", said.count, content.count)
        )
    old = content.sizes[0].limits
    if old and old.tolerance_class and said.classes not in ((), (old.tolerance_class,)):
        written = (old.upper_mm, old.lower_mm), (old.maximum_mm, old.minimum_mm)
        if (said.deviations_mm or said.limits_mm) in written:  # only the class was retyped
            said = replace(said, deviations_mm=None, limits_mm=None)
    own = _claim(tuple(size.measure for size in content.sizes if size.measure), said)
    specs = {plan.measure.side: plan.spec for plan in own}
    equals = (size.measure for size in content.equals if size.measure)
    return [own, *((plan_size(each, specs[each.side]),) for each in equals if each.side in specs)]


def _is_fit(said: StatedTolerance) -> bool:
    return len(said.classes) == 2 or said.shaft_deviations_mm is not None


def _found(view: ProjectedView, dimension: DimensionView) -> list[Meaning]:
    if not (dimension.Type == "Diameter" or dimension.Type.startswith("Distance")):
        raise ModelError(
            Message("Its type is {}, and only diameters and distances are kept", dimension.Type)
        )
    if not view.edges:
        raise ModelError(
            Message("{} is empty, or a kind of view that cannot be read", view.view.Label)
        )
    span, found = measured_by(view, dimension), meanings_of(view, dimension)
    if span is None:
        raise ModelError(
            Message("Its edges are gone, or are not those of a diameter or a distance")
        )
    if not found:
        raise ModelError(
            Message(
                "No hole, shaft, or two faces or axes of one part measure {} at its ends",
                Length(snap(dimension.getRawValue())),
            )
        )
    if scaled := [meaning.instance.label for meaning in found if meaning.instance.is_scaled]:
        raise ModelError(Message("{} is a scaled copy, so it has sizes of its own", scaled[0]))
    if not are_one(found):
        raise ModelError(
            Message(
                "It could stand for any of {} sizes that lie on the same lines. Use Attach "
                "tolerance",
                len(found),
            )
        )
    return found


def _measure(meaning: Meaning) -> Measure:
    part, features = meaning.instance.part, meaning.features
    return feature_of_size(part, features[0]) if len(features) == 1 else measure(part, features)


def _sides(found: list[Meaning], said: StatedTolerance) -> tuple[Measure, ...]:
    by_side = {meaning.side: _measure(meaning) for meaning in reversed(found)}
    first = by_side[found[0].side]
    if _is_fit(said):
        if len(by_side) < 2:
            raise ModelError(
                Message("It states a fit, but the view has nothing that mates with {}", first)
            )
        return by_side[Side.HOLE], by_side[Side.SHAFT]
    if len(by_side) == 1:
        return (first,)
    if not said.classes:
        both = joined(Message(" or "), by_side.values())
        raise ModelError(Message("Without a class, it could stand for {}", both))
    return (by_side[said.classes[0].side],)


def _counted(
    view: ProjectedView, sides: tuple[Measure, ...], count: int
) -> list[tuple[Measure, ...]]:
    """Return the equal features that a count means: all of them, or those of one direction."""
    first = sides[0]
    own = first.features[0]
    if not (first.is_diameter and isinstance(own, Cylinder)):
        raise ModelError(
            Message("It counts {} distances, and nothing says which the others are", count)
        )
    equal: list[tuple[Cylinder, tuple[Measure, ...]]]
    if len(sides) == 2:
        equal = [
            (pair.inner.feature, (pair.inner.measure, pair.outer.measure))
            for pair in find_pairs(view.instances)
            if pair.inner.instance.part is first.part
            if not (pair.inner.instance.is_scaled or pair.outer.instance.is_scaled)
        ]
    else:
        equal = [
            (other, (measure(first.part, [other]),))
            for other in geometry_of(first.part).cylinders
            if other.side is own.side and other.is_full and not other.threaded
        ]
    equal = [item for item in equal if abs(item[0].diameter - own.diameter) <= SAME_SIZE_MM]
    in_line = [item for item in equal if parallel(item[0].direction, own.direction)]
    for group in (in_line, equal):
        if len(group) == count and any(other is own for other, _ in group):
            return [each for _, each in group]
    raise ModelError(Message("It counts {}, but there are {} like {}", count, len(equal), first))


def _claim(sides: tuple[Measure, ...], said: StatedTolerance) -> Claim:
    classes = said.classes or (None, None)
    deviations = said.deviations_mm, said.shaft_deviations_mm
    if len(sides) == 2 and (said.limits_mm or (said.deviations_mm and not deviations[1])):
        raise ModelError(
            Message("It states a fit, with one pair of values that could be either side's")
        )
    return tuple(
        _plan(side, said, classes[index], deviations[index]) for index, side in enumerate(sides)
    )


def _plan(
    found: Measure,
    said: StatedTolerance,
    cls: ToleranceClass | None,
    printed: tuple[Decimal, Decimal] | None,
) -> SizePlan:
    """The size is left out of what is stored, so that the tolerance follows the model."""
    if said.bound:
        return plan_size(found, SizeSpec(bound=said.bound, limit_mm=said.size_mm))
    if said.limits_mm:
        if cls is None:
            return plan_size(found, SizeSpec(bounds_mm=(said.limits_mm[1], said.limits_mm[0])))
        printed = said.limits_mm[0] - found.value_mm, said.limits_mm[1] - found.value_mm
    if said.size_mm is not None:
        found.limits(SizeSpec(said.size_mm, cls, None if cls else printed))
    plan = plan_size(found, SizeSpec(None, cls, None if cls else printed))
    if cls is None or printed in (None, (plan.limits.upper_mm, plan.limits.lower_mm)):
        return plan
    assert printed
    rounded = plan.spec.limits(found.value_mm, round_js=True)
    if printed == (rounded.upper_mm, rounded.lower_mm):
        return plan_size(found, SizeSpec(None, cls, printed))
    standard = deviations_text(plan.both_limits().upper_mm, plan.both_limits().lower_mm)
    raise AgainstStandardError(
        Message(
            "It prints {}, but {}{} is {}",
            Deviations(deviations_text(*printed)),
            found.prefix,
            plan.limits,
            Deviations(standard),
        )
    )
