# SPDX-License-Identifier: LGPL-2.1-or-later
"""Annotate all the pages of a document, and say what none of them shows."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from tolerancewb.drawing import audit
from tolerancewb.drawing.annotation import Outcome, annotate, show_balloons
from tolerancewb.drawing.objects import views_of
from tolerancewb.drawing.plan.symbols import shown_on
from tolerancewb.drawing.sheets.automatic import make_drawing
from tolerancewb.drawing.stored.dimensions import SizeIndex, is_marked, toleranced_dimensions
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.kinds.cone.declared import all_cones
from tolerancewb.model.kinds.fit.declared import all_fits
from tolerancewb.model.kinds.geometric.controls import controls_of
from tolerancewb.model.kinds.group import disagreeing_groups
from tolerancewb.model.kinds.size.declared import all_sizes
from tolerancewb.model.objects import Document
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store


@dataclass(frozen=True)
class Drawing:
    """A document's pages after they were annotated."""

    pages: dict[Any, Outcome]
    is_new: bool
    unshown: list[Finding]
    """Sound tolerances that are on no page."""
    problems: list[Finding]
    """Lost and broken tolerances that are, or should be, on a page."""
    notices: list[Finding]


def annotate_all(doc: Document, *, with_balloons: bool = False) -> Drawing:
    """Annotate every page, after making some if no page has a view of a part."""
    pages = [page for page in doc.findObjects("TechDraw::DrawPage") if page.Views]
    is_new, notices = not any(map(views_of, pages)), []
    for page in pages:
        if not page.KeepUpdated:
            page.KeepUpdated = True
            notices.append(Finding(page.Label, Message("Keep Updated was off, and is now on")))
            for view in views_of(page):
                view.touch()
    outcomes = {page: annotate(page) for page in pages}
    if is_new:
        outcomes |= make_drawing(doc)
    for page, outcome in outcomes.items():
        notices += outcome.notices
        if with_balloons:
            notices += [each for each in show_balloons(page).notices if each not in notices]
        notices += (
            Finding(Message("{} on {}", name, page.Label), "Corrected")
            for name in outcome.corrected
        )
    model = ToleranceModel(doc)
    reasons = {f.object: f.message for outcome in outcomes.values() for f in outcome.unshown}
    broken = [
        Finding(item.obj.Label, item.problem)
        for item in (*all_sizes(model), *all_cones(model))
        if item.problem
    ]
    broken += [Finding(item.obj.Label, item.problem) for item in all_fits(model) if item.problem]
    broken += [Finding(item.obj.Label, item.problem) for item in controls_of(model) if item.problem]
    problems = [finding for finding in broken if is_new or finding.object in reasons]
    unshown = [finding for finding in broken if finding not in problems]
    for each in model.documents:
        problems += [Finding(obj.Label, why) for obj, why in store.damaged(each).items()]
    problems += disagreeing_groups(doc)
    unshown += _on_no_page(model, list(outcomes), reasons)
    return Drawing(outcomes, is_new, unshown, [*problems, *audit.problems(model)], notices)


def _on_no_page(
    model: ToleranceModel, pages: list[Any], reasons: dict[str, str]
) -> Iterator[Finding]:
    """What one page lacks, another may show. A bought part's sizes need no drawing."""
    known = SizeIndex(model)
    drawn = [d for page in pages for d in toleranced_dimensions(page) if not is_marked(d)]
    contents = list(filter(None, map(known.content, drawn)))
    shown = {size for content in contents for size in (*content.sizes, *content.equals)}
    made = {instance.part for instance in model.instances if not instance.is_bought}
    for size in (*all_sizes(model), *all_cones(model)):
        if size.measure and not size.problem and size not in shown and size.measure.part in made:
            yield Finding(size.obj.Label, reasons.get(size.obj.Label, Message("No page shows it")))
    signed = shown_on(pages, model)
    for control in controls_of(model):
        if not control.problem and control not in signed and control.part in made:
            yield Finding(
                control.obj.Label, reasons.get(control.obj.Label, Message("No page shows it"))
            )
    seats = [{*content.sizes, *content.equals} for content in contents if len(content.sizes) == 2]
    for fit in all_fits(model):
        if fit.fit and not any({fit.hole, fit.shaft} <= seat for seat in seats):
            reason = reasons.get(fit.obj.Label, "No page shows its two parts fitted together")
            yield Finding(fit.obj.Label, reason)
