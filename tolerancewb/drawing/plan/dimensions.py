# SPDX-License-Identifier: LGPL-2.1-or-later
"""Give each tolerance its one dimension on a page, and name those that have none."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain

from tolerancewb.drawing.labels.content import SizeKey, SizeLabel
from tolerancewb.drawing.labels.sizes import CalloutSize, callout_sizes, is_lost, toleranced_sizes
from tolerancewb.drawing.objects import (
    DimensionView,
    DrawPage,
    PartView,
    dimensions_in,
    dimensions_on,
    view_of,
)
from tolerancewb.drawing.plan.sites import DimensionSite, sites
from tolerancewb.drawing.stored import reading
from tolerancewb.drawing.stored.dimensions import (
    SizeIndex,
    is_borrowed,
    is_marked,
    member_names,
    name_of,
    object_name,
    shows_tolerance,
)
from tolerancewb.drawing.stored.measured import anchor_of, is_note
from tolerancewb.drawing.views.lookalikes import Lookalike, is_masked, lookalikes
from tolerancewb.drawing.views.matching import Anchor
from tolerancewb.drawing.views.neighbours import Neighbours, neighbours
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.drawing.views.spans import names_of
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.kinds.cone.declared import DeclaredCone, Rim
from tolerancewb.model.kinds.fit.declared import all_fits
from tolerancewb.model.kinds.geometric.controls import controls_of
from tolerancewb.model.kinds.size.declared import DeclaredSize, sizes_on
from tolerancewb.model.objects import DocumentObject, StoredObject, finding, id_of
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.schema import Kind

NO_VIEW = Message(
    "No view shows it. Add a section through it, or a view along its axis or its faces"
)
_NO_SIDE_VIEW = Message("No view shows its large end. Add a side view, or a section along its axis")
_NOT_IN_TRUE_SIZE = Message(
    "No view shows it in true size. Add a view or a section in which its faces are edges"
)
_ARRAY = Message("TechDraw misplaces a link array. Put it into a Part container, and draw that")
_LEGIBLE_MM = 5.0
"""On paper, a smaller size has no room for its arrows."""


@dataclass(frozen=True, eq=False)
class PlannedDimension:
    """A label, the edges that it hangs on, and its TechDraw dimension if the page has one."""

    site: DimensionSite
    anchor: Anchor
    dimension: DimensionView | None = None
    is_masked: bool = False
    """Whether its view draws another feature on the same lines."""
    has_datum: bool = False
    """Whether a datum's triangle will stand at an end of its line."""
    others: tuple[PlannedDimension, ...] = ()
    """The same label in the other views that show it as well."""

    @property
    def drawn(self) -> DimensionView:
        """Its dimension, once that has been drafted."""
        assert self.dimension is not None
        return self.dimension

    @property
    def is_lent(self) -> bool:
        """Whether a symbol only lines up with a dimension of the user's, whose text then stays."""
        is_users = self.dimension is not None and not shows_tolerance(self.dimension)
        return is_users and self.site.content.is_support

    @cached_property
    def lookalikes(self) -> list[Lookalike]:
        """Where its dimension line would seem to measure another feature."""
        site = self.site
        return lookalikes(site.view, site.features, self.anchor.along) if site.features else []

    @cached_property
    def neighbours(self) -> Neighbours | None:
        """The holes and shafts that its text must not reach."""
        site = self.site
        if not site.features:
            return None
        return neighbours(site.view, site.features, site.content.count, self.anchor.along)

    def targets(self) -> Iterator[Target]:
        """Yield what it measures: first the feature that it is drawn on."""
        content = self.site.content
        for measure in filter(None, (size.measure for size in (*content.sizes, *content.equals))):
            surfaces = (each.cone if isinstance(each, Rim) else each for each in measure.features)
            yield Target.of(measure.part, *surfaces)


@dataclass(frozen=True)
class DimensionPlan:
    """The dimensions that a page should have."""

    dimensions: tuple[PlannedDimension, ...]
    unshown: tuple[Finding, ...]
    """The tolerances in the target views that are broken, or that no view shows."""


def plan_dimensions(
    page: DrawPage,
    model: ToleranceModel,
    views: list[ProjectedView],
    targets: list[ProjectedView],
    *,
    asked: bool,
) -> DimensionPlan:
    """Keep each tolerance where it reads well, and put the others on the best of the target views.

    An anchor that ends on a chain line lacks that line's name until the line is drawn.
    """
    offered = [site for view in views for site in sites(model, view)]
    found = list(_options(offered, targets, _ExistingDimensions(page, asked)))
    options = sorted(_ungrouped(found), key=_costs)
    singles = (replace(each, site=each.site.alone) for each in options if each.site.counted)
    chosen: list[PlannedDimension] = []
    shown: set[SizeKey] = set()
    for entry in chain(options, singles):  # a group may have lost members to another view's
        if entry.site.content.sizes not in shown and shown.isdisjoint(entry.site.keys):
            chosen.append(entry)
            shown |= entry.site.keys
    order = {site.content.sizes: place for place, site in enumerate(offered)}
    chosen.sort(key=lambda entry: order[entry.site.content.sizes])
    wanted = [site for site in offered if site.view in targets]
    unshown = (
        *_broken(model, targets),
        *_left_out(model, wanted, shown),
        *_unseated(model, targets, {s.content.sizes for s in offered if s.content.in_assembly}),
        *_beside_fits(model, views, targets, wanted, shown),
        *_scaled(model, targets),
        *(finding(obj, _ARRAY) for view in targets for obj in view.misdrawn),
        *(finding(obj, why) for obj, why in damaged_in(model).items()),
    )
    return DimensionPlan(tuple(_completed(model, chosen, options)), unshown)


