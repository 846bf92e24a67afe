# SPDX-License-Identifier: LGPL-2.1-or-later
"""TechDraw's objects as far as the workbench uses them, and how to find them.

The protocols exist for mypy only. A protocol also lists the hidden properties that the workbench
adds, which an object has only once they were needed.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Protocol, TypeGuard, cast

from FreeCAD import Vector
from PySide import QtCore

from tolerancewb.drawing.paper import Floats, xy
from tolerancewb.model.objects import Document, DocumentObject, Quantity, ViewObject

if TYPE_CHECKING:
    import Part

_GROUPS = "TechDraw::DrawViewCollection", "TechDraw::DrawViewClip"


class ViewStyle(ViewObject, Protocol):
    """The GUI's side of anything on a page."""

    ShowInTree: bool
    KeepLabel: bool


class DimensionStyle(ViewStyle, Protocol):
    """The GUI's side of a dimension or of one of TechDraw's balloons."""

    Font: str
    StandardAndStyle: str
    LineWidth: Quantity | float

    @property
    def Fontsize(self) -> Quantity: ...
    @Fontsize.setter
    def Fontsize(self, value: float) -> None: ...


class PageWindow(ViewObject, Protocol):
    """The GUI's side of a page."""

    def show(self) -> None: ...
    def hide(self) -> None: ...


class DrawTemplate(DocumentObject, Protocol):
    """The border and the title block of a page."""

    Template: str
    EditableTexts: dict[str, str]

    @property
    def Width(self) -> Quantity: ...
    @property
    def Height(self) -> Quantity: ...


class DrawPage(DocumentObject, Protocol):
    """A sheet of a drawing."""

    Views: Sequence[DrawView]
    Template: DrawTemplate | None
    KeepUpdated: bool
    GeneralNote: str
    Continues: DrawPage | None

    @property
    def ViewObject(self) -> PageWindow | None: ...
    def addView(self, view: DrawView, /) -> int: ...
    def requestPaint(self) -> None: ...


class DrawView(DocumentObject, Protocol):
    """Anything on a page."""

    Scale: float
    ScaleType: str
    LockPosition: bool
    Caption: str
    PlacedAt: Vector
    SetAsideFrom: str
    AnnotationFormat: int

    @property
    def X(self) -> Quantity: ...
    @X.setter
    def X(self, value: float) -> None: ...
    @property
    def Y(self) -> Quantity: ...
    @Y.setter
    def Y(self, value: float) -> None: ...
    @property
    def Rotation(self) -> Quantity: ...
    @property
    def MustExecute(self) -> bool: ...
    @property
    def ViewObject(self) -> ViewStyle | None: ...
    def requestPaint(self) -> None: ...


class ViewGroup(DrawView, Protocol):
    """A projection group, or a clip group."""

    Views: Sequence[DrawView]


class CosmeticLine(Protocol):
    """A centre line or a cosmetic edge of a view. Its format is a tuple in 0.20."""

    Format: dict[str, object] | tuple[object, ...]
    Extension: float
    HorizShift: float
    VertShift: float
    Start: Vector
    End: Vector

    @property
    def Tag(self) -> str: ...
    @property
    def Edges(self) -> list[str]: ...


class PartView(DrawView, Protocol):
    """A projection of parts."""

    Source: Sequence[DocumentObject]
    XSource: Sequence[DocumentObject]
    Direction: Vector
    XDirection: Vector
    Perspective: bool
    Guides: list[str]

    @property
    def CenterLines(self) -> list[CosmeticLine]: ...
    @property
    def CosmeticEdges(self) -> list[CosmeticLine]: ...
    def getVisibleEdges(self) -> list[Part.Edge]: ...
    def getHiddenEdges(self) -> list[Part.Edge]: ...
    def getEdgeByIndex(self, index: int, /) -> Part.Edge: ...
    def getVertexByIndex(self, index: int, /) -> Part.Vertex: ...
    def makeCenterLine(self, edges: list[str], mode: int, /) -> str: ...
    def getCenterLine(self, tag: str, /) -> CosmeticLine: ...
    def getCenterLineBySelection(self, name: str, /) -> CosmeticLine: ...
    def removeCenterLine(self, tag: str, /) -> None: ...
    def makeCosmeticLine(self, start: Vector, end: Vector, /) -> str: ...
    def getCosmeticEdge(self, tag: str, /) -> CosmeticLine: ...
    def getCosmeticEdgeBySelection(self, name: str, /) -> CosmeticLine: ...
    def removeCosmeticEdge(self, tag: str, /) -> None: ...


