# SPDX-License-Identifier: LGPL-2.1-or-later
"""Place labels in two columns beside what they point at. Pixels count from the lower left."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

_GAP_PX, _REACH_PX = 3, 45
_CUBE_PX = 140  # the navigation cube, at the upper right


class LabelAnchor(NamedTuple):
    """A label's size, and the point that it belongs to."""

    width: float
    height: float
    x: float
    y: float


class LabelPosition(NamedTuple):
    """A label's lower left corner."""

    x: float
    y: float
    is_left: bool


def arrange(
    anchors: Sequence[LabelAnchor], span: tuple[float, float], width: float, height: float
) -> dict[int, LabelPosition]:
    """Place as many as fit, the earlier first, to either side of ``span``. None overlap."""
    room = {True: height - _GAP_PX, False: height - _GAP_PX - _CUBE_PX}
    fitting = [n for n, anchor in enumerate(anchors) if anchor.width <= width / 2 - _GAP_PX]
    total, taken = 0.0, []
    for n in fitting:
        if total + anchors[n].height + _GAP_PX <= sum(room.values()):
            total += anchors[n].height + _GAP_PX
            taken.append(n)
    columns: dict[bool, list[int]] = {True: [], False: []}
    share = total * room[True] / max(sum(room.values()), 1)
    for n in sorted(taken, key=lambda n: anchors[n].x):
        columns[share > anchors[n].height / 2].append(n)
        share -= anchors[n].height + _GAP_PX
    places = {}
    for is_left, column in columns.items():
        while column and sum(anchors[n].height + _GAP_PX for n in column) > room[is_left]:
            column.remove(max(column))
        column.sort(key=lambda n: anchors[n].y)
        for n, y in zip(column, _spread([anchors[n] for n in column], room[is_left]), strict=True):
            own = anchors[n].width
            if is_left:
                x = max(min(span[0] - _REACH_PX, width / 2) - own, _GAP_PX)
            else:
                x = min(max(span[1] + _REACH_PX, width / 2), width - own - _GAP_PX)
            places[n] = LabelPosition(x, y, is_left)
    return places


def _spread(anchors: Sequence[LabelAnchor], room: float) -> list[float]:
    """Labels that would overlap move apart as a block, centred on where they want to be."""
    offsets, used = [], 0.0
    blocks: list[tuple[float, int]] = []
    for anchor in anchors:
        offsets.append(used)
        total, count = anchor.y - anchor.height / 2 - used, 1
        while blocks and blocks[-1][0] / blocks[-1][1] > total / count:
            more, others = blocks.pop()
            total, count = total + more, count + others
        blocks.append((total, count))
        used += anchor.height + _GAP_PX
    lifts = [min(max(total / n, 0), room - used) for total, n in blocks for _ in range(n)]
    return [_GAP_PX + lift + offset for lift, offset in zip(lifts, offsets, strict=True)]
