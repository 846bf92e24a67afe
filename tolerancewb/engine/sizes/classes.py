# SPDX-License-Identifier: LGPL-2.1-or-later
"""ISO 286 tolerance classes: a fundamental deviation and a grade."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from tolerancewb.engine.errors import DesignationError, OutOfScopeError
from tolerancewb.engine.messages import Message

# fmt: off
LETTERS = (
    "a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h", "js", "j", "k",
    "m", "n", "p", "r", "s", "t", "u", "v", "x", "y", "z", "za", "zb", "zc",
)
# fmt: on
GRADES = ("01", *(str(number) for number in range(19)))
"""From fine to coarse. They are text, because IT01 is not IT1."""


class Side(str, Enum):
    """Whether a size is internal or external."""

    HOLE = "hole"
    SHAFT = "shaft"

    @property
    def text(self) -> Message:
        """Its name for people."""
        return Message("hole") if self is Side.HOLE else Message("shaft")

    def __str__(self) -> Message:
        return self.text


def grade_number(grade: str) -> int:
    """Return a grade as a number that sorts from fine to coarse: IT01 is -1."""
    if grade not in GRADES:
        raise OutOfScopeError(
            Message("ISO 286 has no grade {!r}: its grades are 01, 0 and 1 to 18", grade)
        )
    return GRADES.index(grade) - 1


@dataclass(frozen=True)
class ToleranceClass:
    """Such as ``ToleranceClass("H", "7")``. Capitals mean a hole, small letters a shaft."""

    letters: str
    grade: str

    def __post_init__(self) -> None:
        if self.letters.lower() not in LETTERS:
            raise OutOfScopeError(
                Message(
                    "ISO 286 has no deviation {!r}: it has {} for shafts, and the same in "
                    "capitals for holes",
                    self.letters,
                    " ".join(LETTERS),
                )
            )
        if not (self.letters.isupper() or self.letters.islower()):
            raise DesignationError(
                Message(
                    "{} mixes capital and small letters: write {} for a hole or {} for a shaft",
                    self,
                    str(self).upper(),
                    str(self).lower(),
                )
            )
        grade_number(self.grade)

    @property
    def side(self) -> Side:
        return Side.HOLE if self.letters.isupper() else Side.SHAFT

    def __str__(self) -> str:
        return f"{self.letters}{self.grade}"
