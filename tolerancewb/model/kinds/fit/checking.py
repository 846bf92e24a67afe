# SPDX-License-Identifier: LGPL-2.1-or-later
"""Judge a stored fit, and compare the fits with the pairs that mate in the model."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import Decimal

from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.fits.design_cases import DesignCase
from tolerancewb.engine.messages import Length, Message, Number
from tolerancewb.engine.results import FitResult, judge_fit
from tolerancewb.engine.status import Finding, Status
from tolerancewb.model.assembly.pairing import sits_in
from tolerancewb.model.kinds.fit.declared import DeclaredFit, all_fits, fit_of
from tolerancewb.model.kinds.fit.engagement import joint_of
from tolerancewb.model.kinds.part.thermal import fit_expansions, operating_fits
from tolerancewb.model.kinds.size.declared import (
    read_distribution,
)
from tolerancewb.model.kinds.size.fits import require_own_sizes
from tolerancewb.model.objects import ShapeObject, finding, id_of
from tolerancewb.model.snapshot import ToleranceModel


def fit_result(fit: DeclaredFit, model: ToleranceModel | None = None) -> FitResult:
    """Return the plain result for a stored fit, in a model or else in its own document."""
    hole, shaft = (size.part_label if size else "" for size in (fit.hole, fit.shaft))
    name, owner = fit.obj.Label, id_of(fit.obj)
    problem, inner, outer = fit.problem, fit.hole, fit.shaft
    if fit.fit and inner and inner.measure and outer and outer.measure:
        try:
            model = model or ToleranceModel(fit.obj.Document)
            operating = operating_fits(model, inner.measure, outer.measure, fit.fit)
            processes = read_distribution(inner.obj), read_distribution(outer.obj)
            case = DesignCase.from_text(fit.obj.Duty)
            matched = bool(case and case.topic == "matched")
            if matched:
                require_own_sizes(fit.obj)
            sides = inner.measure, outer.measure
            done = case.assess(joint_of(model, *sides, case), fit.fit) if case else None
            result = judge_fit(
                name, hole, shaft, fit.fit, fit.requirement, operating, processes, done
            )
            expansions = fit_expansions(model, *sides) if operating else ()
            return replace(result, is_matched=matched, expansions=expansions, owner=owner)
        except ToleranceError as error:
            problem = error.message
    return FitResult(name, hole, shaft, None, fit.requirement, Status.BROKEN, problem, owner=owner)


def mating_notes(model: ToleranceModel) -> Iterator[Finding]:
    """Name the pairs that mate without a fit, and the fits whose sides do not mate."""
    assembled = set()
    open_pairs: Counter[tuple[ShapeObject, ShapeObject, Decimal]] = Counter()
    for pair in model.pairs:
        hole, shaft = pair.inner.measure, pair.outer.measure
        fit = fit_of(model, hole, shaft)
        assembled.add(fit)
        if fit is None:
            open_pairs[hole.part, shaft.part, hole.value_mm] += 1
    for (hole_part, shaft_part, size), times in open_pairs.items():
        message = Message("Mates with {} {}, with no fit yet", shaft_part.Label, _at(size, times))
        yield finding(hole_part, message)
    for fit in all_fits(model):
        inner, outer = (size and size.measure for size in (fit.hole, fit.shaft))
        if not (fit.fit and inner and outer) or fit in assembled:
            continue
        if not sits_in(outer, inner, model.instances):
            message = Message("The {} does not sit in the {} in this model", outer.kind, inner.kind)
            yield finding(fit.obj, message)


def seizing_notes(fits: Iterable[FitResult]) -> Iterator[Finding]:
    """Name the fits without a requirement that seize or come loose at an operating temperature."""
    for result in fits:
        for state in result.operating:
            if result.fit and not result.requirement and state.fit.kind is not result.fit.kind:
                kinds, temperature = (result.fit.kind, state.fit.kind), Number(state.temperature)
                message = Message("Turns from {} to {} at {} °C", kinds[0], kinds[1], temperature)
                yield Finding(result.name, message, result.owner)


def near_miss_notes(model: ToleranceModel) -> Iterator[Finding]:
    """Name the holes and shafts that look meant for each other, but do not go together."""
    misses = Counter(
        (miss.inner.instance.part, miss.outer.instance.part, miss.diameter, miss.reason)
        for miss in model.near_misses
    )
    for (hole_part, shaft_part, size, reason), times in misses.items():
        where = _at(exact(size), times)
        message = Message("Nearly mates with {} {}, but {}", shaft_part.Label, where, reason)
        yield finding(hole_part, message)


def _at(diameter_mm: Decimal, times: int) -> Message:
    size = Length(diameter_mm, bare=True)
    return Message("at ⌀{} in {} places", size, times) if times > 1 else Message("at ⌀{}", size)


def judged(model: ToleranceModel, fit: DeclaredFit) -> FitResult:
    """Return the verdict on a stored fit, worked out once for a snapshot."""
    return model.readings.value((judged, fit), lambda: fit_result(fit, model))
