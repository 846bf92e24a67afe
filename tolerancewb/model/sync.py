# SPDX-License-Identifier: LGPL-2.1-or-later
"""Bring what the tree and the property editor show up to date with the model.

These properties are only ever written. A check works everything out afresh.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.exact import exact_outcome
from tolerancewb.engine.chains.judging import sample
from tolerancewb.engine.chains.monte_carlo import DEFAULT_SAMPLES
from tolerancewb.engine.chains.outcomes import Outcome
from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.fits.cones.fit import ConeFit
from tolerancewb.engine.fits.cones.result import ConeResult
from tolerancewb.engine.results import FitResult, SizeResult
from tolerancewb.engine.sizes.specs import with_envelope
from tolerancewb.engine.status import Status
from tolerancewb.model import addresses, conditions, occurrences, readers, store
from tolerancewb.model.chains import pins
from tolerancewb.model.chains.checking import assumptions, contact_problem, judge_stored
from tolerancewb.model.chains.ends import stored_ends
from tolerancewb.model.chains.stored import CHAIN_KINDS
from tolerancewb.model.check import fit_result, size_result
from tolerancewb.model.geometric.checking import control_result
from tolerancewb.model.geometric.controls import Control
from tolerancewb.model.geometric.patterns import check_patterns
from tolerancewb.model.numbering import store_numbers
from tolerancewb.model.parts import show_settings
from tolerancewb.model.references import references
from tolerancewb.model.store import Kind
from tolerancewb.model.survey import DeclaredFit, DeclaredSize, Survey

_MOST_PASSES = 4
"""A result may drive a part that has tolerances itself. What is still changing stays touched."""


def sync(doc: Any) -> None:
    """Refresh the references, labels and results of stored objects, and whatever reads them."""
    for left in reversed(range(_MOST_PASSES)):
        before = {} if store.is_trying() else readers.results_in_use(doc)
        _show_all(doc)
        behind = readers.readers_behind(before)
        if not (behind and left):
            return
        readers.recompute(behind)


def _show_all(doc: Any) -> None:
    for obj, message in store.damaged(doc).items():
        _show_damage(obj, message)
    addresses.refresh(doc)
    for obj in store.stored(doc, Kind.CHAIN, Kind.CONTACT, Kind.BOLTS):
        occurrences.refresh(obj)
    stored = store.stored(doc, *Kind)
    for obj in stored:
        for reference in references(obj):
            reference.refresh()
    store_numbers(doc)
    conditions.remember(doc)
    survey = Survey(doc)
    for size in survey.sizes:
        if size.obj.Document is doc:
            _show_size(size)
    for fit in survey.fits:
        if fit.obj.Document is doc:
            _show_fit(survey, fit)
    for cone in survey.cones:
        if cone.obj.Document is doc:
            _show_cone(cone.obj, cone.result)
    for cone_fit in survey.cone_fits:
        if cone_fit.obj.Document is doc:
            _show_cone(cone_fit.obj, cone_fit.result)
    for control in survey.controls:
        if control.obj.Document is doc:
            _show_control(survey, control)
    if store.stored(doc, Kind.BOLTS):
        _show_bolts(survey)
    for record in store.stored(doc, Kind.PART):
        _show_part(record)
    for contact in store.stored(doc, Kind.CONTACT):
        _show_contact(survey, contact)
    for chain in store.stored(doc, *CHAIN_KINDS):
        _show_chain(survey, chain)
    for obj in stored:
        if not getattr(obj, "ExpressionEngine", None):
            obj.purgeTouched()


def sync_all(doc: Any, *changed: Any) -> None:
    """Refresh the documents that hold changed objects, and then the one that shows them."""
    for each in dict.fromkeys([*(obj.Document for obj in changed), doc]):
        sync(each)


def _show_damage(obj: Any, message: str) -> None:
    shown = {"Status": Status.BROKEN.value, "Message": message, "Passed": False, "Ppm": 1e6}
    for name, value in shown.items():
        if type(getattr(obj, name, None)) is type(value):
            store.update(obj, **{name: value})


def _show_size(size: DeclaredSize) -> None:
    limits = size.limits
    if limits and size.measure:
        text = with_envelope(f"{size.measure.prefix}{limits}", size.envelope)
        store.relabel(size.obj, text, size.part_label)
    store.update(
        size.obj,
        NominalValue=limits.nominal if limits else 0.0,
        UpperTolerance=limits.upper if limits else 0.0,
        LowerTolerance=limits.lower if limits else 0.0,
        FitClass=str(limits.tolerance_class or "") if limits else "",
    )
    _show_status(size.obj, size_result(size))


def _show_fit(survey: Survey, declared: DeclaredFit) -> None:
    result, fit = fit_result(declared, survey), declared.fit
    if fit and declared.hole and declared.hole.measure:
        parts = f"{result.hole_part}, {result.shaft_part}"
        store.relabel(declared.obj, f"{declared.hole.measure.prefix}{fit}", parts)
    store.update(
        declared.obj,
        Minimum=fit.min_clearance if fit else 0.0,
        Maximum=fit.max_clearance if fit else 0.0,
    )
    _show_status(declared.obj, result)


def _show_cone(obj: Any, result: ConeResult) -> None:
    if result.found:
        store.relabel(obj, str(result.found), ", ".join(result.parts))
    if store.kind_of(obj) is Kind.CONE_FIT:
        low, high = result.found.clearance_mm if isinstance(result.found, ConeFit) else (0, 0)
        store.update(obj, Minimum=float(low), Maximum=float(high))
    store.update(obj, Status=result.status.value, Message=result.message)


def _show_control(survey: Survey, control: Control) -> None:
    result = control_result(survey, control)
    if not control.problem:
        prefix = f"{control.kind.value} " if control.kind in (Kind.DATUM, Kind.EXACT) else ""
        store.relabel(control.obj, prefix + result.text[0].upper() + result.text[1:], result.part)
    if control.kind is Kind.EXACT:
        found = control.target and control.target.measure
        store.update(control.obj, NominalValue=float(found.value_mm) if found else 0.0)
    store.update(control.obj, Status=result.status.value, Message=result.message)


def _show_bolts(survey: Survey) -> None:
    for obj, result in check_patterns(survey).stored:
        if obj.Document is survey.doc:
            if result.count:
                store.relabel(obj, f"{result.count}× {obj.Designation}", ", ".join(result.parts))
            store.update(obj, Status=result.status.value, Message=result.message)


def _show_part(record: Any) -> None:
    show_settings(record)
    problem = addresses.unlinked_file(record, "Part") and addresses.why_gone(record, "Part")
    store.update(record, Status=(Status.BROKEN if problem else Status.PASS).value, Message=problem)


def _show_contact(survey: Survey, contact: Any) -> None:
    problem = contact_problem(survey, contact)
    if not problem:
        parts = (end.instance.body_label for end in stored_ends(survey, contact))
        store.relabel(contact, "Closed gap", ", ".join(parts))
    store.update(contact, Status=(Status.BROKEN if problem else Status.PASS).value, Message=problem)


def _show_chain(survey: Survey, chain: Any) -> None:
    result, read = judge_stored(survey, chain)
    tracer = read.tracer if read else None
    if tracer is not None:
        store.update(chain, PinnedPath=pins.to_text(tracer.spec.pinned))
        sentences = filter(None, (result.message, *assumptions(tracer)))
        result = replace(result, message=". ".join(sentences))
    found, outcome = result.analysis, _outcome(read.chain) if read else None
    store.complete(chain)
    store.update(
        chain,
        NominalValue=float(found.nominal_mm) if found else 0.0,
        Minimum=float(found.worst_case.minimum_mm) if found else 0.0,
        Maximum=float(found.worst_case.maximum_mm) if found else 0.0,
        RssMinimum=round(float(found.rss.minimum_mm), 9) if found else 0.0,
        RssMaximum=round(float(found.rss.maximum_mm), 9) if found else 0.0,
        Mean=round(outcome.mean, 9) if outcome else 0.0,
        Sigma=round(outcome.sigma, 9) if outcome else 0.0,
        Ppm=round(outcome.ppm, 6) if outcome else 1e6,
        Passed=result.passed,
    )
    _show_status(chain, result)


def _outcome(chain: Chain) -> Outcome | None:
    try:
        if chain.formula:
            return sample(chain, chain.links, DEFAULT_SAMPLES, 0)
        return exact_outcome(chain.links, chain.requirement, curve=False)
    except ToleranceError:
        return None


def _show_status(obj: Any, result: SizeResult | FitResult | ChainResult) -> None:
    store.update(obj, Status=result.status.value, Message=result.message)
