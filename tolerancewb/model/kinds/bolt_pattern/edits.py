# SPDX-License-Identifier: LGPL-2.1-or-later
"""State the fastener of a bolt pattern."""

from __future__ import annotations

from dataclasses import dataclass

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.geometric.fasteners import Fastener, PatternResult
from tolerancewb.engine.messages import Message
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.assembly.picks import Located
from tolerancewb.model.ends import picked_ends, write_ends
from tolerancewb.model.kinds.bolt_pattern.declared import DeclaredBolts, read_bolts, require_hole
from tolerancewb.model.kinds.bolt_pattern.joints import StatedFastener
from tolerancewb.model.kinds.bolt_pattern.patterns import check_patterns
from tolerancewb.model.objects import StoredObject
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind
from tolerancewb.model.sync import sync_all


@dataclass(frozen=True)
class BoltsPlan:
    """A bolt pattern, and what the check would say of it."""

    ends: tuple[Located, Located]
    text: str
    is_fixed: bool
    result: PatternResult


def plan_bolts(model: ToleranceModel, a: Face, b: Face, fastener: str, fixed: bool) -> BoltsPlan:
    """Judge a fastener in two holes, or refuse holes that do not meet."""
    stated = StatedFastener(Fastener.read(fastener), bool(fixed))
    ends = picked_ends(model, a, b)
    holes = tuple(require_hole(end.instance.part, end.feature) for end in ends)
    ((_, result),) = check_patterns(model, [DeclaredBolts(None, holes, stated)]).stored
    if not result.count:
        raise ModelError(
            Message("{} and {} are not holes of two parts on one axis", ends[0], ends[1])
        )
    return BoltsPlan(ends, str(fastener).strip(), stated.is_fixed, result)


def stored_bolts(model: ToleranceModel, ends: tuple[Located, Located]) -> DeclaredBolts | None:
    """Return what this document already states for such holes, in either order."""
    wanted = {(end.instance.part, round(getattr(end.feature, "diameter", 0), 3)) for end in ends}
    return next(
        (
            each
            for each in read_bolts(model)
            if each.obj
            and each.obj.Document is model.doc
            and {(part, round(hole.diameter, 3)) for part, hole in each.ends} == wanted
        ),
        None,
    )


def save_bolts(model: ToleranceModel, plan: BoltsPlan) -> StoredObject:
    """Store a bolt pattern, in place of what those holes had."""
    old = stored_bolts(model, plan.ends)
    with store.transaction(model.doc, "Add bolt pattern"):
        obj = (old and old.obj) or store.create(model.doc, Kind.BOLTS)
        write_ends(obj, *plan.ends)
        store.update(obj, Designation=plan.text, Fixed=plan.is_fixed)
        sync_all(model.doc, obj)
    return obj
