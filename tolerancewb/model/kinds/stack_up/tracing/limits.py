# SPDX-License-Identifier: LGPL-2.1-or-later
"""The limits of the sizes that a stack-up passes, and the bonus and datum shift that they earn."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.errors import ModelError, OutOfScopeError
from tolerancewb.engine.general.lookup import length_limits
from tolerancewb.engine.geometric.frames import Modifier
from tolerancewb.engine.messages import Length, Message
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.fit import Fit
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.assembly.pairing import Pair
from tolerancewb.model.handlers import implied_limits
from tolerancewb.model.kinds.geometric.controls import controls_of
from tolerancewb.model.kinds.part.general import general_of
from tolerancewb.model.kinds.part.thermal import operating_temperatures
from tolerancewb.model.kinds.size.declared import DeclaredSize, size_of
from tolerancewb.model.kinds.stack_up.tracing.graph import ConnectionKind, Edge
from tolerancewb.model.kinds.stack_up.tracing.locations import Location, fault_of
from tolerancewb.model.kinds.stack_up.tracing.search import Path
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.shapes.targets import Target
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.store import Kind

_ZERO = Decimal(0)


@dataclass(frozen=True)
class Allowance:
    """How far a feature may move because of its size."""

    link: Link
    size: Measure


class Allowances:
    """Those of one path. A size that is itself in the path is not used both ways at once."""

    def __init__(self, model: ToleranceModel, path: Path) -> None:
        self._model, self._path = model, path
        self._spent: dict[Edge, Decimal] = {}

    def of(self, edge: Edge) -> Iterator[Allowance]:
        """Yield the bonus at a frame's edge, or the shift at a datum's."""
        location = edge.connection.location
        instance, geometric = edge.endpoints[0].located.instance, location.geometric
        frame, label = geometric.frame, instance.body_label
        if edge.connection.via is ConnectionKind.FRAME:
            if frame.modifier and geometric.target.size:
                name = Message("{} {} bonus", label, geometric.target.description)
                yield self._allowance(name, instance, geometric.target.size, frame.modifier, _ZERO)
        elif location.origin is not None and (modifier := frame.datums[location.origin].modifier):
            name = Message(
                "{} datum {} shift", label, "-".join(frame.datums[location.origin].letters)
            )
            options = [
                self._allowance(name, instance, each.size, modifier, zone, len(location.origins))
                for each in location.origins
                if each.size
                for zone in [self._datum_zone(location, each, modifier)]
            ]
            yield from sorted(options, key=lambda option: -option.link.size.tolerance_mm)[:1]

    def _datum_zone(self, location: Location, datum: Target, modifier: Modifier) -> Decimal:
        """A datum's boundary includes its own zone to the datums before it (ISO 2692)."""
        before = [each.letters for each in location.geometric.frame.datums[: location.origin]]
        zones = [
            control.frame.value_mm
            for control in controls_of(self._model).on(datum, Kind.FRAME)
            if control.frame
            and control.frame.modifier is modifier
            and [each.letters for each in control.frame.datums] == before
            and not fault_of(self._model, control)
        ]
        return max(zones, default=_ZERO)

    def _allowance(
        self,
        name: Message,
        instance: Instance,
        size: Measure,
        modifier: Modifier,
        zone_mm: Decimal,
        features: int = 1,
    ) -> Allowance:
        tolerance = limits_of(self._model, instance, size).tolerance_mm
        up = down = tolerance
        edge = self._using(instance, size) if features == 1 else None
        if edge and edge.connection.via is not ConnectionKind.FIT and edge not in self._spent:
            # The size that earns the bonus moves the surface as far, and in one direction.
            self._spent[edge] = tolerance
            grows = (size.side is Side.HOLE) == (modifier is Modifier.MAXIMUM)
            rises = (edge.end.level > edge.start.level) == grows
            up, down = (tolerance, _ZERO) if rises else (_ZERO, tolerance)
        elif edge and edge.connection.via is ConnectionKind.FIT and modifier is Modifier.LEAST:
            up = down = tolerance - self._lost_float(edge, tolerance)
        limits = Limits(_ZERO, (zone_mm + up) / 2, _ZERO - (zone_mm + down) / 2)
        is_assumed = size_of(self._model, size) is None
        return Allowance(Link(name, limits, assumed=is_assumed, fixed=True), size)

    def _lost_float(self, edge: Edge, tolerance: Decimal) -> Decimal:
        """What earns a bonus under Ⓛ takes up clearance. A warm fit may have none to give."""
        if operating_temperatures(self._model.doc):
            return _ZERO
        spent = self._spent.get(edge, _ZERO)
        clearance = max(fit_of(self._model, edge.connection.pair).max_clearance_mm, _ZERO)
        lost = min(tolerance, clearance - spent)
        self._spent[edge] = spent + lost
        return lost

    def _using(self, instance: Instance, size: Measure) -> Edge | None:
        """Return the radius, half width or float in the path that a size decides."""
        for edge in self._path:
            own = [s.located.feature for s in edge.endpoints if s.located.instance is instance]
            if edge.connection.via is ConnectionKind.HALF_WIDTH:
                width = edge.connection.width.measure
                if own and width and size.is_same(width):
                    return edge
            elif (
                edge.connection.via in (ConnectionKind.RADIUS, ConnectionKind.FIT)
                and size.features[0] in own
            ):
                return edge
        return None


def fit_of(model: ToleranceModel, pair: Pair) -> Fit:
    """Return the limits of a hole and the shaft in it."""
    hole, shaft = (limits_of(model, s.instance, s.measure) for s in (pair.inner, pair.outer))
    return Fit(hole, shaft)


def limits_of(model: ToleranceModel, instance: Instance, found: Measure) -> Limits:
    """Return the limits of a size on an occurrence."""
    size = size_of(model, found)
    implied = None if size or instance.is_scaled else implied_limits(model, found)
    return implied or size_limits(model, size, instance, instance.label, found.value_mm)


def size_limits(
    model: ToleranceModel,
    size: DeclaredSize | None,
    instance: Instance,
    part: str,
    nominal: Decimal,
) -> Limits:
    """Return what is declared, or else the general tolerance."""
    if size is not None:
        return size.both_limits()
    try:
        return length_limits(nominal, general_of(model, instance))
    except OutOfScopeError as error:
        raise ModelError(
            Message(
                "The size of {} on {} has no tolerance. {}", Length(nominal), part, error.message
            )
        ) from None
