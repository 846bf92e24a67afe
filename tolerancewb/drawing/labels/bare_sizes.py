# SPDX-License-Identifier: LGPL-2.1-or-later
"""The dimensions without a tolerance that controls need: exact ones, and those of their axes."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any
from weakref import WeakKeyDictionary

from tolerancewb.engine.geometric.characteristics import Family
from tolerancewb.model.kinds.geometric.controls import Control, controls_of
from tolerancewb.model.kinds.size.declared import DeclaredSize, size_of
from tolerancewb.model.objects import ShapeObject
from tolerancewb.model.shapes.geometry import SAME_SIZE_MM, Cone, Cylinder
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.store import Kind


@dataclass(frozen=True, eq=False)
class BareSize(DeclaredSize):
    """Its ``obj`` is a control. Unless it is exact, it is there for a sign to line up with."""

    is_exact: bool = False
    thread: str = ""
    """What a tapped hole is called."""


_known: WeakKeyDictionary[ToleranceModel, list[BareSize]] = WeakKeyDictionary()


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


def bare_sizes(model: ToleranceModel) -> list[BareSize]:
    """Return the exact dimensions, and a size for each controlled axis that has none."""
    if model not in _known:
        found, sized = [], set()
        for control in sorted(controls_of(model), key=lambda each: each.kind is not Kind.EXACT):
            measure = control.target.measure if control.target else None
            if control.kind is Kind.EXACT:
                found.append(BareSize(control.obj, measure, problem=control.problem, is_exact=True))
            elif not (measure and is_on_axis(control)):
                continue
            elif measure.key not in sized and size_of(model, measure) is None:
                found.append(BareSize(control.obj, measure, thread=_thread(measure)))
            sized.add(measure.key if measure else None)
        _known[model] = found
    return _known[model]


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
    names = {
        _thread_name(obj)
        for obj in (measure.part, *measure.part.OutListRecursive)
        if obj.isDerivedFrom("PartDesign::Hole") and obj.Threaded
        if abs(obj.Diameter.Value - hole.diameter) <= SAME_SIZE_MM
    }
    return names.pop() if len(names) == 1 else "Thread"


def _thread_name(hole: Any) -> str:
    """A coarse thread goes without its pitch, which 1.1 adds to the name."""
    name = str(hole.ThreadSize)
    return name.partition("x")[0] if hole.ThreadType == "ISOMetricProfile" else name
