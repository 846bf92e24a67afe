# SPDX-License-Identifier: LGPL-2.1-or-later
"""FreeCAD's documents and objects, as far as the workbench uses them.

FreeCAD's stubs know no dynamic property and mistake the result of ``getObject``, so these are
protocols. They exist for mypy only: ask FreeCAD what an object is, with ``isDerivedFrom``.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Literal, Protocol, TypeGuard, cast, overload

import FreeCAD

from tolerancewb.engine.messages import Message, restyled
from tolerancewb.engine.status import Finding, ObjectId

if TYPE_CHECKING:
    import Part
    from FreeCAD import Matrix


class ViewObject(Protocol):
    """The GUI's side of an object."""

    Visibility: bool

    @property
    def Object(self) -> DocumentObject: ...
    def setPropertyStatus(self, name: str, status: str, /) -> None: ...
    def signalChangeIcon(self) -> None: ...


class DocumentObject(Protocol):
    """Any object of a document."""

    Label: str
    Visibility: bool

    @property
    def Name(self) -> str: ...
    @property
    def FullName(self) -> str: ...
    @property
    def ID(self) -> int: ...
    @property
    def TypeId(self) -> str: ...
    @property
    def Content(self) -> str: ...
    @property
    def Document(self) -> Document: ...
    @property
    def ViewObject(self) -> ViewObject | None: ...
    @property
    def State(self) -> list[str]: ...
    @property
    def PropertiesList(self) -> list[str]: ...
    @property
    def ExpressionEngine(self) -> list[tuple[str, str]]: ...
    @property
    def InList(self) -> list[DocumentObject]: ...
    @property
    def InListRecursive(self) -> list[DocumentObject]: ...
    @property
    def OutList(self) -> list[DocumentObject]: ...
    @property
    def OutListRecursive(self) -> list[DocumentObject]: ...
    def __hash__(self) -> int: ...
    def isDerivedFrom(self, type_name: str, /) -> bool: ...
    def hasExtension(self, type_name: str, /) -> bool: ...
    def isValid(self) -> bool: ...
    def getStatusString(self) -> str: ...
    def touch(self, property_name: str = ..., /) -> None: ...
    def isElementVisible(self, name: str, /) -> int: ...
    def purgeTouched(self) -> None: ...
    def recompute(self, recursive: bool = ..., /) -> bool: ...
    def addProperty(
        self,
        type_name: str,
        name: str,
        group: str = ...,
        tip: str = ...,
        attributes: int = ...,
        read_only: bool = ...,
        hidden: bool = ...,
        /,
    ) -> object: ...
    def removeProperty(self, name: str, /) -> bool: ...
    def getGroupOfProperty(self, name: str, /) -> str: ...
    def getTypeIdOfProperty(self, name: str, /) -> str: ...
    def setEditorMode(self, name: str, mode: int | Sequence[str], /) -> None: ...
    def setPropertyStatus(self, name: str, status: str | Sequence[str], /) -> None: ...
    def getParentGroup(self) -> DocumentObject | None: ...
    def getParentGeoFeatureGroup(self) -> DocumentObject | None: ...
    def getSubObjects(self) -> tuple[str, ...]: ...
    def getSubObjectList(self, path: str, /) -> list[DocumentObject]: ...
    @overload
    def getSubObject(self, path: str, /, retType: Literal[1]) -> DocumentObject | None: ...
    @overload
    def getSubObject(self, path: str, /, retType: Literal[4]) -> Matrix: ...
    @overload
    def getLinkedObject(self, recursive: bool = ..., /) -> DocumentObject: ...
    @overload
    def getLinkedObject(
        self, recursive: bool, matrix: Matrix, transform: bool, /
    ) -> tuple[DocumentObject, Matrix]: ...


class ShapeObject(DocumentObject, Protocol):
    """A ``Part::Feature``: a body, a step of one, or an imported solid."""

    Shape: Part.Shape
    Placement: FreeCAD.Placement


class Container(DocumentObject, Protocol):
    """A folder, an ``App::Part`` or an assembly."""

    Group: list[DocumentObject]

    def addObject(self, obj: DocumentObject, /) -> object: ...


class Body(ShapeObject, Protocol):
    """A ``PartDesign::Body``."""

    Tip: ShapeObject | None
    BaseFeature: ShapeObject | None
    Group: list[DocumentObject]


class BodyFeature(ShapeObject, Protocol):
    """A step of a body. Only one that adds or removes a solid has ``AddSubShape``."""

    BaseFeature: ShapeObject | None
    AddSubShape: Part.Shape


