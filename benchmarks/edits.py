# SPDX-License-Identifier: LGPL-2.1-or-later
"""What an edit costs, as ratios of processor time within one run.

From the checkout, with the folder of third-party models in TOLERANCEWB_MODELS:

    freecadcmd -c "import runpy; runpy.run_path('benchmarks/edits.py', run_name='__main__')"

TOLERANCEWB_CHECKOUT names another checkout to measure, and TOLERANCEWB_ONLY some of the sections:
machine, blocks, spindle, holes, script and panel. The panel needs the GUI: run ``freecad``.
A time is the median of three rounds, unless it is that of a first edit or of a whole script.
"""

import gc
import os
import statistics
import sys
import tempfile
import time
from itertools import count
from pathlib import Path
from zipfile import ZipFile

import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector

HERE = Path(__file__).resolve().parent.parent
sys.path.insert(0, os.environ.get("TOLERANCEWB_CHECKOUT", str(HERE)))

from tolerancewb import api, watch  # noqa: E402

MODELS = Path(os.environ.get("TOLERANCEWB_MODELS", HERE.parent / "shared" / "models"))
ROUNDS = 3
SECTIONS = "machine,blocks,spindle,holes,script,panel"
CORNERS = [(x, y) for x in (-24, 24) for y in (-24, 24)]
PITCH = 120


def seconds(work, *arguments):
    gc.collect()
    started = time.process_time()
    work(*arguments)
    return time.process_time() - started


def median(work, *arguments):
    return statistics.median(seconds(work, *arguments) for _ in range(ROUNDS))


def rod(diameter, low, high, x=0, y=0):
    return Part.makeCylinder(diameter / 2, high - low, Vector(x, y, low))


def block(low, high):
    return Part.makeBox(60, 60, high - low, Vector(-30, -30, low))


def solid(doc, name, shape):
    part = doc.addObject("Part::Feature", name)
    part.Shape = shape.removeSplitter().Solids[0]
    return part


def faces(part, wanted):
    return [(part, f"Face{n}") for n, face in enumerate(part.Shape.Faces, 1) if wanted(face)]


def round_faces(part, diameter):
    return faces(part, lambda face: abs(2 * getattr(face.Surface, "Radius", 0) - diameter) < 1e-6)


def flat(part, level):
    def is_level(face):
        return max(abs(face.BoundBox.ZMin - level), abs(face.BoundBox.ZMax - level)) < 1e-6

    return faces(part, is_level)[0]


def padded(doc, name, *sections):
    """A PartDesign body of round pads. Each is some diameters, a level and a length."""
    body = doc.addObject("PartDesign::Body", name)
    for diameters, level, length in sections:
        sketch = body.newObject("Sketcher::SketchObject", "Sketch")
        sketch.Placement.Base.z = level
        sketch.addGeometry([Part.Circle(Vector(), Vector(0, 0, 1), d / 2) for d in diameters])
        pad = body.newObject("PartDesign::Pad", "Pad")
        pad.Profile, pad.Length = sketch, length
        doc.recompute()
    return body


def bearing_unit(doc, stack_up):
    """Six parts with four fits, four distances, a located bolt pattern and a roughness."""
    taps = [rod(5, 38, 50, *corner) for corner in CORNERS]
    housing = solid(doc, "Housing", block(0, 50).cut([rod(40, 10, 50), rod(30, 0, 10), *taps]))
    lower = solid(doc, "Bearing", rod(40, 10, 22).cut(rod(20, 10, 22)))
    upper = solid(doc, "Bearing", rod(40, 32, 44).cut(rod(20, 32, 44)))
    holes = [rod(21, 44, 56), *(rod(6.6, 50, 56, *corner) for corner in CORNERS)]
    cover = solid(doc, "Cover", block(50, 56).fuse(rod(40, 44.5, 50)).cut(holes))
    spacer = padded(doc, "Spacer", ((26, 20.5), 22, 10))
    shaft = padded(doc, "Shaft", ((24,), 5, 5), ((20,), 10, 60))
    unit = doc.addObject("App::Part", "Unit")
    unit.addObjects([housing, lower, upper, cover, spacer, shaft])
    doc.recompute()
    api.attach_distance(flat(housing, 10), flat(housing, 50), "±0.05")
    api.attach_distance(flat(cover, 44.5), flat(cover, 50), "±0.05")
    for bearing, level in ((lower, 10), (upper, 32)):
        api.attach_distance(flat(bearing, level), flat(bearing, level + 12), "0/-0.12")
        api.attach_fit(round_faces(housing, 40)[0], round_faces(bearing, 40)[0], "H7/h5")
        api.attach_fit(round_faces(bearing, 20)[0], round_faces(shaft, 20)[0], "H6/k5")
    api.attach_roughness(round_faces(shaft, 20)[0], 0.8)
    for part, diameter in ((housing, 5), (cover, 6.6)):
        api.attach_datum(flat(part, 50), "A")
        api.attach_datum(round_faces(part, 40)[0], "B")
        for face in round_faces(part, diameter):
            api.attach_geometric(face, "position", 0.1, ["A", "B"])
    api.add_bolt_pattern(round_faces(cover, 6.6)[0], round_faces(housing, 5)[0], "M6", fixed=True)
    if stack_up == "end play":
        api.add_chain(flat(upper, 44), flat(cover, 44.5), 0.1, 0.9, "End play")
    elif stack_up == "radial":
        api.add_chain(round_faces(shaft, 20)[0], round_faces(cover, 21)[0], 0.1, None, "Seal gap")
    return [unit, *(obj for obj in doc.Objects if hasattr(obj, "Status"))]


