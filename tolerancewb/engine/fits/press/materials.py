# SPDX-License-Identifier: LGPL-2.1-or-later
"""What the hub and the shaft are made of, and the friction between them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from tolerancewb.engine.fits.press.inputs import InputError, Inputs
from tolerancewb.engine.messages import NOTHING, Message, verbatim
from tolerancewb.engine.tables import load_rows
from tolerancewb.engine.working import WorkingLine

ROUGHNESS_UM = 1.6
_BRITTLE_SAFETY = 2.5
_TABLE_WORDS: dict[str, Message] = {
    word: word
    for word in (
        Message("steel"),
        Message("grey iron HT150 or HT200"),
        Message("grey iron HT250 or HT300"),
        Message("malleable iron"),
        Message("ductile iron"),
        Message("cast iron"),
        Message("bronze"),
        Message("brass"),
        Message("aluminium alloy"),
        Message("magnesium alloy"),
        Message("another material"),
        Message("dry"),
        Message("lubricated"),
        Message("shrunk"),
    )
}


def material_name(material: str) -> Message:
    """Return the name for people of a material such as ``grey-iron``."""
    return _TABLE_WORDS[listed(material)["name"]]


def listed(material: str) -> Mapping[str, str]:
    """Return the standard's constants for a material. It has no strengths."""
    return next(row for row in load_rows("press_materials").rows if row["material"] == material)


@dataclass(frozen=True)
class Material:
    """The constants of one part. Stresses are in MPa."""

    row: Mapping[str, str]
    modulus: float
    poisson: float
    strength: float
    allowed_stress: float
    roughness_um: float

    @classmethod
    def of(cls, part: str, inputs: Inputs) -> Material:
        """Read ``hub`` or ``shaft``. Constants that are left out are those of its material."""
        row = listed(inputs.word(f"{part}_material"))
        modulus, poisson = (
            inputs.number(f"{part}_{name}", float(row[name]) if row[name] else None)
            for name in ("modulus", "poisson")
        )
        strength = inputs.number(f"{part}_strength")
        reserve = inputs.number("brittle_safety", _BRITTLE_SAFETY) if row["brittle"] else 1
        roughness = inputs.number(f"{part}_roughness", ROUGHNESS_UM)
        return cls(row, modulus, poisson, strength, strength / reserve, roughness)

    @property
    def is_brittle(self) -> bool:
        return bool(self.row["brittle"])

    def step(self, label: Message) -> WorkingLine:
        """Show the constants."""
        strength = f"Re {self.strength:g} MPa"
        if self.is_brittle:
            strength = f"Rm {self.strength:g} MPa / {self.strength / self.allowed_stress:g}"
        elastic = f"E {self.modulus:g} MPa, ν {self.poisson:g}, Ra {self.roughness_um:g} µm"
        return WorkingLine(
            label, material_name(self.row["material"]), verbatim(f"{strength}, {elastic}")
        )


@dataclass(frozen=True)
class Friction:
    """The least coefficient carries the load, and the greatest resists the press."""

    least: float
    most: float
    source: Message = NOTHING

    @classmethod
    def between(cls, hub: Material, shaft: Material, inputs: Inputs) -> Friction:
        """Return the one that is given, or else the standard's range for the two materials."""
        if "friction" in inputs.given:
            return cls(inputs.number("friction"), inputs.number("friction"))
        assembly, pair = inputs.word("assembly"), {m.row["friction_as"] for m in (hub, shaft)}
        for row in load_rows("press_friction").rows:
            if row["assembly"] == assembly and {row["first"], row["second"]} == pair:
                words = (_TABLE_WORDS[row[key]] for key in ("first", "second", "assembly"))
                source = Message("{} on {}, {}", *words)
                return cls(float(row["least"]), float(row["most"]), source)
        raise InputError(
            "friction",
            Message(
                "Give the coefficient of friction: there is no confirmed value for {} on {}, {}",
                material_name(hub.row["material"]),
                material_name(shaft.row["material"]),
                _TABLE_WORDS[assembly],
            ),
        )

    def step(self) -> WorkingLine:
        """Show it."""
        span = " … ".join(dict.fromkeys(f"{value:g}" for value in (self.least, self.most)))
        return WorkingLine(Message("Friction μ"), verbatim(span), self.source)
