# SPDX-License-Identifier: LGPL-2.1-or-later
"""Starting FreeCAD's GUI is slow, so most of these call the command's job in this FreeCAD."""

import contextlib
import io
import json
import re
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest

pytest.importorskip("FreeCAD")

import FreeCAD
import Part

from support.pages import page_with
from support.parts import bushing, link, rod, round_face, solid
from tolerancewb import ToleranceError, api
from tolerancewb.cli import freecad
from tolerancewb.cli.commands.annotate import in_freecad
from tolerancewb.cli.main import main

gui = pytest.mark.gui
RED = (1.0, 0.0, 0.0)


def close_all():
    while FreeCAD.listDocuments():
        FreeCAD.closeDocument(next(iter(FreeCAD.listDocuments())))


def saved(doc, path):
    doc.recompute()
    doc.saveAs(str(path))
    close_all()
    return path


def annotated(model, copy, **outputs):
    names = {kind: str(path) for kind, path in {"output": copy, **outputs}.items()}
    return in_freecad(str(model), names, None, None)


def pin(doc):
    part = solid(doc, "Pin", rod(20, 50))
    api.attach(round_face(part, 20), "g6")
    return part


def texts(svg):
    nodes = ElementTree.parse(svg).iter("{http://www.w3.org/2000/svg}text")
    return sorted(filter(None, (" ".join("".join(node.itertext()).split()) for node in nodes)))


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    """One real run, on a model with no page."""
    folder = tmp_path_factory.mktemp("für mich")
    doc = FreeCAD.newDocument("Bush")
    housing, _, shaft = bushing(doc)
    api.attach_fit(round_face(housing, 52), round_face(shaft, 52), "52H7/g6")
    housing.ViewObject.ShapeColor, shaft.Visibility = RED, False
    model = saved(doc, folder / "bush.FCStd")
    before, said = model.read_bytes(), io.StringIO()
    words = [f"--{kind}={folder}/d.{kind}" for kind in ("pdf", "svg", "dxf")]
    words += [str(model), f"--output={folder}/copy.FCStd", "--style", "limits", "--json"]
    words += ["--language", "DE"]
    with contextlib.redirect_stdout(said):
        assert main(["annotate", *words]) == 0, said.getvalue()
    assert model.read_bytes() == before
    return folder, json.loads(said.getvalue())


@gui
def test_every_page_is_in_one_pdf_and_in_numbered_files(written):
    folder, data = written
    numbered = [f"d-{n}.{kind}" for kind in ("svg", "dxf") for n in (1, 2, 3)]
    assert [Path(file).name for file in data["files"]] == ["copy.FCStd", "d.pdf", *numbered]
    assert len(list(folder.iterdir())) == 9
    assert [page["annotations"] for page in data["pages"]] == [1, 1, 1]
    assert (data["passed"], data["unshown"], data["problems"]) == (True, [], [])
    assert "52.030" in (folder / "d-2.dxf").read_text(errors="replace")
    assert any("51.971" in text for text in texts(folder / "d-3.svg"))
    assert any("Einzelteilzeichnung" in text for text in texts(folder / "d-3.svg"))
    pdf = (folder / "d.pdf").read_bytes()
    assert len(re.findall(rb"/Type /Page\b", pdf)) == 3
    table = pdf[int(pdf.split()[-2]) :]
    starts = re.findall(rb"(\d{10}) 00000 n", table)
    assert all(pdf[int(at) :].startswith(b"%d 0 obj" % n) for n, at in enumerate(starts, 1))


@gui
def test_the_copy_keeps_colours_and_visibility(written, doc):
    copy = FreeCAD.openDocument(str(written[0] / "copy.FCStd"))
    assert copy.Housing.ViewObject.ShapeColor[:3] == RED
    assert [copy.getObject(n).Visibility for n in ("Housing", "Shaft", "Bore")] == [
        True,
        False,
        False,
    ]


@gui
def test_the_copy_prints_the_same_without_the_add_on(written, tmp_path):
    job = {"model": str(written[0] / "copy.FCStd"), "folder": str(tmp_path)}
    assert freecad.run_job("support.plain_freecad:print_pages", job, gui=True) == []
    for number in range(3):
        assert texts(tmp_path / f"{number}.svg") == texts(written[0] / f"d-{number + 1}.svg")


