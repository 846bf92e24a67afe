# SPDX-License-Identifier: LGPL-2.1-or-later
"""The chain lines on which a dimension ends where the part has no edge, as at an axis.

They are TechDraw's own centre lines, so they follow their edges without the workbench.
"""

from __future__ import annotations

import time
from dataclasses import replace

import FreeCAD
from FreeCAD import Vector
from PySide import QtCore

from tolerancewb.drawing import compat
from tolerancewb.drawing.compat import LINE_MM, centre_line, release
from tolerancewb.drawing.objects import CosmeticLine, PartView, is_busy
from tolerancewb.drawing.views.edge_index import CentreLine
from tolerancewb.drawing.views.matching import Anchor
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.model.shapes.geometry import SAME_SIZE_MM
from tolerancewb.model.storage import store

_ALIGNED = 2
_QUIET_POLLS = 3


def provide(view: ProjectedView, anchors: list[Anchor]) -> list[Anchor | None]:
    """Give a view just the lines that its anchors need, and return the anchors with their names.

    ``None`` stands for an anchor whose line TechDraw does not draw.
    """
    wanted = {_key(guide): guide for anchor in anchors for guide in anchor.guides if guide}
    stored = list(getattr(view.view, "Guides", ()))
    if not wanted and not stored:
        return list(anchors)
    names = _names(view, wanted)
    if sorted(wanted) != stored or len(names) < len(wanted):
        _rebuild(view.view, stored, wanted)
        names = _names(ProjectedView(view.view), wanted)
    return [_named(anchor, names) for anchor in anchors]


def _key(guide: CentreLine) -> str:
    shift = guide.shift or Vector()
    key = f"{' '.join(guide.edges)} {round(shift.x, 6) + 0:g} {round(shift.y, 6) + 0:g}"
    return key if guide.overhang == CentreLine.overhang else f"{key} {guide.overhang:.4f}"


def _names(view: ProjectedView, wanted: dict[str, CentreLine]) -> dict[str, str]:
    return {
        key: edge.name
        for edge in view.centre_lines
        for key, guide in wanted.items()
        if (edge.points[2] - guide.middle).Length < SAME_SIZE_MM
    }


def _named(anchor: Anchor, names: dict[str, str]) -> Anchor | None:
    if not anchor.guides:
        return anchor
    found = tuple(
        names.get(_key(guide), "") if guide else name
        for name, guide in zip(anchor.names, anchor.guides, strict=True)
    )
    return replace(anchor, names=found) if all(found) else None


def _lines(view: PartView) -> list[CosmeticLine]:
    return [compat.centre_line(line) for line in view.CenterLines]


def _rebuild(view: PartView, stored: list[str], wanted: dict[str, CentreLine]) -> None:
    """The tag of a line does not outlast the session, so a line is known by its edges."""
    own = [key.split()[:2] for key in stored]
    for line in reversed(_lines(view)):
        if (edges := list(filter(None, line.Edges))) in own:
            own.remove(edges)
            view.removeCenterLine(line.Tag)
    for guide in wanted.values():
        tag = view.makeCenterLine(list(guide.edges), _ALIGNED)
        line = compat.centre_line(view.getCenterLine(tag))
        line.Extension = guide.overhang
        make_chain_line(line)
        line.HorizShift, line.VertShift = centre_line_shift(guide.shift or Vector())
    store.add_hidden(view, "Guides", "StringList", "The centre lines that tolerances end on")
    view.Guides = sorted(wanted)
    _project_again(view)


def _project_again(view: PartView) -> None:
    """Until then a view keeps the edges of removed lines, and numbers new ones after them."""
    view.touch()
    view.recompute()
    view.purgeTouched()
    quiet = 0 if compat.projects_in_threads() else _QUIET_POLLS
    while quiet < _QUIET_POLLS:
        busy = is_busy()
        time.sleep(0.002)
        compat.application().processEvents(
            QtCore.QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents
        )
        quiet = 0 if busy or is_busy() else quiet + 1


def make_chain_line(line: CosmeticLine) -> None:
    """Draw a centre line thin, with dashes and dots: its format is a tuple in 0.20."""
    style, dash_dot = line.Format, 4
    if isinstance(style, dict):
        line.Format = {**style, "weight": LINE_MM}
    else:
        line.Format = (dash_dot, LINE_MM, *style[2:])


def add_chain_line(view: PartView, start: FreeCAD.Vector, end: FreeCAD.Vector) -> None:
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
    return shift.x, -shift.y if release() < (1, 0) else shift.y
