# SPDX-License-Identifier: LGPL-2.1-or-later
"""Give each tolerance its one place on a page, and name those that have none."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Any

from tolerancewb.drawing.labels.content import Key
from tolerancewb.drawing.objects import dimensions_on, view_of
from tolerancewb.drawing.plan.sites import DimensionSite, sites
from tolerancewb.drawing.stored import reading
from tolerancewb.drawing.stored.dimensions import (
    SizeIndex,
    is_borrowed,
    is_marked,
    shows_tolerance,
    stored_names,
)
from tolerancewb.drawing.stored.measured import anchor_of, is_note
from tolerancewb.drawing.techdraw import centre_lines
from tolerancewb.drawing.views.lookalikes import Lookalike, is_masked, lookalikes
from tolerancewb.drawing.views.matching import Anchor, find_anchor
from tolerancewb.drawing.views.neighbours import Neighbours, neighbours
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.kinds.cone.declared import all_cones
from tolerancewb.model.kinds.fit.declared import all_fits
from tolerancewb.model.kinds.size.declared import DeclaredSize, all_sizes, sizes_on
from tolerancewb.model.references.reference import references
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store

_NO_VIEW = Message(
    "No view shows it. Add a section through it, or a view along its axis or its faces"
)
_NO_SIDE_VIEW = Message("No view shows its large end. Add a side view, or a section along its axis")
_NOT_A_FIT = Message("A view of parts that mate shows their fits only. Add a view of {{}} alone")
_ARRAY = Message("TechDraw misplaces a link array. Put it into a Part container, and draw that")
_LEGIBLE_MM = 5.0
"""On paper, a smaller size has no room for its arrows."""

FindDrawn = Callable[[DimensionSite], tuple[Any, Anchor | None]]
"""Gives the dimension that a callout has in its view, if any, and its anchor if that holds."""


@dataclass(eq=False)
class PlannedDimension:
    """A label, the edges that it hangs on, and its TechDraw dimension once it has one."""

    site: DimensionSite
    anchor: Anchor
    dimension: Any = None
    others: tuple[PlannedDimension, ...] = ()
    """The same label in the other views that show it as well."""
    has_datum: bool = False
    """Whether a datum's triangle will stand at an end of its line."""

    @cached_property
    def lookalikes(self) -> list[Lookalike]:
        """Where its dimension line would seem to measure another feature."""
        return lookalikes(self.site.view, self.site.features, self.anchor.along)

    @cached_property
    def neighbours(self) -> Neighbours | None:
        """The holes and shafts that its text must not reach."""
        site = self.site
        return neighbours(site.view, site.features, site.content.count, self.anchor.along)

    @cached_property
    def is_masked(self) -> bool:
        """Whether its view draws another feature on the same lines."""
        return is_masked(self.site.view, self.site.features, self.anchor.along)


@dataclass(frozen=True)
class Plan:
    """What a page should show."""

    entries: list[PlannedDimension]
    unshown: list[Finding]
    """The tolerances in the target views that are broken, or that no view shows."""


def plan(
    model: ToleranceModel,
    views: list[ProjectedView],
    targets: list[ProjectedView],
    drawn: FindDrawn,
) -> Plan:
    """Keep each tolerance where it reads well, and put the others on the best of the target views.

    An anchor that ends on a chain line lacks that line's name until ``with_guides`` has drawn it.
    """
    offered = [site for view in views for site in sites(model, view)]
    options = sorted(_ungrouped(list(_options(offered, targets, drawn))), key=_costs)
    singles = (
        PlannedDimension(e.site.alone, e.anchor, e.dimension) for e in options if e.site.counted
    )
    entries: list[PlannedDimension] = []
    shown: set[Key] = set()
    for entry in chain(options, singles):  # a group may have lost members to another view's
        if entry.site.content.key not in shown and shown.isdisjoint(entry.site.keys):
            entries.append(entry)
            shown |= entry.site.keys
    spare = defaultdict(list)
    for option in options:
        if option.dimension is None and not option.anchor.guides:
            spare[option.site.content.key].append(option)
    for entry in entries:
        entry.others = tuple(e for e in spare[entry.site.content.key] if _is_as_good(e, entry))
    order = {site.content.key: place for place, site in enumerate(offered)}
    entries.sort(key=lambda entry: order[entry.site.content.key])
    asked = [site for site in offered if site.view in targets]
    unshown = [
        *_broken(model, targets),
        *_left_out(model, asked, shown),
        *_unseated(model, targets, {c.content.key for c in offered if c.content.in_assembly}),
        *_beside_fits(model, views, targets, asked, shown),
        *_scaled(model, targets),
        *(Finding(obj.Label, _ARRAY) for obj in {o: 0 for v in targets for o in v.misdrawn}),
    ]
    return Plan(entries, unshown)


