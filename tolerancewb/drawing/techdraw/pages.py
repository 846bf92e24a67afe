# SPDX-License-Identifier: LGPL-2.1-or-later
"""Make pages and views, and wait until TechDraw has drawn them."""

from __future__ import annotations

import time
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Protocol, TypeVar, cast

from FreeCAD import Vector

from tolerancewb.drawing import compat, freshness
from tolerancewb.drawing.objects import (
    DrawPage,
    DrawTemplate,
    PartView,
    SectionView,
    is_busy,
    pages_in,
    views_of,
)
from tolerancewb.drawing.stored.pages import convention_of, first_sheet, language_of
from tolerancewb.drawing.views import cuts
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.drawing.views.sections import lacking_parts
from tolerancewb.engine.convention import DEFAULT
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Length, Message, listing
from tolerancewb.engine.status import Finding
from tolerancewb.model.objects import Document, DocumentObject, finding
from tolerancewb.model.shapes.geometry import across
from tolerancewb.model.storage import store

_LONGEST_NAP_S = 0.04
_LACKING_PROPERTY = "LackingParts", "StringList", "The parts that FreeCAD has failed to cut"

Triple = Vector | tuple[float, float, float]


_View = TypeVar("_View", bound=PartView)


class _SectionStyle(Protocol):
    GeomHatchColor: tuple[float, float, float]


def settle(doc: Document) -> None:
    """Recompute a document and wait for its views, which are projected in other threads."""
    _wait(doc, is_due=False)  # a view that is still being projected would ignore the recompute
    doc.recompute()
    _wait(doc)
    for view in _skipped_views(doc):
        if view.recompute():
            view.purgeTouched()
        _wait(doc)


def _skipped_views(doc: Document) -> list[PartView]:
    """FreeCAD skips all that depends on a failed object, be it only an unused binder in a body."""
    pages = (page for page in pages_in(doc) if page.KeepUpdated)
    due = (view for page in pages for view in views_of(page) if "Touched" in view.State)
    skipped = (view for view in due if not all(obj.isValid() for obj in view.OutListRecursive))
    return sorted(skipped, key=lambda view: len(view.OutListRecursive))  # a base before its section


def settle_if_touched(doc: Document) -> None:
    """The same, but spare a document that is up to date the recompute."""
    if doc.isTouched() or doc.mustExecute():
        settle(doc)
    else:
        _wait(doc, is_due=False)


def recompute_annotations(page: DrawPage) -> None:
    """Recompute what stands on a page's views, and nothing else."""
    for obj in page.Views:
        is_due = obj.MustExecute or "Touched" in obj.State
        if is_due and not obj.isDerivedFrom("TechDraw::DrawViewPart") and obj.recompute():
            obj.purgeTouched()  # else the next recompute does it all again
    page.purgeTouched()


def _wait(doc: Document, is_due: bool = True) -> None:
    """Unless a job ``is_due``, sleep only once one has been seen."""
    app, quiet, started = compat.application(), 0, time.monotonic()
    while quiet < 3:  # a finished job can start the next one
        busy = is_busy()
        if is_due or busy:  # waitForDone would keep Python's lock from a job that needs it
            time.sleep(min(0.002 + busy * (time.monotonic() - started) / 50, _LONGEST_NAP_S))
        app.processEvents()
        quiet = 0 if busy or is_busy() or doc.Name in freshness.waiting else quiet + 1
        is_due = is_due or not quiet


def new_page(doc: Document, label: str, title: str = "", size: str = "A4") -> DrawPage:
    """Add a landscape page, ``A4`` to ``A0``. The title is the label unless it is given."""
    path = compat.stock_template(size)
    compat.application()
    page = cast(DrawPage, doc.addObject("TechDraw::DrawPage", "Page"))
    page.Label = label
    template = cast(DrawTemplate, doc.addObject("TechDraw::DrawSVGTemplate", "Template"))
    template.Template = str(path)
    page.Template = template
    page.KeepUpdated = True
    template.EditableTexts = dict.fromkeys(template.EditableTexts, " ")  # they hold sample text
    general = store.general_note(doc)
    fill_in(page, title=title or label, size=size, sheet="1 / 1", general=general)
    return page


def set_language(page: DrawPage, language: str) -> None:
    """Have a page remember its language, which its further sheets share."""
    hidden = "DrawingLanguage", "String", "The language of the words that the workbench writes"
    if language != language_of(page):
        store.note_hidden(first_sheet(page), hidden, language, DEFAULT.language)
        fill_in(page, language=language.partition("-")[0])


def set_annotated(view: PartView) -> None:
    """Have a view get the model's tolerances from now on."""
    store.add_hidden(view, "Annotated", "Bool", "Whether it gets the model's tolerances")
    store.update(view, Annotated=True)


def update_again(page: DrawPage) -> None:
    """Have a page's annotations follow what has changed on it."""
    page.touch()
    settle(page.Document)


def outdate(doc: Document, names: Iterable[str]) -> None:
    """Have the next recompute project some views again, if they still exist."""
    for view in filter(None, map(doc.getObject, names)):
        view.touch()


def keep_updated(page: DrawPage) -> None:
    """Have a page follow the model again."""
    page.KeepUpdated = True
    for view in views_of(page):
        view.touch()


