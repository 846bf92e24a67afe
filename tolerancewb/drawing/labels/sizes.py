# SPDX-License-Identifier: LGPL-2.1-or-later
"""The dimensions that are no stored size: those that controls need, and the kinds' call-outs.

Each is a ``DeclaredSize``, so that a page names, follows and audits all dimensions in one way.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass, replace
from typing import Protocol, cast

from tolerancewb.engine.geometric.characteristics import Family
from tolerancewb.engine.messages import NOTHING, Message
from tolerancewb.engine.pmi.tolerances import PatternMember
from tolerancewb.model.handlers import Callout, CalloutForm, KindHandler, handlers
from tolerancewb.model.kinds.cone.declared import all_cones
from tolerancewb.model.kinds.geometric.controls import Control, controls_of
from tolerancewb.model.kinds.size.declared import DeclaredSize, all_sizes, size_of
from tolerancewb.model.objects import Quantity, ShapeObject, StoredObject
from tolerancewb.model.shapes.geometry import SAME_SIZE_MM, Cone, Cylinder
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel, per_model
from tolerancewb.model.storage.store import Kind


@dataclass(frozen=True, eq=False)
class BareSize(DeclaredSize):
    """A size without a tolerance: a basic dimension, or one for a symbol to line up with.

    Its ``obj`` is the control.
    """

    is_exact: bool = False
    thread: str = ""
    """What a tapped hole is called."""


@dataclass(frozen=True, eq=False, kw_only=True)
class CalloutSize(DeclaredSize):
    """An angle or a radius, of whichever kind. Its call-out stands for measure and limits."""

    callout: Callout

    @property
    def part(self) -> ShapeObject | None:
        """Its part, as far as that is known."""
        return self.callout.part


class _HoleStep(Protocol):
    """A hole of PartDesign."""

    Threaded: bool
    ThreadType: str
    ThreadSize: str
    Diameter: Quantity


@per_model
def callouts_of(model: ToleranceModel) -> list[tuple[Callout, PatternMember, Message]]:
    """Return what every kind has a drawing say, each with its number and why it is broken."""
    found: dict[StoredObject, list[tuple[Callout, Message]]] = defaultdict(list)
    for handler in handlers():
        if type(handler).callouts is KindHandler.callouts:  # spares tracing the stack-ups
            continue
        for declared in handler.read(model):
            for callout in handler.callouts(model, declared):
                problem = NOTHING if callout.text else handler.judge(model, declared).message
                found[callout.obj].append((callout, problem))
    return [
        (callout, PatternMember(number, len(same)), problem)
        for same in found.values()
        for number, (callout, problem) in enumerate(same, 1)
    ]


@per_model
def callout_sizes(model: ToleranceModel) -> list[CalloutSize]:
    """Return the call-outs that are drawn as dimensions."""
    return [
        CalloutSize(callout.obj, problem=problem, member=member, callout=callout)
        for callout, member, problem in callouts_of(model)
        if callout.form is not CalloutForm.NOTE
    ]


def toleranced_sizes(model: ToleranceModel) -> list[DeclaredSize]:
    """Return every tolerance that is drawn as a dimension."""
    return [*all_sizes(model), *all_cones(model), *callout_sizes(model)]


def is_lost(size: DeclaredSize) -> bool:
    """Whether the model has nothing that a size's dimension could measure."""
    if isinstance(size, CalloutSize):
        return not size.callout.surfaces or size.callout.value is None
    return size.measure is None


def is_on_axis(control: Control) -> bool:
    """Whether a control means an axis or a median plane, rather than a surface."""
    target, frame = control.target, control.frame
    if target is None or control.kind not in (Kind.DATUM, Kind.FRAME):
        return False
    if len(target.surfaces) == 2 or control.kind is Kind.DATUM:
        return target.size is not None
    if frame is None or not isinstance(target.surfaces[0], Cylinder | Cone):
        return False
    is_derived = frame.characteristic.family in (Family.ORIENTATION, Family.LOCATION)
    return is_derived or frame.is_diameter or frame.modifier is not None


@per_model
def bare_sizes(model: ToleranceModel) -> list[BareSize]:
    """Return the basic dimensions, and a size for each controlled axis that has none."""
    found, sized = [], set()
    for control in sorted(controls_of(model), key=lambda each: each.kind is not Kind.EXACT):
        measure = control.target.measure if control.target else None
        size = BareSize(control.obj, measure, member=control.member)
        if control.kind is Kind.EXACT:
            found.append(replace(size, problem=control.problem, is_exact=True))
        elif not (measure and is_on_axis(control)):
            continue
        elif measure.key not in sized and size_of(model, measure) is None:
            found.append(replace(size, thread=_thread(measure)))
        sized.add(measure.key if measure else None)
    return found


def bare_sizes_on(model: ToleranceModel, part: ShapeObject) -> list[BareSize]:
    """Return those whose faces were found on a part."""
    return [size for size in bare_sizes(model) if size.measure and size.measure.part is part]


def said_of(model: ToleranceModel, measure: Measure) -> Hashable:
    """Return what the controls of a feature say. Holes share a label only if this is equal."""
    if not controls_of(model).of_part(measure.part):
        return frozenset()
    controls = controls_of(model).on(Target.of(measure.part, *measure.features))
    return frozenset((control.kind, control.text) for control in controls)


def _thread(measure: Measure) -> str:
    hole = measure.features[0]
    if not (measure.is_diameter and isinstance(hole, Cylinder) and hole.threaded):
        return ""
    steps = measure.part, *measure.part.OutListRecursive
    names = {
        _thread_name(step)
        for step in (cast(_HoleStep, obj) for obj in steps if obj.isDerivedFrom("PartDesign::Hole"))
        if step.Threaded and abs(step.Diameter.Value - hole.diameter) <= SAME_SIZE_MM
    }
    return names.pop() if len(names) == 1 else Message("Thread")


def _thread_name(hole: _HoleStep) -> str:
    """A coarse thread goes without its pitch, which 1.1 adds to the name."""
    name = str(hole.ThreadSize)
    return name.partition("x")[0] if hole.ThreadType == "ISOMetricProfile" else name


def stated_by(size: DeclaredSize) -> Hashable:
    """Return what a size allows. Only sizes that agree in this share a label."""
    return size.callout.text if isinstance(size, CalloutSize) else size.limits