def with_guides(planned: Plan, views: list[ProjectedView]) -> Plan:
    """Draw the chain lines that a plan needs, and remove those that it does not."""
    failed = []
    for view in views:
        own = [entry for entry in planned.entries if entry.site.view is view]
        for entry, anchor in zip(
            own, centre_lines.provide(view, [e.anchor for e in own]), strict=True
        ):
            if anchor is None:
                failed.append(entry)
            else:
                entry.anchor = anchor
    contents = [entry.site.content for entry in failed]
    lost = [Finding(s.obj.Label, _NO_VIEW) for c in contents for s in (*c.sizes, *c.equals)]
    return Plan([e for e in planned.entries if e not in failed], [*planned.unshown, *lost])


def _options(
    offered: list[DimensionSite], targets: list[ProjectedView], drawn: FindDrawn
) -> Iterator[PlannedDimension]:
    for site in offered:
        dimension, held = drawn(site)
        may_add = site.view in targets and not site.content.is_broken
        if (dimension is not None or may_add) and (
            anchor := held or find_anchor(site.view, site.features)
        ):
            yield PlannedDimension(site, anchor, dimension)


def _ungrouped(options: list[PlannedDimension]) -> Iterator[PlannedDimension]:
    """Equal holes that the user has dimensioned one by one get no count."""
    users: dict[tuple[ProjectedView, frozenset[Key]], set[Any]] = {}
    for entry in options:
        dimension = entry.dimension
        if dimension and (not shows_tolerance(dimension) or is_borrowed(dimension)):
            users.setdefault((entry.site.view, entry.site.counted), set()).add(dimension)
    for entry in options:
        site = entry.site
        apart = site.counted and len(users.get((site.view, site.counted), ())) > 1
        yield PlannedDimension(site.alone, entry.anchor, entry.dimension) if apart else entry


def _is_as_good(other: PlannedDimension, entry: PlannedDimension) -> bool:
    """A label that ends on a chain line stays with that line."""
    theirs, own = other.site, entry.site
    if theirs.view is own.view or entry.anchor.guides or theirs.controls != own.controls:
        return False
    if _meaning(theirs) != _meaning(own) or other.is_masked > entry.is_masked:
        return False
    return other.anchor.hidden <= entry.anchor.hidden and _too_small(other) <= _too_small(entry)


def _meaning(site: DimensionSite) -> tuple[Any, ...]:
    return site.keys, site.content.count, site.content.in_assembly


def _too_small(entry: PlannedDimension) -> float:
    return max(_LEGIBLE_MM - float(entry.site.content.value_mm) * entry.site.view.scale, 0)


def _costs(entry: PlannedDimension) -> tuple[float, ...]:
    view, content, dimension = entry.site.view, entry.site.content, entry.dimension
    is_ours = dimension is not None and shows_tolerance(dimension)
    is_users = is_ours and is_borrowed(dimension)
    return (
        not entry.site.controls,  # signs line up with it, and only on a part's own view
        not is_users,
        dimension is None or is_ours,  # one that the user has drawn comes first
        entry.is_masked,
        entry.anchor.hidden,
        _too_small(entry),
        dimension is None,
        content.in_assembly,
        view.is_detail,
        bool(entry.anchor.guides),
        # Concentric circles do not say which step is meant, but only circles can be counted.
        (entry.anchor.type == "Diameter") != (content.count > 1),
        not view.is_cut,
        # Of counted holes, one on the right has the shortest way out for a leader.
        -round(2 * entry.anchor.middle.x + entry.anchor.middle.y, 2) * (content.count > 1),
    )


def _broken(model: ToleranceModel, views: list[ProjectedView]) -> Iterator[Finding]:
    parts = {instance.part for view in views for instance in view.instances}
    for size in (*all_sizes(model), *all_cones(model)):
        if size.problem:
            part = size.measure.part if size.measure else references(size.obj)[0].linked_part
            if part is None or part in parts:
                yield Finding(size.obj.Label, size.problem)


