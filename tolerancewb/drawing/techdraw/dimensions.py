# SPDX-License-Identifier: LGPL-2.1-or-later
"""Create, attach, move, mark and remove the native dimensions that stand for tolerances.

A dimension is drafted before it is placed: only TechDraw knows what it measures between two edges,
and where its extension lines start. One that is lost is hidden behind a red note rather than
deleted, so that it comes back where it was.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import cast

from FreeCAD import Vector

from tolerancewb.drawing import compat
from tolerancewb.drawing.labels.content import SizeLabel
from tolerancewb.drawing.layout.dimensions import DimensionLayout
from tolerancewb.drawing.objects import (
    DimensionView,
    DrawPage,
    PartView,
    TextView,
    position_on_page,
)
from tolerancewb.drawing.plan.dimensions import NO_VIEW, PlannedDimension
from tolerancewb.drawing.stored import reading
from tolerancewb.drawing.stored.dimensions import (
    FORMAT_VERSION,
    is_borrowed,
    is_marked,
    is_written,
    member_names,
    shows_tolerance,
    text_on,
)
from tolerancewb.drawing.stored.measured import in_own_type
from tolerancewb.drawing.stored.pages import convention_of
from tolerancewb.drawing.symbols.content import lost_text
from tolerancewb.drawing.techdraw import carriers, guide_lines, removal, writing
from tolerancewb.drawing.views.callouts import SAME_DEGREES
from tolerancewb.drawing.views.matching import Anchor
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.convention import Convention
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.objects import finding
from tolerancewb.model.progress import tick
from tolerancewb.model.shapes.geometry import SAME_SIZE_MM
from tolerancewb.model.storage import store

_PROPERTIES = (
    ("AnnotationFormat", "Integer", "The version of the stored format"),
    # Names, not links: undoing an XLink on a dimension crashes FreeCAD 1.0.
    ("AnnotatedSizes", "StringList", "The size that this shows, or the hole and the shaft"),
)
_EQUALS_PROPERTY = "EqualSizes", "StringList", "The other sizes that its count includes"
_COUNT_PROPERTY = "Count", "Integer", "How many equal features it stands for"
_IN_ASSEMBLY_PROPERTY = "InAssembly", "Bool", "Whether it shows a fit"
_MISMEASURED = Message("TechDraw measures another value between its edges, so it is not drawn")
_RED = (0.8, 0.0, 0.0)
_NOTE_MM = 3.5


class Drafter:
    """Gives planned dimensions their TechDraw objects, and collects what to tell the user."""

    def __init__(self, page: DrawPage, *, asked: bool) -> None:
        """Unless the user ``asked``, edited text stays."""
        self._page, self._convention, self._asked = page, convention_of(page), asked
        self._waiting: list[PlannedDimension] = []
        self.unshown: list[Finding] = []
        self.notices: list[Finding] = []
        self.corrected: list[str] = []

    def draft_all(
        self, planned: Sequence[PlannedDimension], views: list[ProjectedView]
    ) -> list[PlannedDimension]:
        """Return those that can be drawn, each with its dimension.

        A circle is known without TechDraw, so a new diameter waits off the page until it has its
        place. That spares painting it twice. Unless the user asked none waits: what it replaces
        must be marked if it cannot be drawn.
        """
        drafted, label = [], self._page.Label
        for done, entry in enumerate(self._with_guide_lines(planned, views)):
            tick(done, len(planned), label)
            if entry.is_lent:
                drafted.append(entry)
            elif self._asked and entry.dimension is None and entry.anchor.type == "Diameter":
                drafted.append(replace(entry, dimension=_create(entry, self._convention)))
                self._waiting.append(drafted[-1])
            elif (made := self.draft(entry)) is not None:
                drafted.append(made)
        return drafted

    def draft(self, entry: PlannedDimension) -> PlannedDimension | None:
        """Make or update one dimension; ``None`` unless TechDraw measures it as the model does."""
        content, dimension = entry.site.content, entry.dimension
        if dimension is None:
            made = replace(entry, dimension=_create(entry, self._convention))
            return made if self._show(made) else None
        is_new = not shows_tolerance(dimension)
        if is_new:
            self._borrow(dimension, content)
        if is_borrowed(dimension):
            entry = replace(entry, anchor=in_own_type(entry.site.view, dimension, entry.anchor))
        _attach(dimension, entry.site.view.view, entry.anchor)
        _stand_for(dimension, content)
        if not self._measures_right(entry, is_new):
            return None
        _unmark(dimension)
        has_changed = writing.write(
            dimension, content, self._convention, force=self._asked or is_new
        )
        if has_changed and not is_new:
            self.corrected.append(dimension.Label)
        if not is_borrowed(dimension):
            _keep_styled(dimension)
        return entry

    def show_waiting(self) -> list[PlannedDimension]:
        """Put the new diameters on the page, and return those that TechDraw mismeasures."""
        return [entry for entry in self._waiting if not self._show(entry)]

    def _with_guide_lines(
        self, planned: Sequence[PlannedDimension], views: list[ProjectedView]
    ) -> Iterator[PlannedDimension]:
        """Draw the guide lines that a plan needs, and remove those that it does not."""
        anchors: dict[PlannedDimension, Anchor | None] = {}
        for view in views:
            own = [entry for entry in planned if entry.site.view is view]
            named = guide_lines.provide(view, [entry.anchor for entry in own])
            anchors.update(zip(own, named, strict=True))
        for entry in planned:
            if (anchor := anchors[entry]) is None:
                sizes = *entry.site.content.sizes, *entry.site.content.equals
                self.unshown += (finding(size.obj, NO_VIEW) for size in sizes)
            else:
                yield entry if anchor is entry.anchor else replace(entry, anchor=anchor)

    def _borrow(self, dimension: DimensionView, content: SizeLabel) -> None:
        """Take charge of the text of a dimension that the user made."""
        if reading.has_tolerance(dimension) and (said := reading.disagreement(dimension, content)):
            self.notices.append(finding(dimension, Message("{}. It now shows the model's", said)))
        for hidden in _PROPERTIES:
            store.add_hidden(dimension, *hidden)
        dimension.AnnotationFormat = FORMAT_VERSION
        writing.borrow(dimension)

    def _show(self, entry: PlannedDimension) -> bool:
        _put_on(self._page, entry.drawn, entry.site.view.view)
        return self._measures_right(entry, is_new=True)

    def _measures_right(self, entry: PlannedDimension, is_new: bool) -> bool:
        """Compare TechDraw's value with the model's. If they differ, a new one is given up."""
        content, dimension = entry.site.content, entry.drawn
        if (is_new or "Touched" in dimension.State) and dimension.recompute():
            dimension.purgeTouched()
        slack = SAME_DEGREES if entry.anchor.type == "Angle" else SAME_SIZE_MM
        if abs(dimension.getRawValue() - float(content.value)) <= slack:
            return True
        self.unshown.append(finding(content.sizes[0].obj, _MISMEASURED))
        if is_new:
            remove(dimension)
        return False


def move_labels(layout: DimensionLayout) -> None:
    """Put labels where a layout has them."""
    for entry, (x, y) in layout.positions.items():
        dimension = entry.drawn
        was_due = "Touched" in dimension.State
        store.add_hidden(dimension, "PlacedAt", "Vector", "Where the workbench put it")
        store.update(dimension, X=x, Y=y, PlacedAt=Vector(x, y, 0))
        if not was_due:
            dimension.purgeTouched()  # it measures the same wherever its label is


def retire(page: DrawPage, retired: Mapping[DimensionView, bool]) -> None:
    """Mark some dimensions as lost, and remove the others."""
    for dimension, is_missed in retired.items():
        if is_missed:
            _mark(page, dimension)
        else:
            remove(dimension)


def remove(dimension: DimensionView) -> None:
    """Delete a dimension, or leave the user's own as it was before it had a tolerance."""
    _unmark(dimension)
    carriers.remove_for(dimension)
    if is_borrowed(dimension):
        writing.give_back(dimension)
        dimension.AnnotatedSizes = []  # removing a property cannot be undone on every release
    else:
        removal.remove(dimension)


