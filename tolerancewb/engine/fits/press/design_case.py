# SPDX-License-Identifier: LGPL-2.1-or-later
"""An interference fit in a model, which supplies the sizes and the materials."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from tolerancewb.engine.fits.assessment import Assessment, Engagement
from tolerancewb.engine.fits.press.choice import PressFit
from tolerancewb.engine.fits.press.cylindrical import work_out
from tolerancewb.engine.fits.press.inputs import CYLINDRICAL, PARTS, InputError, Inputs
from tolerancewb.engine.fits.press.joint import LoadedJoint
from tolerancewb.engine.messages import Length, Message
from tolerancewb.engine.sizes.fit import Fit


def assess(inputs: Mapping[str, Any], joint: Engagement, fit: Fit) -> Assessment:
    """Verify a fit against the joint as it is now."""
    found = in_model(inputs, joint, fit)
    return Assessment(found.working, found.failures)


def with_materials(options: Mapping[str, Any], joint: Engagement) -> dict[str, Any]:
    """Add what the parts' own materials say, except for a part whose material is named."""
    given = {key: value for key, value in options.items() if value is not None}
    own = {
        f"{part}_{name}": value
        for part, card in zip(PARTS, joint.materials, strict=True)
        if f"{part}_material" not in given
        for name, value in card.items()
    }
    return {**own, **given}


def in_model(options: Mapping[str, Any], joint: Engagement, fit: Fit | None) -> PressFit:
    """Choose or verify a fit. A wall that is given prevails, and so does a shorter length."""
    if joint.length_mm is None:
        raise InputError(
            "length",
            Message("The shaft does not sit in the hole at its size, so they carry no load"),
        )
    given = Inputs(options, CYLINDRICAL).given
    sizes = {"length": min(float(joint.length_mm), given.get("length", float("inf")))}
    warnings = []
    for key, name, measured in (
        ("hub_outside", Message("hub's outside diameter"), joint.hub_outside_mm),
        ("shaft_bore", Message("shaft's bore"), joint.shaft_bore_mm),
    ):
        if key in given:
            has = "" if measured is None else Message(", which has {}", Length.of(float(measured)))
            warnings.append(Message("The {} was typed, and does not follow the model{}", name, has))
        elif measured is None:
            raise InputError(
                key, Message("Give the {}: the model shows no closed ring there", name)
            )
        else:
            sizes[key] = float(measured)
    if joint.is_interrupted:
        warnings.append(
            Message(
                "A keyway, a groove or a hole interrupts the joint. The notch stress is "
                "not counted, nor the area that a keyway or a hole takes"
            )
        )
    inputs = Inputs({**with_materials(given, joint), **sizes}, CYLINDRICAL)
    loaded = LoadedJoint.of(float(joint.diameter_mm), inputs)
    if joint.thickest_mm:
        outside, bore = map(float, joint.thickest_mm)
        loaded = loaded.thickening_to(
            given.get("hub_outside", outside), given.get("shaft_bore", bore)
        )
    found = work_out(loaded, joint.diameter_mm, fit, inputs)
    working = replace(found.working, warnings=(*warnings, *found.working.warnings))
    return replace(found, working=working)
