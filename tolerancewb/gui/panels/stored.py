# SPDX-License-Identifier: LGPL-2.1-or-later
"""From stored sizes back to faces, for the panels that edit them."""

from __future__ import annotations

from collections.abc import Iterable

from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.kinds.cone.declared import all_cones
from tolerancewb.model.kinds.size.declared import DeclaredSize, all_sizes, size_of
from tolerancewb.model.objects import DocumentObject, ShapeObject
from tolerancewb.model.references.reference import references
from tolerancewb.model.shapes.geometry import Surface
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.snapshot import ToleranceModel


def declared(model: ToleranceModel, obj: DocumentObject) -> DeclaredSize | None:
    """Return the reading of a stored size."""
    return next((size for size in (*all_sizes(model), *all_cones(model)) if size.obj is obj), None)


def faces_of(model: ToleranceModel, size: DeclaredSize | None) -> list[Face]:
    """Return the faces of a size on one occurrence of its part; none if they are lost."""
    if size is None or size.measure is None:
        return []
    return faces_on(model, size.measure.part, size.measure.features)


def faces_on(model: ToleranceModel, part: ShapeObject, features: Iterable[Surface]) -> list[Face]:
    """Return a face of each feature, on one occurrence of their part."""
    shown = next((i for i in model.instances if i.part is part and not i.is_scaled), None)
    return [shown.face(f) if shown else (part, f"Face{f.faces[0]}") for f in features]


def move(model: ToleranceModel, obj: DocumentObject, found: Measure) -> bool:
    """Point a stored size at other faces, so that its name and its fits stay with it.

    Returns false, and changes nothing, if they have a size already or are of another kind.
    """
    ends = references(obj)
    if size_of(model, found) is not None or len(ends) != len(found.features):
        return False
    for reference, feature in zip(ends, found.features, strict=True):
        reference.write(found.part, feature)
    return True
