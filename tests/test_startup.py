# SPDX-License-Identifier: LGPL-2.1-or-later
"""A FreeCAD that is too old ends in a message, and one that is too new in one warning."""

import ast
import os
import subprocess
from pathlib import Path

import pytest

from tolerancewb.cli import freecad
from tolerancewb.engine import host

CHECKOUT = Path(__file__).resolve().parent.parent
LOADED_FIRST = [
    *("Init.py", "InitGui.py", "tolerancewb/__init__.py", "tolerancewb/startup.py"),
    *(f"tolerancewb/engine/{name}.py" for name in ("__init__", "errors", "host")),
    "tolerancewb/cli/worker.py",
]


def said_by_freecad(profile, script):
    """Run a script in the console, in a profile that lacks the add-on."""
    pytest.importorskip("FreeCAD")
    (profile / "script.py").write_text(
        f"import sys, runpy, FreeCAD\nsys.path.insert(0, {str(CHECKOUT)!r})\n{script}"
    )
    done = subprocess.run(
        ["freecadcmd", "script.py"],
        cwd=profile,
        env={**os.environ, "HOME": str(profile), "FREECAD_USER_HOME": str(profile)},
        capture_output=True,
        text=True,
        timeout=120,
    )
    return done.stdout + done.stderr


@pytest.mark.parametrize("name", LOADED_FIRST)
def test_what_is_loaded_before_the_refusal_is_python_3_8(name):
    ast.parse((CHECKOUT / name).read_text("utf-8"), feature_version=(3, 8))


@pytest.mark.parametrize("entry", ["Init.py", "InitGui.py"])
def test_an_old_python_ends_in_a_message_and_loads_nothing_else(tmp_path, entry):
    said = said_by_freecad(
        tmp_path,
        f"sys.version_info = (3, 8, 10)\nrunpy.run_path({str(CHECKOUT / entry)!r})\n"
        "loaded = sorted(name for name in sys.modules if name.startswith('tolerancewb.'))\n"
        "FreeCAD.Console.PrintError(' '.join(loaded).replace('tolerancewb.', '') + '.\\n')",
    )
    assert "needs Python 3.10 or later, and this FreeCAD has Python 3.8. Install FreeCAD" in said
    assert "engine engine.errors engine.host startup.\n" in said


@pytest.mark.parametrize(
    ("version", "is_new"),
    [("0.20", False), ("1.1", False), ("26.3", False), ("26.10", True), ("27.1", True)],
)
def test_only_a_later_release_is_untested(version, is_new):
    notice = host.untested_notice([*version.split("."), "0", "12345 (Git)"])
    assert notice.startswith(f"FreeCAD {version} is newer than any") if is_new else not notice


def test_the_workbench_warns_once_for_each_new_release(tmp_path):
    said = said_by_freecad(
        tmp_path,
        "from tolerancewb import startup\n"
        "for version in ('27.1.0', '27.1.0', '27.1.2', '27.2.0'):\n"
        "    startup.report_on_host(version.split('.'))\n",
    )
    assert (said.count("FreeCAD 27.1 is newer"), said.count("FreeCAD 27.2 is newer")) == (1, 1)


def test_the_command_line_warns_once_on_its_error_stream(tmp_path, monkeypatch, capfd):
    pytest.importorskip("FreeCAD")
    launch = freecad._launch

    def launch_as_a_later_release(command, folder):
        (folder / "later.py").write_text("import FreeCAD\nFreeCAD.Version = lambda: ['27', '1']")
        return launch((*command, str(folder / "later.py")), folder)

    monkeypatch.setattr(freecad, "_launch", launch_as_a_later_release)
    assert [freecad.run_job("json:loads", {"s": "1"}) for _ in range(2)] == [1, 1]
    printed, warned = capfd.readouterr()
    assert (printed, warned.count("FreeCAD 27.1 is newer")) == ("", 1)
