# SPDX-License-Identifier: LGPL-2.1-or-later
"""Unfold a part's history into the steps that make faces, each where the part has it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Protocol, cast

from FreeCAD import Matrix, Placement

from tolerancewb.model.objects import (
    BodyFeature,
    BodyPattern,
    DocumentObject,
    ShapeObject,
    is_body,
    is_body_boolean,
    is_body_feature,
    is_body_pattern,
    is_mirroring,
)
from tolerancewb.model.references.lineage.patterns import (
    Occurrence,
    array_occurrences,
    is_array,
    pattern_occurrences,
)
from tolerancewb.model.references.lineage.sources import Copy
from tolerancewb.model.shapes.geometry import product, reflection
from tolerancewb.model.shapes.history import identity, operands

_MOST_STEPS = 50_000
"""Beyond this, as with arrays of arrays, a part counts as having no history."""
_REMOVING = ("Pocket", "Groove", "Hole", "Subtractive")
_ONLY_COMBINING = ("Part::Boolean", "Part::MultiFuse", "Part::MultiCommon", "Part::Compound")


class _Cut(DocumentObject, Protocol):
    Base: DocumentObject | None
    Tool: DocumentObject | None


class _Link(DocumentObject, Protocol):
    LinkedObject: ShapeObject | None
    LinkTransform: bool
    ElementCount: int
    ElementList: list[ShapeObject]
    PlacementList: list[Placement]


@dataclass(frozen=True, eq=False)
class PlacedStep:
    """One occurrence of a modelling step in a part."""

    obj: DocumentObject
    matrix: Matrix
    """From the frame that the object is placed in to the part's."""
    copies: tuple[Copy, ...] = ()
    is_cut: bool | None = False
    """Whether its inside is outside the part; ``None`` if either may be so."""
    base: PlacedStep | None = None
    """The shape that it was added to or cut from."""
    pattern: str = ""
    """The last pattern or array that it is a copy in."""
    is_tool: bool = False
    """Whether only the solid that a PartDesign feature adds or removes is meant."""

    @property
    def own_matrix(self) -> Matrix:
        """From the object's own frame to the part's."""
        placement = getattr(self.obj, "Placement", None)
        return self.matrix if placement is None else product(self.matrix, placement.toMatrix())

    def input(self, obj: DocumentObject, matrix: Matrix, cuts: bool | None = False) -> PlacedStep:
        """Return an object that this one is made from."""
        is_cut = None if cuts is None or self.is_cut is None else cuts != self.is_cut
        return PlacedStep(obj, matrix, self.copies, is_cut, self.base, self.pattern)

    def copied(self, by: DocumentObject, *place: int) -> PlacedStep:
        """Note that a mirror, a clone or a link has made this occurrence."""
        return replace(self, copies=tuple(sorted((*self.copies, Copy(identity(by), place)))))


@dataclass(frozen=True)
class History:
    """The steps of a part, the earliest first."""

    solids: list[PlacedStep]
    """Those that bring a solid of their own: tools, primitives and imported solids."""
    others: list[PlacedStep]
    """Those that change a shape in another way, or whose inputs may not explain all its faces."""
    objects: list[DocumentObject]


def unfold(part: ShapeObject) -> History:
    """Return the history of a part, in the part's own frame."""
    solids: list[PlacedStep] = []
    others: list[PlacedStep] = []
    objects: dict[DocumentObject, None] = {}
    waiting = [PlacedStep(part, part.Placement.inverse().toMatrix())]
    while waiting:
        if len(waiting) + len(solids) + len(others) > _MOST_STEPS:
            return History([], [], [])
        step = waiting.pop()
        objects |= dict.fromkeys((step.obj, *getattr(step.obj, "Transformations", ())))
        inputs = [] if step.is_tool else [each for each in _inputs(step) if _is_near(each, part)]
        waiting += inputs
        if step.is_tool and not is_dress_up(step.obj):
            solids.append(step)
        elif not step.obj.isDerivedFrom("Part::Feature"):
            continue
        elif not inputs and not step.is_tool:
            solids.append(step)
        elif not _only_combines(step.obj):
            others.append(step)
    return History(solids[::-1], others[::-1], list(objects)[::-1])


def is_dress_up(obj: DocumentObject) -> bool:
    """Whether a step reworks edges or faces, as a chamfer or a draft does."""
    return bool(obj.isDerivedFrom("PartDesign::DressUp") or obj.isDerivedFrom("Part::FilletBase"))


def _is_near(step: PlacedStep, part: ShapeObject) -> bool:
    """Another file's history is left out: FreeCAD may have loaded only a part of that file."""
    return step.obj.Document is part.Document


def _only_combines(obj: DocumentObject) -> bool:
    return (
        obj.isDerivedFrom("PartDesign::Body")
        or (_has_tool(obj) and not is_dress_up(obj))
        or any(map(obj.isDerivedFrom, _ONLY_COMBINING))
    )


def _has_tool(obj: DocumentObject) -> bool:
    return bool(obj.isDerivedFrom("PartDesign::FeatureAddSub"))


