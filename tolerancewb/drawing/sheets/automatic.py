# SPDX-License-Identifier: LGPL-2.1-or-later
"""Make a model's drawing: a sheet for the assembly's fits, and one for each toleranced part."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from FreeCAD import Vector

from tolerancewb.drawing import compat, insets
from tolerancewb.drawing.annotation import Outcome, annotate
from tolerancewb.drawing.sheets import axes
from tolerancewb.drawing.sheets.arrangement import Layout, Placed, lay_out
from tolerancewb.drawing.sheets.sight import Scene, Spot
from tolerancewb.drawing.sheets.viewpoints import Need, choose_views, plain_views
from tolerancewb.drawing.stored.dimensions import SizeIndex, toleranced_dimensions
from tolerancewb.drawing.stored.symbols import symbols_on
from tolerancewb.drawing.techdraw import pages
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.assembly.instances import Instance, instances_under
from tolerancewb.model.assembly.pairing import Pair
from tolerancewb.model.kinds.cone.declared import Rim, cones_on
from tolerancewb.model.kinds.geometric.controls import controls_of
from tolerancewb.model.kinds.size.declared import DeclaredSize, size_of, sizes_on
from tolerancewb.model.objects import Document, DocumentObject
from tolerancewb.model.progress import tick
from tolerancewb.model.shapes.geometry import Cone, Cylinder, Feature, Plane, product
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.links import is_array

MAX_PAGES = 50
MAX_FACES = 5000
_DEFAULT_LABEL = re.compile(r"(Body|Part|Shape|Solid|Cut|Fusion|Common|Compound)\d*")
_OMITTED = "Leaves out {}. A part with over {} faces and no tolerance or fit is slow to draw"
_SECTION_LETTERS = "ABCDEFGHJKLMNPRSTUVWYZ"


@dataclass(frozen=True)
class _Subject:
    """What one sheet draws."""

    title: str
    sources: list[Any]
    instances: list[Instance]
    needs: list[Need]
    omitted: tuple[str, ...] = ()
    """The names of the occurrences that it leaves out."""


def make_drawing(doc: Document) -> dict[Any, Outcome]:
    """Add the sheets in one undo step, and return what was annotated on each."""
    model = ToleranceModel(doc)
    subjects = _subjects(model)
    parts = [subject.instances[0].part for subject in subjects[1:]]
    on_own_sheet = {size.obj.Label for part in parts for size in sizes_on(model, part)}
    on_own_sheet |= {each.obj.Label for part in parts for each in controls_of(model).of_part(part)}
    made = {}
    with store.transaction(doc, "Make drawing"):
        for done, subject in enumerate(subjects):
            tick(done, len(subjects), Message("Drawing {}", subject.title))
            scene = Scene(subject.instances)
            layout = lay_out(scene, choose_views(scene, subject.needs) or plain_views(scene))
            page = pages.new_page(doc, f"{subject.title} drawing", subject.title, layout.size)
            pages.fill_in(
                page,
                sheet=f"{done + 1} / {len(subjects)}",
                kind=_kind(subject),
                author=doc.CreatedBy or " ",
                date=date.today().isoformat(),
            )
            views = _add_views(page, subject, layout, _letters(model, subject))
            toleranced = (f for need in subject.needs for spot in need for f in spot.features)
            if outline := axes.turned_outline(scene, toleranced):
                for placed in layout.views:
                    axes.add(views[placed.chosen], placed, layout, scene, outline)
            made[page] = annotate(page)
            if subject.omitted:
                message = _OMITTED.format(", ".join(subject.omitted), MANY_FACES)
                made[page].notices.append(Finding(page.Label, message))
            _add_table(page, made[page])
            if symbols_on(page):
                page.touch()
                pages.settle(doc)  # they keep clear of the table's pull
    first = next(iter(made.values()))  # the assembly's sheet does not lack its parts' sizes
    first.unshown[:] = [finding for finding in first.unshown if finding.object not in on_own_sheet]
    return made


def _subjects(model: ToleranceModel) -> list[_Subject]:
    if not model.instances:
        raise ModelError(Message("{} has no solid part to draw", model.doc.Label))
    whole = _assembly(model)
    subjects = [*([whole] if whole.needs else []), *_parts(model)] or [whole]
    if len(subjects) > MAX_PAGES:
        raise ModelError(
            Message(
                "{} needs {} sheets, and at most {} are made. Draw its parts in files of their own",
                model.doc.Label,
                len(subjects),
                MAX_PAGES,
            )
        )
    for subject in subjects:
        faces = sum(instance.geometry.shape.countElement("Face") for instance in subject.instances)
        if faces > MAX_FACES:
            raise ModelError(
                Message(
                    "{} has {} faces, and views are made of at most {}. Add a page with "
                    "views of the parts that matter, and annotate that",
                    subject.title,
                    faces,
                    MAX_FACES,
                )
            )
    return subjects


def _assembly(model: ToleranceModel) -> _Subject:
    roots = list(dict.fromkeys(instance.root for instance in model.instances))
    title = roots[0].Label if len(roots) == 1 else model.doc.Label
    seats = [(pair, sizes) for pair in model.pairs if (sizes := _sound_sizes(model, pair))]
    spots = defaultdict(list)
    for pair, sizes in seats:
        spots[sizes].append(Spot(pair.inner.instance, (pair.inner.feature,), is_fit=True))
    if not spots:
        return _Subject(title, roots, model.instances, [])
    in_fits = {seat.instance.part for pair, _ in seats for seat in (pair.inner, pair.outer)}
    sources = drawn_sources(model, in_fits)
    drawn = [instance for held in sources.values() for instance in held]
    omitted = tuple(i.label for i in model.instances if i not in drawn)
    return _Subject(title, list(sources), drawn, [tuple(same) for same in spots.values()], omitted)


def _sound_sizes(model: ToleranceModel, pair: Pair) -> tuple[DeclaredSize | None, ...]:
    """A seat with a tolerance on one side only, as at a bought bearing, counts too."""
    seats = pair.inner, pair.outer
    sizes = tuple(size_of(model, seat.measure) for seat in seats)
    is_sound = any(sizes) and all(size.limits for size in sizes if size)
    return sizes if is_sound and not any(seat.instance.is_scaled for seat in seats) else ()


def _kind(subject: _Subject) -> str:
    if subject.omitted:
        return "Partial assembly drawing"
    return "Assembly drawing" if len(subject.instances) > 1 else "Part drawing"


def _parts(model: ToleranceModel) -> Iterator[_Subject]:
    titles = _titles(model)
    for part in dict.fromkeys(i.part for i in model.instances if not i.is_bought):
        sizes, controls = (
            [*sizes_on(model, part), *cones_on(model, part)],
            controls_of(model).of_part(part),
        )
        if sizes or controls:
            own = instances_under(part)[0]
            drawn = replace(own, matrix=product(compat.container_matrix(part), own.matrix))
            measured = [
                size.measure.features for size in sizes if size.measure and not size.problem
            ]
            signed = [_features(control.target) for control in controls if control.target]
            wanted = {
                frozenset(f.faces for f in ends): ends for ends in (*measured, *signed) if ends
            }
            spots = (Spot(drawn, each, has_signs=each in signed) for each in wanted.values())
            yield _Subject(titles[part], [part], [drawn], [(spot,) for spot in spots])


def _titles(model: ToleranceModel) -> dict[Any, str]:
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


def _letters(model: ToleranceModel, subject: _Subject) -> Iterator[str]:
    """Name sections with letters that are not those of datums, while there are any."""
    parts = {instance.part for instance in subject.instances}
    datums = {each.letter for each in controls_of(model) if {each.part} == parts}
    return iter(sorted(_SECTION_LETTERS, key=lambda letter: letter in datums))


def _add_views(
    page: Any, subject: _Subject, layout: Layout, letters: Iterator[str]
) -> dict[Any, Any]:
    made: dict[Any, Any] = {}
    in_order = sorted(layout.views, key=lambda view: view.chosen.base is not None)
    for done, placed in enumerate(in_order):
        tick(done, len(in_order), Message("Projecting {}", subject.title))
        viewpoint = placed.chosen.viewpoint
        where = viewpoint.direction, placed.right, placed.position, layout.scale
        letter = "" if viewpoint.cut is None else next(letters)
        caption = f"{letter}-{letter}" if letter else _caption(placed, layout.views[0])
        names: dict[str, Any] = {
            "caption": caption,
            "label": f"{subject.title} {caption or 'view'}",
        }
        if viewpoint.cut is None:
            view = pages.add_view(page, subject.sources, *where, **names)
        else:
            base = made[placed.chosen.base]
            view = pages.add_section(page, base, *where, viewpoint.cut, letter, **names)
        made[placed.chosen] = view
    return made


def _add_table(page: Any, outcome: Outcome) -> None:
    known = SizeIndex(ToleranceModel(page.Document))
    sizes = (size for dimension in toleranced_dimensions(page) for size in known.of(dimension))
    if any(size.limits and size.limits.tolerance_class for size in sizes):
        try:
            insets.add_fit_table(page, outcome.notices)
        except ModelError as error:  # the drawing is of use without it
            outcome.notices.append(Finding(page.Label, str(error)))


def _caption(view: Placed, main: Placed) -> str:
    """Say from where a view looks at the main view, unless its place on the sheet does."""
    if view.is_aligned:
        return ""
    right, up = main.axes
    front = main.chosen.viewpoint.direction
    ways: list[tuple[Vector, str, str]] = [
        (front, "the front", "behind"),
        (up, "above", "below"),
        (right, "the right", "the left"),
    ]
    shares = [(way.dot(view.chosen.viewpoint.direction), ahead, back) for way, ahead, back in ways]
    names = [ahead if share > 0 else back for share, ahead, back in shares if abs(share) > 1e-3]
    return f"From {' and '.join(names)}"


MANY_FACES = 100
"""A gear or a modelled thread has more, and takes longer to project than all plain parts."""


def drawn_sources(model: ToleranceModel, in_fits: set[Any]) -> dict[Any, list[Instance]]:
    """Return the objects to draw, each with its occurrences. ``in_fits`` are parts to keep."""
    spare = {i for i in model.instances if i.part not in in_fits and _is_spare(model, i)}
    opened = {obj for instance in spare for obj in instance.trail if _may_open(obj)}
    sources: dict[Any, list[Instance]] = {}
    for instance in model.instances:
        source = next(obj for obj in instance.trail if obj not in opened)
        if source is instance.root or source.Visibility:  # a view would draw a hidden source
            sources.setdefault(source, []).append(instance)
    return {source: held for source, held in sources.items() if not spare.issuperset(held)}


def _is_spare(model: ToleranceModel, instance: Instance) -> bool:
    part = instance.part
    return instance.geometry.shape.countElement("Face") > MANY_FACES and not (
        sizes_on(model, part) or cones_on(model, part) or controls_of(model).of_part(part)
    )


def _may_open(obj: DocumentObject) -> bool:
    """Whether a view draws the members of a container in the same places without it."""
    if obj.isDerivedFrom("App::Part"):
        is_in_place = obj.Placement.isIdentity() and obj.TypeId != "Assembly::AssemblyLink"
    else:
        is_in_place = obj.isDerivedFrom("App::DocumentObjectGroup")
    return bool(is_in_place) and not any(map(is_array, obj.Group))
