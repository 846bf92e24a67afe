# SPDX-License-Identifier: LGPL-2.1-or-later
"""Compare what a document's pages say with its model. This needs no projection."""

from __future__ import annotations

from collections.abc import Iterator

from tolerancewb.drawing.labels.sizes import stated_by
from tolerancewb.drawing.objects import DimensionView, DrawPage, pages_in, views_of
from tolerancewb.drawing.plan.balloons import balloon_texts
from tolerancewb.drawing.plan.general_note import note_problems
from tolerancewb.drawing.plan.tables import plan_tables
from tolerancewb.drawing.stored import reading
from tolerancewb.drawing.stored.dimensions import (
    SizeIndex,
    equals_of,
    finding_on,
    is_marked,
    toleranced_dimensions,
)
from tolerancewb.drawing.stored.symbols import (
    ENVELOPE,
    ControlIndex,
    balloons_on,
    picture_for,
    symbols_on,
)
from tolerancewb.drawing.symbols.svg import checksum
from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.messages import Message, listing
from tolerancewb.engine.sizes.single_limit import SingleLimit
from tolerancewb.engine.status import Finding
from tolerancewb.model.objects import finding
from tolerancewb.model.snapshot import ToleranceModel

_OUT_OF_DATE = Message("No longer says what the model says. Annotate again")


def problems(model: ToleranceModel) -> Iterator[Finding]:
    """Name each annotation that is lost, out of date or edited away from the model."""
    known = SizeIndex(model)
    for page in pages_in(model.doc):
        try:
            dimensions = toleranced_dimensions(page)
            yield from _symbols(page, model, known)
        except ToleranceError as error:
            yield finding(page, error.message)
            continue
        for dimension in dimensions:
            if problem := _problem(known, dimension):
                yield finding_on(page, dimension, problem)
        yield from lacking_sections(page)
        yield from note_problems(page, model)
        yield from _tables(page, model)
        yield from _balloons(page, model)


def lacking_sections(page: DrawPage) -> Iterator[Finding]:
    """Name the sections that lacked a part when their page was last updated."""
    for view in views_of(page):
        if lacking := getattr(view, "LackingParts", None):
            message = Message(
                "The section lacks {}, which FreeCAD fails to cut. Annotate again, or move its "
                "plane",
                listing(lacking),
            )
            yield finding_on(page, view, message)


def _problem(known: SizeIndex, dimension: DimensionView) -> Message:
    sizes, content = known.of(dimension), known.content(dimension)
    if len(sizes) < len(dimension.AnnotatedSizes):
        return Message(
            "Shows a tolerance that was deleted, or is in a missing file. Annotate again"
        )
    if content is None or content.is_broken:
        for size in sizes if len(sizes) == 2 else ():
            if isinstance(size.limits, SingleLimit):
                return Message("{}: {}", size.obj.Label, size.limits.lack)
        broken = next((size for size in sizes if size.problem), sizes[0])
        return Message("Cannot show {}: it is broken", broken.obj.Label)
    if is_marked(dimension):
        return Message("Its view no longer shows {}. Annotate again", sizes[0].obj.Label)
    if len(content.equals) < len(equals_of(dimension)) or any(
        stated_by(size) not in map(stated_by, sizes) for size in content.equals
    ):
        return Message(
            "Counts {} equal features, which no longer agree. Annotate again", content.count
        )
    said = reading.disagreement(dimension, content)
    return said and Message("{}. Annotate again, or adopt the drawing's tolerance", said)


def _symbols(page: DrawPage, model: ToleranceModel, sizes: SizeIndex) -> Iterator[Finding]:
    """Name the symbols that are lost, out of date or edited, and each Ⓔ that is missing."""
    known = ControlIndex(model)
    enveloped = {
        dimension.Name: dimension
        for dimension in toleranced_dimensions(page)
        if not is_marked(dimension)
        if (content := sizes.content(dimension)) and content.has_envelope
    }
    for drawn in symbols_on(page):
        if drawn.IsLost:
            message = Message("Cannot show {}: its face is lost, or in no view", drawn.Says)
            yield finding_on(page, drawn, message)
        elif drawn.SignKind == ENVELOPE:
            is_wanted = enveloped.pop(drawn.ShownOn, None) is not None
            if not is_wanted or drawn.WrittenPicture != checksum(drawn.Symbol):
                yield finding_on(page, drawn, _OUT_OF_DATE)
        elif not (symbol := known.symbol(drawn)) or drawn.Symbol != picture_for(
            drawn, symbol.body(drawn.DecimalSign).figure, symbol.fails(model)
        ):
            yield finding_on(page, drawn, _OUT_OF_DATE)
    for dimension in enveloped.values():
        yield finding_on(page, dimension, Message("Lacks the model's Ⓔ. Annotate again"))


def _tables(page: DrawPage, model: ToleranceModel) -> Iterator[Finding]:
    try:
        tables = plan_tables(page, model)
    except ModelError as error:
        yield finding(page, error.message)
        return
    for table in tables:
        if table.is_orphan:
            message = Message("Shows {}, which was deleted. Delete it", table.drawn.ShownLabel)
            yield finding_on(page, table.drawn, message)
        elif table.is_out_of_date:
            yield finding_on(page, table.drawn, _OUT_OF_DATE)


def _balloons(page: DrawPage, model: ToleranceModel) -> Iterator[Finding]:
    balloons = balloons_on(page)
    wanted = balloon_texts(page, model) if balloons else {}
    for balloon in balloons:
        if balloon.Says != wanted.get(balloon.BalloonOf):
            message = Message("No longer has the inspection sheet's number. Annotate again")
            yield finding_on(page, balloon, message)
