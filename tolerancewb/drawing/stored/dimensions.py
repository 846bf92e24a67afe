# SPDX-License-Identifier: LGPL-2.1-or-later
"""The dimensions of a page that stand for tolerances, and what they remember.

An annotation names its tolerance as ``Name:ID``, with ``Document#`` before that for a linked file,
and with ``/3`` after it for the third member of a pattern.
"""

from __future__ import annotations

import math
from collections.abc import Container, Iterable
from typing import TypeGuard, TypeVar

from FreeCAD import Vector

from tolerancewb.drawing.labels import notation
from tolerancewb.drawing.labels.content import SizeLabel
from tolerancewb.drawing.labels.notation import PLACEHOLDER, Line, Words
from tolerancewb.drawing.labels.sizes import bare_sizes, is_lost, toleranced_sizes
from tolerancewb.drawing.labels.text import LabelText
from tolerancewb.drawing.objects import DimensionView, DrawPage, DrawView, dimensions_on
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.kinds.geometric.controls import Control
from tolerancewb.model.kinds.size.declared import DeclaredSize
from tolerancewb.model.objects import Document, DocumentObject, id_of
from tolerancewb.model.page_update import cached_during_page_update
from tolerancewb.model.snapshot import ToleranceModel

_SAME_PLACE_MM = 0.01
_View = TypeVar("_View", bound=DrawView)
FORMAT_VERSION = 1


class SizeIndex:
    """A model's sizes, cones and call-outs, by the names that a page has for them."""

    def __init__(self, model: ToleranceModel) -> None:
        sizes = *toleranced_sizes(model), *bare_sizes(model)
        self._named = {member_name(model.doc, size): size for size in sizes}

    def of(self, dimension: DimensionView) -> tuple[DeclaredSize, ...]:
        """Return those of a dimension's one or two sizes that still exist."""
        return self._found(dimension.AnnotatedSizes)

    def content(self, dimension: DimensionView) -> SizeLabel | None:
        """Return what a dimension should say; ``None`` if a size of it is deleted or lost."""
        sizes = self.of(dimension)
        if len(sizes) < len(dimension.AnnotatedSizes) or any(map(is_lost, sizes)):
            return None
        in_assembly, count = getattr(dimension, "InAssembly", False), getattr(dimension, "Count", 1)
        return SizeLabel(sizes, in_assembly, count, self._found(equals_of(dimension)))

    def _found(self, names: Iterable[str]) -> tuple[DeclaredSize, ...]:
        return tuple(self._named[name] for name in names if name in self._named)


def shows_tolerance(obj: object) -> TypeGuard[DimensionView]:
    """Whether something is a dimension whose text the workbench keeps, whoever made it."""
    return bool(getattr(obj, "AnnotatedSizes", None))


def equals_of(dimension: DimensionView) -> list[str]:
    """Name the other sizes that a dimension's count includes."""
    return list(getattr(dimension, "EqualSizes", ()))


def toleranced_dimensions(page: DrawPage) -> list[DimensionView]:
    """Return the dimensions of a page that stand for tolerances."""
    return require_readable(list(filter(shows_tolerance, dimensions_on(page))))


def require_readable(found: list[_View]) -> list[_View]:
    """Return annotations of any kind, or refuse them if a later release made one."""
    for obj in found:
        if obj.AnnotationFormat > FORMAT_VERSION:
            raise ModelError(
                Message("{} was made by a later release. Update the workbench", obj.Label)
            )
    return found


@cached_during_page_update
def name_of(doc: Document, obj: DocumentObject) -> str:
    """Name a stored object with its ID: FreeCAD gives the name of a deleted one to the next."""
    return f"{obj.Name if obj.Document is doc else obj.FullName}:{obj.ID}"


def is_borrowed(dimension: DimensionView) -> bool:
    """Whether the user made this dimension."""
    return bool(getattr(dimension, "OwnText", ""))


def is_written(obj: DocumentObject) -> TypeGuard[DimensionView]:
    """Whether an object is a dimension whose text the workbench has written."""
    return bool(getattr(obj, "WrittenText", None))


def text_on(dimension: DimensionView) -> LabelText:
    """Return what was last written."""
    return LabelText(*dimension.WrittenText)


def line_on(dimension: DimensionView) -> Line:
    """Return the pieces of any dimension's main line, as it is now."""
    literal = dimension.Arbitrary or not has_placeholder(dimension)
    return notation.split(dimension.FormatSpec, literal=literal, known=own_words(dimension))


def has_placeholder(dimension: DimensionView) -> bool:
    """Whether a dimension's format has a place for the measured size."""
    return PLACEHOLDER.search(dimension.FormatSpec) is not None


def own_words(dimension: DimensionView) -> Words:
    return Words(*getattr(dimension, "OwnWords", ()))


def is_marked(dimension: DimensionView) -> bool:
    """Whether a dimension is out of use because what it showed is lost."""
    return bool(getattr(dimension, "LostText", ""))


def member_name(doc: Document, declared: DeclaredSize | Control) -> str:
    """Name a stored object, or one member of a pattern."""
    return name_of(doc, declared.obj) + declared.member.suffix


def member_names(doc: Document, declared: Iterable[DeclaredSize | Control]) -> list[str]:
    """Name several."""
    return [member_name(doc, each) for each in declared]


def object_name(name: str) -> str:
    """Return the name of the stored object that a member belongs to."""
    return name.partition("/")[0]


def is_gone(name: str, existing: Container[str]) -> bool:
    """Whether a name is that of a deleted object. One in a linked file may only be missing."""
    return "#" not in name and object_name(name) not in existing


def is_dragged(view: DrawView) -> bool:
    """Whether an annotation is no longer where the workbench put it."""
    put: Vector | None = getattr(view, "PlacedAt", None)
    return (
        put is not None and math.hypot(view.X.Value - put.x, view.Y.Value - put.y) > _SAME_PLACE_MM
    )


def finding_on(page: DrawPage, obj: DocumentObject, message: Message) -> Finding:
    """Return a problem of an annotation, under a name that says which page it is on."""
    return Finding(Message("{} on {}", obj.Label, page.Label), message, id_of(obj))


def typed_line(dimension: DimensionView, number: str) -> str:
    """Return a dimension's main line with a number in the place that TechDraw fills in."""
    spec = dimension.FormatSpec
    return spec if dimension.Arbitrary else PLACEHOLDER.sub(number, spec, 1)


def distinct(findings: Iterable[Finding]) -> list[Finding]:
    """Drop repeated findings, such as those of the members of one pattern."""
    return list({(each.owner, each): each for each in findings}.values())
