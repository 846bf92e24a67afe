# SPDX-License-Identifier: LGPL-2.1-or-later
"""Call the scripting interface through the Python console, so that a macro records the call."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from typing import ParamSpec, cast

import FreeCADGui

from tolerancewb.model.objects import Document, DocumentObject

_P = ParamSpec("_P")


def call(function: Callable[_P, object], /, *arguments: _P.args, **options: _P.kwargs) -> None:
    """Run a function of ``tolerancewb.api``. Options that are ``None`` or ``[]`` are left out."""
    FreeCADGui.doCommand(_line(function.__name__, arguments, options))


def deferred(
    function: Callable[_P, object], /, *arguments: _P.args, **options: _P.kwargs
) -> Callable[[], None]:
    """Return an action that makes the ``call`` later, when the user presses OK."""
    return lambda: call(function, *arguments, **options)


def record(function: Callable[_P, object], /, *arguments: _P.args, **options: _P.kwargs) -> None:
    """Record a call whose work is done. FreeCAD 0.20 runs it too, so it must be repeatable."""
    line = _line(function.__name__, arguments, options)
    getattr(FreeCADGui, "doCommandSkip", FreeCADGui.doCommand)(line)


def deferred_record(
    function: Callable[_P, object], /, *arguments: _P.args, **options: _P.kwargs
) -> Callable[[], None]:
    """Return an action that does the ``record`` later, once no more work can be cancelled."""
    return lambda: record(function, *arguments, **options)


def assign(obj: DocumentObject, name: str, value: str) -> None:
    """Set a property, as the property editor does."""
    FreeCADGui.doCommand(f"{_source(obj)}.{name} = {_source(value)}")


def _line(function: str, arguments: Sequence[object], options: Mapping[str, object]) -> str:
    FreeCADGui.addModule("tolerancewb.api")
    given = ((name, _source(value)) for name, value in options.items())
    named = (f"{name}={source}" for name, source in given if source not in ("None", "[]"))
    return f"tolerancewb.api.{function}({', '.join([*map(_source, arguments), *named])})"


def _source(value: object) -> str:
    if isinstance(value, tuple):
        return f"({', '.join(map(_source, value))})"
    if isinstance(value, list):
        return f"[{', '.join(map(_source, value))}]"
    if isinstance(value, Decimal):
        return repr(float(value))
    if value is None or isinstance(value, str | int | float):
        return repr(value)
    if hasattr(value, "findObjects"):
        return f"App.getDocument({cast(Document, value).Name!r})"
    obj = cast(DocumentObject, value)
    return f"{_source(obj.Document)}.getObject({obj.Name!r})"