def machine(path, units):
    """Save a base with bearing units on it, two of five lying on their side, and two guards.

    Each five units have three end plays, a radial gap, and a step from one unit to the next.
    """
    originals = {}
    for stack_up in ("end play", "radial", "step"):
        originals[stack_up] = bearing_unit(FreeCAD.newDocument(), stack_up)
    doc = FreeCAD.newDocument()
    rows = units // 5
    solid(doc, "Base", Part.makeBox(5 * PITCH, rows * PITCH, 20, Vector(-60, -60, -20)))
    for name, corner in (("Apart", Vector(-200, 0, 0)), ("Mounted", Vector(45, -55, 0))):
        doc.addObject("Part::Box", name).Placement.Base = corner
    turns = Rotation(), Rotation(), Rotation(Vector(0, 1, 0), 90), Rotation(Vector(1, 0, 0), 90)
    kinds = ("end play", 0), ("step", 1), ("radial", 0), ("end play", 2), ("end play", 3)
    steps = []
    for row in range(rows):
        made = []
        for column, (stack_up, turn) in enumerate(kinds):
            made.append(doc.copyObject(originals[stack_up], True)[0])
            place = Vector(column * PITCH, row * PITCH, 30 if turn > 1 else 0)
            made[-1].Placement = Placement(place, turns[turn])
        housing, cover = (
            next(obj for obj in unit.Group if obj.Name.startswith(name))
            for unit, name in zip(made, ("Housing", "Cover"), strict=False)
        )
        steps.append((flat(housing, 50), flat(cover, 56)))
    doc.recompute()
    for ends in steps:
        api.add_chain(*ends, 5, 7, "Step")
    doc.saveAs(str(path))
    close_all()


def blocks(path, stacks):
    """Save stacks of five plain blocks beside a wall each. Opening these costs very little."""
    first = FreeCAD.newDocument()
    stack = first.addObject("App::Part", "Stack")
    parts = [stack.newObject("Part::Box", "Block") for _ in range(5)]
    for level, part in enumerate(parts):
        part.Placement.Base.z = 10 * level
    step = Part.makeBox(20, 10, 5, Vector(0, 0, -5)).fuse(Part.makeBox(5, 10, 51, Vector(15, 0, 0)))
    stack.addObject(wall := solid(first, "Wall", step))
    first.recompute()
    for level, part in enumerate(parts):
        api.attach_distance(flat(part, 10 * level), flat(part, 10 * level + 10), "±0.05")
    api.add_chain(flat(parts[-1], 50), flat(wall, 51), 0.2, 1.8)
    originals = [stack, *(obj for obj in first.Objects if hasattr(obj, "Status"))]
    doc = FreeCAD.newDocument()
    for name, corner in (("Apart", Vector(-200, 0, 0)), ("Mounted", Vector(0, 0, -15))):
        doc.addObject("Part::Box", name).Placement.Base = corner
    for row in range(stacks):
        doc.copyObject(originals, True)[0].Placement.Base.y = 30 * row
    doc.recompute()
    doc.saveAs(str(path))
    close_all()


def close_all():
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)


def editor(obj, name):
    """Return a function that gives a length another value each time, and recomputes."""
    start, turns = getattr(obj, name).Value, count(1)

    def edit():
        setattr(obj, name, start - 0.01 * next(turns))
        obj.Document.recompute()

    return edit


def open_and_check(path):
    result = api.check(FreeCAD.openDocument(str(path)))
    broken = [each.message for each in result.chains if each.status == "broken"]
    assert not broken, broken


def edit_times(path, related):
    opening = []
    for _ in range(ROUNDS):
        close_all()
        opening.append(seconds(open_and_check, path))
    doc = FreeCAD.ActiveDocument
    apart = editor(doc.Apart, "Height")
    found = {
        "Open and check": statistics.median(opening),
        "First edit after opening": seconds(apart),
        "Change a box that stands apart": median(apart),
        "Change a box that touches the rest": median(editor(doc.Mounted, "Length")),
        "Change a part in a stack-up": median(editor(doc.getObject(related), "Length")),
    }
    close_all()
    return found


def machine_section(folder):
    return growth_table(folder, machine, "Pad002")


def blocks_section(folder):
    return growth_table(folder, blocks, "Block")


