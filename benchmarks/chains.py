# SPDX-License-Identifier: LGPL-2.1-or-later
"""The speed of chains, beside bare numpy and two other tools: ``python3 benchmarks/chains.py``.

The other tools are left out unless ``noodlelab-engineering`` and ``dimstack`` are installed.
"""

import importlib.metadata
import os
import random
import statistics
import subprocess
import sys
import time
from decimal import Decimal
from functools import partial
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

import tolerancewb as tw
from tolerancewb.engine.chains.distributions import Distribution, DistributionType
from tolerancewb.engine.chains.exact import exact_outcome
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.chains.monte_carlo import simulate
from tolerancewb.engine.requirement import Requirement

SAMPLES = 10**7
BLOCK = 2**16
RUNS = 3
CHAINS = {
    "every shape": [shape for shape in DistributionType if "skewed" not in shape],
    "normal, uniform, triangular": [
        DistributionType.NORMAL,
        DistributionType.UNIFORM,
        DistributionType.TRIANGULAR,
    ],
    "normal": [DistributionType.NORMAL],
}


def chain(shapes, count=20):
    rng, links = random.Random(0), []
    for n in range(count):
        shape, size = shapes[n % len(shapes)], tw.limits(f"{10 + n} ±0.0{1 + n % 9}")
        parts = 50 if shape is DistributionType.MEASURED else 0
        values = tuple(round(rng.gauss(size.nominal, size.upper / 3), 3) for _ in range(parts))
        distribution = Distribution(shape, measurements_mm=values)
        links.append(Link(f"L{n}", size, Decimal((-1) ** n), distribution=distribution))
    whole = exact_outcome(links, Requirement(), curve=False)
    return links, Requirement.between(whole.mean - 4 * whole.sigma, whole.mean + 4 * whole.sigma)


def bare(links, _requirement):
    """Only draw, at numpy's best: in cached blocks, unscaled, and without cutting a normal."""
    rng, out = np.random.default_rng(0), np.empty(BLOCK)
    draws = {
        DistributionType.NORMAL: lambda: rng.standard_normal(out=out),
        DistributionType.TRUNCATED_NORMAL: lambda: rng.standard_normal(out=out),
        DistributionType.UNIFORM: lambda: rng.random(out=out),
        DistributionType.TRIANGULAR: lambda: rng.triangular(-1, 0, 1, BLOCK),
        DistributionType.RAYLEIGH: lambda: rng.rayleigh(1, BLOCK),
        DistributionType.MEASURED: lambda: rng.integers(50, size=BLOCK),
    }
    return lambda: [draws[k.law.shape]().size for k in links for _ in range(SAMPLES // BLOCK)]


def ours(links, requirement, threads=None):
    return lambda: simulate(links, requirement, SAMPLES, 0, threads=threads)


def noodlelab(links, requirement):
    import pandas as pd
    from noodlelab_engineering.tolerances import tolerance_stack

    if not {k.law.shape for k in links} <= {
        DistributionType.NORMAL,
        DistributionType.UNIFORM,
        DistributionType.TRIANGULAR,
    }:
        return None
    rows = [(k.size.nominal, k.size.upper, float(k.sensitivity), str(k.law.shape)) for k in links]
    table = pd.DataFrame(rows, columns=["nominal", "tolerance", "sensitivity", "distribution"])
    limits = float(requirement.minimum_mm), float(requirement.maximum_mm)
    return lambda: tolerance_stack(table, *limits, trials=SAMPLES)


def dimstack(links, _requirement):
    """It has no Monte Carlo of a stack, so this adds up the samples of its distributions."""
    from dimstack.dist import Normal

    if any(k.law.shape is not DistributionType.NORMAL for k in links):
        return None
    laws = [Normal(float(k.sensitivity) * k.law.centre, k.law.scale) for k in links]
    return lambda: sum(law.sample(SAMPLES) for law in laws).std()


def seconds(work):
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def tools():
    found = {
        "bare numpy, one thread": bare,
        "Tolerance Workbench": ours,
        "Tolerance Workbench, one thread": partial(ours, threads=1),
    }
    for name, tool in {"noodlelab-engineering": noodlelab, "dimstack": dimstack}.items():
        try:
            found[f"{name} {importlib.metadata.version(name)}"] = tool
        except importlib.metadata.PackageNotFoundError:
            print(f"{name} is not installed, and is left out")
    return found


def sampling_table():
    found = tools()
    works = [[tool(*chain(shapes)) for tool in found.values()] for shapes in CHAINS.values()]
    rounds = [[[seconds(w) if w else 0 for w in column] for column in works] for _ in range(RUNS)]
    columns = [
        [f"{t:.2f} s ({t / best[0]:.2f})" if t else "–" for t in best]
        for best in np.min(rounds, axis=0)
    ]
    print(f"| 20 links, 10⁷ samples | {' | '.join(CHAINS)} |\n|---|{'---|' * len(CHAINS)}")
    for row in zip(found, *columns, strict=True):
        print(f"| {' | '.join(row)} |")


def exact_ms(count, runs):
    work = partial(exact_outcome, *chain(CHAINS["every shape"], count))
    return 1000 * statistics.median(seconds(work) for _ in range(runs))


def peak_memory():
    """Print the peak of this process, in MB, after 10⁸ samples."""
    simulate(*chain(CHAINS["every shape"]), 10**8, 0)
    status = Path("/proc/self/status").read_text()
    print(int(status.partition("VmHWM:")[2].split()[0]) * 1024 // 10**6)


def main():
    print(f"{os.cpu_count()} cores, Python {sys.version.split()[0]}, numpy {np.__version__}\n")
    sampling_table()
    megabytes = int(subprocess.check_output([sys.executable, __file__, "--memory"]))
    print("\n| Every shape | Measured | Aim |\n|---|---|---|")
    print(f"| Peak memory of the process, 20 links, 10⁸ samples | {megabytes} MB | 200 MB |")
    print(f"| Exact distribution, 20 links | {exact_ms(20, 25):.1f} ms | 20 ms |")
    print(f"| Exact distribution, 1000 links | {exact_ms(1000, 3):.0f} ms | |")


if __name__ == "__main__":
    if "--memory" in sys.argv:
        peak_memory()
    else:
        main()
