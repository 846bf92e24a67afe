# SPDX-License-Identifier: LGPL-2.1-or-later
"""Compare a stored object with the stored format, so that a damaged one is never read."""

from __future__ import annotations

from functools import cache
from itertools import chain
from math import isfinite
from typing import cast

from tolerancewb.engine.general.grades import GEOMETRIC_CLASSES
from tolerancewb.engine.messages import NOTHING, Message
from tolerancewb.model.objects import DocumentObject, StoredObject
from tolerancewb.model.preferences import GENERAL_CLASSES
from tolerancewb.model.storage.schema import (
    IDENTITY_PROPERTIES,
    MOST_MEMBERS,
    Kind,
    member_properties,
    member_suffix,
)

SECTION = "Tolerance"
"""The group of the property editor that holds the workbench's properties."""
CHOICES: dict[str, tuple[object, ...]] = {
    "GeneralTolerance": tuple(GENERAL_CLASSES),
    "GeneralStandard": ("ISO 2768", "GB/T 1804"),
    "GeneralGeometric": ("none", *GEOMETRIC_CLASSES),
}
"""The values of a group's enumerations."""

_VALUES = {**CHOICES, "FaceCount": (1, 2), "Side": (-1, 0, 1), "Side2": (-1, 0, 1)}
_STATISTICS = {"RssMinimum", "RssMaximum", "Mean", "Sigma", "Ppm", "Passed"}
"""Results that a stack-up may go without: the next recompute adds them."""
_ADDED_TYPES = {
    "InspectionNumber": "App::PropertyInteger",
    "NumberedAs": "App::PropertyString",
    "LastInspectionNumber": "App::PropertyInteger",
    "Conditions": "App::PropertyString",
    "SharedLists": "App::PropertyString",
    "LinkedFiles": "App::PropertyString",
    "OccurrenceNames": "App::PropertyStringList",
    "OccurrenceObjects": "App::PropertyLinkListHidden",
    "MemberNumbers": "App::PropertyIntegerList",
    "LastMember": "App::PropertyInteger",
    "PatternSize": "App::PropertyFloat",
    "HoleMember": "App::PropertyInteger",
    "ShaftMember": "App::PropertyInteger",
}
"""Properties that an object gets when it first needs them."""
_NUMBERS = "Cpk", "MeanShift", "Expansion", "TemperatureRise", "SheetThickness", "MaxPpm", "Drift"


def is_stored(obj: DocumentObject) -> bool:
    """Whether the workbench made an object, even if its ``ToleranceKind`` is gone."""
    return hasattr(obj, "ToleranceKind") or any(
        hasattr(obj, name) and obj.getGroupOfProperty(name) == SECTION
        for name in ("FormatVersion", "DefaultLabel", "OperatingTemperatures")
    )


def damage_of(obj: DocumentObject) -> Message:
    """Say what keeps a stored object from being read; empty if nothing does."""
    fault = _fault(obj)
    return fault and Message("{}. Undo that change, or delete the object and make it again", fault)


def _fault(obj: DocumentObject) -> Message:
    present = set(obj.PropertiesList)
    if "ToleranceKind" not in present:
        return _missing("ToleranceKind")
    kind = cast(StoredObject, obj).ToleranceKind
    types = _types().get(kind) if isinstance(kind, str) else None
    if types is None:
        return _unusable("ToleranceKind")
    optional = _STATISTICS
    if kind == Kind.GROUP and getattr(obj, "FormatVersion", 0) == 1:
        optional = {"GeneralGeometric"}
    foreign = (present & _of_any_kind()) - types.keys()
    if any(obj.getGroupOfProperty(name) == SECTION for name in foreign):
        return _unusable("ToleranceKind")
    if missing := types.keys() - present - optional:
        return _missing(min(missing))
    type_of = obj.getTypeIdOfProperty
    for name, wanted in (*types.items(), *_ADDED_TYPES.items()):
        if name in present and type_of(name) != wanted:
            return _unusable(name)
    bad = _bad_values(obj, kind, present & types.keys())
    return _unusable(bad[0]) if bad else _pattern_fault(obj, Kind(kind), present)


def _pattern_fault(obj: DocumentObject, kind: Kind, present: set[str]) -> Message:
    """A member that the list leaves out, or whose reference is gone, must not pass unnoticed."""
    if "MemberNumbers" not in present and "LastMember" not in present:
        return NOTHING
    numbers = getattr(obj, "MemberNumbers", [1])
    is_sound = 0 < len(set(numbers)) == len(numbers) <= MOST_MEMBERS and min(numbers) > 0
    is_single = not kind.takes_patterns or (
        "Signature2" in present and getattr(obj, "FaceCount", 2) != 1
    )
    if not is_sound or (is_single and len(numbers) > 1):
        return _unusable("MemberNumbers")
    suffixes = list(map(member_suffix, numbers[1:]))
    for name, type_name, _ in chain.from_iterable(map(member_properties, suffixes)):
        if name not in present:
            return _missing(name)
        if obj.getTypeIdOfProperty(name) != f"App::Property{type_name}":
            return _unusable(name)
    unlisted = present - {f"Signature{suffix}" for suffix in suffixes}
    if any(name.startswith("SignatureMember") and getattr(obj, name) for name in unlisted):
        return (_unusable if "MemberNumbers" in present else _missing)("MemberNumbers")
    return NOTHING if isfinite(getattr(obj, "PatternSize", 0)) else _unusable("PatternSize")


def _bad_values(obj: DocumentObject, kind: str, names: set[str]) -> list[str]:
    listed = names & _VALUES.keys() - (set() if kind == Kind.GROUP else CHOICES.keys())
    bad = [name for name in listed if getattr(obj, name) not in _VALUES[name]]
    bad += [name for name in _NUMBERS if name in names and not isfinite(getattr(obj, name))]
    bad += [name for name in names & {"Direction"} if not isfinite(getattr(obj, name).Length)]
    if cast(StoredObject, obj).FormatVersion < 1:
        bad.append("FormatVersion")
    return sorted(bad)


def _missing(name: str) -> Message:
    return Message("It is damaged: its property {} is missing", name)


def _unusable(name: str) -> Message:
    return Message("It is damaged: its property {} holds a value that cannot be used", name)


@cache
def _types() -> dict[str, dict[str, str]]:
    return {
        kind.value: {
            name: f"App::Property{type_name}"
            for name, type_name, *_ in (*IDENTITY_PROPERTIES, *kind.properties)
        }
        for kind in Kind
    }


@cache
def _of_any_kind() -> set[str]:
    return {name for types in _types().values() for name in types}
