# SPDX-License-Identifier: LGPL-2.1-or-later
"""Call a function inside FreeCAD, whose Python is not the one that runs the command line."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from tolerancewb.cli import text
from tolerancewb.cli.installations import FreeCADError, find_freecad
from tolerancewb.engine import errors
from tolerancewb.engine.messages import verbatim

_TIME_LIMIT_S = 3600
_LOG_LINES = 12
_FOREIGN_VARIABLES = ("PYTHON", "VIRTUAL_ENV", "FREECAD_USER_", "XDG_CONFIG_HOME", "XDG_DATA_HOME")

# The Start page and the notification area each stop a GUI that has no display.
# Linked files load whole, since their tolerances are objects that no link depends on.
# Stacked deviations print at half size, too small for a shop, until TolSizeAdjust is set.
_SETTINGS = """\
<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp">
<FCParamGroup Name="Preferences">
<FCParamGroup Name="General"><FCText Name="AutoloadModule">PartWorkbench</FCText></FCParamGroup>
<FCParamGroup Name="Document"><FCBool Name="NoPartialLoading" Value="1"/></FCParamGroup>
<FCParamGroup Name="NotificationArea">
<FCBool Name="NotificationAreaEnabled" Value="0"/></FCParamGroup>
<FCParamGroup Name="Mod"><FCParamGroup Name="Start">
<FCBool Name="ShowOnStartup" Value="0"/></FCParamGroup>
<FCParamGroup Name="TechDraw"><FCParamGroup Name="Dimensions">
<FCFloat Name="TolSizeAdjust" Value="0.8"/></FCParamGroup></FCParamGroup></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""


def run_job(
    job: str,
    arguments: dict[str, Any],
    *,
    freecad: str | os.PathLike[str] | None = None,
    gui: bool = False,
) -> Any:
    """Return ``function(**arguments)`` for the job ``"package.module:function"``.

    Arguments and result are JSON values. A ``ToleranceError`` in the job is raised again here.
    FreeCAD runs in a new profile, and with ``gui`` it has its main window but needs no display.
    """
    installation = find_freecad(freecad)
    command = installation.gui if gui else installation.console
    if not command:
        raise FreeCADError(
            verbatim(f"This needs FreeCAD's GUI, which is not beside {installation.console[0]}")
        )
    with tempfile.TemporaryDirectory(prefix="tolerancewb-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        request = {
            "job": job,
            "arguments": arguments,
            "directory": str(Path.cwd()),
            "root": str(Path(__file__).resolve().parents[2]),
            "path": [str(Path(entry).absolute()) for entry in sys.path],
        }
        (folder / "request.json").write_text(json.dumps(request), encoding="ascii")
        status = _launch(command, folder)
        answer = folder / "answer.json"
        if not answer.exists():
            raise FreeCADError(verbatim(_last_words(command[0], status, folder / "log.txt")))
        return _unpack(json.loads(answer.read_bytes()))


def _launch(command: tuple[str, ...], folder: Path) -> int:
    worker = Path(__file__).with_name("worker.py").read_text(encoding="ascii")
    boot = folder / "tolerancewb_job.py"
    boot.write_text(f"{worker}\nstart({str(folder)!a})\n", encoding="ascii")
    (folder / "user.cfg").write_text(_SETTINGS, encoding="ascii")
    with (folder / "log.txt").open("wb") as log:
        try:
            return subprocess.run(
                [*command, str(boot)],
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                cwd=folder,
                env=_environment(Path(command[0]), folder),
                timeout=_TIME_LIMIT_S,
                check=False,
            ).returncode
        except subprocess.TimeoutExpired:
            raise FreeCADError(
                verbatim(f"FreeCAD gave no answer in {_TIME_LIMIT_S // 60} minutes")
            ) from None
        except OSError as error:
            raise FreeCADError(verbatim(f"Cannot start {command[0]}: {error.strerror}")) from error


def _environment(program: Path, profile: Path) -> dict[str, str]:
    kept = {k: v for k, v in os.environ.items() if not k.startswith(_FOREIGN_VARIABLES)}
    # An embedded Python takes its library from the first python3 on PATH.
    folders = kept.get("PATH", os.defpath).split(os.pathsep)
    path = [str(program.parent), *(each for each in folders if not _is_in_environment(each))]
    if sys.platform == "win32":  # without a display, Qt finds no font of the system by itself
        windows = os.environ.get("WINDIR", "C:/Windows")
        kept.setdefault("QT_QPA_FONTDIR", str(Path(windows, "Fonts")))
    return {
        **kept,
        **dict.fromkeys(("HOME", "FREECAD_USER_HOME", "XDG_CACHE_HOME", "TMPDIR"), str(profile)),
        "PATH": os.pathsep.join(path),
        "LC_ALL": "en_US.UTF-8" if sys.platform == "darwin" else "C.UTF-8",
        "QT_QPA_PLATFORM": "offscreen",
    }


def _is_in_environment(folder: str) -> bool:
    """Whether a folder holds the programs of a virtual or conda environment."""
    marks = (Path(folder).parent / name for name in ("pyvenv.cfg", "conda-meta"))
    return any(map(os.path.exists, marks))


@cache
def _say_once(notice: str) -> None:
    with suppress(OSError):
        text.show([f"tolerancewb: {notice}"], sys.stderr)


def _unpack(answer: dict[str, Any]) -> Any:
    if answer.get("notice"):
        _say_once(answer["notice"])
    if "refusal" in answer:
        raise getattr(errors, answer["refusal"], errors.ToleranceError)(answer["message"])
    if "traceback" in answer:
        raise FreeCADError(
            verbatim(f"An unexpected error occurred inside FreeCAD:\n{answer['traceback']}")
        )
    return answer["result"]


def _last_words(program: str, status: int, log: Path) -> str:
    lines = [line.strip() for line in log.read_text("utf-8", "replace").splitlines()]
    said = [line for line in lines if line and not line.startswith("#")]  # not the C++ stack
    how = f"signal {-status}" if status < 0 else f"exit status {status}"
    return "\n  ".join(
        [f"FreeCAD ({program}) stopped without an answer: {how}", *said[-_LOG_LINES:]]
    )
