# SPDX-License-Identifier: LGPL-2.1-or-later
"""The general tolerance of a document, and of those parts that have their own."""

from __future__ import annotations

from decimal import Decimal
from typing import cast

from tolerancewb.engine.decimals import Numeric, snap
from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.general.grades import General, split_classes
from tolerancewb.engine.general.lookup import parse_general
from tolerancewb.engine.messages import Message
from tolerancewb.model import conditions
from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.kinds.part.thermal import holders_of, settings_in
from tolerancewb.model.objects import Document, DocumentObject, ShapeObject, StoredObject
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.measures import measure
from tolerancewb.model.shapes.widths import opposite_walls
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import migration, part_settings, store
from tolerancewb.model.storage.part_settings import PartSettings
from tolerancewb.model.sync import sync

_LEAST_SHEET_SHARE = 0.6
"""How much of a sheet's surface its two sides make up; the rest is cut edge."""


def general_of(model: ToleranceModel, instance: Instance) -> General:
    """Return the general tolerance of the part, else of a container, else of the document."""
    settings = settings_in(model)
    for holder in holders_of(instance):
        if holder in settings and (own := own_general(settings[holder])):
            return own
    return parse_general(store.general_note(model.doc))


def sheet_thickness(part: ShapeObject) -> Decimal | None:
    """Return the wall behind a part's largest flat face, if the whole part is about that thin."""
    geometry = geometry_of(part)
    if len(geometry.solids) != 1 or not geometry.planes:
        return None
    largest = max(geometry.planes, key=lambda plane: plane.outline.area)
    mean_wall = 2 * geometry.shape.Volume / geometry.shape.Area
    widths = (measure(part, [largest, wall]) for wall in opposite_walls(part, largest))
    walls = (width.value_mm for width in widths if width.kind == "tab")
    return next((t for t in walls if _LEAST_SHEET_SHARE <= mean_wall / float(t) <= 1), None)


def own_general(record: PartSettings) -> General | None:
    """Return the general tolerance that a part's stored object gives it, if it gives one."""
    if not record.GeneralTolerance.strip():
        return None
    try:
        return parse_general(record.GeneralTolerance, snap(record.SheetThickness.Value) or None)
    except ToleranceError as error:
        raise ModelError(Message("A part's general tolerance cannot be used: {}", error)) from None


def set_general(
    target: Document | DocumentObject, grade: str | None, thickness: Numeric | None = None
) -> StoredObject | None:
    """Give a document or a part its general tolerance. With ``None`` it has none of its own."""
    if grade is None and thickness is not None:
        raise ToleranceError(Message("A thickness needs a grade, such as ST7"))
    if hasattr(target, "findObjects"):
        return _set_for_document(cast(Document, target), "m" if grade is None else grade, thickness)
    part, doc = part_settings.part_of(target), target.Document
    geometric = "" if grade is None else split_classes(grade)[1]
    if geometric and geometric != store.geometric_class(doc):
        raise ModelError(
            Message(
                "The geometric class {} holds for a whole document: set it there, and give "
                "the part only its class for sizes",
                geometric,
            )
        )
    general = None if grade is None else parse_general(grade, thickness)
    if general is None and part_settings.settings_of(doc, part) is None:
        return None
    with store.transaction(doc, "Set general tolerance"):
        record = part_settings.write_settings(
            doc,
            part,
            GeneralTolerance=str(general.grade) if general else "",
            SheetThickness=float(general.thickness_mm or 0) if general else 0.0,
        )
        is_redundant = part_settings.is_redundant(record)
        if is_redundant:
            part_settings.remove_settings(record)
        sync(doc)
        return None if is_redundant else record


def _set_for_document(doc: Document, text: str, thickness: Numeric | None) -> StoredObject:
    sizes, geometric = split_classes(text)
    grade = parse_general(sizes or store.general_note(doc), thickness).grade
    if grade.is_stamping:
        raise ModelError(
            Message("{} depends on a part's sheet: set it on the part, not the document", grade)
        )
    with store.transaction(doc, "Set general tolerance"):
        for group in store.groups_of(doc):
            migration.upgrade(group)
            store.update(group, GeneralTolerance=grade.name, GeneralStandard=grade.standard)
            store.update(group, GeneralGeometric=geometric or "none")
        conditions.remember(doc, general_set=True)
        sync(doc)
        return store.group_of(doc)
