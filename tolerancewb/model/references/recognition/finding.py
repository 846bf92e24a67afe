# SPDX-License-Identifier: LGPL-2.1-or-later
"""Recognise a face after its part was edited, or admit that it is lost.

FreeCAD's links slip to other faces, and by geometry a face that takes over another's outline or
place passes for it. So a face is known by its source, and geometry decides alone only where there
is no history. docs/internals.md gives the rules.
"""

from __future__ import annotations

from dataclasses import replace
from typing import cast

from tolerancewb.model.objects import ShapeObject
from tolerancewb.model.references.lineage.sources import BLEND, CAP, FaceSource
from tolerancewb.model.references.lineage.tracing import Lineage, lineage_of
from tolerancewb.model.references.recognition import (
    by_geometry,
    by_source,
    duplicates,
    freeforms,
    pieces,
)
from tolerancewb.model.references.recognition.by_geometry import counterpart as counterpart
from tolerancewb.model.references.recognition.candidates import rank
from tolerancewb.model.references.recognition.flats import wall_of
from tolerancewb.model.references.recognition.forms import Form, section_of
from tolerancewb.model.references.recognition.signature import Piece, Signature
from tolerancewb.model.references.shared_lists import shared_if_long
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.geometry import Surface
from tolerancewb.model.shapes.history import identity

_CURVES_OF_A_CAP = 4


def signature_of(feature: Surface, part: ShapeObject, before: Signature | None = None) -> Signature:
    """Describe a feature so that ``recognise`` can find it again.

    ``before`` is the signature that it was recognised by. A face that has merged with another one
    since keeps its own source, and goes with that when they part.
    """
    lineage = lineage_of(part)
    sources = () if lineage.is_behind else lineage.of(feature)
    if before is not None and before.sources and not before.is_partial:
        tests = [
            by_source.matcher(each, lineage) for each in duplicates.renamed(before, lineage).sources
        ]
        kept = tuple(each for each in sources if any(is_same(each) for is_same in tests))
        if not kept and _has_same_shape(before, part) and not lineage.is_complete:
            return before  # its history is ahead of its shape
        sources = kept or sources
    if (feature, sources) not in lineage.signatures:  # every recompute asks again
        lineage.signatures[feature, sources] = _describe(feature, sources, lineage)
    return cast(Signature, lineage.signatures[feature, sources])


def recognise(signature: Signature, part: ShapeObject, linked: Surface | None) -> Surface | None:
    """Return the feature that a signature was taken from, or ``None`` when in any doubt.

    ``linked`` is the feature that FreeCAD's own link names now.
    """
    if signature.is_partial:  # without its siblings it is known only on the very same shape
        is_safe = _has_same_shape(signature, part) and not (
            signature.was_lost or signature.is_dormant
        )
        return linked if is_safe and linked and signature.form.is_twin(linked) else None
    lineage = lineage_of(part)
    if not signature.sources or not lineage.has_history:
        if signature.is_dormant and not by_geometry.makes_its_kind(signature, part):
            return None
        return by_geometry.find(signature, part, linked)
    twin = linked if linked and signature.form.is_twin(linked) else None
    if twin and lineage.signatures.get((twin, lineage.of(twin))) == signature:
        return twin
    own = duplicates.renamed(signature, lineage)
    if not own.sources:
        return None if signature.was_lost else duplicates.find_unchanged(signature, lineage)
    found = by_source.Search(own, part, linked).result()
    if signature.was_lost:
        return found if found is by_geometry.find(own, part, linked) else None
    if twin and found is not twin and _has_same_shape(signature, part) and not lineage.is_complete:
        return twin  # its history is ahead of its shape
    return found


def as_lost(signature: Signature, part: ShapeObject) -> Signature:
    """Note that a feature was missed, so that no newcomer is taken for it.

    It stays dormant while its source may only be covered, suppressed or beyond the body's tip.
    """
    lineage = lineage_of(part)
    if lineage.is_behind:
        return signature
    if signature.sources:
        own = duplicates.renamed(signature, lineage)
        if not own.sources:  # it names another part's steps, so nothing can bring it back
            return replace(signature, was_lost=True)
        signature = duplicates.with_positions(own, lineage)
        may_wake = by_source.may_return(own, lineage)
    else:
        may_wake = bool(signature.step) and not by_geometry.makes_its_kind(signature, part)
    is_dormant = may_wake and not signature.was_lost
    return replace(signature, part=identity(part), was_lost=not is_dormant, is_dormant=is_dormant)


def _has_same_shape(signature: Signature, part: ShapeObject) -> bool:
    return signature.shape == geometry_of(part).checksum


def _describe(feature: Surface, sources: tuple[FaceSource, ...], lineage: Lineage) -> Signature:
    part, form, step = lineage.part, Form.of(feature), lineage.step_of(feature)
    geometry = geometry_of(part)
    bare = Signature(
        form, identity(part), geometry.layout, step, (), (), 0, shape=geometry.checksum
    )
    signature = _with_sources(bare, feature, sources, lineage) if sources else bare
    if form.is_freeform:
        checksums, edges = (
            freeforms.sibling_checksums(part, step),
            freeforms.rounded_edges(part, step),
        )
        return replace(signature, siblings=shared_if_long(checksums), face_count=edges)
    siblings = by_geometry.siblings_now(signature, part, step)
    signature = replace(signature, siblings=siblings.checksums)
    if form.kind != "plane":
        row = tuple(section_of(each.form) for each in siblings.on_axis(form))
        return replace(signature, row=row)
    wall = wall_of(form, part)
    return replace(
        signature,
        rank=rank(form, siblings),
        face_count=by_geometry.face_count(part, step),
        wall=signature_of(wall, part) if wall else None,
    )


def _with_sources(
    signature: Signature, feature: Surface, sources: tuple[FaceSource, ...], lineage: Lineage
) -> Signature:
    first, *others = (by_source.faces_from(each, feature.kind, lineage) for each in sources)
    alike = [face for face in first if all(face in faces for faces in others)]
    if sources[0].role:
        piece = pieces.describe(feature, alike, sources[0].role == BLEND, lineage)
    else:
        piece = Piece(sum(map(signature.form.points_like, alike)))
    neighbours = tuple(map(_shortened, piece.neighbours))
    shortened = tuple(map(_shortened, sources))
    signature = replace(signature, sources=shortened, piece=piece._replace(neighbours=neighbours))
    return duplicates.with_positions(signature, lineage)


def _shortened(source: FaceSource) -> FaceSource:
    """A few curves from all round a cap are enough to know it by."""
    if not source.role.startswith(CAP):
        return source
    stride = -(-len(source.curves) // _CURVES_OF_A_CAP)
    return source._replace(curves=source.curves[::stride])
