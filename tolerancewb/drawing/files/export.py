# SPDX-License-Identifier: LGPL-2.1-or-later
"""Write a page to a file, unless it would show other tolerances than the model has.

If that fails, an earlier file stays whole.

PDF and SVG need FreeCAD's GUI, which may run offscreen.
"""

from __future__ import annotations

import importlib
import tempfile
from collections.abc import Callable, Iterable
from os import PathLike
from pathlib import Path

import FreeCAD

from tolerancewb.drawing import compat
from tolerancewb.drawing.files import dxf, readback, texts
from tolerancewb.drawing.objects import DrawPage, dimensions_on, is_page, views_of
from tolerancewb.drawing.stored.dimensions import is_written
from tolerancewb.drawing.techdraw import spacing, writing
from tolerancewb.drawing.techdraw.pages import settle_if_touched
from tolerancewb.drawing.techdraw.upgrade import upgrade_page
from tolerancewb.engine.errors import FileError, ModelError
from tolerancewb.engine.files import replace_file, require_writable
from tolerancewb.engine.messages import Message, joined

_READERS = {".pdf": texts.in_pdf, ".svg": texts.in_svg, ".dxf": texts.in_dxf}
_MOST_NAMED = 10


def export_page(page: DrawPage, path: str | PathLike[str]) -> Path:
    """Write a page in the format of the suffix."""
    write = {".pdf": export_pdf, ".svg": export_svg, ".dxf": export_dxf}.get(
        Path(path).suffix.lower()
    )
    if write is None:
        raise FileError(
            Message("Cannot write {}: a drawing's name ends in .pdf, .svg or .dxf", path)
        )
    return write(page, path)


def export_pdf(page: DrawPage, path: str | PathLike[str]) -> Path:
    """Write a page as PDF."""
    return _print(page, Path(path), "exportPageAsPdf", "page.pdf")


def export_svg(page: DrawPage, path: str | PathLike[str]) -> Path:
    """Write a page as SVG."""
    return _print(page, Path(path), "exportPageAsSvg", "page.svg")


def export_dxf(page: DrawPage, path: str | PathLike[str]) -> Path:
    """Write a page's views, dimensions with their tolerances, and general tolerance as DXF."""
    target = Path(path)
    _prepare(page, target)
    settle_if_touched(page.Document)
    write = importlib.import_module("TechDraw").writeDXFPage
    content = dxf.completed(_draft(write, page, target, "page.dxf"), page)
    _require_true(page, content, ".dxf")
    return replace_file(target, content)


def _print(page: DrawPage, target: Path, function: str, draft_name: str) -> Path:
    if not FreeCAD.GuiUp:
        raise FileError(
            Message("Cannot write {}: TechDraw prints pages only in FreeCAD's GUI", target)
        )
    _prepare(page, target)
    write = getattr(importlib.import_module("TechDrawGui"), function)
    with compat.white_cut_faces() as has_changed:
        assert page.ViewObject is not None
        page.ViewObject.show()  # a page that was never shown prints without its frame
        for view in views_of(page) if has_changed else ():
            view.requestPaint()
        settle_if_touched(page.Document)
        spacing.separate_deviations(page)
        content = _draft(write, page, target, draft_name)
        try:
            _require_true(page, content, Path(draft_name).suffix)
        finally:
            settle_if_touched(page.Document)  # printing on 1.0 has the views projected again
    return replace_file(target, content)


def _prepare(page: DrawPage, target: Path) -> None:
    if not is_page(page):
        raise ModelError(
            Message("Select a TechDraw page, not {}", getattr(page, "Label", repr(page)))
        )
    require_writable(target)
    for dimension in filter(is_written, dimensions_on(page)):
        writing.keep_number(dimension)
    upgrade_page(page)


def _require_true(page: DrawPage, content: bytes, suffix: str) -> None:
    _refuse(
        Message(
            "{} was not exported, because it differs from the model. "
            "Annotate it again, or adopt the drawing's tolerances",
            page.Label,
        ),
        readback.differences_from_model(page),
    )
    _refuse(
        Message(
            "{} was not exported, because this FreeCAD does not print its tolerances as "
            "they are stored. Annotate it again, or use another release of FreeCAD",
            page.Label,
        ),
        readback.misprints(page, _READERS[suffix](content), suffix),
    )


def _refuse(heading: Message, found: Iterable[Message]) -> None:
    if faults := list(found):
        more = Message("and {} more", len(faults) - _MOST_NAMED)
        lines = [*faults[:_MOST_NAMED], *[more] * (len(faults) > _MOST_NAMED)]
        raise FileError(Message("{}:\n  {}", heading, joined(Message("\n  "), lines)))


def _draft(
    write: Callable[[DrawPage, str], None], page: DrawPage, target: Path, name: str
) -> bytes:
    with tempfile.TemporaryDirectory() as folder:  # TechDraw says nothing when it cannot write
        draft = Path(folder, name)
        write(page, str(draft))
        if not (draft.is_file() and draft.stat().st_size):
            raise FileError(
                Message("Cannot write {}: TechDraw has made nothing of {}", target, page.Label)
            )
        return draft.read_bytes()
