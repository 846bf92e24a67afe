# SPDX-License-Identifier: LGPL-2.1-or-later
"""Take annotations off a page without disturbing Undo and Redo.

To delete an object outside an undo step, FreeCAD opens a step of its own and empties Redo. So
outside a step an annotation is only set aside: hidden, and on no page. A later step deletes it.
"""

from __future__ import annotations

from tolerancewb.drawing.objects import DrawPage, DrawView, drawn_in, page_of
from tolerancewb.model.objects import Document, DocumentObject
from tolerancewb.model.storage import store

_SET_ASIDE = "SetAsideFrom", "String", "The page that it was taken off. It awaits deletion"
_NO_PAGE = "-"


def remove(annotation: DrawView) -> None:
    """Delete an annotation, or set it aside."""
    if can_delete(annotation.Document):
        annotation.Document.removeObject(annotation.Name)
    else:
        set_aside(annotation)


def can_delete(doc: Document) -> bool:
    """Whether a deletion would be part of an open undo step, or there is no history to harm."""
    return store.in_step(doc) or not (doc.UndoCount or doc.RedoCount)


def set_aside(annotation: DrawView) -> None:
    """Hide an annotation, and take it off its page."""
    page = page_of(annotation)
    if not is_set_aside(annotation):
        store.add_hidden(annotation, *_SET_ASIDE)
        annotation.SetAsideFrom = _NO_PAGE if page is None else page.Name
    _show(annotation, False)
    if page is not None:
        page.Views = [view for view in page.Views if view is not annotation]
    annotation.purgeTouched()


def put_back(annotation: DrawView, page: DrawPage) -> None:
    """Show an annotation that was set aside, where it stood."""
    annotation.SetAsideFrom = ""
    if annotation not in page.Views:
        page.Views = [*page.Views, annotation]
    _show(annotation, True)


def is_set_aside(obj: DocumentObject) -> bool:
    """Whether an object only awaits its deletion."""
    return bool(getattr(obj, "SetAsideFrom", ""))


def delete_set_aside(doc: Document) -> None:
    """Delete the annotations that were set aside, if that can be done at present."""
    if can_delete(doc):
        for obj in filter(is_set_aside, drawn_in(doc)):
            doc.removeObject(obj.Name)


def _show(annotation: DrawView, shown: bool) -> None:
    store.update(annotation, Visibility=shown)
    if annotation.ViewObject is not None:
        store.update(annotation.ViewObject, ShowInTree=shown)
