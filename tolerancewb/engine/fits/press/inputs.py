# SPDX-License-Identifier: LGPL-2.1-or-later
"""The inputs of an interference fit by name, as macros, commands and design cases give them."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any, NamedTuple, TypedDict

from tolerancewb.engine.decimals import Numeric, exact
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message, capitalised
from tolerancewb.engine.tables import load_rows

PART_WORDS = {"hub": Message("hub"), "shaft": Message("shaft")}
PARTS = tuple(PART_WORDS)


class InputError(ToleranceError):
    """A refusal that is about one input."""

    def __init__(self, key: str, message: Message) -> None:
        super().__init__(message)
        self.key = key


class InputRange(NamedTuple):
    """What a number is, and the range in which it can be right."""

    what: Message
    unit: str
    least: float
    most: float


def _length(what: Message, least: float = 0.01) -> InputRange:
    return InputRange(what, "mm", least, 100_000)


NUMBERS = {
    "diameter": _length(Message("the diameter")),
    "length": _length(Message("the joint's length")),
    "hub_outside": _length(Message("the hub's outside diameter")),
    "shaft_bore": _length(Message("the shaft's bore"), 0),
    "torque": InputRange(Message("the torque"), "N·m", -1e9, 1e9),
    "axial_force": InputRange(Message("the axial force"), "N", -1e9, 1e9),
    "safety": InputRange(Message("the required safety against slip"), "", 1, 100),
    "friction": InputRange(Message("the coefficient of friction"), "", 0.01, 1),
    "brittle_safety": InputRange(
        Message("the safety of a brittle part against fracture"), "", 2, 3
    ),
    "room_temperature": InputRange(Message("the room temperature"), "°C", -50, 60),
    "heating_gap": InputRange(Message("the clearance with which the hot hub goes on"), "mm", 0, 20),
    "sleeve_diameter": _length(Message("the sleeve's bore")),
    "sleeve_modulus": InputRange(Message("the sleeve's Young's modulus"), "MPa", 500, 1e6),
    **{
        f"{part}_{name}": InputRange(
            Message("the {}'s {}", PART_WORDS[part], what), unit, least, most
        )
        for part in PARTS
        for name, what, unit, least, most in (
            (
                "strength",
                Message("yield strength (of grey iron: tensile strength)"),
                "MPa",
                1,
                5000,
            ),
            ("modulus", Message("Young's modulus"), "MPa", 500, 1e6),
            ("poisson", Message("Poisson's ratio"), "", 0, 0.5),
            ("roughness", Message("roughness Ra"), "µm", 0, 50),
            ("expansion", Message("thermal expansion"), "10⁻⁶/K", 0.1, 300),
        )
    },
}
WORDS = {
    "assembly": ("dry", "lubricated", "shrunk"),
    "basis": ("hole", "shaft"),
    **{
        f"{part}_material": tuple(row["material"] for row in load_rows("press_materials").rows)
        for part in PARTS
    },
}
"""The first of each is the default."""
_WORD_NAMES = {
    "assembly": Message("assembly", sense="method"),
    "basis": Message("basis"),
    "hub_material": Message("hub material"),
    "shaft_material": Message("shaft material"),
}

SHARED = (
    *("length", "hub_outside", "shaft_bore", "torque", "axial_force"),
    *("safety", "friction", "brittle_safety", "basis"),
    *(
        f"{part}_{name}"
        for part in PARTS
        for name in ("material", "strength", "modulus", "poisson", "roughness")
    ),
)
CYLINDRICAL = (
    *SHARED,
    *("assembly", "room_temperature", "heating_gap", "hub_expansion", "shaft_expansion"),
)
CONICAL = (*SHARED, "sleeve_diameter", "sleeve_modulus")


class _Loads(TypedDict, total=False):
    torque: float | None
    axial_force: float | None


class _JointOptions(TypedDict, total=False):
    length: float | None
    hub_outside: float | None
    shaft_bore: float | None
    basis: str | None
    brittle_safety: float | None
    hub_material: str | None
    hub_strength: float | None
    hub_modulus: float | None
    hub_poisson: float | None
    hub_roughness: float | None
    shaft_material: str | None
    shaft_strength: float | None
    shaft_modulus: float | None
    shaft_poisson: float | None
    shaft_roughness: float | None
    safety: float | None
    friction: float | None


class CylindricalOptions(_JointOptions, total=False):
    """The keyword arguments of ``press_fit`` beside the loads."""

    assembly: str | None
    room_temperature: float | None
    heating_gap: float | None
    hub_expansion: float | None
    shaft_expansion: float | None


class PressFitOptions(_Loads, CylindricalOptions):
    """The keyword arguments of ``press_fit``, which explains them."""


class ConicalOptions(_Loads, _JointOptions, total=False):
    """The keyword arguments of ``conical_press_fit``, which explains them."""

    sleeve_diameter: float | None
    sleeve_modulus: float | None


class Inputs:
    """Values that have been checked. ``None`` is a value that was left out."""

    def __init__(self, values: Mapping[str, Any], known: Collection[str]) -> None:
        if unknown := [str(key) for key in values if key not in known]:
            raise ToleranceError(
                Message(
                    "This interference fit takes no {}: it takes {}",
                    ", ".join(unknown),
                    ", ".join(known),
                )
            )
        self.given: dict[str, Any] = {
            key: _read(key, value) for key, value in values.items() if value is not None
        }

    def number(self, key: str, default: float | None = None) -> float:
        """Return a number, or ask for it."""
        value: float | None = self.given.get(key, default)
        if value is None:
            what, unit, *_ = NUMBERS[key]
            asked = Message("Give {} in {}", what, unit) if unit else Message("Give {}", what)
            raise InputError(key, asked)
        return value

    def word(self, key: str) -> str:
        """Return one of ``WORDS``."""
        return str(self.given.get(key, WORDS[key][0]))


def _read(key: str, value: Numeric) -> float | str:
    if key in WORDS:
        word = "-".join(str(value).lower().split())
        word = word.replace("gray", "grey").replace("aluminum", "aluminium")
        if word not in WORDS[key]:
            raise InputError(
                key,
                Message(
                    "The {} is one of {}, not {!r}",
                    _WORD_NAMES[key],
                    ", ".join(WORDS[key]),
                    value,
                ),
            )
        return word
    what, unit, least, most = NUMBERS[key]
    what = capitalised(what)
    try:
        number = float(exact(value, what))
    except ToleranceError as error:
        raise InputError(key, error.message) from None
    if not least <= number <= most:
        span = Message("{} to {}", f"{least:.10g}", f"{most:.10g} {unit}".strip())
        raise InputError(key, Message("{} must be from {}, not {:.10g}", what, span, number))
    return number
