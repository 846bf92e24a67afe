# SPDX-License-Identifier: LGPL-2.1-or-later
"""The stored format: the kinds of object, and the properties of each."""

from __future__ import annotations

from enum import Enum

FORMAT_VERSION = 2
GEOMETRIC_TIP = "The class of undeclared form and position"
INPUT, READ_ONLY, HIDDEN, OUTPUT = 0, 1, 4, 8  # FreeCAD's property attributes
RESULT = READ_ONLY | OUTPUT


class Kind(str, Enum):
    """What a stored object is; the value of its ``ToleranceKind`` property."""

    GROUP = "Group"
    SIZE = "Size"
    DISTANCE = "Distance"
    FIT = "Fit"
    CHAIN = "Chain"
    TYPED_CHAIN = "TypedChain"
    CONTACT = "Contact"
    PART = "Part"
    CONE = "Cone"
    CONE_FIT = "ConeFit"
    DATUM = "Datum"
    FRAME = "Frame"
    ROUGHNESS = "Roughness"
    EXACT = "Exact"
    BOLTS = "BoltPattern"


CONTROL_KINDS = (Kind.DATUM, Kind.FRAME, Kind.ROUGHNESS, Kind.EXACT)

Property = tuple[str, str, int, str]
"""Its name, its type after ``App::Property``, its attributes and its tooltip."""


def _pointer(name: str, type_name: str, tip: str) -> list[Property]:
    elsewhere = (f"{name}Elsewhere", "String", RESULT | HIDDEN, "The same, in another file")
    return [(name, type_name, READ_ONLY, tip), elsewhere]


