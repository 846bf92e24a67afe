# SPDX-License-Identifier: LGPL-2.1-or-later
"""What differs between the TechDraw of one FreeCAD release and the next."""

from __future__ import annotations

import ctypes
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import cast

import FreeCAD
from PySide import QtCore

from tolerancewb.drawing import compat, fonts
from tolerancewb.drawing.objects import CosmeticLine, DrawView, PartView
from tolerancewb.engine.errors import FileError
from tolerancewb.engine.messages import Message
from tolerancewb.model.objects import DocumentObject, ShapeObject
from tolerancewb.model.page_update import cached_during_page_update

PIXELS_PER_MM = 10
"""The units in which TechDraw lays out a page."""
TEXT_MARGIN_PIXELS = 4
"""What Qt leaves free around a text."""
ISO_STYLE_KEY = "ISO Oriented"
"""TechDraw's name for text that stands above its line and along it."""
LINE_MM = 0.25
"""The width of our dimension lines and centre lines."""
ARROW_MM, _LETTER_MM = 3.0, 3.5
_OTHER_FONTS = "DejaVu Sans Condensed", "Liberation Sans", "Arial", "DejaVu Sans"
_DEVIATION_SHARE = 0.5  # until the user sets it
_DIMENSIONS = "User parameter:BaseApp/Preferences/Mod/TechDraw/Dimensions"
_TEMPLATES = (
    "ISO/{}_Landscape_ISO5457_minimal.svg",  # 1.1
    "{}_Landscape_ISO5457_minimal.svg",  # 1.0
    "{}_Landscape_ISO7200TD.svg",  # 0.20
)
TITLE_FIELDS = {
    "title": ("title", "DRAWING_TITLE"),
    "scale": ("scale", "sheet_scale", "FC-SC"),
    "sheet": ("sheet_number", "FC-SH"),
    "size": ("FC-SI",),
    "general": ("general_tolerances",),
    "kind": ("document_type", "SI-1"),
    "author": ("creator", "AUTHOR_NAME"),
    "language": ("language_code",),
    "date": ("date_of_issue", "FC-DATE"),
}
"""The names that the stock templates give to the fields of the title block."""


def stock_template(size: str) -> Path:
    """Return FreeCAD's own landscape sheet with a title block."""
    folder = Path(FreeCAD.getResourceDir(), "Mod", "TechDraw", "Templates")
    for name in _TEMPLATES:
        if (folder / name.format(size)).is_file():
            return folder / name.format(size)
    raise FileError(Message("FreeCAD has no {} landscape template in {}", size, folder))


@cache
def application() -> QtCore.QCoreApplication:
    """Return the Qt application, without which 1.0 never delivers a projection."""
    return QtCore.QCoreApplication.instance() or QtCore.QCoreApplication([])


def projects_in_threads() -> bool:
    """Whether a view may be unfinished after a recompute."""
    return _release() == (1, 0) or (bool(FreeCAD.GuiUp) and _release() > (1, 0))


def drawn_scale(view: DrawView) -> float:
    """Return the scale of a view, which a member of a projection group takes from the group."""
    if hasattr(view, "getScale"):
        return float(view.getScale())
    groups = [obj for obj in view.InList if obj.isDerivedFrom("TechDraw::DrawProjGroup")]
    return float((cast(DrawView, groups[0]) if groups else view).Scale)


def drawn_rotation(view: PartView) -> float:
    """Return the angle by which a view's edges are turned: 0.20 turns no section."""
    ignored = _release() < (1, 0) and view.isDerivedFrom("TechDraw::DrawViewSection")
    return 0.0 if ignored else float(view.Rotation.Value)


def rotation_under_detail(base: PartView) -> float:
    """Return the angle that a detail inherits from its base view: none in 0.20."""
    return float(base.Rotation.Value) if _release() >= (1, 0) else 0.0


def centre_line(line: CosmeticLine) -> CosmeticLine:
    """Make a centre line safe to handle: 1.0 frees it with the Python object that stands for it."""
    if _release() == (1, 0):
        ctypes.pythonapi.Py_IncRef(ctypes.py_object(line))
    return line


