# SPDX-License-Identifier: LGPL-2.1-or-later
"""Links with a distribution, for the tests of the exact method and of Monte Carlo."""

from decimal import Decimal

import tolerancewb as tw
from tolerancewb.engine.chains.distributions import Distribution, DistributionType
from tolerancewb.engine.chains.links import Link


def link(size, shape="normal", ratio=1, values=(), **process):
    distribution = Distribution(DistributionType(shape), measurements_mm=tuple(values), **process)
    return Link(size, tw.limits(size), Decimal(str(ratio)), distribution=distribution)


def random_link(rng, shape=None):
    shape = shape or rng.choice(list(DistributionType))
    nominal, half = rng.randint(1, 500), rng.choice([0.002, 0.02, 0.05, 0.1, 0.2])
    process = {}
    if shape in (DistributionType.NORMAL, DistributionType.TRUNCATED_NORMAL):
        process = {"cpk": rng.uniform(0.2, 2), "shift": rng.uniform(-0.5, 0.5)}
    elif shape is DistributionType.MEASURED:
        process = {"values": [round(rng.gauss(nominal, half / 3), 4) for _ in range(30)]}
    return link(f"{nominal} ±{half}", shape, rng.choice([1, -1, 0.5, -2]), **process)
