# SPDX-License-Identifier: LGPL-2.1-or-later
"""MODULE DOCSTRING."""

from __future__ import annotations

from typing import Any

from tolerancewb.drawing.objects import symbols_with
from tolerancewb.drawing.stored.dimensions import (
    name_of,
    require_readable,
)
from tolerancewb.model.objects import DocumentObject, StoredObject


def first_sheet(page: Any) -> Any:
    """Return the page that a further sheet continues. Any other page is its own first."""
    return getattr(page, "Continues", None) or page


def further_sheets(page: Any) -> list[Any]:
    """Return the further sheets of a page."""
    sheets = page.Document.findObjects("TechDraw::DrawPage")
    return [sheet for sheet in sheets if getattr(sheet, "Continues", None) is page]


def find_table(page: Any, chain: StoredObject | None) -> Any | None:
    """Return a page's diagram of a chain, or else its fit table, on whichever of its sheets."""
    name = "" if chain is None else name_of(page.Document, chain)
    first = first_sheet(page)
    found = (inset for sheet in (first, *further_sheets(first)) for inset in tables_on(sheet))
    return next((inset for inset in found if inset.ShownChain == name), None)


def tables_on(page: Any) -> list[Any]:
    """Return the tables and diagrams of a page."""
    return require_readable(symbols_with(page, "InsetKind"))


def carriers_on(page: Any) -> list[Any]:
    """Return the carriers of a page."""
    return list(filter(is_carrier, page.Views))


def is_carrier(obj: DocumentObject) -> bool:
    """Whether an object is there for DXF only."""
    return hasattr(obj, "CarriedFor")
