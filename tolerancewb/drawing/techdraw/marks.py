# SPDX-License-Identifier: LGPL-2.1-or-later
"""The red note that stands on a page in place of a tolerance that is lost.

The dimension is hidden rather than deleted, so that it comes back where it was.
"""

from __future__ import annotations

from typing import Any

from tolerancewb.drawing.objects import position_on_page
from tolerancewb.drawing.stored.dimensions import is_marked, text_on
from tolerancewb.drawing.techdraw import removal, writing
from tolerancewb.model.storage import store

_RED = (0.8, 0.0, 0.0)
_TEXT_MM = 3.5


def mark(page: Any, dimension: Any) -> None:
    """Replace a dimension by a note that says what it was."""
    if not is_marked(dimension):
        store.add_hidden(dimension, "LostText", "String", "What it showed before it was lost")
        store.add_hidden(dimension, "LostNote", "Link", "The note that stands in its place")
        dimension.LostText = text_on(dimension).shown.rstrip(" ?")
        writing.write_lost(dimension)
        dimension.Visibility = False
    if dimension.LostNote is None:
        note = page.Document.addObject("TechDraw::DrawViewAnnotation", "LostTolerance")
        note.Text, note.TextColor, note.TextSize = [f"{dimension.LostText} LOST"], _RED, _TEXT_MM
        page.addView(note)
        at = position_on_page(dimension)
        note.X, note.Y = at.x, at.y
        dimension.LostNote = note


def clear(dimension: Any) -> None:
    """Show a marked dimension again, and delete its note."""
    if is_marked(dimension):
        note, dimension.LostNote, dimension.LostText = dimension.LostNote, None, ""
        dimension.Visibility = True
        if note is not None:
            removal.remove(note)
