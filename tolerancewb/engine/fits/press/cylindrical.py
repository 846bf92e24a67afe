# SPDX-License-Identifier: LGPL-2.1-or-later
"""Cylindrical interference fits (GB/T 5371), and their assembly (JB/T 5000.10)."""

from __future__ import annotations

from dataclasses import replace
from decimal import Decimal
from typing import Any

from tolerancewb.engine.decimals import exact
from tolerancewb.engine.fits.press.choice import PressFit, choose, named_fit
from tolerancewb.engine.fits.press.inputs import CYLINDRICAL, PART_WORDS, Inputs
from tolerancewb.engine.fits.press.joint import LoadedJoint, kilonewtons
from tolerancewb.engine.fits.press.materials import Material
from tolerancewb.engine.messages import Length, Message, verbatim
from tolerancewb.engine.sizes.fit import Fit
from tolerancewb.engine.working import Working, WorkingLine

_STANDARD = Message("GB/T 5371-2004; assembly by JB/T 5000.10-2007")
_GAP_SHARE = 0.0015
_COOLANTS = ((-78, Message("dry ice will do")), (-195, Message("needs liquid nitrogen")))


def press_fit(diameter: float, designation: str | None = None, **options: Any) -> PressFit:
    """Choose the fit that carries a load, or verify a named one.

    It needs ``length`` and ``hub_outside`` in mm, ``torque`` in N·m or ``axial_force`` in N, and
    ``hub_strength`` and ``shaft_strength`` in MPa. The manual lists the other options.
    """
    inputs = Inputs({**options, "diameter": diameter}, ("diameter", *CYLINDRICAL))
    size = exact(inputs.number("diameter"))
    return work_out(LoadedJoint.of(float(size), inputs), size, named_fit(designation, size), inputs)


def work_out(joint: LoadedJoint, size: Decimal, named: Fit | None, inputs: Inputs) -> PressFit:
    """Choose or verify, and say how the parts go together."""
    middle = (joint.needed + joint.allowed) / 2
    found = choose(joint, size, inputs.word("basis"), middle, named, _STANDARD)
    if found.state is None or found.state.max_interference <= 0:
        return found
    most, diameter = found.state.max_interference, joint.rings.diameter
    steps = []
    warnings: list[Message] = []
    force = heating = cooling = None
    if inputs.word("assembly") != "shrunk":
        force = found.state.max_pressure * joint.area * joint.friction.most
        press = Message(
            "p·π·d·l·μ; take a press of {} to {}", kilonewtons(3 * force), kilonewtons(3.5 * force)
        )
        steps.append(WorkingLine(Message("Press force"), kilonewtons(force), press))
    if alpha := _expansion(inputs, "hub", joint.rings.hub, "heating", warnings):
        gap = inputs.number("heating_gap", _GAP_SHARE * diameter)
        room = inputs.number("room_temperature", 20)
        heating = (most + gap) / (alpha * 1e-6 * diameter) + room
        shown_gap = Length(Decimal(f"{gap:.3g}"))
        formula = Message("(δmax + {})/(α·d) + {:g} °C, α = {:g}·10⁻⁶/K", shown_gap, room, alpha)
        steps.append(
            WorkingLine(Message("Heat the hub to"), verbatim(f"{heating:.0f} °C"), formula)
        )
    if alpha := _expansion(inputs, "shaft", joint.rings.shaft, "cooling", warnings):
        cooling = -2 * most / (alpha * 1e-6 * diameter)
        means = next((text for limit, text in _COOLANTS if cooling >= limit), "")
        value = (
            Message("{:.0f} °C: {}", cooling, means) if means else Message("beyond liquid nitrogen")
        )
        formula = verbatim(f"−2·δmax/(α·d) = {cooling:.0f} °C, α = {alpha:g}·10⁻⁶/K")
        steps.append(WorkingLine(Message("Or cool the shaft to"), value, formula))
    so_far = found.working
    return replace(
        found,
        assembly={
            "press_force": force,
            "heating_temperature": heating,
            "cooling_temperature": cooling,
        },
        working=Working(_STANDARD, (*so_far.steps, *steps), (*so_far.warnings, *warnings)),
    )


def _expansion(
    inputs: Inputs, part: str, material: Material, way: str, warnings: list[Message]
) -> float | None:
    if f"{part}_expansion" in inputs.given:
        return inputs.number(f"{part}_expansion")
    if not material.row[way]:
        aim = Message("heating") if way == "heating" else Message("cooling")
        warnings.append(
            Message(
                "Give the {}'s thermal expansion to get the temperature for {}",
                PART_WORDS[part],
                aim,
            )
        )
        return None
    return float(material.row[way])