def centre_line_shift(shift: FreeCAD.Vector) -> tuple[float, float]:
    """Return a centre line's ``HorizShift`` and ``VertShift``: 0.20 counts downwards."""
    return shift.x, -shift.y if _release() < (1, 0) else shift.y


def cosmetic_rotation(view: PartView) -> float:
    """Return the angle by which a view turns its cosmetic lines: none in 0.20."""
    return float(view.Rotation.Value) if _release() >= (1, 0) else 0.0


@contextmanager
def line_pattern(pattern: int) -> Iterator[None]:
    """Have new cosmetic lines get a pattern. From 1.0 on only a preference sets that."""
    lines = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Decorations")
    key = "CenterLineStyle"
    is_unset = key not in (lines.GetInts() or ())
    if is_unset:
        lines.SetInt(key, pattern)
    try:
        yield
    finally:
        if is_unset:
            lines.RemInt(key)


def container_matrix(source: DocumentObject) -> FreeCAD.Matrix:
    """Return the motion that a view adds to a source: from 1.0 on, that of its container."""
    placement = FreeCAD.Placement()
    if _release() >= (1, 0) and source.isDerivedFrom("App::GeoFeature"):
        while (group := source.getParentGeoFeatureGroup()) is not None:
            source, placement = group, cast(ShapeObject, group).Placement.multiply(placement)
    return placement.toMatrix()


@cache
def font_pixels(family: str, size_mm: float) -> int:
    """Return the em of a text. From 1.0 on its size is that of its capitals, before it the em."""
    pixels = size_mm * PIXELS_PER_MM
    if _release() < (1, 0):
        return round(pixels)
    return int(int(pixels) * pixels / max(fonts.capital_height(family, int(pixels)), 1))


def text_box(line: fonts.Extent) -> tuple[float, float]:
    """Return the box by which TechDraw aligns a line of a label: its top and its height, in pixels.

    The top counts from the baseline upwards. 26.3 takes the box of the ink. Earlier releases trim
    the box of the line by shares of the room that the ink leaves in it.
    """
    if aligns_by_ink():
        return line.ink_top, line.ink_height
    full = line.line_height + 2 * TEXT_MARGIN_PIXELS
    quarter = (full - line.ink_height) / 4
    return TEXT_MARGIN_PIXELS + line.ascent - 1.75 * quarter, full - 2.75 * quarter


def aligns_by_ink() -> bool:
    """Whether a label is laid out by the boxes of its ink, which makes stacked lines touch."""
    return _release() >= (26, 3)


def room_under_text_mm() -> float:
    """Return the least gap between a dimension line and the digits that stand on it."""
    return 0.3 if aligns_by_ink() else 1.0


def label_padding(em_pixels: int) -> int:
    """Return the room that TechDraw adds above and below a label, in pixels."""
    return em_pixels // 10 if _release() > (1, 0) else 0


def caption_gap_mm() -> float:
    """Return the distance from a view to the first line of its caption."""
    return 2.9 if _release() > (1, 0) else 1.0


def prints_label(view: PartView) -> bool:
    """Whether a view's label is printed with its caption. 1.1 never prints it."""
    return _release() != (1, 1) and bool(getattr(view.ViewObject, "KeepLabel", False))


def text_under(view: PartView) -> str:
    """Return a view's caption with its label, if that is printed. Until 1.0 that comes first."""
    lines = view.Caption, view.Label * prints_label(view)
    return "\n".join(filter(None, lines if _release() > (1, 0) else lines[::-1]))


def keeps_section_labels() -> bool:
    """Whether a new section prints its label unless it is told not to."""
    return _release() >= (26, 3)


@cache
def dimension_font(is_boxed: bool = False) -> tuple[str, float]:
    """Return a font and size for 3.5 mm letters.

    That is osifont, unless its digits stick out of TechDraw's box: 1.0 then clips them, and 1.1
    draws the frame of an exact dimension through them. Only some files of osifont do that.
    """
    if _release() < (1, 0):
        return fonts.OSIFONT, 4.55
    pixels = font_pixels(fonts.OSIFONT, _LETTER_MM)
    digits = fonts.extent("0", fonts.OSIFONT, pixels)
    sticks_out = text_box(digits)[0] + label_padding(pixels) < digits.ink_top
    if sticks_out and (is_boxed or _release() == (1, 0)):
        for family in filter(fonts.is_installed, _OTHER_FONTS):
            return family, 3.15
    return fonts.OSIFONT, _LETTER_MM


