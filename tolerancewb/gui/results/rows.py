# SPDX-License-Identifier: LGPL-2.1-or-later
"""What the results panel lists. Objects go by their names, since any may be deleted meanwhile."""

from __future__ import annotations

from dataclasses import dataclass, field

from tolerancewb.engine.messages import NOTHING, Message
from tolerancewb.engine.status import ObjectId, Status, Topic
from tolerancewb.gui.scene.marks import Arrow, Occurrence, SceneMarks

WRONG = Topic("", Message("To put right"))
NOTES = Topic("notes", Message("Notes"))


@dataclass(frozen=True)
class ResultRow:
    """One result. A note has no status."""

    topic: Topic
    name: str
    status: Status | None
    detail: Message
    owner: ObjectId | None = None
    """The object to edit."""
    faces: tuple[tuple[Occurrence, int], ...] = ()
    arrows: tuple[Arrow, ...] = ()

    @property
    def is_wrong(self) -> bool:
        """Whether it fails the check."""
        return self.status in (Status.FAIL, Status.BROKEN)

    @property
    def heading(self) -> Topic:
        """Where it is listed."""
        return WRONG if self.is_wrong else self.topic

    @property
    def key(self) -> object:
        """What finds it again in the next reading."""
        return self.topic, self.owner or self.name, self.topic is NOTES and self.detail


@dataclass(frozen=True)
class Reading:
    """The state of a document at one moment."""

    doc_name: str = ""
    rows: tuple[ResultRow, ...] = ()
    marks: SceneMarks = field(default_factory=SceneMarks)
    problem: Message = NOTHING
    """Why the document was not checked."""

    @property
    def headings(self) -> list[Topic]:
        """What is wrong comes first, then what has a requirement, the notes, and the rest."""
        topics = dict.fromkeys(row.topic for row in self.rows if row.topic is not NOTES)
        judged = [topic for topic in topics if topic.has_requirement]
        return [WRONG, *judged, NOTES, *(topic for topic in topics if topic not in judged)]

    @property
    def wrong(self) -> int:
        """How many rows fail the check."""
        return sum(row.is_wrong for row in self.rows)
