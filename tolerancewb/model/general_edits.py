# SPDX-License-Identifier: LGPL-2.1-or-later
"""Set the general tolerance of a document or of a part."""

from __future__ import annotations

from typing import Any

from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.general.grades import split_classes
from tolerancewb.engine.general.lookup import Number, parse_general
from tolerancewb.model import conditions, parts, store
from tolerancewb.model.sync import sync


def set_general(target: Any, grade: str | None, thickness: Number | None = None) -> Any | None:
    """Give a document or a part its general tolerance. With ``None`` it has none of its own."""
    if grade is None and thickness is not None:
        raise ToleranceError("A thickness needs a grade, such as ST7")
    if hasattr(target, "findObjects"):
        return _set_for_document(target, "m" if grade is None else grade, thickness)
    part, doc = parts.part_of(target), target.Document
    geometric = "" if grade is None else split_classes(grade)[1]
    if geometric and geometric != store.geometric_class(doc):
        raise ModelError(
            f"The geometric class {geometric} holds for a whole document: set it there, "
            "and give the part only its class for sizes"
        )
    general = None if grade is None else parse_general(grade, thickness)
    if general is None and parts.settings_of(doc, part) is None:
        return None
    with store.transaction(doc, "Set general tolerance"):
        record = parts.write_settings(
            doc,
            part,
            GeneralTolerance=str(general.grade) if general else "",
            SheetThickness=float(general.thickness_mm or 0) if general else 0.0,
        )
        if parts.is_redundant(record):
            parts.remove_settings(record)
            record = None
        sync(doc)
        return record


def _set_for_document(doc: Any, text: str, thickness: Number | None) -> Any:
    sizes, geometric = split_classes(text)
    grade = parse_general(sizes or store.general_note(doc), thickness).grade
    if grade.is_stamping:
        raise ModelError(f"{grade} depends on a part's sheet: set it on the part, not the document")
    with store.transaction(doc, "Set general tolerance"):
        for group in store.groups_of(doc):
            store.update(group, GeneralTolerance=grade.name, GeneralStandard=grade.standard)
        store.set_geometric_class(doc, geometric)
        conditions.remember(doc, general_set=True)
        sync(doc)
        return store.group_of(doc)
