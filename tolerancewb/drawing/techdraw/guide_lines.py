# SPDX-License-Identifier: LGPL-2.1-or-later
"""The lines on which a dimension ends where the part has no edge, and the axes of turned parts.

Those at an axis are TechDraw's own centre lines, so they follow their edges without the workbench.
The leg of an outside angle is continued by a cosmetic line, which is drawn again after a change.
"""

from __future__ import annotations

import math
import time
from dataclasses import replace

from FreeCAD import Rotation, Vector
from PySide import QtCore

from tolerancewb.drawing import compat
from tolerancewb.drawing.objects import CosmeticLine, PartView, is_busy
from tolerancewb.drawing.views.edge_index import CentreLine, ExtensionLine
from tolerancewb.drawing.views.matching import Anchor
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.model.shapes.geometry import SAME_SIZE_MM
from tolerancewb.model.storage import store

_Guide = CentreLine | ExtensionLine
_ALIGNED, _OVERHANG_MM = 2, 2.0
_CONTINUOUS, _DASH_DOT = 1, 4
_EXTENSION = "Extension"
_QUIET_POLLS = 3


def provide(view: ProjectedView, anchors: list[Anchor]) -> list[Anchor | None]:
    """Give a view just the lines that its anchors need, and return the anchors with their names.

    ``None`` stands for an anchor whose line TechDraw does not draw.
    """
    lines = [guide for anchor in anchors for guide in anchor.guides if guide]
    lines += [each.lead_in for each in lines if isinstance(each, ExtensionLine) and each.lead_in]
    wanted = {_key(line): line for line in lines}
    stored = list(getattr(view.view, "Guides", ()))
    if not wanted and not stored:
        return list(anchors)
    names = _names(view, wanted)
    if sorted(wanted) != stored or len(names) < len(wanted):
        _rebuild(view.view, stored, wanted)
        names = _names(ProjectedView(view.view), wanted)
    return [_named(anchor, names) for anchor in anchors]


def _key(guide: _Guide) -> str:
    if isinstance(guide, ExtensionLine):
        numbers = guide.start.x, guide.start.y, guide.end.x, guide.end.y
        return " ".join((_EXTENSION, *(f"{round(number, 4) + 0:.4f}" for number in numbers)))
    shift = guide.shift or Vector()
    return f"{' '.join(guide.edges)} {round(shift.x, 6) + 0:g} {round(shift.y, 6) + 0:g}"


def _names(view: ProjectedView, wanted: dict[str, _Guide]) -> dict[str, str]:
    return {
        key: edge.name
        for edge in view.guide_lines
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


def _rebuild(view: PartView, stored: list[str], wanted: dict[str, _Guide]) -> None:
    _remove(view, [key.split() for key in stored])
    for guide in wanted.values():
        if isinstance(guide, ExtensionLine):
            back = Rotation(Vector(0, 0, 1), -compat.cosmetic_rotation(view))
            _add_line(view, back.multVec(guide.start), back.multVec(guide.end), _CONTINUOUS)
            continue
        tag = view.makeCenterLine(list(guide.edges), _ALIGNED)
        line = compat.centre_line(view.getCenterLine(tag))
        line.Extension = _OVERHANG_MM
        _make_thin(line, _DASH_DOT)
        line.HorizShift, line.VertShift = compat.centre_line_shift(guide.shift or Vector())
    store.add_hidden(view, "Guides", "StringList", "The lines that tolerances end on")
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


def add_chain_line(view: PartView, start: Vector, end: Vector) -> None:
    """Add a fixed line of dashes and dots."""
    _add_line(view, start, end, _DASH_DOT)


def _remove(view: PartView, keys: list[list[str]]) -> None:
    """The tag of a line is lost on saving, so a line is known by its edges or by its ends.

    Of the ends, only their distances from the view's middle are the same however it is turned.
    """
    own = [key[:2] for key in keys]
    for line in reversed([compat.centre_line(each) for each in view.CenterLines]):
        if (edges := list(filter(None, line.Edges))) in own:
            own.remove(edges)
            view.removeCenterLine(line.Tag)
    for x1, y1, x2, y2 in (map(float, key[1:]) for key in keys if key[0] == _EXTENSION):
        wanted = math.hypot(x1, y1), math.hypot(x2, y2), math.hypot(x2 - x1, y2 - y1)
        for line in [compat.centre_line(each) for each in view.CosmeticEdges]:
            found = line.Start.Length, line.End.Length, (line.End - line.Start).Length
            if math.dist(found, wanted) < SAME_SIZE_MM:
                view.removeCosmeticEdge(line.Tag)
                break


def _add_line(view: PartView, start: Vector, end: Vector, pattern: int) -> None:
    with compat.line_pattern(pattern):
        line = compat.centre_line(view.getCosmeticEdge(view.makeCosmeticLine(start, end)))
        _make_thin(line, pattern)
    view.touch()


def _make_thin(line: CosmeticLine, pattern: int) -> None:
    """A line's format is a tuple in 0.20. Later releases keep the pattern that it was made with."""
    style = line.Format
    if isinstance(style, dict):
        line.Format = {**style, "weight": compat.LINE_MM}
    else:
        line.Format = (pattern, compat.LINE_MM, *style[2:])
