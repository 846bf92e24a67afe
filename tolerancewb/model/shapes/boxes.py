# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the boxes that meet, without comparing every pair in Python."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from FreeCAD import Vector

Box = tuple[float, float, float, float, float, float]
"""The three lower bounds, then the three upper bounds."""


def box_around(a: Vector, b: Vector, margin: float = 0.0) -> Box:
    """Return the box that holds two points, with a margin on every side."""
    return (
        min(a.x, b.x) - margin,
        min(a.y, b.y) - margin,
        min(a.z, b.z) - margin,
        max(a.x, b.x) + margin,
        max(a.y, b.y) + margin,
        max(a.z, b.z) + margin,
    )


def meeting(first: Sequence[Box], second: Sequence[Box]) -> Iterator[tuple[int, int]]:
    """Yield, in order, the indices of each box of one list and each that it meets in the other."""
    if not first or not second:
        return
    others = np.array(second)
    # Sweep along the axis on which the boxes are most spread out for their size.
    widths = (others[:, 3:] - others[:, :3]).max(axis=0)
    axis = int(np.argmax(np.ptp(others[:, :3], axis=0) / (widths + 1e-9)))
    order = np.argsort(others[:, axis], kind="stable")
    others = others[order]
    boxes = np.array(first)
    starts = np.searchsorted(others[:, axis], boxes[:, axis] - widths[axis] - 1e-9)
    stops = np.searchsorted(others[:, axis], boxes[:, axis + 3], side="right")
    for index, (box, start, stop) in enumerate(zip(boxes, starts, stops, strict=True)):
        near = others[start:stop]
        hits = ((near[:, :3] <= box[3:]) & (near[:, 3:] >= box[:3])).all(axis=1)
        for other in sorted(order[start:stop][hits].tolist()):
            yield index, other
