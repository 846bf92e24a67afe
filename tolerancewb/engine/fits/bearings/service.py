# SPDX-License-Identifier: LGPL-2.1-or-later
"""A bearing's type, and how it is loaded and mounted."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from decimal import Decimal
from typing import Any, TypedDict

from tolerancewb.engine.decimals import exact
from tolerancewb.engine.errors import OutOfScopeError, ToleranceError
from tolerancewb.engine.messages import Message
from tolerancewb.engine.tables import load_rows

RADIAL = (
    "deep_groove_ball",
    "self_aligning_ball",
    "angular_contact_ball",
    "cylindrical_roller",
    "tapered_roller",
    "spherical_roller",
)
THRUST = (
    "ball_thrust",
    "angular_contact_thrust",
    "cylindrical_roller_thrust",
    "tapered_roller_thrust",
    "spherical_roller_thrust",
)
RING_LOADS = ("rotating", "stationary", "oscillating", "axial_only")
LEVELS = ("light", "normal", "heavy")
WORDS: Mapping[str, Sequence[str]] = {
    "bearing": (*RADIAL, *THRUST),
    "precision": ("normal", "6", "6X"),
    "inner": RING_LOADS,
    "outer": RING_LOADS,
    "level": LEVELS,
    "sliding": ("inner", "outer"),
    "sleeve": ("adapter", "withdrawal"),
}
"""What each option that is a word may be."""
_SPOKEN = {
    message.replace(" ", "_"): message
    for message in (
        Message("deep groove ball"),
        Message("self aligning ball"),
        Message("angular contact ball"),
        Message("cylindrical roller"),
        Message("tapered roller"),
        Message("spherical roller"),
        Message("ball thrust"),
        Message("angular contact thrust"),
        Message("cylindrical roller thrust"),
        Message("tapered roller thrust"),
        Message("spherical roller thrust"),
        Message("rotating"),
        Message("stationary"),
        Message("oscillating"),
        Message("axial only"),
        Message("light"),
        Message("normal", sense="load"),
        Message("heavy"),
        Message("shock"),
        Message("inner"),
        Message("outer"),
        Message("shaft"),
        Message("housing"),
    )
}
_FORCES = {"load": Message("The load"), "rating": Message("The rating")}
_LEAST_FORCE_N = Decimal("0.001")


@dataclass(frozen=True)
class Service:
    """The conditions that choose a seat. ``read`` makes one from what a user gave."""

    bearing: str = "deep_groove_ball"
    precision: str = "normal"
    inner: str = "rotating"
    """The load as the inner ring, or the shaft washer, sees it."""
    outer: str = "stationary"
    load: float | None = None
    """The equivalent dynamic radial load Pr in N."""
    rating: float | None = None
    """The dynamic load rating Cr in N."""
    level: str | None = None
    """In place of the two forces."""
    shock: bool = False
    split: bool = False
    sliding: str | None = None
    """The ring that must be able to move along its seat."""
    sleeve: str | None = None
    """What holds a bearing with a tapered bore."""
    large_radial: bool = False
    """Whether a thrust bearing also carries a large radial load."""

    @classmethod
    def read(cls, given: Mapping[str, Any]) -> Service:
        """Take options by name, of which ``None`` is one left out, or refuse them."""
        service = cls(**{k: _option(k, value) for k, value in given.items() if value is not None})
        if (service.load is None) != (service.rating is None):
            raise ToleranceError(Message("The load level needs both the load Pr and the rating Cr"))
        if service.level and service.load is not None:
            raise ToleranceError(
                Message("Give the load and the rating, or the load level, but not both")
            )
        finer = "6X" if service.bearing == "tapered_roller" else "6"
        if service.precision not in ("normal", finer):
            raise OutOfScopeError(
                Message(
                    "GB/T 275-1993 covers {} bearings of the classes normal and {}, not {}",
                    spoken(service.bearing),
                    finer,
                    service.precision,
                )
            )
        if service.sleeve and service.is_thrust:
            raise OutOfScopeError(Message("GB/T 275-1993 has sleeves for radial bearings only"))
        return service

    @property
    def is_thrust(self) -> bool:
        return self.bearing in THRUST

    @property
    def ratio(self) -> Decimal | None:
        """Pr/Cr, if the forces are given."""
        if self.load is None or self.rating is None:
            return None
        return exact(self.load) / exact(self.rating)

    @property
    def load_level(self) -> str | None:
        """The level that is given, or that of the forces."""
        ratio = self.ratio
        if ratio is None:
            return self.level
        return next(
            row["load_level"]
            for row in load_rows("gbt275_load_levels").rows
            if ratio <= Decimal(row["ratio_up_to"] or "Infinity")
        )

    def to_dict(self) -> dict[str, Any]:
        """Return what ``read`` takes."""
        return {name: value for name, value in vars(self).items() if value not in (None, False)}


class BearingConditions(TypedDict, total=False):
    """The keyword arguments of ``bearing_seats``, which explains them."""

    bearing: str | None
    precision: str | None
    inner: str | None
    outer: str | None
    load: float | None
    rating: float | None
    level: str | None
    shock: bool | None
    split: bool | None
    sliding: str | None
    sleeve: str | None
    large_radial: bool | None


def spoken(word: str) -> Message:
    """Return a bearing type, a ring, a seat or a load of the tables as a sentence has it."""
    return _SPOKEN[word]


def _option(name: str, value: Any) -> Any:
    known = [field.name for field in fields(Service)]
    if name not in known:
        raise ToleranceError(
            Message("A bearing has no option {!r}: it has {}", name, ", ".join(known))
        )
    if name in WORDS:
        typed = "_".join(str(value).lower().replace("-", " ").split())
        for word in WORDS[name]:
            if word.lower() == typed:
                return word
        raise ToleranceError(
            Message("{} is one of {}, not {!r}", name, ", ".join(WORDS[name]), value)
        )
    if name in _FORCES:
        force = exact(value, _FORCES[name])
        if force < _LEAST_FORCE_N:
            raise ToleranceError(
                Message("{} must be at least {} N, not {}", _FORCES[name], _LEAST_FORCE_N, value)
            )
        return float(force)
    if not isinstance(value, bool):
        raise ToleranceError(Message("{} is True or False, not {!r}", name, value))
    return value
