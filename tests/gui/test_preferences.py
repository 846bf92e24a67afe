# SPDX-License-Identifier: LGPL-2.1-or-later
from decimal import Decimal

import FreeCAD
import FreeCADGui
import pytest
from FreeCAD import Units

from support.gui import Button, check, choose, double_click, press, run, type_into
from support.parts import bushing, round_face
from tolerancewb import api
from tolerancewb.drawing.labels import styles
from tolerancewb.engine.messages import Length, LengthRange, verbatim
from tolerancewb.gui import preferences
from tolerancewb.gui.messages import localised
from tolerancewb.gui.preferences import PreferencesPage
from tolerancewb.gui.qt import QtCore, QtWidgets
from tolerancewb.model.preferences import parameters
from tolerancewb.model.storage import store

pytestmark = pytest.mark.gui


@pytest.fixture
def inches(doc):
    before = Units.getSchema()
    Units.setSchema(3)
    if "UnitSystem" in doc.PropertiesList:
        doc.UnitSystem = 3
    yield
    Units.setSchema(before)


def test_freecads_dialog_has_the_page():
    """The dialog is cancelled, since its OK would write every other page's settings too."""
    texts, timer = [], QtCore.QTimer()

    def look():
        if dialog := QtWidgets.QApplication.activeModalWidget():
            texts.extend(box.currentText() for box in dialog.findChildren(QtWidgets.QComboBox))
            dialog.close()

    FreeCADGui.activateWorkbench("ToleranceWorkbench")
    timer.timeout.connect(look)
    timer.start(20)
    FreeCADGui.showPreferences("Tolerance")
    timer.stop()
    assert "ISO 2768-m" in texts


def test_the_page_stores_what_is_chosen(doc):
    store.group_of(doc)
    page = PreferencesPage()
    page.loadSettings()
    choose(page.general, "ISO 2768-f")
    choose(page.style, "Limits of size")
    page.chains.setChecked(False)
    try:
        page.saveSettings()
        assert (styles.preferred_style(), preferences.show_chains()) == ("limits", False)
        assert store.general_note(doc) == "ISO 2768-m"
        assert store.group_of(FreeCAD.newDocument()).GeneralTolerance == "f"
    finally:
        parameters().Clear()


def shown_range(low, high):
    return localised(verbatim(LengthRange(Decimal(low), Decimal(high))))


def test_inches_are_exact_or_stand_beside_the_millimetres(inches):
    assert shown_range("50.8", "50.8254") == "2.0000 … 2.0010 in"
    assert localised(verbatim(Length(Decimal("0.00127")))) == "0.00005 in"
    assert shown_range("52", "52.03") == "≈2.04724 … 2.04843 in (52.000 … 52.030 mm)"


def test_refusals_and_results_come_in_inches(doc, inches):
    housing, _, _ = bushing(doc, 50.8)
    panel = run("AttachTolerance", round_face(housing, 50.8))
    type_into(panel.designation, "25.4 H7")
    assert "1.0000 in, but the model measures 2.0000 in" in panel.designation.refusal.text()
    type_into(panel.designation, "+0.0254/0")
    press(Button.Ok)
    results = check().results
    assert "2.0000 … 2.0010 in" in results.item(results.count() - 1).text()


def test_a_requirement_is_read_in_inches_and_a_stored_one_loses_no_digit(doc, inches):
    housing, _, shaft = bushing(doc)
    fit = api.attach_fit(round_face(housing, 52), round_face(shaft, 52), "H7/g6", 0.01)
    panel = double_click(fit)
    assert panel.required.minimum.text() == "0.01 mm"
    assert "in" in [label.text() for label in panel.required.findChildren(QtWidgets.QLabel)]
    assert "(+0.030/0 mm)" in panel.limits.text()
    type_into(panel.required.maximum, "0.003")
    press(Button.Ok)
    assert (fit.RequiredMinimum.Value, fit.RequiredMaximum.Value) == (0.01, 0.0762)
    assert run("AttachFit", round_face(housing, 52)).required.maximum.text() == "0.003"
