# SPDX-License-Identifier: LGPL-2.1-or-later
"""The stored format: the list of kinds, and the properties that several of them have."""

from __future__ import annotations

from collections.abc import Mapping
from enum import Enum
from functools import cached_property
from importlib import import_module
from typing import Protocol, cast

FORMAT_VERSION = 2
GEOMETRIC_TIP = "The class of undeclared form and position"
INPUT, READ_ONLY, HIDDEN, OUTPUT = 0, 1, 4, 8  # FreeCAD's property attributes
RESULT = READ_ONLY | OUTPUT


class Kind(str, Enum):
    """What a stored object is: its ``ToleranceKind``, and its package in ``model.kinds``.

    This is the one list of kinds. Whatever handles all of them loops over it.
    """

    GROUP = "Group", "group"
    PART = "Part", "part"
    SIZE = "Size", "size"
    DISTANCE = "Distance", "size"
    ANGLE = "Angle", "angle"
    RADIUS = "Radius", "radius"
    FIT = "Fit", "fit"
    CONE = "Cone", "cone"
    CONE_FIT = "ConeFit", "cone_fit"
    DATUM = "Datum", "datum"
    FRAME = "Frame", "frame"
    ROUGHNESS = "Roughness", "roughness"
    EXACT = "Exact", "basic_dimension"
    BOLTS = "BoltPattern", "bolt_pattern"
    CONTACT = "Contact", "contact"
    CHAIN = "Chain", "stack_up"
    TYPED_CHAIN = "TypedChain", "stack_up"

    _package: str

    def __new__(cls, value: str, package: str = "") -> Kind:
        kind = str.__new__(cls, value)
        kind._value_, kind._package = value, package
        return kind

    @cached_property
    def handler(self) -> object:
        """The ``HANDLER`` of its package, which is loaded on first use."""
        return import_module(f"tolerancewb.model.kinds.{self._package}").HANDLER

    @property
    def properties(self) -> list[Property]:
        """Those that its objects have, beside ``IDENTITY_PROPERTIES``."""
        return cast(_Schema, self.handler).properties[self]

    @property
    def takes_patterns(self) -> bool:
        """Whether one of its objects may have several members."""
        return cast(_Schema, self.handler).takes_patterns


class _Schema(Protocol):
    properties: Mapping[Kind, list[Property]]
    takes_patterns: bool


Property = tuple[str, str, int, str]
"""Its name, its type after ``App::Property``, its attributes and its tooltip."""


def pointer(name: str, type_name: str, tip: str) -> list[Property]:
    """Return a link, and the text that stands in for it when it leads into another file."""
    elsewhere = (f"{name}Elsewhere", "String", RESULT | HIDDEN, "The same, in another file")
    return [(name, type_name, READ_ONLY, tip), elsewhere]


IDENTITY_PROPERTIES: list[Property] = [
    ("ToleranceKind", "String", RESULT | HIDDEN, "What this object is"),
    ("FormatVersion", "Integer", RESULT | HIDDEN, "The version of the stored format"),
]
STATE: list[Property] = [
    ("Status", "String", RESULT, "pass, fail or broken, as of the last recompute"),
    ("Message", "String", RESULT, "Why it fails or is broken"),
    ("DefaultLabel", "String", RESULT | HIDDEN, "The label follows the model while it is this"),
]
FIRST_FACE: list[Property] = [
    *pointer("LinkedGeometry", "LinkSubGlobal", "The face"),
    ("Signature", "String", RESULT | HIDDEN, "What the face looked like"),
]
SECOND_FACE: list[Property] = [
    *pointer("LinkedGeometry2", "LinkSubGlobal", "The second face"),
    ("Signature2", "String", RESULT | HIDDEN, "What the second face looked like"),
]
TWO_PLACED_FACES: list[Property] = [
    *FIRST_FACE,
    *SECOND_FACE,
    ("Occurrence", "StringList", RESULT | HIDDEN, "Which copy of the part has the face"),
    ("Occurrence2", "StringList", RESULT | HIDDEN, "Which copy has the second face"),
]
REQUIREMENT: list[Property] = [
    ("UseMinimum", "Bool", INPUT, "Whether the required minimum is checked"),
    ("RequiredMinimum", "Distance", INPUT, "The smallest value that passes"),
    ("UseMaximum", "Bool", INPUT, "Whether the required maximum is checked"),
    ("RequiredMaximum", "Distance", INPUT, "The largest value that passes"),
    ("Minimum", "Distance", RESULT, "The smallest value in the worst case"),
    ("Maximum", "Distance", RESULT, "The largest value in the worst case"),
]
MOST_MEMBERS = 1000
MEMBERS_PROPERTY = "MemberNumbers", "IntegerList", "The members of a pattern. Absent means [1]"
LAST_MEMBER_PROPERTY = "LastMember", "Integer", "The highest number that a member ever had"
PATTERN_SIZE_PROPERTY = "PatternSize", "Float", "The diameter that all members had last, in mm"
ONE_OR_TWO_FACES: list[Property] = [
    *STATE,
    *FIRST_FACE,
    *SECOND_FACE,
    ("FaceCount", "Integer", RESULT | HIDDEN, "Whether it is on one face or on two"),
]


def member_numbers(obj: object) -> list[int]:
    """Return the numbers of a stored object's members. The first one has ``LinkedGeometry``."""
    return getattr(obj, MEMBERS_PROPERTY[0], None) or [1]


def member_suffix(number: int) -> str:
    """Return what ends the names of the properties of a member that is not the first."""
    return f"Member{number}"


def member_properties(suffix: str) -> list[tuple[str, str, str]]:
    """Return the names, types and tips of the link, the address and the signature of a member.

    The link makes no dependency. Undoing the addition of one that does leaves the part a stale
    back link, on which FreeCAD crashes when the document closes.
    """
    return [
        (f"LinkedGeometry{suffix}", "LinkSubHidden", "The face of a member"),
        (f"LinkedGeometry{suffix}Elsewhere", "String", "The same, in another file"),
        (f"Signature{suffix}", "String", "What that face looked like"),
    ]