@gui
def test_parts_saved_without_the_gui_come_out_visible(doc, tmp_path):
    bushing(doc)
    solid(doc, "Hidden", rod(5, 5, 80)).Visibility = False
    doc.Bore.Visibility = True  # only the GUI hides an operand
    model = tmp_path / "bare.FCStd"
    with (
        zipfile.ZipFile(saved(doc, tmp_path / "m.FCStd")) as old,
        zipfile.ZipFile(model, "w") as new,
    ):
        for name in old.namelist()[: old.namelist().index("GuiDocument.xml")]:
            new.writestr(name, old.read(name), zipfile.ZIP_DEFLATED)
    annotated(model, tmp_path / "copy.FCStd")
    copy = FreeCAD.openDocument(str(tmp_path / "copy.FCStd"))
    shown = [obj.Name for obj in copy.findObjects("Part::Feature") if obj.ViewObject.Visibility]
    assert shown == ["Housing", "Shaft"]


@gui
def test_a_step_file_keeps_its_colour(doc, tmp_path):
    import ImportGui

    part = solid(doc, "Pin", rod(20, 50))
    part.ViewObject.ShapeColor = RED
    ImportGui.export([part], str(tmp_path / "pin.step"))
    annotated(tmp_path / "pin.step", tmp_path / "copy.FCStd")
    (copy,) = FreeCAD.openDocument(str(tmp_path / "copy.FCStd")).findObjects("Part::Feature")
    assert (copy.Visibility, copy.ViewObject.DiffuseColor[0][:3]) == (True, RED)


@gui
def test_a_copy_in_another_folder_finds_its_linked_file_which_is_never_written(doc, tmp_path):
    (tmp_path / "a & b").mkdir()
    (tmp_path / "out" / "deep").mkdir(parents=True)
    linked, copy = tmp_path / "a & b" / "pin.FCStd", tmp_path / "out" / "deep" / "copy.FCStd"
    part = pin(doc)
    doc.saveAs(str(linked))
    top = FreeCAD.newDocument("Top")
    top.saveAs(str(tmp_path / "top.FCStd"))
    link(top, "A", part)
    model, before = saved(top, top.FileName), linked.read_bytes()
    with pytest.raises(ToleranceError, match="a file the model links to"):
        annotated(model, linked)
    assert annotated(model, copy)["data"]["pages"][0]["annotations"] == 1
    reopened = FreeCAD.openDocument(str(copy))
    assert Path(reopened.A.LinkedObject.Document.FileName) == linked
    assert api.check(reopened).passed
    assert linked.read_bytes() == before


@gui
def test_a_lost_tolerance_fails_and_one_on_no_page_is_listed(doc, tmp_path):
    part, other = pin(doc), solid(doc, "Other", rod(8, 9, 80))
    left_out = api.attach(round_face(other, 8), "h6").Label
    api.annotate(page_with(doc, [part])[0])
    part.Shape = Part.makeBox(9, 9, 9)
    outcome = annotated(saved(doc, tmp_path / "m.FCStd"), tmp_path / "copy.FCStd")
    assert not outcome["passed"]
    assert outcome["data"]["unshown"] == [{"object": left_out, "message": "No page shows it"}]
    assert [page["made"] for page in outcome["data"]["pages"]] == [False]


@gui
def test_a_numbered_name_that_is_refused_leaves_earlier_files_whole(doc, tmp_path):
    part = pin(doc)
    page_with(doc, [part])
    page_with(doc, [part])
    model, copy = saved(doc, tmp_path / "m.FCStd"), tmp_path / "copy.FCStd"
    copy.write_text("earlier")
    (tmp_path / "d-2.svg").symlink_to(model)
    with pytest.raises(ToleranceError, match="the model itself"):
        annotated(model, copy, svg=tmp_path / "d.svg")
    assert copy.read_text() == "earlier"
    assert len(list(tmp_path.iterdir())) == 3


@pytest.mark.parametrize(
    ("words", "reason"),
    [
        ("--output m.FCStd", "the model itself"),
        ("--output M.fcstd", "the model itself"),
        ("--output soft.FCStd", "the model itself"),
        ("--output hard.FCStd", "the model itself"),
        ("--output c.FCStd --pdf to-copy.pdf", "the same file as c.FCStd"),
        ("--output c.FCStd --svg gone/d.svg", "there is no folder gone"),
        ("--output c.step", "ends in .FCStd"),
        ("--output .", "it is a folder"),
        ("", "--output"),
    ],
)
def test_outputs_are_refused_before_freecad_starts(tmp_path, monkeypatch, capsys, words, reason):
    monkeypatch.chdir(tmp_path)
    Path("m.FCStd").write_text("model")
    Path("soft.FCStd").symlink_to("m.FCStd")
    Path("hard.FCStd").hardlink_to("m.FCStd")
    Path("to-copy.pdf").symlink_to("c.FCStd")
    assert main(["annotate", "m.FCStd", "--freecad", "none", *words.split()]) == 2
    assert reason in capsys.readouterr().err
