# SPDX-License-Identifier: LGPL-2.1-or-later
"""Imports point one way, also those inside functions."""

import ast
import re
from collections import defaultdict
from functools import cache
from graphlib import CycleError, TopologicalSorter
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


@cache
def modules():
    """Each module's name as a tuple, with the modules that it imports in any way."""
    paths = {
        path.relative_to(PACKAGE.parent).with_suffix("").parts: path
        for path in PACKAGE.rglob("*.py")
    }
    known = {name[:-1] if name[-1] == "__init__" else name: name for name in paths}
    found = defaultdict(set)
    for name, path in paths.items():
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                start = node.module.split(".") if isinstance(node, ast.ImportFrom) else []
                for alias in node.names:
                    whole = (*start, *alias.name.split("."))
                    found[name] |= {known.get(whole) or known.get(whole[:-1])} - {None}
    return found


def cycles(imports):
    """One cycle for each package whose modules and subpackages do not import each other one way."""
    siblings = defaultdict(lambda: defaultdict(set))
    for name, others in imports.items():
        for other in others - {name}:
            depth = next(n for n, (a, b) in enumerate(zip(name, other, strict=False)) if a != b)
            siblings[".".join(name[:depth])][name[depth]].add(other[depth])
    found = {}
    for package, graph in siblings.items():
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as error:
            found[package] = error.args[1][::-1]
    return found


def test_no_modules_or_subpackages_import_each_other():
    assert cycles(modules()) == {}


def test_a_cycle_between_subpackages_is_found_although_no_modules_form_one():
    imports = {("p", "a", "x"): {("p", "b", "x")}, ("p", "b", "y"): {("p", "a", "y")}}
    assert set(cycles(imports)["p"]) == {"a", "b"}


@pytest.mark.parametrize("kind", ["angle", "radius"])
def test_a_kind_is_named_in_few_files_outside_its_package(kind):
    name = re.compile(rf"\bKind\.{kind.upper()}\b|attach_{kind}\b|\"{kind.title()}\", \"{kind}\"")
    naming = {
        module
        for module, imports in modules().items()
        if name.search(PACKAGE.parent.joinpath(*module).with_suffix(".py").read_text("utf-8"))
        or any(each[2:4] == ("kinds", kind) for each in imports)
    }
    assert 0 < len({module for module in naming if module[2:4] != ("kinds", kind)}) <= 5
