# SPDX-License-Identifier: LGPL-2.1-or-later
"""Finding the sizes that close a stack-up."""

from tolerancewb.engine.chains.design.allocation import Allocation, allocate
from tolerancewb.engine.chains.design.compensation import (
    Fitting,
    ShimSet,
    fitting_allowance,
    shim_set,
)
from tolerancewb.engine.chains.design.selective import SelectiveAssembly, selective_assembly
from tolerancewb.engine.chains.design.solving import SolvedLink, solve_link

__all__ = [
    "Design",
    "allocate",
    "fitting_allowance",
    "selective_assembly",
    "shim_set",
    "solve_link",
]

Design = SolvedLink | Allocation | SelectiveAssembly | Fitting | ShimSet
"""Each has a sentence as its text, ``rows()`` for a table, and ``to_dict()``."""