class BodyBoolean(BodyFeature, Protocol):
    """A ``PartDesign::Boolean``."""

    Group: list[DocumentObject]
    Type: str


class BodyPattern(BodyFeature, Protocol):
    """A ``PartDesign::Transformed``: a pattern, a mirror or a multi-transform."""

    Originals: list[BodyFeature]


class Mirroring(ShapeObject, Protocol):
    """A ``Part::Mirroring``."""

    Source: ShapeObject | None
    Base: FreeCAD.Vector
    Normal: FreeCAD.Vector


class Quantity(Protocol):
    """The value of a property that has a unit: millimetres for a length, degrees for an angle."""

    @property
    def Value(self) -> float: ...


class StoredObject(DocumentObject, Protocol):
    """An object that the workbench keeps. A kind's package declares its further properties."""

    ToleranceKind: str
    FormatVersion: int
    Status: str
    Message: str
    DefaultLabel: str
    Designation: str


class Document(Protocol):
    """A FreeCAD document."""

    Label: str

    @property
    def Name(self) -> str: ...
    @property
    def FileName(self) -> str: ...
    @property
    def Uid(self) -> str: ...
    @property
    def UndoMode(self) -> int: ...
    @property
    def Objects(self) -> list[DocumentObject]: ...
    @property
    def Partial(self) -> bool: ...
    @property
    def Restoring(self) -> bool: ...
    @property
    def Recomputing(self) -> bool: ...
    @property
    def HasPendingTransaction(self) -> bool: ...
    @property
    def RecomputesFrozen(self) -> bool: ...
    @property
    def UndoCount(self) -> int: ...
    @property
    def RedoCount(self) -> int: ...
    def isTouched(self) -> bool: ...
    def mustExecute(self) -> bool: ...
    def __hash__(self) -> int: ...
    def addObject(self, type_name: str, name: str, /) -> DocumentObject: ...
    def removeObject(self, name: str, /) -> None: ...
    def getObject(self, name: str | int, /) -> DocumentObject | None: ...
    def getObjectsByLabel(self, label: str, /) -> list[DocumentObject]: ...
    def findObjects(self, type_name: str = ..., /) -> list[DocumentObject]: ...
    def getDependentDocuments(self, sort: bool = ..., /) -> list[Document]: ...
    def recompute(self, objects: Sequence[DocumentObject] = ..., force: bool = ..., /) -> int: ...
    def saveCopy(self, path: str, /) -> None: ...


def has_shape(obj: DocumentObject) -> TypeGuard[ShapeObject]:
    """Whether an object holds a shape of its own."""
    return obj.isDerivedFrom("Part::Feature")


def is_body(obj: DocumentObject) -> TypeGuard[Body]:
    """Whether an object is a PartDesign body."""
    return obj.isDerivedFrom("PartDesign::Body")


def is_body_feature(obj: DocumentObject) -> TypeGuard[BodyFeature]:
    """Whether an object is a step of a PartDesign body."""
    return obj.isDerivedFrom("PartDesign::Feature")


def is_body_boolean(obj: DocumentObject) -> TypeGuard[BodyBoolean]:
    """Whether an object is PartDesign's boolean operation."""
    return obj.isDerivedFrom("PartDesign::Boolean")


def is_body_pattern(obj: DocumentObject) -> TypeGuard[BodyPattern]:
    """Whether an object repeats or mirrors steps of a body."""
    return obj.isDerivedFrom("PartDesign::Transformed")


def is_mirroring(obj: DocumentObject) -> TypeGuard[Mirroring]:
    """Whether an object is the Part workbench's mirror image."""
    return obj.isDerivedFrom("Part::Mirroring")


def open_documents() -> dict[str, Document]:
    """Return the open documents by their names."""
    return cast("dict[str, Document]", FreeCAD.listDocuments())


def id_of(obj: DocumentObject) -> ObjectId:
    """Return what names an object in a result."""
    return ObjectId(obj.Document.Name, obj.Name)


def finding(obj: DocumentObject, message: Message) -> Finding:
    """Return a problem or a note about an object."""
    return Finding(obj.Label, message, id_of(obj))


def as_sentence(found: Finding) -> Message:
    """Return a finding with its object as the subject: ``Pad fails to recompute``."""
    return Message("{} {}", found.object, restyled(found.message, _without_capital))


def _without_capital(text: str) -> str:
    return text[:1].lower() + text[1:]