class SectionView(PartView, Protocol):
    """A cut through the parts of another view."""

    BaseView: PartView | None
    SectionOrigin: Vector
    SectionNormal: Vector
    SectionSymbol: str
    CutSurfaceDisplay: str
    NameGeomPattern: str
    HatchScale: float


class DetailView(PartView, Protocol):
    """An enlarged circle of another view."""

    BaseView: PartView | None
    AnchorPoint: Vector
    Radius: float


class DimensionView(DrawView, Protocol):
    """A dimension, whoever made it."""

    Type: str
    MeasureType: str
    FormatSpec: str
    FormatSpecOverTolerance: str
    FormatSpecUnderTolerance: str
    Arbitrary: bool
    ArbitraryTolerances: bool
    EqualTolerance: bool
    Inverted: bool
    TheoreticalExact: bool
    AnnotatedSizes: list[str]
    WrittenText: list[str]
    WrittenLook: list[str]
    ToleranceStyle: str
    FitStyle: str
    OwnText: str
    GivenFont: str
    LostText: str
    LostNote: TextView | None

    @property
    def References2D(self) -> list[tuple[PartView, tuple[str, ...]]]: ...
    @References2D.setter
    def References2D(self, value: Sequence[tuple[PartView, str]]) -> None: ...
    @property
    def OverTolerance(self) -> Quantity: ...
    @property
    def UnderTolerance(self) -> Quantity: ...
    @property
    def ViewObject(self) -> DimensionStyle | None: ...
    def getRawValue(self) -> float: ...
    def getLinearPoints(self) -> list[Vector]: ...
    def getArcPoints(self) -> list[Vector]: ...
    def getAnglePoints(self) -> list[Vector]: ...


class TextView(DrawView, Protocol):
    """A plain text."""

    Text: list[str]
    Font: str
    TextColor: tuple[float, float, float]
    CarriedFor: str

    @property
    def TextSize(self) -> Quantity: ...
    @TextSize.setter
    def TextSize(self, value: float) -> None: ...


class SymbolView(DrawView, Protocol):
    """An SVG picture."""

    Symbol: str


class ControlView(SymbolView, Protocol):
    """The picture of a datum, of frames, of a surface texture, of a leader note or of Ⓔ."""

    SignKind: str
    ShownControls: list[str]
    EqualControls: list[str]
    Count: int
    Says: str
    DecimalSign: str
    WrittenPicture: str
    IsLost: bool
    ShownOn: str
    PictureOffset: Vector
    PictureSize: Vector
    ViewAt: Vector


class LeaderView(SymbolView, Protocol):
    """The picture of a symbol's leader."""

    LeaderOf: str
    LeaderLines: list[float]


class BalloonView(SymbolView, Protocol):
    """The picture of an inspection balloon."""

    BalloonOf: str
    Says: str
    IsMoved: bool
    Beside: Vector


class TableView(SymbolView, Protocol):
    """The picture of a fit table, or of the diagram of a stack-up."""

    InsetKind: str
    ShownChain: str
    ShownLabel: str
    InsetSize: Vector


def is_a(obj: object, type_name: str) -> bool:
    """Whether anything at all, such as a script's argument, is an object of a FreeCAD type."""
    return hasattr(obj, "isDerivedFrom") and bool(obj.isDerivedFrom(type_name))


def is_page(obj: object) -> TypeGuard[DrawPage]:
    """Whether something is a page."""
    return is_a(obj, "TechDraw::DrawPage")


