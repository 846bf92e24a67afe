# SPDX-License-Identifier: LGPL-2.1-or-later
"""Patterns: one stored object on several features of a part, such as ``4× ⌀6.6 H13``.

Each member has a reference of its own, and a number that it keeps while others join or leave. An
object on a single feature counts as a pattern of one.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Protocol, cast

from tolerancewb.engine.decimals import snap
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import NOTHING, Length, Message
from tolerancewb.engine.pmi.tolerances import Feature, PatternMember
from tolerancewb.engine.status import Finding
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.objects import Document, ShapeObject, StoredObject, finding, id_of
from tolerancewb.model.references.reference import Reference, references
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.shapes.geometry import SAME_SIZE_MM, Cone, Cylinder, Surface, parallel
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.storage import store
from tolerancewb.model.storage.added_links import guard_added_links
from tolerancewb.model.storage.schema import (
    LAST_MEMBER_PROPERTY,
    MEMBERS_PROPERTY,
    MOST_MEMBERS,
    PATTERN_SIZE_PROPERTY,
    Kind,
    member_numbers,
    member_properties,
    member_suffix,
)


class DeclaredMember(Protocol):
    """One member of a stored object, as the handler of its kind has read it."""

    @property
    def obj(self) -> StoredObject: ...
    @property
    def member(self) -> PatternMember: ...


def faces_in(faces: Face | Iterable[Face]) -> list[Face] | None:
    """Return the faces of a list of them; ``None`` for one face, and for what is neither.

    ``(obj, ["Face3", "Face4"])``, as FreeCAD's link properties have it, is a list too.
    """
    if isinstance(faces, str) or not isinstance(faces, Iterable):
        return None
    items = list(faces)
    if len(items) == 2 and hasattr(items[0], "InList"):
        names = items[1] if isinstance(items[1], tuple | list) else ()
        return cast("list[Face]", [(items[0], name) for name in names]) if names[1:] else None
    if not items:
        raise ModelError(Message("A pattern needs at least one face, but the list is empty"))
    return cast("list[Face]", items) if isinstance(items[0], tuple | list) else None


def members_of(obj: StoredObject) -> dict[PatternMember, list[Reference]]:
    """Return each member's references. Only an object on a single feature may have two."""
    numbers, ends = member_numbers(obj), references(obj)
    if len(numbers) == 1:
        return {PatternMember(numbers[0]): ends}
    return {PatternMember(n, len(numbers)): [end] for n, end in zip(numbers, ends, strict=True)}


def linked_part(obj: StoredObject) -> ShapeObject | None:
    """Return the part that the first face of an object links to, even if the face is lost."""
    return Reference(obj, "").linked_part


def equal_holes(target: Target) -> list[Target]:
    """Return the parallel holes of a part with one hole's diameter and length, itself included."""
    hole = target.surfaces[0]
    if target.kind != "hole" or target.size is None or not isinstance(hole, Cylinder):
        return []
    return [
        Target.of(target.part, other)
        for other in geometry_of(target.part).cylinders
        if _is_equal(other, hole) and parallel(other.direction, hole.direction)
    ]


def left_out_notes(
    members: Iterable[tuple[DeclaredMember, Target]],
    is_toleranced: Callable[[StoredObject, Target], bool],
) -> Iterator[Finding]:
    """Name the patterns whose part has further holes or pins like theirs, without a tolerance.

    They may point any way, as the radial holes of a polar pattern do. ``is_toleranced`` says
    whether a feature has a tolerance of the same kind as a stored object.
    """
    patterns: dict[tuple[StoredObject, ShapeObject], list[Cylinder]] = defaultdict(list)
    for declared, target in members:
        if declared.member.count > 1 and isinstance(first := target.surfaces[0], Cylinder):
            patterns[declared.obj, target.part].append(first)
    for (obj, part), own in patterns.items():
        faces = {each.faces for each in own}
        left_out = Counter(
            other.kind
            for other in geometry_of(part).cylinders
            if other.faces not in faces
            and any(_is_equal(other, each) for each in own if each.is_full)
            and not is_toleranced(obj, Target.of(part, other))
        )
        for kind, count in left_out.items():
            yield finding(obj, _left_out(part, count, is_hole=kind == "hole"))


def _left_out(part: ShapeObject, count: int, *, is_hole: bool) -> Message:
    if is_hole:
        return Message(
            "Equal holes of {} without such a tolerance: {}. Select them together with the "
            "pattern's holes, and attach the tolerance again",
            part.Label,
            count,
        )
    return Message(
        "Equal pins of {} without such a tolerance: {}. Select them together with the "
        "pattern's pins, and attach the tolerance again",
        part.Label,
        count,
    )


def _is_equal(other: Cylinder, cylinder: Cylinder) -> bool:
    return (
        abs(other.diameter - cylinder.diameter) <= SAME_SIZE_MM
        and abs(other.length - cylinder.length) <= SAME_SIZE_MM
        and other.is_full
        and (other.side, other.solid) == (cylinder.side, cylinder.solid)
        and other.threaded == cylinder.threaded
    )


