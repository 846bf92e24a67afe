# SPDX-License-Identifier: LGPL-2.1-or-later
"""Write the example, its drawing and its reports to a folder. This needs FreeCAD's GUI."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import FreeCAD

from tolerancewb import api
from tolerancewb.drawing.files.export import export_pdf
from tolerancewb.example.assembly import build_example
from tolerancewb.example.drawing import add_drawing


def write_demo(folder: str) -> dict[str, Any]:
    """Return the check's result under ``check``, and what was written under ``files``."""
    files = {
        "Model": Path(folder, "gearbox.FCStd"),
        "Drawing": Path(folder, "gearbox.pdf"),
        "Report": Path(folder, "report.html"),
        "JSON": Path(folder, "report.json"),
    }
    doc = build_example()
    page = add_drawing(doc)
    export_pdf(page, files["Drawing"])
    if page.ViewObject:
        page.ViewObject.hide()  # so that the file opens on the parts
    FreeCAD.getDocument(doc.Name).saveAs(str(files["Model"]))
    api.export_report(doc, files["Report"])
    api.export_report(doc, files["JSON"])
    return {
        "check": api.check(doc).to_dict(),
        "files": {kind: str(path) for kind, path in files.items()},
    }
