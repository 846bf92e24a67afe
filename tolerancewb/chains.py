# SPDX-License-Identifier: LGPL-2.1-or-later
"""Stack-ups (dimension chains) from Python, without FreeCAD."""

from tolerancewb.engine.chains.building import chain, link
from tolerancewb.engine.chains.design import (
    allocate,
    fitting_allowance,
    selective_assembly,
    shim_set,
    solve_link,
)
from tolerancewb.engine.chains.evaluation import evaluate
from tolerancewb.engine.chains.sheets.reading import read_chain

__all__ = [
    "allocate",
    "chain",
    "evaluate",
    "fitting_allowance",
    "link",
    "read_chain",
    "selective_assembly",
    "shim_set",
    "solve_link",
]
