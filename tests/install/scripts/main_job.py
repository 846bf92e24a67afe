# SPDX-License-Identifier: LGPL-2.1-or-later
"""A user's macro: a fit, a chain, the check, a drawing and a report, in the current folder."""

import sys
from pathlib import Path

import FreeCAD
import Part


def main():
    import numpy

    from tolerancewb import api
    from tolerancewb.drawing.techdraw import pages

    doc = FreeCAD.newDocument("Job")
    cup, sleeve = (doc.addObject("Part::Feature", name) for name in ("Cup", "Sleeve"))
    blank = Part.makeCylinder(40, 45, FreeCAD.Vector(0, 0, -5))
    cup.Shape, sleeve.Shape = blank.cut(Part.makeCylinder(26, 40)), Part.makeCylinder(26, 25)
    doc.recompute()
    (pair,) = api.find_fits(doc)
    api.attach_fit(pair.hole, pair.shaft, "52H7/g6", min_clearance=0.005)
    api.attach_distance(level(cup, 0), level(cup, 40), "40 +0.1/0")
    api.attach_distance(level(sleeve, 0), level(sleeve, 25), "25 0/-0.05")
    api.add_chain(level(sleeve, 25), level(cup, 40), 14.9, 15.2)
    page = pages.new_page(doc, "Sheet")
    pages.add_view(page, [cup, sleeve], (0, 0, 1), (1, 0, 0), (150, 130))
    labels = [annotation.FormatSpec for annotation in api.annotate(page)]
    api.export_report(doc, "report.html")
    doc.saveAs(str(Path("job.FCStd").absolute()))
    ours = [module for name, module in sys.modules.items() if name.split(".")[0] == "tolerancewb"]
    return {
        "check": api.check(doc).to_dict(),
        "labels": labels,
        "files": [module.__file__ for module in ours],
        "python": [sys.prefix, numpy.__file__, *sys.path],
    }


def level(part, z):
    boxes = enumerate((face.BoundBox for face in part.Shape.Faces), 1)
    return part, next(f"Face{n}" for n, box in boxes if abs(box.ZMin - z) + box.ZLength < 1e-3)
