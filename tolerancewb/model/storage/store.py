# SPDX-License-Identifier: LGPL-2.1-or-later
"""The objects that the workbench keeps in a document.

All data lives in dynamic properties and no proxy is saved, so a file opens and re-saves whole on
a FreeCAD without the workbench.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import count
from typing import Protocol, cast

import FreeCAD

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.general.grades import GEOMETRIC_CLASSES, Grade, note_of
from tolerancewb.engine.messages import Message
from tolerancewb.engine.requirement import Requirement
from tolerancewb.model.objects import (
    Container,
    Document,
    DocumentObject,
    Quantity,
    StoredObject,
    ViewObject,
)
from tolerancewb.model.page_update import cached_during_page_update
from tolerancewb.model.preferences import general_class
from tolerancewb.model.storage.damage import CHOICES, SECTION, damage_of
from tolerancewb.model.storage.index import claimed_kind, index_of
from tolerancewb.model.storage.index import is_newer as is_newer
from tolerancewb.model.storage.schema import (
    FORMAT_VERSION,
    HIDDEN,
    IDENTITY_PROPERTIES,
    OUTPUT,
    READ_ONLY,
    RESULT,
    Property,
)
from tolerancewb.model.storage.schema import Kind as Kind

_QUANTITY = FreeCAD.Units.Quantity
_CIRCLED = {ord("Ⓐ") + n: f"({chr(ord('A') + n)})" for n in range(26)}  # few fonts have them

_trying = ContextVar("trying", default=False)


class SettingsGroup(StoredObject, Container, Protocol):
    """A Tolerances group, which holds the settings of its document."""

    GeneralTolerance: str
    GeneralStandard: str
    OperatingTemperatures: list[float]


class _Required(StoredObject, Protocol):
    UseMinimum: bool
    UseMaximum: bool
    RequiredMinimum: Quantity
    RequiredMaximum: Quantity


def kind_of(obj: DocumentObject) -> Kind | None:
    """Return what a stored object is; ``None`` for a damaged one, and for any other object."""
    kind = claimed_kind(obj)
    return kind if kind and (_is_readable(obj) or is_newer(obj)) else None


def stored(doc: Document, *kinds: Kind) -> list[StoredObject]:
    """Return a document's readable objects of these kinds, wherever the user has moved them."""
    return index_of(doc).of_kinds(kinds)


def damaged(doc: Document) -> dict[StoredObject, Message]:
    """Return the stored objects that lack a property or hold an impossible value, and say which."""
    return {each.obj: each.damage for each in index_of(doc).records.values() if each.damage}


def stored_by_newer_release(doc: Document) -> list[StoredObject]:
    """Return the stored objects that this release cannot read, and therefore leaves alone."""
    return [each.obj for each in index_of(doc).records.values() if each.is_newer]


def lasting_name(obj: DocumentObject) -> str:
    """Return ``Name:ID``, which tells an object from a copy that has got its name."""
    return f"{obj.Name}:{obj.ID}"


def groups_in(doc: Document) -> list[SettingsGroup]:
    """Return the Tolerances groups that a document has. A merge or a paste adds one."""
    return cast("list[SettingsGroup]", stored(doc, Kind.GROUP))


def group_of(doc: Document) -> SettingsGroup:
    """Return the document's Tolerances group, which is created on first use."""
    groups = groups_in(doc)
    if groups:
        return groups[0]
    folder = doc.addObject("App::DocumentObjectGroup", "Tolerances")
    group = cast(SettingsGroup, _with_properties(folder, Kind.GROUP))
    for name, choices in CHOICES.items():
        setattr(group, name, list(choices))
    group.GeneralTolerance = general_class()
    return group


def groups_of(doc: Document) -> list[SettingsGroup]:
    """Return the groups that a setting of the document goes into: at least one."""
    return groups_in(doc) or [group_of(doc)]


