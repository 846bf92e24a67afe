# SPDX-License-Identifier: LGPL-2.1-or-later
"""Install with pip into a virtual environment, without a network, and drive FreeCAD from it."""

import json
import shutil
import zipfile
from pathlib import Path

import numpy
import pytest

from support.installing import SCRIPTS, assert_checked, assert_main_job, run
from tolerancewb.engine.host import version

PYTHON = "/usr/bin/python3"  # the one that has the packages in harness/packages.txt
OFFLINE = ("-q", "--no-index", "--no-deps", "--no-build-isolation", "--no-cache-dir")
JOB = """
import json, sys
from tolerancewb.cli.freecad import run_job
print(json.dumps(run_job(sys.argv[1], {}, freecad=sys.argv[2])))
"""
# Another release, which marks any document that it sees.
OTHER_COPY = """
import FreeCAD
class Observer:
    def slotCreatedDocument(self, doc):
        open({seen!r}, "w").close()
FreeCAD.addDocumentObserver(Observer())
open({started!r}, "w").close()
"""


class Environment:
    """An activated virtual environment that has a numpy of its own."""

    def __init__(self, folder, requirement):
        self.folder, self.top = folder, folder / "venv"
        run(folder, PYTHON, "-m", "venv", "--without-pip", "--system-site-packages", self.top)
        (self.packages,) = self.top.glob("lib/python*/site-packages")
        (self.packages / "numpy").symlink_to(Path(numpy.__file__).parent)
        self.run("python", "-m", "pip", "install", *OFFLINE, "--no-compile", requirement)
        shutil.copy(SCRIPTS / "main_job.py", folder)

    def run(self, program, *arguments, status=0):
        active = {"VIRTUAL_ENV": str(self.top), "PATH": f"{self.top}/bin:/usr/bin:/bin"}
        command = (self.top / "bin" / program, *arguments)
        return run(self.folder, *command, status=status, **active).stdout

    def do_main_job(self):
        done = json.loads(self.run("python", "-c", JOB, "main_job:main", "freecadcmd"))
        assert_main_job(done, self.folder, self.packages / "tolerancewb")
        assert [path for path in done["python"] if Path(path).is_relative_to(self.top)] == []


@pytest.fixture(scope="module")
def wheel(repository, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(folder, "git", "clone", "-q", repository, "source")
    run(folder, PYTHON, "-m", "pip", "wheel", *OFFLINE, "./source")
    (built,) = folder.glob("*.whl")
    return built


@pytest.fixture(scope="module")
def from_wheel(wheel, tmp_path_factory):
    environment = Environment(tmp_path_factory.mktemp("user"), wheel)
    environment.do_main_job()
    return environment


def test_the_wheel_holds_the_package_with_its_data_and_nothing_else(wheel, repository):
    listed = run(repository, "git", "ls-tree", "-r", "--name-only", "main", "tolerancewb").stdout
    with zipfile.ZipFile(wheel) as archive:
        held = {name for name in archive.namelist() if ".dist-info/" not in name}
    assert held == set(listed.splitlines())


def test_from_a_wheel_the_command_line_annotates(from_wheel):
    assert from_wheel.run("tolerancewb", "--version").split() == ["tolerancewb", version()]
    from_wheel.run("tolerancewb", "annotate", "job.FCStd", "--output=copy.FCStd", "--svg=page.svg")
    assert "H7" in (from_wheel.folder / "page.svg").read_text(encoding="utf-8")


def test_from_a_git_url(repository, tmp_path):
    Environment(tmp_path, f"git+{repository.as_uri()}").do_main_job()


def test_a_freecad_outside_the_path_with_another_copy_of_the_addon(from_wheel, tmp_path):
    marks = {name: str(tmp_path / name) for name in ("started", "seen")}
    other = tmp_path / "Mod/Other"
    (other / "tolerancewb").mkdir(parents=True)
    (other / "tolerancewb/__init__.py").write_text(OTHER_COPY.format(**marks))
    (other / "Init.py").write_text("import tolerancewb")
    (from_wheel.packages / "probe.py").write_text("import sys\ndef prefix(): return sys.prefix")
    program = tmp_path / "freecadcmd"  # it keeps its Mod folder, as a system-wide one does
    program.write_text(f'#!/bin/sh\nFREECAD_USER_HOME="{tmp_path}" exec /usr/bin/freecadcmd "$@"\n')
    program.chmod(0o755)

    options = ("--freecad", program, "--report", "checked.html", "--json")
    assert_checked(json.loads(from_wheel.run("tolerancewb", "check", "job.FCStd", *options)))
    assert "0.059" in (from_wheel.folder / "checked.html").read_text(encoding="utf-8")
    assert [name for name, mark in marks.items() if Path(mark).exists()] == ["started"]
    assert json.loads(from_wheel.run("python", "-c", JOB, "probe:prefix", program)) == "/usr"


def test_without_freecad_the_engine_works_and_the_rest_says_how_to_get_it(from_wheel):
    # The machine has FreeCAD, so the search is given no place to look.
    program = (
        "import sys; from tolerancewb.cli import installations, main; "
        "installations._usual_places = tuple; sys.exit(main.main())"
    )

    def answer(*words, status=0):
        return json.loads(from_wheel.run("python", "-c", program, *words, "--json", status=status))

    (from_wheel.folder / "chain.csv").write_text("name,size,direction\nA,52H7,+\nB,52g6,-\n")
    assert answer("fit", "52H7/g6")["max_clearance"] == 0.059
    chain = answer("chain", "chain.csv", "--report", "chain.html")
    assert chain["worst_case"] == {"minimum": 0.01, "maximum": 0.059}
    for words in (["scan"], ["check"], ["annotate", "--output=none.FCStd"]):
        assert "freecad.org/downloads" in answer(*words, "job.FCStd", status=2)["error"]
