# SPDX-License-Identifier: LGPL-2.1-or-later
from decimal import Decimal

import pytest

from support.gui import Button, double_click, press, refusals, run, select, type_into
from support.keys import keyed
from support.parts import bushing, rod, round_face, solid, tube
from tolerancewb import ToleranceError, api
from tolerancewb.gui.qt import QtCore
from tolerancewb.gui.widgets.fields import LengthField

pytestmark = pytest.mark.gui


def mates(doc, diameter=52):
    housing, _, shaft = bushing(doc, diameter)
    return round_face(housing, diameter), round_face(shaft, diameter)


@pytest.fixture(params=["de_DE", "en_US"])
def locale(request):
    before = QtCore.QLocale()
    QtCore.QLocale.setDefault(QtCore.QLocale(request.param))
    yield
    QtCore.QLocale.setDefault(before)


@pytest.mark.parametrize("order", [(0, 1), (1, 0), (0,), (1,)])
def test_either_order_or_one_side_alone_fills_the_panel(doc, order):
    faces = mates(doc)
    panel = run("AttachFit", *(faces[index] for index in order))
    assert [field.button.text() for field in panel.fields] == ["Housing, ⌀52", "Shaft, ⌀52"]
    assert panel.clearance.text() == "Clearance 0.010 … 0.059 mm"
    press(Button.Ok)
    assert (str(api.check(doc).fits[0].fit), doc.UndoCount) == ("52 H7/g6", 1)


def test_the_kind_and_the_verdict_follow_the_input(doc):
    hole, shaft = mates(doc, 25)
    panel = run("AttachFit")
    select(shaft)
    select(hole)
    panel.designation.setCurrentIndex(panel.designation.findText("H7/p6"))
    assert panel.clearance.text() == "Interference 0.001 … 0.035 mm"
    type_into(panel.designation, "H7/n6")
    assert panel.clearance.text() == "Transition: 0.028 mm interference to 0.006 mm clearance"
    type_into(panel.required.minimum, "-28 µm")
    assert panel.verdict.text() == "Passes"
    type_into(panel.required.maximum, "0.005")
    assert panel.verdict.text().startswith("Fails")
    type_into(panel.required.maximum, "-1")
    assert refusals(panel) == [panel.required.refusal.text()]
    type_into(panel.designation, "h7/g6")
    assert "Did you mean H7/g6" in panel.designation.refusal.text()
    press(Button.Cancel)
    assert not api.check(doc).sizes


def test_a_pair_modelled_with_clearance_takes_a_tolerance_on_each_side(doc):
    bush, _ = solid(doc, "Bush", tube(10, 3.2, 5)), solid(doc, "Pin", rod(3, 9))
    panel = run("AttachFit", round_face(bush, 3.2))
    assert panel.fields[1].button.text() == "Pin, ⌀3"
    assert panel.clearance.text() == "Clearance 0.200 … 0.400 mm"
    type_into(panel.designation, "H7/g6")
    assert "as in 3.2 +0.1/0 / 3 0/-0.1" in panel.designation.refusal.text()
    type_into(panel.designation, "±0.05 / ±0.05")
    press(Button.Ok)
    assert double_click(doc.Fit).clearance.text() == "Clearance 0.100 … 0.300 mm"


@pytest.mark.parametrize("texts", [("H11", "h11"), ("3.2H11", "h11"), ("H11", "2.94/3")])
def test_unequal_sides_bring_the_tolerances_that_they_have(doc, texts):
    bush, pin = solid(doc, "Bush", tube(10, 3.2, 5)), solid(doc, "Pin", rod(3, 9))
    faces = round_face(bush, 3.2), round_face(pin, 3)
    for face, text in zip(faces, texts, strict=True):
        api.attach(face, text)
    assert run("AttachFit", *faces).clearance.text() == "Clearance 0.200 … 0.335 mm"


@pytest.mark.parametrize("order", [1, -1])
def test_one_wall_each_of_a_keyway_and_a_key(doc, order):
    panel = run("AttachFit", *keyed(doc)[::order])
    assert panel.clearance.text() == "Transition: 0.043 mm interference to 0.043 mm clearance"
    press(Button.Ok)
    panel = double_click(doc.Fit)
    type_into(panel.designation, "D10/h9")
    press(Button.Ok)
    assert [str(result.fit) for result in api.check(doc).fits] == ["14 D10/h9"]


def test_faces_with_a_fit_bring_it_and_its_requirement(doc):
    faces = mates(doc)
    api.attach_fit(*faces, "H8/f7", min_clearance=0.0125)
    panel = run("AttachFit", *faces)
    assert (panel.designation.currentText(), panel.required.minimum.text()) == ("H8/f7", "0.0125")


def test_a_fit_whose_shaft_was_deleted_is_repaired(doc):
    fit = api.attach_fit(*mates(doc), "H8/f7", min_clearance=0.01)
    doc.removeObject("Shaft")
    axle = solid(doc, "Axle", rod(52, 40))
    double_click(fit)
    select(round_face(axle, 52))
    press(Button.Ok)
    assert api.check(doc).passed
    assert (fit.Label, fit.RequiredMinimum.Value) == ("⌀52 H8/f7 (Housing, Axle)", 0.01)


@pytest.mark.usefixtures("locale")
@pytest.mark.parametrize("text", ["0.12", "0,12"])
def test_a_value_survives_reopening_in_any_locale(doc, text):
    type_into(run("AttachFit", *mates(doc)).required.maximum, text)
    press(Button.Ok)
    for _ in range(3):
        assert double_click(doc.Fit).required.maximum.text() == "0.12"
        press(Button.Ok)
    assert doc.Fit.RequiredMaximum.Value == 0.12


@pytest.mark.usefixtures("locale")
@pytest.mark.parametrize("text", ["12.3 H7", "12,3 H7"])
def test_point_and_comma_mean_the_same_in_any_locale(doc, text):
    panel = run("AttachTolerance", mates(doc, 12.3)[0])
    type_into(panel.designation, text)
    assert "12.300 … 12.318 mm" in panel.limits.text()


@pytest.mark.parametrize(
    ("text", "value"),
    [("25.0215", "25.0215"), ("−,5 mm", "-0.5"), ("21 µm", "0.021"), ('0.001"', "0.0254")],
)
def test_a_length_is_read_exactly(text, value):
    assert LengthField(text).value_mm() == Decimal(value)


@pytest.mark.parametrize("text", ["1,000.5", "1 000", "nan", "1e3", "5 kg", "-", "9" * 20])
def test_a_doubtful_length_is_refused(text):
    with pytest.raises(ToleranceError):
        LengthField(text).value_mm()
