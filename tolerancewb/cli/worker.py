# SPDX-License-Identifier: LGPL-2.1-or-later
"""The end of ``run_job`` that runs inside FreeCAD.

FreeCAD runs a copy of this file before it can import the package, and its Python may be another
version, as old as 3.8. The caller's folders never go on its path, since they hold
that Python's numpy.
"""

from __future__ import annotations

import gc
import json
import os
import sys
import traceback
from collections.abc import Collection
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path
from typing import Any

import FreeCAD

_PACKAGE = "tolerancewb"
_PURE_PYTHON = ("openpyxl", "et_xmlfile")


class _CallersFinder:
    """Finds these packages, and no others, in the caller's folders."""

    def __init__(self, names: Collection[str], folders: list[str]) -> None:
        self._names, self._folders = names, folders

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        return PathFinder.find_spec(name, self._folders) if name in self._names else None


def start(folder: str) -> None:
    """Answer the request in a folder as soon as FreeCAD is ready, and end the process."""
    if FreeCAD.GuiUp:
        from PySide import QtCore

        QtCore.QTimer.singleShot(0, lambda: _serve(Path(folder)))
    else:
        _serve(Path(folder))


def _serve(folder: Path) -> None:
    status = 1
    try:
        draft = folder / "answer.part"
        draft.write_text(_answer(json.loads((folder / "request.json").read_bytes())), "ascii")
        draft.replace(folder / "answer.json")
        status = 0
    finally:
        os._exit(status)  # an orderly exit asks about unsaved documents


def _answer(request: dict[str, Any]) -> str:
    module, _, function = request["job"].partition(":")
    _unload_other_copy()
    sys.meta_path.insert(0, _CallersFinder([_PACKAGE], [request["root"]]))
    sys.meta_path.append(_CallersFinder([module.partition(".")[0], *_PURE_PYTHON], request["path"]))
    from tolerancewb.engine import host
    from tolerancewb.engine.errors import ToleranceError

    if refusal := host.python_refusal():
        return json.dumps({"refusal": "ToleranceError", "message": refusal})
    told = {"notice": host.untested_notice(FreeCAD.Version())}
    try:
        os.chdir(request["directory"])
        result = getattr(import_module(module), function)(**request["arguments"])
        return json.dumps({"result": result, **told})
    except ToleranceError as error:
        return json.dumps({"refusal": type(error).__name__, "message": str(error), **told})
    except Exception:  # noqa: BLE001 - raised again in the calling process
        return json.dumps({"traceback": traceback.format_exc(), **told})


def _unload_other_copy() -> None:
    """A copy in FreeCAD's own Mod folder starts in every profile, and may be any release.

    Its observers would bring a stale drawing up to date before the check could see it.
    """
    loaded = {name for name in sys.modules if name.partition(".")[0] == _PACKAGE}
    for obj in gc.get_objects() if loaded else ():
        kind = type(obj)
        if str(kind.__module__) in loaded and any(name.startswith("slot") for name in dir(kind)):
            FreeCAD.removeDocumentObserver(obj)
            if FreeCAD.GuiUp:
                import_module("FreeCADGui").removeDocumentObserver(obj)
    for name in loaded:
        del sys.modules[name]
