# SPDX-License-Identifier: LGPL-2.1-or-later
"""Which pages are known to agree with the model, so that a recompute can pass them over."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable

from tolerancewb.drawing import compat
from tolerancewb.drawing.objects import DrawPage, PartView, is_part_view, symbols_with
from tolerancewb.drawing.views import cuts
from tolerancewb.model.kinds.size.declared import all_sizes
from tolerancewb.model.objects import Document, DocumentObject
from tolerancewb.model.page_update import is_updating_page
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind

waiting: set[str] = set()
"""The documents whose pages will be updated as soon as their views are projected."""
just_opened: set[str] = set()
"""The documents whose user is to be told of corrections."""
undone: set[str] = set()
"""The documents that have not been recomputed since an Undo or a Redo."""
overtaken: dict[str, set[str]] = {}
"""By document, the views that were recomputed while TechDraw may have been projecting them.

It then ignores the recompute, and the view keeps the shape from before the edit.
"""
_stamps: dict[tuple[str, str], tuple[Hashable, set[str]]] = {}
_edits: Counter[str] = Counter()


def is_seen_to(doc: Document) -> bool:
    """Whether a document's pages are being updated, or soon will be."""
    return doc.Name in waiting or is_updating_page()


def stamp_of(model: ToleranceModel) -> Hashable:
    """Return a value that differs after any edit of a stored object."""
    stored = tuple(obj.ID for doc in model.documents for obj in store.stored(doc, *Kind))
    edits = tuple(_edits[doc.Name] for doc in model.documents)
    return tuple(size.limits for size in all_sizes(model)), stored, edits


def note_changed(obj: DocumentObject) -> None:
    """Count an edit of what may be a stored object."""
    if hasattr(obj, "ToleranceKind") and obj.Document is not None:
        _edits[obj.Document.Name] += 1


def note_fresh(page: DrawPage, views: list[PartView], stamp: Hashable) -> None:
    """Note that a page agrees with the model."""
    _stamps[page.Document.Name, page.Name] = _state(page, views, stamp)


def note_stale(page: DrawPage) -> None:
    """Note that a page needs an update."""
    _stamps.pop((page.Document.Name, page.Name), None)


def is_fresh(page: DrawPage, views: list[PartView], stamp: Hashable) -> bool:
    """Whether nothing that a page shows has changed since it agreed."""
    return _stamps.get((page.Document.Name, page.Name)) == _state(page, views, stamp)


def note_recomputed(obj: DocumentObject) -> None:
    """A view that is projected again may number its edges differently."""
    doc = obj.Document
    if (
        doc.Name in waiting
        and doc.Recomputing
        and is_part_view(obj)
        and compat.projects_in_threads()
    ):
        overtaken.setdefault(doc.Name, set()).add(obj.Name)
    for key, (_, views) in list(_stamps.items()):
        if obj.Name in views and key[0] == obj.Document.Name:
            del _stamps[key]


def forget(name: str) -> None:
    """Drop what is known of a closed document."""
    for key in [key for key in _stamps if key[0] == name]:
        del _stamps[key]
    cuts.forget()
    waiting.discard(name)
    just_opened.discard(name)
    undone.discard(name)
    overtaken.pop(name, None)


def _state(page: DrawPage, views: list[PartView], stamp: Hashable) -> tuple[Hashable, set[str]]:
    """Symbols do not move with their views and dimensions by themselves."""
    marks = "SignKind", "LeaderOf", "BalloonOf"
    has_symbols = any(symbols_with(page, mark) for mark in marks)
    placed = (*page.Views, *views) if has_symbols else ()
    places = tuple((obj.Name, obj.X.Value, obj.Y.Value, obj.Visibility) for obj in placed)
    return (stamp, places), {view.Name for view in views}
