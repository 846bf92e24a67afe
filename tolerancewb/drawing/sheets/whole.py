# SPDX-License-Identifier: LGPL-2.1-or-later
"""Annotate all the pages of a document, and say what none of them shows."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from tolerancewb.drawing import audit
from tolerancewb.drawing.annotation import Outcome, annotate, show_balloons
from tolerancewb.drawing.labels.sizes import toleranced_sizes
from tolerancewb.drawing.objects import DrawPage, pages_in, views_of
from tolerancewb.drawing.plan.dimensions import damaged_in
from tolerancewb.drawing.sheets.automatic import make_drawing
from tolerancewb.drawing.stored.dimensions import (
    SizeIndex,
    distinct,
    is_marked,
    toleranced_dimensions,
)
from tolerancewb.drawing.stored.symbols import controls_shown_on
from tolerancewb.drawing.symbols.content import drawn_controls
from tolerancewb.drawing.techdraw.pages import keep_updated
from tolerancewb.engine.languages import convention_for
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.kinds.fit.declared import DeclaredFit, all_fits
from tolerancewb.model.kinds.geometric.controls import Control
from tolerancewb.model.kinds.group import disagreeing_groups
from tolerancewb.model.kinds.size.declared import DeclaredSize
from tolerancewb.model.objects import Document, StoredObject, finding, id_of
from tolerancewb.model.snapshot import ToleranceModel


@dataclass(frozen=True)
class Drawing:
    """A document's pages after they were annotated."""

    pages: dict[DrawPage, Outcome]
    is_new: bool
    unshown: list[Finding]
    """Sound tolerances that are on no page."""
    problems: list[Finding]
    """Lost and broken tolerances that are, or should be, on a page."""
    notices: list[Finding]


def annotate_all(
    doc: Document, *, with_balloons: bool = False, language: str | None = None
) -> Drawing:
    """Annotate every page, after making some if no page has a view of a part.

    Without a ``language`` each page keeps its own.
    """
    convention_for(language)  # refuses an unknown one before anything changes
    pages = [page for page in pages_in(doc) if page.Views]
    is_new, notices = not any(map(views_of, pages)), []
    for page in pages:
        if not page.KeepUpdated:
            keep_updated(page)
            notices.append(finding(page, Message("Keep Updated was off, and is now on")))
    outcomes = {page: annotate(page, language) for page in pages}
    if is_new:
        outcomes |= make_drawing(doc, language)
    for page, outcome in outcomes.items():
        notices += outcome.notices
        if with_balloons:
            notices += [each for each in show_balloons(page).notices if each not in notices]
        notices += (
            Finding(Message("{} on {}", name, page.Label), Message("Corrected"), id_of(page))
            for name in outcome.corrected
        )
    model = ToleranceModel(doc)
    reasons = {f.owner: f.message for outcome in outcomes.values() for f in outcome.unshown}
    stored: list[DeclaredSize | DeclaredFit | Control]
    stored = [*toleranced_sizes(model), *all_fits(model), *drawn_controls(model)]
    broken = distinct(finding(each.obj, each.problem) for each in stored if each.problem)
    problems = [each for each in broken if is_new or each.owner in reasons]
    unshown = [each for each in broken if each not in problems]
    problems += (finding(obj, why) for obj, why in damaged_in(model).items())
    problems += disagreeing_groups(doc)
    unshown += distinct(
        finding(obj, reasons.get(id_of(obj), why)) for obj, why in _on_no_page(model, [*outcomes])
    )
    return Drawing(outcomes, is_new, unshown, [*problems, *audit.problems(model)], notices)


def _on_no_page(
    model: ToleranceModel, pages: list[DrawPage]
) -> Iterator[tuple[StoredObject, Message]]:
    """What one page lacks, another may show. A bought part's sizes need no drawing."""
    known = SizeIndex(model)
    drawn = [each for page in pages for each in toleranced_dimensions(page) if not is_marked(each)]
    contents = list(filter(None, map(known.content, drawn)))
    sizes = {size for content in contents for size in (*content.sizes, *content.equals)}
    shown = sizes | controls_shown_on(pages, model)
    made = {instance.part for instance in model.instances if not instance.is_bought}
    tolerances: list[DeclaredSize | Control] = [*toleranced_sizes(model), *drawn_controls(model)]
    for each in tolerances:
        if not each.problem and each not in shown and each.part in made:
            yield each.obj, Message("No page shows it")
    seats = [{*content.sizes, *content.equals} for content in contents if len(content.sizes) == 2]
    for fit in all_fits(model):
        if fit.fit and not any({fit.hole, fit.shaft} <= seat for seat in seats):
            yield fit.obj, Message("No page shows its two parts fitted together")
