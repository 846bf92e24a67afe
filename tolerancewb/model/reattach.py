# SPDX-License-Identifier: LGPL-2.1-or-later
"""Give stored objects new faces: one that the user picks, or those of a part's next revision."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message, capitalised, listing, verbatim
from tolerancewb.model.assembly.instances import Face, instances_under
from tolerancewb.model.assembly.picks import (
    LocatedSurface,
    occurrence,
    pick,
    pick_surface,
    require_sound,
)
from tolerancewb.model.handlers import Declared, KindHandler, handler_of, kinds_where
from tolerancewb.model.objects import DocumentObject, ShapeObject, StoredObject
from tolerancewb.model.references.members import main_part, require_pattern, require_same_size
from tolerancewb.model.references.recognition.finding import counterpart
from tolerancewb.model.references.recognition.signature import Signature
from tolerancewb.model.references.reference import Reference, references
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.geometry import Surface
from tolerancewb.model.shapes.history import is_older
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.occurrences import is_placed, key_of
from tolerancewb.model.storage.schema import member_numbers
from tolerancewb.model.storage.store import Kind
from tolerancewb.model.sync import sync_all

_KIND_NAMES = {
    "plane": Message("flat face"),
    "freeform face": Message("freeform face"),
    "hole": Message("hole"),
    "shaft": Message("shaft"),
    "inner cone": Message("conical hole"),
    "outer cone": Message("conical shaft"),
}


@dataclass(frozen=True)
class _Move:
    """A reference and where it is to point."""

    reference: Reference
    part: ShapeObject
    feature: Surface
    key: tuple[str, ...] | None
    """The occurrence, for a stack-up or a contact."""

    def apply(self) -> None:
        self.reference.write(self.part, self.feature)
        if self.key is not None:
            name = f"Occurrence{self.reference.suffix}"
            store.update(self.reference.owner, **{name: list(self.key)})


def lost(model: ToleranceModel) -> list[Reference]:
    """Return the references that do not resolve, or that their pattern has left on another part."""
    missing = []
    for obj in model.stored(*Kind):
        if obj.Document is model.doc or not is_placed(obj):
            found = {end: _resolved(model, end) for end in references(obj)}
            part = _is_pattern(obj) and main_part(each[0] for each in found.values() if each)
            missing += [end for end, on in found.items() if not on or (part and on[0] is not part)]
    return missing


def reattach(obj: StoredObject, face: Face, end: int | None = None) -> None:
    """Point a size, distance, cone, control, stack-up or contact at another face, as one undo step.

    ``end`` is 1 or 2, or the number of a pattern's member. It is needed unless just one face is
    lost. Other objects that lost the very same face follow.
    """
    _require_faces(obj)
    model = ToleranceModel(obj.Document)
    missing = lost(model)
    reference = _chosen_end(obj, end, missing)
    picked: LocatedSurface = (pick_surface if _handler(obj).takes_any_surface else pick)(face)
    if _occurrence_of(reference) is not None:
        picked = occurrence(pick(face), model.instances)
    else:
        picked.instance.require_unscaled()
    part = picked.instance.part
    feature = geometry_of(part).surface_at(picked.feature.faces[0]) or picked.feature
    old = _signature(reference)
    if old is not None and old.form.kind != feature.kind:
        was, new = (_KIND_NAMES[kind] for kind in (old.form.kind, feature.kind))
        raise ModelError(Message("{} belongs on a {}, but {} is a {}", obj.Label, was, picked, new))
    key = None if _occurrence_of(reference) is None else picked.instance.key
    moves = [_Move(reference, part, feature, key)]
    _require_free(model, moves)
    for other in missing if old is not None and reference in missing else ():
        if other != reference and _signature(other) == old:
            with suppress(ModelError):  # it stays lost, and is reported
                same_copy = _occurrence_of(other) == _occurrence_of(reference)
                move = _Move(
                    other, part, feature, key if same_copy else _new_occurrence(model, other, part)
                )
                _require_free(model, [move])
                moves.append(move)
    with store.transaction(model.doc, "Re-attach"):
        for move in moves:
            move.apply()
        sync_all(model.doc, *(move.reference.owner for move in moves))


def transfer(objects: Iterable[StoredObject], new_part: DocumentObject) -> list[StoredObject]:
    """Move stored objects to a part's next revision; return those that could not be placed.

    A stack-up or a contact moves its ends on the part that the sizes leave, or else its lost ends.
    """
    joins = kinds_where(lambda handler: handler.follows_its_sides)
    owners = [obj for obj in dict.fromkeys(objects) if store.kind_of(obj) not in joins]
    for obj in owners:
        _require_faces(obj)
    part = _only_part(new_part)
    if not owners:
        return []
    doc = owners[0].Document
    model = ToleranceModel(doc)
    sizes = [end for obj in owners for end in references(obj) if _occurrence_of(end) is None]
    old_parts = {old.part for old in map(_signature, sizes) if old is not None}
    planned: list[_Move] = []
    unplaced = []
    for obj in owners:
        ends = [end for end in references(obj) if _is_leaving(model, end, old_parts)]
        current = [end for end in ends if not _was_left_behind(end, old_parts)]
        moves = _moves_by_geometry(model, current, part)
        planned += moves
        if not moves or len(moves) < len(ends):
            unplaced.append(obj)
    with store.transaction(doc, "Transfer tolerances"):
        for move in planned:
            move.apply()
        sync_all(doc, *(move.reference.owner for move in planned))
    return unplaced


def _require_faces(obj: StoredObject) -> None:
    if not hasattr(obj, "PropertiesList") or not (store.kind_of(obj) and references(obj)):
        name = getattr(obj, "Label", repr(obj))
        raise ModelError(
            Message(
                "{} is not a size, a distance, a stack-up or a contact, nor a datum, a "
                "frame or a roughness",
                name,
            )
        )
    if store.is_newer(obj):
        raise ModelError(store.newer_release_message(obj))


def _only_part(obj: DocumentObject) -> ShapeObject:
    """Return the one part that an object is, links to or contains."""
    if not hasattr(obj, "InList"):
        raise ModelError(Message("A part is needed, not {!r}", obj))
    parts = list(dict.fromkeys(instance.part for instance in instances_under(obj)))
    if len(parts) != 1:
        raise ModelError(Message("{} holds {} solid parts. Select one part", obj.Label, len(parts)))
    require_sound(parts[0])
    return parts[0]


def _chosen_end(obj: StoredObject, end: int | None, missing: Sequence[Reference]) -> Reference:
    ends = references(obj)
    if end is not None:
        chosen = next((each for each in ends if each.end == end), None)
        if chosen is None:
            raise ModelError(
                Message("The end of {} is {}, not {!r}", obj.Label, _either(ends), end)
            )
        return chosen
    candidates = [each for each in missing if each.owner is obj] or ends
    if len(candidates) == 1:
        return candidates[0]
    if _is_pattern(obj):
        message = Message(
            "{} is a pattern. Say which end to re-attach: {}", obj.Label, _either(candidates)
        )
    elif ends[0] in missing:
        message = Message(
            "Both faces of {} are lost. Say which end to re-attach: 1 or 2", obj.Label
        )
    else:
        message = Message(
            "Neither face of {} is lost. Say which end to re-attach: 1 or 2", obj.Label
        )
    raise ModelError(message)


def _either(ends: Sequence[Reference]) -> Message:
    *first, last = (str(each.end) for each in ends)
    return Message("{} or {}", listing(first), last) if first else verbatim(last)


def _require_free(model: ToleranceModel, moves: Sequence[_Move]) -> None:
    """Refuse to leave one size, distance or control unmeasurable, or on top of another."""
    if moves[0].key is not None:
        return
    obj, part = moves[0].reference.owner, moves[0].part
    if _is_pattern(obj):
        _require_fitting_member(model, moves[0])
        return
    new = {move.reference: (move.part, move.feature) for move in moves}
    features = []
    for reference in references(obj):
        found = new.get(reference) or _resolved(model, reference)
        if found is None:
            return  # its other end is still to be re-attached
        if found[0] is not part:
            raise ModelError(
                Message(
                    "A distance lies on one part, and the other face of {} is on {}",
                    obj.Label,
                    found[0].Label,
                )
            )
        features.append(found[1])
    _handler(obj).require_free(model, obj, part, features)


def _require_fitting_member(model: ToleranceModel, move: _Move) -> None:
    """Refuse a face for one member that the others could not form a pattern with."""
    obj, target = move.reference.owner, Target.of(move.part, move.feature)
    found = {end.end: _resolved(model, end) for end in references(obj) if end != move.reference}
    others = {Target.of(*on): number for number, on in found.items() if on}
    if target in others:
        raise ModelError(
            Message(
                "{} is already No. {} of {}",
                capitalised(verbatim(target)),
                others[target],
                obj.Label,
            )
        )
    beside = [other for other in others if other.part is move.part]
    if not beside:
        require_pattern([*list(others)[:1], target])
    require_same_size(obj, target, beside)
    _handler(obj).require_free(model, obj, move.part, [move.feature])


def _is_pattern(obj: StoredObject) -> bool:
    return len(member_numbers(obj)) > 1


def _handler(obj: StoredObject) -> KindHandler[Declared]:
    return handler_of(Kind(obj.ToleranceKind))


def _is_leaving(model: ToleranceModel, reference: Reference, old_parts: set[str]) -> bool:
    if _occurrence_of(reference) is None:
        return True
    if old_parts:
        old = _signature(reference)
        return old is not None and old.part in old_parts
    return _resolved(model, reference) is None


def _was_left_behind(reference: Reference, old_parts: set[str]) -> bool:
    """Whether it was on a deleted part that is older than another one being left.

    It found no face on the revision between, so whatever resembles its face now is another one.
    """
    old = _signature(reference)
    if old is None or reference.linked_part is not None:
        return False
    return any(is_older(old.part, other) for other in old_parts)


def _moves_by_geometry(
    model: ToleranceModel, ends: Sequence[Reference], part: ShapeObject
) -> list[_Move]:
    """Place the ends of one object. A distance that still resolves moves whole or not at all."""
    moves = []
    for end in ends:
        with suppress(ModelError):
            feature = counterpart(end.signature, part)
            if feature is not None:
                moves.append(_Move(end, part, feature, _new_occurrence(model, end, part)))
    if moves and _is_pattern(moves[0].reference.owner):
        moves = _free_members(model, moves)
    try:
        if moves:
            if not _is_pattern(moves[0].reference.owner):
                _require_free(model, moves)
            owner = moves[0].reference.owner
            _handler(owner).require_transferable(model, owner, part)
    except ModelError:
        return []
    return moves


def _free_members(model: ToleranceModel, moves: Sequence[_Move]) -> list[_Move]:
    """Keep the moves of a pattern's members that each lead to a free face of their own."""
    taken, free = Counter(move.feature for move in moves), []
    for move in moves:
        with suppress(ModelError):
            owner = move.reference.owner
            _handler(owner).require_free(model, owner, move.part, [move.feature])
            free += [move] if taken[move.feature] == 1 else []
    return free