def growth_table(folder, build, related):
    paths = {units: folder / f"{build.__name__}{units}.FCStd" for units in (5, 50)}
    for units, path in paths.items():
        build(path, units)
    small, large = (edit_times(path, related) for path in paths.values())
    title = build.__name__.capitalize()
    yield f"| {title} | 30 parts, 5 stack-ups | 300 and 50 | Growth | Of opening and checking |"
    yield "|---|---|---|---|---|"
    for name, spent in large.items():
        share, growth = spent / large["Open and check"], spent / small[name]
        yield f"| {name} | {small[name]:.3f} s | {spent:.3f} s | {growth:.1f} | {share:.3f} |"


def spindle_section(_folder):
    path = MODELS / "spindle" / "Spindle.FCStd"
    if not path.exists() or FreeCAD.Version()[0] == "0":
        return
    checking = seconds(open_and_check, path)
    doc = FreeCAD.getDocument("Spindle")
    stack_ups = len(api.check(doc).chains)
    shaft = next(link for link in doc.findObjects("App::Link") if link.Label.startswith("Shaft"))
    seats = iter(faces(shaft, lambda face: isinstance(face.Surface, Part.Cylinder)))
    first, *later = (seconds(api.attach_roughness, next(seats), 1.6) for _ in range(1 + ROUNDS))
    close_all()
    yield f"Spindle with {stack_ups} stack-ups: open and check {checking:.3f} s."
    yield f"Attach a roughness: the first {first:.3f} s, then {statistics.median(later):.3f} s."


def drilled(holes, thickness=10):
    drills = [rod(5, 0, thickness, 10 * (n % 25), 10 * (n // 25)) for n in range(holes)]
    return Part.makeBox(260, 10 * holes // 25 + 20, thickness, Vector(-10, -10, 0)).cut(drills)


def attach_all(found):
    for face in found:
        api.attach(face, "±0.05")


def holes_section(folder):
    yield "| Holes in a plate | Attach to all | Each | Unrelated edit | Thicker plate | Saved XML |"
    yield "|---|---|---|---|---|---|"
    for holes in map(int, os.environ.get("TOLERANCEWB_HOLES", "50,500").split(",")):
        doc = FreeCAD.newDocument()
        plate, box = solid(doc, "Plate", drilled(holes)), doc.addObject("Part::Box", "Box")
        box.Placement.Base.x = -200
        doc.recompute()
        script = seconds(attach_all, round_faces(plate, 5))
        unrelated = median(editor(box, "Height"))
        shapes = iter([drilled(holes, 11 + n).Solids[0] for n in range(ROUNDS)])

        def thicken(plate=plate, shapes=shapes):
            plate.Shape = next(shapes)
            plate.Document.recompute()

        related = median(thicken)
        assert api.check(doc).passed
        doc.saveAs(str(folder / "plate.FCStd"))
        size = ZipFile(doc.FileName).getinfo("Document.xml").file_size
        close_all()
        times = f"{script:.2f} s | {1000 * script / holes:.1f} ms | {unrelated:.3f} s"
        yield f"| {holes} | {times} | {related:.3f} s | {size / 1e6:.2f} MB |"


def script_section(_folder):
    yield "| Pins with one size each | Attach to all | Each |"
    yield "|---|---|---|"
    for pins in (30, 300):
        doc = FreeCAD.newDocument()
        parts = [solid(doc, "Pin", rod(5, 0, 20, 10 * n)) for n in range(pins)]
        doc.recompute()
        script = seconds(attach_all, [round_faces(part, 5)[0] for part in parts])
        close_all()
        yield f"| {pins} | {script:.2f} s | {1000 * script / pins:.1f} ms |"


def panel_section(folder):
    if not FreeCAD.GuiUp:
        return
    import FreeCADGui

    from tolerancewb.gui.results.reading import read

    FreeCADGui.activateWorkbench("ToleranceWorkbench")
    FreeCADGui.activateWorkbench("PartWorkbench")
    if not (path := folder / "machine50.FCStd").exists():
        machine(path, 50)
    doc = FreeCAD.openDocument(str(path))
    edit = editor(doc.Apart, "Height")
    for language in ("English", "German"):
        FreeCADGui.setLocale(language)
        spent = []
        for _ in range(ROUNDS):
            edit()
            spent.append(seconds(read, doc))
        yield f"The panel reads 300 parts in {language} in {statistics.median(spent):.3f} s."
    FreeCADGui.setLocale("English")
    close_all()


def main():
    watch.start()
    names = os.environ.get("TOLERANCEWB_ONLY", SECTIONS).split(",")
    with tempfile.TemporaryDirectory() as folder:
        sections = ["\n".join(globals()[f"{name}_section"](Path(folder))) for name in names]
    print(f"\nFreeCAD {'.'.join(FreeCAD.Version()[:3])}", *sections, sep="\n\n", flush=True)


if __name__ == "__main__":
    main()