def general_note(doc: Document) -> str:
    """Return how a drawing names a document's general tolerances."""
    groups = groups_in(doc)
    return note_in(groups[0]) if groups else f"ISO 2768-{general_class()}"


def note_in(group: SettingsGroup) -> str:
    """Return how a drawing names the general tolerances of one group."""
    return note_of(Grade(group.GeneralStandard, group.GeneralTolerance), geometric_class_in(group))


def general_class_of(doc: Document) -> str:
    """Return a document's general class for sizes: f, m, c or v."""
    groups = groups_in(doc)
    return str(groups[0].GeneralTolerance) if groups else general_class()


def geometric_class(doc: Document) -> str:
    """Return a document's general geometric class, H, K or L; empty if it has none."""
    groups = groups_in(doc)
    return geometric_class_in(groups[0]) if groups else ""


def geometric_class_in(group: SettingsGroup) -> str:
    """Return the same for one group."""
    name = getattr(group, "GeneralGeometric", "")
    return name if name in GEOMETRIC_CLASSES else ""


def create(doc: Document, kind: Kind) -> StoredObject:
    """Add an empty stored object to the document's group."""
    group = group_of(doc)
    obj = doc.addObject("App::FeaturePython", kind.value)
    obj.setPropertyStatus("Proxy", "Transient")
    if obj.ViewObject is not None:  # saved empty, these two make 0.20 log errors on opening
        for name in ("Proxy", "DisplayMode"):
            obj.ViewObject.setPropertyStatus(name, "Transient")
    made = _with_properties(obj, kind)
    if hasattr(made, "Cpk"):
        made.Cpk = 1.0
    made.DefaultLabel = made.Label
    group.addObject(made)
    return made


def update(obj: DocumentObject | ViewObject, **values: object) -> None:
    """Set those properties that differ, so that an unchanged document stays unmodified."""
    for name, value in values.items():
        current = getattr(obj, name)
        if (current.Value if type(current) is _QUANTITY else current) != value:
            setattr(obj, name, value)


def results_of(obj: StoredObject) -> list[object]:
    """Return the values that the workbench works out for a stored object, and shows."""
    names = (name for name, _, flags, _ in _declared(obj) if flags == RESULT)
    return [getattr(obj, name, None) for name in names]


def contents_of(obj: StoredObject) -> dict[str, object]:
    """Return what a stored object holds, as ``update`` takes it."""
    present, declared = obj.PropertiesList, {"Label", *(name for name, *_ in _declared(obj))}
    names = (
        name for name in present if name in declared or "Member" in name or name == "PatternSize"
    )
    values = {name: getattr(obj, name) for name in names}
    return {name: getattr(value, "Value", value) for name, value in values.items()}


def complete(obj: StoredObject) -> None:
    """Add the properties that an object was saved without."""
    _add(obj, [each for each in _declared(obj) if each[0] not in obj.PropertiesList])


def add_hidden(obj: DocumentObject, name: str, type_name: str, tip: str) -> None:
    """Give an object of another workbench a property that only this package reads and writes."""
    if not hasattr(obj, name):
        add_all_hidden(obj, [(name, type_name, tip)])


def add_all_hidden(obj: DocumentObject, properties: Iterable[tuple[str, str, str]]) -> None:
    """The same for several that the object is known to lack: names, types and tips."""
    add = obj.addProperty
    for name, type_name, tip in properties:
        add(f"App::Property{type_name}", name, SECTION, tip, OUTPUT, True, True)


def note_hidden(
    obj: DocumentObject, hidden: tuple[str, str, str], value: object, usual: object
) -> None:
    """Set such a property, which an object goes without for as long as it has the usual value."""
    if getattr(obj, hidden[0], usual) != value:
        add_hidden(obj, *hidden)
        setattr(obj, hidden[0], value)


