# SPDX-License-Identifier: LGPL-2.1-or-later
"""How TechDraw would print a number here: that depends on the user's settings."""

from __future__ import annotations

from decimal import Decimal
from typing import Any

import FreeCAD
from FreeCAD import Units
from PySide import QtCore

_MM_SCHEMAS = (0, 6, 8)  # standard, small parts and FEM. MKS shows mm, but dimensions in metres


def decimal_sign() -> str:
    """Return the point or the comma."""
    return "," if QtCore.QLocale().decimalPoint() == "," else "."


def is_in_mm(doc: Any) -> bool:
    """Whether both the unit system in use and a document's own one dimension in millimetres."""
    schemas = [Units.getSchema()]
    if isinstance(getattr(doc, "UnitSystem", None), str):
        schemas.append(doc.getEnumerationsOfProperty("UnitSystem").index(doc.UnitSystem))
    return all(schema in _MM_SCHEMAS for schema in schemas)


def prints_as(doc: Any, number: str) -> bool:
    """Whether TechDraw would write a size in millimetres exactly like this."""
    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Dimensions")
    size = Units.Quantity(f"{Decimal(number.replace(',', '.')):f} mm")
    return (
        is_in_mm(doc)
        and size.getUserPreferred()[2] == "mm"
        and not settings.GetBool("ShowUnits", False)
        and (number.isdigit() or QtCore.QLocale().decimalPoint() in number)
    )
