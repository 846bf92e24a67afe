# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the FreeCAD that is installed on this machine."""

from __future__ import annotations

import os
import re
import shutil
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import verbatim

_CONSOLE_NAMES = ("freecadcmd", "FreeCADCmd")
_GUI_NAMES = ("freecad", "FreeCAD")
# The programs at the root of a portable Windows archive start those in bin, and return at once.
_PROGRAM_FOLDERS = ("bin", "", "usr/bin", "Contents/Resources/bin", "Contents/MacOS")
_WEEKLY = re.compile(r"weekly|nightly|dev|rc\d|alpha|beta", re.IGNORECASE)
_OFFSCREEN = (
    "import os, sys; os.environ['QT_QPA_PLATFORM'] = 'offscreen'; "
    "program = os.path.join(os.path.dirname(sys.executable), 'freecad'); "
    "os.execv(program, [program, *sys.argv[1:]])"
)
"""An AppImage always asks for a display as it starts, so its own Python starts its GUI."""


class FreeCADError(ToleranceError):
    """FreeCAD is missing, or stopped without an answer."""


@dataclass(frozen=True)
class Installation:
    """The commands that start one FreeCAD. ``gui`` is empty if it has only the console."""

    console: tuple[str, ...]
    gui: tuple[str, ...]


def find_freecad(given: str | os.PathLike[str] | None = None) -> Installation:
    """Return the FreeCAD at a program, AppImage or folder; by default, the first that is found."""
    if given is not None:
        place = Path(shutil.which(given) or given).expanduser().absolute()
        found = _installation(place)
        if found is None:
            raise FreeCADError(
                verbatim(
                    f"There is no FreeCAD that can be run at {given}: "
                    "name its program, its executable AppImage or the folder it is installed in"
                )
            )
        return found
    for found in map(_installation, _usual_places()):
        if found is not None:
            return found
    raise FreeCADError(
        verbatim(
            "This command needs FreeCAD, and none was found. Get it from "
            "https://www.freecad.org/downloads.php (on Debian or Ubuntu: sudo apt install "
            "freecad), or say where it is with --freecad PATH"
        )
    )


def _usual_places() -> Iterator[Path]:
    on_path = map(shutil.which, (*_CONSOLE_NAMES, *_GUI_NAMES))
    yield from (Path(program).absolute() for program in on_path if program)
    home = Path.home()
    if sys.platform == "win32":
        roots = [Path(os.environ.get("PROGRAMFILES", "C:/Program Files"))]
        roots.append(Path(os.environ.get("LOCALAPPDATA", home / "AppData/Local"), "Programs"))
    elif sys.platform == "darwin":
        roots = [Path("/Applications"), home / "Applications"]
    else:
        roots = [home / "Applications", home / ".local/bin", Path("/opt"), Path("/usr/lib")]
    found = (place for root in roots for place in sorted(root.glob("[Ff]ree[Cc][Aa][Dd]*")))
    yield from sorted(found, key=_preference, reverse=True)


def _preference(place: Path) -> tuple[bool, list[int]]:
    """A release comes before a weekly build, and then the latest comes first."""
    version = re.search(r"\d+(?:\.\d+)+", place.name)
    numbers = [int(number) for number in version[0].split(".")] if version else []
    return not _WEEKLY.search(place.name), numbers


def _installation(place: Path) -> Installation | None:
    if os.path.isdir(place):  # noqa: PTH112 - Path.is_dir raises on a folder that is not ours
        folders = [place / folder for folder in _PROGRAM_FOLDERS]
        console, gui = _program(folders, _CONSOLE_NAMES), _program(folders, _GUI_NAMES)
    elif not shutil.which(place):
        return None
    elif place.resolve().suffix.lower() == ".appimage":
        return Installation((str(place), "freecadcmd"), (str(place), "python", "-c", _OFFSCREEN))
    elif _is_shim(place):
        return _installation(place.parent / "bin" / place.name)
    elif "cmd" in place.name.lower():
        console, gui = (str(place),), _program([place.parent], _GUI_NAMES)
    else:
        console, gui = (), (str(place),)
        if place.stem in _GUI_NAMES:
            console = _program([place.parent], _CONSOLE_NAMES)
    return Installation(console or (*gui, "-c"), gui) if console or gui else None


def _is_shim(program: Path) -> bool:
    return program.suffix.lower() == ".exe" and (program.parent / "bin" / program.name).is_file()


def _program(folders: list[Path], names: tuple[str, ...]) -> tuple[str, ...]:
    ending = ".exe" if sys.platform == "win32" else ""
    paths = (str(folder / (name + ending)) for folder in folders for name in names)
    return next(((path,) for path in paths if shutil.which(path)), ())