def relabel(obj: StoredObject, what: str, parts: str) -> None:
    """Let a label follow the model until the user renames the object.

    FreeCAD would make a repeated label unique by changing its last digits, so it is numbered here.
    """
    wanted = f"{what.translate(_CIRCLED)} ({parts})"
    if obj.Label != obj.DefaultLabel or wanted in (obj.Label, obj.Label.rpartition(" #")[0]):
        return
    labels = (wanted if n == 1 else f"{wanted} #{n}" for n in count(1))
    is_taken = obj.Document.getObjectsByLabel(wanted)
    taken = {other.Label for other in obj.Document.Objects} if is_taken else set()
    obj.Label = next(label for label in labels if label not in taken)
    obj.DefaultLabel = obj.Label


@contextmanager
def transaction(doc: Document, name: str) -> Iterator[None]:
    """Make a change one undo step, or part of the step that the caller has open."""
    newer = stored_by_newer_release(doc)
    if newer:
        raise ModelError(newer_release_message(newer[0]))
    if is_trying() or in_step(doc):
        yield
        return
    # Document.commitTransaction would leave the step open if nothing turned out to change.
    FreeCAD.setActiveTransaction(name)
    try:
        yield
    except BaseException:
        FreeCAD.closeActiveTransaction(True)
        raise
    FreeCAD.closeActiveTransaction()


def in_step(doc: Document) -> bool:
    """Whether a change to a document would be recorded for Undo."""
    booked = getattr(doc, "getBookedTransactionID", None)  # after 1.1, each document has its own
    return bool(
        doc.HasPendingTransaction or FreeCAD.getActiveTransaction() or (booked and booked())
    )


@contextmanager
def trying() -> Iterator[None]:
    """Say that the caller takes the block's changes back, so only stored objects may change."""
    token = _trying.set(True)
    try:
        yield
    finally:
        _trying.reset(token)


def is_trying() -> bool:
    """Whether the changes under way will be taken back."""
    return _trying.get()


def newer_release_message(obj: StoredObject) -> Message:
    """Say why an object cannot be read."""
    return Message(
        "{} is stored in format {}, and this release of the workbench reads up to "
        "format {}. Update the workbench",
        obj.Label,
        obj.FormatVersion,
        FORMAT_VERSION,
    )


@cached_during_page_update
def _is_readable(obj: DocumentObject) -> bool:
    return not (is_newer(obj) or damage_of(obj))


def _declared(obj: StoredObject) -> list[Property]:
    return Kind(obj.ToleranceKind).properties


def _add(obj: DocumentObject, properties: list[Property]) -> None:
    for name, type_name, attributes, tip in properties:
        obj.addProperty(f"App::Property{type_name}", name, SECTION, tip, attributes & OUTPUT)
        # As an editor mode, read-only binds the property editor but not this package.
        flags = (("ReadOnly", READ_ONLY), ("Hidden", HIDDEN))
        obj.setEditorMode(name, [mode for mode, flag in flags if attributes & flag])


def _with_properties(obj: DocumentObject, kind: Kind) -> StoredObject:
    _add(obj, [*IDENTITY_PROPERTIES, *kind.properties])
    made = cast(StoredObject, obj)
    made.FormatVersion = FORMAT_VERSION
    made.ToleranceKind = kind.value
    return made


def read_requirement(obj: StoredObject) -> Requirement:
    """Return the requirement of a stored fit or stack-up."""
    held = cast(_Required, obj)
    return Requirement.between(
        held.RequiredMinimum.Value if held.UseMinimum else None,
        held.RequiredMaximum.Value if held.UseMaximum else None,
    )


def write_requirement(obj: StoredObject, requirement: Requirement) -> None:
    """Store a requirement."""
    low, high = requirement.minimum_mm, requirement.maximum_mm
    update(
        obj,
        UseMinimum=low is not None,
        RequiredMinimum=float(low or 0),
        UseMaximum=high is not None,
        RequiredMaximum=float(high or 0),
    )