@cached_during_page_update
def deviation_share() -> float:
    """Return the size of stacked deviations against the main text."""
    return float(FreeCAD.ParamGet(_DIMENSIONS).GetFloat("TolSizeAdjust", _DEVIATION_SHARE))


def set_deviation_share(share: float) -> None:
    """Change that size, for all drawings."""
    FreeCAD.ParamGet(_DIMENSIONS).SetFloat("TolSizeAdjust", share)


@cached_during_page_update
def shows_units() -> bool:
    """Whether TechDraw writes the unit after each size."""
    return bool(FreeCAD.ParamGet(_DIMENSIONS).GetBool("ShowUnits", False))


def label_drift(main: fonts.Extent, stacked_width_mm: float) -> tuple[float, float]:
    """Return how far from its X and Y a label prints, taking its dimension line with it.

    0.20 moves it down by what it trims off the top of the main line, and right by half the width
    of its stacked text, whichever way it reads. Upright text without any moves slightly left.
    """
    if _release() >= (1, 0):
        return 0.0, 0.0
    trimmed = TEXT_MARGIN_PIXELS + main.ascent - text_box(main)[0]
    return 0.53 * stacked_width_mm or -0.18, -trimmed / PIXELS_PER_MM


def snaps_labels() -> bool:
    """Whether a label is painted in line with the others, wherever its X and Y put it."""
    return _release() > (1, 0)


def arrow_tail_mm() -> float:
    """Return how far a dimension line runs on behind an arrow that points inwards."""
    return 10.0 if _release() < (1, 0) else 2 * ARROW_MM


def section_letter_offset() -> tuple[float, float]:
    """Return where a section's letter is: beyond the end of its line, and behind the arrow."""
    return (7.0, 0.0) if _release() < (1, 0) else (0.0, 12.5)


def symbol_share() -> float:
    """Return how much of its stated size a symbol prints at. At 1, its view box is in mm."""
    return 90 / 96 if _release() < (1, 1) else 1.0


def exports_symbol_text(suffix: str) -> bool:
    """Whether the text of a symbol is text in a format. Until 1.1 a PDF has only its outlines."""
    return suffix != ".dxf" and _release() > (1, 0)


def leader_unit_mm() -> float:
    """Return the unit of a leader's way points."""
    return 0.1 if _release() < (1, 0) else 1.0


@contextmanager
def white_cut_faces() -> Iterator[bool]:
    """Keep cut faces white for a while only, and say whether they were not before."""
    colours = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Colors")
    was_unset = "FaceColor" not in colours.GetUnsigneds()
    keep_cut_faces_white()
    try:
        yield was_unset and _release() >= (1, 0)
    finally:
        if was_unset:
            colours.RemUnsigned("FaceColor")


def keep_cut_faces_white() -> None:
    """Store the face colour that the preferences dialog shows: until then 1.x fills cuts blue."""
    colours = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Colors")
    if _release() >= (1, 0) and "FaceColor" not in colours.GetUnsigneds():
        colours.SetUnsigned("FaceColor", 0xFFFFFFFF)


@cache
def _release() -> tuple[int, int]:
    major, minor = FreeCAD.Version()[:2]
    return int(major), int(minor)


SHEETS_MM = {
    "A4": (297, 210),
    "A3": (420, 297),
    "A2": (594, 420),
    "A1": (841, 594),
    "A0": (1189, 841),
}


_PITCH_EM = 0.95
"""From baseline to baseline. The digits are 0.74 em high."""


def lift_pixels(pitch: float, em: float) -> float:
    """Return how far the upper of two lines has to rise, given the distance of their baselines."""
    return max(0.0, _PITCH_EM * em - pitch) if compat.aligns_by_ink() else 0.0


def shifts_added_dimensions() -> bool:
    """Whether adding a dimension to a page shifts its lines by the place of its label."""
    return _release() >= (26, 3)
