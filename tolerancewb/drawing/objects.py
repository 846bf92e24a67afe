# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the workbench's symbols among the many objects of a page."""

from __future__ import annotations

from typing import Any

from FreeCAD import Vector
from PySide import QtCore

from tolerancewb.drawing.paper import Floats, xy


def symbols_with(page: Any, mark: str) -> list[Any]:
    """Return the symbols of a page that have a property, in the page's order."""
    symbols = page.Document.findObjects("TechDraw::DrawViewSymbol")
    marked = {symbol for symbol in symbols if hasattr(symbol, mark)}
    return [view for view in page.Views if view in marked] if marked else []


_GROUPS = "TechDraw::DrawViewCollection", "TechDraw::DrawViewClip"


def views_of(page: Any) -> list[Any]:
    """Return the views of parts on a page, also those inside groups."""
    found = []
    for view in page.Views:
        if view.isDerivedFrom("TechDraw::DrawViewPart"):
            found.append(view)
        elif hasattr(view, "Views"):
            found += views_of(view)
    return list(dict.fromkeys(found))


def position_on_page(view: Any) -> Vector:
    """Return the middle of a view, or of a dimension's label, from the sheet's lower left."""
    own = Vector(view.X.Value, view.Y.Value, 0)
    if view.isDerivedFrom("TechDraw::DrawViewDimension"):
        parents = [obj for obj, _ in view.References2D]
    else:
        groups = (obj for kind in _GROUPS for obj in view.Document.findObjects(kind))
        parents = [obj for obj in groups if view in obj.Views]
    return own + position_on_page(parents[0]) if parents else own


def is_busy() -> bool:
    """Whether TechDraw is still projecting a view."""
    return bool(QtCore.QThreadPool.globalInstance().activeThreadCount())


def page_of(annotation: Any) -> Any | None:
    """Return the page that lists an annotation."""
    pages = (user for user in annotation.InList if user.isDerivedFrom("TechDraw::DrawPage"))
    return next((page for page in pages if annotation in page.Views), None)


def centre_of(view: Any) -> Floats:
    """Return where a view's middle is on its sheet."""
    at = position_on_page(view)
    return xy(complex(at.x, at.y))


def dimensions_on(page: Any) -> list[Any]:
    """Return every dimension of a page."""
    views = set(page.Views)
    found = page.Document.findObjects("TechDraw::DrawViewDimension")
    return [obj for obj in found if obj in views or page in obj.InList]


def view_of(dimension: Any) -> Any | None:
    """Return the view that a dimension is attached to."""
    return dimension.References2D[0][0] if dimension.References2D else None
