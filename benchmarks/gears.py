# SPDX-License-Identifier: LGPL-2.1-or-later
"""What gears without a tolerance add to ``annotate --pdf``, against plain discs, within one run.

From the checkout:

    freecadcmd benchmarks/gears.py

Each model is a shaft in a bush with one fit, beside three gears of 40 teeth or three discs. The
command runs as a user starts it, so FreeCAD's start counts. Times are the processor time of the
command, and the ratio is the median of the rounds' ratios. ROUNDS=1 shortens a run.
"""

import os
import resource
import subprocess
import sys
import tempfile
import traceback
from pathlib import Path
from statistics import median

import FreeCAD

CHECKOUT = Path(__file__).resolve().parent.parent
sys.path[:0] = [str(CHECKOUT), str(CHECKOUT / "tests")]

from support.parts import rod, round_face, solid, tube  # noqa: E402
from support.plates import gear  # noqa: E402
from tolerancewb import api  # noqa: E402

ROUNDS = int(os.environ.get("ROUNDS", "3"))
LIMIT = 1.3


def saved(path, wheel):
    doc = FreeCAD.newDocument()
    shaft, bush = solid(doc, "Shaft", rod(10, 40)), solid(doc, "Bush", tube(16, 10, 8))
    for n in range(3):
        solid(doc, f"Wheel{n}", wheel(45 + 5 * n, 8 * n, 15 * n))
    api.attach_fit(round_face(bush, 10), round_face(shaft, 10), "H7/g6")
    doc.saveAs(str(path))
    return path


def spent():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def timed(model):
    outputs = "--output", model.with_stem("copy"), "--pdf", model.with_suffix(".pdf")
    started = spent()
    command = "python3", "-m", "tolerancewb", "annotate", model, *outputs
    subprocess.run(command, cwd=CHECKOUT, check=True, capture_output=True)
    return spent() - started


def report(folder):
    """Print the times, and return their ratio."""
    gears = saved(folder / "gears.FCStd", lambda x, y, z: gear(x, y, z, teeth=40))
    discs = saved(folder / "discs.FCStd", lambda x, y, z: rod(54, 10, z, x, y))
    rounds = [(timed(gears), timed(discs)) for _ in range(ROUNDS)]
    with_gears, with_discs = map(median, zip(*rounds, strict=True))
    ratio = median(slow / plain for slow, plain in rounds)
    print(f"\nFreeCAD {'.'.join(FreeCAD.Version()[:3])}")
    print(f"gears: {with_gears:.1f} s, discs: {with_discs:.1f} s, {ratio:.2f} times")
    print(f"It should be at most {LIMIT}.")
    return ratio


def main():
    sys.stdout, sys.stderr, status = sys.__stdout__, sys.__stderr__, 2
    try:
        with tempfile.TemporaryDirectory() as folder:
            status = int(report(Path(folder)) > LIMIT)
    except Exception:  # noqa: BLE001 - FreeCAD would swallow it
        traceback.print_exc()
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(status)


main()
