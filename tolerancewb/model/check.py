# SPDX-License-Identifier: LGPL-2.1-or-later
"""Check everything that a document declares. Nothing here changes the document."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from tolerancewb.engine.decimals import exact, plain
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.fits.duties import Duty
from tolerancewb.engine.results import CheckResult, Finding, FitResult, SizeResult, judge_fit
from tolerancewb.engine.status import Status
from tolerancewb.model import store
from tolerancewb.model.addresses import unlinked_file, why_gone
from tolerancewb.model.chains.checking import CheckedChains, check_chains
from tolerancewb.model.conflicts import conflicts, unchecked_temperatures
from tolerancewb.model.failures import broken_helpers, failed_parts, misread_threads
from tolerancewb.model.general import general_problems
from tolerancewb.model.geometric.checking import control_result
from tolerancewb.model.geometric.patterns import Patterns, check_patterns
from tolerancewb.model.inspection_list import inspection_list
from tolerancewb.model.linked_files import missing_parts
from tolerancewb.model.matching import is_matched, require_own_sizes
from tolerancewb.model.mating import joint_of
from tolerancewb.model.pairing import sits_in
from tolerancewb.model.processes import read_distribution
from tolerancewb.model.source import document_source
from tolerancewb.model.store import Kind
from tolerancewb.model.survey import DeclaredFit, DeclaredSize, Survey
from tolerancewb.model.thermal import fit_expansions, operating_fits


def check(survey: Survey, *, pictures: bool = False) -> CheckResult:
    """Return the state of every size, fit and chain, with what else is wrong or worth knowing."""
    result = gather(survey, check_chains(survey, pictures=pictures), check_patterns(survey))
    source = document_source(survey.doc, survey.documents)
    return replace(result, inspection=inspection_list(survey), source=source)


def gather(survey: Survey, checked: CheckedChains, patterns: Patterns) -> CheckResult:
    """Join chains and patterns with every other verdict, problem and note."""
    chains, chain_problems, chain_notes = checked
    fits = tuple(fit_result(fit, survey) for fit in survey.fits)
    notes = *_model_notes(survey), *_fit_notes(survey), *_kind_notes(fits)
    controls = tuple(control_result(survey, control) for control in survey.controls)
    faults = (Finding(each.name, each.message) for each in controls if each.message)
    advice = (Finding(each.name, text) for each in controls for text in each.advice)
    return CheckResult(
        survey.doc.Label,
        tuple(map(size_result, survey.sizes)),
        fits,
        chains,
        (*_problems(survey), *faults, *chain_problems),
        (*notes, *advice, *patterns.notes, *_near_miss_notes(survey), *chain_notes),
        cones=tuple(cone.result for cone in survey.cones),
        cone_fits=tuple(fit.result for fit in survey.cone_fits),
        controls=controls,
        patterns=patterns.results,
    )


def size_result(size: DeclaredSize) -> SizeResult:
    """Return the plain result for a stored size or distance."""
    found = size.measure
    is_diameter = store.kind_of(size.obj) is Kind.SIZE
    kind = found.kind if found else "size" if is_diameter else "distance"
    name, part = size.obj.Label, size.part_label
    return SizeResult(
        name,
        part,
        kind,
        is_diameter,
        size.limits,
        size.problem,
        size.envelope,
        is_matched(size.obj),
    )


def fit_result(fit: DeclaredFit, survey: Survey | None = None) -> FitResult:
    """Return the plain result for a stored fit, in a survey or else in its own document."""
    hole, shaft = (size.part_label if size else "" for size in (fit.hole, fit.shaft))
    name = fit.obj.Label
    problem, inner, outer = fit.problem, fit.hole, fit.shaft
    if fit.fit and inner and inner.measure and outer and outer.measure:
        try:
            survey = survey or Survey(fit.obj.Document)
            operating = operating_fits(survey, inner.measure, outer.measure, fit.fit)
            processes = read_distribution(inner.obj), read_distribution(outer.obj)
            duty = Duty.from_text(fit.obj.Duty)
            matched = bool(duty and duty.topic == "matched")
            if matched:
                require_own_sizes(fit.obj)
            sides = inner.measure, outer.measure
            done = duty.assess(joint_of(survey, *sides, duty), fit.fit) if duty else None
            result = judge_fit(
                name, hole, shaft, fit.fit, fit.requirement, operating, processes, done
            )
            expansions = fit_expansions(survey, *sides) if operating else ()
            return replace(result, is_matched=matched, expansions=expansions)
        except ToleranceError as error:
            problem = str(error)
    return FitResult(name, hole, shaft, None, fit.requirement, Status.BROKEN, problem)


def _problems(survey: Survey) -> Iterator[Finding]:
    for doc in survey.documents:
        yield from missing_parts(doc)
        for obj in store.stored_by_newer_release(doc):
            yield Finding(obj.Label, store.newer_release_message(obj))
        for obj, message in store.damaged(doc).items():
            yield Finding(obj.Label, message)
    for record in store.stored(survey.doc, Kind.PART):
        if unlinked_file(record, "Part"):
            yield Finding(record.Label, why_gone(record, "Part"))
    yield from conflicts(survey)
    yield from failed_parts(survey.doc)
    yield from misread_threads(survey.doc)
    yield from general_problems(survey)
    for size in (*survey.sizes, *survey.cones):
        if size.problem:
            yield Finding(size.obj.Label, size.problem)


def _model_notes(survey: Survey) -> Iterator[Finding]:
    yield from broken_helpers(survey.doc)
    yield from unchecked_temperatures(survey)
    for size in survey.sizes:
        for warning in size.limits.warnings if size.limits else ():
            yield Finding(size.obj.Label, warning)
    for part in dict.fromkeys(
        size.measure.part for size in (*survey.sizes, *survey.cones) if size.measure
    ):
        if any("Touched" in step.State for step in (part, *part.OutListRecursive)):
            yield Finding(part.Label, "Awaits a recompute, and is checked as it was before")
    for instance in survey.instances:
        if instance.is_scaled and survey.sizes_on(instance.part):
            message = f"Is scaled, so the tolerances of {instance.part.Label} do not apply to it"
            yield Finding(instance.label, message)


def _fit_notes(survey: Survey) -> Iterator[Finding]:
    assembled = set()
    open_pairs: Counter[tuple[str, str, str]] = Counter()
    for pair in survey.pairs:
        hole, shaft = pair.inner.measure, pair.outer.measure
        fit = survey.fit_of(hole, shaft)
        assembled.add(fit)
        if fit is None:
            open_pairs[hole.part.Label, shaft.part.Label, plain(hole.value_mm)] += 1
    for (hole_part, shaft_part, size), times in open_pairs.items():
        where = f"at ⌀{size}{_places(times)}"
        yield Finding(hole_part, f"Mates with {shaft_part} {where}, with no fit yet")
    for fit in survey.fits:
        inner, outer = (size and size.measure for size in (fit.hole, fit.shaft))
        if not (fit.fit and inner and outer) or fit in assembled:
            continue
        if not sits_in(outer, inner, survey.instances):
            message = f"The {outer.kind} does not sit in the {inner.kind} in this model"
            yield Finding(fit.obj.Label, message)


def _kind_notes(fits: tuple[FitResult, ...]) -> Iterator[Finding]:
    """Without a requirement, nothing else would tell of a fit that seizes or comes loose."""
    for result in fits:
        for state in result.operating:
            if result.fit and not result.requirement and state.fit.kind is not result.fit.kind:
                change = f"Turns from {result.fit.kind} to {state.fit.kind}"
                yield Finding(result.name, f"{change} at {plain(state.temperature)} °C")


def _near_miss_notes(survey: Survey) -> Iterator[Finding]:
    misses = Counter(
        (miss.inner.instance.part.Label, miss.outer.instance.part.Label, miss.diameter, miss.reason)
        for miss in survey.near_misses
    )
    for (hole_part, shaft_part, size, reason), times in misses.items():
        where = f"at ⌀{plain(exact(size))}{_places(times)}"
        yield Finding(hole_part, f"Nearly mates with {shaft_part} {where}, but {reason}")


def _places(times: int) -> str:
    return f" in {times} places" if times > 1 else ""
