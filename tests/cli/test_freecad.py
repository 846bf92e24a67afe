# SPDX-License-Identifier: LGPL-2.1-or-later
import shutil
from pathlib import Path

import pytest

from tolerancewb.cli.freecad import run_job
from tolerancewb.cli.installations import FreeCADError
from tolerancewb.engine.errors import DesignationError

FreeCAD = pytest.importorskip("FreeCAD")


def test_values_pass_both_ways_and_nothing_is_printed(capfd):
    assert run_job("json:loads", {"s": '{"轴": [0.1, null]}'}) == {"轴": [0.1, None]}
    assert capfd.readouterr() == ("", "")


def test_gui_needs_no_display(monkeypatch):
    monkeypatch.delenv("DISPLAY", raising=False)
    assert run_job("TechDrawGui:__dir__", {}, gui=True).count("exportPageAsPdf") == 1


def test_appimage_that_forces_a_display_runs_without_one(tmp_path, monkeypatch):
    """The stand-in starts the program that is named first, as the AppRun of 1.1 does."""
    programs = tmp_path / "usr/bin"
    programs.mkdir(parents=True)
    (programs / "python").symlink_to(Path(shutil.which("freecad")).with_name("python3"))
    image = tmp_path / "FreeCAD_1.1.AppImage"
    for file, script in {
        programs / "freecad": f'exec "{shutil.which("freecad")}" "$@"',
        image: f"""export QT_QPA_PLATFORM=xcb
            if [ -x "{programs}/$1" ]; then main=$1; shift; else main=freecad; fi
            exec "{programs}/$main" "$@" """,
    }.items():
        file.write_text(f"#!/bin/sh\n{script}\n")
        file.chmod(0o755)
    monkeypatch.delenv("DISPLAY", raising=False)
    assert run_job("os:getenv", {"key": "QT_QPA_PLATFORM"}, freecad=image, gui=True) == "offscreen"


def test_gui_program_alone_serves_as_the_console(tmp_path):
    (tmp_path / "cad").symlink_to(shutil.which("freecad"))
    assert run_job("FreeCAD:Version", {}, freecad=tmp_path / "cad") == FreeCAD.Version()


def test_refusal_is_raised_again_as_it_was():
    with pytest.raises(DesignationError, match="H7"):
        run_job("tolerancewb:fit", {"text": "52h7/g6"})


@pytest.mark.parametrize(
    ("job", "cause"), [("os:abort", "stopped without an answer"), ("json:loads", "TypeError")]
)
def test_crash_is_reported(job, cause):
    with pytest.raises(FreeCADError, match=cause):
        run_job(job, {})
