# SPDX-License-Identifier: LGPL-2.1-or-later
"""A change of tolerances that makes a failing chain pass."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.limits import Limits


@dataclass(frozen=True)
class Change:
    """New limits for one link, on its old nominal. Links with the same ``key`` change with it."""

    link: str
    size: Limits
    shared_with: tuple[str, ...] = ()
    """The other chains that have this link."""
    breaks: tuple[str, ...] = ()
    """Those of them that pass now and would fail."""

    def __str__(self) -> str:
        shared = Message(" (also in {})", ", ".join(self.shared_with)) if self.shared_with else ""
        return Message("{} at {}{}", self.link, self.size, shared)


@dataclass(frozen=True)
class Suggestion:
    """Changes that are enough when they are made together."""

    changes: tuple[Change, ...]

    def __str__(self) -> str:
        broken = dict.fromkeys(name for change in self.changes for name in change.breaks)
        warning = Message(", but {} would then fail", ", ".join(broken)) if broken else ""
        return Message("{} would pass{}", " and ".join(map(str, self.changes)), warning)

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {
            "text": str(self),
            "changes": [
                {
                    "link": change.link,
                    **change.size.to_dict(),
                    "shared_with": list(change.shared_with),
                    "breaks": list(change.breaks),
                }
                for change in self.changes
            ],
        }
