# SPDX-License-Identifier: LGPL-2.1-or-later
"""Conical interference fits that are mounted by oil injection (GB/T 15755)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import OutOfScopeError, ToleranceError
from tolerancewb.engine.fits.press.choice import PressFit, choose, named_fit
from tolerancewb.engine.fits.press.inputs import CONICAL, ConicalOptions, InputError, Inputs
from tolerancewb.engine.fits.press.joint import LoadedJoint, kilonewtons, require_walls
from tolerancewb.engine.messages import Length, Message, verbatim
from tolerancewb.engine.working import Working, WorkingLine, span_text

if TYPE_CHECKING:
    from typing_extensions import Unpack

_STANDARD = verbatim("GB/T 15755-1995")
FRICTION, SAFETY = 0.12, 1.5
_OIL_FRICTION, _OIL_PRESSURE = 0.02, 1.1


def conical_press_fit(
    diameter: float,
    taper: str | float,
    designation: str | None = None,
    *,
    sleeve_fit: str | None = None,
    **options: Unpack[ConicalOptions],
) -> PressFit:
    """Choose or verify the interference of a cone that is mounted with oil (GB/T 15755-1995).

    Args:
        diameter: The large diameter, in mm.
        taper: Such as ``1:50`` or 0.02.
        designation: A fit such as ``H7/x6`` to verify. Without it the best fit is chosen.
        sleeve_fit: The clearance fit of a sleeve on the shaft, such as ``G7/h7``.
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
        safety: The required safety against slip, from 1.2 to 3. The default is 1.5.
        friction: The coefficient of friction. The default is 0.12.
        sleeve_diameter: The bore of that sleeve, in mm.
        sleeve_modulus: The sleeve's Young's modulus, in MPa. The default is the shaft's.

    Returns:
        The ``fit``, whether it has ``passed``, and in ``assembly`` the drive-up in mm, the oil
        pressure in MPa and the forces in N.

    The example is the one that the standard prints:

    >>> joint = {"length": 400, "hub_outside": 460, "hub_strength": 540, "shaft_strength": 540}
    >>> sleeve = {"sleeve_diameter": 300, "sleeve_fit": "G7/h7"}
    >>> found = conical_press_fit(320, "1:50", torque=370e3, axial_force=470e3, **joint, **sleeve)
    >>> str(found.fit), round(found.assembly["oil_pressure"], 1)
    ('320 H7/x6', 125.4)
    """
    given = {key: value for key, value in options.items() if value is not None}
    inputs = Inputs(
        {"friction": FRICTION, "safety": SAFETY, **given, "diameter": diameter},
        ("diameter", *CONICAL),
    )
    large, slope, length = inputs.number("diameter"), _taper(taper), inputs.number("length")
    small = large - slope * length
    if small <= 0:
        raise InputError(
            "length", Message("This cone ends in a point after {}", Length.of(large / slope))
        )
    if not 1.2 <= inputs.number("safety") <= 3:
        raise InputError(
            "safety", Message("{} takes a safety against slip from 1.2 to 3", _STANDARD)
        )
    if slope / 2 >= inputs.number("friction"):
        raise InputError(
            "taper", Message("A taper of 1:{:.4g} does not lock at this friction", 1 / slope)
        )
    require_walls(inputs, min(small, inputs.number("sleeve_diameter", small)), large)
    joint = replace(LoadedJoint.of((large + small) / 2, inputs), peak=_OIL_PRESSURE)
    steps = [
        WorkingLine(
            Message("Cone"),
            Message(
                "⌀{} … ⌀{}, {}",
                Length.of(large, bare=True),
                Length.of(small, bare=True),
                f"1:{1 / slope:.4g}",
            ),
            Message("C; d is the mean"),
        )
    ]
    warnings, play = list(_advice(slope, joint)), 0.0
    if "sleeve_diameter" in inputs.given:
        joint, play, step = _with_sleeve(joint, small, large, sleeve_fit, inputs)
        steps.append(step)
    elif sleeve_fit is not None or "sleeve_modulus" in inputs.given:
        raise InputError("sleeve_diameter", Message("Give the sleeve's bore in mm"))
    size = exact(large)
    named = named_fit(designation, size)
    found = choose(joint, size, inputs.word("basis"), joint.needed, named, _STANDARD)
    steps += found.working.steps
    assembly: dict[str, float | None] = {}
    if (state := found.state) is not None:
        oil = _OIL_PRESSURE * state.max_pressure
        on, off = (oil * joint.area * (_OIL_FRICTION + sign * slope / 2) for sign in (1, -1))
        near, far = ((d + play) / slope for d in (state.min_interference, state.max_interference))
        assembly = {"min_drive_up": near, "max_drive_up": far, "oil_pressure": oil}
        assembly |= {"press_force": on, "release_force": off}
        steps += [
            WorkingLine(
                Message("Drive-up"),
                span_text(near, far, 2),
                verbatim("(δ + Xmax)/C" if play else "δ/C"),
            ),
            WorkingLine(Message("Oil pressure px"), verbatim(f"{oil:.1f} MPa"), verbatim("1.1·p")),
            WorkingLine(Message("Press force"), kilonewtons(on), verbatim("px·π·d·l·(0.02 + C/2)")),
            WorkingLine(
                Message("Release force"), kilonewtons(off), verbatim("px·π·d·l·(0.02 − C/2)")
            ),
        ]
    working = Working(_STANDARD, tuple(steps), (*warnings, *found.working.warnings))
    return replace(found, assembly=assembly, working=working)


def _taper(taper: str | float) -> float:
    rise, _, run = str(taper).replace("：", ":").replace("/", ":").replace(",", ".").partition(":")
    try:
        slope = float(exact(rise)) / float(exact(run or 1))
    except (ToleranceError, ZeroDivisionError):
        slope = 0
    if not 0.001 <= slope <= 1:
        raise InputError(
            "taper", Message("A taper is from 1:1000 to 1:1, such as 1:50, not {!r}", taper)
        )
    return slope


def _advice(slope: float, joint: LoadedJoint) -> Iterator[Message]:
    if slope > 2 * _OIL_FRICTION:
        yield Message("The hub flies off under oil pressure: secure it before dismounting")
    if round(1 / slope, 2) not in (20, 30, 50):
        yield Message("{} recommends a taper of 1:20, 1:30 or 1:50", _STANDARD)
    if joint.length > 1.5 * joint.rings.diameter:
        yield Message("{} recommends a length of at most 1.5 times the mean diameter", _STANDARD)


def _with_sleeve(
    joint: LoadedJoint, small: float, large: float, designation: str | None, inputs: Inputs
) -> tuple[LoadedJoint, float, WorkingLine]:
    """Return the joint with two more rough faces and a clearance to close, and that clearance."""
    bore = inputs.number("sleeve_diameter")
    if bore > large:
        raise OutOfScopeError(
            Message(
                "Only a sleeve with its cone outside can be calculated: its bore must be under {}",
                Length.of(small),
            )
        )
    if bore >= small:
        raise InputError(
            "sleeve_diameter", Message("The sleeve's bore must be under {}", Length.of(small))
        )
    fit = named_fit(designation, exact(bore), "sleeve_fit")
    if fit is None or fit.min_clearance < 0:
        raise InputError("sleeve_fit", Message("Give the sleeve a clearance fit, such as G7/h7"))
    play, modulus = fit.max_clearance, inputs.number("sleeve_modulus", joint.rings.shaft.modulus)
    preload = modulus * play / (2 * bore) * (1 - (bore / joint.rings.diameter) ** 2)
    formula = Message(
        "Xmax = {}, Δp = E·Xmax/(2·ds)·(1 − (ds/d)²) = {:.2f} MPa", Length.of(play), preload
    )
    closed = replace(joint, smoothing=2 * joint.smoothing, preload=preload)
    return closed, play, WorkingLine(Message("Sleeve ds"), verbatim(fit), formula)
