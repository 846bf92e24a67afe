# SPDX-License-Identifier: LGPL-2.1-or-later
"""Give each label in turn the cheapest place that those before it have left."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from tolerancewb.drawing import compat
from tolerancewb.drawing.layout.candidates import DistanceCandidates
from tolerancewb.drawing.layout.obstacles import COLLISION, Ink, Obstacles
from tolerancewb.drawing.layout.placer import Candidates, Choice, best
from tolerancewb.drawing.paper import Floats

_ROUNDS, _MOST_TO_RETRY = 3, 8
_SAME_MM = 0.01
_APART, _SNAPPED = 30.0, 150.0
_CASCADE_MM, _PULL_MM, _UNSEEN_MM = 7.0, 1.5, 0.3


def solve(
    sheet: Obstacles, lengths: Sequence[DistanceCandidates], leaders: Sequence[Candidates]
) -> list[Choice]:
    """Place the lengths, then the leaders. Those that find no place go first in the next round."""
    if lengths:
        likely = np.array([line for length in lengths for line in length.likeliest().extensions])
        sheet.add_strokes(likely.view(float).reshape(-1, 2, 2), Ink.WANTED)
    offers = [*(length.offer for length in lengths), *leaders]
    rounds, order = [], list(range(len(offers)))
    for _ in range(_ROUNDS):
        trial = sheet.copy()
        chosen: dict[int, Choice] = {}
        for label in order:
            offer = offers[label]
            if label < len(lengths):
                placed = [(lengths[n], each) for n, each in chosen.items() if n < len(lengths)]
                more = _apart(lengths[label], placed) + _snapping(lengths[label], placed)
                offer = offer._replace(costs=offer.costs + more)
            chosen[label] = best(trial, offer)
            trial.take(chosen[label].place)
        stuck = [label for label in order if chosen[label].cost >= COLLISION]
        rounds.append((len(stuck), [chosen[label] for label in range(len(offers))]))
        if stuck == order[: len(stuck)] or len(stuck) > _MOST_TO_RETRY:
            break
        order = [*stuck, *(label for label in order if label not in stuck)]
    return min(rounds, key=lambda result: result[0])[1]


def _apart(
    label: DistanceCandidates, placed: list[tuple[DistanceCandidates, Choice]]
) -> Floats | float:
    """A length belongs on the side of the smaller ones that it spans, outside them."""
    if label.sides is None:
        return 0.0
    taken = {
        other.sides[choice.track]
        for other, choice in placed
        if other.sides is not None and _encloses(label, other)
    } - {0}
    if not taken:
        return 0.0
    return np.asarray(_APART * ((label.sides != min(taken)) & (label.sides != max(taken))))


def _snapping(
    label: DistanceCandidates, placed: list[tuple[DistanceCandidates, Choice]]
) -> Floats | float:
    """FreeCAD 1.1 pulls a label that is about 0 or 7 mm from a parallel one's row to just that."""
    if not compat.snaps_labels():
        return 0.0
    taken = [
        other.rows[choice.track] + other.figure.text.grip
        for other, choice in placed
        if _are_parallel(label, other)
    ]
    gaps = abs(label.rows[:, None] + label.figure.text.grip - taken)
    pulls = np.minimum(gaps, abs(gaps - _CASCADE_MM))
    return np.asarray(_SNAPPED * ((pulls > _UNSEEN_MM) & (pulls < _PULL_MM)).any(axis=1))


def _encloses(outer: DistanceCandidates, inner: DistanceCandidates) -> bool:
    own, its = outer.figure, inner.figure
    within = own.low - _SAME_MM < its.low and its.high < own.high + _SAME_MM
    return within and _are_parallel(outer, inner)


def _are_parallel(one: DistanceCandidates, other: DistanceCandidates) -> bool:
    """Whether both are in one view, and measure in one direction."""
    own, its = one.figure, other.figure
    return (own.along / its.along).real > 0.999 and own.origin == its.origin
