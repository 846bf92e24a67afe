# SPDX-License-Identifier: LGPL-2.1-or-later
"""The native TechDraw dimensions that stand for tolerances, and how they are told from others."""

from __future__ import annotations

from typing import Any

from tolerancewb.drawing.compat import ARROW_MM, LINE_MM, dimension_font, release
from tolerancewb.drawing.labels.content import SizeLabel
from tolerancewb.drawing.objects import view_of
from tolerancewb.drawing.stored.dimensions import (
    FORMAT_VERSION,
    is_borrowed,
    is_written,
    name_of,
    stored_names,
)
from tolerancewb.drawing.techdraw import carriers, marks, removal, writing
from tolerancewb.drawing.views.matching import Anchor
from tolerancewb.model.storage import store

_PROPERTIES = (
    ("AnnotationFormat", "Integer", "The version of the stored format"),
    # Names, not links: undoing an XLink on a dimension crashes FreeCAD 1.0.
    ("AnnotatedSizes", "StringList", "The size that this shows, or the hole and the shaft"),
)
_EQUALS_PROPERTY = "EqualSizes", "StringList", "The other sizes that its count includes"
_COUNT_PROPERTY = "Count", "Integer", "How many equal features it stands for"
_IN_ASSEMBLY_PROPERTY = "InAssembly", "Bool", "Whether it shows a fit"


def create(view: Any, anchor: Anchor, content: SizeLabel) -> Any:
    """Make a dimension with its text and style, but on no page: there, each change repaints it."""
    dimension = view.Document.addObject("TechDraw::DrawViewDimension", "ToleranceDimension")
    store.add_all_hidden(dimension, _PROPERTIES)
    dimension.AnnotationFormat = FORMAT_VERSION
    dimension.Type, dimension.MeasureType = anchor.type, "Projected"
    dimension.References2D = [(view, name) for name in anchor.names]
    writing.write_new(dimension, content)
    stand_for(dimension, content)
    if dimension.ViewObject is not None:
        set_dimension_style(dimension)
    return dimension


def put_on(page: Any, dimension: Any) -> None:
    """Add a new dimension to its page."""
    add_dimension(page, dimension)
    if dimension.ViewObject is not None:
        _list_under(view_of(dimension))


def borrow(dimension: Any) -> None:
    """Take charge of the text of a dimension that the user made."""
    for hidden in _PROPERTIES:
        store.add_hidden(dimension, *hidden)
    dimension.AnnotationFormat = FORMAT_VERSION
    writing.borrow(dimension)


def stand_for(dimension: Any, content: SizeLabel) -> None:
    """Note which tolerances a dimension shows."""
    doc = dimension.Document
    store.update(dimension, AnnotatedSizes=stored_names(doc, content.key))
    store.note_hidden(
        dimension, _EQUALS_PROPERTY, [name_of(doc, size.obj) for size in content.equals], []
    )
    store.note_hidden(dimension, _COUNT_PROPERTY, content.count, 1)
    store.note_hidden(dimension, _IN_ASSEMBLY_PROPERTY, content.in_assembly, False)


def attach(dimension: Any, view: Any, anchor: Anchor) -> None:
    """Hang a dimension on edges. Their numbers change whenever the model gains or loses one."""
    spec = dimension.FormatSpec  # a new type resets it
    store.update(dimension, Type=anchor.type)
    if is_written(dimension):
        store.update(dimension, FormatSpec=spec)
    current = [(obj, name) for obj, names in dimension.References2D for name in names]
    wanted = [(view, name) for name in anchor.names]
    if current != wanted:
        dimension.References2D = wanted


def remove(dimension: Any) -> None:
    """Delete a dimension, or leave the user's own as it was before it had a tolerance."""
    marks.clear(dimension)
    carriers.remove_for(dimension)
    if is_borrowed(dimension):
        writing.give_back(dimension)
        dimension.AnnotatedSizes = []  # removing a property cannot be undone on every release
    else:
        removal.remove(dimension)


def _list_under(view: Any) -> None:
    """Have the tree ask a settled view for its children again, without a new projection."""
    view.touch()
    view.purgeTouched()


def add_dimension(page: Any, dimension: Any) -> None:
    """Add a dimension to a page. 26.3 would shift its lines too by the place of its label."""
    if release() < (26, 3) or dimension.ViewObject is None:
        page.addView(dimension)
        return
    x, y = dimension.X.Value, dimension.Y.Value
    dimension.X = dimension.Y = 0
    page.addView(dimension)
    dimension.X, dimension.Y = x, y


def set_dimension_style(dimension: Any) -> None:
    """Give a dimension thin lines, and letters of one height along its line."""
    style = dimension.ViewObject
    style.LineWidth = LINE_MM
    if hasattr(style, "Arrowsize"):
        style.Arrowsize = ARROW_MM
    style.StandardAndStyle = "ISO Oriented"
    style.Font, style.Fontsize = dimension_font(dimension.TheoreticalExact)
