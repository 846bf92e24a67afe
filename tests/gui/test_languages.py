# SPDX-License-Identifier: LGPL-2.1-or-later
"""The workbench in each language that it has."""

import FreeCADGui
import pytest

from support.gui import pump, refusals, run, type_into
from support.parts import bushing, round_face
from tolerancewb.gui.qt import QtCore, QtWidgets
from tools.translations import FOLDER, catalogues, read

pytestmark = pytest.mark.gui


@pytest.fixture(params=["de", "zh-CN"])
def words(request):
    """Switches FreeCAD's language, and gives that language's texts."""
    code = request.param
    FreeCADGui.setLocale(next(k for k, v in FreeCADGui.supportedLocales().items() if v == code))
    pump()
    yield {key[:2]: each.text for key, each in read(FOLDER / f"Tolerance_{code}.ts").items()}
    FreeCADGui.setLocale("English")
    pump()


@pytest.mark.parametrize("path", catalogues(), ids=lambda path: path.stem)
def test_the_compiled_file_matches_its_source(path):
    translator = QtCore.QTranslator()
    assert translator.load(str(path.with_suffix(".qm")))
    for key, each in read(path).items():
        assert (translator.translate(*key) or "") == each.text * each.finished


def test_commands_panels_and_refusals_are_translated(doc, words):
    housing, _, _ = bushing(doc)
    panel = run("AttachTolerance", round_face(housing, 52))
    actions = {each.text() for each in FreeCADGui.getMainWindow().findChildren(QtWidgets.QAction)}
    assert words["Tolerance_AttachTolerance", "Attach tolerance"] in actions
    assert panel.form.windowTitle() == words["Tolerance", "Tolerance"] != "Tolerance"
    type_into(panel.designation, "50 H7")
    template = words["Messages", "{} is stated for {}, but the model measures {}"]
    [refusal] = refusals(panel)
    assert "measures" not in refusal
    assert template.format("50 H7", "50 mm", "52 mm") in refusal
