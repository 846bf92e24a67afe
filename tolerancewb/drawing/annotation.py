# SPDX-License-Identifier: LGPL-2.1-or-later
"""Bring the tolerances on a page into step with the model: plan, lay out, write."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import cast

from tolerancewb.drawing import freshness
from tolerancewb.drawing.audit import lacking_sections
from tolerancewb.drawing.labels import styles
from tolerancewb.drawing.labels.styles import FitStyle, Style
from tolerancewb.drawing.layout.dimensions import (
    IN_THE_WAY,
    NO_PLACE,
    ON_SAME_LINES,
    DimensionLayout,
)
from tolerancewb.drawing.layout.page import PageLayout, PageLayouter
from tolerancewb.drawing.objects import (
    DrawPage,
    DrawView,
    PartView,
    ViewGroup,
    is_group,
    is_page,
    is_part_view,
    pages_in,
    views_of,
)
from tolerancewb.drawing.plan.dimensions import PlannedDimension, plan_dimensions, plan_retirement
from tolerancewb.drawing.plan.general_note import note_doubts, plan_note
from tolerancewb.drawing.plan.page import PagePlan, plan_page
from tolerancewb.drawing.plan.symbols import unshown_controls
from tolerancewb.drawing.stored.dimensions import distinct, shows_tolerance, toleranced_dimensions
from tolerancewb.drawing.stored.pages import annotated_views, convention_of
from tolerancewb.drawing.stored.symbols import symbols_on
from tolerancewb.drawing.techdraw import (
    balloons,
    carriers,
    dimensions,
    pages,
    spacing,
    symbols,
    tables,
    writing,
)
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.languages import convention_for
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.objects import DocumentObject, finding
from tolerancewb.model.page_update import page_update
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store

_MOST_TO_MOVE = 8
"""Each try places all dimensions of the page again."""


@dataclass(frozen=True)
class Outcome:
    """What ``annotate`` has drawn, and what it could not draw."""

    annotations: list[DrawView]
    """The TechDraw objects that show tolerances."""
    unshown: list[Finding]
    """The tolerances of drawn parts that are broken, or that no view shows."""
    notices: list[Finding] = field(default_factory=list)
    """Tolerances of the user's that were replaced, and labels that found no clear place."""
    corrected: list[str] = field(default_factory=list)
    """The labels of what was on the page before, and now says something else."""


def annotate(page_or_view: DocumentObject, language: str | None = None) -> Outcome:
    """Create or update the tolerances of a page, in one undo step.

    Given a view, new ones go on that view only; the page's other ones are still kept right.
    Without a ``language`` the page keeps its own.
    """
    page, targets = page_and_views(page_or_view)
    doc, before = page.Document, convention_of(page)
    convention = before if language is None else convention_for(language)
    toleranced_dimensions(page)  # refuses a later format before anything changes
    symbols_on(page)
    with store.transaction(doc, "Annotate drawing"):
        pages.settle_if_touched(doc)
        if convention != before:
            pages.set_language(page, convention.language)
            tables.translate_note(page, before)
        for view in targets:
            pages.set_annotated(view)
        outcome = update(page, ToleranceModel(doc), targets, asked=True)
        pages.settle_if_touched(doc)
    return outcome


def show_balloons(page_or_view: DocumentObject, wanted: bool = True) -> Outcome:
    """Number the annotations of a page from now on, or no longer, in one undo step.

    A page that has none yet is annotated.
    """
    page, views = page_and_views(page_or_view)
    with store.transaction(page.Document, "Add balloons" if wanted else "Remove balloons"):
        balloons.set_wanted(page, wanted)
        targets = annotated_views(page)
        if wanted and views and not targets:
            return annotate(page_or_view)
        pages.settle_if_touched(page.Document)
        return update(page, ToleranceModel(page.Document), targets, asked=False)


def set_style(annotation: DocumentObject, style: str | None, fit_style: str | None) -> None:
    """Give one dimension styles of its own, in one undo step. A fit's style may stand first."""
    if not shows_tolerance(annotation):
        name = getattr(annotation, "Label", repr(annotation))
        raise ModelError(Message("{} is not a dimension that shows a tolerance of the model", name))
    if fit_style is None and styles.spelling(style) in [known.value for known in FitStyle]:
        style, fit_style = None, style
    own = None if style is None else styles.stored_name(Style, style)
    of_fit = None if fit_style is None else styles.stored_name(FitStyle, fit_style)
    with store.transaction(annotation.Document, "Change annotation style"):
        writing.set_styles(annotation, own, of_fit)
        pages.settle(annotation.Document)


@page_update()
def update(
    page: DrawPage, model: ToleranceModel, targets: list[PartView], *, asked: bool
) -> Outcome:
    """Update a page whose views have settled.

    Symbols and balloons hang on dimensions. So the dimensions go through the three steps first, and
    then all else does, on the same obstacle map. Unless the user ``asked``, edited text stays, and
    what cannot be drawn any more is marked.
    """
    outcome = Outcome([], [])
    views = pages.whole_views(page, outcome.notices, may_move=asked)
    chosen = [view for view in views if view.view in targets]
    outcome.unshown.extend(lacking_sections(page))
    outcome.corrected.extend(tables.follow_note(page, model))
    if asked:
        outcome.notices.extend(tables.write_note(page, plan_note(page, model), views))
        outcome.notices.extend(note_doubts(page, model))
    symbols.follow_views(page)
    drawn, layouter = _update_dimensions(page, model, views, chosen, outcome, asked)

    plan = plan_page(page, model, views, chosen, drawn, asked=asked)
    layout = layouter.lay_out(plan)
    _write(page, model, views, chosen, plan, layout, outcome, asked)

    outcome.unshown.extend(unshown_controls(page, model, chosen))
    outcome.unshown[:] = distinct(outcome.unshown)
    pages.recompute_annotations(page)
    spacing.separate_deviations(page)
    freshness.note_fresh(page, [view.view for view in views], freshness.stamp_of(model))
    return outcome


