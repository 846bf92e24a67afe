# SPDX-License-Identifier: LGPL-2.1-or-later
"""What an object's FreeCAD material says of its expansion, stiffness and strength."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping

from FreeCAD import Units

from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.messages import Message, listing
from tolerancewb.engine.thermal import read_expansion
from tolerancewb.model.objects import DocumentObject

_KEY = "ThermalExpansionCoefficient"
_PER_KELVIN = (0, 0, 0, 0, -1, 0, 0, 0)
_UNSAFE_QUANTITY = re.compile(r"[^\seE^(*/]\s*[+\-−]|\^(?!\s*\(?-?[12](?![\d.,^eE]))|(?:[*/].*){5}")
"""A sum, a power above two, or more than five factors."""
_DEFAULT_MATERIAL = "7f9fd73b-50c9-41d8-b7b2-575a030c1eeb"  # what a shape has until it is given one
_PRESSURE, _KILOPASCALS_PER_MPA = (-1, 1, -2, 0, 0, 0, 0, 0), 1000
_MECHANICAL = ("YoungsModulus", "PoissonRatio", "YieldStrength", "UltimateTensileStrength")
_FAMILIES = {  # FreeCAD's own cast irons have "Steel" in their names, so steel comes last
    "soft-grey-iron": r"(gjl|\bht|\bgg)\W?(10|15|20)0?\b",
    "grey-iron": r"gjl|\b(ht|gg)\W?\d|gr[ae]y.*iron",
    "ductile-iron": r"gjs|\b(qt|ggg)\W?\d|(ductile|nodular).*iron",
    "malleable-iron": r"gjm[bw]|malleable",
    "bronze": r"bronze",
    "brass": r"brass",
    "aluminium": r"alumini?um|\bal(mg|zn|si|cu)",
    "magnesium": r"magnesium",
    "steel": r"steel",
}


def material_expansion(obj: DocumentObject) -> tuple[float, str] | None:
    """Return the coefficient in 10⁻⁶/K and the material's name; ``None`` if it states none."""
    found: dict[float, str] = {}
    for name, card in _materials(obj, _KEY):
        expansion = _coefficient(
            str(card.get(_KEY) or "").strip(), Message("{} of {}", name, obj.Label)
        )
        if expansion:  # an unfilled card has zero
            found.setdefault(expansion, name)
    if len(found) > 1:
        raise ModelError(
            Message(
                "{} has materials that expand differently: {}. Give it a coefficient under "
                "Temperatures",
                obj.Label,
                listing(found.values()),
            )
        )
    return next(iter(found.items()), None)


def material_constants(obj: DocumentObject) -> dict[str, str | float]:
    """Return what is stated of ``material``, ``modulus``, ``poisson`` and ``strength``, in MPa.

    The kind of material is told from its name. Only for grey iron is the tensile strength taken.
    """
    found: dict[str, dict[str, str | float]] = {}
    for name, card in _materials(obj, *_MECHANICAL):
        kind = next((k for k, words in _FAMILIES.items() if re.search(words, name.lower())), None)
        modulus, poisson, yielding, tensile = (
            _constant(card, key, Message("{} of {}", name, obj.Label)) for key in _MECHANICAL
        )
        strength = tensile if kind and "grey" in kind else yielding
        stated = {"modulus": modulus, "poisson": poisson, "strength": strength}
        constants: dict[str, str | float] = {"material": kind or "other"}
        constants |= {k: v for k, v in stated.items() if v}
        if any(card.values()) and constants not in found.values():
            found[f"{name} ({len(found) + 1})"] = constants
    if len(found) > 1:
        raise ModelError(
            Message("{} has materials that differ: {}. Keep one", obj.Label, listing(found))
        )
    return next(iter(found.values()), {})


def stated_materials(obj: DocumentObject) -> list[object]:
    """Return all that the two functions above read, to tell whether it has changed."""
    keys = _KEY, *_MECHANICAL
    return [
        (name, any(card.values()), [str(card.get(key)) for key in keys])
        for name, card in _materials(obj, *keys)
    ]


def _quantity(text: str) -> Units.Quantity:
    """FreeCAD ends without a word on a sum of unlike units, or on a high power of one."""
    if _UNSAFE_QUANTITY.search(text):
        raise ToleranceError(Message("It must be one number with its unit"))
    return Units.Quantity(text)


def _constant(card: Mapping[str, object], key: str, whose: Message) -> float:
    text = str(card.get(key) or "").strip()
    try:
        quantity = _quantity(text or "0")
        if key == "PoissonRatio":
            return float(quantity.Value)
        if quantity.Value and tuple(quantity.Unit.Signature) != _PRESSURE:
            raise ToleranceError(Message("It needs a unit such as MPa"))
        return float(f"{quantity.Value / _KILOPASCALS_PER_MPA:.9g}")
    except ValueError as error:
        raise ModelError(
            Message(
                "The material {} gives “{}” for {}, which cannot be right. Correct it",
                whose,
                text,
                key,
            )
        ) from error


def _materials(obj: DocumentObject, *keys: str) -> Iterator[tuple[str, Mapping[str, object]]]:
    """Yield a shape's own material, a map or material object that it holds, and FEM's."""
    own = getattr(obj, "ShapeMaterial", None)
    if own is not None and getattr(own, "UUID", _DEFAULT_MATERIAL) != _DEFAULT_MATERIAL:
        values = {key: own.getPhysicalValue(key) for key in keys if own.hasPhysicalProperty(key)}
        stated = {key: v for key, v in values.items() if not math.isnan(getattr(v, "Value", 0))}
        yield own.Name, {"Name": own.Name, **stated}
    held = getattr(obj, "Material", None)
    users = [user for user in obj.InList if _is_material_of(user, obj)]
    for holder in (held, *users):
        card = getattr(holder, "Material", holder)
        if isinstance(card, Mapping):
            name = card.get("Name") or card.get("CardName") or getattr(holder, "Label", "material")
            yield str(name), card


def _is_material_of(user: DocumentObject, obj: DocumentObject) -> bool:
    return bool(user.isDerivedFrom("App::MaterialObject")) and any(
        reference[0] is obj for reference in getattr(user, "References", ())
    )


def _coefficient(text: str, whose: Message) -> float:
    if not text:
        return 0
    try:
        quantity = _quantity(text)
        if quantity.Value and tuple(quantity.Unit.Signature) != _PER_KELVIN:
            raise ToleranceError(Message("It needs a unit such as µm/m/K"))
        return float(read_expansion(float(f"{quantity.Value * 1e6:.9g}")))
    except ValueError as error:
        raise ModelError(
            Message(
                "The material {} gives “{}” for its thermal expansion, which cannot be "
                "right. Correct it, or give a coefficient under Temperatures",
                whose,
                text,
            )
        ) from error
