# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the workbench's symbols among the many objects of a page."""

from __future__ import annotations

from typing import Any


def symbols_on(page: Any, mark: str) -> list[Any]:
    """Return the symbols of a page that have a property, in the page's order."""
    symbols = page.Document.findObjects("TechDraw::DrawViewSymbol")
    marked = {symbol for symbol in symbols if hasattr(symbol, mark)}
    return [view for view in page.Views if view in marked] if marked else []
