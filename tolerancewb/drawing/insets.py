# SPDX-License-Identifier: LGPL-2.1-or-later
"""What stands on a page beside its views: tables, notes and diagrams."""

from __future__ import annotations

from typing import Any

import FreeCAD

from tolerancewb.drawing.labels import units
from tolerancewb.drawing.objects import views_of
from tolerancewb.drawing.plan.tables import table_figure
from tolerancewb.drawing.stored.dimensions import FORMAT_VERSION, name_of
from tolerancewb.drawing.stored.tables import find_table, first_sheet, further_sheets, tables_on
from tolerancewb.drawing.symbols.svg import printed_size, says, symbol_size
from tolerancewb.drawing.techdraw import balloons, figures, further, general_note
from tolerancewb.drawing.techdraw.general_note import NO_ROOM
from tolerancewb.drawing.techdraw.pages import recompute_annotations, settle_if_touched
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.figures import Figure
from tolerancewb.engine.loop_diagram import loop_figure, lost_figure
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.kinds.stack_up.checking import judge_stored
from tolerancewb.model.kinds.stack_up.stored import CHAIN_KINDS, require_kind
from tolerancewb.model.objects import StoredObject
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store

_FIT_TABLE, _CHAIN = "FitTable", "ChainDiagram"
_PROPERTIES = (
    ("AnnotationFormat", "Integer", "The version of the stored format"),
    ("InsetKind", "String", "FitTable or ChainDiagram"),
    ("ShownChain", "String", "The stack-up that a diagram shows"),
    ("ShownLabel", "String", "Its label, in case it is deleted"),
    ("InsetSize", "Vector", "The width and height for which it was placed"),
)


def add_fit_table(page: Any, notices: list[Finding] | None = None) -> Any:
    """Create or update a page's fit table. Without a list, notices go to the report view."""
    _require_page(page)
    return _add(page, None, notices)


def add_chain_diagram(page: Any, chain: StoredObject, notices: list[Finding] | None = None) -> Any:
    """Create or update a page's diagram of a chain."""
    _require_page(page)
    require_kind(chain, *CHAIN_KINDS)
    if chain.Document is not page.Document:
        raise ModelError(Message("{} is not in the document of {}", chain.Label, page.Label))
    return _add(page, chain, notices)


def remove(inset: Any) -> None:
    """Delete a table or diagram, and a further sheet that held nothing else."""
    sheet = _sheet_of(inset)
    inset.Document.removeObject(inset.Name)
    further.drop_if_empty(sheet)


def refresh(page: Any, model: ToleranceModel, *, asked: bool, notices: list[Finding]) -> list[str]:
    """Update those of a page whose views have settled, and return the labels that changed."""
    changed = rewrite(page, model)
    for inset in tables_on(page):
        if _place(page, inset):
            continue
        if asked and not _is_deleted(inset):
            _move_on(inset, _figure(page, model, _chain_of(inset)), notices)
        else:
            notices.append(Finding(inset.Label, NO_ROOM))
    return changed


def rewrite(page: Any, model: ToleranceModel) -> list[str]:
    """Correct what they say, which needs no projection, and return the labels that changed."""
    was_touched = "Touched" in page.State
    changed = general_note.follow(page, model)
    for inset in tables_on(page):
        chain = _chain_of(inset)
        if chain is not None:
            store.update(inset, ShownLabel=chain.Label)
        if _is_deleted(inset):
            figure = lost_figure(inset.ShownLabel, "LOST: this stack-up was deleted")
        else:
            figure = _figure(page, model, chain)
        if not says(inset, figure):
            changed.append(inset.Label)
        figures.redraw(inset, figure)
        if not views_of(page):
            _place(page, inset)
    for sheet in further_sheets(page):
        changed += rewrite(sheet, model) if sheet.KeepUpdated else []
    if not was_touched:
        page.purgeTouched()
    return changed


def audit(page: Any, model: ToleranceModel) -> list[Finding]:
    """Name those that no longer say what the model says."""
    found = general_note.audit(page, model)
    try:
        insets = tables_on(page)
    except ModelError as error:
        return [*found, Finding(page.Label, str(error))]
    for inset in insets:
        name = f"{inset.Label} on {page.Label}"
        if _is_deleted(inset):
            found.append(
                Finding(name, Message("Shows {}, which was deleted. Delete it", inset.ShownLabel))
            )
        elif is_out_of_date(page, model, inset):
            found.append(
                Finding(name, Message("No longer says what the model says. Annotate again"))
            )
    return found


