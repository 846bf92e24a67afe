# SPDX-License-Identifier: LGPL-2.1-or-later
"""Bring the tolerances on a page into step with the model."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from tolerancewb.drawing import freshness, insets
from tolerancewb.drawing.labels import styles
from tolerancewb.drawing.labels.content import SizeLabel
from tolerancewb.drawing.labels.styles import AS_PREFERRED, FitStyle, Style
from tolerancewb.drawing.layout.dimensions import Arranged, arrange
from tolerancewb.drawing.objects import view_of, views_of
from tolerancewb.drawing.plan import symbols
from tolerancewb.drawing.plan.dimensions import Drawn, PlannedDimension, plan, with_guides
from tolerancewb.drawing.stored import reading
from tolerancewb.drawing.stored.dimensions import (
    SizeIndex,
    is_borrowed,
    name_of,
    shows_tolerance,
    toleranced_dimensions,
)
from tolerancewb.drawing.stored.measured import in_own_type
from tolerancewb.drawing.stored.symbols import symbols_on
from tolerancewb.drawing.techdraw import (
    balloons,
    carriers,
    dimensions,
    drafting,
    general_note,
    marks,
    spacing,
    writing,
)
from tolerancewb.drawing.techdraw.pages import recompute_annotations, settle, settle_if_touched
from tolerancewb.drawing.techdraw.sections import whole_views
from tolerancewb.drawing.views import sections
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.page_update import page_update
from tolerancewb.model.progress import tick
from tolerancewb.model.shapes.geometry import SAME_SIZE_MM
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store

_MISMEASURED = Message("TechDraw measures another value between its edges, so it is not drawn")
_MOST_TO_MOVE = 8
"""Each try places the whole page again."""


@dataclass(frozen=True)
class Outcome:
    """What ``annotate`` has drawn, and what it could not draw."""

    annotations: list[Any]
    """The TechDraw objects that show tolerances."""
    unshown: list[Finding]
    """The tolerances of drawn parts that are broken, or that no view shows."""
    notices: list[Finding] = field(default_factory=list)
    """Tolerances of the user's that were replaced, and labels that found no clear place."""
    corrected: list[str] = field(default_factory=list)
    """The labels of what was on the page before, and now says something else."""


def annotate(page_or_view: Any) -> Outcome:
    """Create or update the tolerances of a page, in one undo step.

    Given a view, new ones go on that view only; the page's other ones are still kept right.
    """
    page, targets = page_and_views(page_or_view)
    doc = page.Document
    toleranced_dimensions(page)  # refuses a later format before anything changes
    symbols_on(page)
    with store.transaction(doc, "Annotate drawing"):
        settle_if_touched(doc)
        for view in targets:
            store.add_hidden(view, "Annotated", "Bool", "Whether it gets the model's tolerances")
            store.update(view, Annotated=True)
        outcome = update(page, ToleranceModel(doc), targets, asked=True)
        settle_if_touched(doc)
    return outcome


def show_balloons(page_or_view: Any, wanted: bool = True) -> Outcome:
    """Number the annotations of a page from now on, or no longer, in one undo step.

    A page that has none yet is annotated.
    """
    page, views = page_and_views(page_or_view)
    with store.transaction(page.Document, "Add balloons" if wanted else "Remove balloons"):
        balloons.set_wanted(page, wanted)
        targets = [view for view in views_of(page) if getattr(view, "Annotated", False)]
        if wanted and views and not targets:
            return annotate(page_or_view)
        settle_if_touched(page.Document)
        return update(page, ToleranceModel(page.Document), targets, asked=False)


