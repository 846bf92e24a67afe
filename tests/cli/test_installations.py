# SPDX-License-Identifier: LGPL-2.1-or-later
import pytest

from tolerancewb.cli.installations import FreeCADError, Installation, find_freecad


def program(path):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.touch(0o755)
    return str(path)


@pytest.fixture
def on_windows(tmp_path, monkeypatch):
    monkeypatch.setattr("tolerancewb.cli.installations.sys", type("sys", (), {"platform": "win32"}))
    for name in ("PATH", "PROGRAMFILES", "LOCALAPPDATA"):
        monkeypatch.setenv(name, str(tmp_path))


@pytest.mark.parametrize("folder", ["bin", "usr/bin", "Contents/Resources/bin"])
def test_install_folder_and_either_program_give_both_programs(tmp_path, folder):
    console, gui = (program(tmp_path / folder / name) for name in ("FreeCADCmd", "FreeCAD"))
    for given in (tmp_path, console, gui):
        assert find_freecad(given) == Installation((console,), (gui,))


def test_appimage_is_told_which_program_to_run(tmp_path):
    image = program(tmp_path / "FreeCAD_1.0.AppImage")
    found = find_freecad(image)
    assert (found.console, found.gui[:2]) == ((image, "freecadcmd"), (image, "python"))


def test_portable_archive_is_run_from_its_bin_folder(tmp_path, on_windows):
    names = "FreeCADCmd.exe", "FreeCAD.exe"
    shims = [program(tmp_path / name) for name in names]
    console, gui = (program(tmp_path / "bin" / name) for name in names)
    for given in (tmp_path, *shims):
        assert find_freecad(given) == Installation((console,), (gui,))


@pytest.mark.parametrize(
    ("wanted", "other"),
    [
        ("FreeCAD 1.0", "FreeCAD_weekly-2026.09.16-Windows-x86_64-py311"),
        ("FreeCAD 0.21", "FreeCAD_1.2.0dev-Windows"),
        ("FreeCAD 1.1", "FreeCAD_1.0.2-conda-Windows-x86_64-py311"),
        ("FreeCAD 26.10", "FreeCAD 26.3"),
        ("FreeCAD 26.3", "FreeCAD 3.1"),
        ("Programs/FreeCAD 1.1", "FreeCAD 1.0"),
        ("FreeCAD_weekly-2026.09.16", "FreeCAD_weekly-2026.08.30"),
    ],
)
def test_latest_release_is_preferred(tmp_path, on_windows, wanted, other):
    program(tmp_path / other / "bin/FreeCADCmd.exe")
    best = program(tmp_path / wanted / "bin/FreeCADCmd.exe")
    assert find_freecad().console == (best,)


def test_none_at_all(on_windows):
    with pytest.raises(FreeCADError, match=r"freecad\.org.*--freecad PATH"):
        find_freecad()


def test_folder_without_freecad_is_refused(tmp_path):
    with pytest.raises(FreeCADError, match="no FreeCAD that can be run"):
        find_freecad(tmp_path)