def is_part_view(obj: object) -> TypeGuard[PartView]:
    """Whether something is a view of parts, a section or a detail."""
    return is_a(obj, "TechDraw::DrawViewPart")


def is_section(obj: DocumentObject) -> TypeGuard[SectionView]:
    """Whether an object is a section."""
    return obj.isDerivedFrom("TechDraw::DrawViewSection")


def is_detail(obj: DocumentObject) -> TypeGuard[DetailView]:
    """Whether an object is a detail."""
    return obj.isDerivedFrom("TechDraw::DrawViewDetail")


def is_group(obj: object) -> TypeGuard[ViewGroup]:
    """Whether something is a group of views."""
    return hasattr(obj, "Views") and any(is_a(obj, kind) for kind in _GROUPS)


def is_dimension(obj: object) -> TypeGuard[DimensionView]:
    """Whether something is a dimension."""
    return is_a(obj, "TechDraw::DrawViewDimension")


def is_text(obj: DocumentObject) -> TypeGuard[TextView]:
    """Whether an object is a plain text."""
    return obj.isDerivedFrom("TechDraw::DrawViewAnnotation")


def pages_in(doc: Document) -> list[DrawPage]:
    """Return the pages of a document."""
    return cast("list[DrawPage]", doc.findObjects("TechDraw::DrawPage"))


def drawn_in(doc: Document) -> list[DrawView]:
    """Return the views and annotations of a document, also those that are on no page."""
    return cast("list[DrawView]", doc.findObjects("TechDraw::DrawView"))


def dimensions_in(doc: Document) -> list[DimensionView]:
    """Return the dimensions of a document."""
    return cast("list[DimensionView]", doc.findObjects("TechDraw::DrawViewDimension"))


def views_of(page: DrawPage | ViewGroup) -> list[PartView]:
    """Return the views of parts on a page, also those inside groups."""
    found = []
    for view in page.Views:
        if is_part_view(view):
            found.append(view)
        elif is_group(view):
            found += views_of(view)
    return list(dict.fromkeys(found))


def dimensions_on(page: DrawPage) -> list[DimensionView]:
    """Return every dimension of a page."""
    views = set(page.Views)
    return [obj for obj in dimensions_in(page.Document) if obj in views or page in obj.InList]


def symbols_with(page: DrawPage, property_name: str) -> list[SymbolView]:
    """Return the SVG pictures of a page that have a property, in the page's order."""
    symbols = page.Document.findObjects("TechDraw::DrawViewSymbol")
    marked = {symbol for symbol in symbols if hasattr(symbol, property_name)}
    return [cast(SymbolView, view) for view in page.Views if view in marked] if marked else []


def page_of(annotation: DrawView) -> DrawPage | None:
    """Return the page that lists an annotation."""
    return next((p for p in annotation.InList if is_page(p) and annotation in p.Views), None)


def view_of(dimension: DimensionView) -> PartView | None:
    """Return the view that a dimension is attached to."""
    references = dimension.References2D
    return references[0][0] if references else None


def base_of(view: PartView) -> PartView | None:
    """Return the view that a section or a detail is made from."""
    return getattr(view, "BaseView", None)


def position_on_page(view: DrawView) -> Vector:
    """Return the middle of a view, or of a dimension's label, from the sheet's lower left."""
    own, parent = Vector(view.X.Value, view.Y.Value, 0), _parent_of(view)
    return own if parent is None else own + position_on_page(parent)


def centre_of(view: DrawView) -> Floats:
    """Return ``position_on_page`` as an array."""
    at = position_on_page(view)
    return xy(complex(at.x, at.y))


def is_busy() -> bool:
    """Whether TechDraw is still projecting a view."""
    return bool(QtCore.QThreadPool.globalInstance().activeThreadCount())


def _parent_of(view: DrawView) -> DrawView | None:
    if is_dimension(view):
        return view_of(view)
    groups = (obj for kind in _GROUPS for obj in view.Document.findObjects(kind))
    return next((obj for obj in groups if is_group(obj) and view in obj.Views), None)
