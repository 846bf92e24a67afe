# SPDX-License-Identifier: LGPL-2.1-or-later
"""Give each control and leader note its one view on a page, and name those that have none."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from tolerancewb.drawing.labels import units
from tolerancewb.drawing.labels.sizes import is_on_axis
from tolerancewb.drawing.objects import ControlView, DimensionView, DrawPage, pages_in
from tolerancewb.drawing.paper import Floats
from tolerancewb.drawing.plan.dimensions import PlannedDimension
from tolerancewb.drawing.stored.dimensions import member_names
from tolerancewb.drawing.stored.pages import convention_of
from tolerancewb.drawing.stored.symbols import (
    ENVELOPE,
    ControlIndex,
    controls_shown_on,
    is_moved,
    middle_of,
    symbols_on,
)
from tolerancewb.drawing.symbols import bodies
from tolerancewb.drawing.symbols.bodies import SymbolBody
from tolerancewb.drawing.symbols.content import Symbol, drawn_controls, lost_text, symbols_of
from tolerancewb.drawing.views import tips
from tolerancewb.drawing.views.lookalikes import is_masked
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.drawing.views.tips import LeaderTip
from tolerancewb.engine.figures import Figure
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.kinds.geometric.controls import Controls
from tolerancewb.model.objects import finding
from tolerancewb.model.shapes.geometry import Cone, Cylinder, Plane, parallel
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.schema import Kind

_NO_VIEW = Message("No view shows its face. Add a view or a section in which that is an edge")
_NO_DIMENSION = Message(
    "No view of its part has its size, with which it must line up. Add a section"
)
_NO_CONE_SIZE = Message("It must line up with a diameter of its cone. Give the cone a tolerance")
_LEGIBLE_MM = 4.0


@dataclass(frozen=True, eq=False)
class PlannedSymbol:
    """A symbol in its view, and the picture that the page has for it, if any."""

    symbol: Symbol
    view: ProjectedView
    existing: ControlView | None
    decimal_sign: str
    tips: tuple[LeaderTip, ...] = ()
    """Where its leader may end on its surface."""
    dimension: DimensionView | None = None
    """Or else the dimension that it lines up with."""

    @cached_property
    def body(self) -> SymbolBody:
        """Its picture without the leader."""
        return self.symbol.body(self.decimal_sign)

    @property
    def stays_in_view(self) -> bool:
        """Whether the page has it in this view already."""
        return self.existing is not None and self.existing.ShownOn == self.view.view.Name

    @cached_property
    def moved_to(self) -> Floats | None:
        """Where the user has put it. In another view it counts as new."""
        drawn = self.existing if self.stays_in_view else None
        return middle_of(drawn) if drawn is not None and is_moved(drawn) else None

    @cached_property
    def is_masked(self) -> bool:
        """Whether its leader ends on a line that the view draws for another feature too."""
        surface = self.symbol.target.surfaces[0]
        if not self.tips or self.tips[0].is_dot or not isinstance(surface, Cylinder | Plane):
            return False
        placed = self.view.instances[0].place(surface)
        return is_masked(self.view, [placed], self.view.direction(placed.direction))


def plan_symbols(
    page: DrawPage,
    model: ToleranceModel,
    views: list[ProjectedView],
    targets: list[ProjectedView],
    dimensions: Sequence[PlannedDimension],
    *,
    asked: bool,
) -> list[PlannedSymbol]:
    """Keep each symbol where it reads well, and put the others on the best of the target views."""
    own = [view for view in views if view.sole_instance]
    parts = dict.fromkeys(view.instances[0].part for view in own)
    controls = Controls(drawn_controls(model))
    symbols = [symbol for part in parts for symbol in symbols_of(controls.of_part(part))]
    if not symbols:
        return []
    sized = {target: d for d in dimensions if d.site.view in own for target in d.targets()}
    old = {
        name: drawn
        for drawn in symbols_on(page)
        for name in (*drawn.ShownControls, *drawn.EqualControls)
        if drawn.SignKind != ENVELOPE
    }
    chosen: list[PlannedSymbol] = []
    for symbol in _counted(symbols, sized):
        had = (old[name] for name in member_names(model.doc, symbol.controls) if name in old)
        existing = next((each for each in had if all(each is not c.existing for c in chosen)), None)
        point = units.decimal_sign() if asked or existing is None else existing.DecimalSign
        seen = (PlannedSymbol(symbol, view, existing, point) for view in own)
        allowed = [
            each
            for each in seen
            if each.view.instances[0].part is symbol.target.part
            if each.view in targets or each.stays_in_view
        ]
        size = sized.get(symbol.target)
        if symbol.on_axis or symbol.count > 1:
            allowed = [each for each in allowed if size and each.view is size.site.view]
        if symbol.on_axis:
            chosen += [replace(each, dimension=size.dimension) for each in allowed if size]
        elif options := _on_surface(symbol, allowed):
            chosen.append(min(options, key=lambda option: _costs(option, size)))
    return chosen


def plan_retired_symbols(
    page: DrawPage, model: ToleranceModel, planned: Sequence[PlannedSymbol], *, asked: bool
) -> dict[ControlView, Figure | None]:
    """Return the pictures that have no part in a plan, each with the red note that replaces it.

    One without a note is removed. Unless the user ``asked``, no control leaves a page unmarked.
    """
    known, kept = ControlIndex(model), {each.existing for each in planned}
    shown = {control for p in planned for control in (*p.symbol.controls, *p.symbol.equals)}
    retired: dict[ControlView, Figure | None] = {}
    for drawn in symbols_on(page):
        if drawn not in kept and drawn.SignKind != ENVELOPE:
            controls, retired[drawn] = known.of(drawn), None
            is_lost = any(control.target is None for control in controls)
            is_dropped = not asked and not shown.issuperset(controls)
            if (is_lost or is_dropped) and page.Document.getObject(drawn.ShownOn) is not None:
                text = lost_text(drawn.Says).shown(convention_of(page))
                retired[drawn] = bodies.lost_body(text).figure
    return retired


def unshown_controls(
    page: DrawPage, model: ToleranceModel, targets: list[ProjectedView]
) -> Iterator[Finding]:
    """Name the controls of drawn parts that are broken, or that a page should show and lacks."""
    if not (controls := drawn_controls(model)):
        return
    drawn = {instance.part for view in targets for instance in view.instances}
    alone = {view.instances[0].part for view in targets if view.sole_instance}
    here = controls_shown_on([page], model)
    anywhere = controls_shown_on(pages_in(page.Document), model)
    for control in controls:
        if control.part not in drawn and control.part is not None:
            continue
        if control.problem or control.target is None:
            yield finding(control.obj, control.problem)
        elif control.part not in alone and control not in anywhere:
            reason = Message(
                "A view of several parts shows no controls. Add a view of {} alone",
                control.target.part.Label,
            )
            yield finding(control.obj, reason)
        elif control.part in alone and control not in here and control.kind is not Kind.EXACT:
            is_cone = isinstance(control.target.surfaces[0], Cone)
            lacks = _NO_CONE_SIZE if is_cone else _NO_DIMENSION
            yield finding(control.obj, lacks if is_on_axis(control) else _NO_VIEW)


def _counted(symbols: list[Symbol], sized: dict[Target, PlannedDimension]) -> Iterator[Symbol]:
    """Holes that share a dimension have equal controls, so they share their symbols."""
    groups: dict[object, list[Symbol]] = {}
    for symbol in symbols:
        size = sized.get(symbol.target)
        is_shared = size is not None and size.site.content.count > 1
        key = (size, symbol.on_axis, symbol.text) if is_shared else symbol
        groups.setdefault(key, []).append(symbol)
    for group in groups.values():
        size = sized.get(group[0].target)
        drawn_on = next(size.targets()) if size else None
        first, *rest = sorted(group, key=lambda symbol: symbol.target != drawn_on)
        equals = tuple(control for other in rest for control in other.controls)
        yield replace(first, equals=equals, count=len(group))


def _on_surface(symbol: Symbol, allowed: list[PlannedSymbol]) -> list[PlannedSymbol]:
    """A dot on a face is the last resort, and carries no datum triangle."""
    surface = symbol.target.surfaces[0]
    for find in (tips.on_surface, tips.within)[: 1 if symbol.kind is Kind.DATUM else 2]:
        seen = ((each, find(each.view, each.view.instances[0], surface)) for each in allowed)
        if options := [replace(each, tips=tuple(found)) for each, found in seen if found]:
            return options
    return []


def _costs(option: PlannedSymbol, dimension: PlannedDimension | None) -> tuple[float, ...]:
    view, surface = option.view, option.symbol.target.surfaces[0]
    size, is_end_on = _LEGIBLE_MM / view.scale, False
    if isinstance(surface, Cylinder):
        axis = surface.moved(view.instances[0].matrix).direction
        is_end_on = parallel(axis, view.direction_to_viewer)
        size = surface.diameter if is_end_on else surface.length
    return (
        option.is_masked,
        option.tips[0].hidden,
        max(_LEGIBLE_MM - size * view.scale, 0),
        not option.stays_in_view,
        # Concentric circles do not say which step is meant, but a fillet shows only as an arc.
        is_end_on != option.symbol.target.is_fillet,
        dimension is None or dimension.site.view is not view,
        view.is_detail,
        not view.is_cut,
        min(tip.cost for tip in option.tips),
    )
