# SPDX-License-Identifier: LGPL-2.1-or-later
"""The add-on's manifest, and what it loads when FreeCAD starts."""

import json
import os
import re
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest

from tolerancewb.engine.host import version

CHECKOUT = Path(__file__).resolve().parent.parent
MANIFEST = ElementTree.parse(CHECKOUT / "package.xml").getroot()

PROBE = """
import json, os, sys
with open(os.environ["PROBE_RESULT"], "w") as file:
    json.dump([name for name in sys.modules if name.startswith(("tolerancewb", "numpy"))], file)
os._exit(0)
"""


def entry(name):
    return MANIFEST.find(f"{{*}}{name}")


def test_the_manifest_is_complete_and_agrees_with_the_python_package():
    for name in ("name", "description", "date", "maintainer", "url"):
        assert entry(name).text
    assert "@" in entry("maintainer").get("email")
    project = (CHECKOUT / "pyproject.toml").read_text()
    assert entry("version").text == version()
    assert f'text = "{entry("license").text}"' in project
    assert (CHECKOUT / entry("license").get("file")).is_file()
    assert (CHECKOUT / entry("icon").text).is_file()


def test_freecad_accepts_the_manifest():
    metadata = pytest.importorskip("FreeCAD").Metadata(str(CHECKOUT / "package.xml"))
    assert metadata.supportsCurrentFreeCAD()
    assert metadata.Content["workbench"][0].Classname == "ToleranceWorkbench"


def test_every_command_has_an_icon():
    source = (CHECKOUT / "tolerancewb/gui/commands.py").read_text()
    names = set(re.findall(r'"(Tolerance_\w+)"', source))
    assert names
    for name in names:
        assert ElementTree.parse(CHECKOUT / f"icons/{name}.svg").getroot().get("width") == "64"


@pytest.mark.gui
def test_a_start_of_freecad_loads_only_the_entry_points(tmp_path):
    pytest.importorskip("FreeCADGui")
    (tmp_path / "Mod").mkdir()
    (tmp_path / "Mod/AnyName").symlink_to(CHECKOUT)
    shutil.copy(CHECKOUT / "tests/harness/user.cfg", tmp_path)
    (tmp_path / "probe.py").write_text(PROBE)
    result = tmp_path / "modules.json"
    profile = {"HOME": str(tmp_path), "FREECAD_USER_HOME": str(tmp_path)}
    subprocess.run(
        ["freecad", "probe.py"],
        cwd=tmp_path,
        env={**os.environ, **profile, "PROBE_RESULT": str(result)},
        check=True,
        timeout=120,
    )
    assert {name.removeprefix("tolerancewb.") for name in json.loads(result.read_text())} == {
        "tolerancewb",
        *("engine", "engine.errors", "engine.host", "startup"),
        *("model", "model.cache", "watch"),
        *("gui", "gui.application", "gui.tree", "gui.workbench"),
    }
