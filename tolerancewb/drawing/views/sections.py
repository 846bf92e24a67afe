# SPDX-License-Identifier: LGPL-2.1-or-later
"""Notice that a section lacks a part.

Where a plane runs exactly through a pole or a seam, the kernel can return nothing for a solid.
TechDraw then draws the section without it, and says nothing.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

import Part  # isort: skip - importing Part before FreeCAD crashes a plain Python

from FreeCAD import Matrix

from tolerancewb.drawing.views import cuts
from tolerancewb.drawing.views.projection import ProjectedView

_Points = NDArray[np.complex128]

_MOST_SAMPLES, _MISSING_SHARE = 120, 1 / 3
_SAME_POINT_MM = 0.01


def lacking_parts(view: ProjectedView) -> list[str]:
    """Name the parts that a section's plane crosses, and whose cut faces it does not draw."""
    section = view.section
    if section is None or not view.is_readable:
        return []
    cut = [
        (instance, edges)
        for instance in view.instances
        for edges in cuts.outlines(instance, section.SectionOrigin, section.SectionNormal)
    ]
    if not cut or not section.getVisibleEdges():
        return list(dict.fromkeys(instance.label for instance, _ in cut))
    drawn = _chords(section.getVisibleEdges(), view.slack * view.scale / 2).conj() / view.scale
    samples = [_samples(view, instance.matrix, edges) for instance, edges in cut]

    def missing(shift: complex) -> list[int]:
        gaps = [~_are_on(points - shift, drawn, 1.5 * view.slack) for points in samples]
        return [n for n, gap in enumerate(gaps) if _is_missing(n, gap, samples)]

    found = missing(0)
    if len(found) > 1:  # TechDraw centres the view on what is left
        rests = (np.concatenate(samples[:n] + samples[n + 1 :]) for n in found)
        found = min([found, *(missing(_middle(rest)) for rest in rests if len(rest))], key=len)
    return list(dict.fromkeys(cut[n][0].label for n in found))


def _is_missing(number: int, gaps: NDArray[np.bool_], samples: list[_Points]) -> bool:
    """An edge that a solid shares with its neighbour is drawn for either, and proves nothing."""
    if not gaps.any():
        return not len(gaps)
    others = np.concatenate([np.empty(0, complex), *samples[:number], *samples[number + 1 :]])
    is_own = (abs(samples[number][:, None] - others) > _SAME_POINT_MM).all(axis=1)
    return bool(gaps[is_own].sum() > _MISSING_SHARE * is_own.sum())


def _samples(view: ProjectedView, matrix: Matrix, edges: list[Part.Edge]) -> _Points:
    """Return the middles of an outline's edges, in the view."""
    chosen = edges[:: 1 + len(edges) // _MOST_SAMPLES]
    middles = (edge.valueAt(sum(edge.ParameterRange) / 2) for edge in chosen)
    points = (view.point(matrix.multVec(middle)) for middle in middles)
    return np.array([complex(point.x, point.y) for point in points], complex)


def _chords(edges: list[Part.Edge], deflection: float) -> _Points:
    """Return the starts and the ends of straight pieces that follow some edges."""
    starts, ends = [], []
    for edge in edges:
        is_straight = isinstance(edge.Curve, Part.Line)
        points = edge.discretize(2) if is_straight else edge.discretize(Deflection=deflection)
        chain = [complex(point.x, point.y) for point in points]
        starts += chain[:-1]
        ends += chain[1:]
    return np.array([starts, ends], complex)


def _are_on(points: _Points, chords: _Points, slack: float) -> NDArray[np.bool_]:
    start, run = chords[0], chords[1] - chords[0]
    offsets = points[:, None] - start
    shares = np.clip((offsets * run.conj()).real / np.maximum(abs(run) ** 2, 1e-18), 0, 1)
    return np.asarray((abs(offsets - shares * run) <= slack).any(axis=1))


def _middle(points: _Points) -> complex:
    x, y = points.real, points.imag
    return complex(x.min() + x.max(), y.min() + y.max()) / 2
