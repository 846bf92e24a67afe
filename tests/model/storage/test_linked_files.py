# SPDX-License-Identifier: LGPL-2.1-or-later
import shutil
from contextlib import contextmanager, nullcontext

import FreeCAD
import pytest

from support.parts import at, flat_face, link, rod, round_face, solid, tube
from tolerancewb import api, watch
from tolerancewb.model.storage.addresses import target_of
from tolerancewb.model.storage.part_settings import bought_parts


def close_all():
    while FreeCAD.listDocuments():
        FreeCAD.closeDocument(next(iter(FreeCAD.listDocuments())))


def reopen(path):
    close_all()
    return FreeCAD.openDocument(str(path))


@pytest.fixture
def folder(doc, tmp_path):
    """An assembly whose bush is toleranced in its own file, and whose pin is not."""
    home = tmp_path / "work"
    (home / "parts").mkdir(parents=True)
    doc.saveAs(str(home / "stage.FCStd"))
    for name, shape in (("Bush", tube(40, 20, 10)), ("Pin", rod(20, 30))):
        other = FreeCAD.newDocument(name)
        part = solid(other, name, shape)
        if name == "Bush":
            api.attach(round_face(part, 20), "H7")
            api.attach_distance(flat_face(part, 0), flat_face(part, 10), "0/-0.1")
        other.saveAs(str(home / "parts" / f"{name}.FCStd"))
        link(doc, f"{name}Link", part, at(x=5))
    link(doc, "Second", doc.BushLink.LinkedObject, at(x=5, z=10))
    doc.save()
    return home


def test_a_part_brings_its_tolerances_from_its_own_file(folder):
    assembly = reopen(folder / "stage.FCStd")
    assert [str(size.limits) for size in api.check(assembly).sizes] == ["20 H7", "10 0/-0.1"]
    assert FreeCAD.ActiveDocument is assembly


def test_a_fit_and_a_chain_across_files_survive_undo_saving_and_moving(folder):
    assembly = reopen(folder / "stage.FCStd")
    assembly.UndoMode = 1
    api.attach_fit(round_face(assembly.BushLink, 20), round_face(assembly.PinLink, 20), "H7/g6")
    api.add_chain(flat_face(assembly.BushLink, 0), flat_face(assembly.Second, 20))
    for step in (assembly.undo, assembly.undo, assembly.redo, assembly.redo, assembly.save):
        step()
    close_all()
    moved = shutil.move(folder, folder.with_name("moved"))
    result = api.check(reopen(moved / "stage.FCStd")).to_dict()
    assert result["passed"]
    assert [(f["min_clearance"], f["max_clearance"]) for f in result["fits"]] == [(0.007, 0.041)]
    assert result["chains"][0]["worst_case"] == {"minimum": 19.8, "maximum": 20}


def test_a_missing_file_is_a_problem(folder):
    (folder / "parts" / "Bush.FCStd").unlink()
    result = api.check(reopen(folder / "stage.FCStd"))
    assert [problem.object for problem in result.problems] == ["BushLink", "Second"]
    assert "parts/Bush.FCStd, which is missing" in result.problems[0].message


@pytest.fixture
def stage(folder):
    """The assembly with a fit, a stack-up and a setting, which all point into the other files."""
    assembly = reopen(folder / "stage.FCStd")
    bush, pin = assembly.BushLink, assembly.PinLink
    api.attach_fit(round_face(bush, 20), round_face(pin, 20), "H7/g6")
    api.add_chain(flat_face(bush, 0), flat_face(assembly.Second, 20))
    api.treat_as_one_part(pin)
    assembly.recompute()
    for each in FreeCAD.listDocuments().values():
        each.save()
    return assembly


def assert_whole(assembly):
    result = api.check(assembly).to_dict()
    assert (result["passed"], result["problems"]) == (True, [])
    assert [(f["min_clearance"], f["max_clearance"]) for f in result["fits"]] == [(0.007, 0.041)]
    assert result["chains"][0]["worst_case"] == {"minimum": 19.8, "maximum": 20}
    assert bought_parts(assembly) == {assembly.PinLink.LinkedObject}


def save_parts_as(assembly, folder):
    folder.mkdir(exist_ok=True)
    for name in ("Bush", "Pin"):
        assembly.getObject(f"{name}Link").LinkedObject.Document.saveAs(
            str(folder / f"{name} 2.FCStd")
        )


@contextmanager
def without_the_workbench():
    FreeCAD.removeDocumentObserver(watch.start())
    try:
        yield
    finally:
        FreeCAD.addDocumentObserver(watch.start())


def as_in_format_1(assembly):
    for obj in assembly.Tolerances.Group:
        obj.removeProperty("LinkedFiles")


@pytest.mark.parametrize("into", ["parts", "../elsewhere"])
@pytest.mark.parametrize("how", ["as usual", "format 1", "without the workbench"])
def test_tolerances_follow_a_part_that_is_saved_under_another_name(stage, folder, into, how):
    if how == "format 1":
        as_in_format_1(stage)
    with without_the_workbench() if how == "without the workbench" else nullcontext():
        save_parts_as(stage, (folder / into).resolve())
        assert_whole(stage)
        stage.save()
    assembly = reopen(folder / "stage.FCStd")
    assert_whole(assembly)
    assembly.recompute()
    assert assembly.Chain.LinkedGeometryElsewhere.startswith(f"{into}/Bush 2.FCStd#Bush#")


def test_the_assembly_may_be_saved_under_another_name_too(stage, folder):
    with without_the_workbench():
        save_parts_as(stage, folder / "new")
        stage.saveAs(str(folder / "stage 2.FCStd"))
    assert_whole(reopen(folder / "stage 2.FCStd"))


def test_a_later_link_to_the_former_file_does_not_take_the_tolerances(stage, folder):
    with without_the_workbench():
        save_parts_as(stage, folder / "parts")
        former = FreeCAD.openDocument(str(folder / "parts" / "Bush.FCStd"))
        link(stage, "Former", former.Bush, at(x=500))
    assert target_of(stage.Chain, "LinkedGeometry")[0] is stage.BushLink.LinkedObject


def test_a_tolerance_stays_with_its_file_while_one_of_its_links_does(stage, folder):
    bush = stage.BushLink.LinkedObject
    shutil.copy(bush.Document.FileName, folder / "variant.FCStd")
    stage.BushLink.LinkedObject = FreeCAD.openDocument(str(folder / "variant.FCStd")).Bush
    assert target_of(stage.Chain, "LinkedGeometry")[0] is bush


def test_what_cannot_be_known_is_lost_and_names_the_file(stage, folder):
    as_in_format_1(stage)
    with without_the_workbench():
        save_parts_as(stage, folder / "parts")
    result = api.check(stage)
    assert "is in parts/Bush.FCStd, which is missing or is not linked" in result.fits[0].message
    assert any("is in parts/Pin.FCStd, which is missing" in p.message for p in result.problems)


@pytest.mark.parametrize("old", [False, True])
def test_another_part_of_the_same_names_does_not_take_the_tolerances(stage, folder, old):
    if old:
        as_in_format_1(stage)
    stranger = FreeCAD.newDocument("Stranger")
    part = solid(stranger, "Bush", tube(40, 20, 10))
    api.attach(round_face(part, 20), "H11")
    stranger.saveAs(str(folder / "Bush.FCStd"))
    stage.BushLink.LinkedObject = stage.Second.LinkedObject = part
    stage.recompute()
    assert (stage.Fit.Status, stage.Chain.Status) == ("broken", "broken")