@page_update()
def update(page: Any, model: ToleranceModel, targets: list[Any], *, asked: bool) -> Outcome:
    """Update a page whose views have settled.

    Unless the user ``asked``, edited text stays, and what cannot be drawn any more is marked.
    """
    notices: list[Finding] = []
    views = whole_views(page, notices, may_move=asked)
    chosen = [view for view in views if view.view in targets]
    ours = toleranced_dimensions(page)
    planned = with_guides(plan(model, views, chosen, Drawn(page, ours, asked).find), views)
    outcome = Outcome([], [*sections.audit(page), *planned.unshown], notices)
    outcome.unshown.extend(Finding(obj.Label, why) for obj, why in _damaged(model).items())
    if asked:
        general_note.write(page, model, views, outcome.notices)
    lent = [entry for entry in planned.entries if _is_lent(entry)]
    own = [entry for entry in planned.entries if entry not in lent]
    entries, waiting = _draw_all(page, own, outcome, asked)
    _retire(page, model, ours, entries, asked)
    symbols.note_datums(model, entries)
    arranged = arrange(page, views, entries, drafting.giving_way(page))
    if failed := [entry for entry in waiting if not _show(page, entry, outcome)]:
        entries = [entry for entry in entries if entry not in failed]
        arranged = arrange(page, views, entries, drafting.giving_way(page))
    for entry in [e for e in arranged.movable if asked or e.dimension not in ours][:_MOST_TO_MOVE]:
        if entry in arranged.movable:
            arranged = _try_other_views(page, views, entries, entry, arranged)
    outcome.notices.extend(arranged.findings)
    drafted = drafting.update(page, model, views, targets, [*entries, *lent], asked=asked)
    outcome.notices.extend(drafted.notices)
    outcome.corrected.extend(drafted.corrected)
    outcome.unshown.extend(symbols.unshown(page, model, chosen))
    outcome.corrected.extend(insets.refresh(page, model, asked=asked, notices=outcome.notices))
    carriers.refresh(page)
    outcome.notices.extend(balloons.update(page, model, views))
    recompute_annotations(page)
    spacing.separate_deviations(page)
    freshness.note_fresh(page, [view.view for view in views], freshness.stamp_of(model))
    for entry in entries:
        if entry.site.view in chosen and not entry.site.content.is_broken:
            outcome.annotations.append(entry.dimension)
    outcome.annotations.extend(drafted.signs)
    return outcome


def page_and_views(target: Any) -> tuple[Any, list[Any]]:
    """Return the page that a selection is on, and the views of parts that it stands for."""
    is_a = getattr(target, "isDerivedFrom", lambda _: False)
    if is_a("TechDraw::DrawPage"):
        page, views = target, views_of(target)
    elif is_a("TechDraw::DrawViewPart") or is_a("TechDraw::DrawViewCollection"):
        views = views_of(target) if hasattr(target, "Views") else [target]
        pages = target.Document.findObjects("TechDraw::DrawPage")
        page = next((page for page in pages if set(views) & set(views_of(page))), None)
        if page is None:
            raise ModelError(Message("{} is not on a page", target.Label))
    else:
        name = getattr(target, "Label", repr(target))
        raise ModelError(Message("Select a TechDraw page or a view of a part, not {}", name))
    if not page.KeepUpdated:
        raise ModelError(
            Message("{} does not follow the model. Switch on its Keep Updated", page.Label)
        )
    return page, views


def _damaged(model: ToleranceModel) -> dict[Any, str]:
    return {obj: why for doc in model.documents for obj, why in store.damaged(doc).items()}


def _is_lent(entry: PlannedDimension) -> bool:
    """A sign may line up with a dimension of the user's, whose text then stays the user's."""
    is_users = entry.dimension is not None and not shows_tolerance(entry.dimension)
    return is_users and entry.site.content.is_support


def _draw_all(
    page: Any, planned: list[PlannedDimension], outcome: Outcome, asked: bool
) -> tuple[list[PlannedDimension], list[PlannedDimension]]:
    """Return the entries that have a dimension, and those of them that are not yet on the page.

    Its circle is known without TechDraw, so a new diameter gets its place before it is painted.
    Unless the user ``asked`` none waits: what it replaces must be marked if it cannot be drawn.
    """
    entries, waiting, label = [], [], page.Label
    for done, entry in enumerate(planned):
        tick(done, len(planned), label)
        if asked and entry.dimension is None and entry.anchor.type == "Diameter":
            view, content = entry.site.view.view, entry.site.content
            entry.dimension = dimensions.create(view, entry.anchor, content)
            waiting.append(entry)
        elif not _draw(page, entry, outcome, asked):
            continue
        entries.append(entry)
    return entries, waiting