def _new_occurrence(
    model: ToleranceModel, reference: Reference, part: ShapeObject
) -> tuple[str, ...] | None:
    """Return the occurrence of a part that takes over: the same one, or the only one."""
    key = _occurrence_of(reference)
    keys = [instance.key for instance in model.instances if instance.part is part]
    if key is None or key in keys:
        return key
    if len(keys) != 1 or part is reference.linked_part:
        raise ModelError(Message("It is not clear which occurrence of {} is meant", part.Label))
    return keys[0]


def _resolved(model: ToleranceModel, reference: Reference) -> tuple[ShapeObject, Surface] | None:
    try:
        part, feature = reference.read_surface(model.instances)
    except ModelError:
        return None
    key = _occurrence_of(reference)
    linked = reference.linked_part
    if key is None or (linked and key == (linked.Name,)):
        return part, feature
    shown = any(instance.part is part and instance.key == key for instance in model.instances)
    return (part, feature) if shown else None


def _occurrence_of(reference: Reference) -> tuple[str, ...] | None:
    """Return the occurrence that a stack-up's or a contact's end is on; a size has none."""
    return key_of(reference.owner, reference.suffix) if is_placed(reference.owner) else None


def _signature(reference: Reference) -> Signature | None:
    try:
        return reference.signature
    except ModelError:
        return None
