# SPDX-License-Identifier: LGPL-2.1-or-later
"""Which parts a document shows, how often, and where."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol, TypeVar, cast

from FreeCAD import Matrix, Vector

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.model.objects import Document, DocumentObject, ShapeObject
from tolerancewb.model.progress import tick
from tolerancewb.model.shapes.features import PartGeometry, geometry_of
from tolerancewb.model.shapes.geometry import (
    Cone,
    Cylinder,
    Feature,
    Freeform,
    Plane,
    Surface,
    turned,
)
from tolerancewb.model.shapes.history import successor
from tolerancewb.model.storage.links import (
    is_array,
    is_link,
    is_sub_assembly,
    source_of,
    sub_names,
    target,
)
from tolerancewb.model.storage.part_settings import bought_parts

Face = tuple[DocumentObject, str]
"""FreeCAD's usual pair: ``(obj, "Face3")``, or ``(assembly, "Shaft.Face3")``."""

_F = TypeVar("_F", Cylinder, Plane, Feature, Cone, Freeform, Surface)
_REFERENCE_TYPES = ("PartDesign::ShapeBinder", "PartDesign::SubShapeBinder", "Part::Datum")
_UNIT_VECTORS = (Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1))


class _Array(Protocol):
    ElementList: list[DocumentObject]


@dataclass(frozen=True, eq=False)
class Instance:
    """One occurrence of a part."""

    root: DocumentObject
    path: str
    """From ``root`` to the occurrence, as FreeCAD writes it: ``""`` or ``"Stage.Shaft."``."""
    trail: tuple[DocumentObject, ...]
    """The objects along that path, ``root`` first."""
    key: tuple[str, ...]
    """The names that tell this occurrence from the others. Plain containers are left out, so
    moving a part into one keeps its key."""
    label: str
    part: ShapeObject
    """The object that holds the shape, and that tolerances belong to."""
    matrix: Matrix
    """From the part's own frame to the frame that ``root`` is placed in."""
    bought_as: tuple[tuple[str, ...], str] | None = None
    """The key and the label of the outermost bought part that this is, or is in."""

    @cached_property
    def is_scaled(self) -> bool:
        """True under a link that changes sizes; the part's tolerances do not apply then."""
        return any(abs(turned(unit, self.matrix).Length - 1) > 1e-9 for unit in _UNIT_VECTORS)

    @cached_property
    def geometry(self) -> PartGeometry:
        """The features of the part; ``place`` says where each is in this occurrence."""
        own = geometry_of(self.part)
        if not self.is_scaled:
            return own
        return PartGeometry(own.shape.transformed(self.matrix, True, True))

    def require_unscaled(self) -> None:
        """Refuse to put a tolerance on a scaled copy."""
        if self.is_scaled:
            raise ModelError(Message("{} is a scaled copy, so it has sizes of its own", self.label))

    def is_same_copy(self, other: Instance) -> bool:
        """Whether two picks are on one occurrence. A pick on the part itself suits any of them."""
        is_itself = any(each.trail[-1] is each.part for each in (self, other))
        return self.part is other.part and (is_itself or self.key == other.key)

    def body(self, solid: int) -> Hashable:
        """Return a value that is equal for the solids of one rigid piece."""
        return (self.bought_as[0], -1) if self.bought_as else (self.key, solid)

    @property
    def body_label(self) -> str:
        """The name of the rigid piece that this occurrence is, or is in."""
        return self.bought_as[1] if self.bought_as else self.label

    @property
    def is_bought(self) -> bool:
        """Whether this is a bought part, or a piece of one."""
        return self.bought_as is not None

    def place(self, feature: _F) -> _F:
        """Return one of ``geometry``'s features where this occurrence has it."""
        return feature.moved(Matrix() if self.is_scaled else self.matrix)

    def face(self, feature: Surface) -> Face:
        """Return a feature's first face in the form that the scripting interface takes."""
        return self.root, f"{self.path}Face{feature.faces[0]}"


def instances(doc: Document) -> list[Instance]:
    """Return every occurrence of a part in a document, in global coordinates.

    Hiding a part changes nothing, unless it is the source of a link or a copy.
    """
    found: dict[tuple[object, ...], Instance] = {}
    roots, bought = _roots(doc), bought_parts(doc)
    for done, root in enumerate(roots):
        tick(done, len(roots), Message("Finding parts"))
        for instance in _under(root, bought):
            place = tuple(round(value, 6) for value in instance.matrix.A)
            found.setdefault((instance.part.FullName, place), instance)  # a link left on its source
    return list(found.values())


def instances_under(root: DocumentObject) -> list[Instance]:
    """Return the occurrences in one object, placed as the container around it sees them."""
    return _under(root, bought_parts(root.Document))


def _under(root: DocumentObject, bought: frozenset[DocumentObject]) -> list[Instance]:
    found: dict[tuple[str, ...], Instance] = {}
    for path, trail in _leaves(root, "", (root,)):
        instance = _describe(path, trail, bought)
        found.setdefault(instance.key, instance)  # the members of a folder are listed twice
    return list(found.values())


