# SPDX-License-Identifier: LGPL-2.1-or-later
import zipfile

import FreeCAD
import Import
import pytest

from support.parts import rod, solid, tube
from tolerancewb.engine.errors import FileError
from tolerancewb.model.scan import scan
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import files
from tolerancewb.model.storage.files import opened


@pytest.fixture
def saved(doc, tmp_path):
    """The bytes of a pin in a bush, by suffix."""
    parts = [solid(doc, "Bush", tube(30, 20, 10)), solid(doc, "Pin", rod(20, 30))]
    Import.export(parts, str(tmp_path / "m.step"))
    parts[0].Shape.exportBrep(str(tmp_path / "m.brep"))
    doc.saveCopy(str(tmp_path / "m.FCStd"))
    return {file.suffix: file.read_bytes() for file in tmp_path.iterdir()}


def scanned(path, content):
    path.write_bytes(content)
    before = set(FreeCAD.listDocuments())
    try:
        with opened(path) as doc:
            return scan(ToleranceModel(doc))
    finally:
        assert (path.read_bytes(), set(FreeCAD.listDocuments())) == (content, before)


@pytest.mark.parametrize("name", ["ä 轴.STP", "ä 轴.Step", "ä 轴.fcstd", "ä 轴.FCSTD"])
def test_any_name_and_case(saved, tmp_path, name):
    content = saved[".FCStd" if name.lower().endswith("fcstd") else ".step"]
    fits = scanned(tmp_path / name, content)["fits"]
    assert fits == [{"hole_part": "Bush", "shaft_part": "Pin", "diameter": 20}]


def test_brep(saved, tmp_path):
    features = scanned(tmp_path / "Bü.BRP", saved[".brep"])["features"]
    assert {tuple(f.values()) for f in features} == {("Bü", "hole", 20), ("Bü", "shaft", 30)}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_step_as_editors_save_it(saved, tmp_path, encoding, newline):
    text = saved[".step"].decode().replace("Bush", "Hülse Ø20").replace("\n", newline)
    fits = scanned(tmp_path / "edited.step", text.encode(encoding))["fits"]
    assert fits == [{"hole_part": "Hülse Ø20", "shaft_part": "Pin", "diameter": 20}]


@pytest.mark.parametrize("suffix", [".step", ".FCStd", ".brep"])
def test_empty_truncated_or_foreign_file_is_refused(saved, tmp_path, suffix):
    whole, path = saved[suffix], tmp_path / f"bad{suffix}"
    for content, cause in [
        (b"", "empty"),
        (whole[: len(whole) // 2], "cut short"),
        (b"Dear Sir,\n\xff", "not a"),
    ]:
        with pytest.raises(FileError, match=f"bad{suffix}: .*{cause}"):
            scanned(path, content)


def test_other_things_are_refused(saved, tmp_path):
    (tmp_path / "folder.step").mkdir()
    (tmp_path / "notes.txt").write_text("52H7")
    (tmp_path / "bare.step").write_text("ISO-10303-21;\nDATA;\nENDSEC;\nEND-ISO-10303-21;\n")
    with zipfile.ZipFile(tmp_path / "other.FCStd", "w") as archive:
        archive.writestr("readme", "")
    damaged = bytearray(saved[".FCStd"])
    damaged[len(damaged) // 2] ^= 0xFF
    (tmp_path / "damaged.FCStd").write_bytes(damaged)
    for name, cause in {
        "gone.step": "No such file",
        "folder.step": "a folder",
        "notes.txt": "ends in",
        "bare.step": "no solid|[Cc]annot read STEP",
        "other.FCStd": "not a FreeCAD document",
        "damaged.FCStd": "damaged",
    }.items():
        with pytest.raises(FileError, match=cause), opened(tmp_path / name):
            pass


def test_size_limit_counts_an_archive_unpacked(saved, tmp_path, monkeypatch):
    monkeypatch.setattr(files, "MAX_BYTES", len(saved[".FCStd"]))
    with pytest.raises(FileError, match="holds more than"):
        scanned(tmp_path / "big.FCStd", saved[".FCStd"])


def test_native_assembly_is_read_whole_or_refused(public_model):
    path = public_model("crank_and_slider_assembly.FCStd")
    if FreeCAD.Version()[0] == "0":
        with pytest.raises(FileError, match=r"needs FreeCAD 1\.0"):
            scanned(path, path.read_bytes())
    else:
        assert [fit["diameter"] for fit in scanned(path, path.read_bytes())["fits"]] == [8, 8]
