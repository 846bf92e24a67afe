# SPDX-License-Identifier: LGPL-2.1-or-later
"""The native TechDraw dimensions that stand for tolerances, and how they are told from others."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from tolerancewb.drawing import compat, removal
from tolerancewb.drawing.content import Content, Key
from tolerancewb.drawing.controls.sizes import bare_sizes
from tolerancewb.drawing.labels import carriers, marks, writing
from tolerancewb.drawing.views.matching import Anchor
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.model.kinds.cone.declared import all_cones
from tolerancewb.model.kinds.size.declared import DeclaredSize, all_sizes
from tolerancewb.model.objects import Document, DocumentObject
from tolerancewb.model.page_update import cached_during_page_update
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store

FORMAT_VERSION = 1
_PROPERTIES = (
    ("AnnotationFormat", "Integer", "The version of the stored format"),
    # Names, not links: undoing an XLink on a dimension crashes FreeCAD 1.0.
    ("AnnotatedSizes", "StringList", "The size that this shows, or the hole and the shaft"),
)
_EQUALS_PROPERTY = "EqualSizes", "StringList", "The other sizes that its count includes"
_COUNT_PROPERTY = "Count", "Integer", "How many equal features it stands for"
_IN_ASSEMBLY_PROPERTY = "InAssembly", "Bool", "Whether it shows a fit"


class Sizes:
    """A model's sizes, as dimensions name them."""

    def __init__(self, model: ToleranceModel) -> None:
        sizes = *all_sizes(model), *all_cones(model), *bare_sizes(model)
        self._named = {name_of(model.doc, size.obj): size for size in sizes}

    def of(self, dimension: Any) -> tuple[DeclaredSize, ...]:
        """Return those of a dimension's one or two sizes that still exist."""
        return self._found(dimension.AnnotatedSizes)

    def content(self, dimension: Any) -> Content | None:
        """Return what a dimension should say; ``None`` if a size of it is deleted or lost."""
        sizes = self.of(dimension)
        if len(sizes) < len(dimension.AnnotatedSizes) or not all(size.measure for size in sizes):
            return None
        in_assembly, count = getattr(dimension, "InAssembly", False), getattr(dimension, "Count", 1)
        return Content(sizes, in_assembly, count, self._found(equals_of(dimension)))

    def _found(self, names: Iterable[str]) -> tuple[DeclaredSize, ...]:
        return tuple(self._named[name] for name in names if name in self._named)


def all_on(page: Any) -> list[Any]:
    """Return every dimension of a page."""
    views = set(page.Views)
    found = page.Document.findObjects("TechDraw::DrawViewDimension")
    return [obj for obj in found if obj in views or page in obj.InList]


def is_ours(dimension: Any) -> bool:
    """Whether the workbench keeps a dimension's text, whoever made the dimension."""
    return bool(getattr(dimension, "AnnotatedSizes", None))


def equals_of(dimension: Any) -> list[str]:
    """Name the other sizes that a dimension's count includes."""
    return list(getattr(dimension, "EqualSizes", ()))


def ours_on(page: Any) -> list[Any]:
    """Return the dimensions of a page that stand for tolerances."""
    return readable(list(filter(is_ours, all_on(page))))


def readable(found: list[Any]) -> list[Any]:
    """Return annotations of any kind, or refuse them if a later release made one."""
    for obj in found:
        if obj.AnnotationFormat > FORMAT_VERSION:
            raise ModelError(
                Message("{} was made by a later release. Update the workbench", obj.Label)
            )
    return found


@cached_during_page_update
def name_of(doc: Document, obj: DocumentObject) -> str:
    """Name a stored object with its ID: FreeCAD gives the name of a deleted one to the next."""
    return f"{obj.Name if obj.Document is doc else obj.FullName}:{obj.ID}"


def names(doc: Document, key: Key) -> list[str]:
    """Name stored objects as a dimension does."""
    return [name_of(doc, obj) for obj in key]


def view_of(dimension: Any) -> Any | None:
    """Return the view that a dimension is attached to."""
    return dimension.References2D[0][0] if dimension.References2D else None


def create(view: Any, anchor: Anchor, content: Content) -> Any:
    """Make a dimension with its text and style, but on no page: there, each change repaints it."""
    dimension = view.Document.addObject("TechDraw::DrawViewDimension", "ToleranceDimension")
    store.add_all_hidden(dimension, _PROPERTIES)
    dimension.AnnotationFormat = FORMAT_VERSION
    dimension.Type, dimension.MeasureType = anchor.type, "Projected"
    dimension.References2D = [(view, name) for name in anchor.names]
    writing.write_new(dimension, content)
    stand_for(dimension, content)
    if dimension.ViewObject is not None:
        compat.set_dimension_style(dimension)
    return dimension


def put_on(page: Any, dimension: Any) -> None:
    """Add a new dimension to its page."""
    compat.add_dimension(page, dimension)
    if dimension.ViewObject is not None:
        _list_under(view_of(dimension))


def borrow(dimension: Any) -> None:
    """Take charge of the text of a dimension that the user made."""
    for hidden in _PROPERTIES:
        store.add_hidden(dimension, *hidden)
    dimension.AnnotationFormat = FORMAT_VERSION
    writing.borrow(dimension)


def stand_for(dimension: Any, content: Content) -> None:
    """Note which tolerances a dimension shows."""
    doc = dimension.Document
    store.update(dimension, AnnotatedSizes=names(doc, content.key))
    store.note_hidden(
        dimension, _EQUALS_PROPERTY, [name_of(doc, size.obj) for size in content.equals], []
    )
    store.note_hidden(dimension, _COUNT_PROPERTY, content.count, 1)
    store.note_hidden(dimension, _IN_ASSEMBLY_PROPERTY, content.in_assembly, False)


def attach(dimension: Any, view: Any, anchor: Anchor) -> None:
    """Hang a dimension on edges. Their numbers change whenever the model gains or loses one."""
    spec = dimension.FormatSpec  # a new type resets it
    store.update(dimension, Type=anchor.type)
    if writing.is_written(dimension):
        store.update(dimension, FormatSpec=spec)
    current = [(obj, name) for obj, names in dimension.References2D for name in names]
    wanted = [(view, name) for name in anchor.names]
    if current != wanted:
        dimension.References2D = wanted


def remove(dimension: Any) -> None:
    """Delete a dimension, or leave the user's own as it was before it had a tolerance."""
    marks.clear(dimension)
    carriers.remove_for(dimension)
    if writing.is_borrowed(dimension):
        writing.give_back(dimension)
        dimension.AnnotatedSizes = []  # removing a property cannot be undone on every release
    else:
        removal.remove(dimension)


def _list_under(view: Any) -> None:
    """Have the tree ask a settled view for its children again, without a new projection."""
    view.touch()
    view.purgeTouched()
