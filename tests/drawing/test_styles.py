# SPDX-License-Identifier: LGPL-2.1-or-later
"""Styles, the user's words, and reading a dimension. Deviations are those of ISO 286-2."""

import random
from dataclasses import replace
from decimal import Decimal as D

import FreeCAD
import pytest
import TechDraw
from PySide import QtCore

from support.pages import END_ON, page_with, printed, sectioned, sleeved
from support.parts import flat_face, rod, round_face, solid, tube
from tolerancewb import ToleranceError, api
from tolerancewb.drawing.files import export
from tolerancewb.drawing.labels import styles, units
from tolerancewb.drawing.stored import reading
from tolerancewb.drawing.stored.dimensions import SizeIndex
from tolerancewb.drawing.stored.pages import carriers_on
from tolerancewb.drawing.techdraw import dimensions, pages, writing
from tolerancewb.engine.convention import DEFAULT
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.model.page_update import page_update
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.files import opened


@pytest.fixture(autouse=True)
def settings():
    locale, schema = QtCore.QLocale(), FreeCAD.Units.getSchema()
    yield
    QtCore.QLocale.setDefault(locale)
    FreeCAD.Units.setSchema(schema)
    for name in ("AnnotationStyle", "AnnotationFitStyle"):
        FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Tolerance").RemString(name)


@pytest.fixture
def ring(doc):
    """(page, dimension, content) of a bore of 52.5 H7, which is +0.030/0."""
    part = solid(doc, "Ring", tube(80, 52.5, 10))
    api.attach(round_face(part, 52.5), "H7")
    page, _ = page_with(doc, [part], END_ON)
    (dimension,) = api.annotate(page)
    return page, dimension, SizeIndex(ToleranceModel(doc)).content(dimension)


def label(dimension):
    main = dimension.FormatSpec.replace("%.3w", f"{dimension.getRawValue():g}")
    return "|".join(filter(None, (main, *reading.stacked_on(dimension))))


def type_in(dimension, spec, upper=None, lower=None, **more):
    is_text = isinstance(upper, str)
    dimension.TheoreticalExact = dimension.EqualTolerance = False
    dimension.FormatSpec, dimension.Arbitrary = spec, "%." not in spec
    dimension.ArbitraryTolerances = is_text
    numbers = (0, 0) if is_text or upper is None else (upper, lower)
    dimension.OverTolerance, dimension.UnderTolerance = numbers
    specs = (upper, lower) if is_text else ("%+.3w", "%+.3w")
    dimension.FormatSpecOverTolerance, dimension.FormatSpecUnderTolerance = specs
    for name, value in more.items():
        setattr(dimension, name, value)


def test_styles_and_other_peoples_settings(doc, ring, tmp_path):
    page, dimension, content = ring
    for style, wanted in (
        ("class", "⌀52.5 H7"),
        ("Deviations", "⌀52.5|+0.030|0"),
        (styles.Style.LIMITS, "⌀|52.530|52.500"),
        ("as preferred", "⌀52.5 H7|+0.030|0"),
    ):
        api.set_style(dimension, style)
        assert (label(dimension), api.check(doc).passed) == (wanted, True)
    with pytest.raises(ToleranceError, match="not one of the styles"):
        api.set_style(dimension, "bold")
    with pytest.raises(ToleranceError, match="not a dimension"):
        api.set_style(page, "class")

    styles.set_preferred_style("deviations")
    QtCore.QLocale.setDefault(QtCore.QLocale("de_DE"))
    assert not writing.write(dimension, content, DEFAULT, force=False)
    assert (dimension.FormatSpec, api.check(doc).passed) == ("⌀52.5 H7", True)
    QtCore.QLocale.setDefault(QtCore.QLocale("en_GB"))
    for schema, spec in ((1, "⌀52.5 H7"), (0, "⌀%.3w H7"), (3, "⌀52.5 H7")):  # metres, mm, inches
        FreeCAD.Units.setSchema(schema)
        pages.settle(doc)
        assert (dimension.FormatSpec, api.check(doc).passed) == (spec, True)
    QtCore.QLocale.setDefault(QtCore.QLocale("de_DE"))
    api.annotate(page)
    assert label(dimension) == "⌀52,5 mm|+0,030|0"


def test_a_documents_own_unit_system(doc, ring):
    if not hasattr(doc, "UnitSystem"):
        pytest.skip("Documents have no unit system before 1.0")
    doc.UnitSystem = 3
    assert (ring[1].FormatSpec, ring[1].Arbitrary) == ("⌀52.5 H7", True)


