# SPDX-License-Identifier: LGPL-2.1-or-later
"""Put a document's annotations in order after Undo or Redo.

Pages follow an edit after its undo step has closed, so Undo does not take that work back. It may
leave annotations that are on no page, or list some again that were set aside.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable
from functools import partial
from math import inf

from tolerancewb.drawing.objects import (
    DrawView,
    dimensions_in,
    drawn_in,
    is_dimension,
    is_page,
    page_of,
    view_of,
)
from tolerancewb.drawing.stored.dimensions import (
    is_borrowed,
    is_gone,
    is_marked,
    name_of,
    shows_tolerance,
)
from tolerancewb.drawing.stored.symbols import is_balloon, is_control_view
from tolerancewb.drawing.techdraw import removal
from tolerancewb.model.objects import Document, DocumentObject
from tolerancewb.model.storage import store
from tolerancewb.unattended import unattended

_MARKS = "SignKind", "LeaderOf", "BalloonOf", "CarriedFor"
_undo_ids: dict[str, list[int]] = defaultdict(list)
"""For each of a document's undo steps, the highest ID of an object when the step closed."""
_redo_ids: dict[str, list[int]] = defaultdict(list)
_highest_ids: dict[str, int] = defaultdict(int)


def note_opened_step(doc: Document) -> None:
    """Note a document's objects before an undo step can delete any."""
    _highest_ids[doc.Name] = max([_highest_ids[doc.Name], *(obj.ID for obj in doc.Objects)])


def note_closed_step(doc: Document) -> None:
    """Note that an undo step has closed. Whatever gets a higher ID is drawn because of it."""
    note_opened_step(doc)
    _undo_ids[doc.Name].append(_highest_ids[doc.Name])
    del _undo_ids[doc.Name][: -doc.UndoCount - 1]
    _redo_ids.pop(doc.Name, None)


def forget(name: str) -> None:
    """Drop what is known of a closed document."""
    _highest_ids.pop(name, None)
    _undo_ids.pop(name, None)
    _redo_ids.pop(name, None)


def undo(doc: Document) -> None:
    """Take back what was drawn after the step that is undone."""
    done, undone = _undo_ids[doc.Name], _redo_ids[doc.Name]
    last_id = done[-1] if done else inf
    undone += [done.pop()] if done else []
    unattended(partial(_tidy, last_id, last_id), doc, whole=False)


def redo(doc: Document) -> None:
    """Bring back what was drawn after the step that is redone, and before the next."""
    done, undone = _undo_ids[doc.Name], _redo_ids[doc.Name]
    done += [undone.pop()] if undone else []
    unattended(partial(_tidy, inf, undone[-1] if undone else inf), doc, whole=False)


def _tidy(last_kept_id: float, last_returning_id: float, doc: Document) -> None:
    drawn = drawn_in(doc)
    ours = sorted(filter(_is_made_here, drawn), key=lambda obj: obj.ID)
    for obj in ours:
        if last_kept_id < obj.ID or page_of(obj) is None:
            removal.set_aside(obj)
    _bring_back(doc, [obj for obj in ours if last_returning_id >= obj.ID])
    for dimension in filter(is_marked, dimensions_in(doc)):
        note = dimension.LostNote
        if note is not None and (removal.is_set_aside(note) or removal.is_set_aside(dimension)):
            dimension.LostNote = None
    in_use = {getattr(obj, "LostNote", None) for obj in drawn}
    for obj in ours:
        if removal.is_set_aside(obj) or (_is_note(obj) and obj not in in_use):
            removal.set_aside(obj)


def _bring_back(doc: Document, ours: list[DrawView]) -> None:
    """These return to where the user put them. All others are simply drawn again."""
    exist = {name_of(doc, obj) for obj in store.stored(doc, *store.Kind)}
    on_pages = [obj for obj in drawn_in(doc) if not removal.is_set_aside(obj)]
    exist.update(name_of(doc, obj) for obj in on_pages)
    shown: set[Hashable] = {(page_of(obj), *_subject(obj)) for obj in on_pages}
    for obj in filter(removal.is_set_aside, ours):
        page, (kind, *names) = (
            page_of(obj) or doc.getObject(obj.SetAsideFrom),
            _subject(obj),
        )
        is_wanted = names and not any(is_gone(name, exist) for name in names)
        if is_wanted and is_page(page) and (page, kind, *names) not in shown:
            removal.put_back(obj, page)
            store.update(obj, Visibility=not (is_dimension(obj) and is_marked(obj)))
            shown.add((page, kind, *names))
            exist.add(name_of(doc, obj))


def _subject(obj: DocumentObject) -> tuple[str, ...]:
    """Return what kind of annotation an object is, and the names of what it shows."""
    if shows_tolerance(obj) and view_of(obj) is not None:
        return "Dimension", *obj.AnnotatedSizes
    if is_control_view(obj):
        return obj.SignKind, *obj.ShownControls
    return ("Balloon", obj.BalloonOf) if is_balloon(obj) else ("",)


def _is_made_here(obj: DocumentObject) -> bool:
    """Tables and diagrams are left out: only a command adds or removes one."""
    if shows_tolerance(obj):
        return not is_borrowed(obj)
    return _is_note(obj) or any(hasattr(obj, mark) for mark in _MARKS)


def _is_note(obj: DocumentObject) -> bool:
    return bool(
        obj.TypeId == "TechDraw::DrawViewAnnotation" and obj.Name.startswith("LostTolerance")
    )
