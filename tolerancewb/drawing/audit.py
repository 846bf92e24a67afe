# SPDX-License-Identifier: LGPL-2.1-or-later
"""Compare what a document's pages say with its model. This needs no projection."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from tolerancewb.drawing import insets
from tolerancewb.drawing.stored import reading
from tolerancewb.drawing.stored.dimensions import (
    SizeIndex,
    equals_of,
    is_marked,
    toleranced_dimensions,
)
from tolerancewb.drawing.techdraw import balloons, signs
from tolerancewb.drawing.views import sections
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.snapshot import ToleranceModel


def problems(model: ToleranceModel) -> Iterator[Finding]:
    """Name each annotation that is lost, out of date or edited away from the model."""
    known = SizeIndex(model)
    for page in model.doc.findObjects("TechDraw::DrawPage"):
        try:
            ours = toleranced_dimensions(page)
            yield from signs.audit(page, model)
        except ToleranceError as error:
            yield Finding(page.Label, str(error))
            continue
        for dimension in ours:
            if problem := _problem(known, dimension):
                yield Finding(Message("{} on {}", dimension.Label, page.Label), problem)
        yield from sections.audit(page)
        yield from insets.audit(page, model)
        yield from balloons.audit(page, model)


def _problem(known: SizeIndex, dimension: Any) -> str:
    sizes, content = known.of(dimension), known.content(dimension)
    if len(sizes) < len(dimension.AnnotatedSizes):
        return Message(
            "Shows a tolerance that was deleted, or is in a missing file. Annotate again"
        )
    if content is None or content.is_broken:
        return Message(
            "Cannot show {}: it is broken", next(size for size in sizes if size.problem).obj.Label
        )
    if is_marked(dimension):
        return Message("Its view no longer shows {}. Annotate again", sizes[0].obj.Label)
    if len(content.equals) < len(equals_of(dimension)) or any(
        size.limits not in [own.limits for own in sizes] for size in content.equals
    ):
        return Message(
            "Counts {} equal features, which no longer agree. Annotate again", content.count
        )
    said = reading.disagreement(dimension, content)
    return said and Message("{}. Annotate again, or adopt the drawing's tolerance", said)
