# SPDX-License-Identifier: LGPL-2.1-or-later
"""How long annotating takes, against TechDraw's own recompute of the page, within one run.

From the checkout, with ``freecadcmd`` or, for the GUI, with ``freecad``:

    freecadcmd benchmarks/annotate.py

Two pages show a plate with 42 holes and 8 distances; the second also has a hatched section through
a row of the holes. The third shows a housing from the front, from above and in section. Times are
processor time; in the GUI the page is open, and painting counts. The recompute is that of every
view and dimension, and the floor is that of adding the same dimensions without text or place, both
with the workbench taking no part. A shared machine changes its speed from second to second, so each
round takes all of them in turn, and a ratio is the median of the rounds' ratios. With PROFILE=1 in
the environment, the costliest functions are listed too; ROUNDS=1 shortens a run.
"""

import cProfile
import gc
import os
import pstats
import sys
import time
import traceback
from pathlib import Path
from statistics import median

import FreeCAD
import Part
from PySide import QtCore

CHECKOUT = Path(__file__).resolve().parent.parent
sys.path[:0] = [str(CHECKOUT), str(CHECKOUT / "tests")]

from support.plates import crowded_housing, crowded_plate  # noqa: E402
from tolerancewb import api, watch  # noqa: E402
from tolerancewb.drawing import compat  # noqa: E402
from tolerancewb.drawing.layout import dimensions as placing  # noqa: E402
from tolerancewb.drawing.objects import dimensions_on, views_of  # noqa: E402
from tolerancewb.drawing.stored.dimensions import toleranced_dimensions  # noqa: E402
from tolerancewb.drawing.techdraw import pages  # noqa: E402
from tolerancewb.drawing.views import cuts  # noqa: E402
from tolerancewb.model.shapes.features import geometry_of  # noqa: E402
from tolerancewb.model.snapshot import ToleranceModel  # noqa: E402
from tolerancewb.model.storage import store  # noqa: E402

ROUNDS = int(os.environ.get("ROUNDS", "15"))
LIMIT = 2


def timed(work, *arguments):
    gc.collect()
    started = time.process_time()
    work(*arguments)
    compat.application().processEvents()  # paints what is left to paint
    return time.process_time() - started


def plate_page():
    return crowded_plate(FreeCAD.newDocument(), 7, 6, 4, "A2")[0]


def section_page():
    page = plate_page()
    (view,) = views_of(page)
    pages.add_section(page, view, (1, 0, 0), (0, 1, 0), (430, 365), origin=(140, 0, 0))
    return page


def housing_page():
    return crowded_housing(FreeCAD.newDocument())


class Recomputed(set):
    def slotRecomputedObject(self, obj):
        self.add(obj)


def recompute(page):
    for obj in (*views_of(page), *dimensions_on(page)):
        obj.touch()
    pages.settle(page.Document)


def require_whole_recompute(page):
    """It takes in every view and dimension, and waits for the edges, as a new scale shows."""
    views, drawn, seen = views_of(page), dimensions_on(page), Recomputed()
    FreeCAD.addDocumentObserver(seen)
    recompute(page)
    FreeCAD.removeDocumentObserver(seen)
    assert seen >= {*views, *drawn}
    before = [Part.Compound(view.getVisibleEdges()).Length for view in views]
    for view in views:
        view.Scale /= 2
    recompute(page)
    for view, length in zip(views, before, strict=True):
        assert abs(Part.Compound(view.getVisibleEdges()).Length / length - 0.5) < 0.01


def add_bare(page, wanted):
    for kind, references in wanted:
        dimension = page.Document.addObject("TechDraw::DrawViewDimension", "Dimension")
        dimension.Type, dimension.References2D = kind, references
        page.addView(dimension)
        dimension.recompute()


def floor(page, wanted):
    page.Document.openTransaction("Bare dimensions")
    seconds = timed(add_bare, page, wanted)
    page.Document.abortTransaction()
    pages.settle(page.Document)
    return seconds


def undo_annotating(page):
    while page.Document.UndoNames[:1] == ["Annotate drawing"]:
        page.Document.undo()
    pages.settle(page.Document)
    assert not dimensions_on(page)


def annotate_twice(page):
    undo_annotating(page)
    placing._solved.clear()  # else it would profit from the last round
    cuts.forget()
    for instance in ToleranceModel(page.Document).instances:
        geometry_of(instance.part).derived.value(cuts.outlines, dict).clear()
    return timed(api.annotate, page), timed(api.annotate, page)


def techdraw_alone(page, work):
    """Time something on the page with the tolerances deleted, and then put them back."""
    doc = page.Document
    with watch.drawings_as_saved():
        doc.openTransaction("Without tolerances")
        for obj in store.stored(doc, *store.Kind):
            doc.removeObject(obj.Name)
        doc.commitTransaction()
        recompute(page)
        seconds = timed(work, page)
        assert doc.UndoNames[0] == "Without tolerances"
        doc.undo()
        pages.settle(doc)
    return seconds


def one_round(page):
    first, repeat = annotate_twice(page)
    drawn = toleranced_dimensions(page)
    assert len(drawn) == 50
    wanted = [(each.Type, each.References2D) for each in drawn]
    own = techdraw_alone(page, recompute)
    with watch.drawings_as_saved():
        undo_annotating(page)
        return first, repeat, floor(page, wanted), own


def measure(build):
    """Return the times of each round: first run, repeated run, floor and recompute."""
    page = build()
    page.Document.UndoMode = 1
    if FreeCAD.GuiUp:
        page.ViewObject.show()
    api.annotate(page)  # loads the modules and the template
    rounds = [one_round(page) for _ in range(ROUNDS)]
    api.annotate(page)
    techdraw_alone(page, require_whole_recompute)
    FreeCAD.closeDocument(page.Document.Name)
    return rounds


def report():
    """Print the ratios, and return the largest."""
    watch.start()
    print(f"\nFreeCAD {'.'.join(FreeCAD.Version()[:3])}{', GUI' if FreeCAD.GuiUp else ''}")
    ratios = []
    builders = {"plate": plate_page, "with section": section_page, "housing": housing_page}
    for name, build in builders.items():
        *tops, owns = zip(*measure(build), strict=True)
        print(f"{name}, recompute: {median(owns):.3f} s")
        for what, times in zip(("first", "repeated", "floor"), tops, strict=True):
            ratios.append(median(top / own for top, own in zip(times, owns, strict=True)))
            print(f"{name}, {what}: {median(times):.3f} s, {ratios[-1]:.2f} times the recompute")
    print(f"Each should be at most {LIMIT}.")
    if os.environ.get("PROFILE"):
        page, profile = plate_page(), cProfile.Profile()
        placing._solved.clear()
        profile.runcall(api.annotate, page)
        pstats.Stats(profile, stream=sys.stdout).strip_dirs().sort_stats("cumtime").print_stats(45)
    return max(ratios)


def main():
    sys.stdout, sys.stderr, status = sys.__stdout__, sys.__stderr__, 2
    try:
        status = int(report() > LIMIT)
    except Exception:  # noqa: BLE001 - FreeCAD would swallow it and stay open
        traceback.print_exc()
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(status)  # closing the GUI properly asks about unsaved documents


if FreeCAD.GuiUp:
    QtCore.QTimer.singleShot(0, main)
else:
    main()
