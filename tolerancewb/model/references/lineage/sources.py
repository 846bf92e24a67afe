# SPDX-License-Identifier: LGPL-2.1-or-later
"""The source of a face as plain values, which can be stored."""

from __future__ import annotations

import zlib
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from tolerancewb.model.references.shared_lists import SharedList

SIDE = "side"
"""The role of a face that a sketch curve sweeps."""
CAP = "cap"
"""How the roles begin of the faces that close a sweep."""
BLEND = "blend"
"""The role of a chamfer or a fillet, which only its neighbours tell from the others."""


class SketchCurve(NamedTuple):
    """One line, arc or circle of a sketch."""

    place: int
    """Its index in the sketch, which falls when an earlier curve is deleted."""
    number: int
    """FreeCAD's lasting geometry id; 0 where there is none."""
    beside: tuple[tuple[int, int], ...]
    """The index and the number of each curve that joins it."""
    mark: int
    """A checksum of a circle's centre, or of another curve's ends."""
    is_in_order: bool
    """Whether no earlier curve has a higher number, as is so until one is drawn again."""
    names: int
    """A checksum of the names of its constraints; 0 if it has none."""


class SketchState(NamedTuple):
    """Checksums of a sketch, which tell changed sizes from added and deleted curves."""

    owner: str
    numbering: int
    """Of its curves' numbers. Without lasting ones, it counts the sketches of this content."""
    structure: int
    """Of its curves' kinds, joints and headings, and of its constraints' names and expressions."""
    content: int
    """Of its curves' kinds and places."""
    anchors: int
    """Of its curves' ``mark``, which new diameters leave as it is."""
    newest: int
    """The highest number that a curve has."""
    marks: tuple[int, ...]
    """Of each curve's kind and place, where curves have no lasting numbers."""


class Copy(NamedTuple):
    """One occurrence in a pattern or an array, or the one that a mirror, clone or link makes."""

    step: str
    place: tuple[int, ...]
    """Its index in each direction."""


class FaceSource(NamedTuple):
    """What made a face. A face that was merged from several has several."""

    step: str
    """The feature, primitive or imported solid."""
    role: str = ""
    """Which of the step's faces it is. Empty if that is not known."""
    copies: tuple[Copy, ...] = ()
    """The patterns that it went through, sorted."""
    sketch: SketchState | None = None
    curves: tuple[SketchCurve, ...] = ()
    """The curve that it stands on; for a cap, those around it."""
    facing: tuple[float, ...] = ()
    """The normal of a flat side, in the sketch's frame."""
    mapped: str = ""
    """For a face without a role, what FreeCAD's element map says that it comes from."""

    @property
    def objects(self) -> list[str]:
        """The identities of the objects that it names."""
        sketches = [self.sketch.owner] if self.sketch else []
        return [self.step, *sketches, *(copy.step for copy in self.copies)]

    def renamed(self, names: Mapping[str, str]) -> FaceSource:
        """Return the same source in a duplicate of its part."""
        return self._replace(
            step=names.get(self.step, ""),
            copies=tuple(sorted(Copy(names.get(step, ""), place) for step, place in self.copies)),
            sketch=self.sketch and self.sketch._replace(owner=names.get(self.sketch.owner, "")),
        )

    @classmethod
    def from_data(cls, data: Sequence[Any]) -> FaceSource:
        """Read what JSON made of one."""
        step, role, copies, sketch, curves, facing, mapped = data
        if bool(curves) != bool(sketch) or len(facing) not in (0, 3):
            raise ValueError(data)
        return cls(
            str(step),
            str(role),
            tuple(Copy(str(name), tuple(map(int, place))) for name, place in copies),
            _state(sketch) if sketch else None,
            tuple(_curve(curve) for curve in curves),
            tuple(map(float, facing)),
            str(mapped),
        )


def checksum(value: object) -> int:
    """Return a checksum of nested numbers and texts that is the same in every FreeCAD."""
    return zlib.crc32(repr(value).encode())


def _state(data: Sequence[Any]) -> SketchState:
    owner, numbering, structure, content, anchors, newest, marks = data
    checksums = int(numbering), int(structure), int(content), int(anchors)
    curves = marks if isinstance(marks, SharedList) else tuple(map(int, marks))
    return SketchState(str(owner), *checksums, int(newest), curves)


def _curve(data: Sequence[Any]) -> SketchCurve:
    place, number, beside, mark, is_in_order, names = data
    joined = tuple((int(index), int(other)) for index, other in beside)
    return SketchCurve(int(place), int(number), joined, int(mark), bool(is_in_order), int(names))
