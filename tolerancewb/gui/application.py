# SPDX-License-Identifier: LGPL-2.1-or-later
"""FreeCAD's documents, views and icons, with types. Imported at start-up, so it loads little."""

from pathlib import Path

_FOLDER = Path(__file__).resolve().parents[2] / "icons"


def icon_path(name: str) -> str:
    """Return the file of an icon, such as ``AttachFit``, or of a status, such as ``Fail``."""
    return str(_FOLDER / f"Tolerance_{name}.svg")