def instance_at(path: str, trail: Sequence[DocumentObject]) -> Instance:
    """Describe the occurrence at the end of a path."""
    return _describe(path, trail, bought_parts(trail[0].Document))


def _describe(
    path: str, trail: Sequence[DocumentObject], bought: frozenset[DocumentObject]
) -> Instance:
    root = trail[0]
    key: list[str] = []
    labels: list[str] = []
    bought_as = None
    for token, parent, obj in zip(["", *path.split(".")], [None, *trail], trail, strict=False):
        in_array = parent is not None and is_array(parent.getLinkedObject())
        if parent is not None and in_array:
            elements = [] if token.isdigit() else cast(_Array, parent.getLinkedObject()).ElementList
            index = token if token.isdigit() else elements.index(obj)
            key.append(str(index))
            labels[-1] += f"[{int(index) + 1}]"
        elif not _is_group(obj):
            key.append(obj.Name)
            labels += [] if obj.isDerivedFrom("App::LinkGroup") else [obj.Label]
        if bought and bought_as is None and source_of(obj) in bought:
            unnamed = not in_array and (_is_group(obj) or obj.isDerivedFrom("App::LinkGroup"))
            names = [*labels, obj.Label] if unnamed else labels
            bought_as = (*key, obj.Name), "/".join(names)
    matrix = root.getSubObject(path, retType=4)
    linked, matrix = trail[-1].getLinkedObject(True, matrix, False)
    part = cast(ShapeObject, linked)
    return Instance(root, path, tuple(trail), tuple(key), "/".join(labels), part, matrix, bought_as)


def is_leaf(obj: DocumentObject) -> bool:
    """Whether an object, or what it links to, holds a shape rather than other objects."""
    linked = obj.getLinkedObject()
    return bool(linked.isDerivedFrom("Part::Feature")) and not is_array(linked)


def _leaves(
    root: DocumentObject, path: str, trail: tuple[DocumentObject, ...]
) -> Iterator[tuple[str, tuple[DocumentObject, ...]]]:
    obj = trail[-1]
    if is_link(obj) and not all(name.endswith(".") for name in sub_names(obj)):
        return  # it shows faces or edges only
    if is_leaf(obj):
        part = cast(ShapeObject, obj.getLinkedObject())
        if not any(map(part.isDerivedFrom, _REFERENCE_TYPES)) and geometry_of(part).solids:
            yield path, trail
        return
    in_array = is_array(obj.getLinkedObject())
    names = obj.getSubObjects()
    for done, name in enumerate(names):
        if not path:
            tick(done, len(names), Message("Finding parts"))
        child = obj.getSubObject(name, retType=1)
        if child is not None and (in_array or not _is_used_up(child)):
            yield from _leaves(root, path + name, (*trail, child))


def _is_used_up(obj: DocumentObject) -> bool:
    """Whether a member of a container is a step of another part, or the pattern of an array."""
    return successor(obj) is not None or any(
        is_array(user) and target(user) is obj and _container(user) is _container(obj)
        for user in obj.InList
    )


def _is_group(obj: DocumentObject) -> bool:
    return bool(obj.isDerivedFrom("App::Part") or obj.isDerivedFrom("App::DocumentObjectGroup"))


def _roots(doc: Document) -> list[DocumentObject]:
    """Return the document's assemblies if it has any, else whatever stands at its top level."""
    top = [
        obj
        for obj in doc.Objects
        if not obj.TypeId.startswith("TechDraw::")  # quickly past what a document has many of
        and not hasattr(obj, "ToleranceKind")
        and (is_leaf(obj) or obj.isDerivedFrom("App::Part") or is_link(obj))
        and _container(obj) is None
        and successor(obj) is None
        and not _is_only_a_source(obj)
    ]
    return [obj for obj in top if _is_assembly(obj) and any(_leaves(obj, "", (obj,)))] or top


def _is_assembly(obj: DocumentObject) -> bool:
    return bool(obj.isDerivedFrom("App::Part")) and (
        obj.TypeId == "Assembly::AssemblyObject"
        or getattr(obj, "Type", "") in ("Assembly", "Assembly4 Model")
        or hasattr(obj, "AssemblyType")
    )


def _container(obj: DocumentObject) -> DocumentObject | None:
    return obj.getParentGeoFeatureGroup() or next(
        (user for user in obj.InList if is_link(user) and obj in getattr(user, "ElementList", ())),
        None,
    )


def _is_only_a_source(obj: DocumentObject) -> bool:
    """Whether a top-level object is just the pattern for copies that stand elsewhere."""
    for user in obj.InList:
        if hasattr(user, "ToleranceKind") or user.Document is not obj.Document:
            continue
        if (is_link(user) or is_sub_assembly(user)) and target(user) is obj:
            placed = _container(user) is not None or is_array(user)
            if not obj.Visibility or (placed and not sub_names(user)):
                return True
        elif not obj.Visibility and user.isDerivedFrom("Part::Feature") and _copies(user, obj):
            return True
    return False


def _copies(user: DocumentObject, obj: DocumentObject) -> bool:
    sources = [getattr(user, name, None) for name in ("Source", "Base", "BaseFeature")]
    return obj in sources or obj in getattr(user, "Objects", ())
