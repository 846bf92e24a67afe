# SPDX-License-Identifier: LGPL-2.1-or-later
"""Cylindrical interference fits (GB/T 5371), and their assembly (JB/T 5000.10)."""

from __future__ import annotations

from dataclasses import replace
from decimal import Decimal
from typing import TYPE_CHECKING

from tolerancewb.engine.decimals import exact
from tolerancewb.engine.fits.press.choice import PressFit, choose, named_fit
from tolerancewb.engine.fits.press.inputs import CYLINDRICAL, PART_WORDS, Inputs, PressFitOptions
from tolerancewb.engine.fits.press.joint import LoadedJoint, kilonewtons
from tolerancewb.engine.fits.press.materials import Material
from tolerancewb.engine.messages import Length, Message, verbatim
from tolerancewb.engine.sizes.fit import Fit
from tolerancewb.engine.working import Working, WorkingLine

if TYPE_CHECKING:
    from typing_extensions import Unpack

_STANDARD = Message("GB/T 5371-2004; assembly by JB/T 5000.10-2007")
_GAP_SHARE = 0.0015
_COOLANTS = ((-78, Message("dry ice will do")), (-195, Message("needs liquid nitrogen")))


def press_fit(
    diameter: float, designation: str | None = None, **options: Unpack[PressFitOptions]
) -> PressFit:
    """Choose the interference fit that carries a load, or verify one (GB/T 5371-2004).

    The forces and temperatures for assembly follow JB/T 5000.10-2007.

    Args:
        diameter: The diameter of the joint, in mm.
        designation: A fit such as ``H7/s6`` to verify. Without it the best fit is chosen.
        torque: In N·m. A torque or an axial force is required.
        axial_force: In N.
        length: The length of the joint, in mm. It is required.
        hub_outside: The hub's outside diameter, in mm. It is required.
        shaft_bore: The bore of a hollow shaft, in mm.
        basis: ``hole`` (the default) or ``shaft``: the part that keeps H or h.
        brittle_safety: The safety of grey iron against fracture, from 2 to 3. The default is 2.5.
        hub_material: Such as ``grey-iron``, ``bronze`` or ``aluminium``. The default is ``steel``.
        hub_strength: The yield strength in MPa, or grey iron's tensile strength. It is required.
        hub_modulus: Young's modulus in MPa, in place of the material's.
        hub_poisson: Poisson's ratio, in place of the material's.
        hub_roughness: Ra in µm. The default is 1.6.
        shaft_material: As for the hub.
        shaft_strength: As for the hub, in MPa. It is required.
        shaft_modulus: As for the hub, in MPa.
        shaft_poisson: As for the hub.
        shaft_roughness: As for the hub, in µm.
        safety: The required safety against slip. The default is 1.
        friction: The coefficient of friction. The default is the standard's for the materials.
        assembly: ``dry`` (the default), ``lubricated`` or ``shrunk``.
        room_temperature: In °C. The default is 20.
        heating_gap: The clearance with which the hot hub goes on, in mm.
        hub_expansion: The hub's thermal expansion on heating, in 10⁻⁶/K.
        shaft_expansion: The shaft's thermal expansion on cooling, in 10⁻⁶/K.

    Returns:
        The ``fit``, whether it has ``passed``, its pressures in MPa in ``state``, and in
        ``assembly`` the press force in N and the temperatures in °C.

    The example is a printed one for the temperature of the hub:

    >>> joint = {"length": 60, "hub_outside": 300, "hub_strength": 400, "shaft_strength": 320}
    >>> heating = {"room_temperature": 25, "heating_gap": 0.2}
    >>> found = press_fit(150, "+0.04/0 / +0.117/+0.092", torque=800, **joint, **heating)
    >>> round(found.assembly["heating_temperature"])
    217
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
