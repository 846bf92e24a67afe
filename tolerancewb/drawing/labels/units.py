# SPDX-License-Identifier: LGPL-2.1-or-later
"""How TechDraw would print a number here: that depends on the user's settings."""

from __future__ import annotations

from decimal import Decimal

from FreeCAD import Units
from PySide import QtCore

from tolerancewb.drawing import compat
from tolerancewb.model.objects import Document
from tolerancewb.model.page_update import cached_during_page_update

_MM_SCHEMAS = (0, 6, 8)  # standard, small parts and FEM. MKS shows mm, but dimensions in metres
_DECIMAL_INCHES = 3
_IMPERIAL_SCHEMAS = (2, _DECIMAL_INCHES, 5, 7)  # the others change to feet at some size


def decimal_sign() -> str:
    """Return the point or the comma."""
    return "," if _locale_sign() == "," else "."


@cached_during_page_update
def is_in_mm(doc: Document) -> bool:
    """Whether both the unit system in use and a document's own one dimension in millimetres."""
    return all(schema in _MM_SCHEMAS for schema in (Units.getSchema(), _schema_of(doc)))


def is_imperial(doc: Document) -> bool:
    """Whether a document dimensions in inches or feet."""
    return _schema_of(doc) in _IMPERIAL_SCHEMAS


def is_in_inches(doc: Document) -> bool:
    """Whether a document dimensions every size in decimal inches."""
    return _schema_of(doc) == _DECIMAL_INCHES


def _schema_of(doc: Document) -> int:
    """A document has a unit system of its own from FreeCAD 1.0 on."""
    own = getattr(doc, "UnitSystem", None)
    if isinstance(own, str) and hasattr(doc, "getEnumerationsOfProperty"):
        return int(doc.getEnumerationsOfProperty("UnitSystem").index(own))
    return int(Units.getSchema())


def prints_as(doc: Document, number: str) -> bool:
    """Whether TechDraw would write a size in millimetres exactly like this."""
    decade = Decimal(number.replace(",", ".")).adjusted()
    return _is_bare_mm(doc, decade) and (number.isdigit() or _locale_sign() in number)


@cached_during_page_update
def _is_bare_mm(doc: Document, decade: int) -> bool:
    """A unit system changes to another unit at powers of ten only."""
    size = Units.Quantity(5 * 10.0**decade, Units.Length)
    return is_in_mm(doc) and size.getUserPreferred()[2] == "mm" and not compat.shows_units()


@cached_during_page_update
def _locale_sign() -> str:
    return str(QtCore.QLocale().decimalPoint())