def test_words_stay(ring):
    _, dimension, content = ring
    for typed, count, wanted in (
        ("⌀%.2f", 4, "4× ⌀52.5 H7|+0.030|0"),
        ("4× ⌀%.3w H7 THRU", 3, "3× ⌀52.5 H7 (+0.030/0) THRU"),
        ("4x Ø%.2w g6", 4, "4x ⌀52.5 H7|+0.030|0"),
        ("2x ⌀%.2w THRU H8", 4, "4× ⌀52.5 H7 (+0.030/0) THRU"),
        ("REAM ⌀52 ±0.1 FOR M6", 1, "REAM ⌀52.5 H7 (+0.030/0) FOR M6"),
        ("100%good ⌀52.5 H7 %s", 1, "100%good ⌀52.5 H7 (+0.030/0) %s"),
        ("⌀%.2w ↧10 ±0.2", 1, "⌀52.5 H7 (+0.030/0) ↧10 ±0.2"),
        ("⌀%.2w (4 PLACES)", 4, "⌀52.5 H7 (+0.030/0) (4 PLACES)"),
    ):
        type_in(dimension, typed)
        counted = replace(content, count=count)
        for _ in range(2):
            writing.write(dimension, counted, DEFAULT, force=True)
            assert (label(dimension), reading.disagreement(dimension, counted)) == (wanted, "")


def test_borrowed_dimension_keeps_its_count_and_is_given_back(ring):
    page, ours, content = ring
    own = page.Document.addObject("TechDraw::DrawViewDimension", "Own")
    own.Type, own.References2D = ours.Type, ours.References2D
    page.addView(own)
    own.FormatSpec = "2x ⌀%.2w H8 THRU"
    assert api.annotate(page) == [own]
    assert label(own) == "2x ⌀52.5 H7 (+0.030/0) THRU"
    assert not reading.disagreement(own, content)
    dimensions.remove(own)
    assert own.FormatSpec == "2x ⌀%.2w H8 THRU"


def test_disagreement_is_by_meaning(ring):
    _, dimension, content = ring
    fit_tool = {"FormatSpecOverTolerance": "(+%-0.6w)", "FormatSpecUnderTolerance": "( %-0.6w)"}
    equal = {"EqualTolerance": True}
    for why, *typed, more in (
        ("", "⌀%.2wH7", {}),
        ("", "⌀%.2w H7", 0.03, 0, fit_tool),
        ("", "⌀%.2w", 0.03, 0, {}),
        ("", "Ø52,5", "+0,03", "-0", {}),
        ("", "⌀52.515 ±0.015", {}),
        ("", "⌀52.515", "0.015", "0.015", {"Arbitrary": False, "FormatSpec": "52.515", **equal}),
        ("", "⌀52.5–52.53", {}),
        ("no tolerance", "⌀%.2w", {}),
        ("no tolerance", "⌀%.2w", "", "", {}),
        ("theoretically exact", "⌀%.2w H7", {"TheoreticalExact": True}),
        ("says h7", "⌀%.2w h7", {}),
        ("size is 53", "⌀53 H7", {}),
        ("no size", "⌀ H7", {}),
        ("rounds 52.5", "⌀%.0f H7", {}),
        ("counts 2", "2× ⌀%.2w H7", {}),
        ("52.47 to 52.53", "⌀%.2w H7", 0.03, 0, equal),
        ("52.5 to 52.55", "⌀%.2w H7", "+0.05", "0", {}),
        ("cannot be read", "⌀%.2w H7", "see note", "0", {}),
        ("cannot be read", "⌀%.2w H7", "0", "+0.030", {}),
        ("cannot be read", "⌀%.2w H7 g6", {}),
        ("cannot be read", "⌀%.2w H7 +0.1", {}),
        ("cannot be read", "⌀%.2w H7 THRU ±0.5", {}),
        ("cannot be read", "⌀%.2w H7 " + "1 " * 5000, {}),
    ):
        type_in(dimension, *typed, **more)
        said = reading.disagreement(dimension, content)
        assert (why in said, bool(said)) == (True, bool(why)), (typed, said)


def test_whatever_is_written_is_read_back(ring):
    _, dimension, content = ring
    rng, size = random.Random(5), content.sizes[0]
    for _ in range(300):
        lower, upper = sorted(D(n).scaleb(-rng.choice((3, 4))) for n in rng.sample(range(-9, 9), 2))
        named = rng.choice((None, size.limits.tolerance_class))
        limits = Limits(D(rng.choice(("52.5", "52.51", "52"))), upper + D("0.0001"), lower, named)
        limits = rng.choice((limits, replace(limits, upper_mm=D("0.0125"), lower_mm=D("-0.0125"))))
        case = replace(content, sizes=(replace(size, limits=limits),), count=rng.choice((1, 12)))
        style = dimension.ToleranceStyle = rng.choice(list(styles.Style)).value
        store.add_hidden(dimension, "OwnWords", "StringList", "")
        dimension.OwnWords = [rng.choice(("", "NOTE 3:")), rng.choice(("", "THRU", "5% 2 OFF"))]
        QtCore.QLocale.setDefault(QtCore.QLocale(rng.choice(("de_DE", "en_GB"))))
        FreeCAD.Units.setSchema(rng.choice((0, 3)))
        writing.write(dimension, case, DEFAULT, force=True)
        said, text = reading.read(dimension), label(dimension)
        assert (said.count, reading.disagreement(dimension, case)) == (case.count, ""), text
        if style == "limits":
            assert said.limits_mm == (limits.maximum_mm, limits.minimum_mm), text
        elif style != "class" or not named:
            assert said.deviations_mm == (limits.upper_mm, limits.lower_mm), text
        other = replace(limits, nominal_mm=limits.nominal_mm + D("0.001"))
        assert reading.disagreement(dimension, replace(case, sizes=(replace(size, limits=other),)))