def _create(entry: PlannedDimension, convention: Convention) -> DimensionView:
    """Make a dimension with its text and style, but on no page: there, each change repaints it."""
    view, anchor = entry.site.view.view, entry.anchor
    made = view.Document.addObject("TechDraw::DrawViewDimension", "ToleranceDimension")
    dimension = cast(DimensionView, made)
    store.add_all_hidden(dimension, _PROPERTIES)
    dimension.AnnotationFormat = FORMAT_VERSION
    dimension.Type, dimension.MeasureType = anchor.type, "Projected"
    dimension.References2D = [(view, name) for name in anchor.names]
    writing.write_new(dimension, entry.site.content, convention)
    _stand_for(dimension, entry.site.content)
    _set_style(dimension)
    _keep_styled(dimension)
    return dimension


def _put_on(page: DrawPage, dimension: DimensionView, view: PartView) -> None:
    if dimension.ViewObject is not None and compat.shifts_added_dimensions():
        x, y = dimension.X.Value, dimension.Y.Value
        dimension.X = dimension.Y = 0
        page.addView(dimension)
        dimension.X, dimension.Y = x, y
    else:
        page.addView(dimension)
    if dimension.ViewObject is not None:  # the tree asks the view for its children again
        view.touch()
        view.purgeTouched()


