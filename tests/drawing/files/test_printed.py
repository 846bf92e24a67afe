# SPDX-License-Identifier: LGPL-2.1-or-later
"""The text on the exported page. Deviations are those of ISO 286-2."""

import time

import FreeCAD
import pytest
from PySide import QtCore, QtGui

from support.pages import END_ON, page_with, printed, sectioned, sleeved, stepped_shaft
from support.parts import face_where, flat_face, rod, round_face, solid, tube
from tolerancewb import ToleranceError, api
from tolerancewb.drawing.files.export import export_pdf

pytestmark = pytest.mark.gui


def drawn(page, folder):
    api.annotate(page)
    return f"|{'|'.join(printed(page, folder))}|"


@pytest.fixture
def settings():
    units = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Units")
    locale, schema, decimals = (
        QtCore.QLocale(),
        FreeCAD.Units.getSchema(),
        units.GetInt("Decimals", 2),
    )
    shown = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Dimensions")
    yield units, shown
    QtCore.QLocale.setDefault(locale)
    FreeCAD.Units.setSchema(schema)
    units.SetInt("Decimals", decimals)
    shown.RemBool("ShowUnits")


def test_shaft(doc, tmp_path):
    page, _ = page_with(doc, [stepped_shaft(doc)])
    text = drawn(page, tmp_path)
    for wanted in (
        "⌀25 p6|+0.035|+0.022",
        "⌀30 f7|-0.020|-0.041",
        "⌀26 h6|0|-0.013",
        "⌀20 js6 ±0.0065",
        "10|+0.05|-0.55",
        "50 ±0.05",
    ):
        assert text.count(f"|{wanted}|") == 1, text
    assert api.export_page(page, tmp_path / "shaft.PDF").read_bytes().startswith(b"%PDF")
    with pytest.raises(ToleranceError, match="Cannot write"):
        export_pdf(page, tmp_path / "missing" / "shaft.pdf")


def test_assembly_section(doc, tmp_path):
    text = drawn(sectioned(doc, sleeved(doc))[0], tmp_path)
    assert "|⌀52 H7/g6|" in text
    assert "|⌀30 H8/f7|" in text


@pytest.mark.parametrize(
    ("hole", "shaft", "wanted"),
    [
        ("0/-0.01", "k6", "⌀25 k6"),
        ("H7", "0/-0.01", "⌀25 H7"),
        ("+0.02/0", "-0.01/-0.03", "⌀25 hole +0.02/0; shaft -0.01/-0.03"),
    ],
)
def test_fit_without_two_classes_is_one_line(doc, tmp_path, hole, shaft, wanted):
    ring, pin = solid(doc, "Ring", tube(50, 25, 20)), solid(doc, "Pin", rod(25, 40))
    api.attach(round_face(ring, 25), f"25 {hole}")
    api.attach(round_face(pin, 25), f"25 {shaft}")
    text = drawn(sectioned(doc, [ring, pin])[0], tmp_path)
    assert f"|{wanted}|" in text
    assert text.count("0.01") == wanted.count("0.01")


def test_signs_and_zeros(doc, tmp_path):
    steps = rod(25, 20).fuse([rod(36, 10, 20), rod(25, 20, 30), rod(36, 10, 50), rod(25, 20, 60)])
    shaft = solid(doc, "Shaft", steps.cut(rod(10, 80)))
    for z, name in ((10, "p6"), (40, "f7"), (70, "h6")):
        face = face_where(
            shaft,
            lambda f, z=z: (
                getattr(f.Surface, "Radius", 0) == 12.5 and abs(f.CenterOfMass.z - z) < 1
            ),
        )
        api.attach(face, f"25 {name}")
    api.attach(round_face(shaft, 10), "10 H7")
    api.attach_distance(flat_face(shaft, 0), flat_face(shaft, 20), "20 ±0.05")
    text = drawn(sectioned(doc, [shaft])[0], tmp_path)
    for wanted in (
        "⌀25 p6|+0.035|+0.022",
        "⌀25 f7|-0.020|-0.041",
        "⌀25 h6|0|-0.013",
        "⌀10 H7|+0.015|0",
        "20 ±0.05",
    ):
        assert text.count(f"|{wanted}|") == 1, text


@pytest.mark.parametrize("typed", ["12.3 H7", "12,3 H7"])
@pytest.mark.parametrize(
    ("locale", "wanted"), [("en_GB", "|⌀12.3 H7|+0.018|0|"), ("de_DE", "|⌀12,3 H7|+0,018|0|")]
)
def test_either_decimal_sign_in_either_locale(doc, tmp_path, settings, typed, locale, wanted):
    QtCore.QLocale.setDefault(QtCore.QLocale(locale))
    ring = solid(doc, "Ring", tube(30, 12.3, 10))
    api.attach(round_face(ring, 12.3), typed)
    assert wanted in drawn(page_with(doc, [ring], END_ON)[0], tmp_path)


def test_tree_lists_a_dimension_under_its_view(doc):
    gui = pytest.importorskip("FreeCADGui")
    page, view = page_with(doc, [stepped_shaft(doc)])
    dimension = api.annotate(page)[0]
    time.sleep(0.5)  # the tree follows on a timer
    gui.updateGui()
    parents = {
        item.parent().text(0)
        for tree in gui.getMainWindow().findChildren(QtGui.QTreeWidget)
        for item in tree.findItems(dimension.Label, QtCore.Qt.MatchRecursive)
    }
    assert parents == {view.Label}


def test_no_setting_changes_a_value(doc, tmp_path, settings):
    units, shown = settings
    bored = tube(120, 100, 1440).fuse(rod(110, 20.2, 1440).cut(rod(12.3, 20.2, 1440)))
    pipe = solid(doc, "Pipe", bored)
    api.attach(round_face(pipe, 100), "100 H7")
    api.attach(round_face(pipe, 12.3), "12.3 H7")
    api.attach_distance(flat_face(pipe, 0), flat_face(pipe, 1440), "1440 ±1")
    api.attach_distance(flat_face(pipe, 1440), flat_face(pipe, 1460.2), "20.2 +0.05/-0.55")
    page, view = page_with(doc, [pipe], scale=0.1)
    view.HardHidden = True
    wanted = ["|⌀100 H7|+0.035|0|", "|⌀12.3 H7|+0.018|0|", "|1440 ±1|", "|20.2|+0.05|-0.55|"]

    def missing(point="."):
        text = drawn(page, tmp_path).replace(" mm", "")
        return [(item, text) for item in wanted if item.replace(".", point) not in text]

    units.SetInt("Decimals", 0)
    assert not missing()
    shown.SetBool("ShowUnits", True)
    assert not missing()
    shown.SetBool("ShowUnits", False)
    FreeCAD.Units.setSchema(int(FreeCAD.Units.Scheme.ImperialDecimal))
    assert not missing()
    assert "|⌀100 mm H7|" in drawn(page, tmp_path)
    FreeCAD.Units.setSchema(0)
    QtCore.QLocale.setDefault(QtCore.QLocale("de_DE"))
    assert not missing(",")


def test_a_page_that_was_just_printed_follows_the_next_change(doc, tmp_path):
    bar = solid(doc, "Bar", rod(20, 80))
    api.attach(round_face(bar, 20), "h6")
    page, _ = page_with(doc, [bar])
    api.annotate(page)
    assert "|⌀20 h6|0|-0.013|" in drawn(page, tmp_path)
    bar.Shape = rod(32, 80)
    doc.recompute()
    assert "|⌀32 h6|0|-0.016|" in drawn(page, tmp_path)
