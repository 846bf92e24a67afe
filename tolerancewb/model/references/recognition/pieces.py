# SPDX-License-Identifier: LGPL-2.1-or-later
"""Tell apart faces that have the same source, by the faces that they touch.

A slot cuts a top face in two, a hole passes through both cheeks of a fork, and one fillet rounds
many edges.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

from tolerancewb.model.references.lineage.sources import BLEND, FaceSource
from tolerancewb.model.references.lineage.tracing import Lineage
from tolerancewb.model.references.recognition.forms import Form
from tolerancewb.model.references.recognition.signature import Piece, Signature
from tolerancewb.model.shapes.geometry import SAME_AXIS_MM, Surface

_MOST_NEIGHBOURS = 6
Tests = Sequence[Callable[[FaceSource], bool]]


def describe(face: Surface, pieces: Sequence[Surface], is_blend: bool, lineage: Lineage) -> Piece:
    """Return what tells a face from the other pieces. A blend is known by all that it touches."""
    if len(pieces) == 1 and not is_blend:
        return Piece()
    others = [] if is_blend else [piece for piece in pieces if piece is not face]
    shared = {source for piece in others for source in _touching(piece, lineage)}
    own = [source for source in _touching(face, lineage) if source not in shared]
    return Piece(len(pieces), _rank(face, pieces), tuple(own[:_MOST_NEIGHBOURS]))


def choose_blend(faces: Sequence[Surface], neighbours: Tests, lineage: Lineage) -> Surface | None:
    """Return the one chamfer or fillet that touches all the remembered neighbours."""
    found = [face for face in faces if _count(face, neighbours, lineage) == len(neighbours) > 1]
    return found[0] if len(found) == 1 else None


def choose_piece(
    signature: Signature, faces: Sequence[Surface], neighbours: Tests, lineage: Lineage
) -> Surface | None:
    """Return the remembered piece; of one that was cut in two since, the larger part."""
    old, piece = signature.form, signature.piece
    if piece.among == len(faces) == 1:
        return faces[0]
    counts = {face: _count(face, neighbours, lineage) for face in faces}
    adjoining = [face for face in faces if counts[face]]
    if len(adjoining) == 1 and (
        counts[adjoining[0]] == len(neighbours) or len(faces) != piece.among
    ):
        return adjoining[0]
    if len(faces) == piece.among:
        ranked = [face for face in faces if _rank(face, faces) == piece.rank]
        is_sure = len(ranked) == 1 and counts[ranked[0]] == max(counts.values())
        is_touched = is_sure and (adjoining or old.contains(Form.of(ranked[0])))
        return ranked[0] if is_touched else None
    if piece.among == 1 or len(adjoining) > 1:
        parts = adjoining or faces
        in_place = [face for face in parts if old.trimmed(Form.of(face))]
        return max(in_place or parts, key=_extent)
    twins = [face for face in faces if old.is_twin(face)]
    return twins[0] if len(twins) == 1 and not neighbours else None


def _touching(face: Surface, lineage: Lineage) -> list[FaceSource]:
    """Return the sources of a face's neighbours that name one face each."""
    found = (source for other in lineage.neighbours(face) for source in lineage.of(other))
    return list(dict.fromkeys(source for source in found if source.role not in ("", BLEND)))


def _count(face: Surface, neighbours: Tests, lineage: Lineage) -> int:
    touching = _touching(face, lineage) if neighbours else []
    return sum(any(map(is_same, touching)) for is_same in neighbours)


def _rank(face: Surface, pieces: Sequence[Surface]) -> tuple[int, ...]:
    own = Form.of(face).centre
    return tuple(
        sum(Form.of(other).centre[axis] < own[axis] - SAME_AXIS_MM for other in pieces)
        for axis in range(3)
    )


def _extent(face: Surface) -> tuple[float, ...]:
    form = Form.of(face)
    return form.size, *form.span, *form.centre