def plan_retirement(
    model: ToleranceModel,
    before: list[DimensionView],
    kept: Sequence[PlannedDimension],
    *,
    asked: bool,
) -> dict[DimensionView, bool]:
    """Return the dimensions that have no part in a plan, each with whether it is marked as lost.

    The others are removed. Unless the user ``asked``, no tolerance leaves a page unmarked.
    """
    known, used = SizeIndex(model), {entry.dimension for entry in kept}
    shown = {size for e in kept for size in (*e.site.content.sizes, *e.site.content.equals)}
    damaged, retired = {name_of(model.doc, obj) for obj in damaged_in(model)}, {}
    for dimension in before:
        if dimension not in used:
            sizes = [size for size in known.of(dimension) if not SizeLabel((size,)).is_support]
            is_damaged = not damaged.isdisjoint(map(object_name, dimension.AnnotatedSizes))
            is_dropped = not asked and not shown.issuperset(sizes)
            is_missed = is_damaged or is_dropped or any(map(is_lost, sizes))
            retired[dimension] = is_missed and view_of(dimension) is not None
    return retired


def damaged_in(model: ToleranceModel) -> dict[DocumentObject, Message]:
    """Return the stored objects of all files that cannot be read, each with the reason."""
    return {obj: why for doc in model.documents for obj, why in store.damaged(doc).items()}


class _ExistingDimensions:
    """The dimensions that a page has before it is updated: the workbench's and the user's."""

    def __init__(self, page: DrawPage, asked: bool) -> None:
        self._doc, self._asked = page.Document, asked
        self._taken: dict[DimensionView, DimensionSite] = {}
        self._ours: dict[Hashable, DimensionView] = {}
        self._users: dict[PartView | None, list[DimensionView]] = defaultdict(list)
        for dimension in dimensions_on(page):
            if shows_tolerance(dimension):
                self._ours.setdefault((view_of(dimension), *dimension.AnnotatedSizes), dimension)
            else:
                self._users[view_of(dimension)].append(dimension)

    def find(self, site: DimensionSite) -> tuple[DimensionView | None, Anchor | None]:
        """Return the dimension that a site has, if any, and its anchor if that still holds.

        A dimension that the user has drawn since replaces one of the workbench's.
        """
        view = site.view
        if not (self._ours or self._users):
            return None, None
        own = self._ours.get((view.view, *member_names(self._doc, site.content.sizes)))
        if not site.features:
            return self._of_callout(site, own), None
        if own is None or not is_borrowed(own):
            for dimension in self._users[view.view]:
                anchor = anchor_of(view, dimension, site.features)
                if anchor and self._may_borrow(dimension, site):
                    return dimension, anchor
        elif anchor := anchor_of(view, own, site.features):
            return own, anchor
        return own, None

    def _of_callout(self, site: DimensionSite, own: DimensionView | None) -> DimensionView | None:
        """An angle or a radius of the user's serves if it has the same edges, and no tolerance."""
        users = self._users[site.view.view] if own is None or not is_borrowed(own) else []
        anchor = site.find_anchor() if users and not site.content.is_broken else None
        if anchor is None or anchor.guides:
            return own
        for dimension in users:
            is_same = (dimension.Type, {*names_of(dimension)}) == (anchor.type, {*anchor.names})
            if is_same and reading.is_plain_value(dimension):
                return dimension
        return own

    def _may_borrow(self, dimension: DimensionView, site: DimensionSite) -> bool:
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
        return self._taken.setdefault(dimension, site).content.sizes == content.sizes


def _completed(
    model: ToleranceModel, chosen: list[PlannedDimension], options: list[PlannedDimension]
) -> Iterator[PlannedDimension]:
    """Give each chosen dimension its alternatives, and say whether a datum lines up with it."""
    datums = {control.target for control in controls_of(model) if control.kind is Kind.DATUM}
    spare = defaultdict(list)
    for option in options:
        if option.dimension is None and not option.anchor.guides:
            spare[option.site.content.sizes].append(option)
    for entry in chosen:
        others = tuple(each for each in spare[entry.site.content.sizes] if _is_as_good(each, entry))
        is_alone = bool(datums) and entry.site.view.sole_instance is not None
        has_datum = is_alone and not datums.isdisjoint(entry.targets())
        yield replace(entry, others=others, has_datum=has_datum) if others or has_datum else entry


