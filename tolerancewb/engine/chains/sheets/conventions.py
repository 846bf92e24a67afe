# SPDX-License-Identifier: LGPL-2.1-or-later
"""The options that settle what a sheet leaves open."""

from __future__ import annotations

from dataclasses import dataclass

from tolerancewb.engine.chains.sheets.cells import SheetCell
from tolerancewb.engine.errors import FileError, ToleranceError
from tolerancewb.engine.messages import Message

CHOICES = {
    "unsigned_lower": ("minus", "plus"),
    "negative_nominal": ("size", "signed"),
    "bare_tolerance": ("half", "whole"),
}


class AmbiguousError(FileError):
    """A cell can mean two things, and an option says which."""


@dataclass(frozen=True)
class Conventions:
    """How a sheet writes its sizes; ``None`` where the sheet itself must show it."""

    unsigned_lower: str | None = None
    """The sign of a lower deviation that is written without one."""
    negative_nominal: str | None = None
    """Whether the deviations of -20 belong to the size 20, or to the signed number."""
    bare_tolerance: str | None = None
    """Whether 0.1 under "Tolerance" is half of the zone, or the whole zone."""

    def __post_init__(self) -> None:
        for option, choices in CHOICES.items():
            if (value := getattr(self, option)) not in (None, *choices):
                raise ToleranceError(
                    Message("{} is {} or {}, not {!r}", option, choices[0], choices[1], value)
                )


def flag(option: str) -> str:
    """Spell an option as the command line does."""
    return f"--{option.replace('_', '-')}"


def ambiguous(cell: SheetCell, option: str, first: object, second: object) -> AmbiguousError:
    """Return the refusal of a cell that has one reading for each choice of an option."""
    one, other = CHOICES[option]
    reason = Message(
        "may mean {} or {}. Set the option {} ({} in a script) to {} for the first, or "
        "to {} for the second",
        first,
        second,
        flag(option),
        option,
        one,
        other,
    )
    return AmbiguousError(str(cell.refusal(reason)))