def require_pattern(targets: Sequence[Target]) -> None:
    """Refuse what cannot be the members of one object, whatever it says of them."""
    if len(targets) > MOST_MEMBERS:
        raise ModelError(
            Message("A pattern has at most {} features, not {}", MOST_MEMBERS, len(targets))
        )
    for target in targets:
        if target.part is not targets[0].part:
            raise ModelError(
                Message(
                    "A pattern lies on one part, but these faces are on {} and {}",
                    targets[0].part.Label,
                    target.part.Label,
                )
            )
        if len(target.surfaces) > 1 and len(targets) > 1:
            raise ModelError(
                Message(
                    "A pattern cannot have {}, which lies between two faces. Attach that alone",
                    _described(target),
                )
            )


def require_alike(targets: Sequence[Target]) -> None:
    """Refuse a pattern whose members differ in their kind or their diameter."""
    require_pattern(targets)
    for target in targets:
        first, other = targets[0].surfaces[0], target.surfaces[0]
        if first.kind != other.kind or _differ(diameter_of(first), diameter_of(other)):
            advice = Message("Attach them separately")
        elif _is_threaded(first) != _is_threaded(other):
            advice = Message("Only one of them is threaded")
        else:
            continue
        raise ModelError(
            Message(
                "The features of a pattern must be alike, but these are {} and {}. {}",
                _described(targets[0]),
                _described(target),
                advice,
            )
        )


def diameter_of(surface: Surface) -> Decimal | None:
    """Return the diameter of a cylinder, or that of a cone's large end."""
    return snap(surface.diameter) if isinstance(surface, Cylinder | Cone) else None


def member_problems(
    obj: StoredObject,
    found: Mapping[PatternMember, Target],
    problems: Mapping[PatternMember, Message],
    *,
    alike: bool,
) -> dict[PatternMember, Message]:
    """Add to the members' own problems those that they have beside each other, and name them.

    ``found`` has the members whose faces resolve, and ``problems`` has all of them.
    """
    misfits = _misfits(obj, found, alike) if len(problems) > 1 else {}
    whole = {member: own or misfits.get(member, NOTHING) for member, own in problems.items()}
    if len(set(whole.values())) == 1:
        return whole  # it concerns the whole object
    return {
        member: problem and Message("No. {} of the pattern: {}", member.number, problem)
        for member, problem in whole.items()
    }


def main_part(parts: Iterable[ShapeObject]) -> ShapeObject | None:
    """Return the part that most members are on. A transfer can leave some behind."""
    return next((part for part, _ in Counter(parts).most_common(1)), None)


def pattern_feature(found: Collection[Target]) -> Feature | None:
    """Return the members of a pattern as one plain value; ``None`` for a single feature."""
    part = main_part(target.part for target in found)
    faces = tuple(target.surfaces[0].faces for target in found if target.part is part)
    if part is None or len(faces) < 2:
        return None
    return Feature(id_of(part), tuple(number for own in faces for number in own), faces)


def remember_size(obj: StoredObject, diameter_mm: Decimal | None) -> None:
    """Store the diameter that all members have. It tells which of them were resized later."""
    size = float(diameter_mm or 0) if len(member_numbers(obj)) > 1 else 0.0
    store.note_hidden(obj, PATTERN_SIZE_PROPERTY, size, 0.0)


def require_same_size(obj: StoredObject, target: Target, others: Collection[Target]) -> None:
    """Refuse a member's new face if the other members must have one size, and it has another."""
    size = diameter_of(target.surfaces[0])
    if _stored_size(obj) and all(_differ(size, diameter_of(o.surfaces[0])) for o in others):
        require_alike([*list(others)[:1], target])


def join(
    doc: Document,
    kind: Kind,
    replaced: Mapping[Target, Sequence[DeclaredMember]],
    elsewhere: Collection[StoredObject],
    on_move: Callable[[DeclaredMember, StoredObject, int], None] | None = None,
) -> StoredObject:
    """Put features into one object, in place of what each of them had, and return that object.

    ``elsewhere`` has the objects that are also on other features, which they keep. Of the rest,
    the largest becomes the pattern, without its lost members, and the others are deleted.
    ``on_move`` is told the new object and number of each member that changes its object.
    """
    old = [each for there in replaced.values() for each in there]
    holders = list(dict.fromkeys(each.obj for each in old))
    part = next(iter(replaced)).part
    # What a part's own file says of it travels with the part, so it stays in that file.
    home = part.Document if any(obj.Document is part.Document for obj in holders) else doc
    covered = [obj for obj in holders if obj not in elsewhere]
    at_home = (obj for obj in covered if obj.Document is home)
    kept = max(at_home, key=lambda obj: len(member_numbers(obj)), default=None)
    for obj in covered:
        if obj is not kept:
            _require_unused(obj)
    pattern = kept or store.create(home, kind)
    numbers = _write_members(pattern, replaced, is_new=kept is None)
    leaving = defaultdict(set)
    for target, there in replaced.items():
        for each in there:
            if (each.obj, each.member.number) != (pattern, numbers[target]) and on_move:
                on_move(each, pattern, numbers[target])
            leaving[each.obj].add(each.member.number)
    for obj in holders:
        if obj in elsewhere:
            _remove_members(obj, leaving[obj])
        elif obj is not pattern:
            obj.Document.removeObject(obj.Name)
    return pattern


