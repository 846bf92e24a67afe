# SPDX-License-Identifier: LGPL-2.1-or-later
"""Call the scripting interface through the Python console, so that a macro records the call."""

from __future__ import annotations

from decimal import Decimal
from typing import Any

import FreeCADGui

from tolerancewb.model.objects import DocumentObject


def call(function: str, *arguments: Any, **options: Any) -> None:
    """Run ``tolerancewb.api.<function>``. Options that are ``None`` are left out."""
    FreeCADGui.doCommand(_line(function, arguments, options))


def record(function: str, *arguments: Any, **options: Any) -> None:
    """Record a call whose work is done. FreeCAD 0.20 runs it too, so it must be repeatable."""
    line = _line(function, arguments, options)
    getattr(FreeCADGui, "doCommandSkip", FreeCADGui.doCommand)(line)


def assign(obj: DocumentObject, name: str, value: Any) -> None:
    """Set a property, as the property editor does."""
    FreeCADGui.doCommand(f"{_source(obj)}.{name} = {_source(value)}")


def _line(function: str, arguments: tuple[Any, ...], options: dict[str, Any]) -> str:
    FreeCADGui.addModule("tolerancewb.api")
    named = [f"{name}={_source(value)}" for name, value in options.items() if value is not None]
    return f"tolerancewb.api.{function}({', '.join([*map(_source, arguments), *named])})"


def _source(value: Any) -> str:
    if isinstance(value, tuple):
        return f"({', '.join(map(_source, value))})"
    if isinstance(value, list):
        return f"[{', '.join(map(_source, value))}]"
    if isinstance(value, Decimal):
        return repr(float(value))
    if value is None or isinstance(value, str | int | float):
        return repr(value)
    if hasattr(value, "findObjects"):
        return f"App.getDocument({value.Name!r})"
    return f"{_source(value.Document)}.getObject({value.Name!r})"
