# SPDX-License-Identifier: LGPL-2.1-or-later
"""Keep annotated pages right after a recompute, Undo and Redo, and when a file opens.

Text follows at once. Edges and places follow when TechDraw has projected the views, which from
1.0 on it does in other threads.
"""

from __future__ import annotations

from importlib import import_module

import FreeCAD
from PySide import QtCore

from tolerancewb.drawing import compat, freshness
from tolerancewb.drawing.annotation import update
from tolerancewb.drawing.objects import DrawPage, PartView, is_busy, pages_in, views_of
from tolerancewb.drawing.stored.dimensions import (
    SizeIndex,
    is_gone,
    is_marked,
    is_written,
    name_of,
    toleranced_dimensions,
)
from tolerancewb.drawing.stored.pages import annotated_views, convention_of, tables_on
from tolerancewb.drawing.stored.symbols import balloons_on, symbols_on
from tolerancewb.drawing.techdraw import (
    carriers,
    dimensions,
    removal,
    symbols,
    tables,
    undoing,
    writing,
)
from tolerancewb.drawing.techdraw.pages import outdate
from tolerancewb.drawing.techdraw.upgrade import follow_renamed_files, upgrade_pages
from tolerancewb.engine.messages import Message, listing
from tolerancewb.model.objects import Document
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind
from tolerancewb.model.sync import sync
from tolerancewb.unattended import unattended

_POLL_MS = 2
_QUIET_POLLS = 2


def before_recompute(doc: Document) -> None:
    """Remove what shows deleted tolerances now: the tree holds on to recomputed objects.

    FreeCAD 1.1 does not announce a recompute, so there the update of the page removes them.
    """
    removal.delete_set_aside(doc)
    stored = *store.stored(doc, *Kind), *store.damaged(doc)
    exist = {name_of(doc, obj) for obj in stored}
    for page in _pages(doc):
        for dimension in toleranced_dimensions(page):
            if all(is_gone(name, exist) for name in dimension.AnnotatedSizes):
                dimensions.remove(dimension)
        symbols.remove_orphans(page, exist)


def after_recompute(doc: Document) -> None:
    """Follow whatever has changed."""
    freshness.undone.discard(doc.Name)
    model = ToleranceModel(doc)
    _rewrite(model)
    if _stale_pages(model):
        _when_projected(doc)


def after_opening(doc: Document) -> None:
    """Correct what was changed without the workbench, and say so."""
    freshness.just_opened.add(doc.Name)
    upgrade_pages(doc)
    corrected = _rewrite(ToleranceModel(doc))
    if corrected:
        sync(doc)
    _tell(doc, corrected)
    _when_projected(doc)


def after_undo(doc: Document) -> None:
    """Follow an Undo."""
    undoing.undo(doc)
    _catch_up(doc)


def after_redo(doc: Document) -> None:
    """Follow a Redo."""
    undoing.redo(doc)
    _catch_up(doc)


def _catch_up(doc: Document) -> None:
    """A script recomputes by itself, but FreeCAD's Undo and Redo commands may not."""
    pages = [page for page in pages_in(doc) if annotated_views(page)]
    for page in pages:
        freshness.note_stale(page)
    if FreeCAD.GuiUp and any(page.KeepUpdated for page in pages):
        freshness.undone.add(doc.Name)
        _when_projected(doc)


def after_move(doc: Document) -> None:
    """Have symbols and leaders follow what was dragged, after which TechDraw does not recompute."""
    if any(symbols_on(page) or balloons_on(page) for page in pages_in(doc)):
        _when_projected(doc)


def after_unit_change(doc: Document) -> None:
    """Keep each size in the unit of its deviations."""
    for page in pages_in(doc):
        for dimension in filter(is_written, toleranced_dimensions(page)):
            writing.keep_number(dimension)


def _pages(doc: Document) -> list[DrawPage]:
    """A page that does not follow the model keeps its text too, and the check reports it."""
    return [
        page
        for page in pages_in(doc)
        if page.KeepUpdated
        and (annotated_views(page) or toleranced_dimensions(page) or tables_on(page))
    ]


def _stale_pages(model: ToleranceModel) -> list[DrawPage]:
    stamp = freshness.stamp_of(model)
    return [p for p in _pages(model.doc) if not freshness.is_fresh(p, views_of(p), stamp)]


def _rewrite(model: ToleranceModel) -> list[str]:
    follow_renamed_files(model)
    known, corrected = SizeIndex(model), []
    for page in _pages(model.doc):
        for dimension in toleranced_dimensions(page):
            content = known.content(dimension)
            if content is None or is_marked(dimension):
                continue
            if writing.follow(dimension, content, convention_of(page)):
                corrected.append(dimension.Label)
                freshness.note_stale(page)
        if changed := [*tables.rewrite(page, model), *symbols.rewrite(page, model)]:
            corrected += changed
            freshness.note_stale(page)
        carriers.refresh(page, only_text=True)
    return corrected


def _when_projected(doc: Document) -> None:
    name = doc.Name
    if not (FreeCAD.GuiUp or compat.projects_in_threads()):
        _redraw(doc)
    elif name not in freshness.waiting and QtCore.QCoreApplication.instance() is not None:
        freshness.waiting.add(name)
        QtCore.QTimer.singleShot(0, lambda: _poll(name, 0))


def _poll(name: str, quiet: int) -> None:
    if name not in freshness.waiting:
        return
    doc = FreeCAD.getDocument(name)
    quiet = 0 if is_busy() or doc.Recomputing or doc.Restoring else quiet + 1
    if quiet <= _QUIET_POLLS:  # a finished job can start the next one
        QtCore.QTimer.singleShot(_POLL_MS if not quiet else 0, lambda: _poll(name, quiet))
        return
    freshness.waiting.discard(name)
    unattended(
        _recompute if name in freshness.undone or name in freshness.overtaken else _redraw, doc
    )


def _recompute(doc: Document) -> None:
    """An open sketch or feature is recomputed when it is closed."""
    freshness.undone.discard(doc.Name)
    outdate(doc, freshness.overtaken.pop(doc.Name, ()))
    if not (doc.RecomputesFrozen or _is_in_edit(doc)):
        doc.recompute()


def _is_in_edit(doc: Document) -> bool:
    return bool(FreeCAD.GuiUp and import_module("FreeCADGui").getDocument(doc.Name).getInEdit())


def _redraw(doc: Document) -> None:
    model, corrected = ToleranceModel(doc), []
    for page in _stale_pages(model):
        views = views_of(page)
        if any("Touched" in view.State for view in views) or not any(map(_is_drawn, views)):
            continue  # they will be projected again
        corrected += update(page, model, annotated_views(page), asked=False).corrected
    if not doc.Recomputing:
        removal.delete_set_aside(doc)
    _tell(doc, corrected)
    freshness.just_opened.discard(doc.Name)


def _is_drawn(view: PartView) -> bool:
    return bool(view.getVisibleEdges())


def _tell(doc: Document, corrected: list[str]) -> None:
    if corrected and doc.Name in freshness.just_opened:
        message = Message(
            "{} was changed without the Tolerance workbench. Corrected on its drawings: {}. "
            "Save it, and print the pages again.",
            doc.Label,
            listing(corrected),
        )
        FreeCAD.Console.PrintWarning(f"{message}\n")
