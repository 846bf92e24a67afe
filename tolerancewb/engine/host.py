# SPDX-License-Identifier: LGPL-2.1-or-later
"""The release of the workbench, and whether the FreeCAD that runs it is too old or untested.

This module and those that its import loads must run on Python 3.8.
"""

from __future__ import annotations

import sys
from collections.abc import Sequence

_LEAST_PYTHON = (3, 10)
NEWEST_TESTED = (26, 3)


def python_refusal() -> str:
    """Say that this Python is too old. Empty if it is not."""
    if sys.version_info[:2] >= _LEAST_PYTHON:
        return ""
    return (
        "The Tolerance workbench needs Python {}.{} or later, and this FreeCAD has Python {}.{}. "
        "Install FreeCAD 1.0 or later from https://www.freecad.org/downloads.php"
    ).format(*_LEAST_PYTHON, *sys.version_info[:2])


def untested_notice(version: Sequence[str]) -> str:
    """Warn of a ``FreeCAD.Version()`` that is newer than any tested. Empty for any other."""
    release = int(version[0]), int(version[1])
    if release <= NEWEST_TESTED:
        return ""
    return (
        "FreeCAD {}.{} is newer than any that the Tolerance workbench was tested on ({}.{}). "
        "Look over your drawings before you use them, and update the workbench."
    ).format(*release, *NEWEST_TESTED)


def version() -> str:
    """Return the version in an add-on's ``package.xml``, or else the one that pip recorded."""
    from importlib.metadata import distributions
    from pathlib import Path
    from xml.etree import ElementTree

    root = Path(__file__).resolve().parents[2]
    if (root / "InitGui.py").is_file() and (root / "package.xml").is_file():
        return ElementTree.parse(root / "package.xml").findtext("{*}version", "unknown")
    installed = distributions(name="tolerancewb", path=[str(root)])
    return next((each.version for each in installed), "unknown")
