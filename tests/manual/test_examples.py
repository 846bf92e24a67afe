# SPDX-License-Identifier: LGPL-2.1-or-later
"""The manual's examples run, and print what it shows."""

import ast
import inspect
import re
import shlex
from argparse import ArgumentParser
from importlib import import_module

import pytest

from support.manual import CHECKOUT, blocks
from tolerancewb.cli.main import main

SESSIONS = [
    pytest.param(line, shown, id=f"{page}: {line[:30]}")
    for page, text in blocks("console")
    for line, shown in re.findall(r"^\$ tolerancewb (.+)\n([^$]*)", text.replace("\\\n", ""), re.M)
]
LINES = [line for _, text in blocks("sh") for line in re.findall(r"^tolerancewb (.+)", text, re.M)]
USERS_FILE = re.compile(r"\.(FCStd|step|xlsx)\b")
# The example has tests of its own, and is slow to build.
CODE = [(page, code) for page, code in blocks("python") if "build_example" not in code]
PROGRAMS = [pytest.param(code, id=page) for page, code in CODE if "import " in code]
FRAGMENTS = [pytest.param(code, id=page) for page, code in CODE if "import " not in code]


@pytest.mark.parametrize(("line", "shown"), SESSIONS)
def test_a_session_prints_what_is_shown(line, shown, capsys, monkeypatch):
    monkeypatch.chdir(CHECKOUT)
    status = main(shlex.split(line))
    assert capsys.readouterr().out == shown
    assert status == (1 if shown.startswith("FAILED") or "is no ISO 286 class" in shown else 0)


@pytest.mark.parametrize("line", [line for line in LINES if not USERS_FILE.search(line)])
def test_a_command_gives_an_answer(line, monkeypatch):
    monkeypatch.chdir(CHECKOUT)
    assert main(shlex.split(line, comments=True)) in (0, 1)


@pytest.mark.parametrize("line", [line for line in LINES if USERS_FILE.search(line)])
def test_a_command_on_the_users_file_has_valid_options(line):
    name, *words = shlex.split(line, comments=True)
    parser = ArgumentParser(allow_abbrev=False)
    import_module(f"tolerancewb.cli.commands.{name}").configure(parser)
    parser.parse_args(words)


@pytest.mark.parametrize("code", PROGRAMS)
def test_a_program_runs(code, request, tmp_path, monkeypatch):
    if "FreeCAD" in code:
        request.getfixturevalue("doc")
    monkeypatch.chdir(tmp_path)
    assert "assert " in code
    exec(code, {})


@pytest.mark.parametrize("code", FRAGMENTS)
def test_a_call_on_the_users_model_suits_its_function(code):
    pytest.importorskip("FreeCAD")
    api = import_module("tolerancewb.api")
    for call in (statement.value for statement in ast.parse(code).body):
        function = getattr(api, call.func.attr)
        inspect.signature(function).bind(*call.args, **{word.arg: word for word in call.keywords})


def test_the_handler_that_contributors_copy_measures_a_quarter_circle(doc):
    """The list of kinds cannot grow in a test, so the handler borrows the kind of the radius."""
    ((_, code),) = blocks("py")
    names = {}
    exec(code.replace("Kind.ARC_LENGTH", "Kind.RADIUS"), names)
    sector = doc.addObject("Part::Cylinder", "Sector")
    sector.Radius, sector.Angle = 6, 90
    doc.recompute()
    model = import_module("tolerancewb.model.snapshot").ToleranceModel(doc)
    said = names["HANDLER"].preview(model, [(sector, "Face1")], "L ±0.2")
    assert str(said) == "L9.425 ±0.2"  # 3π
