# SPDX-License-Identifier: LGPL-2.1-or-later
from collections import Counter

import FreeCAD
import Part
import pytest

from support.parts import bushing, link, plate, rod, round_face, solid
from tolerancewb import api
from tolerancewb.engine.errors import FileError, ModelError
from tolerancewb.model.scan import scan
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.files import opened

NATIVE_ASSEMBLIES = ("AssemblyExample.FCStd", "crank_and_slider_assembly.FCStd")
# The pairs by diameter, as a brute-force script counted them for the collection's README.
PAIRS = {
    "as1-oc-214.stp": {10: 22},
    "as1_pe_203.stp": {254: 22},
    "nist_ctc_01_asme1_ap242.stp": {},
    "nist_ctc_03_asme1_ap242.stp": {},
    "push_device.step": {5: 24, 6.35: 1, 8: 5, 10: 8},
    "AssemblyExample.FCStd": {7: 1, 12: 2, 20: 2},
    "crank_and_slider_assembly.FCStd": {8: 2},
    "asm4_shaft/asm_tuto1.FCStd": {20: 3},
    "drone_gimbal_a2plus.FCStd": {12: 3, 32: 3, 35: 1},
    "puzzle_robot_a2plus.FCStd": {},
    "cuvette_holder_techdraw.FCStd": {},
    "pieza1_techdraw.FCStd": {},
}


@pytest.mark.parametrize("name", PAIRS)
def test_public_models_have_their_listed_pairs(public_model, name):
    file = public_model(name)
    before = {each: each.read_bytes() for each in file.parent.iterdir()}
    if name in NATIVE_ASSEMBLIES and FreeCAD.Version()[0] == "0":
        with pytest.raises(FileError, match=r"needs FreeCAD 1\.0"), opened(file):
            pass
        return
    with opened(file) as doc:
        found, result = scan(ToleranceModel(doc)), api.check(doc)
    assert Counter(fit["diameter"] for fit in found["fits"]) == PAIRS[name]
    assert found["features"]
    assert result.problems == ()
    assert {each: each.read_bytes() for each in file.parent.iterdir()} == before


def stale_shape(doc):
    plate(doc, [(20, 30, 30)])
    doc.Pad.Length = 0
    return "Pad", "ails to recompute"


def never_had_a_shape(doc):
    doc.addObject("Part::Box", "Block").Length = 0
    return "Block", "ails to recompute: Length of box too small"


def cut_away(doc):
    bushing(doc)[1].Radius = 200
    return "Housing", "as an empty shape"


@pytest.mark.parametrize("spoil", [stale_shape, never_had_a_shape, cut_away])
def test_a_failed_part_is_named_before_and_after_saving(doc, tmp_path, spoil):
    name, cause = spoil(doc)
    doc.recompute()
    doc.saveCopy(str(tmp_path / "m.FCStd"))
    with opened(tmp_path / "m.FCStd") as saved:
        for each in (doc, saved):
            with pytest.raises(ModelError, match=f"{name} .{cause}"):
                scan(ToleranceModel(each))
            (problem,) = api.check(each).problems
            assert (problem.object, cause in problem.message) == (name, True)


def test_a_failed_part_in_another_file_is_named(doc, tmp_path):
    never_had_a_shape(doc)
    doc.recompute()
    doc.saveAs(str(tmp_path / "part.FCStd"))
    top = FreeCAD.newDocument("Top")
    top.saveAs(str(tmp_path / "top.FCStd"))
    link(top, "Copy", doc.Block)
    (problem,) = api.check(top).problems
    assert (problem.object, problem.message.endswith("(in part.FCStd)")) == ("Block", True)


def with_broken_binder(doc):
    """A pin in a toleranced plate, whose body also holds a binder of a face that is gone."""
    body = plate(doc, [(20, 30, 30)])
    solid(doc, "Pin", rod(20, 30, 0, 30, 30))
    source = solid(doc, "Source", Part.makeBox(5, 5, 5, FreeCAD.Vector(-50, 0, 0)))
    binder = body.newObject("PartDesign::ShapeBinder", "Binder")
    binder.Support = [(source, "Face6")]
    doc.recompute()
    api.attach(round_face(body, 20), "H7")
    return body, binder


def break_binder(doc):
    doc.Source.Shape = Part.makeSphere(3, FreeCAD.Vector(-50, 0, 0))
    doc.recompute()
    assert not doc.Binder.isValid()


def test_an_unused_broken_binder_is_a_note_that_names_its_file(doc, tmp_path):
    body, _ = with_broken_binder(doc)
    break_binder(doc)
    body.Tip.touch()  # a recompute that changes nothing leaves the body as it should be
    doc.recompute()
    doc.saveCopy(str(tmp_path / "plate.FCStd"))
    with opened(tmp_path / "plate.FCStd") as saved:
        found = scan(ToleranceModel(saved))
        assert [fit["diameter"] for fit in found["fits"]] == [20]
        (note,) = found["notes"]
        assert (note["object"], "in plate.FCStd:" in note["message"]) == ("Binder", True)
        assert api.check(saved).passed


@pytest.mark.parametrize("how", ["built from it", "held up by it"])
def test_a_broken_binder_fails_a_part_that_it_leaves_stale(doc, tmp_path, how):
    _, binder = with_broken_binder(doc)
    if how == "built from it":
        doc.Pad.setExpression("Length", f"{binder.Name}.Placement.Base.z + 10 mm")
        doc.recompute()
    break_binder(doc)
    if how == "held up by it":
        doc.Pad.Length = 25
        doc.recompute()
    doc.saveCopy(str(tmp_path / "plate.FCStd"))
    with opened(tmp_path / "plate.FCStd") as saved:
        for each in (doc, saved):
            result = api.check(each)
            assert (result.passed, result.problems[0].object) == (False, "Binder")
            assert "fails to recompute at Binder" in result.sizes[0].message
            with pytest.raises(ModelError, match="Binder fails to recompute"):
                scan(ToleranceModel(each))


def test_a_failed_curve_is_a_note(doc):
    bushing(doc)
    helix = doc.addObject("Part::Helix", "Helix")
    doc.recompute()
    helix.Pitch = 0
    doc.recompute()
    found = scan(ToleranceModel(doc))
    assert (len(found["fits"]), [note["object"] for note in found["notes"]]) == (1, ["Helix"])


def test_a_body_without_features_is_no_failure(doc):
    doc.addObject("PartDesign::Body", "Body")
    doc.recompute()
    assert scan(ToleranceModel(doc))["features"] == []
