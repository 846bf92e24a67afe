# SPDX-License-Identifier: LGPL-2.1-or-later
"""Check everything that a document declares. Nothing here changes the document."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from tolerancewb.engine.messages import Message
from tolerancewb.engine.results import CheckResult
from tolerancewb.engine.status import Finding, ObjectId, Result, Status
from tolerancewb.model.handlers import handlers
from tolerancewb.model.inspection_list import inspection_list
from tolerancewb.model.objects import finding, id_of
from tolerancewb.model.shapes.failures import broken_helpers, failed_parts, misread_threads
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.files import document_source
from tolerancewb.model.storage.links import missing_parts
from tolerancewb.model.storage.schema import Kind


def check(model: ToleranceModel, *, pictures: bool = False) -> CheckResult:
    """Return the state of every stored object in full, with what else is wrong or worth knowing."""
    result = _gathered(model, [r for each in handlers() for r in each.explain(model, pictures)])
    source = document_source(model.doc, model.documents)
    return replace(result, inspection=inspection_list(model), source=source)


def quick_check(model: ToleranceModel) -> CheckResult:
    """Return the same verdicts, without distributions, suggestions and the inspection sheet."""
    return _gathered(model, [each.judge(model, d) for each in handlers() for d in each.read(model)])


def _gathered(model: ToleranceModel, results: list[Result]) -> CheckResult:
    results = _in_document_order(model, results)
    unsound = {  # the members of a pattern may have one fault in common
        (each.owner, each.name, each.message): Finding(each.name, each.message, each.owner)
        for each in results
        if each.status is not Status.PASS and not (each.topic and each.topic.has_requirement)
    }
    problems = (found for each in handlers() for found in each.problems(model))
    notes = (found for each in handlers() for found in each.notes(model))
    return CheckResult(
        model.doc.Label,
        tuple(results),
        (*_file_problems(model), *problems, *_model_problems(model), *unsound.values()),
        (*broken_helpers(model.doc), *_stale_parts(model), *notes),
        topics=tuple(dict.fromkeys(each.topic for each in handlers() if each.topic)),
    )


def _in_document_order(model: ToleranceModel, results: list[Result]) -> list[Result]:
    """Interleave the results of the handlers that share a topic, as their objects were made."""
    topics = [each.topic for each in handlers()]
    places: dict[ObjectId | None, int] = {
        id_of(obj): place for place, obj in enumerate(model.stored(*Kind))
    }

    def rank(result: Result) -> tuple[int, int]:
        is_shared = topics.count(result.topic) > 1
        return topics.index(result.topic), places.get(result.owner, 0) if is_shared else 0

    return sorted(results, key=rank)


def _file_problems(model: ToleranceModel) -> Iterator[Finding]:
    for doc in model.documents:
        yield from missing_parts(doc)
        for obj in store.stored_by_newer_release(doc):
            yield finding(obj, store.newer_release_message(obj))
        for obj, message in store.damaged(doc).items():
            yield finding(obj, message)


def _model_problems(model: ToleranceModel) -> Iterator[Finding]:
    yield from failed_parts(model.doc)
    yield from misread_threads(model.doc)


def _stale_parts(model: ToleranceModel) -> Iterator[Finding]:
    parts = (each.part_of(d) for each in handlers() if each.is_inspected for d in each.read(model))
    for part in dict.fromkeys(filter(None, parts)):
        if any("Touched" in step.State for step in (part, *part.OutListRecursive)):
            yield finding(part, Message("Awaits a recompute, and is checked as it was before"))
