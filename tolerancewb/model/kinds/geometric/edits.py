# SPDX-License-Identifier: LGPL-2.1-or-later
"""Declare datums, frames, roughness and basic dimensions, each as one undo step."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.assembly.picks import pick_surface
from tolerancewb.model.kinds.geometric.controls import Control, controls_of
from tolerancewb.model.kinds.size.edits import measure_faces
from tolerancewb.model.objects import StoredObject
from tolerancewb.model.references.members import join, take_out
from tolerancewb.model.references.reference import references
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind
from tolerancewb.model.sync import sync_all


def pick_target(face: Face, other: Face | None = None) -> Target:
    """Return the surface of a face, or with a second face the width or distance between them."""
    if other is not None:
        found = measure_faces(face, other)
        return Target.of(found.part, *found.features)
    picked = pick_surface(face)
    picked.instance.require_unscaled()
    return Target.of(picked.instance.part, picked.feature)


def save_control(
    model: ToleranceModel, kind: Kind, target: Target, text: str | None, old: Sequence[Control]
) -> StoredObject:
    """Store a control in place of the first old one. A member that changes leaves its pattern."""
    with store.transaction(model.doc, f"Attach {kind.value.lower()}"):
        if not old or old[0].member.count == 1:
            obj = old[0].obj if old else store.create(model.doc, kind)
            store.update(obj, FaceCount=len(target.surfaces))
            for reference, surface in zip(references(obj), target.surfaces, strict=True):
                reference.write(target.part, surface)
        elif old[0].problem or old[0].text != text:
            obj = take_out(old[0], target)
        else:
            obj = old[0].obj
        if text is not None:
            store.update(obj, Designation=text)
        sync_all(model.doc, obj)
    return obj


def save_controls(
    model: ToleranceModel, kind: Kind, replaced: Mapping[Target, Sequence[Control]], text: str
) -> StoredObject:
    """Store one control on several features, in place of what each of them had."""
    first, *others = replaced
    if len(first.surfaces) > 1 and not others:
        return save_control(model, kind, first, text, replaced[first])
    elsewhere = {c.obj for c in controls_of(model) if c.target and c.target not in replaced}
    with store.transaction(model.doc, f"Attach {kind.value.lower()}"):
        obj = join(model.doc, kind, replaced, elsewhere)
        store.update(obj, Designation=text)
        sync_all(model.doc, obj)
    return obj
