# SPDX-License-Identifier: LGPL-2.1-or-later
"""What the results of all kinds have in common: a status, an owner and a topic."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum
from typing import Any, Protocol

from tolerancewb.engine.messages import Message


class Status(str, Enum):
    """``BROKEN`` means that no answer can be given, for example because a face is gone."""

    PASS = "pass"
    FAIL = "fail"
    BROKEN = "broken"

    def __str__(self) -> str:
        return str(self.value)


@dataclass(frozen=True)
class ObjectId:
    """Names one object of one document, whatever its label is."""

    document: str
    name: str


@dataclass(frozen=True)
class Topic:
    """A list of results in the JSON, and a heading in the results panel and in a report."""

    key: str
    heading: Message
    has_requirement: bool = False
    """Whether its results have a requirement. Other results that do not pass are problems too."""
    nouns: tuple[Message, Message] | None = None
    """One of its results and several, such as ``fit`` and ``fits``."""

    @property
    def noun(self) -> Message:
        """What one of its results is called."""
        return self.nouns[0] if self.nouns else self.heading

    def counted(self, number: int) -> Message:
        """Write ``1 fit`` or ``2 fits``."""
        if self.nouns is None:
            return Message("{} under {}", number, self.heading)
        return Message("{} {}", number, self.nouns[number != 1], sense="count")


SIZES = Topic("sizes", Message("Sizes"), False, (Message("size"), Message("sizes")))
FITS = Topic("fits", Message("Fits"), True, (Message("fit"), Message("fits")))
STACK_UPS = Topic("chains", Message("Stack-ups"), True, (Message("stack-up"), Message("stack-ups")))
CONES = Topic("cones", Message("Cones"), False, (Message("cone"), Message("cones")))
CONE_FITS = Topic(
    "cone_fits", Message("Cone fits"), True, (Message("cone fit"), Message("cone fits"))
)
GEOMETRIC = Topic(
    "geometric",
    Message("Datums, geometry and roughness"),
    False,
    (Message("geometric control"), Message("geometric controls")),
)
PATTERNS = Topic("patterns", Message("Patterns"), True, (Message("pattern"), Message("patterns")))


class Result(Protocol):
    """What a check found of one stored object, or of a pattern that it came across."""

    @property
    def name(self) -> str:
        """The label of its owner."""

    @property
    def owner(self) -> ObjectId | None: ...

    @property
    def topic(self) -> Topic | None:
        """``None`` for a setting, which is listed only as a problem."""

    @property
    def status(self) -> Status: ...

    @property
    def message(self) -> Message:
        """Why it fails or is broken."""

    @property
    def summary(self) -> Message:
        """Its numbers in one line."""

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""


@dataclass(frozen=True)
class Finding:
    """A problem or a piece of advice. ``object`` is the label of its owner."""

    object: str
    message: Message
    owner: ObjectId | None = field(default=None, compare=False)

    def to_dict(self) -> dict[str, str]:
        """Return the JSON form."""
        return {"object": self.object, "message": self.message}


def severity(result: Result) -> int:
    """Rank the results of one object, so that the worst can speak for it."""
    return (Status.PASS, Status.BROKEN, Status.FAIL).index(result.status)
