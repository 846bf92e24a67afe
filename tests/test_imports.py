# SPDX-License-Identifier: LGPL-2.1-or-later
"""Imports point one way, also those inside functions."""

import ast
from pathlib import Path

import pytest

import tolerancewb

PACKAGE = Path(tolerancewb.__file__).parent
FREECAD = {"FreeCAD", "FreeCADGui", "Part", "Import", "TechDraw", "TechDrawGui"}
QT = {"PySide", "PySide2", "PySide6"}
BELOW_API = {"engine", "report", "model", "drawing", "watch"}
MAY_IMPORT = {
    "engine": set(),
    "__init__": {"engine"},
    "chains": {"engine"},
    "handbook": {"engine"},
    "report": {"engine"},
    "model": {"engine", *FREECAD},
    "drawing": {"engine", "model", "unattended", *FREECAD, *QT},
    "watch": {"engine", "model", "unattended", *FREECAD},
    "api": {*BELOW_API, *FREECAD},
    "example": {"api", *BELOW_API, *FREECAD},
    "cli": {"api", *BELOW_API, *FREECAD, *QT},
    "gui": {"api", "example", *BELOW_API, *FREECAD, *QT},
    "unattended": {"engine", "model", *FREECAD, *QT},
    "startup": {"engine", "gui", "watch", *FREECAD},
    "__main__": {"cli"},
}


def imported(path):
    """The layers, and the parts of FreeCAD and Qt, that a module imports."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert not getattr(node, "level", 0), f"{path} has a relative import"
            start = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            for alias in node.names:
                top, *rest = f"{start}{alias.name}".split(".")
                if top in FREECAD | QT:
                    yield top
                elif top == "tolerancewb" and rest and rest[0] in MAY_IMPORT:
                    yield rest[0]


def test_every_layer_has_a_rule():
    layers = {path.relative_to(PACKAGE).parts[0] for path in PACKAGE.rglob("*.py")}
    assert {name.removesuffix(".py") for name in layers} == set(MAY_IMPORT)


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_a_layer_imports_only_those_below_it(layer):
    paths = [*PACKAGE.glob(f"{layer}.py"), *PACKAGE.glob(f"{layer}/**/*.py")]
    allowed = {layer, *MAY_IMPORT[layer]}
    assert [(path, name) for path in paths for name in imported(path) if name not in allowed] == []
