# SPDX-License-Identifier: LGPL-2.1-or-later
"""Write a suggested change of tolerances to the model, as one undo step."""

from __future__ import annotations

from dataclasses import replace

from tolerancewb.engine.chains.result import Suggestion
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Length, Message
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.limits import Limits, deviations_text
from tolerancewb.model.kinds.size.declared import all_sizes
from tolerancewb.model.kinds.stack_up import typed_links
from tolerancewb.model.kinds.stack_up.checking import all_stack_ups, explained
from tolerancewb.model.kinds.stack_up.edits import declare
from tolerancewb.model.kinds.stack_up.stored import CHAIN_KINDS, read_chain, require_kind
from tolerancewb.model.kinds.stack_up.tracing.graph import ConnectionKind
from tolerancewb.model.kinds.stack_up.tracing.steps import RouteStep
from tolerancewb.model.objects import StoredObject
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.sync import sync


def apply_suggestion(obj: StoredObject, suggestion: Suggestion | int) -> None:
    """Apply a suggestion, or the one with this index in the stack-up's check."""
    require_kind(obj, *CHAIN_KINDS)
    doc = obj.Document
    model = ToleranceModel(doc)
    found = read_chain(model, obj)
    chosen = suggestion if isinstance(suggestion, Suggestion) else _numbered(model, obj, suggestion)
    sizes = {change.link: change.size for change in chosen.changes}
    unknown = set(sizes) - {link.name for link in found.chain.links}
    if unknown:
        raise ModelError(Message("{} has no link {!r}", obj.Label, min(unknown)))
    steps = found.tracer.route.steps if found.tracer else ()
    planned = [
        (step, designation_for(model, step, sizes[step.link.name]))
        for step in steps
        if step.link.name in sizes
    ]
    typed = [
        replace(link, size=sizes.get(link.name, link.size))
        for link in found.chain.links[len(steps) :]
    ]
    with store.transaction(doc, "Apply tolerances"):
        for step, designation in planned:
            declare(ToleranceModel(doc), step, designation)
        store.update(obj, Links=typed_links.to_text(typed))
        sync(doc)


def designation_for(model: ToleranceModel, step: RouteStep, size: Limits) -> str:
    """Write new limits for a link of the model. A size that was stated stays stated."""
    link = step.link
    if step.via not in (ConnectionKind.DISTANCE, ConnectionKind.RADIUS):
        raise ModelError(
            Message("{} is not a size of a part, so it cannot be changed here", link.name)
        )
    if size.nominal_mm != link.size.nominal_mm:
        raise ModelError(
            Message("{} must become {} in the model first", link.name, Length(size.nominal_mm))
        )
    old = next((s.obj for s in all_sizes(model) if s.key == link.key), None)
    if old is not None and parse_size(old.Designation).nominal_mm is not None:
        return str(size)
    return str(size.tolerance_class or deviations_text(size.upper_mm, size.lower_mm))


def _numbered(model: ToleranceModel, obj: StoredObject, index: int) -> Suggestion:
    result = explained(model, next(each for each in all_stack_ups(model) if each.obj is obj))
    if index not in range(len(result.suggestions)):
        if result.passed:
            raise ModelError(Message("{} passes, and has no suggestions", obj.Label))
        raise ModelError(Message("{} has {} suggestions", obj.Label, len(result.suggestions)))
    return result.suggestions[index]
