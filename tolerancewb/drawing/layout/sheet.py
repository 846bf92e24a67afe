# SPDX-License-Identifier: LGPL-2.1-or-later
"""The map of what a page already holds.

Positions are millimetres on paper from the sheet's lower left corner.
"""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterable, Iterator

import numpy as np
from FreeCAD import Vector

import Part  # isort: skip - importing Part before FreeCAD crashes a plain Python

from typing import Protocol, cast

from tolerancewb.drawing import compat
from tolerancewb.drawing.layout.lettering import caption_room, label_font, text_size
from tolerancewb.drawing.layout.obstacles import Ink, Obstacles
from tolerancewb.drawing.layout.raster import Raster
from tolerancewb.drawing.layout.shapes import shape_of
from tolerancewb.drawing.layout.template import drawing_area
from tolerancewb.drawing.objects import (
    DimensionStyle,
    DrawPage,
    DrawView,
    PartView,
    SymbolView,
    base_of,
    centre_of,
    dimensions_on,
    is_detail,
    is_dimension,
    is_section,
    is_text,
    view_of,
    views_of,
)
from tolerancewb.drawing.paper import Floats, Grid, Rect, left_of, segments_of, xy
from tolerancewb.drawing.stored.symbols import is_balloon, is_control_view, middle_of
from tolerancewb.drawing.views import cuts
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.convention import MM_PER_INCH
from tolerancewb.model.objects import Quantity
from tolerancewb.model.page_update import cached_during_page_update

_CHORD_MM = 2.0
_SECTION_OVERHANG_MM, _SECTION_ARROW_MM = 10.0, 10.0
_INCH_MM = float(MM_PER_INCH)
_UNITS_MM = {"mm": 1.0, "cm": 10.0, "in": _INCH_MM, "pt": _INCH_MM / 72}
_PIXEL_MM = _INCH_MM / 96
_area_of = cached_during_page_update(drawing_area)


class _Balloon(DrawView, Protocol):
    """One of TechDraw's own balloons."""

    SourceView: DrawView | None
    OriginX: Quantity
    OriginY: Quantity
    KinkLength: Quantity
    Text: str
    BubbleShape: str
    ShapeScale: float

    @property
    def ViewObject(self) -> DimensionStyle | None: ...


class _LeaderLine(DrawView, Protocol):
    """One of TechDraw's own leaders."""

    LeaderParent: DrawView | None
    WayPoints: list[Vector]


