# SPDX-License-Identifier: LGPL-2.1-or-later
"""Read a signature on a duplicate of its part, whose steps have other names.

Duplicate, Paste and Merge project copy a signature as it is. The next recompute renews it, but the
duplicate may be edited before that.
"""

from __future__ import annotations

from dataclasses import replace

from tolerancewb.model.geometry import SAME_SIZE_MM, Surface
from tolerancewb.model.history import identity
from tolerancewb.model.lineage.sources import Source
from tolerancewb.model.lineage.tracing import Lineage
from tolerancewb.model.recognition.forms import Form
from tolerancewb.model.recognition.signature import Signature


def with_positions(signature: Signature, lineage: Lineage) -> Signature:
    """Note where the steps that a signature names stand in its part's history."""
    sources = (*signature.sources, *signature.piece.neighbours)
    named = {name for each in sources for name in each.objects}
    positions = tuple((name, n) for n, name in enumerate(lineage.objects) if name in named)
    return replace(signature, outline=lineage.outline, positions=positions)


def renamed(signature: Signature, lineage: Lineage) -> Signature:
    """Return a signature that names this part's own steps; without sources if that is unsure."""
    if signature.part == identity(lineage.part):
        return signature
    if not _has_the_same_steps(signature, lineage):
        return replace(signature, sources=())
    listed = dict(enumerate(lineage.objects))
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


def find_in_place(signature: Signature, lineage: Lineage) -> Surface | None:
    """Find a face on a duplicate whose steps have changed: it has at most been trimmed."""
    old, roles = signature.form, set(map(_nameless, signature.sources))
    found = [
        face
        for face in lineage.geometry.family(old.kind)
        if (old.is_twin(face) or _lies_within(face, old))
        and roles & set(map(_nameless, lineage.of(face)))
    ]
    return found[0] if len(found) == 1 else None


def _has_the_same_steps(signature: Signature, lineage: Lineage) -> bool:
    """A step that is newer than the part's tolerances may have replaced one of its kind."""
    if signature.outline != lineage.outline:
        return False
    newest = max((obj.ID for obj in lineage.objects.values()), default=0)
    tolerances = (user for user in lineage.part.InList if hasattr(user, "Signature"))
    return signature.shape == lineage.geometry.checksum or any(newest < t.ID for t in tolerances)


def _nameless(source: Source) -> tuple[object, ...]:
    curves = source.curves[:1]
    return (
        source.role,
        *sorted(copy.place for copy in source.copies),
        *(each.place for each in curves),
    )


def _lies_within(face: Surface, old: Form) -> bool:
    if old.is_freeform or not old.points_like(face):
        return False
    new = Form.of(face)
    spans = zip(new.span, old.span, strict=True)
    return old.trimmed(new) and all(own <= former + SAME_SIZE_MM for own, former in spans)