def _stand_for(dimension: DimensionView, content: SizeLabel) -> None:
    """Note which tolerances a dimension shows."""
    doc = dimension.Document
    store.update(dimension, AnnotatedSizes=member_names(doc, content.sizes))
    store.note_hidden(dimension, _EQUALS_PROPERTY, member_names(doc, content.equals), [])
    store.note_hidden(dimension, _COUNT_PROPERTY, content.count, 1)
    store.note_hidden(dimension, _IN_ASSEMBLY_PROPERTY, content.in_assembly, False)


def _attach(dimension: DimensionView, view: PartView, anchor: Anchor) -> None:
    """Hang a dimension on edges. Their numbers change whenever the model gains or loses one."""
    spec = dimension.FormatSpec  # a new type resets it
    store.update(dimension, Type=anchor.type)
    if is_written(dimension):
        store.update(dimension, FormatSpec=spec)
    current = [(obj, name) for obj, names in dimension.References2D for name in names]
    wanted = [(view, name) for name in anchor.names]
    if current != wanted:
        dimension.References2D = wanted


def _set_style(dimension: DimensionView) -> None:
    """Give a dimension thin lines, and letters of one height along its line."""
    if (style := dimension.ViewObject) is None:
        return
    style.LineWidth = compat.LINE_MM
    if hasattr(style, "Arrowsize"):
        style.Arrowsize = compat.ARROW_MM
    style.StandardAndStyle = compat.ISO_STYLE_KEY
    style.Font, style.Fontsize = compat.dimension_font(dimension.TheoreticalExact)


def _keep_styled(dimension: DimensionView) -> None:
    """Style a dimension made without a GUI or by another release, unless the user has since."""
    if (style := dimension.ViewObject) is None:
        return
    store.add_hidden(dimension, "GivenFont", "String", "The font that the workbench gave it")
    present = f"{style.Font} {style.Fontsize.Value:g}"
    wanted = "{} {:g}".format(*compat.dimension_font(dimension.TheoreticalExact))
    if dimension.GivenFont != wanted and dimension.GivenFont in ("", present):
        if present != wanted:
            _set_style(dimension)
        dimension.GivenFont = wanted


def _mark(page: DrawPage, dimension: DimensionView) -> None:
    """Replace a dimension by a note that says what it was."""
    if not is_marked(dimension):
        store.add_hidden(dimension, "LostText", "String", "What it showed before it was lost")
        store.add_hidden(dimension, "LostNote", "Link", "The note that stands in its place")
        dimension.LostText = text_on(dimension).shown.rstrip(" ?")
        writing.write_lost(dimension)
        dimension.Visibility = False
    lines = [lost_text(dimension.LostText).shown(convention_of(page))]
    if dimension.LostNote is not None:
        store.update(dimension.LostNote, Text=lines)
        return
    note = cast(TextView, page.Document.addObject("TechDraw::DrawViewAnnotation", "LostTolerance"))
    note.Text, note.TextColor, note.TextSize = lines, _RED, _NOTE_MM
    page.addView(note)
    at = position_on_page(dimension)
    note.X, note.Y = at.x, at.y
    dimension.LostNote = note


def _unmark(dimension: DimensionView) -> None:
    """Show a marked dimension again, and delete its note."""
    if is_marked(dimension):
        note, dimension.LostNote, dimension.LostText = dimension.LostNote, None, ""
        dimension.Visibility = True
        if note is not None:
            removal.remove(note)
