# SPDX-License-Identifier: LGPL-2.1-or-later
"""Each public function that needs no FreeCAD documents its arguments, with an example that runs."""

import doctest
import inspect
import re
from dataclasses import fields

import pytest

import tolerancewb
from tolerancewb import chains, handbook
from tolerancewb.engine.fits.bearings.service import BearingConditions, Service
from tolerancewb.engine.fits.press import inputs

FUNCTIONS = [
    pytest.param(module, name, id=name)
    for module in (tolerancewb, handbook, chains)
    for name in module.__all__
    if inspect.isfunction(getattr(module, name))
]


def arguments(function):
    for parameter in inspect.signature(function).parameters.values():
        if parameter.kind is parameter.VAR_KEYWORD:
            options = re.fullmatch(r"Unpack\[(\w+)]", parameter.annotation)[1]
            yield from function.__globals__[options].__annotations__
        else:
            yield parameter.name


@pytest.mark.parametrize(("module", "name"), FUNCTIONS)
def test_the_arguments_are_documented_and_the_example_runs(module, name, tmp_path, monkeypatch):
    function = getattr(module, name)
    text = inspect.getdoc(function)
    listed, returns, _ = text.partition("Args:")[2].partition("Returns:")
    assert re.findall(r"^    (\w+): \S", listed, re.MULTILINE) == list(arguments(function))
    assert returns

    monkeypatch.chdir(tmp_path)
    names = {public: getattr(module, public) for public in module.__all__}
    test = doctest.DocTestParser().get_doctest(text, names, name, None, 0)
    assert any(f"{name}(" in example.source for example in test.examples)
    assert any(example.want for example in test.examples)
    said = []
    assert not doctest.DocTestRunner().run(test, out=said.append).failed, "".join(said)


def test_the_typed_options_are_those_that_are_read():
    assert set(inputs.PressFitOptions.__annotations__) == set(inputs.CYLINDRICAL)
    assert set(inputs.ConicalOptions.__annotations__) == set(inputs.CONICAL)
    assert set(BearingConditions.__annotations__) == {each.name for each in fields(Service)}
