# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a page remembers about itself, and its tables, texts and further sheets."""

from __future__ import annotations

from typing import TypeGuard, cast

from tolerancewb.drawing.objects import (
    DrawPage,
    PartView,
    TableView,
    TextView,
    is_text,
    pages_in,
    symbols_with,
    views_of,
)
from tolerancewb.drawing.stored.dimensions import name_of, require_readable
from tolerancewb.engine.convention import DEFAULT, Convention
from tolerancewb.model.objects import DocumentObject, StoredObject


def convention_of(page: DrawPage) -> Convention:
    """Return how a page is written. That does not depend on who opens it."""
    language = language_of(page)
    return DEFAULT if language == DEFAULT.language else Convention(language=language)


def language_of(page: DrawPage) -> str:
    """Return the code of a page's language. A further sheet has that of its first."""
    return getattr(first_sheet(page), "DrawingLanguage", DEFAULT.language)


def annotated_views(page: DrawPage) -> list[PartView]:
    """Return the views of a page that get the model's tolerances."""
    return [view for view in views_of(page) if getattr(view, "Annotated", False)]


def has_balloons(page: DrawPage) -> bool:
    """Whether a page's annotations get balloons."""
    return bool(getattr(page, "HasBalloons", False))


def first_sheet(page: DrawPage) -> DrawPage:
    """Return the page that a further sheet continues. Any other page is its own first."""
    return getattr(page, "Continues", None) or page


def further_sheets(page: DrawPage) -> list[DrawPage]:
    """Return the sheets that hold the tables for which a page has no room."""
    return [each for each in pages_in(page.Document) if getattr(each, "Continues", None) is page]


def title_fields(page: DrawPage) -> dict[str, str]:
    """Return the fields of a page's title block by name."""
    return dict(getattr(page.Template, "EditableTexts", {}))


def tables_on(page: DrawPage) -> list[TableView]:
    """Return the tables and diagrams of a page."""
    return require_readable(cast("list[TableView]", symbols_with(page, "InsetKind")))


def find_table(page: DrawPage, chain: StoredObject | None) -> TableView | None:
    """Return a page's diagram of a stack-up, or else its fit table, on whichever of its sheets."""
    name = "" if chain is None else name_of(page.Document, chain)
    first = first_sheet(page)
    found = (table for sheet in (first, *further_sheets(first)) for table in tables_on(sheet))
    return next((table for table in found if table.ShownChain == name), None)


def carriers_on(page: DrawPage) -> list[TextView]:
    """Return the hidden texts that carry a page's stacked deviations into a DXF file."""
    return list(filter(is_carrier, page.Views))


def is_carrier(obj: DocumentObject) -> TypeGuard[TextView]:
    """Whether an object is there for DXF only."""
    return hasattr(obj, "CarriedFor")


def notes_on(page: DrawPage) -> list[TextView]:
    """Return the plain texts of a page that are meant for its reader."""
    return [view for view in page.Views if is_text(view) and not is_carrier(view)]