def _options(
    offered: list[DimensionSite], targets: list[ProjectedView], existing: _ExistingDimensions
) -> Iterator[PlannedDimension]:
    for site in offered:
        dimension, held = existing.find(site)
        may_add = site.view in targets and not site.content.is_broken
        if (dimension is not None or may_add) and (anchor := held or site.find_anchor()):
            masked = bool(site.features) and is_masked(site.view, site.features, anchor.along)
            yield PlannedDimension(site, anchor, dimension, masked)


def _ungrouped(options: list[PlannedDimension]) -> Iterator[PlannedDimension]:
    """Equal holes that the user has dimensioned one by one get no count."""
    users: dict[tuple[ProjectedView, frozenset[SizeKey]], set[DimensionView]] = {}
    for entry in options:
        dimension = entry.dimension
        if dimension and (not shows_tolerance(dimension) or is_borrowed(dimension)):
            users.setdefault((entry.site.view, entry.site.counted), set()).add(dimension)
    for entry in options:
        site = entry.site
        apart = site.counted and len(users.get((site.view, site.counted), ())) > 1
        yield replace(entry, site=site.alone) if apart else entry


def _is_as_good(other: PlannedDimension, entry: PlannedDimension) -> bool:
    """A label that ends on a chain line stays with that line."""
    theirs, own = other.site, entry.site
    if theirs.view is own.view or entry.anchor.guides or theirs.controls != own.controls:
        return False
    if _meaning(theirs) != _meaning(own) or other.is_masked > entry.is_masked:
        return False
    return other.anchor.hidden <= entry.anchor.hidden and _too_small(other) <= _too_small(entry)


def _meaning(site: DimensionSite) -> Hashable:
    return site.keys, site.content.count, site.content.in_assembly


def _too_small(entry: PlannedDimension) -> float:
    if entry.anchor.type == "Angle":
        return 0.0
    return max(_LEGIBLE_MM - float(entry.site.content.value) * entry.site.view.scale, 0)


def _costs(entry: PlannedDimension) -> tuple[float, ...]:
    view, content, dimension = entry.site.view, entry.site.content, entry.dimension
    is_ours = shows_tolerance(dimension)
    is_users = shows_tolerance(dimension) and is_borrowed(dimension)
    return (
        not entry.site.controls,  # symbols line up with it, and only on a part's own view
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
    for size in toleranced_sizes(model):
        if size.problem and (size.part is None or size.part in parts):
            yield finding(size.obj, size.problem)


def _left_out(
    model: ToleranceModel, asked: list[DimensionSite], shown: set[SizeKey]
) -> Iterator[Finding]:
    fits: dict[Hashable, StoredObject] = {(f.hole, f.shaft): f.obj for f in all_fits(model)}
    labels = (site.content for site in asked)
    for key in dict.fromkeys(c.sizes for c in labels if not c.is_broken and not c.is_support):
        if key not in shown:
            named = [fits[key]] if key in fits else [size.obj for size in key]
            reason = _NO_SIDE_VIEW if isinstance(key[0], DeclaredCone) else NO_VIEW
            reason = _NOT_IN_TRUE_SIZE if isinstance(key[0], CalloutSize) else reason
            yield Finding(" / ".join(obj.Label for obj in named), reason, id_of(named[0]))


def _unseated(
    model: ToleranceModel, views: list[ProjectedView], offered: set[SizeKey]
) -> Iterator[Finding]:
    """Name the stored fits of parts that a view draws together, but not in each other."""
    assemblies = [{i.part for i in view.instances} for view in views if len(view.instances) > 1]
    for fit in all_fits(model):
        sides = [size for size in (fit.hole, fit.shaft) if size]
        key = tuple(sides)
        parts = {size.measure.part for size in sides if size.measure}
        is_offered = len(key) == 2 and (key in offered or {key[:1], key[1:]} <= offered)
        together = any(parts <= drawn for drawn in assemblies)
        if parts and together and not is_offered:
            reason = fit.problem or Message("Its two sides do not meet in any view")
            yield finding(fit.obj, reason)


def _beside_fits(
    model: ToleranceModel,
    views: list[ProjectedView],
    targets: list[ProjectedView],
    asked: list[DimensionSite],
    shown: set[SizeKey],
) -> Iterator[Finding]:
    """Name the sizes that gave way to a view's fits, unless another page has them."""
    named = {size for key in (*shown, *(site.content.sizes for site in asked)) for size in key}
    parts = dict.fromkeys(i.part for view in targets for i in view.instances if not i.is_scaled)
    own = [size for part in parts for size in sizes_on(model, part)]
    own += (size for size in callout_sizes(model) if size.part in parts)
    left = [size for size in own if size not in named and not size.problem]
    elsewhere = _on_other_pages(model, views) if left else set()
    for size in left:
        if size not in elsewhere:
            reason = Message(
                "A view of parts that mate shows their fits only. Add a view of {} alone",
                size.part_label,
            )
            yield finding(size.obj, reason)


def _on_other_pages(model: ToleranceModel, views: list[ProjectedView]) -> set[DeclaredSize]:
    known, here = SizeIndex(model), [None, *(view.view for view in views)]
    return {
        size
        for dimension in dimensions_in(model.doc)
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
