# SPDX-License-Identifier: LGPL-2.1-or-later
"""The handbook's calculations from Python, without FreeCAD."""

from tolerancewb.engine.fits.bearings.seats import bearing_seats
from tolerancewb.engine.fits.cones.typed import cone, cone_fit
from tolerancewb.engine.fits.finder import find_fit
from tolerancewb.engine.fits.matched import matched_fit
from tolerancewb.engine.fits.press.conical import conical_press_fit
from tolerancewb.engine.fits.press.cylindrical import press_fit
from tolerancewb.engine.general.lookup import general_tolerance
from tolerancewb.engine.geometric.clearance_holes import fastener_position
from tolerancewb.engine.geometric.conformance import bonus_tolerance
from tolerancewb.engine.geometric.general import general_geometric
from tolerancewb.engine.geometric.grades import graded_tolerance, position_tolerance
from tolerancewb.engine.geometric.roughness import suggest_roughness, surface_roughness
from tolerancewb.engine.sizes.gauges import limit_gauges
from tolerancewb.engine.sizes.identify import find_class
from tolerancewb.engine.sizes.inch import convert
from tolerancewb.engine.sizes.inspection import inspect_size
from tolerancewb.engine.sizes.ost import ost_fit, ost_limits
from tolerancewb.engine.sizes.preferred import preferred_size

__all__ = [
    "bearing_seats",
    "bonus_tolerance",
    "cone",
    "cone_fit",
    "conical_press_fit",
    "convert",
    "fastener_position",
    "find_class",
    "find_fit",
    "general_geometric",
    "general_tolerance",
    "graded_tolerance",
    "inspect_size",
    "limit_gauges",
    "matched_fit",
    "ost_fit",
    "ost_limits",
    "position_tolerance",
    "preferred_size",
    "press_fit",
    "suggest_roughness",
    "surface_roughness",
]