def fill_in(page: DrawPage, **values: str) -> None:
    """Write those fields of the title block that its template has."""
    if page.Template is None:
        return
    texts = page.Template.EditableTexts
    for field, value in values.items():
        texts.update({name: value for name in compat.TITLE_FIELDS[field] if name in texts})
    page.Template.EditableTexts = texts


def add_view(
    page: DrawPage,
    sources: Sequence[DocumentObject],
    direction: Triple,
    x_direction: Triple,
    position: tuple[float, float],
    scale: float = 1.0,
    *,
    caption: str = "",
    label: str = "",
) -> PartView:
    """Add a view. ``direction`` points at the viewer and ``x_direction`` to the right.

    ``position`` is its centre, in millimetres from the lower left corner of the sheet.
    """
    axes = _axes(direction, x_direction)
    if not page.Views:
        fill_in(page, scale=f"{scale:g} : 1" if scale >= 1 else f"1 : {1 / scale:g}")
    view = cast(PartView, page.Document.addObject("TechDraw::DrawViewPart", "View"))
    page.addView(view)
    view.Source = [obj for obj in sources if obj.Document is page.Document]
    view.XSource = [obj for obj in sources if obj.Document is not page.Document]
    view.Direction, view.XDirection = axes
    view.Label = label or view.Label
    return _finish(page, view, position, scale, caption)


def add_section(
    page: DrawPage,
    base: PartView,
    direction: Triple,
    x_direction: Triple,
    position: tuple[float, float],
    scale: float | None = None,
    origin: Triple = (0, 0, 0),
    symbol: str = "A",
    *,
    caption: str = "",
    label: str = "",
) -> SectionView:
    """Add a hatched section of the view ``base``, cut through ``origin``.

    The material on the side that ``direction`` points to is removed. Give the caption and the
    label here: changing either later repaints the section, which can take seconds.
    """
    normal, right = _axes(direction, x_direction)
    view = cast(SectionView, page.Document.addObject("TechDraw::DrawViewSection", "Section"))
    page.addView(view)
    view.BaseView, view.Source, view.XSource = base, base.Source, base.XSource
    view.SectionOrigin, view.SectionNormal = _vector(origin), normal
    view.Direction, view.XDirection = normal, right
    view.SectionSymbol = symbol
    view.Label = label or Message("Section {}-{}", symbol, symbol).shown(convention_of(page))
    view.CutSurfaceDisplay = "PatHatch"
    view.NameGeomPattern = "Diagonal4"
    view.HatchScale = 0.6
    if view.ViewObject is not None:
        compat.keep_cut_faces_white()
        cast(_SectionStyle, view.ViewObject).GeomHatchColor = (0.0, 0.0, 0.0)
        view.ViewObject.KeepLabel = False  # 26.3 would print it under the caption
    return _finish(page, view, position, scale or base.Scale, caption)


def _vector(value: Triple) -> Vector:
    return Vector(*value) if isinstance(value, tuple) else Vector(value)


def _axes(direction: Triple, x_direction: Triple) -> tuple[Vector, Vector]:
    normal, right = _vector(direction), _vector(x_direction)
    if normal.cross(right).Length < 1e-9:
        raise ModelError(
            Message("A view needs two different directions: to the viewer and to the right")
        )
    normal.normalize()
    return normal, across(right, normal).normalize()


def _finish(
    page: DrawPage, view: _View, position: tuple[float, float], scale: float, caption: str
) -> _View:
    view.Caption = caption
    view.ScaleType = "Custom"
    view.Scale = scale
    view.X, view.Y = position
    # TechDraw would paint each stage of the projection. Labels that are there must see the view.
    is_held_back = view.ViewObject and not any(hasattr(v, "Annotated") for v in views_of(page))
    view.Visibility = not is_held_back
    try:
        settle(view.Document)
    finally:
        view.Visibility = True
    if is_held_back:
        view.requestPaint()
    return view


def whole_views(page: DrawPage, notices: list[Finding], *, may_move: bool) -> list[ProjectedView]:
    """Return the views of a page. A section that lacks a part is cut again, or else marked."""
    views, is_moved = [ProjectedView(view) for view in views_of(page)], False
    for view in views:
        lacking = lacking_parts(view)
        if lacking and may_move and view.section is not None:
            is_moved = True
            if _cut_again(view.section):
                message = Message(
                    "The section lacked {}, so its plane was moved by less than {}",
                    listing(lacking),
                    Length(Decimal("0.001")),
                )
                notices.append(finding(view.view, message))
                lacking = []
        if lacking != getattr(view.view, "LackingParts", []):
            store.note_hidden(view.view, _LACKING_PROPERTY, lacking, [])
            view.view.purgeTouched()
    return [ProjectedView(view.view) for view in views] if is_moved else views


def _cut_again(section: SectionView) -> bool:
    origin, normal = Vector(section.SectionOrigin), Vector(section.SectionNormal).normalize()
    for shift in (*cuts.SHIFTS_MM, 0):
        section.SectionOrigin = origin + normal * shift
        settle(section.Document)
        if not lacking_parts(ProjectedView(section)):
            return True
    return False
