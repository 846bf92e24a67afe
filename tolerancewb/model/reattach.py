# SPDX-License-Identifier: LGPL-2.1-or-later
"""Give stored objects new faces: one that the user picks, or those of a part's next revision."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, cast

from tolerancewb.engine.errors import ModelError
from tolerancewb.model import store
from tolerancewb.model.dimensions import measure
from tolerancewb.model.features import geometry_of
from tolerancewb.model.geometric.moving import require_same_datums, require_vacant
from tolerancewb.model.geometric.targets import Target
from tolerancewb.model.geometry import Feature, Surface
from tolerancewb.model.history import is_older
from tolerancewb.model.instances import Face, instances_under
from tolerancewb.model.occurrences import key_of
from tolerancewb.model.picks import LocatedSurface, occurrence, pick, pick_surface, require_sound
from tolerancewb.model.recognition.finding import counterpart
from tolerancewb.model.recognition.signature import Signature
from tolerancewb.model.references import Reference, references
from tolerancewb.model.store import Kind
from tolerancewb.model.survey import Survey
from tolerancewb.model.sync import sync_all

_ANY_SURFACE = (Kind.CONE, *store.CONTROL_KINDS)
_KINDS = (Kind.SIZE, Kind.DISTANCE, Kind.CHAIN, Kind.CONTACT, Kind.BOLTS, *_ANY_SURFACE)
_KIND_NAMES = {"plane": "flat face", "inner cone": "conical hole", "outer cone": "conical shaft"}


@dataclass(frozen=True)
class _Move:
    """A reference and where it is to point."""

    reference: Reference
    part: Any
    feature: Surface
    key: tuple[str, ...] | None
    """The occurrence, for a chain or a contact."""

    def apply(self) -> None:
        self.reference.write(self.part, self.feature)
        if self.key is not None:
            name = f"Occurrence{self.reference.suffix}"
            store.update(self.reference.owner, **{name: list(self.key)})


def lost(survey: Survey) -> list[Reference]:
    """Return the references of stored objects that do not resolve."""
    owners = [size.obj for size in (*survey.sizes, *survey.cones) if size.measure is None]
    owners += [control.obj for control in survey.controls if control.target is None]
    owners += store.stored(survey.doc, Kind.CHAIN, Kind.CONTACT, Kind.BOLTS)
    return [end for obj in owners for end in references(obj) if _resolved(survey, end) is None]


def reattach(obj: Any, face: Face, end: int | None = None) -> None:
    """Point a size, distance, cone, control, chain or contact at another face, as one undo step.

    ``end`` is 1 or 2, and is needed only when both or neither of two faces are lost. Other objects
    that lost the very same face follow.
    """
    _require_faces(obj)
    survey = Survey(obj.Document)
    missing = lost(survey)
    reference = _chosen_end(obj, end, missing)
    picked: LocatedSurface = (pick_surface if store.kind_of(obj) in _ANY_SURFACE else pick)(face)
    if _key(reference) is not None:
        picked = occurrence(pick(face), survey.instances)
    elif picked.instance.is_scaled:
        raise ModelError(f"{picked.instance.label} is a scaled copy, so it has sizes of its own")
    part = picked.instance.part
    feature = geometry_of(part).surface_at(picked.feature.faces[0]) or picked.feature
    old = _signature(reference)
    if old is not None and old.form.kind != feature.kind:
        was, new = (_KIND_NAMES.get(kind, kind) for kind in (old.form.kind, feature.kind))
        raise ModelError(f"{obj.Label} belongs on a {was}, but {picked} is a {new}")
    key = None if _key(reference) is None else picked.instance.key
    moves = [_Move(reference, part, feature, key)]
    _require_free(survey, moves)
    for other in missing if old is not None and reference in missing else ():
        if other != reference and _signature(other) == old:
            with suppress(ModelError):  # it stays lost, and is reported
                same_copy = _key(other) == _key(reference)
                move = _Move(
                    other, part, feature, key if same_copy else _rekey(survey, other, part)
                )
                _require_free(survey, [move])
                moves.append(move)
    with store.transaction(survey.doc, "Re-attach"):
        for move in moves:
            move.apply()
        sync_all(survey.doc, *(move.reference.owner for move in moves))


def transfer(objects: Iterable[Any], new_part: Any) -> list[Any]:
    """Move stored objects to a part's next revision; return those that could not be placed.

    A chain or a contact moves its ends on the part that the sizes leave, or else its lost ends.
    """
    owners = [
        obj for obj in dict.fromkeys(objects) if store.kind_of(obj) not in (Kind.FIT, Kind.CONE_FIT)
    ]
    for obj in owners:
        _require_faces(obj)
    part = _only_part(new_part)
    if not owners:
        return []
    doc = owners[0].Document
    survey = Survey(doc)
    sizes = [end for obj in owners for end in references(obj) if _key(end) is None]
    old_parts = {old.part for old in map(_signature, sizes) if old is not None}
    planned: list[_Move] = []
    unplaced = []
    for obj in owners:
        ends = [end for end in references(obj) if _is_leaving(survey, end, old_parts)]
        current = [end for end in ends if not _was_left_behind(end, old_parts)]
        moves = _moves_by_geometry(survey, current, part)
        planned += moves
        if not moves or len(moves) < len(ends):
            unplaced.append(obj)
    with store.transaction(doc, "Transfer tolerances"):
        for move in planned:
            move.apply()
        sync_all(doc, *(move.reference.owner for move in planned))
    return unplaced


def _require_faces(obj: Any) -> None:
    if not hasattr(obj, "PropertiesList") or store.kind_of(obj) not in _KINDS:
        name = getattr(obj, "Label", repr(obj))
        raise ModelError(
            f"{name} is not a size, a distance, a stack-up or a contact, "
            "nor a datum, a frame or a roughness"
        )
    if store.is_newer(obj):
        raise ModelError(store.newer_release_message(obj))


def _only_part(obj: Any) -> Any:
    """Return the one part that an object is, links to or contains."""
    if not hasattr(obj, "InList"):
        raise ModelError(f"A part is needed, not {obj!r}")
    parts = list(dict.fromkeys(instance.part for instance in instances_under(obj)))
    if len(parts) != 1:
        raise ModelError(f"{obj.Label} holds {len(parts)} solid parts. Select one part")
    require_sound(parts[0])
    return parts[0]


def _chosen_end(obj: Any, end: int | None, missing: Sequence[Reference]) -> Reference:
    ends = references(obj)
    if end is not None:
        if end not in range(1, len(ends) + 1):
            choices = "1 or 2" if len(ends) == 2 else "1"
            raise ModelError(f"The end of {obj.Label} is {choices}, not {end!r}")
        return ends[int(end) - 1]
    candidates = [each for each in ends if each in missing] or ends
    if len(candidates) > 1:
        state = "Both faces of {} are" if ends[0] in missing else "Neither face of {} is"
        raise ModelError(f"{state.format(obj.Label)} lost. Say which end to re-attach: 1 or 2")
    return candidates[0]


def _require_free(survey: Survey, moves: Sequence[_Move]) -> None:
    """Refuse to leave one size, distance or control unmeasurable, or on top of another."""
    if moves[0].key is not None:
        return
    obj, part = moves[0].reference.owner, moves[0].part
    if store.kind_of(obj) is Kind.CONE:
        for other in survey.cones_on(part):
            if other.obj is not obj and other.place and other.place.cone is moves[0].feature:
                raise ModelError(
                    f"{other.obj.Label} is already on that cone. Delete one of the two"
                )
        return
    new = {move.reference: (move.part, move.feature) for move in moves}
    features = []
    for reference in references(obj):
        found = new.get(reference) or _resolved(survey, reference)
        if found is None:
            return  # its other end is still to be re-attached
        if found[0] is not part:
            raise ModelError(
                f"A distance lies on one part, and the other face of {obj.Label} is on "
                f"{found[0].Label}"
            )
        features.append(found[1])
    if store.kind_of(obj) in store.CONTROL_KINDS:
        require_vacant(survey, obj, Target.of(part, *features))
        return
    if not all(isinstance(each, Feature) for each in features):
        return  # so is one that is on a face of the wrong kind
    wanted = measure(part, cast(list[Feature], features))
    rival = survey.size_of(wanted)
    if rival is not None and rival.obj is not obj:
        raise ModelError(f"{rival.obj.Label} is already on {wanted}. Delete one of the two")


def _is_leaving(survey: Survey, reference: Reference, old_parts: set[str]) -> bool:
    if _key(reference) is None:
        return True
    if old_parts:
        old = _signature(reference)
        return old is not None and old.part in old_parts
    return _resolved(survey, reference) is None


def _was_left_behind(reference: Reference, old_parts: set[str]) -> bool:
    """Whether it was on a deleted part that is older than another one being left.

    It found no face on the revision between, so whatever resembles its face now is another one.
    """
    old = _signature(reference)
    if old is None or reference.linked_part is not None:
        return False
    return any(is_older(old.part, other) for other in old_parts)


def _moves_by_geometry(survey: Survey, ends: Sequence[Reference], part: Any) -> list[_Move]:
    """Place the ends of one object. A distance that still resolves moves whole or not at all."""
    moves = []
    for end in ends:
        with suppress(ModelError):
            feature = counterpart(end.signature, part)
            if feature is not None:
                moves.append(_Move(end, part, feature, _rekey(survey, end, part)))
    try:
        if moves:
            _require_free(survey, moves)
            require_same_datums(survey, moves[0].reference.owner, part)
    except ModelError:
        return []
    return moves


def _rekey(survey: Survey, reference: Reference, part: Any) -> tuple[str, ...] | None:
    """Return the occurrence of a part that takes over: the same one, or the only one."""
    key = _key(reference)
    keys = [instance.key for instance in survey.instances if instance.part is part]
    if key is None or key in keys:
        return key
    if len(keys) != 1 or part is reference.linked_part:
        raise ModelError(f"It is not clear which occurrence of {part.Label} is meant")
    return keys[0]


def _resolved(survey: Survey, reference: Reference) -> tuple[Any, Surface] | None:
    try:
        part, feature = reference.read_surface(survey.instances)
    except ModelError:
        return None
    key = _key(reference)
    if key is None or key == (reference.linked_part.Name,):
        return part, feature
    shown = any(instance.part is part and instance.key == key for instance in survey.instances)
    return (part, feature) if shown else None


def _key(reference: Reference) -> tuple[str, ...] | None:
    """Return the occurrence that a chain's or a contact's end is on; a size has none."""
    is_placed = hasattr(reference.owner, f"Occurrence{reference.suffix}")
    return key_of(reference.owner, reference.suffix) if is_placed else None


def _signature(reference: Reference) -> Signature | None:
    try:
        return reference.signature
    except ModelError:
        return None