def take_out(declared: DeclaredMember, target: Target) -> StoredObject:
    """Give one member an object of its own, whose further properties the caller fills in."""
    old = declared.obj
    if member_numbers(old) == [declared.member.number]:
        return old
    new = store.create(old.Document, Kind(old.ToleranceKind))
    _write_members(new, {target: ()}, is_new=True)
    _remove_members(old, {declared.member.number})
    return new


def _write_members(
    obj: StoredObject, replaced: Mapping[Target, Sequence[DeclaredMember]], is_new: bool
) -> dict[Target, int]:
    """Make these the members of an object. Those that it has already keep their numbers."""
    last = 0 if is_new else max(getattr(obj, LAST_MEMBER_PROPERTY[0], 0), *member_numbers(obj))
    numbers = {}
    for target, there in replaced.items():
        own = next((each.member.number for each in there if each.obj is obj), None)
        numbers[target] = own or (last := last + 1)
    if hasattr(obj, "FaceCount"):
        store.update(obj, FaceCount=1)
    _renumber(obj, sorted(numbers.values()), last)
    ordered = sorted(numbers, key=numbers.__getitem__)
    for reference, target in zip(references(obj), ordered, strict=True):
        reference.write(target.part, target.surfaces[0])
    return numbers


def _remove_members(obj: StoredObject, leaving: Collection[int]) -> None:
    """The first member that stays moves to ``LinkedGeometry``, even if its face is lost."""
    before = member_numbers(obj)
    staying = [number for number in before if number not in leaving]
    if staying[0] != before[0]:
        names = zip(
            member_properties(""), member_properties(member_suffix(staying[0])), strict=True
        )
        store.update(obj, **{first[0]: getattr(obj, own[0]) for first, own in names})
    _renumber(obj, staying, max(before))


def _renumber(obj: StoredObject, numbers: list[int], last: int) -> None:
    """Properties that fall out of use are emptied, which Undo restores on every FreeCAD."""
    before = set(member_numbers(obj)[1:])
    for number in before - set(numbers[1:]):
        link, *texts = (name for name, *_ in member_properties(member_suffix(number)))
        store.update(obj, **{link: None}, **dict.fromkeys(texts, ""))
    for number in numbers[1:]:
        guard_added_links()
        for each in member_properties(member_suffix(number)):
            store.add_hidden(obj, *each)
    store.note_hidden(obj, MEMBERS_PROPERTY, numbers, [1])
    store.note_hidden(
        obj, LAST_MEMBER_PROPERTY, max(last, getattr(obj, LAST_MEMBER_PROPERTY[0], 1)), 1
    )


def _require_unused(obj: StoredObject) -> None:
    for user in obj.InList:
        if user.isDerivedFrom("Spreadsheet::Sheet") or any(
            obj.Name in formula or obj.Label in formula for _, formula in user.ExpressionEngine
        ):
            raise ModelError(
                Message(
                    "The pattern would replace {}, but an expression in {} refers to that. "
                    "Change the expression first",
                    obj.Label,
                    user.Label,
                )
            )


def _misfits(
    obj: StoredObject, found: Mapping[PatternMember, Target], alike: bool
) -> dict[PatternMember, Message]:
    part = main_part(target.part for target in found.values())
    misfits: dict[PatternMember, Message] = {}
    first_on: dict[Target, PatternMember] = {}
    for member, target in found.items():
        if part is not None and target.part is not part:
            misfits[member] = Message(
                "It is on {}, but the pattern is on {}", target.part.Label, part.Label
            )
        elif first_on.setdefault(target, member) != member:
            misfits[member] = Message("It is on the same face as No. {}", first_on[target].number)
    sizes = {member: diameter_of(target.surfaces[0]) for target, member in first_on.items()}
    if alike and any(_differ(size, next(iter(sizes.values()))) for size in sizes.values()):
        wanted = _stored_size(obj)
        for member, size in sizes.items():
            if size is None or wanted is None:
                misfits[member] = Message("The features of the pattern are not alike")
            elif _differ(size, wanted):
                misfits[member] = Message(
                    "It measures ⌀{}, but the pattern is ⌀{}",
                    Length(size, bare=True),
                    Length(wanted, bare=True),
                )
    return misfits


def _stored_size(obj: StoredObject) -> Decimal | None:
    return snap(getattr(obj, PATTERN_SIZE_PROPERTY[0], 0.0)) or None


def _differ(a: Decimal | None, b: Decimal | None) -> bool:
    return a is not b if a is None or b is None else abs(a - b) > SAME_SIZE_MM


def _is_threaded(surface: Surface) -> bool:
    return isinstance(surface, Cylinder) and surface.threaded


def _described(target: Target) -> Message:
    first = target.surfaces[0]
    if len(target.surfaces) == 1 and diameter_of(first) is None:
        return Message("the {} of {}", target.description, target.part.Label)
    return Message("the {} at Face{} of {}", target.description, first.faces[0], target.part.Label)
