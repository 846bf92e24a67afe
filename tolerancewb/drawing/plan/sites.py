# SPDX-License-Identifier: LGPL-2.1-or-later
"""Where a view could have dimensions: for the sizes of a part, or for the fits of an assembly."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, replace
from itertools import combinations

from tolerancewb.drawing.labels.content import SizeKey, SizeLabel
from tolerancewb.drawing.labels.sizes import (
    bare_sizes_on,
    callout_sizes,
    is_lost,
    said_of,
    stated_by,
)
from tolerancewb.drawing.views.callouts import callout_anchor
from tolerancewb.drawing.views.matching import Anchor, find_anchor
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.sizes.classes import Side
from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.assembly.pairing import find_pairs, sits_in
from tolerancewb.model.handlers import CalloutForm
from tolerancewb.model.kinds.cone.declared import cones_on
from tolerancewb.model.kinds.fit.declared import all_fits
from tolerancewb.model.kinds.size.declared import DeclaredSize, size_of, sizes_on
from tolerancewb.model.shapes.geometry import (
    SAME_SIZE_MM,
    Cylinder,
    Feature,
    axial_overlap,
    coaxial,
    parallel,
)
from tolerancewb.model.shapes.measures import Measure
from tolerancewb.model.snapshot import ToleranceModel


@dataclass(frozen=True, eq=False)
class DimensionSite:
    """One place in one view at which a size or a fit could be dimensioned."""

    view: ProjectedView
    content: SizeLabel
    features: tuple[Feature, ...]
    """Placed as the view sees them."""
    counted: frozenset[SizeKey] = frozenset()
    """What the members of its group stand for, if it has a count."""
    controls: Hashable = ()
    """What the controls of its feature say."""
    instance: Instance | None = None
    """For a call-out, which has no ``features``: the occurrence that it is on."""

    def find_anchor(self) -> Anchor | None:
        """Return the edges that its dimension would hang on."""
        if self.instance and self.content.callout:
            return callout_anchor(self.view, self.instance, self.content.callout)
        return find_anchor(self.view, self.features)

    @property
    def keys(self) -> frozenset[SizeKey]:
        """Everything that its label says."""
        return self.counted or frozenset([self.content.sizes])

    @property
    def alone(self) -> DimensionSite:
        """The same without a count."""
        return DimensionSite(
            self.view,
            replace(self.content, count=1, equals=()),
            self.features,
            instance=self.instance,
        )


_Hole = tuple[Cylinder, DimensionSite | None]


def sites(model: ToleranceModel, view: ProjectedView) -> list[DimensionSite]:
    """Return a view's fits; if it draws none, its parts' own sizes and call-outs."""
    fits = list(_fits(model, view))
    return [*(fits or (*_sizes(model, view), *_callouts(model, view))), *_cones(model, view)]


def _sizes(model: ToleranceModel, view: ProjectedView) -> Iterator[DimensionSite]:
    for instance in view.instances:
        holes: dict[Feature, DimensionSite] = {}
        bare = bare_sizes_on(model, instance.part) if view.sole_instance else []
        for size in [] if instance.is_scaled else (*sizes_on(model, instance.part), *bare):
            if size.measure:
                said = said_of(model, size.measure) if view.sole_instance else ()
                placed = _placed(instance, size.measure)
                site = DimensionSite(view, SizeLabel((size,)), placed, controls=said)
                first = size.measure.features[0]
                if size.measure.is_diameter and _is_hole(first) and first not in holes:
                    holes[first] = site
                else:
                    yield site
        if holes:
            cylinders = filter(_is_hole, instance.geometry.cylinders)
            yield from _counted([(hole, holes.get(hole)) for hole in cylinders])


def _cones(model: ToleranceModel, view: ProjectedView) -> Iterator[DimensionSite]:
    for instance in view.instances:
        for cone in [] if instance.is_scaled else cones_on(model, instance.part):
            if cone.measure:
                yield DimensionSite(view, SizeLabel((cone,)), _placed(instance, cone.measure))


def _callouts(model: ToleranceModel, view: ProjectedView) -> Iterator[DimensionSite]:
    """Equal fillets get a count under the same conditions as equal holes."""
    found = [size for size in callout_sizes(model) if not is_lost(size)]
    for instance in view.instances if found else ():
        arcs: dict[Cylinder, DimensionSite] = {}
        for size in found:
            if instance.part is size.part and not instance.is_scaled:
                site = DimensionSite(view, SizeLabel((size,)), (), instance=instance)
                first, is_radius = size.callout.surfaces[0], size.callout.form is CalloutForm.RADIUS
                if (
                    is_radius
                    and isinstance(first, Cylinder)
                    and not first.is_full
                    and first not in arcs
                ):
                    arcs[first] = site
                else:
                    yield site
        if arcs:
            every = (each for each in instance.geometry.cylinders if not each.is_full)
            yield from _counted([(arc, arcs.get(arc)) for arc in dict.fromkeys([*every, *arcs])])


def _is_hole(feature: Feature) -> bool:
    return isinstance(feature, Cylinder) and feature.side is Side.HOLE and feature.is_full


def _fits(model: ToleranceModel, view: ProjectedView) -> Iterator[DimensionSite]:
    """Where only one side has a tolerance, as at a bought bearing, that side is shown."""
    if sum(len(instance.geometry.solids) for instance in view.instances) < 2:
        return
    holes: dict[Hashable, list[_Hole]] = defaultdict(list)
    for pair in find_pairs(view.instances):
        seats = [seat for seat in (pair.inner, pair.outer) if not seat.instance.is_scaled]
        sizes = tuple(filter(None, (size_of(model, seat.measure) for seat in seats)))
        shared = _shared(pair.inner.placed, pair.outer.placed)
        site = DimensionSite(view, SizeLabel(sizes, in_assembly=True), (shared,)) if sizes else None
        holes[pair.inner.instance.part].append((shared, site))
    found = [site for same in holes.values() for site in _counted(same)]
    yield from found
    paired = {site.content.sizes for site in found}
    for fit in all_fits(model):
        if fit.hole and fit.shaft and (fit.hole, fit.shaft) not in paired:
            yield from _stored_fit(view, fit.hole, fit.shaft)


def _stored_fit(
    view: ProjectedView, hole: DeclaredSize, shaft: DeclaredSize
) -> Iterator[DimensionSite]:
    """A key in its slot, or a pair modelled with clearance. Two nominal sizes get two labels."""
    inner, outer = hole.measure, shaft.measure
    if inner is None or outer is None:
        return
    housings, inserts = (
        [i for i in view.instances if i.part is side.part and not i.is_scaled]
        for side in (inner, outer)
    )
    nominals = {
        s.limits.nominal_mm if s.limits else m.value_mm for s, m in ((hole, inner), (shaft, outer))
    }
    for housing in housings:
        for insert in inserts:
            if not sits_in(outer, inner, [housing, insert]):
                continue
            if len(nominals) == 1:
                yield DimensionSite(view, SizeLabel((hole, shaft), True), _placed(housing, inner))
            else:
                yield DimensionSite(view, SizeLabel((hole,), True), _placed(housing, inner))
                yield DimensionSite(view, SizeLabel((shaft,), True), _placed(insert, outer))


def _counted(holes: list[_Hole]) -> Iterator[DimensionSite]:
    """Give a count to equal holes, where a reader can tell which holes it means.

    Among holes that look alike, that is so for one group only, and only if every other hole has
    a label of its own. Holes that lie behind each other on one axis are not counted.
    """
    for family in _families(holes):
        labelled = [site for _, site in family if site]
        if len(labelled) < max(2, len(family)):
            yield from labelled
            continue
        groups: dict[Hashable, list[DimensionSite]] = defaultdict(list)
        for site in labelled:
            groups[_tolerance(site.content), site.controls].append(site)
        group = max(groups.values(), key=len)
        if (
            len(group) < 2
            or group[0].content.is_broken
            or any(coaxial(a, b) for (a, _), (b, _) in combinations(family, 2))
        ):
            yield from labelled
            continue
        keys = frozenset(site.content.sizes for site in group)
        sizes = dict.fromkeys(size for site in group for size in site.content.sizes)
        for site in group:
            equals = tuple(size for size in sizes if size not in site.content.sizes)
            content = replace(site.content, count=len(group), equals=equals)
            yield replace(site, content=content, counted=keys)
        yield from (site for other in groups.values() if other is not group for site in other)


def _families(holes: list[_Hole]) -> list[list[_Hole]]:
    """Sort holes into those of one diameter and direction."""
    families: list[list[_Hole]] = []
    for hole, site in holes:
        for family in families:
            first = family[0][0]
            if abs(first.diameter - hole.diameter) <= SAME_SIZE_MM and parallel(
                first.direction, hole.direction
            ):
                family.append((hole, site))
                break
        else:
            families.append([(hole, site)])
    return families


def _tolerance(content: SizeLabel) -> Hashable:
    if not content.is_broken and content.matching:
        return content.sizes  # each is made to suit its own partner
    sides = tuple((stated_by(size), size.measure and size.measure.side) for size in content.sizes)
    return sides, content.has_envelope, content.bare and content.bare.thread


def _placed(instance: Instance, measure: Measure) -> tuple[Feature, ...]:
    return tuple(instance.place(feature) for feature in measure.features)


def _shared(hole: Cylinder, shaft: Cylinder) -> Cylinder:
    """Return the stretch of a hole that has the shaft in it."""
    shift = (shaft.centre - hole.centre).dot(hole.direction)
    length = axial_overlap(hole, shaft)
    start = max(-hole.length / 2, shift - shaft.length / 2)
    return replace(
        hole,
        centre=hole.centre + hole.direction * (start + length / 2),
        length=length,
        wrap_degrees=min(hole.wrap_degrees, shaft.wrap_degrees),
    )
