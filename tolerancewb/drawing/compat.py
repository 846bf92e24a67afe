# SPDX-License-Identifier: LGPL-2.1-or-later
"""What differs between the TechDraw of one FreeCAD release and the next."""

from __future__ import annotations

import ctypes
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import FreeCAD
from PySide import QtCore

from tolerancewb.engine.errors import FileError
from tolerancewb.model.standstill import once_per_standstill

_ARROW_MM, _LINE_MM = 3.0, 0.25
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
    "date": ("date_of_issue", "FC-DATE"),
}
"""The names that the stock templates give to the fields of the title block."""


def stock_template(size: str) -> Path:
    """Return FreeCAD's own landscape sheet with a title block."""
    folder = Path(FreeCAD.getResourceDir(), "Mod", "TechDraw", "Templates")
    for name in _TEMPLATES:
        if (folder / name.format(size)).is_file():
            return folder / name.format(size)
    raise FileError(f"FreeCAD has no {size} landscape template in {folder}")


@cache
def application() -> Any:
    """Return the Qt application, without which 1.0 never delivers a projection."""
    return QtCore.QCoreApplication.instance() or QtCore.QCoreApplication([])


def projects_in_threads() -> bool:
    """Whether a view may be unfinished after a recompute."""
    return _release() == (1, 0) or (bool(FreeCAD.GuiUp) and _release() > (1, 0))


def drawn_scale(view: Any) -> float:
    """Return the scale of a view, which a member of a projection group takes from the group."""
    groups = [obj for obj in view.InList if obj.isDerivedFrom("TechDraw::DrawProjGroup")]
    if hasattr(view, "getScale"):
        return float(view.getScale())
    return float((groups[0] if groups else view).Scale)


def drawn_rotation(view: Any) -> float:
    """Return the angle by which a view's edges are turned: 0.20 turns no section."""
    ignored = _release() < (1, 0) and view.isDerivedFrom("TechDraw::DrawViewSection")
    return 0.0 if ignored else float(view.Rotation.Value)


def rotation_under_detail(base: Any) -> float:
    """Return the angle that a detail inherits from its base view: none in 0.20."""
    return float(base.Rotation.Value) if _release() >= (1, 0) else 0.0


def centre_line(line: Any) -> Any:
    """Make a centre line safe to handle: 1.0 frees it with the Python object that stands for it."""
    if _release() == (1, 0):
        ctypes.pythonapi.Py_IncRef(ctypes.py_object(line))
    return line


def make_chain_line(line: Any) -> None:
    """Draw a centre line thin, with dashes and dots: its format is a tuple in 0.20."""
    style, dash_dot = line.Format, 4
    if isinstance(style, dict):
        line.Format = {**style, "weight": _LINE_MM}
    else:
        line.Format = (dash_dot, _LINE_MM, *style[2:])


def add_chain_line(view: Any, start: FreeCAD.Vector, end: FreeCAD.Vector) -> None:
    """Add a cosmetic line. From 1.0 on only a preference sets its pattern, so that is borrowed."""
    lines = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Decorations")
    key, dash_dot = "CenterLineStyle", 4
    is_unset = key not in (lines.GetInts() or ())
    if is_unset:
        lines.SetInt(key, dash_dot)
    try:
        make_chain_line(centre_line(view.getCosmeticEdge(view.makeCosmeticLine(start, end))))
    finally:
        if is_unset:
            lines.RemInt(key)
    view.touch()


def centre_line_shift(shift: FreeCAD.Vector) -> tuple[float, float]:
    """Return a centre line's ``HorizShift`` and ``VertShift``: 0.20 counts downwards."""
    return shift.x, -shift.y if _release() < (1, 0) else shift.y


def container_matrix(source: Any) -> FreeCAD.Matrix:
    """Return the motion that a view adds to a source: from 1.0 on, that of its container."""
    container = source.getParentGeoFeatureGroup()
    if container is None or _release() < (1, 0) or not hasattr(source, "getGlobalPlacement"):
        return FreeCAD.Matrix()
    matrix: FreeCAD.Matrix = container.getGlobalPlacement().toMatrix()
    return matrix


class FontMetrics(NamedTuple):
    """How a release prints a label, as measured on exported pages."""

    em: float
    """The size of the font, for each millimetre of ``Fontsize``."""
    grip: tuple[float, float]
    """From the line to the point that is placed, in ems: plain, and with stacked deviations."""
    top: tuple[float, float]
    """From the line to the top of the text, in the same way."""


@cache
def font_metrics() -> FontMetrics:
    """Return those of this release."""
    if _release() < (1, 0):
        return FontMetrics(1.01, (0.65, 0.98), (1.05, 1.72))
    if _release() == (1, 0):
        return FontMetrics(1.378, (0.607, 0.86), (1.15, 1.62))
    return FontMetrics(1.343, (0.653, 0.913), (1.36, 1.77))


def dimension_font(is_boxed: bool = False) -> tuple[str, float]:
    """Return a font and size for 3.5 mm letters.

    0.20 prints smaller, 1.0 clips osifont, and 1.1 draws the box of an exact dimension through it.
    """
    if _release() == (1, 0) or (is_boxed and _release() > (1, 0)):
        return "DejaVu Sans Condensed", 3.15
    return "osifont", 4.55 if _release() < (1, 0) else 3.5


def set_dimension_style(dimension: Any) -> None:
    """Give a dimension thin lines, and letters of one height along its line."""
    style = dimension.ViewObject
    style.LineWidth = _LINE_MM
    if hasattr(style, "Arrowsize"):
        style.Arrowsize = _ARROW_MM
    style.StandardAndStyle = "ISO Oriented"
    style.Font, style.Fontsize = dimension_font(dimension.TheoreticalExact)


@once_per_standstill
def deviation_share() -> float:
    """Return the size of stacked deviations against the main text."""
    return float(FreeCAD.ParamGet(_DIMENSIONS).GetFloat("TolSizeAdjust", _DEVIATION_SHARE))


def set_deviation_share(share: float) -> None:
    """Change that size, for all drawings."""
    FreeCAD.ParamGet(_DIMENSIONS).SetFloat("TolSizeAdjust", share)


@once_per_standstill
def shows_units() -> bool:
    """Whether TechDraw writes the unit after each size."""
    return bool(FreeCAD.ParamGet(_DIMENSIONS).GetBool("ShowUnits", False))


def label_drift(em_mm: float, stacked_width_mm: float) -> tuple[float, float]:
    """Return how far from its X and Y a label prints, taking its dimension line with it.

    0.20 moves it down, and right by half the width of its stacked text, whichever way it reads.
    """
    return (0.53 * stacked_width_mm, -0.48 * em_mm) if _release() < (1, 0) else (0.0, 0.0)


def snaps_labels() -> bool:
    """Whether a label is painted in line with the others, wherever its X and Y put it."""
    return _release() > (1, 0)


def arrow_tail_mm() -> float:
    """Return how far a dimension line runs on behind an arrow that points inwards."""
    return 10.0 if _release() < (1, 0) else 2 * _ARROW_MM


def section_letter_offset() -> tuple[float, float]:
    """Return where a section's letter is: beyond the end of its line, and behind the arrow."""
    return (7.0, 0.0) if _release() < (1, 0) else (0.0, 12.5)


def symbol_share() -> float:
    """Return how much of its stated size a symbol prints at. At 1, its view box is in mm."""
    return 90 / 96 if _release() < (1, 1) else 1.0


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