def _inputs(step: PlacedStep) -> Iterator[PlacedStep]:
    """Yield what a step is made from, the earliest first."""
    obj, own = step.obj, step.own_matrix
    if is_body(obj):
        yield from [step.input(obj.Tip, own)] if obj.Tip else ()
    elif is_body_feature(obj):
        is_clone = obj.TypeId == "PartDesign::FeatureBase"
        yield from _clone(step, obj.BaseFeature) if is_clone else _feature_inputs(step, obj)
    elif obj.isDerivedFrom("App::Link"):
        yield from _link_inputs(step, cast(_Link, obj))
    elif is_mirroring(obj):
        mirrored = product(own, reflection(obj.Base, obj.Normal))
        yield from [step.input(obj.Source, mirrored).copied(obj)] if obj.Source else ()
    elif is_array(obj) and obj.Base is not None:
        yield from _repeated([step.input(obj.Base, Matrix())], own, obj, array_occurrences(obj))
    elif hasattr(obj, "Scale") and len(cloned := getattr(obj, "Objects", [])) == 1:  # from Draft
        yield from _clone(step, cloned[0])
    elif obj.isDerivedFrom("Part::Cut"):
        cut = cast(_Cut, obj)
        base = step.input(cut.Base, own) if cut.Base else None
        yield from [base] if base else ()
        yield from [replace(step.input(cut.Tool, own, cuts=True), base=base)] if cut.Tool else ()
    else:
        cuts = None if obj.TypeId == "Part::FeaturePython" else False
        yield from (step.input(operand, own, cuts) for operand in operands(obj))


def _clone(step: PlacedStep, original: ShapeObject | None) -> Iterator[PlacedStep]:
    if original is not None and hasattr(original, "Placement"):
        matrix = product(step.own_matrix, original.Placement.inverse().toMatrix())
        yield step.input(original, matrix).copied(step.obj)


def _link_inputs(step: PlacedStep, link: _Link) -> Iterator[PlacedStep]:
    target = link.LinkedObject
    if target is None or not hasattr(target, "Placement"):
        return
    back = Matrix() if link.LinkTransform else target.Placement.inverse().toMatrix()
    placements = [each.Placement for each in link.ElementList] or link.PlacementList
    motions = [each.toMatrix() for each in placements] if link.ElementCount else [Matrix()]
    for number, motion in enumerate(motions, 1):
        matrix = product(step.own_matrix, product(motion, back))
        yield step.input(target, matrix).copied(link, number)


def _feature_inputs(step: PlacedStep, obj: BodyFeature) -> Iterator[PlacedStep]:
    """The features of a body, and a boolean's tools, are all placed in the body's frame."""
    base = step.input(obj.BaseFeature, step.matrix) if obj.BaseFeature else None
    if base is not None:
        yield base
    if getattr(obj, "Suppressed", False):
        return
    on_base = replace(step, base=base)
    if is_body_pattern(obj):
        at_rest = replace(on_base, matrix=Matrix())
        if getattr(obj, "TransformMode", "") in ("Transform body", "Whole shape"):
            originals = [at_rest.input(obj.BaseFeature, Matrix())] if obj.BaseFeature else []
        else:
            originals = [_tool(at_rest, each) for each in _originals(obj)]
        copies = [each for each in pattern_occurrences(obj) if each[0]]
        yield from _repeated(originals, step.matrix, obj, copies)
    elif is_body_boolean(obj):
        yield from (on_base.input(tool, step.matrix, obj.Type == "Cut") for tool in obj.Group)
    elif _has_tool(obj) and not is_dress_up(obj):
        yield _tool(on_base, obj)


def _originals(pattern: BodyPattern) -> Iterator[ShapeObject]:
    """A chamfer or a fillet can take the feature that it is on along into a pattern."""
    for original in pattern.Originals:
        chain: list[ShapeObject | None] = [original]
        if getattr(original, "SupportTransform", False):
            while chain[-1] is not None and is_dress_up(chain[-1]):
                chain.append(cast(BodyFeature, chain[-1]).BaseFeature)
        yield from (
            each
            for each in reversed(chain)
            if each is not None and _has_tool(each) and not getattr(each, "Suppressed", False)
        )


def _tool(step: PlacedStep, feature: DocumentObject) -> PlacedStep:
    kind = getattr(feature, "Operation", feature.TypeId.partition("::")[2])
    cuts = kind.startswith((*_REMOVING, "Subtraction")) and not is_dress_up(feature)
    return replace(step.input(feature, step.matrix, cuts), is_tool=True)


def _repeated(
    originals: list[PlacedStep],
    matrix: Matrix,
    pattern: DocumentObject,
    occurrences: list[Occurrence],
) -> Iterator[PlacedStep]:
    for copies, motion in occurrences:
        for original in originals:
            yield replace(
                original,
                matrix=product(matrix, motion),
                copies=tuple(sorted(original.copies + copies)),
                pattern=original.pattern or (identity(pattern) if copies else ""),
            )
