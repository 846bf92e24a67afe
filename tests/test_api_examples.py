# SPDX-License-Identifier: LGPL-2.1-or-later
"""Each function of the scripting interface documents its arguments, with an example that runs."""

import doctest
import inspect
import re

import pytest

FreeCAD = pytest.importorskip("FreeCAD")
api = pytest.importorskip("tolerancewb.api")

FUNCTIONS = [name for name in api.__all__ if inspect.isfunction(getattr(api, name))]


@pytest.mark.parametrize("name", FUNCTIONS)
def test_the_arguments_are_documented_and_the_example_runs(name, tmp_path, monkeypatch):
    function = getattr(api, name)
    text = inspect.getdoc(function)
    documented = re.findall(r"^    \*{0,2}(\w+): \S", text.partition("Args:")[2], re.MULTILINE)
    assert documented == list(inspect.signature(function).parameters)
    assert f"api.{name}(" in text

    monkeypatch.chdir(tmp_path)
    example = doctest.DocTestParser().get_doctest(f"{api.__doc__}\n{text}", {}, name, None, 0)
    said = []
    try:
        failed, _ = doctest.DocTestRunner().run(example, out=said.append, clear_globs=False)
    finally:
        FreeCAD.closeDocument(example.globs["doc"].Name)
    assert not failed, "".join(said)
