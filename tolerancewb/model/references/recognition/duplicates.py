# SPDX-License-Identifier: LGPL-2.1-or-later
"""Read a signature on a duplicate of its part, whose steps have other names.

Duplicate, Paste and Merge project copy a signature as it is. The next recompute renews it, but the
duplicate may be edited before that.
"""

from __future__ import annotations

from dataclasses import replace

from tolerancewb.model.objects import DocumentObject
from tolerancewb.model.references.lineage.sources import FaceSource, checksum
from tolerancewb.model.references.lineage.tracing import Lineage
from tolerancewb.model.references.recognition.signature import Signature
from tolerancewb.model.shapes.geometry import Surface
from tolerancewb.model.shapes.history import identity


def with_positions(signature: Signature, lineage: Lineage) -> Signature:
    """Note where the steps that a signature names stand in its part's history."""
    sources = (*signature.sources, *signature.piece.neighbours)
    named = {name for each in sources for name in each.objects}
    positions = tuple((name, n) for n, name in enumerate(lineage.objects) if name in named)
    return replace(signature, outline=_outline(lineage.objects), positions=positions)


def renamed(signature: Signature, lineage: Lineage) -> Signature:
    """Return a signature that names this part's own steps; without sources if that is unsure."""
    if signature.part == identity(lineage.part):
        return signature
    steps = _copied_steps(signature, lineage)
    if steps is None:
        return replace(signature, sources=())
    listed = dict(enumerate(steps))
    names = {name: listed.get(position, "") for name, position in signature.positions}
    neighbours = tuple(each.renamed(names) for each in signature.piece.neighbours)
    return replace(
        signature,
        part=identity(lineage.part),
        step=names.get(signature.step, ""),
        sources=tuple(each.renamed(names) for each in signature.sources),
        piece=signature.piece._replace(neighbours=neighbours),
        positions=tuple((names[name], position) for name, position in signature.positions),
        wall=signature.wall and renamed(signature.wall, lineage),
    )


def find_unchanged(signature: Signature, lineage: Lineage) -> Surface | None:
    """Find a face on a duplicate that has lost steps: it and its sketch must be as they were."""
    old, roles = signature.form, set(map(_nameless, signature.sources))
    alike = [
        face
        for face in lineage.geometry.family(old.kind)
        if face.kind == old.kind and roles & set(map(_nameless, lineage.of(face)))
    ]
    return alike[0] if len(alike) == 1 and old.has_extent_of(alike[0]) else None


def _copied_steps(signature: Signature, lineage: Lineage) -> list[str] | None:
    """Return the steps that the duplicate was made with, if it still has them all.

    A step that is newer than the part's tolerances may have been added since.
    """
    objects = lineage.objects
    if signature.shape != lineage.geometry.checksum:
        tolerances = (user.ID for user in lineage.part.InList if hasattr(user, "Signature"))
        newest = max(tolerances, default=0)
        objects = {name: obj for name, obj in objects.items() if newest > obj.ID}
    return list(objects) if _outline(objects) == signature.outline else None


def _outline(objects: dict[str, DocumentObject]) -> int:
    return checksum([obj.TypeId for obj in objects.values()])


def _nameless(source: FaceSource) -> tuple[object, ...]:
    drawn = (source.sketch.content, source.curves[0].place) if source.sketch else ()
    return source.role, *sorted(copy.place for copy in source.copies), *drawn
