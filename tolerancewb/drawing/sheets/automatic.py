# SPDX-License-Identifier: LGPL-2.1-or-later
"""Make a model's drawing: a sheet for the assembly's fits, and one for each toleranced part."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import cast

from tolerancewb.drawing import compat, insets
from tolerancewb.drawing.annotation import Outcome, annotate
from tolerancewb.drawing.labels.sizes import callout_sizes
from tolerancewb.drawing.objects import DrawPage, PartView
from tolerancewb.drawing.sheets import axes
from tolerancewb.drawing.sheets.arrangement import Arrangement, PlacedView, arrange_views
from tolerancewb.drawing.sheets.sight import Scene, SightTarget
from tolerancewb.drawing.sheets.viewpoints import ChosenView, Need, choose_views, plain_views
from tolerancewb.drawing.stored.dimensions import SizeIndex, toleranced_dimensions
from tolerancewb.drawing.stored.pages import convention_of
from tolerancewb.drawing.stored.symbols import symbols_on
from tolerancewb.drawing.symbols.content import drawn_controls
from tolerancewb.drawing.techdraw import pages
from tolerancewb.drawing.views.callouts import profile_of
from tolerancewb.engine.convention import Convention
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.languages import convention_for
from tolerancewb.engine.messages import NOTHING, Message, joined, listing
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.model.assembly.instances import Instance, instances_under
from tolerancewb.model.assembly.pairing import Pair
from tolerancewb.model.handlers import Callout
from tolerancewb.model.kinds.cone.declared import Rim, cones_on
from tolerancewb.model.kinds.geometric.controls import Control, Controls, controls_of
from tolerancewb.model.kinds.size.declared import DeclaredSize, all_sizes, size_of, sizes_on
from tolerancewb.model.objects import Document, DocumentObject, ShapeObject, finding, id_of
from tolerancewb.model.progress import tick
from tolerancewb.model.shapes.geometry import Cone, Cylinder, Feature, Freeform, Plane, product
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.links import is_array

MAX_PAGES = 50
MAX_FACES = 5000
MANY_FACES = 100
"""A gear or a modelled thread has more, and takes longer to project than all plain parts."""
_DEFAULT_LABEL = re.compile(r"(Body|Part|Shape|Solid|Cut|Fusion|Common|Compound)\d*")
_SECTION_LETTERS = "ABCDEFGHJKLMNPRSTUVWYZ"


@dataclass(frozen=True)
class _SheetContent:
    """What one sheet draws."""

    title: str
    sources: Sequence[DocumentObject]
    instances: list[Instance]
    needs: list[Need]
    omitted: tuple[str, ...] = ()
    """The names of the occurrences that it leaves out."""


def make_drawing(doc: Document, language: str | None = None) -> dict[DrawPage, Outcome]:
    """Add the sheets in one undo step, and return what was annotated on each."""
    model, convention, made = ToleranceModel(doc), convention_for(language), {}
    contents = _contents(model)
    with store.transaction(doc, "Make drawing"):
        for done, content in enumerate(contents):
            tick(done, len(contents), Message("Drawing {}", content.title))
            page = _add_sheet(model, content, f"{done + 1} / {len(contents)}", convention)
            made[page] = annotate(page)
            if content.omitted:
                message = Message(
                    "Leaves out {}. A part with over {} faces and no tolerance or fit is slow to "
                    "draw",
                    listing(content.omitted),
                    MANY_FACES,
                )
                made[page].notices.append(finding(page, message))
            _add_table(page, made[page])
            if symbols_on(page):
                pages.update_again(page)  # they keep clear of the table's pull
    parts = {content.instances[0].part for content in contents[1:]}
    on_own_sheet = {id_of(each.obj) for each in _drawn_tolerances(model) if each.part in parts}
    first = next(iter(made.values()))  # the assembly's sheet does not lack its parts' sizes
    first.unshown[:] = [each for each in first.unshown if each.owner not in on_own_sheet]
    return made


def _add_sheet(
    model: ToleranceModel, content: _SheetContent, number: str, convention: Convention
) -> DrawPage:
    """Add a page with its title block and its views."""
    doc, scene = model.doc, Scene(content.instances)
    chosen = choose_views(scene, content.needs) or plain_views(scene)
    arrangement = arrange_views(scene, chosen, convention)
    label = Message("{} drawing", content.title).shown(convention)
    page = pages.new_page(doc, label, content.title, arrangement.size)
    pages.set_language(page, convention.language)
    kind, today = _kind(content).shown(convention), date.today().isoformat()
    pages.fill_in(
        page, sheet=number, kind=kind, author=getattr(doc, "CreatedBy", "") or " ", date=today
    )
    views = _add_views(page, content, arrangement, _letters(model, content))
    toleranced = (f for need in content.needs for spot in need for f in spot.features)
    if outline := axes.turned_outline(scene, toleranced):
        for placed in arrangement.views:
            axes.add(views[placed.chosen], placed, arrangement, scene, outline)
    return page


def _drawn_tolerances(model: ToleranceModel) -> list[DeclaredSize | Control]:
    return [*all_sizes(model), *callout_sizes(model), *drawn_controls(model)]


def _contents(model: ToleranceModel) -> list[_SheetContent]:
    if not model.instances:
        raise ModelError(Message("{} has no solid part to draw", model.doc.Label))
    whole = _assembly(model)
    contents = [*([whole] if whole.needs else []), *_parts(model)] or [whole]
    if len(contents) > MAX_PAGES:
        raise ModelError(
            Message(
                "{} needs {} sheets, and at most {} are made. Draw its parts in files of their own",
                model.doc.Label,
                len(contents),
                MAX_PAGES,
            )
        )
    for content in contents:
        faces = sum(instance.geometry.shape.countElement("Face") for instance in content.instances)
        if faces > MAX_FACES:
            raise ModelError(
                Message(
                    "{} has {} faces, and views are made of at most {}. Add a page with "
                    "views of the parts that matter, and annotate that",
                    content.title,
                    faces,
                    MAX_FACES,
                )
            )
    return contents


def _assembly(model: ToleranceModel) -> _SheetContent:
    roots = list(dict.fromkeys(instance.root for instance in model.instances))
    title = roots[0].Label if len(roots) == 1 else model.doc.Label
    seats = [(pair, sizes) for pair in model.pairs if (sizes := _sound_sizes(model, pair))]
    spots = defaultdict(list)
    for pair, sizes in seats:
        spots[sizes].append(SightTarget(pair.inner.instance, (pair.inner.feature,), is_fit=True))
    if not spots:
        return _SheetContent(title, roots, model.instances, [])
    in_fits = {seat.instance.part for pair, _ in seats for seat in (pair.inner, pair.outer)}
    sources = drawn_sources(model, in_fits)
    drawn = [instance for held in sources.values() for instance in held]
    omitted = tuple(i.label for i in model.instances if i not in drawn)
    return _SheetContent(
        title, list(sources), drawn, [tuple(same) for same in spots.values()], omitted
    )


def _sound_sizes(model: ToleranceModel, pair: Pair) -> tuple[DeclaredSize | None, ...]:
    """A seat with a tolerance on one side only, as at a bought bearing, counts too."""
    seats = pair.inner, pair.outer
    sizes = tuple(size_of(model, seat.measure) for seat in seats)
    is_sound = any(sizes) and all(isinstance(size.limits, Limits) for size in sizes if size)
    return sizes if is_sound and not any(seat.instance.is_scaled for seat in seats) else ()


def _kind(content: _SheetContent) -> Message:
    if content.omitted:
        return Message("Partial assembly drawing")
    return Message("Assembly drawing") if len(content.instances) > 1 else Message("Part drawing")


def _parts(model: ToleranceModel) -> Iterator[_SheetContent]:
    titles, every_control = _titles(model), Controls(drawn_controls(model))
    for part in dict.fromkeys(i.part for i in model.instances if not i.is_bought):
        sizes = [*sizes_on(model, part), *cones_on(model, part)]
        controls = every_control.of_part(part)
        callouts = [size for size in callout_sizes(model) if size.part is part]
        if sizes or controls or callouts:
            own = instances_under(part)[0]
            drawn = replace(own, matrix=product(compat.container_matrix(part), own.matrix))
            measured = [s.measure.features for s in sizes if s.measure and not s.problem]
            controlled = [_features(control.target) for control in controls if control.target]
            wanted = {
                frozenset(f.faces for f in ends): ends for ends in (*measured, *controlled) if ends
            }
            spots = [SightTarget(drawn, f, has_symbols=f in controlled) for f in wanted.values()]
            sound = (size.callout for size in callouts if not size.problem)
            spots += filter(None, (_callout_target(drawn, callout) for callout in sound))
            yield _SheetContent(titles[part], [part], [drawn], [(spot,) for spot in spots])


def _titles(model: ToleranceModel) -> dict[ShapeObject, str]:
    """A linked part goes by its file where its own label is FreeCAD's default, or another's too."""
    parts = dict.fromkeys(instance.part for instance in model.instances)
    labels, files = Counter(p.Label for p in parts), Counter(p.Document.Name for p in parts)
    titles = {}
    for part in parts:
        is_vague = labels[part.Label] > 1 or _DEFAULT_LABEL.fullmatch(part.Label)
        if part.Document is model.doc or not is_vague:
            titles[part] = part.Label
        elif files[part.Document.Name] == 1:
            titles[part] = part.Document.Label
        else:
            titles[part] = f"{part.Document.Label} {part.Label}"
    return titles


def _features(target: Target) -> tuple[Feature, ...]:
    """No view is made for the sake of a freeform face."""
    found = (Rim.of(each) if isinstance(each, Cone) else each for each in target.surfaces)
    return tuple(each for each in found if isinstance(each, Cylinder | Plane))


def _callout_target(instance: Instance, callout: Callout) -> SightTarget | None:
    """Return what a view must show of an angle or a radius."""
    first = callout.surfaces[0]
    if not isinstance(first, Freeform):
        own = tuple(each for each in callout.surfaces if isinstance(each, Cylinder | Plane))
        return SightTarget(instance, own, is_callout=True) if own else None
    if (profile := profile_of(first)) is None:
        return None
    centre, axis, _ = profile
    diameter = 2 * float(callout.value or 0)
    stand_in = Cylinder(Side.HOLE, diameter, centre, axis, diameter, 0, first.faces, first.solid)
    return SightTarget(instance, (stand_in,), is_callout=True, is_profile=True)


def _letters(model: ToleranceModel, content: _SheetContent) -> Iterator[str]:
    """Name sections with letters that are not those of datums, while there are any."""
    parts = {instance.part for instance in content.instances}
    datums = {each.letter for each in controls_of(model) if {each.part} == parts}
    return iter(sorted(_SECTION_LETTERS, key=lambda letter: letter in datums))


def _add_views(
    page: DrawPage, content: _SheetContent, arrangement: Arrangement, letters: Iterator[str]
) -> dict[ChosenView, PartView]:
    made: dict[ChosenView, PartView] = {}
    convention = convention_of(page)
    in_order = sorted(arrangement.views, key=lambda view: view.chosen.base is not None)
    for done, placed in enumerate(in_order):
        tick(done, len(in_order), Message("Projecting {}", content.title))
        chosen, viewpoint = placed.chosen, placed.chosen.viewpoint
        where = viewpoint.direction, placed.right, placed.position, arrangement.scale
        if viewpoint.cut is None or chosen.base is None:
            caption = _caption(placed, arrangement.views[0]).shown(convention)
            plain = Message("{} view", content.title).shown(convention)
            label = f"{content.title} {caption}" if caption else plain
            view = pages.add_view(page, content.sources, *where, caption=caption, label=label)
        else:
            letter = next(letters)
            caption, base = f"{letter}-{letter}", made[chosen.base]
            label = f"{content.title} {caption}"
            view = pages.add_section(
                page, base, *where, viewpoint.cut, letter, caption=caption, label=label
            )
        made[chosen] = view
    return made


def _add_table(page: DrawPage, outcome: Outcome) -> None:
    known = SizeIndex(ToleranceModel(page.Document))
    sizes = (size for dimension in toleranced_dimensions(page) for size in known.of(dimension))
    if any(size.limits and size.limits.tolerance_class for size in sizes):
        try:
            insets.add_fit_table(page, outcome.notices)
        except ModelError as error:  # the drawing is of use without it
            outcome.notices.append(finding(page, error.message))


def _caption(view: PlacedView, main: PlacedView) -> Message:
    """Say from where a view looks at the main view, unless its place on the sheet does."""
    if view.is_aligned:
        return NOTHING
    right, up = main.axes
    ways = [
        (main.chosen.viewpoint.direction, Message("the front"), Message("behind")),
        (up, Message("above", sense="from above"), Message("below", sense="from below")),
        (right, Message("the right"), Message("the left")),
    ]
    shares = [(way.dot(view.chosen.viewpoint.direction), ahead, back) for way, ahead, back in ways]
    names = [ahead if share > 0 else back for share, ahead, back in shares if abs(share) > 1e-3]
    return Message("From {}", joined(Message(" and "), names), sense="a view from above")


def drawn_sources(
    model: ToleranceModel, in_fits: set[ShapeObject]
) -> dict[DocumentObject, list[Instance]]:
    """Return the objects to draw, each with its occurrences. ``in_fits`` are parts to keep."""
    spare = {i for i in model.instances if i.part not in in_fits and _is_spare(model, i)}
    opened = {obj for instance in spare for obj in instance.trail if _may_open(obj)}
    sources: dict[DocumentObject, list[Instance]] = {}
    for instance in model.instances:
        source = next(obj for obj in instance.trail if obj not in opened)
        if source is instance.root or source.Visibility:  # a view would draw a hidden source
            sources.setdefault(source, []).append(instance)
    return {source: held for source, held in sources.items() if not spare.issuperset(held)}


def _is_spare(model: ToleranceModel, instance: Instance) -> bool:
    part = instance.part
    return instance.geometry.shape.countElement("Face") > MANY_FACES and not (
        cones_on(model, part) or any(each.part is part for each in _drawn_tolerances(model))
    )


def _may_open(obj: DocumentObject) -> bool:
    """Whether a view draws the members of a container in the same places without it."""
    if obj.isDerivedFrom("App::Part"):
        is_in_place = (
            cast(ShapeObject, obj).Placement.isIdentity() and obj.TypeId != "Assembly::AssemblyLink"
        )
    else:
        is_in_place = obj.isDerivedFrom("App::DocumentObjectGroup")
    return bool(is_in_place) and not any(map(is_array, getattr(obj, "Group", ())))
