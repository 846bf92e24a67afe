# SPDX-License-Identifier: LGPL-2.1-or-later
"""The interference that a load needs, and a fit's stresses, by Lamé's thick-walled rings."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

from tolerancewb.engine.fits.press.inputs import PART_WORDS, InputError, Inputs
from tolerancewb.engine.fits.press.materials import Friction, Material
from tolerancewb.engine.messages import Length, Message, joined, listing, verbatim
from tolerancewb.engine.sizes.fit import Fit
from tolerancewb.engine.working import WorkingLine, length_text, span_text

_SMOOTHING_MM_PER_UM = 2 * 1.6 / 1000


@dataclass(frozen=True)
class PressFitState:
    """What a fit does in a joint. Pressures and stresses are in MPa, forces in N, torque in N·m."""

    min_interference: float
    max_interference: float
    min_pressure: float
    max_pressure: float
    force_capacity: float
    torque_capacity: float
    slip_safety: float
    hub_stress: float
    shaft_stress: float
    hub_safety: float | None
    """Its strength over its stress; ``None`` without stress."""
    shaft_safety: float | None
    hub_growth: tuple[float, float]
    bore_shrinkage: tuple[float, float]


@dataclass(frozen=True)
class LoadedJoint:
    """A joint and its load."""

    rings: Rings
    """The section with the thinnest walls, which decides on slip."""
    stiffest: Rings
    """The one with the thickest, which has the greatest pressure."""
    length: float
    torque: float
    axial_force: float
    safety: float
    friction: Friction
    smoothing: float
    peak: float = 1
    """The pressure during assembly, over that in the joint."""
    preload: float = 0
    """The pressure that closes a sleeve."""

    @classmethod
    def of(cls, diameter: float, inputs: Inputs) -> LoadedJoint:
        """Read a joint whose walls are the same throughout."""
        torque, force = abs(inputs.number("torque", 0)), abs(inputs.number("axial_force", 0))
        if max(torque, force) < 1e-9:
            raise InputError(
                "torque", Message("Give the torque in N·m or the axial force in N, or both")
            )
        length, outside = inputs.number("length"), inputs.number("hub_outside")
        bore = inputs.number("shaft_bore", 0)
        require_walls(inputs, diameter, diameter)
        hub, shaft = Material.of("hub", inputs), Material.of("shaft", inputs)
        rings = Rings(diameter, outside, bore, hub, shaft)
        smoothing = _SMOOTHING_MM_PER_UM * (hub.roughness_um + shaft.roughness_um)
        safety, friction = inputs.number("safety", 1), Friction.between(hub, shaft, inputs)
        return cls(rings, rings, length, torque, force, safety, friction, smoothing)

    def thickening_to(self, outside: float, bore: float) -> LoadedJoint:
        """Return this joint with walls that are this thick somewhere."""
        own = self.rings
        stiffest = replace(own, outside=max(outside, own.outside), bore=min(bore, own.bore))
        return replace(self, stiffest=stiffest)

    @property
    def area(self) -> float:
        return math.pi * self.rings.diameter * self.length

    @property
    def force(self) -> float:
        """The resultant that friction must hold."""
        return math.hypot(self.axial_force, 2000 * self.torque / self.rings.diameter)

    @property
    def needed_pressure(self) -> float:
        return self.safety * self.force / (self.area * self.friction.least)

    @property
    def needed(self) -> float:
        """The interference that a fit must exceed."""
        return self.needed_pressure * self.rings.compliance + self.smoothing

    @property
    def allowed(self) -> float:
        """The greatest interference that both parts bear."""
        return min(rings.allowed_pressure * rings.compliance for rings in self._sections)

    @property
    def _sections(self) -> list[Rings]:
        """Each wall at its thinnest and its thickest."""
        both = self.rings, self.stiffest
        return [replace(a, bore=b.bore) for a in both for b in both]

    def state(self, fit: Fit) -> PressFitState:
        """Work out the pressures, the capacity and the stresses."""
        rings, least, most = self.rings, -fit.max_clearance + 0.0, -fit.min_clearance + 0.0
        low = max(least - self.smoothing, 0) / rings.compliance
        highs = [(max(most, 0) / s.compliance + self.preload, s) for s in self._sections]
        hub, shaft = (max(self.peak * p / s.factors[n] for p, s in highs) for n in (0, 1))
        capacity = low * self.area * self.friction.least
        return PressFitState(
            least,
            most,
            low,
            max(pressure for pressure, _ in highs),
            capacity,
            capacity * rings.diameter / 2000,
            capacity / self.force,
            hub,
            shaft,
            rings.hub.strength / hub if hub else None,
            rings.shaft.strength / shaft if shaft else None,
            (rings.hub_growth(low), max(s.hub_growth(p) for p, s in highs)),
            (rings.bore_shrinkage(low), max(s.bore_shrinkage(p) for p, s in highs)),
        )

    def failures(self, state: PressFitState) -> Iterator[Message]:
        """Say why a fit will not do."""
        if state.min_interference <= self.needed:
            yield (
                Message(
                    "It may slip: the load needs over {} of interference, and the least is {}",
                    Length.of(self.needed, 4),
                    Length.of(state.min_interference),
                )
            )
        for name, part, stress in (
            (PART_WORDS["hub"], self.rings.hub, state.hub_stress),
            (PART_WORDS["shaft"], self.rings.shaft, state.shaft_stress),
        ):
            if stress > part.allowed_stress:
                yield (
                    Message(
                        "The {} may {}: its stress reaches {:.1f} MPa, and {:.1f} MPa is allowed",
                        name,
                        Message("crack") if part.is_brittle else Message("yield", sense="verb"),
                        stress,
                        part.allowed_stress,
                    )
                )

    def steps(self) -> list[WorkingLine]:
        """Show the way from the load to the window of interference."""
        rings, thick = self.rings, self.stiffest
        outside, bore = _span(rings.outside, thick.outside), _span(thick.bore, rings.bore)
        if rings.bore:
            walls = Message("hub ⌀{}, shaft bore ⌀{}", outside, bore)
        else:
            walls = Message("hub ⌀{}, shaft solid", outside)
        size = Message("⌀{} × {}", Length.of(rings.diameter, bare=True), Length.of(self.length))
        (ca, ci), (a, c) = rings.coefficients, rings.factors
        hub = "b" if rings.hub.is_brittle else "a"
        loads = f"M = {self.torque:.10g} N·m, Fx = {self.axial_force:.10g} N"
        limit = (
            verbatim("pmax·w") if rings == thick else Message("pmax·w, the least over the walls")
        )
        return [
            WorkingLine(Message("Joint d × l"), size, walls),
            rings.hub.step(Message("Hub")),
            rings.shaft.step(Message("Shaft")),
            self.friction.step(),
            WorkingLine(
                Message("Load Ft"), kilonewtons(self.force), verbatim(f"√(Fx² + (2M/d)²), {loads}")
            ),
            WorkingLine(
                Message("Pressure needed"),
                verbatim(f"{self.needed_pressure:.1f} MPa"),
                Message("pmin = K·Ft/(π·d·l·μ), K = {:g}", self.safety),
            ),
            WorkingLine(
                Message("Compliance w"),
                verbatim(f"{1000 * rings.compliance:.4g} µm/MPa"),
                verbatim(f"d·(Ca/Ea + Ci/Ei), Ca = {ca:.3f}, Ci = {ci:.3f}"),
            ),
            WorkingLine(
                Message("Smoothing G"), length_text(self.smoothing, 4), verbatim("3.2·ΣRa")
            ),
            WorkingLine(
                Message("Interference needed"), length_text(self.needed, 4), Message("pmin·w + G")
            ),
            WorkingLine(
                Message("Pressure allowed"),
                verbatim(f"{rings.allowed_pressure:.1f} MPa"),
                Message("pmax = min({}·σhub, c·σshaft), {} = {:.3f}, c = {:.3f}", hub, hub, a, c),
            ),
            WorkingLine(Message("Interference allowed"), length_text(self.allowed, 4), limit),
        ]

    def state_steps(self, fit: Fit, state: PressFitState) -> list[WorkingLine]:
        """Show what a fit does."""
        interference = span_text(state.min_interference, state.max_interference)
        pressure = "p" if self.peak == 1 else "px"
        hub = "b" if self.rings.hub.is_brittle else "a"
        steps = [
            WorkingLine(
                Message("Fit"), verbatim(fit), Message("interference δ = {}", interference)
            ),
            WorkingLine(
                Message("Pressure p"),
                verbatim(f"{state.min_pressure:.1f} … {state.max_pressure:.1f} MPa"),
                verbatim(f"(δmin − G)/w … δmax/w{' + Δp' if self.preload else ''}"),
            ),
            WorkingLine(
                Message("Carries"),
                Message(
                    "{} N·m or {}",
                    _figures(state.torque_capacity),
                    kilonewtons(state.force_capacity),
                ),
                verbatim("F = p·π·d·l·μ, M = F·d/2"),
            ),
            WorkingLine(
                Message("Safety against slip"), _safety(state.slip_safety), verbatim("F/Ft")
            ),
            WorkingLine(
                Message("Hub stress"),
                _stress(state.hub_stress, state.hub_safety),
                verbatim(f"{pressure}/{hub}"),
            ),
            WorkingLine(
                Message("Shaft stress"),
                _stress(state.shaft_stress, state.shaft_safety),
                verbatim(f"{pressure}/c"),
            ),
        ]
        changes = [
            (Message("Hub grows by"), state.hub_growth),
            (Message("Bore shrinks by"), state.bore_shrinkage),
        ]
        return steps + [WorkingLine(name, span_text(a, b, 4)) for name, (a, b) in changes if b]


def require_walls(inputs: Inputs, smallest: float, largest: float) -> None:
    """Refuse a hub or a shaft that has no wall at these diameters."""
    if inputs.number("hub_outside") <= largest:
        raise InputError(
            "hub_outside", Message("The hub's outside diameter must be over {}", Length.of(largest))
        )
    if inputs.number("shaft_bore", 0) >= smallest:
        raise InputError(
            "shaft_bore", Message("The shaft's bore must be under {}", Length.of(smallest))
        )


def kilonewtons(force: float) -> Message:
    """Write a force that is given in N."""
    return verbatim(f"{_figures(force / 1000)} kN")


def _figures(value: float) -> str:
    return f"{Decimal(f'{value:.4g}'):f}"


def _span(low: float, high: float) -> Message:
    ends = (Length.of(end, bare=True) for end in dict.fromkeys((low, high)))
    return joined(verbatim(" … "), ends)


def _safety(value: float) -> Message:
    return verbatim(f"{math.floor(100 * value) / 100:.2f}")  # 0.999 must not read 1.00


def _stress(stress: float, safety: float | None) -> Message:
    return listing((f"{stress:.1f} MPa", Message("safety {}", _safety(safety)) if safety else ""))


@dataclass(frozen=True)
class Rings:
    """One section through the joint."""

    diameter: float
    outside: float
    bore: float
    hub: Material
    shaft: Material

    @property
    def _squares(self) -> tuple[float, float]:
        return (self.diameter / self.outside) ** 2, (self.bore / self.diameter) ** 2

    @property
    def coefficients(self) -> tuple[float, float]:
        """The standard's Ca and Ci."""
        hub, shaft = ((1 + square) / (1 - square) for square in self._squares)
        return hub + self.hub.poisson, shaft - self.shaft.poisson

    @property
    def compliance(self) -> float:
        """The interference that gives a pressure of 1 MPa."""
        hub, shaft = self.coefficients
        return self.diameter * (hub / self.hub.modulus + shaft / self.shaft.modulus)

    @property
    def factors(self) -> tuple[float, float]:
        """The pressure for each MPa of stress in the hub (a, or b if brittle) and the shaft (c)."""
        hub, shaft = self._squares
        divisor = 1 + hub if self.hub.is_brittle else math.sqrt(3 + hub**2)
        return (1 - hub) / divisor, (1 - shaft) / 2

    @property
    def allowed_pressure(self) -> float:
        """The pressure at which the weaker part reaches its limit."""
        hub, shaft = self.factors
        return min(hub * self.hub.allowed_stress, shaft * self.shaft.allowed_stress)

    def hub_growth(self, pressure: float) -> float:
        """Return by how much the hub's outside diameter grows."""
        square = self._squares[0]
        return 2 * pressure * self.outside * square / (self.hub.modulus * (1 - square))

    def bore_shrinkage(self, pressure: float) -> float:
        """Return by how much the shaft's bore shrinks."""
        return 2 * pressure * self.bore / (self.shaft.modulus * (1 - self._squares[1]))