IDENTITY_PROPERTIES: list[Property] = [
    ("ToleranceKind", "String", RESULT | HIDDEN, "What this object is"),
    ("FormatVersion", "Integer", RESULT | HIDDEN, "The version of the stored format"),
]
_STATE: list[Property] = [
    ("Status", "String", RESULT, "pass, fail or broken, as of the last recompute"),
    ("Message", "String", RESULT, "Why it fails or is broken"),
    ("DefaultLabel", "String", RESULT | HIDDEN, "The label follows the model while it is this"),
]
_FIRST_FACE: list[Property] = [
    *_pointer("LinkedGeometry", "LinkSubGlobal", "The face"),
    ("Signature", "String", RESULT | HIDDEN, "What the face looked like"),
]
_SECOND_FACE: list[Property] = [
    *_pointer("LinkedGeometry2", "LinkSubGlobal", "The second face"),
    ("Signature2", "String", RESULT | HIDDEN, "What the second face looked like"),
]
_TWO_PLACED_FACES: list[Property] = [
    *_FIRST_FACE,
    *_SECOND_FACE,
    ("Occurrence", "StringList", RESULT | HIDDEN, "Which copy of the part has the face"),
    ("Occurrence2", "StringList", RESULT | HIDDEN, "Which copy has the second face"),
]
_LIMITS: list[Property] = [
    ("Designation", "String", INPUT, "The tolerance. Without a size it follows the model"),
    ("NominalValue", "Distance", RESULT, "The nominal size"),
    ("UpperTolerance", "Distance", RESULT, "The upper deviation"),
    ("LowerTolerance", "Distance", RESULT, "The lower deviation"),
    ("FitClass", "String", RESULT, "The ISO 286 class, if there is one"),
    ("Distribution", "String", INPUT, "How parts spread over the zone. Empty means normal"),
    ("Cpk", "Float", INPUT, "Of a normal process. At 1 the zone is ±3σ"),
    ("MeanShift", "Float", INPUT, "Of a normal process: its mean above the middle, in half zones"),
    ("Measurements", "FloatList", INPUT, "The sizes of a measured distribution, in mm"),
]
_REQUIREMENT: list[Property] = [
    ("UseMinimum", "Bool", INPUT, "Whether the required minimum is checked"),
    ("RequiredMinimum", "Distance", INPUT, "The smallest value that passes"),
    ("UseMaximum", "Bool", INPUT, "Whether the required maximum is checked"),
    ("RequiredMaximum", "Distance", INPUT, "The largest value that passes"),
    ("Minimum", "Distance", RESULT, "The smallest value in the worst case"),
    ("Maximum", "Distance", RESULT, "The largest value in the worst case"),
]
_CHAIN: list[Property] = [
    *_REQUIREMENT,
    ("Links", "String", RESULT | HIDDEN, "The links that are not in the model"),
    ("Method", "String", INPUT, "worst case, rss, statistical, mean shift or ppm"),
    ("MaxPpm", "Float", INPUT, "For the method ppm: how many in a million may be outside"),
    ("Drift", "Float", INPUT, "For the method mean shift: how far a mean may wander"),
    ("NominalValue", "Distance", RESULT, "The nominal closing link"),
    ("RssMinimum", "Distance", RESULT, "The smallest value by root sum of squares"),
    ("RssMaximum", "Distance", RESULT, "The largest value by root sum of squares"),
    ("Mean", "Distance", RESULT, "The mean of the closing link"),
    ("Sigma", "Distance", RESULT, "The standard deviation of the closing link"),
    ("Ppm", "Float", RESULT, "How many in a million are outside. All, while it is broken"),
    ("Passed", "Bool", RESULT, "Whether it neither fails nor is broken"),
]
_CONTROL: list[Property] = [
    *_STATE,
    *_FIRST_FACE,
    *_SECOND_FACE,
    ("FaceCount", "Integer", RESULT | HIDDEN, "Whether it is on one face or on two"),
]
PROPERTIES: dict[Kind, list[Property]] = {
    Kind.GROUP: [
        ("GeneralTolerance", "Enumeration", INPUT, "The class of undeclared sizes"),
        ("GeneralStandard", "Enumeration", INPUT, "The standard of that class"),
        ("GeneralGeometric", "Enumeration", INPUT, GEOMETRIC_TIP),
        ("OperatingTemperatures", "FloatList", INPUT, "In °C. Checks must pass there too"),
    ],
    Kind.SIZE: [*_STATE, *_FIRST_FACE, *_LIMITS],
    Kind.DISTANCE: [*_STATE, *_FIRST_FACE, *_SECOND_FACE, *_LIMITS],
    Kind.FIT: [
        *_STATE,
        *_REQUIREMENT,
        *_pointer("Hole", "LinkGlobal", "The size of the hole"),
        *_pointer("Shaft", "LinkGlobal", "The size of the shaft"),
        ("SameSize", "Bool", INPUT, "Whether hole and shaft must have one nominal size"),
        ("Duty", "String", INPUT, "What it was chosen for. Empty it to stop checking that"),
    ],
    Kind.CONE: [
        *_STATE,
        *_FIRST_FACE,
        ("Designation", "String", INPUT, "Such as H8 AT7. What it leaves out follows the model"),
    ],
    Kind.CONE_FIT: [
        *_STATE,
        *_REQUIREMENT,
        *_pointer("Hole", "LinkGlobal", "The tolerance of the inner cone"),
        *_pointer("Shaft", "LinkGlobal", "The tolerance of the outer cone"),
        ("FixedBy", "String", INPUT, "construction or displacement"),
    ],
    Kind.DATUM: [*_CONTROL, ("Designation", "String", READ_ONLY, "The letter that frames name")],
    Kind.FRAME: [*_CONTROL, ("Designation", "String", INPUT, "Such as position | ⌀0.1 M | A | B")],
    Kind.ROUGHNESS: [*_CONTROL, ("Designation", "String", INPUT, "Such as Ra 0.8")],
    Kind.EXACT: [*_CONTROL, ("NominalValue", "Distance", RESULT, "The exact dimension")],
    Kind.PART: [
        *_STATE,
        *_pointer("Part", "LinkGlobal", "The part, or the container of its pieces"),
        ("Bought", "Bool", INPUT, "Whether it is bought: one rigid part, with fixed tolerances"),
        ("UseExpansion", "Bool", INPUT, "Whether Expansion replaces the material's coefficient"),
        ("Expansion", "Float", INPUT, "The coefficient of thermal expansion in µm/(m·K)"),
        ("TemperatureRise", "Float", INPUT, "How much warmer than its surroundings it runs, in K"),
        ("GeneralTolerance", "String", INPUT, "Such as f or ST7. Empty means the document's"),
        ("SheetThickness", "Length", INPUT, "For a stamping's grade; otherwise zero"),
    ],
    Kind.CONTACT: [
        *_STATE,
        *_TWO_PLACED_FACES,
        ("Designation", "String", INPUT, "The tolerance of the gap that is taken as closed"),
    ],
    Kind.BOLTS: [
        *_STATE,
        *_TWO_PLACED_FACES,
        ("Designation", "String", INPUT, "The fastener, such as M6 or 6m6"),
        ("Fixed", "Bool", INPUT, "Whether it is screwed or pressed into the second hole"),
    ],
    Kind.CHAIN: [
        *_STATE,
        *_TWO_PLACED_FACES,
        *_CHAIN,
        ("Side", "Integer", RESULT | HIDDEN, "0 for a plane or an axis, ±1 for a flank"),
        ("Side2", "Integer", RESULT | HIDDEN, "The same for the second face"),
        ("Direction", "Vector", RESULT | HIDDEN, "In the first part's frame; zero if automatic"),
        ("PinnedPath", "String", RESULT | HIDDEN, "The faces that the chain must pass"),
        ("Reversed", "Bool", INPUT, "Whether the gap counts against the first face's normal"),
    ],
    Kind.TYPED_CHAIN: [
        *_STATE,
        *_CHAIN,
        ("Formula", "String", INPUT, "The closing link, unless it is the sum of the links"),
    ],
}
