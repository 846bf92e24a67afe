# SPDX-License-Identifier: LGPL-2.1-or-later
"""What must hold before a stored control is given other faces."""

from __future__ import annotations

from typing import Any

from tolerancewb.engine.errors import ModelError
from tolerancewb.model import store
from tolerancewb.model.geometric.controls import stored_frame
from tolerancewb.model.geometric.targets import Target
from tolerancewb.model.recognition.finding import counterpart
from tolerancewb.model.references import references
from tolerancewb.model.store import Kind
from tolerancewb.model.survey import Survey


def require_vacant(survey: Survey, obj: Any, target: Target) -> None:
    """Refuse a target that cannot take a control, or that has one like it already."""
    kind = Kind(obj.ToleranceKind)
    if kind is Kind.DATUM:
        target.require_datum_feature()
        holder = survey.controls.datum(target.part, obj.Designation)
        if holder and holder.obj is not obj:
            raise ModelError(
                f"{target.part.Label} has a datum {holder.text} already. Delete one of the two"
            )
    elif kind is not Kind.EXACT:
        target.require_one_feature()
    rivals = [each.obj for each in survey.controls.rivals(target, kind, stored_frame(obj))]
    if kind is Kind.EXACT and target.measure and (size := survey.size_of(target.measure)):
        rivals.append(size.obj)
    for rival in rivals:
        if rival is not obj:
            raise ModelError(f"{rival.Label} is already on {target}. Delete one of the two")


def require_same_datums(survey: Survey, obj: Any, part: Any) -> None:
    """Refuse to carry a frame to a part on which one of its letters names another feature."""
    frame = stored_frame(obj)
    if frame is None:
        return
    home = references(obj)[0].signature.part
    for datum in store.stored(obj.Document, Kind.DATUM):
        holder, ends = survey.controls.datum(part, datum.Designation), references(datum)
        is_named = datum.Designation in frame.letters and ends[0].signature.part == home
        if is_named and holder and holder.obj is not datum:
            found = {counterpart(end.signature, part) for end in ends}
            if holder.target is None or found != set(holder.target.surfaces):
                raise ModelError(f"Datum {holder.text} of {part.Label} is another feature")
