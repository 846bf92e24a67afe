# SPDX-License-Identifier: LGPL-2.1-or-later
"""Give each control its one view on a page, and name those that have none."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from tolerancewb.drawing.layout.shapes import in_line
from tolerancewb.drawing.plan.dimensions import PlannedDimension
from tolerancewb.drawing.stored.dimensions import SizeIndex, stored_names, toleranced_dimensions
from tolerancewb.drawing.stored.symbols import ENVELOPE, ControlIndex, symbols_on
from tolerancewb.drawing.symbols.content import Symbol, symbols_of
from tolerancewb.drawing.views import tips
from tolerancewb.drawing.views.lookalikes import is_masked
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.kinds.cone.declared import Rim
from tolerancewb.model.kinds.geometric.controls import Control, controls_of
from tolerancewb.model.shapes.geometry import Cone, Cylinder, Plane, parallel
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.store import Kind

_NO_VIEW = Message("No view shows its face. Add a view or a section in which that is an edge")
_NO_DIMENSION = Message(
    "No view of its part has its size, with which it must line up. Add a section"
)
_NO_CONE_SIZE = Message("It must line up with a diameter of its cone. Give the cone a tolerance")
_NOT_ALONE = Message("A view of several parts shows no controls. Add a view of {{}} alone")
_LEGIBLE_MM = 4.0


@dataclass(frozen=True, eq=False)
class PlannedSymbol:
    """A subject, its view, where its leader may end, and the sign that it had before."""

    subject: Symbol
    view: ProjectedView
    tips: list[tips.LeaderTip]
    sign: Any
    dimension: Any = None
    """The one that it lines up with."""

    @property
    def is_masked(self) -> bool:
        """Whether its leader ends on a line that the view draws for another feature too."""
        surface = self.subject.target.surfaces[0]
        if self.subject.on_axis or self.tips[0].is_dot or not isinstance(surface, Cylinder | Plane):
            return False
        placed = self.view.instances[0].place(surface)
        return is_masked(self.view, [placed], self.view.direction(placed.direction))


def choose(
    page: Any,
    model: ToleranceModel,
    views: list[ProjectedView],
    targets: list[Any],
    entries: list[PlannedDimension],
) -> list[PlannedSymbol]:
    """Keep each control where it reads well, and put the others on the best of the target views.

    ``entries`` are the page's dimensions, after they were placed.
    """
    own = [view for view in views if view.sole_instance]
    parts = dict.fromkeys(view.instances[0].part for view in own)
    subjects = [s for part in parts for s in symbols_of(controls_of(model).of_part(part))]
    if not subjects:
        return []
    sized = {t: e for e in entries if e.site.view in own for t in _targets(e)}
    old = {
        name: sign
        for sign in symbols_on(page)
        for name in (*sign.ShownControls, *sign.EqualControls)
        if sign.SignKind != ENVELOPE
    }
    chosen: list[PlannedSymbol] = []
    for subject in _counted(subjects, sized):
        names = stored_names(model.doc, tuple(c.obj for c in subject.controls))
        had = (old[name] for name in names if name in old)
        sign = next((each for each in had if all(each is not c.sign for c in chosen)), None)
        allowed = [
            view
            for view in own
            if view.instances[0].part is subject.target.part
            if view.view in targets or (sign is not None and sign.ShownOn == view.view.Name)
        ]
        entry = sized.get(subject.target)
        if subject.on_axis or subject.count > 1:
            allowed = [view for view in allowed if entry and view is entry.site.view]
        options = list(_options(subject, allowed, entry, sign))
        if options:
            chosen.append(min(options, key=lambda option: _costs(option, entry)))
    return chosen


def note_datums(model: ToleranceModel, entries: list[PlannedDimension]) -> None:
    """Mark the dimensions that a datum will line up with, before they are placed."""
    datums = {control.target for control in controls_of(model) if control.kind is Kind.DATUM}
    for entry in entries if datums else ():
        is_alone = entry.site.view.sole_instance is not None
        entry.has_datum = is_alone and not datums.isdisjoint(_targets(entry))


def unshown(page: Any, model: ToleranceModel, targets: list[ProjectedView]) -> Iterator[Finding]:
    """Name the controls of drawn parts that are broken, or that this page should show and lacks."""
    if not any(controls_of(model)):
        return
    drawn = {instance.part for view in targets for instance in view.instances}
    alone = {view.instances[0].part for view in targets if view.sole_instance}
    pages = page.Document.findObjects("TechDraw::DrawPage")
    here, anywhere = shown_on([page], model), shown_on(pages, model)
    on_axis = {c for s in symbols_of(controls_of(model)) if s.on_axis for c in s.controls}
    for control in controls_of(model):
        if control.part not in drawn and control.part is not None:
            continue
        if control.problem or control.target is None:
            yield Finding(control.obj.Label, control.problem)
        elif control.part not in alone and control not in anywhere:
            yield Finding(control.obj.Label, _NOT_ALONE.format(control.part.Label))
        elif control.part in alone and control not in here and control.kind is not Kind.EXACT:
            is_cone = isinstance(control.target.surfaces[0], Cone)
            lacks = _NO_CONE_SIZE if is_cone else _NO_DIMENSION
            yield Finding(control.obj.Label, lacks if control in on_axis else _NO_VIEW)


def shown_on(pages: list[Any], model: ToleranceModel) -> set[Control]:
    """Return the controls that some pages show."""
    named, known = ControlIndex(model), SizeIndex(model)
    contents = (known.content(each) for page in pages for each in toleranced_dimensions(page))
    sized = {size.obj for c in contents if c and c.is_exact for size in (*c.sizes, *c.equals)}
    drawn = (sign for page in pages for sign in symbols_on(page) if not sign.IsLost)
    exact = {control for control in controls_of(model) if control.obj in sized}
    return exact | {control for sign in drawn for control in named.of(sign)}


def _targets(entry: PlannedDimension) -> Iterator[Target]:
    """Yield what a dimension measures: first the feature that it is drawn on."""
    content = entry.site.content
    for measure in filter(None, (size.measure for size in (*content.sizes, *content.equals))):
        surfaces = (each.cone if isinstance(each, Rim) else each for each in measure.features)
        yield Target.of(measure.part, *surfaces)


def _counted(subjects: list[Symbol], sized: dict[Target, PlannedDimension]) -> Iterator[Symbol]:
    """Holes that share a dimension have equal controls, so they share their signs."""
    groups: dict[object, list[Symbol]] = {}
    for subject in subjects:
        entry = sized.get(subject.target)
        is_shared = entry is not None and entry.site.content.count > 1
        key = (entry, subject.on_axis, subject.text) if is_shared else subject
        groups.setdefault(key, []).append(subject)
    for group in groups.values():
        entry = sized.get(group[0].target)
        drawn_on = next(_targets(entry)) if entry else None
        first, *rest = sorted(group, key=lambda subject: subject.target != drawn_on)
        equals = tuple(control for other in rest for control in other.controls)
        yield replace(first, equals=equals, count=len(group))


def _options(
    subject: Symbol, views: list[ProjectedView], entry: PlannedDimension | None, sign: Any
) -> Iterator[PlannedSymbol]:
    """A dot on a face is the last resort, and carries no datum triangle."""
    if subject.on_axis:
        if entry and (ends := in_line(entry.dimension)):
            yield from (PlannedSymbol(subject, view, ends, sign, entry.dimension) for view in views)
        return
    for find in (tips.on_surface, tips.within)[: 1 if subject.kind is Kind.DATUM else 2]:
        seen = [(v, find(v, v.instances[0], subject.target.surfaces[0])) for v in views]
        yield from (PlannedSymbol(subject, view, found, sign) for view, found in seen if found)
        if any(found for _, found in seen):
            return


def _costs(choice: PlannedSymbol, entry: PlannedDimension | None) -> tuple[float, ...]:
    view, surface = choice.view, choice.subject.target.surfaces[0]
    size, is_end_on = _LEGIBLE_MM / view.scale, False
    if isinstance(surface, Cylinder):
        axis = surface.moved(view.instances[0].matrix).direction
        is_end_on = parallel(axis, view.direction_to_viewer)
        size = surface.diameter if is_end_on else surface.length
    return (
        choice.is_masked,
        choice.tips[0].hidden,
        max(_LEGIBLE_MM - size * view.scale, 0),
        choice.sign is None or choice.sign.ShownOn != view.view.Name,
        is_end_on,  # concentric circles do not say which step is meant
        entry is None or entry.site.view is not view,
        view.is_detail,
        not view.is_cut,
        min(tip.cost for tip in choice.tips),
    )