class SheetMap(Obstacles):
    """The obstacles of a page whose views have settled, but for the objects to ``ignore``.

    Inspection balloons are none: they give way to everything.
    """

    def __init__(
        self, page: DrawPage, views: Iterable[ProjectedView] = (), ignore: Collection[DrawView] = ()
    ) -> None:
        self.area = _area_of(page)
        super().__init__(self.area.frame)
        self.boxes: dict[PartView, Rect] = {}
        """The box around each view's edges."""
        self._hatched = frozenset[ProjectedView]()
        for block in self.area.blocks:
            self.add_rect(block.grown(1), Ink.BORDER)
        known, ignored = {view.view: view for view in views}, set(ignore)
        parts = [view for view in views_of(page) if view not in ignored and view.Visibility]
        for view in parts:
            self._add_view(known.get(view) or ProjectedView(view), parts)
        for obj in dict.fromkeys([*page.Views, *dimensions_on(page)]):
            if obj not in ignored and not is_balloon(obj):
                self.add_object(obj)

    def add_hatching(self, view: ProjectedView) -> None:
        """Note the cut faces of a view, if it is a section. That is slow, so it is asked for."""
        section = view.section
        if section is None or view in self._hatched or not section.Visibility:
            return
        centre, self._hatched = centre_of(section), self._hatched | {view}
        for instance in view.instances:
            outlines = cuts.outlines(instance, section.SectionOrigin, section.SectionNormal)
            for edges in filter(None, outlines):
                chains = (map(instance.matrix.multVec, _points(edge, view.scale)) for edge in edges)
                loops = _segments([view.point(point) for point in chain] for chain in chains)
                self.add_region(centre + loops * view.scale)

    def _add_view(self, projection: ProjectedView, parts: list[PartView]) -> None:
        view = projection.view
        centre = centre_of(view)
        if not (drawn := _drawn(projection, complex(*centre), self.frame)):
            return
        cells, box = drawn
        self.boxes[view] = box
        self.add_cells(cells, Ink.EDGE)
        self.add_rect(box.grown(-self.raster.cell_mm / 2), Ink.PART)
        reach, (x, y), lowest = box.grown(_SECTION_OVERHANG_MM), centre, box.bottom
        if getattr(view.ViewObject, "HorizCenterLine", False):
            self.add_strokes(np.array([[(reach.left, y), (reach.right, y)]]))
        if getattr(view.ViewObject, "VertCenterLine", False):
            self.add_strokes(np.array([[(x, reach.bottom), (x, reach.top)]]))
            lowest = reach.bottom
        for other in parts:
            if base_of(other) is view and projection.instances:
                for letter in self._add_reference(projection, other, reach):
                    self.add_rect(letter)
                    lowest = min(lowest, letter.bottom + 1.5)
        caption = compat.text_under(view)
        if caption.strip():
            room = caption_room(caption)
            half, bottom, top = (
                room.width / 2 + 1.5,
                lowest - room.bottom - 2,
                lowest - room.top + 2,
            )
            middle = (box.left + box.right) / 2
            self.add_rect(Rect(middle - half, bottom, middle + half, top))

    def _add_reference(self, base: ProjectedView, view: PartView, reach: Rect) -> Iterator[Rect]:
        """Note a section's line or a detail's circle, and yield the boxes of its letters."""
        centre = centre_of(base.view)
        if is_detail(view):
            middle = centre + np.array([view.AnchorPoint.x, view.AnchorPoint.y]) * base.scale
            radius, turns = view.Radius * base.scale, np.linspace(0, 2 * math.pi, 33)
            ring = middle + radius * np.stack([np.cos(turns), np.sin(turns)], axis=1)
            self.add_strokes(np.stack([ring[:-1], ring[1:]], axis=1))
            turn = math.radians(getattr(base.view.ViewObject, "HighlightAdjust", 0))
            x, y = middle + (radius + 4) * np.array([math.cos(turn), math.sin(turn)])
            yield Rect.around(x, y, 10, 12)
        elif is_section(view):
            on, towards = base.point(view.SectionOrigin), base.direction(view.SectionNormal)
            if math.hypot(towards.x, towards.y) < 1e-6:
                return
            normal = np.array([towards.x, towards.y]) / math.hypot(towards.x, towards.y)
            along = left_of(normal)
            middle = centre + np.array([on.x, on.y]) * base.scale
            half = abs(along) @ [reach.width, reach.height] / 2
            self.add_strokes(np.array([[middle - along * half, middle + along * half]]))
            beyond, aside = compat.section_letter_offset()
            for way in (along, -along):
                end = middle + way * half
                self.add_strokes(np.array([[end, end + normal * _SECTION_ARROW_MM]]))
                x, y = end + normal * 2
                yield Rect.around(x, y, 4, 4)
                x, y = end + way * beyond + normal * aside
                yield Rect.around(x, y, 3 + 4 * len(view.SectionSymbol), 9)

    def add_object(self, obj: DrawView, size: tuple[float, float] | None = None) -> None:
        """Note any visible object but a view of parts. A picture may be given its future size."""
        if not obj.Visibility:
            return
        if is_dimension(obj):
            if view_of(obj) is not None:
                self.take(shape_of(obj).as_placed())
        elif obj.isDerivedFrom("TechDraw::DrawViewBalloon"):
            self._add_balloon(cast(_Balloon, obj))
        elif obj.isDerivedFrom("TechDraw::DrawLeaderLine"):
            line, unit = cast(_LeaderLine, obj), compat.leader_unit_mm()
            if line.LeaderParent is not None and len(line.WayPoints) > 1:
                tip = _in_view(line.LeaderParent, line.X.Value, line.Y.Value)
                self.add_lines(segments_of(tip + _segments([line.WayPoints]) * [unit, -unit]))
        elif hasattr(obj, "LeaderLines"):
            self.add_lines(segments_of(obj.LeaderLines))
        elif is_control_view(obj):
            (x, y), (width, height) = middle_of(obj), size or (obj.PictureSize.x, obj.PictureSize.y)
            self.add_rect(Rect.around(x, y, width + 1, height + 1))
        elif size := size or size_of(obj):
            owner = getattr(obj, "Owner", None) or getattr(obj, "AnnoParent", None)
            x, y = centre_of(obj) + (centre_of(owner) if owner is not None else 0)
            turn = math.radians(obj.Rotation.Value)
            cos, sin, (width, height) = abs(math.cos(turn)), abs(math.sin(turn)), size
            self.add_rect(Rect.around(x, y, width * cos + height * sin, width * sin + height * cos))

    def _add_balloon(self, balloon: _Balloon) -> None:
        if balloon.SourceView is None:
            return
        at = _in_view(balloon.SourceView, balloon.X.Value, balloon.Y.Value)
        tip = _in_view(balloon.SourceView, balloon.OriginX.Value, balloon.OriginY.Value)
        style = balloon.ViewObject
        font = (style.Font, style.Fontsize.Value) if style else label_font()
        width, tall = text_size(balloon.Text, *font)
        width, height = width + 4, tall + 2.5
        if balloon.BubbleShape not in ("Rectangle", "Line", "None", "Inspection"):
            width = height = math.hypot(width - 3, tall) + 2
        width, height = width * balloon.ShapeScale, height * balloon.ShapeScale
        self.add_rect(Rect.around(at[0], at[1], width, height))
        kink = at + np.array(
            [math.copysign(width / 2 + balloon.KinkLength.Value, tip[0] - at[0]), 0]
        )
        self.add_lines(segments_of([tip, kink, kink, at]))


