# SPDX-License-Identifier: LGPL-2.1-or-later
"""The workbench's place among FreeCAD's preferences, and what a new document takes from it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Protocol, cast

import FreeCAD

GENERAL_CLASSES = ("f", "m", "c", "v")


class Parameters(Protocol):
    """A group of FreeCAD's preferences."""

    def GetString(self, name: str, default: str, /) -> str: ...
    def GetBool(self, name: str, default: bool, /) -> bool: ...
    def GetInt(self, name: str, default: int, /) -> int: ...
    def GetFloat(self, name: str, default: float, /) -> float: ...
    def GetUnsigned(self, name: str, default: int, /) -> int: ...
    def SetString(self, name: str, value: str, /) -> None: ...
    def SetBool(self, name: str, value: bool, /) -> None: ...
    def SetInt(self, name: str, value: int, /) -> None: ...
    def SetFloat(self, name: str, value: float, /) -> None: ...
    def SetUnsigned(self, name: str, value: int, /) -> None: ...
    def Attach(self, observer: object, /) -> None: ...


def parameters_at(path: str) -> Parameters:
    """Return a group of preferences by its path, such as ``Mod/TechDraw/General``."""
    get = cast("Callable[[str], Parameters]", FreeCAD.ParamGet)
    return get(f"User parameter:BaseApp/Preferences/{path}")


def parameters() -> Parameters:
    """Return the workbench's group of parameters."""
    return parameters_at("Mod/Tolerance")


def general_class() -> str:
    """Return the ISO 2768-1 class of a document that has stored none."""
    name = str(parameters().GetString("GeneralTolerance", ""))
    return name if name in GENERAL_CLASSES else "m"


def set_general_class(name: str) -> None:
    """Choose the class of new documents."""
    parameters().SetString("GeneralTolerance", name)