def _left_out(
    model: ToleranceModel, asked: list[DimensionSite], shown: set[Key]
) -> Iterator[Finding]:
    fits = {(fit.hole.obj, fit.shaft.obj): fit for fit in all_fits(model) if fit.hole and fit.shaft}
    for key in dict.fromkeys(
        c.content.key for c in asked if not c.content.is_broken and not c.content.is_support
    ):
        if key not in shown:
            named = [fits[key].obj] if key in fits else key
            reason = _NO_SIDE_VIEW if store.kind_of(key[0]) is store.Kind.CONE else _NO_VIEW
            yield Finding(" / ".join(obj.Label for obj in named), reason)


def _unseated(
    model: ToleranceModel, views: list[ProjectedView], offered: set[Key]
) -> Iterator[Finding]:
    """Name the stored fits of parts that a view draws together, but not in each other."""
    assemblies = [{i.part for i in view.instances} for view in views if len(view.instances) > 1]
    for fit in all_fits(model):
        sides = [size for size in (fit.hole, fit.shaft) if size]
        key = tuple(size.obj for size in sides)
        parts = {size.measure.part for size in sides if size.measure}
        is_offered = len(key) == 2 and (key in offered or {key[:1], key[1:]} <= offered)
        together = any(parts <= drawn for drawn in assemblies)
        if parts and together and not is_offered:
            reason = fit.problem or Message("Its two sides do not meet in any view")
            yield Finding(fit.obj.Label, reason)


def _beside_fits(
    model: ToleranceModel,
    views: list[ProjectedView],
    targets: list[ProjectedView],
    asked: list[DimensionSite],
    shown: set[Key],
) -> Iterator[Finding]:
    """Name the sizes that gave way to a view's fits, unless another page has them."""
    named = {obj for key in (*shown, *(site.content.key for site in asked)) for obj in key}
    parts = dict.fromkeys(i.part for view in targets for i in view.instances if not i.is_scaled)
    left = [s for p in parts for s in sizes_on(model, p) if s.obj not in named and not s.problem]
    elsewhere = _on_other_pages(model, views) if left else set()
    for size in left:
        if size not in elsewhere:
            yield Finding(size.obj.Label, _NOT_A_FIT.format(size.part_label))


def _on_other_pages(model: ToleranceModel, views: list[ProjectedView]) -> set[DeclaredSize]:
    known, here = SizeIndex(model), [None, *(view.view for view in views)]
    return {
        size
        for dimension in model.doc.findObjects("TechDraw::DrawViewDimension")
        if shows_tolerance(dimension) and not is_marked(dimension)
        if view_of(dimension) not in here and (content := known.content(dimension))
        for size in (*content.sizes, *content.equals)
    }


def _scaled(model: ToleranceModel, views: list[ProjectedView]) -> Iterator[Finding]:
    scaled = {i.label: i.part for view in views for i in view.instances if i.is_scaled}
    for label, part in scaled.items():
        if sizes_on(model, part):
            yield Finding(
                label, Message("Is scaled, so the tolerances of {} do not apply to it", part.Label)
            )


class Drawn:
    """The dimensions that a page has before it is updated."""

    def __init__(self, page: Any, ours: list[Any], asked: bool) -> None:
        self._doc, self._asked = page.Document, asked
        self._taken: dict[Any, DimensionSite] = {}
        self._ours = {(view_of(d), *d.AnnotatedSizes): d for d in ours[::-1]}
        self._users: dict[Any, list[Any]] = defaultdict(list)
        for dimension in dimensions_on(page):
            if not shows_tolerance(dimension):
                self._users[view_of(dimension)].append(dimension)

    def find(self, site: DimensionSite) -> tuple[Any, Anchor | None]:
        """A dimension that the user has drawn since replaces one of the workbench's."""
        view = site.view
        if not (self._ours or self._users):
            return None, None
        own = self._ours.get((view.view, *stored_names(self._doc, site.content.key)))
        if own is None or not is_borrowed(own):
            for dimension in self._users[view.view]:
                anchor = anchor_of(view, dimension, site.features)
                if anchor and self._may_borrow(dimension, site):
                    return dimension, anchor
        elif anchor := anchor_of(view, own, site.features):
            return own, anchor
        return own, None

    def _may_borrow(self, dimension: Any, site: DimensionSite) -> bool:
        """It shows one tolerance only, and loses one of its own only when the user has asked."""
        content = site.content
        if content.is_support:
            return True
        if dimension.TheoreticalExact and not content.is_exact:
            return False
        has_own = not self._asked and reading.has_tolerance(dimension)
        if is_note(dimension) or (has_own and reading.disagreement(dimension, content)):
            return False
        if not self._asked and reading.is_in_inches(dimension):  # it would turn into millimetres
            return False
        return self._taken.setdefault(dimension, site).content.key == content.key
