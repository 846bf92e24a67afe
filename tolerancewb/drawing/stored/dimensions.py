# SPDX-License-Identifier: LGPL-2.1-or-later
"""MODULE DOCSTRING."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from tolerancewb.drawing.labels import notation
from tolerancewb.drawing.labels.bare_sizes import bare_sizes
from tolerancewb.drawing.labels.content import Key, SizeLabel
from tolerancewb.drawing.labels.notation import PLACEHOLDER, Line, Words
from tolerancewb.drawing.labels.text import LabelText
from tolerancewb.drawing.objects import dimensions_on
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.model.kinds.cone.declared import all_cones
from tolerancewb.model.kinds.size.declared import DeclaredSize, all_sizes
from tolerancewb.model.objects import Document, DocumentObject
from tolerancewb.model.page_update import cached_during_page_update
from tolerancewb.model.snapshot import ToleranceModel

FORMAT_VERSION = 1


class SizeIndex:
    """A model's sizes, as dimensions name them."""

    def __init__(self, model: ToleranceModel) -> None:
        sizes = *all_sizes(model), *all_cones(model), *bare_sizes(model)
        self._named = {name_of(model.doc, size.obj): size for size in sizes}

    def of(self, dimension: Any) -> tuple[DeclaredSize, ...]:
        """Return those of a dimension's one or two sizes that still exist."""
        return self._found(dimension.AnnotatedSizes)

    def content(self, dimension: Any) -> SizeLabel | None:
        """Return what a dimension should say; ``None`` if a size of it is deleted or lost."""
        sizes = self.of(dimension)
        if len(sizes) < len(dimension.AnnotatedSizes) or not all(size.measure for size in sizes):
            return None
        in_assembly, count = getattr(dimension, "InAssembly", False), getattr(dimension, "Count", 1)
        return SizeLabel(sizes, in_assembly, count, self._found(equals_of(dimension)))

    def _found(self, names: Iterable[str]) -> tuple[DeclaredSize, ...]:
        return tuple(self._named[name] for name in names if name in self._named)


def shows_tolerance(dimension: Any) -> bool:
    """Whether the workbench keeps a dimension's text, whoever made the dimension."""
    return bool(getattr(dimension, "AnnotatedSizes", None))


def equals_of(dimension: Any) -> list[str]:
    """Name the other sizes that a dimension's count includes."""
    return list(getattr(dimension, "EqualSizes", ()))


def toleranced_dimensions(page: Any) -> list[Any]:
    """Return the dimensions of a page that stand for tolerances."""
    return require_readable(list(filter(shows_tolerance, dimensions_on(page))))


def require_readable(found: list[Any]) -> list[Any]:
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


def stored_names(doc: Document, key: Key) -> list[str]:
    """Name stored objects as a dimension does."""
    return [name_of(doc, obj) for obj in key]


def is_borrowed(dimension: Any) -> bool:
    """Whether the user made this dimension."""
    return bool(getattr(dimension, "OwnText", ""))


def is_written(dimension: Any) -> bool:
    """Whether the workbench has written a dimension's text."""
    return bool(getattr(dimension, "WrittenText", None))


def text_on(dimension: Any) -> LabelText:
    """Return what was last written."""
    return LabelText(*dimension.WrittenText)


def line_on(dimension: Any) -> Line:
    """Return the pieces of any dimension's main line, as it is now."""
    literal = dimension.Arbitrary or not has_placeholder(dimension)
    return notation.split(dimension.FormatSpec, literal=literal, known=own_words(dimension))


def has_placeholder(dimension: Any) -> bool:
    """Whether a dimension's format has a place for the measured size."""
    return PLACEHOLDER.search(dimension.FormatSpec) is not None


def own_words(dimension: Any) -> Words:
    return Words(*getattr(dimension, "OwnWords", ()))


def is_marked(dimension: Any) -> bool:
    """Whether a dimension is out of use because what it showed is lost."""
    return bool(getattr(dimension, "LostText", ""))
