# SPDX-License-Identifier: LGPL-2.1-or-later
"""Labels, coloured faces and arrows as plain values, which hold no object that may be deleted."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple, Protocol, cast

from FreeCAD import Matrix, Vector

from tolerancewb.engine.status import Status
from tolerancewb.model.objects import Document

Point = tuple[float, float, float]


class State(Enum):
    """A colour. Where several meet on one face, the earliest wins."""

    BROKEN = "#f59e0b"
    FAIL = "#e02424"
    ASSUMED = "#a855f7"
    PASS = "#0d9f6e"
    LINK = "#1d74f5"

    @classmethod
    def of(cls, status: Status) -> State:
        """Return the state for a verdict."""
        return cls[status.name]

    @property
    def rank(self) -> int:
        """Zero for the most urgent."""
        return list(State).index(self)


class _Parent(Protocol):
    def isElementVisible(self, name: str, /) -> int:
        """Return a negative number if the parent leaves that to the child."""


class Occurrence(NamedTuple):
    """An instance of a part, by names."""

    root: str
    path: str
    key: tuple[str, ...]

    def is_visible(self, doc: Document) -> bool:
        """Whether it is still there, and neither it nor anything around it is hidden."""
        obj = doc.getObject(self.root)
        if obj is None or not obj.Visibility:
            return False
        for name in self.path.split(".")[:-1]:
            parent, obj = obj, obj.getSubObject(f"{name}.", retType=1)
            if obj is None:
                return False
            shown = cast(_Parent, parent).isElementVisible(name)
            if not (obj.Visibility if shown < 0 else shown):
                return False
        tip = getattr(obj.getLinkedObject(), "Tip", None)
        return tip is None or bool(tip.Visibility)


class LabelLine(NamedTuple):
    """A line of a label."""

    text: str
    symbol: str = ""
    """The geometric characteristic that stands before it."""


@dataclass(frozen=True, eq=False)
class SceneLabel:
    """Text with leaders."""

    lines: tuple[LabelLine, ...]
    state: State
    targets: tuple[tuple[Vector, ...], ...]
    """For each leader, the points that it may end on."""
    on: Occurrence | None = None
    faces: frozenset[int] = frozenset()


@dataclass(frozen=True, eq=False)
class Mesh:
    """The triangles of a face, in the frame of its part."""

    points: list[Point]
    triangles: list[tuple[int, int, int]]


@dataclass(frozen=True, eq=False)
class ColouredFace:
    """A coloured face."""

    on: Occurrence
    number: int
    mesh: Mesh
    matrix: Matrix
    state: State


@dataclass(frozen=True, eq=False)
class Arrow:
    """A link of a stack-up, or its closing link."""

    start: Vector
    end: Vector
    text: str
    state: State
    is_closing: bool = False

    @property
    def label(self) -> SceneLabel:
        """Its text, pointing at its middle."""
        return SceneLabel((LabelLine(self.text),), self.state, (((self.start + self.end) * 0.5,),))


@dataclass(frozen=True)
class SceneMarks:
    """Everything that one view is to show."""

    labels: tuple[SceneLabel, ...] = ()
    patches: tuple[ColouredFace, ...] = ()
    arrows: tuple[Arrow, ...] = ()
    chosen: tuple[ColouredFace, ...] = ()
    """The faces of the picked rows. They show through the parts, since a fit's are covered."""
