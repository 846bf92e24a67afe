# SPDX-License-Identifier: LGPL-2.1-or-later
"""Typed chains for the design methods, and their closing range by brute force."""

from dataclasses import replace
from decimal import Decimal
from itertools import product

import tolerancewb as tw
from tolerancewb.engine.chains.chain import Chain, Criterion, Method
from tolerancewb.engine.chains.distributions import Distribution, DistributionType
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.limits import Limits

SHAPES = (
    DistributionType.NORMAL,
    DistributionType.UNIFORM,
    DistributionType.TRIANGULAR,
    DistributionType.RAYLEIGH,
)


def link(name, size, sensitivity=1, **more):
    return Link(name, tw.limits(size), Decimal(str(sensitivity)), **more)


def chain(links, minimum, maximum, method="worst case", **more):
    required = Requirement.between(minimum, maximum)
    return Chain(tuple(links), requirement=required, criterion=Criterion(Method(method)), **more)


def gear_play(method="worst case"):
    """The axial play of a gear, with a bought circlip."""
    links = [
        link("A1", "43 +0.18/+0.02"),
        link("A2", "30 0/-0.13", -1, side=Side.SHAFT),
        link("A3", "5 0/-0.075", -1, side=Side.SHAFT),
        link("A4", "5 0/-0.075", -1, side=Side.SHAFT),
        link("A5", "3 0/-0.05", -1, fixed=True),
    ]
    return chain(links, 0.1, 0.35, method)


def corners(links):
    """The smallest and the largest closing link over every corner of the tolerance box."""
    ends = [[x.sensitivity * x.size.minimum_mm, x.sensitivity * x.size.maximum_mm] for x in links]
    values = [sum(corner) for corner in product(*ends)]
    return min(values), max(values)


def meets(links, requirement):
    low, high = corners(links)
    return requirement.minimum_mm <= low and high <= requirement.maximum_mm


def random_chain(rng, method="worst case", warm=False):
    """Two to six links, required to stay in a part of their worst case, somewhat off-centre."""
    links = []
    for number in range(rng.randint(2, 6)):
        nominal, lower = rng.randint(5, 200), Decimal(rng.randint(-20, 5)) / 100
        size = Limits(Decimal(nominal), lower + Decimal(rng.randint(2, 40)) / 100, lower)
        if rng.random() < 0.25:
            size = tw.limits(f"{nominal}{rng.choice(['h', 'H', 'js', 'f'])}{rng.randint(9, 12)}")
        links.append(
            Link(
                f"L{number}",
                size,
                Decimal(rng.choice(["1", "-1", "1", "-1", "0.5", "-2"])),
                distribution=Distribution(rng.choice(SHAPES)),
                side=rng.choice([None, *Side]),
                cost=rng.choice([1.0, 2.0, 5.0]),
            )
        )
    low, high = corners(links)
    middle = (low + high) / 2 + (high - low) * rng.randint(-15, 15) / 100
    half = (high - low) * rng.randint(12, 45) / 100
    hot = tuple(
        replace(x, size=Limits(x.size.nominal_mm * growth, x.size.upper_mm, x.size.lower_mm))
        for x, growth in ((x, 1 + Decimal(rng.randint(0, 20)) / 10**6) for x in links)
    )
    operating = ((Decimal(25), hot),) if warm else ()
    return chain(
        links, round(middle - half, 3), round(middle + half, 3), method, operating=operating
    )