def is_out_of_date(page: Any, model: ToleranceModel, inset: Any) -> bool:
    """Whether a table, or the diagram of a chain that exists, says other than the model."""
    if _is_deleted(inset):
        return False
    return not says(inset, _figure(page, model, _chain_of(inset)))


def _require_page(page: Any) -> None:
    if not getattr(page, "isDerivedFrom", lambda _: False)("TechDraw::DrawPage"):
        raise ModelError(Message("{!r} is not a TechDraw page", getattr(page, "Label", page)))
    if page.Template is None:
        raise ModelError(Message("{} has no template, so its size is not known", page.Label))
    if not page.KeepUpdated:
        raise ModelError(
            Message("{} does not follow the model. Switch on its Keep Updated", page.Label)
        )


def _add(page: Any, chain: StoredObject | None, notices: list[Finding] | None) -> Any:
    doc, told = page.Document, [] if notices is None else notices
    with store.transaction(doc, "Add fit table" if chain is None else "Add stack-up diagram"):
        inset = find_table(page, chain)
        settle_if_touched(doc)
        figure = _figure(page, ToleranceModel(doc), chain)
        if inset is None:
            _require_room(page, figure, "The fit table" if chain is None else chain.Label)
            inset = _create(page, chain, figure)
        figures.redraw(inset, figure)
        if not _place(_sheet_of(inset), inset):
            inset = _move_on(inset, figure, told)
        told.extend(balloons.update(page, ToleranceModel(doc)))
        recompute_annotations(page)
        settle_if_touched(doc)
    for notice in told if notices is None else ():
        FreeCAD.Console.PrintWarning(f"{notice.object}: {notice.message}\n")
    return inset


def _figure(page: Any, model: ToleranceModel, chain: StoredObject | None) -> Figure:
    point = units.decimal_sign()
    if chain is None:
        return table_figure(first_sheet(page), model, point)
    return loop_figure(judge_stored(model, chain)[0], point)


def _chain_of(inset: Any) -> Any | None:
    doc = inset.Document
    chains = store.stored(doc, *CHAIN_KINDS)
    return next((obj for obj in chains if name_of(doc, obj) == inset.ShownChain), None)


def _sheet_of(inset: Any) -> Any:
    return next(p for p in inset.Document.findObjects("TechDraw::DrawPage") if inset in p.Views)


def _is_deleted(inset: Any) -> bool:
    return inset.InsetKind == _CHAIN and _chain_of(inset) is None


def _require_room(page: Any, figure: Figure, what: str) -> None:
    width, height = symbol_size(figure)
    if width > page.Template.Width.Value or height > page.Template.Height.Value:
        size = f"{width} × {height} mm"
        raise ModelError(
            Message(
                "{} needs {}, which is more than {}. Use a larger sheet", what, size, page.Label
            )
        )


def _create(page: Any, chain: StoredObject | None, figure: Figure) -> Any:
    kind = _FIT_TABLE if chain is None else _CHAIN
    inset = figures.create(page, kind, figure)
    for name, type_name, tip in _PROPERTIES:
        store.add_hidden(inset, name, type_name, tip)
    inset.AnnotationFormat, inset.InsetKind = FORMAT_VERSION, kind
    inset.Label = "Fit table" if chain is None else f"Diagram of {chain.Label}"
    if chain is not None:
        inset.ShownChain, inset.ShownLabel = name_of(page.Document, chain), chain.Label
    return inset


def _place(page: Any, inset: Any) -> bool:
    """One that is new, or has outgrown its place, looks for another. Says whether it has one."""
    width, height = printed_size(inset)
    if width > inset.InsetSize.x + 0.01 or height > inset.InsetSize.y + 0.01:
        if not figures.place(page, inset, width, height):
            return False
        inset.InsetSize = (width, height, 0)
    return True


def _move_on(inset: Any, figure: Figure, notices: list[Finding]) -> Any:
    """Replace one that has no clear place by one on a further sheet, and return that."""
    page, label, chain = first_sheet(_sheet_of(inset)), inset.Label, _chain_of(inset)
    sheet = further.with_room(page, *symbol_size(figure))
    if sheet is None:
        notices.append(Finding(label, NO_ROOM))
        return inset
    page.Document.removeObject(inset.Name)
    moved = _create(sheet, chain, figure)
    moved.Label = label
    _place(sheet, moved)
    notices.append(
        Finding(label, Message("{} has no room for it, so it is on {}", page.Label, sheet.Label))
    )
    return moved
