# SPDX-License-Identifier: LGPL-2.1-or-later
"""From toleranced faces to their labels and colours."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from FreeCAD import Matrix, Vector

from tolerancewb.gui.scene.marks import (
    ColouredFace,
    LabelLine,
    Mesh,
    Occurrence,
    SceneLabel,
    SceneMarks,
    State,
)
from tolerancewb.model.assembly.instances import Instance
from tolerancewb.model.progress import tick
from tolerancewb.model.shapes.features import PartGeometry

MOST_LABELLED_INSTANCES = 10
MOST_PATCHES = 2000
_MOST_TARGETS = 16
_DEFLECTION = 0.02  # of the part's size: coarse, so that the mesh that is on screen is reused


class PlacedFeature(NamedTuple):
    """The faces of one feature on one instance."""

    instance: Instance
    faces: tuple[int, ...]

    @property
    def on(self) -> Occurrence:
        """Its instance, by names."""
        return occurrence_of(self.instance)


@dataclass(frozen=True)
class FeatureState:
    """A state for one feature or two, and perhaps a line for their label."""

    features: tuple[PlacedFeature, ...]
    state: State
    line: LabelLine | None = None

    @property
    def counts_for_label(self) -> bool:
        """A link that a stack-up only assumes does not colour the label of a tolerance."""
        return self.state is not State.ASSUMED


def occurrence_of(instance: Instance) -> Occurrence:
    """Name an instance."""
    return Occurrence(instance.root.Name, instance.path, instance.key)


def face_marks(marked: Iterable[FeatureState], lost: Iterable[SceneLabel]) -> SceneMarks:
    """Give each face its worst state, and each feature one label. The urgent ones come first."""
    states: dict[tuple[Instance, int], State] = {}
    for mark in (marked := list(marked)):
        for key in (
            (feature.instance, number) for feature in mark.features for number in feature.faces
        ):
            states[key] = min(mark.state, states.get(key, State.PASS), key=lambda s: s.rank)
    worst = sorted(states.items(), key=lambda item: item[1].rank)[:MOST_PATCHES]
    patches = []
    for done, ((instance, number), state) in enumerate(worst):
        tick(done, len(worst), instance.label)
        mesh = _mesh(instance.geometry, number)
        patches.append(
            ColouredFace(occurrence_of(instance), number, mesh, _matrix(instance), state)
        )
    labels = sorted([*lost, *_labels(marked)], key=lambda label: label.state.rank)
    return SceneMarks(tuple(labels), tuple(patches))


def points_on(feature: PlacedFeature) -> tuple[Vector, ...]:
    """Return some points that are spread over a feature, in global coordinates."""
    meshes = (_mesh(feature.instance.geometry, number) for number in feature.faces)
    triangles = [(mesh.points, corners) for mesh in meshes for corners in mesh.triangles]
    matrix = _matrix(feature.instance)
    return tuple(
        matrix.multVec(sum((Vector(*points[n]) for n in corners), Vector()) * (1 / 3))
        for points, corners in triangles[:: len(triangles) // _MOST_TARGETS + 1]
    )


def _labels(marked: Sequence[FeatureState]) -> Iterator[SceneLabel]:
    """Features of one instance that say the same share a label, as on a drawing."""
    by_feature: dict[frozenset[PlacedFeature], list[FeatureState]] = defaultdict(list)
    for mark in marked:
        by_feature[frozenset(mark.features)].append(mark)
    alike = defaultdict(list)
    for own in by_feature.values():
        if lines := tuple(dict.fromkeys(mark.line for mark in own if mark.line)):
            state = min((mark.state for mark in own if mark.counts_for_label), key=lambda s: s.rank)
            alike[own[0].features[0].instance, lines, state].append(own[0].features)
    times: Counter[object] = Counter()
    for (instance, lines, state), (features, *more) in alike.items():
        times[instance.part, lines] += 1
        if times[instance.part, lines] <= MOST_LABELLED_INSTANCES:
            count = (LabelLine(f"{len(more) + 1}×"),) if more else ()
            if count and not lines[0].symbol:
                count, lines = (LabelLine(f"{count[0].text} {lines[0].text}"),), lines[1:]
            if targets := tuple(filter(None, map(points_on, features))):
                faces = frozenset(
                    n for each in (features, *more) for feature in each for n in feature.faces
                )
                yield SceneLabel((*count, *lines), state, targets, occurrence_of(instance), faces)


def _matrix(instance: Instance) -> Matrix:
    return Matrix() if instance.is_scaled else instance.matrix


def _mesh(geometry: PartGeometry, number: int) -> Mesh:
    def tessellate() -> Mesh:
        face = geometry.shape.getElement(f"Face{number}").copy(True, True)  # with its mesh
        points, triangles = face.tessellate(geometry.shape.BoundBox.DiagonalLength * _DEFLECTION)
        return Mesh([(p.x, p.y, p.z) for p in points], triangles)

    return geometry.derived.value((Mesh, number), tessellate)