def page_and_views(target: object) -> tuple[DrawPage, list[PartView]]:
    """Return the page that a selection is on, and the views of parts that it stands for."""
    if is_page(target):
        page, views = target, views_of(target)
    elif is_part_view(target) or is_group(target):
        views = [target] if is_part_view(target) else views_of(cast(ViewGroup, target))
        found = [each for each in pages_in(target.Document) if set(views) & set(views_of(each))]
        if not found:
            raise ModelError(Message("{} is not on a page", target.Label))
        page = found[0]
    else:
        name = getattr(target, "Label", repr(target))
        raise ModelError(Message("Select a TechDraw page or a view of a part, not {}", name))
    require_following(page)
    return page, views


def require_following(page: DrawPage) -> None:
    """Refuse a page that TechDraw does not keep up to date."""
    if not page.KeepUpdated:
        raise ModelError(
            Message("{} does not follow the model. Switch on its Keep Updated", page.Label)
        )


def _update_dimensions(
    page: DrawPage,
    model: ToleranceModel,
    views: list[ProjectedView],
    targets: list[ProjectedView],
    outcome: Outcome,
    asked: bool,
) -> tuple[list[PlannedDimension], PageLayouter]:
    before = toleranced_dimensions(page)
    plan = plan_dimensions(page, model, views, targets, asked=asked)

    drafter = dimensions.Drafter(page, asked=asked)
    drafted = drafter.draft_all(plan.dimensions, views)
    own = [entry for entry in drafted if not entry.is_lent]
    lent = [entry for entry in drafted if entry.is_lent]
    dimensions.retire(page, plan_retirement(model, before, own, asked=asked))

    layouter = PageLayouter(page, views, own)
    layout = first = layouter.arrange(own)
    dimensions.move_labels(layout)
    if failed := drafter.show_waiting():
        own = [entry for entry in own if entry not in failed]
        layout = layouter.arrange(own)
    for entry in [e for e in layout.movable if asked or e.drawn not in before][:_MOST_TO_MOVE]:
        if entry in layout.movable:
            own, layout = _in_other_view(page, layouter, own, entry, layout)
    if layout is not first:
        dimensions.move_labels(layout)

    outcome.unshown.extend((*plan.unshown, *drafter.unshown))
    outcome.notices.extend((*drafter.notices, *layout.findings))
    outcome.corrected.extend(drafter.corrected)
    shown = (e for e in own if e.site.view in targets and not e.site.content.is_broken)
    outcome.annotations.extend(entry.drawn for entry in shown)
    return [*own, *lent], layouter


def _in_other_view(
    page: DrawPage,
    layouter: PageLayouter,
    entries: list[PlannedDimension],
    entry: PlannedDimension,
    before: DimensionLayout,
) -> tuple[list[PlannedDimension], DimensionLayout]:
    """Move a label to the first of its other views that leaves fewer labels unclear."""
    drafter = dimensions.Drafter(page, asked=True)
    for option in entry.others:
        other = drafter.draft(option) if option.site.view.view.Visibility else None
        if other is None:
            continue
        writing.copy_wording(entry.drawn, other.drawn, other.site.content, convention_of(page))
        tried = [other if each is entry else each for each in entries]
        after = layouter.arrange(tried)
        if after.faults < before.faults:
            dimensions.remove(entry.drawn)
            return tried, after
        dimensions.remove(other.drawn)
    return entries, before


def _write(
    page: DrawPage,
    model: ToleranceModel,
    views: list[ProjectedView],
    targets: list[ProjectedView],
    plan: PagePlan,
    layout: PageLayout,
    outcome: Outcome,
    asked: bool,
) -> None:
    """Write the symbols, tables and balloons, and tell of those that are not clear."""
    written, corrected = symbols.write_symbols(page, model, views, plan, layout, asked=asked)
    outcome.corrected.extend(corrected)
    for planned, path in layout.symbols.items():
        drawn, is_seen = written[planned], planned.view.view.Visibility
        if is_seen and not path.is_clear:
            reason = NO_PLACE if planned.moved_to is None else IN_THE_WAY
            outcome.notices.append(finding(drawn, reason))
        if is_seen and planned.is_masked:
            outcome.notices.append(finding(drawn, ON_SAME_LINES))
        if planned.view in targets:
            outcome.annotations.append(drawn)

    outcome.corrected.extend(table.drawn.Label for table in plan.tables if tables.write(table))
    outcome.corrected.extend(tables.rewrite_further_sheets(page, model))
    for table, spot in layout.tables.items():
        tables.put(table, spot)
        if spot is None and asked and not table.is_orphan:
            outcome.notices.append(tables.move_on(page, table)[1])
        elif spot is None:
            outcome.notices.append(finding(table.drawn, tables.NO_ROOM))
    carriers.refresh(page)

    for balloon, ring in balloons.write_balloons(page, views, layout.balloons, written).items():
        if not layout.balloons[balloon].is_clear:
            outcome.notices.append(finding(ring, IN_THE_WAY if ring.IsMoved else NO_PLACE))
