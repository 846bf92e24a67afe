# SPDX-License-Identifier: LGPL-2.1-or-later
"""Declare datums, frames, roughness and exact dimensions, each as one undo step."""

from __future__ import annotations

from typing import Any

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.assembly.picks import pick_surface
from tolerancewb.model.kinds.geometric.controls import Control
from tolerancewb.model.kinds.size.edits import measure_faces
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
    if picked.instance.is_scaled:
        raise ModelError(
            Message("{} is a scaled copy, so it has sizes of its own", picked.instance.label)
        )
    return Target.of(picked.instance.part, picked.feature)


def save_control(
    model: ToleranceModel, kind: Kind, target: Target, text: str | None, old: list[Control]
) -> Any:
    with store.transaction(model.doc, f"Attach {kind.value.lower()}"):
        obj = old[0].obj if old else store.create(model.doc, kind)
        store.update(obj, FaceCount=len(target.surfaces))
        for reference, surface in zip(references(obj), target.surfaces, strict=True):
            reference.write(target.part, surface)
        if text is not None:
            store.update(obj, Designation=text)
        sync_all(model.doc, obj)
    return obj
