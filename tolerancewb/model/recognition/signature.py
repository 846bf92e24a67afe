# SPDX-License-Identifier: LGPL-2.1-or-later
"""What is stored about a face, so that it can be known again."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass
from functools import cached_property, lru_cache
from typing import Any

from tolerancewb.engine.errors import ModelError
from tolerancewb.model.history import Origin
from tolerancewb.model.recognition.forms import Form, Marks, rounded
from tolerancewb.model.recognition.rows import Step

_SPANS = {"plane": 3, "inner cone": 2, "outer cone": 2, "freeform face": 3}


@dataclass(frozen=True)
class Signature:
    """What is remembered about a feature."""

    form: Form
    part: str
    """The part that it was on, which tells equal faces of two deleted parts apart."""
    layout: int
    origin: Origin
    kin: tuple[Marks, ...]
    """Itself and its kin, in the order of their sketch circles, or else of their places."""
    rank: tuple[int, ...]
    """How many of its kin lie before it along X, Y and Z."""
    census: int
    """How many features of any kind the same step made; for a freeform face, ``rounded_edges``."""
    was_lost: bool = False
    is_dormant: bool = False
    """Whether it was lost while its step made nothing of the kind, as when it is suppressed."""
    row: tuple[Step, ...] = ()
    """Itself and its kin on the same axis, for a cylinder or a cone."""
    wall: Signature | None = None
    """The hole or the shaft that a flat face is the shoulder, the end or the floor of."""

    def to_text(self) -> str:
        """Return the stored form."""
        return self._text

    @cached_property
    def _text(self) -> str:
        return json.dumps(asdict(self), separators=(",", ":"))

    @staticmethod
    @lru_cache(maxsize=4096)
    def from_text(text: str) -> Signature:
        """Read the stored form."""
        try:
            return _from_data(json.loads(text))
        except (ValueError, KeyError, TypeError, RecursionError):
            raise ModelError("The stored description of its face is damaged") from None


def _from_data(data: dict[str, Any]) -> Signature:
    form = data["form"]
    (dx, dy, dz), (x, y, z) = form["direction"], form["centre"]
    span = rounded(*form["span"])
    if len(span) != _SPANS.get(form["kind"], 1):
        raise ValueError(span)
    return Signature(
        Form(form["kind"], rounded(dx, dy, dz), rounded(x, y, z), float(form["size"]), span),
        str(data["part"]),
        data["layout"],
        Origin(*data["origin"]),
        tuple(Marks(*map(int, marks)) for marks in data["kin"]),
        tuple(data["rank"]),
        data["census"],
        bool(data["was_lost"]),
        bool(data.get("is_dormant")),
        tuple(Step(int(mark), float(low), float(high)) for mark, low, high in data.get("row", ())),
        _from_data(data["wall"]) if data.get("wall") else None,
    )