def test_dxf_has_every_tolerance(doc, ring, tmp_path):
    page, dimension, _ = ring
    path = tmp_path / "page.dxf"

    def techdraws_own():
        TechDraw.writeDXFPage(page, str(path))
        return path.read_text(encoding="utf-8")

    text = export.export_dxf(page, path).read_text(encoding="ascii")
    assert "\n%%c52.5 H7 (+0.030/0)\n" in text
    assert "\n+0.030/0\n" not in text
    assert text.count("ISO 2768-m") == 1
    assert "\n+0.030/0\n" in techdraws_own()
    assert "ISO 2768-m" in techdraws_own()
    (carrier,) = (c for c in carriers_on(page) if c.CarriedFor == dimension.Name)
    before = carrier.X.Value
    dimension.X = dimension.X.Value + 7
    pages.settle(doc)
    assert carrier.X.Value == pytest.approx(before + 7)
    api.set_style(dimension, "limits")
    assert "\n52.530/52.500\n" in techdraws_own()
    dimensions.remove(dimension)
    assert "52.530" not in techdraws_own()


def test_failed_export_leaves_the_earlier_file(ring, tmp_path, monkeypatch):
    path = tmp_path / "page.dxf"
    path.write_text("earlier")

    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(ToleranceError, match="No space"):
        export.export_dxf(ring[0], path)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["earlier"]


@pytest.mark.gui
def test_printed_styles(doc, tmp_path):
    pin = solid(doc, "Pin", rod(8, 30).fuse(rod(20, 25, 30)))
    api.attach(round_face(pin, 8), "h6")
    api.attach(round_face(pin, 20), "20 ±0.0125")
    api.attach_distance(flat_face(pin, 0), flat_face(pin, 30), "30 +0.1/-0.05")
    page, _ = page_with(doc, [pin], scale=2)
    colours = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Colors")
    colours.RemUnsigned("FaceColor")
    for style, wanted in (
        ("deviations", ("|⌀8|0|-0.009|", "|⌀20 ±0.0125|", "|30|+0.10|-0.05|")),
        ("limits", ("|⌀|8.000|7.991|", "|⌀|20.0125|19.9875|", "|30.10|29.95|")),
    ):
        styles.set_preferred_style(style)
        api.annotate(page)
        text = f"|{'|'.join(printed(page, tmp_path))}|"
        assert all(item in text for item in wanted), text
        assert not any(hidden in text for hidden in ("0/-0.009", "8.000/7.991"))
    assert "FaceColor" not in colours.GetUnsigneds()


@pytest.mark.gui
def test_printed_stacked_fit(doc, tmp_path):
    styles.set_preferred_fit_style("stacked")
    page, _ = sectioned(doc, sleeved(doc))
    api.annotate(page)
    assert "⌀52H7g6" in "".join(printed(page, tmp_path))
    FreeCAD.Units.setSchema(3)
    assert "⌀52H7g6" in "".join(printed(page, tmp_path))
    assert api.check(doc).passed


@pytest.mark.parametrize("schema", [0, 1, 3, 6, 8])
def test_a_size_is_left_to_techdraw_only_where_that_prints_millimetres(doc, schema):
    QtCore.QLocale.setDefault(QtCore.QLocale("en_GB"))
    FreeCAD.Units.setSchema(schema)
    numbers = [
        f"{D(digits).scaleb(power):f}" for digits in (1, "3.7", "9.999") for power in range(-3, 6)
    ]
    in_mm = [FreeCAD.Units.Quantity(f"{n} mm").getUserPreferred()[2] == "mm" for n in numbers]
    with page_update():
        found = [units.prints_as(doc, number) for number in numbers]
    assert found == (in_mm if schema in (0, 6, 8) else [False] * len(numbers))


def test_what_the_workbench_keeps_on_a_dimension_is_hidden_and_read_only(doc, ring, tmp_path):
    doc.saveCopy(str(tmp_path / "ring.FCStd"))
    with opened(tmp_path / "ring.FCStd") as copy:
        for dimension in (ring[1], copy.getObject(ring[1].Name)):
            own = [
                n
                for n in dimension.PropertiesList
                if dimension.getGroupOfProperty(n) == "Tolerance"
            ]
            modes = {name: sorted(dimension.getEditorMode(name)) for name in own}
            assert (modes.pop("ToleranceStyle"), modes.pop("FitStyle")) == ([], [])
            assert {"AnnotatedSizes", "WrittenText", "PlacedAt"} <= set(modes)
            assert all(mode == ["Hidden", "ReadOnly"] for mode in modes.values())
            dimension.WrittenText = []  # but the workbench may write it