def _draw(page: Any, entry: PlannedDimension, outcome: Outcome, asked: bool) -> bool:
    """Make or update one dimension, and say whether TechDraw measures it as the model does."""
    content, view, dimension = entry.site.content, entry.site.view.view, entry.dimension
    if dimension is None:
        entry.dimension = dimensions.create(view, entry.anchor, content)
        return _show(page, entry, outcome)
    is_new = not shows_tolerance(dimension)
    if is_new:
        if reading.has_tolerance(dimension) and (said := reading.disagreement(dimension, content)):
            outcome.notices.append(
                Finding(dimension.Label, Message("{}. It now shows the model's", said))
            )
        dimensions.borrow(dimension)
    if is_borrowed(dimension):
        entry.anchor = in_own_type(entry.site.view, dimension, entry.anchor)
    dimensions.attach(dimension, view, entry.anchor)
    dimensions.stand_for(dimension, content)
    if not _measures_right(entry, outcome, is_new):
        return False
    marks.clear(dimension)
    if writing.write(dimension, content, force=asked or is_new) and not is_new:
        outcome.corrected.append(dimension.Label)
    return True


def _show(page: Any, entry: PlannedDimension, outcome: Outcome) -> bool:
    dimensions.put_on(page, entry.dimension)
    return _measures_right(entry, outcome, is_new=True)


def _measures_right(entry: PlannedDimension, outcome: Outcome, is_new: bool) -> bool:
    """Compare TechDraw's value with the model's. If they differ, a new dimension is given up."""
    content, dimension = entry.site.content, entry.dimension
    if (is_new or "Touched" in dimension.State) and dimension.recompute():
        dimension.purgeTouched()
    if abs(dimension.getRawValue() - float(content.value_mm)) <= SAME_SIZE_MM:
        return True
    outcome.unshown.append(Finding(content.sizes[0].obj.Label, _MISMEASURED))
    if is_new:
        dimensions.remove(dimension)
    return False


def _try_other_views(
    page: Any,
    views: list[ProjectedView],
    entries: list[PlannedDimension],
    entry: PlannedDimension,
    before: Arranged,
) -> Arranged:
    """Move a label to the first of its other views that leaves fewer labels unclear."""
    later = drafting.giving_way(page)
    for other in entry.others:
        if not other.site.view.view.Visibility or not _draw(page, other, Outcome([], []), True):
            continue
        writing.copy_wording(entry.dimension, other.dimension, other.site.content)
        tried = [other if each is entry else each for each in entries]
        after = arrange(page, views, tried, ignore=[entry.dimension, *later])
        if after.faults < before.faults:
            dimensions.remove(entry.dimension)
            entries[:] = tried
            return after
        dimensions.remove(other.dimension)
    return arrange(page, views, entries, later) if entry.others else before


def _retire(
    page: Any, model: ToleranceModel, ours: list[Any], entries: list[PlannedDimension], asked: bool
) -> None:
    """Remove or mark the dimensions that have no part in the plan."""
    known, kept = SizeIndex(model), {entry.dimension for entry in entries}
    shown = {s for e in entries for s in (*e.site.content.sizes, *e.site.content.equals)}
    damaged = {name_of(model.doc, obj) for obj in _damaged(model)}
    for dimension in ours:
        if dimension not in kept:
            sizes = [size for size in known.of(dimension) if not SizeLabel((size,)).is_support]
            is_lost = any(size.measure is None for size in sizes)
            is_lost = is_lost or not damaged.isdisjoint(dimension.AnnotatedSizes)
            is_dropped = not asked and not shown.issuperset(sizes)
            if (is_lost or is_dropped) and view_of(dimension) is not None:
                marks.mark(page, dimension)
            else:
                dimensions.remove(dimension)


def set_style(annotation: Any, style: str | None, fit_style: str | None) -> None:
    """Set the styles that are given, in one undo step. A fit's style may stand first."""
    if not shows_tolerance(annotation):
        name = getattr(annotation, "Label", repr(annotation))
        raise ModelError(Message("{} is not a dimension that shows a tolerance of the model", name))
    if fit_style is None and styles.spelling(style) in [known.value for known in FitStyle]:
        style, fit_style = None, style
    values = {}
    if style is not None:
        values["ToleranceStyle"] = _choice(Style, style)
    if fit_style is not None:
        values["FitStyle"] = _choice(FitStyle, fit_style)
    with store.transaction(annotation.Document, "Change annotation style"):
        store.update(annotation, **values)
        settle(annotation.Document)


def _choice(kind: Any, name: str) -> str:
    is_preferred = styles.spelling(name) == AS_PREFERRED
    return AS_PREFERRED if is_preferred else str(styles.named(kind, name).value)