@cached_during_page_update
def _drawn(projection: ProjectedView, centre: complex, frame: Rect) -> tuple[Grid, Rect] | None:
    """Return the cells of a view's edges, and the box around them."""
    edges = [*projection.view.getVisibleEdges(), *projection.view.getHiddenEdges()]
    if not edges:
        return None
    strokes = _segments(map(_points, edges)) * [1, -1] + xy(centre)
    raster, (x, y) = Raster(frame.right, frame.top), strokes.reshape(-1, 2).T
    box = Rect(float(x.min()), float(y.min()), float(x.max()), float(y.max()))
    return raster.thickened(raster.segments(strokes)), box


def size_of(obj: DrawView) -> tuple[float, float] | None:
    """Return the size of a note, a symbol, a table or a picture."""
    if is_text(obj):
        width, height = text_size("\n".join(obj.Text), obj.Font, obj.TextSize.Value)
        return (width + 2, 1.2 * height + 2) if width else None
    if hasattr(obj, "AnnoText"):
        body = re.sub(r"</p>|<br */?>", "\n", obj.AnnoText.rpartition("</head>")[2])
        text = re.sub("<[^>]*>", "", body).strip()
        width, height = text_size(text, "DejaVu Sans", label_font()[1])  # the widest common font
        return width + 2, 1.2 * height + 2
    if hasattr(obj, "ImageFile") and hasattr(obj, "Width") and hasattr(obj, "Height"):
        return float(obj.Width), float(obj.Height)
    if obj.isDerivedFrom("TechDraw::DrawViewSymbol"):
        width, height = _svg_size(cast(SymbolView, obj).Symbol)
        return (width * obj.Scale, height * obj.Scale) if width and height else None
    return None


def _svg_size(svg: str) -> tuple[float, float]:
    share = compat.symbol_share()
    box = re.search(r"<svg[^>]*\sviewBox=.(?:-?[\d.]+[ ,]+){2}(\d+\.?\d*)[ ,]+(\d+\.?\d*)", svg)
    if share == 1 and box:
        return float(box[1]), float(box[2])
    return share * _svg_side(svg, "width", "x"), share * _svg_side(svg, "height", "y")


def _svg_side(svg: str, side: str, start: str) -> float:
    """A spreadsheet's picture states no size, so the far end of its cells is taken."""
    if stated := re.search(rf"<svg[^>]*\s{side}=[\"'](\d+\.?\d*)([a-z]*)[\"']", svg):
        return float(stated[1]) * _UNITS_MM.get(stated[2], _PIXEL_MM)
    ends = (
        sum(map(float, re.findall(rf"\s(?:{side}|{start})=\"(\d+\.?\d*)\"", cell)))
        for cell in re.findall("<rect[^>]*>", svg)
    )
    return max(ends, default=0.0) * _PIXEL_MM


def _in_view(view: DrawView, x: float, y: float) -> Floats:
    return np.asarray(centre_of(view) + np.array([x, y]) * compat.drawn_scale(view))


def _points(edge: Part.Edge, scale: float = 1.0) -> list[Vector]:
    if isinstance(edge.Curve, Part.Line):
        return list(edge.discretize(2))
    return list(edge.discretize(min(200, 5 + int(edge.Length * scale / _CHORD_MM))))


def _segments(chains: Iterable[list[Vector]]) -> Floats:
    points: list[Vector] = []
    lasts = []
    for chain in chains:
        points += chain
        lasts.append(len(points) - 1)
    ends = np.array([[point.x for point in points], [point.y for point in points]]).T
    starts = np.delete(np.arange(len(points)), lasts)
    return np.asarray(ends.take(starts[:, None] + (0, 1), 0))
