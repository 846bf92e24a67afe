# SPDX-License-Identifier: LGPL-2.1-or-later
"""How long a scan takes, as ratios of processor time within one run.

From the checkout, with the folder of third-party models in TOLERANCEWB_MODELS:

    freecadcmd -c "import runpy; runpy.run_path('benchmarks/scan.py', run_name='__main__')"

Each time is the shortest of a few rounds, and each round opens its model anew.
"""

import gc
import os
import sys
import time
from pathlib import Path

import FreeCAD
import Import
import Part

CHECKOUT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(CHECKOUT))

from tolerancewb.model.cache import CACHE  # noqa: E402
from tolerancewb.model.scan import scan  # noqa: E402
from tolerancewb.model.snapshot import ToleranceModel  # noqa: E402

MODELS = Path(os.environ.get("TOLERANCEWB_MODELS", CHECKOUT.parent / "shared" / "models"))
ROUNDS = 3


def timed(work, *arguments):
    gc.collect()
    started = time.process_time()
    result = work(*arguments)
    return time.process_time() - started, result


def open_model(path):
    if path.suffix == ".FCStd":
        return FreeCAD.openDocument(str(path))
    doc = FreeCAD.newDocument()
    Import.insert(str(path), doc.Name, merge=False, useLinkGroup=False)
    return doc


def pinned_rings(count):
    """A container of ``count`` parts, each with a shape of its own: rings, and a pin in each."""
    doc = FreeCAD.newDocument()
    parts = []
    for index in range(count // 2):
        pin = Part.makeCylinder(4, 20)
        for name, shape in (("Pin", pin), ("Ring", Part.makeCylinder(9, 10).cut(pin))):
            part = doc.addObject("Part::Feature", f"{name}{index}")
            part.Shape = shape
            part.Placement.Base = FreeCAD.Vector(index % 25 * 30, index // 25 * 30, 0)
            parts.append(part)
    doc.addObject("App::Part", "Rings").Group = parts
    return doc


def measure(make, argument):
    """Return the seconds that FreeCAD takes to make a document, and those of its first scan."""
    rounds = []
    for _ in range(ROUNDS):
        opening, doc = timed(make, argument)
        CACHE.clear(shapes=True)
        rounds.append((opening, timed(lambda shown: scan(ToleranceModel(shown)), doc)[0]))
        FreeCAD.closeDocument(doc.Name)
    return tuple(map(min, zip(*rounds, strict=True)))


def main():
    rows = []
    for name, limit in (("push_device.step", 1), ("puzzle_robot_a2plus.FCStd", 5)):
        if (MODELS / name).exists():
            opening, scanning = measure(open_model, MODELS / name)
            rows.append((f"scanning / opening {name}", scanning, opening, limit))
        else:
            print(f"{name} is not in TOLERANCEWB_MODELS")
    few, many = (measure(pinned_rings, count)[1] for count in (100, 1000))
    rows.append(("scanning 1000 / 100 parts", many, few, 12))
    print(f"\nFreeCAD {'.'.join(FreeCAD.Version()[:3])}")
    for what, top, bottom, limit in rows:
        print(f"{what}: {top:.3f} s / {bottom:.3f} s = {top / bottom:.2f} (at most {limit})")
    sys.stdout.flush()
    sys.exit(any(top / bottom > limit for _, top, bottom, limit in rows))


if __name__ == "__main__":
    main()
